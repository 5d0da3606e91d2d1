"""Settings, declared once: dialogs, flags, study files and the reference page all come from these."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from copy import copy
from dataclasses import dataclass, field
from enum import Enum
from typing import TYPE_CHECKING, Any, ClassVar, TypeVar

from qanat.engine.spec.fields import Schema
from qanat.engine.spec.text import LANGUAGES, mark
from qanat.engine.spec.units import with_unit


class Kind(Enum):
    NUMBER = "number"
    INTEGER = "integer"
    FLAG = "flag"
    TEXT = "text"
    CHOICE = "choice"
    NUMBERS = "numbers"  # tuple[float, ...]; typed with spaces, commas or semicolons between
    TEXTS = "texts"  # tuple[str, ...]; typed with semicolons or new lines between
    LAYER = "layer"  # a vector layer or a table: `path` or `path|layername=name`
    RASTER = "raster"
    FILE = "file"


PATH_KINDS = (Kind.LAYER, Kind.RASTER, Kind.FILE)
ENTRY_SETTINGS = ("fields", "units", "meanings")  # each is a list of layer.field=value
Same = TypeVar("Same", bound="Settings")
_FLOW_UNITS = ("lps", "lpm", "mld", "cmh", "cmd", "cms", "gpm", "cfs", "mgd", "imgd", "afd")


@dataclass(frozen=True)
class Setting:
    """What is known about one setting. A default of None means "not given"."""

    kind: Kind
    label: str
    default: Any = None
    unit: str = ""
    help: str = ""
    required: bool = False
    advanced: bool = False
    minimum: float | None = None
    maximum: float | None = None
    positive: bool = False
    choices: Mapping[str, str] = field(default_factory=dict)  # value -> label
    schema: Schema | None = None  # of a LAYER
    extensions: tuple[str, ...] = ()  # of a FILE, without dots

    @property
    def title(self) -> str:
        return with_unit(self.label, self.unit)

    def declare(self) -> Any:
        """The dataclass field that carries this setting."""
        return field(default=self.default, metadata={"setting": self})


def number(
    label: str,
    default: float | None = None,
    unit: str = "",
    *,
    help: str = "",
    required: bool = False,
    advanced: bool = False,
    minimum: float | None = None,
    maximum: float | None = None,
    positive: bool = False,
) -> Any:
    return Setting(Kind.NUMBER, label, default, unit, help, required, advanced, minimum, maximum, positive).declare()


def integer(
    label: str,
    default: int | None = None,
    *,
    help: str = "",
    required: bool = False,
    advanced: bool = False,
    minimum: int = 0,
    maximum: int = 2**31 - 1,
) -> Any:
    return Setting(Kind.INTEGER, label, default, "", help, required, advanced, minimum, maximum).declare()


def flag(label: str, default: bool = False, *, help: str = "", advanced: bool = False) -> Any:
    return Setting(Kind.FLAG, label, default, help=help, advanced=advanced).declare()


def text(
    label: str, default: str | None = None, *, help: str = "", required: bool = False, advanced: bool = False
) -> Any:
    return Setting(Kind.TEXT, label, default, help=help, required=required, advanced=advanced).declare()


def choice(label: str, default: str, choices: Mapping[str, str], *, help: str = "", advanced: bool = False) -> Any:
    """Models store a choice by its position, so new choices go at the end."""
    return Setting(Kind.CHOICE, label, default, help=help, advanced=advanced, choices=choices).declare()


def numbers(
    label: str,
    default: tuple[float, ...] = (),
    unit: str = "",
    *,
    help: str = "",
    advanced: bool = False,
    positive: bool = False,
) -> Any:
    return Setting(Kind.NUMBERS, label, default, unit, help, advanced=advanced, positive=positive).declare()


def texts(label: str, *, help: str = "", advanced: bool = False) -> Any:
    return Setting(Kind.TEXTS, label, (), help=help, advanced=advanced).declare()


def layer(schema: Schema, label: str = "", *, help: str = "", required: bool = False, advanced: bool = False) -> Any:
    label = label or schema.label
    return Setting(Kind.LAYER, label, help=help, required=required, advanced=advanced, schema=schema).declare()


def raster(label: str, *, help: str = "", advanced: bool = False) -> Any:
    return Setting(Kind.RASTER, label, help=help, advanced=advanced).declare()


def file(
    label: str, extensions: tuple[str, ...], *, help: str = "", required: bool = False, advanced: bool = False
) -> Any:
    return Setting(Kind.FILE, label, help=help, required=required, advanced=advanced, extensions=extensions).declare()


@dataclass(frozen=True)
class Settings:
    """What every tool takes. Values are in the units that their declarations name."""

    # Other tools' settings that a user may well try here: the problem and the remedy, as marked texts.
    declined: ClassVar[Mapping[str, tuple[str, str]]] = {}

    fields: tuple[str, ...] = texts(
        mark("Field names"),
        help=mark(
            "For fields with unusual names, such as pipes.diameter_mm=SIZE. With nothing after the sign, the field "
            "is switched off. Separate several with semicolons."
        ),
        advanced=True,
    )
    units: tuple[str, ...] = texts(
        mark("Field units"),
        help=mark("For fields in other units, such as pipes.diameter_mm=in. Separate several with semicolons."),
        advanced=True,
    )
    meanings: tuple[str, ...] = texts(
        mark("Meanings of values"),
        help=mark(
            "For a register's own codes, such as pipes.status.HS=abandoned or valves.valve_type.RP=PRV. "
            "Separate several with semicolons."
        ),
        advanced=True,
    )
    layer_units: str = choice(
        mark("Units of another tool's layers"),
        "auto",
        {"auto": mark("Automatic"), **{name: name.upper() for name in _FLOW_UNITS}},
        help=mark("The flow unit of a Gusnet, QGISRed or SWMM project. As in EPANET, it also sets metres or feet."),
        advanced=True,
    )
    project_name: str | None = text(
        mark("Project name"), help=mark("Printed on the report. In QGIS, the project's title if empty."), advanced=True
    )
    language: str = choice(
        mark("Language of the results"), "auto", {"auto": mark("As the program"), **LANGUAGES}, advanced=True
    )

    def recording(self: Same) -> Same:
        """A copy that notes each setting that is read from it, or from a copy made by `changed`."""
        return self.changed(_read=set())

    def changed(self: Same, **values: Any) -> Same:
        """As `dataclasses.replace`, which would count every setting as read."""
        other = copy(self)
        vars(other).update(values)
        return other

    def peek(self, name: str) -> Any:
        """A value, without counting it as used."""
        return vars(self).get(name)

    def unread(self) -> list[str]:
        """The settings that differ from their defaults, and were not read since `recording`."""
        read = {*vars(self)["_read"], *ENTRY_SETTINGS, "language", "project_name"}
        return [name for name, item in declared(self).items() if name not in read and self.peek(name) != item.default]

    if not TYPE_CHECKING:  # or any misspelt setting would pass

        def __getattribute__(self, name):
            object.__getattribute__(self, "__dict__").get("_read", set()).add(name)
            return object.__getattribute__(self, name)


@dataclass(frozen=True)
class Priced(Settings):
    currency: str | None = text(
        mark("Currency"), help=mark("Shown beside costs, such as rial. Nothing is converted."), advanced=True
    )


@dataclass(frozen=True)
class Searching(Settings):
    """What every search takes. The same seed and effort give the same answer on any number of cores."""

    time_limit: float | None = number(
        mark("Time limit"),
        unit="s",
        help=mark("Leave it empty to let the search stop when it no longer improves."),
        positive=True,
    )
    seed: int = integer(mark("Random seed"), 1, advanced=True)
    effort: int | None = integer(
        mark("Effort"),
        help=mark("Rounds of search. Each run records the effort it reached, so that it can be repeated exactly."),
        advanced=True,
    )
    cores: int | None = integer(
        mark("Processor cores"), help=mark("Leave it empty to use them all."), advanced=True, minimum=1, maximum=256
    )


def declared(settings: type[Settings] | Settings) -> dict[str, Setting]:
    """Each setting by name, in the order that dialogs and help show them."""
    shared = {entry.name for base in (Priced, Searching) for entry in dataclasses.fields(base)}
    found = {entry.name: entry.metadata["setting"] for entry in dataclasses.fields(settings)}
    return dict(sorted(found.items(), key=lambda item: (item[1].advanced, item[0] in shared)))


def split_source(source: str) -> tuple[str, str]:
    """A layer setting's file, and the layer or sheet named within it, if any."""
    file_name, _, part = source.partition("|layername=")
    return file_name, part
