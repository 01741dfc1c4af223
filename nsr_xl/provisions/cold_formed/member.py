"""What NSR_MEMBER gives for a cold-formed section: each force alone, and F.4.3.3.3 and F.4.3.5."""

from __future__ import annotations

import math
from typing import NamedTuple

from nsr_xl.equations import PI, Expr, Step, maximum, minimum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.cold_formed.axial import cold_compression, cold_tension
from nsr_xl.provisions.cold_formed.common import E, Steps, design, never_zero, require_scope
from nsr_xl.provisions.cold_formed.distortional import Restraint
from nsr_xl.provisions.cold_formed.flexure import ColdBeam
from nsr_xl.provisions.cold_formed.lateral import Bracing
from nsr_xl.provisions.cold_formed.shear import WITH_BENDING, cold_shear, with_bending
from nsr_xl.provisions.cold_formed.shift import CLAUSE, centroid_shift
from nsr_xl.provisions.interaction.beam_columns import COMBINED
from nsr_xl.provisions.sections import Profile
from nsr_xl.provisions.selection import axial
from nsr_xl.provisions.selection.together import demand_ratio
from nsr_xl.provisions.selection.torsion import cannot_matter


class Lengths(NamedTuple):
    KLx: Expr
    KLy: Expr
    KLz: Expr | None
    Lb: Expr
    Cb: Expr


class Forces(NamedTuple):
    Pu: Expr
    Mux: Expr
    Muy: Expr
    Vux: Expr
    Vuy: Expr
    Tu: Expr


class _Plane(NamedTuple):
    """The ratios of one plane of bending. `rMt` is to the yielding of the fibre in tension."""

    rM: Step
    rV: Step
    rMV: Step
    rMt: Step


def cold_member(
    calc: Calc,
    s: Profile,
    Fy: Expr,
    lengths: Lengths,
    forces: Forces,
    Fu: Expr | None,
    Ae: Expr | None,
    *,
    strict: bool,
) -> Step:
    require_scope(calc, s, Fy)
    if Ae is not None and Fu is None:
        calc.refuse("rupture on Ae needs Fu", "la rotura en Ae requiere Fu", "Fu")
    calc.note(
        "The moments are amplified by 1/α with Cm = 1, so they may be of first order; the frame's "
        "sway must be in KL or in the forces. Web crippling at supports and point loads is apart: "
        "see NSR_CF_BENDING_CRIPPLING",
        "Los momentos se amplifican por 1/α con Cm = 1, y pueden ser de primer orden; el "
        "desplazamiento del pórtico debe estar en KL o en las fuerzas. El arrugamiento del alma "
        "en apoyos y cargas puntuales va aparte: vea NSR_CF_BENDING_CRIPPLING",
        "F.4.3.5.2.1",
    )
    KLx, KLy, KLz, Lb, Cb = lengths
    Pu, holed = forces.Pu, None
    axial.warn_of_unknown_net_area(calc, Pu, Ae, strict)
    if strict and Ae is None:
        holed = calc.part(
            "Pc,Ae", Pu < 0, lambda: cold_tension(calc, s, Fy, *axial.usual_holes(calc, s, Fy, Fu))
        )
    twist = calc.step("KLz", maximum(KLy, Lb)) if KLz is None else KLz
    pushed = calc.part(
        "Pc,c", Pu > 0, lambda: cold_compression(calc, s, Fy, KLx, KLy, twist, tag="c")
    )
    pulled = calc.part(
        "Pc,t", Pu < 0, lambda: cold_tension(calc, s, Fy, Fu, s.A if Ae is None else Ae)
    )
    rP = demand_ratio(calc, "rP", Pu, calc.cases("Pc", when(Pu > 0, pushed), otherwise(pulled)))

    Lt = Lb if KLz is None else maximum(Lb, KLz)  # one σt serves the column and the beam
    x = _plane(calc, s, Fy, "x", Bracing(Lb, Lt, Cb), forces.Mux, forces.Vux)
    Muy = _with_shift(calc, s, Pu, pushed, forces.Muy) if s.shape == "cold-C" else forces.Muy
    y = _plane(calc, s, Fy, "y", Bracing(KLx, twist, Cb), Muy, forces.Vuy)
    rPM = _with_axial(calc, s, Fy, lengths, Pu, rP, x, y)
    others = calc.greatest("rPMVT", x.rMV, y.rMV)  # the symbol that a schedule asks for
    ratio = calc.greatest("ratio", rP, x.rM, y.rM, rPM, x.rV, y.rV, others)

    _require_no_torsion(calc, s, Fy, forces.Tu, ratio)
    if holed is not None:
        worse = abs(Pu) / holed + x.rMt + y.rMt
        tried = calc.cases("ratio,Ae", when((Pu < 0) & (ratio <= 1), worse), otherwise(0))
        calc.require(tried <= 1, *axial.needs_net_area(Fu))
    return ratio


def _with_shift(calc: Calc, s: Profile, Pu: Expr, Pc: Step, Muy: Expr) -> Step:
    """Muy comes with no known sense, so the two moments add."""
    # A member past its axial strength fails anyway, and short of that it does not yield.
    shift = calc.part("xs", Pu > 0, lambda: centroid_shift(Steps(calc, "s"), s, minimum(Pu, Pc)))
    about = Text(
        "Moment about the centroid of the effective section",
        "Momento respecto al centroide de la sección efectiva",
    )
    return calc.cases(
        "Muy,s", when(Pu > 0, abs(Muy) + Pu * abs(shift), CLAUSE, about), otherwise(Muy)
    )


def _plane(
    calc: Calc, s: Profile, Fy: Expr, axis: str, bracing: Bracing, Mu: Expr, Vu: Expr
) -> _Plane:
    beams: list[ColdBeam] = []

    def strength() -> Step:  # within a part, so that a column need not meet a beam's limits
        beams.append(ColdBeam(calc, s, Fy, axis, tag=axis))
        return beams[0].strength(bracing, Restraint())

    bent = abs(Mu) > 0
    rM = demand_ratio(calc, f"rM{axis}", Mu, calc.part(f"Mc{axis}", bent, strength))
    Vc = calc.part(f"Vc{axis}", abs(Vu) > 0, lambda: cold_shear(calc, s, Fy, axis, axis))
    rV = demand_ratio(calc, f"rV{axis}", Vu, Vc)
    (beam,) = beams
    both = with_bending(calc, f"rMV,{axis}", Mu / beam.section_strength(), rV)
    rMV = calc.cases(f"rMV{axis}", when(bent, both), otherwise(0, about=WITH_BENDING))
    Mnt = calc.step(f"Mn{axis}t", beam.Sf * Fy, "F.4.3.5-3")
    rMt = calc.step(f"rM{axis}t", abs(Mu) / design(calc, Mnt, beam.least_phi))
    return _Plane(rM, rV, rMV, rMt)


def _with_axial(
    calc: Calc, s: Profile, Fy: Expr, lengths: Lengths, Pu: Expr, rP: Step, x: _Plane, y: _Plane
) -> Step:
    """With Cm = 1, F.4.3.5-5 never exceeds F.4.3.5-4."""
    PEx = calc.step("PEx", PI**2 * E * s.Ix / never_zero(lengths.KLx) ** 2, "F.4.3.5-9")
    PEy = calc.step("PEy", PI**2 * E * s.Iy / never_zero(lengths.KLy) ** 2, "F.4.3.5-10")
    # A member past its axial strength fails anyway, and short of that α is over 0.
    load = calc.cases("Pα", when(rP > 1, Pu / rP), otherwise(Pu))
    ax, ay = (
        calc.step("αx", 1 - load / PEx, "F.4.3.5-7"),
        calc.step("αy", 1 - load / PEy, "F.4.3.5-8"),
    )
    relief = abs(Pu) / calc.reduced(s.A * Fy, 0.95, math.nan)
    in_tension = calc.greatest(
        "rTM",
        calc.step("rTM,1", rP + x.rMt + y.rMt, "F.4.3.5-1", COMBINED),
        calc.step("rTM,2", x.rM + y.rM - relief, "F.4.3.5-2", COMBINED),
    )
    return calc.cases(
        "rPM",
        when(Pu < 0, in_tension),
        when(rP <= 0.15, rP + x.rM + y.rM, "F.4.3.5-6"),
        otherwise(rP + x.rM / ax + y.rM / ay, "F.4.3.5-4"),
        about=COMBINED,
    )


def _require_no_torsion(calc: Calc, s: Profile, Fy: Expr, Tu: Expr, ratio: Step) -> None:
    """F.4.3.3.6 needs the stresses of warping. A member passes only if they cannot matter."""

    def strength() -> Step:
        about = Text("Shear stress of uniform torsion", "Esfuerzo cortante por torsión uniforme")
        if s.shape != "cold-box":
            return design(calc, calc.step("Tn,u", 0.6 * Fy * s.J / s.t, about=about), 0.95)
        flow = cold_shear(calc, s, Fy, "x", "T") / (2 * s.h)
        return calc.step("Tn,u", 2 * (s.d - s.t) * (s.width - s.t) * flow, about=about)

    rT = demand_ratio(calc, "rT", Tu, calc.part("Tc", abs(Tu) > 0, strength))
    calc.require(
        (ratio > 1) | cannot_matter(ratio, rT),
        "the torsion Tu matters in this cold-formed section, and its stresses are not known: "
        "brace the member against twisting, or release the torsion",
        "la torsión Tu influye en esta sección formada en frío y no se conocen sus esfuerzos: "
        "arriostre el miembro contra el giro, o libere la torsión",
        "F.4.3.3.6",
    )
