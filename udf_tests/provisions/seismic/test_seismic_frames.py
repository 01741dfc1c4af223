"""Moment frames, braces and links, against the text of NSR-10 F.3 and hand arithmetic."""

from math import pi, sqrt

import pytest

import nsr_xl as n

approx = pytest.approx
SI = "NSR-10 N-mm"
FY = 320
GIRDER = "I 640x200x10x20 mm"  # A 14000, Zx 3380000, Alw 6000
PY, VP, MP = FY * 14000, 0.6 * FY * 6000, FY * 3380000
BAR, AG = "round bar 100 mm", pi * 2500  # r = 25


def test_hinges_and_the_moment_ratio():
    assert n.hinge_moment(3380000, FY, 1.1, SI) == approx(1.21 * MP)
    for system in ("PRM-DMI", "PRM-DMO", "PRM-DES"):
        assert n.hinge_shear(system, 8e8, 8000, 5e4, SI) == approx(25e4)
    with pytest.raises(n.InputError, match="PRM-DMI, PRM-DMO, PRM-DES"):
        n.hinge_shear("PAE", 8e8, 8000, 5e4, SI)
    assert n.joint_column_moment(GIRDER, FY, PY / 4, SI) == approx(0.75 * MP)
    assert n.strong_column(1e9, 8e8, SI) == approx(0.8)
    assert n.exempt_column_load(GIRDER, FY, SI) == approx(0.3 * PY)
    assert n.partial_restraint_moment(GIRDER, FY, SI) == approx(MP / 2)
    assert n.joint_bracing_force(GIRDER, FY, SI) == approx(0.02 * FY * 4000)
    assert n.unbraced_joint_length(GIRDER, SI) == approx(60 * n.section(GIRDER, "ry", SI))


def test_panel_zones():
    web = 0.6 * FY * 400 * 20
    assert n.seismic_panel_zone("PRM-DES", 400, 20, FY, 0.2, SI) == approx(web)
    assert n.seismic_panel_zone("PRM-DMO", 400, 20, FY, 0.2, SI) == approx(0.9 * web)
    assert n.seismic_panel_zone("PRM-DES", 400, 20, FY, 0.6, SI) == approx(0.8 * web)
    framed = n.seismic_panel_zone("PRM-DES", 400, 20, FY, 0.2, SI, 400, 40, 600)
    assert framed == approx(1.4 * web)
    assert n.panel_min_thickness(580, 320, SI) == approx(10)


def test_continuity_plates():
    assert n.continuity_flange(200, 25, 250, 1.5, 300, 1.25, SI) == approx(0.4 * sqrt(9000))
    assert n.continuity_flange(200, 25, 250, 1.5, 300, 1.0, SI) == approx(0.4 * sqrt(11250))
    assert n.continuity_flange(300, 10, FY, 1.1, FY, 1.1, SI) == approx(50)
    boxed = n.continuity_flange(200, 25, FY, 1.1, FY, 1.1, SI, 400)
    assert boxed == approx(0.4 * sqrt(0.5625 * 9000))
    assert n.continuity_flange(300, 10, FY, 1.1, FY, 1.1, SI, 300) == approx(25)
    assert [n.continuity_thickness(20, two, SI) for two in (False, True)] == [10, 20]
    for case, force in (
        ((1000, 9000, FY, 9e6, 9e6), 288e3),
        ((9000, 1000, FY, 9e6, 9e6), 192e3),
        ((9000, 9000, FY, 1e5, 9e6), 1e5),
        ((9000, 9000, FY, 9e6, 2e5), 2e5),
    ):
        assert n.continuity_weld_force(*case, SI) == approx(force)


def critical(Fy, L):
    Fe = pi**2 * 200000 / (L / 25) ** 2
    return 0.658 ** (Fy / Fe) * Fy if Fy / Fe <= 2.25 else 0.877 * Fe


@pytest.mark.parametrize("L", [300, 2000, 4000])
def test_expected_strengths_of_a_brace(L):
    brace, Te = (BAR, 250, 1.5), 375 * AG
    Ce = min(Te, 1.14 * critical(375, L) * AG)
    assert n.brace_expected_tension(*brace, SI) == approx(Te)
    assert n.brace_expected_compression(*brace, L, L, SI) == approx(Ce)
    assert n.brace_post_buckling("PAC-DES", *brace, L, L, SI) == approx(0.3 * Ce)
    ordinary = n.brace_post_buckling("PAC-DMI", *brace, L, L, SI)
    assert ordinary == approx(0.3 * critical(250, L) * AG)
    assert n.brace_connection_compression("PAC-DES", *brace, L, L, 1e5, SI) == approx(1.1 * Ce)
    assert n.brace_connection_compression("PAC-DMI", *brace, L, L, 1e5, SI) == approx(1e5)
    assert n.brace_connection_compression("PAC-DMI", *brace, L, L, basis=SI) == approx(Ce)


def test_connections_of_a_brace():
    brace = (BAR, 250, 1.5)
    assert n.brace_connection_tension("PAC-DES", *brace, 1e5, SI) == approx(375 * AG)
    assert n.brace_connection_tension("PAC-DES", *brace, 1e5, SI, 2e5) == approx(2e5)
    assert n.brace_connection_tension("PAC-DMI", *brace, 1e5, SI) == approx(1e5)
    assert n.brace_connection_tension("PAC-DMI", *brace, 1e8, SI) == approx(375 * AG)
    assert n.brace_connection_moment(*brace, "y", SI) == approx(1.1 * 375 * 100**3 / 6)
    assert n.gusset_hinge_zone(19, SI) == 38
    assert n.braced_joint_moment("PAE", 7e8, 5e8, SI) == 5e8


def test_limits_of_a_brace_and_the_loads_of_a_v():
    assert n.brace_slenderness_limit("PAC-DMI", FY, "chevron", SI) == approx(100)
    assert n.brace_slenderness_limit("PAC-DMI", FY, "tension-only", SI) == "n/a"
    assert n.brace_slenderness_limit("PAC-DES", FY, "X", SI) == 200
    for system, layout in (("PAC-DMI", "K"), ("PAC-DES", "K"), ("PAC-DES", "tension-only")):
        with pytest.raises(n.InputError, match="not permit"):
            n.brace_slenderness_limit(system, FY, layout, SI)
    assert n.chevron_load(1e6, 2e5, 30, SI) == approx(4e5)
    assert n.chevron_thrust(1e6, 2e5, 60, SI) == approx(6e5)
    assert n.brace_reinforcement_area(4000, 3600, 0.8, SI) == approx(1400)
    assert n.brace_reinforcement_force(600, FY, 1.1, SI) == approx(660 * FY)
    assert [n.brace_connector_spacing(20, 100, SI, flag) for flag in (False, True)] == [800, 1500]
    assert [n.brace_balance(share, SI) for share in (0.3, 0.7, 0.16)] == approx([1, 1, 1.2])


def test_the_strength_of_a_link():
    assert n.link_shear(GIRDER, FY, 1000, 0.15 * PY, SI) == approx(0.9 * VP)
    assert n.link_shear(GIRDER, FY, 4000, 0.15 * PY, SI) == approx(0.9 * MP / 2000)
    assert n.link_shear(GIRDER, FY, 500, 0.6 * PY, SI) == approx(0.9 * 0.8 * VP)
    assert n.link_shear(GIRDER, FY, 4000, 0.32 * PY, SI) == approx(0.9 * 0.8 * MP / 2000)
    assert n.link_adjusted_shear(GIRDER, FY, 1.1, 1000, 0, SI) == approx(1.375 * VP)
    assert n.link_adjusted_shear(GIRDER, FY, 1.1, 1000, 0, SI, True) == approx(1.21 * VP)
    box = n.link_adjusted_shear("welded box 400x400x20 mm", FY, 1.1, 500, 0, SI)
    assert box == approx(1.4 * 1.1 * 0.6 * FY * 2 * 360 * 20)
    with pytest.raises(n.InputError, match=r"0\.67"):
        n.link_shear("welded box 400x200x20 mm", FY, 500, 0, SI)


def test_the_length_and_rotation_of_a_link():
    longest = 1.6 * 0.8 * MP / (VP * sqrt(1 - 0.32**2))
    assert n.link_max_length(GIRDER, FY, 0.15 * PY, VP / 2, SI) == "n/a"
    assert n.link_max_length(GIRDER, FY, 0.32 * PY, 0.8 * VP, SI) == approx(longest)
    assert n.link_max_length(GIRDER, FY, 0.32 * PY, 0.32 * VP, SI) == approx(0.85 * longest)
    limits = [n.link_rotation_limit(GIRDER, FY, X * MP / VP, 0, SI) for X in (1, 2.1, 3)]
    assert limits == approx([0.08, 0.05, 0.02])
    assert n.link_rotation(9000, 1000, 0.005, SI) == approx(0.045)


def test_a_whole_link():
    assert n.link(GIRDER, FY, 1000, 0, 1.8 * VP, 0.01, SI) == approx(2)
    assert n.link(GIRDER, FY, 1000, 0, VP / 2, 0.12, SI) == approx(1.5)
    assert n.link(GIRDER, FY, 1000, 0, VP / 2, 0.01, SI) == approx(60 / 61.25)
    longest = 1.6 * 0.8 * MP / (VP * sqrt(1 - 0.32**2)) * 0.85
    assert n.link(GIRDER, FY, 2 * longest, 0.32 * PY, 0.32 * VP, 0.01, SI) == approx(2)
    wide = "I 300x270x12x15 mm"  # only a short link may have flanges of 9
    assert n.link(wide, FY, 500, 0, 1e4, 0.01, SI) == approx(9 / 9.5)
    assert n.link(wide, FY, 3000, 0, 1e4, 0.01, SI) == approx(9 / 7.5)


def test_the_stiffeners_of_a_link():
    def spacing(X, rotation):
        return n.link_stiffener_spacing(GIRDER, FY, X * MP / VP, 0, rotation, SI)

    assert [spacing(1, turn) for turn in (0.08, 0.05, 0.01)] == approx([172, 282, 392])
    assert (spacing(2.5, 0.02), spacing(2.7, 0.02)) == (approx(392), "n/a")
    offsets = [n.link_stiffener_offset(GIRDER, FY, X * MP / VP, 0, SI) for X in (1.5, 2, 4.9, 5.1)]
    assert offsets == ["n/a", 300, 300, "n/a"]
    box = "welded box 400x400x20 mm"
    assert n.link_stiffener_spacing(box, FY, 500, 0, 0.05, SI) == approx(355)
    assert n.link_stiffener_spacing("welded box 400x400x25 mm", FY, 500, 0, 0.05, SI) == "n/a"
    assert [n.link_stiffener_width(s, SI) for s in (GIRDER, box)] == [90, 180]
    stout = "I 600x200x16x20 mm"
    assert [n.link_stiffener_thickness(stout, at, SI) for at in ("end", "intermediate")] == [12, 16]
    assert [n.link_stiffener_thickness(s, "end", SI) for s in (GIRDER, box)] == [10, 15]
    assert [n.link_stiffener_sides(s, "intermediate", SI) for s in (stout, GIRDER)] == [1, 2]
    assert [n.link_stiffener_weld(1000, FY, to, SI) for to in ("web", "flange")] == [32e4, 8e4]
