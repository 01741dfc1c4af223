import pytest

import nsr_xl
from nsr_xl.public import call_cells
from nsr_xl.quantities.errors import CellError


def test_the_table_has_inputs_steps_and_the_result_last():
    header, *rows = nsr_xl.explain("NSR_SHEAR_RUPTURE", "20 cm2", 400, "NSR-10 kN-mm")
    assert header == ["Clause", "Formula", "With numbers", "Value", "Unit", "Note"]
    assert [row[:5] for row in rows] == [
        ["", "basis", "", "NSR-10 LRFD kN-mm en", ""],
        ["", "Anv", "", 2000, "mm²"],
        ["", "Fu", "", 400, "MPa"],
        ["NSR-10 F.2.10.4-4", "Rn = 0.6·Fu·Anv", "0.6 × 400 MPa × 2000 mm²", 480, "kN"],
        ["NSR-10 F.2.10.4-4", "φRn = φ·Rn", "0.75 × 480 kN", 360, "kN"],
    ]


def test_warnings_and_reconstructed_clauses_are_shown():
    *_, warning, result = nsr_xl.explain("fcr", 210, 345, "IMCA es")
    assert warning[1] == "Advertencia"
    assert "200" in warning[5]
    assert result[0] == "AISC 360-10 E3-3 (reconstruido)"


def test_an_error_is_explained_and_shows_no_value():
    _, row = nsr_xl.explain("fcr", 80, 2530)
    assert (row[1], row[3]) == ("Error #NUM!", "")
    assert "looks like kgf/cm²" in row[5]
    assert "#DIV/0!" in call_cells("NSR_EXPLAIN", ["fcr", CellError("#DIV/0!"), 345])[1][5]
    assert "single values" in nsr_xl.explain("fcr", [80, 90], 345)[1][5]


@pytest.mark.parametrize(
    ("name", "code"), [("NSR_FRC", "#N/A"), ("explain", "#N/A"), (3, "#VALUE!")]
)
def test_an_unknown_function_is_an_error(name, code):
    assert call_cells("NSR_EXPLAIN", [name, 80, 345]) == CellError(code)


@pytest.mark.parametrize(
    ("symbol", "item", "expected"),
    [
        ("Rn", "value", 480),
        ("result", "valor", 360),
        ("result", "symbol", "φRn"),
        ("result", "description", "Shear rupture"),
        ("Rn", "formula", "Rn = 0.6·Fu·Anv"),
        ("Rn", "unit", "kN"),
        ("Rn", "warnings", ""),
        ("Pn", "value", CellError("#N/A")),
        ("Rn", "colour", CellError("#VALUE!")),
    ],
)
def test_one_item_of_one_step(symbol, item, expected):
    arguments = [symbol, item, "NSR_SHEAR_RUPTURE", 2000, 400, "NSR-10 kN-mm"]
    assert call_cells("NSR_STEP", arguments) == expected


def test_a_step_follows_the_branch_of_each_row():
    cells = call_cells("NSR_STEP", ["Fcr", "clause", "fcr", [[80], [180], [-1]], 345])
    assert cells == [["NSR-98 F.2-18"], ["NSR-98 F.2-19"], [CellError("#NUM!")]]
