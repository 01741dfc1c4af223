"""The axial strength of a branch at a T, Y, X or K joint, within every limit of validity."""

from nsr_xl.equations import Expr, sin
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import Force, Number, TensileStrength, YieldStress
from nsr_xl.provisions.sections import AnySection
from nsr_xl.provisions.tube_joints import circular, limits, rectangular
from nsr_xl.provisions.tube_joints.tubes import (
    EDITIONS,
    Branch,
    BranchAngle,
    BranchStrength,
    BranchYield,
    ChordStress,
    Gap,
    Overlap,
    SecondAngle,
    Sense,
    SignedGap,
    Single,
    Tube,
    Which,
    tubes,
)

_STEEL = ("A500-C rect", "A500-C")
_CHORD, _BRANCH = "HSS8X8X3/8", "HSS5X5X1/4"


@worksheet_function(
    "Axial strength of a branch at a welded T, Y or X joint between tubes",
    "Resistencia axial de un ramal en una conexión soldada de tubos en T, en Y o en cruz",
    editions=EDITIONS,
    example=("Y", _CHORD, *_STEEL, _BRANCH, *_STEEL, 60, "compression", 0.5),
)
def tube_joint(
    calc: Calc,
    joint: Single,
    chord: AnySection,
    Fy: YieldStress,
    Fu: TensileStrength,
    branch: AnySection,
    Fyb: BranchYield,
    Fub: BranchStrength,
    angle: BranchAngle,
    sense: Sense,
    U: ChordStress,
) -> Force:
    main, tube = tubes(calc, chord, branch)
    own = Branch(tube, Fyb, angle, sense == "compression")
    limits.require_steels(calc, main, (Fy, Fu), (Fyb, Fub))
    limits.require_members(calc, joint, main, own)
    _note_the_rest(calc, main)
    strength = circular.single if main.is_round else rectangular.single
    return strength(calc, joint, main, Fy, own, U)


@worksheet_function(
    "Axial strength of a branch at a welded, gapped K or N joint between tubes",
    "Resistencia axial de un ramal en una conexión soldada de tubos en K o N con separación",
    editions=EDITIONS,
    example=(_CHORD, *_STEEL, _BRANCH, _BRANCH, *_STEEL, 45, 45, "50 mm", "compression", 0.5),
)
def tube_joint_gap(
    calc: Calc,
    chord: AnySection,
    Fy: YieldStress,
    Fu: TensileStrength,
    first: AnySection,
    second: AnySection,
    Fyb: BranchYield,
    Fub: BranchStrength,
    angle1: BranchAngle,
    angle2: SecondAngle,
    g: Gap,
    sense: Sense,
    U: ChordStress,
    which: Which = "first",
) -> Force:
    main, *pair = tubes(calc, chord, first, second)
    one, other = _opposed(pair, Fyb, (angle1, angle2), sense)
    limits.require_steels(calc, main, (Fy, Fu), (Fyb, Fub))
    limits.require_members(calc, "gap", main, one, other)
    limits.require_gap(calc, main, one.tube, other.tube, g)
    limits.eccentricity(calc, main, one, other, g)
    _note_the_rest(calc, main)
    own = one if which == "first" else other
    if main.is_round:
        compressed = one.tube if one.is_compressed else other.tube
        face = circular.k_plastification(calc, main, Fy, own, compressed, g, U)
        return circular.with_punching(calc, main, Fy, own, face)
    beta_eff = rectangular.effective_ratio(calc, main, one.tube, other.tube)
    limits.require_rectangular_gap(calc, main, one.tube, other.tube, g, beta_eff)
    return rectangular.gapped(calc, main, Fy, own, beta_eff, U)


@worksheet_function(
    "Axial strength of a branch at a welded K or N joint of tubes, the first overlapping",
    "Resistencia axial de un ramal en una conexión de tubos en K o N, donde el primero traslapa",
    editions=EDITIONS,
    example=(_CHORD, *_STEEL, _BRANCH, _BRANCH, *_STEEL, 45, 45, 50, "compression", 0.5),
)
def tube_joint_overlap(
    calc: Calc,
    chord: AnySection,
    Fy: YieldStress,
    Fu: TensileStrength,
    first: AnySection,
    second: AnySection,
    Fyb: BranchYield,
    Fub: BranchStrength,
    angle1: BranchAngle,
    angle2: SecondAngle,
    Ov: Overlap,
    sense: Sense,
    U: ChordStress,
    which: Which = "first",
) -> Force:
    main, *pair = tubes(calc, chord, first, second)
    over, under = _opposed(pair, Fyb, (angle1, angle2), sense)
    limits.require_steels(calc, main, (Fy, Fu), (Fyb, Fub))
    limits.require_members(calc, "overlap", main, over, under)
    limits.require_overlap(calc, over.tube, under.tube, Ov)
    g = calc.step("g", -Ov / 100 * over.tube.H / sin(angle1))
    limits.eccentricity(calc, main, over, under, g)
    _note_the_rest(calc, main)
    if main.is_round:
        own, compressed = over if which == "first" else under, over if over.is_compressed else under
        state = circular.k_plastification(calc, main, Fy, own, compressed.tube, g, U)
    else:
        state = rectangular.overlapped(calc, main, Fy, over, under, Ov, which)
    return calc.governing("Pn", state)


@worksheet_function(
    "Factor Qg for the gap or the overlap of a K joint on a round chord",
    "Factor Qg por la separación o el traslapo de una conexión en K sobre un tubo circular",
    editions=EDITIONS,
    example=("HSS6.625X0.280", "25 mm"),
)
def tube_gap_factor(calc: Calc, chord: AnySection, g: SignedGap) -> Number:
    if chord.shape != "tube":
        calc.refuse("Qg is for a round tube", "Qg es para un tubo circular", "chord")
    return circular.gap_factor(calc, tubes(calc, chord)[0], g)


def _opposed(
    pair: list[Tube], Fyb: Expr, angles: tuple[Expr, Expr], sense: str
) -> tuple[Branch, Branch]:
    return (
        Branch(pair[0], Fyb, angles[0], sense == "compression"),
        Branch(pair[1], Fyb, angles[1], sense != "compression"),
    )


def _note_the_rest(calc: Calc, chord: Tube) -> None:
    calc.note(
        "The welds, the members and the chord's shear between branches are checked apart: the "
        "template tube_joint has the welds and that shear",
        "Las soldaduras, los miembros y el cortante del miembro principal entre ramales se "
        "revisan aparte: la plantilla tube_joint incluye las soldaduras y ese cortante",
        calc.by(
            nsr10="F.2.11.2.2" if chord.is_round else "F.2.11.2.3",
            imca="AISC 360-10 K2.2" if chord.is_round else "AISC 360-10 K2.3",
        ),
    )
