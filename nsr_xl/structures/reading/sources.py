"""A CSV or .xlsx file as passages of rows, however it was saved."""

from __future__ import annotations

import codecs
import contextlib
import csv
import io
import itertools
import re
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import pandas as pd

from nsr_xl.archives import damaged, opened
from nsr_xl.language import Text
from nsr_xl.quantities.errors import UserError

LARGEST_FILE = 250 * 2**20

# The first passage holds the header and is read cell by cell, so it is short.
_FIRST_BYTES, _PASSAGE_BYTES, _PASSAGE_ROWS = 2**15, 2**22, 10_000
_DELIMITERS = ",;\t|"
_WORKBOOKS = (b"PK\x03\x04", bytes.fromhex("d0cf11e0"))
_UTF8_ACCENT = re.compile(rb"\xc3[\x80-\xbf]")
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_NOT_TEXT = Text(
    "the file is neither an .xlsx workbook nor text in UTF-8, UTF-16 or Windows-1252",
    "el archivo no es un libro .xlsx ni un texto en UTF-8, UTF-16 o Windows-1252",
)
_OPEN_QUOTE = Text(
    "row {line}: a quotation mark is not closed", "fila {line}: hay unas comillas sin cerrar"
)


class Row(NamedTuple):
    line: int
    cells: Sequence[object]


@dataclass(frozen=True)
class SheetPassage:
    sheet: str
    held: list[Row]
    delimiter = ""

    def rows(self) -> Iterable[Row]:
        return self.held


@dataclass(frozen=True)
class TextPassage:
    """Whole lines in UTF-8, the first of which is line `first` of the file."""

    data: bytes
    first: int
    count: int
    delimiter: str
    sheet = ""

    def rows(self) -> Iterator[Row]:
        lines = io.StringIO(self.data.decode(), newline="")
        reader = csv.reader(lines, delimiter=self.delimiter, skipinitialspace=True)
        line = self.first
        try:
            for cells in reader:
                if self.first + reader.line_num > line + 1 and self._swallows_rows(cells):
                    raise UserError(_OPEN_QUOTE.format(line=line))
                yield Row(line, cells)
                line = self.first + reader.line_num
        except csv.Error:
            raise UserError(_OPEN_QUOTE.format(line=line)) from None

    def regular(self, width: int, types: Mapping[int, Any], mark: str) -> pd.DataFrame | None:
        """These columns at pandas' speed, or None unless every line is a row of sound cells."""
        unquoted = b"".join(self.data.split(b'"')[::2]) if b'"' in self.data else self.data
        # pandas lets a row with a cell too many pass when it reads only some columns.
        if unquoted.count(self.delimiter.encode()) != (width - 1) * self.count:
            return None
        try:
            frame = pd.read_csv(
                io.BytesIO(self.data),
                sep=self.delimiter,
                decimal=mark,
                header=None,
                usecols=list(types),
                dtype=dict(types),
                na_filter=False,
                skipinitialspace=True,
                low_memory=False,
            )
        except ValueError:
            return None
        if len(frame) != self.count:
            return None
        return frame.set_axis(pd.RangeIndex(self.first, self.first + self.count))

    def _swallows_rows(self, cells: list[str]) -> bool:
        figure = re.compile(rf"{re.escape(self.delimiter)} *-?[0-9]")
        return any(figure.search(cell.partition("\n")[2]) for cell in cells)


Passage = SheetPassage | TextPassage


def passages(data: bytes, is_header: Callable[[Row], bool]) -> Iterator[Passage]:
    """The rows of every sheet. In text, the delimiter is the one that reveals a header."""
    if data.startswith(_WORKBOOKS):
        return _sheet_passages(data)
    text = _as_utf8(data)
    for delimiter in _DELIMITERS:
        with contextlib.suppress(UserError):
            for start in itertools.islice(_text_passages(text, delimiter), 1):
                if any(map(is_header, start.rows())):
                    return _text_passages(text, delimiter)
    return iter(())


def _as_utf8(data: bytes) -> bytes:
    wide = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
    if wide is None and 0 in data[:2]:
        wide = "utf-16-le" if data[0] else "utf-16-be"
    if wide or not data.isascii():
        data = (_decoded(data, wide) if wide else _narrow_text(data)).encode()
        # Files that were joined have a mark at each joint.
        data = data.replace(codecs.BOM_UTF8, b"")
    if 0 in data:
        raise UserError(_NOT_TEXT)
    data = data.removesuffix(b"\x1a")
    return data if b"\n" in data[:_FIRST_BYTES] else data.replace(b"\r", b"\n")


def _narrow_text(data: bytes) -> str:
    with contextlib.suppress(UnicodeDecodeError):
        return data.decode()
    # A file in UTF-8 may have lines that another program added in Windows-1252.
    pieces = data.split(b"\n") if _UTF8_ACCENT.search(data) else [data]
    return "\n".join(_decoded(piece, "utf-8", "cp1252") for piece in pieces)


def _decoded(data: bytes, *encodings: str) -> str:
    for encoding in encodings:
        with contextlib.suppress(UnicodeDecodeError):
            return data.decode(encoding)
    raise UserError(_NOT_TEXT)


def _text_passages(text: bytes, delimiter: str) -> Iterator[TextPassage]:
    start, line, size = 0, 1, _FIRST_BYTES
    while start < len(text):
        end = text.find(b"\n", start + size) + 1 or len(text)
        data = text[start:end]
        count = data.count(b"\n") + (not data.endswith(b"\n"))
        yield TextPassage(data, line, count, delimiter)
        start, line, size = end, line + count, _PASSAGE_BYTES


def _sheet_passages(data: bytes) -> Iterator[SheetPassage]:
    import openpyxl  # slow to load, and of no use for text

    with opened(data, LARGEST_FILE):  # refuses a file that is encrypted, corrupt or too large
        pass
    try:
        with warnings.catch_warnings(action="ignore"):
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        for sheet in book.worksheets:
            # Some programs declare a size that leaves rows out.
            sheet.reset_dimensions()
            rows = (Row(*row) for row in enumerate(sheet.iter_rows(values_only=True), 1) if row[1])
            while held := _some(rows):
                yield SheetPassage(sheet.title, held)
    except Exception as error:  # openpyxl has no error of its own for a malformed part
        raise damaged(error) from error


def _some(rows: Iterator[Row]) -> list[Row]:
    with warnings.catch_warnings(action="ignore"):
        return list(itertools.islice(rows, _PASSAGE_ROWS))
