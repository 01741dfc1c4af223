"""The torque that a member of any shape can carry."""

from nsr_xl.equations import Condition, Expr, Step, maximum, minimum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.interaction.torsion import BUCKLING, YIELDING, torsion, wall_stress
from nsr_xl.provisions.sections import Profile

_CLOSED = ("box", "tube", "round-bar")
_SAINT_VENANT = Text("Shear stress of uniform torsion", "Esfuerzo cortante por torsión uniforme")


def is_open(s: Profile) -> bool:
    return s.shape not in _CLOSED


def has_own_equations(calc: Calc, s: Profile) -> bool:
    """A hollow structural section has, except in NSR-98. Any other is checked by its stresses."""
    hollow = s.shape in ("box", "tube") and not s.welded
    return calc.by(nsr98=False, nsr10=hollow, imca=hollow)


def torsional_strength(calc: Calc, s: Profile, Fy: Expr) -> Step:
    if has_own_equations(calc, s):
        return torsion(calc, s, Fy)
    yielding = calc.by(nsr98="F.2-49", nsr10="F.2.8.3-8", imca="AISC 360-10 H3-8")
    if s.shape not in ("box", "tube"):
        Tn = calc.step("Tn", 0.6 * Fy * s.J / _thickness(s), yielding, _SAINT_VENANT)
        return calc.available(Tn, phi=0.90, omega=1.67)
    buckling = calc.by(nsr98="F.2-50", nsr10="F.2.8.3-9", imca="AISC 360-10 H3-9")
    Fcr, phi_c = wall_stress(calc, s, Fy), calc.by(nsr98=0.85, nsr10=0.90, imca=0.90)
    return calc.cases(
        calc.available_symbol("Tn"),
        when(Fcr >= 0.6 * Fy, calc.reduced(0.6 * Fy * s.C, 0.90, 1.67), yielding, YIELDING),
        otherwise(calc.reduced(Fcr * s.C, phi_c, 1.67), buckling, BUCKLING),
    )


def cannot_matter(ratio: Expr, rT: Expr) -> Condition:
    """Whether an open section's torsion is a mere trace, or slight and within the member's reserve.

    `rT` is that of uniform torsion. Warping's normal stress over Fy is at most about as much.
    """
    return (rT <= 0.01) | ((rT <= 0.05) & (ratio + rT <= 1))


def require_no_warping(calc: Calc, ratio: Expr, rT: Expr) -> None:
    """An open section may fail in torsion, but passes only if its torsion cannot matter."""
    calc.require(
        (ratio > 1) | cannot_matter(ratio, rT),
        "the torsion Tu matters in this open section, and its warping is not known: check its "
        "stresses with NSR_COMBINED_STRESS, release the torsion, or use a hollow section",
        "la torsión Tu influye en esta sección abierta y no se conoce su alabeo: revise sus "
        "esfuerzos con NSR_COMBINED_STRESS, libere la torsión o use un perfil tubular",
        calc.by(nsr98="F.2.8.2.1", nsr10="F.2.8.3.3", imca="AISC 360-10 H3.3"),
    )


def _thickness(s: Profile) -> Expr:
    """The t of the greatest shear stress, T t / J."""
    match s.shape:
        case "I":
            return maximum(s.tf, s.tf2, s.tw)
        case "channel" | "tee":
            return maximum(s.tf, s.tw)
        case "round-bar":
            return s.D / 2
        case "flat-bar":
            return minimum(s.t, s.d)
    return s.t
