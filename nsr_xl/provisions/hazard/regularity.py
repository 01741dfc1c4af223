"""The irregularities that a table of storeys shows: Tables A.3-6 and A.3-7."""

from typing import Annotated

from nsr_xl.equations import NOT_APPLICABLE, Expr, maximum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.hazard.kinds import (
    DRIFT,
    STOREYS,
    Group,
    PeakAcceleration,
    PeakVelocity,
    number,
)
from nsr_xl.provisions.hazard.site import zones
from nsr_xl.provisions.hazard.systems import InPlan
from nsr_xl.provisions.kinds import Length, Number
from nsr_xl.quantities.editions import NSR10

MeanDrift = Annotated[
    Expr, DRIFT.meaning("Mean drift of the two ends", "Deriva promedio de los dos extremos")
]
Position = Annotated[
    Expr,
    STOREYS.meaning(
        "The storey's place from the top, which is 1", "Lugar del piso; 1 es el último"
    ),
]
_RATIO = (1e-6, 1e6)
Stiffness = Annotated[
    Expr,
    number("Stiffness over that of the storey above", "Rigidez sobre la del superior", *_RATIO),
]
MeanStiffness = Annotated[
    Expr,
    number(
        "Stiffness over the mean of the three storeys above",
        "Rigidez sobre el promedio de los tres pisos superiores",
        *_RATIO,
    ),
]
Mass = Annotated[
    Expr, number("Mass over that of the level above", "Masa sobre la del nivel superior", *_RATIO)
]
Jump = Annotated[
    Expr,
    number(
        "Greatest drift of any storey over that of the one above, leaving out the top two",
        "Mayor deriva de un piso sobre la del superior, sin contar los dos últimos",
        0,
        1e6,
    ),
]


@worksheet_function(
    "Greatest drift at the end of a rigid floor, for the irregularity in plan that is stated",
    "Mayor deriva en el extremo de un piso rígido, para la irregularidad en planta indicada",
    editions=(NSR10,),
    example=("28 mm",),
)
def torsion_limit(calc: Calc, mean: MeanDrift, plan: InPlan = "none") -> Length:
    # Beyond it the plan is 1aP or 1bP, with a lesser φp than that stated.
    limit = NOT_APPLICABLE if plan in ("1bP", "4P") else (1.2 if plan == "none" else 1.4) * mean
    about = Text("Greatest drift for this plan", "Mayor deriva para esta planta")
    return calc.step("Δreg", limit, "Table A.3-6", about)


@worksheet_function(
    "Ratio of a storey to irregularities 1aA and 2A: passes up to 1; n/a if they do not count",
    "Relación de un piso con las irregularidades 1aA y 2A: cumple hasta 1; n/a si no cuentan",
    editions=(NSR10,),
    example=(0.25, 0.25, "I", 4, 0.9, 0.95, 1.1, 1.4),
)
def storey_regularity(
    calc: Calc,
    Aa: PeakAcceleration,
    Av: PeakVelocity,
    group: Group,
    n: Position,
    stiffness: Stiffness,
    mean: MeanStiffness,
    mass: Mass,
    jump: Jump,
) -> Number:
    zone, table = zones(Aa, Av), "Table A.3-7"
    soft = calc.cases(
        "r1aA",
        when(n > 3, maximum(0.70 / stiffness, 0.80 / mean), table),
        otherwise(0.70 / stiffness, table),
        about=Text("Soft storey", "Piso flexible"),
    )
    heavy = calc.cases(
        "r2A",
        when(n > 2, maximum(mass, 1 / mass) / 1.5, table),
        otherwise(1 / (1.5 * mass), table),  # the roof may be lighter
        about=Text("Distribution of the masses", "Distribución de las masas"),
    )
    spared = [when(zone.low, NOT_APPLICABLE, "A.3.3.6")] if group in ("I", "II") else []
    spared += [when(zone.intermediate, NOT_APPLICABLE, "A.3.3.7")] if group == "I" else []
    return calc.cases(
        "rA",
        *spared,
        when(jump < 1.3, NOT_APPLICABLE, "A.3.3.5.1"),
        otherwise(maximum(soft, heavy), table),
        about=Text("Regularity in height", "Regularidad en altura"),
    )
