"""The layer of problems that a user zooms to."""

from __future__ import annotations

from collections.abc import Sequence

import shapely

from qanat.engine.data.frame import Frame, shape_array
from qanat.engine.data.result import ResultLayer
from qanat.engine.spec.faults import Fault
from qanat.engine.spec.fields import Field, Schema, Shape
from qanat.engine.spec.style import FAILS, Symbol, plain
from qanat.engine.spec.text import mark, tr

LAYER = Field("layer", mark("Layer"), type=str)
FEATURE = Field("feature", mark("Feature"), type=str)
FIELD = Field("field", mark("Field"), type=str)
PROBLEM = Field("problem", mark("Problem"), type=str)
REMEDY = Field("remedy", mark("Remedy"), type=str)
PROBLEMS = Schema("problems", mark("Problems"), Shape.POINT, (LAYER, FEATURE, FIELD, PROBLEM, REMEDY))


def problem_layer(faults: Sequence[Fault]) -> ResultLayer:
    """A point on each faulty feature, in the CRS of the first."""
    crs = next((fault.crs for fault in faults if fault.geometry is not None), None)
    points = shapely.force_2d(shapely.point_on_surface(shape_array([fault.geometry for fault in faults])))
    for other in {id(fault.crs): fault.crs for fault in faults if fault.crs is not crs}.values():
        rows = [row for row, fault in enumerate(faults) if fault.crs is other]
        points[rows] = Frame(crs, crs).to_metres(points[rows], other)
    values = {field: [getattr(fault, field.name) for fault in faults] for field in PROBLEMS.fields}
    style = plain(tr("Must be corrected"), Symbol(FAILS, 3.5, "diamond"))
    return ResultLayer.new(PROBLEMS, values, style, points, Frame(crs))
