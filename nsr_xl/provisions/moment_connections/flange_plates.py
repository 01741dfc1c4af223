"""The limits of the prequalified bolted flange plate on its bolts, its plate and its column."""

from typing import Annotated

from nsr_xl.equations import Expr, maximum, minimum
from nsr_xl.language import Text
from nsr_xl.provisions.bolts.grades import Grade
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import INCH, MPA
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import (
    DISTANCE,
    Length,
    Number,
    TensileStrength,
    YieldStress,
    require_steel,
)
from nsr_xl.provisions.sections import AnySection
from nsr_xl.provisions.seismic.systems import YIELD_RATIO, YieldRatio
from nsr_xl.quantities.editions import NSR10

FlangeWidth = Annotated[
    Expr, DISTANCE.meaning("Width of the beam's flange", "Ancho de la aleta de la viga")
]
TensileRatio = Annotated[
    Expr,
    YIELD_RATIO.meaning(
        "Expected over specified tensile strength, from NSR_RT",
        "Resistencia a tensión esperada entre la especificada, de NSR_RT",
    ),
]
GroupLength = Annotated[
    Expr,
    DISTANCE.meaning(
        "From a flange's first bolts to its last",
        "De los primeros pernos de una aleta a los últimos",
    ),
]
BeamDepth = Annotated[Expr, DISTANCE.meaning("Depth of the beam", "Altura de la viga")]


@worksheet_function(
    "Largest bolt of a prequalified flange plate, so that the beam's flange yields before it tears",
    "Perno máximo de una placa de aleta precalificada, para que la aleta fluya antes de romperse",
    editions=(NSR10,),
    example=("228 mm", "A992", "A992", 1.1, 1.1),
)
def flange_plate_max_bolt(
    calc: Calc,
    bf: FlangeWidth,
    Fy: YieldStress,
    Fu: TensileStrength,
    Ry: YieldRatio,
    Rt: TensileRatio,
) -> Length:
    require_steel(calc, Fy, Fu)
    about = Text("Bolt that leaves the flange whole", "Perno que no debilita la aleta")
    clause = "AISC 358-16 7.6"
    whole = calc.step("d,f", bf / 2 * (1 - Ry * Fy / (Rt * Fu)) - INCH / 8, clause, about)
    calc.require(
        whole > 0,
        "no bolt is small enough for this flange and its steel",
        "ningún perno es lo bastante pequeño para esta aleta y su acero",
        clause,
    )
    about = Text("Largest prequalified bolt", "Perno máximo precalificado")
    return calc.step("d,max", minimum(whole, 1.125 * INCH), "AISC 358-16 Chapter 7", about)


@worksheet_function(
    "Depth of a prequalified flange plate's column with no slab, as a ratio that passes up to 1",
    "Altura de la columna de una placa de aleta precalificada sin losa; hasta 1, cumple",
    editions=(NSR10,),
    example=("W14X176",),
)
def flange_plate_bare_column(calc: Calc, column: AnySection) -> Number:
    """The limit is a W14. However heavy, its flanges are at most 13.1 in apart."""
    column.require_shape(calc, "I")
    ratio = column.d / (14 * INCH)
    if not column.welded:
        ratio = minimum(ratio, (column.d - column.tf - column.tf2) / (13.1 * INCH))
    about = Text("Column with no slab", "Columna sin losa")
    return calc.step("ratio", ratio, "AISC 358-16 7.3", about)


@worksheet_function(
    "Limits of a prequalified flange plate on its steel and bolts, as a ratio that passes up to 1",
    "Límites de una placa de aleta precalificada para su acero y sus pernos; hasta 1, cumple",
    editions=(NSR10,),
    example=("A490-X", "A572-50", "450 mm", "607 mm"),
)
def flange_plate_limits(
    calc: Calc, grade: Grade, Fy: YieldStress, L: GroupLength, d: BeamDepth
) -> Number:
    clause = "AISC 358-16 Chapter 7"
    if grade != "A490-X":
        calc.refuse(
            "a prequalified flange plate takes A490-X bolts",
            "una placa de aleta precalificada lleva pernos A490-X",
            "grade",
        )
    calc.note(
        "Unconfirmed: no published value or open program holds these limits",
        "Sin confirmar: ningún valor publicado ni programa abierto respalda estos límites",
        clause,
    )
    about = Text("Plate no stronger than A572-50", "Placa no más resistente que A572-50")
    steel = calc.step("r,Fy", Fy / (345 * MPA), clause, about)
    about = Text("Bolts no longer than the beam is deep", "Pernos en no más de una altura de viga")
    length = calc.step("r,L", L / d, clause, about)
    about = Text("Prequalified plate and bolts", "Placa y pernos precalificados")
    return calc.step("ratio", maximum(steel, length), clause, about)
