"""The steady cases that stand for a whole period in a search."""

from __future__ import annotations

from contextlib import closing, suppress
from dataclasses import dataclass, replace

import numpy as np

from qanat.engine.core.run import Run
from qanat.engine.studies.pipes.check.design import CheckedDesign, DesignChecker
from qanat.engine.studies.pipes.check.period import CheckAbandonedError
from qanat.engine.studies.pipes.check.steady import SteadyChecker
from qanat.engine.studies.pipes.earlier import earlier_choices
from qanat.engine.studies.pipes.search.pump_flows import PumpRule, with_least_pump_flows
from qanat.engine.studies.pipes.search.refill import Refill
from qanat.engine.studies.pipes.search.tried import StorageRule, TriedDesigns, work_of
from qanat.engine.systems.water.epanet.period import Step
from qanat.engine.systems.water.problem import Case, Choices, SizingProblem


@dataclass(frozen=True)
class TrialTuning:
    most: int = 12
    most_rounds: int = 12  # of the search for one
    most_for_hours: int = 3  # that add the hours at which they fail
    costly_check: float = 3e6  # pipes times steps, beyond which checks are saved wherever they can be


TRIALS = TrialTuning()


def critical_cases(tried: TriedDesigns, earlier: CheckedDesign | None) -> SizingProblem | None:
    """The peak, the quietest hour and the tanks' refilling, and then whatever quick trial designs fail at.

    None if there was no time to check any design.
    """
    design_checker, stages, reference = tried.design_checker, tried.stages, _reference(tried, earlier)
    if reference is None:
        return None
    largest, period, over_time = design_checker.largest, design_checker.inputs.period, reference.over_time
    tried.costly = work_of(reference) > TRIALS.costly_check
    tried.storage = StorageRule(reference, first_release=stages.run.first_release)
    tried.pumps = None if stages.run.first_release else PumpRule(reference)
    if not (period and over_time):
        return steady_problem(design_checker, design_checker.problem, stages.run)
    problem = replace(design_checker.problem, cases=design_checker.peak_cases(over_time))
    steps = [over_time.quietest]
    # Filling a tank is what loads a pump's main, and that may happen at neither of those hours.
    running = np.maximum(over_time.peak.hydraulics.power, over_time.quietest.hydraulics.power) > 0
    if period.tanks and not stages.run.first_release and (over_time.most_pumping.hydraulics.power[~running] > 0).any():
        steps.append(over_time.most_pumping)
    problem = _with_steps(design_checker, problem, steps, [largest, reference.choices])
    problem = steady_problem(design_checker, problem, stages.run)
    refill, hours = Refill(problem, period, over_time, largest), 0
    with suppress(CheckAbandonedError):
        for _ in range(TRIALS.most):
            with stages.trial():
                choices = _first_design(tried, refill.added_to(problem))
                if tried.holding and problem.cost(choices) >= tried.cost_to_beat:
                    break  # more cases would only slow a search that already finds nothing better
                trial = tried.check(choices, to_first_failure=tried.costly)
            if refill.ask_more(tried.storage.run_down(trial)):
                continue
            # The largest pipes can fail where others hold, by letting a high zone drain into a low one.
            roomy = [largest, *(np.minimum(trial.choices + more, largest) for more in (3, 1))]
            before, problem = problem, _with_steps(design_checker, problem, _failing_steps(trial), roomy)
            hours += 1
            if len(problem.cases) == len(before.cases) or hours == TRIALS.most_for_hours:
                break
    return refill.added_to(problem)


def steady_problem(design_checker: DesignChecker, problem: SizingProblem, run: Run) -> SizingProblem:
    """As a search is to see it. A study of 0.1 is repeated as it was, with no least flow for a pump."""
    if run.first_release or not problem.network.pumps:
        return problem
    references = (design_checker.largest, earlier_choices(design_checker.inputs))
    return with_least_pump_flows(problem, [choices for choices in references if choices is not None])


def _first_design(tried: TriedDesigns, problem: SizingProblem) -> Choices:
    """The first that the search finds under the cost to beat. In a large network that takes some rounds."""
    from qanat.engine.studies.pipes.search import auto

    with closing(auto.rounds(problem, tried.stages.quick_budget(TRIALS.most_rounds))) as designs:
        for design in designs:
            if problem.cost(design.choices) < tried.cost_to_beat:
                break
    return design.choices


def _reference(tried: TriedDesigns, earlier: CheckedDesign | None) -> CheckedDesign | None:
    """The design that shows how the network can run: that of the present diameters, or else the largest pipes."""
    design_checker, found = tried.design_checker, None
    with suppress(CheckAbandonedError):
        given = earlier_choices(design_checker.inputs)
        if given is not None and earlier and work_of(earlier) > TRIALS.costly_check:
            # The earlier diameters stand in for the nearest sizes on offer.
            found = replace(earlier, inputs=design_checker.inputs, choices=given, works=design_checker.works(given))
            tried.best = found
        elif given is not None:
            with tried.stages.trial():
                found = tried.check(given)
        if found is None or found.collapsed or tried.stages.run.first_release:
            with tried.stages.trial():
                ample = tried.check(design_checker.largest)
            found = found if found and tried.shortfall(found) < tried.shortfall(ample) else ample
    return found


def _failing_steps(trial: CheckedDesign) -> list[Step]:
    """The first step that fails, and the one that fails at most places."""
    steps = trial.over_time.critical if trial.over_time else []
    first = len(trial.cases) - len(steps)
    failing = [breach.case - first for breach in trial.verdict.breaches if breach.case >= first]
    return [steps[index] for index in sorted({min(failing), int(np.bincount(failing).argmax())})] if failing else []


def _with_steps(
    design_checker: DesignChecker, problem: SizingProblem, steps: list[Step], roomy: list[Choices]
) -> SizingProblem:
    """A state that none of the `roomy` designs can serve, such as an emptied tank, would only mislead the search."""
    added: list[Case] = []
    for case in map(design_checker.case_at, steps):
        with SteadyChecker(replace(problem, cases=(case,), buildability=None, burst_rule=None)) as checker:
            verdicts = map(checker.check, roomy)
            if any(one.converged and not any(breach.limit.least for breach in one.breaches) for one in verdicts):
                added.append(case)
    return replace(problem, cases=(*problem.cases, *added))
