"""Dates as the reader writes them."""

from __future__ import annotations

from datetime import date

from qanat.engine.spec.text import language

_NOWRUZ_1403 = date(2024, 3, 20)


def date_text(day: date) -> str:
    return "{}/{:02}/{:02}".format(*solar_hijri(day)) if language() == "fa" else day.isoformat()


def solar_hijri(day: date) -> tuple[int, int, int]:
    """By the 33-year cycle, which matches the astronomical calendar from 1799 to 2256."""
    year, days = 1403, (day - _NOWRUZ_1403).days
    while days < 0:
        year -= 1
        days += _year_length(year)
    while days >= _year_length(year):
        days -= _year_length(year)
        year += 1
    month, day_of_month = divmod(days, 31) if days < 186 else divmod(days - 6, 30)
    return year, month + 1, day_of_month + 1


def _year_length(year: int) -> int:
    return 366 if (25 * year + 11) % 33 < 8 else 365
