"""The member schedule. Its example rows are 5 to 10 of the sheet Members."""

import pytest

from nsr_xl.quantities.errors import CellError
from nsr_xl.workbooks.checks import Status

pytestmark = pytest.mark.slow

FORCES = ["Pu", "Mux", "Muy", "Vux", "Vuy"]
COLUMNS = ["member", "combination", "section", "Fy", "KLx", "KLy", "Lb", *FORCES, "Cb", "Fu", "Ae"]
COLUMNS += ["KLz", "Tu", "connection"]
# A bar of 2000 mm² yields at 0.9 · 250 · 2000 = 450 kN, and with Ae = 0.75 Ag breaks at as much.
TIE = {"member": "X", "section": "flat bar 100x20 mm", "Fy": 250, "Pu": -405, "Fu": 400}
TIE |= dict.fromkeys(["KLx", "KLy", "Lb"], 2000) | dict.fromkeys(FORCES[1:], 0)


def cells(row, values):
    return {f"Members!{chr(65 + COLUMNS.index(key))}{row}": v for key, v in values.items()}


@pytest.fixture
def schedule(design):
    return lambda row, values, **more: design("member_schedule", **cells(row, values), **more)


def test_it_lists_its_rows_worst_first_and_leaves_the_rest_blank(design):
    run = design("member_schedule")
    ratios = [check.ratio for check in run.checks]
    assert (len(ratios), ratios) == (6, sorted(ratios, reverse=True))
    # 2L3X3X1/4 has 2.88 in².
    tie = run.check("T1 0.9D+W: Tensile yielding")
    assert (tie.demand, tie.strength) == pytest.approx((180, 0.9 * 36 * 2.88 * 4.4482216))
    assert {cell for row in run.result.table("Members!S11:AD204") for cell in row} == {""}


def test_the_last_row_can_govern_and_is_warned_of(schedule):
    run = schedule(204, TIE, units="tf-cm", input_units="kN-mm")
    assert run.ratio == pytest.approx(0.9)
    assert run.result["verdict"] == "PASSES. Governs: X: Tensile yielding"
    assert run.checks[0].strength == pytest.approx(450 / 9.80665)
    assert "rupture" in run.result["Members!AD204"]
    assert run.result["Design!A7"].endswith("Warnings to read: 2")  # with the example's own tie


def test_an_edit_of_one_row_reaches_the_verdict(design, schedule):
    assert design("member_schedule").status is Status.PASS
    run = schedule(10, {"Pu": -830})
    assert (run.status, run.failures) == (Status.FAIL, ["T1 0.9D+W: Tensile yielding"])
    assert run.ratio == pytest.approx(830 / (0.9 * 36 * 2.88 * 4.4482216))


def test_tension_may_be_the_positive_sign(schedule):
    run = schedule(11, TIE | {"Pu": 405}, positive="tension")
    assert run.check("X: Tensile yielding").ratio == pytest.approx(0.9)
    assert run.result["Members!A2"].endswith("positive in TENSION.")


def test_bare_numbers_are_in_the_units_of_the_inputs(schedule):
    tie = TIE | {"Fy": 2500, "Fu": 4000, "Pu": -40.5, "KLx": 200, "KLy": 200, "Lb": 200}
    assert schedule(11, tie, input_units="tf-cm").ratio == pytest.approx(0.9)


def test_each_faulty_row_is_an_error_that_is_listed_first(design):
    blanks = [TIE | {key: " "} for key in TIE if key != "Fu"]
    bad = [TIE | {key: "nonsense"} for key in ("section", "Pu", "Cb", "Ae")]
    rows = dict(enumerate([*blanks, *bad, {"combination": "only this"}], 20))
    run = design("member_schedule", **{k: v for r in rows for k, v in cells(r, rows[r]).items()})
    assert isinstance(run.ratio, CellError)
    listed = [
        check.limit_state.partition(":")[0] for check in run.checks if check.verdict == "ERROR"
    ]
    assert listed == [f"Row {row}" for row in rows]


def test_a_row_past_the_end_is_an_error(schedule):
    assert isinstance(schedule(206, TIE).ratio, CellError)


def test_an_empty_table_is_no_pass(design):
    emptied = {k: None for row in range(5, 11) for k in cells(row, dict.fromkeys(COLUMNS))}
    assert design("member_schedule", **emptied).status is Status.ERROR


def test_rows_pasted_over_the_examples_inherit_nothing(design):
    beam = TIE | {"section": "IPE 360", "Lb": 7500, "Pu": -50, "Mux": 110}
    pasted = {k: v for row in range(5, 11) for k, v in cells(row, beam).items()}
    run = design("member_schedule", **pasted)
    assert len({check.ratio for check in run.checks}) == 1
    assert run.result["Design!A7"].endswith("Warnings to read: 6")


def test_rupture_is_checked_on_the_area_given(schedule):
    run = schedule(11, TIE | {"Fu": 400, "Ae": 1200})
    assert run.check("X: Tensile rupture").ratio == pytest.approx(405 / (0.75 * 400 * 1.2))


def in_kips(member, section, Fy, KLx, KLy, Lb, **others):
    data = {"member": member, "section": section, "Fy": Fy, "KLx": KLx, "KLy": KLy, "Lb": Lb}
    return data | dict.fromkeys(FORCES, 0) | others


BOWED = in_kips("B1", "W8X31", 50, 240, 240, 240, Pu=85, Muy=290)


def test_nothing_that_was_given_or_left_out_hides_a_failure(design):
    angle = in_kips("ANG", "L3X3X1/4", 36, 36, 36, 36, Pu=38)
    girt = in_kips("GIRT", "W18X35", 50, 288, 48, 288, Pu=340)
    rows = {
        11: (in_kips("TORS", "HSS6X4X1/4", 46, 96, 96, 96, Mux=265, Vux=11, Tu=400), 3.90),
        12: (girt, 2.29),
        13: (girt | {"KLz": 48}, 0.917),
        14: (in_kips("CB", "W18X35", 50, 360, 360, 360, Mux=2000, Cb=5), 1.42),
        15: (angle | {"connection": "leg"}, 1.40),
        16: (BOWED, 0.988),
        17: (angle, "give Connection"),
        18: (in_kips("TIE", "W8X21", 50, 0, 0, 0, Pu=-270), "give Ae"),
        19: (in_kips("OPEN", "W18X35", 50, 0, 0, 0, Tu=16), "open section"),
    }
    typed = {k: v for row, (values, _) in rows.items() for k, v in cells(row, values).items()}
    run = design("member_schedule", **typed, input_units="kip-in")
    for row, (_, right) in rows.items():
        if isinstance(right, str):
            assert isinstance(run.result[f"Members!S{row}"], CellError)
            assert right in run.result[f"Members!AD{row}"]
        else:
            assert run.result[f"Members!S{row}"] == pytest.approx(right, abs=0.01)
    assert "B1" in run.result["Members!AD16"]
    assert run.status is Status.ERROR


def test_b1_is_applied_on_request(schedule):
    run = schedule(11, BOWED, input_units="kip-in", moments="missing")
    assert run.ratio == pytest.approx(1.34, abs=0.005)


def test_a_cold_formed_row_has_every_share(schedule):
    run = schedule(11, in_kips("P", "perlin 220x80x20x2 mm", 345, 0, 0, 0, Mux=5, Vux=5))
    assert (run.status, run.result.errors) == (Status.PASS, [])
