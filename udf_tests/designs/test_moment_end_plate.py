"""The moment end plate, against AISC's Design Examples, Design Guide 39 and hand arithmetic."""

import pytest

import nsr_xl
from udf_tests.support.published import assert_as_listed

approx = pytest.approx


def inches(**sizes):
    return {name: f"{size} in" for name, size in sizes.items()}


FOUR = {"beam": "W18X50", "column": "W14X99", "steel_plate": "A36", "Mu": "252 kip-ft"}
FOUR |= {"Vu": "42 kip", "Pu": "0 kip"}
FOUR |= inches(t_plate=1, b_plate=7.5, gauge=5.5, p_outer=1.5, p_inner=1.5, edge=1.5, d_bolt=1)
FOUR |= inches(w_weld_web=0.375, w_weld_flange=0.375)
DUCTILE = {"system": "PRM-DES", "bolt_grade": "A490-N", "panel_modelled": "yes", "Lb": "60 in"}
DUCTILE |= inches(p_outer=2, p_inner=2)
STIFFENED = DUCTILE | {"layout": "4ES", "beam": "W24X62", "column": "W14X159"}
STIFFENED |= {"Vg": "31 kip", "Pu": "99.7 kip"}
STIFFENED |= inches(t_plate=1.125, b_plate=9, gauge=5.5, edge=1.625, d_bolt=1.25, span=360, H=160)
STIFFENED |= inches(t_rib=0.5, L_rib=6.5)
EIGHT = DUCTILE | {"layout": "8ES", "beam": "W36X150", "column": "W18X258"}
EIGHT |= {"Vg": "30 kip", "Pu": "251 kip"}
EIGHT |= inches(t_plate=1.375, b_plate=12, gauge=6, edge=1.75, d_bolt=1.375, span=480, pitch=3.75)
EIGHT |= inches(t_rib=0.625, L_rib=13, w_weld_web=0.5)


def joint(case, **changes):
    inputs = nsr_xl.example_inputs("moment_end_plate") | {"units": "kip-in", "sides": "one"}
    return nsr_xl.design("moment_end_plate", inputs | case | changes)


def checks(outcome):
    return {check.limit_state: check for check in outcome.checks}


def failing(outcome):
    return {check.limit_state for check in outcome.checks if not check.passes}


def test_design_examples_ii_b_4():
    found = joint(FOUR)
    web_fillet = 6 * checks(found)["Web: fillets develop it in tension"].ratio
    values = [found[symbol] for symbol in ("Mb", "Yp", "tp,min", "Ff", "Lv")]
    diameter = found["Bolts in tension"] ** 0.5
    assert_as_listed("moment_end_plate", "II.B-4", [diameter, *values, web_fillet])
    # The example leaves its bolts 1 in. from the plate's sides, and does not check the column.
    assert "Least distance to a rolled edge" in failing(found)
    assert not [name for name in failing(found) if name.startswith(("End", "Bolts", "Web"))]


def test_design_guide_39_example_6_3_2():
    found = joint(STIFFENED)
    symbols = ("Sh", "Vuc", "Muc", "Yp", "tr,min", "tfc,min", "Rcf", "Rwyc", "Rwcc", "Rv", "ΣM*pb")
    values = [found[symbol] for symbol in symbols]
    assert_as_listed("moment_end_plate", "6.3-2", [*values, 4 * found["rv"]])
    # NSR-10 rounds its 1 5/8 in. up to 41.3 mm.
    assert failing(found) == {"Least distance to a rolled edge"}
    assert joint(STIFFENED, edge="42 mm").passes


def test_design_guide_39_example_6_3_3():
    found = joint(EIGHT)
    values = [found[s] for s in ("Vuc", "Muc", "Yp", "tr,min", "tfc,min", "Rcf", "Rwcc", "ΣM*pb")]
    assert_as_listed("moment_end_plate", "6.3-3", values)
    bolt = 780 / 6.894757 * 1.485
    assert found["Mb"] == approx(0.9 * 2 * bolt * (41.18 + 37.43 + 32.49 + 28.74), rel=1e-3)
    assert checks(found)["Prequalified sizes of plate and beam"].passes


def test_unequal_pitches_move_the_rows():
    assert joint(FOUR, p_outer="2 in")["Σh"] == approx(19.715 + 15.645)


def test_the_extension_takes_aisc_358s_factors_only_in_a_ductile_frame():
    name, net = "End plate: shear rupture of the extension", 0.6 * 58 * (7.5 - 2 * 1.14)
    typed, ductile = checks(joint(FOUR))[name], checks(joint(FOUR, system="PRM-DMO"))[name]
    assert typed.demand == approx(252 * 12 / 17.43 / 2)
    assert (typed.strength, ductile.strength) == approx((0.75 * net, 0.9 * net), rel=1e-2)
    assert typed.clause == "NSR-10 F.2.10.4-4"


def test_the_extension_counts_no_more_than_an_inch_beyond_the_flange():
    found = checks(joint(FOUR, b_plate="12 in"))
    assert found["End plate: shear yielding of the extension"].strength == approx(0.6 * 36 * 8.5)
    rupture = found["End plate: shear rupture of the extension"].strength
    assert rupture == approx(0.75 * 0.6 * 58 * (8.5 - 2 * 1.14), rel=1e-2)


def test_a_plate_that_would_pry_its_bolts_fails_under_any_load():
    light = {"Mu": "10 kip-ft"}
    assert "End plate: thickness with no prying" in failing(joint(FOUR | light, t_plate="7/8 in"))
    name = "Column: flange's thickness with no prying"
    assert name in failing(joint(FOUR | light, column="W14X82"))
    assert name not in failing(
        joint(
            FOUR | light,
            column="W14X82",
            continuity="yes",
            t_stiffener="0.5 in",
            steel_plate="A572-50",
            column_steel="A913-65",
        )
    )


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        (inches(d_bolt=1.125), "Bolts in tension"),
        (inches(t_plate=1), "End plate: thickness with no prying"),
        (inches(t_rib=0.375), "Plate's stiffener: least thickness"),
        (inches(L_rib=6), "Plate's stiffener: least length"),
        (inches(w_weld_web=0.25), "Web: fillets develop it in tension"),
        (inches(gauge=6.25), "Prequalified sizes of plate and beam"),
        (inches(gauge=3.5), "Washers clear the webs"),
        (inches(span=170), "Prequalified span and members"),
        ({"column": "W14X132"}, "Column: flange's thickness with no prying"),
        ({"sides": "two", "Vg_other": "31 kip"}, "Panel zone shear"),
    ],
)
def test_failures(changes, name):
    assert name in failing(joint(STIFFENED, **changes))


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"edition": "IMCA"}, "under NSR-10"),
        ({"place": "top", "stub": "5 in"}, "runs past the end plate"),
        ({"bolt_grade": "A307"}, "A325"),
        (inches(b_plate=7), "no wider than the plate"),
    ],
)
def test_refusals(changes, cause):
    with pytest.raises(nsr_xl.InputError, match=cause):
        joint(STIFFENED, **changes)


def test_at_the_columns_top_the_force_spreads_half_as_far():
    found = joint(STIFFENED, place="top", stub="7 in")
    assert found["Rwyc"] == approx((3 * 1.79 + 1.125 + 0.59) * 50 * 0.745)


def test_a_stronger_plate_is_not_known_to_be_prequalified():
    assert not joint(STIFFENED).unconfirmed
    assert "unconfirmed" in joint(STIFFENED, steel_plate="A913-65").verdict
    assert not joint(FOUR, steel_plate="A913-65").unconfirmed


def test_bolts_far_from_the_flange_are_not_counted_for_their_lever_arm():
    with pytest.raises(nsr_xl.InputError, match="within 140 mm"):
        joint(FOUR, p_outer="12 in", t_plate="1.5 in")
