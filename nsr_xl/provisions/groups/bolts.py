"""Rectangular bolt groups."""

from typing import Annotated, NamedTuple

from nsr_xl.equations import LENGTH, NUMBER, Expr, Step, cos, otherwise, sin, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import MM, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.groups.bolt_centre import solve_grid
from nsr_xl.provisions.groups.load import (
    POLAR_MOMENT,
    EccentricityX,
    EccentricityY,
    LoadAngle,
    Method,
    UnitForce,
    solved,
    unit_force,
)
from nsr_xl.provisions.kinds import COUNT, DISTANCE, Length, Number
from nsr_xl.quantities.editions import ALL

_SPACING = DISTANCE.between(0, 20_000)
Columns = Annotated[
    Expr, COUNT.between(1, 50).meaning("Vertical lines of bolts", "Líneas verticales de pernos")
]
Rows = Annotated[Expr, COUNT.between(1, 100).meaning("Bolts in each line", "Pernos en cada línea")]
Gauge = Annotated[
    Expr,
    _SPACING.meaning(
        "Horizontal distance between lines; 0 will do for one line",
        "Distancia horizontal entre líneas (gramil); sirve 0 si hay una sola",
    ),
]
Pitch = Annotated[
    Expr,
    _SPACING.meaning(
        "Vertical distance between bolts; 0 will do for one row",
        "Distancia vertical entre pernos (paso); sirve 0 si hay una sola fila",
    ),
]

MANUAL = "AISC Manual Part 7"
BOLTS = Text("Number of bolts", "Número de pernos")
COEFFICIENT = Text("Effective number of bolts", "Número efectivo de pernos")
MOMENT_COEFFICIENT = Text(
    "Moment over the strength of one bolt", "Momento entre la resistencia de un perno"
)


class _Grid(NamedTuple):
    columns: Expr
    rows: Expr
    gauge: Expr
    pitch: Expr


@worksheet_function(
    "Coefficient C of an eccentric rectangular bolt group: it carries C times one bolt's strength",
    "Coeficiente C de un grupo rectangular excéntrico: resiste C veces lo que un perno",
    editions=ALL,
    example=(2, 4, "75 mm", "75 mm", "150 mm"),
)
def bolt_group(
    calc: Calc,
    columns: Columns,
    rows: Rows,
    gauge: Gauge,
    pitch: Pitch,
    ex: EccentricityX,
    angle: LoadAngle = ZERO,
    *,
    method: Method = "ic",
    ey: EccentricityY = ZERO,
) -> Number:
    grid = _Grid(columns, rows, gauge, pitch)
    n = _count(calc, grid)
    force = unit_force(calc, ex, ey, angle)
    if method == "ic":
        C = solved(calc, solve_grid, force, grid, ("Cic", NUMBER), MANUAL)
        return coefficient(calc, n, force, C)
    Ip, cx, cy = _elastic_properties(calc, grid, n)
    # At one of the four corners, both components of the moment's share add to the direct ones.
    rx = calc.step("rx", abs(sin(angle)) / n + abs(force.e) * cy / Ip, MANUAL)
    ry = calc.step("ry", abs(cos(angle)) / n + abs(force.e) * cx / Ip, MANUAL)
    return coefficient(calc, n, force, 1 / sqrt(rx**2 + ry**2))


@worksheet_function(
    "Coefficient C' of a rectangular bolt group in pure moment: M = C' × one bolt's strength",
    "Coeficiente C' de un grupo rectangular a momento puro: M = C' × la resistencia de un perno",
    editions=ALL,
    example=(2, 4, "75 mm", "75 mm"),
)
def bolt_group_moment(
    calc: Calc, columns: Columns, rows: Rows, gauge: Gauge, pitch: Pitch, *, method: Method = "ic"
) -> Length:
    grid = _Grid(columns, rows, gauge, pitch)
    n = _count(calc, grid)
    if method == "ic":
        C = solved(calc, solve_grid, None, grid, ("Cic", LENGTH), MANUAL)
        return moment_coefficient(calc, n, C)
    Ip, cx, cy = _elastic_properties(calc, grid, n)
    return moment_coefficient(calc, n, Ip / sqrt(cx**2 + cy**2))


def coefficient(calc: Calc, n: Expr, force: UnitForce, eccentric: Expr) -> Step:
    calc.require(
        (n > 1) | force.concentric,
        "one bolt cannot carry an eccentric load",
        "un solo perno no puede resistir una carga excéntrica",
    )
    _note_scope(calc)
    return calc.cases(
        "C", when(force.concentric, n, MANUAL), otherwise(eccentric, MANUAL), about=COEFFICIENT
    )


def moment_coefficient(calc: Calc, n: Expr, value: Expr) -> Step:
    calc.require(n > 1, "one bolt cannot carry a moment", "un solo perno no puede resistir momento")
    _note_scope(calc)
    return calc.step("C'", value, MANUAL, MOMENT_COEFFICIENT)


def _note_scope(calc: Calc) -> None:
    calc.note(
        "Equal bolts, loaded in the plane of the joint. Multiply by the least strength of one "
        "bolt, in shear or bearing",
        "Pernos iguales, con carga en el plano de la junta. Multiplique por la menor resistencia "
        "de un perno, a cortante o aplastamiento",
    )


def _count(calc: Calc, grid: _Grid) -> Step:
    calc.require(
        (grid.columns <= 1) | (grid.gauge >= 1 * MM),
        "several lines of bolts need a gauge",
        "varias líneas de pernos requieren un gramil",
    )
    calc.require(
        (grid.rows <= 1) | (grid.pitch >= 1 * MM),
        "several rows of bolts need a pitch",
        "varias filas de pernos requieren un paso",
    )
    return calc.step("n", grid.columns * grid.rows, about=BOLTS)


def _elastic_properties(calc: Calc, grid: _Grid, n: Expr) -> tuple[Step, Step, Step]:
    columns, rows, gauge, pitch = grid
    Ip = n * (gauge**2 * (columns**2 - 1) + pitch**2 * (rows**2 - 1)) / 12
    corner = Text("Corner bolt, from the centroid", "Perno de esquina, desde el centroide")
    return (
        calc.step("Ip", Ip, MANUAL, POLAR_MOMENT),
        calc.step("cx", (columns - 1) * gauge / 2, about=corner),
        calc.step("cy", (rows - 1) * pitch / 2, about=corner),
    )
