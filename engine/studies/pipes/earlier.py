"""The network with the diameters that its pipes already had, which a design is compared with."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from qanat.engine.core.arrays import Floats
from qanat.engine.spec.fields import DIAMETER
from qanat.engine.studies.pipes.check.design import CheckedDesign, DesignChecker, with_size_rules
from qanat.engine.studies.pipes.read.actions import PipeAction, PipeOptions
from qanat.engine.studies.pipes.read.inputs import SizingInputs
from qanat.engine.studies.pipes.settings import PipeDesignSettings
from qanat.engine.systems.water.network import PLACEHOLDER_DIAMETER
from qanat.engine.systems.water.problem import Choices
from qanat.engine.systems.water.rounding import SAME_BORE_M

_DISPLACED = f"input_{DIAMETER.name}"


def earlier_diameters(inputs: SizingInputs) -> Floats:
    """0 for none. A check of a sized layer compares with the diameters that sizing displaced."""
    layer = inputs.data.layers["pipes"]
    if isinstance(inputs.settings, PipeDesignSettings):
        return np.pad(inputs.constraints.given, (0, len(layer) - len(inputs.constraints.given)))
    if _DISPLACED not in layer.table:
        return np.zeros(len(layer))
    old = pd.to_numeric(layer.table[_DISPLACED], errors="coerce").to_numpy(dtype=float, na_value=0) / 1000
    is_twin = np.array([decision.works[0][0].action == "duplicate" for decision in inputs.decisions])
    return np.where(is_twin | (old < PLACEHOLDER_DIAMETER), 0.0, old)


def earlier_choices(inputs: SizingInputs) -> Choices | None:
    """The cheapest options that are no narrower than the present diameters; None if a pipe has none and needs one."""
    given, choices = earlier_diameters(inputs), []
    for decision in inputs.decisions:
        own = given[list(decision.pipes)]
        if ((own == 0) & (decision.diameter.min(axis=0) > 0)).any():
            return None
        same = np.flatnonzero((np.abs(decision.diameter - own) <= SAME_BORE_M).all(axis=1))
        wide = same if same.size else np.flatnonzero((decision.diameter >= own - SAME_BORE_M).all(axis=1))
        choices.append(wide[np.argmin(decision.cost[wide])] if wide.size else len(decision.cost) - 1)
    return np.array(choices, dtype=np.int64)


def earlier_design(inputs: SizingInputs) -> CheckedDesign | None:
    """Checked by EPANET, with its new pipes priced. None unless every pipe that must be built came with a diameter."""
    old, pricer, network = earlier_diameters(inputs), inputs.pricer, inputs.data.network
    new = [
        (row, decision)
        for decision in inputs.decisions
        for row, work in zip(decision.pipes, decision.works[-1])
        if work.action == "new"
    ]
    drawn = {row for row, _ in new if old[row] and pricer}
    # The roughness that a cleaned or replaced pipe had is not known.
    renewed = any(decision.works[0][0].action in ("clean", "replace") for decision in inputs.decisions)
    missing = any(not old[row] and decision.diameter[0].any() for row, decision in new)
    if renewed or missing or not (old.any() and (drawn or network.pumps)):
        return None
    works = [
        PipeAction("new", old[row], pipe.roughness, pricer.estimate(row, old[row]))
        if pricer and row in drawn
        else PipeAction("keep", old[row], pipe.roughness)
        for row, pipe in enumerate(network.pipes)
    ]
    with DesignChecker(replace(inputs, decisions=(PipeOptions.of(range(len(works)), [works]),))) as design_checker:
        return with_size_rules(design_checker.answer(np.zeros(1, dtype=np.int64)))
