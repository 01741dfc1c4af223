"""A workbook sorted into what people entered and what formulas give."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator
from functools import cache

from nsr_xl.quantities.errors import UserError
from nsr_xl.workbooks.engine.session import Site
from nsr_xl.workbooks.engine.skeleton import RangeName
from nsr_xl.workbooks.recalculation import refusals
from nsr_xl.workbooks.recalculation.translation import Translation, translate
from nsr_xl.workbooks.values import Value
from nsr_xl.workbooks.xlsx.references import Address
from nsr_xl.workbooks.xlsx.sheet import Formula
from nsr_xl.workbooks.xlsx.workbook import Workbook


class Model:
    """All that is known before calculating. No result that the file stores is ever read."""

    def __init__(self, data: bytes) -> None:
        self.data = data
        self.book = Workbook(data)
        if self.book.rounds_to_display:
            raise refusals.lacking(refusals.DISPLAYED_PRECISION)
        sheets = self.book.sheets.values()
        self.formulas: dict[Address, Formula] = {
            address: formula for sheet in sheets for address, formula in sheet.formulas.items()
        }
        self.anchors: dict[Address, Address] = {
            cell: address
            for address, formula in self.formulas.items()
            if formula.kind != "plain"
            for cell in formula.area.cells()
            if cell not in self.formulas
        }
        """For each cell that an array filled when the file was saved, the cell of its formula."""
        self.entries: dict[Address, Value] = {
            address: value
            for sheet in sheets
            for address in sheet.cells
            if address not in self.formulas and address not in self.anchors
            if (value := sheet.value(address)) is not None
        }
        self.sites: list[Site] = []
        self.translations = {address: self._translate(address) for address in self.formulas}

    def _translate(self, address: Address) -> Translation:
        try:
            return translate(self.book, self.formulas[address], self.sites)
        except UserError as error:
            raise refusals.at(address, error) from error

    def names_for_indirect(self) -> list[RangeName]:
        if not any(found.computes_references for found in self.translations.values()):
            return []
        return [
            RangeName(name, scope, formula)
            for name, scope, formula in self.book.names.values()
            if self.book.area(formula) and (scope is None or scope in self.book.sheets)
        ]

    def range_readers(self, cells: Collection[Address]) -> Iterator[Address]:
        """The formulas that may read one of these cells as part of a range."""
        holds_one = cache(lambda area: area.size > 1 and any(area.among(cells)))
        for cell, found in self.translations.items() if cells else ():
            if found.computes_references or any(map(holds_one, found.reads)):
                yield cell

    def is_used(self, cell: Address) -> bool:
        """Whether the cell holds an entry, or some formula refers to it."""
        areas = (area for found in self.translations.values() for area in found.reads)
        return cell in self.entries or any(area.holds(cell) for area in areas)

    def read_only_by_registry(self, cell: Address) -> bool:
        """Whether every formula that uses the cell passes it straight to an NSR_ function."""
        return not any(
            found.computes_references
            or any(area.holds(cell) for area in Counter(found.reads) - Counter(found.arguments))
            for found in self.translations.values()
        )
