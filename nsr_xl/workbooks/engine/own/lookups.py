"""MATCH, VLOOKUP and their kin, and the guards of OFFSET and INDIRECT."""

from __future__ import annotations

import re

from nsr_xl.language import Text
from nsr_xl.workbooks.engine.own.operands import (
    THIS_FORMULA,
    ExcelError,
    NotCalculableError,
    Raw,
    as_number,
    as_string,
    as_table,
    flat,
    in_order,
    is_number,
    pattern,
    read_logical,
    shape,
    sound,
)

_R1C1 = re.compile(r"R(\d+|\[-?\d+\])?C(\d+|\[-?\d+\])?", re.IGNORECASE)

_UNSORTED = Text(
    "an approximate lookup of {key} in a list that is not in order, where spreadsheets differ; "
    "sort the list, or ask for an exact match with a last argument of 0",
    "una búsqueda aproximada de {key} en una lista sin ordenar, en la que las hojas de cálculo "
    "difieren; ordene la lista, o pida coincidencia exacta con un último argumento 0",
)
_SHORT_RESULTS = Text(
    "LOOKUP has fewer results than keys", "BUSCAR tiene menos resultados que claves"
)
_BACKWARDS = Text(
    "OFFSET has a negative height or width, which only Excel takes",
    "DESREF tiene alto o ancho negativo, que solo Excel admite",
)
_NOT_R1C1 = Text(
    'INDIRECT reads "{text}" in R1C1 style, whose letters depend on the language of Excel',
    'INDIRECTO lee "{text}" en estilo F1C1, cuyas letras dependen del idioma de Excel',
)


def match(key: Raw, keys: Raw, kind: Raw = 1.0) -> float:
    sound(key)
    if 1 not in shape(sound(keys)):
        raise ExcelError("#N/A")
    direction = as_number(kind)
    return 1.0 + _place(key, flat(keys), (direction > 0) - (direction < 0))


def vlookup(key: Raw, table: Raw, column: Raw, approximate: Raw = True) -> Raw:
    sound(key)
    rows, number = as_table(sound(table)), int(column_number(column))
    direction = int(bool(as_number(read_logical(approximate))))
    row = rows[_place(key, [row[0] for row in rows], direction)]
    if number > len(row):
        raise ExcelError("#REF!")
    return row[number - 1]


def hlookup(key: Raw, table: Raw, row: Raw, approximate: Raw = True) -> Raw:
    return vlookup(key, _turned(sound(table)), row, approximate)


def lookup(key: Raw, keys: Raw, results: Raw = ...) -> Raw:
    height, width = shape(sound(keys))
    rows = _turned(keys) if width > height else as_table(keys)
    place = _place(sound(key), [row[0] for row in rows], 1)
    found = [row[-1] for row in rows] if results is ... else flat(results)
    if place >= len(found):
        raise NotCalculableError(_SHORT_RESULTS)
    return found[place]


def xmatch(key: Raw, keys: Raw, mode: Raw = 0.0, search: Raw = 1.0) -> float:
    """In any order: the key, or else the nearest below it (mode −1) or above it (mode 1)."""
    cells, kind, way = flat(sound(keys)), as_number(mode), as_number(search or 1.0)
    if 1 not in shape(keys) or kind not in (-1, 0, 1, 2) or abs(way) not in (1, 2):
        raise ExcelError("#VALUE!")
    if sound(key) is None:
        raise NotCalculableError(THIS_FORMULA)
    sides = _sides(key, cells, -1 if way == -2 else 1)
    if abs(way) == 2 and [side for _, side in sides] != sorted(side for _, side in sides):
        raise NotCalculableError(_UNSORTED.format(key=as_string(key)))
    if kind == 2:
        place = _place(key, cells[::-1] if way < 0 else cells, 0)
        return float(len(cells) - place if way < 0 else place + 1)
    fitting = [place for place, side in _sides(key, cells, 1) if side in (0, kind)]
    if not fitting:
        raise ExcelError("#N/A")
    values = {p: in_order(cells[p]) if isinstance(key, str) else cells[p] for p in fitting}
    nearest = (max if kind < 0 else min)(values.values())
    return 1.0 + [place for place in fitting if values[place] == nearest][-1 if way == -1 else 0]


def xlookup(key: Raw, keys: Raw, results: Raw, missing: Raw, mode: Raw, search: Raw = 1.0) -> Raw:
    is_column = shape(keys)[1] == 1
    lines = as_table(sound(results)) if is_column else _turned(sound(results))
    if len(lines) != len(flat(keys)):
        raise ExcelError("#VALUE!")
    sound(key)
    try:
        line = lines[int(xmatch(key, keys, mode, search)) - 1]
    except ExcelError as error:
        if missing is None or error.value != ExcelError("#N/A").value:
            raise
        return missing
    if len(line) == 1:
        return line[0]
    return [line] if is_column else _turned([line])


def column_number(value: Raw) -> float:
    if (number := as_number(value)) < 1:
        raise ExcelError("#VALUE!")
    return float(int(number))


def extent(value: Raw) -> Raw:
    if is_number(value) and value <= -1:
        raise NotCalculableError(_BACKWARDS)
    return value


def a1_address(value: Raw, is_a1: Raw, row: float, column: float) -> str:
    """The text for INDIRECT in A1 style. `row` and `column` are the formula's own."""
    text = as_string(value)
    if as_number(is_a1):
        return text
    sheet, mark, cells = text.rpartition("!")
    corners = [_R1C1.fullmatch(corner) for corner in cells.split(":")]
    if not all(corners):
        raise NotCalculableError(_NOT_R1C1.format(text=text))
    return sheet + mark + ":".join(_a1(c, int(row), int(column)) for c in corners if c)


def _a1(corner: re.Match[str], own_row: int, own_column: int) -> str:
    row, column = (
        int(part) if part.isdigit() else own + int(part.strip("[]") or 0)
        for part, own in zip(corner.groups(""), (own_row, own_column), strict=True)
    )
    if min(row, column) < 1:
        raise ExcelError("#REF!")
    letters = ""
    while column:
        column, last = divmod(column - 1, 26)
        letters = chr(ord("A") + last) + letters
    return f"{letters}{row}"


def _turned(table: Raw) -> list[list[Raw]]:
    return [list(column) for column in zip(*as_table(table), strict=True)]


def _place(key: Raw, keys: list[Raw], direction: int) -> int:
    """Where the key is, from 0. Only keys of its own type count: 7 is not "7"."""
    if key is None:
        key = 0.0
    if isinstance(key, str) and not direction:
        fits = pattern(key).fullmatch
        found = (i for i, k in enumerate(keys) if isinstance(k, str) and fits(k.lower()))
    elif not direction:
        is_logical = isinstance(key, bool)
        found = (i for i, k in enumerate(keys) if k == key and isinstance(k, bool) == is_logical)
    else:
        return _nearest(key, keys, direction)
    if (place := next(found, None)) is None:
        raise ExcelError("#N/A")
    return place


def _nearest(key: Raw, keys: list[Raw], direction: int) -> int:
    """The last place that does not pass the key, where every way of searching would find it."""
    sides = _sides(key, keys, direction)
    order = [side for _, side in sides]
    if order == sorted(order):
        reached = [place for place, side in sides if side <= 0]
        if not reached:
            raise ExcelError("#N/A")
        return reached[-1]
    # Out of order, halving the list may still strike the key itself.
    low, high = 0, len(sides) - 1
    while low <= high and direction > 0 and order.count(0) == 1:
        middle = (low + high) // 2
        if order[middle] == 0:
            return sides[middle][0]
        low, high = (middle + 1, high) if order[middle] < 0 else (low, middle - 1)
    raise NotCalculableError(_UNSORTED.format(key=as_string(key)))


def _sides(key: Raw, keys: list[Raw], direction: int) -> list[tuple[int, int]]:
    """Each comparable key's place, with -1 if it should come before the key and 1 if after."""
    alike: list[tuple[int, Raw]]
    if isinstance(key, str):
        key, alike = in_order(key), [(i, in_order(k)) for i, k in enumerate(keys) if type(k) is str]
    elif isinstance(key, bool):
        alike = [(i, k) for i, k in enumerate(keys) if isinstance(k, bool)]
    else:
        alike = [(i, k) for i, k in enumerate(keys) if is_number(k)]
    return [(place, direction * ((other > key) - (other < key))) for place, other in alike]
