"""Limits on a column in which plastic hinges may form."""

from typing import Annotated

from nsr_xl.equations import PI, Expr, const, sqrt
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import MPA
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, Force, GrossArea, Length, YieldStress
from nsr_xl.provisions.stability.effective_length import Frame
from nsr_xl.quantities.editions import ALL

Radius = Annotated[
    Expr,
    DISTANCE.between(1, 2000).meaning(
        "Radius of gyration about the axis considered", "Radio de giro respecto al eje considerado"
    ),
]


@worksheet_function(
    "Greatest factored axial load on a column designed by plastic analysis",
    "Mayor carga axial mayorada de una columna diseñada por análisis plástico",
    editions=ALL,
    example=("7810 mm2", "A572-50", "sway"),
)
def plastic_axial_limit(calc: Calc, Ag: GrossArea, Fy: YieldStress, frame: Frame) -> Force:
    _require_plastic_design(calc, Fy)
    limit = calc.by(nsr98=_axial_limit_1993, nsr10=_axial_limit_2010, imca=_axial_limit_2010)
    about = Text("Axial limit in plastic design", "Límite axial en diseño plástico")
    return calc.step("Pu_max", *limit(calc, Ag, Fy, frame), about)


def _axial_limit_1993(calc: Calc, Ag: Expr, Fy: Expr, frame: str) -> tuple[Expr, str]:
    share, clause = (0.85, "F.2.3.2.1") if frame == "braced" else (0.75, "F.2.3.2.2")
    return share * const(0.85, symbol="φc") * Ag * Fy, clause


def _axial_limit_2010(calc: Calc, Ag: Expr, Fy: Expr, frame: str) -> tuple[Expr, str]:
    clause = calc.by(nsr10="F.2.15.2.4", imca="AISC 360-10 Appendix 1.2.4")
    calc.note("The limit is the same in any frame", "El límite es igual en todo pórtico", clause)
    return 0.75 * Fy * Ag, clause


@worksheet_function(
    "Greatest unbraced length of a column designed by plastic analysis",
    "Mayor longitud sin arriostrar de una columna diseñada por análisis plástico",
    editions=ALL,
    example=("51 mm", "A572-50"),
)
def plastic_column_length(calc: Calc, r: Radius, Fy: YieldStress) -> Length:
    _require_plastic_design(calc, Fy)
    # NSR-98 asks for λc ≤ 1.5 K, from which K cancels.
    factor = calc.by(nsr98=1.5 * PI, nsr10=const(4.71), imca=const(4.71))
    clause = calc.by(nsr98="F.2.5.1.2", nsr10="F.2.15.2.3", imca="AISC 360-10 Appendix 1.2.3")
    about = Text("Length limit in plastic design", "Longitud límite en diseño plástico")
    return calc.step("L_max", factor * r * sqrt(calc.E / Fy), clause, about)


def _require_plastic_design(calc: Calc, Fy: Expr) -> None:
    if calc.method == "ASD":
        calc.refuse("plastic design is by LRFD only", "el diseño plástico solo se hace por LRFD")
    calc.require(
        Fy <= 450 * MPA,
        "a steel this strong may not form plastic hinges",
        "un acero tan resistente no puede formar rótulas plásticas",
        calc.by(nsr98="AISC LRFD 1993 A5.1", nsr10="F.2.15.2.1", imca="AISC 360-10 Appendix 1.2.1"),
    )
