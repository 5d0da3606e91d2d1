"""The published method: a binary genetic algorithm with dynamic thresholds."""

from __future__ import annotations

import numpy as np

from qanat.engine.compiled import typed_for
from qanat.engine.run import Budget
from qanat.engine.search.dto import Parameters, ThresholdGa
from qanat.engine.water.check import TOLERANCE, Checker
from qanat.engine.water.design.incumbent import Incumbent
from qanat.engine.water.problem import Design, Problem
from qanat.engine.water.solver.limits import evaluate
from qanat.engine.water.solver.model import compile_problem, largest, new_state

PENALTY = 0.2  # the share of a design's cost that is added for each m, or m/s, by which it misses a limit
_SOLVED_AT_ONCE = 50_000  # links, between looks at the clock


def search(
    problem: Problem,
    budget: Budget,
    *,
    threshold: bool = True,
    stages: int | None = None,
    population: int | None = None,
) -> Design:
    """A round is a generation. The defaults are those that the paper uses on Hanoi."""
    model = compile_problem(problem)
    state = new_state(model, largest(model))
    solve_all = typed_for(evaluate, model, state, np.zeros((0, len(state.choices)), dtype=np.int64), np.zeros(0))
    budget.restart_clock()
    parameters = Parameters(stages or Parameters.stages, population or Parameters.population, threshold=threshold)
    ga = ThresholdGa(largest(model) + 1, parameters, np.random.default_rng(budget.seed))
    batch = max(_SOLVED_AT_ONCE // state.streams.size, 1)
    with Checker(problem) as checker:
        best = Incumbent(problem, checker, budget, largest(model))
        while budget.allows_round() and not ga.finished:
            designs = np.ascontiguousarray(ga.ask())
            shortfalls = np.zeros(len(designs))
            for first in range(0, len(designs), batch):
                solve_all(model, state, designs[first : first + batch], shortfalls[first : first + batch])
                if budget.interrupted:
                    return best.design()
            shortfalls[shortfalls <= TOLERANCE] = 0
            costs = model.cost[model.first_option[:-1] + designs].sum(axis=1)
            leader = np.lexsort((costs, shortfalls))[0]
            if best.beaten_by(shortfalls[leader] + TOLERANCE * (shortfalls[leader] > 0), costs[leader]):
                best.offer(designs[leader])
            # A design that builds nothing costs nothing, and must still pay for missing its limits.
            ga.tell(costs + PENALTY * shortfalls * np.where(costs > 0, costs, model.cost.max() or 1.0))
            budget.finish_round(len(designs), best.news(), ga.progress)
        return best.design()
