"""Fillet groups of any layout, from the ends of their straight lines."""

from nsr_xl.equations import Step, atan, maximum, minimum, otherwise, sqrt, total, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import DEGREE, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.groups.coordinates import Lines, WeldLines
from nsr_xl.provisions.groups.load import (
    CENTROID,
    POLAR_MOMENT,
    LoadAngle,
    LoadX,
    LoadY,
    Method,
    Point,
    unit_force,
)
from nsr_xl.provisions.groups.weld_strength import (
    MANUAL,
    TOTAL_LENGTH,
    WeldGroup,
    force_strength,
    moment_strength,
)
from nsr_xl.provisions.kinds import Electrode, Force, Moment
from nsr_xl.provisions.welds.fillet_area import Loading
from nsr_xl.provisions.welds.kinds import FilletSize
from nsr_xl.quantities.editions import ALL

_DIRECTION = Text("Angle of the lines from the vertical", "Ángulo de las líneas con la vertical")
_EXAMPLE = (("0 mm", "0 mm", "0 mm", "250 mm"), ("0 mm", "0 mm", "125 mm", "0 mm"))


@worksheet_function(
    "Strength of a fillet group of any layout under an eccentric force in its plane",
    "Resistencia de un grupo de filetes cualquiera ante una fuerza excéntrica en su plano",
    editions=ALL,
    example=(_EXAMPLE, "8 mm", "E70", "200 mm", "0 mm"),
)
def weld_group_xy(
    calc: Calc,
    lines: WeldLines,
    w: FilletSize,
    FEXX: Electrode,
    x: LoadX,
    y: LoadY,
    angle: LoadAngle = ZERO,
    *,
    method: Method = "ic",
    loading: Loading = "end",
) -> Force:
    group = _group(calc, lines)
    force = unit_force(calc, x - group.xc, y - group.yc, angle)
    return force_strength(calc, group, w, FEXX, force, method, loading)


@worksheet_function(
    "Strength of a fillet group of any layout under a pure moment in its plane",
    "Resistencia de un grupo de filetes cualquiera ante un momento puro en su plano",
    editions=ALL,
    example=(_EXAMPLE, "8 mm", "E70"),
)
def weld_group_xy_moment(
    calc: Calc, lines: WeldLines, w: FilletSize, FEXX: Electrode, *, method: Method = "ic"
) -> Moment:
    return moment_strength(calc, _group(calc, lines), w, FEXX, method)


def _group(calc: Calc, lines: Lines) -> WeldGroup:
    lengths = [
        calc.step(f"L{i}", sqrt(b.squared_distance(a))) for i, (a, b) in enumerate(lines.ends, 1)
    ]
    middles = [Point((a.x + b.x) / 2, (a.y + b.y) / 2) for a, b in lines.ends]
    parts = list(zip(lengths, middles, strict=True))
    length = calc.step("Lw", total(lengths), about=TOTAL_LENGTH)
    xc = calc.step("xc", total(L * middle.x for L, middle in parts) / length, about=CENTROID)
    yc = calc.step("yc", total(L * middle.y for L, middle in parts) / length, about=CENTROID)
    Ip = total(L**3 / 12 + L * middle.squared_distance(Point(xc, yc)) for L, middle in parts)
    runs = [
        total(L for L, own in zip(lengths, lines.runs, strict=True) if own == run)
        for run in dict.fromkeys(lines.runs)
    ]
    return WeldGroup(
        lines.ends,
        longest=maximum(*lengths),
        shortest_run=minimum(*runs),
        length=length,
        xc=xc,
        yc=yc,
        Ip=calc.step("Ip", Ip, MANUAL, POLAR_MOMENT),
        direction=_direction(calc, *lines.ends[0]) if lines.parallel else None,
    )


def _direction(calc: Calc, a: Point, b: Point) -> Step:
    return calc.cases(
        "α",
        when(abs(a.y - b.y) > 0, atan((b.x - a.x) / (a.y - b.y))),
        otherwise(90 * DEGREE),
        about=_DIRECTION,
    )
