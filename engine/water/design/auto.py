"""The default search."""

from __future__ import annotations

import numpy as np

from qanat.engine.run import Budget
from qanat.engine.water.check import Checker
from qanat.engine.water.design.incumbent import Incumbent
from qanat.engine.water.problem import Design, Problem


def search(problem: Problem, budget: Budget) -> Design:
    """From the largest pipes, take each one a size down for as long as the limits hold."""
    budget.restart_clock()
    with Checker(problem) as checker:
        best = Incumbent(problem, checker, budget, np.array([len(choice.cost) - 1 for choice in problem.decisions]))
        best.offer(best.choices)
        before = np.inf
        while budget.allows_round() and best.cost < before:
            before = best.cost
            for decision in np.flatnonzero(best.choices):
                if budget.interrupted:
                    break
                best.offer(best.choices - (np.arange(len(best.choices)) == decision))
            budget.finish_round(len(best.choices), best.news())
        return best.design()
