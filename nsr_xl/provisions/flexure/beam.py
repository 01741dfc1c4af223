"""A section bent one way, and the quantities that several of its limit states share."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import wraps
from typing import Any, NamedTuple, TypeVar

from nsr_xl.equations import Expr, Operand, Step, maximum, minimum, sqrt
from nsr_xl.equations.graph import Branch
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import MPA
from nsr_xl.provisions.flexure.limit_states import YIELDING
from nsr_xl.provisions.sections import Profile

T = TypeVar("T")

TEE_Y = "AISC 360-10 Commentary F9"
_PLASTIC = Text("Plastic moment", "Momento plástico")


@dataclass(eq=False)
class Beam:
    """`top` tells which side is in compression. `a` spaces the stiffeners, if there are any.

    `tag` ends the symbols of its steps, where a calculation holds two senses of bending.
    """

    calc: Calc
    section: Profile
    Fy: Expr
    axis: str = "x"
    top: bool = True
    a: Expr | None = None
    Pu: Expr | None = None
    tag: str = field(default="", kw_only=True)
    known: dict[object, Any] = field(default_factory=dict, init=False)

    def by(self, **values: T) -> T:
        return self.calc.by(**values)

    def step(
        self, symbol: str, value: Operand, clause: str = "", about: Text | None = None
    ) -> Step:
        return self.calc.step(symbol + self.tag, value, clause, about)

    def cases(self, symbol: str, *branches: Branch, about: Text | None = None) -> Step:
        return self.calc.cases(symbol + self.tag, *branches, about=about)

    @property
    def S(self) -> Expr:
        return self.section.properties[f"S{self.axis}"]

    @property
    def Z(self) -> Expr:
        return self.section.properties[f"Z{self.axis}"]

    @property
    def I(self) -> Expr:  # noqa: E743
        return self.section.properties[f"I{self.axis}"]

    @property
    def symmetric(self) -> bool:
        """Whether the section is the same above and below the x axis."""
        return is_symmetric(self.section)


class Compressed(NamedTuple):
    """An I shape or channel about x, as seen from its compression flange."""

    bfc: Expr
    tfc: Expr
    Sxc: Expr
    Sxt: Expr
    Iyc: Expr
    hc: Expr


def is_symmetric(section: Profile) -> bool:
    return section.doubly_symmetric or section.shape == "channel"


def beams(
    calc: Calc,
    section: Profile,
    Fy: Expr,
    axis: str = "x",
    side: str = "either",
    a: Expr | None = None,
    Pu: Expr | None = None,
) -> list[Beam]:
    """One beam for each sense of bending to check. Two are told apart by their steps' tags."""
    if axis == "y" and side != "either":
        calc.note(
            "top and bottom are sides for bending about x; about y the weaker sense is taken",
            "superior e inferior son lados de la flexión en x; en y se toma el sentido más débil",
        )
    if side == "either" and axis == "x" and not is_symmetric(section):
        senses = [(True, ",top"), (False, ",bot")]
    else:
        senses = [(side != "bottom", "")]
    return [Beam(calc, section, Fy, axis, top, a, Pu, tag=tag) for top, tag in senses]


def weaker(symbol: str, senses: list[Beam], value: Callable[[Beam], Step]) -> Step:
    """A step of one beam, or the lesser for two."""
    steps = [value(beam) for beam in senses]
    return steps[0] if len(steps) == 1 else senses[0].calc.least(symbol, *steps)


def once(quantity: Callable[[Beam], T]) -> Callable[[Beam], T]:
    """Write a quantity's steps once for each beam, however many limit states ask for it."""

    @wraps(quantity)
    def remembered(beam: Beam) -> T:
        if quantity not in beam.known:
            beam.known[quantity] = quantity(beam)
        value: T = beam.known[quantity]
        return value

    return remembered


@once
def root(beam: Beam) -> Expr:
    return sqrt(beam.calc.E / beam.Fy)


@once
def compressed(beam: Beam) -> Compressed:
    s = beam.section
    if beam.symmetric:
        return Compressed(s.bf, s.tf, s.Sx, s.Sx, s.Iy / 2, s.h)
    clause = beam.by(nsr98="AISC LRFD 1993 B5.1", nsr10="F.2.2.4.1.2", imca="AISC 360-10 B4.1b")
    hc = beam.step("hc", web_in_compression(beam, s.y), clause)
    beam.calc.require(
        hc > 0,
        "the centroid is inside the compression flange: this is not an I shape for flexure",
        "el centroide cae dentro del patín comprimido: no es una sección I para flexión",
    )
    if beam.top:
        return Compressed(s.bf, s.tf, s.Sx_top, s.Sx_bot, s.Iy_top, hc)
    return Compressed(s.bf2, s.tf2, s.Sx_bot, s.Sx_top, s.Iy_bot, hc)


def web_in_compression(beam: Beam, axis_from_top: Expr) -> Expr:
    """Twice the clear web between a neutral axis and the compression flange: hc or hp."""
    s = beam.section
    return 2 * (axis_from_top - s.k if beam.top else s.k + s.h - axis_from_top)


@once
def kc(beam: Beam) -> Step:
    s = beam.section
    value = minimum(
        maximum(4 / sqrt(s.h / s.tw), 0.35), beam.by(nsr98=0.763, nsr10=0.76, imca=0.76)
    )
    clause = beam.by(
        nsr98="AISC LRFD 1993 Table B5.1", nsr10="Table F.2.2.4-1b", imca="AISC 360-10 Table B4.1b"
    )
    return beam.step("kc", value, clause)


@once
def residual_yield(beam: Beam) -> Step:
    """NSR-98's FL: the yield stress less the residual stress."""
    return beam.step("FL", beam.Fy - (115 if beam.section.welded else 70) * MPA, "F.2.6.1.2")


@once
def plastic_moment(beam: Beam) -> Step:
    """Fy Z, within the multiple of the yield moment that the clause allows."""
    clause, most = beam.by(nsr98=_plastic_1993, nsr10=_plastic_2010, imca=_plastic_2010)(beam)
    Mp = beam.Fy * beam.Z
    if most is not None:
        Mp = minimum(Mp, most)
    return beam.step("Mp", Mp, clause, _PLASTIC)


def _plastic_1993(beam: Beam) -> tuple[str, Expr | None]:
    if beam.section.shape in ("tee", "double-angle") and beam.axis == "x" and not beam.top:
        return "F.2-39", beam.Fy * beam.S
    return "F.2-26", 1.5 * beam.Fy * beam.S


def _plastic_2010(beam: Beam) -> tuple[str, Expr | None]:
    Fy, S, shape = beam.Fy, beam.S, beam.section.shape
    if shape in ("tee", "double-angle"):
        if beam.axis == "y":
            return TEE_Y, 1.6 * Fy * S
        if beam.top:
            return beam.by(nsr10="F.2.6.9-2", imca="AISC 360-10 F9-2"), 1.6 * Fy * S
        return beam.by(nsr10="F.2.6.9-3", imca="AISC 360-10 F9-3"), Fy * S
    if shape == "box":
        return beam.by(nsr10="F.2.6.7-1", imca="AISC 360-10 F7-1"), None
    if shape == "tube":
        return beam.by(nsr10="F.2.6.8-1", imca="AISC 360-10 F8-1"), None
    if shape in ("round-bar", "flat-bar"):
        return beam.by(nsr10="F.2.6.11-1", imca="AISC 360-10 F11-1"), 1.6 * Fy * S
    if beam.axis == "y":
        return beam.by(nsr10="F.2.6.6-1", imca="AISC 360-10 F6-1"), 1.6 * Fy * S
    if beam.symmetric:
        return beam.by(nsr10="F.2.6.2-1", imca="AISC 360-10 F2-1"), None
    return beam.by(nsr10="F.2.6.4.2", imca="AISC 360-10 F4.2"), 1.6 * Fy * compressed(beam).Sxc


def note_no_lateral_buckling(beam: Beam, clause: str) -> None:
    beam.calc.note(
        "Lateral-torsional buckling does not apply, so Lb and Cb do not enter",
        "El pandeo lateral-torsional no aplica, de modo que Lb y Cb no intervienen",
        clause,
    )


def yielding(beam: Beam) -> Step:
    return beam.step("Mn,yield", plastic_moment(beam), about=YIELDING)
