"""What a design sheet says beside its verdict: its warnings, and what it does not check.

A sheet gives them the names `warnings` and `not_checked`. One saved by 0.1.0 has only a heading
above each, and the workbook of `members` lists its limits among its notes.
"""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Mapping

from nsr_xl.language import Text
from nsr_xl.workbooks.values import Value
from nsr_xl.workbooks.xlsx.references import Address, Area
from nsr_xl.workbooks.xlsx.workbook import Workbook

_HEADINGS = {
    "warnings": Text("Warnings", "Advertencias"),
    "not_checked": Text("Not checked by this sheet", "Lo que esta hoja no verifica"),
}
_NOTES = Text("Assumed, and not checked", "Supuestos, y lo que no se revisa")
_ABOUT_CHECKING = re.compile("checked|revisa")
_NONE = Text("none", "ninguna")


def warnings(book: Workbook, values: Mapping[Address, Value], sheet: str) -> list[str]:
    """A row's last text is the warning, and a text before it is what the warning is about."""
    found = []
    for *about, text in _rows(book, values, sheet, "warnings"):
        if text and text not in _NONE:
            found.append(": ".join([*filter(None, about), text]))
    return found


def not_checked(book: Workbook, values: Mapping[Address, Value], sheet: str) -> list[str]:
    texts = (" ".join(row).strip("• ") for row in _rows(book, values, sheet, "not_checked"))
    if book.defined_name("checked_basis", sheet) and not book.defined_name("not_checked", sheet):
        areas = filter(None, (_under(_NOTES, values, other) for other in book.sheets))
        notes = (str(values.get(row[0])) for area in areas for row in area.rows())
        return list(filter(_ABOUT_CHECKING.search, notes))
    return list(filter(None, texts))


def _rows(
    book: Workbook, values: Mapping[Address, Value], sheet: str, name: str
) -> Iterator[list[str]]:
    """The texts of each row that has any. A formula that gives "" has one."""
    area = book.area_named(name, sheet) or _under(_HEADINGS[name], values, sheet)
    for row in book.in_use(area).rows() if area else ():
        if texts := [value.strip() for value in map(values.get, row) if isinstance(value, str)]:
            yield texts


def _under(heading: Text, values: Mapping[Address, Value], sheet: str) -> Area | None:
    """The first two columns, from the heading down to the first empty row."""
    cells = (cell for cell, value in values.items() if cell.column == 1 and value in heading)
    top = min((cell.row + 1 for cell in cells if cell.sheet == sheet), default=None)
    if top is None:
        return None
    end = next(row for row in itertools.count(top) if not values.get(Address(sheet, row, 1)))
    return Area(sheet, top, 1, end - 1, 2)
