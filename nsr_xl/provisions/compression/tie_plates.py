"""Tie plates (battens), and the fastening of the parts of a built-up member."""

from typing import Annotated

from nsr_xl.equations import Expr, minimum, sqrt
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.compression.built_up import proportions_clause
from nsr_xl.provisions.compression.lacing import Gauge
from nsr_xl.provisions.constants import MM, MPA
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import (
    BOLT_DIAMETER,
    DISTANCE,
    THICKNESS,
    BoltDiameter,
    Length,
    YieldStress,
)
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice, Flag

Position = Annotated[
    str,
    Choice(
        Text(
            "Where the tie plate is; at the end by default",
            "Posición de la presilla; en el extremo por omisión",
        ),
        {"end": ("extremo",), "intermediate": ("intermedia",)},
    ),
]
PlateLength = Annotated[
    Expr,
    DISTANCE.meaning("Length of the tie plate, along the member", "Longitud de la presilla"),
]
OuterThickness = Annotated[
    Expr,
    THICKNESS.meaning(
        "Thickness of the thinnest outside plate", "Espesor de la platina exterior más delgada"
    ),
]
Staggered = Annotated[
    bool,
    Flag(
        Text(
            "TRUE where the bolts are staggered; the result is then for each gauge line",
            "VERDADERO si los pernos van alternados; el resultado es entonces por línea de gramil",
        )
    ),
]
MemberWidth = Annotated[
    Expr, DISTANCE.meaning("Greatest width of the member", "Ancho máximo del miembro")
]
EndBolt = Annotated[
    Expr,
    BOLT_DIAMETER.meaning(
        "Diameter of the bolts; leave it out for welds",
        "Diámetro de los pernos; omítalo si la unión es soldada",
    ),
]

LEAST_LENGTH = Text("Least length", "Longitud mínima")
LEAST_THICKNESS = Text("Least thickness", "Espesor mínimo")
GREATEST_SPACING = Text("Greatest spacing", "Separación máxima")


@worksheet_function(
    "Least length of a tie plate (batten) on a laced column",
    "Longitud mínima de una presilla de una columna con celosía",
    editions=ALL,
    example=("300 mm",),
)
def tie_plate_length(calc: Calc, g: Gauge, position: Position = "end") -> Length:
    clause = proportions_clause(calc)
    calc.note(
        "Tie plates go with lacing: the code does not cover a column joined by battens alone",
        "Las presillas acompañan a la celosía: la norma no cubre columnas solo con presillas",
        clause,
    )
    return calc.step("L_min", g if position == "end" else g / 2, clause, LEAST_LENGTH)


@worksheet_function(
    "Least thickness of a tie plate (batten), on a member in compression or in tension",
    "Espesor mínimo de una presilla, en un miembro a compresión o a tensión",
    editions=ALL,
    example=("300 mm",),
)
def tie_plate_thickness(calc: Calc, g: Gauge) -> Length:
    clause = calc.by(
        nsr98="F.2.4.2, F.2.5.4", nsr10="F.2.4.4, F.2.5.6.2", imca="AISC 360-10 D4, E6.2"
    )
    return calc.step("t_min", g / 50, clause, LEAST_THICKNESS)


@worksheet_function(
    "Least total length of weld along each edge of a column's tie plate",
    "Longitud total mínima de soldadura en cada borde de la presilla de una columna",
    editions=ALL,
    example=("300 mm",),
)
def tie_plate_weld(calc: Calc, L: PlateLength) -> Length:
    return calc.step("Lw_min", L / 3, proportions_clause(calc), LEAST_LENGTH)


@worksheet_function(
    "Greatest pitch of the bolts in a column's tie plate",
    "Paso máximo de los pernos en la presilla de una columna",
    editions=ALL,
    example=("3/4 in",),
)
def tie_plate_pitch(calc: Calc, d: BoltDiameter) -> Length:
    clause = proportions_clause(calc)
    calc.note(
        "At least three bolts join the plate to each part",
        "La presilla se une a cada componente con al menos tres pernos",
        clause,
    )
    return calc.step("s_max", 6 * d, clause, GREATEST_SPACING)


@worksheet_function(
    "Greatest spacing of the bolts or intermittent welds that hold a column's outside plate",
    "Separación máxima de los pernos o soldaduras intermitentes de una platina exterior de columna",
    editions=ALL,
    example=("10 mm", "A36"),
)
def stitch_spacing(
    calc: Calc, t: OuterThickness, Fy: YieldStress, staggered: Staggered = False
) -> Length:
    spacing = calc.by(nsr98=_stitch_1993, nsr10=_stitch_2010, imca=_stitch_2010)
    most = spacing(calc, t, Fy, staggered)
    return calc.step("s_max", most, proportions_clause(calc), GREATEST_SPACING)


def _stitch_1993(calc: Calc, t: Expr, Fy: Expr, staggered: bool) -> Expr:
    if staggered:
        return minimum(500 / sqrt(Fy / MPA) * t, 450 * MM)
    return minimum(330 / sqrt(Fy / MPA) * t, 300 * MM)


def _stitch_2010(calc: Calc, t: Expr, Fy: Expr, staggered: bool) -> Expr:
    if staggered:
        return minimum(1.12 * sqrt(calc.E / Fy) * t, 460 * MM)
    return minimum(0.75 * sqrt(calc.E / Fy) * t, 305 * MM)


@worksheet_function(
    "Least length over which the parts of a built-up column are joined at a bearing end",
    "Longitud mínima en que se unen los componentes de una columna armada en un extremo de apoyo",
    editions=ALL,
    example=("300 mm", "3/4 in"),
)
def built_up_end_length(calc: Calc, width: MemberWidth, d: EndBolt | None = None) -> Length:
    clause = proportions_clause(calc)
    if d is None:
        return calc.step("L_min", width, clause, LEAST_LENGTH)
    calc.show(calc.step("s_max", 4 * d, clause, GREATEST_SPACING))
    return calc.step("L_min", 1.5 * width, clause, LEAST_LENGTH)
