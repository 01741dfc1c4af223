"""Width-to-thickness limits of the elements of a section in uniform compression."""

from functools import reduce
from operator import or_
from typing import Annotated, NamedTuple

from nsr_xl.equations import NUMBER, Expr, Step, maximum, minimum, otherwise, sqrt, when, word
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import KSI
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import Number, Words, YieldStress
from nsr_xl.provisions.sections import AnySection, Profile
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice
from nsr_xl.quantities.quantity import Quantity


class Row(NamedTuple):
    """A case of the table. The coefficient is of √(ksi/Fy) in 1993, and of √(E/Fy) in 2010."""

    case: str
    in_1993: float
    in_2010: float
    name: Text
    spanish: str


TABLE = {
    "flange": Row("case 1", 95, 0.56, Text("Rolled flange", "Patín laminado"), "patín"),
    "welded-flange": Row(
        "case 2", 109, 0.64, Text("Welded flange", "Patín soldado"), "patín-soldado"
    ),
    "leg": Row("case 3", 76, 0.45, Text("Leg of an angle", "Ala de un ángulo"), "ala"),
    "stem": Row("case 4", 127, 0.75, Text("Stem of a tee", "Alma de una T"), "alma-T"),
    "web": Row("case 5", 253, 1.49, Text("Web", "Alma"), "alma"),
    "wall": Row("case 6", 238, 1.40, Text("Wall of a box", "Pared de un cajón"), "pared"),
    "cover-plate": Row("case 7", 238, 1.40, Text("Cover plate", "Cubreplaca"), "cubreplaca"),
    "stiffened": Row(
        "case 8", 253, 1.49, Text("Stiffened element", "Elemento atiesado"), "atiesado"
    ),
    "tube": Row(
        "case 9", 3300, 0.11, Text("Wall of a round tube", "Pared de un tubo redondo"), "tubo"
    ),
}

ElementKind = Annotated[
    str,
    Choice(Text("Element", "Elemento"), {key: (row.spanish,) for key, row in TABLE.items()}),
]
WebRatio = Annotated[
    Expr,
    Quantity(
        Text(
            "h/tw of the web; only for a welded flange", "h/tw del alma; solo para un patín soldado"
        ),
        NUMBER,
        1,
        1000,
    ),
]


class Element(NamedTuple):
    """One plate of a section. `mark` ends its symbols; `kc` is for welded flanges alone."""

    kind: str
    mark: str
    ratio: Step
    limit: Step
    kc: Expr | None


@worksheet_function(
    "Whether a section in compression has slender elements",
    "Indica si una sección a compresión tiene elementos esbeltos",
    editions=ALL,
    example=("IPE 300", "A572-50"),
)
def compression_class(calc: Calc, section: AnySection, Fy: YieldStress) -> Words:
    clause = calc.by(nsr98="AISC LRFD 1993 B5.1", nsr10="F.2.2.4.1", imca="AISC 360-10 B4.1")
    nonslender = otherwise(word("nonslender", "no esbelta"), clause)
    exceeded = [element.ratio > element.limit for element in elements_of(calc, section, Fy)]
    if not exceeded:
        return calc.cases("class", nonslender)
    slender = when(reduce(or_, exceeded), word("slender", "esbelta"), clause)
    return calc.cases("class", slender, nonslender)


@worksheet_function(
    "Width-to-thickness ratio λr beyond which an element in compression is slender",
    "Relación ancho-espesor λr a partir de la cual un elemento a compresión es esbelto",
    editions=ALL,
    example=("web", "A572-50"),
)
def slender_limit(
    calc: Calc, element: ElementKind, Fy: YieldStress, *, h_tw: WebRatio | None = None
) -> Number:
    if (element == "welded-flange") != (h_tw is not None):
        calc.refuse(
            "give h_tw for a welded flange, and for no other element",
            "indique h_tw para un patín soldado, y para ningún otro elemento",
            "h_tw",
        )
    return _limit(calc, element, "", Fy, None if h_tw is None else _kc(calc, h_tw))


def modulus(calc: Calc) -> Expr:
    """What the edition's coefficients set against a stress: 1993 writes them for ksi."""
    return calc.by(nsr98=KSI, nsr10=calc.E, imca=calc.E)


def elements_of(calc: Calc, section: Profile, Fy: Expr) -> list[Element]:
    """The elements that can buckle locally, a web first. A solid bar has none."""

    def element(kind: str, mark: str, ratio: Expr, kc: Expr | None = None) -> Element:
        step = calc.step(f"λ{mark}", ratio, about=TABLE[kind].name)
        return Element(kind, mark, step, _limit(calc, kind, mark, Fy, kc), kc)

    s = section
    match s.shape:
        case "I":
            web = element("web" if s.doubly_symmetric else "stiffened", "w", s.h / s.tw)
            kind, kc = ("welded-flange", _kc(calc, web.ratio)) if s.welded else ("flange", None)
            found = [web, element(kind, "f", s.bf / (2 * s.tf), kc)]
            if not s.doubly_symmetric:
                found.append(element(kind, "f2", s.bf2 / (2 * s.tf2), kc))
            return found
        case "channel":
            return [element("web", "w", s.h / s.tw), element("flange", "f", s.bf / s.tf)]
        case "tee":
            return [element("stem", "w", s.d / s.tw), element("flange", "f", s.bf / (2 * s.tf))]
        case "angle" | "double-angle":
            # Angles in contact are taken as separated, whose limit is the lower.
            return [element("leg", "", maximum(s.d, s.b) / s.t)]
        case "box":
            return [element("wall", "w", s.h / s.t), element("wall", "f", s.b / s.t)]
        case "tube":
            return [element("tube", "", s.D / s.t)]
    return []


def _table(calc: Calc) -> str:
    return calc.by(
        nsr98="AISC LRFD 1993 Table B5.1", nsr10="Table F.2.2.4-1a", imca="AISC 360-10 Table B4.1a"
    )


def _kc(calc: Calc, h_tw: Expr) -> Step:
    most = calc.by(nsr98=0.763, nsr10=0.76, imca=0.76)
    return calc.step("kc", minimum(maximum(4 / sqrt(h_tw), 0.35), most), _table(calc))


def _limit(calc: Calc, kind: str, mark: str, Fy: Expr, kc: Expr | None) -> Step:
    row, E = TABLE[kind], modulus(calc)
    coefficient = calc.by(nsr98=row.in_1993, nsr10=row.in_2010, imca=row.in_2010)
    if kind == "tube":
        limit = coefficient * E / Fy
    else:
        limit = coefficient * sqrt((E if kc is None else kc * E) / Fy)
    case = f"{_table(calc)} {row.case}"  # the table of 1993 does not number its cases
    clause = calc.by(nsr98=_table(calc), nsr10=case, imca=case)
    return calc.step(f"λr{mark}", limit, clause, row.name)
