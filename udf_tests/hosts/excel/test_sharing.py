"""Opening a workbook that was last saved somewhere else."""

import pytest
from pyopenvba.apps.excel import Range
from pyopenvba.interpreter import VBAErrorValue

from udf_tests.support.vba_excel import ADDIN_PATH, Excel

pytestmark = pytest.mark.slow

THEIRS = r"C:\Users\O'Neill\AppData\Roaming\Microsoft\Excel\XLSTART\NSR.xlam"
AT_THEIR_PATH = "='" + THEIRS.replace("'", "''") + "'!NSR_FCR(A1,345)"


@pytest.fixture
def excel(monkeypatch):
    """An Excel whose `entered` lists the formulas that macros write.

    The interpreter's Excel cannot calculate a VBA function or parse another file's path, so a
    cell's text and stored value are set directly, as if read from a file. Such a formula has no
    dynamic-array flag, so Formula2 shows it with an @, which must stay to keep its meaning.
    """
    excel = Excel()
    excel.entered = []
    write = Range.vba_set

    def record(target, name, value, *rest, **options):
        if name.startswith("Formula"):
            excel.entered.append((target.vba_get("Address"), name, value))
        write(target, name, value, *rest, **options)

    def saved(address, formula, value=215.8, sheet=excel.sheet):
        target = sheet.sheet.vba_get("Range", [address])
        write(target, "Formula2", "=1")
        target.vba_get("Value2")
        cell = sheet.sheet.cell(target.first.top, target.first.left)
        cell.formula, cell.value = formula, value

    excel.saved = saved
    monkeypatch.setattr(Range, "vba_set", record)
    return excel


def open_book(excel):
    excel.app.run("mExcel_WorkbookOpen", excel.book)


def test_a_colleagues_link_is_pointed_here_and_other_links_are_not(excel):
    others = [r"C:\jobs\loads.xlsx", r"C:\jobs\old_nsr.xlam"]
    excel.book.links = [THEIRS, *others]
    open_book(excel)
    assert excel.book.links == [ADDIN_PATH, *others]


def test_a_link_through_a_web_address_is_mended_too(excel):
    excel.book.links = ["https://example.com/shared/nsr.xlam"]
    open_book(excel)
    assert excel.book.links == [ADDIN_PATH]


def test_the_path_is_taken_out_of_formulas_when_excel_refuses_to_change_the_link(excel):
    excel.book.links, excel.book.refuses_links = [THEIRS], True
    excel.saved("B1", AT_THEIR_PATH)
    open_book(excel)
    assert excel.entered == [("$B$1", "Formula2", "=@NSR_FCR(A1,345)")]


def test_the_mark_of_an_unknown_function_is_taken_out(excel):
    excel.saved("B1", "=_xludf.NSR_FCR(80,345)", VBAErrorValue(2029))
    open_book(excel)
    assert excel.sheet.formula("B1") == "=NSR_FCR(80,345)"


def test_a_workbook_leaving_protected_view_is_mended_once_when_it_is_activated(excel):
    excel.book.links = [THEIRS]
    excel.app.application.protected_views = 1
    open_book(excel)
    excel.app.run("mExcel_WorkbookActivate", excel.app.add_workbook())
    assert excel.book.links == [THEIRS]
    excel.app.run("mExcel_WorkbookActivate", excel.book)
    assert excel.book.links == [ADDIN_PATH]
    excel.book.links = [THEIRS]
    excel.app.run("mExcel_WorkbookActivate", excel.book)
    assert excel.book.links == [THEIRS]


def test_only_calls_of_ours_are_entered_again(excel):
    excel.fill("A1:A3", [[80.0], ["see NSR_FCR(80,345)"], ["'=NSR_FCR(80,345)"]])
    excel.saved("B1", "=0.85*NSR_FCR(A1,345)")
    excel.saved("B2", "=SUM(A1:A2)")
    excel.saved("B3", '=LEN("NSR_FCR(")')
    excel.saved("B4", "=MY_NSR_FCR(A1)")
    excel.saved("D9", "=nsr_fcr(A1,250)")
    open_book(excel)
    assert [address for address, _, _ in excel.entered] == ["$B$1", "$D$9"]
    assert not excel.machine.commands


def test_in_a_linked_workbook_only_name_errors_are_entered_again(excel):
    excel.book.links = [ADDIN_PATH.upper()]
    excel.saved("B1", "=NSR_FCR(80,345)")
    excel.saved("B2", "=NSR_FCR(-1,345)", VBAErrorValue(2036))
    excel.saved("B3", "=NSR_FCR(60,345)", VBAErrorValue(2029))
    open_book(excel)
    assert excel.entered == [("$B$3", "Formula2", "=@NSR_FCR(60,345)")]


def test_an_array_formula_is_entered_once_as_an_array(excel):
    excel.cells("B1:B3").vba_set("FormulaArray", "=NSR_FCR(A1:A3,345)")
    excel.entered.clear()
    open_book(excel)
    assert excel.entered == [("$B$1:$B$3", "FormulaArray", "=NSR_FCR(A1:A3,345)")]


def test_a_formula_in_text_format_stays_a_formula(excel):
    excel.saved("B1", "=NSR_FCR(80,345)")
    excel.cells("B1").vba_set("NumberFormat", "@")
    open_book(excel)
    assert len(excel.entered) == 1
    assert excel.vba("Scratch = Array([B1].HasFormula, [B1].NumberFormat)") == [True, "@"]


def test_a_protected_sheet_is_mended_and_protected_as_it_was(excel):
    excel.book.links = [THEIRS]
    excel.saved("B1", AT_THEIR_PATH)
    excel.vba("ActiveSheet.Protect DrawingObjects:=False, AllowSorting:=True")
    before = excel.sheet.sheet.protection
    open_book(excel)
    assert excel.book.links == [ADDIN_PATH]
    assert excel.sheet.formula("B1") == "=NSR_FCR(A1,345)"
    assert excel.sheet.sheet.protection is not before
    assert excel.sheet.sheet.protection == before
    assert not excel.messages


def test_a_sheet_with_a_password_is_left_and_named(excel):
    excel.saved("B1", "=NSR_FCR(80,345)")
    excel.vba('ActiveSheet.Name = "Viga 1": ActiveSheet.Protect "secret"')
    before = excel.sheet.sheet.protection
    open_book(excel)
    assert not excel.entered
    assert excel.sheet.sheet.protection is before
    [message] = excel.messages
    assert message.endswith("\nViga 1")


def test_an_unrelated_workbook_is_left_alone(excel):
    excel.saved("B1", "=MISSING(1)", VBAErrorValue(2029))
    excel.vba("ActiveSheet.Protect")
    before = excel.sheet.sheet.protection
    open_book(excel)
    assert not excel.entered
    assert not excel.messages
    assert excel.sheet.sheet.protection is before


@pytest.mark.parametrize(
    ("formula", "is_ours"),
    [
        ("=NSR_10!A1*SQRT(2)", False),
        ("=2.5*NSR_Fa*(1+A2)", False),
        ("=NSR_Fa(A1)", False),
        ("=NSR_FCR*(1+A2)", False),
        ("=NSR_FCR2(A1)+NSR_F(A1)", False),
        ("=AÑO_NSR_FCR(A1)+ÑNSR_FCR(A1)", False),
        ("='copy NSR_FCR(2)'!A1", False),
        ("=SUM(Loads[see NSR_FCR(2)])", False),
        ("=theirs.xlam!NSR_FCR(A1)", False),
        ("=nsr.xlam!NSR_FCR(A1,345)", True),
        ("=NSR_10!A1*NSR_FCR(A1,345)", True),
        ("='1/2\" plate'!A1*NSR_FCR(A1,345)", True),
        ('=IF(A1="it\'s",0,\nNSR_SHEAR_YIELD(A1,345))', True),
    ],
)
def test_a_sheet_is_unprotected_only_for_a_call_of_one_of_our_functions(excel, formula, is_ours):
    excel.saved("B1", formula)
    excel.vba("ActiveSheet.Protect")
    before = excel.sheet.sheet.protection
    open_book(excel)
    assert (excel.sheet.sheet.protection is not before) == is_ours
    assert is_ours or not (excel.entered or excel.messages)


def test_only_the_opened_workbook_is_mended(excel):
    other = excel.app.add_workbook()
    other.links = [THEIRS]
    excel.saved("B1", "=NSR_FCR(80,345)", sheet=excel.app.sheet(1, workbook=other))
    open_book(excel)
    assert other.links == [THEIRS]
    assert not excel.entered


def test_workbooks_opened_before_the_addin_are_mended_when_it_loads(excel):
    excel.book.links = [THEIRS]
    excel.app.run("Workbook_Open")
    assert excel.book.links == [ADDIN_PATH]


@pytest.mark.parametrize("mode", [-4105, -4135])
def test_excels_settings_and_the_saved_state_are_put_back(excel, mode):
    excel.saved("B1", "=NSR_FCR(80,345)")
    excel.vba(f"Application.Calculation = {mode}: ActiveWorkbook.Saved = True")
    open_book(excel)
    assert excel.entered
    state = "Array(Application.Calculation, Application.EnableEvents, ActiveWorkbook.Saved)"
    assert excel.vba(f"Scratch = {state}") == [mode, True, True]
