"""A sheet with the example of every function of the registry, and its steps."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby, zip_longest

from xlsxwriter import Workbook

from nsr_xl.language import Language, Text
from nsr_xl.public import functions
from nsr_xl.quantities.basis import design_bases
from nsr_xl.quantities.errors import InputError
from nsr_xl.registry import Function, ProvidedFunction
from nsr_xl.registry.examples import example_call, literal
from nsr_xl.registry.steps import HEADINGS, Worked
from nsr_xl.workbooks.templates.writing.lettering import line_count
from nsr_xl.workbooks.templates.writing.page import Cell, Formula, Page

_NAME = Text("Functions", "Funciones")
_WIDTHS = (125, 170, 175, 120, 50, 200)
_LOOKS = ("quiet", "", "", "number one-line", "indent one-line", "quiet")
_INTRODUCTION = Text(
    "Each example is live, under the basis chosen on the first sheet. One that some edition does "
    "not cover names its own basis. The table under it is NSR_EXPLAIN of the same call.",
    "Cada ejemplo se recalcula con la base elegida en la primera hoja. Si alguna edición no lo "
    "cubre, lleva su propia base. La tabla que lo sigue es NSR_EXPLAIN de la misma llamada.",
)
_WORDIEST = ("N-mm", "kgf-cm")  # the longest numbers, and the longest units
_Table = Sequence[Sequence[object]]


def write_gallery(book: Workbook, language: Language) -> None:
    page = Page(book, _NAME, language, _WIDTHS)
    page.put(Cell(_NAME, "title", 4), Cell(Formula("basis"), "bold right", 2), height=28)
    page.paragraph(_INTRODUCTION)
    for topic, members in groupby(functions().values(), lambda function: function.topic):
        page.heading(Cell(topic, "title", len(_WIDTHS)))
        page.set_height(page.row - 1, 26)
        for function in members:
            _example(page, function)
    page.show_figures(f"D1:D{page.row}")
    page.finish(_NAME)


def _example(page: Page, function: Function) -> None:
    arguments = example_call(function, page.language)
    written, tables = [literal(value) for value in arguments], []
    if isinstance(function, ProvidedFunction):
        tables = _tables(function, arguments, page.language)
        if tables:
            written[function.basis_position] = "basis"
        else:
            tables = [Worked(function, function.padded(arguments)).lines()]
    call = f"{function.name}({','.join(written)})"
    shown = f"={function.name}({', '.join(written)})"
    page.heading(
        Cell(f"{function.name}: {function.summary.to(page.language)}", "heading", len(_WIDTHS))
    )
    result = function.cells(arguments)
    if isinstance(result, list):
        page.put(Cell(shown, "row bold", len(_WIDTHS)))
        _spill(page, call, [result])
        return
    page.put(
        Cell(shown, "row bold", 3), Cell(Formula(call), "row number bold one-line"), Cell(span=2)
    )
    if tables:
        steps = f"NSR_EXPLAIN({','.join([literal(function.name), *written])})"
        headings = [heading.to(page.language) for heading in HEADINGS]
        _spill(page, steps, [[headings, *table] for table in tables])


def _tables(
    function: ProvidedFunction, arguments: list[object], language: Language
) -> list[_Table]:
    """The steps in each edition and method, or none if one refuses the call."""
    given, tables = function.padded(arguments), list[_Table]()
    for basis in design_bases():
        for units in _WORDIEST:
            given[function.basis_position] = f"{basis.edition} {basis.method} {units} {language}"
            try:
                tables.append(Worked(function, given).lines())
            except InputError:
                return []
    return tables


def _spill(page: Page, formula: str, tables: Sequence[_Table]) -> None:
    """A formula that spills, over rows with room for any of the tables."""
    top = page.row
    for row, versions in enumerate(zip_longest(*tables, fillvalue=()), top):
        page.put(*(Cell("", f"{look} {'columns' if row == top else 'row'}") for look in _LOOKS))
        texts = [pair for cells in versions for pair in zip(cells, _WIDTHS, _LOOKS, strict=False)]
        lines = [
            line_count(str(text), width) for text, width, look in texts if "one-line" not in look
        ]
        page.set_height(row, page.height_of(max(lines)))
    page.sheet.write_dynamic_array_formula(
        top - 1, 0, top - 1, 0, f"={formula}", page.styles["columns"]
    )
