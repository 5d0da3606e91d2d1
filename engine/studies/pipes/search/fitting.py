"""From the design that steady cases gave to the cheapest that whole checks accept."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from qanat.engine.studies.pipes.check.design import CheckedDesign, DesignChecker
from qanat.engine.studies.pipes.check.period import CheckAbandonedError
from qanat.engine.studies.pipes.earlier import earlier_choices
from qanat.engine.studies.pipes.search.energy import ENERGY, with_energy_costs
from qanat.engine.studies.pipes.search.enlarge import enlarge, move_towards
from qanat.engine.studies.pipes.search.tried import TriedDesigns
from qanat.engine.studies.pipes.search.trim import move_pairs, trim
from qanat.engine.systems.water.problem import Choices, Design, SizingProblem


@dataclass(frozen=True)
class FittingTuning:
    """Work is pipes times the cases and steps solved: a million is about a second."""

    enlarging_work: float = 2e7
    halvings: int = 5  # of the way between a design that fails and one that holds
    first_halvings: int = 2  # that give a good design soon, before a collapsed one is enlarged
    all_larger_by: tuple[int, ...] = (1, 3)  # sizes, where nothing else has held
    trimming_work: float = 1.2e7  # unless a time limit ends it
    trimming_work_a_round: float = 5e5  # where an effort is given


FITTING = FittingTuning()


def fitted(tried: TriedDesigns, problem: SizingProblem | None, found: Choices | None, *, last: bool = True) -> Choices:
    """The best design tried by the end. With no time to try any: the present diameters, or else the largest.

    As the `last` work of a search, it may use all the time that is left.
    """
    stages = tried.stages
    rounds = (stages.effort or math.inf) if last else 1
    work = min(FITTING.trimming_work, FITTING.trimming_work_a_round * rounds)
    with suppress(CheckAbandonedError):
        # A search that had too little time gives a dear design, and the last trial design is then a better start.
        if found is not None and not (tried.last and tried.design_checker.problem.cost(found) >= tried.cost_to_beat):
            with stages.check(stoppable=False):
                tried.check(found, to_first_failure=tried.costly)
        if problem and (start := tried.last or tried.best):
            _make_hold(tried, start)
            if tried.design_checker.inputs.energy_worth:
                _save_energy(tried, problem)
        until_work = math.inf if last and not stages.open_ended else tried.work + work
        trim(tried, until_work)
        move_pairs(tried, until_work)
    if tried.best:
        return tried.best.choices
    earlier = earlier_choices(tried.design_checker.inputs)
    return tried.design_checker.largest if earlier is None else earlier


def or_earlier(design_checker: DesignChecker, found: Design, *, holds: bool) -> Design:
    """At one instant: the search's design, unless it had too little time to beat the present diameters."""
    given, cost = earlier_choices(design_checker.inputs), design_checker.problem.cost
    if given is None or (holds and cost(found.choices) <= cost(given)):
        return found
    return replace(found, choices=given, proven=False) if design_checker.answer(given).feasible else found


def _make_hold(tried: TriedDesigns, answer: CheckedDesign) -> None:
    # A collapse points at no pipe, so halving is then the surer way, and where checks are costly the only one.
    if (holding := tried.holding) and answer.collapsed:
        move_towards(tried, answer, holding, FITTING.halvings if tried.costly else FITTING.first_halvings)
        if tried.costly:
            return
    answer = enlarge(tried, answer, tried.work + FITTING.enlarging_work)
    if tried.holds(answer):
        return
    holding = tried.holding or _any_that_holds(tried)
    if holding and answer.total_cost < holding.life_cost:
        move_towards(tried, answer, holding, FITTING.halvings)


def _any_that_holds(tried: TriedDesigns) -> CheckedDesign | None:
    """From the nearest design, with every pipe larger."""
    largest, nearest = tried.design_checker.largest, tried.best
    larger = (np.minimum(nearest.choices + more, largest) for more in FITTING.all_larger_by) if nearest else ()
    for choices in (*larger, largest):
        with tried.stages.check():
            answer = tried.check(tried.conforming(choices, nearest) if nearest else choices, to_first_failure=True)
        if tried.holds(answer):
            return answer
    return None


def _save_energy(tried: TriedDesigns, problem: SizingProblem) -> None:
    from qanat.engine.studies.pipes.search import auto

    for _ in range(ENERGY.passes):
        if not ((start := tried.holding) and (priced := with_energy_costs(problem, tried, start))):
            return
        with tried.stages.check():
            answer = tried.check(auto.search(priced, tried.stages.quick_budget(ENERGY.rounds)).choices)
        _make_hold(tried, answer)
        if tried.best and np.array_equal(tried.best.choices, start.choices):
            return
