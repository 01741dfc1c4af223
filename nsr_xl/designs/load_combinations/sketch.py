"""A surface under its greatest and its least load."""

from nsr_xl.designs.model import Drawing, Row

_SPAN = 4000


def draw(drawing: Drawing, greatest: Row, least: Row) -> None:
    for title, load in (
        (("Greatest load", "Mayor carga"), greatest),
        (("Least load", "Menor carga"), least),
    ):
        view, lifts = drawing.view(title), drawing[load] < 0
        view.rectangle((0, -150), (_SPAN, 0), "concrete")
        for x in range(0, _SPAN + 1, _SPAN // 4):
            view.load((x, 0), 90 if lifts else -90, load if 2 * x == _SPAN else "", pulls=lifts)
