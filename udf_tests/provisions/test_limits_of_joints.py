"""A limit that a code sets on a joint or a composite member is applied, not only remarked on."""

from math import sqrt

import pytest

import nsr_xl as n

N10, IMCA = "NSR-10", "IMCA"
DECK = {"deck": "perpendicular", "h_rib": 50, "w_rib": 150, "Hs": 100}


def pulled(**options):
    return n.transfer_stud(19, 160, 450, N10, "tension", **options)


@pytest.mark.parametrize(
    ("call", "allowed", "refused", "cause"),
    [
        (lambda s: n.bolt_bearing(24, 10, 400, 40, s, 2), 64, 63, "2 2/3 d"),
        (lambda s: n.bolt_bearing(24, 10, 400, 40, s, 2, N10), 64, 63, "2 2/3 d"),
        (lambda s: n.bolt_bearing(24, 10, 400, 40, s, 2, IMCA), 64, 63, "2 2/3 d"),
        (lambda Le: n.bolt_bearing(20, 10, 400, Le, basis=N10), 20, 19, "one diameter"),
        (lambda d: n.bolt_bearing(d, 10, 400, 18, basis=N10), "3/4 in", "M20", "one diameter"),
        (lambda N: n.web_yielding(500, 10, 30, N, 250, 0, N10, True), 30, 29, "at least k"),
        (lambda te: n.weld_pjp(te, 20, 200, 480, 250, 400, "shear"), 8, 7.9, "throat is under"),
        (lambda te: n.weld_pjp(te, 12, 200, 480, 250, 400, "tension", N10), 5, 4.9, "throat is"),
        (lambda t: n.weld_cjp(t, 200, "E60", "A36", "A36", "tension", N10), 19, 20, "not by E60"),
        (lambda t: n.stud(19, 28, 25000, 450, N10, **DECK, t_slab=t), 63, 62, "13 mm"),
        (lambda t: n.stud(19, 28, 25000, 450, **DECK, t_slab=t), 50, 49, "stands out"),
        (lambda s: n.transfer_stud(19, 160, 450, N10, s=s), 76, 75, "4 d to 32 d"),
        (lambda s: n.transfer_stud(19, 160, 450, N10, s=s), 608, 609, "4 d to 32 d"),
        (lambda c: n.transfer_stud(19, 160, 450, N10, edge=c), 34.5, 34, "side cover"),
        (lambda tf: pulled(tf=tf), 7.6, 7.5, "2.5 tf"),
        (lambda s: pulled(s=s), 480, 479, "break out"),
        (lambda c: pulled(edge=c), 240, 239, "break out"),
        (lambda c: n.stud_interaction(1, 1, 19, 160, 450, IMCA, edge=c), 240, 239, "break out"),
    ],
)
def test_both_sides_of_a_limit(call, allowed, refused, cause):
    assert call(allowed) > 0
    with pytest.raises(n.InputError, match=cause):
        call(refused)


@pytest.mark.parametrize(
    ("hole", "Rc"), [("short-perp", 550), ("oversize", 400), ("long-perp", 400)]
)
def test_bolts_share_with_welds_only_in_tight_holes(hole, Rc):
    assert n.bolts_with_welds(400, 300, N10, hole) == Rc


def test_imca_counts_at_most_525_mpa_in_a_composite_beam():
    # C = 26.5 in² × 76.145 ksi, a = C/(0.85 × 8 × 120), and the arm is 7 + 8 − a/2.
    strong = n.composite_flexure("W14X90", 100, 120, 8, 8, "full", 0, "IMCA kip-in")
    assert strong == pytest.approx(0.90 * 2017.84 * (15 - 2.4728 / 2), rel=1e-5)
    Zx = n.section("W14X90", "Zx")
    assert n.encased_flexure("W14X90", 690, IMCA) == pytest.approx(0.90 * 525 * Zx)

    def hogging(Fy, Fyr):
        return n.composite_negative_flexure("W14X176", Fy, 500, 2000, Fyr, 100, "full", IMCA)

    assert hogging(690, 600) == hogging(525, 525) > hogging(525, 520)


@pytest.mark.parametrize("basis", ["NSR-98", N10])
def test_colombia_limits_the_yield_stress_of_columns_alone(basis):
    Zx = n.section("W14X90", "Zx")
    assert n.encased_flexure("W14X90", 690, basis) == pytest.approx(0.90 * 690 * Zx)


@pytest.mark.parametrize(
    ("pattern", "b", "angle", "length"),
    [
        ("L", 140, 0, 0.85 * 200 + 1.5 * 140),
        ("L", 25, 0, 200 + 25),
        ("L", 25, 90, 0.85 * 25 + 1.5 * 200),
        ("C", 100, 180, 0.85 * 200 + 1.5 * 200),
        ("box", 100, 0, 0.85 * 400 + 1.5 * 200),
    ],
)
@pytest.mark.parametrize("basis", [N10, IMCA])
def test_a_concentric_group_takes_the_rule_for_its_two_directions(basis, pattern, b, angle, length):
    Rn = n.weld_group(pattern, 200, b, 6, 480, 0, angle, basis)
    assert Rn == pytest.approx(0.75 * 0.6 * 480 * 6 / sqrt(2) * length)


def test_that_rule_holds_for_any_layout_but_not_for_an_oblique_force():
    box = [(0, 0, 0, 200), (100, 0, 100, 200), (0, 0, 100, 0), (0, 200, 100, 200)]
    call = ("NSR_WELD_GROUP_XY", box, 6, 480, 50, 100)
    assert n.step("Le", "value", *call, 0, N10) == pytest.approx(640)
    assert n.step("Le", "value", *call, 30, N10) == n.step("Lic", "value", *call, 30, N10)
