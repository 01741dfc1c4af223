"""The hanger, seen on its bolted leg."""

from nsr_xl.designs.model import Drawing
from nsr_xl.designs.parts.joint_sketches import DOWN, RIGHT, draw_chain, draw_pattern, draw_strip
from nsr_xl.designs.rack_hanger.joint import Hanger

_CLEAR = 30  # mm, from the flange to the angle's end


def draw(drawing: Drawing, hanger: Hanger) -> None:
    """The origin is on the bolt line, at the angle's end."""
    view, angle, pattern = drawing.view(("Elevation", "Elevación")), hanger.angle, hanger.pattern
    L, Le, Ls, b, t = (drawing[x] for x in (hanger.L, hanger.Le, hanger.Ls, angle.b, angle.ply.t))
    side, tf, w = drawing[hanger.bp] / 2, drawing[hanger.tf], drawing[hanger.fillet.w]
    foot, heel, right = -L - 2 * Le, Ls - b, max(side, Ls)
    end = foot - 0.6 * b

    view.rectangle((-side - b, _CLEAR), (side + b, _CLEAR + tf))
    view.rectangle((-side, _CLEAR), (side, foot), "plate")
    draw_strip(view, (-side, _CLEAR - w / 2), (side, _CLEAR - w / 2), w)
    view.rectangle((heel, 0), (Ls, end))
    view.line((heel + t, 0), (heel + t, end))
    view.line((0, 0), (0, -Le - L), (Ls, -Le - L), stroke="dashed")
    draw_pattern(drawing, view, pattern, (0, -Le), DOWN, RIGHT)

    draw_chain(view, (right, 0), DOWN, [(Le, hanger.Le), (drawing[pattern.s], pattern.s)], 14)
    view.dimension((right, -Le), (right, -Le - L), hanger.L, 110)
    view.dimension((-side, _CLEAR + tf), (side, _CLEAR + tf), hanger.bp, 10)
    view.load((heel + drawing[angle.x], end), -90, hanger.Pu, pulls=True)
    view.callout((Ls / 2, end), hanger.Ls, (50, -8))
    view.callout((-side - b, _CLEAR + tf / 2), hanger.tf, (-30, 8))
    view.callout((-side, _CLEAR - w / 2), hanger.fillet.w, (-60, -24))
    view.callout((-side, foot / 2), hanger.plate.t, (-60, 0))
    view.callout((heel, end + t), angle.section, (-60, 0))
