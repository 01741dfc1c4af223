"""Two purlins in plan with their sag rods, and the section on its slope."""

from math import cos, radians, sin

from nsr_xl.designs.model import Drawing
from nsr_xl.designs.model.outlines import section_size
from nsr_xl.designs.purlin.inputs import Purlin


def draw(drawing: Drawing, p: Purlin) -> None:
    _plan(drawing, p)
    view, section = drawing.view(("Section", "Sección")), drawing.section(p.section)
    depth, theta = section_size(section)[1], drawing[p.theta]

    def on_slope(along: float, up: float) -> tuple[float, float]:
        c, s = cos(radians(theta)), sin(radians(theta))
        return along * c - up * s, along * s + up * c

    view.section(section, turn=theta)
    view.line(on_slope(-depth, -depth / 2), on_slope(depth, -depth / 2))
    view.line(on_slope(-depth, depth / 2), on_slope(depth, depth / 2), stroke="dashed")
    view.load(on_slope(0, depth / 2), theta - 90, "wx")
    view.label(on_slope(0.6 * depth, -depth / 2), p.theta, "left", (0, -16))
    view.label(on_slope(0, -depth / 2), p.section, shift=(0, -36))


def _plan(drawing: Drawing, p: Purlin) -> None:
    view = drawing.view(("Plan of the slope", "Planta del faldón"), 2)
    L, s, a, spans = drawing[p.L], drawing[p.s], drawing[p.a], round(drawing[p.spans])
    width = section_size(drawing.section(p.section))[0]
    for span in range(spans + 1):
        view.rectangle((span * L - L / 80, -s / 4), (span * L + L / 80, 1.25 * s), "plate")
    for y in (0, s):
        view.rectangle((0, y - width / 2), (spans * L, y + width / 2))
    for span in range(spans):
        for rod in range(1, round(drawing[p.rods]) + 1):
            view.line((span * L + rod * a, 0), (span * L + rod * a, 1.25 * s), stroke="dashed")
    view.dimension((0, -s / 4), (L, -s / 4), p.L, -16)
    view.dimension((-L / 80, 0), (-L / 80, s), p.s)
    if drawing[p.rods]:
        view.dimension((0, 1.25 * s), (a, 1.25 * s), p.a, 12)
