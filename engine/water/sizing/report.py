"""The report on a checked design."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from qanat.engine.data.result import ResultLayer
from qanat.engine.report.blocks import Chart, Report, Section, Table, figure, money
from qanat.engine.report.charts import ACCENT, chart, new_axes
from qanat.engine.report.maps import map_chart
from qanat.engine.spec.fields import COST, DIAMETER, LENGTH
from qanat.engine.spec.style import FAILS
from qanat.engine.spec.text import tr
from qanat.engine.water.check import Limit, Reading
from qanat.engine.water.sizing.answer import Answer
from qanat.engine.water.sizing.fields import PRESSURE


def design_report(
    answer: Answer, verdict: str, layers: Sequence[ResultLayer], currency: str | None, more: Sequence[Section] = ()
) -> Report:
    priced = np.isfinite(answer.cost).any()
    built = sum(pipe.length for pipe, diameter in zip(answer.problem.network.pipes, answer.diameter) if diameter > 0)
    facts = [
        *([(tr("Cost"), money(answer.total_cost, currency))] if priced else []),
        (tr("Lowest pressure"), figure(answer.lowest_pressure, 2, "m")),
        (tr("Highest pressure"), figure(answer.pressure.max(initial=-np.inf), 2, "m")),
        (tr("Highest velocity"), figure(answer.speed.max(), 2, "m/s")),
        (tr("Length of pipe"), figure(built, 0, "m")),
    ]
    breaches = sorted(answer.verdict.breaches, key=lambda breach: -breach.excess)
    sections = [
        Section(tr("Limits broken"), [_readings(answer, breaches, tr("Missed by"), 1)] if breaches else []),
        Section(tr("Map"), map_chart(layers, tr("Pipes by inner diameter, and junctions by their lowest pressure."))),
        Section(tr("Pressures"), [_pressure_chart(answer)]),
        Section(tr("Bill of quantities"), [_quantities(answer)] if priced else []),
        Section(tr("Closest to each limit"), [_readings(answer, answer.verdict.nearest, tr("Margin"), -1)]),
        *more,
    ]
    return Report(verdict, answer.verdict.feasible, facts, sections)


def failure(answer: Answer) -> str:
    """The worst thing wrong with a design that does not hold."""
    if not answer.verdict.converged:
        return tr("EPANET found no steady flow for it. Check the pumps, the valves and the closed pipes.")
    worst = max(answer.verdict.breaches, key=lambda breach: (breach.limit is Limit.MIN_PRESSURE, breach.excess))
    return tr(
        "Limits broken: {count}. The worst is at {place}, where “{limit}” is missed by {amount}.",
        count=len(answer.verdict.breaches),
        place=place(answer, worst),
        limit=tr(worst.limit.value),
        amount=figure(worst.excess, 3, _unit(worst.limit)),
    )


def place(answer: Answer, reading: Reading) -> str:
    network = answer.problem.network
    if reading.limit.at_junctions:
        return tr("junction {id}", id=network.junctions[reading.index].id)
    return tr("pipe {id}", id=network.pipes[reading.index].id)


def _unit(limit: Limit) -> str:
    return "m/s" if limit in (Limit.MIN_VELOCITY, Limit.MAX_VELOCITY) else "m"


def _readings(answer: Answer, readings: Sequence[Reading], last_column: str, sign: int) -> Table:
    rows = [
        (
            f"{tr(reading.limit.value)} ({tr(_unit(reading.limit))})",
            place(answer, reading),
            answer.problem.cases[reading.case].name,
            reading.value,
            reading.bound,
            sign * reading.excess,
        )
        for reading in readings
    ]
    header = (tr("Limit"), tr("Where"), tr("Loading case"), tr("Value"), tr("Allowed"), last_column)
    return Table(header, rows, (0, 0, 0, 3, 3, 3))


def _quantities(answer: Answer) -> Table:
    items: dict[tuple[float, str], list[int]] = defaultdict(list)
    for row in np.flatnonzero(np.isfinite(answer.cost) & (answer.diameter > 0)):
        items[answer.diameter[row], answer.size_names[row]].append(int(row))
    rows = []
    for (diameter, name), pipes in sorted(items.items()):
        length, cost = sum(answer.problem.network.pipes[row].length for row in pipes), answer.cost[pipes].sum()
        rows.append((name, diameter * 1000, len(pipes), float(length), cost / length, cost))
    header = (tr("Size"), DIAMETER.title, tr("Pipes"), LENGTH.title, tr("Unit price"), COST.title)
    total = (tr("Total"), "", sum(row[2] for row in rows), sum(row[3] for row in rows), "", answer.total_cost)
    return Table(header, rows, (0, 1, 0, 1, 2, 0), total)


def _pressure_chart(answer: Answer) -> Chart:
    order = np.argsort(answer.pressure)
    least = answer.problem.cases[0].min_pressure[order]
    axes = new_axes(tr("Junctions, from the lowest pressure to the highest"), PRESSURE.title, (8.0, 2.6))
    rank = np.arange(1, len(order) + 1)
    axes.plot(
        rank,
        answer.pressure[order],
        color=ACCENT,
        marker="o" if len(order) < 80 else "",
        markersize=3,
        label=tr("Pressure"),
    )
    axes.step(
        rank,
        np.where(np.isfinite(least), least, np.nan),
        "--",
        where="mid",
        color=FAILS,
        linewidth=1,
        label=tr("Least pressure"),
    )
    axes.xaxis.get_major_locator().set_params(integer=True)
    axes.legend(loc="upper left")
    return chart(axes.figure)
