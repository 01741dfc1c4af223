"""The chord's stress and end, and a K joint whose branches do not balance."""

from typing import Annotated

from nsr_xl.equations import Expr, maximum, otherwise, sin, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import (
    BENDING,
    CAPACITY,
    LOAD,
    SIGNED_LOAD,
    Force,
    Length,
    Number,
    YieldStress,
)
from nsr_xl.provisions.sections import AnySection
from nsr_xl.provisions.tube_joints.tubes import (
    EDITIONS,
    BranchAngle,
    SecondAngle,
    tubes,
    width_ratio,
)

ChordForce = Annotated[
    Expr,
    SIGNED_LOAD.meaning(
        "Chord's force, compression positive, on the more compressed side; if round, the other",
        "Fuerza del miembro principal, compresión positiva, del lado más comprimido; si es "
        "circular, del otro",
    ),
]
ChordMoment = Annotated[
    Expr,
    BENDING.meaning(
        "Chord's moment there. Of either sign, it is taken to compress the welded face",
        "Momento en ese lado. Con cualquier signo, se supone que comprime la cara soldada",
    ),
]
BranchForce = Annotated[Expr, LOAD.meaning("Force in the branch", "Fuerza en el ramal")]
OpposedForce = Annotated[
    Expr, LOAD.meaning("Opposite force in the other branch", "Fuerza opuesta en el otro ramal")
]
BalancedForce = Annotated[
    Expr,
    LOAD.meaning(
        "Its part that acts as a K, from NSR_TUBE_BALANCED_FORCE",
        "Su parte que actúa como K, de NSR_TUBE_BALANCED_FORCE",
    ),
]
StrengthAsK = Annotated[Expr, CAPACITY.meaning("Strength as a K", "Resistencia como K")]
StrengthAlone = Annotated[
    Expr, CAPACITY.meaning("Strength as a Y or an X", "Resistencia como Y o en cruz")
]


@worksheet_function(
    "Utilisation U of a tubular chord's face in compression, for NSR_TUBE_JOINT; 0 in tension",
    "Utilización U de la cara comprimida de un tubo, para NSR_TUBE_JOINT; 0 a tensión",
    editions=EDITIONS,
    example=("HSS8X8X3/8", "A500-C rect", "900 kN", "10 kN-m"),
)
def tube_chord_stress(
    calc: Calc, chord: AnySection, Fy: YieldStress, Pu: ChordForce, Mu: ChordMoment
) -> Number:
    tubes(calc, chord)
    Fc = 0.60 * Fy if calc.method == "ASD" else Fy
    about = Text("Utilisation of the chord's face", "Utilización de la cara del miembro principal")
    U = maximum(Pu / (chord.A * Fc) + abs(Mu) / (chord.Sx * Fc), 0)
    return calc.step("U", U, calc.by(nsr10="F.2.11.1-6", imca="AISC 360-10 Table K2.1"), about)


@worksheet_function(
    "Part of a tubular branch's force that acts as a K joint: all of it, if balanced within 20 %",
    "Parte de la fuerza de un ramal que actúa como K: toda, si se equilibra dentro de un 20 %",
    editions=EDITIONS,
    example=("400 kN", 45, "250 kN", 45),
)
def tube_balanced_force(
    calc: Calc, Pu: BranchForce, angle1: BranchAngle, Pu2: OpposedForce, angle2: SecondAngle
) -> Force:
    clause, balanced = _classification(calc), Pu2 * sin(angle2) / sin(angle1)
    return calc.cases(
        "Pk",
        when(balanced >= 0.8 * Pu, Pu, clause),
        otherwise(balanced, clause),
        about=Text("Force that acts as a K", "Fuerza que actúa como K"),
    )


@worksheet_function(
    "Ratio of a tubular branch that acts partly as a K and partly as a Y or X; passes up to 1",
    "Relación de un ramal que actúa en parte como K y en parte como Y o cruz; cumple hasta 1",
    editions=EDITIONS,
    example=("400 kN", "250 kN", "700 kN", "450 kN"),
)
def tube_joint_mixed(
    calc: Calc, Pu: BranchForce, Pk: BalancedForce, Pck: StrengthAsK, Pcy: StrengthAlone
) -> Number:
    calc.require(Pk <= Pu, "a part cannot exceed the whole", "una parte no puede superar el total")
    about = Text("As a K and alone, together", "Como K y como ramal solo, en conjunto")
    return calc.step("ratio", Pk / Pck + (Pu - Pk) / Pcy, _classification(calc), about)


@worksheet_function(
    "Least distance from a branch to the open end of a tubular chord, for the joint's strength",
    "Distancia mínima de un ramal al extremo abierto del tubo principal, para toda su resistencia",
    editions=EDITIONS,
    example=("HSS8X8X3/8", "HSS5X5X1/4"),
)
def tube_end_distance(calc: Calc, chord: AnySection, branch: AnySection) -> Length:
    main, tube = tubes(calc, chord, branch)
    beta = width_ratio(calc, main, tube)
    calc.require(
        beta <= 1.0001,
        "a branch is no wider than the chord",
        "un ramal no es más ancho que el miembro principal",
    )
    about = Text("Least distance to an open end", "Distancia mínima a un extremo abierto")
    clause = "AISC 360-22 K1.4"
    if main.is_round:
        return calc.step("Le,min", main.B * (1.25 - beta / 2), clause, about)
    # A wider branch bears on the side walls, which are whole as webs a depth from their end.
    return calc.cases(
        "Le,min",
        when(beta <= 0.85, main.B * sqrt(maximum(1 - beta, 0)), clause),
        otherwise(main.H, calc.by(nsr10="F.2.10.10.2", imca="13.2")),
        about=about,
    )


def _classification(calc: Calc) -> str:
    return calc.by(nsr10="F.2.11.2", imca="AISC 360-10 K2")
