"""A1 references: reading, writing and moving them."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

LAST_ROW = 1_048_576
LAST_COLUMN = 16_384

_QUALIFIED = re.compile(r"(?:'((?:[^']|'')+)'|((?:\[\d+\])?[^'!\[]*))!(.+)", re.DOTALL)
_CORNER = re.compile(r"(?:(\$?)([A-Za-z]{1,3}))?(?:(\$?)([0-9]{1,7}))?")
_LOCKED = r"$\1"
_PLAIN_SHEET = re.compile(r"[^\W\d]\w*")


class Address(NamedTuple):
    """One cell. Rows and columns count from 1."""

    sheet: str
    row: int
    column: int

    @property
    def a1(self) -> str:
        return f"{column_letters(self.column)}{self.row}"

    def __str__(self) -> str:
        """The address as people write it. In a formula, use `Area.reference`."""
        plain = _PLAIN_SHEET.fullmatch(self.sheet)
        return f"{self.sheet if plain else quote_sheet(self.sheet)}!{self.a1}"


class Area(NamedTuple):
    """A rectangle of cells, both corners included."""

    sheet: str
    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    def at(cls, corner: Address, height: int = 1, width: int = 1) -> Area:
        return cls(*corner, corner.row + height - 1, corner.column + width - 1)

    @property
    def corner(self) -> Address:
        return Address(self.sheet, self.top, self.left)

    @property
    def height(self) -> int:
        return self.bottom - self.top + 1

    @property
    def width(self) -> int:
        return self.right - self.left + 1

    @property
    def size(self) -> int:
        return self.height * self.width

    @property
    def is_whole(self) -> bool:
        """Whether it is whole columns or whole rows."""
        return self.height == LAST_ROW or self.width == LAST_COLUMN

    @property
    def a1(self) -> str:
        if self.size == 1:
            return self.corner.a1
        if self.height == LAST_ROW:
            return f"{column_letters(self.left)}:{column_letters(self.right)}"
        if self.width == LAST_COLUMN:
            return f"{self.top}:{self.bottom}"
        return f"{self.corner.a1}:{column_letters(self.right)}{self.bottom}"

    @property
    def reference(self) -> str:
        """The area as a formula on any sheet names it."""
        return f"{quote_sheet(self.sheet)}!{self.a1}"

    @property
    def absolute(self) -> str:
        """The same, as it stays when its formula is copied."""
        return f"{quote_sheet(self.sheet)}!{re.sub('([A-Z]+|[0-9]+)', _LOCKED, self.a1)}"

    def holds(self, cell: Address) -> bool:
        return (
            self.top <= cell.row <= self.bottom
            and self.left <= cell.column <= self.right
            and cell.sheet == self.sheet
        )

    def overlaps(self, other: Area) -> bool:
        return (
            self.sheet == other.sheet
            and max(self.top, other.top) <= min(self.bottom, other.bottom)
            and max(self.left, other.left) <= min(self.right, other.right)
        )

    def in_line_with(self, cell: Address) -> Area | None:
        """Implicit intersection: its one cell in the row or column of `cell`, if it has one."""
        row = self.top if self.height == 1 else cell.row
        column = self.left if self.width == 1 else cell.column
        found = Area(self.sheet, row, column, row, column)
        return found if self.overlaps(found) else None

    def rows(self) -> Iterator[list[Address]]:
        columns = range(self.left, self.right + 1)
        for row in range(self.top, self.bottom + 1):
            yield [Address(self.sheet, row, column) for column in columns]

    def cells(self) -> Iterator[Address]:
        for row in self.rows():
            yield from row

    def among(self, cells: Collection[Address]) -> Iterator[Address]:
        """Those of `cells`, a set or a dict, that lie here. Quick even for a whole column."""
        if self.size <= len(cells):
            return (cell for cell in self.cells() if cell in cells)
        return filter(self.holds, cells)


@cache
def column_letters(column: int) -> str:
    rest, last = divmod(column - 1, 26)
    return (column_letters(rest) if rest else "") + chr(ord("A") + last)


@cache
def column_number(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = 26 * number + ord(letter) - ord("A") + 1
    return number


def quote_sheet(sheet: str) -> str:
    return "'" + sheet.replace("'", "''") + "'"


def split_sheet(reference: str) -> tuple[str | None, str]:
    """`'My sheet'!A1` as `("My sheet", "A1")`. The sheet is None if the reference names none."""
    match = _QUALIFIED.fullmatch(reference) if "!" in reference else None
    if match is None:
        return None, reference
    return (match[1].replace("''", "'") if match[1] else match[2]), match[3]


@lru_cache(maxsize=2**14)
def parse_area(text: str, sheet: str) -> Area | None:
    """`B2`, `$B$2:C9`, `B:C` or `2:9` on `sheet`. None for anything else, such as a name."""
    corners = [_CORNER.fullmatch(part) for part in text.split(":")]
    first, last = corners[0], corners[-1]
    if first is None or last is None or len(corners) > 2:
        return None
    has_columns, has_rows = bool(first[2]), bool(first[4])
    if (has_columns, has_rows) != (bool(last[2]), bool(last[4])):
        return None
    if has_columns + has_rows + len(corners) < 3:
        return None
    top, bottom = sorted((int(first[4]), int(last[4]))) if has_rows else (1, LAST_ROW)
    left, right = (
        sorted((column_number(first[2]), column_number(last[2])))
        if has_columns
        else (1, LAST_COLUMN)
    )
    if top < 1 or bottom > LAST_ROW or right > LAST_COLUMN:
        return None
    return Area(sheet, top, left, bottom, right)


def move_reference(reference: str, rows: int, columns: int) -> str:
    """`reference` as it reads when its formula is copied. A name stays as it is."""
    local = split_sheet(reference)[1]
    if "[" in local:
        return reference

    def move(corner: re.Match[str]) -> str:
        # Past the sheet's edge a reference wraps, which is how a name says "the cell above".
        column_lock, column, row_lock, row = corner.groups("")
        if column and not column_lock:
            column = column_letters((column_number(column) + columns - 1) % LAST_COLUMN + 1)
        if row and not row_lock:
            row = str((int(row) + rows - 1) % LAST_ROW + 1)
        return f"{column_lock}{column}{row_lock}{row}"

    parts = [local] if parse_area(local, "") else local.split(":")
    moved = (_CORNER.sub(move, part) if parse_area(part, "") else part for part in parts)
    return reference.removesuffix(local) + ":".join(moved)
