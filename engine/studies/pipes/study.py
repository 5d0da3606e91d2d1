"""Sizing and checking a water network: read, model, search, verify, write."""

from __future__ import annotations

import time
from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

import numpy as np

from qanat.engine.core.budget import Budget
from qanat.engine.core.study import CheckedT, Study
from qanat.engine.optimise.published.dto import DtoParameters
from qanat.engine.optimise.published.parameters import parameters_from
from qanat.engine.report.blocks import Section
from qanat.engine.report.charts import cost_history
from qanat.engine.report.outcome import Outcome
from qanat.engine.spec.text import tr
from qanat.engine.studies.pipes import saving
from qanat.engine.studies.pipes.check.design import CheckedDesign, DesignChecker, with_size_rules
from qanat.engine.studies.pipes.earlier import earlier_design
from qanat.engine.studies.pipes.hydrant_map import add_fire_flows
from qanat.engine.studies.pipes.outcome import design_outcome, failure, nearest_verdict
from qanat.engine.studies.pipes.pump_duty import with_pump_duties
from qanat.engine.studies.pipes.pumping import add_pumping
from qanat.engine.studies.pipes.read.inputs import SizingInputs, read_inputs
from qanat.engine.studies.pipes.rules_report import add_cost_of_rules
from qanat.engine.studies.pipes.search.critical import critical_cases, steady_problem
from qanat.engine.studies.pipes.search.fitting import fitted, or_earlier
from qanat.engine.studies.pipes.search.stages import Stages
from qanat.engine.studies.pipes.search.tried import TriedDesigns
from qanat.engine.studies.pipes.settings import PipeCheckSettings, PipeDesignSettings, SizeSettings
from qanat.engine.systems.water.problem import Choices, Design, SizingProblem

PipeSettingsT = TypeVar("PipeSettingsT", bound=PipeCheckSettings)


class PipeStudy(Study[PipeSettingsT, SizingInputs, Choices, CheckedT]):
    """What sizing, checking and the trade-off share."""

    _last_checker: DesignChecker | None = None

    def read(self) -> SizingInputs:
        started = time.perf_counter()
        inputs = read_inputs(self.settings, self.run)
        self.reading_seconds = time.perf_counter() - started
        self.earlier = earlier_design(inputs)
        self.earlier_seconds = time.perf_counter() - started - self.reading_seconds
        if isinstance(self.settings, PipeDesignSettings):
            inputs = with_pump_duties(inputs, self.earlier, self.run)
        # The checks of the earlier diameters and of the answer are all that a time limit leaves out.
        self.reading_seconds = time.perf_counter() - started - self.earlier_seconds
        return inputs

    def compare(self, outcome: Outcome, answer: CheckedDesign) -> CheckedDesign | None:
        """Adds the energy and the changes against the earlier diameters. Gives their design, if it is priced."""
        add_pumping(outcome, answer, self.earlier, self.run)
        return saving.add_changes(outcome, answer, self.earlier)

    def checked_design(self, inputs: SizingInputs, choices: Choices) -> CheckedDesign:
        """By EPANET models that no search has used."""
        self._last_checker = self._last_checker or self.enter_context(DesignChecker(inputs))
        return self._last_checker.answer(choices)


class CheckPipes(PipeStudy[PipeCheckSettings, CheckedDesign]):
    def search(self, problem: SizingInputs, budget: Budget) -> list[Choices]:
        return [np.zeros(len(problem.decisions), dtype=np.int64)]

    def check(self, problem: SizingInputs, candidate: Choices) -> CheckedDesign:
        return with_size_rules(self.checked_design(problem, candidate))

    def present(self, problem: SizingInputs, checked: Sequence[CheckedDesign]) -> Outcome:
        (answer,) = checked
        if answer.feasible:
            statement = tr("The network meets the limits, as checked by EPANET.")
        else:
            statement = f"{tr('The network does not meet the limits.')} {failure(answer)}"
        outcome = design_outcome(answer, statement, self.run)
        add_fire_flows(outcome, answer, self.run)
        self.compare(outcome, answer)
        return outcome


class SizePipes(PipeStudy[SizeSettings, CheckedDesign]):
    def search(self, problem: SizingInputs, budget: Budget) -> list[Choices]:
        with DesignChecker(problem) as design_checker:
            if problem.decisions and (problem.period or problem.energy_worth):
                self._found = self._search_in_stages(design_checker, budget)
            else:
                steady = steady_problem(design_checker, design_checker.problem, self.run)
                found = _search(steady, problem, self.settings, budget)
                self._found = or_earlier(design_checker, found, holds=bool(found.history))
        self._seconds = budget.seconds
        return [self._found.choices]

    def _search_in_stages(self, design_checker: DesignChecker, budget: Budget) -> Design:
        from qanat.engine.studies.pipes.search.warm_up import warm_up

        warm_up()
        stages = Stages(budget, self.reading_seconds, self.earlier_seconds)
        tried = TriedDesigns(design_checker, stages)
        steady, main = critical_cases(tried, self.earlier), stages.main_budget()
        found = _search(steady, design_checker.inputs, self.settings, main) if steady and main.allows_round() else None
        choices = fitted(tried, steady, found.choices if found and main.rounds else None)
        stages.record()
        # The steady search sees only some hours and no energy, so its proof does not carry over.
        return replace(found, choices=choices, proven=False) if found else Design(choices)

    def check(self, problem: SizingInputs, candidate: Choices) -> CheckedDesign:
        return self.checked_design(problem, candidate)

    def present(self, problem: SizingInputs, checked: Sequence[CheckedDesign]) -> Outcome:
        (answer,) = checked
        proven = self._found.proven and answer.feasible
        outcome = design_outcome(answer, _statement(answer, proven), self.run)
        self.compare(outcome, answer)
        least_cost = self._found.history[-1][1] if self._found.history else None
        add_cost_of_rules(outcome, problem, least_cost, self._found.cost_without_rules)
        if len(self._found.history) > 1 and not (problem.period or problem.energy_worth):
            history = Section(tr("Search"), [cost_history(self._found.history, self._seconds)])
            outcome.report = replace(outcome.report, sections=[*outcome.report.sections, history])
        outcome.summary |= {"optimal": proven, "method": self.settings.method}
        return outcome


def _statement(answer: CheckedDesign, proven: bool) -> str:
    if not answer.feasible:
        return nearest_verdict(answer)
    if proven:
        return tr("This design meets the limits, as checked by EPANET. It is optimal: no cheaper one does.")
    return tr("This design meets the limits, as checked by EPANET. It is the cheapest that the search found.")


def _search(problem: SizingProblem, inputs: SizingInputs, settings: SizeSettings, budget: Budget) -> Design:
    if not problem.decisions:
        budget.run.warn(tr("Every pipe is marked as existing, so there is nothing to size."))
        return Design(np.zeros(0, dtype=np.int64))
    # Imported here because loading the compiler takes a second that a check need not wait.
    from qanat.engine.studies.pipes.search import ga_dto, unruled

    if settings.method == "auto":
        return unruled.search_with_and_without(problem, inputs.loading, budget)
    given = {"threshold": settings.threshold, "stages": settings.stages, "population": settings.population}
    return ga_dto.search(problem, budget, parameters_from(DtoParameters, settings.method_parameters, **given))
