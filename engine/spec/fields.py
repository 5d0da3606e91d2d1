"""Fields of layers and tables, declared once for reading, writing, templates and aliases."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum

from qanat.engine.spec.text import mark, tr


class Shape(Enum):
    POINT = "point"
    LINE = "line"
    POLYGON = "polygon"
    ANY = "any"
    TABLE = "table"


@dataclass(frozen=True, eq=False)
class Field:
    """One column. `name` and `unit` are how Qanat writes it; `aliases` are other names users give it."""

    name: str
    label: str
    unit: str = ""
    type: type = float  # float, int, str or bool
    aliases: tuple[str, ...] = ()
    minimum: float | None = None  # in `unit`
    maximum: float | None = None
    positive: bool = False
    # Median values, in `unit`, that are believable when the column's name does not give its unit.
    usual: tuple[float, float] | None = None
    choices: Mapping[str, str] = field(default_factory=dict)  # stored value -> label
    choosable: bool = False  # dialogs offer a picker for it

    @property
    def title(self) -> str:
        return f"{tr(self.label)} ({tr(self.unit)})" if self.unit else tr(self.label)


@dataclass(frozen=True, eq=False)
class Schema:
    """What a kind of layer holds. `name` is its name in result.gpkg."""

    name: str
    label: str
    shape: Shape
    fields: tuple[Field, ...]


ID = Field("id", mark("Id"), type=str, aliases=("name", "code", "شناسه", "کد", "نام", "شماره"), choosable=True)
FROM_NODE = Field(
    "from_node",
    mark("From node"),
    type=str,
    aliases=("from", "start_node", "start_node_name", "node_1", "upstream_node", "گره ابتدا", "ابتدا"),
    choosable=True,
)
TO_NODE = Field(
    "to_node",
    mark("To node"),
    type=str,
    aliases=("to", "end_node", "end_node_name", "node_2", "downstream_node", "گره انتها", "انتها"),
    choosable=True,
)
LENGTH = Field("length_m", mark("Length"), "m", aliases=("len", "طول"), positive=True, choosable=True)
DIAMETER = Field(
    "diameter_mm",
    mark("Diameter"),
    "mm",
    aliases=("inner_diameter", "diam", "dia", "dn", "قطر", "قطر داخلی"),
    positive=True,
    usual=(15, 8000),
    choosable=True,
)
UNIT_COST = Field(
    "unit_cost",
    mark("Unit price"),
    aliases=("price", "cost", "unit_price", "cost_per_m", "قیمت", "قیمت واحد", "بها", "بهای واحد", "هزینه"),
    minimum=0,
    choosable=True,
)
COST = Field("cost", mark("Cost"))
FLOW = Field("flow_lps", mark("Flow"), "L/s", aliases=("discharge", "دبی"), choosable=True)
VELOCITY = Field("velocity_ms", mark("Velocity"), "m/s")
BROKEN_LIMITS = Field("broken_limits", mark("Limits broken"), type=str)
RATING = Field(
    "pressure_class_bar",
    mark("Pressure class"),
    "bar",
    aliases=("pn", "فشار کاری", "فشار اسمی", "کلاس فشار"),
    positive=True,
    usual=(2, 100),
    choosable=True,
)
LOWEST_PRESSURE = Field("lowest_pressure_m", mark("Lowest pressure"), "m head")
HIGHEST_PRESSURE = Field("highest_pressure_m", mark("Highest pressure"), "m head")
POINT = Field("point", mark("Point of the front"), type=int)
