"""The equations in which a member's forces act together."""

from dataclasses import replace
from typing import NamedTuple

from nsr_xl.equations import Expr, Step, maximum, minimum, otherwise, when
from nsr_xl.equations.graph import Branch
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.interaction.beam_columns import COMBINED, two_lines
from nsr_xl.provisions.interaction.torsion import NEGLECTED, WITH_OTHER_FORCES, twisted
from nsr_xl.provisions.sections import Profile
from nsr_xl.provisions.selection.torsion import has_own_equations, is_open

_UNLOADED = Text("No force", "Sin fuerza")


class Demands(NamedTuple):
    """The axial force, the sizes of the moments, and each force's ratio to its own strength."""

    Pu: Expr
    Mx: Expr
    My: Expr
    rP: Expr
    rMx: Expr
    rMy: Expr
    rV: Expr
    rT: Expr


def demand_ratio(
    calc: Calc, symbol: str, demand: Expr, strength: Step, size: Expr | None = None
) -> Step:
    """A strength is worked out, and so may be refused, only where there is a demand for it."""
    size = abs(demand) if size is None else size
    loaded = replace(when(abs(demand) > 0, size / strength), follows=(strength,))
    return calc.cases(symbol, loaded, otherwise(0, about=_UNLOADED))


def with_bending(calc: Calc, s: Profile, d: Demands, tag: str = "") -> Step:
    """`tag` ends the symbol, where a calculation tries other forces or strengths too."""
    cases = calc.by(nsr98=_cases_1993, nsr10=_cases_2010, imca=_cases_2010)
    return calc.cases(f"rPM{tag}", *cases(calc, s, d), about=COMBINED)


def with_torsion(calc: Calc, s: Profile, Fy: Expr, d: Demands, tag: str = "") -> Step:
    """0 where the torsion is neglected, or its interaction cannot be told."""
    symbol = f"rPMVT{tag}"
    if is_open(s):
        return calc.step(symbol, 0)
    if has_own_equations(calc, s):
        together = twisted(calc, d.rP, d.rMx + d.rMy, d.rV, d.rT)
        return calc.cases(symbol, when(d.rT <= NEGLECTED, 0), together)
    shear = calc.by(nsr98="F.2-49", nsr10="F.2.8.3-8", imca="AISC 360-10 H3-8")
    normal = calc.by(nsr98="F.2-48", nsr10="F.2.8.3-7", imca="AISC 360-10 H3-7")
    # The stresses are elastic, and each keeps the reduction that buckling gives its strength.
    about_x = maximum(d.rMx, d.Mx / calc.reduced(Fy * s.Sx, 0.90, 1.67))
    about_y = maximum(d.rMy, d.My / calc.reduced(Fy * s.Sy, 0.90, 1.67))
    rn = calc.step(f"rn{tag}", d.rP + about_x + about_y, normal, WITH_OTHER_FORCES)
    rv = calc.step(f"rv{tag}", d.rV + d.rT, shear, WITH_OTHER_FORCES)
    return calc.cases(
        symbol, when(d.rT <= 0, 0), when(d.rT <= NEGLECTED, rv), otherwise(maximum(rn, rv))
    )


def what_if(calc: Calc, s: Profile, Fy: Expr, d: Demands, tag: str) -> Step:
    """The ratio that the axial force and the moments would give with these other demands."""
    together = with_bending(calc, s, d, tag), with_torsion(calc, s, Fy, d, tag)
    return calc.step(f"ratio{tag}", maximum(d.rP, *together))


def _cases_1993(calc: Calc, s: Profile, d: Demands) -> tuple[Branch, ...]:
    return two_lines(calc, d.rP, d.rMx + d.rMy)


def _cases_2010(calc: Calc, s: Profile, d: Demands) -> tuple[Branch, ...]:
    rM = d.rMx + d.rMy
    lines = two_lines(calc, d.rP, rM)
    # With every term adding, the sum of the stresses' ratios is at its greatest.
    added = d.rP + rM, calc.by(nsr10="F.2.8.2-1", imca="AISC 360-10 H2-1")
    # In compression the two lines need Iyc/Iy from 0.1 to 0.9, which one flange cannot give.
    if s.shape == "angle":
        return (otherwise(*added),)
    if s.shape in ("tee", "double-angle"):
        return when(d.Pu > 0, *added), *lines
    if s.shape == "I" and not s.doubly_symmetric:
        least, most = minimum(s.Iy_top, s.Iy_bot) / s.Iy, maximum(s.Iy_top, s.Iy_bot) / s.Iy
        return when((d.Pu > 0) & ((least < 0.1) | (most > 0.9)), *added), *lines
    return lines
