"""Which column of a user's layer holds a field, and in what unit."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from qanat.engine.data.typed import name_key
from qanat.engine.spec.fields import Field
from qanat.engine.spec.units import alternatives

_SHAPEFILE_NAME = 10
_SPELLINGS = {
    "m": ("metre", "meter", "metres", "meters", "متر"),
    "mm": ("میلیمتر",),
    "cm": ("سانتیمتر",),
    "km": ("کیلومتر",),
    "ft": ("feet", "فوت"),
    "in": ("inch", "inches", "اینچ"),
    "L/s": ("lps", "لیتر بر ثانیه", "لیتر در ثانیه"),
    "L/min": ("lpm",),
    "L/d": ("lpd", "لیتر در روز"),
    "m3/s": ("cms", "مترمکعب بر ثانیه"),
    "m3/h": ("cmh", "مترمکعب بر ساعت", "مترمکعب در ساعت"),
    "m3/d": ("cmd", "مترمکعب در روز"),
    "m head": ("m", "متر"),
    "ft head": ("ft",),
    "bar": ("بار",),
    "atm": ("اتمسفر",),
    "m/s": ("mps",),
}


@dataclass(frozen=True)
class Match:
    column: str
    unit: str = ""  # empty when the name does not give it


def find_columns(field: Field, columns: Iterable[str]) -> list[Match]:
    """The best-named columns for a field. More than one means that the user must choose."""
    suffixes = {
        name_key(spelling): unit for unit in alternatives(field.unit) for spelling in (unit, *_SPELLINGS.get(unit, ()))
    }
    stem, _, ending = field.name.rpartition("_")
    stem = stem if stem and (ending in suffixes or ending == name_key(field.unit)) else field.name
    keys = [(column, name_key(column)) for column in columns]
    own = {name_key(field.name), name_key(field.name[:_SHAPEFILE_NAME])}
    if found := [Match(column, field.unit if stem != field.name else "") for column, key in keys if key in own]:
        return found
    for name in (stem, *field.aliases):
        wanted, cut = name_key(name), name_key(name[:_SHAPEFILE_NAME])
        with_unit = [
            Match(column, suffixes[key[len(wanted) :]])
            for column, key in keys
            if key.startswith(wanted) and key[len(wanted) :] in suffixes
        ]
        if found := with_unit or [
            Match(column) for column, key in keys if key in (wanted, cut) or _remarked(column, wanted, field)
        ]:
            return found
    return []


def unit_in_name(field: Field, column: str) -> str:
    """The unit that a column chosen by the user ends with, as in "SIZE (in)" or "q_m3h"."""
    ending = name_key(column.replace("(", "_").replace("[", "_").rpartition("_")[2])
    units = alternatives(field.unit)
    return next((unit for unit in units if ending in map(name_key, (unit, *_SPELLINGS.get(unit, ())))), "")


def _remarked(column: str, wanted: str, field: Field) -> bool:
    """A header such as "Price (rial)". Only for a field with no unit, where the remark cannot change the value."""
    return not field.unit and "(" in column and name_key(column.partition("(")[0]) == wanted
