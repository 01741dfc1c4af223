"""The tables in a file: each header, with the rows under it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

import pandas as pd

from nsr_xl.language import Text
from nsr_xl.quantities.errors import UserError
from nsr_xl.quantities.kinds import is_blank
from nsr_xl.structures.reading.cells import label, looks_like_number, marks_shown
from nsr_xl.structures.reading.headers import Header, Vocabulary
from nsr_xl.structures.reading.sources import Passage, Row, TextPassage, passages
from nsr_xl.structures.wording import at

_ABOVE_HEADER = Text(
    "there are figures above the header; move the header to the top",
    "hay cifras encima del encabezado; páselo al comienzo",
)
RAGGED = Text(
    "the row does not have as many cells as the header; text that holds the separator needs quotes",
    "la fila no tiene tantas celdas como el encabezado; "
    "un texto que contenga el separador debe ir entre comillas",
)


@dataclass(frozen=True)
class Block:
    """Rows under one header. `cells` has a column for each field, and is indexed by line."""

    sheet: str
    header: Header
    cells: pd.DataFrame
    too_long: list[int] = field(default_factory=list)
    too_short: list[int] = field(default_factory=list)


class Tables:
    """`recognise` gives the vocabulary of a row that is a header, and None for any other row."""

    def __init__(self, data: bytes, recognise: Callable[[Row], Vocabulary | None]) -> None:
        self._recognise = recognise
        self._passages = passages(data, lambda row: recognise(row) is not None)
        self._header: Header | None = None
        self._awaits_units = False
        self._stray: int | None = None
        self.sheets: dict[str, bool] = {}
        """Whether each sheet that has been read holds a table."""
        self.marks: Counter[str] = Counter()
        """How many numbers have shown each decimal mark."""
        self.delimiter = ""
        self.open_ended = False
        """Whether the last line read has no end of line."""

    @property
    def mark(self) -> str:
        """The first decimal mark shown, or ""."""
        return next(iter(self.marks), "")

    def blocks(self, *, quick: bool = False) -> Iterator[Block]:
        """With `quick`, a long run of sound rows comes with its numbers already read."""
        for passage in self._passages:
            if passage.sheet not in self.sheets:
                self.sheets[passage.sheet], self._header, self._stray = False, None, None
            self.delimiter = passage.delimiter
            self.open_ended = isinstance(passage, TextPassage) and not passage.data.endswith(b"\n")
            block = self._regular(passage) if quick else None
            yield from [block] if block else self._row_by_row(passage)

    def _regular(self, passage: Passage) -> Block | None:
        header = self._header
        if not (header and self.mark and isinstance(passage, TextPassage)) or self._awaits_units:
            return None
        types = {c.place: "category" if c.dim is None else float for c in header.columns.values()}
        cells = passage.regular(header.width, types, self.mark)
        if cells is None:
            return None
        names = {column.place: name for name, column in header.columns.items()}
        return Block(passage.sheet, header, cells.rename(columns=names))

    def _row_by_row(self, passage: Passage) -> Iterator[Block]:
        rows: list[Row] = []
        for row in passage.rows():
            if not self._has_figures(row):
                if all(map(is_blank, row.cells)) or _is_title(row):
                    continue
                if vocabulary := self._recognise(row):
                    yield from self._block(passage, rows)
                    rows = []
                    self._begin(passage.sheet, row, vocabulary)
                    continue
            if self._header is None:
                if self._stray is None and sum(map(looks_like_number, row.cells)) > 2:
                    self._stray = row.line
            elif self._awaits_units and (header := self._header.with_units(row)):
                self._header = header
            else:
                rows.append(row)
            self._awaits_units = False
        yield from self._block(passage, rows)

    def _has_figures(self, row: Row) -> bool:
        columns = self._header.columns.values() if self._header else ()
        return any(c.dim is not None and looks_like_number(c.cell(row)) for c in columns)

    def _begin(self, sheet: str, row: Row, vocabulary: Vocabulary) -> None:
        if self._stray is not None:
            raise UserError(at(sheet, self._stray, _ABOVE_HEADER))
        try:
            self._header = vocabulary.header(row)
        except UserError as error:
            raise UserError(at(sheet, row.line, error.text)) from None
        self._awaits_units = self.sheets[sheet] = True

    def _block(self, passage: Passage, rows: list[Row]) -> Iterator[Block]:
        header = self._header
        if header is None or not rows:
            return
        cells = {
            name: [column.cell(row) for row in rows] for name, column in header.columns.items()
        }
        for name, column in header.columns.items():
            if column.dim is not None or name == "station":
                self.marks.update(marks_shown(cells[name]))
        frame = pd.DataFrame(cells, index=[row.line for row in rows], dtype=object)
        ragged = _ragged(rows, header.width) if passage.delimiter else ([], [])
        yield Block(passage.sheet, header, frame, *ragged)


def _is_title(row: Row) -> bool:
    return label(row.cells[0]).upper().startswith(("TABLE:", "TABLA:"))


def _ragged(rows: list[Row], width: int) -> tuple[list[int], list[int]]:
    """The lines whose cells may have shifted. Blank cells that every row adds or drops do not."""
    usual = Counter(len(row.cells) for row in rows).most_common(1)[0][0]
    longest, shortest = max(width, usual), min(width, usual)
    return (
        [n for n, cells in rows if len(cells) > longest or not all(map(is_blank, cells[width:]))],
        [n for n, cells in rows if len(cells) < shortest],
    )
