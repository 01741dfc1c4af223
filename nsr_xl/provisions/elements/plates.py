"""Splice plates and gussets in tension and in compression."""

from typing import Annotated

from nsr_xl.equations import Expr, minimum, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.compression.column_curve import available_compression, fcr
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.elements.areas import NetArea
from nsr_xl.provisions.kinds import (
    DISTANCE,
    SPAN,
    THICKNESS,
    Force,
    GrossArea,
    TensileStrength,
    YieldStress,
    require_net_area,
    require_steel,
)
from nsr_xl.provisions.tension.members import RUPTURE, YIELDING, EffectiveArea
from nsr_xl.quantities.editions import ALL

Width = Annotated[
    Expr,
    DISTANCE.meaning(
        "Width of the plate, or its Whitmore width", "Ancho de la platina, o su ancho de Whitmore"
    ),
]
Thickness = Annotated[Expr, THICKNESS.meaning("Thickness of the plate", "Espesor de la platina")]
BucklingLength = Annotated[Expr, SPAN.meaning("Effective length", "Longitud efectiva")]


@worksheet_function(
    "Tensile strength of a splice plate or gusset, with An at most 0.85 Ag",
    "Resistencia a tensión de una platina de empalme o cartela, con An hasta 0.85 Ag",
    editions=ALL,
    example=("2000 mm2", "1560 mm2", "A36", "A36"),
)
def plate_tension(
    calc: Calc, Ag: GrossArea, An: NetArea, Fy: YieldStress, Fu: TensileStrength
) -> Force:
    require_net_area(calc, An, Ag)
    require_steel(calc, Fy, Fu)
    calc.note("Block shear is a separate check", "El bloque de cortante se revisa por separado")
    yielding = plate_yield(calc, Ag, Fy)
    clause = calc.by(nsr98="F.2-68", nsr10="F.2.10.4-2", imca="7.1(b)")
    Ae = calc.step("Ae", minimum(An, 0.85 * Ag), clause)
    rupture = calc.available(calc.step("Rnu", Fu * Ae, clause, RUPTURE), phi=0.75, omega=2.00)
    return calc.governing("Rn", yielding, rupture)


@worksheet_function(
    "Tensile yielding of a connecting element",
    "Fluencia por tensión de un elemento de conexión",
    editions=ALL,
    example=("2000 mm2", "A36"),
)
def plate_yield(calc: Calc, Ag: GrossArea, Fy: YieldStress) -> Force:
    clause = calc.by(nsr98="F.2-67", nsr10="F.2.10.4-1", imca="7.1(a)")
    Rn = calc.step("Rny", Fy * Ag, clause, YIELDING)
    return calc.available(Rn, phi=0.90, omega=1.67)


@worksheet_function(
    "Tensile rupture of the part of a member that a connection affects",
    "Rotura por tensión de la parte de un miembro afectada por una conexión",
    editions=ALL,
    example=("1560 mm2", "A36"),
)
def tension_rupture(calc: Calc, Ae: EffectiveArea, Fu: TensileStrength) -> Force:
    clause = calc.by(nsr98="F.2.10.4.2", nsr10="F.2.10.4-2", imca="7.1(b)")
    Rn = calc.step("Rn", Fu * Ae, clause, RUPTURE)
    return calc.available(Rn, phi=0.75, omega=2.00)


@worksheet_function(
    "Compressive strength of a plate or gusset",
    "Resistencia a compresión de una platina o cartela",
    editions=ALL,
    example=("300 mm", "12 mm", "A36", "150 mm"),
)
def plate_compression(
    calc: Calc, b: Width, t: Thickness, Fy: YieldStress, KL: BucklingLength
) -> Force:
    Ag = calc.step("Ag", b * t)
    KL_r = calc.step("KL/r", KL * sqrt(12) / minimum(b, t))
    buckling = otherwise(
        fcr(calc, KL_r, Fy) * Ag,
        calc.by(nsr98="F.2.10.5.3", nsr10="F.2.10.4.4", imca="7.4(b)"),
        Text("Buckling of the plate", "Pandeo de la platina"),
    )
    # NSR-98 asks only for a suitable analysis, so its column curve serves at any slenderness.
    stocky = calc.by(nsr98=None, nsr10="F.2.10.4-6", imca="7.4(a)")
    squash = Text("Compressive yielding", "Fluencia por compresión")
    branches = [when(KL_r <= 25, Fy * Ag, stocky, squash), buckling] if stocky else [buckling]
    return available_compression(calc, calc.cases("Pn", *branches))
