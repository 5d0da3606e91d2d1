"""The steady cases that stand for a whole period in a search."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from qanat.engine.run import Budget, Run
from qanat.engine.spec.settings import Searching
from qanat.engine.spec.text import tr
from qanat.engine.water.check import Checker
from qanat.engine.water.epanet.period import Step
from qanat.engine.water.problem import Case, Choices, Floats, Problem
from qanat.engine.water.sizing.answer import Answer, Verifier

_TRIALS = 3
_REFILL_TOLERANCE = 0.1  # of a tank's working depth


@dataclass(frozen=True)
class Aim:
    problem: Problem
    floors: Floats  # [tank]: the depth at which each should end the period


def aim(verifier: Verifier, budget: Budget) -> Aim:
    """The peak and the quietest hour, and then the hours at which quick trial designs fail."""
    from qanat.engine.water.design import auto

    largest = np.array([len(menu.cost) - 1 for menu in verifier.brief.menus], dtype=np.int64)
    course = verifier.answer(largest).course if verifier.brief.period else None
    if course is None:
        return Aim(verifier.problem, np.zeros(0))
    problem = replace(verifier.problem, cases=verifier.peak_cases(course))
    problem = _with_steps(verifier, problem, [course.quietest], largest)
    for _ in range(_TRIALS):
        budget.run.progress(0, tr("Finding the critical hours"))
        quick = Budget(Searching(seed=budget.seed, effort=1, cores=budget.cores), Run(stop=budget.run.stop))
        trial = verifier.answer(auto.search(problem, quick).choices)
        before, problem = problem, _with_steps(verifier, problem, _failing_steps(trial), largest)
        if len(problem.cases) == len(before.cases):
            break
    # Even the largest pipes may not refill a tank, and then no design is asked to.
    tanks = problem.network.tanks
    reachable = np.minimum(course.tank_levels[0], course.tank_levels[-1])
    return Aim(problem, reachable - [_REFILL_TOLERANCE * (tank.max_level - tank.min_level) for tank in tanks])


def draining(answer: Answer) -> list[tuple[str, float]]:
    """The tanks that end the period well below their start, and by how much."""
    if answer.course is None:
        return []
    falls = answer.course.tank_levels[0] - answer.course.tank_levels[-1]
    return [
        (tank.id, float(fall))
        for tank, fall in zip(answer.brief.data.network.tanks, falls)
        if fall > _REFILL_TOLERANCE * (tank.max_level - tank.min_level) + 1e-6
    ]


def _failing_steps(trial: Answer) -> list[Step]:
    """The first step that fails, and the one that fails at most places."""
    steps = trial.course.critical if trial.course else []
    first = len(trial.cases) - len(steps)
    failing = [breach.case - first for breach in trial.verdict.breaches if breach.case >= first]
    return [steps[index] for index in sorted({min(failing), int(np.bincount(failing).argmax())})] if failing else []


def _with_steps(verifier: Verifier, problem: Problem, steps: list[Step], largest: Choices) -> Problem:
    """A state that not even the largest pipes can serve, such as an emptied tank, would only mislead the search."""
    added: list[Case] = []
    for case in map(verifier.case_at, steps):
        with Checker(replace(problem, cases=(case,))) as checker:
            verdict = checker.check(largest)
        if verdict.converged and not any(breach.limit.is_lower for breach in verdict.breaches):
            added.append(case)
    return replace(problem, cases=(*problem.cases, *added))
