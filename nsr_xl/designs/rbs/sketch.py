"""The joint in elevation, and a cut flange in plan."""

from math import sqrt

from nsr_xl.designs.model import Drawing
from nsr_xl.designs.parts.joint_sketches import RIGHT, draw_beam, draw_chain
from nsr_xl.designs.parts.moment_column import ColumnSide, draw_column_side
from nsr_xl.designs.parts.moment_demand import Demand
from nsr_xl.designs.parts.moment_joint import Joint
from nsr_xl.designs.rbs.cut import Cut

_POINTS = 16


def draw(drawing: Drawing, joint: Joint, cut: Cut, demand: Demand, column: ColumnSide) -> None:
    """The origin is on the beam's axis, at the column's face."""
    a, b, c, R, d = (drawing[row] for row in (cut.a, cut.b, cut.c, cut.R, joint.beam.d))
    length, half = 2 * a + b, drawing[joint.beam.bf] / 2

    view = drawing.view(("Elevation", "Elevación"))
    draw_column_side(drawing, view, joint, column, d)
    draw_beam(view, drawing.section(joint.beam.section), (0, d / 2), length)
    for side in (1, -1):
        inner = d / 2 - drawing[joint.beam.tf]
        view.rectangle((a, side * inner), (a + b, side * d / 2), "dark")
    view.callout((a + b / 2, -d / 2), cut.Sh, (10, -20))
    view.load((a + b / 2, d / 2), -90, demand.Vu)
    view.label((length / 2, 0), joint.beam.section)

    view = drawing.view(("Plan of a flange", "Planta de una aleta"))
    view.section(drawing.section(joint.column.section), (-drawing[joint.column.d] / 2, 0), 90)
    offsets = [b * (i / _POINTS - 0.5) for i in range(_POINTS + 1)]
    arc = [(a + b / 2 + x, half - c + R - sqrt(max(R**2 - x**2, 0))) for x in offsets]
    edge = [(0, half), *arc, (length, half)]
    view.polygon(*edge, *((x, -y) for x, y in reversed(edge)))
    view.dimension((0, half), (a, half), cut.a, 46)
    draw_chain(view, (a, -half), RIGHT, [(b, cut.b)], -22)
    view.line((a, half), (a + b, half), stroke="thin")
    view.callout((a + b / 2, half - c / 2), cut.c, (24, 30))
    view.label((a + b / 2, 0), cut.R)
