"""A flange plate's bolts or fillets. The member ends at x = `end` and runs to the `side` ±1."""

from nsr_xl.designs.model import Drawing, View
from nsr_xl.designs.parts.flange_plates import BoltedLap, Lap, WeldedLap
from nsr_xl.designs.parts.joint_sketches import DOWN, draw_bolt, draw_pattern, draw_strip


def draw_lap_face(
    drawing: Drawing, view: View, lap: Lap, joined: BoltedLap | WeldedLap, end: float, side: int
) -> None:
    """Seen on the plate, about the member's axis. Only the side +1 has its dimensions."""
    edge = max(drawing[strip.b] for strip in lap) / 2
    if isinstance(joined, BoltedLap):
        pattern, first = joined.pattern, end + side * drawing[joined.Lef]
        half = drawing[pattern.spread] / 2
        draw_pattern(drawing, view, pattern, (first, half), (side, 0), DOWN)
        if side > 0 and pattern.g is not None:
            last = first + drawing[pattern.length]
            view.dimension((last - drawing[pattern.s], edge), (last, edge), pattern.s, 12)
            view.callout((last, -half), pattern.g, (8, -62))
        return
    w, half = drawing[joined.fillet.w], drawing[joined.between] / 2
    start = end + side * w
    stop = start + side * drawing[joined.L]
    for y in (half, -half):
        draw_strip(view, (start, y), (stop, y), w)
    if drawing.holds(joined.end_weld.is_("yes")):
        draw_strip(view, (stop + side * w, half), (stop + side * w, -half), w)
    if side > 0:
        view.dimension((start, edge), (stop, edge), joined.L, 12)
        view.callout((stop, -half), joined.fillet.w, (8, -62))


def draw_lap_edge(
    drawing: Drawing,
    view: View,
    bolted: BoltedLap,
    end: float,
    side: int,
    faces: tuple[float, float],
) -> None:
    """The bolts of both flanges, through the inner and outer `faces` from the member's axis."""
    (inner, outer), pattern = faces, bolted.pattern
    for row in range(round(drawing[pattern.n])):
        x = end + side * (drawing[bolted.Lef] + row * drawing[pattern.s])
        for up in (1, -1):
            draw_bolt(view, (x, up * outer), (0, -up), outer - inner, drawing[pattern.bolts.d])
