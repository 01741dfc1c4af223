"""B2, for the sway of a storey (P-Δ), and the amplified forces."""

from typing import Annotated

from nsr_xl.equations import FORCE, LENGTH, MOMENT, NUMBER, Expr, Step, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import ZERO
from nsr_xl.provisions.definition import Result, worksheet_function
from nsr_xl.provisions.kinds import BENDING, CAPACITY, LOAD, SIGNED_LOAD, SPAN, Number
from nsr_xl.provisions.stability.load_level import at_strength_level
from nsr_xl.quantities.editions import ALL, IMCA, NSR10
from nsr_xl.quantities.quantity import Quantity

AMPLIFIER = Quantity(Text("Amplifier", "Amplificador"), NUMBER, 1, 100)

StoreyLoad = Annotated[
    Expr,
    LOAD.meaning(
        "Total vertical load on the storey, leaning columns included, as a positive number",
        "Carga vertical total del piso, con las columnas dependientes, como número positivo",
    ),
]
StoreyBucklingLoad = Annotated[
    Expr,
    CAPACITY.meaning(
        "Elastic buckling load of the storey in sway",
        "Carga de pandeo elástico del piso con desplazamiento lateral",
    ),
]
Drift = Annotated[
    Expr,
    Quantity(
        Text("First-order drift of the storey", "Deriva de primer orden del piso"),
        LENGTH,
        1e-3,
        5000,
    ),
]
StoreyShear = Annotated[
    Expr,
    CAPACITY.meaning("Storey shear that causes the drift", "Cortante de piso que causa la deriva"),
]
StoreyHeight = Annotated[
    Expr, SPAN.between(300, SPAN.high).meaning("Height of the storey", "Altura del piso")
]
LoadOutsideFrames = Annotated[
    Expr,
    LOAD.meaning(
        "Part of sum_Pu on columns outside moment frames, for RM; 0 by default, the safest",
        "Parte de sum_Pu en columnas ajenas a pórticos resistentes a momento; 0 por omisión",
    ),
]
MemberAmplifier = Annotated[Expr, AMPLIFIER.meaning("Amplifier for P-δ", "Amplificador por P-δ")]
SwayAmplifier = Annotated[Expr, AMPLIFIER.meaning("Amplifier for P-Δ", "Amplificador por P-Δ")]
BracedMoment = Annotated[
    Expr,
    BENDING.meaning(
        "First-order moment with no sway, with its sign",
        "Momento de primer orden sin desplazamiento lateral, con su signo",
    ),
]
SwayMoment = Annotated[
    Expr,
    BENDING.meaning(
        "First-order moment from sway alone, with its sign",
        "Momento de primer orden debido solo al desplazamiento lateral, con su signo",
    ),
]
BracedForce = Annotated[
    Expr,
    SIGNED_LOAD.meaning(
        "First-order axial force with no sway, with its sign",
        "Fuerza axial de primer orden sin desplazamiento lateral, con su signo",
    ),
]
SwayForce = Annotated[
    Expr,
    SIGNED_LOAD.meaning(
        "First-order axial force from sway alone, with its sign",
        "Fuerza axial de primer orden debida solo al desplazamiento lateral, con su signo",
    ),
]


@worksheet_function(
    "Amplifier B2 for sway, from the storey's buckling load",
    "Amplificador B2 por desplazamiento lateral, según la carga de pandeo del piso",
    editions=ALL,
    example=("9000 kN", "72000 kN"),
)
def b2(calc: Calc, sum_Pu: StoreyLoad, sum_Pe2: StoreyBucklingLoad) -> Number:
    clause = calc.by(nsr98="F.2-12", nsr10="F.2.22.2-5", imca="AISC 360-10 A-8-6")
    return _amplifier(calc, sum_Pu, sum_Pe2, clause)


@worksheet_function(
    "Amplifier B2 for sway, from the storey's drift",
    "Amplificador B2 por desplazamiento lateral, según la deriva del piso",
    editions=ALL,
    example=("9000 kN", "12 mm", "300 kN", "3.5 m"),
)
def b2_drift(
    calc: Calc,
    sum_Pu: StoreyLoad,
    drift: Drift,
    sum_H: StoreyShear,
    L: StoreyHeight,
    *,
    P_other: LoadOutsideFrames = ZERO,
) -> Number:
    calc.require(
        P_other <= sum_Pu,
        "a part of the storey's load cannot exceed the whole",
        "una parte de la carga del piso no puede superar el total",
    )
    buckling = calc.by(nsr98=_storey_1993, nsr10=_storey_2010, imca=_storey_2010)
    Pe = buckling(calc, sum_Pu, drift, sum_H, L, P_other)
    clause = calc.by(nsr98="F.2-11", nsr10="F.2.22.2-5", imca="AISC 360-10 A-8-6")
    return _amplifier(calc, sum_Pu, Pe, clause)


def _storey_1993(
    calc: Calc, sum_Pu: Expr, drift: Expr, sum_H: Expr, L: Expr, P_other: Expr
) -> Step:
    calc.warn(P_other > 0, "NSR-98 has no RM to use P_other", "la NSR-98 no tiene RM ni P_other")
    return calc.step("Pe", sum_H * L / drift, "F.2-11")


def _storey_2010(
    calc: Calc, sum_Pu: Expr, drift: Expr, sum_H: Expr, L: Expr, P_other: Expr
) -> Step:
    clause = calc.by(nsr10="F.2.22.2-7", imca="AISC 360-10 A-8-8")
    RM = calc.cases(
        "RM",
        when(P_other > 0, 1 - 0.15 * (sum_Pu - P_other) / sum_Pu, clause),
        otherwise(0.85, clause),
    )
    return calc.step(
        "Pe", RM * sum_H * L / drift, calc.by(nsr10="F.2.22.2-6", imca="AISC 360-10 A-8-7")
    )


@worksheet_function(
    "Second-order moment, B1 Mnt + B2 Mlt",
    "Momento de segundo orden, B1 Mnt + B2 Mlt",
    editions=ALL,
    example=(1.05, "80 kN-m", 1.14, "120 kN-m"),
)
def amplified_moment(
    calc: Calc, B1: MemberAmplifier, Mnt: BracedMoment, B2: SwayAmplifier, Mlt: SwayMoment
) -> Annotated[Step, Result(MOMENT, signed=True)]:
    clause = calc.by(nsr98="F.2-7", nsr10="F.2.22.2-1a", imca="AISC 360-10 A-8-1")
    about = Text("Second-order moment", "Momento de segundo orden")
    return calc.step("Mu", B1 * Mnt + B2 * Mlt, clause, about)


@worksheet_function(
    "Second-order axial force, Pnt + B2 Plt",
    "Fuerza axial de segundo orden, Pnt + B2 Plt",
    editions=(NSR10, IMCA),
    example=("900 kN", 1.14, "150 kN"),
)
def amplified_force(
    calc: Calc, Pnt: BracedForce, B2: SwayAmplifier, Plt: SwayForce
) -> Annotated[Step, Result(FORCE, signed=True)]:
    about = Text("Second-order axial force", "Fuerza axial de segundo orden")
    clause = calc.by(nsr10="F.2.22.2-1b", imca="AISC 360-10 A-8-2")
    return calc.step("Pu", Pnt + B2 * Plt, clause, about)


@worksheet_function(
    "Required axial force of a column whose frame may sway in both planes",
    "Fuerza axial requerida de una columna cuyo pórtico puede desplazarse en ambos planos",
    editions=ALL,
    example=("900 kN", 1.14, "150 kN", 1.2, "40 kN"),
)
def amplified_force_xy(
    calc: Calc,
    Pnt: BracedForce,
    B2x: SwayAmplifier,
    Pltx: SwayForce,
    B2y: SwayAmplifier,
    Plty: SwayForce,
) -> Annotated[Step, Result(FORCE, signed=True)]:
    # NSR-98 amplifies the moments alone.
    plain, amplified = Pnt + Pltx + Plty, Pnt + B2x * Pltx + B2y * Plty
    Pu = calc.by(nsr98=plain, nsr10=amplified, imca=amplified)
    clause = calc.by(nsr98="F.2.3.1", nsr10="F.2.22.2-1b", imca="AISC 360-10 A-8-2")
    return calc.step("Pu", Pu, clause, Text("Required axial force", "Fuerza axial requerida"))


def _amplifier(calc: Calc, sum_Pu: Expr, Pe: Expr, clause: str) -> Step:
    load = at_strength_level(calc, sum_Pu)
    calc.require(
        load < Pe,
        "the storey is unstable: its load reaches the elastic buckling load",
        "el piso es inestable: su carga alcanza la de pandeo elástico",
        clause,
    )
    about = Text("Amplifier for P-Δ", "Amplificador por P-Δ")
    B2 = calc.step("B2", 1 / (1 - load / Pe), clause, about)
    methods = calc.by(nsr98=None, nsr10="F.2.21.2.1", imca="AISC 360-10 Appendix 7.2.1")
    if methods is not None:
        calc.warn(
            B2 > 1.5,
            "beyond 1.5, only the direct analysis method may be used",
            "por encima de 1.5 solo se permite el método de análisis directo",
            methods,
        )
    return B2
