"""Tying points, such as hydrants, valves and sensors, to a network's nodes and pipes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
import shapely
from numpy.typing import NDArray

from qanat.engine.core import typed
from qanat.engine.core.wording import listed
from qanat.engine.data.frame import Shapes, shape_array
from qanat.engine.data.layer import Layer
from qanat.engine.spec.fields import Field
from qanat.engine.spec.text import mark, tr
from qanat.engine.systems.water.layers.read import WaterData

UNTIED = -1  # for a feature whose fault has been recorded
_SAME_PLACE = 0.001  # m


def node_points(data: WaterData) -> Shapes:
    """In the frame's metres."""
    return shape_array([shapely.Point(node.position) for node in data.network.nodes])


def pipe_lines(data: WaterData) -> Shapes:
    """In the frame's metres, each drawn from its start node."""
    place = {node.id: node.position for node in data.network.nodes}
    paths = ([place[pipe.start], *pipe.vertices, place[pipe.end]] for pipe in data.network.pipes)
    return shape_array([shapely.LineString(path) for path in paths])


def attach_to_nodes(
    layer: Layer, field: Field, data: WaterData, reach: float, *, junctions_only: bool = True
) -> NDArray[np.intp]:
    """Each feature's index in `network.nodes`: the node that `field` names, or the nearer end of the nearest pipe."""
    network = data.network
    nodes = network.junctions if junctions_only else network.nodes
    index = {node.id: number for number, node in enumerate(nodes)}
    found, unnamed = _named(layer, field, list(index), mark("The network has no junction called “{value}”."))
    lines, points = pipe_lines(data), node_points(data)[: len(nodes)]
    pipe_tree, node_tree = shapely.STRtree(lines), shapely.STRtree(points)
    for row, point in _points(layer, unnamed, field):
        pipes, to_pipe = pipe_tree.query_nearest(point, max_distance=reach, return_distance=True)
        nearest, to_node = node_tree.query_nearest(point, max_distance=reach, return_distance=True)
        if len(nearest) and to_node[0] <= to_pipe.min(initial=np.inf) + _SAME_PLACE:
            found[row] = nearest.min()
        elif len(pipes):
            pipe = network.pipes[pipes.min()]
            along = lines[pipes.min()].project(point, normalized=True)
            ends = (pipe.start, pipe.end) if along <= 0.5 else (pipe.end, pipe.start)
            found[row] = next((index[end] for end in ends if end in index), UNTIED)
        if found[row] == UNTIED:
            _too_far(layer, row, field, reach)
    return found


def attach_to_pipes(layer: Layer, field: Field, data: WaterData, reach: float) -> NDArray[np.intp]:
    """Each feature's index in `network.pipes`: the pipe that `field` names, or else the nearest."""
    ids = [pipe.id for pipe in data.network.pipes]
    found, unnamed = _named(layer, field, ids, mark("The network has no pipe called “{value}”."))
    lines = pipe_lines(data)
    tree, doubtful = shapely.STRtree(lines), []
    for row, point in _points(layer, unnamed, field):
        nearest, distance = tree.query_nearest(point, max_distance=reach, return_distance=True)
        if not len(nearest):
            _too_far(layer, row, field, reach)
            continue
        found[row] = nearest.min()
        if len(tree.query(point, "dwithin", distance[0] + _SAME_PLACE)) > 1:
            doubtful.append(f"{layer.ids[row]} ({data.network.pipes[found[row]].id})")
    if doubtful:
        text = tr(
            "{layer}: these points are equally near several pipes, and were put on the one in brackets: {ids}. "
            "To choose, fill in a field called {field}.",
            layer=layer.title,
            ids=listed(doubtful),
            field=field.name,
        )
        layer.run.warn(text)
    return found


def id_index(ids: Sequence[str]) -> dict[str, int]:
    """Look a typed id up in it as `typed.plain(id)`, so that Persian and Latin digits are the same.

    A program that took a column of ids for numbers saves 12 as 12.0, so that is found too.
    """
    index = {typed.plain(id): number for number, id in enumerate(ids)}
    return {f"{id}.0": number for id, number in index.items() if id.isdecimal()} | index


def _named(layer: Layer, field: Field, ids: Sequence[str], unknown: str) -> tuple[NDArray[np.intp], list[int]]:
    index, names = id_index(ids), [typed.plain(name) for name in layer.texts(field)]
    for row, name in enumerate(names):
        if name and name not in index:
            problem = tr(unknown, value=name)
            layer.fault(row, problem, tr("Correct it, or leave it empty to use the point's position."), field)
    found = np.array([index.get(name, UNTIED) if name else UNTIED for name in names], dtype=np.intp)
    return found, [row for row, name in enumerate(names) if not name]


def _points(layer: Layer, rows: Sequence[int], field: Field) -> Iterator[tuple[int, shapely.Point]]:
    for row in rows:
        if layer.shapes is None:
            layer.fault(row, tr("The value is missing."), tr("Fill it in."), field)
        elif layer.shapes[row] is not None and not layer.shapes[row].is_empty:  # the reader reports the others
            yield row, layer.shapes[row].centroid


def _too_far(layer: Layer, row: int, field: Field, reach: float) -> None:
    problem = tr("It is more than {distance:g} m from the network.", distance=reach)
    layer.fault(row, problem, tr("Move it onto its pipe, or fill in a field called {field}.", field=field.name))
