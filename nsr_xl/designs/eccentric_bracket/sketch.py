"""The bracket on its column's flange."""

from nsr_xl.designs.eccentric_bracket.groups import Bolted, Welded
from nsr_xl.designs.eccentric_bracket.joint import Bracket
from nsr_xl.designs.model import Drawing, View
from nsr_xl.designs.parts.joint_sketches import DOWN, LEFT, draw_chain, draw_pattern, draw_strip


def draw(drawing: Drawing, bracket: Bracket, bolted: Bolted, welded: Welded) -> None:
    """The origin is on the plate's top edge, over the bolts or the weld nearest to the load."""
    if drawing.holds(bracket.is_bolted):
        _bolts(drawing, drawing.view(("Bolted", "Pernada")), bracket, bolted)
    else:
        _welds(drawing, drawing.view(("Welded", "Soldada")), bracket, welded)


def _plate(
    drawing: Drawing, view: View, bracket: Bracket, back: float, flange: tuple[float, float]
) -> None:
    a, h = drawing[bracket.a], drawing[bracket.h]
    tip = max(a, flange[1]) + 40
    view.rectangle((flange[0], 0.15 * h), (flange[1], -1.15 * h))
    view.rectangle((back, 0), (tip, -h), "plate")
    view.line((flange[1], 0), (flange[1], -h), stroke="dashed")
    view.load((a, 0), -90, bracket.Pu)
    view.dimension((0, -h), (a, -h), bracket.a, -40)
    view.dimension((tip, 0), (tip, -h), bracket.h)
    view.callout((tip - 20, -0.9 * h), bracket.plate.t, (50, -10))
    view.callout((flange[0] + 10, -1.1 * h), bracket.support.t, (-40, -10))


def _bolts(drawing: Drawing, view: View, bracket: Bracket, bolted: Bolted) -> None:
    pattern = bolted.pattern
    G, Lev, Leh, Les = (drawing[x] for x in (pattern.spread, bolted.Lev, bolted.Leh, bolted.Les))
    _plate(drawing, view, bracket, -G - Leh, (-G - Les, Les))
    draw_pattern(drawing, view, pattern, (0, -Lev), DOWN, LEFT)
    left, top = -G - max(Leh, Les), 0.15 * drawing[bracket.h]
    draw_chain(view, (left, 0), DOWN, [(Lev, bolted.Lev), (drawing[pattern.s], pattern.s)], -14)
    if G and pattern.g is not None:
        draw_chain(view, (0, top), LEFT, [(drawing[pattern.g], pattern.g)], -10)
    view.callout((-G - Leh / 2, 0), bolted.Leh, (-50, 30))
    view.callout((Les / 2, top), bolted.Les, (6, 42))


def _welds(drawing: Drawing, view: View, bracket: Bracket, welded: Welded) -> None:
    b, h, w = drawing[welded.b], drawing[bracket.h], drawing[welded.fillet.w]
    _plate(drawing, view, bracket, -b, (-b - 4 * w, 0))
    draw_strip(view, (-b - w / 2, 0), (-b - w / 2, -h), w)
    if not drawing.holds(welded.layout.is_("C")):
        draw_strip(view, (w / 2, 0), (w / 2, -h), w)
    if not drawing.holds(welded.layout.is_("two-lines")):
        for y in (w / 2, -h - w / 2):
            draw_strip(view, (-b - w, y), (0, y), w)
    view.dimension((-b, 0.15 * h), (0, 0.15 * h), welded.b, 10)
    view.callout((-b - w / 2, -h / 2), welded.fillet.w, (-44, 10))
