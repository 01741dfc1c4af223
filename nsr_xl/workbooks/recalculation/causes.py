"""Why a cell is an error, and which errors only follow from others."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from nsr_xl.language import Text
from nsr_xl.quantities.errors import CellError
from nsr_xl.workbooks.engine.session import Outcome
from nsr_xl.workbooks.recalculation.model import Model
from nsr_xl.workbooks.recalculation.pieces import Translation
from nsr_xl.workbooks.values import Value, as_text
from nsr_xl.workbooks.xlsx.references import Address

_POINTER = "◄"
_WIDEST_SHEET = 40

_ENTERED = Text("the cell holds this error, not a formula", "la celda contiene este error")
_UNKNOWN_NAME = Text("the name {name} is not defined", "el nombre {name} no está definido")
_TEXT_OPERAND = Text(
    'a value is of the wrong kind; {cell} holds the text "{text}"',
    'un valor es del tipo equivocado; {cell} contiene el texto "{text}"',
)
_OTHER = Text("the formula gives an error", "la fórmula da un error")
_MEANINGS = {
    "#DIV/0!": Text("division by zero or by a blank", "división por cero o por una celda vacía"),
    "#N/A": Text("a value was not found", "no se encontró un valor"),
    "#NAME?": Text("a name is not defined", "un nombre no está definido"),
    "#NUM!": Text("a number is out of range", "un número está fuera de rango"),
    "#REF!": Text("it refers to a cell that does not exist", "se refiere a una celda inexistente"),
    "#SPILL!": Text(
        "the cells that the result needs are not empty",
        "las celdas que necesita el resultado no están vacías",
    ),
    "#VALUE!": Text("a value is of the wrong kind", "un valor es del tipo equivocado"),
}


@dataclass(frozen=True, slots=True)
class ErrorCell:
    """A cell where an error begins, and the cells that it spreads to."""

    address: Address
    code: str
    cause: Text
    dependents: tuple[Address, ...] = ()


def own_cause(
    found: Translation, outcomes: Mapping[int, Outcome], code: str, row: int = 0, column: int = 0
) -> Text | None:
    """The cause that the formula itself gave, for that place in its result."""
    error = CellError(code)
    for arguments, result in (outcomes[site] for site in found.sites if site in outcomes):
        if isinstance(result, list):
            result = _likeliest(result, error, row, column)
        passed_on = any(_at(argument, row, column) == error for argument in arguments)
        if isinstance(result, CellError) and result == error and result.cause and not passed_on:
            return Text.same(result.cause)
    if code == "#NAME?" and found.unknown_names:
        return _UNKNOWN_NAME.format(name=found.unknown_names[0])
    return None


def _at(argument: object, row: int, column: int) -> object:
    """What a range gives to that place of a result."""
    if not isinstance(argument, list):
        return argument
    return argument[min(row, len(argument) - 1)][min(column, len(argument[0]) - 1)]


def _likeliest(table: list[list[object]], error: CellError, row: int, column: int) -> object:
    if row < len(table) and column < len(table[0]) and table[row][column] == error:
        return table[row][column]
    # The formula has reduced or rearranged the table, as MIN does.
    return next((cell for cells in table for cell in cells if cell == error), None)


def meaning(code: str) -> Text:
    return _MEANINGS.get(code, _OTHER)


def error_cells(
    model: Model,
    values: Mapping[Address, Value],
    anchors: Mapping[Address, Address],
    outcomes: Mapping[int, Outcome],
) -> list[ErrorCell]:
    """Every error of the workbook, each under the cell where it began, in the sheets' order."""
    tabs = {name: index for index, name in enumerate(model.book.sheets)}
    codes = {cell: value.code for cell, value in values.items() if isinstance(value, CellError)}
    cells = sorted(codes, key=lambda cell: (tabs[cell.sheet], cell))
    causes: dict[Address, Text] = {}
    followers: dict[Address, list[Address]] = defaultdict(list)
    for cell in cells:
        anchor = anchors.get(cell, cell)
        found = model.translations.get(anchor)
        place = cell.row - anchor.row, cell.column - anchor.column
        if found is None:
            causes[cell] = _ENTERED
        elif cause := own_cause(found, outcomes, codes[cell], *place):
            causes[cell] = cause
        elif source := next(_sources(found, codes, cell), None):
            followers[source].append(cell)
        else:
            causes[cell] = _remark(cell, values) or _general_cause(found, codes[cell], values)
    spread = {root: _descendants(root, followers) for root in causes}
    # Cells that only point at one another, through a branch not taken, have no root.
    for cell in set(cells).difference(causes, *spread.values()):
        causes[cell] = meaning(codes[cell])
    errors = [ErrorCell(c, codes[c], causes[c], spread.get(c, ())) for c in cells if c in causes]
    for sheet in model.book.sheets:
        guard = model.book.area_named("base_guard", sheet)
        if guard and guard.sheet == sheet:
            errors = _once_each(errors, sheet, values)
    return errors


def _once_each(
    errors: list[ErrorCell], sheet: str, values: Mapping[Address, Value]
) -> list[ErrorCell]:
    """On a template's sheet, a bad input is told once, and not again by each call that reads it."""
    own = [error for error in errors if error.address.sheet == sheet]
    marked = [error for error in own if _remark(error.address, values)]
    first: dict[object, ErrorCell] = {}
    for error in marked or own:
        first.setdefault(error.address.row if marked else error.cause, error)
    kept = list(first.values())
    followers = [
        c for error in own if error not in kept for c in (error.address, *error.dependents)
    ]
    told = [_labelled(error, values) if marked else error for error in kept]
    told[:1] = [replace(error, dependents=(*error.dependents, *followers)) for error in told[:1]]
    return [*told, *(_plain(error) for error in errors if error.address.sheet != sheet)]


def _labelled(error: ErrorCell, values: Mapping[Address, Value]) -> ErrorCell:
    label = as_text(values.get(error.address._replace(column=1)))
    if error.cause.en.startswith(label):
        return error
    cause = _plain(error).cause
    return replace(error, cause=Text.same("{label}: {cause}").format(label=label, cause=cause))


def _plain(error: ErrorCell) -> ErrorCell:
    """Without `value`, the argument of the function by which a template reads an input."""
    return replace(error, cause=Text(*(text.removeprefix("value: ") for text in error.cause)))


def _sources(found: Translation, codes: Mapping[Address, str], cell: Address) -> Iterator[Address]:
    for area in found.reads:
        for other in area.among(codes):
            if other != cell and codes[other] == codes[cell]:
                yield other


def _descendants(root: Address, followers: Mapping[Address, list[Address]]) -> tuple[Address, ...]:
    found = list(followers.get(root, ()))
    for cell in found:
        found.extend(followers.get(cell, ()))
    return tuple(found)


def row_of(cell: Address, values: Mapping[Address, Value]) -> list[Value]:
    return [values.get(cell._replace(column=column)) for column in range(1, _WIDEST_SHEET)]


def _remark(cell: Address, values: Mapping[Address, Value]) -> Text | None:
    """The sheet's own words for a fault, in the same row, with the row's label."""
    row = row_of(cell, values)
    for text in row:
        if isinstance(text, str) and text.startswith(_POINTER):
            label = f"{as_text(row[0])}: " if row[0] else ""
            return Text.same(label + text.removeprefix(_POINTER).strip())
    return None


def _general_cause(found: Translation, code: str, values: Mapping[Address, Value]) -> Text:
    if code == "#VALUE!":
        for area in found.reads:
            text = values.get(area.corner)
            if area.size == 1 and isinstance(text, str) and area not in found.arguments:
                return _TEXT_OPERAND.format(cell=area.corner, text=text)
    return meaning(code)
