"""What calamine does not tell of an .xlsx.

It reads an error, or a formula with no stored value, as a blank cell. It also takes memory for the
whole rectangle that a sheet's cells span, so one stray cell far away could exhaust it.
"""

from __future__ import annotations

import posixpath
import re
import zipfile
from collections.abc import Iterator

from lxml import etree

from nsr_xl.archives import NOT_XLSX, damaged, opened
from nsr_xl.language import Text
from nsr_xl.quantities.errors import UserError
from nsr_xl.structures.reading.cells import UNSTORED

Place = tuple[int, int]
"""Row and column, from 0."""

LARGEST_UNPACKED = 1000 * 2**20
MOST_CELLS = 30_000_000

_CHUNK = 2**22
_BOOK = "xl/workbook.xml"
_PAST_Z = re.compile(rb' r="([A-Z]{2,3})')
_ROW_NUMBER = re.compile(rb'[A-Z]*([0-9]{1,9})"')
_TOO_WIDE = Text(
    'the sheet "{sheet}" spans more than {most} cells; delete stray cells far from its table, '
    "or export it as CSV",
    'la hoja "{sheet}" abarca más de {most} celdas; borre las celdas sueltas lejos de su tabla, '
    "o expórtela como CSV",
)


def survey(data: bytes) -> dict[str, dict[Place, str]]:
    """By sheet, the cells that hold an error or UNSTORED. Refuses a corrupt or oversized file."""
    with opened(data, LARGEST_UNPACKED) as archive:
        parts = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
        if _BOOK not in parts:
            raise UserError(NOT_XLSX)
        try:
            book = _xml(archive, parts[_BOOK])
            links = _xml(archive, parts["xl/_rels/workbook.xml.rels"])
            stale = any(c.get("fullCalcOnLoad") in ("1", "true") for c in book.iter("{*}calcPr"))
            return {
                sheet: _unusable(archive, parts[part], stale)
                for sheet, part in _worksheets(book, links)
                if _scan(archive, parts[part], sheet)
            }
        except (KeyError, etree.XMLSyntaxError) as error:
            raise damaged(error) from error


def _xml(archive: zipfile.ZipFile, part: str) -> etree._Element:
    return etree.fromstring(archive.read(part), etree.XMLParser(resolve_entities=False))


def _worksheets(book: etree._Element, links: etree._Element) -> Iterator[tuple[str, str]]:
    targets = {
        link.get("Id"): link.get("Target", "")
        for link in links
        if link.get("Type", "").endswith("/worksheet")
    }
    for sheet in book.iter("{*}sheet"):
        for key, link in sheet.items():
            if str(key).endswith("}id") and link in targets:
                part = posixpath.normpath(posixpath.join("/xl", targets[str(link)]))
                yield sheet.get("name", ""), part.lstrip("/").lower()


def _scan(archive: zipfile.ZipFile, part: str, sheet: str) -> bool:
    """Whether the sheet may have formulas or errors. It is searched as bytes, which is quick."""
    is_sheet, computes, height, width, tail = False, False, 0, 26, b""
    with archive.open(part) as stream:
        while chunk := stream.read(_CHUNK):
            text, tail = tail + chunk, chunk[-32:]
            is_sheet = is_sheet or b"sheetData" in text
            # An f is rare in a sheet of values, and one byte is found fastest.
            computes = computes or b'"e"' in text
            computes = computes or (
                b"f" in text and any(f in text for f in (b"<f", b":f>", b":f "))
            )
            width = max([width, *(_column(c.decode()) + 1 for c in set(_PAST_Z.findall(text)))])
            height = max(height, _last_row(text))
    if not is_sheet:
        raise damaged(part)
    if height * width > MOST_CELLS:
        raise UserError(_TOO_WIDE.format(sheet=sheet, most=MOST_CELLS))
    return computes


def _last_row(text: bytes) -> int:
    start = text.rfind(b' r="')
    found = _ROW_NUMBER.match(text, start + 4) if start >= 0 else None
    return int(found[1]) if found else 0


def _unusable(archive: zipfile.ZipFile, part: str, stale: bool) -> dict[Place, str]:
    """Some libraries store 0 for every formula, and mark the file as `stale`."""
    found: dict[Place, str] = {}
    stored: dict[Place, str] = {}
    for place, cell in _cells(archive, part):
        value = cell.findtext("{*}v")
        if cell.get("t") == "e":
            found[place] = value or UNSTORED
        elif cell.find("{*}f") is not None and cell.get("t") != "inlineStr":
            if value is None or not (value or cell.get("t") == "str"):
                found[place] = UNSTORED
            else:
                stored[place] = value
    if stale and set(stored.values()) == {"0"}:
        found |= dict.fromkeys(stored, UNSTORED)
    return found


def _cells(archive: zipfile.ZipFile, part: str) -> Iterator[tuple[Place, etree._Element]]:
    line = 0
    with archive.open(part) as stream:
        for _, row in etree.iterparse(stream, tag="{*}row", resolve_entities=False):
            line, column = int(row.get("r", line + 1)), -1
            for cell in row:
                letters = cell.get("r", "").rstrip("0123456789")
                column = _column(letters) if letters else column + 1
                yield (line - 1, column), cell
            row.clear()


def _column(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1
