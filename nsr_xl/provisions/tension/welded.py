"""The effective area of a tension member whose end is only welded."""

from typing import Annotated

from nsr_xl.equations import Expr, minimum
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import SURFACE, Area
from nsr_xl.provisions.tension.members import EffectiveArea
from nsr_xl.quantities.editions import ALL

WeldArea = Annotated[
    Expr, SURFACE.meaning("Effective area of the welds", "Área efectiva de las soldaduras")
]


@worksheet_function(
    "Effective net area of a member joined only by welds: in NSR-98, at most theirs",
    "Área neta efectiva de un miembro unido solo con soldaduras: en la NSR-98, hasta la de estas",
    editions=ALL,
    example=("1600 mm2", "1130 mm2"),
)
def tension_welded_area(calc: Calc, Ae: EffectiveArea, Awe: WeldArea) -> Area:
    area = calc.by(nsr98=minimum(Ae, Awe), nsr10=Ae, imca=Ae)
    clause = calc.by(nsr98="F.2.4.1", nsr10="F.2.4.3", imca="AISC 360-10 D3")
    return calc.step("Aew", area, clause, Text("Effective net area", "Área neta efectiva"))
