"""The reduction Q = Qs Qa for local buckling of slender elements."""

from typing import Annotated, NamedTuple

from nsr_xl.equations import Expr, Step, const, minimum, otherwise, refuse, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.compression.column_curve import SLENDERNESS, column_curve
from nsr_xl.provisions.compression.elements import Element, elements_of, modulus
from nsr_xl.provisions.constants import ONE, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import Number, YieldStress
from nsr_xl.provisions.sections import AnySection, Profile
from nsr_xl.quantities.editions import ALL

MemberSlenderness = Annotated[
    Expr,
    SLENDERNESS.meaning(
        "The member's KL/r, which eases the reduction of a slender web; 0 by default, the safest",
        "KL/r del miembro, que alivia la reducción de un alma esbelta; 0 por omisión, conservador",
    ),
]

LOCAL = Text("Reduction for local buckling", "Reducción por pandeo local")
EFFECTIVE_WIDTH = Text("Effective width", "Ancho efectivo")


class Curve(NamedTuple):
    """Qs of an unstiffened element: a straight line up to `end`, then elastic buckling."""

    start: float
    slope: float
    end: float
    elastic: float


CURVES_1993 = {
    "flange": Curve(1.415, 0.00437, 176, 20_000),
    "welded-flange": Curve(1.415, 0.00381, 200, 26_200),
    "leg": Curve(1.340, 0.00447, 155, 15_500),
    "stem": Curve(1.908, 0.00715, 176, 20_000),
}
CURVES_2010 = {
    "flange": Curve(1.415, 0.74, 1.03, 0.69),
    "welded-flange": Curve(1.415, 0.65, 1.17, 0.90),
    "leg": Curve(1.34, 0.76, 0.91, 0.53),
    "stem": Curve(1.908, 1.22, 1.03, 0.69),
}
# The number of the straight line's equation, in 1993 and in 2010. Its neighbours have the others.
LINE_EQUATIONS = {"flange": (5, 5), "welded-flange": (7, 8), "leg": (3, 11), "stem": (9, 14)}


@worksheet_function(
    "Reduction Q for the slender elements of a section in compression; 1 if it has none",
    "Reducción Q por los elementos esbeltos de una sección a compresión; 1 si no los tiene",
    editions=ALL,
    example=("I 600x250x8x16 mm", "A572-50", 60),
)
def q(calc: Calc, section: AnySection, Fy: YieldStress, KL_r: MemberSlenderness = ZERO) -> Number:
    if section.shape not in ("I", "channel"):
        calc.note("Q of this shape does not depend on KL/r", "Q de esta forma no depende de KL/r")
    return reduction(calc, section, Fy, KL_r)


def reduction(calc: Calc, section: Profile, Fy: Expr, KL_r: Expr) -> Step:
    """Q. Only the web of an I shape or channel depends on the member's slenderness."""
    elements = elements_of(calc, section, Fy)
    match section.shape:
        case "I" | "channel":
            web, *flanges = elements
            Q = _unstiffened(calc, flanges, Fy) * _web(calc, section, web, Fy, KL_r)
        case "box":
            Q = _box(calc, section, *elements, Fy=Fy)
        case "tube":
            Q = _tube(calc, elements[0], Fy)
        case _:
            Q = _unstiffened(calc, elements, Fy) if elements else ONE
    return calc.step(
        "Q", Q, calc.by(nsr98="AISC LRFD 1993 B5.3", nsr10="F.2.5.7", imca="AISC 360-10 E7"), LOCAL
    )


def _cite(calc: Calc, in_1993: int, in_2010: int) -> str:
    return calc.by(
        nsr98=f"AISC LRFD 1993 A-B5-{in_1993}",
        nsr10=f"F.2.5.7-{in_2010}",
        imca=f"AISC 360-10 E7-{in_2010}",
    )


def _unstiffened(calc: Calc, elements: list[Element], Fy: Expr) -> Step:
    if len(elements) == 1:
        return _qs(calc, "Qs", elements[0], Fy)
    each = [_qs(calc, f"Qs{element.mark}", element, Fy) for element in elements]
    return calc.step("Qs", minimum(*each))


def _qs(calc: Calc, symbol: str, element: Element, Fy: Expr) -> Step:
    curve = calc.by(nsr98=CURVES_1993, nsr10=CURVES_2010, imca=CURVES_2010)[element.kind]
    old, new = LINE_EQUATIONS[element.kind]
    E = modulus(calc) if element.kc is None else element.kc * modulus(calc)
    ratio = element.ratio
    whole = "AISC LRFD 1993 B5.1" if calc.edition == "NSR-98" else _cite(calc, old, new - 1)
    # The rounded coefficients start some of the lines just above 1.
    line = minimum(curve.start - curve.slope * ratio * sqrt(Fy / E), 1)
    return calc.cases(
        symbol,
        when(ratio <= element.limit, 1, whole),
        when(ratio <= curve.end * sqrt(E / Fy), line, _cite(calc, old, new)),
        otherwise(curve.elastic * E / (Fy * ratio**2), _cite(calc, old + 1, new + 1)),
    )


def _web(calc: Calc, section: Profile, web: Element, Fy: Expr, KL_r: Expr) -> Step:
    f = calc.step(
        "f",
        column_curve(calc, KL_r, Fy, ONE, mark="1"),
        about=Text("Critical stress with Q = 1", "Esfuerzo crítico con Q = 1"),
    )
    he = _effective_width(calc, "he", web, section.h, section.tw, f)
    Ae = calc.step("Aeff", section.A - (section.h - he) * section.tw)
    clause = _cite(calc, 14, 16)
    return calc.cases(
        "Qa", when(web.ratio <= web.limit, 1, clause), otherwise(Ae / section.A, clause)
    )


def _box(calc: Calc, section: Profile, web: Element, flange: Element, *, Fy: Expr) -> Step:
    conservative = Text(
        "Stress in the walls, conservatively; iterating on f = Pn/Ae gives a long column more",
        "Esfuerzo en las paredes, conservador; iterar con f = Pn/Ae favorece a una columna larga",
    )
    source = calc.by(nsr98="AISC LRFD 1993 B5.3", nsr10="F.2.5.7.2(b)", imca="AISC 360-10 E7.2(b)")
    f = calc.step("f", Fy, source, conservative)
    h, b, t = section.h, section.b, section.t
    he = _effective_width(calc, "he", web, h, t, f)
    be = _effective_width(calc, "be", flange, b, t, f)
    Ae = calc.step("Aeff", section.A - 2 * (h - he) * t - 2 * (b - be) * t)
    stocky, clause = (web.ratio <= web.limit) & (flange.ratio <= flange.limit), _cite(calc, 14, 16)
    return calc.cases("Qa", when(stocky, 1, clause), otherwise(Ae / section.A, clause))


def _effective_width(calc: Calc, symbol: str, element: Element, b: Expr, t: Expr, f: Expr) -> Step:
    if element.kind == "wall":
        onset, loss = (238, 64.9) if calc.edition == "NSR-98" else (1.40, 0.38)
        clause = _cite(calc, 11, 18)
    else:
        onset, loss = (253, 57.2) if calc.edition == "NSR-98" else (1.49, 0.34)
        clause = _cite(calc, 12, 17)
    root = sqrt(modulus(calc) / f)
    width = calc.by(nsr98=326, nsr10=1.92, imca=1.92) * t * root * (1 - loss / element.ratio * root)
    return calc.cases(
        symbol,
        when(element.ratio >= onset * root, minimum(width, b), clause),
        otherwise(b, clause),
        about=EFFECTIVE_WIDTH,
    )


def _tube(calc: Calc, wall: Element, Fy: Expr) -> Step:
    factor, most = (1100, 13_000) if calc.edition == "NSR-98" else (0.038, 0.45)
    E, clause = modulus(calc), _cite(calc, 13, 19)
    too_thin = refuse(
        "the tube's wall is too thin for the code", "la pared del tubo es muy delgada para la norma"
    )
    return calc.cases(
        "Qa",
        when(wall.ratio <= wall.limit, 1, clause),
        when(wall.ratio >= most * E / Fy, too_thin, clause),
        otherwise(minimum(factor * E / (Fy * wall.ratio) + const(2) / 3, 1), clause),
    )
