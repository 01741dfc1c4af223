"""Bolt groups of any layout."""

from collections.abc import Sequence

from nsr_xl.equations import LENGTH, NUMBER, Expr, Step, maximum, sqrt, total
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.groups.bolt_centre import solve_bolts
from nsr_xl.provisions.groups.bolts import BOLTS, MANUAL, coefficient, moment_coefficient
from nsr_xl.provisions.groups.coordinates import BoltCoordinates
from nsr_xl.provisions.groups.load import (
    CENTROID,
    FARTHEST,
    POLAR_MOMENT,
    LoadAngle,
    LoadX,
    LoadY,
    Method,
    Point,
    elastic_share,
    solved,
    unit_force,
)
from nsr_xl.provisions.kinds import Length, Number
from nsr_xl.quantities.editions import ALL

_SHARE = Text("Force on the bolt for a unit load", "Fuerza en el perno por carga unitaria")
_EXAMPLE = (("0 mm", "0 mm"), ("0 mm", "75 mm"), ("0 mm", "150 mm"), ("75 mm", "0 mm"))


@worksheet_function(
    "Coefficient C of an eccentric bolt group of any layout, from its coordinates",
    "Coeficiente C de un grupo excéntrico de pernos cualquiera, a partir de sus coordenadas",
    editions=ALL,
    example=(_EXAMPLE, "200 mm", "0 mm"),
)
def bolt_group_xy(
    calc: Calc,
    bolts: BoltCoordinates,
    x: LoadX,
    y: LoadY,
    angle: LoadAngle = ZERO,
    *,
    method: Method = "ic",
) -> Number:
    n, centroid = _centroid(calc, bolts)
    force = unit_force(calc, x - centroid.x, y - centroid.y, angle)
    if method == "ic":
        C = solved(calc, solve_bolts, force, _flat(bolts), ("Cic", NUMBER), MANUAL)
        return coefficient(calc, n, force, C)
    Ip = calc.step("Ip", total(_squares(bolts, centroid)), MANUAL, POLAR_MOMENT)
    shares = [
        calc.step(f"r{i}", elastic_share(force, n, Ip, bolt, centroid), MANUAL, _SHARE)
        for i, bolt in enumerate(bolts, 1)
    ]
    return coefficient(calc, n, force, 1 / maximum(*shares))


@worksheet_function(
    "Coefficient C' of a bolt group of any layout in pure moment: M = C' × one bolt's strength",
    "Coeficiente C' de un grupo cualquiera a momento puro: M = C' × la resistencia de un perno",
    editions=ALL,
    example=(_EXAMPLE,),
)
def bolt_group_xy_moment(calc: Calc, bolts: BoltCoordinates, *, method: Method = "ic") -> Length:
    n, centroid = _centroid(calc, bolts)
    if method == "ic":
        C = solved(calc, solve_bolts, None, _flat(bolts), ("Cic", LENGTH), MANUAL)
        return moment_coefficient(calc, n, C)
    squares = _squares(bolts, centroid)
    Ip = calc.step("Ip", total(squares), MANUAL, POLAR_MOMENT)
    c = calc.step("c", sqrt(maximum(*squares)), about=FARTHEST)
    return moment_coefficient(calc, n, Ip / c)


def _centroid(calc: Calc, bolts: Sequence[Point]) -> tuple[Step, Point]:
    n = calc.step("n", len(bolts), about=BOLTS)
    xc = calc.step("xc", total(bolt.x for bolt in bolts) / n, about=CENTROID)
    yc = calc.step("yc", total(bolt.y for bolt in bolts) / n, about=CENTROID)
    return n, Point(xc, yc)


def _squares(bolts: Sequence[Point], centroid: Point) -> list[Expr]:
    return [bolt.squared_distance(centroid) for bolt in bolts]


def _flat(bolts: Sequence[Point]) -> list[Expr]:
    return [z for bolt in bolts for z in bolt]
