"""Which node each end of each line is at: from its fields where they are filled, and otherwise from its geometry."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree
from shapely.ops import substring

from qanat.engine.data.layer import Layer
from qanat.engine.data.typed import plain
from qanat.engine.spec.fields import FROM_NODE, LENGTH, TO_NODE
from qanat.engine.spec.text import tr

Indices = NDArray[np.int64]
Floats = NDArray[np.float64]
TOLERANCE_M = 0.1


@dataclass
class Connected:
    """Nodes are numbered through the node layers in order, and then through `made`."""

    lines: Layer  # one row for each piece: a line is cut into its parts, and where a node or an end lies along it
    source: Indices  # each piece's row in the layer as given
    start: Indices
    end: Indices
    length: Floats  # m: the length field, shared among a line's pieces, or else the geometry's
    positions: Floats  # [node, xy] in the frame; NaN for a node from a table
    made: int  # how many nodes, at the end of the numbering, stand where ends met no node


def connect(lines: Layer, nodes: Sequence[Layer], tolerance: float = TOLERANCE_M) -> Connected:
    """Raises the run's faults, earlier ones included, if the lines cannot be joined."""
    positions = np.concatenate([node_positions(layer) for layer in nodes] or [np.empty((0, 2))])
    ends = _named_ends(lines, nodes)
    stated = lines.numbers(LENGTH, required=lines.shapes is None)
    lines.run.raise_faults()
    if lines.shapes is None:
        return Connected(lines, np.arange(len(lines)), ends[:, 0], ends[:, 1], stated, positions, 0)

    source, parts = _parts(lines.shapes, named=(ends >= 0).all(axis=1))
    ends = np.where((np.bincount(source)[source] == 1)[:, None], ends[source], -1)
    drawn = (ends < 0).any(axis=1)
    given = len(positions)
    ends, positions = _snap_ends(parts, ends, positions, tolerance)
    cuts = _cuts(parts, ends, drawn, positions, tolerance)
    pieces = [piece for part in range(len(parts)) for piece in _pieces(part, parts[part], ends[part], cuts.get(part))]
    rows = source[[part for part, *_ in pieces]]
    counts = np.bincount(rows, minlength=len(lines))
    length = shapely.length([shape for *_, shape in pieces])
    share = np.where(counts[rows] == 1, 1.0, length / np.maximum(np.bincount(rows, length)[rows], 1e-12))
    length = np.where(np.isnan(stated[rows]), length, stated[rows] * share)
    if (counts > 1).any():
        lines.run.assume(
            tr(
                "{layer}: {count} lines were split into their parts, or where a node or an end lies on them.",
                layer=lines.name,
                count=int((counts > 1).sum()),
            )
        )
    shapes = [shape if counts[row] > 1 else None for row, (*_, shape) in zip(rows, pieces)]
    lines = lines.take(list(rows), shapes, _piece_ids(lines.ids, rows, counts))
    start, end = (np.array([piece[side] for piece in pieces], dtype=np.int64) for side in (1, 2))
    for row in np.flatnonzero((start == end) | (length <= 0)):
        lines.fault(row, tr("Both of its ends are at the same place."), tr("Redraw it, or delete it."))
    lines.run.raise_faults()
    return Connected(lines, rows, start, end, length, positions, len(positions) - given)


def components(count: int, start: Any, end: Any) -> Indices:
    """For each of `count` nodes, the number of the connected part that it is in."""
    links = coo_matrix((np.ones(len(start)), (start, end)), shape=(count, count))
    return connected_components(links, directed=False)[1]


def node_positions(layer: Layer) -> Floats:
    if layer.shapes is None:
        return np.full((len(layer), 2), np.nan)
    centres = shapely.centroid(layer.shapes)
    centres[shapely.is_empty(centres)] = None
    return np.column_stack([shapely.get_x(centres), shapely.get_y(centres)])


def _named_ends(lines: Layer, nodes: Sequence[Layer]) -> Indices:
    """[line, 2]: the node that each end's field names, or -1."""
    index: dict[str, int] = {}
    count = 0
    for layer in nodes:
        for row, node_id in enumerate(layer.ids):
            if index.setdefault(plain(node_id), count + row) != count + row:
                layer.fault(row, tr("Another node has the same id."), tr("Give each feature its own id."))
        count += len(layer)
    ends = np.full((len(lines), 2), -1, dtype=np.int64)
    for side, field in enumerate((FROM_NODE, TO_NODE)):
        for row, name in enumerate(lines.texts(field, required=lines.shapes is None)):
            ends[row, side] = index.get(plain(name), -1)
            if plain(name) and ends[row, side] < 0:
                remedy = tr("Correct it, add that node, or empty the field to take the end from the geometry.")
                lines.fault(row, tr("No node has the id {id}.", id=name), remedy, field)
    return ends


def _parts(shapes: Any, named: NDArray[np.bool_]) -> tuple[Indices, Any]:
    """Single lines and the row that each is from. Parts that meet end to end are one line."""
    shapes = shapes.copy()
    several = shapely.get_num_geometries(shapes) > 1
    shapes[several] = shapely.line_merge(shapes[several], directed=True)
    several = shapely.get_num_geometries(shapes) > 1
    shapes[several] = shapely.line_merge(shapes[several])
    for row in np.flatnonzero(named & (shapely.get_num_geometries(shapes) > 1)):
        shapes[row] = shapely.linestrings(shapely.get_coordinates(shapes[row]))
    parts, source = shapely.get_parts(shapes, return_index=True)
    return source, parts


def _snap_ends(parts: Any, ends: Indices, positions: Floats, tolerance: float) -> tuple[Indices, Floats]:
    """Put each unnamed end on the nearest node, or on a new one shared by the ends that meet there."""
    tips = np.stack([shapely.get_coordinates(shapely.get_point(parts, side)) for side in (0, -1)], axis=1).reshape(
        -1, 2
    )
    nodes = ends.ravel().copy()
    placed, loose = np.flatnonzero(np.isfinite(positions[:, 0])), np.flatnonzero(nodes < 0)
    if placed.size and loose.size:
        distance, nearest = KDTree(positions[placed]).query(tips[loose])
        nodes[loose[distance <= tolerance]] = placed[nearest[distance <= tolerance]]
    if (loose := np.flatnonzero(nodes < 0)).size:
        pairs = KDTree(tips[loose]).query_pairs(tolerance, output_type="ndarray")
        cluster = components(loose.size, pairs[:, 0], pairs[:, 1])
        nodes[loose] = len(positions) + cluster
        positions = np.concatenate([positions, tips[loose[np.unique(cluster, return_index=True)[1]]]])
    return nodes.reshape(-1, 2), positions


def _cuts(
    parts: Any, ends: Indices, drawn: NDArray[np.bool_], positions: Floats, tolerance: float
) -> dict[int, list[tuple[float, int]]]:
    """By line, the distances along it at which nodes lie. One with named ends is cut only to join a separate part."""
    placed = np.flatnonzero(np.isfinite(positions[:, 0]))
    points = shapely.points(positions[placed])
    point, line = shapely.STRtree(parts).query(points, predicate="dwithin", distance=tolerance)
    along = shapely.line_locate_point(parts[line], points[point])
    node, part_of = placed[point], components(len(positions), ends[:, 0], ends[:, 1])
    inside = (
        (along > tolerance)
        & (along < shapely.length(parts[line]) - tolerance)
        & (ends[line] != node[:, None]).all(axis=1)
    )
    wanted = inside & (drawn[line] | (part_of[node] != part_of[ends[line, 0]]))
    cuts: dict[int, list[tuple[float, int]]] = defaultdict(list)
    for index, distance, at in sorted(zip(line[wanted].tolist(), along[wanted].tolist(), node[wanted].tolist())):
        if not cuts[index] or distance - cuts[index][-1][0] > 1e-6:
            cuts[index].append((distance, at))
    return cuts


def _pieces(
    part: int, shape: Any, ends: Indices, cuts: list[tuple[float, int]] | None
) -> list[tuple[int, int, int, Any]]:
    if not cuts:
        return [(part, ends[0], ends[1], shape)]
    stations = [(0.0, ends[0]), *cuts, (shape.length, ends[1])]
    return [(part, start, end, substring(shape, low, high)) for (low, start), (high, end) in pairwise(stations)]


def _piece_ids(ids: list[str], rows: Indices, counts: Indices) -> list[str]:
    taken, numbers, named = set(ids), dict.fromkeys(rows.tolist(), 0), []
    for row in rows.tolist():
        name = ids[row]
        while counts[row] > 1 and name in taken:
            numbers[row] += 1
            name = f"{ids[row]}.{numbers[row]}"
        taken.add(name)
        named.append(name)
    return named
