"""The braced bay, and the brace's section."""

import math

from nsr_xl.designs.model import Drawing, Row
from nsr_xl.designs.parts.chevron_beam import ChevronBeam
from nsr_xl.designs.parts.ductile_brace import Brace, Demands
from nsr_xl.designs.parts.frame_sketches import draw_section
from nsr_xl.designs.parts.joint_sketches import draw_strip


def draw(drawing: Drawing, brace: Brace, demands: Demands, beam: ChevronBeam, angle: Row) -> None:
    """A bay that is not a V is drawn with its brace at 45°, since its shape is not an input."""
    view, is_v = drawing.view(("Bay", "Vano"), 2), drawing.holds(brace.layout.is_("V"))
    width = drawing[beam.span] if is_v else drawing[brace.L] / math.sqrt(2)
    run = width / 2 if is_v else width
    height = run * math.tan(math.radians(drawing[angle])) if is_v else width
    depth = drawing.section(brace.section).properties["d"]
    view.line((0, 0), (0, height), (width, height), (width, 0))
    view.line((0, 0), (width, 0), stroke="dashed")
    draw_strip(view, (0, 0), (run, height), depth)
    view.callout((run / 2, height / 2), demands.Te, (-90, 10))
    if is_v:
        draw_strip(view, (width, 0), (run, height), depth)
        half = drawing.section(beam.section).properties["d"] / 2
        view.rectangle((0, height - half), (width, height + half))
        view.callout((1.5 * run, height / 2), demands.Ce, (90, 10))
        view.label((run, height + half), beam.section, shift=(0, 10))
        view.label((run, height / 3), angle)
        view.dimension((0, 0), (width, 0), beam.span, -14)
    else:
        view.callout((run / 2, height / 2), brace.L, (30, -30))
    draw_section(drawing, brace.section)
