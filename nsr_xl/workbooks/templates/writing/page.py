"""A worksheet that is filled from the top, row by row, and printed one page wide."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from xlsxwriter import Workbook
from xlsxwriter.utility import quote_sheetname, xl_col_to_name, xl_rowcol_to_cell

from nsr_xl.language import Language, Text
from nsr_xl.quantities.editions import Edition
from nsr_xl.registry.examples import literal
from nsr_xl.workbooks.templates.writing.lettering import line_count, share
from nsr_xl.workbooks.templates.writing.style import FADED, FIGURES, Styles, font_size

_LINE, _PADDING = 12.0, 3.0  # points
# The points that fit on a page, Letter or A4, for each pixel of the columns scaled to its width.
_PAGE_POINTS_PER_PIXEL = 0.96
_MOST_SHRUNK = 1.4
_HEADING_WITH_ROWS = 75.0
_LONGEST_FORMULA, _LONGEST_LITERAL, _TALLEST_ROW = 8192, 255, 409
_FOOTER = Text("Page &P of &N", "Página &P de &N")


class Formula(str):
    """A cell's formula, without its `=`. Any other string is written as text."""


class Cell(NamedTuple):
    """`longest` lists what a formula may show, so that the row is made tall enough."""

    content: str | float | Text = ""
    style: str = "row"
    span: int = 1
    longest: Sequence[str] = ()


def quoted(text: str) -> str:
    """Text inside a formula, in pieces that Excel accepts."""
    starts = range(0, max(1, len(text)), _LONGEST_LITERAL)
    return "&".join(literal(text[start : start + _LONGEST_LITERAL]) for start in starts)


def wordings(text: Text, language: Language, editions: Sequence[Edition]) -> dict[str, list[str]]:
    """Each way in which these editions word a text, and the names of those that do."""
    found: dict[str, list[str]] = {}
    for edition in editions:
        found.setdefault(edition.worded(text).to(language), []).append(edition.name)
    return found or {text.to(language): []}


def by_edition(texts: Mapping[str, Sequence[str]]) -> str:
    """The formula of the wording in use. Under a basis that is not valid, it is the first."""
    first, *others = texts
    formula = quoted(first)
    for text in others:
        tests = ",".join(f"basis_edition={quoted(name)}" for name in texts[text])
        formula = f"IF(OR({tests}),{quoted(text)},{formula})"
    return formula


class Page:
    """Rows are counted from 1. The hidden columns right of the visible ones hold helpers."""

    def __init__(
        self,
        book: Workbook,
        name: Text,
        language: Language,
        widths: Sequence[int],
        helpers: int = 5,
        editions: Sequence[Edition] = (),
    ) -> None:
        """With `editions`, Spanish text takes the words of the one in `basis_edition`."""
        self.editions = editions
        self.book, self.language, self.widths = book, language, widths
        self.sheet = book.add_worksheet(name.to(language))
        self.prefix = f"{quote_sheetname(self.sheet.name)}!"
        self.styles = Styles(book)
        self.row = 1
        self._heights: dict[int, float] = {}
        self._last_kept: dict[int, int] = {}
        for column, pixels in enumerate(widths):
            self.sheet.set_column_pixels(column, column, pixels)
        last = len(widths) + helpers - 1
        self.sheet.set_column(len(widths), last, None, None, {"hidden": True})

    def put(
        self, *cells: Cell, hidden: Sequence[str] = (), at: int | None = None, height: float = 0
    ) -> None:
        """Write the next row, or the row `at` that was reserved for it."""
        row, column, lines = at or self.reserve(1), 0, 1
        for cell in cells:
            content = cell.content
            if isinstance(content, Text):
                texts = wordings(content, self.language, self.editions)
                cell = cell._replace(longest=list(texts))
                content = Formula(by_edition(texts)) if len(texts) > 1 else next(iter(texts))
            style, needed = self._fitted(cell, content, column)
            self.write(row, column, content, style, cell.span)
            lines = max(lines, needed)
            column += cell.span
        for column, formula in enumerate(hidden, len(self.widths)):
            self.write(row, column, Formula(formula) if formula else "")
        self.set_height(row, height or self.height_of(lines))

    def _fitted(self, cell: Cell, content: str | float, column: int) -> tuple[str, int]:
        """A cell's style and lines. A formula shrinks its longest text a little to save a line."""
        pixels = sum(self.widths[column : column + cell.span]) - 9 * ("indent" in cell.style)
        shown = cell.longest if isinstance(content, Formula) else [str(content)]
        if not shown or "one-line" in cell.style:
            return cell.style, 1
        points = font_size(cell.style)
        widest = max(share(text, pixels, points) for text in shown)
        if isinstance(content, Formula) and widest <= _MOST_SHRUNK:
            return f"{cell.style} one-line", 1
        return cell.style, max(line_count(text, pixels, points) for text in shown)

    def write(
        self, row: int, column: int, content: str | float, style: str = "", span: int = 1
    ) -> None:
        place, look = (row - 1, column), self.styles[style]
        if span > 1:
            self.sheet.merge_range(*place, row - 1, column + span - 1, "", look)
        if isinstance(content, Formula):
            if len(content) >= _LONGEST_FORMULA:
                raise ValueError(
                    f"the formula of {xl_rowcol_to_cell(*place)} is too long for Excel"
                )
            self.sheet.write_formula(*place, f"={content}", look)
        elif content == "":
            self.sheet.write_blank(*place, None, look)
        elif isinstance(content, str):
            self.sheet.write_string(*place, content, look)
        else:
            self.sheet.write_number(*place, content, look)

    def array(self, top: int, bottom: int, column: int, formula: str, style: str = "") -> None:
        """One array formula of fixed size over part of a column."""
        area = (top - 1, column, bottom - 1, column)
        self.sheet.write_array_formula(*area, f"{{={formula}}}", self.styles[style])

    def reserve(self, count: int) -> int:
        """Skip rows to be written later, and give the first."""
        self.row += count
        return self.row - count

    def space(self, points: float) -> int:
        """One empty row, as a gap or to lie under a picture."""
        self.set_height(self.row, points)
        return self.reserve(1)

    def heading(self, *cells: Cell) -> None:
        """A row that stays on the same page as the next few."""
        self.space(8)
        self._last_kept[self.row] = self.row + 1
        self.put(*cells)

    def keep_together(self, heading: int) -> None:
        """Keep the rows written since a heading on its page."""
        self._last_kept[heading] = self.row - 1

    def banner(self, title: str | Text) -> None:
        self.heading(Cell(title, "heading", len(self.widths)))

    def paragraph(self, text: str | Text, style: str = "quiet") -> None:
        self.put(Cell(text, style, len(self.widths)))

    @staticmethod
    def height_of(lines: int) -> float:
        return lines * _LINE + _PADDING

    def set_height(self, row: int, points: float) -> None:
        if points > _TALLEST_ROW:
            raise ValueError(f"row {row} is too tall for Excel")
        self._heights[row] = points
        self.sheet.set_row(row - 1, points)

    def name(self, name: str, cells: str) -> None:
        """Define a name for absolute `cells` of this sheet."""
        self.book.define_name(name, f"={self.prefix}{cells}")

    def highlight(self, cells: str, condition: str, look: Mapping[str, object]) -> None:
        rule = {"type": "formula", "criteria": f"={condition}", "stop_if_true": True}
        self.sheet.conditional_format(cells, rule | {"format": self.book.add_format(dict(look))})

    def fade(self, top: int, column: str) -> None:
        """Grey the rows from `top` in which that column is n/a, or an error from another row."""
        idle = f'IFERROR(${column}{top}="n/a",LEFT($G{top})<>"◄")'
        self.highlight(f"A{top}:G{self.row - 1}", idle, FADED)

    def show_figures(self, cells: str, look: Mapping[str, object] | None = None) -> None:
        first = cells.partition(":")[0]
        for condition, number_format in FIGURES.items():
            self.highlight(
                cells,
                f"IF(ISNUMBER({first}),{condition.format(first)})",
                {**(look or {}), "num_format": number_format},
            )

    def finish(
        self, title: Text, *, landscape: bool = False, breaks: bool = True, whole: bool = True
    ) -> None:
        """Unless the `whole` of it prints, the caller says what does."""
        sheet = self.sheet
        if landscape:
            sheet.set_landscape()
        sheet.hide_gridlines(2)
        sheet.protect("", {"format_columns": True, "format_rows": True})
        if whole:
            sheet.print_area(0, 0, self.row - 2, len(self.widths) - 1)
        sheet.fit_to_pages(1, 0)
        sheet.center_horizontally()
        sheet.set_margins(left=0.5, right=0.5, top=0.5, bottom=0.7)
        name = title.to(self.language).replace("&", "&&")
        sheet.set_footer(f"&L&8 {name} · nsr-xl&R&8 {_FOOTER.to(self.language)}")
        if breaks and not landscape:
            sheet.set_h_pagebreaks(self._breaks())

    def print_down_to(self, row: str) -> None:
        """Have Excel print as far as the row that a formula gives. LibreOffice prints them all."""
        last = xl_col_to_name(len(self.widths) - 1)
        end = f"INDEX({self.prefix}${last}$1:${last}${self.row - 1},{row})"
        self.book.define_name(f"{self.prefix}_xlnm.Print_Area", f"={self.prefix}$A$1:{end}")

    def _breaks(self) -> list[int]:
        breaks, used = [], 0.0
        for row in range(1, self.row):
            height = self._heights.get(row, self.height_of(1))
            needed = height
            if row in self._last_kept:
                kept = (self._heights.get(r, 0) for r in range(row, self._last_kept[row] + 1))
                needed = max(_HEADING_WITH_ROWS, sum(kept))
            if used + needed > _PAGE_POINTS_PER_PIXEL * sum(self.widths):
                breaks.append(row - 1)
                used = 0.0
            used += height
        return breaks
