"""The independent check: a design solved by EPANET in every case, and held against the limits."""

from __future__ import annotations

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

    @property
    def at_junctions(self) -> bool:
        return self in (Limit.MIN_PRESSURE, Limit.MAX_PRESSURE)

    @property
    def is_lower(self) -> bool:
        return self in (Limit.MIN_PRESSURE, Limit.MIN_VELOCITY)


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


class Checker(ExitStack):
    """Keeps its EPANET models open between checks. Use it in a `with`, from one thread at a time."""

    def __init__(self, problem: Problem) -> None:
        super().__init__()
        self._problem = problem
        self._models: dict[int, SteadyModel] = {}
        node = {item.id: index for index, item in enumerate(problem.network.nodes)}
        self._ends = np.array([(node[pipe.start], node[pipe.end]) for pipe in problem.network.pipes]).reshape(-1, 2)

    def check(self, choices: Choices) -> Verdict:
        diameter, roughness = self._problem.pipe_sizes(choices)
        rating = self._problem.pipe_ratings(choices)
        results, breaches = [], []
        nearest: dict[Limit, Reading] = {}
        for number, case in enumerate(self._problem.cases):
            model = self._model(case)
            model.set_pipes(diameter, roughness)
            model.set_demands(case.demand)
            results.append(model.solve())
            for limit, (values, bounds) in self._limited(case, results[-1], diameter, rating).items():
                excess = np.nan_to_num(
                    bounds - values if limit.is_lower else values - bounds, nan=np.inf, neginf=-np.inf
                )
                excess[~np.isfinite(bounds)] = -np.inf
                if not np.isfinite(bounds).any():
                    continue
                readings = [
                    Reading(limit, number, int(index), float(values[index]), float(bounds[index]))
                    for index in (np.argmax(excess), *np.flatnonzero(excess > TOLERANCE))
                ]
                breaches += readings[1:]
                nearest[limit] = max(nearest.get(limit, readings[0]), readings[0], key=lambda found: found.excess)
        return Verdict(results, breaches, list(nearest.values()))

    def _model(self, case: Case) -> SteadyModel:
        if id(case.network) not in self._models:
            self._models[id(case.network)] = self.enter_context(SteadyModel(case.network))
        return self._models[id(case.network)]

    def _limited(
        self, case: Case, result: Hydraulics, diameter: Floats, rating: Floats
    ) -> dict[Limit, tuple[Floats, Floats]]:
        """For each limit, the values and their bounds."""
        pressure, speed = result.pressure[: len(case.demand)], np.abs(result.velocity[: len(diameter)])
        built = diameter > 0
        flowing = built & ~np.array([pipe.closed for pipe in case.network.pipes], dtype=bool)
        return {
            Limit.MIN_PRESSURE: (pressure, case.min_pressure),
            Limit.MAX_PRESSURE: (pressure, case.max_pressure),
            Limit.MIN_VELOCITY: (speed, np.where(flowing, case.min_velocity, -np.inf)),
            Limit.MAX_VELOCITY: (speed, case.max_velocity),
            Limit.RATING: (result.pressure[self._ends].max(axis=1), np.where(built, rating, np.inf)),
        }
