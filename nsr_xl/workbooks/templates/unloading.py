"""A template without its example's loads, so that none can be left in by oversight."""

from __future__ import annotations

from nsr_xl.designs.model import Design
from nsr_xl.workbooks.recalculation import recalculate
from nsr_xl.workbooks.xlsx.references import Area
from nsr_xl.workbooks.xlsx.workbook import Workbook


def without_loads(template: bytes, design: Design) -> bytes:
    """Each load is blank, and so is the whole of a table, which leaves no verdict."""
    names = [load.entry.name for load in design.loads if not load.entry.optional]
    names += [entry.name for entry in design.table.entries] if design.table else []
    if rows := Workbook(template).area_named("table_rows", None):
        names += [Area.at(cell).reference for cell in rows.cells()]
    return recalculate(template, dict.fromkeys(names)).to_bytes()
