"""A base plate bent by the pull of one anchor."""

from typing import Annotated

from nsr_xl.equations import Expr
from nsr_xl.language import Text
from nsr_xl.provisions.base_plates.plate import thickness_for
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, LOAD, Length, YieldStress
from nsr_xl.quantities.editions import ALL

Pull = Annotated[Expr, LOAD.meaning("Tension in the anchor", "Tensión en el ancla")]
Arm = Annotated[
    Expr,
    DISTANCE.meaning(
        "From the anchor to the line where the plate bends",
        "Del ancla a la línea en que se flexiona la placa",
    ),
]
BendingWidth = Annotated[
    Expr, DISTANCE.meaning("Width of plate that bends", "Ancho de placa que se flexiona")
]

_GUIDE = "AISC Design Guide 1"


@worksheet_function(
    "Thickness of a base plate that one anchor bends as a cantilever",
    "Espesor de una placa base que un ancla flexiona en voladizo",
    editions=ALL,
    example=("100 kN", "60 mm", "120 mm", "A36"),
)
def base_anchor_thickness(calc: Calc, T: Pull, x: Arm, be: BendingWidth, Fy: YieldStress) -> Length:
    about = Text("Moment per unit width", "Momento por unidad de ancho")
    Mpl = calc.step("Mpl", T * x / be, _GUIDE, about)
    about = Text("Thickness at the anchor", "Espesor en el ancla")
    return calc.step("tp", thickness_for(calc, Mpl, Fy), _GUIDE, about)
