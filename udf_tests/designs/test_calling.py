"""`nsr_xl.design` and NSR_DESIGN, on the shear tab of the booklet's 14.3."""

from dataclasses import replace

import pytest

import nsr_xl
from nsr_xl.designs.library import design_names, find_design
from nsr_xl.public import call_cells
from nsr_xl.quantities import basis, editions
from nsr_xl.quantities.errors import CellError
from udf_tests.support.designs import ELEMENTS

TAB = nsr_xl.example_inputs("shear_tab")
# kgf: 0.75 × 0.6 Fu × (16 − 3 × 1.905) cm × 1/8 in, with Fu = 58 ksi
THIN_RUPTURE = 0.75 * 0.6 * 58 * 70.306958 * (16 - 3 * 1.905) * 0.3175


def schedule(item, *changes):
    return call_cells(
        "NSR_DESIGN", ["shear_tab", item, [[*TAB]], [[*(TAB | c).values()] for c in changes]]
    )


def test_a_thin_plate_fails_in_rupture():
    joint = nsr_xl.design("shear_tab", TAB | {"t_plate": "1/8 in"})
    assert (joint.passes, joint.verdict) == (False, "FAILS")
    assert joint.governing == "Plate: shear rupture"
    assert joint.ratio == pytest.approx(6545 / THIN_RUPTURE)
    (check,) = [check for check in joint.checks if check.limit_state == joint.governing]
    assert check[1:5] == (
        "IMCA booklet 7.2(b)",
        pytest.approx(6545),
        pytest.approx(THIN_RUPTURE),
        "kgf",
    )
    assert joint["Vr"] == pytest.approx(THIN_RUPTURE)
    assert joint["t_plate"] == pytest.approx(0.3175)
    assert joint.not_checked


def test_a_basis_stands_for_the_lists_and_bare_numbers_follow_it():
    own = {k: v for k, v in TAB.items() if k not in ("edition", "method", "units")}
    joint = nsr_xl.design("shear_tab", own | {"Basis": "IMCA tf-cm es", "Vu": 9, "t_plate": 0.3175})
    assert joint.ratio == pytest.approx(9000 / THIN_RUPTURE)
    assert joint.verdict == "NO CUMPLE"
    stated = nsr_xl.design("shear_tab", TAB | {"input_units": "kN-mm", "Vu": 98.0665})
    assert stated["Vu"] == pytest.approx(10_000)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"t_plat": "5 mm"}, "t_plat: is not an input of this design; did you mean t_plate"),
        ({"VU": "5 kN"}, "Vu: is given twice"),
        ({"t_plate": None}, "t_plate: is empty"),
        ({"t_plate": "20 kN"}, "t_plate: .* a length"),
        ({"beam": "HSS4X4X1/4"}, "beam: this design does not cover rectangular"),
        ({"steel_plate": "400 MPa"}, "steel_plate: .* the name of a steel"),
        ({"bolt_grade": "A999"}, "bolt_grade: .* A307"),
        ({"basis": "IMCA NOMINAL"}, "nominal strengths"),
        ({"basis": ""}, "basis: is empty"),
        ({"edition": "NSR-10", "method": "ASD"}, "no ASD"),
        ({"a_weld": "2 m"}, "outside this design's scope"),
        ({"basis": "IMCA es", "t_plate": None}, "t_plate: está vacío"),
    ],
)
def test_bad_input_is_refused_with_its_cause(change, cause):
    with pytest.raises(nsr_xl.InputError, match=cause):
        nsr_xl.design("shear_tab", TAB | change)


def test_an_unknown_design_and_a_table_are_refused():
    with pytest.raises(nsr_xl.InputError, match="shear_tab"):
        nsr_xl.example_inputs("sheartab")
    with pytest.raises(nsr_xl.InputError, match="NSR_MEMBER"):
        nsr_xl.design("member_schedule", {})


def test_one_formula_checks_a_schedule_and_one_bad_row_is_one_error():
    loads = [{"Vu": f"{3000 + 30 * i} kgf", "t_plate": "1/8 in"} for i in range(200)]
    loads[7]["Vu"] = CellError("#DIV/0!")
    column = schedule("Plate: shear rupture", *loads)
    assert column.pop(7) == [CellError("#DIV/0!")]
    # The booklet designs no connection for less than 4,500 kgf.
    expected = [(3000 + 30 * i) / THIN_RUPTURE for i in range(60, 200)]
    assert [ratio for (ratio,) in column[59:]] == pytest.approx(expected)


def test_a_row_of_items_gives_a_column_for_each():
    items = [["verdict", "Rige", "cause"]]
    good, thin, bad = schedule(items, {}, {"t_plate": "1/8 in"}, {"n_bolts": 2.5})
    assert (good[0], good[2]) == ("PASSES", "")
    assert thin == ["FAILS", "Plate: shear rupture", ""]
    assert bad == [CellError("#NUM!"), CellError("#NUM!"), "n_bolts: 2.5 is not a whole number"]


def test_one_case_may_stand_in_a_column_beside_its_names():
    names, values = [[name] for name in TAB], [[value] for value in TAB.values()]
    assert call_cells("NSR_DESIGN", ["shear_tab", "Vu", names, values]) == pytest.approx(6545)


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        (["nothing", "ratio", [[*TAB]], [[*TAB.values()]]], "#N/A"),
        (["shear_tab", "nothing", [[*TAB]], [[*TAB.values()]]], "#N/A"),
        (["shear_tab", "Agv", [[*TAB]], [[*TAB.values()]]], "#VALUE!"),  # several rows
        (["shear_tab", None, [[*TAB]], [[*TAB.values()]]], "#VALUE!"),
        (["shear_tab", "ratio", [[*TAB]], [[*TAB.values(), 1]]], "#VALUE!"),
        (["shear_tab", "ratio", [[*TAB, None]], [[*TAB.values(), 1]]], "#VALUE!"),
        (["shear_tab", "ratio", [[*TAB, "Vu"]], [[*TAB.values(), 1]]], "#VALUE!"),
        (["shear_tab", "ratio", [["Vu"]], [["5 kN"]]], "#VALUE!"),
        (["shear_tab", "ratio"], "#VALUE!"),
    ],
)
def test_a_bad_call_is_an_error(arguments, code):
    assert call_cells("NSR_DESIGN", arguments) == CellError(code)


def test_every_design_refuses_an_edition_that_it_does_not_declare(monkeypatch):
    dummy = replace(editions.NSR10, name="DUMMY", key="dummy")
    monkeypatch.setitem(basis._PARTS[0], "DUMMY", dummy)
    monkeypatch.setitem(basis._WORDS, "dummy", (0, "DUMMY"))
    for name in ELEMENTS:
        with pytest.raises(nsr_xl.InputError, match="does not cover DUMMY"):
            nsr_xl.design(name, nsr_xl.example_inputs(name) | {"basis": "DUMMY kN-mm"})
    basis._parse.cache_clear()
    assert all(dummy not in find_design(name).editions for name in design_names())
