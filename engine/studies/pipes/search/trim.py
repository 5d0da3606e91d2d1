"""Taking the best design down by whole checks, since steady cases only stand for the period and for its energy."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import combinations, product

import numpy as np

from qanat.engine.studies.pipes.check.design import CheckedDesign
from qanat.engine.studies.pipes.check.period import CheckAbandonedError
from qanat.engine.studies.pipes.check.settling import STEP_OVERHEAD
from qanat.engine.studies.pipes.check.steady import SteadyChecker
from qanat.engine.studies.pipes.search.incumbent import shortfall_of
from qanat.engine.studies.pipes.search.tried import TriedDesigns
from qanat.engine.systems.water.problem import Choices


@dataclass(frozen=True)
class TrimmingTuning:
    worth_a_check: float = 2e-4  # the share of the cost that a step must save
    screened_steps: int = 6  # of the period, at most
    few_decisions: int = 10  # up to which pairs of them are moved too
    pair_moves: tuple[int, ...] = (-2, -1, 0, 1, 2)


TRIMMING = TrimmingTuning()


def trim(tried: TriedDesigns, until_work: float) -> None:
    """Each decision one option down, the costliest first. The steps of one check double while they hold."""
    refused, batch = np.zeros(len(tried.design_checker.largest), dtype=bool), 1
    while (best := tried.holding) and tried.work < until_work:
        with _Screen(tried, best) as screen:
            while best is tried.best and tried.work < until_work:
                moved, choices = list[int](), best.choices
                for number in _by_saving(best, refused):
                    if screen.passes(smaller := choices - (np.arange(len(choices)) == number)):
                        moved, choices = [*moved, number], smaller
                    else:
                        refused[number] = not moved
                    if len(moved) == batch or tried.work >= until_work:
                        break
                if not moved:
                    return
                with tried.stages.check():
                    tried.check(choices, to_first_failure=True)
                refused[moved[0]] = best is tried.best and len(moved) == 1
                batch = max(len(moved) // 4, 1) if best is tried.best else 2 * len(moved)


def move_pairs(tried: TriedDesigns, until_work: float) -> None:
    """In a small network, every two decisions together, until no such move lowers the cost."""
    seen, problem = set[bytes](), tried.design_checker.problem
    while (best := tried.holding) and len(best.choices) <= TRIMMING.few_decisions:
        for choices in sorted(_pair_moves(best.choices, tried.design_checker.largest), key=problem.cost):
            if problem.cost(choices) >= best.life_cost or tried.work >= until_work:
                return
            if choices.tobytes() not in seen:
                seen.add(choices.tobytes())
                with tried.stages.check():
                    tried.check(choices, to_first_failure=True)
                if tried.best is not best:
                    break
        else:
            return


def _pair_moves(choices: Choices, largest: Choices) -> Iterator[Choices]:
    for numbers in combinations(range(len(choices)), min(len(choices), 2)):
        for steps in filter(any, product(TRIMMING.pair_moves, repeat=len(numbers))):
            moved = choices.copy()
            moved[list(numbers)] += steps
            if (moved >= 0).all() and (moved <= largest).all():
                yield moved


def _by_saving(best: CheckedDesign, refused: np.ndarray) -> list[int]:
    pairs = zip(best.inputs.decisions, best.choices)
    savings = np.where(refused, 0.0, [decision.cost[at] - decision.cost[max(at - 1, 0)] for decision, at in pairs])
    order = np.argsort(-savings, kind="stable")
    return order[savings[order] > TRIMMING.worth_a_check * best.total_cost].tolist()


class _Screen(SteadyChecker):
    """A design's tightest hours as steady cases, which refuse most steps far sooner than a period would."""

    def __init__(self, tried: TriedDesigns, best: CheckedDesign) -> None:
        design_checker, steps = tried.design_checker, best.over_time.critical if best.over_time else []
        steady = best.cases[: len(best.cases) - len(steps)]
        cases = (*steady, *map(design_checker.case_at, steps[: TRIMMING.screened_steps]))
        super().__init__(replace(design_checker.problem, cases=cases, burst_rule=None))
        self._tried, self._work = tried, 2 * len(cases) * (len(best.works) + STEP_OVERHEAD)
        # A steady case is solved more finely than the period, so the design may miss its own by a hair.
        self._allowed = shortfall_of(self.check(best.choices))

    def passes(self, choices: Choices) -> bool:
        if self._tried.stages.interrupted():
            raise CheckAbandonedError
        self._tried.work += self._work
        return shortfall_of(self.check(choices)) <= self._allowed * (1 + 1e-6)
