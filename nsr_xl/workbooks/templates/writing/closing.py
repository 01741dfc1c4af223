"""What follows the calculation: warnings, the comparison with the booklet, and the scope."""

from __future__ import annotations

from collections.abc import Sequence

from nsr_xl.designs.model import Check, Design, Option
from nsr_xl.designs.model.calls import Call, CallRow
from nsr_xl.designs.model.outcome import FAIL, OK
from nsr_xl.designs.model.rows import Comparison, Given, Row, sources
from nsr_xl.equations import NUMBER, Expr
from nsr_xl.language import Language, Text
from nsr_xl.workbooks.templates.writing.formulas import Formulas, first_of, raising, unit_label
from nsr_xl.workbooks.templates.writing.page import Cell, Formula, Page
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


def write_warnings(page: Page, sheet: Design, formulas: Formulas) -> str:
    """Rows for the calls that can warn. Gives the formula that counts those that do."""
    groups = _groups(sheet, page.language)
    if not (groups or sheet.cautions):
        return "0"
    page.banner(_WARNINGS)
    top = page.row
    for caution in sheet.cautions:
        raised, text = f"I{page.row}", formulas.text(caution.text)
        shown = Formula(f'IF({raised}="",{formulas.text(_NONE)},{raised})')
        page.put(
            Cell(),
            Cell(shown, "row quiet", 6, [caution.text.to(page.language)]),
            hidden=["", raising(caution, formulas, text), f'IF({raised}="",0,1)'],
        )
    for rows, texts in groups:
        raised = f"I{page.row}"
        *others, last = (_raised(row, formulas) for row in rows)
        page.put(
            Cell(", ".join(dict.fromkeys(row.symbol for row in rows)), "row italic"),
            Cell(
                Formula(f'IF({raised}="",{formulas.text(_NONE)},{raised})'), "row quiet", 6, texts
            ),
            hidden=["", first_of([(f'{o}<>""', o) for o in others], last), f'IF({raised}="",0,1)'],
        )
    page.highlight(f"B{top}:B{page.row - 1}", f"$J{top}=1", {"font_color": "#8A5300", "bold": True})
    return f"SUM($J${top}:$J${page.row - 1})"


def write_comparisons(page: Page, sheet: Design, formulas: Formulas) -> None:
    if not sheet.comparisons:
        return
    page.banner(_COMPARISON)
    page.put(*(Cell(title, f"columns {look}") for title, look in _COLUMNS))
    top = page.row
    for comparison in sheet.comparisons:
        tried = formulas.changed(
            {row: formulas.shown(v, row) for row, v in comparison.changes.items()}
        )
        page.put(
            Cell(comparison.about),
            Cell(comparison.where, "row center"),
            *_compared(comparison, tried, page.row),
            Cell(_assumed(comparison), "row warning indent"),
        )
    page.show_figures(f"C{top}:D{page.row - 1}")
    colour_verdicts(page, f"C{top}:D{page.row - 1}", formulas)
    page.paragraph(_COMPARISON_NOTE)
    page.keep_together(top - 2)


def write_scope(page: Page, sheet: Design) -> None:
    for title, texts in ((_ASSUMPTIONS, sheet.assumptions), (_OMISSIONS, sheet.omissions)):
        page.banner(title)
        for text in texts:
            page.paragraph(f"•  {text.to(page.language)}", "")
    page.space(6)
    page.paragraph(_RESPONSIBILITY, "quiet italic")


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


def _assumed(comparison: Comparison) -> str:
    subject = comparison.subject
    roots = [subject.demand, subject.strength] if isinstance(subject, Check) else [subject]
    inputs = [item for item in sources(roots) if isinstance(item, Given | Option)]
    assumed = [item for item in inputs if item.entry.assumed and item not in comparison.changes]
    return ", ".join(sorted(i.symbol if isinstance(i, Given) else i.entry.name for i in assumed))
