"""Properties worked out from dimensions, against the finite elements of sectionproperties."""

from math import cos, radians, sin, tan

import pytest

from nsr_xl.catalog.sections import find_section

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def library():
    from sectionproperties.pre import library

    return library


def measured(geometry, t, warping=True):
    from sectionproperties.analysis import Section

    model = Section(geometry.create_mesh(mesh_sizes=t**2))
    model.calculate_geometric_properties()
    (Ix, Iy, Ixy), A = model.get_ic(), model.get_area()
    found = {"A": A, "Ix": Ix, "Iy": Iy, "Ixy": abs(Ixy), "rz": min(model.get_rp())}
    found |= {"Sx": min(model.get_z()[:2]), "Sy": min(model.get_z()[2:])}
    if warping:
        model.calculate_warping_properties()
        model.calculate_plastic_properties()
        found |= dict(zip(("Zx", "Zy"), model.get_s(), strict=True))
        found |= {"J": model.get_j(), "Cw": model.get_gamma(), "jx": abs(model.get_beta()[2]) / 2}
        found["xo"] = abs(model.get_sc()[0] - model.get_c()[0])
    return found


def agree(name, found, keys, within):
    ours = find_section(name).properties
    assert {key: ours[key] for key in keys.split()} == pytest.approx(
        {key: found[key] for key in keys.split()}, rel=within
    )


def test_tubes_with_their_design_wall(library):
    found = measured(library.rectangular_hollow_section(150, 50, 2.79, 2 * 2.79, 8), 2.79)
    agree("PTE 150x50x3", found, "A Ix Iy Sx Sy Zx Zy", 0.003)
    agree("PTE 150x50x3", found, "J", 0.015)
    found = measured(library.circular_hollow_section(114.3, 2.79, 96), 2.79)
    agree("PTE 114.3x3", found, "A Ix Sx Zx J", 0.003)


def test_angles(library):
    angle = library.angle_section(75, 50, 6, 0, 0, 1)
    found = measured(angle, 2)
    agree("L 75x50x6", found, "A Ix Iy Sx Sy Zx Zy rz", 0.001)
    agree("L 75x50x6", found, "J Cw xo", 0.035)
    apart = angle.shift_section(5)
    pair = measured(apart + apart.mirror_section("y", (0, 0)), 6, warping=False)
    agree("2L 75x50x6x10 LLBB", pair, "A Ix Iy Sx Sy", 0.001)


@pytest.mark.parametrize("lip", [20, 0])
def test_cold_formed_cs(library, lip):
    def c(outer_radius):
        if lip:
            return library.cee_section(160, 60, lip, 2, outer_radius, 8)
        from sectionproperties.pre.geometry import Geometry
        from shapely import box

        inner = max(outer_radius - 2, 0)
        outside = box(outer_radius, outer_radius, 200, 160 - outer_radius).buffer(outer_radius)
        inside = box(2 + inner, 2 + inner, 300, 158 - inner).buffer(inner)
        return Geometry((outside - inside) & box(0, 0, 60, 160))

    sizes, one = f"160x60x{lip}x2 R4 mm", c(6)
    found = measured(one, 2)
    agree(f"perlin {sizes}", found, "A Ix Iy Sx Sy", 0.003)
    agree(f"perlin {sizes}", found, "J xo jx", 0.025)
    # Cw is that of square corners, as in the AISI Manual, which is a little more.
    agree(f"perlin {sizes}", measured(c(0), 2), "Cw", 0.005)
    assert 1 < find_section(f"perlin {sizes}").properties["Cw"] / found["Cw"] < 1.1
    for name, joint in (("2C I", -0.001), ("2C box", 60.001)):
        pair = measured(one + one.mirror_section("y", (joint, 0)), 2, warping=False)
        agree(f"{name} {sizes}", pair, "A Ix Iy Sx Sy", 0.003)


def test_a_z_with_sloping_lips():
    from sectionproperties.pre.geometry import Geometry
    from shapely import LineString

    theta = radians(50)
    b, lip = 65 - 1 - tan(theta / 2), 20 - tan(theta / 2)
    top = [(b + lip * cos(theta), 99 - lip * sin(theta)), (b, 99), (0, 99)]
    line = LineString([*top, *((-x, -y) for x, y in reversed(top))])
    found = measured(Geometry(line.buffer(1, cap_style="flat", quad_segs=4)), 2)
    agree("Z 200x65x20x2 R0 mm 50°", found, "A Ix Iy Ixy Sx Sy rz J Cw", 0.01)
