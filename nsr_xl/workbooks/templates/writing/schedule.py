"""A schedule's own sheet: the pasted rows, and their results as Excel 2016 array formulas."""

from __future__ import annotations

from collections.abc import Mapping

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_col_to_name

from nsr_xl.designs.model.schedule import Schedule
from nsr_xl.equations import NUMBER
from nsr_xl.language import Text
from nsr_xl.workbooks.templates.writing.formulas import Formulas, quoted, unit_label
from nsr_xl.workbooks.templates.writing.page import Cell, Formula, Page
from nsr_xl.workbooks.templates.writing.style import FAILING
from nsr_xl.workbooks.templates.writing.verdicts import colour_verdicts, verdict_of

_RESULTS = {
    "ratio": (Text("Ratio", "Relación"), 58),
    "verdict": (Text("Verdict", "Resultado"), 84),
    "description": (Text("Governs", "Rige"), 170),
}
_REMARKS = Text("Warnings", "Advertencias")
_SHARE_WIDTH, _REMARKS_WIDTH = 46, 300
_HELPERS = ("state", "force", "raw", "clause", "warnings", "label", "rank")
_UNUSED, _COMPLETE, _INCOMPLETE = range(3)
_LAST_WATCHED = 5000
_OPTIONAL = Text("optional", "opcional")
_HALF_FILLED = Text(
    "◄ a required cell is blank: type 0 for no force",
    "◄ falta un dato obligatorio: escriba 0 si no hay fuerza",
)
_REFUSED = Text(
    "◄ a value is unreadable or out of scope", "◄ hay un dato ilegible o fuera de alcance"
)
_POINTED = Text.same("◄ {words}")
_END = Text(
    "The table ends here. Anything below it is an error: use another copy of the workbook.",
    "Aquí termina la tabla. Lo que haya debajo es un error: use otra copia del libro.",
)
_HOW = Text(
    "Paste values only. A bare number is in the unit above its column. ",
    "Pegue solo valores. Un número sin unidad va en la de su columna. ",
)


class Table:
    """Columns are known by a field's argument, a step's symbol or a helper's name."""

    def __init__(self, book: Workbook, schedule: Schedule, formulas: Formulas) -> None:
        self.schedule, self._formulas = schedule, formulas
        fields, shares = schedule.fields, schedule.shares
        shown = {
            **{field.argument or field.title[0]: field.width for field in fields},
            **{key: width for key, (_, width) in _RESULTS.items()},
            **{share.ratio: _SHARE_WIDTH for share in shares},
            "remarks": _REMARKS_WIDTH,
        }
        hidden = [*_HELPERS, *(share.strength for share in shares if share.strength)]
        hidden += [f"doubt{place}" for place in range(len(schedule.doubts))]
        self._keys = [*shown, *hidden]
        name, language = Text(*schedule.name), formulas.language
        self._page = Page(book, name, language, [*shown.values()], helpers=len(hidden))
        self._head()
        self.top = self._page.row
        self.bottom = self.top + schedule.length - 1
        for index in range(schedule.length):
            self._row(index)
        self._page.paragraph(_END, "warning italic")
        self._arrays()
        self._colour()
        self._page.sheet.freeze_panes(self.top - 1, 1)
        self._page.sheet.repeat_rows(0, self.top - 2)
        self._page.finish(name, landscape=True, whole=False)
        state = self.far("state")
        filled = f"(({state}={_COMPLETE})+({state}={_INCOMPLETE}))*ROW({state})"
        self._page.print_down_to(f"MAX({self.top},{filled})")

    def far(self, key: str, last: str = "") -> str:
        """A column, or those from `key` to `last`, as another sheet refers to them."""
        return self._page.prefix + self._cells(key, last)

    @property
    def guard(self) -> str:
        """An error if a row is, or if rows were written past the end."""
        last = xl_col_to_name(len(self.schedule.fields) - 1)
        past = f"{self._page.prefix}$A${self.bottom + 2}:${last}${_LAST_WATCHED}"
        faults = f"COUNTA({past})+{self._count(_INCOMPLETE)}"
        for field in (field for field in self.schedule.fields if field.dim != NUMBER):
            faults += f"+IF({self._formulas.in_doubt(field.dim, self.far(field.argument))},1,0)"
        return f"0*SUM({self.far('raw')})+IF({faults}>0,#VALUE!,0)"

    @property
    def warned(self) -> str:
        return f"SUMPRODUCT(1*(LEN({self.far('warnings')})>0))"

    @property
    def filled(self) -> str:
        return f"{self._count(_COMPLETE)}+{self._count(_INCOMPLETE)}"

    def index_of(self, rank: str) -> str:
        """The place in the table of the row that has this rank."""
        return f"{self.schedule.length}-MOD({rank},1000)"

    def _count(self, state: int) -> str:
        return f"COUNTIF({self.far('state')},{state})"

    def _letter(self, key: str) -> str:
        return str(xl_col_to_name(self._keys.index(key)))

    def _cells(self, key: str, last: str = "") -> str:
        return f"${self._letter(key)}${self.top}:${self._letter(last or key)}${self.bottom}"

    def _head(self) -> None:
        page, schedule, formulas = self._page, self.schedule, self._formulas
        inputs, results = len(schedule.fields), len(page.widths) - len(schedule.fields)
        # The rows are worked in the units that they are typed in.
        basis = f'basis_edition&" "&basis_method&" "&input_units_key&" {page.language}"'
        flags = {
            name: f"IF({formulas.condition(flag)},1,0)"
            for name, flag in schedule.flags.items()
            if not isinstance(flag, bool)
        }
        page.put(
            Cell(Text(*schedule.name), "title", 3),
            Cell(Formula('project&"  "&element'), "bold one-line", inputs - 3),
            Cell(Formula("verdict"), "bold one-line", results),
            hidden=[basis, *flags.values()],
            height=26,
        )
        for name, helper in zip(["basis", *flags], _HELPERS, strict=False):
            page.name(f"table_{name}", f"${self._letter(helper)}$1")
        usual, other = (formulas.text(Text(*words)) for words in schedule.signs)
        sign = f'IFERROR(IF({formulas.condition(schedule.is_reversed)},{other},{usual}),"")'
        page.put(
            Cell(Formula(f"{formulas.text(_HOW)}&{sign}"), "bold one-line", inputs),
            Cell(Formula('IFERROR(table_basis,"")'), "quiet one-line", results),
        )
        titles: list[str | Text] = [Text(*field.title) for field in schedule.fields]
        titles += [title for title, _ in _RESULTS.values()]
        titles += [*(share.title for share in schedule.shares), _REMARKS]
        page.put(*(Cell(title, "heading center one-line") for title in titles))
        optional = formulas.text(_OPTIONAL)
        units = [
            f'TRIM({unit_label(field.dim, "input_system")}&" "&{optional})'
            if not field.required
            else unit_label(field.dim, "input_system")
            for field in schedule.fields
        ]
        cells = [Cell(Formula(unit), "columns center one-line") for unit in units]
        page.put(*cells, *[Cell("", "columns")] * results)

    def _row(self, index: int) -> None:
        page, schedule, say = self._page, self.schedule, self._formulas.text
        row, fields = page.row, schedule.fields
        at = {key: f"{self._letter(key)}{row}" for key in self._keys}
        typed = [at[key] for key in self._keys[: len(fields)]]
        given = schedule.examples[index] if index < len(schedule.examples) else ()
        state, ratio = at["state"], at["ratio"]
        required = [c for c, field in zip(typed, fields, strict=True) if field.required]
        complete = ",".join(f'TRIM({cell})<>""' for cell in required)
        filled = f"IF(AND({complete}),{_COMPLETE},{_INCOMPLETE})"
        names = [c for c, field in zip(typed, fields, strict=True) if not field.argument]
        fault = f"IF({state}={_INCOMPLETE},{say(_HALF_FILLED)},{self._refusal(at)})"
        # Whole numbers that all differ, errors first, then ratios. The last digits tell the row.
        rank = f"IFERROR(-INT(-MIN({ratio},999)*1E6),1E9)*1000+{schedule.length - 1 - index}"
        helpers = {
            "state": f'IFERROR(IF(TRIM({"&".join(typed)})="",{_UNUSED},{filled}),{_INCOMPLETE})',
            "label": f"""IFERROR(TRIM({'&" "&'.join(names)}),"")""",
            "rank": f'IF({state}={_UNUSED},"",{rank})',
        }
        page.put(
            *(
                Cell(v, "input center one-line")
                for v in [*given, *[""] * len(fields)][: len(fields)]
            ),
            Cell(
                Formula(f'CHOOSE({state}+1,"",base_guard+ROUND({at["raw"]},11),#VALUE!)'),
                "row ratio bold",
            ),
            Cell(verdict_of(ratio, self._formulas), "row bold center one-line"),
            *[Cell()] * (1 + len(schedule.shares)),
            Cell(
                Formula(f"IF(ISERROR({ratio}),{fault},{at['warnings']})"),
                "row warning small one-line",
            ),
            hidden=[helpers.get(key, "") for key in _HELPERS],
        )

    def _refusal(self, at: Mapping[str, str]) -> str:
        """The words for a complete row that the function refuses."""
        say, formula = self._formulas.text, self._formulas.text(_REFUSED)
        for place, doubt in reversed(list(enumerate(self.schedule.doubts))):
            words = say(_POINTED.format(words=Text(*doubt.words)))
            if doubt.if_negative is not None:
                other = say(_POINTED.format(words=Text(*doubt.if_negative)))
                words = f"IF({at['force']}<0,{other},{words})"
            accepted = f"AND(ISERROR({at['raw']}),ISNUMBER({at[f'doubt{place}']}))"
            formula = f"IF({accepted},{words},{formula})"
        return formula

    def _arrays(self) -> None:
        schedule, state = self.schedule, self._cells("state")
        columns = {f.argument: self._named(f.argument) for f in schedule.fields if f.argument}
        force = f"NSR_FORCE({columns[schedule.signed]},table_basis)"
        sign = f"IF({self._formulas.condition(schedule.is_reversed)},-1,1)"
        self._array("force", f'IF({state}={_COMPLETE},{sign}*{force},"")')
        columns |= {schedule.signed: self._named("force"), "basis": "table_basis"}
        function = schedule.function.name
        for name, flag in schedule.flags.items():
            columns[name] = str(int(flag)) if isinstance(flag, bool) else f"table_{name}"

        def listed(*without: str) -> str:
            names = (parameter.name for parameter in schedule.function.parameters)
            return ",".join("" if n in without else columns.get(n, "") for n in names).rstrip(",")

        arguments = listed()
        self._array("raw", f'IF({state}={_COMPLETE},{function}({arguments}),"")')
        for place, doubt in enumerate(schedule.doubts):
            tried = f'IFERROR({function}({listed(*doubt.without)}),"")'
            self._array(f"doubt{place}", f'IF(ISERROR({self._cells("raw")}),{tried},"")')

        def step(key: str, symbol: str, item: str, style: str = "") -> None:
            asked = ",".join(map(quoted, (symbol, item, schedule.function.name)))
            sound = f"ISNUMBER({self._cells('ratio')})"
            self._array(key, f'IF({sound},NSR_STEP({asked},{arguments}),"")', style)

        step("description", "result", "description", "row one-line")
        for item in ("clause", "warnings"):
            step(item, "result", item)
        for share in schedule.shares:
            step(share.ratio, share.ratio, "value", "row ratio quiet")
            if share.strength:
                step(share.strength, share.strength, "value")

    def _named(self, key: str) -> str:
        """A short name for a column: Excel enters an array formula of 255 characters at most."""
        self._page.name(f"col_{key}", self._cells(key))
        return f"col_{key}"

    def _array(self, key: str, formula: str, style: str = "") -> None:
        self._page.array(self.top, self.bottom, self._keys.index(key), formula, style)

    def _colour(self) -> None:
        page, fields = self._page, self.schedule.fields
        colour_verdicts(page, self._cells("verdict").replace("$", ""), self._formulas)
        for key, field in zip(self._keys, fields, strict=False):
            if field.required:
                first = f"{self._letter(key)}{self.top}"
                blank = f'AND(${self._letter("state")}{self.top}={_INCOMPLETE},TRIM({first})="")'
                page.highlight(self._cells(key), blank, FAILING)
        page.name("table_rows", self._cells(self._keys[0], self._keys[len(fields) - 1]))
