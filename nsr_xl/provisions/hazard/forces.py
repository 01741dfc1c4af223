"""The equivalent lateral force: where it may be used (A.3.4.2), and its forces (A.4.3)."""

from typing import Annotated

from nsr_xl.equations import NOT_APPLICABLE, Expr, maximum, otherwise, refuse, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.hazard.kinds import (
    HEIGHT,
    WEIGHT,
    BuildingHeight,
    Group,
    PeakAcceleration,
    PeakVelocity,
    Period,
    Soil,
    Storeys,
    metres,
    number,
)
from nsr_xl.provisions.hazard.site import zones
from nsr_xl.provisions.hazard.spectrum import PlateauEnd
from nsr_xl.provisions.hazard.systems import InHeight, InPlan
from nsr_xl.provisions.kinds import LOAD, Force, Number
from nsr_xl.quantities.editions import NSR10

Acceleration = Annotated[
    Expr, number("Spectral acceleration, in g", "Aceleración espectral, en g", 1e-4, 6)
]
Weight = Annotated[Expr, WEIGHT.meaning("Seismic weight, g M", "Peso sísmico, g M")]
Level = Annotated[
    Expr, HEIGHT.meaning("Height of the level above the base", "Altura del nivel sobre la base")
]
BaseShear = Annotated[Expr, LOAD.meaning("Base shear", "Cortante en la base")]
_SHARE = LOAD.between(1e-3, 1e11)
Share = Annotated[Expr, _SHARE.meaning("The level's W (h/hn)^k", "W (h/hn)^k del nivel")]
Shares = Annotated[Expr, _SHARE.meaning("Its sum over the levels", "Su suma en todos los niveles")]
NEED_DYNAMICS = ("1aA", "1bA", "2A", "3A")  # A.3.4.2.2(b)


@worksheet_function(
    "Ratio to the limits of the equivalent lateral force: passes up to 1; n/a if it has none",
    "Relación con los límites de la fuerza horizontal equivalente: cumple hasta 1; n/a sin ellos",
    editions=(NSR10,),
    example=(0.25, 0.25, "D", "I", "none", "none", 4, "14 m", 0.7, 0.7),
)
def static_method(
    calc: Calc,
    Aa: PeakAcceleration,
    Av: PeakVelocity,
    soil: Soil,
    group: Group,
    plan: InPlan,
    height: InHeight,
    N: Storeys,
    h: BuildingHeight,
    T: Period,
    TC: PlateauEnd,
) -> Number:
    zone = zones(Aa, Av)
    storeys, tallest = (20, 60) if plan == height == "none" else (6, 18)
    soft = [T / (2 * TC)] if soil in "DEF" else []
    ratio = maximum(N / storeys, h / metres(tallest), *soft)
    if height in NEED_DYNAMICS:
        ratio = refuse(
            "this irregularity in height needs a dynamic analysis (A.3.4.2.2)",
            "esta irregularidad en altura exige un análisis dinámico (A.3.4.2.2)",
        )
    return calc.cases(
        "rFHE",
        when(zone.intermediate if group == "I" else zone.low, NOT_APPLICABLE, "A.3.4.2.1"),
        otherwise(ratio, "A.3.4.2.1"),
        about=Text("Limits of the static method", "Límites del método estático"),
    )


@worksheet_function(
    "Seismic base shear, not divided by R",
    "Cortante sísmico en la base, sin dividir por R",
    editions=(NSR10,),
    example=(0.8125, "6000 kN"),
)
def base_shear(calc: Calc, Sa: Acceleration, W: Weight) -> Force:
    return calc.step("Vs", Sa * W, "A.4.3-1", Text("Base shear", "Cortante en la base"))


@worksheet_function(
    "A level's weight in the distribution of the base shear, W (h/hn)^k",
    "Peso de un nivel en la distribución del cortante en la base, W (h/hn)^k",
    editions=(NSR10,),
    example=("1500 kN", "7 m", "14 m", 0.7),
)
def storey_share(calc: Calc, W: Weight, h: Level, hn: BuildingHeight, T: Period) -> Force:
    calc.require(h <= hn, "the level is above the top", "el nivel está por encima del último")
    k = calc.cases(
        "k",
        when(T <= 0.5, 1.0, "A.4.3.2"),
        when(T <= 2.5, 0.75 + 0.5 * T, "A.4.3.2"),
        otherwise(2.0, "A.4.3.2"),
        about=Text("Exponent of the height", "Exponente de la altura"),
    )
    return calc.step(
        "Wk", W * (h / hn) ** k, "A.4.3-3", Text("Weighted by height", "Ponderado por altura")
    )


@worksheet_function(
    "Seismic force at a level, not divided by R",
    "Fuerza sísmica en un nivel, sin dividir por R",
    editions=(NSR10,),
    example=("4875 kN", "700 kN", "3500 kN"),
)
def storey_force(calc: Calc, Vs: BaseShear, Wk: Share, total: Shares) -> Force:
    calc.require(
        Wk <= total, "the level's share exceeds the sum", "la parte del nivel supera la suma"
    )
    about = Text("Share of the base shear", "Fracción del cortante en la base")
    Cvx = calc.step("Cvx", Wk / total, "A.4.3-3", about)
    return calc.step("Fx", Cvx * Vs, "A.4.3-2", Text("Force at the level", "Fuerza en el nivel"))
