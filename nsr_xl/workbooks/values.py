"""What a cell holds, and how a spreadsheet shows it."""

from __future__ import annotations

from datetime import date, datetime, timedelta
from typing import TypeAlias

from nsr_xl.quantities.errors import CellError

Value: TypeAlias = float | str | bool | CellError | None
"""None is a blank cell. A date is its serial number, as in a file."""

NOT_RECALCULATED = CellError("#N/A")
"""What stands for the value of a cell that only Excel could work out."""

_DAY = timedelta(days=1)


def significant(number: float) -> float:
    """`number` to the 15 digits that a spreadsheet shows and compares."""
    return float(f"{number:.15g}")


def as_text(value: Value) -> str:
    """A value as a cell of no particular format shows it."""
    if isinstance(value, CellError):
        return value.code
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        return f"{value + 0.0:.15G}"
    return value or ""


def serial(moment: date, date1904: bool) -> float:
    if not isinstance(moment, datetime):
        moment = datetime(moment.year, moment.month, moment.day)
    return (moment.replace(tzinfo=None) - _epoch(date1904)) / _DAY


def as_date(number: float, date1904: bool) -> date:
    """The day of a serial number, or the nearest that the calendar has."""
    return _epoch(date1904).date() + _DAY * int(min(max(number, 0), 2_957_003))


def _epoch(date1904: bool) -> datetime:
    return datetime(1904, 1, 1) if date1904 else datetime(1899, 12, 30)
