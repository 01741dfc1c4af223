"""Each button, from its VBA to what the user is left looking at."""

import tempfile
from pathlib import Path

import openpyxl
import pytest

import nsr_xl
from nsr_xl.hosts.excel import explaining, literals
from nsr_xl.hosts.explaining import calls_in
from nsr_xl.quantities.errors import CellError
from udf_tests.reports.reading import word_text
from udf_tests.support.vba_excel import NA, NUM, Excel

pytestmark = pytest.mark.slow


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    folder = tmp_path / "Temp"
    folder.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    return folder


@pytest.fixture
def excel():
    return Excel()


def shown_rows(excel):
    assert not excel.messages
    assert excel.app.workbook is not excel.book
    return excel.app.sheet(1).rows()


def shown_text(excel):
    return "\n".join(str(cell) for row in shown_rows(excel) for cell in row)


def test_explain_shows_the_arguments_and_steps_of_the_selected_cell(excel):
    excel.fill("A1", [[40.0]])
    excel.select("B1", '=NSR_FCR(2*A1,"345 MPa",,1)', nsr_xl.fcr(80, 345))
    excel.press("NsrOnExplain")
    rows = shown_rows(excel)
    assert rows[0][:2] == ["cell", '=NSR_FCR(2*A1,"345 MPa",,1)']
    assert ["KL_r", "2*A1", None, 80] in [row[:4] for row in rows]
    assert "F.2-18" in shown_text(excel)
    assert excel.vba("Scratch = ActiveSheet.UsedRange.HasFormula") is False


def test_explain_gives_the_cause_of_an_error(excel):
    excel.select("B1", "=NSR_FCR(80,2530)", NUM)
    excel.press("NsrOnExplain")
    assert "kgf/cm²" in shown_text(excel)


def test_explain_covers_each_call_of_a_longer_formula(excel):
    excel.select("B1", "=MIN(NSR_FCR(80,345),NSR_FCR(150,345))", 76.9)
    excel.press("NsrOnExplain")
    assert "F.2-18" in shown_text(excel)
    assert "F.2-19" in shown_text(excel)


def test_explain_looks_through_nsr_step(excel):
    excel.select("B1", '=NSR_STEP("Fcr","value","NSR_FCR",150,345)', nsr_xl.fcr(150, 345))
    excel.press("NsrOnExplain")
    assert "F.2-19" in shown_text(excel)


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ('=NSR_STEP("Zz","value","NSR_FCR",80,345)', '"Zz" is not a step'),
        ('=NSR_EXPLAIN("NSR_ZZ",80)', 'no function "NSR_ZZ"'),
    ],
)
def test_explain_gives_the_cause_of_an_inspectors_own_error(excel, formula, cause):
    excel.select("B1", formula, NA)
    excel.press("NsrOnExplain")
    assert cause in shown_text(excel)


def test_explain_refuses_steps_that_do_not_give_the_cells_value(excel):
    excel.select("B1", "=NSR_FCR(80,345)", 999.0)
    excel.press("NsrOnExplain")
    [message] = excel.messages
    assert "do not give the value" in message


def test_explain_follows_a_spilled_cell_to_its_own_row(excel):
    excel.fill("A1:A2", [[80.0], [150.0]])
    excel.cells("B1").vba_set("Formula2", f"={{1;{nsr_xl.fcr(150, 345)}}}")
    excel.cells("B2").vba_get("Select")
    excel.sheet.sheet.cell(1, 2).formula = "=NSR_FCR(A1:A2,345)"
    excel.press("NsrOnExplain")
    assert ["KL_r", "A1:A2", None, 150] in [row[:4] for row in shown_rows(excel)]


LONG = "A1" + "+0*A1" * 51  # 257 characters


@pytest.mark.parametrize("shown", [NUM, 216.02])
def test_explain_says_that_an_argument_is_too_long_and_explains_the_other_calls(excel, shown):
    excel.select("B1", f"=NSR_FCR(80,NSR_FCR(150,345)+{LONG})", shown)
    excel.press("NsrOnExplain")
    assert "argument 2 outside its cell, because it has over 255" in shown_text(excel)
    assert "F.2-19" in shown_text(excel)
    assert "blank" not in shown_text(excel)


def test_excel_is_given_no_constant_and_nothing_over_255_characters():
    longest = LONG[:-5] + "+10"
    formula = f'=NSR_FCR(1,"A36",{{1,2}},TRUE,,A1,-A1,1+1,{longest},{longest}0)'
    asked = [expression for [expression] in explaining.expressions_in("en", formula)]
    assert asked == ["", "", "", "", "", "A1", "-A1", "1+1", longest, ""]
    assert len(longest) == 255


def test_explain_reads_a_constant_of_any_length(excel):
    listed = ";".join(["150.00000001"] * 30)
    excel.select("B1", f"=NSR_FCR({{{listed}}},345)", nsr_xl.fcr(150.00000001, 345))
    excel.press("NsrOnExplain")
    assert "F.2-19" in shown_text(excel)


def test_explain_does_not_blame_the_cell_for_a_let_variable(excel):
    excel.select("B1", "=LET(slender,80,NSR_FCR(slender,345))", 216.02)
    excel.press("NsrOnExplain")
    assert "argument 1 holds a name that Excel does not know outside" in shown_text(excel)


@pytest.mark.parametrize(
    ("literal", "value"),
    [
        ("1", 1.0),
        ("-.5E-3", -0.0005),
        ('"3/4"""', '3/4"'),
        ('""', ""),
        ("FALSE", False),
        ("#N/A", CellError("#N/A")),
        ('{1,"a;,}";-2,TRUE}', [[1.0, "a;,}"], [-2.0, True]]),
    ],
)
def test_constants_are_read_as_excel_reads_them(literal, value):
    assert literals.is_literal(literal)
    assert repr(literals.value_of(literal)) == repr(value)


@pytest.mark.parametrize("expression", ["", "E3", "1:1", "5%", '"a"&"b"', "{1,2}*2", "TRUE_Fy"])
def test_other_expressions_are_no_constants(expression):
    assert not literals.is_literal(expression)


def test_explain_on_another_cell_says_so_in_the_addins_language():
    excel = Excel("es")
    excel.press("NsrOnExplain")
    assert excel.messages == ["Esta celda no llama a una función NSR_."]


@pytest.mark.parametrize(
    ("formula", "expressions"),
    [
        ("=NSR_FCR(A1, 345)", [("A1", "345")]),
        ('=nsr_fcr(MAX(1,(2)),"a,""b)",,{1,2;3,4})', [("MAX(1,(2))", '"a,""b)"', "", "{1,2;3,4}")]),
        (
            "=NSR_FCR('a,(b''s'!A1#,T[[#This Row],[F,y]])",
            [("'a,(b''s'!A1#", "T[[#This Row],[F,y]]")],
        ),
        ("=NSR_FCR(NSR_FCR(1,2),3)", [("NSR_FCR(1,2)", "3"), ("1", "2")]),
        (r"='C:\x\nsr.xlam'!NSR_FCR(1,2)", [("1", "2")]),
        ('="NSR_FCR(1,2)"&MY_NSR_FCR(1)', []),
        ("NSR_FCR(1,2)", []),
    ],
)
def test_calls_are_found_in_formulas(formula, expressions):
    assert [call.expressions for call in calls_in(formula)] == expressions


def test_new_from_template_opens_a_workbook_and_leaves_no_file(excel, scratch):
    excel.press("NsrOnNew", "shear_tab")
    assert not excel.messages
    assert excel.app.workbook is not excel.book
    assert excel.app.named_range("ratio")
    assert not list(scratch.iterdir())


def test_a_refusal_of_the_command_line_reaches_the_user(excel, scratch):
    excel.press("NsrOnNew", "no_such_sheet")
    [message] = excel.messages
    assert "no_such_sheet" in message
    assert not list(scratch.iterdir())


def test_a_portable_copy_opens_beside_the_untouched_workbook(excel, tmp_path, scratch):
    book = openpyxl.Workbook()
    book.active["A1"] = "=NSR_FCR(80,345)"
    book.save(path := tmp_path / "viga año 1.xlsx")
    before = path.read_bytes()
    original = excel.app.open_workbook(path)
    excel.press("NsrOnPortable")
    assert not excel.messages
    assert excel.app.workbook is not original
    assert "NSR_" not in excel.app.sheet(1).formula("A1")
    assert excel.app.sheet(1).value("A1") == pytest.approx(nsr_xl.fcr(80, 345))
    assert path.read_bytes() == before
    assert not list(scratch.iterdir())


def test_a_portable_copy_is_opened_although_a_cell_shows_an_error(excel, tmp_path, scratch):
    book = openpyxl.Workbook()
    book.active.append(["=NSR_FCR(80,345)", "=1/0"])
    book.save(path := tmp_path / "beam.xlsx")
    original = excel.app.open_workbook(path)
    excel.press("NsrOnPortable")
    assert not excel.messages
    assert excel.app.workbook is not original
    assert not list(scratch.iterdir())


def test_a_refused_portable_copy_names_the_cell_and_not_our_folder(excel, tmp_path, scratch):
    book = openpyxl.Workbook()
    book.active["A1"] = "=NSR_FCR(-1,345)"
    book.save(path := tmp_path / "beam.xlsx")
    excel.app.open_workbook(path)
    excel.press("NsrOnPortable")
    [message] = excel.messages
    assert message.startswith("nsr-xl: beam.xlsx: Sheet!A1")
    assert not list(scratch.iterdir())


def test_a_report_is_written_in_the_workbooks_language_and_replaces_nothing(
    excel, tmp_path, scratch
):
    book = openpyxl.Workbook()
    book.active.append(['=NSR_FCR(80,345,"N-mm es")', "=1/0"])
    book.save(path := tmp_path / "viga.xlsx")
    excel.app.open_workbook(path)
    excel.app.application.chosen_file = False
    excel.press("NsrOnReport")
    excel.app.application.chosen_file = str(target := tmp_path / "memoria.docx")
    excel.press("NsrOnReport")
    assert (excel.messages, excel.addin.followed) == ([], [str(target)])
    written = target.read_bytes()
    assert "SIN RESULTADO" in word_text(written)
    excel.press("NsrOnReport")
    assert "already exists" in excel.messages[0]
    assert target.read_bytes() == written
    assert not list(scratch.iterdir())


def test_a_binary_workbook_is_told_to_be_saved_as_xlsx(excel):
    excel.book.format_number = 50
    excel.press("NsrOnPortable")
    [message] = excel.messages
    assert ".xlsx" in message


def test_the_reference_is_a_local_page(excel):
    excel.press("NsrOnReference")
    [page] = excel.addin.followed
    assert "NSR_FCR" in Path(page).read_text(encoding="utf-8")


def test_check_installation_reconnects_and_recalculates(excel):
    excel.machine.start_problem = "Access is denied."
    excel.call("NSR_FCR", 80, 345)
    excel.press("NsrOnCheck")
    assert len(excel.messages) == 2
    excel.app.dialogs.clear()
    excel.machine.start_problem = ""
    excel.press("NsrOnCheck")
    assert "examples" in shown_text(excel)
    assert excel.app.application.full_calculations == 1
    assert excel.call("NSR_FCR", 80, 345) == nsr_xl.fcr(80, 345)
