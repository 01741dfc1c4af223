"""The strength and stiffness of braces that stop a beam's twist, at points or all along."""

from typing import Annotated

from nsr_xl.equations import LENGTH, MOMENT, Expr, Step, const
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.compression.slenderness import MEMBER_LENGTH
from nsr_xl.provisions.constants import ONE
from nsr_xl.provisions.definition import Result, worksheet_function
from nsr_xl.provisions.flexure.gradient import within_cap
from nsr_xl.provisions.flexure.kinds import MomentGradient
from nsr_xl.provisions.kinds import COUNT, DISTANCE, THICKNESS, Moment
from nsr_xl.provisions.sections import AnySection, Profile
from nsr_xl.provisions.stability.bracing import (
    STIFFNESS,
    STRENGTH,
    Bending,
    BraceSpacing,
    LongestLength,
    with_margin,
)
from nsr_xl.quantities.editions import IMCA, NSR10

Span = Annotated[Expr, MEMBER_LENGTH.meaning("Span", "Luz")]
Braces = Annotated[
    Expr, COUNT.meaning("Braced points within the span", "Puntos arriostrados dentro de la luz")
]
StiffenerThickness = Annotated[
    Expr,
    THICKNESS.meaning(
        "Thickness of the web's stiffener at the brace",
        "Espesor del rigidizador del alma en la riostra",
    ),
]
StiffenerWidth = Annotated[
    Expr,
    DISTANCE.between(10, 2000).meaning(
        "Width of that stiffener; twice the width of one of a pair",
        "Ancho de ese rigidizador; el doble del ancho de uno, si son dos",
    ),
]
Stretch = Annotated[
    Expr,
    DISTANCE.meaning(
        "Length of beam that the result is for; 1 m by default",
        "Longitud de viga a la que corresponde el resultado; 1 m por omisión",
    ),
]
PerRadian = Annotated[Step, Result(MOMENT)]

_ONE_METRE = const(1000, LENGTH)
_DISTORTION = Text("Stiffness of the web in distortion", "Rigidez del alma a la distorsión")
_RIGID_WEB = Text("Required, were the web rigid", "Requerida, si el alma fuera rígida")


@worksheet_function(
    "Moment that each torsional stability brace of a beam must resist",
    "Momento que debe resistir cada riostra torsional de estabilidad de una viga",
    editions=(NSR10, IMCA),
    example=("240 kN-m", "7.5 m", 2, "2.5 m"),
)
def twist_bracing_moment(
    calc: Calc, Mu: Bending, L: Span, n: Braces, Lb: BraceSpacing, Cb: MomentGradient = ONE
) -> Moment:
    calc.require(Lb <= L, "Lb cannot exceed the span", "Lb no puede superar la luz")
    return _moment(calc, Mu, L / n, Lb, Cb)


@worksheet_function(
    "Stiffness, as a moment per radian, that each torsional stability brace of a beam must have",
    "Rigidez, en momento por radián, que debe tener cada riostra torsional de una viga",
    editions=(NSR10, IMCA),
    example=("IPE 360", "240 kN-m", "7.5 m", 2, 1, "8 mm", "150 mm"),
)
def twist_bracing_stiffness(
    calc: Calc,
    section: AnySection,
    Mu: Bending,
    L: Span,
    n: Braces,
    Cb: MomentGradient = ONE,
    tst: StiffenerThickness | None = None,
    bs: StiffenerWidth | None = None,
) -> PerRadian:
    _require_a_web(calc, section)
    ho, inertia = section.ho, 1.5 * section.ho * section.tw**3 / 12
    if tst is not None and bs is not None:
        inertia += tst * bs**3 / 12
        calc.note(
            "The stiffener has the full depth. It may stop 4 tw short of a flange with no brace",
            "El rigidizador ocupa toda la altura. Puede terminar a 4 tw de una aleta sin riostra",
            calc.by(nsr10="F.2.20.3.2.1", imca="AISC 360-10 Appendix 6.3.2a"),
        )
    elif tst is not None or bs is not None:
        calc.refuse("a stiffener needs both tst and bs", "un rigidizador requiere tst y bs")
    clause = calc.by(nsr10="F.2.20.3-8", imca="AISC 360-10 A-6-12")
    web = calc.step("βsec", 3.3 * calc.E / ho * inertia, clause, _DISTORTION)
    return _stiffness(calc, section, Mu, L / n, Cb, web)


@worksheet_function(
    "Moment that a metre of continuous torsional bracing, such as a slab, must resist",
    "Momento que debe resistir un metro de arriostramiento torsional continuo, como una losa",
    editions=(NSR10, IMCA),
    example=("240 kN-m", "3.5 m"),
)
def continuous_bracing_moment(
    calc: Calc,
    Mu: Bending,
    Lq: LongestLength,
    Cb: MomentGradient = ONE,
    *,
    length: Stretch = _ONE_METRE,
) -> Moment:
    return _moment(calc, Mu, _per_brace(calc, length), Lq, Cb)


@worksheet_function(
    "Stiffness, as a moment per radian, that a metre of continuous torsional bracing must have",
    "Rigidez, en momento por radián, que debe tener un metro de arriostramiento torsional continuo",
    editions=(NSR10, IMCA),
    example=("IPE 360", "120 kN-m"),
)
def continuous_bracing_stiffness(
    calc: Calc,
    section: AnySection,
    Mu: Bending,
    Cb: MomentGradient = ONE,
    *,
    length: Stretch = _ONE_METRE,
) -> PerRadian:
    _require_a_web(calc, section)
    per_brace = _per_brace(calc, length)
    web = 3.3 * calc.E * section.tw**3 / (12 * section.ho) * per_brace
    clause = calc.by(nsr10="F.2.20.3-9", imca="AISC 360-10 A-6-13")
    return _stiffness(calc, section, Mu, per_brace, Cb, calc.step("βsec", web, clause, _DISTORTION))


def _per_brace(calc: Calc, length: Expr) -> Step:
    """The code's L/n = 1 gives values for a unit of length."""
    clause = calc.by(nsr10="F.2.20.3.2.2", imca="AISC 360-10 Appendix 6.3.2b")
    return calc.step("L/n", length, clause)


def _moment(calc: Calc, Mu: Expr, per_brace: Expr, Lb: Expr, Cb: Expr) -> Step:
    Mbr = 0.024 * abs(Mu) * per_brace / (within_cap(calc, Cb) * Lb)
    return calc.step("Mbr", Mbr, calc.by(nsr10="F.2.20.3-5", imca="AISC 360-10 A-6-9"), STRENGTH)


def _stiffness(calc: Calc, s: Profile, Mu: Expr, per_brace: Expr, Cb: Expr, web: Step) -> Step:
    ideal = 2.4 * per_brace * Mu**2 / (calc.E * s.Iy * within_cap(calc, Cb) ** 2)
    clause = calc.by(nsr10="F.2.20.3-7", imca="AISC 360-10 A-6-11")
    rigid = calc.step("βT", with_margin(calc, ideal, omega=3.00), clause, _RIGID_WEB)
    clause = calc.by(nsr10="F.2.20.3-6", imca="AISC 360-10 A-6-10")
    calc.require(
        rigid < web,
        "the web distorts too much for any torsional brace to hold the beam: stiffen it",
        "el alma se distorsiona tanto que ninguna riostra torsional sujeta la viga: rigidícela",
        clause,
    )
    return calc.step("βTb", rigid / (1 - rigid / web), clause, STIFFNESS)


def _require_a_web(calc: Calc, section: Profile) -> None:
    section.require_shape(calc, "I", "channel")
    if section.shape == "I" and not section.doubly_symmetric:
        calc.refuse(
            "with unequal flanges, the whole Iy would understate the stiffness needed",
            "con aletas desiguales, el Iy total subestimaría la rigidez requerida",
            "section",
        )
