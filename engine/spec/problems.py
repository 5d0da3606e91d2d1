"""The fields of the layer of problems, which a refusal and Prepare network both write."""

from __future__ import annotations

from enum import Enum

from qanat.engine.spec.fields import Field, Schema, Shape
from qanat.engine.spec.text import mark


class State(Enum):
    ERROR = "error"
    CHECK = "check"
    REPAIRED = "repaired"


STATE = Field(
    "state",
    mark("State"),
    type=str,
    choices={"error": mark("Must be corrected"), "check": mark("To be checked"), "repaired": mark("Repaired")},
)
LAYER = Field("layer", mark("Layer"), type=str)
FEATURE = Field("feature", mark("Feature"), type=str)
FIELD = Field("field", mark("Field"), type=str)
PROBLEM = Field("problem", mark("Problem"), type=str)
REMEDY = Field("remedy", mark("What was done, or what to do"), type=str)
PROBLEMS = Schema("problems", mark("Problems"), Shape.POINT, (STATE, LAYER, FEATURE, FIELD, PROBLEM, REMEDY))
