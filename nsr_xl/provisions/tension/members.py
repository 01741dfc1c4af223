"""Tension members: yielding of the gross area and rupture of the effective net area."""

from typing import Annotated

from nsr_xl.equations import Expr, Step
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import (
    SURFACE,
    Force,
    GrossArea,
    TensileStrength,
    YieldStress,
    require_net_area,
    require_steel,
)
from nsr_xl.quantities.editions import ALL

EffectiveArea = Annotated[
    Expr,
    SURFACE.meaning(
        "Effective net area: the net area times the shear lag factor U",
        "Área neta efectiva: el área neta por el factor de rezago de cortante U",
    ),
]

YIELDING = Text("Tensile yielding", "Fluencia por tensión")
RUPTURE = Text("Tensile rupture", "Rotura por tensión")


@worksheet_function(
    "Tensile strength of a member: the lesser of yielding and rupture",
    "Resistencia a tensión de un miembro: la menor entre fluencia y rotura",
    editions=ALL,
    example=("1250 mm2", "950 mm2", "A36", "A36"),
)
def tension(
    calc: Calc, Ag: GrossArea, Ae: EffectiveArea, Fy: YieldStress, Fu: TensileStrength
) -> Force:
    require_net_area(calc, Ae, Ag)
    require_steel(calc, Fy, Fu)
    calc.note(
        "Block shear at the end connections is a separate check",
        "El bloque de cortante en las conexiones de extremo se revisa por separado",
    )
    welds_limit_the_area = calc.by(nsr98=True, nsr10=False, imca=False)
    if welds_limit_the_area:
        calc.note(
            "In a member joined only by welds, Ae is at most the welds' effective area",
            "En un miembro unido solo con soldaduras, Ae no supera el área efectiva de estas",
            "F.2.4.1",
        )
    yielding = gross_yielding(calc, Ag, Fy)
    clause = calc.by(nsr98="F.2-14", nsr10="F.2.4.2-2", imca="AISC 360-10 D2-2")
    rupture = calc.available(calc.step("Pnu", Fu * Ae, clause, RUPTURE), phi=0.75, omega=2.00)
    return calc.governing("Pn", yielding, rupture)


def gross_yielding(calc: Calc, Ag: Expr, Fy: Expr) -> Step:
    clause = calc.by(nsr98="F.2-13", nsr10="F.2.4.2-1", imca="AISC 360-10 D2-1")
    return calc.available(calc.step("Pny", Fy * Ag, clause, YIELDING), phi=0.90, omega=1.67)
