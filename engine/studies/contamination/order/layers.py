"""A work order's contents, as styled layers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely

from qanat.engine.data.result import ResultLayer
from qanat.engine.spec.fields import ID, LOWEST_PRESSURE, POINT, PURPOSE, Field
from qanat.engine.spec.style import FAILS, INK, NEUTRAL, PASSES, WARNS, Rule, Style, Symbol
from qanat.engine.spec.text import tr
from qanat.engine.studies.contamination import fields as f
from qanat.engine.studies.contamination.order.advice import Sample
from qanat.engine.studies.contamination.order.map import sample_name
from qanat.engine.studies.contamination.order.page import flushed_masses
from qanat.engine.studies.contamination.problem import Device
from qanat.engine.studies.contamination.read import NetworkInputs
from qanat.engine.studies.contamination.response import Response
from qanat.engine.systems.water.attach import node_points
from qanat.engine.systems.water.hydrants import HYDRANT_FLOW

_CLOSE, _OPEN = Symbol(INK, 3.6, "cross"), Symbol("#1763b0", 3.6, "triangle")


def action_layer(response: Response) -> ResultLayer:
    order, tasks, text = response.actions, response.tasks, response.inputs.clock.text
    values = {f.PRIORITY: range(1, len(order) + 1), **_device_values(response, order)}
    values |= {f.CREW: [task.crew or None for task in tasks], f.DONE_AT: [text(task.time) for task in tasks]}
    values |= {f.SAVED: -np.diff(response.left), f.CONSUMED: response.left[1:], f.FLUSHED: flushed_masses(response)}
    rules = (
        Rule(tr("Close the valve"), _CLOSE, f.ACTION.name, "close"),
        Rule(tr("Open the hydrant"), _OPEN, f.ACTION.name, "open"),
    )
    style, points = (
        Style(rules, label_field=f.PRIORITY.name, leads=True),
        [response.given.places[each].point for each in order],
    )
    return ResultLayer.new(f.ACTIONS, values, style, points, response.inputs.data.frame)


def device_layer(response: Response) -> ResultLayer:
    rules = (
        Rule(tr("Valve"), Symbol(NEUTRAL, 2.0, _CLOSE.marker), f.ACTION.name, "close"),
        Rule(tr("Hydrant"), Symbol(NEUTRAL, 2.0, _OPEN.marker)),
    )
    places = response.given.places
    values, points = _device_values(response, list(places)), [place.point for place in places.values()]
    return ResultLayer.new(f.DEVICES, values, Style(rules, shown=False), points, response.inputs.data.frame)


def critical_layer(response: Response) -> ResultLayer:
    inputs, critical, start = response.inputs, response.given.critical, response.problem.event.start
    junctions = [customer.junction for customer in critical]
    arrival, otherwise = response.trace.arrival[junctions], response.baseline.arrival[junctions]
    values = {
        ID: [customer.id for customer in critical],
        f.NODE: [inputs.data.network.junctions[junction].id for junction in junctions],
        f.STREET: [customer.place.street for customer in critical],
        f.REACHED_AT: [inputs.clock.text(time) for time in arrival],
        f.REACHED_WITHOUT: np.where(np.isfinite(otherwise), otherwise - start, np.nan),
    }
    rules = (
        Rule(tr("Critical customer that is reached"), Symbol(FAILS, 4.2, "square"), f.REACHED_AT.name),
        Rule(tr("Not reached"), Symbol(PASSES, 4.2, "square")),
    )
    points = [customer.place.point for customer in critical]
    return ResultLayer.new(f.CRITICAL_CUSTOMERS, values, Style(rules, label_field=ID.name), points, inputs.data.frame)


def sample_layer(inputs: NetworkInputs, samples: Sequence[Sample]) -> ResultLayer:
    junctions = [sample.junction for sample in samples]
    values = {
        ID: [sample_name(number) for number in range(len(samples))],
        f.NODE: [inputs.data.network.junctions[junction].id for junction in junctions],
        f.STREET: [inputs.streets.at_node(junction) for junction in junctions],
        f.TIME: [inputs.clock.digits(sample.time) for sample in samples],
        PURPOSE: [sample.purpose for sample in samples],
    }
    style = Style((Rule(tr("Where to sample"), Symbol("#e07b24", 3.0)),), label_field=ID.name)
    return ResultLayer.new(f.SAMPLES, values, style, node_points(inputs.data)[junctions], inputs.data.frame)


def area_layer(inputs: NetworkInputs, areas: Sequence[Any]) -> ResultLayer:
    """`areas` are the reached and then, if there is a plan, the spared."""
    zones = {zone: area for zone, area in zip(f.ZONE.choices, areas) if area.area > 0}
    rules = tuple(
        Rule(tr(label), Symbol(colour), f.ZONE.name, zone)
        for (zone, label), colour, _ in zip(f.ZONE.choices.items(), (FAILS, WARNS), areas)
    )
    shapes = [
        shapely.multipolygons([part for part in shapely.get_parts(area) if part.area > 0]) for area in zones.values()
    ]
    return ResultLayer.new(f.DO_NOT_DRINK, {f.ZONE: list(zones)}, Style(rules), shapes, inputs.data.frame)


def front_layers(front: Sequence[Response], files: Sequence[str]) -> list[ResultLayer]:
    def ids(point: Response, action: str) -> str:
        return "; ".join(device.id for device in point.actions if device.action == action)

    table: dict[Field, Any] = {
        POINT: range(len(front)),
        f.ACTION_COUNT: [len(point.actions) for point in front],
        f.CONSUMED: [point.verdict.consumed for point in front],
    }
    if len(front[0].problem.event.releases) > 1:
        table |= {
            f.EXPECTED: [point.trace.expected for point in front],
            f.WORST: [point.trace.worst[1] for point in front],
        }
    table |= {
        f.CLOSE: [ids(point, "close") for point in front],
        f.OPEN: [ids(point, "open") for point in front],
        LOWEST_PRESSURE: [point.verdict.lowest_pressure for point in front],
        f.UNDELIVERED: [point.verdict.undelivered for point in front],
        f.ORDER_FILE: files,
    }
    rows = [
        (number, task.device.key, priority, task.crew or None, point.inputs.clock.text(task.time))
        for number, point in enumerate(front)
        for priority, task in enumerate(point.tasks, 1)
    ]
    members = {
        field: [row[column] for row in rows]
        for column, field in enumerate((POINT, f.KEY, f.PRIORITY, f.CREW, f.DONE_AT))
    }
    return [ResultLayer.new(f.FRONT, table), ResultLayer.new(f.FRONT_ACTIONS, members)]


def _device_values(response: Response, devices: Sequence[Device]) -> dict[Field, Any]:
    return {
        ID: [device.id for device in devices],
        f.ACTION: [device.action for device in devices],
        f.STREET: [response.given.places[device].street for device in devices],
        f.ELEMENT: [device.element for device in devices],
        HYDRANT_FLOW: [device.flow or math.nan for device in devices],
        f.KEY: [device.key for device in devices],
    }
