"""The fields that pipe sizing reads and writes, beside those of the network itself."""

from __future__ import annotations

from dataclasses import replace

from qanat.engine.spec.fields import (
    CHANGE,
    COST,
    DIAMETER,
    FLOW,
    ID,
    MATERIAL,
    RATING,
    SDR,
    UNIT_COST,
    WALL,
    Field,
    Schema,
    Shape,
)
from qanat.engine.spec.text import mark
from qanat.engine.systems.water.fields import EXISTING, JUNCTIONS, MAX_PRESSURE, MIN_PRESSURE, PIPES

SIZE_NAME = Field("size_name", mark("Size"), type=str, aliases=("name", "size", "نام", "شرح", "سایز"))
SIZE_DIAMETER = Field(
    DIAMETER.name,
    mark("Inner diameter"),
    "mm",
    aliases=DIAMETER.aliases,
    minimum=0,  # a row of 0 offers leaving a pipe unbuilt
    usual=DIAMETER.usual,
    choosable=True,
)
SIZE_ROUGHNESS = Field("roughness", mark("Roughness"), aliases=("roughness_mm", "c", "زبری"), positive=True)
CLEAN_COST = Field("clean_cost", mark("Price of cleaning"), aliases=("clean_unit_cost", "قیمت لایروبی"), minimum=0)
REPLACE_COST = Field("replace_cost", mark("Price of replacing"), aliases=("قیمت تعویض",), minimum=0)
DUPLICATE_COST = Field("duplicate_cost", mark("Price of duplicating"), aliases=("قیمت لوله موازی",), minimum=0)
CATALOGUE = Schema(
    "catalogue",
    mark("Price catalogue"),
    Shape.TABLE,
    (
        SIZE_NAME,
        SIZE_DIAMETER,
        UNIT_COST,
        SIZE_ROUGHNESS,
        RATING,
        CLEAN_COST,
        REPLACE_COST,
        DUPLICATE_COST,
        MATERIAL,
        WALL,
        SDR,
    ),
)

GROUP = Field("group", mark("Design group"), type=str, aliases=("design_group", "گروه", "گروه طراحی"))
MIN_DIAMETER = Field("min_diameter_mm", mark("Least diameter"), "mm", aliases=("حداقل قطر",), minimum=0)
MAX_DIAMETER = Field("max_diameter_mm", mark("Greatest diameter"), "mm", aliases=("حداکثر قطر",), positive=True)
SIZES = Field("sizes", mark("Allowed sizes"), type=str, aliases=("diameters", "قطرهای مجاز"))
ONE_SIZE = Field("one_size", mark("One size for the whole group"), type=bool, aliases=("قطر یکسان",))
GROUPS = Schema(
    "groups",
    mark("Design groups"),
    Shape.TABLE,
    (replace(GROUP, aliases=(*GROUP.aliases, "id", "name", "نام")), MIN_DIAMETER, MAX_DIAMETER, SIZES, ONE_SIZE),
)

REMEDIES = {"clean": mark("Clean"), "replace": mark("Replace"), "duplicate": mark("Duplicate")}
ACTIONS = {"new": mark("New"), "keep": mark("Leave as it is"), **REMEDIES, "unbuilt": mark("Not built")}
REINFORCE = Field("reinforce", mark("Ways to reinforce"), type=str, aliases=("options", "تقویت"))
OPTIONAL = Field("optional", mark("May be left unbuilt"), type=bool, aliases=("اختیاری",))
CLEAN_ROUGHNESS = Field(
    "clean_roughness", mark("Roughness once cleaned"), aliases=("cleaned_c", "زبری پس از لایروبی"), positive=True
)
COST_FACTOR = Field("cost_factor", mark("Price factor"), aliases=("ضریب قیمت",), positive=True)
ACTION = Field("pipe_action", mark("Work"), type=str, choices=ACTIONS)
_OF_PIPES = (GROUP, MIN_DIAMETER, MAX_DIAMETER, OPTIONAL, REINFORCE, CLEAN_COST, CLEAN_ROUGHNESS, COST_FACTOR)
DESIGN_PIPES = replace(PIPES, fields=(*PIPES.fields, replace(GROUP, choosable=True), *_OF_PIPES[1:], ACTION))
PIPE_TABLE = Schema(
    "pipe_table",
    mark("Table of pipes"),
    Shape.TABLE,
    (replace(ID, aliases=("pipe_id", "pipe", "link_id", "لوله", *ID.aliases), choosable=False), EXISTING, *_OF_PIPES),
)

MIN_HEAD = Field("min_head_m", mark("Least head"), "m", aliases=("حداقل هد",))
STOREYS = Field("storeys", mark("Storeys"), aliases=("stories", "floors", "طبقات", "تعداد طبقات"), minimum=1)
DESIGN_JUNCTIONS = replace(JUNCTIONS, fields=(*JUNCTIONS.fields, MIN_HEAD, STOREYS))
JUNCTION_TABLE = Schema(
    "junction_table",
    mark("Table of junctions"),
    Shape.TABLE,
    (
        replace(ID, aliases=("node_id", "junction_id", "node", "junction", "گره", *ID.aliases), choosable=False),
        *(MIN_PRESSURE, MAX_PRESSURE, MIN_HEAD, STOREYS),
    ),
)


HEAD_LOSS = Field("headloss_m_km", mark("Head loss"), mark("m/km"))
PRESSURE = Field("pressure_m", mark("Pressure"), "m head")
HIGHEST_VELOCITY = Field("highest_velocity_ms", mark("Highest velocity"), "m/s")
FIRE_PRESSURE = Field("fire_pressure_m", mark("Lowest pressure in a fire"), "m head")
FIRE_VELOCITY = Field("fire_velocity_ms", mark("Highest velocity in a fire"), "m/s")
AVAILABLE_FLOW = Field("available_flow_lps", mark("Fire flow available"), "L/s")
MISSING_FLOW = Field("missing_flow_lps", mark("Fire flow missing"), "L/s")
LIMITING_JUNCTION = Field("limited_by", mark("Junction that limits it"), type=str)
BURST_PRESSURE = Field("burst_pressure_m", mark("Lowest pressure in a burst"), "m head")
DEPENDANTS = Field("dependants", mark("Junctions that depend on it"), type=int)
HEAD = Field("head_m", mark("Head"), "m")
SHORTFALL = Field("shortfall_m", mark("Pressure shortfall"), "m head")
DRAWN_BACKWARDS = Field("drawn_backwards", mark("Drawn from its end node"), type=bool, private=True)
PRESSURES_OVER_TIME = Schema("pressures_over_time", mark("Pressures over time"), Shape.POINT, (ID, PRESSURE))
FLOWS_OVER_TIME = Schema("flows_over_time", mark("Flows over time"), Shape.LINE, (ID, FLOW))

OLD_DIAMETER = Field("old_diameter_mm", mark("Diameter before"), "mm")
DAILY_ENERGY = Field("energy_kwh_day", mark("Pumping energy"), mark("kWh a day"))
SAVING = Field("saving", mark("Saving"))
CHANGES = Schema("changes", mark("What changed"), Shape.LINE, (ID, CHANGE, OLD_DIAMETER, DIAMETER, COST, SAVING))
