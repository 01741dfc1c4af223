"""Title B's functions against hand arithmetic. Stresses are in MPa, so kN/m² are thousandths."""

import pytest

import nsr_xl
from nsr_xl import InputError
from nsr_xl.public import call_cells

B = "NSR-10 kN-mm"


@pytest.mark.parametrize(
    ("name", "arguments", "expected"),
    [
        ("live_load", ("vivienda",), 1.8e-3),
        ("live_load", ("heavy-storage",), 12e-3),
        ("hail_load", (8.5,), 1e-3),  # 14.9 %
        ("hail_load", (8.6,), 0.5e-3),
        ("live_factor", ("office", "4.8 kPa"), 0.5),
        ("live_factor", ("office", "4.9 kPa"), 1),
        ("live_factor", ("car-garage", "2.5 kPa"), 1),
        ("live_factor", ("fixed-seats", "3 kPa"), 1),
        ("earthquake_factor", (5,), 0.2),
        ("earthquake_factor", (5, 3), 0.6),
        ("vertical_factor", (0.25, 1.2), 0.15),
        ("factored_load", ("5 kPa", 0, 0, 0, 1), 7e-3),
        ("factored_load", ("1 kPa", "2 kPa", "1 kPa", 0, 1), 4.9e-3),
        ("factored_load", ("1 kPa", "1 kPa", "2 kPa", 0, 0.5), 4.9e-3),
        ("factored_load", ("1 kPa", 0, "1 kPa", "1 kPa", 1), 3.3e-3),
        ("factored_load", ("1 kPa", "1 kPa", "1 kPa", "3 kPa", 1), 5.7e-3),
        ("factored_uplift", ("1 kPa", "2 kPa"), -1.1e-3),
    ],
)
def test_by_hand(name, arguments, expected):
    assert getattr(nsr_xl, name)(*arguments, basis=B) == pytest.approx(expected)


def test_the_table_of_factors_has_a_column_for_each_case():
    table = call_cells("NSR_COMBINATIONS", [[["D=Losa", "d=Muros", "E"]], 4, "NSR-10 es"])
    assert table[0] == ["Ecuación", "Combinación", "Losa", "Muros", "E"]
    assert table[-1] == ["B.2.4-7", "0.9 Losa + 0.9 Muros - 0.25E", 0.9, 0.9, -0.25]
    assert len(table) == 6


def test_the_envelope_answers_each_row_and_a_blank_is_no_zero():
    rows = [[100, 50, 400, 200], [100, None, 0, 0]]
    good, bad = call_cells("NSR_ENVELOPE", ["D, L, Ex, Ey", rows, 4, B])
    assert good == [
        pytest.approx(120 + 50 + 100 + 15),
        "B.2.4-5: 1.2D + 0.25Ex + 0.075Ey + 1.0L",
        pytest.approx(90 - 115),
        "B.2.4-7: 0.9D - 0.25Ex - 0.075Ey",
    ]
    assert [cell.code for cell in bad] == ["#VALUE!"] * 4


def test_the_amplified_envelope():
    ((most, _, least, _),) = nsr_xl.envelope("D, E", [100, 400], 6, B, omega=3, AaFa=0.3)
    assert (most, least) == pytest.approx((135 + 200, 75 - 200))


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("D, L", [1, 2]), "NSR-10"),
        (("D, E", [1, 2], None, B), "needs R"),
        (("D, D", [1, 2], None, B), "twice"),
        (("D, L", [1, 2, 3], None, B), "2 numbers"),
        (("D, L", ["1 kN", 2], None, B), "no unit"),
        (("D, E", [1, 2], 5, B, None, 3), "go together"),
    ],
)
def test_refusals_name_their_cause(arguments, cause):
    with pytest.raises(InputError, match=cause):
        nsr_xl.envelope(*arguments)
