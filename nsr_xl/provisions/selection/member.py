"""Every check of one member under one set of forces, as a single ratio."""

from nsr_xl.equations import Expr, Step, maximum, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.cold_formed.member import Forces, Lengths, cold_member
from nsr_xl.provisions.compression.slenderness import LengthX, LengthY
from nsr_xl.provisions.constants import ONE, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.flexure.kinds import MomentGradient, UnbracedLength
from nsr_xl.provisions.flexure.members import flexure, flexure_with_axial
from nsr_xl.provisions.interaction.beam_columns import MomentX, MomentY
from nsr_xl.provisions.kinds import Number, TensileStrength, YieldStress
from nsr_xl.provisions.sections import ColdOrRolled, Profile
from nsr_xl.provisions.selection import axial
from nsr_xl.provisions.selection.angles import angle_strengths
from nsr_xl.provisions.selection.kinds import (
    AxialForce,
    Connection,
    FirstOrder,
    ShearX,
    ShearY,
    Strict,
    Torque,
    TwistingLength,
)
from nsr_xl.provisions.selection.second_order import amplifiers, warn_if_b1_fails
from nsr_xl.provisions.selection.together import (
    Demands,
    demand_ratio,
    what_if,
    with_bending,
    with_torsion,
)
from nsr_xl.provisions.selection.torsion import is_open, require_no_warping, torsional_strength
from nsr_xl.provisions.shear.members import shear
from nsr_xl.provisions.tension.members import EffectiveArea
from nsr_xl.quantities.editions import ALL

_RESULTANT = Text("Resultant shear", "Cortante resultante")
_NEEDS_CONNECTION = Text(
    "give connection (concentric, leg or short-leg): the angle passes if it is loaded through its "
    "centroid, but not by one leg",
    "indique la conexión (concéntrica, ala o ala-menor): el ángulo cumple con carga concéntrica, "
    "pero no conectado por un ala",
)
# The same steel carries both shears, where other shapes have a plate for each.
_ONE_SHEAR_AREA = ("tube", "round-bar", "flat-bar")


@worksheet_function(
    "Governing ratio of a member for axial force, bending, shear and torsion; passes up to 1",
    "Relación que rige en un miembro por fuerza axial, flexión, cortante y torsión; cumple hasta 1",
    editions=ALL,
    example=("HEA 260", "A572-50", "4 m", "4 m", "4 m", "900 kN", "80 kN-m", "12 kN-m", "45 kN"),
)
def member(
    calc: Calc,
    section: ColdOrRolled,
    Fy: YieldStress,
    KLx: LengthX,
    KLy: LengthY,
    Lb: UnbracedLength,
    Pu: AxialForce,
    Mux: MomentX,
    Muy: MomentY = ZERO,
    Vux: ShearX = ZERO,
    Vuy: ShearY = ZERO,
    Cb: MomentGradient = ONE,
    *,
    Fu: TensileStrength | None = None,
    Ae: EffectiveArea | None = None,
    KLz: TwistingLength | None = None,
    Tu: Torque = ZERO,
    connection: Connection | None = None,
    first_order: FirstOrder = False,
    strict: Strict = False,
) -> Number:
    if section.cold_formed:
        lengths, forces = Lengths(KLx, KLy, KLz, Lb, Cb), Forces(Pu, Mux, Muy, Vux, Vuy, Tu)
        return cold_member(calc, section, Fy, lengths, forces, Fu, Ae, strict=strict)
    s, bent = section, (abs(Mux) > 0) | (abs(Muy) > 0)
    _state_assumptions(calc, s, Pu, Ae, connection, first_order, strict)
    # These come first, since NSR_STEP finds the last of the steps that share a symbol.
    holed = by_leg = None
    if strict and Ae is None:
        holed = calc.part("Pc,Ae", Pu < 0, lambda: axial.with_usual_holes(calc, s, Fy, Fu))
    if strict and connection is None and s.shape == "angle":
        by_leg = calc.part("Pc,leg", Pu > 0, lambda: axial.by_the_worse_leg(calc, s, Fy, KLx, KLy))

    def in_compression() -> Step:
        if s.shape != "angle" or connection is None or connection == "concentric":
            return axial.concentric(calc, s, Fy, KLx, KLy, Lb, KLz)
        return axial.connected_by_leg(calc, s, Fy, KLx, KLy, KLz, connection, bent)

    pushed = calc.part("Pc,c", Pu > 0, in_compression)
    pulled = calc.part("Pc,t", Pu < 0, lambda: axial.in_tension(calc, s, Fy, Fu, Ae))
    axial.warn_of_slender_tie(calc, s, KLx, KLy, Pu)
    Pc = calc.cases("Pc", when(Pu > 0, pushed), otherwise(pulled))
    rP = demand_ratio(calc, "rP", Pu, Pc)

    Mcx, Mcy = _moment_strengths(calc, s, Fy, Lb, Cb, Pu, Mux, Muy, rP)
    B1x, B1y = amplifiers(calc, s, KLx, KLy, Pu, Pc, Mux, Muy)
    Mx, My = (B1x * abs(Mux), B1y * abs(Muy)) if first_order else (abs(Mux), abs(Muy))
    rMx, rMy = demand_ratio(calc, "rMx", Mux, Mcx, Mx), demand_ratio(calc, "rMy", Muy, Mcy, My)
    rVx, rVy = _shear_ratios(calc, s, Fy, Vux, Vuy)
    Tc = calc.part("Tc", abs(Tu) > 0, lambda: torsional_strength(calc, s, Fy))
    rT = demand_ratio(calc, "rT", Tu, Tc)

    d = Demands(Pu, Mx, My, rP, rMx, rMy, maximum(rVx, rVy), rT)
    rPM, rPMVT = with_bending(calc, s, d), with_torsion(calc, s, Fy, d)
    # Of equal ratios the first governs, so a force that acts alone keeps its own limit state.
    ratio = calc.greatest("ratio", rP, rMx, rMy, rPM, rVx, rVy, rT, rPMVT)

    if is_open(s):
        require_no_warping(calc, ratio, rT)
    if not first_order:
        bowed = d._replace(Mx=B1x * Mx, My=B1y * My, rMx=B1x * rMx, rMy=B1y * rMy)
        warn_if_b1_fails(calc, ratio, what_if(calc, s, Fy, bowed, ",B1"))
    for tag, applies, strength, cause in (
        (",Ae", Pu < 0, holed, axial.needs_net_area(Fu)),
        (",leg", Pu > 0, by_leg, _NEEDS_CONNECTION),
    ):
        if strength is not None:
            worse = what_if(calc, s, Fy, d._replace(rP=abs(Pu) / strength), f"{tag},u")
            tried = calc.cases(f"ratio{tag}", when(applies & (ratio <= 1), worse), otherwise(0))
            calc.require(tried <= 1, *cause)
    return ratio


def _state_assumptions(
    calc: Calc,
    s: Profile,
    Pu: Expr,
    Ae: Expr | None,
    connection: str | None,
    first_order: bool,
    strict: bool,
) -> None:
    if first_order:
        calc.note(
            "B1 is applied with Cm = 1. The forces must still include the sway of the frame, P-Δ",
            "Se aplica B1 con Cm = 1. Las fuerzas aún deben incluir el efecto P-Δ del pórtico",
        )
    else:
        calc.note(
            "The forces must include second-order effects",
            "Las fuerzas deben incluir los efectos de segundo orden",
        )
    axial.warn_of_unknown_net_area(calc, Pu, Ae, strict)
    if s.shape == "angle" and connection is None and not strict:
        axial.warn_of_eccentricity(calc, Pu)


def _moment_strengths(
    calc: Calc, s: Profile, Fy: Expr, Lb: Expr, Cb: Expr, Pu: Expr, Mux: Expr, Muy: Expr, rP: Expr
) -> tuple[Step, Step]:
    if s.shape == "angle" and calc.by(nsr98=False, nsr10=True, imca=True):
        return angle_strengths(calc, s, Fy, Lb, Cb, Pu, Mux, Muy)
    return (
        calc.part("Mcx", abs(Mux) > 0, lambda: _about_x(calc, s, Fy, Lb, Cb, Pu, rP)),
        calc.part("Mcy", abs(Muy) > 0, lambda: flexure(calc, s, Fy, Lb, axis="y")),
    )


def _shear_ratios(calc: Calc, s: Profile, Fy: Expr, Vux: Expr, Vuy: Expr) -> tuple[Step, Step]:
    Vu = None
    if s.shape in _ONE_SHEAR_AREA:
        Vu = calc.step("Vu", sqrt(Vux**2 + Vuy**2), about=_RESULTANT)
    Vcx = calc.part("Vcx", abs(Vux) > 0, lambda: shear(calc, s, Fy))
    rVx = demand_ratio(calc, "rVx", Vux, Vcx, Vu)
    Vcy = calc.part("Vcy", abs(Vuy) > 0, lambda: shear(calc, s, Fy, axis="y"))
    return rVx, demand_ratio(calc, "rVy", Vuy, Vcy, Vu)


def _about_x(calc: Calc, s: Profile, Fy: Expr, Lb: Expr, Cb: Expr, Pu: Expr, rP: Expr) -> Step:
    force_lowers_the_webs_limits = calc.by(nsr98=True, nsr10=False, imca=False)
    if not force_lowers_the_webs_limits or s.shape not in ("I", "channel", "box"):
        return flexure(calc, s, Fy, Lb, Cb)
    # The web's limits end at the squash load. A member past its axial strength fails anyway.
    on_web = calc.cases("Pu,web", when(rP <= 1, maximum(Pu, 0)), otherwise(0))
    return flexure_with_axial(calc, s, Fy, Lb, on_web, Cb)
