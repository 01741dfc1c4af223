"""The composite column with its loads, and its section, filled or encased."""

from nsr_xl.designs.composite_column.inputs import Column
from nsr_xl.designs.model import Drawing, View
from nsr_xl.designs.model.outlines import section_outlines, section_size
from nsr_xl.designs.parts.frame_sketches import upright


def draw(drawing: Drawing, column: Column) -> None:
    section, e = drawing.section(column.section), column.encasement
    is_encased = drawing.holds(column.is_encased)
    width, depth = (drawing[e.B], drawing[e.H]) if is_encased else section_size(section)

    view, length = drawing.view(("Elevation", "Alzado")), drawing[column.KLx]
    upright(view, 0, depth, length, length / 16)
    view.load((0, length), -90, column.Pu)
    view.dimension((-depth / 2, 0), (-depth / 2, length), column.KLx, 22)
    for line, row in enumerate((column.Mux, column.Muy, column.Vu)):
        view.label((depth / 2 + length / 8, length), row, "left", (6, -16 * line))

    view = drawing.view(("Section", "Sección"), 1.2)
    if is_encased:
        _encasement(drawing, view, column)
    for points, is_void in section_outlines(section):
        view.polygon(*points, fill="concrete" if is_void else "steel")
    right, top = 0.58 * width, 0.58 * depth
    view.line((-right, 0), (right, 0), stroke="dashed")
    view.line((0, -top), (0, top), stroke="dashed")
    view.label((right, 0), "x", "left", (4, 0))
    view.label((0, top), "y", shift=(0, 9))
    view.label((right, -depth / 2), column.section, "left", (8, 6))


def _encasement(drawing: Drawing, view: View, column: Column) -> None:
    e = column.encasement
    x, y, cover, inset = drawing[e.B] / 2, drawing[e.H] / 2, drawing[e.cover], drawing[e.to_bars]
    view.rectangle((-x, -y), (x, y), "concrete")
    view.rectangle((cover - x, cover - y), (x - cover, y - cover), "none")
    steps = (2 * (x - inset), 2 * (y - inset))
    view.bolts((inset - x, inset - y), (2, 2), steps, drawing[e.db])
    view.dimension((-x, -y), (x, -y), e.B, -14)
    view.dimension((-x, -y), (-x, y), e.H, 14)
    view.callout((x - inset, y - inset), e.db, (44, 14))
    view.callout((x - cover, y / 2), e.st, (36, 0))
    view.callout((x - cover / 2, -y / 2), e.cover, (30, 0))
