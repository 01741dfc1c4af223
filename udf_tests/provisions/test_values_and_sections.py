"""Typed values as numbers, and sections as arguments."""

import pytest

import nsr_xl
from nsr_xl import InputError
from nsr_xl.public import call_cells
from nsr_xl.quantities.errors import CellError

BAR = [["shape", "flat-bar"], ["d", "10 cm"], ["t", 20]]


@pytest.mark.parametrize(
    ("function", "given", "basis", "expected"),
    [
        ("length", "3/16 in", "kgf-cm", 0.47625),
        ("area", "1 in2", "N-mm", 645.16),
        ("force", "-6.5 ton", "kN-mm", -6.5 * 9.80665),
        ("moment", "12 t·m", "kN-mm", 12 * 9.80665),
        ("stress", "210 kg/cm2", "N-mm", 21 * 0.980665),
        ("line_load", "2.5 t/m", "kgf-cm", 25),
        ("inertia", "8356 cm4", "N-mm", 8356e4),
        ("fy", "A992", "kip-in", 50),
        ("fu", "A36", "kip-in", 58),
        ("fexx", "E7018", "kip-in", 70),
        ("bolt_diameter", "M20", "tf-cm", 2),
    ],
)
def test_typed_values(function, given, basis, expected):
    assert getattr(nsr_xl, function)(given, basis) == pytest.approx(expected)


def test_each_edition_has_its_modulus_and_each_system_its_units():
    assert nsr_xl.steel_modulus("NSR-10") == 200_000
    assert nsr_xl.steel_modulus("IMCA kgf-cm") == pytest.approx(2_039_000)
    assert [nsr_xl.unit("momento", units) for units in ("kN-mm", "tf-cm")] == ["kN·m", "tf·m"]


@pytest.mark.parametrize(
    ("section", "name", "basis", "expected"),
    [
        ("W8X10", "Zx", "kip-in", 8.87),  # AISC Manual Table 1-1
        ("IR 203 x 15", "TW", "kgf-cm", 0.17 * 2.54),
        ("W8X10", "peso", "kip-in", 10 * 0.45359237 / 0.3048),
        ("I 600x250x8x16 mm", "A", "N-mm", 2 * 250 * 16 + 568 * 8),
    ],
)
def test_properties(section, name, basis, expected):
    assert nsr_xl.section(section, name, basis) == pytest.approx(expected)


def test_a_range_of_properties_is_one_section():
    keys = ("A", "d", "bf", "tf", "tw", "k", "Ix", "Iy", "Sx", "Sy", "Zx", "Zy", "J", "Cw")
    own = [
        ["forma", "I"],
        [None, None],
        *([k, nsr_xl.section("W14X132", k, "kip-in")] for k in keys),
    ]
    strength = call_cells("NSR_COMPRESSION", [own, 50, 360, 360, "NSR-10 kip-in"])
    assert strength == pytest.approx(892, rel=0.005)  # AISC Design Example E.1C


@pytest.mark.parametrize(
    ("section", "name", "code", "words"),
    [
        ("W8X10", "Zz", "#N/A", "not a property"),
        ("HSS8X4X1/4", "bf", "#NUM!", "rectangular hollow"),
        ("W8X11", "A", "#N/A", "W8X10"),
        ([*BAR, ["t", 25]], "A", "#VALUE!", "twice"),
        ([*BAR[:2], ["t", "20 kN"]], "A", "#VALUE!", "t: "),
        ([*BAR[:2], ["t", CellError("#REF!")]], "A", "#REF!", "t: "),
    ],
)
def test_refusals(section, name, code, words):
    with pytest.raises(InputError, match=words) as caught:
        nsr_xl.section(section, name)
    assert caught.value.code == code
