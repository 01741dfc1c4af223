"""The column over each of its effective lengths, and its section."""

from nsr_xl.designs.model import Drawing, Option, Row
from nsr_xl.designs.model.outlines import section_size
from nsr_xl.designs.parts.frame_members import Lengths
from nsr_xl.designs.parts.frame_sketches import brace, draw_section, upright


def draw(drawing: Drawing, section: Option, lengths: Lengths, Pu: Row) -> None:
    view = drawing.view(("Buckling about x, and about y", "Pandeo en cada eje"), 2)
    width, depth = section_size(drawing.section(section))
    tallest = max(drawing[lengths.KLx], drawing[lengths.KLy], 2 * depth, 2 * width)
    size = tallest / 16
    for x, across, KL in ((0, depth, lengths.KLx), (1.7 * tallest, width, lengths.KLy)):
        length = drawing[KL] or tallest
        if drawing[KL]:
            upright(view, x, across, length, size)
            view.dimension((x - across / 2, 0), (x - across / 2, length), KL, 24)
        else:
            view.rectangle((x - across / 2, 0), (x + across / 2, length))
            for level in range(9):
                brace(view, (x - across / 2, length * level / 8), size)
            view.label((x - across / 2 - size, length / 2), KL, "right", (-6, 0))
        view.load((x, length), -90, Pu)
    draw_section(drawing, section)
