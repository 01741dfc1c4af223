"""A member's slenderness, and the limits that the codes advise."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, maximum
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import MM
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import SPAN, Number
from nsr_xl.provisions.sections import AnySection, Profile
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice

# In mm. Up to 10 m, a length in metres that is read as millimetres or centimetres falls under it.
SHORTEST = 100
MEMBER_LENGTH = SPAN.between(SHORTEST, SPAN.high)

LengthX = Annotated[
    Expr,
    SPAN.meaning(
        "Effective length for buckling about x; 0 if braced throughout",
        "Longitud efectiva de pandeo respecto a x; 0 si el arriostramiento es continuo",
    ),
]
LengthY = Annotated[
    Expr,
    SPAN.meaning(
        "Effective length for buckling about y; 0 if braced throughout",
        "Longitud efectiva de pandeo respecto a y; 0 si el arriostramiento es continuo",
    ),
]
AxialForce = Annotated[
    str,
    Choice(
        Text(
            "The force that the member is designed for", "Fuerza para la que se diseña el miembro"
        ),
        {"compression": ("compresión",), "tension": ("tensión", "tracción")},
    ),
]

ABOUT_X = Text("Flexural buckling about x", "Pandeo por flexión respecto a x")
ABOUT_Y = Text("Flexural buckling about y", "Pandeo por flexión respecto a y")
ABOUT_Z = Text(
    "Flexural buckling about the minor principal axis",
    "Pandeo por flexión respecto al eje principal menor",
)


@worksheet_function(
    "Governing slenderness KL/r of a member; a single angle's is about its minor principal axis",
    "Esbeltez KL/r que rige en un miembro; en un ángulo sencillo, la de su eje principal menor",
    editions=ALL,
    example=("IPE 300", "6 m", "3 m"),
)
def slenderness(calc: Calc, section: AnySection, KLx: LengthX, KLy: LengthY) -> Number:
    return calc.greatest("KL/r", *flexural_modes(calc, section, KLx, KLy))


@worksheet_function(
    "Slenderness that a member should preferably not exceed",
    "Esbeltez que de preferencia no debe exceder un miembro",
    editions=ALL,
    example=("compression",),
)
def slenderness_limit(calc: Calc, force: AxialForce) -> Number:
    advised = Text("Advised limit", "Límite recomendado")
    if force == "compression":
        clause = calc.by(nsr98="AISC LRFD 1993 B7", nsr10="F.2.5.2", imca="AISC 360-10 E2")
        return calc.step("(KL/r)max", 200, clause, advised)
    clause = calc.by(nsr98="AISC LRFD 1993 B7", nsr10="F.2.4.1", imca="AISC 360-10 D1")
    calc.note("Rods in tension have no limit", "Las varillas a tensión no tienen límite", clause)
    return calc.step("(KL/r)max", 300, clause, advised)


def flexural_modes(calc: Calc, section: Profile, KLx: Expr, KLy: Expr) -> tuple[Step, ...]:
    """The slenderness about x and about y or, for a single angle, about z alone."""
    require_length(calc, KLx)
    require_length(calc, KLy)
    clause = calc.by(nsr98="F.2.5.2", nsr10="F.2.5.3", imca="AISC 360-10 E3")
    if section.shape == "angle":
        return (calc.step("(KL/r)z", maximum(KLx, KLy) / section.rz, clause, ABOUT_Z),)
    return (
        calc.step("(KL/r)x", KLx / section.rx, clause, ABOUT_X),
        calc.step("(KL/r)y", KLy / section.ry, clause, ABOUT_Y),
    )


def require_length(calc: Calc, length: Expr, shortest: float = SHORTEST) -> None:
    """Metres read as millimetres or centimetres would give nearly a braced member's strength."""
    calc.require(
        (length >= shortest * MM) | (length <= 0),
        "so short a length looks like metres: type its unit, or 0 for continuous bracing",
        "una longitud tan corta parece estar en metros: escriba su unidad, "
        "o 0 si el arriostramiento es continuo",
    )
