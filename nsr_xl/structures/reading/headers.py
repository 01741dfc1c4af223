"""The columns of a table, found by name, with their units."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from nsr_xl.equations import Dim
from nsr_xl.language import Text
from nsr_xl.quantities.errors import UserError
from nsr_xl.quantities.typed import LONGEST_TEXT, folded, tidied
from nsr_xl.quantities.units import Unit, find_unit
from nsr_xl.structures.reading.cells import label, looks_like_number
from nsr_xl.structures.reading.sources import Row

_BEFORE_UNIT = re.compile(r"[ ,_(\[]")
_TWICE = Text(
    'the columns "{first}" and "{second}" both give {field}; keep one',
    'las columnas "{first}" y "{second}" dan ambas {field}; deje una sola',
)
_BAD_UNIT = Text(
    '"{unit}" is not a known unit for the column {column}',
    '"{unit}" no es una unidad conocida para la columna {column}',
)
_TWO_UNITS = Text(
    "the column {column} has two units, {first} and {second}",
    "la columna {column} tiene dos unidades, {first} y {second}",
)


class Field(NamedTuple):
    """`names` are separated by commas, the preferred first. A label has no dimension."""

    names: str
    dim: Dim | None = None


class Column(NamedTuple):
    place: int
    title: str
    dim: Dim | None
    unit_text: str

    @property
    def unit(self) -> Unit | None:
        if not self.unit_text or self.dim is None:
            return None
        unit = find_unit(self.unit_text)
        if unit is None or unit.dim != self.dim:
            raise UserError(_BAD_UNIT.format(unit=self.unit_text, column=self.title))
        return unit

    def cell(self, row: Row) -> object:
        return row.cells[self.place] if self.place < len(row.cells) else None


@dataclass(frozen=True)
class Header:
    columns: Mapping[str, Column]
    width: int
    unread: tuple[Column, ...]
    """The other columns that have a title."""

    def with_units(self, row: Row) -> Header | None:
        """The header with the units that `row` gives, or None if it is not a row of units."""
        texts = {name: _bare(_text(column.cell(row))) for name, column in self.columns.items()}
        measured = [texts[name] for name, column in self.columns.items() if column.dim is not None]
        if any(map(looks_like_number, measured)) or not any(map(find_unit, measured)):
            return None
        columns = {name: _with_unit(column, texts[name]) for name, column in self.columns.items()}
        unread = (
            c._replace(unit_text=_bare(_text(c.cell(row))) or c.unit_text) for c in self.unread
        )
        return Header(columns, self.width, tuple(unread))


@dataclass(frozen=True)
class Vocabulary:
    """The columns that one kind of table can have."""

    fields: Mapping[str, Field]

    def present(self, row: Row) -> set[str]:
        return {field for field, _, _ in self._matches(row)}

    def header(self, row: Row) -> Header:
        columns: dict[str, Column] = {}
        ranks: dict[str, tuple[bool, int]] = {}
        for field, rank, column in sorted(self._matches(row), key=lambda match: match[1]):
            if field not in columns:
                columns[field], ranks[field] = column, rank
            elif rank == ranks[field] or (column.dim is not None and not rank[0]):
                first, second = columns[field].title, column.title
                raise UserError(_TWICE.format(first=first, second=second, field=field))
        read = {column.place for column in columns.values()}
        unread = (
            Column(place, title, None, _trailing_unit(title))
            for place, title in enumerate(map(_text, row.cells))
            if title and place not in read
        )
        return Header(columns, len(row.cells), tuple(unread))

    @cached_property
    def _names(self) -> dict[str, tuple[str, int]]:
        return {
            _key(name): (field, order)
            for field, known in self.fields.items()
            for order, name in enumerate(known.names.split(","))
        }

    def _matches(self, row: Row) -> Iterator[tuple[str, tuple[bool, int], Column]]:
        """Each column's field and rank. `Lb notes` stands for Lb only if nothing else does."""
        for place, title in enumerate(map(_text, row.cells)):
            ends = [len(title), *reversed([m.start() for m in _BEFORE_UNIT.finditer(title)])]
            for end in ends if title and not looks_like_number(title) else ():
                if found := self._names.get(_key(title[:end])):
                    field, order = found
                    dim, unit = self.fields[field].dim, _bare(title[end:])
                    doubtful = bool(unit) and find_unit(unit) is None
                    if dim is not None or not doubtful:
                        yield field, (doubtful, order), Column(place, title, dim, unit)
                    break


def _trailing_unit(title: str) -> str:
    tails = (_bare(title[gap.start() :]) for gap in _BEFORE_UNIT.finditer(title))
    return next(filter(find_unit, tails), "")


def _with_unit(column: Column, text: str) -> Column:
    if not text or text.lower() in ("text", "unitless"):
        return column
    new = column._replace(unit_text=text)
    if column.unit and new.unit and column.unit.size != new.unit.size:
        raise UserError(_TWO_UNITS.format(column=column.title, first=column.unit_text, second=text))
    return new


def _text(cell: object) -> str:
    return tidied(label(cell)[: LONGEST_TEXT // 4])


def _bare(unit: str) -> str:
    return unit.strip(" ,_()[]-")


def _key(name: str) -> str:
    return re.sub(r"[/.:*#]", "", folded(name))
