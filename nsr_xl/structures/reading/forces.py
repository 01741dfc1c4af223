"""A force table, read into NSR_MEMBER's axes and signs."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from nsr_xl.equations import NUMBER
from nsr_xl.language import Text
from nsr_xl.quantities.errors import InputError, UserError
from nsr_xl.quantities.units import Unit, UnitSystem, find_unit
from nsr_xl.registry.ranges import Index
from nsr_xl.structures.reading.cells import LARGEST, label, measure
from nsr_xl.structures.reading.headers import Header
from nsr_xl.structures.reading.layouts import FORCES, PLAIN, Layout, recognise
from nsr_xl.structures.reading.sources import Row
from nsr_xl.structures.reading.tables import RAGGED, Block, Tables
from nsr_xl.structures.wording import at, of

Floats = NDArray[np.float64]
Progress = Callable[[Text], None]

MOST_ROWS = 2_000_000
MOST_FAULTS = 10_000

_LABELS = ("member", "combination", "case_type", "step", "station")
_AS_WRITTEN = Unit("", 1.0, NUMBER)
_READ = Text("{count} rows read", "{count} filas leídas")
_NO_TABLE = Text(
    "no force table was found: it needs a header with the member (Unique Name, Frame, Beam or "
    "member) and its forces (P and M3, Fx and Mz, or Pu and Mux), and rows under it",
    "no se encontró una tabla de fuerzas: requiere un encabezado con el miembro (Unique Name, "
    "Frame, Beam o miembro) y sus fuerzas (P y M3, Fx y Mz, o Pu y Mux), y filas debajo",
)
_MIXED = Text(
    "the file mixes two kinds of table ({first}; {second}), whose signs may differ",
    "el archivo mezcla dos tipos de tabla ({first}; {second}), cuyos signos pueden diferir",
)
_MISSING = Text(
    "a table from {layout} needs the column {title}",
    "una tabla de {layout} requiere la columna {title}",
)
_UNKNOWN_FORCE = Text(
    'the column "{title}" holds a force or a moment that would go unchecked; '
    "name it as one of {known}, or remove it",
    'la columna "{title}" trae una fuerza o un momento que quedaría sin revisar; '
    "nómbrela como una de {known}, o elimínela",
)
_NO_UNIT = Text(
    "the column {title} has no unit; give it in the header, as in {title} ({unit}), "
    "or in a row under it",
    "la columna {title} no tiene unidad; indíquela en el encabezado, como en {title} ({unit}), "
    "o en una fila debajo",
)
_WHICH_SHEAR = Text(
    "Vy with no My may be the shear along the web; call it Vux if it goes with Mx, or else Vuy",
    "Vy sin My puede ser el cortante del alma; llámelo Vux si acompaña a Mx, o si no, Vuy",
)
_TOO_LONG = Text(
    "the table has more than {most} rows; export fewer combinations, or split it",
    "la tabla tiene más de {most} filas; exporte menos combinaciones, o divídala",
)
_TOO_FAULTY = Text(
    "more than {most} rows cannot be read; the first is {first}",
    "hay más de {most} filas ilegibles; la primera es {first}",
)


@dataclass
class Labels:
    """A column of text: row i holds `names[codes[i]]`. The code 0 is a blank."""

    names: list[str]
    codes: Index

    def __getitem__(self, row: int) -> str:
        return str(self.names[self.codes[row]])

    def where(self, holds: Callable[[str], object]) -> NDArray[np.bool_]:
        return np.array([bool(holds(name)) for name in self.names])[self.codes]

    def among(self, rows: NDArray[np.bool_] | Index) -> list[str]:
        """The different names in these rows."""
        return [self.names[code] for code in np.flatnonzero(np.bincount(self.codes[rows]))]


@dataclass
class Forces:
    layout: Layout
    headers: list[Header]
    labels: dict[str, Labels]
    """The member, combination, case type, step, station and sheet."""
    values: dict[str, Floats]
    """In N and mm, with compression positive. A column that the table lacks is zero."""
    lines: Index
    mark: str
    other_sheets: list[str]
    may_be_cut: bool
    """Whether the file stops at a force with no end of line, and so perhaps within its digits."""
    faults: dict[int, Text] = field(default_factory=dict)
    """Why each row that cannot be checked cannot be."""

    def located(self, row: int, cause: Text) -> Text:
        return at(self.labels["sheet"][row], int(self.lines[row]), cause)

    def refuse(self, row: int, cause: Text) -> None:
        self.faults.setdefault(row, cause)
        if len(self.faults) > MOST_FAULTS:
            first = self.located(*min(self.faults.items()))
            raise UserError(_TOO_FAULTY.format(most=MOST_FAULTS, first=first))

    def combination(self, row: int) -> str:
        return f"{self.labels['combination'][row]} {self.labels['step'][row]}".strip()

    def station(self, row: int) -> str:
        """With a decimal point, whichever the file has."""
        text = self.labels["station"][row]
        number, space, unit = text.partition(" ")
        with contextlib.suppress(InputError):
            if not number.isdigit():
                return f"{measure(number, _AS_WRITTEN, self.mark):g}{space}{unit}"
        return text


def read_forces(data: bytes, units: UnitSystem, progress: Progress) -> Forces:
    layouts: list[Layout] = []

    def remembered(row: Row) -> Layout | None:
        layout = recognise(row)
        if layout and layouts and layout is not layouts[0]:
            raise UserError(_MIXED.format(first=layouts[0].name, second=layout.name))
        layouts.extend([layout] if layout else [])
        return layout

    tables = Tables(data, remembered)
    blocks, count = [], 0
    for block in tables.blocks(quick=True):
        _require_columns(layouts[0], block.header, units)
        blocks.append(block)
        count += len(block.cells)
        if count > MOST_ROWS:
            raise UserError(_TOO_LONG.format(most=MOST_ROWS))
        progress(_READ.format(count=count))
    if not blocks:
        raise UserError(_NO_TABLE)
    sheets = _joined(([block.sheet], np.zeros(len(block.cells), np.intp)) for block in blocks)
    forces = Forces(
        layouts[0],
        list({id(block.header): block.header for block in blocks}.values()),
        {name: _joined(_coded(b, name) for b in blocks) for name in _LABELS} | {"sheet": sheets},
        {name: np.zeros(count) for name in FORCES},
        np.concatenate([block.cells.index.to_numpy() for block in blocks]),
        # An analysis program that separates cells with commas marks decimals with points.
        tables.mark or ("." if tables.delimiter == "," and layouts[0] is not PLAIN else ""),
        [sheet for sheet, has_table in tables.sheets.items() if not has_table],
        tables.open_ended and _ends_with_a_force(blocks[-1].header),
    )
    start = 0
    for block in blocks:
        _fill(forces, block, start, units)
        start += len(block.cells)
    forces.values["Pu"] *= forces.layout.compression
    return forces


def _require_columns(layout: Layout, header: Header, units: UnitSystem) -> None:
    for name in layout.required:
        if name not in header.columns:
            raise UserError(_MISSING.format(layout=layout.name, title=layout.title(name)))
    for column in header.unread:
        if (unit := find_unit(column.unit_text)) and unit.dim in FORCES.values():
            known = ", ".join(map(layout.title, FORCES))
            raise UserError(_UNKNOWN_FORCE.format(title=column.title, known=known))
    shear = header.columns.get("Vuy")
    if shear and shear.title.lower().startswith("vy") and "Muy" not in header.columns:
        raise UserError(_WHICH_SHEAR)
    measured = [(c, FORCES[name]) for name, c in header.columns.items() if name in FORCES]
    bare = [(column.title, dim) for column, dim in measured if column.unit is None]
    if bare and (layout is not PLAIN or len(bare) < len(measured)):
        raise UserError(_NO_UNIT.format(title=bare[0][0], unit=units.unit(bare[0][1]).label))


def _ends_with_a_force(header: Header) -> bool:
    return any(c.dim is not None and c.place == header.width - 1 for c in header.columns.values())


def _coded(block: Block, name: str) -> tuple[list[str], Index]:
    if name not in block.cells:
        return [""], np.zeros(len(block.cells), np.intp)
    cells = block.cells[name]
    column = pd.Categorical([label(cell) for cell in cells] if cells.dtype == object else cells)
    names = [label(text) for text in column.categories.tolist()]
    if name == "station" and (unit := block.header.columns[name].unit_text):
        names = [text and f"{text} {unit}" for text in names]
    return names, column.codes.astype(np.intp)


def _joined(parts: Iterable[tuple[list[str], Index]]) -> Labels:
    known = {"": 0}
    codes = [
        np.array([known.setdefault(name, len(known)) for name in names], np.intp)[own]
        for names, own in parts
    ]
    return Labels(list(known), np.concatenate(codes))


def _fill(forces: Forces, block: Block, start: int, units: UnitSystem) -> None:
    for place in np.flatnonzero(block.cells.index.isin(block.too_long + block.too_short)).tolist():
        forces.refuse(start + place, RAGGED)
    for name, dim in FORCES.items():
        if column := block.header.columns.get(name):
            unit, cells = column.unit or units.unit(dim), block.cells[name].to_numpy()
            values = forces.values[name][start : start + len(cells)]
            unread = np.full(len(cells), True) if cells.dtype == object else ~(abs(cells) < LARGEST)
            if not unread.all():
                np.multiply(cells, unit.size, out=values, where=~unread)
            for place in np.flatnonzero(unread).tolist():
                values[place] = _measured(forces, start + place, cells[place], unit, column.title)


def _measured(forces: Forces, row: int, cell: object, unit: Unit, title: str) -> float:
    try:
        return measure(cell, unit, forces.mark)
    except InputError as error:
        forces.refuse(row, of(title, error.text))
        return 0.0
