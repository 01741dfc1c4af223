"""Many rows of cells, put straight into a sheet's XML.

XlsxWriter takes longer over 5,000 members than the check takes over a million rows. So it writes
the sheet with its first row of members empty but styled, and that row is the model of all.
"""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple
from xml.sax.saxutils import escape as escape_xml

from nsr_xl.quantities.errors import CellError
from nsr_xl.workbooks.values import Value
from nsr_xl.workbooks.xlsx.strings import escape

ROW = "@"
"""Stands for the row's number in a formula."""

_MODEL_CELL = re.compile(r'<c r="([A-Z]+)[0-9]+" s="([0-9]+)"/>')


class Cells(NamedTuple):
    """One row. There is a value for each of the model's cells; `formulas` are by column."""

    values: Iterable[Value]
    formulas: Mapping[str, str]
    height: float | None


def with_rows(workbook: bytes, part: str, first: int, rows: Iterable[Cells]) -> bytes:
    """The workbook, with `rows` in place of all those from `first` on in the sheet `part`."""
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook)) as source, zipfile.ZipFile(out, "w") as target:
        for entry in source.infolist():
            data = source.read(entry)
            if entry.filename == part:
                data = _filled(data.decode(), first, rows).encode()
            target.writestr(entry, data, compresslevel=2)
    return out.getvalue()


def _filled(sheet: str, first: int, rows: Iterable[Cells]) -> str:
    start, end = sheet.index(f'<row r="{first}"'), sheet.index("</sheetData>")
    model = _MODEL_CELL.findall(sheet[start : sheet.index("</row>", start)])
    pieces = [sheet[:start]]
    for n, (values, formulas, height) in enumerate(rows, first):
        number = str(n)
        pieces.append(
            f'<row r="{n}" ht="{height}" customHeight="1">' if height else f'<row r="{n}">'
        )
        for (column, style), value in zip(model, values, strict=True):
            formula = formulas.get(column)
            if formula is not None:
                formula = _text(formula).replace(ROW, number)
            pieces.append(f'<c r="{column}{number}" s="{style}"{_content(value, formula)}</c>')
        pieces.append("</row>")
    return "".join([*pieces, sheet[end:]])


def _content(value: Value, formula: str | None) -> str:
    if formula is None:
        if isinstance(value, str) and value:
            return f' t="inlineStr"><is><t>{_text(value)}</t></is>'
        return f"><v>{value!r}</v>" if isinstance(value, float) else ">"
    if isinstance(value, CellError):
        return f' t="e"><f>{formula}</f><v>{value.code}</v>'
    if isinstance(value, str):
        return f' t="str"><f>{formula}</f><v>{_text(value)}</v>'
    return f"><f>{formula}</f><v>{value!r}</v>"


@lru_cache(maxsize=1024)
def _text(text: str) -> str:
    return escape_xml(escape(text))
