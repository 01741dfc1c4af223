"""Steels, ductility, bracing and columns, against the text of NSR-10 F.3 and hand arithmetic."""

import pytest

import nsr_xl as n

approx = pytest.approx
SI = "NSR-10 N-mm"
FY, ROOT = 320, 25  # √(200000/320)
GIRDER = "I 640x200x10x20 mm"  # flange 5, web 60, A 14000, Zx 3380000
PY = 0.9 * FY * 14000
RY = ((2 * 20 * 200**3 + 600 * 10**3) / 12 / 14000) ** 0.5


def slenderness(section, width, thickness):
    return n.section(section, width, SI) / n.section(section, thickness, SI)


@pytest.mark.parametrize(
    ("section", "steel", "Ry", "Rt"),
    [
        ("W18X50", "A36", 1.5, 1.2),
        ("W18X50", "ASTM A572 Gr. 50", 1.1, 1.1),
        ("W18X50", "A529-50", 1.2, 1.2),
        ("W18X50", "A529-55", 1.1, 1.2),
        ("W18X50", "A1043-50", 1.2, 1.1),
        ("L4X4X1/2", "NTC 1920", 1.5, 1.2),
        (GIRDER, "A36", 1.3, 1.2),
        (GIRDER, "A572-42", 1.3, 1.0),
        (GIRDER, "A572-50", 1.1, 1.2),
        ("PTE 100x100x4", "A500-C", 1.4, 1.3),
        ("HSS6.625X0.500", "A53-B", 1.6, 1.2),
    ],
)
def test_expected_strengths_go_by_product(section, steel, Ry, Rt):
    assert (n.ry(section, steel, SI), n.rt(section, steel, SI)) == (Ry, Rt)


def test_plates_and_steels_outside_the_table():
    assert (n.ry_plate("A36", SI), n.rt_plate("A588", SI)) == (1.3, 1.2)
    for section, steel in (("IPE 300", "S355"), ("PTE 100x100x4", "A572-50"), (GIRDER, "A992")):
        with pytest.raises(n.InputError, match=r"F\.3\.1\.4-1"):
            n.ry(section, steel, SI)


@pytest.mark.parametrize(
    ("level", "role", "Ca", "system", "limit"),
    [
        ("high", "column", 0.1, "none", 2.45 * 0.907),
        ("high", "beam", 0.1, "none", 2.45 * 0.907),
        ("high", "beam", 0.1, "PRM-DES", 2.45),
        ("high", "column", 0.1, "PRM-DES", 2.45 * 0.907),
        ("high", "beam", 0.13, "PRM-DES", 0.77 * 2.8),
        ("high", "column", 1.0, "none", 1.49),
        ("moderate", "column", 0.1, "none", 3.76 * 0.725),
        ("moderate", "beam", 0.1, "PRM-DMO", 3.76),
        ("moderate", "column", 0.33, "none", 1.12 * 2),
        ("moderate", "column", 1.1, "none", 1.49),
        ("moderate", "brace", 0, "none", 1.49),
        ("high", "brace", 0, "none", 1.49),
    ],
)
def test_webs(level, role, Ca, system, limit):
    ratio = n.ductility(GIRDER, FY, level, role, Ca * PY, SI, system)
    assert ratio == approx(60 / (limit * ROOT))


@pytest.mark.parametrize(
    ("section", "level", "role", "keys", "limit"),
    [
        ("L4X4X1/4", "high", "brace", "d t", 0.30 * ROOT),
        ("2L4X4X1/4", "moderate", "brace", "d t", 0.38 * ROOT),
        ("WT9X25", "high", "brace", "d tw", 0.30 * ROOT),
        ("WT9X25", "moderate", "brace", "d tw", 0.38 * ROOT),
        ("MC6X18", "high", "beam", "bf tf", 0.30 * ROOT),
        ("HSS8X4X1/4", "high", "column", "h t", 0.55 * ROOT),
        ("HSS8X4X1/4", "moderate", "brace", "h t", 0.64 * ROOT),
        ("HSS8X4X1/4", "moderate", "beam", "h t", 1.12 * ROOT),
        ("HSS6.625X0.250", "high", "column", "D t", 0.038 * 625),
        ("HSS6.625X0.250", "moderate", "brace", "D t", 0.044 * 625),
        ("HSS6.625X0.250", "moderate", "column", "D t", 0.07 * 625),
    ],
)
def test_other_elements(section, level, role, keys, limit):
    expected = slenderness(section, *keys.split()) / limit
    assert n.ductility(section, FY, level, role, 0, SI) == approx(expected)


def test_flanges_and_notes_a_and_b():
    assert n.ductility("I 300x300x12x15 mm", FY, "high", "beam", 0, SI) == approx(10 / 7.5)
    assert n.ductility("I 300x300x12x15 mm", FY, "moderate", "beam", 0, SI) == approx(10 / 9.5)
    stem = n.ductility("WT9X25", FY, "high", "brace", 0, SI, stem_relieved=True)
    assert stem == approx(slenderness("WT9X25", "d", "tw") / 9.5)
    box = ("welded box 400x400x20 mm", FY, "high", "column", 0, SI)
    assert n.ductility(*box) == approx(18 / 13.75)
    assert n.ductility(*box, "PRM-DES") == approx(18 / 15)


def test_beam_bracing():
    assert n.seismic_lb(GIRDER, FY, "high", SI) == approx(0.086 * RY * 625)
    assert n.seismic_lb(GIRDER, FY, "moderate", SI) == approx(0.17 * RY * 625)
    Mu = 1.1 * FY * 3380000
    for brace, strength, stiffness in (
        ("hinge", 0.06, 10),
        ("nodal", 0.02, 10),
        ("relative", 0.008, 4),
    ):
        assert n.seismic_bracing_force(GIRDER, FY, 1.1, brace, SI) == approx(strength * Mu / 620)
        beta = n.seismic_bracing_stiffness(GIRDER, FY, 1.1, brace, 2000, SI)
        assert beta == approx(stiffness * Mu / (0.75 * 2000 * 620))
    assert n.seismic_bracing_moment(GIRDER, FY, 1.1, SI) == approx(0.06 * Mu)


def member(system, role, section=GIRDER, Fy=FY, Pu=0, Lb=1000, KL=3000):
    return n.seismic_member(system, role, section, Fy, Pu, Lb, KL, KL, SI)


def test_what_each_system_asks():
    for system, role in (
        ("none", "beam"),
        ("OMF", "beam"),
        ("PAC-DMI", "column"),
        ("PAE", "column"),
    ):
        assert member(system, role) == "n/a"
    assert member("SMF", "beam") == approx(60 / 61.25)
    assert member("PRM-DES", "beam", Lb=4000) == approx(4000 / (0.086 * RY * 625))
    assert member("PRM-DMO", "beam", Lb=4000) == approx(4000 / (0.17 * RY * 625))
    assert member("PRM-DMO", "column", Pu=0.33 * PY) == approx(60 / 56)
    assert member("PAC-DES", "column", Pu=0.13 * PY) == approx(60 / 53.9)
    assert member("PAC-DES", "plain-beam", Lb=9000) == approx(60 / 94)
    assert member("PAC-DES", "V-beam", Lb=9000) == approx(9000 / (0.17 * RY * 625))
    assert member("PAE", "brace") == approx(60 / 37.25)
    assert member("PAE", "link") == approx(60 / 61.25)
    rod = "round bar 40 mm"  # r = 10
    assert member("PAC-DES", "brace", rod) == approx(300 / 200)
    assert member("PAC-DMI", "V-brace", rod) == approx(300 / 100)
    assert member("PAC-DMI", "diagonal", rod) == "n/a"


def test_a_role_that_is_not_stated_cannot_decide():
    assert member("PAC-DES", "beam") == approx(60 / 94)
    assert member("PAC-DMI", "brace") == approx(60 / 37.25)  # it fails either way
    for case, stricter in (
        (("PAC-DES", "beam", GIRDER, FY, 0, 9000), "V-beam"),
        (("PAC-DMI", "brace", "round bar 40 mm"), "V-brace"),
        (("PAE", "beam", "I 300x270x12x15 mm"), "link"),
    ):
        with pytest.raises(n.InputError, match=f"not as {stricter}"):
            member(*case)


@pytest.mark.parametrize(
    ("system", "role", "most"),
    [
        ("PRM-DMI", "beam", 380),
        ("PRM-DMO", "column", 345),
        ("PRM-DES", "beam", 345),
        ("PRM-DES", "column", 450),
        ("PAC-DMI", "diagonal", 380),
        ("PAC-DMI", "column", 450),
        ("PAC-DES", "brace", 345),
        ("PAE", "link", 345),
        ("PAE", "beam", 345),
    ],
)
def test_the_greatest_yield_stress(system, role, most):
    member(system, role, "W14X176", most)
    with pytest.raises(n.InputError, match=f"{most} MPa"):
        member(system, role, "W14X176", most + 1)


@pytest.mark.parametrize(
    ("case", "cause"),
    [
        (("BRBF", "brace"), "buckling-restrained"),
        (("MCA-DES", "column"), "plate walls"),
        (("PRMC-DES", "beam"), "composite"),
        (("PRM-DES", "brace"), "no member"),
        (("PRM-DES", "beam", GIRDER, FY, 0, 0), "both flanges"),
        (("PAC-DES", "brace", GIRDER, FY, 0, 0, 0), "effective lengths"),
        (("PAE", "link", "HSS8X8X1/2"), "hollow"),
    ],
)
def test_refusals(case, cause):
    with pytest.raises(n.InputError, match=cause):
        member(*case)


def test_columns_and_splices():
    assert n.seismic_column(3e5, 1e5, 4e5, 5e5, SI) == approx(0.75)
    assert n.seismic_column(1e5, 6e5, 4e5, 5e5, SI) == approx(1.2)
    assert n.seismic_column_tension(GIRDER, FY, SI) == approx(PY)
    for system, V in (("none", 1e5), ("PRM-DMI", 1e5), ("PRM-DMO", 2.5e5), ("PAE", 2.5e5)):
        assert n.column_splice_shear(system, 4e8, 6e8, 4000, 0, SI) == approx(V)
        assert n.column_splice_shear(system, 4e8, 6e8, 4000, 3e5, SI) == approx(3e5)
    Mp = FY * 3380000
    for system, M in (("PRM-DMI", 1e8), ("PRM-DES", 1.1 * Mp), ("PAC-DES", 0.45 * Mp)):
        assert n.column_splice_moment(system, GIRDER, FY, 1.1, -1e8, SI) == approx(M)
    flange = ("PRM-DMI", GIRDER, FY, 1.1)
    assert n.column_splice_flange(*flange, 1e5, True, SI) == approx(0.55 * FY * 4000)
    assert n.column_splice_flange(*flange, 8e5, True, SI) == approx(16e5)
    assert n.column_splice_flange(*flange, 8e5, False, SI) == approx(8e5)
    assert n.column_splice_flange(*flange, 0, False, SI) == "n/a"
    with pytest.raises(n.InputError, match="complete-penetration"):
        n.column_splice_flange("PRM-DES", *flange[1:], 1e5, True, SI)
    assert [n.column_splice_distance(Hc, SI) for Hc in (3000, 2000)] == [1200, 1000]
    assert n.column_splice_distance(3000, SI, 400) == 400


def test_column_bases():
    assert n.column_base_axial(1e5, 3e5, 2e5, SI) == 3e5
    assert n.column_base_shear(4e8, 4000, 5e4, 2e5, SI) == approx(3e5)
    assert n.column_base_shear(4e8, 4000, 15e4, 0, SI) == approx(15e4)
    assert n.column_base_moment(GIRDER, FY, 1.1, 5e8, SI, braces=1e8) == approx(6e8)
    assert n.column_base_moment(GIRDER, FY, 1.1, 5e9, SI) == approx(1.21 * FY * 3380000)
