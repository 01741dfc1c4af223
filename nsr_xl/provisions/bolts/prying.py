"""Prying action on a tee's flange or an angle's leg, by Part 9 of the AISC Manual."""

from typing import Annotated, NamedTuple

from nsr_xl.equations import Expr, Step, const, maximum, minimum, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.bolts.holes import HoleDiameter, nominal_hole
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import (
    CAPACITY,
    DISTANCE,
    THICKNESS,
    BoltDiameter,
    Force,
    Length,
    TensileStrength,
    YieldStress,
    require_steel,
)
from nsr_xl.quantities.editions import ALL

Demand = Annotated[
    Expr,
    CAPACITY.meaning(
        "Required tension per bolt, without prying", "Tensión requerida por perno, sin palanca"
    ),
]
BoltStrength = Annotated[
    Expr,
    CAPACITY.meaning(
        "Available tension of one bolt, from NSR_BOLT_TENSION",
        "Tensión disponible de un perno, de NSR_BOLT_TENSION",
    ),
]
Flange = Annotated[Expr, THICKNESS.meaning("Thickness of the flange", "Espesor de la aleta")]
ToStem = Annotated[
    Expr,
    DISTANCE.meaning(
        "From the bolt to the face of a tee's stem, or to the middle of an angle's other leg",
        "Del centro del perno a la cara del alma de la T, o al eje de la otra aleta del ángulo",
    ),
]
ToTip = Annotated[
    Expr,
    DISTANCE.meaning(
        "From the bolt's centre to the flange's tip", "Del centro del perno al borde de la aleta"
    ),
]
Tributary = Annotated[
    Expr,
    DISTANCE.meaning(
        "Length of flange that one bolt serves", "Longitud de aleta aferente a un perno"
    ),
]

MANUAL = "AISC Manual Part 9"
PRYING = Text("Bolt tension with prying", "Tensión en el perno con efecto de palanca")
_GEOMETRY = ("A992", "A992", "45 mm", "40 mm", "100 mm")


class _Lever(NamedTuple):
    rho: Step
    delta: Step
    tc: Step


@worksheet_function(
    "Tension that one bolt and its flange can take, allowing for prying",
    "Tensión que resisten un perno y su aleta, con el efecto de palanca",
    editions=ALL,
    example=("132 kN", "3/4 in", "16 mm", *_GEOMETRY),
)
def prying(
    calc: Calc,
    B: BoltStrength,
    d: BoltDiameter,
    t: Flange,
    Fy: YieldStress,
    Fu: TensileStrength,
    b_stem: ToStem,
    a: ToTip,
    p: Tributary,
    *,
    dh: HoleDiameter | None = None,
) -> Force:
    rho, delta, tc = _lever(calc, B, d, Fy, Fu, b_stem, a, p, dh)
    alpha = calc.step("α'", ((tc / t) ** 2 - 1) / (delta * (1 + rho)), MANUAL)
    Q = calc.cases(
        "Q",
        when(alpha < 0, 1, MANUAL, Text("The bolt governs", "Rige el perno")),
        when(alpha <= 1, (t / tc) ** 2 * (1 + delta * alpha), MANUAL),
        otherwise((t / tc) ** 2 * (1 + delta), MANUAL, Text("The flange governs", "Rige la aleta")),
    )
    return calc.step("Tc", B * Q, MANUAL, PRYING)


@worksheet_function(
    "Least thickness of a flange whose bolts carry a tension with prying",
    "Espesor mínimo de una aleta cuyos pernos llevan una tensión con efecto de palanca",
    editions=ALL,
    example=("90 kN", "132 kN", "3/4 in", *_GEOMETRY),
)
def prying_thickness(
    calc: Calc,
    Tu: Demand,
    B: BoltStrength,
    d: BoltDiameter,
    Fy: YieldStress,
    Fu: TensileStrength,
    b_stem: ToStem,
    a: ToTip,
    p: Tributary,
    *,
    dh: HoleDiameter | None = None,
) -> Length:
    calc.require(
        Tu <= B,
        "the bolt fails even without prying, so no thickness is enough",
        "el perno falla aun sin palanca, así que ningún espesor basta",
    )
    rho, delta, tc = _lever(calc, B, d, Fy, Fu, b_stem, a, p, dh)
    beta = calc.step("β", (B / Tu - 1) / rho, MANUAL)
    alpha = calc.cases(
        "α'", when(beta >= 1, 1, MANUAL), otherwise(minimum(beta / (delta * (1 - beta)), 1), MANUAL)
    )
    about = Text("Least thickness with prying", "Espesor mínimo con efecto de palanca")
    return calc.step("t,min", tc * sqrt(Tu / (B * (1 + delta * alpha))), MANUAL, about)


@worksheet_function(
    "Prying force that adds to the tension in one bolt",
    "Fuerza de palanca que se suma a la tensión de un perno",
    editions=ALL,
    example=("90 kN", "132 kN", "3/4 in", "16 mm", *_GEOMETRY),
)
def prying_force(
    calc: Calc,
    Tu: Demand,
    B: BoltStrength,
    d: BoltDiameter,
    t: Flange,
    Fy: YieldStress,
    Fu: TensileStrength,
    b_stem: ToStem,
    a: ToTip,
    p: Tributary,
    *,
    dh: HoleDiameter | None = None,
) -> Force:
    rho, delta, tc = _lever(calc, B, d, Fy, Fu, b_stem, a, p, dh)
    alpha = calc.step("α", maximum((Tu / B * (tc / t) ** 2 - 1) / delta, 0), MANUAL)
    calc.require(alpha <= 1, "the flange fails in bending", "la aleta falla por flexión", MANUAL)
    about = Text("Prying force", "Fuerza de palanca")
    q = calc.step("q", B * delta * alpha * rho * (t / tc) ** 2, MANUAL, about)
    calc.warn(
        Tu + q > B,
        "With this prying force the bolt fails in tension",
        "Con esta fuerza de palanca el perno falla por tensión",
    )
    return q


def _lever(
    calc: Calc, B: Expr, d: Expr, Fy: Expr, Fu: Expr, b: Expr, a: Expr, p: Expr, dh: Expr | None
) -> _Lever:
    require_steel(calc, Fy, Fu)
    hole = nominal_hole(calc, d, "standard", "tension", dh)
    calc.require(
        (b > hole / 2) & (a > hole / 2) & (p > hole),
        "the hole does not fit in the flange",
        "la perforación no cabe en la aleta",
    )
    b_net = calc.step("b'", b - d / 2, MANUAL)
    rho = calc.step("ρ", b_net / calc.step("a'", minimum(a, 1.25 * b) + d / 2, MANUAL), MANUAL)
    length = calc.step("p'", minimum(p, 3.5 * b), MANUAL)
    delta = calc.step("δ", 1 - hole / length, MANUAL)
    # The Manual that goes with LRFD 1993 bends the flange at Fy; the later ones at Fu.
    stress = calc.reduced(calc.by(nsr98=Fy, nsr10=Fu, imca=Fu), const(0.90, symbol="φ"), 1.67)
    about = Text("Thickness for no prying at B", "Espesor sin palanca con la tensión B")
    return _Lever(
        rho, delta, calc.step("tc", sqrt(4 * B * b_net / (length * stress)), MANUAL, about)
    )
