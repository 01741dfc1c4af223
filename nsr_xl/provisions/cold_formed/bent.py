"""The effective section in bending, for a given stress and neutral axis.

It is the whole section less the strips that are not effective. Depths are measured from the
extreme fibre in compression.
"""

from __future__ import annotations

from typing import Literal, NamedTuple

from nsr_xl.equations import Expr, Step, cos, maximum, sin, total
from nsr_xl.language import Text
from nsr_xl.provisions.cold_formed import widths
from nsr_xl.provisions.cold_formed.common import Steps, webs
from nsr_xl.provisions.cold_formed.widths import STIFFENED, UNSTIFFENED
from nsr_xl.provisions.constants import DEGREE
from nsr_xl.provisions.sections import Profile

Sense = Literal["x", "web", "lips"]
"""Bending about x; or about y, with the web or the flanges' tips in compression."""


class Strip(NamedTuple):
    """`number` strips that are not effective. `rise` is how much depth one of them spans."""

    number: int
    width: Expr
    depth: Expr
    rise: Expr | None = None

    def area(self, t: Expr) -> Expr:
        return self.width * t if self.number == 1 else self.number * self.width * t

    def inertia(self, t: Expr, axis: Expr) -> Expr:
        arm = (axis - self.depth) ** 2
        return self.area(t) * (arm if self.rise is None else arm + self.rise**2 / 12)


class Bent(NamedTuple):
    centroid: Step
    inertia: Step
    to_edge: Expr
    """From the centroid to the last effective fibre in compression."""


def senses(s: Profile, axis: str) -> tuple[Sense, ...]:
    if axis == "x":
        return ("x",)
    if s.shape == "cold-C":
        return ("web", "lips")
    return ("web",) if s.shape == "cold-box" else ("lips",)


def whole(s: Profile, sense: Sense) -> tuple[Expr, Expr, Expr]:
    """The whole section's depth, its centroid's, and its moment of inertia."""
    if sense == "x":
        return s.d, s.y, s.Ix
    return s.width, s.width - s.x if sense == "lips" else s.x, s.Iy


def bent(steps: Steps, s: Profile, sense: Sense, f: Expr, yc: Expr) -> Bent:
    """`f` is the stress at the extreme fibre, and `yc` the depth of the neutral axis."""
    strips = {"x": _about_x, "web": _web_compressed, "lips": _tips_compressed}[sense](
        steps, s, f, yc
    )
    _, c, I = whole(s, sense)
    Ae = steps.step("Ae", s.A - total(strip.area(s.t) for strip in strips), "F.4.3.1")
    centroid = steps.step(
        "ye",
        (s.A * c - total(strip.area(s.t) * strip.depth for strip in strips)) / Ae,
        "F.4.3.1",
        Text(
            "Centroid of the effective section, from the compressed edge",
            "Centroide de la sección efectiva, desde el borde comprimido",
        ),
    )
    Ie = steps.step(
        "Ie",
        I + s.A * (centroid - c) ** 2 - total(strip.inertia(s.t, centroid) for strip in strips),
        "F.4.3.1",
        Text("Effective moment of inertia", "Momento de inercia efectivo"),
    )
    loses_its_tips = sense == "lips" and not s.lipped
    return Bent(centroid, Ie, centroid - strips[0].width if loses_its_tips else centroid)


def _about_x(steps: Steps, s: Profile, f: Expr, yc: Expr) -> list[Strip]:
    if s.lipped:
        flanges = _flange_and_lip(steps, s, f)
    else:
        b = widths.effective_width(steps.of("f"), s.flat, s.t, f, UNSTIFFENED)
        flanges = [Strip(webs(s), s.flat - b, s.t / 2)]
    corner = s.R + s.t
    web = _graded(steps.of("w"), s, webs(s), s.h, corner, yc - corner, f / yc, s.d / s.bf)
    return [*flanges, web]


def _flange_and_lip(steps: Steps, s: Profile, f: Expr) -> list[Strip]:
    """The lip's stresses are those of the whole section, as F.4.2.3.2 says."""
    lip, theta, slopes = steps.of("l"), s.theta * DEGREE, s.shape == "cold-Z"

    def rise(length: Expr) -> Expr:
        return length * sin(theta) if slopes else length

    root = lip.step("y1", s.t / 2 + (s.R + s.t / 2) * (1 - cos(theta)) if slopes else s.R + s.t)
    tip = lip.step("y2", root + rise(s.lip_flat))
    f1, psi = f * (s.y - root) / s.y, (s.y - tip) / (s.y - root)
    alone = widths.falling_to_free_edge(lip, s.lip_flat, s.t, f1, psi)
    b, ds = widths.lipped_flange(steps.of("f"), s, f, alone)
    lost = lip.step("bn", s.lip_flat - ds)
    return [
        Strip(webs(s), s.flat - b, s.t / 2),
        Strip(webs(s), lost, tip - rise(lost) / 2, rise(lost)),
    ]


def _web_compressed(steps: Steps, s: Profile, f: Expr, yc: Expr) -> list[Strip]:
    b = widths.effective_width(steps.of("w"), s.h, s.t, f, STIFFENED)
    web, flange, corner = Strip(1, s.h - b, s.t / 2), steps.of("f"), s.R + s.t
    if s.lipped:
        # The neutral axis of a narrow C may lie within its corners.
        hc = maximum(yc - corner, s.t / 10)
        return [web, _graded(flange, s, 2, s.flat, corner, hc, f / yc, s.bf / s.d)]
    if s.shape == "cold-C":
        return [web]  # its flanges have ψ > 1, and so are whole: F.4.2.3.2(a)(2)(b)
    b = widths.falling_to_free_edge(flange, s.flat, s.t, f * s.flat / s.bf, 0)
    lost = flange.step("bn", s.flat - b)
    return [web, Strip(2, lost, s.bf - lost / 2, lost)]


def _tips_compressed(steps: Steps, s: Profile, f: Expr, yc: Expr) -> list[Strip]:
    count, flange = 1 if s.shape == "cold-Z" else 2, steps.of("f")
    if not s.lipped:
        b = widths.rising_to_free_edge(flange, s.flat, s.t, f, s.width - s.x)
        lost = flange.step("bn", s.flat - b)
        return [Strip(count, lost, lost / 2, lost)]
    b = widths.effective_width(steps.of("l"), s.lip_flat, s.t, f, UNSTIFFENED)
    start = flange.step("y1", s.x - s.R - s.t / 2 - s.flat if s.shape == "cold-Z" else s.R + s.t)
    return [
        Strip(count, s.lip_flat - b, s.t / 2),
        _graded(flange, s, count, s.flat, start, yc - start, f / yc, s.bf / s.d),
    ]


def _graded(
    steps: Steps, s: Profile, count: int, w: Expr, start: Expr, hc: Expr, slope: Expr, ho_bo: Expr
) -> Strip:
    """An element that runs down from the depth `start`. `slope` is the stress over the distance."""
    about = Text(
        "From its compressed edge to the neutral axis", "Del borde comprimido al eje neutro"
    )
    hc = steps.step("hc", hc, about=about)
    b1, lost = widths.under_gradient(steps, w, s.t, slope * hc, hc, ho_bo)
    return Strip(count, lost, steps.step("yn", start + b1 + lost / 2), lost)
