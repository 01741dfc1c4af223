"""The force against which slip is checked."""

from typing import Annotated

from nsr_xl.equations import Expr
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import LOAD, Force
from nsr_xl.quantities.editions import NSR98

Factored = Annotated[Expr, LOAD.meaning("Factored force", "Fuerza mayorada")]
Service = Annotated[Expr, LOAD.meaning("Service force", "Fuerza de servicio")]

_GREATEST_LOAD_FACTOR = 1.6


@worksheet_function(
    "Service force for slip in NSR-98, held against the factored force that goes with it",
    "Fuerza de servicio para deslizamiento en la NSR-98, cotejada con su fuerza mayorada",
    editions=(NSR98,),
    example=("550 kN", "390 kN"),
)
def slip_service_force(calc: Calc, Pu: Factored, Ps: Service) -> Force:
    calc.require(
        _GREATEST_LOAD_FACTOR * Ps >= Pu,
        "the service force is under Pu/1.6, and no load factor is greater: give the one of this Pu",
        "la fuerza de servicio es menor que Pu/1.6, y no hay factor de carga mayor: "
        "indique la de este Pu",
    )
    return calc.step("Rs", Ps, "F.2.10.3.8", Text("Service force", "Fuerza de servicio"))
