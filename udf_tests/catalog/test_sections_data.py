"""Every row of the catalogue, against itself, its dimensions and its relatives."""

import subprocess
import sys
from collections import Counter
from math import hypot, pi, sqrt

import pytest

from nsr_xl.catalog.sections import (
    ALL_KEYS,
    KEYS,
    PROPERTIES,
    all_sections,
    family_sections,
    find_section,
    section_from_properties,
)

INCH = 25.4


def of_shape(*shapes):
    found = [(s.name, s.properties) for s in all_sections() if s.shape in shapes]
    assert found
    return found


def test_no_row_is_lost():
    assert Counter(s.family for s in all_sections()) == {
        **{"W": 289, "M": 16, "S": 28, "HP": 22, "C": 32, "MC": 40, "WT": 289, "MT": 14},
        **{"ST": 28, "L": 137, "2L": 639, "HSS": 525 + 189, "Pipe": 51},
        **{"IPE": 18, "HEA": 24, "HEB": 24, "HEM": 24, "UPN": 18},
    }


def test_sections_of_a_shape_have_the_same_described_properties():
    assert {key for keys in ALL_KEYS.values() for key in keys} == set(PROPERTIES)
    for section in all_sections():
        assert tuple(section.properties) == KEYS[section.shape]
        assert all(value >= 0 for value in section.properties.values()), section
        assert not section.welded
        assert section.doubly_symmetric == (section.shape in ("I", "box", "tube"))


def test_a_section_cannot_be_changed():
    section = find_section("W8X10")
    with pytest.raises(TypeError):
        section.properties["A"] = 1
    with pytest.raises(AttributeError):
        section.name = "W8X13"
    assert len({section, find_section("w 8 x 10"), find_section("W8X13")}) == 2


def test_every_row_agrees_with_its_dimensions_as_a_users_section_must():
    for section in all_sections():
        own = section_from_properties(section.shape, section.properties)
        assert own.properties == section.properties
        assert not own.welded, section


def test_every_row_agrees_with_itself():
    for section in all_sections():
        p = section.properties
        assert p["rx"] == pytest.approx(sqrt(p["Ix"] / p["A"]), rel=0.015), section
        assert p["ry"] == pytest.approx(sqrt(p["Iy"] / p["A"]), rel=0.015), section
        assert p["Sx"] == pytest.approx(p["Ix"] / max(p["y"], p["d"] - p["y"]), rel=0.025), section
        assert 1.05 < p["Zx"] / p["Sx"] < 2.4, section
        assert 1.05 < p["Zy"] / p["Sy"] < 2.4, section
        assert p["ro"] == pytest.approx(hypot(p["xo"], p["yo"], p["rx"], p["ry"]), rel=0.012), (
            section
        )
        assert p["H"] == pytest.approx(1 - (hypot(p["xo"], p["yo"]) / p["ro"]) ** 2, abs=0.012), (
            section
        )


def test_weight_is_that_of_the_area_but_for_three_known_rows():
    odd = set()
    for section in all_sections():
        p = section.properties
        nominal = p["t_nom"] / p["t"] if "t_nom" in p else 1
        if p["weight"] != pytest.approx(7850e-6 * p["A"] * nominal, rel=0.035):
            odd.add(section.name)
    assert odd == {"M4X4.08", "M3X2.9", "C3X3.5"}


def test_parallel_flanged_shapes_are_their_plates_and_fillets():
    for family in ("W", "IPE", "HE"):
        for section in family_sections(family):
            p = section.properties
            web, r = p["d"] - 2 * p["tf"], p["k"] - p["tf"]
            area = 2 * p["bf"] * p["tf"] + web * p["tw"] + (4 - pi) * r**2
            assert p["A"] == pytest.approx(area, rel=0.02), section
            assert p["h"] == pytest.approx(p["d"] - 2 * p["k"], rel=0.02), section
            assert p["Cw"] == pytest.approx(p["Iy"] * p["ho"] ** 2 / 4, rel=0.02), section
            assert p["Sy"] == pytest.approx(2 * p["Iy"] / p["bf"], rel=0.015), section


def test_a_channels_centroid_gives_its_weak_modulus():
    for name, p in of_shape("channel"):
        assert p["Sy"] == pytest.approx(p["Iy"] / (p["bf"] - p["x"]), rel=0.015), name


def test_an_angles_principal_axes_keep_its_invariants():
    for name, p in of_shape("angle"):
        assert p["d"] >= p["b"], name
        assert p["Ix"] >= p["Iy"], name
        assert p["Iw"] + p["Iz"] == pytest.approx(p["Ix"] + p["Iy"], rel=0.01), name
        assert hypot(p["wo"], p["zo"]) == pytest.approx(hypot(p["xo"], p["yo"])), name
        assert (p["zo"] == 0) == (p["beta_w"] == 0) == (p["d"] == p["b"]), name


def test_a_double_angle_is_two_angles():
    for name, p in of_shape("double-angle"):
        arm = p["x_single"] + p["gap"] / 2
        assert p["ry"] == pytest.approx(hypot(p["ry_single"], arm), rel=0.01), name
        assert (p["d"] > p["b"]) == name.endswith("LLBB")


def test_a_tee_is_half_of_its_parent():
    for tee in family_sections("WT"):
        depth, weight = (2 * float(size) for size in tee.name[2:].split("X"))
        parent = find_section(f"W{depth:g}X{weight:g}")
        for key in ("A", "d", "Iy", "Zy"):
            assert 2 * tee.properties[key] == pytest.approx(parent.properties[key], rel=0.02), tee


def test_hollow_sections_use_the_design_wall():
    for name, p in of_shape("box", "tube"):
        assert p["t"] == pytest.approx(0.93 * p["t_nom"], rel=0.01), name
    for name, p in of_shape("box"):
        flats = p["B"] - 3 * p["t"], p["d"] - 3 * p["t"]
        assert (p["b"], p["h"]) == pytest.approx(flats, rel=0.012), name
    for name, p in of_shape("tube"):
        assert 0.965 < p["A"] / (pi * (p["D"] - p["t"]) * p["t"]) < 1.02, name


@pytest.mark.parametrize(
    ("name", "inches"),
    [
        ("W44X408", {"A": 120, "Ix": 38700, "Zy": 297, "J": 134, "Cw": 691000, "k": 2.96}),
        ("C15X50", {"x": 0.799, "eo": 0.583, "xo": 0.799 + 0.583, "H": 0.937}),
        ("L8X6X1", {"d": 8, "b": 6, "Ix": 80.9, "y": 2.65, "rz": 1.28, "yo": 2.65 - 0.5}),
        ("2L8X6X1X3/8SLBB", {"d": 6, "gap": 0.375, "J": 2 * 4.34, "ry_single": 2.49}),
        ("WT22X204", {"y": 5.71, "Sx_bot": 160, "Sx_top": 2670 / 5.71, "yo": 5.71 - 2.17 / 2}),
        ("HSS34X10X1", {"d": 34, "B": 10, "t": 0.93, "t_nom": 1, "b": 7.21, "C": 555}),
    ],
)
def test_figures_of_the_aisc_shapes_database(name, inches):
    p = find_section(name).properties
    assert {key: p[key] / INCH ** PROPERTIES[key].power for key in inches} == pytest.approx(inches)


@pytest.mark.parametrize(
    ("name", "cm"),
    [
        ("UPN 160", (24.0, 925, 85.3, 138, 35.2, 7.39, 3260, 1.84, 3.56)),
        ("UPN 200", (32.2, 1910, 148, 228, 51.8, 11.9, 9070, 2.01, 3.94)),
        ("UPN 220", (37.4, 2690, 197, 292, 64.1, 16.0, 14600, 2.14, 4.20)),
    ],
)
def test_channels_against_arcelors_table(name, cm):
    p = find_section(name).properties
    keys = ("A", "Ix", "Iy", "Zx", "Zy", "J", "Cw", "x", "xo")
    ours = [p[key] / 10 ** PROPERTIES[key].power for key in keys]
    assert ours[:5] == pytest.approx(cm[:5], rel=0.01)
    # The table's torsional figures come from thin-walled formulas.
    assert ours[5:] == pytest.approx(cm[5:], rel=0.025)


def test_ipe_300_by_hand():
    p = find_section("IPE 300").properties
    # Flanges 150 x 10.7, web 278.6 x 7.1, and four fillets of 48.29 mm² at 139.3 − 3.35 mm.
    assert p["A"] == pytest.approx(3210 + 1978.06 + 4 * 48.29, rel=1e-4)
    plates = (150 * 300**3 - 142.9 * 278.6**3) / 12
    assert p["Ix"] == pytest.approx(plates + 4 * 48.29 * 135.95**2, rel=1e-4)
    assert p["Zx"] == pytest.approx(
        1605 * 289.3 + 7.1 * 278.6**2 / 4 + 4 * 48.29 * 135.95, rel=1e-4
    )
    assert p["Cw"] == pytest.approx(10.7 * 150**3 * 289.3**2 / 24, rel=1e-4)
    # The circle in the junction is (18.55² + 25.7² − 15²) / 40.7 = 19.155 mm across.
    junctions = 2 * 7.1 / 10.7 * (0.145 + 1.5 / 10.7) * 19.155**4
    assert p["J"] == pytest.approx(
        2 / 3 * 143.26 * 10.7**3 + 278.6 * 7.1**3 / 3 + junctions, rel=1e-3
    )
    assert p["h"] == pytest.approx(300 - 2 * (10.7 + 15))


def test_a_lookup_reads_one_file_and_loads_nothing_heavy():
    code = (
        "import sys\n"
        "from nsr_xl.catalog.sections import find_section, tables\n"
        "before = tables.rows.cache_info().currsize\n"
        "find_section('W8X10')\n"
        "heavy = {'numpy', 'pandas', 'sqlite3'} & set(sys.modules)\n"
        "print(before, tables.rows.cache_info().currsize, sorted(heavy))"
    )
    run = subprocess.run([sys.executable, "-c", code], capture_output=True, encoding="utf-8")
    assert run.stdout.strip() == "0 1 []", run.stderr
