"""The list of members: each one's section, steel and lengths."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache

from nsr_xl.equations import AREA, LENGTH, NUMBER, STRESS
from nsr_xl.language import Text
from nsr_xl.provisions.compression.slenderness import SHORTEST
from nsr_xl.quantities.errors import InputError, UserError
from nsr_xl.quantities.kinds import is_blank
from nsr_xl.quantities.quantity import Quantity, quantity_of
from nsr_xl.quantities.typed import readings
from nsr_xl.quantities.units import Unit, UnitSystem
from nsr_xl.structures.function import ARGUMENTS, DATA, Data, rounded
from nsr_xl.structures.reading.cells import label, settled
from nsr_xl.structures.reading.headers import Field, Vocabulary
from nsr_xl.structures.reading.layouts import MEMBER
from nsr_xl.structures.reading.sources import Row
from nsr_xl.structures.reading.tables import RAGGED, Block, Tables
from nsr_xl.structures.wording import at, of

MOST_MEMBERS = 50_000

_LIST = Vocabulary(
    {
        # Where the list names its members and also keeps the export's labels, `member` decides.
        "member": Field(f"member,miembro,{MEMBER.names.replace('member,miembro,', '')}"),
        "section": Field("section,sección,perfil,shape,profile,design section"),
        "Fy": Field("Fy", STRESS),
        "steel": Field("steel,acero,material,grade"),
        "KLx": Field("KLx,KxLx,Lcx", LENGTH),
        "KLy": Field("KLy,KyLy,Lcy", LENGTH),
        "Lb": Field("Lb", LENGTH),
        "Cb": Field("Cb", NUMBER),
        "Fu": Field("Fu", STRESS),
        "Ae": Field("Ae", AREA),
    }
)

_NO_LIST = Text(
    "no list of members was found: it needs a header with member, section, Fy, KLx, KLy and Lb, "
    "and rows under it",
    "no se encontró una lista de miembros: requiere un encabezado con miembro, sección, Fy, KLx, "
    "KLy y Lb, y filas debajo",
)
_MISSING = Text("the list needs the column {name}", "la lista requiere la columna {name}")
_TOO_MANY = Text(
    "there are more than {most} members; split the structure",
    "hay más de {most} miembros; divida la estructura",
)
_TWICE = Text(
    "the member is listed again, with other data", "el miembro aparece de nuevo, con otros datos"
)
_METRES = Text(
    "{value:g} {unit} is too short: type the length with its unit, or 0 for continuous bracing",
    "{value:g} {unit} es demasiado corto: escriba la longitud con su unidad, "
    "o 0 si el arriostramiento es continuo",
)
NAMELESS = Text("the row names no member", "la fila no nombra ningún miembro")


@dataclass(frozen=True)
class Entry:
    data: Data
    """Numbers are in the basis's units. What could not be read is kept as it was typed."""
    fault: Text | None = None


@dataclass
class Listing:
    entries: dict[str, Entry] = field(default_factory=dict)
    nameless: list[Text] = field(default_factory=list)
    unread: dict[str, None] = field(default_factory=dict)
    """The titles of the columns that were not read."""


def read_listing(data: bytes, units: UnitSystem) -> Listing:
    tables = Tables(data, _recognise)
    blocks, count = [], 0
    for block in tables.blocks():
        blocks.append(block)
        count += len(block.cells)
        refuse_too_many(count)
    if not blocks:
        raise UserError(_NO_LIST)
    # A list is typed by hand, so its numbers are evidence only if they all agree.
    mark = tables.mark if len(tables.marks) == 1 else ""
    listing = Listing()
    for block in blocks:
        _add(listing, block, units, mark)
    return listing


def refuse_too_many(members: int) -> None:
    if members > MOST_MEMBERS:
        raise UserError(_TOO_MANY.format(most=MOST_MEMBERS))


def _recognise(row: Row) -> Vocabulary | None:
    present = _LIST.present(row)
    return _LIST if "member" in present and len(present & set(DATA)) > 1 else None


def _add(listing: Listing, block: Block, units: UnitSystem, mark: str) -> None:
    columns = block.header.columns
    source = {name: name for name in DATA} | ({} if "Fy" in columns else {"Fy": "steel"})
    for name in DATA:
        if ARGUMENTS[name].required and source[name] not in columns:
            raise UserError(_MISSING.format(name=name))
    listing.unread |= dict.fromkeys(column.title for column in block.header.unread)
    own = {name: column.unit for name, column in columns.items()}
    fields, ragged = list(block.cells), set(block.too_long)
    for line, cells in zip(block.cells.index, block.cells.to_numpy().tolist(), strict=True):
        row = dict(zip(fields, cells, strict=True))
        entry = _entry({name: row.get(source[name]) for name in DATA}, own, units, mark)
        member, fault = label(row["member"]), RAGGED if line in ragged else entry.fault
        if not member:
            listing.nameless.append(at(block.sheet, line, NAMELESS))
            continue
        first = listing.entries.setdefault(member, entry)
        if fault is None and first.data != entry.data:
            fault = _TWICE
        if fault and (first is entry or first.fault is None):
            listing.entries[member] = replace(first, fault=at(block.sheet, line, fault))


def _entry(
    cells: Mapping[str, object], own: Mapping[str, Unit | None], units: UnitSystem, mark: str
) -> Entry:
    data: dict[str, float | str | None] = {}
    fault = None
    for name, cell in cells.items():
        if name == "Fu" and data["Fy"] and isinstance(data["Fy"], str) and _is_absent(cell):
            cell = data["Fy"]
        try:
            data[name] = _value(name, cell, own.get(name), units, mark)
        except InputError as error:
            data[name] = label(cell) or None
            fault = fault or of(name, error.text)
    return Entry(data, fault)


def _is_absent(cell: object) -> bool:
    return ARGUMENTS["Fu"].is_skipped(cell)


@lru_cache(maxsize=4096, typed=True)
def _value(
    name: str, cell: object, own: Unit | None, units: UnitSystem, mark: str
) -> float | str | None:
    argument = ARGUMENTS[name]
    if not argument.required and argument.is_skipped(cell):
        return 1.0 if name == "Cb" else None
    kind = quantity_of(argument.kind)
    if kind is None or is_blank(cell) or (kind.named and kind.named(label(cell)) is not None):
        argument.read(label(cell), units)
        return label(cell)
    value, unit = _number(kind, _with_unit(cell, own), units, mark), units.unit(kind.dim)
    if kind.dim == LENGTH and 0 < value < SHORTEST:
        raise InputError(_METRES.format(value=value / unit.size, unit=unit.label))
    return rounded(value / unit.size)


def _with_unit(cell: object, unit: Unit | None) -> object:
    """A bare number takes its column's unit."""
    if unit is None or isinstance(cell, bool):
        return cell
    if isinstance(cell, int | float):
        return f"{cell:.14e} {unit.label}"
    is_bare = isinstance(cell, str) and readings(cell)[1] is None
    return f"{cell} {unit.label}" if is_bare else cell


def _number(kind: Quantity, cell: object, units: UnitSystem, mark: str) -> float:
    """The argument's range settles `2,530` first, and then the list's other numbers."""
    try:
        return kind.number(cell, units)
    except InputError:
        if not (mark and isinstance(cell, str) and len(readings(cell)[0]) > 1):
            raise
        return kind.number(settled(cell, mark), units)
