"""The layers that the contamination tools read and write."""

from __future__ import annotations

from dataclasses import replace

from qanat.engine.spec.fields import END_TIME, ID, LOWEST_PRESSURE, POINT, PURPOSE, START_TIME, Field, Schema, Shape
from qanat.engine.spec.fields import STREET as COMMON_STREET
from qanat.engine.spec.text import mark
from qanat.engine.systems.water.hydrants import HYDRANT_NODE
from qanat.engine.systems.water.isolation_valves import ISOLATION_VALVES as ISOLATION_VALVES
from qanat.engine.systems.water.isolation_valves import VALVE_PIPE

NODE = HYDRANT_NODE
PIPE = VALVE_PIPE
THRESHOLD = Field("threshold_mgl", mark("Detection threshold"), mark("mg/L"), aliases=("آستانه",), minimum=0)
STREET = replace(COMMON_STREET, aliases=(*COMMON_STREET.aliases, "address", "نشانی", "آدرس"))
READING_NODE = replace(NODE, label=mark("Node"), aliases=(*NODE.aliases, "node_name", "sensor", "sensor_id", "حسگر"))
TIME = Field(
    "time", mark("Time"), type=str, aliases=("datetime", "timestamp", "date_time", "زمان", "ساعت"), choosable=True
)
DETECTED = Field(
    "detected",
    mark("Detected"),
    type=bool,
    aliases=("positive", "result", "alarm", "نتیجه", "آلوده", "تشخیص"),
    choosable=True,
)

READINGS = Schema("readings", mark("Readings"), Shape.POINT, (READING_NODE, TIME, DETECTED))
SENSOR_SITES = Schema("sensor_sites", mark("Possible sites for sensors"), Shape.POINT, (ID, NODE))
SOURCES = Schema("sources", mark("Suspected sources"), Shape.POINT, (ID, NODE))
SENSORS = Schema("sensors", mark("Sensors"), Shape.POINT, (ID, NODE, THRESHOLD))
CRITICAL_CUSTOMERS = Schema("critical_customers", mark("Critical customers"), Shape.POINT, (ID, NODE))

KEY = Field("key", mark("Key"), type=str, private=True)
ACTION = Field("action", mark("Action"), type=str, choices={"close": mark("Close"), "open": mark("Open")})
ELEMENT = Field("element", mark("Pipe or junction"), type=str)
PRIORITY = Field("priority", mark("Order of work"), type=int)
ACTION_COUNT = Field("actions", mark("Number of actions"), type=int)
CLOSE = Field("close", mark("Valves to close"), type=str)
OPEN = Field("open", mark("Hydrants to open"), type=str)
CONSUMED = Field("consumed_kg", mark("Mass consumed"), "kg")
CONSUMED_WITHOUT = Field("consumed_without_kg", mark("Mass consumed without the plan"), "kg")
SAVED = Field("saved_kg", mark("Mass saved"), "kg")
UNDELIVERED = Field("undelivered_m3", mark("Undelivered water"), "m3")
CONCENTRATION = Field("concentration_mgl", mark("Greatest concentration"), mark("mg/L"))
START, END = START_TIME, END_TIME
REACHED = Field("reached_h", mark("Reached after the event starts"), "h")
REACHED_WITHOUT = Field("reached_without_h", mark("Reached without the plan"), "h")
REACHED_AT = Field("reached_at", mark("Reached at"), type=str)
CREW = Field("crew", mark("Crew"), type=int)
DONE_AT = Field("done_at", mark("Done by"), type=str)
FLUSHED = Field("flushed_kg", mark("Mass flushed"), "kg")
EXPECTED = Field("expected_kg", mark("Expected mass"), "kg")
WORST = Field("worst_kg", mark("Mass in the worst case"), "kg")
ORDER_FILE = Field("work_order", mark("Work order"), type=str)
RANK = Field("rank", mark("Rank"), type=int)
PROBABILITY = Field("probability_pct", mark("Probability"), "%")
MISFITS = Field("misfits", mark("Readings that do not fit"), type=int)
LIKELY_START = Field("likely_start", mark("Likeliest start"), type=str)
EARLIEST_START = Field("earliest_start", mark("Earliest start"), type=str)
LATEST_START = Field("latest_start", mark("Latest start"), type=str)
ZONE = Field(
    "zone",
    mark("Zone"),
    type=str,
    choices={"reached": mark("Do not drink"), "spared": mark("Do not drink until the plan is confirmed")},
)
IS_NEW = Field("is_new", mark("New"), type=bool)
SEEN = Field("seen_pct", mark("Events that are seen"), "%")
FIRST_ALARMS = Field("first_alarms_pct", mark("Events that it sees first"), "%")
IMPACT = Field("impact_kg", mark("Mean mass consumed before the alarm"), "kg")
BOUND = Field("bound_kg", mark("Lower bound"), "kg")
SENSOR_COUNT = Field("sensors", mark("Number of new sensors"), type=int)
SITES = Field("sites", mark("Junctions"), type=str)
PROVEN = Field("proven", mark("Proven optimal"), type=bool)

CANDIDATES = Schema("candidates", mark("Likely sources"), Shape.POINT, (ID, NODE, RANK, PROBABILITY))
SAMPLES = Schema("samples", mark("Where to sample"), Shape.POINT, (ID, NODE, TIME, PURPOSE))
DO_NOT_DRINK = Schema("do_not_drink", mark("Do-not-drink area"), Shape.POLYGON, (ZONE,))
COVERAGE = Schema("coverage", mark("What the sensors see"), Shape.POINT, (ID, SEEN, IMPACT))
CURVE = Schema("curve", mark("Impact against the number of sensors"), Shape.TABLE, (SENSOR_COUNT, IMPACT, SITES))
ACTIONS = Schema("actions", mark("Valves to close and hydrants to open"), Shape.POINT, (KEY, ID, ACTION, PRIORITY))
DEVICES = Schema("devices", mark("Valves and hydrants considered"), Shape.POINT, (KEY, ID, ACTION, ELEMENT))
CONSUMERS = Schema("consumers", mark("Consumers reached"), Shape.POINT, (ID, REACHED, CONSUMED))
SPREAD = Schema("spread", mark("Spread of the contamination"), Shape.LINE, (ID, START, END, CONCENTRATION))
SPREAD_WITH_PLAN = Schema("spread_with_plan", mark("Spread with the plan"), Shape.LINE, SPREAD.fields)
FRONT = Schema(
    "front", mark("Front"), Shape.TABLE, (POINT, ACTION_COUNT, CONSUMED, CLOSE, OPEN, LOWEST_PRESSURE, UNDELIVERED)
)
FRONT_ACTIONS = Schema("front_actions", mark("Actions of each plan"), Shape.TABLE, (POINT, KEY, PRIORITY))
