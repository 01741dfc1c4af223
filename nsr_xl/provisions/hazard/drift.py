"""Drift and stability under the design earthquake, not divided by R: chapter A.6."""

from typing import Annotated

from nsr_xl.equations import Expr, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.hazard.kinds import DRIFT, StoreyHeight, number
from nsr_xl.provisions.kinds import LOAD, Length, Number
from nsr_xl.quantities.editions import NSR10

Gravity = Annotated[
    Expr,
    LOAD.meaning(
        "Dead and live load on the storey and those above, unfactored",
        "Carga muerta y viva del piso y los superiores, sin mayorar",
    ),
]
Shear = Annotated[
    Expr,
    LOAD.between(1e-3, 1e11).meaning(
        "Storey shear that causes that drift", "Cortante del piso que causa esa deriva"
    ),
]
CentreDrift = Annotated[
    Expr, DRIFT.meaning("Drift at the centre of mass", "Deriva en el centro de masa")
]
GreatestDrift = Annotated[
    Expr,
    DRIFT.meaning(
        "First-order drift; with irregularity 1aP or 1bP, at the worst column",
        "Deriva de primer orden; con irregularidad 1aP o 1bP, en la peor columna",
    ),
]
Index = Annotated[Expr, number("Stability index", "Índice de estabilidad", 0, 100)]
_GREATEST_INDEX = 0.30
_UNSTABLE = (
    "Q exceeds 0.30: the structure is potentially unstable, and must be stiffened",
    "Q supera 0.30: la estructura es potencialmente inestable, y debe rigidizarse",
)


@worksheet_function(
    "Stability index Q of a storey under earthquake",
    "Índice de estabilidad Q de un piso ante sismo",
    editions=(NSR10,),
    example=("7500 kN", "28 mm", "4000 kN", "3.5 m"),
)
def stability_index(
    calc: Calc, P: Gravity, drift: CentreDrift, V: Shear, hp: StoreyHeight
) -> Number:
    about = Text("Stability index", "Índice de estabilidad")
    return calc.step("Q", P * drift / (V * hp), "A.6.2-2", about)


@worksheet_function(
    "Factor on a storey's forces from lateral loads, for P-Δ under earthquake",
    "Factor de las fuerzas de un piso debidas a cargas laterales, por P-Δ ante sismo",
    editions=(NSR10,),
    example=(0.08,),
)
def p_delta_factor(calc: Calc, Q: Index) -> Number:
    calc.require(Q <= _GREATEST_INDEX, *_UNSTABLE, "A.6.2.3")
    calc.warn(
        Q > 0.10,
        "Q exceeds 0.10: multiply the forces from lateral loads by 1 / (1 − Q)",
        "Q supera 0.10: multiplique las fuerzas debidas a cargas laterales por 1 / (1 − Q)",
        "A.6.2.3.2",
    )
    return calc.cases(
        "fPΔ",
        when(Q > 0.10, 1 / (1 - Q), "A.6.2.3.2"),
        otherwise(1, "A.6.2.3"),
        about=Text("Factor for P-Δ", "Factor por P-Δ"),
    )


@worksheet_function(
    "Greatest stability index of a storey",
    "Máximo índice de estabilidad de un piso",
    editions=(NSR10,),
    example=(),
)
def stability_limit(calc: Calc) -> Number:
    about = Text("Greatest stability index", "Máximo índice de estabilidad")
    return calc.step("Qmax", _GREATEST_INDEX, "A.6.2.3", about)


@worksheet_function(
    "Seismic drift of a storey, with P-Δ where Q exceeds 0.10",
    "Deriva sísmica de un piso, con P-Δ si Q supera 0.10",
    editions=(NSR10,),
    example=("30 mm", "28 mm", 0.12),
)
def storey_drift(calc: Calc, greatest: GreatestDrift, centre: CentreDrift, Q: Index) -> Length:
    calc.require(Q < 1, "the storey is unstable", "el piso es inestable", "A.6.2.3")
    calc.warn(Q > _GREATEST_INDEX, *_UNSTABLE, "A.6.2.3")
    calc.require(
        greatest >= centre,
        "the greatest drift is less than that of the centre of mass",
        "la deriva máxima es menor que la del centro de masa",
    )
    added = calc.cases(
        "Δpd",
        when(Q > 0.10, centre * Q / (1 - Q), "A.6.2-3"),
        otherwise(0, "A.6.2.3"),
        about=Text("Drift added by P-Δ", "Deriva adicional por P-Δ"),
    )
    return calc.step("Δ", greatest + added, "A.6.2-4", Text("Storey drift", "Deriva del piso"))


@worksheet_function(
    "Greatest seismic drift of a storey of a steel building",
    "Deriva sísmica máxima de un piso de una edificación de acero",
    editions=(NSR10,),
    example=("3.5 m",),
)
def drift_limit(calc: Calc, hp: StoreyHeight) -> Length:
    calc.note(
        "For the drift under Fs, not divided by R",
        "Para la deriva bajo Fs, sin dividir por R",
        "A.6.4.1",
    )
    return calc.step("Δlim", 0.010 * hp, "Table A.6.4-1", Text("Drift limit", "Límite de deriva"))
