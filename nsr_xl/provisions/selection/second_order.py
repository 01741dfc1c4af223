"""B1 of a member of which only the forces at one section are known."""

from nsr_xl.equations import Expr, Step, maximum, minimum, otherwise, when
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import ONE
from nsr_xl.provisions.sections import Profile
from nsr_xl.provisions.stability.member_amplifier import b1, pe


def amplifiers(
    calc: Calc, s: Profile, KLx: Expr, KLy: Expr, Pu: Expr, Pc: Expr, Mux: Expr, Muy: Expr
) -> tuple[Step, Step]:
    """B1x and B1y, with Cm = 1. A single angle takes its minor principal axis for both."""
    # A member past its axial strength fails anyway, and short of that it is stable.
    load = minimum(Pu, Pc)

    def about(axis: str, I: Expr, KL: Expr, Mu: Expr) -> Step:
        bows = (Pu > 0) & (KL > 0) & (abs(Mu) > 0)
        B1 = calc.part(f"B1,{axis}", bows, lambda: b1(calc, ONE, load, pe(calc, I, KL)))
        return calc.cases(f"B1{axis}", when(bows, B1), otherwise(1))

    if s.shape == "angle":
        KL = maximum(KLx, KLy)
        return about("x", s.Iz, KL, Mux), about("y", s.Iz, KL, Muy)
    return about("x", s.Ix, KLx, Mux), about("y", s.Iy, KLy, Muy)


def warn_if_b1_fails(calc: Calc, ratio: Expr, amplified: Expr) -> None:
    calc.warn(
        (ratio <= 1) & (amplified > 1),
        "It would fail with B1: if the moments lack the member's own P-δ, set first_order",
        "No cumpliría con B1: si los momentos no incluyen el P-δ del miembro, active first_order",
        calc.by(nsr98="F.2-8", nsr10="F.2.22.2-2", imca="AISC 360-10 A-8-3"),
    )
