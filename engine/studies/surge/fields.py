"""The layers and fields that the surge tools read and write."""

from __future__ import annotations

from dataclasses import replace

from qanat.engine.spec import fields as common
from qanat.engine.spec.fields import (
    BROKEN_LIMITS,
    DIAMETER,
    HIGHEST_PRESSURE,
    ID,
    LENGTH,
    LOWEST_PRESSURE,
    MINOR_LOSS,
    RATING,
    SDR,
    UNIT_COST,
    Field,
    Schema,
    Shape,
)
from qanat.engine.spec.text import mark
from qanat.engine.systems.water import fields as water

WAVE_SPEED = Field(
    "wave_speed_ms", mark("Wave speed"), "m/s", aliases=("celerity", "سرعت موج"), minimum=50, maximum=1600
)
FRICTION = Field(
    "friction_factor", mark("Darcy friction factor"), aliases=("friction", "ضریب اصطکاک"), minimum=0, maximum=0.2
)
ROUGHNESS = Field("roughness", mark("Roughness"), aliases=("roughness_mm", "زبری"), minimum=0, maximum=200)
WALL, MATERIAL = (replace(field, choosable=True) for field in (common.WALL, common.MATERIAL))
REMARK = Field("report_note", mark("Note for the report"), type=str)
DRAWN_BACKWARDS = Field("drawn_backwards", mark("Drawn against the flow"), type=bool, private=True)
MAIN = Schema(
    "main",
    mark("Pumping main"),
    Shape.LINE,
    (ID, DIAMETER, WALL, SDR, MATERIAL, RATING, WAVE_SPEED, FRICTION, ROUGHNESS, MINOR_LOSS, LENGTH, REMARK),
)

NETWORK_PIPES = replace(water.PIPES, fields=(*water.PIPES.fields, RATING, WAVE_SPEED))

CHAINAGE = Field("chainage_m", mark("Chainage"), "m", aliases=("distance", "station", "کیلومتراژ", "فاصله"), minimum=0)
ELEVATION = Field(
    "elevation_m",
    mark("Pipe level"),
    "m",
    aliases=("level", "elev", "z", "تراز", "رقوم", "ارتفاع"),
    minimum=-500,
    maximum=7000,
)
PROFILE = Schema("profile", mark("Levels by chainage"), Shape.TABLE, (CHAINAGE, ELEVATION))
SITES = Schema("sites", mark("Candidate air-valve sites"), Shape.POINT, (ID, CHAINAGE))

VOLUME = Field(
    "volume_m3", mark("Chamber volume"), "m3", aliases=("chamber_m3", "حجم", "حجم مخزن"), minimum=0, usual=(0.005, 600)
)
AIR_SHARE = Field("air_percent", mark("Air in the chamber while pumping"), mark("%"), minimum=2, maximum=85)
OUTLET = Field("outlet_mm", mark("Chamber's orifice for outflow"), "mm", positive=True, usual=(5, 8000))
INLET = Field("inlet_mm", mark("Chamber's orifice for inflow"), "mm", positive=True, usual=(2, 8000))
VALVE_SIZE = Field(
    DIAMETER.name,
    mark("Air valve's orifice for inflow"),
    "mm",
    aliases=(*DIAMETER.aliases, "size", "سایز"),
    minimum=0,
    usual=(10, 1500),
)
VENT = Field("vent_mm", mark("Air valve's orifice for outflow"), "mm", positive=True, usual=(0.5, 1500))
CHAMBERS = Schema(
    "chambers", mark("Prices of air chambers"), Shape.TABLE, (VOLUME, UNIT_COST, AIR_SHARE, OUTLET, INLET)
)
AIR_VALVES = Schema("air_valves", mark("Prices of air valves"), Shape.TABLE, (VALVE_SIZE, UNIT_COST, VENT))
NODE = Field("node", mark("Junction"), type=str, aliases=("junction", "node_id", "گره"))
WASHOUT = Field("washout_mm", mark("Size of the washout"), "mm", positive=True, usual=(15, 2000))
# A row with a volume is the chamber, one with a diameter is an air valve, and one with a washout's size is that.
DEVICES = Schema(
    "devices",
    mark("Surge devices"),
    Shape.POINT,
    (ID, CHAINAGE, VALVE_SIZE, VENT, VOLUME, AIR_SHARE, OUTLET, INLET, WASHOUT, NODE),
)

KIND = Field(
    "kind",
    mark("Device"),
    type=str,
    choices={"chamber": mark("Air chamber"), "air_valve": mark("Air valve"), "washout": mark("Washout")},
)
DEVICE_CLASS = Field("device_class_bar", mark("Least pressure class"), "bar")
CHAMBER_COLOUR, AIR_VALVE_COLOUR, WASHOUT_COLOUR = "#4a2a9c", "#1763b0", "#8c5a2b"
SIZE_LABEL = Field("size_name", mark("Size"), type=str)
EXISTING = Field("existing", mark("Existing"), type=bool)
MOST_AIR = Field("most_air_m3", mark("Greatest volume of air"), "m3")

START = Field("from_chainage_m", mark("From chainage"), "m")
END = Field("to_chainage_m", mark("To chainage"), "m")
MARGIN = Field("margin_m", mark("Margin"), "m head")
REACHES = Schema(
    "reaches",
    mark("Margins along the main"),
    Shape.LINE,
    (START, END, LOWEST_PRESSURE, HIGHEST_PRESSURE, MARGIN, BROKEN_LIMITS),
)
STEADY_PRESSURE = Field("steady_pressure_m", mark("Pressure in steady flow"), "m head")
SWING = Field("swing_m", mark("From lowest to highest pressure"), "m head")
# Named apart from the inputs, so that a result read again still follows its material and wall.
USED_WAVE_SPEED = Field("used_wave_speed_ms", mark("Wave speed used"), "m/s")
USED_FRICTION = Field("used_friction_factor", mark("Friction factor used"))
