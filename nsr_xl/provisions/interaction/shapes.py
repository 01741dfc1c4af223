"""Which equation of axial force and bending a section's shape takes."""

from nsr_xl.equations import Condition, Expr, maximum, minimum, otherwise, when
from nsr_xl.equations.graph import Branch
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.interaction.beam_columns import (
    COMBINED,
    AxialDemand,
    AxialStrength,
    MomentX,
    MomentY,
    StrengthX,
    StrengthY,
    axial_ratio,
    bending_ratio,
    two_lines,
)
from nsr_xl.provisions.kinds import Number
from nsr_xl.provisions.sections import AnySection, Profile
from nsr_xl.quantities.editions import ALL

_KNEE = Text("Bending ratio left at Pu/Pc = 0.2", "Relación de flexión restante con Pu/Pc = 0.2")


@worksheet_function(
    "Interaction ratio for compression and bending, by the equation that the section's shape takes",
    "Relación de interacción a flexocompresión, con la ecuación que corresponde a la sección",
    editions=ALL,
    example=("WT7X34", "200 kN", "1100 kN", "9 kN-m", "28 kN-m"),
)
def interaction_by_shape(
    calc: Calc,
    section: AnySection,
    Pu: AxialDemand,
    Pc: AxialStrength,
    Mux: MomentX,
    Mcx: StrengthX,
    Muy: MomentY = ZERO,
    Mcy: StrengthY | None = None,
) -> Number:
    if section.shape == "angle":
        calc.refuse(
            "a single angle bends about inclined axes: use NSR_MEMBER",
            "un ángulo sencillo se flexiona respecto a ejes inclinados: use NSR_MEMBER",
            "section",
        )
    rP, rM = axial_ratio(calc, Pu, Pc), bending_ratio(calc, Mux, Mcx, Muy, Mcy)
    # At 0.2 the two lines meet, where 0.2/2 + 0.9 = 1. The plain sum leaves 0.8.
    adds = _adds(calc, section, abs(Pu))
    left = [] if adds is None else [when(adds, 0.8)]
    calc.show(calc.cases("rM,0.2", *left, otherwise(0.9), about=_KNEE))
    return calc.cases("ratio", *equations_of(calc, section, abs(Pu), rP, rM), about=COMBINED)


def equations_of(calc: Calc, s: Profile, Pu: Expr, rP: Expr, rM: Expr) -> tuple[Branch, ...]:
    """The cases of the interaction ratio. `Pu` is positive in compression."""
    if s.shape == "angle" and _has_sum(calc):
        return (otherwise(rP + rM, _sum_clause(calc)),)
    adds = _adds(calc, s, Pu)
    # With every term adding, the sum of the stresses' ratios is at its greatest.
    added = [] if adds is None else [when(adds, rP + rM, _sum_clause(calc))]
    return *added, *two_lines(calc, rP, rM)


def _adds(calc: Calc, s: Profile, Pu: Expr) -> Condition | None:
    """In compression the two lines need Iyc/Iy from 0.1 to 0.9, which one flange cannot give."""
    if not _has_sum(calc):
        return None
    if s.shape in ("tee", "double-angle"):
        return Pu > 0
    if s.shape == "I" and not s.doubly_symmetric:
        least, most = minimum(s.Iy_top, s.Iy_bot) / s.Iy, maximum(s.Iy_top, s.Iy_bot) / s.Iy
        return (Pu > 0) & ((least < 0.1) | (most > 0.9))
    return None


def _has_sum(calc: Calc) -> bool:
    return calc.by(nsr98=False, nsr10=True, imca=True)


def _sum_clause(calc: Calc) -> str:
    return calc.by(nsr10="F.2.8.2-1", imca="AISC 360-10 H2-1")
