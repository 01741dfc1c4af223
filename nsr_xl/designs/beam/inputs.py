"""The beam, its supports and the forces from its analysis."""

from typing import NamedTuple

from nsr_xl.designs.model import Design, Option, Row
from nsr_xl.designs.parts import frame_members as frame
from nsr_xl.equations import Expr
from nsr_xl.provisions.kinds import BENDING, SPAN

SUPPORTS = {"simple": "simples", "fixed": "empotrados", "cantilever": "voladizo", "other": "otros"}
ROUNDING = 0.98
"""Two typed forces that should be equal may differ by this much."""


class Beam(NamedTuple):
    member: frame.Member
    supports: Option
    L: Row
    Lb: Row
    Mu: Expr
    Vu: Expr


def beam_inputs(design: Design) -> Beam:
    member = frame.member(design, "IPE 360", "A572-50")
    supports = design.choice("supports", ("Supports", "Apoyos"), SUPPORTS, "simple")
    L = design.quantity("span", "L", ("Span", "Luz"), SPAN.between(100, SPAN.high), "7.5 m")
    about = ("Unbraced length; 0 if continuous", "Longitud sin arriostrar; 0 si es continuo")
    Lb = design.quantity("Lb", "Lb", about, SPAN, "2.5 m")
    with design.only(supports.is_("simple", "fixed")):
        design.require(
            ROUNDING * Lb <= L,
            "Lb lies within the span: correct one of them",
            "Lb cabe en la luz: corrija una de las dos",
        )
    about = ("Moment: factored; service in ASD", "Momento: mayorado; de servicio en ASD")
    Mu = abs(design.quantity("Mux", "Mux", about, BENDING, "240 kN-m"))
    about = ("Shear: factored; service in ASD", "Cortante: mayorado; de servicio en ASD")
    return Beam(member, supports, L, Lb, Mu, frame.shear_force(design, "Vu", about, "128 kN"))
