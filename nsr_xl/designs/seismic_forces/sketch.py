"""The frame under its forces."""

from nsr_xl.designs.model import Drawing, Row
from nsr_xl.designs.seismic_forces.building import Storeys


def draw(drawing: Drawing, storeys: Storeys, Vs: Row) -> None:
    """The storeys are drawn of equal height, and no more than eight."""
    count, top = min(8, round(drawing[storeys.N])), drawing[storeys.hn]
    step, width = top / count, 1.2 * top
    view = drawing.view(("Elevation", "Alzado"))
    view.line((-0.1 * width, 0), (1.1 * width, 0), stroke="thin")
    for x in (0, width / 2, width):
        view.line((x, 0), (x, top))
    for level in range(1, count + 1):
        view.line((0, level * step), (width, level * step))
        view.load((0, level * step), 0, "Fx" if level == count else "")
    view.load((0, 0), 180, Vs, pulls=True)
    view.dimension((width, 0), (width, top), storeys.hn, -40)

    view = drawing.view(("Drift of a storey", "Deriva de un piso"))
    span, lean = 1.5 * step, 0.15 * step
    view.line((0, 0), (0, step), (span, step), (span, 0), stroke="dashed")
    view.line((0, 0), (lean, step), (span + lean, step), (span, 0), (0, 0))
    view.dimension((0, step), (lean, step), "Δ")
    view.dimension((0, 0), (0, step), "hp", 30)
