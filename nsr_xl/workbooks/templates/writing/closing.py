"""What follows the calculation: warnings, the comparison with the booklet, and the scope."""

from __future__ import annotations

from collections.abc import Sequence

from nsr_xl.designs.model import Check, Design, Option
from nsr_xl.designs.model.calls import Call, CallRow
from nsr_xl.designs.model.outcome import FAIL, OK
from nsr_xl.designs.model.rows import Comparison, Given, Row, sources
from nsr_xl.equations import NUMBER, Expr
from nsr_xl.equations.symbols import shown_symbol
from nsr_xl.language import Language, Text
from nsr_xl.workbooks.templates.writing.formulas import Formulas, first_of, raising, unit_label
from nsr_xl.workbooks.templates.writing.page import Cell, Formula, Page
from nsr_xl.workbooks.templates.writing.printout import Look, Printout
from nsr_xl.workbooks.templates.writing.style import AMBER
from nsr_xl.workbooks.templates.writing.verdicts import colour_verdicts, ratio_of, verdict_of

_WARNINGS = Text("Warnings", "Advertencias")
_NONE = Text("none", "ninguna")
_COMPARISON = Text("Comparison with the booklet", "Comparación con el fascículo")
_COMPARISON_NOTE = Text(
    "The booklet's column holds for the basis and inputs with which this sheet opens. Where a "
    "result rests on assumed inputs, agreement shows consistency and proves nothing. Trials do not "
    "enter the verdict.",
    "La columna del fascículo vale para la base y los datos con que abre esta hoja. Si un "
    "resultado depende de datos supuestos, la coincidencia indica coherencia, pero no demuestra "
    "nada. Los tanteos no intervienen en el resultado.",
)
_COLUMNS = (
    (Text("Item", "Concepto"), ""),
    (Text("Section", "Sección"), "center"),
    (Text("Booklet states", "Según el fascículo"), "right"),
    (Text("Sheet computes", "Según la hoja"), "right"),
    (Text("Unit or ratio", "Unidad o relación"), "indent"),
    (Text("Differs", "Difiere"), "right"),
    (Text("Assumed inputs", "Datos supuestos"), "indent"),
)
_LOST = Text("not available", "no disponible")
_YES = Text("yes", "sí")
_ASSUMPTIONS = Text("Assumptions", "Hipótesis")
_OMISSIONS = Text("Not checked by this sheet", "Lo que esta hoja no verifica")
_RESPONSIBILITY = Text(
    "The engineer who signs remains responsible for the design.",
    "La responsabilidad del diseño es del ingeniero que lo firma.",
)


def write_warnings(page: Page, sheet: Design, formulas: Formulas, printout: Printout) -> str:
    """Rows for the calls that can warn. Gives the formula that counts those that do."""
    rows = [
        (
            "",
            raising(caution, formulas, formulas.text(caution.text)),
            [caution.text.to(page.language)],
        )
        for caution in sheet.cautions
    ]
    for calls, texts in _groups(sheet, page.language):
        *others, last = (_raised(row, formulas) for row in calls)
        symbols = dict.fromkeys(shown_symbol(row.symbol, page.language) for row in calls)
        rows.append((", ".join(symbols), first_of([(f'{o}<>""', o) for o in others], last), texts))
    if not rows:
        return "0"
    page.banner(_WARNINGS)
    printout.heading(_WARNINGS, first=True)
    top = page.row
    for about, formula, texts in rows:
        raised, source = f"I{page.row}", printout.source
        printout.note(f"{source}{raised}", texts, f"{source}J{page.row}", Look.WARNING)
        shown = Formula(f'IF({raised}="",{formulas.text(_NONE)},{raised})')
        page.put(
            Cell(about, "row italic"),
            Cell(shown, "row quiet", 6, texts),
            hidden=["", formula, f'IF({raised}="",0,1)'],
        )
    page.name("warnings", f"$A${top}:$B${page.row - 1}")
    page.highlight(f"B{top}:B{page.row - 1}", f"$J{top}=1", {"font_color": AMBER, "bold": True})
    return f"SUM($J${top}:$J${page.row - 1})"


def write_comparisons(page: Page, sheet: Design, formulas: Formulas) -> None:
    """A table that is blank once the inputs are no longer the booklet's."""
    if not sheet.comparisons:
        return

    def put(*cells: Cell) -> None:
        page.put(*(_if_published(cell, formulas) for cell in cells))

    first = page.space(8)
    put(Cell(_COMPARISON, "heading", len(page.widths)))
    put(*(Cell(title, f"columns {look}") for title, look in _COLUMNS))
    top = page.row
    for comparison in sheet.comparisons:
        changes = {row: formulas.shown(v, row) for row, v in comparison.changes.items()}
        put(
            Cell(comparison.about),
            Cell(comparison.where, "row center"),
            *_compared(comparison, formulas.changed(changes), page.row),
            Cell(_assumed(comparison, page.language), "row warning indent"),
        )
    last = page.row - 1
    for note in (*sheet.source_notes, _COMPARISON_NOTE):
        put(Cell(note, "quiet", len(page.widths)))
    blank = {"bg_color": "#FFFFFF", "bottom": 1, "bottom_color": "#FFFFFF"}
    page.highlight(f"A{first}:G{page.row - 1}", "NOT(as_published)", blank)
    page.show_figures(f"C{top}:D{last}")
    colour_verdicts(page, f"C{top}:D{last}", formulas)


def write_omissions(page: Page, sheet: Design) -> None:
    page.name("not_checked", _listed(page, _OMISSIONS, sheet.omissions))
    page.space(4)
    page.paragraph(_RESPONSIBILITY, "quiet italic")


def write_assumptions(page: Page, sheet: Design) -> None:
    _listed(page, _ASSUMPTIONS, sheet.assumptions)


def _listed(page: Page, title: Text, texts: Sequence[Text]) -> str:
    page.banner(title)
    top = page.row
    for text in texts or [_NONE]:
        page.paragraph(Text.same("•  {text}").format(text=text), "")
    return f"$A${top}:$A${page.row - 1}"


def _if_published(cell: Cell, formulas: Formulas) -> Cell:
    content = cell.content
    if not isinstance(content, Formula):
        text = content if isinstance(content, Text) else Text.same(str(content))
        content = Formula(formulas.text(text))
        cell = cell._replace(longest=[text.to(formulas.language)])
    return cell._replace(content=Formula(f'IF(as_published,{content},"")'))


def _groups(sheet: Design, language: Language) -> list[tuple[list[CallRow], list[str]]]:
    """The calls that can warn, and their texts. Those with one same warning share a row."""
    # The last row of a call is its result, if the sheet shows that.
    rows = {item.call: item for item in sheet.items if isinstance(item, CallRow)}
    groups: dict[str | Call, tuple[list[CallRow], list[str]]] = {}
    for call, row in rows.items():
        possible = [
            [remark.text.to(language) for remark in v.plan.remarks if remark.condition is not None]
            for v in call.variants
        ]
        if distinct := {text for texts in possible for text in texts}:
            key = distinct.pop() if len(distinct) == 1 else call
            groups.setdefault(key, ([], ["; ".join(texts) for texts in possible]))[0].append(row)
    return list(groups.values())


def _raised(row: CallRow, formulas: Formulas) -> str:
    whole = CallRow(row.call, None, None)
    whole.gates = row.gates
    return f'IFERROR({formulas.item(whole, "warnings")},"")'


def _compared(comparison: Comparison, formulas: Formulas, row: int) -> Sequence[Cell]:
    subject, stated = comparison.subject, comparison.stated
    lost = Cell(_LOST, "row quiet right")
    if isinstance(subject, Check):
        differs = f'IF(ISNUMBER(E{row}),IF(C{row}=D{row},"no",{formulas.text(_YES)}),"")'
        return (
            lost if stated is None else Cell(OK if stated else FAIL, "row right"),
            Cell(verdict_of(f"E{row}", formulas), "row right"),
            Cell(Formula(f'IFERROR({ratio_of(subject, formulas)},"–")'), "row ratio left indent"),
            Cell("" if stated is None else Formula(differs), "row right"),
        )
    is_stated = isinstance(stated, Expr)
    shown = subject if isinstance(subject, Row) else Row("", subject.dim or NUMBER, None)
    return (
        Cell(Formula(formulas.shown(stated, shown)), "row number")
        if isinstance(stated, Expr)
        else lost,
        Cell(Formula(f'IFERROR({formulas.shown(subject, shown)},"–")'), "row number"),
        Cell(unit_label(shown), "row indent"),
        Cell(
            Formula(f'IFERROR(ROUND(D{row}/C{row}-1,3),"")') if is_stated else "",
            "row ratio percent",
        ),
    )


def _assumed(comparison: Comparison, language: Language) -> str:
    subject = comparison.subject
    roots = [subject.demand, subject.strength] if isinstance(subject, Check) else [subject]
    inputs = [item for item in sources(roots) if isinstance(item, Given | Option)]
    assumed = [item for item in inputs if item.entry.assumed and item not in comparison.changes]
    names = (
        shown_symbol(item.symbol, language)
        if isinstance(item, Given)
        else Text(item.entry.name, item.about.es.lower()).to(language)
        for item in assumed
    )
    return ", ".join(sorted(names))
