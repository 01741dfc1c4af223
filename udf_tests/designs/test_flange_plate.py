"""The flange-plated moment connection, against AISC's examples and hand arithmetic."""

import pytest

import nsr_xl
from nsr_xl import InputError
from nsr_xl.designs.library import find_design
from nsr_xl.designs.model.reading import read_data
from nsr_xl.designs.model.sizing import lightest
from udf_tests.support.published import assert_worked, check_named

approx = pytest.approx
TYPED = {
    "units": "kip-in",
    "sides": "one",
    "Mu": "252 kip-ft",
    "Vu": "42 kip",
    "t_web_plate": "3/8 in",
    "pitch_web": "3 in",
    "Lev": "1.5 in",
    "Leh": "2 in",
    "w_weld_web": "1/4 in",
}
BOLTED = TYPED | {
    "b_flange_plate": "7 in",
    "t_flange_plate": "3/4 in",
    "gauge_flange": "4 in",
    "pitch_flange": "3 in",
    "Le_plate": "1.5 in",
    "Le_flange": "1.25 in",
    "w_weld_column": "3/8 in",
}
WELDED = TYPED | {"joining": "welded", "w_weld_flange": "5/16 in", "w_weld_column": "7/16 in"}
TOP = {"b_flange_plate": "6 in", "t_flange_plate": "1 in", "L_weld_flange": "8.94 in"}
BOTTOM = {"b_flange_plate": "8.75 in", "t_flange_plate": "3/4 in", "L_weld_flange": "12.5 in"}
# The clear span is 344.8 in, under 1.15 kip/ft.
SPECIAL = {
    "units": "kip-in",
    "system": "PRM-DES",
    "beam": "W24X76",
    "column": "W14X176",
    "span": "360 in",
    "Vg": "16.5 kip",
    "Vg_other": "16.5 kip",
    "Pu": "249 kip",
    "H": "159 in",
    "column_weld": "groove",
    "bolt_grade_flange": "A490-X",
    "n_flange": 7,
    "pitch_flange": "3 in",
    "gauge_flange": "5.5 in",
    "setback": "1/2 in",
    "Le_flange": "4 in",
    "Le_plate": "1.5 in",
    "b_flange_plate": "9 in",
    "t_flange_plate": "1.5 in",
    "n_web": 6,
}


def connection(*changes, **more):
    inputs = nsr_xl.example_inputs("flange_plate")
    for change in (*changes, more):
        inputs |= change
    return nsr_xl.design("flange_plate", inputs)


def worked_examples():
    return {
        "AISC Design Examples v16, II.B-1": (
            connection(BOLTED),
            {
                "Beam: flange rupture at the holes": "Mrb",
                "Web bolts": "Web bolts: shear or bearing, bolt by bolt",
                "Web plate: shear yielding": "Web plate: shear yielding",
                "Web plate: shear rupture": "Web plate: shear rupture",
                "Web plate: block shear": "Web plate: block shear",
                "Web plate: fillets": "Web welds: weld metal",
                "Column flange at those fillets": "Column at the web plate: base metal",
                "Force on the flange's bolts": "Ff",
                "Force in the flange plate": "Fp",
                "Flange bolts": "Flange bolts: shear or bearing, bolt by bolt",
                "Flange plate: tensile rupture": "Flange plate: tension",
                "Flange plate: compression": "Flange plate: compression",
                "Flange plate: block shear": "Flange plate: block shear",
                "Beam's flange: block shear": "Flange: block shear",
                "Flange plate: fillets to the column": "Flange plate to column: weld metal",
                "Column: flange local bending": "Column: flange local bending",
                "Column: web local yielding": "Column: web local yielding",
                "Column: web crippling": "Column: web crippling",
            },
        ),
        "AISC Design Examples v16, II.B-2, top plate": (
            connection(WELDED, TOP, end_weld="yes"),
            {
                "Force in the plate": "Fp",
                "Tensile yielding": "Flange plate: tensile yielding",
                "Side and end fillets": "Flange welds: sides and end together",
                "Fillets to the column": "Flange plate to column: weld metal",
            },
        ),
        "AISC Design Examples v16, II.B-2, bottom plate": (
            connection(WELDED, BOTTOM),
            {
                "Compression": "Flange plate: compression",
                "Side fillets": "Flange welds: weld metal",
                "Beam's flange at the fillets": "Flange: base metal",
            },
        ),
        "AISC Seismic Design Manual, 3rd ed., 4.3.7": (
            connection(SPECIAL),
            {
                "Shear at the face": "Vuc",
                "Moment at the face": "Muc",
                "Force in the flange plate": "Fp",
                "Flange bolts": "Flange bolts: shear or bearing",
                "Flange plate: tensile yielding": "Flange plate: tensile yielding",
                "Flange plate: tensile rupture": "Flange plate: tensile rupture",
                "Flange plate: buckling": "Flange plate: buckling",
                "Beam: shear": "Vcb",
                "Column: web local yielding": "Column: web local yielding",
                "Column: web crippling": "Column: web crippling",
            },
        ),
    }


def test_the_worked_examples():
    assert_worked("flange_plate", worked_examples())


def test_the_bolted_example_passes_as_published():
    assert connection(BOLTED, Pu="0 kip").passes


def test_side_fillets_alone_leave_a_plate_with_shear_lag():
    rupture = check_named(connection(WELDED, BOTTOM), "Flange plate: tensile rupture")
    assert rupture.strength == approx(0.75 * 65 * 0.75 * 8.75 * 0.75)


def test_the_hinge_is_at_the_last_bolts():
    found = connection(SPECIAL)
    Mpr = 1.15 * 1.1 * 50 * 200
    V = 2 * Mpr / (344.8 - 45) + 16.5
    assert found["Sh"] == approx(22.5)
    assert found["Fp"] == approx((Mpr + 22.5 * V) / 25.4, rel=1e-3)
    Anv, Ant = 2 * (22 - 6.5) * 0.68, (8.99 - 5.5 - 1) * 0.68
    block = check_named(connection(SPECIAL), "Flange: block shear")
    assert block.strength == approx(0.9 * 65 * (0.6 * Anv + Ant), rel=2e-3)


def test_tear_out_counts_against_the_hinge_s_force():
    found = connection(SPECIAL, Le_flange="1.25 in")
    assert found["rn"] == approx(1.2 * (1.25 - 15 / 32) * 0.68 * 65, rel=2e-3)


@pytest.mark.parametrize(
    ("changes", "limit"),
    [
        ({"d_bolt_flange": "1 in"}, "Flange bolts: largest diameter"),
        ({"n_flange": 10}, "Prequalified plate and bolts"),
        ({"plate_steel": "A572-55"}, "Prequalified plate and bolts"),
        ({"span": "220 in"}, "Prequalified span and members"),
        ({"column": "W24X192"}, "With no slab, a column up to a W14"),
    ],
)
def test_each_limit_of_prequalification_can_fail(changes, limit):
    assert connection(SPECIAL)[limit] <= 1 < connection(SPECIAL, changes)[limit]


def test_a_slab_allows_a_deep_column():
    assert connection(SPECIAL, column="W24X192", slab="yes")["r,dc"] == "n/a"


def test_only_a_ductile_frame_has_unconfirmed_limits():
    assert connection().unconfirmed == []
    assert "unconfirmed" in connection(SPECIAL).verdict


def test_a_special_frame_can_pass():
    stronger = {"column": "W14X233", "doublers": "two", "t_doubler": "19 mm", "continuity": "yes"}
    plates = {"t_stiffener": "1.5 in", "clip": "50 mm", "w_weld_stiffener": "28 mm"}
    found = connection(SPECIAL, stronger, plates)
    assert [check.limit_state for check in found.checks if not check.passes] == []


def test_at_the_top_the_force_is_at_the_plate():
    found = connection(BOLTED, place="top", stub="8 in")
    assert found["xp"] == approx(8 - 3 / 8)
    halved = check_named(found, "Column: flange local bending")
    assert halved.strength == approx(0.5 * 0.9 * 6.25 * 50 * 0.78**2, rel=2e-3)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"joining": "welded"}, "not prequalified"),
        ({"joining": "welded", "system": "PRM-DMO"}, "not prequalified"),
        ({"column_weld": "fillets"}, "complete-penetration"),
        ({"bolt_grade_flange": "A325-X"}, "A490-X"),
        ({"bolt_grade_web": "A307"}, "high strength"),
        ({"edition": "IMCA"}, "NSR-10"),
    ],
)
def test_what_is_not_prequalified_is_refused(changes, cause):
    with pytest.raises(InputError, match=cause):
        connection(SPECIAL, changes)


@pytest.mark.slow
@pytest.mark.parametrize("joining", ["bolted", "welded"])
def test_sizing_mends_a_connection_that_fails(joining):
    changes = {"joining": joining, "t_flange_plate": "8 mm"}
    assert not connection(changes).passes
    design = find_design("flange_plate")
    assert lightest(design, read_data(design, design.example | changes, "en")).outcome.passes


def test_an_extended_web_plate_is_a_cantilever():
    far = connection(setback="100 mm", Le_web="100 mm", Vu="300 kN")
    Mp = 0.9 * 344.74 * 10 * 230**2 / 4
    assert far["Extended web plate: flexure"] == approx(300e3 * 200 / Mp, rel=0.005)
    assert not far.passes
    assert not [c for c in connection().checks if c.limit_state.startswith("Extended")]
