"""Units that users' values come in. The engine is SI inside, and converts only through this table."""

from __future__ import annotations

from qanat.engine.spec.text import mark, tr

GRAVITY = 9.80665
FOOT = 0.3048
_US_GALLON = 0.003785411784
LITRE = 1e-3  # m3
HOUR, DAY = 3600, 86_400  # s
HOURS_A_YEAR = 8760

# For each quantity, what one of each unit is in SI.
QUANTITIES: dict[str, dict[str, float]] = {
    "length": {
        mark("m"): 1.0,
        mark("mm"): 0.001,
        mark("cm"): 0.01,
        mark("km"): 1000.0,
        mark("ft"): FOOT,
        mark("in"): 0.0254,
    },
    "flow": {
        mark("L/s"): 0.001,
        mark("L/min"): 0.001 / 60,
        mark("L/d"): 0.001 / DAY,
        mark("m3/s"): 1.0,
        mark("m3/h"): 1 / 3600,
        mark("m3/d"): 1 / DAY,
        mark("ML/d"): 1000 / DAY,
        mark("gpm"): _US_GALLON / 60,
        mark("cfs"): FOOT**3,
        mark("mgd"): 1e6 * _US_GALLON / DAY,
        mark("imgd"): 1e6 * 0.00454609 / DAY,
        mark("afd"): 43560 * FOOT**3 / DAY,
    },
    "pressure": {
        mark("m head"): 1.0,
        mark("bar"): 100 / GRAVITY,
        mark("kPa"): 1 / GRAVITY,
        mark("atm"): 101.325 / GRAVITY,
        mark("psi"): 6.894757293 / GRAVITY,
        mark("ft head"): FOOT,
    },
    "velocity": {mark("m/s"): 1.0, mark("ft/s"): FOOT},
    "volume": {mark("m3"): 1.0, mark("L"): 0.001, mark("ft3"): FOOT**3},
    "power": {mark("kW"): 1000.0, mark("W"): 1.0, mark("hp"): 745.699872},
    "time": {mark("s"): 1.0, mark("min"): 60.0, mark("h"): 3600.0},
}
_FACTORS = {unit: factor for units in QUANTITIES.values() for unit, factor in units.items()}


def to_si(unit: str) -> float:
    """What to multiply a value in `unit` by. A unit outside the table, such as rpm, is left as it is."""
    return _FACTORS.get(unit, 1.0)


def alternatives(unit: str) -> tuple[str, ...]:
    """Every unit of the same quantity as `unit`."""
    return next((tuple(units) for units in QUANTITIES.values() if unit in units), ())


def with_unit(label: str, unit: str | None) -> str:
    """A marked label as a column or a field is titled, in the user's language."""
    return f"{tr(label)} ({tr(unit)})" if unit else tr(label)
