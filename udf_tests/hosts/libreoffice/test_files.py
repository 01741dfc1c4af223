"""Workbooks that are opened, edited and saved in Calc."""

import math
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter

from nsr_xl.quantities.errors import CellError

pytestmark = [pytest.mark.libreoffice, pytest.mark.slow]

WORKBOOKS = Path(__file__).parents[3] / "workbooks"
TEMPLATES = sorted(
    path for language in ("en", "es") for path in WORKBOOKS.glob(f"{language}/*.xlsx")
)

# λ² = (KL/r / π)² · 345 / 200 000, and Fcr = 0.658^λ² · 345.
FCR_80 = 0.658 ** ((80 / math.pi) ** 2 * 345 / 200_000) * 345
FCR_120 = 120.217  # λ² = 2.516818 > 1.5², so Fcr = 0.877 / λ² · 345


def label(path):
    return f"{path.parent.name}/{path.stem}"


def column_check(path, prefix=""):
    """Three sheets with names, an array formula and stored values, as the templates have."""
    with xlsxwriter.Workbook(path) as book:
        inputs, checks, more = (
            book.add_worksheet(name) for name in ("Mis datos", "Checks", "More")
        )
        inputs.write_column("A1", [80, 345, 150, "NSR-98"])
        for row, name in enumerate(["KL_r", "Fy", "stress", "edition"], 1):
            book.define_name(name, f"='Mis datos'!$A${row}")
        book.define_name("ratio", "=Checks!$A$2")
        book.define_name("strength", f"={prefix}NSR_FCR(KL_r,Fy)")
        checks.write_formula("A1", f"={prefix}NSR_FCR(KL_r,'Mis datos'!$A$2,edition)", None, FCR_80)
        checks.write_formula("A2", "=stress/A1", None, 150 / FCR_80)
        checks.write_formula("A3", '=IF(ratio<=1,"OK","FAILS")', None, "OK")
        more.write_array_formula("A1:B1", f"{{={prefix}NSR_FCR(KL_r*{{1,1}},Fy)}}", None, FCR_80)
        more.write_number("B1", FCR_80)
        more.write_formula("A2", "=strength", None, FCR_80)
        more.write_formula("A3", f'=IF({prefix}NSR_FCR(KL_r,Fy)>0,"[1]!NSR_X")', None, "[1]!NSR_X")
    return path


def as_excel_saves_it(path):
    """The calls read [1]!NSR_FCR, and link 1 holds the path of the add-in."""
    with zipfile.ZipFile(column_check(path, "[1]!")) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    link = "externalLinks/externalLink1.xml"
    parts[f"xl/{link}"] = (
        '<externalLink xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">'
        f'<externalBook xmlns:r="{kinds}" r:id="rId1"><sheetNames><sheetName val="Sheet1"/>'
        '</sheetNames><definedNames><definedName name="NSR_FCR"/></definedNames></externalBook>'
        "</externalLink>"
    )
    parts["xl/externalLinks/_rels/externalLink1.xml.rels"] = (
        '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
        f'<Relationship Id="rId1" Type="{kinds}/externalLinkPath" Target="nsr.xlam" '
        'TargetMode="External"/></Relationships>'
    )
    for name, before, added in [
        (
            "xl/workbook.xml",
            "<definedNames>",
            '<externalReferences><externalReference r:id="rId99"/></externalReferences>',
        ),
        (
            "xl/_rels/workbook.xml.rels",
            "</Relationships>",
            f'<Relationship Id="rId99" Type="{kinds}/externalLink" Target="{link}"/>',
        ),
    ]:
        parts[name] = parts[name].replace(before, added + before)
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return path


def assert_follows_an_edit(book):
    book.set("KL_r", 120)
    strength = pytest.approx(FCR_120, abs=1e-3)
    assert book.rows("Checks!A1:A3") == [[strength], [pytest.approx(1.2477, abs=1e-4)], ["FAILS"]]
    assert book.rows("More!A1:B3") == [[strength, strength], [strength, ""], ["[1]!NSR_X", ""]]


def stored_values(path):
    """What each formula cell had when the file was written."""
    formulas, values = (openpyxl.load_workbook(path, data_only=only) for only in (False, True))
    stored = {}
    for sheet in formulas:
        for cell in (cell for row in sheet.iter_rows() for cell in row if cell.data_type == "f"):
            block = getattr(cell.value, "ref", cell.coordinate)
            for row in openpyxl.utils.rows_from_range(block):
                stored |= {(sheet.title, at): shown(values[sheet.title][at]) for at in row}
    return stored


def shown(cell):
    if cell.data_type == "e":
        return CellError(cell.value)
    if isinstance(cell.value, int | float):
        return pytest.approx(float(cell.value), rel=1e-9, abs=1e-12)
    return cell.value or ""


def assert_recalculates_to(book, stored):
    book.calculate()
    cells = book.cells()
    assert {at: cells.get(at, "") for at in stored} == stored


def calls_in(path):
    """Each NSR_ call in a file's cells, with whatever is stuck to its front."""
    with zipfile.ZipFile(path) as archive:
        sheets = [name for name in archive.namelist() if name.startswith("xl/worksheets/sheet")]
        text = "".join(archive.read(name).decode() for name in sheets)
    formulas = " ".join(re.findall(r"<f\b[^>]*>([^<]*)</f>", text))
    return set(re.findall(r"[\w.!\[\]]*NSR_\w+(?=\()", formulas, re.IGNORECASE))


@pytest.fixture(params=[None, *TEMPLATES], ids=lambda path: label(path) if path else "built")
def template(request, tmp_path):
    return request.param or column_check(tmp_path / "built.xlsx")


def test_an_opened_workbook_is_live_with_no_recalculation_asked(office, tmp_path):
    with office.open(column_check(tmp_path / "column.xlsx")) as book:
        assert book.value("Checks!A3") == "OK"
        assert_follows_an_edit(book)


@pytest.mark.parametrize("suffix", [".xlsx", ".ods"])
def test_a_saved_workbook_opens_live_again(office, tmp_path, suffix):
    with office.open(column_check(tmp_path / "column.xlsx")) as book:
        saved = book.save(tmp_path / f"saved{suffix}")
    with office.open(saved) as book:
        assert_follows_an_edit(book)


def test_a_typed_formula_is_saved_with_its_plain_name_and_its_value(office, book, tmp_path):
    book.enter("A1", "=nsr_fcr(80;345)")
    saved = book.save(tmp_path / "typed.xlsx")
    assert calls_in(saved) == {"NSR_FCR"}
    stored = stored_values(saved)
    assert openpyxl.load_workbook(saved, data_only=True).active["A1"].value == pytest.approx(
        FCR_80, abs=1e-3
    )
    with office.open(saved) as again:
        assert_recalculates_to(again, stored)


def test_excels_form_of_a_call_is_an_error_after_an_edit_and_never_a_stale_pass(office, tmp_path):
    with office.open(as_excel_saves_it(tmp_path / "excel.xlsx")) as book:
        book.set("KL_r", 120)
        assert book.value("Checks!A3") == CellError("#NAME?")


def test_the_relink_macro_makes_excels_form_live(office, tmp_path):
    with office.open(as_excel_saves_it(tmp_path / "excel.xlsx")) as book:
        book.run_macro("Standard.NsrXl.NsrXlRelink")
        assert_follows_an_edit(book)
        assert calls_in(book.save(tmp_path / "plain.xlsx")) == {"NSR_FCR"}


def test_a_template_is_live_and_gives_its_stored_values_before_and_after_saving(
    office, template, tmp_path
):
    stored = stored_values(template)
    assert stored
    with office.open(template) as book:
        edition, checks = book.value("edition"), template.stem != "load_combinations"
        ratio = book.value("ratio") if checks else None
        book.set("edition", "no such code")
        assert isinstance(book.value("ratio" if checks else "guard"), CellError)
        book.set("edition", edition)
        assert not checks or book.value("ratio") == pytest.approx(ratio, rel=1e-9)
        assert_recalculates_to(book, stored)
        saved = book.save(tmp_path / "saved.xlsx")
    assert calls_in(saved) == calls_in(template)
    with office.open(saved) as book:
        assert_recalculates_to(book, stored)


@pytest.mark.parametrize("template", [t for t in TEMPLATES if t.stem == "shear_tab"], ids=label)
def test_a_thin_plate_changes_the_shear_tabs_verdict(office, template):
    with office.open(template) as book:
        passing = {row[-1] for row in book.rows("checks")}
        assert book.value("ratio") <= 1
        book.set("t_plate", "1/8 in")
        assert book.value("ratio") > 1
        assert {row[-1] for row in book.rows("checks")} - passing
