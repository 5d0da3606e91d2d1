"""What every pipe study hands back about one checked design."""

from __future__ import annotations

import numpy as np

from qanat.engine.outcome import Outcome
from qanat.engine.report.blocks import Report, listed
from qanat.engine.run import Run
from qanat.engine.spec.text import tr
from qanat.engine.spec.tool import MODEL_FILE
from qanat.engine.water.inp.write import inp_text
from qanat.engine.water.sizing import report
from qanat.engine.water.sizing.answer import Answer
from qanat.engine.water.sizing.cases import least_velocity
from qanat.engine.water.sizing.critical import draining
from qanat.engine.water.sizing.layers import device_layers, junction_layer, pipe_layer
from qanat.engine.water.sizing.period import HOUR


def design_outcome(answer: Answer, verdict: str, run: Run) -> Outcome:
    """The pipes are the last of its layers."""
    network, shown = answer.brief.data.network, answer.shown
    _warn(answer, run)
    if answer.course:
        verdict += " " + tr("The check covers the whole period of {hours:g} h.", hours=answer.course.times[-1] / HOUR)
    if draining(answer):
        verdict += " " + tr("Some tanks end it lower than they began: see the warnings.")
    layers = [*device_layers(answer.brief), junction_layer(answer), pipe_layer(answer, shown, answer.diameter[shown])]
    breaches = [
        {
            "limit": breach.limit.name.lower(),
            "id": (network.junctions if breach.limit.at_junctions else network.pipes)[breach.index].id,
            "case": answer.cases[breach.case].name,
            "value": breach.value,
            "allowed": breach.bound,
            "missed_by": breach.excess,
        }
        for breach in answer.verdict.breaches
    ]
    cost = {"cost": answer.total_cost} if answer.brief.pricer else {}
    summary = {
        "lowest_pressure_m": answer.lowest_pressure(),
        "cases": report.case_figures(answer),
        "breaches": breaches,
    }
    return Outcome(
        answer.feasible,
        Report(verdict, answer.feasible, report.facts(answer), report.sections(answer, layers)),
        layers,
        cost | summary,
        {MODEL_FILE.filename: inp_text(answer.network())},
    )


def nearest_verdict(answer: Answer) -> str:
    verdict = tr("No design was found that meets the limits. This is the nearest; do not build it.")
    return f"{verdict} {report.failure(answer)}"


def _warn(answer: Answer, run: Run) -> None:
    settings, pipes = answer.brief.settings, answer.brief.data.network.pipes
    slow = np.flatnonzero((answer.speed() < least_velocity(settings)) & (answer.diameter > 0))
    if (ids := [pipes[row].id for row in slow if not pipes[row].closed]) and not settings.enforce_min_velocity:
        limit = least_velocity(settings)
        run.warn(tr("Water moves slower than {limit:g} m/s in these pipes: {ids}.", limit=limit, ids=listed(ids)))
    if falls := [tr("{id} by {fall:.2f} m", id=name, fall=fall) for name, fall in draining(answer)]:
        run.warn(
            tr("These tanks end the period lower than they began, so it may not repeat: {ids}.", ids=listed(falls))
        )
