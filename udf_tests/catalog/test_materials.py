"""Steels and electrodes by name, against their specifications' minimum strengths in ksi."""

import pytest

import nsr_xl


@pytest.mark.parametrize(
    ("name", "Fy", "Fu"),
    [
        ("ASTM A-36", 36, 58),
        ("A53 Gr. B", 35, 60),
        ("A500 Grado B redondo", 42, 58),
        ("A500 Grade C rectangular", 50, 62),
        ("A572 G50", 50, 65),
        ("A992 Gr 50", 50, 65),
        ("A588", 50, 70),
        ("F1554 Gr 105", 105, 125),
        ("A992Fy50", 50, 65),
        ("A572Gr50", 50, 65),
        ("A500GrB46", 46, 58),
        ("A500GrB42", 42, 58),
        ("A500 Grade C, Fy 46", 46, 62),
        ("A1011-50", 50, 65),
        ("ASTM A1011 HSLAS Grado 50", 50, 60),
        ("A653SQGr33", 33, 45),
        ("ASTM A653 SS Grade 50 Class 1", 50, 65),
        ("B-284 Gr. 50", 50, 65),
        ("NMX-B-254", 36, 58),
        ("NTC 1985 Grado 50", 50, 65),
        ("A193 B7", 105, 125),
    ],
)
def test_steels(name, Fy, Fu):
    assert (nsr_xl.fy(name, "kip-in"), nsr_xl.fu(name, "kip-in")) == pytest.approx((Fy, Fu))


@pytest.mark.parametrize(
    ("name", "FEXX"),
    [
        ("E6013", 60),
        ("E70XX", 70),
        ("AWS E7018-1", 70),
        ("ER70S-6", 70),
        ("E71T-1C", 70),
        ("E81T1", 80),
        ("E11018", 110),
    ],
)
def test_electrodes(name, FEXX):
    assert nsr_xl.fexx(name, "kip-in") == pytest.approx(FEXX)


@pytest.mark.parametrize(
    ("function", "name"),
    [("fy", "A572"), ("fy", "A500-B"), ("fy", "A992-65"), ("fexx", "E4918"), ("fexx", "E6218")],
)
def test_an_incomplete_or_metric_name_is_not_guessed(function, name):
    with pytest.raises(nsr_xl.InputError) as caught:
        getattr(nsr_xl, function)(name)
    assert caught.value.code == "#N/A"


def test_a_steel_with_no_specified_strength_is_refused():
    with pytest.raises(nsr_xl.InputError, match="chemical composition"):
        nsr_xl.fy("SAE 1020")


def test_the_section_settles_a_tubes_grade():
    tubes, basis = ["HSS6X6X1/4", "HSS6.625X0.250"], "NSR-10 kip-in"
    found = nsr_xl.compression(tubes, ["A500-C", "A500GrC"], 100, 100, basis)
    assert found == pytest.approx(nsr_xl.compression(tubes, [50, 46], 100, 100, basis))
    mixed = nsr_xl.shear(tubes[0], ["A500-B", 40, "A36"], basis)
    assert mixed == pytest.approx(nsr_xl.shear(tubes[0], [46, 40, 36], basis))
    assert nsr_xl.step("Fy", "value", "shear", tubes[1], "A500-B", basis) == pytest.approx(42)
    assert nsr_xl.fy("A500-C", basis, tubes) == pytest.approx([50, 46])
    with pytest.raises(nsr_xl.InputError, match="round or A500-C rect"):
        nsr_xl.shear("W8X10", "A500-C")
