"""The joint in the plane of the truss, and the chord's section."""

import math

from nsr_xl.designs.model import Drawing, View
from nsr_xl.designs.parts.frame_sketches import draw_section
from nsr_xl.designs.tube_joint.joint import Branch, Joint


def draw(drawing: Drawing, joint: Joint) -> None:
    """The chord's face is at y = 0, and the first branch's toe at x = 0."""
    view, H = drawing.view(("Elevation", "Alzado"), 3), drawing[joint.H]
    one, other = joint.first, joint.second
    pushes, length = drawing.holds(joint.sense.is_("compression")), _footprint(drawing, one)
    left, right = -length - 1.6 * H, 1.6 * H
    if drawing.holds(joint.is_k):
        is_gapped = drawing.holds(joint.kind.is_("gapped K"))
        g = drawing[joint.gap] if is_gapped else -drawing[joint.Ov] / 100 * length
        right += g + _footprint(drawing, other)
        _draw_branch(drawing, view, other, (g + _footprint(drawing, other) / 2, 0), 1, not pushes)
    elif drawing.holds(joint.kind.is_("X")):
        x = -length / 2 + H / math.tan(math.radians(drawing[one.angle]))
        right += max(x, 0)
        _draw_branch(drawing, view, one, (x, -H), 1, pushes, below=True)
    _draw_branch(drawing, view, one, (-length / 2, 0), -1, pushes)
    view.rectangle((left, -H), (right, 0))
    view.line((left, -H / 2), (right, -H / 2), stroke="dashed")
    if drawing.holds(joint.is_k):  # after the chord, which would cover it
        view.callout((g / 2, 0), joint.gap if is_gapped else joint.Ov, (14, -18))
    is_pulled = drawing[joint.Pu] < 0
    view.load((right, -H / 2), 0 if is_pulled else 180, joint.Pu, pulls=is_pulled)
    draw_section(drawing, joint.chord)


def _footprint(drawing: Drawing, branch: Branch) -> float:
    return drawing[branch.H] / math.sin(math.radians(drawing[branch.angle]))


def _draw_branch(
    drawing: Drawing,
    view: View,
    branch: Branch,
    foot: tuple[float, float],
    side: int,
    pushes: bool,
    *,
    below: bool = False,
) -> None:
    """It leans to the right from the middle of its `foot`, or to the left if `side` is −1."""
    (x, y), half, Hb = foot, _footprint(drawing, branch) / 2, drawing[branch.H]
    angle, up = math.radians(drawing[branch.angle]), -1 if below else 1
    dx, dy, reach = side * math.cos(angle), up * math.sin(angle), half + 1.8 * Hb
    tip, across = (x + reach * dx, y + reach * dy), (up * dy * Hb / 2, -up * dx * Hb / 2)
    ends = [(tip[0] + sign * across[0], tip[1] + sign * across[1]) for sign in (1, -1)]
    view.polygon((x - half, y), (x + half, y), *ends, fill="plate")
    view.line(foot, tip, stroke="dashed")
    outward = math.degrees(math.atan2(dy, dx))
    view.load(tip, outward + 180 * pushes, branch.P, pulls=not pushes)
    if not below:
        view.label(
            (x + side * half, y), branch.angle, "left" if side > 0 else "right", (side * 26, 9)
        )
