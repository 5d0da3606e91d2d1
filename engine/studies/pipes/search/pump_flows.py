"""Keeping a search from choking a pump.

Where other water can take its place, the cheapest main for a pump is one that passes next to nothing, and at a constant
efficiency such a pump seems to run for free. A real one overheats there, and still takes nearly half its power.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from qanat.engine.core.arrays import Floats
from qanat.engine.studies.pipes.check.design import CheckedDesign
from qanat.engine.studies.pipes.check.steady import SteadyChecker
from qanat.engine.studies.pipes.read.cases import FireCase
from qanat.engine.systems.water.network import Network
from qanat.engine.systems.water.problem import Choices, SizingProblem


@dataclass(frozen=True)
class PumpFlowTuning:
    of_duty: float = 0.35  # the least share of its duty flow that a running pump passes,
    of_reference: float = 0.8  # or this share of what a reference design lets it pass, if that is less


PUMP_FLOW = PumpFlowTuning()


def least_flows(network: Network) -> Floats:
    """[pump], m3/s at the curve's own speed; 0 with no curve. The duty is the point that gives the water most power."""
    duties = [max(pump.curve or [(0.0, 0.0)], key=lambda point: point[0] * point[1])[0] for pump in network.pumps]
    return PUMP_FLOW.of_duty * np.array(duties)


def with_least_pump_flows(problem: SizingProblem, references: Sequence[Choices]) -> SizingProblem:
    """In each case but the fires. Every one of the `references` meets the new limits."""
    if not (least := least_flows(problem.network)).any():
        return problem
    first, cases = len(problem.network.pipes), list(problem.cases)
    everyday = {number: case for number, case in enumerate(cases) if not isinstance(case, FireCase)}
    with SteadyChecker(SizingProblem(problem.network, problem.decisions, tuple(everyday.values()))) as checker:
        by_reference = [checker.check(choices).results for choices in references]
    for (number, case), *results in zip(everyday.items(), *by_reference):
        passed = np.min([result.flow[first : first + len(least)] * result.converged for result in results], axis=0)
        bounds = np.minimum(least * results[0].speed, PUMP_FLOW.of_reference * passed)
        cases[number] = replace(case, min_pump_flow=np.where(bounds > 0, bounds, -np.inf))
    return replace(problem, cases=tuple(cases))


class PumpRule:
    """The same over a period, for each pump's mean while it is switched on. Its lowest would only show a full tank."""

    def __init__(self, reference: CheckedDesign) -> None:
        self._least = least_flows(reference.inputs.data.network)
        if reference.pumping:
            self._least = np.fmin(self._least, PUMP_FLOW.of_reference * reference.pumping.running_flows)

    def deficits(self, answer: CheckedDesign) -> Floats:
        """[pump]: the share of its least flow that it lacks."""
        lacking = self._least - (answer.pumping.running_flows if answer.pumping else np.nan)
        return np.divide(lacking, self._least, np.zeros(len(lacking)), where=(self._least > 0) & (lacking > 0))
