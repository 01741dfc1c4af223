"""A design's tables for pasting: a sheet each, with one value to a cell."""

from __future__ import annotations

from dataclasses import replace

from nsr_xl.designs.model.listings import Listed, Listing, Supposing
from nsr_xl.equations import Expr
from nsr_xl.language import Text
from nsr_xl.workbooks.templates.writing.formulas import Formulas
from nsr_xl.workbooks.templates.writing.page import Cell, Formula, Page

_WIDTH, _NOTES = 95, 760  # pixels


def write_listing(design_page: Page, listing: Listing, formulas: Formulas) -> None:
    formulas, title = replace(formulas, prefix=design_page.prefix), Text(*listing.title)
    widths = [_WIDTH] * len(listing.headings)
    widths.append(max(10, _NOTES - sum(widths)))
    page = Page(design_page.book, title, design_page.language, widths)
    page.put(Cell(title, "title", len(widths)), height=26)
    page.paragraph(Text(*listing.note))
    page.put(*(Cell(Text(*heading), "columns right") for heading in listing.headings))
    page.sheet.freeze_panes(page.row - 1, 0)
    for row in listing.rows:
        page.put(*(Cell(_content(value, formulas), "row right one-line") for value in row))
    page.finish(title)


def _content(value: Listed, formulas: Formulas) -> str | float:
    if isinstance(value, Supposing):
        changes = {row: f"{number:g}" for row, number in value.changes.items()}
        return _content(value.value, formulas.changed(changes))
    return Formula(f"ROUND({formulas.value(value)},4)") if isinstance(value, Expr) else value
