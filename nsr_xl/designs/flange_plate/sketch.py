"""The connection in elevation and in plan, from where the beam's axis meets the column's face."""

from nsr_xl.designs.flange_plate.joint import Connection
from nsr_xl.designs.model import Drawing
from nsr_xl.designs.parts.joint_sketches import (
    DOWN,
    RIGHT,
    draw_beam,
    draw_column,
    draw_pattern,
    draw_strip,
)
from nsr_xl.designs.parts.lap_sketches import draw_lap_edge, draw_lap_face
from nsr_xl.designs.parts.moment_column import ColumnSide


def draw(drawing: Drawing, c: Connection, column: ColumnSide) -> None:
    reach = drawing[c.L] + 0.3 * drawing[c.joint.beam.d]
    _elevation(drawing, c, column, reach)
    _plan(drawing, c, reach)


def _elevation(drawing: Drawing, c: Connection, side: ColumnSide, reach: float) -> None:
    view, beam, column = drawing.view(("Elevation", "Elevación")), c.joint.beam, c.joint.column
    half, end, tp = drawing[beam.d] / 2, drawing[c.setback], drawing[c.lap.plate.ply.t]
    dc, tfc = drawing[column.d], drawing[column.tf]
    draw_column(view, drawing.section(column.section), (-dc, -1.6 * half), 3.2 * half)
    if not drawing.holds(side.panel.doublers.is_("none")):
        view.rectangle((tfc - dc, -1.45 * half), (-tfc, 1.45 * half), "plate")
    draw_beam(view, drawing.section(beam.section), (end, half), reach - end)
    for up in (1, -1):
        view.rectangle((0, up * half), (drawing[c.L], up * (half + tp)), "plate")
        if drawing.holds(side.plates.present):
            y = up * (half + tp / 2)
            draw_strip(view, (tfc - dc, y), (-tfc, y), drawing[side.plates.pair.ts])
    if drawing.holds(c.is_bolted):
        draw_lap_edge(drawing, view, c.bolted, end, 1, (half - drawing[beam.tf], half + tp))

    plate, bolted, Lew, fillet = c.tab
    top, line, w = drawing[bolted.depth] / 2, end + drawing[Lew], drawing[fillet.w]
    tip = line + drawing[bolted.Leh]
    view.rectangle((0, top), (tip, -top), "plate")
    draw_strip(view, (w / 2, top), (w / 2, -top), w)
    draw_pattern(drawing, view, bolted.pattern, (line, top - drawing[bolted.Lev]), DOWN, RIGHT)
    view.dimension((tip, top), (tip, -top), bolted.depth, 14)
    view.callout((tip, -top), plate.t, (14, -12))
    view.callout((drawing[c.L], half + tp), c.lap.plate.ply.t, (-10, 30))
    view.callout((0.9 * reach, -half), beam.section, (-4, -34))
    view.callout((-dc / 2, -1.6 * half), column.section, (4, -16))


def _plan(drawing: Drawing, c: Connection, reach: float) -> None:
    view, column, b = drawing.view(("Plan", "Planta")), c.joint.column, c.lap.plate.b
    end, L, half, flange = (
        drawing[c.setback],
        drawing[c.L],
        drawing[b] / 2,
        drawing[c.lap.flange.b] / 2,
    )
    view.section(drawing.section(column.section), (-drawing[column.d] / 2, 0), turn=90)
    view.rectangle((end, flange), (reach, -flange))
    view.rectangle((0, half), (L, -half), "plate")
    view.line((end, half), (end, -half), stroke="dashed")
    joined = c.bolted if drawing.holds(c.is_bolted) else c.welded
    draw_lap_face(drawing, view, c.lap, joined, end, 1)
    view.dimension((0, -half), (L, -half), c.L, -30)
    view.callout((0.2 * L, half), b, (10, 52))
