"""The composite beam, against hand arithmetic in N and mm, and a published example."""

from math import pi, sqrt

import pytest

from nsr_xl.workbooks.checks import Status

# Three plates: A = 7800 mm², Zx = 1 141 000 mm³, and 61.23 kg/m.
IX = (200 * 400**3 - 190 * 380**3) / 12
PLATES = {"section": "I 400x200x10x10 mm", "steel": "S235", "units": "N-mm"}
FY, ASC, EC = 235, pi * 19**2 / 4, 0.043 * 2300**1.5 * sqrt(28)
WD = 6.5 + 7800e-6 * 7850 * 9.80665e-3
FIT = "Studs fit the slab, with any cover"
CRUSHING = 0.5 * ASC * sqrt(28 * EC)


@pytest.fixture
def beam(design):
    return lambda **inputs: design("composite_beam", **PLATES | inputs)


def close(value):
    return pytest.approx(value, rel=1e-4)


def plastic_moment(C, width=2250, depth=130):
    """About the top of the steel, with the neutral axis in the top flange."""
    pushed = (7800 * FY - C) / 2
    assert 0 <= pushed <= 2000 * FY
    a = C / (0.85 * 28 * width)
    return C * (depth - a / 2) + 7800 * FY * 200 - 2 * pushed * pushed / (200 * FY) / 2


@pytest.mark.parametrize(
    ("edition", "method", "factor", "Qn", "load"),
    [
        ("NSR-10", "LRFD", 0.9, 0.6 * ASC * 450, 1.2 * (WD + 5) + 1.6 * 7.5),
        ("IMCA", "LRFD", 0.9, 0.6 * ASC * 450, 1.2 * (WD + 5) + 1.6 * 7.5),
        ("IMCA", "ASD", 1 / 1.67, 0.6 * ASC * 450, WD + 5 + 7.5),
        # 0.85 (150/50)(100/50 − 1) exceeds 1, so the ribs cost nothing.
        ("NSR-98", "LRFD", 0.85, CRUSHING, 1.2 * (WD + 5) + 1.6 * 7.5),
    ],
)
def test_partial_action_in_each_edition(beam, edition, method, factor, Qn, load):
    check = beam(edition=edition, method=method).check("Composite flexure")
    assert check.strength == close(factor * plastic_moment(14 * Qn))
    assert check.demand == close(load * 9000**2 / 8)


def test_studs_beyond_full_action_add_nothing(beam):
    run = beam(deck="solid", t_slab="130 mm", n_studs=60)
    assert (run.value("Qn"), run.value("η")) == (close(0.75 * ASC * 450), 100)
    assert run.value("n,full") == 20  # 1833 kN / 95.7 kN
    assert run.check("Composite flexure").strength == close(0.9 * plastic_moment(7800 * FY))


def test_example_i_1_of_aisc(design):
    """Design Examples v14: W21x55 over 45 ft, with 17 studs of 17.2 kips in each half."""
    inputs = {"section": "W21X55", "steel": "A992", "span": "45 ft", "f_c": "4 ksi"}
    inputs |= {"spacing": "10 ft", "spacing_other": "10 ft", "t_slab": "4.5 in", "h_rib": "3 in"}
    inputs |= {"w_rib": "6 in", "d_stud": "3/4 in", "L_stud": "5 in", "Fu_stud": "65 ksi"}
    run = design("composite_beam", units="kip-in", n_studs=34, w_slab="0.75 kip/ft", **inputs)
    found = [run.value(symbol) for symbol in ("b", "Qn", "Mc", "ILB")]
    assert found == pytest.approx([120, 17.2, 767 * 12, 2440], rel=0.01)


@pytest.mark.parametrize(
    ("inputs", "symbol", "expected"),
    [
        ({}, "b", 2 * 9000 / 8),
        ({"spacing": "2 m", "spacing_other": "1 m"}, "b", 1500),
        ({"spacing_other": 0, "overhang": 0}, "b", 1125),
        ({"spacing_other": 0, "overhang": "300 mm"}, "b", 1425),
        ({"strong_position": "yes"}, "Qn", 0.75 * ASC * 450),
        ({"studs_per_row": 2}, "Qn", 0.85 * 0.6 * ASC * 450),
        ({"deck": "parallel", "w_rib": "70 mm"}, "Qn", 0.85 * 0.75 * ASC * 450),
        ({"lightweight": "yes", "density": 1600}, "Ec", 0.043 * 40**3 * sqrt(28)),
        ({"n_studs": 27}, "n", 13),
        ({"w_live": 0}, "wu", 1.4 * (WD + 5)),
        ({"Lb": 0}, "Mu,s", (1.2 * WD + 1.6 * 2.5) * 9000**2 / 8),
        ({"Lb": 0}, "Mc,s", 0.9 * FY * 1141e3),
        ({"w_construction": "30 kN/m"}, "Vu", (1.2 * WD + 1.6 * 30) * 4500),
    ],
)
def test_options(beam, inputs, symbol, expected):
    assert beam(**inputs).value(symbol) == close(expected)


def test_deflections(beam):
    C = 14 * 0.6 * ASC * 450
    Ae, arm = C / FY, 200 + 130 - C / (0.85 * 28 * 2250) / 2
    bare, joined = (
        5 * 9000**4 / 384 / 2e5 / i for i in (IX, IX + 7800 * Ae / (7800 + Ae) * arm**2)
    )
    assert beam().check("Deflection: live load").demand == close(7.5 * joined)
    assert beam(camber="5 mm").value("ΔT") == close(WD * bare - 5 + 12.5 * joined)
    assert beam(camber="200 mm").value("ΔT") == close(12.5 * joined)
    shored = beam(shored="yes", camber=0)
    assert shored.value("ΔT") == close((WD + 12.5) * joined)
    assert shored.check("Construction: flexure").verdict == "n/a"


def test_a_slender_web_remembers_the_pour(beam):
    girder = {"section": "I 1220x200x8x10 mm", "steel": "A572-50", "Lb": 0}
    unshored, shored = beam(**girder), beam(**girder, shored="yes")
    assert unshored.value("Mc") < shored.value("Mc")


@pytest.mark.parametrize(
    ("inputs", "failure"),
    [
        ({"Lb": "9 m", "w_construction": "6 kN/m"}, "Construction: flexure"),
        ({"factor_dead": 3, "factor_live": 3, "shored": "yes"}, "Composite flexure"),
        ({"span": "1.8 m", "w_live": "380 kN/m", "n_studs": 4, "Lb": 0}, "Shear"),
        ({"limit_live": 1500}, "Deflection: live load"),
        ({"limit_total": 500, "camber": 0}, "Deflection: total"),
        ({"n_studs": 30}, "A rib for each row of studs"),
        ({"n_studs": 14}, "Greatest spacing of studs"),  # every third rib is 915 mm
        ({"deck": "parallel", "n_studs": 80}, "Least spacing of studs"),
        ({"studs_per_row": 4, "n_studs": 80}, "Studs fit the flange"),
        ({"section": "I 400x160x8x7 mm", "Lb": 0}, "Stud's diameter to flange"),
        ({"L_stud": "120 mm"}, FIT),
        ({"L_stud": "135 mm", "edition": "NSR-98"}, FIT),
        ({"deck": "solid", "t_slab": "95 mm"}, FIT),
        (
            {"deck": "solid", "t_slab": "130 mm", "spacing_other": 0, "overhang": 0},
            "Side cover of the studs",
        ),
    ],
)
def test_each_check_can_fail_alone(beam, inputs, failure):
    run = beam(**inputs)
    assert (run.status, run.failures) == (Status.FAIL, [failure])


def test_only_a_single_stud_can_be_over_the_web(beam):
    thin = {"section": "I 400x160x8x7 mm", "Lb": 0, "over_web": "yes"}
    assert beam(**thin).failures == []
    assert beam(**thin, studs_per_row=2, n_studs=56).failures == ["Stud's diameter to flange"]


@pytest.mark.parametrize(
    "inputs",
    [
        {"h_rib": "80 mm"},
        {"L_stud": "80 mm"},
        {"d_stud": "22 mm"},
        {"density": 1700},
        {"w_live": 7.5},
        {"spacing_other": 2.5},
        {"w_rib": "400 mm"},
        {"deck": "parallel", "Lb": 0},
        {"deck": "solid", "t_slab": "130 mm", "Lb": 0},
        {"Cb": 1.35},  # half the span: 12.5 / (2.5 + 3 · 7/16 + 4 · 3/4 + 3 · 15/16) = 1.30
    ],
)
def test_no_verdict_outside_the_scope(beam, inputs):
    assert "NO VERDICT" in beam(**inputs).result["verdict"]


def test_the_pour_compresses_the_top_flange(beam, design):
    girder = {"section": "I 400x220x8x14x160x10 mm", "steel": "S235", "Lb": "6 m", "units": "N-mm"}
    top, bottom = (
        design("beam", **girder, Cb_from="given", side=side).value("Mc")
        for side in ("top", "bottom")
    )
    assert beam(**girder).value("Mc,s") == top > bottom
