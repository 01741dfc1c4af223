"""A basis in another argument's place is told where it belongs."""

import pytest

import nsr_xl
from nsr_xl.public import call_cells
from udf_tests.support.cases import PROVIDED

BEAM = ["W16X31", "A36", "3 m"]


def test_in_any_place_of_any_function():
    for function in PROVIDED:
        example = function.padded(function.example)
        for place in {*range(len(example) + 1)} - {function.basis_position}:
            given = [*example[:place], "NSR-10 kN-mm", *example[place + 1 :]]
            where = f"goes in place {function.basis_position + 1} and not {place + 1}:"
            assert where in call_cells(function.name, given).cause, (function.name, place)


def test_the_cause_shows_the_arguments_in_the_language_that_the_basis_asks_for():
    error = call_cells("NSR_FLEXURE", [*BEAM, "NSR-10 kN-mm es"])
    assert error.code == "#VALUE!"
    assert error.cause.startswith(
        'Cb: "NSR-10 kN-mm es" es una base, que va en el lugar 5 y no en el 4: '
        "NSR_FLEXURE(section, Fy, Lb, [Cb], [basis], "
    )


def test_when_another_value_has_taken_its_place():
    assert "goes in place 5 and not 6" in call_cells("NSR_FLEXURE", [*BEAM, 1, "y", "IMCA"]).cause


def test_over_ranges():
    sections, bases = [["W16X31"], ["IPE 300"]], [["NSR-10"], ["IMCA"]]
    for given in ([sections, *BEAM[1:], "NSR-10"], [*BEAM, bases]):
        for (cell,) in call_cells("NSR_FLEXURE", given):
            assert "goes in place 5 and not 4" in cell.cause
    past_the_end = call_cells("NSR_SHEAR_YIELD", [3000, "A36", None, bases])
    assert "goes in place 3 and not 4" in past_the_end.cause
    with pytest.raises(nsr_xl.InputError, match=r"Cb, row 1: .* goes in place 5"):
        nsr_xl.flexure(["W16X31", "IPE 300"], "A36", "3 m", "NSR-10")


def test_the_steps_give_that_cause():
    assert "goes in place 5" in call_cells("NSR_EXPLAIN", ["NSR_FLEXURE", *BEAM, "NSR-10"])[-1][-1]
