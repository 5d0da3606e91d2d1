"""Times as operators give and read them, against the model's seconds."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

from qanat.engine.core import typed
from qanat.engine.report.calendar import solar_hijri
from qanat.engine.spec.text import tr
from qanat.engine.spec.units import DAY

_LATEST_HOUR = 24 * 366
# A spreadsheet's 26:00 arrives as "1 day, 2:00:00".
_TIME = re.compile(
    r"(?:(\d+) days?,? )?(\d{1,4}):([0-5]\d)(?::([0-5]\d)(?:\.\d+)?)? ?(am|pm|ق\.ظ|ب\.ظ)?", re.IGNORECASE
)
_SOLAR_YEARS = range(1300, 1500)


@dataclass(frozen=True)
class Clock:
    start: int  # the model's first instant, in s since midnight
    day: date

    def seconds(self, text: str) -> float:
        """From "8:30" or "8.5" to seconds after the model's start. Raises ValueError for anything else."""
        if parts := _TIME.fullmatch(typed.plain(text)):
            days, *digits, half = parts.groups()
            hours = sum(int(part or 0) / 60**place for place, part in enumerate(digits))
            if half and not 1 <= hours < 13:
                raise ValueError(text)
            hours = 24 * int(days or 0) + (hours % 12 + 12 * (half.casefold() in ("pm", "ب.ظ")) if half else hours)
        else:
            hours = typed.parse_number(text)
        if not 0 <= hours <= _LATEST_HOUR:
            raise ValueError(text)
        elapsed = round(hours * 3600) - self.start
        return elapsed if elapsed >= 0 else elapsed + DAY

    def digits(self, seconds: float) -> str:
        """As `seconds` reads it: the hours run on past 24."""
        return "{}:{:02}".format(*divmod(round((self.start + seconds) / 60), 60))

    def text(self, seconds: float) -> str:
        """For a person; empty for a time that never comes."""
        if not math.isfinite(seconds):
            return ""
        days = max(math.ceil((self.start + seconds) / DAY) - 1, 0)
        digits = self.digits(seconds - days * DAY)
        return tr("{time} on day {day}", time=digits, day=days + 1) if days else digits

    def moment(self, seconds: float) -> datetime:
        return datetime.combine(self.day, time()) + timedelta(seconds=self.start + float(seconds))


@dataclass(frozen=True)
class AlarmClock(Clock):
    """For orders written beforehand, whose times count from an alarm."""

    alarm: int = 0

    def text(self, seconds: float) -> str:
        if not math.isfinite(seconds):
            return ""
        digits = "{}:{:02}".format(*divmod(round(abs(seconds - self.alarm) / 60), 60))
        return tr("alarm + {time}", time=digits) if seconds >= self.alarm else tr("alarm − {time}", time=digits)


def split_date(text: str) -> tuple[date | None, str]:
    """The date that a time begins with, if any, and the rest. A time zone is dropped: the clock is the local one."""
    parts = re.fullmatch(r"(\d{4}[-/.]\d{1,2}[-/.]\d{1,2})[ T,]+(.+?)(?:Z|[+-]\d\d:\d\d)?", typed.plain(text))
    return (parse_date(parts[1]), parts[2]) if parts else (None, text)


def parse_date(text: str) -> date:
    """Year, month and day, Gregorian or Solar Hijri. Raises ValueError for anything else."""
    parts = re.fullmatch(r"(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})", typed.plain(text))
    year, month, day = map(int, parts.groups()) if parts else (0, 0, 0)
    if year in _SOLAR_YEARS:
        days = (date(year + 621, 3, 18) + timedelta(days=count) for count in range(372))
        if found := next((candidate for candidate in days if solar_hijri(candidate) == (year, month, day)), None):
            return found
    if not 1900 <= year <= 2200:
        raise ValueError(text)
    return date(year, month, day)
