"""The equations in which a member's forces act together."""

from dataclasses import replace
from typing import NamedTuple

from nsr_xl.equations import Expr, Step, maximum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.interaction.beam_columns import COMBINED
from nsr_xl.provisions.interaction.shapes import equations_of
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
    cases = equations_of(calc, s, d.Pu, d.rP, d.rMx + d.rMy)
    return calc.cases(f"rPM{tag}", *cases, about=COMBINED)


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
