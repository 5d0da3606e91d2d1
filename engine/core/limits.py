"""Every limit that any study holds a design to, and the record of one at one place."""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum
from typing import Any, NamedTuple

import numpy as np

from qanat.engine.core.arrays import Floats
from qanat.engine.spec.text import mark, tr
from qanat.engine.spec.units import to_si, with_unit

_LEAST, _GREATEST = True, False


class Limit(Enum):
    """Its label, its unit, the decimals shown, and whether it is a least value. The gravest come first."""

    CONVERGENCE = (mark("A solution that converges"), "", 0, _GREATEST)
    SOUND_INPUT = (mark("Features that need no correction"), "", 0, _GREATEST)
    UNKNOWN_LEVEL = (mark("Unknown invert levels"), "", 0, _GREATEST)
    COLUMN_SEPARATION = (mark("Column separation"), "m", 3, _LEAST)
    MIN_PRESSURE = (mark("Least pressure"), "m", 3, _LEAST)
    VACUUM = (mark("No vacuum"), "m", 3, _LEAST)
    BURST_PRESSURE = (mark("Least pressure in a burst"), "m", 3, _LEAST)
    MAX_PRESSURE = (mark("Greatest pressure"), "m", 3, _GREATEST)
    FLOODING = (mark("No flooding"), "L/s", 1, _GREATEST)
    SURCHARGE = (mark("No surcharge"), "m", 3, _GREATEST)
    CAPACITY = (mark("Flow within capacity"), "L/s", 1, _GREATEST)
    MAX_FILL = (mark("Greatest fill ratio"), "", 3, _GREATEST)
    MIN_FILL = (mark("Least fill ratio"), "", 3, _LEAST)
    MIN_VELOCITY = (mark("Least velocity"), "m/s", 3, _LEAST)
    MAX_VELOCITY = (mark("Greatest velocity"), "m/s", 3, _GREATEST)
    PUMP_FLOW = (mark("Least flow of a pump"), "L/s", 2, _LEAST)
    RATING = (mark("Pressure class"), "m", 3, _GREATEST)
    MIN_FULL_VELOCITY = (mark("Least velocity flowing full"), "m/s", 3, _LEAST)
    CLEANSING_VELOCITY = (mark("Cleansing velocity"), "m/s", 3, _LEAST)
    MIN_SHEAR = (mark("Least tractive stress"), "Pa", 3, _LEAST)
    MIN_SLOPE = (mark("Least slope"), "", 5, _LEAST)
    SMALL_FLOW_SLOPE = (mark("Least slope at a small flow"), "", 5, _LEAST)
    MAX_SLOPE = (mark("Greatest slope"), "", 5, _GREATEST)
    MIN_COVER = (mark("Least cover"), "m", 3, _LEAST)
    MAX_COVER = (mark("Greatest cover"), "m", 3, _GREATEST)
    CLEARANCE = (mark("Clearance at a crossing"), "m", 3, _LEAST)
    MIN_DEPTH = (mark("Least depth"), "m", 3, _LEAST)
    MAX_DEPTH = (mark("Greatest depth"), "m", 3, _GREATEST)
    MIN_DIAMETER = (mark("Least diameter"), "mm", 1, _LEAST)
    MAX_DIAMETER = (mark("Greatest diameter"), "mm", 1, _GREATEST)
    HYDRANT_PATH = (mark("A path of hydrant size"), "mm", 1, _LEAST)
    WIDENING = (mark("No pipe wider than its feed"), "mm", 1, _GREATEST)
    NECK = (mark("No neck between wider pipes"), "mm", 1, _LEAST)
    SIZE_CHANGES = (mark("Changes of size along a street"), "", 0, _GREATEST)
    NARROWING = (mark("No smaller pipe downstream"), "mm", 1, _GREATEST)
    STEP_UP = (mark("Arrival at or above the outlet"), "m", 3, _LEAST)
    TURN_FALL = (mark("Fall through a manhole at a turn"), "m", 3, _LEAST)
    MAX_SPACING = (mark("Greatest spacing of manholes"), "m", 1, _GREATEST)
    MAX_DROP = (mark("Greatest drop"), "m", 3, _GREATEST)
    FIXED_INVERT = (mark("Departure from the fixed invert"), "m", 3, _GREATEST)
    CHAMBER_WATER = (mark("Water left in the chamber"), "m3", 4, _LEAST)
    UNSETTLED = (mark("Settling of the surge"), "", 0, _GREATEST)
    UNDELIVERED = (mark("Undelivered water"), "m3", 0, _GREATEST)
    BUDGET = (mark("Budget"), "", 0, _GREATEST)
    FLOW_BALANCE = (mark("Balance of flows"), "L/s", 2, _GREATEST)
    VOLUME_BALANCE = (mark("Balance of water"), "m3", 2, _GREATEST)
    MASS_BALANCE = (mark("Balance of contaminant"), "%", 1, _GREATEST)

    def __init__(self, label: str, unit: str, digits: int, least: bool) -> None:
        self.label, self.unit, self.digits, self.least = label, unit, digits, least
        # A hundredth of the last decimal shown: what the solvers' rounding can explain, and no reader can see.
        self.tolerance = 10.0 ** -(digits + 2) * to_si(unit)

    @property
    def key(self) -> str:
        """Its name in summary.json."""
        return self.name.lower()

    @property
    def title(self) -> str:
        return with_unit(self.label, self.unit)

    def excess(self, values: Any, bounds: Any) -> Floats:
        """How far each value is beyond its bound. An infinite bound is none; a figure that is not a number fails."""
        with np.errstate(invalid="ignore"):
            beyond = np.subtract(bounds, values) if self.least else np.subtract(values, bounds)
        return np.where(np.isinf(bounds), -np.inf, np.where(np.isnan(beyond), np.inf, beyond))


class Places(NamedTuple):
    """What a limit is measured at."""

    phrase: str  # a marked text with {id} in it
    ids: Sequence[str]


AT_JUNCTION, AT_PIPE, AT_MANHOLE = mark("junction {id}"), mark("pipe {id}"), mark("manhole {id}")
AT_TANK, AT_CHAINAGE, AT_FEATURE = mark("tank {id}"), mark("chainage {id} m"), mark("feature {id}")
AT_PUMP = mark("pump {id}")
WHOLE_SYSTEM: Places = Places(mark("the whole system"), [""])


class Breach(NamedTuple):
    """A limit at one place in one case, in SI. Among a verdict's `nearest` it may well hold."""

    limit: Limit
    places: Places
    row: int  # among the places
    value: float
    bound: float
    excess: float
    case: int = 0
    case_name: str = ""

    @property
    def feature(self) -> str:
        return self.places.ids[self.row]

    @property
    def place(self) -> str:
        return tr(self.places.phrase, id=self.feature)

    @property
    def gravity(self) -> tuple[int, float]:
        """Sorts the worst first."""
        return _ORDER[self.limit], -self.excess

    def figures(self) -> tuple[float, float, float]:
        """The value, the bound and the excess in the limit's own unit."""
        unit = to_si(self.limit.unit)
        return self.value / unit, self.bound / unit, self.excess / unit


_ORDER = {limit: rank for rank, limit in enumerate(Limit)}
