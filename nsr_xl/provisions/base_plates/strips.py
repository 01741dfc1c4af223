"""The plate of any column's base as cantilever strips, by AISC Design Guide 1."""

from typing import Annotated

from nsr_xl.equations import Expr, maximum, sqrt
from nsr_xl.language import Text
from nsr_xl.provisions.base_plates.design_guide import CRITICAL_CANTILEVER
from nsr_xl.provisions.base_plates.plate import (
    AXIAL,
    CANTILEVER,
    INNER_CANTILEVER,
    PlateLength,
    PlateWidth,
)
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, THICKNESS, Length, Moment, YieldStress
from nsr_xl.provisions.sections import AnySection
from nsr_xl.quantities.editions import ALL

StripWidth = Annotated[Expr, DISTANCE.meaning("Width that bends", "Ancho que se flexiona")]
StripThickness = Annotated[Expr, THICKNESS.meaning("Plate's thickness", "Espesor de la placa")]

# The bend lines lie at these fractions of the column's depth and width.
_BEND_LINES = {"I": (0.95, 0.80), "box": (0.95, 0.95), "tube": (0.80, 0.80)}


@worksheet_function(
    "Critical cantilever of the base plate of an I shape or a tube",
    "Voladizo crítico de la placa base de una sección I o de un tubo",
    editions=ALL,
    example=("W12X96", "22 in", "22 in"),
)
def base_critical_cantilever(
    calc: Calc, section: AnySection, N: PlateLength, B: PlateWidth
) -> Length:
    section.require_shape(calc, "I", "box", "tube")
    if not section.doubly_symmetric:
        calc.refuse("the flanges must be equal", "las aletas deben ser iguales", "section")
    d, b = section.d, section.properties[{"I": "bf", "box": "B", "tube": "D"}[section.shape]]
    calc.require(
        (d <= N) & (b <= B),
        "the column does not fit on the plate",
        "la columna no cabe en la placa",
    )
    calc.note(
        "Within the column's outline, λ is taken as 1",
        "Dentro del contorno de la columna se toma λ = 1",
    )
    along, across = _BEND_LINES[section.shape]
    m = calc.step("m", (N - along * d) / 2, AXIAL, CANTILEVER)
    n = calc.step("n", (B - across * b) / 2, AXIAL, CANTILEVER)
    inner = calc.step("n'", sqrt(d * b) / 4, AXIAL, INNER_CANTILEVER)
    return calc.step("l", maximum(m, n, inner), AXIAL, CRITICAL_CANTILEVER)


@worksheet_function(
    "Flexural strength of a strip of base plate or shear lug, bent out of its plane",
    "Resistencia a flexión de una franja de placa base o llave de cortante, fuera de su plano",
    editions=ALL,
    example=("400 mm", "25 mm", "A36"),
)
def base_strip_moment(calc: Calc, b: StripWidth, t: StripThickness, Fy: YieldStress) -> Moment:
    about = Text("Yielding of the plate in bending", "Fluencia de la placa por flexión")
    return calc.available(calc.step("Mn", Fy * b * t**2 / 4, AXIAL, about), phi=0.90, omega=1.67)
