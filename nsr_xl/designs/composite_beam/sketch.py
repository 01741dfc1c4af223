"""The composite beam on its supports, and its section with a strip of the slab."""

from math import ceil

from nsr_xl.designs.composite_beam.slab import Beam
from nsr_xl.designs.composite_beam.studs import Studs
from nsr_xl.designs.model import Drawing, Row, View
from nsr_xl.designs.model.outlines import section_size
from nsr_xl.designs.parts.frame_sketches import pin

_MOST_DRAWN = 80


def draw(drawing: Drawing, beam: Beam, studs: Studs, wu: Row) -> None:
    _elevation(drawing, beam, studs, wu)
    _cross_section(drawing, beam, studs)


def _elevation(drawing: Drawing, beam: Beam, studs: Studs, wu: Row) -> None:
    view, L = drawing.view(("Elevation", "Alzado"), 1.15), drawing[beam.L]
    _, depth = section_size(drawing.section(beam.section))
    top = drawing[beam.slab.h_rib] + drawing[beam.slab.t]
    view.rectangle((0, -depth), (L, 0))
    view.rectangle((0, 0), (L, top), "concrete")
    rows = min(ceil(drawing[studs.total] / drawing[studs.per_row]), _MOST_DRAWN)
    for x in (L * (i + 0.5) / rows for i in range(rows)):
        view.line((x, 0), (x, drawing[studs.stud.Hs]))
    for i in range(11):
        view.load((L * i / 10, top), -90)
    view.label((L / 2, top), wu, shift=(0, 46))
    for x in (0, L):
        pin(view, (x, -depth), L / 35)
    view.callout((L * (rows // 3 + 0.5) / rows, 0), studs.total, (18, -34))
    view.dimension((0, -depth), (L, -depth), beam.L, -44)


def _cross_section(drawing: Drawing, beam: Beam, studs: Studs) -> None:
    view, slab = drawing.view(("Section", "Sección")), beam.slab
    section = drawing.section(beam.section)
    width, depth = section_size(section)
    under, right = drawing[slab.h_rib], max(width, 0.7 * depth)
    top, left = under + drawing[slab.t], -right
    if drawing.holds(beam.floor.at_edge):
        left = -min(drawing[beam.floor.overhang], right)
    view.rectangle((left, under), (right, top), "concrete")
    if drawing.holds(slab.deck.is_("perpendicular")):
        view.rectangle((left, 0), (right, under), "concrete", "dashed")
    elif drawing.holds(slab.deck.is_("parallel")):
        half = min(drawing[slab.w_rib] / 2, right)
        view.rectangle((-half, 0), (half, under), "concrete")
    view.section(section, (0, -depth / 2))
    d, Hs, count = drawing[studs.stud.d], drawing[studs.stud.Hs], round(drawing[studs.per_row])
    for i in range(count):
        _stud(view, 4 * d * (i - (count - 1) / 2), d, Hs)
    view.dimension((right, under), (right, top), slab.t, -10)
    view.dimension((right, 0), (right, under), slab.h_rib, -10)
    view.dimension((left, 0), (left, Hs), studs.stud.Hs, 10)
    view.callout((0, Hs), studs.stud.d, (-24, 22))
    view.callout((right / 2, top), beam.floor.b_eff, (14, 16))
    view.label((0, -depth), beam.section, shift=(0, -12))


def _stud(view: View, x: float, d: float, Hs: float) -> None:
    view.rectangle((x - d / 2, 0), (x + d / 2, Hs), "dark")
    view.rectangle((x - 0.8 * d, Hs - d / 2), (x + 0.8 * d, Hs), "dark")
