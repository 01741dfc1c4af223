"""A connecting element under several forces at once. The codes leave these to the AISC Manual."""

from typing import Annotated

from nsr_xl.equations import Expr, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import BENDING, BENDING_CAPACITY, CAPACITY, LOAD, Number
from nsr_xl.quantities.editions import ALL

RequiredMoment = Annotated[Expr, BENDING.meaning("Required moment", "Momento requerido")]
AvailableMoment = Annotated[Expr, BENDING_CAPACITY]
RequiredShear = Annotated[Expr, LOAD.meaning("Required shear", "Cortante requerido")]
AvailableShear = Annotated[Expr, CAPACITY.meaning("Available shear", "Cortante disponible")]
RequiredAxial = Annotated[Expr, LOAD.meaning("Required axial force", "Fuerza axial requerida")]
AvailableAxial = Annotated[
    Expr, CAPACITY.meaning("Available axial force", "Fuerza axial disponible")
]

MANUAL = "AISC Manual Part 10"
TOGETHER = Text("The forces together", "Las fuerzas combinadas")


@worksheet_function(
    "Ratio of a connecting plate in flexure and shear, with or without axial force",
    "Relación de una platina de conexión a flexión y cortante, con fuerza axial o sin ella",
    editions=ALL,
    example=("20 kN-m", "45 kN-m", "200 kN", "440 kN"),
)
def plate_interaction(
    calc: Calc,
    Mu: RequiredMoment,
    Mc: AvailableMoment,
    Vu: RequiredShear,
    Vc: AvailableShear,
    Nu: RequiredAxial = ZERO,
    Nc: AvailableAxial | None = None,
) -> Number:
    """The root of the Manual's sum of squares, so that the ratio grows as the loads do."""
    normal = abs(Mu) / Mc
    if Nc is not None:
        normal = calc.cases(
            "rn",
            when(Nu / Nc >= 0.2, Nu / Nc + 8 * normal / 9, "AISC 360-10 H1-1a"),
            otherwise(Nu / (2 * Nc) + normal, "AISC 360-10 H1-1b"),
            about=Text("Axial force with flexure", "Fuerza axial con flexión"),
        )
    else:
        calc.require(Nu <= 0, "an axial force needs its Nc", "una fuerza axial requiere su Nc")
    return calc.step("ratio", sqrt(normal**2 + (Vu / Vc) ** 2), MANUAL, TOGETHER)


@worksheet_function(
    "Ratio of a connecting element, or a block of it, in shear and axial force",
    "Relación de un elemento de conexión, o un bloque de él, a cortante y fuerza axial",
    editions=ALL,
    example=("200 kN", "440 kN", "150 kN", "400 kN"),
)
def shear_axial_interaction(
    calc: Calc, Vu: RequiredShear, Vc: AvailableShear, Nu: RequiredAxial, Nc: AvailableAxial
) -> Number:
    return calc.step("ratio", sqrt((Vu / Vc) ** 2 + (Nu / Nc) ** 2), MANUAL, TOGETHER)
