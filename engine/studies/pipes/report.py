"""The report on a checked design."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from qanat.engine.core.arrays import Floats
from qanat.engine.core.wording import figure, money
from qanat.engine.data.result import ResultLayer
from qanat.engine.report.blocks import Block, Chart, Section, Table
from qanat.engine.report.charts import ACCENT, SECOND, chart, new_axes
from qanat.engine.report.maps import map_chart
from qanat.engine.spec.fields import COST, DIAMETER, LENGTH, VELOCITY
from qanat.engine.spec.style import FAILS, INK, NEUTRAL
from qanat.engine.spec.text import tr
from qanat.engine.spec.units import HOUR
from qanat.engine.studies.pipes import fields
from qanat.engine.studies.pipes.check.design import CheckedDesign
from qanat.engine.studies.pipes.check.period import PeriodResults
from qanat.engine.studies.pipes.quantities import pipe_lots
from qanat.engine.studies.pipes.read.cases import FireCase

_MOST_TANKS = 10


def facts(answer: CheckedDesign) -> list[tuple[str, str]]:
    pipes = answer.inputs.data.network.pipes
    built = sum(pipe.length for pipe, diameter in zip(pipes, answer.diameter) if diameter > 0)
    found = [
        (tr("Lowest pressure"), figure(answer.lowest_pressure(), 2, "m")),
        (tr("Highest pressure"), figure(answer.pressures().max(initial=-np.inf), 2, "m")),
        (tr("Highest velocity"), figure(answer.speed().max(), 2, "m/s")),
        (tr("Length of pipe"), figure(built, 0, "m")),
    ]
    if answer.results(fires=True):
        found.insert(1, (tr("Lowest pressure in a fire"), figure(answer.lowest_pressure(fires=True), 2, "m")))
    priced = [(tr("Cost"), money(answer.total_cost, answer.inputs.settings.currency))] if answer.inputs.pricer else []
    return priced + found


def sections(answer: CheckedDesign, layers: Sequence[ResultLayer]) -> list[Section]:
    return [
        Section(tr("Map"), map_chart(layers, tr("Pipes by inner diameter, and junctions by their lowest pressure."))),
        Section(tr("Pressures"), [_pressure_chart(answer)]),
        Section(tr("Over the period"), _period_charts(answer, answer.over_time) if answer.over_time else []),
        Section(tr("Bill of quantities"), [_quantities(answer)] if np.isfinite(answer.cost).any() else []),
        Section(tr("Loading cases"), [_cases(answer)] if len(answer.cases) > 1 else []),
        Section(tr("Balance of water"), [_balance_table(answer)]),
    ]


def case_figures(answer: CheckedDesign) -> list[dict[str, object]]:
    broken, pipes = Counter(breach.case for breach in answer.verdict.breaches), len(answer.works)
    return [
        {
            "name": case.name,
            "demand_lps": case.demand.clip(0).sum() * 1000,
            "lowest_pressure_m": result.pressure[: len(case.demand)][np.isfinite(case.min_pressure)].min(
                initial=np.inf
            ),
            "highest_pressure_m": result.pressure[: len(case.demand)].max(initial=-np.inf),
            "highest_velocity_ms": result.velocity[:pipes].max(),
            "breaches": broken[number],
        }
        for number, (case, result) in enumerate(zip(answer.cases, answer.verdict.results))
    ]


def balance(answer: CheckedDesign) -> dict[str, float]:
    """In m3 over a period, and else in L/s in the first case."""
    if over_time := answer.over_time:
        return {"supplied_m3": over_time.supplied, "drawn_m3": over_time.drawn, "stored_m3": over_time.stored}
    network, outflow = answer.inputs.data.network, answer.verdict.results[0].outflow * 1000
    drawn, supplied, stored = map(
        np.sum, np.split(outflow, np.cumsum([len(network.junctions), len(network.reservoirs)]))
    )
    return {"supplied_lps": -supplied, "drawn_lps": drawn, "stored_lps": stored}


def _balance_table(answer: CheckedDesign) -> Table:
    unit = tr("m3" if answer.over_time else "L/s")
    labels = (tr("From the reservoirs"), tr("Drawn at the junctions"), tr("Into the tanks"))
    return Table([f"{label} ({unit})" for label in labels], [tuple(balance(answer).values())], (1, 1, 1))


def _cases(answer: CheckedDesign) -> Table:
    header = (
        tr("Loading case"),
        f"{tr('Demand')} ({tr('L/s')})",
        f"{tr('Lowest pressure')} ({tr('m')})",
        f"{tr('Highest pressure')} ({tr('m')})",
        f"{tr('Highest velocity')} ({tr(VELOCITY.unit)})",
        tr("Limits broken"),
    )
    return Table(header, [tuple(case.values()) for case in case_figures(answer)], (0, 1, 2, 2, 2, 0))


def _quantities(answer: CheckedDesign) -> Table:
    rows = []
    for action, diameter, name, count, length, cost in pipe_lots(answer):
        label = tr(fields.ACTIONS[action])
        item = name if action == "new" else tr("{work}: {size}", work=label, size=name) if name else label
        rows.append((item, diameter * 1000, count, float(length), cost / length, cost))
    header = (tr("Size"), DIAMETER.title, tr("Pipes"), LENGTH.title, tr("Unit price"), COST.title)
    total = (tr("Total"), "", sum(row[2] for row in rows), sum(row[3] for row in rows), "", answer.total_cost)
    return Table(header, rows, (0, 1, 0, 1, 2, 0), total)


def _pressure_chart(answer: CheckedDesign) -> Chart:
    pressures = answer.pressures()
    order = np.argsort(pressures.min(axis=0))
    rank = np.arange(1, len(order) + 1)
    axes = new_axes(tr("Junctions, from the lowest pressure to the highest"), fields.PRESSURE.title, (8.0, 2.9))
    dots = {
        "linestyle": "",
        "marker": "o",
        "markersize": 3 if len(order) < 80 else 1.5,
        "rasterized": len(order) > 2000,
    }
    if len(pressures) > 1:
        axes.plot(rank, pressures.max(axis=0)[order], color=NEUTRAL, label=tr("Highest pressure"), **dots)
    if answer.results(fires=True):
        in_fire = answer.pressures(fires=True).min(axis=0)[order]
        axes.plot(rank, in_fire, color=SECOND, label=tr("Lowest pressure in a fire"), **dots)
    label = tr("Lowest pressure") if len(pressures) > 1 else tr("Pressure")
    axes.plot(rank, pressures.min(axis=0)[order], color=ACCENT, label=label, **dots)
    limit = dots | {"marker": "_", "markersize": min(max(450 / max(len(order), 1), 2), 30)}
    for name, colour, bounds in _pressure_limits(answer):
        if np.isfinite(bounds).any():
            axes.plot(rank, np.where(np.isfinite(bounds), bounds, np.nan)[order], color=colour, label=name, **limit)
    axes.xaxis.get_major_locator().set_params(integer=True)
    axes.figure.legend(loc="outside upper center", ncols=3, markerscale=1 if len(order) < 80 else 3)
    return chart(axes.figure)


def _pressure_limits(answer: CheckedDesign) -> list[tuple[str, str, Floats]]:
    """By junction, the limit that each row of dots must keep: that of the case in which its pressure is lowest."""
    count, found = len(answer.cases[0].demand), []
    for fires, name, colour in ((False, tr("Least pressure"), FAILS), (True, tr("Least pressure in a fire"), SECOND)):
        if cases := [case for case in answer.cases if isinstance(case, FireCase) == fires]:
            lowest = np.argmin([result.pressure[:count] for result in answer.results(fires=fires)], axis=0)
            found.append((name, colour, np.array([case.min_pressure for case in cases])[lowest, np.arange(count)]))
    greatest = np.where(answer.inputs.loading.unbounded, np.inf, answer.cases[0].max_pressure)
    return [*found, (tr("Greatest pressure"), INK, greatest)]


def _period_charts(answer: CheckedDesign, over_time: PeriodResults) -> list[Block]:
    hours = over_time.times / HOUR
    axes = new_axes(tr("Hours from the start"), tr("Smallest pressure margin (m)"), (8.0, 2.3))
    axes.step(hours, over_time.margins.clip(-50), where="post", color=ACCENT)
    axes.axhline(0, color=FAILS, linestyle="--", linewidth=1)
    charts: list[Block] = [chart(axes.figure)]
    if tanks := answer.inputs.data.network.tanks:
        axes = new_axes(tr("Hours from the start"), tr("Depth in tanks (m)"), (8.0, 2.3))
        lines = axes.plot(hours, over_time.tank_levels, linewidth=1.2)
        if len(tanks) <= _MOST_TANKS:
            for tank, line in zip(tanks, lines):
                axes.hlines([tank.min_level, tank.max_level], 0, hours[-1], line.get_color(), ":", linewidth=0.8)
            axes.figure.legend(lines, [tank.id for tank in tanks], loc="outside right center")
        dotted = tr("Dotted lines are each tank's least and greatest depth.") if len(tanks) <= _MOST_TANKS else ""
        charts.append(chart(axes.figure, dotted))
    return charts
