"""Sizing and checking a water network: read, model, search, verify, write."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from qanat.engine.data.reader import Reader
from qanat.engine.outcome import Outcome
from qanat.engine.report.blocks import Section, listed
from qanat.engine.report.charts import cost_history
from qanat.engine.run import Budget, Run
from qanat.engine.spec.text import tr
from qanat.engine.spec.tool import MODEL_FILE
from qanat.engine.water.inp.write import inp_text
from qanat.engine.water.layers.read import read_water
from qanat.engine.water.problem import Design, Problem
from qanat.engine.water.sizing import build
from qanat.engine.water.sizing.answer import Answer
from qanat.engine.water.sizing.catalogue import read_catalogue
from qanat.engine.water.sizing.layers import result_layers
from qanat.engine.water.sizing.report import design_report, failure
from qanat.engine.water.sizing.settings import CheckSettings, SizeSettings


def size_pipes(settings: SizeSettings, run: Run) -> Outcome:
    data = read_water(settings, run, sizing=True)
    catalogue = read_catalogue(Reader(settings, run, data.frame), data.network.options.headloss)
    problem = Problem(data.network, build.decisions(data, catalogue), (build.design_case(data, settings, run),))
    run.raise_faults()

    budget = Budget(settings, run)
    design = _search(problem, settings, budget)
    search = budget.spent()

    answer = Answer.checked(data, problem, design.choices, catalogue)
    if not answer.verdict.feasible:
        verdict = tr("No design was found that meets the limits. This is the nearest; do not build it.")
        verdict += " " + failure(answer)
    elif design.proven:
        verdict = tr("This design meets every limit, as checked by EPANET. It is optimal: no cheaper one does.")
    else:
        verdict = tr("This design meets every limit, as checked by EPANET. It is the cheapest that the search found.")
    history = [cost_history(design.history, search.seconds)] if len(design.history) > 1 else []
    outcome = _outcome(answer, verdict, settings, run, [Section(tr("Search"), history)])
    outcome.search = search
    outcome.summary |= {
        "cost": answer.total_cost,
        "optimal": design.proven and outcome.feasible,
        "method": settings.method,
    }
    return outcome


def check_pipes(settings: CheckSettings, run: Run) -> Outcome:
    data = read_water(settings, run)
    headloss = data.network.options.headloss
    catalogue = read_catalogue(Reader(settings, run, data.frame), headloss) if settings.catalogue else None
    case = build.design_case(data, settings, run)
    run.raise_faults()
    problem = Problem(data.network, build.given_sizes(data, catalogue, run) if catalogue else (), (case,))

    answer = Answer.checked(data, problem, np.zeros(len(problem.decisions), dtype=np.int64), catalogue)
    if answer.verdict.feasible:
        verdict = tr("The network meets every limit, as checked by EPANET.")
    else:
        verdict = tr("The network does not meet the limits.") + " " + failure(answer)
    outcome = _outcome(answer, verdict, settings, run)
    if catalogue:
        outcome.summary["cost"] = answer.total_cost
    return outcome


def _search(problem: Problem, settings: SizeSettings, budget: Budget) -> Design:
    if not problem.decisions:
        budget.run.warn(tr("Every pipe is marked as existing, so there is nothing to size."))
        return Design(np.zeros(0, dtype=np.int64))
    # Imported here because loading the compiler takes a second that a check need not wait.
    from qanat.engine.water.design import auto, ga_dto

    if settings.method == "auto":
        return auto.search(problem, budget)
    return ga_dto.search(
        problem, budget, threshold=settings.threshold, stages=settings.stages, population=settings.population
    )


def _outcome(answer: Answer, verdict: str, settings: CheckSettings, run: Run, more: Sequence[Section] = ()) -> Outcome:
    network = answer.problem.network
    slow = [
        network.pipes[row].id for row in np.flatnonzero((answer.speed < settings.min_velocity) & (answer.diameter > 0))
    ]
    if slow and not settings.enforce_min_velocity:
        run.warn(
            tr(
                "Water moves slower than {limit:g} m/s in these pipes: {ids}.",
                limit=settings.min_velocity,
                ids=listed(slow),
            )
        )
    layers = result_layers(answer)
    breaches = [
        {
            "limit": breach.limit.name.lower(),
            "id": (network.junctions if breach.limit.at_junctions else network.pipes)[breach.index].id,
            "case": answer.problem.cases[breach.case].name,
            "value": breach.value,
            "allowed": breach.bound,
            "missed_by": breach.excess,
        }
        for breach in answer.verdict.breaches
    ]
    return Outcome(
        answer.verdict.feasible,
        design_report(answer, verdict, layers, settings.currency, more),
        layers,
        {"lowest_pressure_m": answer.lowest_pressure, "breaches": breaches},
        {MODEL_FILE.filename: inp_text(answer.network())},
    )
