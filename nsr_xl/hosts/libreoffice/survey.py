"""Finding the formulas that skip an argument, in the open workbooks. See skipped.py for why.

It runs in LibreOffice's Python, as bridge.py does.
"""

from __future__ import annotations

import contextlib
import re
from collections.abc import Callable, Iterator
from typing import Any

_FORMULA_CELLS = 16  # com.sun.star.sheet.CellFlags.FORMULA
_GAP = re.compile(r"[(;]\s*;|;\s*\)")


class Survey:
    """It reads the formulas once for a whole recalculation, and again after any chance to edit.

    Calc tells of an edit only after it may have calculated the cell, so the reading is also
    dropped as soon as Calc is free to take a key.
    """

    def __init__(self, office: Any, ask: Callable[[str, Any], Any]) -> None:
        self._ask = ask
        self._documents = office.service("com.sun.star.frame.GlobalEventBroadcaster")
        self._when_free = office.service("com.sun.star.awt.AsyncCallback")
        self._listener = office.implement(
            "com.sun.star.awt.XCallback",
            "com.sun.star.util.XModifyListener",
            notify=self._forget,
            modified=self._forget,
            disposing=self._forget,
        )
        self._books: list[Any] = []
        self._skips: list[Any] | None = None

    def call(self, name: str, arguments: Any) -> Any:
        """The answer to a cell's call."""
        if 0 in arguments and self._ask("has_required_zero", [name, arguments]):
            return self._ask("call_among", [self._current_skips(), name, arguments])
        return self._ask(name, arguments)

    def _current_skips(self) -> list[Any]:
        books = [
            document
            for document in self._documents
            if document.supportsService("com.sun.star.sheet.SpreadsheetDocument")
        ]
        if self._skips is None or books != self._books:
            self._forget()
            formulas = {
                formula.strip("{}")
                for book in books
                for formula in _formulas(book)
                if "NSR_" in formula.upper() and _GAP.search(formula)
            }
            self._skips = self._ask("skips_in", [sorted(formulas)])
            self._books = books
            for book in books:
                book.addModifyListener(self._listener)
            self._when_free.addCallback(self._listener, None)
        return self._skips

    def _forget(self, *_: object) -> None:
        books, self._books, self._skips = self._books, [], None
        for book in books:
            with contextlib.suppress(Exception):  # it has been closed
                book.removeModifyListener(self._listener)


def _formulas(book: Any) -> Iterator[str]:
    """Reading a formula's text calculates nothing. A search would pass over filtered rows."""
    for owner in (book, *book.Sheets):
        for name in owner.NamedRanges:
            yield "=" + name.Content
    for sheet in book.Sheets:
        for block in sheet.queryContentCells(_FORMULA_CELLS):
            for row in block.getFormulaArray():
                yield from row
