"""The copy of a template: its design sheet is the report, and its inputs are plain numbers."""

import io
from pathlib import Path

import openpyxl
import pytest

from nsr_xl.status import Status
from nsr_xl.workbooks.portable import make_portable
from nsr_xl.workbooks.recalculation import Calculator, recalculate
from nsr_xl.workbooks.templates import template_bytes

pytestmark = pytest.mark.slow

SAVED = Path(__file__).parents[2] / "released" / "workbooks" / "columna.xlsx"
TYPED = {"Pu": "620 kN", "KLx": "4 m", "KLy": "350 cm", "KLz": "12'-6\""}


@pytest.fixture(scope="module", params=["today's", "saved by 0.1.0"])
def column(request):
    data = template_bytes("column", "es") if request.param == "today's" else SAVED.read_bytes()
    # With other units than it opened in, a template doubts a bare number. The copy's are not bare.
    data = recalculate(data, TYPED | {"edition": "NSR-10", "units": "tf-cm"}).to_bytes()
    copy = make_portable(data)
    return Calculator(data), Calculator(copy.data), openpyxl.load_workbook(io.BytesIO(copy.data))


def named(book, name):
    [(sheet, cell)] = book.defined_names[name].destinations
    return book[sheet][cell.replace("$", "")]


def test_only_the_design_prints_and_it_names_no_other_edition(column):
    _, copy, book = column
    visible = {sheet.title for sheet in book if sheet.sheet_state == "visible"}
    assert visible - {"Calculation", "Cálculo"} == {book.worksheets[0].title}
    assert not any(sheet.print_area for sheet in book.worksheets[1:])
    values = copy.recalculate().values.items()
    shown = (book.worksheets[0].title, "Workings", "Desarrollo")
    texts = [
        value
        for cell, value in values
        if cell.sheet in shown and not book[cell.sheet].row_dimensions[cell.row].hidden
    ]
    assert [text for text in texts if "NSR-98" in str(text) or "is not a prop" in str(text)] == []


def test_an_input_holds_its_number_with_its_own_unit_beside_it(column):
    cells = [named(column[2], name) for name in TYPED]
    assert [(cell.value, cell.offset(0, 1).value) for cell in cells] == [
        (620, "kN"),
        (4, "m"),
        (350, "cm"),
        (150, "in"),
    ]


def test_the_obvious_edit_gives_what_the_template_gives(column):
    original, copy, _ = column
    edited = copy.recalculate({"Pu": 2500, "KLy": 500})
    expected = original.recalculate({"Pu": "2500 kN", "KLy": "5 m"})
    assert (edited.status, edited["ratio"]) == (Status.FAIL, pytest.approx(expected["ratio"]))
    points = {c: v for c, v in expected.values.items() if isinstance(v, float)}
    assert {cell: edited.values[cell] for cell in points} == pytest.approx(points)


@pytest.mark.parametrize(
    "change",
    [{"Pu": "620 tf"}, {"Pu": None}, {"KLy": 1e6}, {"section": "W8X10"}, {"steel": "A36"}],
    ids=str,
)
def test_what_the_copy_cannot_follow_leaves_no_verdict(column, change):
    assert column[1].recalculate(change).status is Status.ERROR


def test_each_input_says_what_it_takes(column):
    book = column[2]
    rules = {str(rule.sqref): rule for rule in book.worksheets[0].data_validations.dataValidation}
    load, section, steel = (rules[named(book, n).coordinate] for n in ("Pu", "section", "steel"))
    assert (load.prompt.endswith(" kN."), load.formula1[:8]) == (True, "ISNUMBER")
    assert section.prompt == steel.prompt
    assert section.prompt.startswith(("Fijo", "Fixed"))


def test_calls_on_a_sheet_that_the_user_added_are_printed():
    book = openpyxl.load_workbook(SAVED)
    book.create_sheet("Mine")["A1"] = '=NSR_FCR(80,345,"NSR-10 kN-mm")'
    book.save(saved := io.BytesIO())
    copy = make_portable(saved.getvalue())
    assert openpyxl.load_workbook(io.BytesIO(copy.data))[copy.sheet].sheet_state == "visible"


@pytest.mark.slow
def test_a_charts_points_share_their_steps():
    data = template_bytes("beam", "en")
    count = len(recalculate(data).model.formulas)
    assert len(recalculate(make_portable(data).data).model.formulas) < 4 * count
