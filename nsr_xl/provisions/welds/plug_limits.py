"""The limits on the size, thickness and spacing of plug and slot welds."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, ceil, maximum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import MM
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, THICKNESS, Length
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice

HoleWidth = Annotated[
    Expr,
    DISTANCE.between(5, 1200).meaning(
        "Diameter of the hole, or width of the slot", "Diámetro del agujero, o ancho de la ranura"
    ),
]
SlotLength = Annotated[
    Expr, DISTANCE.meaning("Overall length of the slot", "Longitud total de la ranura")
]
HoledPart = Annotated[
    Expr,
    THICKNESS.meaning(
        "Thickness of the part that has the hole", "Espesor de la parte que tiene el agujero"
    ),
]
WeldThickness = Annotated[
    Expr,
    THICKNESS.meaning(
        "Thickness of the weld; the least allowed by default",
        "Espesor de la soldadura; por omisión, el mínimo permitido",
    ),
]
Limit = Annotated[
    str,
    Choice(
        Text(
            "Limit. min-width holds for a hole's diameter too",
            "Límite. ancho-mínimo vale también para el diámetro de un agujero",
        ),
        {
            "min-width": ("ancho-mínimo", "min-diameter", "diámetro-mínimo"),
            "max-diameter": ("diámetro-máximo",),
            "max-width": ("ancho-máximo",),
            "max-length": ("longitud-máxima",),
            "thickness": ("espesor",),
        },
    ),
]
SlotDirection = Annotated[
    str,
    Choice(
        Text("Along the slots or across them", "A lo largo de las ranuras o a través de ellas"),
        {"along": ("longitudinal",), "across": ("transversal", "transverse")},
    ),
]

LEAST_SPACING = Text("Least spacing between centres", "Separación mínima entre centros")
_WELD_THICKNESS = Text("Thickness of the weld", "Espesor de la soldadura")


def plug_clause(calc: Calc) -> str:
    return calc.by(nsr98="F.2.10.2.3(b)", nsr10="F.2.10.2.3.2", imca="5.3.2")


@worksheet_function(
    "A limit on the size of a plug or slot weld",
    "Un límite del tamaño de una soldadura de tapón o de ranura",
    editions=ALL,
    example=("10 mm", "max-diameter"),
)
def weld_plug_limit(
    calc: Calc, t: HoledPart, limit: Limit, *, tw: WeldThickness | None = None
) -> Length:
    filled = weld_thickness(calc, t, tw)
    if limit == "thickness":
        return filled
    if limit == "max-width":
        return greatest_width(calc, filled)
    if limit == "max-length":
        return greatest_length(calc, filled)
    dmin = least_width(calc, t)
    return dmin if limit == "min-width" else greatest_diameter(calc, dmin, filled)


@worksheet_function(
    "Least spacing of plug welds",
    "Separación mínima de soldaduras de tapón",
    editions=ALL,
    example=("20 mm",),
)
def weld_plug_spacing(calc: Calc, d: HoleWidth) -> Length:
    return calc.step("smin", 4 * d, plug_clause(calc), LEAST_SPACING)


@worksheet_function(
    "Least spacing of slot welds",
    "Separación mínima de soldaduras de ranura",
    editions=ALL,
    example=("20 mm", "80 mm", "along"),
)
def weld_slot_spacing(calc: Calc, d: HoleWidth, l: SlotLength, direction: SlotDirection) -> Length:
    require_slot(calc, d, l)
    spacing = 2 * l if direction == "along" else 4 * d
    return calc.step("smin", spacing, _beyond_the_booklet(calc), LEAST_SPACING)


def require_slot(calc: Calc, d: Expr, l: Expr) -> None:
    calc.require(
        l >= d, "a slot cannot be wider than long", "una ranura no puede ser más ancha que larga"
    )


def weld_thickness(calc: Calc, t: Expr, tw: Expr | None) -> Step:
    clause = _beyond_the_booklet(calc)
    least = calc.cases(
        "tw" if tw is None else "twmin",
        when(t <= 16 * MM, t, clause),
        otherwise(maximum(t / 2, 16 * MM), clause),
        about=_WELD_THICKNESS,
    )
    if tw is None:
        return least
    calc.require(
        (tw >= least) & (tw <= t),
        "the weld's thickness must lie between the least allowed and that of the part",
        "el espesor de la soldadura debe estar entre el mínimo permitido y el de la parte",
        clause,
    )
    return calc.step("tw", tw, about=_WELD_THICKNESS)


def least_width(calc: Calc, t: Expr) -> Step:
    exact = t + 8 * MM
    even = ceil(exact / (2 * MM)) * (2 * MM)  # up to the next even millimetre
    width = calc.by(nsr98=exact, nsr10=even, imca=even)
    about = Text("Least diameter or width", "Diámetro o ancho mínimo")
    return calc.step("dmin", width, plug_clause(calc), about)


def greatest_diameter(calc: Calc, dmin: Expr, tw: Expr) -> Step:
    # The greater of the two: the lesser is under dmin for a thin part.
    about = Text("Greatest diameter", "Diámetro máximo")
    return calc.step("dmax", maximum(dmin + 3 * MM, 2.25 * tw), plug_clause(calc), about)


def greatest_width(calc: Calc, tw: Expr) -> Step:
    return calc.step("dmax", 2.25 * tw, plug_clause(calc), Text("Greatest width", "Ancho máximo"))


def greatest_length(calc: Calc, tw: Expr) -> Step:
    return calc.step("lmax", 10 * tw, plug_clause(calc), Text("Greatest length", "Longitud máxima"))


def _beyond_the_booklet(calc: Calc) -> str:
    return calc.by(nsr98="F.2.10.2.3(b)", nsr10="F.2.10.2.3.2", imca="AISC 360-05 J2.3b")
