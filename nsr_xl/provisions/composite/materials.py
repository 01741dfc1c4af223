"""Concrete and reinforcement in composite members, and the limits on their strengths."""

from typing import Annotated

from nsr_xl.equations import NUMBER, STRESS, Expr, Step, minimum, sqrt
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


def cite(calc: Calc, nsr98: str, nsr10: str, aisc: str) -> str:
    return calc.by(nsr98=nsr98, nsr10=nsr10, imca=f"AISC 360-10 {aisc}")


def not_in_nsr98(calc: Calc) -> None:
    if calc.edition == "NSR-98":
        calc.refuse("NSR-98 has no such provision", "la NSR-98 no tiene esta disposición")


@worksheet_function(
    "Modulus of elasticity of concrete",
    "Módulo de elasticidad del concreto",
    editions=ALL,
    example=("28 MPa", 2320),
)
def concrete_modulus(calc: Calc, fc: ConcreteStrength, wc: Density) -> Stress:
    if calc.edition != "NSR-98":
        calc.require(
            wc >= 1500, "the least density is 1500 kg/m³", "la densidad mínima es 1500 kg/m³"
        )
    clause = cite(calc, "F.2.9.2.2", "F.2.9.2.1.2", "I2.1b")
    return calc.step("Ec", 0.043 * wc**1.5 * sqrt(fc / MPA) * MPA, clause)


def usable_concrete(calc: Calc, fc: Expr, lightweight: bool, *, column: bool = False) -> Expr:
    """The f'c that a strength may count on. NSR-98 limits it in columns alone."""
    clause = cite(calc, "F.2.9.2.1(c)", "F.2.9.1.3", "I1.3")
    if calc.edition == "NSR-98":
        if not column:
            return fc
        least, most = 30 if lightweight else 20, 55
        strong_enough = fc >= least * MPA
        if not lightweight:
            calc.require(
                fc <= 8 * KSI,  # which the code rounds to 55 MPa
                "a composite column's concrete may not exceed 55 MPa",
                "el concreto de una columna compuesta no debe superar 55 MPa",
                clause,
            )
    else:
        least, most = 21, 42 if lightweight else 70
        strong_enough = fc >= 20.59 * MPA  # 3 ksi and 210 kgf/cm², which the code rounds to 21 MPa
    calc.require(
        strong_enough,
        f"the concrete is too weak for composite action, which needs {least} MPa",
        f"la acción compuesta requiere un concreto de al menos {least} MPa",
        clause,
    )
    return calc.step("f'c", minimum(fc, most * MPA), clause, Text("Usable f'c", "f'c utilizable"))


def usable_yield(calc: Calc, symbol: str, Fy: Expr) -> Step:
    """The yield stress that a composite column may count on."""
    clause = cite(calc, "F.2.9.2.1(d)", "F.2.9.1.3", "I1.3")
    about = Text("Usable yield stress", "Esfuerzo de fluencia utilizable")
    return calc.step(
        symbol, minimum(Fy, calc.by(nsr98=380, nsr10=525, imca=525) * MPA), clause, about
    )
