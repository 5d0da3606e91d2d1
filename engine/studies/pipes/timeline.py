"""A period's pressures and flows, as layers for QGIS's time slider."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from datetime import date, datetime, time, timedelta
from typing import Any

import numpy as np

from qanat.engine.core.run import Run
from qanat.engine.data.result import ResultLayer
from qanat.engine.spec.fields import END_TIME, FLOW, ID, START_TIME, VELOCITY, Field, Schema
from qanat.engine.spec.style import BLUES, FAILS, PRESSURES, Rule, Style, Symbol, range_rules
from qanat.engine.spec.text import tr
from qanat.engine.spec.units import HOUR
from qanat.engine.studies.pipes import fields
from qanat.engine.studies.pipes.check.design import CheckedDesign
from qanat.engine.studies.pipes.check.steady import TOLERANCE
from qanat.engine.systems.water.attach import node_points, pipe_lines
from qanat.engine.systems.water.epanet.period import PeriodModel
from qanat.engine.systems.water.epanet.steady import Hydraulics
from qanat.engine.systems.water.network import Network

_MOST_FEATURES = 30_000  # in a layer, unless that leaves too few frames
_FEWEST_FRAMES = 8


def timeline_layers(answer: CheckedDesign, run: Run) -> list[ResultLayer]:
    """None for a network that was checked at one instant."""
    period, data = answer.inputs.period, answer.inputs.data
    if period is None or data.layers["pipes"].shapes is None:
        return []
    interval = _interval(period, run)
    frames, junctions, built = _frames(answer, period, interval), len(period.junctions), np.flatnonzero(answer.diameter)
    first = datetime.combine(date.today(), time()) + timedelta(seconds=period.options.start_clock)
    moments = np.datetime64(first) + np.arange(len(frames) + 1) * np.timedelta64(interval, "s")

    def layer(schema: Schema, ids: Sequence[str], shapes: Any, values: dict[Field, Any], style: Style) -> ResultLayer:
        times = {START_TIME: moments[:-1].repeat(len(ids)), END_TIME: moments[1:].repeat(len(ids))}
        style = replace(style, time_fields=(START_TIME.name, END_TIME.name), shown=False)
        columns = {ID: list(ids) * len(frames), **values, **times}
        return ResultLayer.new(schema, columns, style, np.tile(shapes, len(frames)), data.frame)

    pressure = np.array([frame.pressure[:junctions] for frame in frames])
    shortfall = np.maximum(answer.cases[0].min_pressure - pressure, 0).ravel()
    flow = np.ravel([frame.flow[built] for frame in frames])
    velocity = np.ravel([frame.velocity[built] for frame in frames])
    return [
        layer(
            fields.PRESSURES_OVER_TIME,
            [junction.id for junction in period.junctions],
            node_points(data)[:junctions],
            {fields.PRESSURE: pressure.ravel(), fields.SHORTFALL: shortfall},
            _pressure_style(pressure.ravel()[shortfall < TOLERANCE], bool((shortfall >= TOLERANCE).any())),
        ),
        layer(
            fields.FLOWS_OVER_TIME,
            [period.pipes[row].id for row in built],
            pipe_lines(data)[built],
            {FLOW: flow, VELOCITY: velocity},
            _flow_style(velocity),
        ),
    ]


def _interval(period: Network, run: Run) -> int:
    """Seconds between frames: the model's reporting step, or a multiple of it for a large model."""
    step = period.options.report_step or HOUR
    most_frames = max(_MOST_FEATURES // max(len(period.pipes), 1), _FEWEST_FRAMES)
    interval = step * max(math.ceil(period.options.duration / step / most_frames), 1)
    if interval > step:
        run.log(tr("The time slider shows the network every {hours:.3g} h.", hours=interval / HOUR))
    return int(interval)


def _frames(answer: CheckedDesign, period: Network, interval: int) -> list[Hydraulics]:
    """The state in force at each multiple of the interval."""
    frames: list[Hydraulics] = []
    with PeriodModel(period) as model:
        model.set_pipes(answer.diameter, np.array([work.roughness for work in answer.works]))
        in_force = None
        for step in model.steps():
            while len(frames) * interval <= step.time:
                frames.append(in_force if in_force and len(frames) * interval < step.time else step.hydraulics)
            in_force = step.hydraulics
    return frames


def _pressure_style(sound: Any, any_short: bool) -> Style:
    short = Rule(tr("Breaks a limit"), Symbol(FAILS, 3.0, "diamond"), fields.SHORTFALL.name, low=TOLERANCE)
    return Style((*([short] if any_short else []), *range_rules(fields.PRESSURE.name, sound, tr("m"), PRESSURES, 2.2)))


def _flow_style(velocity: Any) -> Style:
    rules = range_rules(VELOCITY.name, velocity, tr("m/s"), BLUES, 0.0)
    wider = (replace(rule, symbol=replace(rule.symbol, size_mm=0.5 + 0.25 * rank)) for rank, rule in enumerate(rules))
    return Style(tuple(wider), arrows=True, flow_field=FLOW.name)
