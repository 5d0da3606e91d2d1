"""The lines of a model file as words. A value that cannot be read is reported, and reading goes on."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import TypeVar

from qanat.engine.core import typed
from qanat.engine.spec.text import tr
from qanat.engine.spec.units import DAY

T = TypeVar("T")
Report = Callable[["Line", str, str], None]  # takes the line, the problem and the remedy

_WORD = re.compile(r'"([^"]*)"|([^ \t\x0b\x0c\x1a\xa0]+)')
_TIME_UNITS = {"SEC": 1, "MIN": 60, "HOU": 3600, "DAY": DAY}
_LARGEST = 1e30
_LONGEST_TIME_S = 2**31 - 1  # EPANET's clock, on Windows


@dataclass(slots=True)
class Line:
    words: list[str]
    comment: str
    place: int  # its number in the file, or its row in a table
    report: Report
    faulty: bool = False
    section: str = ""
    passed_over: bool = False  # it has no effect, here or in EPANET

    def fault(self, problem: str, remedy: str) -> None:
        self.faulty = True
        self.report(self, problem, remedy)

    def word(self, index: int) -> str:
        """A word that must be there."""
        if index < len(self.words):
            return self.words[index]
        if not self.faulty:
            self.fault(tr("The line ends too soon."), tr("Add the missing values."))
        return ""

    def optional(self, index: int) -> str | None:
        return self.words[index] if index < len(self.words) and self.words[index] not in ("*", "") else None

    def begins(self, *prefixes: str, at: int = 0) -> bool:
        """Whether the words from `at` on begin with these, which is how EPANET knows its keywords."""
        words = self.words[at : at + len(prefixes)]
        return len(words) == len(prefixes) and all(map(str.startswith, map(str.upper, words), prefixes))

    def keyword(self, index: int, choices: Iterable[str]) -> str:
        """The choice that the word begins with, or else the first."""
        word, choices = self.word(index), list(choices)
        found = max((choice for choice in choices if word.upper().startswith(choice)), key=len, default=None)
        if word and found is None:
            remedy = tr("Use one of: {choices}.", choices=", ".join(choices))
            self.fault(tr("“{value}” is not a known value.", value=word), remedy)
        return found or choices[0]

    def number(self, index: int, default: float | None = None) -> float:
        if default is not None and index >= len(self.words):
            return default
        word = self.word(index)
        value = as_number(word)
        if math.isnan(value) and index < len(self.words):
            self.fault(tr("“{value}” is not a number.", value=word), tr("Write it in plain digits, such as 1234.5."))
        return value

    def positive(self, index: int, what: str, default: float | None = None) -> float:
        value = self.number(index, default)
        if value <= 0:
            self.fault(tr("{what} cannot be {value:g}.", what=what, value=value), tr("Enter a value above zero."))
        return value if value > 0 else math.nan

    def not_negative(self, index: int, what: str, default: float | None = None) -> float:
        value = self.number(index, default)
        if value < 0:
            self.fault(tr("{what} cannot be {value:g}.", what=what, value=value), tr("Enter zero or more."))
        return value

    def seconds(self, index: int) -> int:
        """Hours, h:mm or h:mm:ss, perhaps followed by a unit or by AM or PM."""
        word, unit = self.word(index), (self.optional(index + 1) or "").upper()
        parts = [as_number(part) for part in word.split(":")]
        scale = _TIME_UNITS.get(unit[:3], 3600) if len(parts) == 1 else 3600
        value = sum(part * scale / 60**place for place, part in enumerate(parts))
        on_clock = unit in ("AM", "PM")
        known_unit = on_clock or not unit or unit[:3] in _TIME_UNITS
        if not (known_unit and len(parts) <= 3 and 0 <= value < (13 * 3600 if on_clock else _LONGEST_TIME_S)):
            if word:
                shown = " ".join(self.words[index : index + 2])
                self.fault(tr("“{value}” is not a time.", value=shown), tr("Write it as hours, such as 6:30."))
            return 0
        return round(value % 43200 + (43200 if unit == "PM" else 0) if on_clock else value)

    def find(self, index: int, known: Mapping[str, T], missing: str) -> T | None:
        """What the word names. `missing` is the marked sentence for an unknown {id}."""
        word = self.word(index)
        if word not in known and index < len(self.words):
            self.fault(tr(missing, id=word), tr("Correct the id, or add what it names."))
        return known.get(word)


def as_number(word: str) -> float:
    """NaN for what is no number, or could be two."""
    try:
        value = float(word)
    except ValueError:
        try:
            value = typed.parse_number(word)
        except ValueError:
            return math.nan
    return value if abs(value) < _LARGEST and "_" not in word else math.nan


def words_of(text: str) -> list[str]:
    if text.isascii() and '"' not in text:
        return text.split()
    return [bare or quoted for quoted, bare in _WORD.findall(text)]


def digits(value: float) -> str:
    """Enough for any result, and few enough to hide the noise of converting units."""
    return f"{value:.12g}"


def clock(seconds: float) -> str:
    minutes, second = divmod(round(seconds), 60)
    return f"{minutes // 60}:{minutes % 60:02}" + (f":{second:02}" if second else "")
