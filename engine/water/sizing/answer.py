"""A design together with EPANET's check of it: all that the layers, the report and the model are made from."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from qanat.engine.water.check import Checker, Verdict
from qanat.engine.water.layers.read import WaterData
from qanat.engine.water.network import Network
from qanat.engine.water.problem import Choices, Floats, Problem
from qanat.engine.water.sizing.catalogue import Catalogue


@dataclass(frozen=True)
class Answer:
    data: WaterData
    problem: Problem
    verdict: Verdict
    diameter: Floats  # [pipe]
    roughness: Floats
    cost: Floats  # [pipe]; NaN for one that is not priced
    size_names: list[str]

    @classmethod
    def checked(cls, data: WaterData, problem: Problem, choices: Choices, catalogue: Catalogue | None) -> Answer:
        with Checker(problem) as checker:
            verdict = checker.check(choices)
        diameter, roughness = problem.pipe_sizes(choices)
        cost, names = np.full(len(diameter), np.nan), [""] * len(diameter)
        for decision, option in zip(problem.decisions, choices, strict=True):
            row = decision.pipes[0]
            cost[row] = decision.cost[option]
            if catalogue:
                size = option if len(decision.cost) > 1 else catalogue.rows_for(diameter[[row]])[0]
                names[row] = catalogue.names[size]
        return cls(data, problem, verdict, diameter, roughness, cost, names)

    @property
    def total_cost(self) -> float:
        return float(np.nansum(self.cost))

    @property
    def pressure(self) -> Floats:
        """Each junction's lowest, over the cases."""
        return np.min([result.pressure for result in self.verdict.results], axis=0)[
            : len(self.problem.network.junctions)
        ]

    @property
    def speed(self) -> Floats:
        """Each pipe's highest, over the cases."""
        return np.abs([result.velocity for result in self.verdict.results]).max(axis=0)[: len(self.diameter)]

    @property
    def lowest_pressure(self) -> float:
        """Among the junctions that have a least pressure."""
        limited = np.isfinite([case.min_pressure for case in self.problem.cases]).any(axis=0)
        return float(self.pressure[limited].min() if limited.any() else self.pressure.min(initial=np.inf))

    def network(self) -> Network:
        """The user's network with these pipes. One that is not built stays in it, closed."""
        pipes = [
            replace(pipe, diameter=float(diameter), roughness=float(roughness))
            if diameter > 0
            else replace(pipe, diameter=0.001, closed=True, check_valve=False)
            for pipe, diameter, roughness in zip(self.problem.network.pipes, self.diameter, self.roughness, strict=True)
        ]
        return replace(self.problem.network, pipes=pipes)
