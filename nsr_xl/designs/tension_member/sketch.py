"""The member's end, and its section on the gusset."""

from nsr_xl.designs.model import Drawing, View
from nsr_xl.designs.model.outlines import section_size
from nsr_xl.designs.parts.joint_sketches import DOWN, RIGHT, draw_chain, draw_pattern, draw_strip
from nsr_xl.designs.tension_member.bolted import Bolted
from nsr_xl.designs.tension_member.member import TUBES, Member
from nsr_xl.designs.tension_member.welded import Welded


def draw(drawing: Drawing, member: Member, bolted: Bolted, welded: Welded) -> None:
    """The origin is at the middle of the member's end."""
    view, half = drawing.view(("End", "Extremo"), 2.2), drawing[member.b] / 2
    if drawing.holds(member.end.is_("bolted")):
        _bolts(drawing, view, member, bolted)
    elif drawing.holds(member.end.is_("welded")):
        Lw, w = drawing[welded.Lw], drawing[welded.fillet.w]
        _lap(view, member, half, Lw)
        is_slotted = drawing.holds(member.section.is_(*TUBES))
        for y in (half + w / 2, -half - w / 2):
            draw_strip(view, (0, y), (Lw, y), w)
        if is_slotted:
            view.line((Lw, half), (Lw, -half), stroke="dashed")
        view.dimension((0, -2 * half), (Lw, -2 * half), welded.Lw, -12)
        view.callout((Lw / 2, half + w), welded.fillet.w, (70, 30))
    else:
        view.rectangle((0, half), (24 * half, -half))
        for turn in range(16):
            view.line((turn * half / 2, -half), ((turn + 1) * half / 2, half), stroke="thin")
        view.load((24 * half, 0), 0, member.Pu, pulls=True)
    _section(drawing, drawing.view(("Section", "Sección")), member)


def _lap(view: View, member: Member, half: float, lap: float) -> None:
    upper = [(-half, 2 * half), (0.7 * lap, 2 * half), (lap, 1.3 * half)]
    view.polygon(*upper, *((x, -y) for x, y in reversed(upper)), fill="plate")
    view.rectangle((0, half), (lap + 2 * half, -half))
    view.load((lap + 2 * half, 0), 0, member.Pu, pulls=True)
    view.dimension((-half, -half), (-half, half), member.b, 12)


def _bolts(drawing: Drawing, view: View, member: Member, bolted: Bolted) -> None:
    pattern, half = bolted.pattern, drawing[member.b] / 2
    Le, Ls, s = (drawing[row] for row in (bolted.Le, bolted.Ls, pattern.s))
    lap = drawing[bolted.lb] + 2 * Le
    _lap(view, member, half, lap)
    draw_pattern(drawing, view, pattern, (Le, half - Ls), RIGHT, DOWN)
    draw_chain(view, (0, 2 * half), RIGHT, [(Le, bolted.Le)], 10)
    draw_chain(view, (Le, -2 * half), RIGHT, [(s, pattern.s)], -10)
    draw_chain(view, (lap + 2 * half, half), DOWN, [(Ls, bolted.Ls)], 10)


def _section(drawing: Drawing, view: View, member: Member) -> None:
    section, is_ = drawing.section(member.section), member.section.is_
    width, depth = section_size(section)
    view.section(section)
    view.label((0, -depth), member.section, shift=(0, -10))
    if drawing.holds(is_("round-bar")):
        view.line((-3 * width, 0), (3 * width, 0), stroke="thin")
        return
    tg = drawing[member.gusset.t]
    if drawing.holds(is_("I")):
        for side in (-1, 1):
            view.rectangle((-width, side * depth / 2), (width, side * (depth / 2 + tg)), "plate")
        view.callout((0, depth / 2 + tg), member.gusset.t, (14, 14))
        return
    left = -tg / 2 if drawing.holds(is_("double-angle", *TUBES)) else -width / 2 - tg
    view.rectangle((left, -0.9 * depth), (left + tg, 0.9 * depth), "plate")
    view.callout((left + tg, 0.8 * depth), member.gusset.t, (14, 6))
