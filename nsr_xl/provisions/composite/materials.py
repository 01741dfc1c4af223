"""Concrete and reinforcement in composite members, and the limits on their strengths."""

from typing import Annotated

from nsr_xl.equations import NUMBER, STRESS, Condition, Expr, Step, minimum, sqrt
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import KSI, MPA
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import SURFACE, YIELD_STRESS, ConcreteStrength, Stress
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Flag
from nsr_xl.quantities.quantity import Quantity

MODULUS = Quantity(Text("Modulus of the concrete", "Módulo del concreto"), STRESS, 5000, 60_000)
Modulus = Annotated[Expr, MODULUS]
Density = Annotated[
    Expr,
    Quantity(Text("Density, always in kg/m³", "Densidad, siempre en kg/m³"), NUMBER, 1440, 2500),
]
Lightweight = Annotated[
    bool,
    Flag(
        Text(
            "TRUE for lightweight concrete, whose limits differ. It does not change Ec",
            "VERDADERO si el concreto es aligerado, que tiene otros límites. No modifica Ec",
        )
    ),
]
BarArea = Annotated[
    Expr,
    SURFACE.between(0, 1e6).meaning(
        "Area of the developed longitudinal bars", "Área de las barras longitudinales desarrolladas"
    ),
]
BarYield = Annotated[
    Expr, YIELD_STRESS.meaning("Yield stress of the bars", "Esfuerzo de fluencia de las barras")
]


@worksheet_function(
    "Modulus of elasticity of concrete",
    "Módulo de elasticidad del concreto",
    editions=ALL,
    example=("28 MPa", 2320),
)
def concrete_modulus(calc: Calc, fc: ConcreteStrength, wc: Density) -> Stress:
    if calc.by(nsr98=False, nsr10=True, imca=True):  # NSR-98's 1440 is the argument's own range
        calc.require(
            wc >= 1500, "the least density is 1500 kg/m³", "la densidad mínima es 1500 kg/m³"
        )
    clause = calc.by(nsr98="F.2.9.2.2", nsr10="F.2.9.2.1.2", imca="AISC 360-10 I2.1b")
    return calc.step("Ec", 0.043 * wc**1.5 * sqrt(fc / MPA) * MPA, clause)


def usable_concrete(calc: Calc, fc: Expr, lightweight: bool, *, column: bool = False) -> Expr:
    """The f'c that a strength may count on."""
    usable = calc.by(nsr98=_concrete_1993, nsr10=_concrete_2010, imca=_concrete_2010)
    return usable(calc, fc, lightweight, column)


def _concrete_1993(calc: Calc, fc: Expr, lightweight: bool, column: bool) -> Expr:
    if not column:
        return fc
    if not lightweight:
        calc.require(
            fc <= 8 * KSI,  # which the code rounds to 55 MPa
            "a composite column's concrete may not exceed 55 MPa",
            "el concreto de una columna compuesta no debe superar 55 MPa",
            "F.2.9.2.1(c)",
        )
    least = 30 if lightweight else 20
    return _within(calc, fc, fc >= least * MPA, least, most=55)


def _concrete_2010(calc: Calc, fc: Expr, lightweight: bool, column: bool) -> Expr:
    strong_enough = fc >= 20.59 * MPA  # 3 ksi and 210 kgf/cm², which the code rounds to 21 MPa
    return _within(calc, fc, strong_enough, least=21, most=42 if lightweight else 70)


def _within(calc: Calc, fc: Expr, strong_enough: Condition, least: int, most: int) -> Step:
    clause = calc.by(nsr98="F.2.9.2.1(c)", nsr10="F.2.9.1.3", imca="AISC 360-10 I1.3")
    calc.require(
        strong_enough,
        f"the concrete is too weak for composite action, which needs {least} MPa",
        f"la acción compuesta requiere un concreto de al menos {least} MPa",
        clause,
    )
    return calc.step("f'c", minimum(fc, most * MPA), clause, Text("Usable f'c", "f'c utilizable"))


def usable_yield(calc: Calc, symbol: str, Fy: Expr) -> Step:
    """The yield stress that a composite column may count on."""
    clause = calc.by(nsr98="F.2.9.2.1(d)", nsr10="F.2.9.1.3", imca="AISC 360-10 I1.3")
    about = Text("Usable yield stress", "Esfuerzo de fluencia utilizable")
    most = calc.by(nsr98=380, nsr10=525, imca=525) * MPA
    return calc.step(symbol, minimum(Fy, most), clause, about)


def beam_yield(calc: Calc, symbol: str, Fy: Expr) -> Expr:
    """The yield stress that a composite beam may count on. Colombia's codes limit only columns."""
    limited = calc.by(nsr98=False, nsr10=False, imca=True)
    return usable_yield(calc, symbol, Fy) if limited else Fy
