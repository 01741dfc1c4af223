"""The shear tab, seen along the girder."""

from nsr_xl.designs.model import Drawing
from nsr_xl.designs.parts.joint_sketches import (
    DOWN,
    RIGHT,
    draw_beam,
    draw_chain,
    draw_pattern,
    draw_strip,
)
from nsr_xl.designs.shear_tab.joint import Tab


def draw(drawing: Drawing, tab: Tab) -> None:
    """The origin is on the face of the girder's web, level with the tops of the members."""
    view, plate, web = drawing.view(("Elevation", "Elevación")), tab.plate, tab.web
    girder = drawing.section(tab.girder)
    a, L, dc, w = (drawing[row] for row in (tab.a, tab.L, tab.dc, tab.fillet.w))
    Lev, Leh, Lvb, Lhb = (drawing[row] for row in (plate.Lev, plate.Leh, web.Lev, web.Leh))
    dg, bf, tg = (girder.properties[key] for key in ("d", "bf", "tw"))
    end, first, tip = a - Lhb, -dc - Lvb, a + Leh
    top, right = first + Lev, max(tip, bf / 2, drawing[tab.c]) + 1.6 * drawing[tab.db]

    view.section(girder, (-tg / 2, -dg / 2))
    cope = (drawing[tab.c] or max(bf / 2 + 10 - end, 0), dc)
    draw_beam(view, drawing.section(tab.beam), (end, 0), right - end, cope)
    view.rectangle((0, top), (tip, top - L), "plate")
    view.line((end, top), (end, top - L), stroke="dashed")
    draw_strip(view, (w / 2, top), (w / 2, top - L), w)
    draw_pattern(drawing, view, tab.pattern, (a, first), DOWN, RIGHT)

    s = drawing[tab.pattern.s]
    draw_chain(view, (tip, top), DOWN, [(Lev, plate.Lev), (s, tab.pattern.s)], 14)
    view.dimension((tip, top), (tip, top - L), tab.L, 110)
    draw_chain(view, (right, 0), DOWN, [(dc, tab.dc), (Lvb, web.Lev)], 14)
    view.dimension((0, 0), (a, 0), tab.a, 10)
    view.callout((tip - Leh / 2, top - L), plate.Leh, (60, -44))
    view.callout((end + Lhb / 2, top - L), web.Leh, (78, -62))
    view.load((right - 20, 0), -90, tab.Vu)
    view.callout((-tg, -dg / 5), tab.girder, (-70, 0))
    view.callout((w / 2, top - L / 2), tab.fillet.w, (-74, -10))
    view.callout((end / 2, top - L), plate.ply.t, (-78, -24))
    view.callout((right, -0.8 * drawing[tab.db]), tab.beam, (24, 0))
