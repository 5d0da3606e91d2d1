"""The independent check: a plan run in EPANET from the model's start, and held against the service."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from qanat.engine.contamination.model import add_plan, required_pressure, response_network
from qanat.engine.contamination.problem import Plan, Problem, Sensor, consumers
from qanat.engine.contamination.quality_run import Unsolvable
from qanat.engine.contamination.trace import Trace, trace
from qanat.engine.contamination.transport import Floats
from qanat.engine.water.network import Network

PRESSURE_SLACK = 0.01  # m that a consumer who is already below the least pressure may lose; EPANET's own noise
VOLUME_SLACK = 0.01  # m3


@dataclass(frozen=True)
class Verdict:
    keeps_service: bool
    consumed: float  # kg after the response
    lowest_pressure: float  # m, at any consumer
    undelivered: float  # m3


class Checker:
    def __init__(self, problem: Problem, baseline: Trace) -> None:
        self.problem, self.baseline = problem, baseline
        self.floor = pressure_floor(problem, baseline.lowest)
        self._verdicts: dict[Plan, Verdict] = {(): self._judged((), baseline)}

    def verdict(self, plan: Plan) -> Verdict:
        if plan not in self._verdicts:
            try:
                self._verdicts[plan] = self._judged(plan, trace_plan(self.problem, plan, in_detail=False))
            except Unsolvable:
                self._verdicts[plan] = Verdict(False, np.nan, np.nan, np.nan)
        return self._verdicts[plan]

    @property
    def refused_any(self) -> bool:
        return not all(verdict.keeps_service for verdict in self._verdicts.values())

    def _judged(self, plan: Plan, result: Trace) -> Verdict:
        network, service = self.problem.network, self.problem.service
        flushed = {device.element for device in self.problem.chosen(plan) if not device.is_valve}
        at_hydrants = result.lowest[[junction.id in flushed for junction in network.junctions]]
        extra = result.undelivered.sum() - self.baseline.undelivered.sum()
        keeps = (
            (result.balanced or not self.baseline.balanced)
            and (result.lowest >= self.floor).all()
            and (extra <= service.max_undelivered + VOLUME_SLACK if service.shutoffs else (at_hydrants >= 0).all())
        )
        lowest = result.lowest[consumers(network)].min(initial=np.inf)
        return Verdict(bool(keeps), result.consumed, float(lowest), float(result.undelivered.sum()))


def pressure_floor(problem: Problem, lowest: Floats) -> Floats:
    """The pressure that each junction must keep, given its `lowest` with no plan; -inf for none."""
    service = problem.service
    critical = np.array([junction.id in service.critical for junction in problem.network.junctions])
    protected = critical | (np.array(consumers(problem.network)) & (not service.shutoffs))
    return np.where(protected, np.minimum(required_pressure(problem), lowest - PRESSURE_SLACK), -np.inf)


def plan_network(problem: Problem, plan: Plan) -> Network:
    model = response_network(problem, *problem.changes)
    add_plan(model, problem.chosen(plan), problem.response)
    return model


def trace_plan(problem: Problem, plan: Plan, sensors: Sequence[Sensor] = (), *, in_detail: bool = True) -> Trace:
    hydrants = [device for device in problem.chosen(plan) if not device.is_valve]
    model = plan_network(problem, plan)
    return trace(problem.network, model, problem.event, problem.response, hydrants, sensors, in_detail=in_detail)
