"""The limit on deflection, and the camber of long spans."""

from typing import Annotated

from nsr_xl.equations import Expr, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import METRE, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, FACTOR, SPAN, Length
from nsr_xl.quantities.editions import ALL, NSR10, NSR98
from nsr_xl.quantities.kinds import Choice

SAG = DISTANCE.between(0, 5000)
Span = Annotated[Expr, SPAN.between(100, 300_000).meaning("Span", "Luz")]
Divisor = Annotated[
    Expr,
    FACTOR.between(50, 5000).meaning(
        "The limit is L/n. 360 by default in NSR-98; the other editions set none",
        "El límite es L/n. 360 por omisión en la NSR-98; las otras ediciones no lo fijan",
    ),
]
DeadDeflection = Annotated[
    Expr, SAG.meaning("Deflection under dead load", "Deflexión por carga muerta")
]
LiveDeflection = Annotated[
    Expr,
    SAG.meaning(
        "Deflection under live load, which counts for a crane girder",
        "Deflexión por carga viva, que cuenta en un puente grúa",
    ),
]
Member = Annotated[
    str,
    Choice(
        Text("Kind of member", "Tipo de miembro"),
        {"truss": ("armadura", "cercha"), "crane": ("grúa", "puente grúa")},
    ),
]

LIMIT = Text("Greatest deflection", "Deflexión máxima")
CAMBER = Text("Camber", "Contraflecha")
NO_CAMBER = Text("The span calls for no camber", "La luz no exige contraflecha")


@worksheet_function(
    "Greatest deflection under service loads",
    "Deflexión máxima bajo cargas de servicio",
    editions=ALL,
    example=("6 m", 360),
)
def deflection_limit(calc: Calc, L: Span, n: Divisor | None = None) -> Length:
    clause = calc.by(nsr98="F.2.12.3.1", nsr10="F.2.12.3", imca="AISC 360-10 L3")
    plastered = calc.by(nsr98=360, nsr10=None, imca=None)
    if plastered is not None:
        calc.note(
            "under a plastered ceiling, the live load's deflection must not exceed L/360",
            "con cielo raso de pañete, la flecha por carga viva no debe exceder de L/360",
            clause,
        )
    elif n is None:
        calc.refuse(
            "this edition sets no figure for deflection: give n",
            "esta edición no fija un valor para la deflexión: indique n",
            "n",
        )
    return calc.step("Δmax", L / (360 if n is None else n), clause, LIMIT)


@worksheet_function(
    "Camber of a truss or crane girder; 0 where the span calls for none",
    "Contraflecha de una armadura o un puente grúa; 0 si la luz no la exige",
    editions=(NSR98, NSR10),
    example=("30 m", "truss", "45 mm"),
)
def camber(
    calc: Calc, L: Span, member: Member, dead: DeadDeflection, live: LiveDeflection = ZERO
) -> Length:
    clause = calc.by(nsr98="F.2.12.1", nsr10="F.2.12.2")
    if member == "truss":
        calc.warn(
            live > 0,
            "a truss is cambered for its dead load only",
            "la contraflecha de una armadura es solo por carga muerta",
            clause,
        )
        long = when(L >= 25 * METRE, dead, clause, CAMBER)
    else:
        calc.require(
            live > 0,
            "a crane girder needs its live-load deflection",
            "un puente grúa requiere su deflexión por carga viva",
        )
        long = when(L >= 23 * METRE, dead + live / 2, clause, CAMBER)
    return calc.cases("Δc", long, otherwise(0, clause, NO_CAMBER))
