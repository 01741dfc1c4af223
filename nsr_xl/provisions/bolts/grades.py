"""The grades of fastener, and their nominal stresses in each edition."""

from typing import Annotated, NamedTuple

from nsr_xl.catalog.materials import STEELS
from nsr_xl.equations import PI, STRESS, Expr, Step, const
from nsr_xl.language import Text
from nsr_xl.provisions.bolts.sizes import up_to
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import KGF_CM2, MPA
from nsr_xl.provisions.kinds import TENSILE_STRENGTH
from nsr_xl.quantities.errors import UNKNOWN_NAME
from nsr_xl.quantities.kinds import Choice


class Fastener(NamedTuple):
    """`family` is the specification, or `rod` for any threaded part. A named rod has a `steel`."""

    family: str
    threads_excluded: bool = False
    steel: str | None = None


FASTENERS = {
    "A307": Fastener("A307"),
    "A325-N": Fastener("A325"),
    "A325-X": Fastener("A325", threads_excluded=True),
    "A490-N": Fastener("A490"),
    "A490-X": Fastener("A490", threads_excluded=True),
    **{f"A502-{grade}": Fastener("rivet") for grade in (1, 2, 3)},
    **{s: Fastener("rod", steel=s) for s in ("A36", "F1554-36", "F1554-55", "F1554-105")},
    "rod-N": Fastener("rod"),
    "rod-X": Fastener("rod", threads_excluded=True),
}
HIGH_STRENGTH = ("A325", "A490")

_OTHER_NAMES = {
    "A307": ("A307-N", "A307-X"),
    "A325-N": ("A325", "A325M", "A325M-N", "F1852", "F1852-N"),
    "A325-X": ("A325M-X", "F1852-X"),
    "A490-N": ("A490", "A490M", "A490M-N", "F2280", "F2280-N"),
    "A490-X": ("A490M-X", "F2280-X"),
}
# The names of NSR-10's Table F.2.10.3-2.
_GROUPS = {"A325-N": ("A", "A-N"), "A325-X": ("A-X",), "A490-N": ("B", "B-N"), "A490-X": ("B-X",)}
_RODS = {
    "rod-N": ("barra-N", "rod", "barra", "varilla", "varilla-N"),
    "rod-X": ("barra-X", "varilla-X"),
}

# (Fnt, Fnv): Table F.2-8 and Table F.2.10.3-2 in MPa; AISC 360-10 Table J3.2 in kgf/cm².
_NSR_98 = {
    "A307": (310, 165),
    "A325-N": (620, 330),
    "A325-X": (620, 415),
    "A490-N": (780, 415),
    "A490-X": (780, 520),
    "A502-1": (310, 170),
    "A502-2": (415, 225),
    "A502-3": (415, 225),
}
_NSR_10 = {
    "A307": (310, 188),
    "A325-N": (620, 372),
    "A325-X": (620, 457),
    "A490-N": (780, 457),
    "A490-X": (780, 579),
}
_IMCA = {
    "A307": (3164, 1898),
    "A325-N": (6328, 3797),
    "A325-X": (6328, 4781),
    "A490-N": (7945, 4781),
    "A490-X": (7945, 5906),
}


def _spellings(grade: str) -> tuple[str, ...]:
    if grade in _RODS:
        return _RODS[grade]
    names = [grade, *_OTHER_NAMES.get(grade, ())]
    if grade.startswith(("A502", "F1554")):
        names += [grade.replace("-", word) for word in ("Gr", "Gr.", "Grade", "Grado")]
    groups = [f"{word} {name}" for name in _GROUPS.get(grade, ()) for word in ("Grupo", "Group")]
    return (*names, *(f"ASTM {name}" for name in names), *groups)


Grade = Annotated[
    str,
    Choice(
        Text(
            "Bolt such as A325-N, rivet or rod; N has threads in the shear plane, X has none",
            "Perno como A325-N, remache o barra; N con rosca en el plano de corte, X sin ella",
        ),
        {grade: _spellings(grade) for grade in FASTENERS},
        UNKNOWN_NAME,
    ),
]
RodStrength = Annotated[
    Expr,
    TENSILE_STRENGTH.meaning(
        "Tensile strength of a threaded part, or its steel; only with rod-N or rod-X",
        "Resistencia a la tensión de una pieza roscada, o su acero; solo con barra-N o barra-X",
    ),
]


def stress_table(calc: Calc) -> str:
    return calc.by(nsr98="Table F.2-8", nsr10="Table F.2.10.3-2", imca="AISC 360-10 Table J3.2")


def bolt_area(calc: Calc, d: Expr, grade: str) -> Step:
    if FASTENERS[grade].family in HIGH_STRENGTH:
        calc.require(
            up_to(d, 38.1),
            "A325 and A490 bolts end at 1 1/2 in; for a larger one use rod-N or rod-X with its Fu",
            "los pernos A325 y A490 llegan hasta 1 1/2 in; para uno mayor use barra-N o barra-X "
            "con su Fu",
        )
    return calc.step("Ab", PI * d**2 / 4, about=Text("Nominal area", "Área nominal"))


def rod_strength(calc: Calc, grade: str, Fu: Expr | None) -> Expr | None:
    """Fu of a threaded part, and None for a bolt or a rivet."""
    fastener = FASTENERS[grade]
    if fastener.family == "rod":
        calc.note(
            "For an anchor rod, the concrete's failure modes and the rod's bending are not checked",
            "En un anclaje no se revisan los modos de falla del concreto ni la flexión de la barra",
            calc.by(nsr98="F.2.10.10", nsr10="F.2.10.9", imca="12"),
        )
    if grade in _RODS:
        if Fu is None:
            calc.refuse("a threaded part needs its Fu", "una pieza roscada requiere su Fu", "Fu")
        return Fu
    if Fu is not None:
        calc.refuse(
            f"{grade} has its own strength: leave Fu out, or use rod-N or rod-X",
            f"{grade} tiene su propia resistencia: omita Fu, o use barra-N o barra-X",
            "Fu",
        )
    return next((const(s.Fu, STRESS, "Fu") for s in STEELS if s.name == fastener.steel), None)


def nominal_stresses(calc: Calc, grade: str, Fu: Expr | None) -> tuple[Expr, Expr]:
    """Fnt and Fnv as tabulated. `Fu` is what `rod_strength` returns."""
    if Fu is not None:
        included, excluded = calc.by(nsr98=(0.40, 0.50), nsr10=(0.450, 0.563), imca=(0.450, 0.563))
        return 0.75 * Fu, (excluded if FASTENERS[grade].threads_excluded else included) * Fu
    table, unit = calc.by(nsr98=(_NSR_98, MPA), nsr10=(_NSR_10, MPA), imca=(_IMCA, KGF_CM2))
    if grade not in table:
        calc.refuse(
            "this edition gives no strength for rivets; NSR-98 does",
            "esta edición no da resistencias de remaches; la NSR-98 sí",
            "grade",
        )
    Fnt, Fnv = table[grade]
    return Fnt * unit, Fnv * unit
