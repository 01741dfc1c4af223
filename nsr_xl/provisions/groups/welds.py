"""Fillet groups in the usual patterns. The origin is the foot of the left vertical line."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, maximum
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import MM, ZERO
from nsr_xl.provisions.definition import Result, worksheet_function
from nsr_xl.provisions.groups.load import (
    CENTROID,
    POLAR_MOMENT,
    EccentricityX,
    EccentricityY,
    LoadAngle,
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
from nsr_xl.provisions.kinds import DISTANCE, Electrode, Force, Moment
from nsr_xl.provisions.welds.fillet_area import Loading
from nsr_xl.provisions.welds.kinds import FilletSize
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice

Pattern = Annotated[
    str,
    Choice(
        Text(
            "Layout. The lines are vertical, C opens to the right, and L has its foot to the right",
            "Forma. Las líneas son verticales; la C y el pie de la L apuntan a la derecha",
        ),
        {
            "line": ("línea", "one line", "una línea"),
            "two-lines": ("dos-líneas", "lines", "líneas", "parallel", "paralelas"),
            "C": ("C", "channel", "canal"),
            "L": ("L", "angle", "ángulo"),
            "box": ("cajón", "caja", "rectangle", "rectángulo"),
        },
    ),
]
Height = Annotated[
    Expr, DISTANCE.meaning("Length of a vertical line", "Longitud de una línea vertical")
]
Width = Annotated[
    Expr,
    DISTANCE.between(0, 20_000).meaning(
        "Length of a horizontal line, or distance between the two lines; 0 for one line",
        "Longitud de una línea horizontal, o distancia entre las dos líneas; 0 si es una sola",
    ),
]
GroupProperty = Annotated[
    str,
    Choice(
        Text(
            "xc and yc are the centroid, from the foot of the left vertical line",
            "xc e yc son el centroide, desde el pie de la línea vertical izquierda",
        ),
        {"xc": ("xc", "x"), "yc": ("yc", "y"), "length": ("longitud",), "Ip": ("Ip", "J")},
    ),
]


@worksheet_function(
    "Strength of a fillet group of a usual pattern under an eccentric force in its plane",
    "Resistencia de un grupo de filetes de forma usual ante una fuerza excéntrica en su plano",
    editions=ALL,
    example=("C", "250 mm", "125 mm", "8 mm", "E70", "200 mm"),
)
def weld_group(
    calc: Calc,
    pattern: Pattern,
    L: Height,
    b: Width,
    w: FilletSize,
    FEXX: Electrode,
    ex: EccentricityX,
    angle: LoadAngle = ZERO,
    *,
    method: Method = "ic",
    ey: EccentricityY = ZERO,
    loading: Loading = "end",
) -> Force:
    group = _group(calc, pattern, L, b)
    calc.show(group.xc, group.yc)
    return force_strength(calc, group, w, FEXX, unit_force(calc, ex, ey, angle), method, loading)


@worksheet_function(
    "Strength of a fillet group of a usual pattern under a pure moment in its plane",
    "Resistencia de un grupo de filetes de forma usual ante un momento puro en su plano",
    editions=ALL,
    example=("C", "250 mm", "125 mm", "8 mm", "E70"),
)
def weld_group_moment(
    calc: Calc,
    pattern: Pattern,
    L: Height,
    b: Width,
    w: FilletSize,
    FEXX: Electrode,
    *,
    method: Method = "ic",
) -> Moment:
    return moment_strength(calc, _group(calc, pattern, L, b), w, FEXX, method)


@worksheet_function(
    "Centroid, total length or polar moment of a weld pattern, taken as lines",
    "Centroide, longitud total o momento polar de un grupo de soldaduras, tomadas como líneas",
    editions=ALL,
    example=("C", "250 mm", "125 mm", "xc"),
)
def weld_group_property(
    calc: Calc, pattern: Pattern, L: Height, b: Width, property: GroupProperty
) -> Annotated[Step, Result(None)]:
    group = _group(calc, pattern, L, b)
    return {"xc": group.xc, "yc": group.yc, "length": group.length, "Ip": group.Ip}[property]


def _group(calc: Calc, pattern: str, L: Expr, b: Expr) -> WeldGroup:
    if pattern == "line":
        calc.require(b <= 0, "one line has no width: give 0", "una línea no tiene ancho: indique 0")
    elif pattern != "two-lines":
        calc.require(b >= 1 * MM, "this pattern needs a width", "esta forma requiere un ancho")
    left, right = ((Point(x, ZERO), Point(x, L)) for x in (ZERO, b))
    bottom, top = ((Point(ZERO, y), Point(b, y)) for y in (ZERO, L))
    ends = {
        "line": [left],
        "two-lines": [left, right],
        "C": [left, bottom, top],
        "L": [left, bottom],
        "box": [left, right, bottom, top],
    }[pattern]
    whole, xc, yc, Ip = _properties(pattern, L, b)
    length = calc.step("Lw", whole, about=TOTAL_LENGTH)
    parallel = pattern in ("line", "two-lines")
    return WeldGroup(
        ends,
        longest=L if parallel else maximum(L, b),
        shortest_run=L if parallel else length,
        length=length,
        xc=calc.step("xc", xc, about=CENTROID),
        yc=calc.step("yc", yc, about=CENTROID),
        Ip=calc.step("Ip", Ip, MANUAL, POLAR_MOMENT),
        direction=ZERO if parallel else None,
    )


def _properties(pattern: str, L: Expr, b: Expr) -> tuple[Expr, Expr, Expr, Expr]:
    """Length, centroid and polar moment."""
    if pattern == "line":
        return L, b, L / 2, L**3 / 12
    if pattern == "two-lines":
        return 2 * L, b / 2, L / 2, L * (3 * b**2 + L**2) / 6
    if pattern == "C":
        Ip = (8 * b**3 + 6 * b * L**2 + L**3) / 12 - b**4 / (2 * b + L)
        return L + 2 * b, b**2 / (2 * b + L), L / 2, Ip
    if pattern == "L":
        Ip = ((b + L) ** 4 - 6 * b**2 * L**2) / (12 * (b + L))
        return L + b, b**2 / (2 * (b + L)), L**2 / (2 * (b + L)), Ip
    return 2 * (L + b), b / 2, L / 2, (b + L) ** 3 / 6
