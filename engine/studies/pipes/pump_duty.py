"""Keeping a constant-power pump near its duty.

Such a pump gives any head at a small enough flow, as no real one does, and a search would use that to shrink pipes.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from qanat.engine.core.run import Run
from qanat.engine.core.wording import figure, listed
from qanat.engine.spec.text import mark, tr
from qanat.engine.spec.units import DAY
from qanat.engine.studies.pipes.check.design import CheckedDesign, DesignChecker
from qanat.engine.studies.pipes.check.period import Shortcuts
from qanat.engine.studies.pipes.read.inputs import SizingInputs
from qanat.engine.systems.water.rounding import SAME_BORE_M


@dataclass(frozen=True)
class DutyRange:
    """Shares of the pump's head. A centrifugal pump gives about a third more than its duty head at no flow at all."""

    delivery_rise: float = 0.15
    suction_fall: float = 0.1
    least_m: float = 3.0


DUTY = DutyRange()


def with_pump_duties(inputs: SizingInputs, earlier: CheckedDesign | None, run: Run) -> SizingInputs:
    """With limits on the pressure at both ends of each such pump, about what the present diameters give there."""
    network = inputs.data.network
    if all(pump.curve for pump in network.pumps) or not inputs.decisions:
        return inputs
    known = [earlier] if earlier and earlier.verdict.converged else []
    widest = (decision.diameter.max(axis=0) + SAME_BORE_M for decision in inputs.decisions)
    if not known or any(
        (known[0].diameter[list(one.pipes)] > most).any() for one, most in zip(inputs.decisions, widest)
    ):
        period = inputs.period
        if period:  # a day shows the duty
            period = replace(period, options=replace(period.options, duration=min(period.options.duration, DAY)))
        with DesignChecker(replace(inputs, period=period, burst_rule=None)) as design_checker:
            known.append(design_checker.answer(design_checker.largest, Shortcuts(once=True)))
    pressures = np.vstack([answer.pressures() for answer in known])
    highest = np.vstack([pressures, *(one.pressures(fires=True) for one in known if one.results(fires=True))]).max(
        axis=0
    )
    lowest, heads = pressures.min(axis=0), np.fmax.reduce([answer.pumping.heads for answer in known if answer.pumping])
    row_of = {junction.id: row for row, junction in enumerate(network.junctions)}
    least, greatest, texts = np.full(len(row_of), np.inf), np.full(len(row_of), -np.inf), []
    for pump, head in zip(network.pumps, heads):
        # One that never ran shows no duty, so it keeps only the general ceiling.
        if pump.curve or np.isnan(head):
            continue
        if (row := row_of.get(pump.start)) is not None:
            least[row] = min(least[row], lowest[row] - max(DUTY.suction_fall * head, DUTY.least_m))
        if (row := row_of.get(pump.end)) is not None:
            greatest[row] = max(greatest[row], highest[row] + max(DUTY.delivery_rise * head, DUTY.least_m))
        texts.append(f"{pump.id} ({figure(head, 0, 'm')})")
    if texts:
        text = mark(
            "These pumps have a power and no curve, so they are kept near their heads: {ids}. The pressure may rise by "
            "{rise:.0f}% of that head at the delivery, and fall by {fall:.0f}% at the suction."
        )
        run.assume(tr(text, ids=listed(texts), rise=100 * DUTY.delivery_rise, fall=100 * DUTY.suction_fall))
    least, greatest = np.where((least > 0) & (least < np.inf), least, -np.inf), np.where(greatest > 0, greatest, np.inf)
    return replace(inputs, loading=inputs.loading.narrowed(least, greatest))
