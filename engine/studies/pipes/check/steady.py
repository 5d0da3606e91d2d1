"""The independent check: a design solved by EPANET in every case, and held against the limits."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from qanat.engine.core.arrays import Floats, Mask
from qanat.engine.core.limits import AT_PUMP, Limit, Places
from qanat.engine.core.verdict import Verdict
from qanat.engine.data.topology import components
from qanat.engine.studies.pipes.check.buildability import hold_buildability
from qanat.engine.studies.pipes.check.bursts import BurstResults, hold_bursts
from qanat.engine.systems.water.epanet.steady import Hydraulics, SteadyModel
from qanat.engine.systems.water.problem import Case, Choices, SizingProblem

TOLERANCE = Limit.MIN_PRESSURE.tolerance
_IMBALANCE, _LEAST_IMBALANCE = 1e-3, 1e-5  # that EPANET's accuracy leaves at a junction: of all flow, and in m3/s


@dataclass
class SteadyVerdict(Verdict):
    results: list[Hydraulics] = field(default_factory=list)  # by case
    bursts: BurstResults | None = None

    @property
    def converged(self) -> bool:
        return all(result.converged for result in self.results)


class Measure(NamedTuple):
    limit: Limit
    values: Floats
    bounds: Any
    places: Places


class Pumping(NamedTuple):
    """At an instant, or as a mean over time."""

    power: Floats  # [pump], kW that it takes
    flow: Floats  # [pump], m3/s
    lifting: Floats  # [pump]: its flow times the head that it adds, in m4/s
    speed: Floats  # [pump]; 0 while it is switched off
    friction: Floats  # [pipe]: its flow times the head that it loses, in m4/s

    @property
    def daily_kwh(self) -> float:
        return float(self.power.sum() * 24)

    @property
    def heads(self) -> Floats:
        """[pump], m; NaN for one that does not run."""
        return np.divide(self.lifting, self.flow, np.full(len(self.flow), np.nan), where=self.flow > _LEAST_IMBALANCE)

    @property
    def running_flows(self) -> Floats:
        """[pump], m3/s while it is switched on, scaled to its curve's own speed; NaN for one that never is."""
        return np.divide(self.flow, self.speed, np.full(len(self.flow), np.nan), where=self.speed > 0)


class SteadyLimits:
    """Holds one design's hydraulics against the limits."""

    def __init__(self, problem: SizingProblem, choices: Choices) -> None:
        self.diameter, self.roughness = problem.pipe_sizes(choices)
        self._built = self.diameter > 0
        self._pumps = Places(AT_PUMP, [pump.id for pump in problem.network.pumps])
        self._pump_links = slice(len(self.diameter), len(self.diameter) + len(self._pumps.ids))
        self._rating = np.where(self._built, problem.pipe_ratings(choices), np.inf)
        self._start, self._end = problem.link_ends
        self._ends = np.column_stack(problem.link_ends)[: len(self.diameter)]
        self._junctions, self._pipes = problem.places
        self._valves = np.arange(len(self._start)) >= len(self._start) - len(problem.network.valves)
        self._accuracy = problem.network.options.accuracy

    def pumping(self, result: Hydraulics) -> Pumping:
        lifting = np.abs(result.flow * (result.head[self._end] - result.head[self._start])) * result.is_open
        pumps = self._pump_links
        return Pumping(result.power, result.flow[pumps], lifting[pumps], result.speed, lifting[: pumps.start])

    def measures(self, case: Case, result: Hydraulics) -> Iterator[Measure]:
        pressure, speed = result.pressure[: len(case.demand)], np.abs(result.velocity[: len(self.diameter)])
        least_speed = np.where(self._built, case.min_velocity, -np.inf)
        if np.isfinite(least_speed).any():
            least_speed[[pipe.closed for pipe in case.network.pipes]] = -np.inf
        floor = np.where(case.vacuum_floor > case.min_pressure, case.vacuum_floor, -np.inf)
        if (pressure < floor).any():
            floor[self._stagnant(result)] = -np.inf
        for measure in (
            Measure(Limit.MIN_PRESSURE, pressure, case.min_pressure, self._junctions),
            Measure(Limit.VACUUM, pressure, floor, self._junctions),
            Measure(Limit.MAX_PRESSURE, pressure, case.max_pressure, self._junctions),
            Measure(Limit.MIN_VELOCITY, speed, least_speed, self._pipes),
            Measure(Limit.MAX_VELOCITY, speed, case.max_velocity, self._pipes),
            Measure(Limit.PUMP_FLOW, result.flow[self._pump_links], case.min_pump_flow, self._pumps),
            Measure(Limit.RATING, result.pressure[self._ends].max(axis=1), self._rating, self._pipes),
        ):
            if np.isfinite(measure.bounds).any():
                yield measure

    def balance(self, result: Hydraulics) -> Measure:
        """What each junction gives out beyond what reaches it. EPANET serves one that is cut off through shut links."""
        count, nodes = len(self._junctions.ids), len(result.head)
        arriving = np.bincount(self._end, result.flow, nodes) - np.bincount(self._start, result.flow, nodes)
        allowed = _LEAST_IMBALANCE + _IMBALANCE * np.abs(result.outflow).sum() / 2
        # A regulating valve's flow is that of EPANET's last trial but one, so the model's accuracy shows at its ends.
        passing, lagging = self._valves & result.is_open, np.zeros(nodes, dtype=bool)
        lagging[self._start[passing]] = lagging[self._end[passing]] = True
        allowed = allowed + lagging[:count] * self._accuracy * np.abs(result.flow).sum()
        return Measure(Limit.FLOW_BALANCE, np.abs(arriving - result.outflow)[:count], allowed, self._junctions)

    def verdict(self, cases: Sequence[Case], results: list[Hydraulics]) -> SteadyVerdict:
        verdict = SteadyVerdict(results=results)
        for number, (case, result) in enumerate(zip(cases, results, strict=True)):
            verdict.require(Limit.CONVERGENCE, result.converged, case=number, case_name=case.name)
            for measure in (*self.measures(case, result), self.balance(result)):
                verdict.hold(*measure, case=number, case_name=case.name)
        return verdict

    def _stagnant(self, result: Hydraulics) -> Mask:
        """Junctions shut off from every source that draw nothing. EPANET's head for them means nothing."""
        count, passing = len(self._junctions.ids), result.is_open
        part = components(len(result.head), self._start[passing], self._end[passing])
        return ~np.isin(part, [*part[count:], *part[np.abs(result.outflow) > _LEAST_IMBALANCE]])[:count]


class SteadyChecker(ExitStack):
    """Keeps its EPANET models open between checks. Use it in a `with`, from one thread at a time."""

    def __init__(self, problem: SizingProblem) -> None:
        super().__init__()
        self._problem = problem
        self._models: dict[int, SteadyModel] = {}

    def check(self, choices: Choices, bursts: Mask | None = None) -> SteadyVerdict:
        """With all the problem's bursts, unless some are chosen."""
        judge, results = SteadyLimits(self._problem, choices), []
        for case in self._problem.cases:
            model = self._model(case)
            model.set_pipes(judge.diameter, judge.roughness)
            model.set_demands(case.demand)
            results.append(model.solve())
        verdict = judge.verdict(self._problem.cases, results)
        self.hold_rules(verdict, judge, bursts)
        return verdict

    def hold_rules(self, verdict: SteadyVerdict, design: SteadyLimits, bursts: Mask | None = None) -> None:
        """Good practice and bursts, which rest on the first case."""
        problem, diameter = self._problem, design.diameter
        if problem.buildability:
            hold_buildability(verdict, problem.buildability, diameter, verdict.results[0].flow, problem.places)
        if problem.burst_rule:
            model = self._model(problem.burst_case)
            verdict.bursts = hold_bursts(
                verdict, verdict.results[0].flow, problem, model, diameter, design.roughness, bursts
            )

    def _model(self, case: Case) -> SteadyModel:
        if id(case.network) not in self._models:
            self._models[id(case.network)] = self.enter_context(SteadyModel(case.network))
        return self._models[id(case.network)]
