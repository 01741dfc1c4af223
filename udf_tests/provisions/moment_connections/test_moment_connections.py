"""AISC 358's reconstructed equations, against published values and hand arithmetic."""

import pytest

import nsr_xl

approx = pytest.approx
US = "NSR-10 kip-in"
# Rows 22, 18 from the middle of the other flange, or 25, 22, 18, 15. With b 9 and g 4, s is 3.
BEAM = "I 21x8x0.5x1 in"


def test_cpr_is_the_mean_of_the_strengths_up_to_1_2():
    assert nsr_xl.cpr("A992", "A992", US) == approx(1.15)
    assert nsr_xl.cpr("A36", "A36", US) == approx(1.2)
    assert nsr_xl.probable_moment(200, 50, 65, 1.1, US) == approx(1.15 * 1.1 * 50 * 200)


def test_the_resistance_factors():
    assert nsr_xl.prequalified_strength(100, True, US) == approx(100)
    assert nsr_xl.prequalified_strength(100, False, US) == approx(90)


def test_a_reduced_section_of_the_seismic_design_manual():
    assert nsr_xl.rbs_modulus("W24X76", 2, US) == approx(137, rel=2e-3)
    assert nsr_xl.rbs_moment("W24X76", "A992", 2, US) == approx(8670, rel=2e-3)
    assert nsr_xl.rbs_face_moment("W24X76", "A992", 1.1, US) == approx(11000)


def test_a_built_up_reduced_section_takes_the_ry_of_plates():
    Z = 8 * 20 + 0.5 * 19**2 / 4 - 2 * 1.5 * 20
    assert nsr_xl.rbs_moment(BEAM, "A36", 1.5, US) == approx(1.2 * 1.3 * 36 * Z)
    assert nsr_xl.rbs_flexure(BEAM, "A36", 1.5, US) == approx(0.9 * 36 * Z)


def test_the_limits_of_a_cut():
    limits = [
        nsr_xl.rbs_limit(BEAM, key, end, US) for key in "abc" for end in ("least", "greatest")
    ]
    assert limits == approx([4, 6, 13.65, 17.85, 0.8, 2])
    assert nsr_xl.rbs_moment(BEAM, "A36", 2, US) < nsr_xl.rbs_moment(BEAM, "A36", 0.8, US)


@pytest.mark.parametrize(
    ("system", "connection", "beam", "column", "span", "ratio"),
    [
        ("PRM-DES", "RBS", BEAM, "W14X176", 140, 7 * 21 / 140),
        ("PRM-DMO", "end plate", BEAM, "W14X176", 140, 5 * 21 / 140),
        ("PRM-DES", "flange plate", BEAM, "W14X176", 140, 9 * 21 / 140),
        ("PRM-DMO", "flange plate", "I 21x8x0.5x1.25 in", "W14X176", 400, 1.25),
        ("PRM-DES", "RBS", "I 40x12x0.75x1 in", "W14X176", 400, 40 / 36),
        ("PRM-DES", "RBS", BEAM, "W40X149", 400, 38.2 / 38),
    ],
)
def test_prequalified_members(system, connection, beam, column, span, ratio):
    assert nsr_xl.prequalified_members(system, connection, beam, column, span, US) == approx(ratio)


def test_the_heaviest_prequalified_beams():
    for connection, heaviest, next_one in (
        ("RBS", "W36X302", "W36X330"),
        ("flange plate", "W36X150", "W36X160"),
    ):
        within, beyond = (
            nsr_xl.prequalified_members("PRM-DES", connection, beam, "W14X500", 480, US)
            for beam in (heaviest, next_one)
        )
        assert within <= 1 < beyond


@pytest.mark.parametrize(
    ("layout", "pfi", "de", "pb", "Y"),
    [
        ("4E", 1.5, 2, 0, 4.5 * (18 + 22 / 1.5 - 0.5) + 18 * 4.5 / 2),
        ("4E", 3.5, 2, 0, 4.5 * (16 * 2 / 3 + 22 / 1.5 - 0.5) + 16 * 6 / 2),
        ("4ES", 1.5, 2, 0, 4.5 * (18 + 22 / 1.5 + 22 / 4) + (18 * 4.5 + 22 * 3.5) / 2),
        ("4ES", 1.5, 4, 0, 4.5 * (18 + 22) + (18 + 22) * 4.5 / 2),
        ("8ES", 1.5, 4, 3, 4.5 * (40 / 3 + 40 / 1.5) + (47 * 3.75 + 40.5 + 78.75 + 9) / 2 + 4),
    ],
)
def test_a_plates_yield_lines(layout, pfi, de, pb, Y):
    for bp in (9, 12):  # no more than 1 in. beyond the flange counts
        assert nsr_xl.end_plate_yield_line(layout, BEAM, bp, 4, 1.5, pfi, de, pb, US) == approx(Y)


def test_design_examples_ii_b_4_with_its_arms_from_the_outer_face():
    # A beam half a flange deeper has the example's arms, 19.5 and 15.93.
    beam = "I 18.285x7.5x0.355x0.57 in"
    Y = nsr_xl.end_plate_yield_line("4E", beam, 7.5, 5.5, 1.5, 1.5, 1.5, basis=US)
    assert Y == approx(133, abs=0.5)
    assert nsr_xl.end_plate_thickness(3700, 133, "A36", US) == approx(0.977, rel=2e-3)
    assert nsr_xl.yield_line_moment(1, 133, "A36", US) == approx(4310, rel=2e-3)
    asd = "IMCA ASD kip-in"
    assert nsr_xl.end_plate_bolt_moment(1, "A325-N", 34.86, asd) == approx(2460, rel=3e-3)
    assert nsr_xl.end_plate_thickness(2460, 133, "A36", asd) == approx(0.978, rel=3e-3)
    assert nsr_xl.yield_line_moment(1, 133, "A36", asd) == approx(2860, rel=3e-3)


def test_a_columns_yield_lines():
    def Yc(layout, pb, ts=None):
        return nsr_xl.column_yield_line(layout, BEAM, 9, 4, 1.5, 1.5, pb, US, ts=ts)

    assert Yc("4E", 0) == approx(4.5 * 40 / 3 + (18 * 6 + 22 * 4 + 8) / 2 + 2)
    assert Yc("4ES", 0, 1) == approx(4.5 * 40 + 40 * 4.5 / 2)
    assert Yc("8ES", 3) == approx(4.5 * 40 / 3 + (25 * 8 + 22 * 2.5 + 18 * 3.5 + 15 * 3) / 2 + 2)
    assert Yc("8ES", 3, 1) == approx(4.5 * 40 + (47 * 3.75 + 40.5 + 78.75 + 9) / 2 + 4)


def test_the_hinge_the_stiffener_the_welds_and_the_spread():
    assert nsr_xl.end_plate_hinge("4E", BEAM, 1, basis=US) == approx(10.5)
    assert nsr_xl.end_plate_hinge("4E", "I 40x6x0.5x1 in", 1, basis=US) == approx(18)
    assert nsr_xl.end_plate_hinge("8ES", BEAM, 1, 13, US) == approx(14)
    assert nsr_xl.end_plate_stiffener(BEAM, 50, 36, 4, US) == approx(0.5 * 50 / 36)
    assert nsr_xl.end_plate_stiffener(BEAM, 50, 50, 9, US) == approx(9 / 13.49, rel=1e-3)
    assert nsr_xl.end_plate_stiffener_length(3.625, US) == approx(6.28, rel=1e-3)
    assert [nsr_xl.end_plate_weld_force(BEAM, 50, F, US) for F in (100, 300)] == approx([240, 300])
    spread = [nsr_xl.end_plate_bearing_length(0.5, 1, 2, 14, x, US) for x in (100, 10)]
    assert [5 * 2 + spread[0], 2.5 * 2 + spread[1]] == approx([6 * 2 + 2.5, 3 * 2 + 1.5])


@pytest.mark.parametrize(
    ("layout", "beam", "sizes", "ratio"),
    [
        ("4E", BEAM, (1, 9, 5, 2, 2, 0), 1 / 0.75),
        ("4E", "W24X62", (1, 9, 5, 2, 1.25, 0), 1.5 / 1.25),
        ("4E", "I 30x8x0.5x0.625 in", (1, 9, 5, 2, 2, 0), 30 / 24),
        ("4ES", "W24X62", (1.75, 9, 5, 2, 2, 0), 1.75 / 1.5),
        ("8ES", BEAM, (1, 9, 5, 2, 2, 3), 3.5 / 3),
        ("8ES", "W36X150", (1.375, 12, 6, 2, 2, 3.75), 1),
    ],
)
def test_prequalified_sizes(layout, beam, sizes, ratio):
    assert nsr_xl.prequalified_end_plate(layout, beam, *sizes, US) == approx(ratio)


@pytest.mark.parametrize(
    ("function", "arguments", "cause"),
    [
        ("rbs_moment", (BEAM, "A36", 2.1), "0.1 to 0.25"),
        ("rbs_moment", (BEAM, "A36", 0.7), "0.1 to 0.25"),
        ("rbs_moment", ("HSS8X8X1/2", "A500-B", 1), "shape"),
        ("rbs_modulus", (BEAM, 3.8), "reach the web"),
        ("rbs_flexure", ("W14X90", 50, 2), "compact"),
        ("end_plate_bolt_moment", (1, "A307", 40), "high-strength"),
        ("end_plate_yield_line", ("8ES", BEAM, 9, 4, 2, 2, 2), "needs the pitch"),
        ("end_plate_yield_line", ("4E", BEAM, 9, 4, 2, 2, 2, 3), "have none"),
        ("end_plate_yield_line", ("4E", BEAM, 9, 4, 2, 10, 2), "half of the beam"),
        ("column_yield_line", ("4E", BEAM, 4, 5, 2, 2), "within the width"),
        ("end_plate_hinge", ("4ES", BEAM, 1), "stiffener's length"),
        ("prequalified_members", ("PRM-DMI", "RBS", BEAM, BEAM, 300), "PRM-DMO"),
    ],
)
def test_refusals(function, arguments, cause):
    with pytest.raises(nsr_xl.InputError, match=cause):
        getattr(nsr_xl, function)(*arguments, basis=US)


def test_only_nsr_10_has_the_prequalified_factors():
    with pytest.raises(nsr_xl.InputError, match="NSR-10"):
        nsr_xl.yield_line_moment(1, 133, "A36", "IMCA kip-in", system="PRM-DES")
