"""Properties of cold-formed Cs and Zs, and of two Cs as a box or an I.

Areas and inertias have round corners. The shear centre, Cw and j have square ones, as in the AISI
Cold-Formed Steel Design Manual.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from math import cos, hypot, pi, radians, sin, sqrt, tan

from nsr_xl.catalog.sections.geometry import STEEL_KG_PER_M_PER_MM2
from nsr_xl.catalog.sections.plates import Values
from nsr_xl.catalog.sections.section import Shape
from nsr_xl.catalog.sections.thin_walls import Point, ThinWall, rounded


def flat_widths(v: Mapping[str, float]) -> Values:
    """Of the web, the flange and the lip."""
    corner = v["R"] + v["t"]
    at_lip = corner * tan(radians(v["theta"]) / 2) if v["lip"] else 0
    return {
        "h": v["d"] - 2 * corner,
        "flat": v["bf"] - corner - at_lip,
        "lip_flat": v["lip"] - at_lip,
    }


def cold_rules(v: Mapping[str, float]) -> Iterator[tuple[str, bool]]:
    """What any such section satisfies. The code's own limits are in its provisions."""
    flats = flat_widths(v)
    yield "0.3 ≤ t ≤ 25.4", 0.3 <= v["t"] <= 25.4
    yield "0 ≤ R ≤ 12 t", 0 <= v["R"] <= 12 * v["t"]
    yield "2 (R + t) < d ≤ 1000", flats["h"] > 0 and v["d"] <= 1000
    yield "corners < bf ≤ d", flats["flat"] > 0 and v["bf"] <= v["d"]
    yield "R + t < lip < d/2", not v["lip"] or (flats["lip_flat"] > 0 and v["lip"] < v["d"] / 2)


def cold_properties(shape: Shape, dimensions: Mapping[str, float]) -> Values:
    """From the outside dimensions d, bf and lip, with t, the inner radius R and the lip's theta."""
    v = {**dimensions, **flat_widths(dimensions)}
    v |= _single(v, is_z=shape == "cold-Z")
    if shape in ("cold-box", "cold-I"):
        v |= _pair(v, is_box=shape == "cold-box")
    A, Ix, Iy = v["A"], v["Ix"], v["Iy"]
    v |= {"y": v["d"] / 2, "yo": 0, "rx": sqrt(Ix / A), "ry": sqrt(Iy / A)}
    v |= dict.fromkeys(("Sx", "Sx_top", "Sx_bot"), Ix / v["y"])
    v["Sy"] = Iy / max(v["x"], v["width"] - v["x"])
    v["rz"] = sqrt(((Ix + Iy) / 2 - hypot((Ix - Iy) / 2, v["Ixy"])) / A)
    v["ro"] = sqrt(v["xo"] ** 2 + (Ix + Iy) / A)
    return v | {"H": 1 - (v["xo"] / v["ro"]) ** 2, "weight": STEEL_KG_PER_M_PER_MM2 * A}


def centre_line(v: Mapping[str, float], is_z: bool) -> list[Point]:
    """With square corners, from the top lip to the bottom one. The web is on the y axis."""
    t, theta = v["t"], radians(v["theta"])
    y, at_lip = (v["d"] - t) / 2, t / 2 * tan(theta / 2) if v["lip"] else 0
    b, lip = v["bf"] - t / 2 - at_lip, v["lip"] - at_lip
    tip = [(b + lip * cos(theta), y - lip * sin(theta))] if v["lip"] else []
    top = [*tip, (b, y), (0.0, y)]
    return [*top, *((-x if is_z else x, -y) for x, y in reversed(top))]


def _single(v: Mapping[str, float], *, is_z: bool) -> Values:
    t, line = v["t"], centre_line(v, is_z)
    square, real = ThinWall(line, t), ThinWall(rounded(line, v["R"] + t / 2), t)
    found = {"A": real.A, "Ix": real.Ix, "Iy": real.Iy, "J": real.A * t**2 / 3}
    if is_z:
        reach = line[0][0] + (t / 2 * sin(radians(v["theta"])) if v["lip"] else 0)
        found |= {"width": 2 * reach, "x": reach, "xo": 0, "Ixy": abs(real.Ixy)}
        return found | {"Cw": square.warping(0)}
    centre = square.shear_centre()
    m, x = -centre - square.centroid[0], real.centroid[0] + t / 2
    found |= {"width": v["bf"], "x": x, "m": m, "xo": m + real.centroid[0], "Ixy": 0}
    return found | {"Cw": square.warping(centre), "jx": square.monosymmetry(centre)}


def _pair(one: Mapping[str, float], *, is_box: bool) -> Values:
    d, bf, t, A = one["d"], one["bf"], one["t"], one["A"]
    arm = bf - one["x"] if is_box else one["x"]
    found = {"A": 2 * A, "Ix": 2 * one["Ix"], "Iy": 2 * (one["Iy"] + A * arm**2)}
    found |= {"width": 2 * bf, "x": bf, "xo": 0, "ry_single": sqrt(min(one["Ix"], one["Iy"]) / A)}
    if not is_box:
        Cw = 2 * (one["Cw"] + one["Ix"] * (one["m"] - t / 2) ** 2)
        return found | {"J": 2 * one["J"], "Cw": Cw}
    r = one["R"] + t / 2
    enclosed = (d - t) * (2 * bf - t) - (4 - pi) * r**2
    perimeter = 2 * (d + 2 * bf - 2 * t) - 2 * (4 - pi) * r
    return found | {"J": 4 * t * enclosed**2 / perimeter, "Cw": 0}
