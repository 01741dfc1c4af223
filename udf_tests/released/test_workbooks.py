"""Workbooks that a released version saved still calculate, and templates keep their names."""

import openpyxl
import pytest

from nsr_xl.language import LANGUAGES
from nsr_xl.workbooks.recalculation import recalculate
from udf_tests.released.surface import HERE, defined_names, recorded

NAMES = dict(recorded("defined_names"))
VERDICTS = {"OK", "FAIL", "CUMPLE", "NO CUMPLE", "n/a"}


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("template", NAMES)
def test_a_template_keeps_its_defined_names(template, language):
    built = HERE.parents[1] / "workbooks" / language / f"{template}.xlsx"
    assert set(NAMES[template].split()) - defined_names(built) == set()


@pytest.mark.parametrize("path", sorted(HERE.glob("workbooks/*.xlsx")), ids=lambda path: path.stem)
def test_a_stored_workbook_gives_the_numbers_and_verdicts_that_it_stored(path):
    """Other text, such as a note or a citation, may be reworded."""
    stored = {
        f"'{sheet.title}'!{cell.coordinate}": cell.value
        for sheet in openpyxl.load_workbook(path, data_only=True)
        for row in sheet.iter_rows()
        for cell in row
        if isinstance(cell.value, int | float) or cell.value in VERDICTS
    }
    result = recalculate(path.read_bytes())
    assert result.errors == []
    assert len(stored) > 50
    assert {cell: result[cell] for cell in stored} == {
        cell: value if isinstance(value, str | bool) else pytest.approx(value, rel=1e-9, abs=1e-9)
        for cell, value in stored.items()
    }


@pytest.mark.slow
@pytest.mark.parametrize("basis", ["NSR-10", "NSR-98", "IMCA", "IMCA ASD"])
def test_every_table_of_steps_still_fits_where_the_stored_gallery_left_room(basis):
    result = recalculate((HERE / "gallery.xlsx").read_bytes(), {"basis": f"{basis} kN-mm es"})
    assert result.errors == []
