"""The fields that pipe sizing reads and writes, beside those of the network itself."""

from __future__ import annotations

from qanat.engine.spec.fields import DIAMETER, UNIT_COST, Field, Schema, Shape
from qanat.engine.spec.text import mark

SIZE_NAME = Field("size_name", mark("Size"), type=str, aliases=("name", "size", "نام", "شرح", "سایز"))
SIZE_DIAMETER = Field(
    DIAMETER.name,
    mark("Inner diameter"),
    "mm",
    aliases=("inner_diameter", "internal_diameter", "قطر داخلی", *DIAMETER.aliases),
    minimum=0,  # a row of 0 offers leaving a pipe unbuilt
    usual=DIAMETER.usual,
    choosable=True,
)
SIZE_ROUGHNESS = Field("roughness", mark("Roughness"), aliases=("roughness_mm", "c", "زبری"), positive=True)
RATING = Field(
    "pressure_class_bar",
    mark("Pressure class"),
    "bar",
    aliases=("pn", "فشار کاری", "فشار اسمی", "کلاس فشار"),
    positive=True,
    usual=(2, 100),
)
CATALOGUE = Schema(
    "catalogue", mark("Price catalogue"), Shape.TABLE, (SIZE_NAME, SIZE_DIAMETER, UNIT_COST, SIZE_ROUGHNESS, RATING)
)

HEAD_LOSS = Field("headloss_m_km", mark("Head loss"), mark("m/km"))
PRESSURE = Field("pressure_m", mark("Pressure"), "m head")
HEAD = Field("head_m", mark("Head"), "m")
SHORTFALL = Field("shortfall_m", mark("Pressure shortfall"), "m head")
