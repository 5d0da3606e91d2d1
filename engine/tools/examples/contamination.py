"""EPANET's Net3 with the published event. The source's strength and the hydrants' flow are fitted to its figures."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import shapely

from qanat.engine.core.run import Run
from qanat.engine.data.result import ResultLayer
from qanat.engine.spec.fields import ID, Field, Schema
from qanat.engine.spec.style import FAILS, INK, NEUTRAL, Symbol, plain
from qanat.engine.spec.text import tr
from qanat.engine.spec.units import DAY
from qanat.engine.studies.contamination import fields as f
from qanat.engine.studies.contamination.layers import SOURCE_SYMBOL
from qanat.engine.studies.contamination.problem import Device, Event, ResponseProblem
from qanat.engine.systems.water.epanet.library import shipped_file
from qanat.engine.systems.water.hydrants import HYDRANTS
from qanat.engine.systems.water.inp.read import read_inp
from qanat.engine.systems.water.layers.write import network_layers, network_tables
from qanat.engine.systems.water.network import Network
from qanat.engine.systems.water.styles import device_style
from qanat.engine.tools.examples.files import GRID, GRID_ORIGIN, write_inputs

VALVES = "105 107 111 116 123 155 173 175 177 204 215 221 229 231 237 269 301 309 311 317"
HYDRANT_NODES = (
    "40 50 60 601 61 120 129 164 169 173 179 181 183 184 187 195 204 206 208 241 249 257 259 261 263 265 267 269 271 "
    "273 275"
)
SENSOR_NODES, SOURCE_NODE = "15 35 145 225 255", "101"
_STRENGTH, _HYDRANT_FLOW = 0.006, 3.473  # kg/s and L/s
_METRES_PER_UNIT = 300  # of the model's schematic map


def shipped_network(name: str) -> Path:
    """One of the models that come with EPyT. An engine that set-up installed keeps only Net3."""
    return shipped_file("epyt", f"networks/asce-tf-wdst/{name}.inp")


def _net3_for_a_week() -> Network:
    """The file's pump timetable covers one day."""
    network = read_inp(shipped_network("Net3"), Run())
    timed = [control for control in network.controls if control.trigger == "TIME"]
    week = [replace(control, threshold=control.threshold + day * DAY) for day in range(7) for control in timed]
    network.controls = [*week, *(control for control in network.controls if control not in timed)]
    network.options = replace(network.options, duration=7 * DAY)
    return network


def net3_problem() -> ResponseProblem:
    valves = [Device(pipe, pipe) for pipe in VALVES.split()]
    hydrants = [Device(node, node, _HYDRANT_FLOW / 1000) for node in HYDRANT_NODES.split()]
    event = Event((SOURCE_NODE,), 8 * 3600, 14 * 3600, _STRENGTH, 24 * 3600)
    return ResponseProblem(_net3_for_a_week(), event, 12 * 3600, (*valves, *hydrants))


def net3(folder: Path) -> None:
    network = net3_problem().network
    network.frame = GRID
    for node in network.nodes:
        x, y = node.position or (0, 0)
        node.position = (GRID_ORIGIN[0] + x * _METRES_PER_UNIT, GRID_ORIGIN[1] + y * _METRES_PER_UNIT)
    given = network_layers(network, Run())
    at_nodes = {node.id: shapely.Point(node.position) for node in network.nodes}
    on_pipes = dict(zip(given["pipes"].ids, shapely.centroid(given["pipes"].shapes), strict=True))
    grey = {"pipes": Symbol(NEUTRAL, 0.5), "junctions": Symbol(NEUTRAL, 1.2)}
    layers = [
        _points(f.SOURCES, SOURCE_NODE, f.NODE, at_nodes, SOURCE_SYMBOL),
        _points(f.SENSORS, SENSOR_NODES, f.NODE, at_nodes, Symbol(FAILS, 3.2, "diamond")),
        _points(f.ISOLATION_VALVES, VALVES, f.PIPE, on_pipes, Symbol(INK, 2.6, "cross")),
        _points(HYDRANTS, HYDRANT_NODES, f.NODE, at_nodes, Symbol("#1763b0", 2.6, "triangle")),
        *(given[name].result({}, device_style(name)) for name in ("reservoirs", "tanks", "pumps")),
        *(given[name].result({}, plain(tr(given[name].schema.label), grey[name])) for name in ("junctions", "pipes")),
        *network_tables(network),
    ]
    event = {"event_start": "8:00", "event_duration": 6, "strength": _STRENGTH, "end_time": "24:00"}
    write_inputs(folder, layers, "plan_response", event | {"response_time": "12:00", "hydrant_flow": _HYDRANT_FLOW})


def _points(schema: Schema, ids: str, tie: Field, places: dict[str, shapely.Point], symbol: Symbol) -> ResultLayer:
    names = ids.split()
    style = plain(tr(schema.label), symbol)
    return ResultLayer.new(schema, {ID: names, tie: names}, style, [places[name] for name in names], GRID)
