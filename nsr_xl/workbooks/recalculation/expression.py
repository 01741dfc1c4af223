"""One formula on its own, with no workbook around it."""

from __future__ import annotations

import re
from dataclasses import dataclass

from nsr_xl.language import Text
from nsr_xl.quantities.errors import CellError, UserError
from nsr_xl.workbooks.engine.conversion import NOT_IMPLEMENTED
from nsr_xl.workbooks.engine.session import EngineError, Session, Site
from nsr_xl.workbooks.engine.skeleton import skeleton
from nsr_xl.workbooks.recalculation import refusals
from nsr_xl.workbooks.recalculation.causes import meaning, own_cause
from nsr_xl.workbooks.recalculation.translation import translate
from nsr_xl.workbooks.recalculation.warned import warnings_of
from nsr_xl.workbooks.values import Value
from nsr_xl.workbooks.xlsx.references import Address, Area
from nsr_xl.workbooks.xlsx.sheet import Formula
from nsr_xl.workbooks.xlsx.workbook import Workbook

_CELL = Address("Formula", 1, 1)
_LITERALS = re.compile(r'("[^"]*"|\{(?:"[^"]*"|[^"}])*\})')
_UNQUOTED = Text(
    '{word} reads as a cell or a name, and there is no workbook; text needs double quotes, "{word}"'
    ", which the shell may have removed",
    '{word} se lee como celda o nombre, y no hay libro; el texto lleva comillas dobles, "{word}"'
    ", que la consola pudo haber quitado",
)


@dataclass(frozen=True, slots=True)
class Evaluation:
    table: list[list[Value]]
    """The result, as rows. A single value is one row of one cell."""
    causes: dict[tuple[int, int], Text]
    """The cause of each error in the table, by its row and column from 0."""
    calls: list[tuple[str, list[object]]]
    """The NSR_ calls that were made, inner ones first, with their arguments' values."""
    unheld: list[str]
    """Its functions whose results no test holds to a spreadsheet's."""
    warnings: list[str]


def evaluate(formula: str) -> Evaluation:
    """Work out a formula, with or without its `=`. It cannot refer to cells."""
    text = _with_commas(formula.strip().removeprefix("="))
    sites: list[Site] = []
    book = Workbook(skeleton([_CELL.sheet]))
    found = translate(book, Formula(text, "dynamic", Area.at(_CELL)), sites)
    # A36 without its quotes is a blank cell, which an optional argument would accept.
    for word in (*found.unknown_names, *(area.a1 for area in found.reads)):
        if word[0].isdigit():
            raise refusals.unreadable(text)
        raise UserError(_UNQUOTED.format(word=word))
    session = Session([_CELL.sheet], sites)
    try:
        session.set_formula(*_CELL, found.text)
        session.calculate()
    except EngineError as error:
        raise refusals.unreadable(text) from error
    for cause in session.stops.values():
        raise UserError(cause)
    area = Area.at(_CELL, *session.spill_size(Area.at(_CELL).reference))
    table = [[session.value(*cell) for cell in row] for row in area.rows()]
    if table == [[CellError(NOT_IMPLEMENTED)]]:
        raise refusals.lacking(refusals.THIS_FORMULA)
    causes = {
        (r, c): own_cause(found, session.outcomes, value.code, r, c) or meaning(value.code)
        for r, row in enumerate(table)
        for c, value in enumerate(row)
        if isinstance(value, CellError)
    }
    calls = [(sites[n].function, made.arguments) for n, made in sorted(session.outcomes.items())]
    raised = (warnings_of(sites[n].function, made) for n, made in session.outcomes.items())
    warnings = list(dict.fromkeys(text for texts in raised for text in texts))
    return Evaluation(table, causes, calls, sorted(found.unheld), warnings)


def _with_commas(formula: str) -> str:
    """`F(80,5; 345)`, as Excel writes it where the comma is decimal, becomes `F(80.5, 345)`."""
    parts = _LITERALS.split(formula)
    if not any(";" in code for code in parts[::2]):
        return formula
    # Both marks at once, as in 1.200,5, leave a number that the parser refuses.
    parts[::2] = [code.replace(",", ".").replace(";", ",") for code in parts[::2]]
    return "".join(parts)
