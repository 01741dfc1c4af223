"""The base, in plan and from the side, about the middle of the plate's underside."""

from nsr_xl.designs.fixed_base_plate.base import Base
from nsr_xl.designs.fixed_base_plate.gussets import Gussets
from nsr_xl.designs.fixed_base_plate.pressure import Contact
from nsr_xl.designs.model import Drawing
from nsr_xl.designs.parts.joint_sketches import draw_column, draw_strip


def draw(drawing: Drawing, base: Base, contact: Contact, gussets: Gussets) -> None:
    _plan(drawing, base, gussets)
    _elevation(drawing, base, contact, gussets)


def _plan(drawing: Drawing, base: Base, gussets: Gussets) -> None:
    view, rods = drawing.view(("Plan", "Planta")), base.rods
    x, y, face = drawing[base.N] / 2, drawing[base.B] / 2, drawing[base.d] / 2
    f, s, first, na = drawing[rods.f], drawing[rods.s], -drawing[rods.g] / 2, drawing[rods.na]
    view.rectangle((-x, -y), (x, y), "plate")
    view.section(drawing.section(base.column), turn=90)
    view.bolts((-f, first), (2, na), (2 * f, s), drawing[rods.da])
    for i in range(round(na) - 1) if drawing.holds(base.has_gussets) else ():
        middle, half = first + (i + 0.5) * s, drawing[gussets.tc] / 2
        for side in (-1, 1):
            view.rectangle((side * face, middle - half), (side * x, middle + half))
    view.dimension((-x, -y), (x, -y), base.N, -14)
    view.dimension((-x, -y), (-x, y), base.B, 12)
    view.dimension((f, y), (x, y), rods.Le, 12)
    view.dimension((x, first), (x, first + s), rods.s, -12)
    view.callout((-f, -first), rods.da, (14, 40))


def _elevation(drawing: Drawing, base: Base, contact: Contact, gussets: Gussets) -> None:
    view, rods = drawing.view(("Elevation", "Elevación")), base.rods
    x, face, t = drawing[base.N] / 2, drawing[base.d] / 2, drawing[base.t]
    pedestal, da = drawing[contact.pedestal[0]] / 2, drawing[rods.da]
    h = drawing[gussets.h] if drawing.holds(base.has_gussets) else 0
    top, depth = t + max(h, face) + face, 0.9 * x
    view.rectangle((-pedestal, 0), (pedestal, -depth), "concrete")
    draw_column(view, drawing.section(base.column), (-face, t), top - t)
    view.rectangle((-x, 0), (x, t), "plate")
    for side in (-1, 1):
        if h:
            view.polygon((side * face, t), (side * x, t), (side * face, t + h), fill="plate")
        rod = side * drawing[rods.f]
        draw_strip(view, (rod, t + 2 * da), (rod, -0.8 * depth), da)
    if h:
        view.dimension((x, t), (x, t + h), gussets.h, -12)
    view.load((0, top), -90, base.Pu)
    view.label((face, top), base.Mx, "left", (6, 6))
    view.callout((-x, t / 2), base.t, (-14, 26))
    view.dimension((-pedestal, -depth), (pedestal, -depth), contact.pedestal[0], -12)
