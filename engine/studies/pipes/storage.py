"""What a verdict says of the period and its tanks."""

from __future__ import annotations

import numpy as np

from qanat.engine.core.arrays import Floats
from qanat.engine.core.verdict import Ground
from qanat.engine.core.wording import listed
from qanat.engine.spec.text import mark, tr
from qanat.engine.spec.units import HOUR
from qanat.engine.studies.pipes.check.design import CheckedDesign
from qanat.engine.studies.pipes.check.period import PeriodResults
from qanat.engine.studies.pipes.check.settling import SETTLING, refilled_tanks


def period_checked(over_time: PeriodResults) -> str:
    hours = over_time.times[-1] / HOUR
    if over_time.repeats == 1:
        return tr("The check covers the whole period of {hours:g} h.", hours=hours)
    text = mark("The check covers {hours:g} h: the period, run {count} times, each from the tanks' last levels.")
    return tr(text, hours=hours, count=over_time.repeats)


def note_tanks(answer: CheckedDesign) -> None:
    if (over_time := answer.over_time) is None:
        return
    network, verdict, levels = answer.inputs.data.network, answer.verdict, over_time.tank_levels
    names = np.array([tank.id for tank in network.tanks], dtype=object)
    bottom, top = np.array([(tank.min_level, tank.max_level) for tank in network.tanks]).reshape(-1, 2).T
    empty = np.array([tank.is_empty(own).any() for tank, own in zip(network.tanks, levels[1:].T)], dtype=bool)
    if ids := names[empty].tolist():
        verdict.add_caveat(tr("These tanks run empty during the period: {ids}.", ids=listed(ids)), features=ids)
    # One that begins under its reserve has yet to fill, so the first half of the run is passed over.
    lowest, reserve = levels[len(levels) // 2 :].min(axis=0), answer.inputs.tank_reserve
    if reserve and (ids := names[~empty & (lowest < bottom + reserve * (top - bottom))].tolist()):
        text = tr("These tanks fall under their reserve of {share:g}%: {ids}.", share=100 * reserve, ids=listed(ids))
        verdict.add_caveat(text, features=ids)

    def note_falls(falls: Floats, text: str) -> None:
        if (rows := np.flatnonzero(falls > SETTLING.tolerance_m)).size:
            items = [tr("{id} by {fall:.2f} m", id=names[row], fall=falls[row]) for row in rows]
            verdict.add_caveat(tr(text, ids=listed(items)), Ground.NOT_CHECKED, features=names[rows].tolist())

    note_falls(over_time.falling, mark("These tanks still fall in each period, so the limits may break later: {ids}."))
    text = mark("Nothing in the model fills these tanks, so they are taken to be refilled after falling: {ids}.")
    note_falls((levels[0] - over_time.first_ending) * ~refilled_tanks(network), text)
