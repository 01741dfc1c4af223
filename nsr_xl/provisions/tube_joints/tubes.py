"""The arguments of a joint between tubes, and its members as the equations name them."""

from typing import Annotated, NamedTuple

from nsr_xl.equations import (
    NUMBER,
    Expr,
    Step,
    minimum,
)
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.kinds import DIRECTION, DISTANCE, TENSILE_STRENGTH, YIELD_STRESS
from nsr_xl.provisions.sections import Profile
from nsr_xl.quantities.editions import IMCA, NSR10
from nsr_xl.quantities.kinds import Choice
from nsr_xl.quantities.quantity import Quantity

EDITIONS = (NSR10, IMCA)

BRANCH_ANGLE = DIRECTION.between(1, 90).meaning(
    "Acute angle between the branch and the chord, in degrees",
    "Ángulo agudo entre el ramal y el miembro principal, en grados",
)
OVERLAP = Quantity(
    Text(
        "Per cent of the first branch's footprint that lies on the second",
        "Porcentaje de la huella del primer ramal que queda sobre el segundo",
    ),
    NUMBER,
    1,
    200,
)
SENSE = Choice(
    Text(
        "Force in the branch; in a K, in the first, and the second's is opposite",
        "Fuerza en el ramal; en una K, en el primero, y la del segundo es opuesta",
    ),
    {"compression": ("compresión",), "tension": ("tensión",)},
)
SINGLE = Choice(
    Text(
        "Y, or T, if the chord's shear balances the branch; X if the opposite face does",
        "Y, o T, si el cortante del miembro principal equilibra el ramal; X si la cara opuesta",
    ),
    {"Y": ("Y", "T"), "X": ("X", "cross", "cruz")},
)

BranchAngle = Annotated[Expr, BRANCH_ANGLE]
SecondAngle = Annotated[
    Expr, BRANCH_ANGLE.meaning("The same for the second branch", "El mismo, del segundo ramal")
]
BranchYield = Annotated[
    Expr,
    YIELD_STRESS.meaning(
        "Yield stress of the branches, or their steel",
        "Esfuerzo de fluencia de los ramales, o su acero",
    ),
]
BranchStrength = Annotated[
    Expr,
    TENSILE_STRENGTH.meaning(
        "Tensile strength of the branches, or their steel",
        "Resistencia a la tensión de los ramales, o su acero",
    ),
]
Gap = Annotated[
    Expr,
    DISTANCE.meaning(
        "Gap between the branches on the chord's face, ignoring the welds",
        "Separación entre ramales sobre la cara del miembro principal, sin contar las soldaduras",
    ),
]
SignedGap = Annotated[
    Expr,
    DISTANCE.between(-20_000, 20_000).meaning(
        "Gap between the branches; negative, the length of their overlap",
        "Separación entre ramales; negativa, la longitud de su traslapo",
    ),
]
Overlap = Annotated[Expr, OVERLAP]
Sense = Annotated[str, SENSE]
Single = Annotated[str, SINGLE]
Which = Annotated[
    str,
    Choice(
        Text("The branch whose result is given", "Ramal cuyo resultado se entrega"),
        {"first": ("primero",), "second": ("segundo",)},
    ),
]
ChordStress = Annotated[
    Expr,
    Quantity(
        Text(
            "Compression of the chord's face, from NSR_TUBE_CHORD_STRESS; 0 in tension",
            "Compresión en la cara del miembro principal, de NSR_TUBE_CHORD_STRESS; 0 a tensión",
        ),
        NUMBER,
        0,
        1.4,
    ),
]

UNCONFIRMED = Text("Unconfirmed: {what}", "Sin confirmar: {what}")
PLASTIFICATION = Text("Plastification of the chord", "Plastificación del miembro principal")
PUNCHING = Text("Punching shear of the chord", "Punzonamiento del miembro principal")
UNEVEN = Text("Uneven load in the branch", "Carga no uniforme en el ramal")
CHORD_FACTOR = Text("Factor for the chord's stress", "Factor por esfuerzo del miembro principal")


class Tube(NamedTuple):
    """`H` is in the plane of the truss and `B` across it. Both are a round tube's diameter."""

    H: Expr
    B: Expr
    t: Expr
    A: Expr
    is_round: bool


class Branch(NamedTuple):
    tube: Tube
    Fy: Expr
    angle: Expr
    is_compressed: bool = False


def tubes(calc: Calc, chord: Profile, *branches: Profile) -> list[Tube]:
    """The chord and then the branches, whose symbols end in b, or in b1 and b2."""
    if chord.shape not in ("box", "tube") or any(b.shape != chord.shape for b in branches):
        calc.refuse(
            "the chord and the branches are all rectangular tubes, or all round",
            "el miembro principal y los ramales son todos tubos rectangulares, o todos circulares",
        )
    marks = ["", "b"] if len(branches) == 1 else ["", "b1", "b2"]
    return [_tube(calc, s, mark) for s, mark in zip((chord, *branches), marks, strict=False)]


def _tube(calc: Calc, section: Profile, mark: str) -> Tube:
    t, A = calc.step(f"t{mark}", section.t), calc.step(f"A{mark}", section.A)
    if section.shape == "tube":
        D = calc.step(f"D{mark}", section.D)
        return Tube(D, D, t, A, True)
    H, B = calc.step(f"H{mark}", section.d), calc.step(f"B{mark}", section.B)
    return Tube(H, B, t, A, False)


def parameters_clause(calc: Calc) -> str:
    return calc.by(nsr10="F.2.11.2.1", imca="AISC 360-10 K2.1")


def width_ratio(calc: Calc, chord: Tube, branch: Tube) -> Step:
    about = Text("Width ratio", "Relación de anchos")
    return calc.step("β", branch.B / chord.B, parameters_clause(calc), about)


def wall_slenderness(calc: Calc, chord: Tube) -> Step:
    about = Text("Slenderness of the chord's wall", "Esbeltez de la pared del miembro principal")
    return calc.step("γ", chord.B / (2 * chord.t), parameters_clause(calc), about)


def effective_width(
    calc: Calc, symbol: str, face: Tube, Fy: Expr, branch: Branch, clause: str
) -> Step:
    """Of the branch's wall that crosses the face of the chord, or of another branch."""
    Bb, tb = branch.tube.B, branch.tube.t
    width = 10 / (face.B / face.t) * (Fy * face.t / (branch.Fy * tb)) * Bb
    about = Text("Effective width of the branch", "Ancho efectivo del ramal")
    return calc.step(symbol, minimum(width, Bb), clause, about)
