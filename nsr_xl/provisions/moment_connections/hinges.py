"""What every prequalified connection shares: the probable moment, and the resistance factors."""

from typing import Annotated

from nsr_xl.equations import Expr, minimum
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import (
    CAPACITY,
    Force,
    Moment,
    Number,
    TensileStrength,
    YieldStress,
    require_steel,
)
from nsr_xl.provisions.seismic.moment_frames import PlasticModulus
from nsr_xl.provisions.seismic.systems import YieldRatio
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.kinds import Flag

PHI_DUCTILE, PHI_NONDUCTILE = 1.00, 0.90
FACTORS = "AISC 358-16 2.4.1"
_PROBABLE = "AISC 358-16 2.4.3"

NominalStrength = Annotated[Expr, CAPACITY.meaning("Nominal strength", "Resistencia nominal")]
Ductile = Annotated[
    bool,
    Flag(
        Text(
            "TRUE for a ductile limit state, such as yielding",
            "VERDADERO para un estado límite dúctil, como la fluencia",
        )
    ),
]


@worksheet_function(
    "Cpr, the factor for a prequalified moment connection's peak strength",
    "Cpr, el factor de resistencia máxima de una conexión precalificada a momento",
    editions=(NSR10,),
    example=("A992", "A992"),
)
def cpr(calc: Calc, Fy: YieldStress, Fu: TensileStrength) -> Number:
    require_steel(calc, Fy, Fu)
    about = Text("Factor for peak strength", "Factor de resistencia máxima")
    return calc.step("Cpr", minimum((Fy + Fu) / (2 * Fy), 1.2), _PROBABLE, about)


@worksheet_function(
    "Probable moment at the hinge of a prequalified connection, Cpr Ry Fy Ze",
    "Momento probable en la rótula de una conexión precalificada, Cpr Ry Fy Ze",
    editions=(NSR10,),
    example=("3280 cm3", "A992", "A992", 1.1),
)
def probable_moment(
    calc: Calc, Ze: PlasticModulus, Fy: YieldStress, Fu: TensileStrength, Ry: YieldRatio
) -> Moment:
    about = Text("Probable moment at the hinge", "Momento probable en la rótula")
    return calc.step("Mpr", cpr(calc, Fy, Fu) * Ry * Fy * Ze, _PROBABLE, about)


@worksheet_function(
    "Design strength of a part of a prequalified connection, against the probable moment's forces",
    "Resistencia de diseño de una parte de una conexión precalificada, frente al momento probable",
    editions=(NSR10,),
    example=("500 kN", False),
)
def prequalified_strength(calc: Calc, Rn: NominalStrength, ductile: Ductile) -> Force:
    nominal = calc.step("Rn", Rn, FACTORS, Text("Nominal strength", "Resistencia nominal"))
    phi = PHI_DUCTILE if ductile else PHI_NONDUCTILE
    return calc.available(nominal, phi=phi, omega=1.5 / phi)
