"""The columns of a table, found by name, with their units."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar, NamedTuple

from nsr_xl.equations import FORCE, LENGTH, MOMENT, Dim
from nsr_xl.language import Text
from nsr_xl.quantities.errors import UserError
from nsr_xl.quantities.typed import LONGEST_TEXT, folded, tidied
from nsr_xl.quantities.units import Unit, UnitSystem, find_unit
from nsr_xl.structures.reading.cells import label, looks_like_number
from nsr_xl.structures.reading.sources import Row

_BEFORE_UNIT = re.compile(r"[ ,_(\[]")
_GROUP_UNIT = re.compile(r"(?i)(?:.*[(\[]|.*[a-zá-ú],? (?:in|en) |.*[a-z], )?([^()\[\]]+)[)\]]?")
_NO_UNIT = ("text", "texto", "unitless", "sin unidades", "yes/no", "sí/no")
_STATED = Text(
    "the column {column} has no unit, and the file states {unit} above the table; "
    "give each column its unit, as in {column} ({unit})",
    "la columna {column} no tiene unidad, y el archivo indica {unit} encima de la tabla; "
    "dé a cada columna su unidad, como en {column} ({unit})",
)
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
    unit_text: str = ""
    """For a column that states none."""


class Column(NamedTuple):
    place: int
    title: str
    dim: Dim | None
    unit_text: str

    @property
    def unit(self) -> Unit | None:
        if not self.unit_text or self.dim is None:
            return None
        # Windows-1252 has no ⁴, and a CSV saved in it has "cm?".
        unit = find_unit(self.unit_text.replace("?", "4"))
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
    """The other columns. Some have no title."""
    ignored: tuple[str, ...] = ()
    """The titles that the user said to leave out."""
    stated: tuple[Unit, ...] = ()
    """The units in a line such as "Units: kN, m" above the table."""

    @property
    def unread_titles(self) -> list[str]:
        return [*(column.title for column in self.unread if column.title), *self.ignored]

    def with_units(self, row: Row) -> Header | None:
        """The header with the units that `row` gives, or None if it is not a row of units."""

        def text(column: Column) -> str:
            own = heading(column.cell(row))  # a title may be merged down over this row
            return "" if own == column.title else _bare(own)

        measured = [text(column) for column in self.columns.values() if column.dim is not None]
        if any(map(looks_like_number, measured)):
            return None
        typed = all(text(column).lower() in _NO_UNIT for column in self.columns.values())
        if not (typed or any(map(find_unit, measured))):
            return None
        columns = {name: _with_unit(column, text(column)) for name, column in self.columns.items()}
        unread = tuple(c._replace(unit_text=text(c) or c.unit_text) for c in self.unread)
        return replace(self, columns=columns, unread=unread)

    def under(self, row: Row) -> Header:
        """With the units of headings such as "Forces (kN)", each reaching to the next."""
        groups, text = [], ""
        for place in range(self.width):
            if place < len(row.cells) and (group := heading(row.cells[place])):
                match = _GROUP_UNIT.fullmatch(group)
                text = match[1] if match else ""
            groups.append(find_unit(text))

        def grouped(column: Column) -> Column:
            unit = groups[column.place]
            fits = unit and not column.unit_text and unit.dim == column.dim
            return column._replace(unit_text=unit.label) if unit and fits else column

        return replace(self, columns={name: grouped(c) for name, c in self.columns.items()})

    def require_no_other_unit(self, column: Column, units: UnitSystem) -> None:
        """Before a bare number of `column` is read in `units`."""
        stated = {unit.dim: unit for unit in self.stated}
        if FORCE in stated and LENGTH in stated:
            force, length = stated[FORCE], stated[LENGTH]
            moment = Unit(f"{force.label}-{length.label}", force.size * length.size, MOMENT)
            stated.setdefault(MOMENT, moment)
        unit = stated.get(column.dim) if column.dim and not column.unit_text else None
        if unit and abs(unit.size / units.unit(unit.dim).size - 1) > 1e-9:
            raise UserError(_STATED.format(column=column.title, unit=unit.label))


@dataclass(frozen=True, eq=False)
class Vocabulary:
    """The columns that one kind of table can have."""

    fields: Mapping[str, Field]
    exact: ClassVar[bool] = False
    """Whether a program wrote the titles: `Area Modifier` is not then an `Area` with a bad unit."""
    long: ClassVar[bool] = False
    """Whether the table may be long, and has a number in every cell that has a dimension."""

    def present(self, row: Row) -> set[str]:
        return {field for field, _, _ in self._matches(row)}

    def header(self, row: Row) -> Header:
        columns: dict[str, Column] = {}
        ranks: dict[str, tuple[bool, int]] = {}
        for field, rank, column in sorted(self._matches(row), key=lambda match: match[1]):
            if field not in columns:
                columns[field], ranks[field] = column, rank
            elif not self.exact and (rank == ranks[field] or (column.dim and not rank[0])):
                first, second = columns[field].title, column.title
                raise UserError(_TWICE.format(first=first, second=second, field=field))
        read = {column.place for column in columns.values()}
        unread = (
            Column(place, title, None, split_unit(title)[1])
            for place, title in enumerate(map(heading, row.cells))
            if place not in read
        )
        return Header(columns, len(row.cells), tuple(unread))

    def suspects(self, header: Header) -> list[Column]:
        """The unread columns that must not be dropped if they hold numbers."""
        return []

    @cached_property
    def _names(self) -> dict[str, tuple[str, int]]:
        return {
            key(name): (field, order)
            for field, known in self.fields.items()
            for order, name in enumerate(known.names.split(","))
        }

    def _matches(self, row: Row) -> Iterator[tuple[str, tuple[bool, int], Column]]:
        """Each column's field and rank. `Lb notes` stands for Lb only if nothing else does."""
        for place, title in enumerate(map(heading, row.cells)):
            ends = [len(title), *reversed([m.start() for m in _BEFORE_UNIT.finditer(title)])]
            for end in ends if title and not looks_like_number(title) else ():
                if found := self._names.get(key(title[:end])):
                    field, order = found
                    dim, unit = self.fields[field].dim, _bare(title[end:])
                    doubtful = bool(unit) and find_unit(unit) is None
                    if not doubtful or (dim is not None and not self.exact):
                        unit = unit or self.fields[field].unit_text
                        yield field, (doubtful, order), Column(place, title, dim, unit)
                    break


def split_unit(title: str) -> tuple[str, str]:
    """`N [kN]` is N and kN."""
    for gap in _BEFORE_UNIT.finditer(title):
        if find_unit(unit := _bare(title[gap.start() :])):
            return title[: gap.start()], unit
    return title, ""


def _with_unit(column: Column, text: str) -> Column:
    if not text or text.lower() in _NO_UNIT:
        return column
    new = column._replace(unit_text=text)
    if column.unit and new.unit and column.unit.size != new.unit.size:
        raise UserError(_TWO_UNITS.format(column=column.title, first=column.unit_text, second=text))
    return new


def heading(cell: object) -> str:
    return tidied(label(cell)[: LONGEST_TEXT // 4])


def _bare(unit: str) -> str:
    return unit.strip(" ,_()[]-")


def key(name: str) -> str:
    """A title without its case, accents, spaces and punctuation."""
    return re.sub(r"[/.,:*#?°º]", "", folded(name))
