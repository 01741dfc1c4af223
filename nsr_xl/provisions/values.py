"""Typed values and names as plain numbers, so that a sheet can do its own arithmetic on them."""

from typing import Annotated

from nsr_xl.equations import (
    ANGLE,
    AREA,
    FORCE,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    NUMBER,
    STRESS,
    Expr,
    Step,
    word,
)
from nsr_xl.language import Text
from nsr_xl.provisions import kinds
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import Result, worksheet_function
from nsr_xl.provisions.sections import AnySection
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice
from nsr_xl.quantities.quantity import Quantity

_DISTRIBUTED = Quantity(Text("Load per unit length", "Carga lineal"), LINE_LOAD, -1e6, 1e6)
_INERTIA = Quantity(Text("Moment of inertia", "Momento de inercia"), LENGTH**4, 0, 1e15)
_DIMENSIONS = {
    "length": (LENGTH, "longitud"),
    "area": (AREA, "área"),
    "modulus": (LENGTH**3, "módulo"),
    "inertia": (LENGTH**4, "inercia"),
    "warping": (LENGTH**6, "alabeo"),
    "force": (FORCE, "fuerza"),
    "stress": (STRESS, "esfuerzo"),
    "moment": (MOMENT, "momento"),
    "line-load": (LINE_LOAD, "carga-lineal"),
    "angle": (ANGLE, "ángulo"),
    "number": (NUMBER, "número"),
}
Dimension = Annotated[
    str,
    Choice(
        Text("What is measured", "Magnitud"),
        {name: (spanish,) for name, (_, spanish) in _DIMENSIONS.items()},
    ),
]


@worksheet_function(
    "A typed length, as a number in the basis's units",
    "Una longitud escrita con su unidad, como número en las unidades de la base",
    editions=ALL,
    example=("3/16 in",),
)
def length(calc: Calc, value: Annotated[Expr, kinds.SPAN]) -> kinds.Length:
    return calc.step("L", value)


@worksheet_function(
    "A typed area, as a number in the basis's units",
    "Un área escrita con su unidad, como número en las unidades de la base",
    editions=ALL,
    example=("12.5 cm2",),
)
def area(calc: Calc, value: Annotated[Expr, kinds.SURFACE.between(0, 1e9)]) -> kinds.Area:
    return calc.step("A", value)


@worksheet_function(
    "A typed force, as a number in the basis's units",
    "Una fuerza escrita con su unidad, como número en las unidades de la base",
    editions=ALL,
    example=("6.5 ton",),
)
def force(
    calc: Calc, value: Annotated[Expr, kinds.SIGNED_LOAD]
) -> Annotated[Step, Result(FORCE, signed=True)]:
    return calc.step("P", value)


@worksheet_function(
    "A typed moment, as a number in the basis's units",
    "Un momento escrito con su unidad, como número en las unidades de la base",
    editions=ALL,
    example=("120 kN-m",),
)
def moment(
    calc: Calc, value: Annotated[Expr, kinds.BENDING]
) -> Annotated[Step, Result(MOMENT, signed=True)]:
    return calc.step("M", value)


@worksheet_function(
    "A typed load per unit length, as a number in the basis's units",
    "Una carga por unidad de longitud escrita con su unidad, como número en las de la base",
    editions=ALL,
    example=("12 kN/m",),
)
def line_load(
    calc: Calc, value: Annotated[Expr, _DISTRIBUTED]
) -> Annotated[Step, Result(LINE_LOAD, signed=True)]:
    return calc.step("w", value)


@worksheet_function(
    "A typed moment of inertia, as a number in the basis's units",
    "Un momento de inercia escrito con su unidad, como número en las unidades de la base",
    editions=ALL,
    example=("8356 cm4",),
)
def inertia(calc: Calc, value: Annotated[Expr, _INERTIA]) -> Annotated[Step, Result(LENGTH**4)]:
    return calc.step("I", value)


@worksheet_function(
    "A typed stress, as a number in the basis's units",
    "Un esfuerzo escrito con su unidad, como número en las unidades de la base",
    editions=ALL,
    example=("210 kg/cm2",),
)
def stress(calc: Calc, value: Annotated[Expr, kinds.PRESSURE]) -> kinds.Stress:
    return calc.step("f", value)


@worksheet_function(
    "Yield stress of a steel",
    "Esfuerzo de fluencia de un acero",
    editions=ALL,
    example=("A572-50",),
)
def fy(calc: Calc, steel: kinds.YieldStress, *, section: AnySection | None = None) -> kinds.Stress:
    """The section settles a tube's grade, such as A500-C."""
    return calc.step("Fy", steel)


@worksheet_function(
    "Tensile strength of a steel",
    "Resistencia a la tensión de un acero",
    editions=ALL,
    example=("A572-50",),
)
def fu(calc: Calc, steel: kinds.TensileStrength) -> kinds.Stress:
    return calc.step("Fu", steel)


@worksheet_function(
    "Strength of an electrode's weld metal",
    "Resistencia del metal de aporte de un electrodo",
    editions=ALL,
    example=("E70",),
)
def fexx(calc: Calc, electrode: kinds.Electrode) -> kinds.Stress:
    return calc.step("FEXX", electrode)


@worksheet_function(
    "Modulus of elasticity of steel in the basis's edition",
    "Módulo de elasticidad del acero en la edición de la base",
    editions=ALL,
    example=(),
)
def steel_modulus(calc: Calc) -> kinds.Stress:
    return calc.step("Es", calc.E)


@worksheet_function(
    "A bolt's diameter, as a number in the basis's units",
    "El diámetro de un perno, como número en las unidades de la base",
    editions=ALL,
    example=("M20",),
)
def bolt_diameter(calc: Calc, bolt: kinds.BoltDiameter) -> kinds.Length:
    return calc.step("d", bolt)


@worksheet_function(
    "Name of the basis's unit for a kind of quantity",
    "Nombre de la unidad de la base para una magnitud",
    editions=ALL,
    example=("force",),
)
def unit(calc: Calc, quantity: Dimension) -> kinds.Words:
    label = calc.basis.units.unit(_DIMENSIONS[quantity][0]).label or "–"
    return calc.step("unit", word(label, label))
