"""The sketches of the column, the beam and the beam-column."""

from collections.abc import Callable
from math import pi, sin

from nsr_xl.designs.model import Sketch
from nsr_xl.designs.model.figures import Point, Stroke

_TOP, _BOTTOM = 44, 194


def draw_column(sketch: Sketch) -> None:
    for x, axis, waves in ((130, "x", 1), (380, "y", 2)):
        _upright(sketch, x, ("Buckling about " + axis, "Pandeo respecto a " + axis))
        _bow(sketch, x, 26 / waves**0.5, waves)
        _load(sketch, x, "Pu")
        for level in range(waves + 1):
            _brace(sketch, (x - 4, _TOP + (_BOTTOM - _TOP) * level / waves))
    middle = (_TOP + _BOTTOM) / 2
    sketch.dimension((185, _TOP), (185, _BOTTOM), "KLx")
    sketch.dimension((435, _TOP), (435, middle), "KLy, KLz")
    sketch.dimension((435, middle), (435, _BOTTOM), "KLy, KLz")
    _section(sketch, (660, middle))


def draw_beam(sketch: Sketch) -> None:
    left, right, third = 50, 560, 170
    start, stop = left + third, right - third
    sketch.rectangle((left, 62), (right, 80))
    sketch.line((left, 32), (right, 32), stroke="thin")
    for x in range(left, right + 1, 34):
        sketch.arrow((x, 32), (x, 60))
    sketch.label((left, 20), "w")
    sketch.arrow((305, 4), (305, 60))
    sketch.label((313, 14), "P")
    for x in (left, right):
        sketch.polygon((x, 80), (x + 9, 95), (x - 9, 95), fill="dark")
    for x in (left, start, stop, right):
        sketch.circle((x, 64), 4, "dark")
    sketch.callout((stop, 66), (stop + 30, 98), ("Lateral brace", "Riostra lateral"))
    sketch.dimension((start, 104), (stop, 104), "Lb")
    sketch.dimension((left, 128), (right, 128), "L")

    def diagram(t: float) -> Point:
        return left + (right - left) * t, 146 + 240 * t * (1 - t)

    sketch.line((left, 146), (right, 146), stroke="thin")
    _trace(sketch, diagram, "solid")
    for x in (start, stop):
        sketch.line((x, 146), diagram((x - left) / (right - left)), stroke="dashed")
    for twelfths, name in ((5, "MA"), (6, "MB"), (7, "MC")):
        foot = diagram(twelfths / 12)
        sketch.line((foot[0], 146), foot, stroke="thin")
        sketch.label((foot[0], 218), name, "center")
    sketch.label((left, 210), ("Moments", "Momentos"))
    _section(sketch, (690, 110))


def draw_beam_column(sketch: Sketch) -> None:
    _upright(sketch, 130, ("No sway: B1", "Sin desplazamiento: B1"))
    _bow(sketch, 130, 24, 1)
    _load(sketch, 130, "Pnt")
    for y, name in ((_TOP, "M2 = Mnt"), (_BOTTOM, "M1")):
        _brace(sketch, (126, y))
        sketch.label((160, y), name)
    _upright(sketch, 380, ("Sway alone: B2", "Solo desplazamiento: B2"))
    _trace(sketch, lambda t: (380 + 44 * t * t * (3 - 2 * t), _BOTTOM - (_BOTTOM - _TOP) * t))
    _load(sketch, 424, "Plt")
    sketch.arrow((320, _TOP), (374, _TOP))
    sketch.label((314, _TOP), "ΣH", "right")
    sketch.dimension((380, _TOP - 8), (424, _TOP - 8), "Δ")
    sketch.label((432, _TOP + 8), "Mlt")
    sketch.line((355, _BOTTOM), (405, _BOTTOM))
    sketch.dimension((480, _TOP), (480, _BOTTOM), "L")
    _section(sketch, (660, (_TOP + _BOTTOM) / 2))


def _upright(sketch: Sketch, x: float, caption: tuple[str, str]) -> None:
    sketch.rectangle((x - 4, _TOP), (x + 4, _BOTTOM))
    sketch.label((x, _BOTTOM + 22), caption, "center")


def _load(sketch: Sketch, x: float, name: str) -> None:
    sketch.arrow((x, 6), (x, _TOP - 2))
    sketch.label((x + 8, 16), name)


def _brace(sketch: Sketch, at: Point) -> None:
    x, y = at
    sketch.polygon(at, (x - 14, y - 8), (x - 14, y + 8), fill="dark")


def _bow(sketch: Sketch, x: float, rise: float, waves: int) -> None:
    _trace(sketch, lambda t: (x + rise * sin(waves * pi * t), _TOP + (_BOTTOM - _TOP) * t))


def _trace(sketch: Sketch, point: Callable[[float], Point], stroke: Stroke = "thin") -> None:
    sketch.line(*(point(step / 24) for step in range(25)), stroke=stroke)


def _section(sketch: Sketch, centre: Point) -> None:
    x, y = centre
    sketch.i_shape((x - 40, y - 55), (x + 40, y + 55))
    sketch.line((x - 62, y), (x + 62, y), stroke="dashed")
    sketch.line((x, y - 72), (x, y + 72), stroke="dashed")
    sketch.label((x + 68, y), "x")
    sketch.label((x, y - 82), "y", "center")
