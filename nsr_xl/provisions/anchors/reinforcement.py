"""Anchor reinforcement: bars that take the whole force in the place of the concrete's cone."""

from typing import Annotated

from nsr_xl.equations import PI, Expr, maximum, minimum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.anchors.concrete import NO_ASD, root
from nsr_xl.provisions.anchors.kinds import Embedment
from nsr_xl.provisions.anchors.layout import Cover
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import MM, MPA
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import COUNT, DISTANCE, YIELD_STRESS, ConcreteStrength, Force, Length
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.kinds import Choice, Flag

Legs = Annotated[
    Expr,
    COUNT.meaning(
        "Bars or legs along the force that cross the breakout surface",
        "Barras o ramas paralelas a la fuerza que cruzan la superficie de arrancamiento",
    ),
]
BarDiameter = Annotated[
    Expr, DISTANCE.between(6, 60).meaning("Diameter of the bars", "Diámetro de las barras")
]
BarYield = Annotated[
    Expr,
    YIELD_STRESS.between(200, 555).meaning(
        "Yield stress of the bars", "Esfuerzo de fluencia de las barras"
    ),
]
BarDistance = Annotated[
    Expr, DISTANCE.meaning("From the anchor to the bar", "Distancia del anclaje a la barra")
]
BarEnd = Annotated[
    str,
    Choice(
        Text(
            "Straight (default); spaced, if straight with a cover of db and 2 db clear; or a "
            "standard hook",
            "Recta (por omisión); espaciada, si es recta con recubrimiento db y 2 db libres; o "
            "gancho estándar",
        ),
        {"straight": ("recta",), "spaced": ("espaciada",), "hook": ("gancho",)},
    ),
]
Top = Annotated[
    bool,
    Flag(
        Text(
            "TRUE for a straight horizontal bar with over 300 mm of fresh concrete below",
            "VERDADERO para una barra recta horizontal con más de 300 mm de concreto fresco debajo",
        )
    ),
]
Lightweight = Annotated[
    bool, Flag(Text("TRUE for lightweight concrete", "VERDADERO si el concreto es liviano"))
]


@worksheet_function(
    "Strength of anchor reinforcement, to use in the place of breakout in tension or shear",
    "Resistencia del refuerzo del anclaje, que sustituye al arrancamiento a tracción o cortante",
    editions=(NSR10,),
    example=(4, "5/8 in", "420 MPa"),
)
def anchor_reinforcement(calc: Calc, n: Legs, db: BarDiameter, fy: BarYield) -> Force:
    clause = "C-D.5.2.9, C-D.6.2.9"
    calc.note(
        "Only bars developed on both sides of the breakout surface count, or in shear those that "
        "enclose the anchor and are developed beyond it: NSR_ANCHOR_BAR_LENGTH",
        "Solo cuentan las barras desarrolladas a ambos lados de la superficie o, a cortante, las "
        "que encierran el anclaje y se desarrollan más allá: NSR_ANCHOR_BAR_LENGTH",
        clause,
    )
    As = calc.step("As", n * PI * db**2 / 4, about=Text("Area of the bars", "Área de las barras"))
    Rn = calc.step("Rn", As * fy, clause, Text("Anchor reinforcement", "Refuerzo del anclaje"))
    return calc.available(Rn, 0.75, NO_ASD)


@worksheet_function(
    "Development length in tension of an uncoated deformed bar of anchor reinforcement",
    "Longitud de desarrollo a tracción de una barra corrugada sin epóxico, de refuerzo del anclaje",
    editions=(NSR10,),
    example=("5/8 in", "420 MPa", "28 MPa"),
)
def anchor_bar_length(
    calc: Calc,
    db: BarDiameter,
    fy: BarYield,
    fc: ConcreteStrength,
    end: BarEnd = "straight",
    *,
    top: Top = False,
    lightweight: Lightweight = False,
) -> Length:
    about = Text("Development length", "Longitud de desarrollo")
    root_fc = calc.step("√f'c", minimum(root(fc), 8.3 * MPA), "C.12.1.2")
    lam = calc.step("λ", 0.75 if lightweight else 1.0, "C.12.2.4(d)")
    if end == "hook":
        hooked = calc.step("ldh,0", 0.24 * fy / (lam * root_fc) * db, "C.12.5.2")
        return calc.step("ldh", maximum(hooked, 8 * db, 150 * MM), "C.12.5.1", about)
    psi_t = calc.step("ψt", 1.3 if top else 1.0, "C.12.2.4(a)")
    small, large = (2.1, 1.7) if end == "spaced" else (1.4, 1.1)
    straight = calc.cases(
        "ld,0",
        when(db <= 20 * MM, fy * psi_t / (small * lam * root_fc) * db, "C.12.2.2"),
        otherwise(fy * psi_t / (large * lam * root_fc) * db, "C.12.2.2"),
    )
    return calc.step("ld", maximum(straight, 300 * MM), "C.12.2.1", about)


@worksheet_function(
    "Length of a bar of anchor reinforcement inside the cone of breakout in tension",
    "Longitud de una barra de refuerzo del anclaje dentro del cono de arrancamiento a tracción",
    editions=(NSR10,),
    example=("500 mm", "100 mm", "50 mm"),
)
def anchor_bar_in_cone(calc: Calc, hef: Embedment, x: BarDistance, cover: Cover) -> Length:
    calc.require(
        x <= 0.5 * hef,
        "a bar farther than half the embedment from the anchor does not count",
        "no cuenta una barra a más de la mitad del embebido desde el anclaje",
        "ACI 318-08 RD.5.2.9",
    )
    about = Text("Length of bar inside the cone", "Longitud de barra dentro del cono")
    return calc.step("lc", maximum(hef - x / 1.5 - cover, 0 * MM), "C-D.5.2.9", about)
