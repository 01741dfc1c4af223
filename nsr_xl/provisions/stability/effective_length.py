"""The effective length factor K, from the equations behind the alignment charts."""

import math
from collections.abc import Callable
from typing import Annotated

from nsr_xl.equations import NUMBER, PI, Expr
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import Number
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice
from nsr_xl.quantities.quantity import Quantity

_COMMENTARY = "AISC 360-10 Commentary, Appendix 7"

RestraintA = Annotated[
    Expr,
    Quantity(
        Text(
            "Σ(I/L) of columns over Σ(I/L) of beams at one end; 1 for a fixed base, 10 for a pin",
            "Σ(I/L) de columnas entre Σ(I/L) de vigas en un extremo; 1 si es base empotrada, "
            "10 si es articulada",
        ),
        NUMBER,
        0,
        1e6,
    ),
]
RestraintB = Annotated[
    Expr,
    Quantity(
        Text("The same ratio at the other end", "La misma relación en el otro extremo"),
        NUMBER,
        0,
        1e6,
    ),
]
Frame = Annotated[
    str,
    Choice(
        Text("Whether the frame can sway", "Si el pórtico puede desplazarse lateralmente"),
        {
            "braced": ("arriostrado", "contraventeado"),
            "sway": ("no arriostrado", "unbraced", "no contraventeado"),
        },
    ),
]


@worksheet_function(
    "Effective length factor K of a column, from the alignment charts' equations",
    "Factor de longitud efectiva K de una columna, con las ecuaciones de los nomogramas",
    editions=ALL,
    example=(1.38, 1.63, "sway"),
)
def k(calc: Calc, GA: RestraintA, GB: RestraintB, frame: Frame) -> Number:
    if frame == "braced":
        solver = _braced
        clause = calc.by(
            nsr98="F.2.3.2.1", nsr10="F.2.21.2.3(a)", imca="AISC 360-10 Appendix 7.2.3(a)"
        )
    else:
        solver = _sway
        clause = calc.by(
            nsr98="F.2.3.2.2", nsr10="F.2.21.2.3(b)", imca="AISC 360-10 Appendix 7.2.3(b)"
        )
    calc.note(
        "The charts assume elastic members, rigid joints, and that all the storey's columns buckle "
        "together; they leave out leaning columns",
        "Los nomogramas suponen miembros elásticos, nudos rígidos y que todas las columnas del "
        "piso pandean a la vez; no incluyen las columnas dependientes",
        clause,
    )
    source = calc.by(nsr98="AISC LRFD 1993 Commentary C2", nsr10=_COMMENTARY, imca=_COMMENTARY)
    root, _ = calc.solve(solver, [GA, GB], {"π/K": NUMBER, "residual": NUMBER}, source)
    about = Text("Effective length factor", "Factor de longitud efectiva")
    return calc.step("K", PI / root, source, about)


# Each equation is in x = π/K, multiplied through so that it has no pole, and scaled to order 1.


def _braced(GA: float, GB: float) -> tuple[float, float]:
    """GA GB x²/4 + (GA + GB)(1 − x/tan x)/2 + 2 tan(x/2)/x − 1 = 0"""

    def equation(x: float) -> float:
        ends = (GA + GB) / 2
        sine = (GA * GB * x**2 / 4 + ends - 1) * x * math.sin(x)
        return (ends * x**2 * math.cos(x) - sine - 4 * math.sin(x / 2) ** 2) / (1 + ends + GA * GB)

    return _root(equation, math.pi, 2 * math.pi)


def _sway(GA: float, GB: float) -> tuple[float, float]:
    """(GA GB x² − 36)/(6 (GA + GB)) − x/tan x = 0"""

    def equation(x: float) -> float:
        value = (GA * GB * x**2 - 36) * math.sin(x) - 6 * (GA + GB) * x * math.cos(x)
        return value / (36 + GA + GB + GA * GB)

    return _root(equation, 0, math.pi)


def _root(rising: Callable[[float], float], low: float, high: float) -> tuple[float, float]:
    """The root and its residual, by bisection to the last digit."""
    while low < (middle := (low + high) / 2) < high:
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return middle, rising(middle)
