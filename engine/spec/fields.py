"""Fields of layers and tables, declared once for reading, writing, templates and aliases."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from enum import Enum

from qanat.engine.spec.text import mark
from qanat.engine.spec.units import with_unit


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
    private: bool = False  # for Qanat and its styles, and hidden in QGIS

    @property
    def title(self) -> str:
        return with_unit(self.label, self.unit)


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
INNER_NAMES = ("inner_diameter", "internal_diameter", "inside_diameter", "bore", "قطر داخلی")
NOMINAL_NAMES = ("dn", "nominal_diameter", "قطر اسمی")
OUTER_NAMES = ("outer_diameter", "outside_diameter", "external_diameter", "od", "قطر خارجی")
DIAMETER = Field(
    "diameter_mm",
    mark("Diameter"),
    "mm",
    aliases=(*INNER_NAMES, "diam", "dia", "قطر", *NOMINAL_NAMES, *OUTER_NAMES),
    positive=True,
    usual=(15, 8000),
    choosable=True,
)

WALL = Field(
    "wall_mm",
    mark("Wall thickness"),
    "mm",
    aliases=("thickness", "wall_thickness", "ضخامت", "ضخامت جداره"),
    positive=True,
    usual=(1, 400),
)
MATERIAL = Field("material", mark("Material"), type=str, aliases=("mat", "جنس", "جنس لوله"))
MINOR_LOSS = Field("minor_loss", mark("Minor loss coefficient"), aliases=("ضریب افت موضعی", "افت موضعی"), minimum=0)
SDR = Field("sdr", mark("Outside diameter over wall (SDR)"), aliases=("dimension_ratio",), minimum=4, maximum=100)
GOES_WITH = Field("goes_with", mark("Tables that belong with this layer"), type=str, private=True)
UNIT_COST = Field(
    "unit_cost",
    mark("Unit price"),
    aliases=("price", "cost", "unit_price", "cost_per_m", "قیمت", "قیمت واحد", "بها", "بهای واحد", "هزینه"),
    minimum=0,
    choosable=True,
)
COST = Field("cost", mark("Cost"))
STREET = Field("street", mark("Street"), type=str, aliases=("street_name", "road", "خیابان", "نام خیابان", "معبر"))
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
START_TIME = Field("start_time", mark("From"), type=datetime)
END_TIME = Field("end_time", mark("Until"), type=datetime)
POINT = Field("point", mark("Point of the front"), type=int)
CHANGE = Field("change", mark("Change"), type=str)
PURPOSE = Field("purpose", mark("Purpose"), type=str)
