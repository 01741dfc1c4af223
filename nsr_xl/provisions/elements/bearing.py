"""Bearing on steel, on rollers and rockers, and on concrete."""

from typing import Annotated

from nsr_xl.equations import Expr, minimum, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import MM, MPA
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, SURFACE, ConcreteStrength, Force, YieldStress
from nsr_xl.quantities.editions import ALL

ProjectedArea = Annotated[
    Expr, SURFACE.meaning("Projected bearing area", "Área de apoyo en proyección")
]
RockerDiameter = Annotated[
    Expr,
    DISTANCE.meaning("Diameter of the roller or rocker", "Diámetro del rodillo o balancín"),
]
BearingLength = Annotated[Expr, DISTANCE.meaning("Length of bearing", "Longitud de apoyo")]
LoadedArea = Annotated[
    Expr,
    SURFACE.meaning(
        "Area of steel that bears on the concrete", "Área de acero que se apoya en el concreto"
    ),
]
SupportArea = Annotated[
    Expr,
    SURFACE.meaning(
        "Greatest area of the support that is similar to A1 and concentric with it; A1 by default",
        "Mayor área del apoyo que es semejante a A1 y concéntrica con ella; A1 por omisión",
    ),
]

STEEL = Text("Bearing on steel", "Aplastamiento del acero")
ROCKER = Text("Bearing of a roller or rocker", "Aplastamiento de un rodillo o balancín")
CONCRETE = Text("Bearing on concrete", "Aplastamiento del concreto")


@worksheet_function(
    "Bearing of milled surfaces, pins and fitted stiffeners",
    "Aplastamiento de superficies maquinadas, pasadores y rigidizadores ajustados",
    editions=ALL,
    example=("2000 mm2", "A36"),
)
def bearing(calc: Calc, Apb: ProjectedArea, Fy: YieldStress) -> Force:
    clause = calc.by(nsr98="F.2-70", nsr10="F.2.10.7-1", imca="10")
    Rn = calc.step("Rn", 1.8 * Fy * Apb, clause, STEEL)
    return calc.available(Rn, phi=0.75, omega=2.00)


@worksheet_function(
    "Bearing of an expansion roller or rocker",
    "Aplastamiento de un rodillo o balancín de dilatación",
    editions=ALL,
    example=("300 mm", "400 mm", "A36"),
)
def rocker(calc: Calc, d: RockerDiameter, l: BearingLength, Fy: YieldStress) -> Force:
    small = 1.2 * (Fy - 90 * MPA) * l * d / 20
    large = calc.by(nsr98=30, nsr10=30.2, imca=30.2) * (Fy - 90 * MPA) * l * sqrt(d * MM) / 20
    Rn = calc.cases(
        "Rn",
        when(
            d <= 635 * MM,
            small,
            calc.by(nsr98="F.2-71", nsr10="F.2.10.7-2", imca="AISC 360-05 J7-2"),
        ),
        otherwise(large, calc.by(nsr98="F.2-72", nsr10="F.2.10.7-3", imca="AISC 360-05 J7-3")),
        about=ROCKER,
    )
    return calc.available(Rn, phi=0.75, omega=2.00)


@worksheet_function(
    "Bearing on concrete",
    "Aplastamiento del concreto",
    editions=ALL,
    example=("21 MPa", "1600 cm2", "3600 cm2"),
)
def concrete_bearing(
    calc: Calc, fc: ConcreteStrength, A1: LoadedArea, A2: SupportArea | None = None
) -> Force:
    confined = []
    if A2 is not None:
        calc.require(
            A2 >= A1,
            "the support's area A2 cannot be less than the loaded area A1",
            "el área del apoyo A2 no puede ser menor que el área cargada A1",
        )
        Pp = 0.85 * fc * A1 * minimum(sqrt(A2 / A1), 2)
        confined = [when(A2 > A1, Pp, calc.by(nsr98="F.2-74", nsr10="F.2.10.8-2", imca="11(b)"))]
    whole = otherwise(0.85 * fc * A1, calc.by(nsr98="F.2-73", nsr10="F.2.10.8-1", imca="11(a)"))
    nominal = calc.cases("Pp", *confined, whole, about=CONCRETE)
    return calc.available(nominal, phi=calc.by(nsr98=0.60, nsr10=0.65, imca=0.60), omega=2.50)
