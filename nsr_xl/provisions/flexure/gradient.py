"""The factor Cb, for a moment that varies between braces."""

from typing import Annotated

from nsr_xl.equations import NUMBER, Expr, maximum, minimum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import BENDING, Number
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.quantity import Quantity

GreatestMoment = Annotated[
    Expr,
    BENDING.meaning(
        "Greatest moment between the braces, of either sign",
        "Momento máximo entre los arriostramientos, de cualquier signo",
    ),
]
QuarterMoment = Annotated[
    Expr, BENDING.meaning("Moment at the first quarter point", "Momento en el primer cuarto")
]
MiddleMoment = Annotated[Expr, BENDING.meaning("Moment at the middle", "Momento en el centro")]
ThreeQuarterMoment = Annotated[
    Expr, BENDING.meaning("Moment at the third quarter point", "Momento a los tres cuartos")
]
SmallerFlange = Annotated[
    Expr,
    Quantity(
        Text(
            "NSR-10, only for unequal flanges in double curvature: the smaller one's share of Iy",
            "NSR-10, solo con patines desiguales en curvatura doble: fracción de Iy del menor",
        ),
        NUMBER,
        0.001,
        0.5,
    ),
]

_GRADIENT = Text("Factor for a moment that is not uniform", "Factor por momento no uniforme")


@worksheet_function(
    "Cb of a segment braced at both ends, from moments of any sign",
    "Cb de un tramo arriostrado en ambos extremos, con momentos de cualquier signo",
    editions=ALL,
    example=("100 kN-m", "75 kN-m", "100 kN-m", "75 kN-m"),
)
def cb(
    calc: Calc,
    Mmax: GreatestMoment,
    MA: QuarterMoment,
    MB: MiddleMoment,
    MC: ThreeQuarterMoment,
    *,
    Iyc_Iy: SmallerFlange | None = None,
) -> Number:
    clause = calc.by(nsr98="F.2-28", nsr10="F.2.6.1-1", imca="AISC 360-10 F1-1")
    most, a, b, c = abs(Mmax), abs(MA), abs(MB), abs(MC)
    calc.require(
        most >= maximum(a, b, c),
        "Mmax must be the greatest moment of the segment, whatever its sign",
        "Mmax debe ser el mayor momento del tramo, sin importar su signo",
        clause,
    )
    calc.note(
        "A cantilever whose tip is not braced takes Cb = 1",
        "Un voladizo con el extremo sin arriostrar toma Cb = 1",
        clause,
    )
    Cb = 12.5 * most / (2.5 * most + 3 * a + 4 * b + 3 * c)
    has_Rm_and_cap = calc.by(nsr98=False, nsr10=True, imca=False)
    if has_Rm_and_cap:
        if Iyc_Iy is None:
            calc.note(
                "Rm is taken as 1: with unequal flanges in double curvature, give Iyc_Iy",
                "Se toma Rm = 1: con patines desiguales en curvatura doble, indique Iyc_Iy",
                clause,
            )
        else:
            Cb = Cb * calc.step("Rm", 0.5 + 2 * Iyc_Iy**2, clause)
        Cb = minimum(Cb, 3.0)
    elif Iyc_Iy is not None:
        calc.refuse(
            "only NSR-10's Cb has the factor Rm: leave it out",
            "solo el Cb de la NSR-10 tiene el factor Rm: omítalo",
            "Iyc_Iy",
        )
    return calc.cases("Cb", when(most > 0, Cb, clause), otherwise(1, clause), about=_GRADIENT)


def within_cap(calc: Calc, Cb: Expr) -> Expr:
    """A Cb that was typed, within the edition's cap. A single angle's is in its own clause."""
    if not calc.by(nsr98=False, nsr10=True, imca=False):
        return Cb
    calc.warn(
        Cb > 3,
        "Cb exceeds the 3.0 that its equation allows, so 3.0 is used",
        "Cb supera el 3.0 que permite su ecuación, de modo que se usa 3.0",
        "F.2.6.1-1",
    )
    return calc.step("Cb,used", minimum(Cb, 3.0), "F.2.6.1-1", _GRADIENT)
