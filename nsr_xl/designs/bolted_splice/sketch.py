"""The splice, in plan and from the side."""

from nsr_xl.designs.bolted_splice.joint import Splice
from nsr_xl.designs.model import Drawing
from nsr_xl.designs.parts.joint_sketches import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    draw_bolt,
    draw_chain,
    draw_pattern,
)

_GAP = 5  # mm, from the middle of the splice to each member


def draw(drawing: Drawing, splice: Splice) -> None:
    view = drawing.view(("Plan and elevation", "Planta y elevación"))
    member, plate, pattern = splice.member, splice.plate, splice.pattern
    bm, bp, tm, tp = (drawing[row] for row in (member.b, plate.b, member.ply.t, plate.ply.t))
    Lem, Lep, s, d = (drawing[row] for row in (member.Le, plate.Le, pattern.s, pattern.bolts.d))
    first, G = _GAP + Lem, drawing[pattern.spread]
    tip = first + drawing[pattern.length] + Lep
    end, top = 1.4 * tip, max(bm, bp) / 2
    level, is_double = -top - 3 * d - tp - tm, drawing[splice.np] > 1

    for side in (-1, 1):
        view.rectangle((side * _GAP, -bm / 2), (side * end, bm / 2))
        view.rectangle((side * _GAP, level), (side * end, level - tm))
        view.load((side * end, level - tm / 2), 90 - 90 * side, splice.forces.given, pulls=True)
    view.rectangle((-tip, -bp / 2), (tip, bp / 2), "plate")
    for y in (level + tp, level - tm)[: 1 + is_double]:
        view.rectangle((-tip, y), (tip, y - tp), "plate")
    for side, along in ((-1, LEFT), (1, RIGHT)):
        view.line((side * _GAP, -bp / 2), (side * _GAP, bp / 2), stroke="dashed")
        draw_pattern(drawing, view, pattern, (side * first, -G / 2), along, UP)
        for i in range(round(drawing[pattern.n])):
            head = (side * (first + i * s), level + tp)
            draw_bolt(view, head, DOWN, tm + drawing[splice.plates.ply.t], d)

    draw_chain(view, (-tip, top), RIGHT, [(Lep, plate.Le)], 12)
    draw_chain(view, (_GAP, top), RIGHT, [(Lem, member.Le)], 12)
    draw_chain(view, (first, top), RIGHT, [(s, pattern.s)], 34)
    view.dimension((-end, -bm / 2), (-end, bm / 2), member.b)
    view.dimension((end, bp / 2), (end, -bp / 2), plate.b, 96)
    if G and pattern.g is not None:
        draw_chain(view, (end, G / 2), DOWN, [(drawing[pattern.g], pattern.g)], 12)
    view.callout((-end * 0.9, level - tm), member.ply.t, (-16, -26))
    view.callout((tip, level + tp / 2), plate.ply.t, (34, -34))
