"""What any file gives: passages of rows."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple, Protocol

import pandas as pd

LARGEST_FILE = 250 * 2**20


class Row(NamedTuple):
    line: int
    cells: Sequence[object]


class Wanted(NamedTuple):
    """The places of the columns to read at speed. `mark` is the decimal mark, or "" if unknown."""

    numbers: Collection[int]
    labels: Collection[int]
    width: int
    mark: str


class Passage(Protocol):
    """Consecutive rows. Text has a delimiter and no sheet, and a workbook the reverse."""

    @property
    def sheet(self) -> str: ...

    @property
    def delimiter(self) -> str: ...

    def rows(self) -> Iterable[Row]: ...

    def regular(self, wanted: Wanted) -> pd.DataFrame | None:
        """The columns, indexed by line, or None unless every row is blank or has sound numbers."""

    def halves(self) -> Sequence[Passage]:
        """None if it is short enough to be read cell by cell."""
