"""The sheet of combinations against hand arithmetic, in kN/m²."""

import io

import openpyxl
import pytest

import nsr_xl
from nsr_xl import InputError
from nsr_xl.cli.main import main
from nsr_xl.provisions.loads.combinations import Overstrength, Rules, combinations
from nsr_xl.workbooks.templates import template_bytes
from udf_tests.support.sheets import recalculated

NAME = "load_combinations"


def loads(**changes):
    return nsr_xl.design(NAME, nsr_xl.example_inputs(NAME) | changes)


def test_a_floor_takes_at_least_its_uses_live_load():
    assert loads(live="1 kN/m2")["qu"] == pytest.approx(1.2 * 3.5 + 1.6 * 2)
    assert loads(live="3 kN/m2")["qu"] == pytest.approx(1.2 * 3.5 + 1.6 * 3)


def test_a_roof_takes_the_worst_of_its_loads_and_lifts():
    given = {"dead": 0.2, "roof_live": 0.5, "hail": 1, "wind_pressure": 0.4, "wind_suction": 0.7}
    found = loads(occupancy="roof", **{name: f"{q} kN/m2" for name, q in given.items()})
    assert (found["qu"], found["qu,min"]) == pytest.approx((0.24 + 1.6 + 0.2, 0.18 - 0.7))


def test_a_roof_needs_its_live_load():
    with pytest.raises(InputError, match="has its live load"):
        loads(occupancy="roof")


def test_half_the_live_load_is_denied_to_a_garage():
    assert [loads(half_live="yes", occupancy=u)["fL"] for u in ("office", "car-garage")] == [0.5, 1]


def test_it_neither_passes_nor_has_a_ratio():
    found = loads()
    assert (found.checks, found.verdict) == ([], "Calculated: nothing is checked here")
    with pytest.raises(InputError, match="no check"):
        _ = found.passes


@pytest.mark.slow
def test_the_sheet_has_no_ratio_and_prints_every_combination():
    book = openpyxl.load_workbook(io.BytesIO(template_bytes(NAME, "en")), data_only=True)
    assert not {"ratio", "checks"} & set(book.defined_names)
    cases = {case: case for case in ("D", "L", "Lr", "W", "Ex", "Ey")}
    amplified = combinations(cases, Rules(R=6.3, overstrength=Overstrength(3, 0.36)))
    for sheet, listed in (
        ("Factors", combinations(cases, Rules(R=6.3))),
        ("Amplified", [c for c in amplified if "Ex" in c.factors]),
    ):
        rows = {row[2:8] for row in book[sheet].iter_rows(min_row=4, values_only=True)}
        assert rows == {tuple(round(c.factors.get(n, 0), 4) for n in cases) for c in listed}


@pytest.mark.slow
@pytest.mark.parametrize("bad", [{"dead": 3.5}, {"occupancy": "?"}, {"R_system": None}])
def test_a_bad_input_is_named_at_the_head_of_the_sheet(bad):
    assert recalculated(NAME).result["verdict"].startswith("Calculated")
    assert recalculated(NAME, **bad).result["verdict"].startswith("NO VERDICT")


@pytest.mark.slow
def test_the_sheet_works_in_loads_per_area_and_calc_prints_its_values(tmp_path, capsys):
    path = tmp_path / "loads.xlsx"
    path.write_bytes(template_bytes(NAME, "en"))
    sheet = openpyxl.load_workbook(path, data_only=True).worksheets[0]
    workings = {row[1]: row[2] for row in sheet.iter_rows(values_only=True)}
    assert workings["q1"] == "1.4·D = 1.4 × 3.5 kN/m²"
    assert "MPa" not in workings["qu"]
    main(["calc", str(path)])
    printed = " ".join(capsys.readouterr().out.split())
    assert "Greatest factored load qu 7.4 kN/m² NSR-10 B.2.4-2" in printed
    assert "NSR_" not in printed.partition("Nothing was checked")[0].partition("Not checked")[0]
