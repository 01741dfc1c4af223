"""The checks of a design sheet, and whether they pass.

A design sheet defines the names `ratio` and `checks`. It passes only on positive evidence: whatever
is not plainly a ratio of at most 1 is a failure or an error.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeGuard

from nsr_xl.language import Text
from nsr_xl.quantities.errors import CellError
from nsr_xl.status import Status as Status
from nsr_xl.workbooks import remarks
from nsr_xl.workbooks.values import Value, as_text, significant
from nsr_xl.workbooks.xlsx.references import Address, Area
from nsr_xl.workbooks.xlsx.workbook import DefinedName, Workbook

NOT_IN_USE = Text("not in use", "no se usa")
"""What a sheet shows beside an input that its present options leave out."""

_PASSING = {"ok", "pass", "passes", "cumple", "pasa", "true"}
_FAILING = ("fail", "ng", "n.g", "no", "falla", "false", "error")
_NOT_APPLICABLE = "n/a"

_NO_RATIO = Text(
    "ratio ({cell}) is {value}, not a demand over a strength",
    "ratio ({cell}) es {value}, no una demanda sobre una resistencia",
)
_NO_ROW_RATIO = Text(
    "the ratio of the check in {cell} is {value}, not a demand over a strength",
    "la relación de la verificación de {cell} es {value}, no una demanda sobre una resistencia",
)
_BAD_NAME = Text(
    "the name {name} must be {shape}, but is ={formula}",
    "el nombre {name} debe ser {shape}, pero es ={formula}",
)
_ONE_CELL = Text("one cell", "una celda")
_SEVEN_COLUMNS = Text("a range of seven columns", "un rango de siete columnas")
_NOTHING_CHECKED = Text("no check has a ratio", "ninguna verificación tiene relación")
_BLANK = Text("blank", "una celda vacía")
_TEXT = Text('the text "{text}"', 'el texto "{text}"')


class Check(NamedTuple):
    """One row of `checks`, and the cell where it begins."""

    limit_state: Value
    clause: Value
    demand: Value
    strength: Value
    unit: Value
    ratio: Value
    verdict: Value
    address: Address

    @property
    def says_fail(self) -> bool:
        """Whether the verdict is FAIL, NG, NOT OK, NO CUMPLE or the like."""
        words = _word(self.verdict).lstrip("✗✘×!* ")
        return words.startswith(_FAILING) and words not in ("no aplica", "not applicable")

    @property
    def status(self) -> Status:
        verdict = _word(self.verdict)
        if any(isinstance(value, CellError) for value in self):
            return Status.ERROR
        if is_ratio(self.ratio):
            return Status.FAIL if _exceeds(self.ratio) or self.says_fail else Status.PASS
        if _word(self.ratio) not in ("", "-", "–", "—", _NOT_APPLICABLE):
            return Status.ERROR
        # With no ratio, the row is a rule that is met or not, or a limit state that does not apply.
        if self.says_fail:
            return Status.FAIL
        excused = _NOT_APPLICABLE in (verdict, _word(self.ratio), _word(self.strength))
        is_rule = verdict in _PASSING and not isinstance(self.demand, float)
        return Status.PASS if excused or is_rule else Status.ERROR


@dataclass(frozen=True, slots=True)
class Design:
    """One set of the names. A workbook has several where sheets define their own."""

    sheet: str | None
    basis: Value
    ratio: Value
    """The value of the name `ratio`, or the largest of the checks' if there is no such name."""
    checks: list[Check]
    problems: list[Text]
    """Why the design can be neither passed nor failed."""
    warnings: Sequence[str] = ()
    not_checked: Sequence[str] = ()

    @property
    def status(self) -> Status:
        if self.problems or not is_ratio(self.ratio):
            return Status.ERROR
        own = Status.FAIL if _exceeds(self.ratio) else Status.PASS
        return max([own, *(check.status for check in self.checks)])

    @property
    def governing(self) -> Check | None:
        ratios = {check.ratio: check for check in reversed(self.checks) if is_ratio(check.ratio)}
        return None if self.largest_ratio is None else ratios.get(self.largest_ratio)

    @property
    def largest_ratio(self) -> float | None:
        return _largest([self.ratio, *(check.ratio for check in self.checks)])


def is_ratio(value: Value) -> TypeGuard[float]:
    return isinstance(value, float) and value >= 0


def read_designs(book: Workbook, values: Mapping[Address, Value]) -> list[Design]:
    scopes = [
        scope
        for scope in (None, *book.sheets)
        if (scope, "ratio") in book.names or (scope, "checks") in book.names
    ]
    return [_design(book, values, scope) for scope in scopes]


def judged_areas(book: Workbook) -> list[Area]:
    """The cells from which a verdict is read."""
    names = (name for (_, key), name in book.names.items() if key in ("ratio", "checks", "basis"))
    return [area for name in names if (area := book.named_area(name))]


def _design(book: Workbook, values: Mapping[Address, Value], scope: str | None) -> Design:
    problems: list[Text] = []

    def area_of(name: str, shape: Text) -> Area | None:
        defined = book.names.get((scope, name))
        area = book.named_area(defined) if defined else None
        if defined and not (area and _fits(book, area, shape)):
            problems.append(_bad_name(defined, shape))
            return None
        return area

    table, cell = area_of("checks", _SEVEN_COLUMNS), area_of("ratio", _ONE_CELL)
    checks = _checks(table, values) if table else []
    ratio = values.get(cell.corner) if cell else _largest([check.ratio for check in checks])
    # An error value is reported with its cause, as an error cell.
    if cell and not is_ratio(ratio) and not isinstance(ratio, CellError):
        problems.append(_NO_RATIO.format(cell=cell.corner, value=_described(ratio)))
    for check in checks:
        if check.status is Status.ERROR and not any(isinstance(v, CellError) for v in check):
            problems.append(_NO_ROW_RATIO.format(cell=check.address, value=_described(check.ratio)))
    if not problems and (ratio is None or (table and not checks)):
        problems.append(_NOTHING_CHECKED)
    place = table or cell
    sheet = place.sheet if place else scope
    said = [read(book, values, sheet or "") for read in (remarks.warnings, remarks.not_checked)]
    return Design(sheet, _basis(book, values, sheet), ratio, checks, problems, *said)


def _fits(book: Workbook, area: Area, shape: Text) -> bool:
    if shape is _SEVEN_COLUMNS:
        return area.width == 7
    return area.size == 1 or area in book.sheets[area.sheet].merged


def _bad_name(defined: DefinedName, shape: Text) -> Text:
    return _BAD_NAME.format(name=defined.name, shape=shape, formula=defined.formula)


def _checks(area: Area, values: Mapping[Address, Value]) -> list[Check]:
    rows = sorted({cell.row for cell in area.among(values) if _word(values[cell])})
    starts = [Address(area.sheet, row, area.left) for row in rows]
    return [Check._make([*map(values.get, Area.at(s, 1, 7).cells()), s]) for s in starts]


def _basis(book: Workbook, values: Mapping[Address, Value], sheet: str | None) -> Value:
    area = book.area_named("basis", sheet)
    return values.get(area.corner) if area else None


def _largest(values: list[Value]) -> float | None:
    return max((value for value in values if is_ratio(value)), default=None)


def _exceeds(ratio: float) -> bool:
    return significant(ratio) > 1


def _word(value: Value) -> str:
    return as_text(value).strip().casefold()


def _described(value: Value) -> Text:
    if value is None:
        return _BLANK
    return _TEXT.format(text=value) if isinstance(value, str) else Text.same(as_text(value))
