"""The printed calculation: the design sheet's rows that are in use, closed up by formulas.

Hiding rows would need a macro, or would go stale when an option changes. Here the hidden columns
list every line that may print, and each visible row looks up the next one that is in use.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

from xlsxwriter import Workbook

from nsr_xl.designs.model import Design
from nsr_xl.designs.model.crowding import most_in_use
from nsr_xl.designs.model.outcome import FAIL, OK
from nsr_xl.designs.model.rows import Gates
from nsr_xl.language import Text
from nsr_xl.workbooks.templates.writing.formulas import Formulas
from nsr_xl.workbooks.templates.writing.page import Cell, Formula, Page
from nsr_xl.workbooks.templates.writing.style import ACCENT, AMBER, FAILING, PASSING, RULE

NAME = Text("Calculation", "Cálculo")
ALWAYS = "1"
_WIDTHS = (215, 420, 65, 62, 135)  # pixels
_LETTERS = (56, 125)
"""After so many letters, a description or a formula goes on to another line at its next space."""
_SPARE = 16
"""A text is not cut for the sake of so few letters."""
_HEIGHT = 25
_COLUMNS = (
    Cell(Text("Description", "Descripción"), "columns"),
    Cell(Text("Input or formula", "Dato o fórmula"), "columns"),
    Cell(Text("Value", "Valor"), "columns right"),
    Cell(Text("Unit", "Unidad"), "columns indent"),
    Cell(Text("Clause or remark", "Numeral o nota"), "columns"),
)


class Look(IntEnum):
    PLAIN = 1
    HEADING = 2
    CHECK = 3
    WARNING = 4
    CONTINUED = 5


@dataclass
class _Line:
    about: str
    text: str
    row: int
    look: Look
    in_use: str
    """A formula that gives 1 or 0. Without one, the line prints along with its part."""
    continues: bool = False
    gates: Gates = ()


class Printout:
    """Formulas given to it are for the design sheet's cells, named with `source` before them."""

    def __init__(self, book: Workbook, design: Design, formulas: Formulas, source: str) -> None:
        self.page = Page(book, NAME, formulas.language, _WIDTHS, 7, editions=design.editions)
        self.source, self._design, self._formulas = source, design, formulas
        self._lines: list[_Line] = []
        self._parts: list[tuple[Text | None, list[_Line]]] = [(None, self._lines)]
        self._last_row = 1
        self.gates: Gates = ()
        """Those of the item that is being written."""
        self._title = Cell(running_title(design, formulas), "bold one-line", len(_WIDTHS))
        self.page.put(self._title)

    def heading(self, title: Text, *, first: bool = False) -> None:
        """Begin a part, which prints if any of its rows does. A `first` one leads the others."""
        self._lines, self.gates = [], ()
        self._parts.insert(0 if first else len(self._parts), (title, self._lines))

    def row(
        self,
        row: int,
        text: str,
        longest: Sequence[Sequence[str]],
        in_use: str,
        look: Look = Look.PLAIN,
    ) -> None:
        """A row of the design sheet. `longest` has what its description and its text may be."""
        self._add(f"{self.source}$A${row}", text, longest, row, look, in_use)

    def note(
        self, text: str, longest: Sequence[str], in_use: str = "", look: Look = Look.PLAIN
    ) -> None:
        """A paragraph. Unless told, it prints along with its part."""
        self._add('""', text, ((), longest), 0, look, in_use)

    def write(self) -> None:
        page, lines = self.page, self._all_lines()
        header = page.space(8) + 1
        page.put(self._title)
        page.put(*_COLUMNS)
        top, bottom = page.row, page.row + len(lines) - 1
        shown = most_in_use([line.gates for line in lines])
        for place, line in enumerate(lines):
            if place < shown:
                self._show(top, bottom)
            else:
                page.sheet.set_row(page.reserve(1) - 1, None, None, {"hidden": True})
            self._list(line, top + place)
        self._dress(top, bottom)
        page.sheet.repeat_rows(header - 1, header)
        page.finish(self._design.title, breaks=False, whole=False)
        page.print_down_to(f"{top - 1}+{page.prefix}$H${bottom}")

    def _add(
        self,
        about: str,
        text: str,
        longest: Sequence[Sequence[str]],
        row: int,
        look: Look,
        in_use: str,
    ) -> None:
        self._last_row = max(self._last_row, row)
        counts = [
            max(1, math.ceil((max(map(len, texts), default=0) - _SPARE) / letters))
            for texts, letters in zip(longest, _LETTERS, strict=True)
        ]
        for index in range(max(counts)):
            pieces = [
                _piece(whole, letters, index, count)
                for whole, letters, count in zip((about, text), _LETTERS, counts, strict=True)
            ]
            line = _Line(
                pieces[0], pieces[1], 0 if index else row, look, in_use, index > 0, self.gates
            )
            self._lines.append(line)

    def _all_lines(self) -> list[_Line]:
        found = []
        for title, lines in self._parts:
            own = dict.fromkeys(line.in_use for line in lines if line.in_use)
            in_use = ALWAYS if ALWAYS in own or not own else f"MAX({','.join([*own][:200])})"
            if title and lines:
                found.append(_Line(self._formulas.text(title), '""', 0, Look.HEADING, in_use))
            for line in lines:
                line.in_use = line.in_use or in_use
            found += lines
        return found

    def _show(self, top: int, bottom: int) -> None:
        """The next visible row. F is the line that it shows, and G that line's look."""
        page, row = self.page, self.page.row

        def listed(column: str) -> str:
            return f"INDEX(${column}${top}:${column}${bottom},$F{row})"

        def copied(column: str) -> Formula:
            cell = f"INDEX({self.source}${column}$1:${column}${self._last_row},{listed('K')})"
            return Formula(
                f'IF($F{row}=0,"",IF({listed("K")}=0,"",IFERROR(IF({cell}="","",{cell}),"")))'
            )

        page.put(
            *(
                Cell(Formula(f'IF($F{row}=0,"",{listed(c)}&"")'), look)
                for c, look in (("I", "small"), ("J", ""))
            ),
            Cell(copied("E"), "number one-line"),
            Cell(copied("F"), "small indent one-line"),
            Cell(copied("G"), "small quiet"),
            hidden=[
                f"IFERROR(MATCH({row - top + 1},$H${top}:$H${bottom},0),0)",
                f"IF($F{row}=0,0,{listed('L')})",
            ],
            height=_HEIGHT,
        )

    def _list(self, line: _Line, row: int) -> None:
        """H counts the lines in use so far. I to L are a line's two texts, its row and its look."""
        page = self.page
        in_use = f'IF(I{row}&J{row}="",0,{line.in_use})' if line.continues else line.in_use
        page.write(row, 7, Formula(f"N(H{row - 1})+{in_use}"))
        for column, text in enumerate((line.about, line.text), 8):
            page.write(row, column, "" if text == '""' else Formula(f'IFERROR({text}&"","")'))
        page.write(row, 10, line.row)
        page.write(row, 11, int(Look.CONTINUED if line.continues else line.look))

    def _dress(self, top: int, bottom: int) -> None:
        page, say = self.page, self._formulas.text
        rule = {"top": 1, "top_color": RULE}
        looks = {
            Look.HEADING: {"bold": True, "font_color": "#FFFFFF", "bg_color": ACCENT},
            Look.CHECK: rule | {"bold": True},
            Look.WARNING: rule | {"font_color": AMBER},
            Look.PLAIN: rule,
        }
        # A host applies one range's rules to a cell, so the ranges do not overlap.
        for verdict, colours in ((OK, PASSING), (FAIL, FAILING)):
            page.highlight(
                f"E{top}:E{bottom}", f"E{top}={say(verdict)}", looks[Look.CHECK] | colours
            )
        values = f"C{top}:C{bottom}"
        page.highlight(
            values,
            f"AND($G{top}={Look.CHECK:d},ISNUMBER(C{top}))",
            looks[Look.CHECK] | {"num_format": "0.000"},
        )
        page.show_figures(values, rule)
        for cells in (f"A{top}:B{bottom}", values, f"D{top}:D{bottom}", f"E{top}:E{bottom}"):
            for look, style in looks.items():
                page.highlight(cells, f"$G{top}={look:d}", style)


def is_shown(value: str) -> str:
    """1 for a row whose cell has a value, and 0 for n/a or an error."""
    return f'IFERROR(IF({value}="n/a",0,1),0)'


def running_title(design: Design, formulas: Formulas) -> Formula:
    """What heads every printed page: the element, the project, the design and its basis."""
    named = "&".join(f'IF({name}="","",{name}&"  ·  ")' for name in ("element", "project"))
    return Formula(f'IFERROR({named}&{formulas.text(design.title)}&"  ·  "&basis,"")')


def _piece(text: str, letters: int, index: int, count: int) -> str:
    """One of the parts into which a long text is cut at its spaces."""
    if count == 1 or index >= count:
        return '""' if index else text

    def cut(place: int) -> str:
        found = f'IFERROR(FIND(" ",{text},{place * letters})+1,9999)'
        return f"IF(LEN({text})>{place * letters + _SPARE},{found},9999)" if place else "1"

    end = "9999" if index == count - 1 else cut(index + 1)
    return f"MID({text},{cut(index)},{end}-{cut(index)})"
