"""F.4 against worked examples, in kip and inches.

They are from the AISI Cold-Formed Steel Design Manual (2017), and from Yu, LaBoube and Chen,
Cold-Formed Steel Design (5th edition), as others quote them. Their E is 0.2 % above F.4's.
"""

import pytest

import nsr_xl

NOMINAL, LRFD = "NSR-10 NOMINAL kip-in", "NSR-10 kip-in"
C9 = "perlin 9x2.5x0.773x0.059 R0.1875 in"
C9_THICK = "perlin 9x2.5x0.773x0.070 R0.1875 in"  # no value taken for it depends on the lip
C10 = "perlin 10x3.5x0.72x0.075 R0.09375 in"
STUD = "perlin 3.625x1.625x0.5x0.0566 R0.0849 in"


def close(expected):
    return pytest.approx(expected, rel=0.01)


def step(symbol, *call):
    return nsr_xl.step(symbol, "value", *call)


@pytest.mark.parametrize(
    ("section", "published"),
    [
        (C9, {"A": 0.881, "Ix": 10.3, "Iy": 0.698, "J": 0.00102, "Cw": 11.9, "ro": 3.90}),
        (STUD, {"A": 0.422, "rx": 1.44, "ry": 0.605, "J": 0.000451, "Cw": 0.457, "xo": 1.28}),
    ],
)
def test_properties(section, published):
    assert {key: nsr_xl.section(section, key, LRFD) for key in published} == close(published)


def test_manual_ii_1a_the_section_and_its_lateral_buckling():
    assert nsr_xl.cf_section_moment(C9, 55, NOMINAL) / 12 == close(8.66)
    assert step("Fe", "flexure", C9, 55, 56.3, 1.67, LRFD) == close(194)
    assert step("McL", "flexure", C9, 55, 56.3, 1.67, LRFD) == "n/a"


def test_manual_ii_1a_shear_and_crippling():
    assert nsr_xl.shear(C9_THICK, 55, LRFD) == close(5.47)
    sections, from_the_end = [C9_THICK, C9_THICK, C9], [0, 300, 300]
    found = nsr_xl.cf_crippling(sections, 55, 5, from_the_end, "one", True, NOMINAL)
    assert found == close([2.56, 4.24, 2.96])


def test_yu_4_5_a_partly_effective_web():
    assert step("Se", "cf_section_moment", C10, 50, LRFD) == close(3.211)
    assert step("bn,w", "cf_section_moment", C10, 50, LRFD) > 0


def test_yu_3_8_distortional_buckling():
    published = {"Af": 0.308, "Ixf": 0.00708, "Iyf": 0.376, "Ixyf": 0.0249, "Lcr": 27.07}
    published |= {"kφfe": 0.429, "kφwe": 0.391, "kφfg": 0.0220, "kφwg": 0.00286, "Fd": 32.98}
    assert {key: step(key, "flexure", C10, 50, 0, 1, LRFD) for key in published} == close(published)


@pytest.mark.parametrize(("kphi", "Fd"), [(None, 46.5), (0.0957, 56.4)])
def test_manual_ii_5_sheeting_against_distortion(kphi, Fd):
    call = ("perlin 8x2x0.625x0.0566 in", 50, 0, 1, LRFD, "x", None, None, kphi)
    assert step("Fd", "cf_flexure", *call) == close(Fd)


def test_manual_iii_3_a_column():
    call = ("compression", STUD, 50, 120, 60, LRFD, 60)
    assert (step("Fe", *call), step("Fn", *call)) == close((18.5, 16.3))
    assert nsr_xl.step("result", "description", *call) == "Flexural-torsional buckling"
