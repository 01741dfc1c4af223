"""The simple connections, against AISC's examples and hand arithmetic in kip and in."""

import csv
from functools import cache
from math import hypot, pi, sqrt
from pathlib import Path

import pytest

import nsr_xl
from udf_tests.support.shear_joints import EXAMPLES, check, figure, worked

WORKED = Path(__file__).parents[2] / "docs" / "worked"
ROWS = [
    row
    for name in EXAMPLES
    for row in csv.DictReader(
        (WORKED / f"{name}.tsv").read_text("utf-8").splitlines(), delimiter="\t"
    )
]
COPE = "Coped section: flexure and buckling"
ACROSS = "Support: bending of the web or wall"
TUBE = {"support": "HSS8X8X3/8", "support_face": "tube, side B", "steel_support": "A500-C"}
TAB, ANGLES, PLATE = EXAMPLES
as_published = cache(worked)


def close(value):
    return pytest.approx(value, rel=2e-3)


def failures(joint):
    return [each.limit_state for each in joint.checks if not each.passes]


def opening(name, **changes):
    return nsr_xl.design(name, nsr_xl.example_inputs(name) | changes)


@pytest.mark.parametrize("row", ROWS, ids=lambda row: "-".join([*row.values()][:3]))
def test_each_published_comparison(row):
    joint = as_published(row["design"], row["source and example"].split()[-1])
    found = figure(joint, row["limit state"])
    assert found == pytest.approx(float(row["nsr-xl"]), rel=1e-3)
    if row["reason"].startswith("Rounding"):
        assert found == pytest.approx(float(row["published"]), rel=0.01)


def test_the_extended_plate_fails_in_the_columns_web_as_published():
    assert failures(as_published(TAB, "II.A-19B")) == [ACROSS]
    assert worked(TAB, "II.A-19B", support="W14X120").passes


@pytest.mark.parametrize("name", EXAMPLES)
@pytest.mark.parametrize(
    ("edition", "method"), [("NSR-98", "LRFD"), ("NSR-10", "LRFD"), ("IMCA", "ASD")]
)
@pytest.mark.parametrize("Nu", ["10 kN", "0 kN", "-10 kN"])
@pytest.mark.parametrize(
    "where",
    [
        {"copes": "both", "support": "IPE 360", "y_top": "75 mm"},
        {"copes": "none", "support": "W14X90", "support_face": "column flange"},
        {"copes": "none", "support": "W14X90", "support_face": "column web"},
        {"copes": "none", **TUBE, "support": "HSS10X10X1/2"},
    ],
    ids=["girder", "flange", "web", "tube"],
)
def test_a_light_joint_passes_on_every_support(name, edition, method, Nu, where):
    joint = opening(name, edition=edition, method=method, Vu="50 kN", Nu=Nu, **where)
    assert failures(joint) == []
    assert bool(joint.unconfirmed) == ("steel_support" in where and Nu != "0 kN")


def test_a_beam_on_the_other_side_loads_the_same_web():
    welded = worked(TAB, "II.A-19B", V_other=40, L_other=10)
    assert check(welded, "Support: base metal").demand == close(hypot(75, 60) + 40 * 15 / 10)
    bolted = worked(PLATE, "II.A-11A", V_other=150, n_other=3)
    bearing = check(bolted, "Support: bearing and tear-out")
    assert (bearing.demand, bearing.strength) == (210, close(6 * 0.75 * 2.4 * 0.75 * 0.4 * 65))
    assert not worked(PLATE, "II.A-11A", V_other=150, n_other=2).passes


def test_a_thin_column_flange_is_pried_too():
    joint = worked(PLATE, "II.A-11B", support="W8X24", gauge=4)
    b, p = (4 - 0.245) / 2 - 0.875 / 2, 2.9
    mechanism = 0.9 * 65 * p * 0.4**2 * (2 - 0.9375 / p) / (4 * b)
    assert check(joint, "Support: tension with prying").strength == close(10 * mechanism)


def test_a_tubes_wall_is_punched_and_bent():
    t, B = 0.349, 8
    joint = worked(TAB, "II.A-17B", **TUBE, wall_stress=0.6)
    assert joint["tp,max"] == close(62 / 50 * t)
    lines = 2 * 14.5 / B + 4 * sqrt(1 - 0.5 / B) * 0.8
    assert check(joint, ACROSS).strength == close(50 * t**2 / (1 - 0.5 / B) * lines)
    assert failures(joint) == [ACROSS, "Rotation: plate does not punch the tube"]
    bolted = worked(PLATE, "II.A-11B", **TUBE)
    assert check(bolted, "Support: bolts pull through").strength == close(
        10 * 0.45 * 62 * pi * 0.875 * t
    )


def test_compression_buckles_the_extended_plate():
    joint = worked(TAB, "II.A-19B", Nu=-60)
    assert check(joint, "Plate: compression").strength == pytest.approx(410, rel=0.005)


def test_an_axial_force_off_the_coped_sections_centroid_bends_it():
    joint = worked(ANGLES, "II.A-7", Nu=10)
    assert check(joint, COPE).demand == close(30 * 10 + 10 * (10.5 - 8.5) / 2)


def test_bolts_that_fail_in_shear_give_a_failure_not_an_error():
    assert not worked(PLATE, "II.A-11B", Vu=400).passes


def test_more_than_five_bolts_take_the_whole_eccentricity():
    assert as_published(TAB, "II.A-17A")["e"] == close(1.5)
    assert worked(TAB, "II.A-17A", n_bolts=6, beam="W24X55")["e"] == close(3)
    assert worked(ANGLES, "II.A-4", a_bolts=3.5, leg_web=5)["e"] == close(3.5)


@pytest.mark.parametrize(
    ("changes", "failing"),
    [
        ({"copes": "none"}, "Beam's end clears the top flange"),
        ({"support": "IPE 360"}, "Beam's end clears the bottom flange"),
        ({"cope_length": "60 mm"}, "Copes reach past the flanges"),
        ({"n_bolts": 4}, "Connector clears the foot of the web"),
        ({"support": "W6X25", "support_face": "column web"}, "Beam fits between the flanges"),
    ],
)
@pytest.mark.parametrize("name", EXAMPLES)
def test_what_does_not_fit_fails(name, changes, failing):
    assert failing in failures(opening(name, **changes))


def test_a_dropped_or_set_back_beam_needs_no_cope():
    assert opening(TAB, copes="none", drop="40 mm").passes
    far = {"configuration": "extended", "setback": "105 mm", "a_weld": "150 mm", "Vu": "60 kN"}
    assert opening(TAB, copes="none", **far).passes


@pytest.mark.parametrize(
    ("name", "changes", "cause"),
    [
        (TAB, {"a_weld": "120 mm"}, "extended"),
        (TAB, {"n_lines": 2}, "one line"),
        (TAB, {"n_bolts": 6}, "within the beam's depth"),
        (TAB, {"support_face": "tube, side B"}, "face that was chosen"),
        (TAB, {**TUBE, "support": "HSS12X12X1/4"}, "B/t"),
        (ANGLES, {"to_support": "welded"}, "bolted to the support"),
        (PLATE, {"cope_length": "800 mm"}, "twice the beam's depth"),
    ],
)
def test_what_is_outside_the_method_is_refused(name, changes, cause):
    with pytest.raises(nsr_xl.InputError, match=cause):
        opening(name, **changes)


def test_the_shear_tabs_cope_is_asked_for_only_where_it_decides():
    def tab(**changes):
        return opening("shear_tab", girder="W14X90", **changes)

    assert check(tab(Vu="2000 kgf"), COPE).passes
    assert not check(tab(Vu="9000 kgf"), COPE).passes
    with pytest.raises(nsr_xl.InputError, match="length of the cope"):
        tab(Vu="6000 kgf")
    assert check(tab(Vu="6000 kgf", cope_length="170 mm"), COPE).passes
    assert not check(tab(Vu="6000 kgf", cope_length="300 mm"), COPE).passes
    assert "Cope reaches past the flange" in failures(tab(cope_length="100 mm"))


@pytest.mark.parametrize(("a", "flags"), [(2.25, 0), (2.3, 1), (3, 1), (3.1, 0)])
def test_no_eccentricity_is_unconfirmed_beyond_the_published_examples(a, flags):
    assert len(worked(ANGLES, "II.A-4", a_bolts=a, leg_web=5).unconfirmed) == flags


@pytest.mark.parametrize(
    ("name", "fits", "too_deep"),
    [
        (TAB, {"L_other": "420 mm"}, {"L_other": "430 mm"}),  # IPE 500 has 426 mm of flat web
        (PLATE, {"n_other": 6}, {"n_other": 7}),
    ],
)
def test_the_other_beam_is_not_spread_over_more_web_than_the_girder_has(name, fits, too_deep):
    assert opening(name, V_other="100 kN", **fits).passes
    found = opening(name, V_other="100 kN", **too_deep)
    assert failures(found) == ["Other beam's connector fits the web"]


def test_long_legs_bend_on_their_way_to_a_beam_that_stands_off():
    far = {"leg_web": "200 mm", "setback": "130 mm", "copes": "none", "units": "N-mm"}
    light = {"to_web": "welded", "n_bolts": 2, "t_angle": "7 mm", "Nu": "0 kN"}
    joint = opening(ANGLES, Vu="120 kN", **far, **light)
    Fy, bent = 36 * 6.894757, check(joint, "One angle: flexure")
    assert bent.demand == close(60e3 * 136)
    assert bent.strength == close(0.9 * Fy * 7 * 140**2 / 4)
    both = hypot(bent.ratio, 120e3 / (0.6 * Fy * 14 * 140))
    assert (joint.passes, joint.ratio) == (False, close(both))
