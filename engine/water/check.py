"""The independent check: a design solved by EPANET in every case, and held against the limits."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from enum import Enum

import numpy as np

from qanat.engine.spec.text import mark
from qanat.engine.water.epanet.steady import Hydraulics, SteadyModel
from qanat.engine.water.problem import Case, Choices, Floats, Problem

# What EPANET's own rounding can explain, in m or m/s.
TOLERANCE = 1e-5


class Limit(Enum):
    MIN_PRESSURE = mark("Least pressure")
    MAX_PRESSURE = mark("Greatest pressure")
    MIN_VELOCITY = mark("Least velocity")
    MAX_VELOCITY = mark("Greatest velocity")
    RATING = mark("Pressure class")
    MIN_DIAMETER = mark("Least diameter")
    MAX_DIAMETER = mark("Greatest diameter")

    @property
    def at_junctions(self) -> bool:
        return self in (Limit.MIN_PRESSURE, Limit.MAX_PRESSURE)

    @property
    def is_lower(self) -> bool:
        return self in (Limit.MIN_PRESSURE, Limit.MIN_VELOCITY, Limit.MIN_DIAMETER)


@dataclass(frozen=True)
class Reading:
    """One limit at one junction or pipe, in one case."""

    limit: Limit
    case: int
    index: int  # of the junction or the pipe
    value: float
    bound: float

    @property
    def excess(self) -> float:
        return self.bound - self.value if self.limit.is_lower else self.value - self.bound


@dataclass(frozen=True)
class Verdict:
    results: list[Hydraulics]  # by case
    breaches: list[Reading]
    nearest: list[Reading]  # for each limit that is set, where it is closest to breaking or most broken

    @property
    def converged(self) -> bool:
        return all(result.converged for result in self.results)

    @property
    def feasible(self) -> bool:
        return self.converged and not self.breaches


class Judge:
    """Holds one design's hydraulics against the limits."""

    def __init__(self, problem: Problem, choices: Choices) -> None:
        self.diameter, self.roughness = problem.pipe_sizes(choices)
        self._built = self.diameter > 0
        self._rating = np.where(self._built, problem.pipe_ratings(choices), np.inf)
        node = {item.id: index for index, item in enumerate(problem.network.nodes)}
        self._ends = np.array([(node[pipe.start], node[pipe.end]) for pipe in problem.network.pipes]).reshape(-1, 2)

    def drops(self, result: Hydraulics) -> Floats:
        """The head lost along each pipe, from its start to its end."""
        return result.head[self._ends[:, 0]] - result.head[self._ends[:, 1]]

    def excesses(self, case: Case, result: Hydraulics) -> Iterator[tuple[Limit, Floats, Floats, Floats]]:
        """For each limit that is set: the values, their bounds, and by how much each is beyond its bound."""
        pressure, speed = result.pressure[: len(case.demand)], np.abs(result.velocity[: len(self.diameter)])
        least_speed = np.where(self._built, case.min_velocity, -np.inf)
        if np.isfinite(least_speed).any():
            least_speed[[pipe.closed for pipe in case.network.pipes]] = -np.inf
        for limit, values, bounds in (
            (Limit.MIN_PRESSURE, pressure, case.min_pressure),
            (Limit.MAX_PRESSURE, pressure, case.max_pressure),
            (Limit.MIN_VELOCITY, speed, least_speed),
            (Limit.MAX_VELOCITY, speed, case.max_velocity),
            (Limit.RATING, result.pressure[self._ends].max(axis=1), self._rating),
        ):
            if (applies := np.isfinite(bounds)).any():
                excess = bounds - values if limit.is_lower else values - bounds
                yield limit, values, bounds, np.where(applies, np.where(np.isnan(excess), np.inf, excess), -np.inf)

    def verdict(self, cases: Sequence[Case], results: list[Hydraulics]) -> Verdict:
        breaches = []
        nearest: dict[Limit, Reading] = {}
        for number, (case, result) in enumerate(zip(cases, results, strict=True)):
            for limit, values, bounds, excess in self.excesses(case, result):
                readings = [
                    Reading(limit, number, int(index), float(values[index]), float(bounds[index]))
                    for index in (np.argmax(excess), *np.flatnonzero(excess > TOLERANCE))
                ]
                breaches += readings[1:]
                nearest[limit] = max(nearest.get(limit, readings[0]), readings[0], key=lambda found: found.excess)
        return Verdict(results, breaches, list(nearest.values()))


class Checker(ExitStack):
    """Keeps its EPANET models open between checks. Use it in a `with`, from one thread at a time."""

    def __init__(self, problem: Problem) -> None:
        super().__init__()
        self._problem = problem
        self._models: dict[int, SteadyModel] = {}

    def check(self, choices: Choices) -> Verdict:
        judge, results = Judge(self._problem, choices), []
        for case in self._problem.cases:
            model = self._model(case)
            model.set_pipes(judge.diameter, judge.roughness)
            model.set_demands(case.demand)
            results.append(model.solve())
        return judge.verdict(self._problem.cases, results)

    def _model(self, case: Case) -> SteadyModel:
        if id(case.network) not in self._models:
            self._models[id(case.network)] = self.enter_context(SteadyModel(case.network))
        return self._models[id(case.network)]
