"""The splice, seen on its web and on a flange. The origin is at its centre."""

from nsr_xl.designs.member_splice.joint import Splice
from nsr_xl.designs.model import Drawing, Row, View
from nsr_xl.designs.parts.joint_sketches import (
    DOWN,
    draw_beam,
    draw_pattern,
    draw_strip,
)
from nsr_xl.designs.parts.lap_sketches import draw_lap_edge, draw_lap_face


def draw(drawing: Drawing, splice: Splice, Lp: Row, La: Row) -> None:
    end, tip = drawing[splice.gap] / 2, drawing[Lp] / 2
    reach = max(tip, drawing[La] / 2) + 0.25 * drawing[splice.members.d]
    _elevation(drawing, splice, La, (end, tip, reach))
    view, (plate, b) = drawing.view(("Flange", "Aleta")), splice.lap.plate
    for side, member in zip((-1, 1), splice.members.both, strict=True):
        half = drawing[member.bf] / 2
        view.rectangle((side * end, half), (side * reach, -half))
    half = drawing[b] / 2
    view.rectangle((-tip, half), (tip, -half), "plate")
    lap = splice.bolted.flange if drawing.holds(splice.is_bolted) else splice.welded.flange
    for side in (-1, 1):
        view.line((side * end, half), (side * end, -half), stroke="dashed")
        draw_lap_face(drawing, view, splice.lap, lap, side * end, side)
    view.dimension((-tip, -half), (tip, -half), Lp, -30)
    view.callout((-0.7 * tip, half), plate.t, (-10, 44))
    view.callout((-0.2 * tip, half), b, (10, 44))


def _elevation(
    drawing: Drawing, splice: Splice, La: Row, stations: tuple[float, float, float]
) -> None:
    view, (end, tip, reach) = drawing.view(("Elevation", "Elevación")), stations
    members, tp = splice.members.both, drawing[splice.lap.plate.ply.t]
    face, is_bolted = max(drawing[m.d] for m in members) / 2, drawing.holds(splice.is_bolted)
    for side, member in zip((-1, 1), members, strict=True):
        half = drawing[member.d] / 2
        left = end if side > 0 else -reach
        draw_beam(view, drawing.section(member.section), (left, half), reach - end)
        view.callout((side * 0.9 * reach, -half), member.section, (-side * 4, -34))
        for up in (1, -1):
            if half < face:
                view.rectangle((side * end, up * half), (side * tip, up * face), "white")
            if side > 0:
                view.rectangle((-tip, up * face), (tip, up * (face + tp)), "plate")
    if is_bolted:
        for side, member in zip((-1, 1), members, strict=True):
            inside = drawing[member.d] / 2 - drawing[member.tf]
            draw_lap_edge(
                drawing, view, splice.bolted.flange, side * end, side, (inside, face + tp)
            )
    _web_plate(drawing, view, splice, drawing[La] / 2)


def _web_plate(drawing: Drawing, view: View, splice: Splice, tip: float) -> None:
    web, welds, end = splice.bolted.web, splice.welded, drawing[splice.gap] / 2
    is_bolted = drawing.holds(splice.is_bolted)
    depth = web.depth if is_bolted else welds.depth
    top = drawing[depth] / 2
    view.rectangle((-tip, top), (tip, -top), "plate")
    for side in (-1, 1):
        view.line((side * end, top), (side * end, -top), stroke="dashed")
        if is_bolted:
            first = (side * (end + drawing[splice.bolted.Lew]), top - drawing[web.Lev])
            draw_pattern(drawing, view, web.pattern, first, DOWN, (side, 0))
        else:
            w = drawing[welds.fillet.w]
            draw_strip(view, (side * tip, top), (side * tip, -top), w)
            for y in (top, -top):
                draw_strip(view, (side * end, y), (side * tip, y), w)
    view.dimension((tip, top), (tip, -top), depth, 14)
    view.callout((-tip, 0), splice.web_plate.t, (-14, 0))
