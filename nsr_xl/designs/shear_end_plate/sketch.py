"""The shear end plate, from the side and from the beam."""

from nsr_xl.designs.model import Drawing
from nsr_xl.designs.parts.joint_sketches import draw_strip
from nsr_xl.designs.parts.shear_joints.sketch import draw_holes, draw_members
from nsr_xl.designs.shear_end_plate.joint import Joint


def draw(drawing: Drawing, joint: Joint) -> None:
    flap, beam = joint.flap, joint.beam
    t, w, L = drawing[flap.part.ply.t], drawing[joint.fillet.w], drawing[flap.L]
    view, top = (
        draw_members(drawing, beam, joint.support, joint.forces, t, flap.L),
        -drawing[beam.top],
    )
    view.rectangle((0, top), (t, top - L), "plate")
    draw_strip(view, (t + w / 2, top - w), (t + w / 2, top - L + w), w)
    view.callout((t + w, top - L / 2), joint.fillet.w, (24, 0))
    view.callout((t / 2, top - L), flap.part.ply.t, (30, -10))

    view, half = drawing.view(("Plate", "Placa")), drawing[joint.width] / 2
    view.rectangle((-half, 0), (half, -L), "plate")
    draw_strip(view, (0, -w), (0, w - L), drawing[flap.stem])
    view.rectangle((-drawing[beam.web.t] / 2, 0), (drawing[beam.web.t] / 2, -L))
    draw_holes(drawing, view, flap.pattern, flap.g, flap.part.Lev, half)
    view.dimension((-half, -L), (half, -L), joint.width, -12)
