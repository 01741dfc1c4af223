"""The column base, in plan and in elevation."""

from nsr_xl.designs.column_base.joint import Base
from nsr_xl.designs.column_base.shear import Lug
from nsr_xl.designs.model import Drawing, Row
from nsr_xl.designs.parts.joint_sketches import draw_strip
from nsr_xl.equations import Condition


def draw(drawing: Drawing, base: Base, lug: Lug, hef: Row, is_embedded: Condition) -> None:
    _plan(drawing, base)
    _elevation(drawing, base, lug, hef if drawing.holds(is_embedded) else None)


def _plan(drawing: Drawing, base: Base) -> None:
    view, plate, pedestal, a = drawing.view(("Plan", "Planta"), 1.2), *base[2:5]
    x, y, xp, yp, xa, ya = (
        drawing[row] / 2 for row in (plate.N, plate.B, pedestal.N, pedestal.B, a.sx, a.g)
    )
    view.rectangle((-xp, -yp), (xp, yp), "concrete")
    view.rectangle((-x, -y), (x, y), "plate")
    view.section(drawing.section(base.column.section), turn=90)
    view.bolts((-xa, -ya), (2, drawing[a.ny]), (2 * xa, drawing[a.sy]), drawing[a.d])
    view.dimension((-xa, yp), (xa, yp), a.sx, 10)
    view.dimension((-x, -yp), (x, -yp), plate.N, -10)
    view.dimension((-xp, -yp), (xp, -yp), pedestal.N, -32)
    view.dimension((-xp, -ya), (-xp, ya), a.g, 10)
    view.dimension((xp, -y), (xp, y), plate.B, -10)
    view.callout((xp, (y + yp) / 2), pedestal.B, (16, 22))
    view.label((0, -yp), "x →", shift=(0, 10))


def _elevation(drawing: Drawing, base: Base, lug: Lug, hef: Row | None) -> None:
    """The origin is on the concrete's surface. With no embedment given, the rods are cut short."""
    view, plate, a = drawing.view(("Elevation", "Elevación")), base.plate, base.anchors
    x, xp, xa, xc = (drawing[row] / 2 for row in (plate.N, base.pedestal.N, a.sx, base.column.d))
    da, has_lug = drawing[a.d], drawing.holds(base.has_lug)
    depth = 8 * da if hef is None else drawing[hef]
    grout = drawing[lug.grout] if has_lug else da
    top = grout + drawing[plate.t]
    head = top + 1.6 * xc

    view.rectangle((-xp, -1.2 * depth - da), (xp, 0), "concrete")
    view.polygon((-x - grout, 0), (x + grout, 0), (x, grout), (-x, grout), fill="white")
    view.rectangle((-x, grout), (x, top), "plate")
    view.rectangle((-xc, top), (xc, head))
    if has_lug:
        half = drawing[lug.t] / 2
        view.rectangle((-half, -drawing[lug.h]), (half, grout), "plate")
    for side in (-xa, xa):
        draw_strip(view, (side, top + 2 * da), (side, -depth), da)
        draw_strip(view, (side, top), (side, top + da), 1.7 * da)
        if hef is not None:
            draw_strip(view, (side, -depth), (side, -depth - da), 1.7 * da)
    if hef is not None:
        view.dimension((xp, -depth), (xp, 0), hef, -10)
    view.callout((x, (grout + top) / 2), plate.t, (30, 22))
    view.callout((-xa, -depth / 2), a.d, (-44, 0))
    view.callout((xc, (top + 3 * head) / 4), base.column.section, (30, 16))
    view.load((0, head), -90, "Pu")
    view.load((-xc, (top + 2 * head) / 3), 0, "Vux")
