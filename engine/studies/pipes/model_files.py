"""The EPANET files that run what was checked."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from qanat.engine.spec.text import tr
from qanat.engine.spec.tool import CASES_FILE, MODEL_FILE
from qanat.engine.spec.units import HOUR
from qanat.engine.studies.pipes.check.design import CheckedDesign
from qanat.engine.studies.pipes.read.cases import FireCase
from qanat.engine.systems.water.inp.write import inp_text
from qanat.engine.systems.water.network import Demand, Network
from qanat.engine.systems.water.problem import Case
from qanat.engine.systems.water.snapshot import demands_at

_STILL_DIAMETER_M = 1e5  # of a tank whose level must not move from one case to the next


def model_files(answer: CheckedDesign) -> dict[str, str]:
    """The model at its design demand and over its period, and where there are other steady cases, a file of them."""
    network, settings, period = answer.network(), answer.inputs.settings, answer.inputs.period
    multiplier = network.options.demand_multiplier * (settings.peak_factor or 1)
    options = (
        period.options if period else replace(network.options, demand_multiplier=multiplier, pressure_driven=False)
    )
    files = {MODEL_FILE.filename: inp_text(replace(network, options=options, peak_factor=settings.peak_factor))}
    steady = answer.cases[: len(answer.cases) - (len(answer.over_time.critical) if answer.over_time else 0)]
    if len(steady) > 1 or settings.hour is not None or not (period or _is_peak(answer, steady[0])):
        files[CASES_FILE.filename] = inp_text(_one_case_an_hour(answer, steady))
    return files


def _is_peak(answer: CheckedDesign, case: Case) -> bool:
    return np.allclose(case.demand, demands_at(answer.inputs.data.network) * (answer.inputs.settings.peak_factor or 1))


def _one_case_an_hour(answer: CheckedDesign, cases: Sequence[Case]) -> Network:
    instant, built = cases[0].network, answer.network().pipes
    demands: list[list[Demand]] = [[] for _ in instant.junctions]
    patterns: dict[str, list[float]] = {}
    shared: dict[bytes, str] = {}  # fires have one demand in common, which is written once
    for hour, case in enumerate(cases):
        usual = case.demand.copy()
        parts = [usual]
        if isinstance(case, FireCase):
            usual[case.junction] = 0.0
            if hour and isinstance(cases[hour - 1], FireCase):
                usual[case.junction] = cases[hour - 1].demand[case.junction]
            elif hour + 1 < len(cases):
                usual[case.junction] = cases[hour + 1].demand[case.junction]
            parts.append(case.demand - usual)
        for part in parts:
            name = shared.setdefault(part.tobytes(), f"case{len(shared) + 1}")
            if name not in patterns:
                patterns[name] = [0.0] * len(cases)
                for row in np.flatnonzero(part).tolist():
                    demands[row].append(Demand(float(part[row]), name))
            patterns[name][hour] = 1.0
    steps = dict.fromkeys(("hydraulic_step", "pattern_step", "report_step"), HOUR)
    timing: dict[str, Any] = {**steps, "pattern_start": 0, "duration": (len(cases) - 1) * HOUR}
    return replace(
        instant,
        title="\n".join([tr("One loading case an hour, in the order of the report's table."), cases[0].name]),
        junctions=[replace(junction, demands=own) for junction, own in zip(instant.junctions, demands)],
        tanks=[replace(tank, diameter=_STILL_DIAMETER_M, volume_curve=None, min_volume=0.0) for tank in instant.tanks],
        pipes=[replace(pipe, closed=instant.pipes[row].closed) for row, pipe in zip(answer.shown, built)],
        patterns=patterns,
        options=replace(instant.options, pressure_driven=False, accuracy=1e-5, **timing),
    )
