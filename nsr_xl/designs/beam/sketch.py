"""The beam on its supports, the moments between its braces, and its section."""

from collections.abc import Sequence

from nsr_xl.designs.beam.deflection import ServiceLoads
from nsr_xl.designs.beam.gradient import Gradient
from nsr_xl.designs.beam.inputs import Beam
from nsr_xl.designs.model import Drawing, Row, View
from nsr_xl.designs.model.outlines import section_size
from nsr_xl.designs.parts.frame_sketches import draw_section, pin


def draw(drawing: Drawing, beam: Beam, gradient: Gradient, loads: ServiceLoads) -> None:
    view = drawing.view(("Elevation and service loads", "Alzado y cargas de servicio"), 1.9)
    L, (_, depth) = drawing[beam.L], section_size(drawing.section(beam.member.section))
    size, is_cantilever = L / 30, drawing.holds(beam.supports.is_("cantilever"))
    view.rectangle((0, -depth), (L, 0))
    for x, outwards in [(0.0, -size)] if is_cantilever else [(0.0, -size), (L, size)]:
        if drawing.holds(beam.supports.is_("simple", "other")):
            pin(view, (x, -depth), size)
        else:
            view.rectangle((x, size), (x + outwards, -depth - size), "concrete")
    if not drawing.holds(beam.supports.is_("other")):
        _loads(drawing, view, loads, L, L if is_cantilever else L / 2)

    Lb, below = min(drawing[beam.Lb], L), -depth - size
    start = 0 if is_cantilever else (L - Lb) / 2
    for x in (start, start + Lb) if Lb else (L * i / 24 for i in range(25)):
        view.circle((x, 0), 0.6 * size, "dark")
    view.dimension((start, below), (start + Lb, below), beam.Lb, -8)
    view.dimension((0, below), (L, below), beam.L, -36)
    if drawing.holds(gradient.has_diagram):
        _moments(drawing, gradient.moments)
    draw_section(drawing, beam.member.section)


def _loads(drawing: Drawing, view: View, loads: ServiceLoads, L: float, at: float) -> None:
    if drawing[loads.w]:
        for i in range(13):
            view.load((L * i / 12, 0), -90)
        view.label((0, 0), loads.w, "left", (0, 46))
    if drawing[loads.P]:
        view.load((at, L / 8 * bool(drawing[loads.w])), -90, loads.P)


def _moments(drawing: Drawing, moments: Sequence[Row]) -> None:
    """The segment stands upright, so that each ordinate has room for its value."""
    view = drawing.view(("Moments within Lb", "Momentos dentro de Lb"))
    greatest = abs(drawing[moments[0]]) or 1
    view.line((0, 0), (0, 400))
    ends = [(100 * drawing[M] / greatest, 300.0 - 100 * i) for i, M in enumerate(moments[1:])]
    view.line(*ends)
    for M, (x, y) in zip(moments[1:], ends, strict=True):
        view.line((0, y), (x, y), stroke="thin")
        view.label((max(x, 0), y), M, "left", (5, 0))
    for y in (0, 400):
        view.circle((0, y), 18, "dark")
