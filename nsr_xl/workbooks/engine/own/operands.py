"""What a function is handed, read as a spreadsheet reads it."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from typing import Any, TypeAlias

from nsr_xl.language import Text
from nsr_xl.quantities.errors import CellError
from nsr_xl.workbooks.engine.conversion import STOPPED, to_engine
from nsr_xl.workbooks.values import as_text

Raw: TypeAlias = Any
"""A value as formualizer has it: an error is a dict, and an array a list of rows."""
Table: TypeAlias = list[list[Raw]]

_DIGITS = r"(?:\d+\.?\d*|\.\d+)"
_PLAIN = re.compile(rf"([-+]?{_DIGITS}(?:[eE][-+]?\d{{1,3}})?) *(%?)", re.ASCII)
_MIXED = re.compile(r"([-+]?)(\d+) +(\d+)/(0*[1-9]\d*)", re.ASCII)
_MONEY = re.compile(rf"(-?|\()\$? *({_DIGITS}|\d{{1,3}}(?:,\d{{3}})+\.\d*)(\)?)", re.ASCII)
_REGIONAL = re.compile(
    r"[-+(]?\$? *[\d.]*\d?,[\d.,]*\d *(?:[eE][-+]?\d+|[%)])?"  # 1,5 or 1.200,5
    r"|\d{1,4}/\d{1,4}(?:/\d{1,4})?|\d{1,2}-\d{1,4}(?:-\d{1,4})?"  # a fraction, or a date
    r"|\d{1,2}[-/ ][A-Za-z]{3}\.?[-/ ]\d{2,4}",
    re.ASCII,
)
_LOGICALS = {"true": True, "false": False}

_REGIONAL_TEXT = Text(
    'the text "{text}" is used as a number, and a spreadsheet reads it by its regional settings, '
    "perhaps as a date; enter a number instead",
    'el texto "{text}" se usa como número, y una hoja de cálculo lo lee según su configuración '
    "regional, quizá como fecha; escriba un número",
)
_OVER_STOPPED = Text(
    "the reference that it works out leads to a cell that was not recalculated",
    "la referencia que calcula lleva a una celda que no se recalculó",
)
THIS_FORMULA = Text(
    "this formula cannot be calculated without Excel", "esta fórmula no se puede calcular sin Excel"
)


class NotCalculableError(Exception):
    """We cannot tell what a spreadsheet would give."""

    def __init__(self, cause: Text) -> None:
        super().__init__(cause.en)
        self.cause = cause


class ExcelError(Exception):
    """The function's result is this error, given by its code or as formualizer has it."""

    def __init__(self, error: Raw) -> None:
        super().__init__(error)
        self.value = to_engine(CellError(error)) if isinstance(error, str) else error


def is_number(value: Raw) -> bool:
    return type(value) is float or type(value) is int


def sound(value: Raw) -> Raw:
    """The value, unless it is an error, which becomes the function's result."""
    if isinstance(value, dict):
        raise ExcelError(value)
    return value


def as_table(value: Raw) -> Table:
    return value if isinstance(value, list) else [[value]]


def flat(value: Raw) -> list[Raw]:
    return [cell for row in as_table(value) for cell in row]


def shape(value: Raw) -> tuple[int, int]:
    return (len(value), len(value[0])) if isinstance(value, list) else (1, 1)


def element(table: Table, row: int, column: int) -> Raw:
    """One row or column repeats to fill any size. A larger table runs out, into #N/A."""
    row = row if len(table) > 1 else 0
    column = column if len(table[0]) > 1 else 0
    is_inside = row < len(table) and column < len(table[0])
    return table[row][column] if is_inside else ExcelError("#N/A").value


def number_in(text: str) -> float | None:
    """The number that a text spells, where no regional setting could make it another."""
    text = text.strip(" ")
    if found := _PLAIN.fullmatch(text):
        return float(found[1]) / (100 if found[2] else 1)
    if found := _MIXED.fullmatch(text):
        return float(f"{found[1]}1") * (float(found[2]) + float(found[3]) / float(found[4]))
    if (found := _MONEY.fullmatch(text)) and (found[1] == "(") == bool(found[3]):
        return float(found[2].replace(",", "")) * (-1 if found[1] else 1)
    return None


@lru_cache(maxsize=2**14)
def is_misread(text: str) -> bool:
    """Whether formualizer's arithmetic gives #VALUE! for a text that Excel's may take."""
    text = text.strip(" ")
    if _PLAIN.fullmatch(text):
        return False
    return bool(_REGIONAL.fullmatch(text)) or number_in(text) is not None or _is_logical(text)


def read_number(value: Raw) -> Raw:
    """Guards an operand of arithmetic. Text that is no number is left for formualizer to judge."""
    if not isinstance(value, str):
        return 0.0 if value is None else value
    number = number_in(value)
    if number is None and _REGIONAL.fullmatch(value.strip(" ")):
        raise NotCalculableError(_REGIONAL_TEXT.format(text=value))
    return value if number is None else number


def read_logical(value: Raw) -> Raw:
    return _LOGICALS[value.lower()] if _is_logical(value) else value


def _is_logical(value: Raw) -> bool:
    return isinstance(value, str) and value.lower() in _LOGICALS


def as_number(value: Raw) -> float:
    if isinstance(value, list):  # such as AGGREGATE's rank, where we do not go cell by cell
        raise NotCalculableError(THIS_FORMULA)
    number = read_number(sound(value))
    if isinstance(number, str):
        raise ExcelError("#VALUE!")
    return float(number)


def as_string(value: Raw) -> str:
    return as_text(float(value) if is_number(value) else sound(value))


def number_value(value: Raw, decimal: Raw = None, group: Raw = None) -> float:
    if is_number(value):
        return float(value)
    text = "".join(as_string(value).split())
    if decimal is None and "," in text:
        raise NotCalculableError(_REGIONAL_TEXT.format(text=value))
    mark = as_string(decimal)[:1] or "."
    separator = as_string(group)[:1] or ("," if mark != "," else "")
    whole, found, fraction = text.partition(mark)
    spelt = whole.replace(separator, "") + "." * bool(found) + fraction
    if mark == separator or not _PLAIN.fullmatch(spelt or "0"):
        raise ExcelError("#VALUE!")
    return as_number(spelt or "0")


def seen(value: Raw) -> Raw:
    """Guards the result of a function that formualizer may have only in part."""
    if any(map(_is_stop, flat(value))):
        raise NotCalculableError(THIS_FORMULA)
    return value


def watch(cells: Raw) -> float:
    """Guards the cells that OFFSET or INDIRECT found. Gives 0, which INDEX takes for all."""
    if any(map(_is_stop, flat(cells))):
        raise NotCalculableError(_OVER_STOPPED)
    return 0.0


def _is_stop(value: Raw) -> bool:
    return isinstance(value, dict) and value["kind"] == STOPPED["kind"]


@lru_cache(maxsize=2**14)
def in_order(text: str) -> str:
    """A text that sorts as a spreadsheet sorts this one: signs, digits, then letters of any case.

    An accent only breaks a tie, so é comes before f.
    """
    lower = text.lower()
    letters = (c for c in unicodedata.normalize("NFD", lower) if not unicodedata.combining(c))
    return "".join(c if c.isalnum() else f"!{c}" for c in letters) + f" {lower}" * bool(text)


@lru_cache(maxsize=2**10)
def pattern(text: str) -> re.Pattern[str]:
    """What `*`, `?` and `~` mean in a text that is looked for, in lower case."""
    stretches = [""]
    for token in re.findall(r"~[*?~]|.", text.lower(), re.DOTALL):
        if token == "*":
            stretches.append("")
        else:
            stretches[-1] += "." if token == "?" else re.escape(token[-1])
    first, *others = stretches
    # Each inner stretch keeps its first match, so that many stars cannot make the search explode.
    inner = "".join(f"(?=(?P<s{n}>.*?{s}))(?P=s{n})" for n, s in enumerate(others[:-1]))
    return re.compile(first + inner + "".join(f".*{last}" for last in others[-1:]), re.DOTALL)
