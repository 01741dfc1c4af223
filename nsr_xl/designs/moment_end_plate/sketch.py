"""The joint in elevation, and the plate seen along the beam."""

from nsr_xl.designs.model import Drawing
from nsr_xl.designs.moment_end_plate.plate import EndPlate
from nsr_xl.designs.parts.joint_sketches import LEFT, draw_beam, draw_bolt
from nsr_xl.designs.parts.moment_column import ColumnSide, draw_column_side
from nsr_xl.designs.parts.moment_demand import Demand
from nsr_xl.designs.parts.moment_joint import Joint


def draw(
    drawing: Drawing, joint: Joint, plate: EndPlate, demand: Demand, column: ColumnSide
) -> None:
    """The origin is on the beam's axis, at the column's face."""
    top, tp, d = drawing[joint.beam.d] / 2, drawing[plate.ply.t], drawing[plate.bolts.d]
    end, pb = top + drawing[plate.extension], drawing[plate.pb]
    under = top - drawing[joint.beam.tf]
    outer, inner = top + drawing[plate.pfo], under - drawing[plate.pfi]
    rows = [side * y for y in sorted({outer + pb, outer, inner, inner - pb}) for side in (1, -1)]
    beam, is_stiffened = drawing.section(joint.beam.section), drawing.holds(plate.is_stiffened)

    view = drawing.view(("Elevation", "Elevación"), 1.3)
    draw_column_side(drawing, view, joint, column, end + top / 2)
    length = max(2 * top, 1.2 * drawing[plate.Lst])
    draw_beam(view, beam, (tp, top), length)
    view.rectangle((0, -end), (tp, end), "plate")
    for side in (1, -1) if is_stiffened else ():
        toe = (tp + drawing[plate.Lst], side * top)
        view.polygon((tp, side * top), (tp, side * end), toe, fill="plate")
    for y in rows:
        draw_bolt(view, (tp, y), LEFT, tp + drawing[joint.column.tf], d)
    view.callout((tp, -end), plate.ply.t, (20, -14))
    view.load((tp + length, top), -90, demand.Vu)
    view.label((tp + length / 2, 0), joint.beam.section)

    view = drawing.view(("End plate", "Placa de extremo"))
    half, g = drawing[plate.bp] / 2, drawing[plate.g] / 2
    view.rectangle((-half, -end), (half, end), "plate")
    view.section(beam)
    for side in (1, -1) if is_stiffened else ():
        view.rectangle((-drawing[plate.tr] / 2, side * top), (drawing[plate.tr] / 2, side * end))
    for y in rows:
        view.bolts((-g, y), (2, 1), (2 * g, 0), d)
    view.dimension((-g, end), (g, end), plate.g, 14)
    view.dimension((-half, -end), (half, -end), plate.bp, -14)
    view.dimension((half, top), (half, outer), plate.pfo, -14)
    view.dimension((-half, inner), (-half, under), plate.pfi, 14)
    view.dimension((-half, outer + pb), (-half, end), plate.de, 14)
    if pb:
        view.dimension((half, inner - pb), (half, inner), plate.pb, -14)
    view.callout((g, -inner), plate.bolts.d, (34, 12))
