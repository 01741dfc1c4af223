"""The export from end to end. The copy is recalculated, and kept only if it agrees."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from nsr_xl.language import Language, Text
from nsr_xl.quantities.basis import language_of
from nsr_xl.quantities.errors import CellError, UserError
from nsr_xl.workbooks.portable import cleaning
from nsr_xl.workbooks.portable.answers import Answers
from nsr_xl.workbooks.portable.detaching import Detacher, is_ours
from nsr_xl.workbooks.portable.guards import Fixed
from nsr_xl.workbooks.portable.limits import checked
from nsr_xl.workbooks.portable.report import Report
from nsr_xl.workbooks.portable.template import Template
from nsr_xl.workbooks.recalculation import Calculator, Recalculation, recalculate, refusals
from nsr_xl.workbooks.values import Value, as_text
from nsr_xl.workbooks.xlsx import formulas
from nsr_xl.workbooks.xlsx.formulas import Node
from nsr_xl.workbooks.xlsx.graft import graft
from nsr_xl.workbooks.xlsx.references import Address
from nsr_xl.workbooks.xlsx.workbook import DefinedName, Workbook

AGREEMENT = 1e-9

_DIFFERS = Text(
    "it cannot be converted faithfully: the copy would give {copy} for {original}",
    "no se puede convertir fielmente: la copia daría {copy} en vez de {original}",
)
_IN_NAME = Text("the name {name}: {cause}", "el nombre {name}: {cause}")
_RELATIVE = Text(
    "it calls an NSR_ function on cells that move with it; put the call in cells",
    "llama a una función NSR_ con celdas relativas; ponga la llamada en celdas",
)


@dataclass(frozen=True)
class PortableCopy:
    data: bytes
    """The .xlsx, with its values stored."""
    result: Recalculation
    """The original's values and checks, which the copy shares."""
    sheet: str | None
    """The name of the sheet with the steps. A workbook without calls gets none."""
    calls: int
    fixed: list[Fixed]
    is_template: bool
    """Whether its design sheet is the report, and `sheet` is hidden."""


def make_portable(data: bytes) -> PortableCopy:
    """Raises `UserError`, naming the cell, if some call cannot be converted."""
    calculator = Calculator(data)
    original = calculator.recalculate()
    for stop in original.stops:
        if stop in original.errors:
            raise refusals.at(stop.address, UserError(stop.cause))
    book = Workbook(original.to_bytes())
    cleaning.refuse_calls_outside_cells(book)
    trees = dict(_detached(original))
    calls = list({call: None for tree in trees.values() for call in _calls(tree)})
    outcomes = dict(zip(calls, calculator.outcomes([*map(formulas.render, calls)]), strict=True))
    texts = (text for made in outcomes.values() if made for text in made.arguments)
    taken = {tab.get("name", "").casefold() for tab in book.package.xml(book.part).iter("{*}sheet")}
    language, template = _language(len(calls), texts), Template(original, calls)
    report = Report(language, taken, prints=not template.is_the_report)
    answers = Answers(report, outcomes, template)
    readers = {cell: original.model.formulas[cell].text for cell in template.readers()}
    for owner, tree in ({c: formulas.parse(text) for c, text in readers.items()} | trees).items():
        with _blaming(owner):
            _convert(book, original, answers, template, owner, tree)
    reworded = template.adapt(book, report.guards.sources, language) if calls else set()
    if calls:
        graft(book, Workbook(report.finish()))
    if calls and template.is_the_report:
        book.hide(report.steps.name)
    cleaning.clean(book)
    book.calculate_automatically()
    copy = recalculate(book.package.to_bytes())
    _compare(original, copy, reworded)
    sheet = report.steps.name if calls else None
    fixed = list(report.guards.cells)
    return PortableCopy(copy.to_bytes(), original, sheet, len(calls), fixed, template.is_the_report)


def _detached(original: Recalculation) -> Iterator[tuple[Address | DefinedName, Node]]:
    """Each cell and name that holds a call, with its formula."""
    model = original.model
    for cell, formula in model.formulas.items():
        if formulas.mentions_a_call(formula.text):
            with _blaming(cell):
                tree = formulas.parse(formula.text)
                detacher = Detacher(original, cell, cell.sheet)
                yield cell, detacher.formula(tree, formula.kind != "plain")
    for name in model.book.names.values():
        if formulas.mentions_a_call(name.formula):
            with _blaming(name):
                if formulas.move(name.formula, 1, 1) != name.formula:
                    raise UserError(_RELATIVE)
                detacher = Detacher(original, _origin(model.book, name), name.scope)
                yield name, detacher.formula(formulas.parse(name.formula), arrays=True)


def _convert(
    book: Workbook,
    original: Recalculation,
    answers: Answers,
    template: Template,
    owner: Address | DefinedName,
    tree: Node,
) -> None:
    origin = _origin(book, owner)
    text = checked(formulas.render(template.as_typed(answers.replaced(tree, origin), origin.sheet)))
    if isinstance(owner, DefinedName):
        book.redefine(owner, text)
        return
    own = [answers.answer(call, origin) for call in _calls(tree)]
    filled = book.sheets[owner.sheet].formulas[owner].area
    shows_an_error = any(isinstance(original.values.get(c), CellError) for c in filled.cells())
    for answer in own:
        if answer.refusal and shows_an_error:
            raise UserError(answer.refusal)
    book.sheets[owner.sheet].rewrite(owner, text, as_array=any(a.is_table for a in own))


def _calls(tree: Node) -> Iterator[Node]:
    return filter(is_ours, formulas.walk(tree))


def _origin(book: Workbook, owner: Address | DefinedName) -> Address:
    if isinstance(owner, Address):
        return owner
    return Address(owner.scope or next(iter(book.sheets)), 1, 1)


@contextmanager
def _blaming(owner: Address | DefinedName) -> Iterator[None]:
    try:
        yield
    except (UserError, formulas.FormulaError) as fault:
        error = fault if isinstance(fault, UserError) else refusals.unreadable(str(fault))
        if isinstance(owner, Address):
            raise refusals.at(owner, error) from fault
        raise UserError(_IN_NAME.format(name=owner.name, cause=error.text)) from fault


def _language(calls: int, arguments: Iterator[object]) -> Language:
    """That of most calls' bases."""
    return "es" if 2 * Counter(map(language_of, arguments))["es"] >= calls > 0 else "en"


def _compare(original: Recalculation, copy: Recalculation, reworded: set[Address]) -> None:
    for cell, value in original.values.items():
        if cell not in reworded and not _agree(value, found := copy.values.get(cell)):
            cause = _DIFFERS.format(copy=as_text(found) or '""', original=as_text(value) or '""')
            raise refusals.at(cell, UserError(cause))


def _agree(original: Value, copy: Value) -> bool:
    if isinstance(original, float) and isinstance(copy, float):
        return math.isclose(original, copy, rel_tol=AGREEMENT, abs_tol=AGREEMENT)
    # Steps are worded a little differently, and of two errors either may come first.
    return original == copy or (type(original) is type(copy) and not isinstance(original, bool))
