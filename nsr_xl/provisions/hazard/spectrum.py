"""The elastic design spectrum of A.2.6.1, general or with a microzonation's parameters."""

from typing import Annotated

from nsr_xl.equations import Expr, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.hazard.kinds import (
    CORNER,
    Group,
    LongFactor,
    PeakAcceleration,
    PeakVelocity,
    Period,
    ShortFactor,
    Soil,
)
from nsr_xl.provisions.hazard.site import importance, site_fa, site_fv
from nsr_xl.provisions.kinds import Number
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.kinds import Flag

PlateauEnd = Annotated[
    Expr, CORNER.meaning("End of the plateau, in seconds", "Fin de la meseta, en segundos")
]
LongPeriod = Annotated[
    Expr,
    CORNER.meaning(
        "Start of long periods, in seconds", "Inicio de los períodos largos, en segundos"
    ),
]
HigherMode = Annotated[
    bool,
    Flag(
        Text(
            "TRUE for a mode other than the fundamental one, which may take the ramp under T0",
            "VERDADERO en un modo distinto del fundamental, que puede usar la rampa bajo T0",
        )
    ),
]
_ROUNDING = 0.05  # a microzonation prints Fa, Fv and TC rounded


@worksheet_function(
    "Period TC at which the spectrum's plateau ends, in seconds",
    "Período TC en que termina la meseta del espectro, en segundos",
    editions=(NSR10,),
    example=(0.25, 0.25, 1.3, 1.9),
)
def spectrum_tc(
    calc: Calc, Aa: PeakAcceleration, Av: PeakVelocity, Fa: ShortFactor, Fv: LongFactor
) -> Number:
    about = Text("End of the plateau, s", "Fin de la meseta, s")
    return calc.step("TC", 0.48 * Av * Fv / (Aa * Fa), "A.2.6-2", about)


@worksheet_function(
    "Period TL at which the spectrum's long periods start, in seconds",
    "Período TL en que empiezan los períodos largos del espectro, en segundos",
    editions=(NSR10,),
    example=(1.9,),
)
def spectrum_tl(calc: Calc, Fv: LongFactor) -> Number:
    about = Text("Start of long periods, s", "Inicio de los períodos largos, s")
    return calc.step("TL", 2.4 * Fv, "A.2.6-4", about)


@worksheet_function(
    "Spectral acceleration of the design earthquake, as a fraction of g. For a microzonation, "
    "give its Fa, Fv, TC and TL",
    "Aceleración del espectro sísmico de diseño, como fracción de g. Con microzonificación, "
    "indique sus Fa, Fv, TC y TL",
    editions=(NSR10,),
    example=(0.9, 0.25, 0.25, "D"),
)
def sa(
    calc: Calc,
    T: Period,
    Aa: PeakAcceleration,
    Av: PeakVelocity,
    soil: Soil,
    group: Group = "I",
    *,
    Fa: ShortFactor | None = None,
    Fv: LongFactor | None = None,
    TC: PlateauEnd | None = None,
    TL: LongPeriod | None = None,
    higher_mode: HigherMode = False,
) -> Number:
    if Fa is None or Fv is None or TC is None or TL is None:
        if any(value is not None for value in (Fa, Fv, TC, TL)):
            calc.refuse(
                "a microzonation needs all four of Fa, Fv, TC and TL",
                "una microzonificación requiere los cuatro: Fa, Fv, TC y TL",
            )
        calc.note(
            "Where a microzonation has been adopted, it replaces this spectrum",
            "Donde se adoptó una microzonificación, esta reemplaza este espectro",
            "A.2.1.2.1",
        )
        Fa, Fv = site_fa(calc, Aa, soil), site_fv(calc, Av, soil)
        TC, TL = spectrum_tc(calc, Aa, Av, Fa, Fv), spectrum_tl(calc, Fv)
    else:
        calc.require(
            abs(TC * Aa * Fa / (0.48 * Av * Fv) - 1) <= _ROUNDING,
            "TC is not 0.48 Av Fv / (Aa Fa): a value is mistyped, or the shape is another",
            "TC no es 0.48 Av Fv / (Aa Fa): hay un dato errado, o el espectro tiene otra forma",
            "A.2.6-2",
        )
        calc.require(TL >= TC, "TL is less than TC", "TL es menor que TC")
    factor = importance(calc, group)
    plateau, ramp = 2.5 * Aa * Fa * factor, []
    if higher_mode:
        T0 = calc.step("T0", 0.1 * Av * Fv / (Aa * Fa), "A.2.6-6")
        ramp = [when(T < T0, plateau * (0.4 + 0.6 * T / T0), "A.2.6-7")]
    return calc.cases(
        "Sa",
        *ramp,
        when(T <= TC, plateau, "A.2.6-3"),
        when(T <= TL, 1.2 * Av * Fv * factor / T, "A.2.6-1"),
        otherwise(1.2 * Av * Fv * TL * factor / T**2, "A.2.6-5"),
        about=Text("Spectral acceleration, in g", "Aceleración espectral, en g"),
    )
