"""The layer of problems that a user zooms to."""

from __future__ import annotations

from collections.abc import Sequence

import shapely

from qanat.engine.data.frame import Frame, Shapes, shape_array
from qanat.engine.data.result import ResultLayer
from qanat.engine.spec.faults import Fault
from qanat.engine.spec.problems import FEATURE, FIELD, LAYER, PROBLEM, PROBLEMS, REMEDY, STATE, State
from qanat.engine.spec.style import FAILS, PASSES, WARNS, Rule, Style, Symbol
from qanat.engine.spec.text import tr

_SYMBOLS = {
    State.ERROR: Symbol(FAILS, 4.0, "diamond"),
    State.CHECK: Symbol(WARNS, 3.2, "triangle"),
    State.REPAIRED: Symbol(PASSES, 1.6),
}


def problem_layer(faults: Sequence[Fault]) -> ResultLayer:
    """For a refusal: a point on each faulty feature, in the CRS of the first."""
    crs = next((fault.crs for fault in faults if fault.geometry is not None), None)
    points = places(faults)
    for other in {id(fault.crs): fault.crs for fault in faults if fault.crs is not crs}.values():
        rows = [row for row, fault in enumerate(faults) if fault.crs is other]
        points[rows] = Frame(crs, crs).to_metres(points[rows], other)
    return problems_at(points, faults, [State.ERROR] * len(faults), Frame(crs))


def places(faults: Sequence[Fault]) -> Shapes:
    """A point on each fault's feature: half way along a line."""
    shapes = shapely.force_2d(shape_array([fault.geometry for fault in faults]))
    points = shapely.point_on_surface(shapes)
    lines = (shapely.get_dimensions(shapes) == 1) & (shapely.length(shapes) > 0)
    points[lines] = shapely.line_interpolate_point(shapes[lines], 0.5, normalized=True)
    points[shapely.is_empty(points)] = None
    return points


def problems_at(points: Shapes, faults: Sequence[Fault], states: Sequence[State], frame: Frame) -> ResultLayer:
    values = {
        STATE: [state.value for state in states],
        **{
            field: [getattr(fault, field.name) for fault in faults]
            for field in (LAYER, FEATURE, FIELD, PROBLEM, REMEDY)
        },
    }
    present = set(states)
    rules = [Rule(tr(STATE.choices[s.value]), _SYMBOLS[s], STATE.name, s.value) for s in State if s in present]
    return ResultLayer.new(PROBLEMS, values, Style(tuple(rules)), points, frame)
