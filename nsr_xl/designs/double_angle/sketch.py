"""The double angle, from the side and from the beam."""

from nsr_xl.designs.double_angle.joint import Joint
from nsr_xl.designs.model import Drawing
from nsr_xl.designs.parts.joint_sketches import DOWN, RIGHT, draw_pattern, draw_strip
from nsr_xl.designs.parts.shear_joints.sketch import draw_holes, draw_members


def draw(drawing: Drawing, joint: Joint) -> None:
    _elevation(drawing, joint)
    _section(drawing, joint)


def _elevation(drawing: Drawing, joint: Joint) -> None:
    side, end = joint.on_web, drawing[joint.setback]
    view = draw_members(drawing, joint.beam, joint.support, joint.forces, end, joint.L)
    top, toe, t = -drawing[joint.beam.top], drawing[side.leg], drawing[joint.t]
    foot = top - drawing[joint.L]
    view.rectangle((0, top), (toe, foot), "plate")
    view.line((t, top), (t, foot))
    view.line((end, top), (end, foot), stroke="dashed")
    view.dimension((0, foot), (toe, foot), side.leg, -10)
    view.callout((end, foot + 0.2 * drawing[joint.L]), joint.setback, (-52, 0))
    if drawing.holds(side.is_bolted):
        first = (drawing[side.a], top - drawing[side.lap.connector.Lev])
        draw_pattern(drawing, view, joint.line, first, DOWN, RIGHT)
        view.callout(first, side.a, (40, -16))
    else:
        for start, stop in (((end, top), (toe, top)), ((toe, top), (toe, foot))):
            draw_strip(view, start, stop, drawing[side.fillet.w])
        draw_strip(view, (toe, foot), (end, foot), drawing[side.fillet.w])
        view.callout((toe, (top + foot) / 2), side.fillet.w, (16, 0))


def _section(drawing: Drawing, joint: Joint) -> None:
    side, view = joint.on_support, drawing.view(("Legs on the support", "Alas sobre el apoyo"))
    heel, t, L = drawing[joint.beam.web.t] / 2, drawing[joint.t], drawing[joint.L]
    toe = heel + drawing[side.leg]
    view.rectangle((-heel, 0), (heel, -L))
    for sign in (-1, 1):
        view.rectangle((sign * heel, 0), (sign * toe, -L), "plate")
        view.line((sign * (heel + t), 0), (sign * (heel + t), -L))
    view.dimension((heel, -L), (toe, -L), side.leg, -12)
    view.callout((-heel - t / 2, -L), joint.t, (-10, -20))
    if drawing.holds(side.is_bolted):
        draw_holes(drawing, view, side.flap.pattern, side.flap.g, side.flap.part.Lev, toe)
    else:
        for x in (-toe, toe):
            draw_strip(view, (x, 0), (x, -L), drawing[side.fillet.w])
        view.callout((toe, -L / 2), side.fillet.w, (12, 0))
