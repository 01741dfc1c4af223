"""A single angle under moments about x and y, which it resists about its principal axes."""

from nsr_xl.equations import Expr, Step, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.flexure.angles import angle_flexure
from nsr_xl.provisions.sections import Profile

_RESOLVED = Text("Bending about the principal axes", "Flexión respecto a los ejes principales")


def angle_strengths(
    calc: Calc, s: Profile, Fy: Expr, Lb: Expr, Cb: Expr, Pu: Expr, Mux: Expr, Muy: Expr
) -> tuple[Step, Step]:
    """Mcx and Mcy: the moments whose components about w and z have ratios that add up to 1."""
    about_x, about_y = abs(Mux) > 0, abs(Muy) > 0
    # Unbraced, a geometric axis serves only for equal legs, one moment and no axial force.
    resolved = (Lb > 0) & ((s.d > s.b) | (abs(Pu) > 0) | (about_x & about_y))
    in_use = resolved & (about_x | about_y)
    gradient = calc.cases("Cb,w", when(about_y, 1), otherwise(Cb))
    Mcw = calc.part("Mcw", in_use, lambda: angle_flexure(calc, s, Fy, Lb, gradient, axis="w"))
    Mcz = calc.part("Mcz", in_use, lambda: angle_flexure(calc, s, Fy, Lb, axis="z"))
    cosine = calc.step("cosα", 1 / sqrt(1 + s.tan_alpha**2))
    sine = calc.step("sinα", s.tan_alpha * cosine)
    x = calc.part("Mcx,g", about_x & ~resolved, lambda: angle_flexure(calc, s, Fy, Lb, Cb))
    y = calc.part("Mcy,g", about_y & ~resolved, lambda: angle_flexure(calc, s, Fy, Lb, axis="y"))

    def strength(symbol: str, on_w: Expr, on_z: Expr, geometric: Step) -> Step:
        principal = when(
            resolved,
            1 / (on_w / Mcw + on_z / Mcz),
            calc.by(nsr10="F.2.6.10", imca="AISC 360-10 F10"),
            _RESOLVED,
        )
        return calc.cases(symbol, principal, otherwise(geometric))

    return strength("Mcx", cosine, sine, x), strength("Mcy", sine, cosine, y)
