"""The limit states of joints between round tubes. Each gives the force along the branch."""

from nsr_xl.equations import PI, Expr, Step, exp, minimum, otherwise, sin, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.tube_joints.tubes import (
    CHORD_FACTOR,
    PLASTIFICATION,
    PUNCHING,
    Branch,
    Tube,
    wall_slenderness,
    width_ratio,
)

TABLE = "AISC 360-10 Table K2.1"


def single(calc: Calc, joint: str, chord: Tube, Fy: Expr, branch: Branch, U: Expr) -> Step:
    beta, gamma = width_ratio(calc, chord, branch.tube), wall_slenderness(calc, chord)
    factor = 5.7 / (1 - 0.81 * beta) if joint == "X" else (3.1 + 15.6 * beta**2) * gamma**0.2
    face = _plastification(calc, chord, Fy, branch, factor, U)
    return with_punching(calc, chord, Fy, branch, face)


def k_plastification(
    calc: Calc, chord: Tube, Fy: Expr, branch: Branch, compressed: Tube, g: Expr, U: Expr
) -> Step:
    """The branch in compression sets the force across the chord for both."""
    factor = (2.0 + 11.33 * compressed.B / chord.B) * gap_factor(calc, chord, g)
    return _plastification(calc, chord, Fy, branch, factor, U)


def gap_factor(calc: Calc, chord: Tube, g: Expr) -> Step:
    gamma = wall_slenderness(calc, chord)
    # Beyond 50 the term is nil, and a cell's EXP would overflow.
    closeness = 0.024 * gamma**1.2 / (exp(minimum(0.5 * g / chord.t - 1.33, 50)) + 1)
    about = Text("Factor for the gap or overlap", "Factor por separación o traslapo")
    return calc.step("Qg", gamma**0.2 * (1 + closeness), TABLE, about)


def with_punching(calc: Calc, chord: Tube, Fy: Expr, branch: Branch, face: Step) -> Step:
    """The lesser of the chord's plastification and, under a branch that fits inside, punching."""
    Db, sine = branch.tube.B, sin(branch.angle)
    Pn = 0.6 * Fy * chord.t * PI * Db * (1 + sine) / (2 * sine**2)
    punching = calc.available(calc.step("Pnv", Pn, TABLE, PUNCHING), phi=0.95, omega=1.58)
    fits = when(Db < chord.B - 2 * chord.t, minimum(face, punching))
    return calc.cases(calc.available_symbol("Pn"), fits, otherwise(face))


def _plastification(
    calc: Calc, chord: Tube, Fy: Expr, branch: Branch, factor: Expr, U: Expr
) -> Step:
    Qf = calc.step("Qf", 1 - 0.3 * U * (1 + U), TABLE, CHORD_FACTOR)
    calc.require(Qf > 0, "the chord is overstressed", "el miembro principal está sobreesforzado")
    Pn = calc.step("Pnp", Fy * chord.t**2 * factor * Qf / sin(branch.angle), TABLE, PLASTIFICATION)
    return calc.available(Pn, phi=0.90, omega=1.67)
