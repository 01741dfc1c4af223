"""The fundamental period, in seconds: A.4.2."""

from typing import Annotated

from nsr_xl.equations import LENGTH, PI, Expr, const, maximum, minimum, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.hazard.kinds import (
    CORNER,
    PERIOD,
    BuildingHeight,
    LongFactor,
    PeakVelocity,
    Storeys,
    metres,
)
from nsr_xl.provisions.hazard.systems import SYSTEMS, System
from nsr_xl.provisions.kinds import SPAN, Number
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.kinds import Flag

_PARAMETERS = {"moment": (0.072, 0.8), "eccentric": (0.073, 0.75), "other": (0.049, 0.75)}
RESTRAINED = Text(
    "Stiffer elements, such as walls, restrain the moment frame",
    "Elementos más rígidos, como muros, restringen el pórtico a momento",
)
Approximate = Annotated[
    Expr, CORNER.meaning("Approximate period, in seconds", "Período aproximado, en segundos")
]
Analysed = Annotated[
    Expr,
    PERIOD.meaning(
        "Period from the analysis, in seconds; 0 to use Ta",
        "Período del análisis, en segundos; 0 para usar Ta",
    ),
]
Sway = Annotated[
    Expr,
    SPAN.between(1e-3, 1e5).meaning(
        "Σ W δ² / Σ f δ, for weights W that move δ under lateral forces f",
        "Σ W δ² / Σ f δ, con pesos W que se desplazan δ bajo fuerzas laterales f",
    ),
]


@worksheet_function(
    "Approximate period Ta of a building, in seconds; with N, the alternative 0.1 N",
    "Período aproximado Ta de una edificación, en segundos; con N, la alternativa 0.1 N",
    editions=(NSR10,),
    example=("PRM-DES", "14 m"),
)
def period_ta(
    calc: Calc,
    system: System,
    h: BuildingHeight,
    restrained: Annotated[bool, Flag(RESTRAINED)] = False,
    *,
    N: Storeys | None = None,
) -> Number:
    frame = SYSTEMS[system].frame
    frame = "other" if restrained and frame == "moment" else frame
    about = Text("Approximate period, s", "Período aproximado, s")
    if N is None:
        Ct = calc.step("Ct", _PARAMETERS[frame][0], "Table A.4.2-1")
        alpha = calc.step("α", _PARAMETERS[frame][1], "Table A.4.2-1")
        return calc.step("Ta", Ct * (h / metres(1)) ** alpha, "A.4.2-3", about)
    if frame != "moment":
        calc.refuse(
            "0.1 N is for free moment frames", "0.1 N es para pórticos a momento libres", "N"
        )
    calc.require(
        (N <= 12) & (h / N <= metres(3)),
        "0.1 N needs at most 12 storeys, of 3 m or less on average",
        "0.1 N exige 12 pisos o menos, de 3 m o menos en promedio",
        "A.4.2.2",
    )
    return calc.step("Ta", 0.1 * N, "A.4.2-5", about)


@worksheet_function(
    "Period for the seismic forces, in seconds: that of the analysis, at most Cu Ta",
    "Período para las fuerzas sísmicas, en segundos: el del análisis, como máximo Cu Ta",
    editions=(NSR10,),
    example=(0.9, 0.6, 0.25, 1.9),
)
def period(calc: Calc, T: Analysed, Ta: Approximate, Av: PeakVelocity, Fv: LongFactor) -> Number:
    about = Text("Cap on the period, over Ta", "Tope del período, sobre Ta")
    Cu = calc.step("Cu", maximum(1.75 - 1.2 * Av * Fv, 1.2), "A.4.2-2", about)
    return calc.cases(
        "Td",
        when(T > 0, minimum(T, Cu * Ta), "A.4.2.1"),
        otherwise(Ta, "A.4.2.2"),
        about=Text("Design period, s", "Período de diseño, s"),
    )


@worksheet_function(
    "Period of a building from its displacements, by Rayleigh's method, in seconds",
    "Período de una edificación según sus desplazamientos, por Rayleigh, en segundos",
    editions=(NSR10,),
    example=("150 mm",),
)
def period_rayleigh(calc: Calc, sway: Sway) -> Number:
    g = const(9800, LENGTH, "g")  # per second squared
    about = Text("Period from the displacements, s", "Período según los desplazamientos, s")
    return calc.step("TR", 2 * PI * sqrt(sway / g), "A.4.2-1", about)


@worksheet_function(
    "Longest period that may be assumed, given that of the structure as sized, in seconds",
    "Mayor período que se puede suponer, dado el de la estructura dimensionada, en segundos",
    editions=(NSR10,),
    example=(0.8,),
)
def period_tolerance(calc: Calc, T: Annotated[Expr, PERIOD]) -> Number:
    about = Text("Longest period within 10 %, s", "Mayor período dentro del 10 %, s")
    return calc.step("Tmax", T / 0.9, "A.4.2.3", about)
