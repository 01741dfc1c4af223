"""The gusset and its members, about the work point. A chevron is drawn as an upright V."""

import math
from collections.abc import Callable

from nsr_xl.designs.brace_gusset.bolted_edge import Tab
from nsr_xl.designs.brace_gusset.brace_end import End
from nsr_xl.designs.brace_gusset.joint import Joint
from nsr_xl.designs.brace_gusset.plate import Outline
from nsr_xl.designs.model import Drawing, View
from nsr_xl.designs.model.figures import Point
from nsr_xl.designs.parts.frame_sketches import draw_section
from nsr_xl.designs.parts.joint_sketches import draw_beam, draw_column, draw_pattern, draw_strip

Axes = Callable[[float, float], Point]
"""The point at a station along a brace, and a width from it towards the beam."""


def draw(drawing: Drawing, joint: Joint, end: End, outline: Outline) -> None:
    view = drawing.view(("Elevation", "Alzado"), 3.5)
    eb, ec, Lh, sg = (drawing[row] for row in (outline.eb, outline.ec, outline.Lh, outline.sg))
    degrees, bg = drawing[joint.angle], drawing[outline.shoulder]
    at, beam = _axes(degrees, 1), drawing.section(outline.beam)
    shoulders = [at(sg, bg), at(sg, -bg)]
    if drawing.holds(joint.is_corner):
        left, right, top, clip = ec, ec + Lh, eb + drawing[outline.Lv], drawing[outline.clip]
        draw_column(view, drawing.section(outline.column), (-ec, -1.3 * eb), top + 1.9 * eb)
        draw_beam(view, beam, (ec, eb), 1.3 * Lh)
        inner = [
            (ec + drawing[outline.tab.reach], top),
            (ec, top),
            (ec, eb + clip),
            (ec + clip, eb),
        ]
        view.polygon((right, eb), *shoulders, *inner, fill="plate")
        if drawing.holds(outline.tab.present):
            _draw_tab(drawing, view, outline.tab, (ec, eb + clip), top)
        view.dimension((-ec, eb), (-ec, top), outline.Lv)
    else:
        left, right, mirrored = -Lh / 2, Lh / 2, _axes(degrees, -1)
        draw_beam(view, beam, (-0.65 * Lh, eb), 1.3 * Lh)
        others = [mirrored(sg, -bg), mirrored(sg, bg)]
        view.polygon((right, eb), *shoulders, *others, (left, eb), fill="plate")
        view.load(_draw_brace(drawing, view, end, outline, mirrored), -degrees, joint.C)
    view.load(_draw_brace(drawing, view, end, outline, at), degrees, joint.T, pulls=True)
    view.dimension((left, -eb), (right, -eb), outline.Lh, -14)
    view.callout(at(drawing[outline.s0], 0), outline.s0, (40, -62))
    view.label(at(sg + 2 * bg, 2 * bg), joint.angle, "left")
    if drawing.holds(joint.brace.system.is_("PAC-DES")):
        fold = drawing[outline.s0] - 2 * drawing[joint.gusset.t]
        view.line(at(fold, 2 * bg), at(fold, -2 * bg), stroke="dashed")
    draw_section(drawing, joint.brace.section)


def _draw_tab(drawing: Drawing, view: View, tab: Tab, foot: Point, top: float) -> None:
    (x, y), a = foot, drawing[tab.a]
    view.rectangle(foot, (x + drawing[tab.reach], top))
    first = (x + a, (y + top - drawing[tab.pattern.length]) / 2)
    draw_pattern(drawing, view, tab.pattern, first, (0, 1), (1, 0))


def _axes(degrees: float, side: int) -> Axes:
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return lambda station, width: (
        side * (station * cos + width * sin),
        station * sin - width * cos,
    )


def _draw_brace(drawing: Drawing, view: View, end: End, outline: Outline, at: Axes) -> Point:
    """Returns the point at which the brace is cut."""
    s0, sg, half = drawing[outline.s0], drawing[outline.sg], drawing[end.half]
    cut = sg + 3 * half
    view.polygon(at(s0, half), at(cut, half), at(cut, -half), at(s0, -half))
    view.line((0, 0), at(cut, 0), stroke="dashed")
    if drawing.holds(end.is_bolted):
        pattern = end.bolted.pattern
        first = at(s0 + drawing[end.bolted.Le], -drawing[pattern.spread] / 2)
        draw_pattern(drawing, view, pattern, first, at(1, 0), at(0, 1))
    else:
        for width in (half, -half):
            draw_strip(view, at(s0, width), at(sg, width), 2 * drawing[end.welded.fillet.w])
    return at(cut, 0)
