"""Axial force with bending, in members with one or two axes of symmetry."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, const, otherwise, when
from nsr_xl.equations.graph import Branch
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import BENDING, BENDING_CAPACITY, CAPACITY, SIGNED_LOAD, Number
from nsr_xl.quantities.editions import ALL

AxialDemand = Annotated[
    Expr,
    SIGNED_LOAD.meaning(
        "Required axial strength, of any sign", "Resistencia axial requerida, con cualquier signo"
    ),
]
AxialStrength = Annotated[
    Expr,
    CAPACITY.meaning(
        "Available axial strength, in tension or in compression as Pu acts",
        "Resistencia axial disponible, a tensión o a compresión según actúe Pu",
    ),
]
MomentX = Annotated[
    Expr,
    BENDING.meaning(
        "Required moment about x, with second-order effects, of any sign",
        "Momento requerido respecto a x, con efectos de segundo orden y cualquier signo",
    ),
]
MomentY = Annotated[
    Expr,
    BENDING.meaning(
        "Required moment about y, with second-order effects, of any sign; 0 by default",
        "Momento requerido respecto a y, con efectos de segundo orden; 0 por omisión",
    ),
]
StrengthX = Annotated[
    Expr, BENDING_CAPACITY.meaning("Available moment about x", "Momento disponible respecto a x")
]
StrengthY = Annotated[
    Expr,
    BENDING_CAPACITY.meaning(
        "Available moment about y; needed where Muy is not 0",
        "Momento disponible respecto a y; se requiere si Muy no es 0",
    ),
]

COMBINED = Text("Axial force and bending", "Fuerza axial y flexión")


@worksheet_function(
    "Interaction ratio for axial force and bending; it passes up to 1",
    "Relación de interacción de fuerza axial y flexión; cumple hasta 1",
    editions=ALL,
    example=("600 kN", "1500 kN", "90 kN-m", "260 kN-m", "15 kN-m", "110 kN-m"),
)
def interaction(
    calc: Calc,
    Pu: AxialDemand,
    Pc: AxialStrength,
    Mux: MomentX,
    Mcx: StrengthX,
    Muy: MomentY = ZERO,
    Mcy: StrengthY | None = None,
) -> Number:
    return combined(calc, axial_ratio(calc, Pu, Pc), bending_ratio(calc, Mux, Mcx, Muy, Mcy))


def axial_ratio(calc: Calc, Pu: Expr, Pc: Expr) -> Step:
    return calc.step("rP", abs(Pu) / Pc, about=Text("Axial force", "Fuerza axial"))


def bending_ratio(calc: Calc, Mux: Expr, Mcx: Expr, Muy: Expr, Mcy: Expr | None) -> Step:
    ratio = abs(Mux) / Mcx
    if Mcy is None:
        calc.require(abs(Muy) <= 0, "a moment Muy needs its Mcy", "un momento Muy requiere su Mcy")
    else:
        ratio += abs(Muy) / Mcy
    return calc.step("rM", ratio, about=Text("Bending", "Flexión"))


def combined(calc: Calc, rP: Expr, rM: Expr, symbol: str = "ratio") -> Step:
    """The two straight lines, from the axial ratio and the sum of the bending ratios."""
    symmetric = "For sections with an axis of symmetry", "Para secciones con un eje de simetría"
    balanced = (
        "For sections with an axis of symmetry; an I shape needs Iyc/Iy from 0.1 to 0.9",
        "Para secciones con un eje de simetría; una sección I requiere Iyc/Iy de 0.1 a 0.9",
    )
    calc.note(
        *calc.by(nsr98=symmetric, nsr10=balanced, imca=balanced),
        calc.by(nsr98="F.2.8.1.1, F.2.8.1.2", nsr10="F.2.8.1.1", imca="AISC 360-10 H1.1"),
    )
    return calc.cases(symbol, *two_lines(calc, rP, rM), about=COMBINED)


def two_lines(calc: Calc, rP: Expr, rM: Expr) -> tuple[Branch, Branch]:
    high = calc.by(nsr98="F.2-46", nsr10="F.2.8.1-1a", imca="AISC 360-10 H1-1a")
    low = calc.by(nsr98="F.2-47", nsr10="F.2.8.1-1b", imca="AISC 360-10 H1-1b")
    return when(rP >= 0.2, rP + const(8) / 9 * rM, high), otherwise(rP / 2 + rM, low)
