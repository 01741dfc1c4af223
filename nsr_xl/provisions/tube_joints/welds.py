"""The weld around a branch, and how much of it is effective on a rectangular chord."""

from typing import Annotated

from nsr_xl.equations import Condition, Expr, Step, maximum, minimum, otherwise, sin, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import DEGREE
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, THICKNESS, Electrode, Force, Length, YieldStress
from nsr_xl.provisions.sections import AnySection, Profile
from nsr_xl.provisions.tube_joints.limits import require_overlap
from nsr_xl.provisions.tube_joints.tubes import (
    EDITIONS,
    UNCONFIRMED,
    Branch,
    BranchAngle,
    BranchYield,
    Overlap,
    SecondAngle,
    Tube,
    Which,
    effective_width,
    tubes,
)

THROAT = THICKNESS.between(1.5, 50).meaning(
    "Least effective throat around the branch", "Menor garganta efectiva alrededor del ramal"
)
Throat = Annotated[Expr, THROAT]
EffectiveLength = Annotated[
    Expr, DISTANCE.meaning("Effective length of the weld", "Longitud efectiva de la soldadura")
]

TABLE = "AISC 360-10 Table K4.1"
LENGTH = Text("Effective length of the weld", "Longitud efectiva de la soldadura")
WIDTH_CAP = Text(
    "the cap of 4 t on the effective width of a steep or wide branch's weld. It only shortens "
    "the weld",
    "el tope de 4 t al ancho efectivo de la soldadura de un ramal empinado o ancho. Solo acorta "
    "la soldadura",
)
_CHORD, _BRANCH, _STEEL = "HSS8X8X3/8", "HSS5X5X1/4", "A500-C rect"


@worksheet_function(
    "Strength of the fillet weld around a tubular branch, with no increase for direction",
    "Resistencia del filete alrededor de un ramal tubular, sin aumento por dirección",
    editions=EDITIONS,
    example=("5 mm", "450 mm", "E70"),
)
def tube_weld(calc: Calc, tw: Throat, le: EffectiveLength, FEXX: Electrode) -> Force:
    about = Text("Weld of the branch", "Soldadura del ramal")
    clause = calc.by(nsr10="F.2.11.4-1", imca="AISC 360-10 K4")
    Rn = calc.step("Rn", 0.60 * FEXX * tw * le, clause, about)
    return calc.available(Rn, phi=0.75, omega=2.00)


@worksheet_function(
    "Effective length of the weld of a rectangular branch at a T, Y or X joint",
    "Longitud efectiva de la soldadura de un ramal rectangular en T, en Y o en cruz",
    editions=EDITIONS,
    example=(_CHORD, _STEEL, _BRANCH, _STEEL, 45),
)
def tube_weld_length(
    calc: Calc,
    chord: AnySection,
    Fy: YieldStress,
    branch: AnySection,
    Fyb: BranchYield,
    angle: BranchAngle,
) -> Length:
    main, tube = _rectangular(calc, chord, branch)
    beoi = _welded_width(calc, "beoi", main, Fy, Branch(tube, Fyb, angle))
    return calc.step("le", 2 * tube.H / sin(angle) + 2 * beoi, TABLE, LENGTH)


@worksheet_function(
    "Effective length of the weld of a rectangular branch at a gapped K joint",
    "Longitud efectiva de la soldadura de un ramal rectangular en K con separación",
    editions=EDITIONS,
    example=(_CHORD, _BRANCH, 55),
)
def tube_weld_length_gap(
    calc: Calc, chord: AnySection, branch: AnySection, angle: BranchAngle
) -> Length:
    _, (H, B, t, *_) = _rectangular(calc, chord, branch)
    about = Text("Effective part of the heel's weld", "Parte efectiva de la soldadura del talón")
    heel = calc.step("kt", minimum(maximum((60 - angle / DEGREE) / 10, 0), 1), TABLE, about)
    le = 2 * (H - 1.2 * t) / sin(angle) + (1 + heel) * (B - 1.2 * t)
    return calc.step("le", le, TABLE, LENGTH)


@worksheet_function(
    "Effective length of the weld of a rectangular branch at a K joint, the first overlapping",
    "Longitud efectiva de la soldadura de un ramal rectangular en K, donde el primero traslapa",
    editions=EDITIONS,
    example=(_CHORD, _STEEL, _BRANCH, _BRANCH, _STEEL, 45, 45, 50),
)
def tube_weld_length_overlap(
    calc: Calc,
    chord: AnySection,
    Fy: YieldStress,
    first: AnySection,
    second: AnySection,
    Fyb: BranchYield,
    angle1: BranchAngle,
    angle2: SecondAngle,
    Ov: Overlap,
    which: Which = "first",
) -> Length:
    main, over, under = _rectangular(calc, chord, first, second)
    require_overlap(calc, over, under, Ov)
    if which == "second":
        return _overlapped_length(calc, main, Fy, Branch(under, Fyb, angle2))
    between = calc.step("θ12", 180 * DEGREE - angle1 - angle2)
    calc.require(
        between >= 1 * DEGREE,
        "the branches of a K are not parallel",
        "los ramales de una K no son paralelos",
    )
    beoi = _welded_width(calc, "beoi", main, Fy, Branch(over, Fyb, angle1))
    beov = _welded_width(calc, "beov", under, Fyb, Branch(over, Fyb, between))
    sides = 2 * ((1 - Ov / 100) * over.H / sin(angle1) + Ov / 100 * over.H / sin(between))
    return calc.cases(
        "le",
        when(Ov < 50, Ov / 50 * sides + beoi + beov, TABLE),
        when(Ov < 80, sides + beoi + beov, TABLE),
        otherwise(sides + over.B + beov, calc.by(nsr10="F.2.11.4-11", imca=TABLE)),
        about=LENGTH,
    )


def _overlapped_length(calc: Calc, chord: Tube, Fy: Expr, branch: Branch) -> Step:
    (H, _, t, *_), sine = branch.tube, sin(branch.angle)
    beoj = effective_width(calc, "beoj", chord, Fy, branch, TABLE)
    width = calc.by(nsr10=minimum(beoj, 4 * chord.t), imca=beoj)  # Decreto 092 de 2011
    return calc.cases(
        "le",
        when(_is_steep_or_wide(chord, branch), 2 * (H - 1.2 * t) / sine, TABLE),
        otherwise(2 * H / sine + 2 * width, TABLE),
        about=LENGTH,
    )


def _welded_width(calc: Calc, symbol: str, face: Tube, Fy: Expr, branch: Branch) -> Step:
    width = effective_width(calc, symbol, face, Fy, branch, TABLE)
    is_capped = _is_steep_or_wide(face, branch) & (width > 4 * face.t)
    calc.warn(is_capped, *UNCONFIRMED.format(what=WIDTH_CAP))
    about = Text("Effective width of the weld", "Ancho efectivo de la soldadura")
    capped = when(is_capped, 4 * face.t, TABLE)
    return calc.cases(f"{symbol}'", capped, otherwise(width, TABLE), about=about)


def _is_steep_or_wide(face: Tube, branch: Branch) -> Condition:
    return (branch.tube.B / face.B > 0.85) | (branch.angle > 50 * DEGREE)


def _rectangular(calc: Calc, *sections: Profile) -> list[Tube]:
    if sections[0].shape != "box":
        calc.refuse(
            "effective lengths are for rectangular tubes; a round branch's weld develops its wall",
            "las longitudes efectivas son de tubos rectangulares; la soldadura de un ramal "
            "circular desarrolla su pared",
        )
    return tubes(calc, *sections)
