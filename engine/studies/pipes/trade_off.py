"""Trading cost against a benefit: read, search, check every point, and show the compromise."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain

import numpy as np

from qanat.engine.core.budget import Budget
from qanat.engine.core.run import Run
from qanat.engine.core.wording import figure, money
from qanat.engine.data.result import ResultLayer
from qanat.engine.report.bargain import Bargain, Objective, digits
from qanat.engine.report.blocks import Report, Section, Table
from qanat.engine.report.outcome import Outcome
from qanat.engine.spec.faults import refuse
from qanat.engine.spec.fields import COST, DIAMETER, ID, LOWEST_PRESSURE, POINT
from qanat.engine.spec.fronts import BENEFIT, DESIGNS, FRONT, LIFE_COST
from qanat.engine.spec.text import tr
from qanat.engine.studies.pipes.check.design import CheckedDesign, DesignChecker
from qanat.engine.studies.pipes.fields import DAILY_ENERGY, HIGHEST_VELOCITY, SAVING
from qanat.engine.studies.pipes.layers import pipe_layer
from qanat.engine.studies.pipes.outcome import design_outcome, nearest_verdict
from qanat.engine.studies.pipes.read.cases import FireCase
from qanat.engine.studies.pipes.read.inputs import SizingInputs
from qanat.engine.studies.pipes.rules_report import add_cost_of_rules
from qanat.engine.studies.pipes.search.critical import critical_cases, steady_problem
from qanat.engine.studies.pipes.search.fitting import fitted, or_earlier
from qanat.engine.studies.pipes.search.front import search
from qanat.engine.studies.pipes.search.front.archive import Archive
from qanat.engine.studies.pipes.search.front.benefit import Benefit
from qanat.engine.studies.pipes.search.front.points import (
    FrontPoint,
    checked_candidates,
    front_candidates,
    front_of,
    usual_count,
)
from qanat.engine.studies.pipes.search.front.warm_up import warm_up as load_walk
from qanat.engine.studies.pipes.search.stages import Stages
from qanat.engine.studies.pipes.search.tried import TriedDesigns
from qanat.engine.studies.pipes.search.unruled import cost_without_rules
from qanat.engine.studies.pipes.search.warm_up import warm_up as load_search
from qanat.engine.studies.pipes.study import PipeStudy
from qanat.engine.studies.pipes.trade_off_settings import BENEFITS, TradeOffSettings
from qanat.engine.systems.water.fields import PIPES
from qanat.engine.systems.water.problem import Choices, Design, SizingProblem

_EVEN = 0.5  # the weight of the compromise that is shown
_CHECKS_OF_A_FRONT = 600  # over a period: of the cheapest design, and of each other one twice
_LISTED = 25  # designs in the report; the table in result.gpkg has them all


class TradeOff(PipeStudy[TradeOffSettings, FrontPoint | None]):
    """The cheapest design comes first among the candidates, even where it fails."""

    _costs_of_rules: tuple[float | None, float | None] = (None, None)  # the least with them, and without

    def read(self) -> SizingInputs:
        inputs = super().read()
        if not inputs.decisions:
            problem = tr("Every pipe is marked as existing, so there is nothing to size.")
            raise refuse(problem, tr("Mark some as new, or choose ways to reinforce them."), "pipes")
        return inputs

    def search(self, problem: SizingInputs, budget: Budget) -> list[Choices]:
        settings, self._loading = self.settings, problem.loading
        with DesignChecker(problem) as design_checker:
            self._benefit = _benefit(design_checker, settings, self.run)
            archive = Archive(len(problem.decisions), settings.max_cost or np.inf)
            load_search()
            load_walk()
            tried = TriedDesigns(design_checker, Stages(budget, self.reading_seconds, self.earlier_seconds))
            search_front = self._over_period if problem.period or problem.energy_worth else self._at_one_instant
            self._cheapest, others = search_front(tried, archive)
            tried.stages.record()
            return [self._cheapest, *others]

    def _at_one_instant(self, tried: TriedDesigns, archive: Archive) -> tuple[Choices, list[Choices]]:
        design_checker, stages = tried.design_checker, tried.stages
        self._count = self.settings.points or usual_count(tried.timed(design_checker.largest))
        steady = steady_problem(design_checker, design_checker.problem, self.run)
        found = self._fill(archive, steady, stages.main_budget(self._count, 0.0))
        cheapest = or_earlier(design_checker, Design(found), holds=len(archive) > 0).choices
        return cheapest, front_candidates(stages, archive, self._count)

    def _over_period(self, tried: TriedDesigns, archive: Archive) -> tuple[Choices, list[Choices]]:
        steady, budget = critical_cases(tried, self.earlier), tried.stages.main_budget(_CHECKS_OF_A_FRONT)
        found = self._fill(archive, steady, budget) if steady and budget.allows_round() else None
        cheapest = fitted(tried, steady, found if budget.rounds else None, last=False)
        self._count = self.settings.points or (usual_count(tried.best) if tried.best else 2)
        return cheapest, checked_candidates(tried, archive, self._count) if budget.rounds else []

    def _fill(self, archive: Archive, problem: SizingProblem, budget: Budget) -> Choices:
        if self.settings.method != "auto":
            return search.genetic(problem, self._benefit, budget, archive, self.settings.population)
        without = cost_without_rules(problem, self._loading, budget)
        found = search.automatic(problem, self._benefit, budget, archive)
        self._costs_of_rules = (problem.cost(found) if len(archive) else None, without)
        return found

    def check(self, problem: SizingInputs, candidate: Choices) -> FrontPoint | None:
        answer = self.checked_design(problem, candidate)
        return FrontPoint.of(answer, self._benefit) if answer.feasible else None

    def present(self, problem: SizingInputs, checked: Sequence[FrontPoint | None]) -> Outcome:
        settings, ceiling = self.settings, self.settings.max_cost or np.inf
        if points := front_of([point for point in checked if point], ceiling, self._count):
            outcome = _front_outcome(self, problem, points)
            if points[0].cost > ceiling:
                self.run.warn(tr("Even the cheapest design found costs more than the greatest cost."))
        else:
            nearest = self.checked_design(problem, self._cheapest)
            outcome = design_outcome(nearest, nearest_verdict(nearest), self.run)
            outcome.summary["front"] = []
        add_cost_of_rules(outcome, problem, *self._costs_of_rules)
        outcome.summary |= {"method": settings.method, "measure": settings.benefit}
        return outcome


def _benefit(design_checker: DesignChecker, settings: TradeOffSettings, run: Run) -> Benefit:
    cases = [case for case in design_checker.problem.cases if not isinstance(case, FireCase)]
    if len(cases) < len(design_checker.problem.cases):
        run.assume(tr("Every design must hold in each fire, but the fires do not count towards the benefit."))
    if settings.night_factor == 0 and len(cases) > 1 and not cases[-1].demand.any():
        cases.pop()
    served = np.array([junction.demands != [] for junction in design_checker.problem.network.junctions]) | (
        cases[0].demand > 0
    )
    if not served.any():
        raise refuse(tr("No junction has a demand, so no design has a benefit."), tr("Fill it in."), "junctions")
    if settings.benefit == "pressure" and not any((case.min_pressure[served] > 0).any() for case in cases):
        problem = tr("The pressure benefit needs a least pressure above zero.")
        raise refuse(problem, tr("Enter one, or choose resilience as the benefit."))
    return Benefit(settings.benefit, len(cases), settings.exponent)


def _front_outcome(study: TradeOff, inputs: SizingInputs, points: list[FrontPoint]) -> Outcome:
    settings, run, paid = study.settings, study.run, LIFE_COST if inputs.energy_worth else COST
    cost = Objective(paid.name, paid.title, np.array([point.life_cost for point in points]))
    label = tr(BENEFITS[settings.benefit])
    benefit = Objective(BENEFIT.name, label, np.array([point.benefit for point in points]), maximised=True)
    bargain = Bargain(cost, benefit, cost_and_benefit=not run.first_release)
    shown = bargain.row(_EVEN)
    answer = study.checked_design(inputs, points[shown].choices)
    verdict = tr(
        "Designs on the front: {count}. Each meets the limits, as checked by EPANET. "
        "The one shown here is point {point}, the compromise for equal weights.",
        count=len(points),
        point=shown,
    )
    outcome = design_outcome(answer, verdict, run)
    # The pipes include every twin that some point builds, in a style that suits every point.
    diameters = np.array([point.pipes[DIAMETER] for point in points])
    rows = np.union1d(np.flatnonzero(diameters.any(axis=0)), answer.shown).tolist()
    outcome.layers[-1] = pipe_layer(answer, rows, np.unique(diameters[:, rows]))
    front = _front_table(points, study.compare(outcome, answer), settings)
    outcome.layers += [front, _designs_table(answer, points, rows)]
    outcome.report = _report(outcome.report, bargain, shown, front, settings.currency)
    view = {"x": paid.name, "y": BENEFIT.name, "x_label": paid.title, "y_label": label}
    outcome.summary |= {
        POINT.name: shown,
        BENEFIT.name: benefit.values[shown],
        "least_cost": cost.values[0],
        "points": len(points),
        "front": front.table.to_dict("records"),
        "front_view": view | {"layer": PIPES.name, "key": ID.name, "table": DESIGNS.name, "join": "update"},
    }
    return outcome


def _report(design: Report, bargain: Bargain, shown: int, front: ResultLayer, currency: str | None) -> Report:
    cost, benefit = bargain.first, bargain.second
    facts = [
        design.facts[0],
        (benefit.label, figure(benefit.values[shown], 4)),
        *design.facts[1:3],
        *(fact for fact in design.facts if fact[0] in (tr("Pumping energy"), tr("Pumping energy before"))),
        (tr("Cheapest design"), money(cost.values[0], currency)),
        (tr("Dearest design"), money(cost.values[-1], currency)),
    ]
    some = np.unique(np.linspace(0, len(cost.values) - 1, _LISTED).round().astype(int))
    rows = list(front.table.iloc[some].itertuples(index=False))
    listing = Table([field.title for field in front.fields], rows, (0, digits(cost), 4, 2, 2, *[digits(cost)] * 3))
    sections = [
        Section(tr("Front"), [bargain.chart(shown, _EVEN)]),
        Section(tr("Compromise for each weight"), [bargain.table(range(len(cost.values)))]),
        *design.sections,
        Section(tr("Designs along the front"), [listing]),
    ]
    return replace(design, facts=facts, sections=sections)


def _front_table(points: list[FrontPoint], earlier: CheckedDesign | None, settings: TradeOffSettings) -> ResultLayer:
    values = {
        POINT: range(len(points)),
        COST: [point.cost for point in points],
        replace(BENEFIT, label=BENEFITS[settings.benefit]): [point.benefit for point in points],
        LOWEST_PRESSURE: [point.lowest_pressure for point in points],
        HIGHEST_VELOCITY: [point.highest_velocity for point in points],
    }
    if any(point.daily_kwh for point in points):
        values[DAILY_ENERGY] = [point.daily_kwh for point in points]
    if any(point.life_cost != point.cost for point in points):
        values[LIFE_COST] = [point.life_cost for point in points]
    if earlier:
        values[SAVING] = [earlier.total_cost - point.cost for point in points]
    return ResultLayer.new(FRONT, values)


def _designs_table(answer: CheckedDesign, points: list[FrontPoint], rows: list[int]) -> ResultLayer:
    ids = answer.inputs.data.layers["pipes"].ids
    values = {POINT: np.repeat(range(len(points)), len(rows)), ID: [ids[row] for row in rows] * len(points)}
    for field in points[0].pipes:
        values[field] = list(chain.from_iterable((point.pipes[field][row] for row in rows) for point in points))
    return ResultLayer.new(DESIGNS, values)
