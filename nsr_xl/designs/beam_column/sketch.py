"""The beam-column in each plane of bending, held or swaying, and its section."""

from nsr_xl.designs.beam_column.inputs import BeamColumn
from nsr_xl.designs.model import Drawing, Row
from nsr_xl.designs.model.outlines import section_size
from nsr_xl.designs.parts.frame_sketches import draw_section, trace, upright
from nsr_xl.designs.parts.second_order import Plane


def draw(drawing: Drawing, column: BeamColumn, x: Plane, y: Plane) -> None:
    width, depth = section_size(drawing.section(column.member.section))
    _plane(drawing, column, x, column.Mntx, depth)
    _plane(drawing, column, y, column.Mnty, width)
    draw_section(drawing, column.member.section, 0.75)


def _plane(drawing: Drawing, column: BeamColumn, plane: Plane, Mnt: Row, across: float) -> None:
    sways, axis = drawing.holds(plane.sways), plane.axis
    en, es = ("with sway", "con desplazamiento") if sways else ("held", "sin desplazamiento")
    if drawing.holds(column.storey.amplifies):
        view = drawing.view((f"About {axis}, {en}", f"En {axis}, {es}"))
    else:
        view = drawing.view((f"Bending about {axis}", f"Flexión respecto a {axis}"))
    height = column.storey.L if sways else plane.KL
    length, side = drawing[height], across / 2
    size = length / 16
    if sways:
        view.rectangle((-side, 0), (side, length))
        view.rectangle((-side - size, -size / 2), (side + size, 0), "dark")
        trace(view, lambda t: ((side + 2 * size) * t * t * (3 - 2 * t), length * t))
        view.load((-side, length), 0, "ΣH")
    else:
        upright(view, 0, across, length, size)
    view.load((0, length), -90, column.Pnt)
    view.dimension((-side, 0), (-side, length), height, 22)
    for line, row in enumerate([Mnt, plane.Mlt, plane.Plt] if sways else [Mnt]):
        view.label((side + 2 * size, length), row, "left", (6, -16 * line))
