"""B1, for the curvature of a member between its ends (P-δ)."""

from typing import Annotated

from nsr_xl.equations import LENGTH, PI, Expr, maximum, minimum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.compression.slenderness import MEMBER_LENGTH
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import BENDING, CAPACITY, FACTOR, LOAD, Force, Number
from nsr_xl.provisions.stability.load_level import at_strength_level
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice, Flag
from nsr_xl.quantities.quantity import Quantity

FirstEnd = Annotated[
    Expr,
    BENDING.meaning(
        "First-order moment at one end; its sign is not used",
        "Momento de primer orden en un extremo; su signo no se usa",
    ),
]
SecondEnd = Annotated[
    Expr,
    BENDING.meaning(
        "First-order moment at the other end; its sign is not used",
        "Momento de primer orden en el otro extremo; su signo no se usa",
    ),
]
Curvature = Annotated[
    str,
    Choice(
        Text("Curvature that the end moments cause", "Curvatura que producen los momentos"),
        {"single": ("simple", "sencilla"), "double": ("doble", "reverse")},
    ),
]
Restrained = Annotated[
    bool,
    Flag(
        Text(
            "TRUE where both ends are restrained against rotation",
            "VERDADERO si ambos extremos están restringidos contra la rotación",
        )
    ),
]
Inertia = Annotated[
    Expr,
    Quantity(
        Text(
            "Moment of inertia in the plane of bending", "Momento de inercia en el plano de flexión"
        ),
        LENGTH**4,
        1,
        1e14,
    ),
]
EffectiveLength = Annotated[
    Expr,
    MEMBER_LENGTH.meaning(
        "Effective length in the plane of bending: braced for Pe1, with sway for Pe2",
        "Longitud efectiva en el plano de flexión: sin desplazamiento para Pe1, con él para Pe2",
    ),
]
StiffnessFactor = Annotated[
    Expr,
    FACTOR.meaning(
        "For the direct analysis method only: τb, which makes the stiffness 0.8 τb EI",
        "Solo para el método de análisis directo: τb, con el que la rigidez es 0.8 τb EI",
    ),
]
MomentFactor = Annotated[
    Expr,
    FACTOR.between(0.2, 1.5).meaning(
        "Equivalent uniform moment factor", "Coeficiente de momento uniforme equivalente"
    ),
]
Compression = Annotated[
    Expr,
    LOAD.meaning(
        "Required compressive strength, as a positive number",
        "Resistencia requerida a compresión, como número positivo",
    ),
]
BracedBucklingLoad = Annotated[
    Expr,
    CAPACITY.meaning(
        "Elastic buckling load in the plane of bending, with no sway",
        "Carga de pandeo elástico en el plano de flexión, sin desplazamiento lateral",
    ),
]


@worksheet_function(
    "Cm of a member with end moments and no transverse load",
    "Cm de un miembro con momentos en los extremos y sin carga transversal",
    editions=ALL,
    example=("40 kN-m", "90 kN-m", "double"),
)
def cm(calc: Calc, M1: FirstEnd, M2: SecondEnd, curvature: Curvature) -> Number:
    lesser, greater = minimum(abs(M1), abs(M2)), maximum(abs(M1), abs(M2))
    ratio = calc.step("M1/M2", (lesser if curvature == "double" else -lesser) / greater)
    clause = calc.by(nsr98="F.2-10", nsr10="F.2.22.2-3", imca="AISC 360-10 A-8-4")
    return calc.cases("Cm", when(greater > 0, 0.6 - 0.4 * ratio, clause), otherwise(1, clause))


@worksheet_function(
    "Cm of a member with transverse load between its supports",
    "Cm de un miembro con carga transversal entre sus apoyos",
    editions=ALL,
    example=(True,),
)
def cm_transverse(calc: Calc, restrained: Restrained) -> Number:
    clause = calc.by(
        nsr98="F.2.3.1(b)", nsr10="F.2.22.2.1(b)", imca="AISC 360-10 Appendix 8.2.1(b)"
    )
    Cm = calc.by(nsr98=0.85, nsr10=1.0, imca=1.0) if restrained else 1.0
    if restrained and Cm == 1:
        calc.note(
            "This edition gives no credit for end restraint without an analysis",
            "Esta edición no reconoce la restricción de los extremos sin un análisis",
            clause,
        )
    return calc.step("Cm", Cm, clause)


@worksheet_function(
    "Elastic buckling load of a member, Pe1 or Pe2",
    "Carga de pandeo elástico de un miembro, Pe1 o Pe2",
    editions=ALL,
    example=("8356 cm4", "4 m"),
)
def pe(
    calc: Calc, I: Inertia, KL: EffectiveLength, *, tau_b: StiffnessFactor | None = None
) -> Force:
    # NSR-98 writes the same load as Ag Fy/λc².
    clause = calc.by(nsr98="F.2-9", nsr10="F.2.22.2-4", imca="AISC 360-10 A-8-5")
    EI = calc.E * I
    if tau_b is not None:
        EI = calc.by(nsr10=0.8, imca=0.8) * tau_b * EI
    about = Text("Elastic buckling load", "Carga de pandeo elástico")
    return calc.step("Pe", PI**2 * EI / KL**2, clause, about)


@worksheet_function(
    "Amplifier B1 for the moments of a member whose ends do not sway",
    "Amplificador B1 de los momentos de un miembro sin desplazamiento lateral",
    editions=ALL,
    example=(0.9, "900 kN", "5200 kN"),
)
def b1(calc: Calc, Cm: MomentFactor, Pu: Compression, Pe1: BracedBucklingLoad) -> Number:
    clause = calc.by(nsr98="F.2-8", nsr10="F.2.22.2-2", imca="AISC 360-10 A-8-3")
    load = at_strength_level(calc, Pu)
    calc.require(
        load < Pe1,
        "the member is unstable: its load reaches the elastic buckling load",
        "el miembro es inestable: su carga alcanza la de pandeo elástico",
        clause,
    )
    about = Text("Amplifier for P-δ", "Amplificador por P-δ")
    return calc.step("B1", maximum(Cm / (1 - load / Pe1), 1), clause, about)
