"""Cells that cannot be calculated without Excel, and the cells that they stop.

A cell is stopped if its formula refers to a stopped cell at all, even under IFERROR or in a branch
that is not taken. So no result can rest on one.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping

from nsr_xl.language import Text
from nsr_xl.quantities.errors import CellError
from nsr_xl.workbooks.engine.conversion import NOT_IMPLEMENTED
from nsr_xl.workbooks.engine.own.operands import THIS_FORMULA
from nsr_xl.workbooks.engine.session import Session
from nsr_xl.workbooks.recalculation.causes import ErrorCell
from nsr_xl.workbooks.recalculation.model import Model
from nsr_xl.workbooks.values import NOT_RECALCULATED, Value
from nsr_xl.workbooks.xlsx.references import Address, Area

_NOT_RECALCULATED = Text("not recalculated: {cause}", "no se recalculó: {cause}")


def found(model: Model, session: Session, results: Mapping[Address, Value]) -> dict[Address, Text]:
    """The cells that a calculation has shown to be beyond us, with the reasons."""
    if session.stops:
        return {
            cell: session.stops[site]
            for cell, translation in model.translations.items()
            for site in translation.own_sites
            if site in session.stops
        }
    lacking = CellError(NOT_IMPLEMENTED)
    cells = {cell for cell, value in results.items() if value == lacking and cell in model.formulas}
    reads = {cell: model.translations[cell].reads for cell in cells}
    first = [cell for cell in cells if not any(any(area.among(cells)) for area in reads[cell])]
    return dict.fromkeys(sorted(first or cells), THIS_FORMULA)


def spread(model: Model, causes: Mapping[Address, Text]) -> dict[Address, Address]:
    """Every cell that is stopped, with the one among `causes` at which that began."""
    readers: dict[Area, list[Address]] = defaultdict(list)
    for cell, translation in model.translations.items() if causes else ():
        for area in translation.reads:
            readers[area].append(cell)
    ranges = [area for area in readers if area.size > 1]
    origins: dict[Address, Address] = {}
    reached = {cell: cell for cell in causes}
    while reached:
        areas = ((model.formulas[cell].area, root) for cell, root in reached.items())
        filled = {cell: root for area, root in areas for cell in area.cells()}
        origins = filled | origins
        hit = {Area.at(cell): cell for cell in filled}
        hit |= {area: first for area in ranges if (first := next(area.among(filled), None))}
        ranges = [area for area in ranges if area not in hit]
        reached = {
            reader: filled[cell]
            for area, cell in hit.items()
            for reader in readers.get(area, ())
            if reader not in origins
        }
    return origins


def described(
    causes: Mapping[Address, Text], origins: Mapping[Address, Address]
) -> list[ErrorCell]:
    followers: dict[Address, list[Address]] = defaultdict(list)
    for cell, root in sorted(origins.items()):
        if cell != root:
            followers[root].append(cell)
    code = NOT_RECALCULATED.code
    return [
        ErrorCell(root, code, _NOT_RECALCULATED.format(cause=cause), tuple(followers[root]))
        for root, cause in sorted(causes.items())
    ]
