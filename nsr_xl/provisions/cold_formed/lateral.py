"""Lateral-torsional buckling, F.4.3.3.1.2."""

from __future__ import annotations

from typing import NamedTuple

from nsr_xl.equations import NOT_APPLICABLE, PI, Expr, Step, otherwise, sqrt, when
from nsr_xl.equations.graph import Condition
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.cold_formed.bent import Sense
from nsr_xl.provisions.cold_formed.common import E, G, Steps, design, euler, never_zero, twisting
from nsr_xl.provisions.cold_formed.effective import modulus_at
from nsr_xl.provisions.compression.slenderness import ABOUT_X, ABOUT_Y
from nsr_xl.provisions.sections import Profile

LATERAL = Text("Lateral-torsional buckling", "Pandeo lateral-torsional")
_ELASTIC = Text("Elastic lateral-torsional stress", "Esfuerzo lateral-torsional elástico")


class Bracing(NamedTuple):
    """`Lb` is between braces against moving out of the plane of bending, `Lt` against twisting."""

    Lb: Expr
    Lt: Expr
    Cb: Expr


def lateral_strength(
    calc: Calc, steps: Steps, s: Profile, sense: Sense, Fy: Expr, bracing: Bracing
) -> Step | None:
    """The design strength, or n/a. None for an I or a Z about y, which is its weak axis."""
    if s.shape == "cold-box":
        Fe, braced = _closed(steps, s, sense, Fy, bracing)
    elif sense == "x":
        Fe = _about_x(steps, s, bracing)
        braced = (bracing.Lb <= 0) | (Fe >= 2.78 * Fy)
    elif s.shape == "cold-C":
        Fe = _channel_about_y(steps, s, sense, bracing)
        braced = Fe >= 2.78 * Fy
    else:
        calc.require(
            s.Iy <= s.Ix,
            "y must be the weak axis of an I or a Z",
            "y debe ser el eje débil de una I o una Z",
        )
        return None

    def buckled() -> Step:
        Fc = steps.cases(
            "Fc",
            when(Fe > 0.56 * Fy, 10 * Fy / 9 * (1 - 10 * Fy / (36 * Fe)), "F.4.3.3-8"),
            otherwise(Fe, "F.4.3.3-9"),
        )
        Sc = modulus_at(steps.of("Fc"), s, sense, Fc)
        return design(calc, steps.step("MnL", Sc * Fc, "F.4.3.3-7", LATERAL), 0.90)

    strength = calc.part(steps.name("ML"), ~braced, buckled)
    return steps.cases(
        "McL", when(braced, NOT_APPLICABLE, "F.4.3.3.1.2", LATERAL), otherwise(strength)
    )


def _about_x(steps: Steps, s: Profile, bracing: Bracing) -> Step:
    ey = euler(steps, "σey", bracing.Lb, s.ry, "F.4.3.3-14", ABOUT_Y)
    critical = bracing.Cb * s.ro * s.A * sqrt(ey * twisting(steps, s, bracing.Lt))
    if s.shape == "cold-Z":
        return steps.step("Fe", critical / (2 * s.Sx), "F.4.3.3-11", _ELASTIC)
    return steps.step("Fe", critical / s.Sx, "F.4.3.3-10", _ELASTIC)


def _channel_about_y(steps: Steps, s: Profile, sense: Sense, bracing: Bracing) -> Step:
    """With CTF = 1, as for a uniform moment. The shear centre is on the side of the web."""
    ex = euler(steps, "σex", bracing.Lb, s.rx, "F.4.3.3-17", ABOUT_X)
    root = sqrt(s.jx**2 + s.ro**2 * twisting(steps, s, bracing.Lt) / ex)
    Sf = steps.step("Sf", s.Iy / (s.x if sense == "web" else s.width - s.x))
    bracket = root + s.jx if sense == "web" else root - s.jx
    return steps.step("Fe", s.A * ex / Sf * bracket, "F.4.3.3-16", _ELASTIC)


def _closed(
    steps: Steps, s: Profile, sense: Sense, Fy: Expr, bracing: Bracing
) -> tuple[Step, Condition]:
    Sf, across = (s.Sx, s.Iy) if sense == "x" else (s.Sy, s.Ix)
    stiffness = bracing.Cb * PI * sqrt(E * G * s.J * across)
    Lu = steps.step("Lu", 0.36 * stiffness / (Fy * Sf), "F.4.3.3-22")
    Fe = steps.step("Fe", stiffness / (never_zero(bracing.Lb) * Sf), "F.4.3.3-23", _ELASTIC)
    return Fe, bracing.Lb <= Lu
