"""Every check of one member under one set of forces, as a single ratio."""

from dataclasses import replace
from typing import Annotated

from nsr_xl.equations import Expr, Step, maximum, minimum, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.compression.members import compression
from nsr_xl.provisions.compression.slenderness import LengthX, LengthY
from nsr_xl.provisions.constants import ONE, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.flexure.kinds import MomentGradient, UnbracedLength
from nsr_xl.provisions.flexure.members import flexure, flexure_with_axial
from nsr_xl.provisions.interaction.beam_columns import COMBINED, MomentX, MomentY, two_lines
from nsr_xl.provisions.kinds import SIGNED_LOAD, Number, TensileStrength, YieldStress
from nsr_xl.provisions.sections import AnySection, Profile
from nsr_xl.provisions.selection.angles import angle_strengths
from nsr_xl.provisions.shear.members import shear
from nsr_xl.provisions.tension.members import EffectiveArea, gross_yielding, tension
from nsr_xl.quantities.editions import ALL

AxialForce = Annotated[
    Expr,
    SIGNED_LOAD.meaning(
        "Required axial strength: positive in compression, negative in tension",
        "Resistencia axial requerida: positiva a compresión, negativa a tensión",
    ),
]
ShearX = Annotated[
    Expr,
    SIGNED_LOAD.meaning(
        "Shear that goes with Mux, along the web, of any sign; 0 by default",
        "Cortante que acompaña a Mux, en el plano del alma, con cualquier signo; 0 por omisión",
    ),
]
ShearY = Annotated[
    Expr,
    SIGNED_LOAD.meaning(
        "Shear that goes with Muy, of any sign; 0 by default",
        "Cortante que acompaña a Muy, con cualquier signo; 0 por omisión",
    ),
]

_UNLOADED = Text("No force", "Sin fuerza")
_RESULTANT = Text("Resultant shear", "Cortante resultante")
# The same steel carries both shears, where other shapes have a plate for each.
_ONE_SHEAR_AREA = ("tube", "round-bar", "flat-bar")


@worksheet_function(
    "Governing ratio of a member for axial force, bending, shear and interaction; passes up to 1",
    "Relación que rige en un miembro por fuerza axial, flexión, cortante e interacción; cumple "
    "hasta 1",
    editions=ALL,
    example=("HEA 260", "A572-50", "4 m", "4 m", "4 m", "900 kN", "80 kN-m", "12 kN-m", "45 kN"),
)
def member(
    calc: Calc,
    section: AnySection,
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
) -> Number:
    calc.note(
        "The forces must include second-order effects. Torsion is not checked",
        "Las fuerzas deben incluir los efectos de segundo orden. No se revisa la torsión",
    )
    pushed = calc.part("Pc,c", Pu > 0, lambda: compression(calc, section, Fy, KLx, KLy))
    pulled = calc.part("Pc,t", Pu < 0, lambda: _tension(calc, section, Fy, Fu, Ae))
    _warn_of_slender_tie(calc, section, KLx, KLy, Pu)
    rP = _ratio(calc, "rP", Pu, calc.cases("Pc", when(Pu > 0, pushed), otherwise(pulled)))
    if section.shape == "angle" and calc.by(nsr98=False, nsr10=True, imca=True):
        Mcx, Mcy = angle_strengths(calc, section, Fy, Lb, Cb, Pu, Mux, Muy)
    else:
        Mcx = calc.part("Mcx", abs(Mux) > 0, lambda: _about_x(calc, section, Fy, Lb, Cb, Pu, rP))
        Mcy = calc.part("Mcy", abs(Muy) > 0, lambda: flexure(calc, section, Fy, Lb, axis="y"))
    rMx, rMy = _ratio(calc, "rMx", Mux, Mcx), _ratio(calc, "rMy", Muy, Mcy)
    together = _interaction(calc, section, Pu, rP, rMx + rMy)
    Vu = None
    if section.shape in _ONE_SHEAR_AREA:
        Vu = calc.step("Vu", sqrt(Vux**2 + Vuy**2), about=_RESULTANT)
    Vcx = calc.part("Vcx", abs(Vux) > 0, lambda: shear(calc, section, Fy))
    rVx = _ratio(calc, "rVx", Vux, Vcx, Vu)
    Vcy = calc.part("Vcy", abs(Vuy) > 0, lambda: shear(calc, section, Fy, axis="y"))
    rVy = _ratio(calc, "rVy", Vuy, Vcy, Vu)
    # Of equal ratios the first governs, so a force that acts alone keeps its own limit state.
    return calc.greatest("ratio", rP, rMx, rMy, together, rVx, rVy)


def _ratio(
    calc: Calc, symbol: str, demand: Expr, strength: Step, resultant: Expr | None = None
) -> Step:
    """A strength is worked out, and so may be refused, only where there is a demand for it."""
    size = abs(demand) if resultant is None else resultant
    loaded = replace(when(abs(demand) > 0, size / strength), follows=(strength,))
    return calc.cases(symbol, loaded, otherwise(0, about=_UNLOADED))


def _tension(calc: Calc, section: Profile, Fy: Expr, Fu: Expr | None, Ae: Expr | None) -> Step:
    if Ae is None:
        calc.warn(
            section.A > 0,
            "Without Ae, rupture at the holes and the ends is not checked",
            "Sin Ae no se revisa la rotura en los agujeros ni en los extremos",
        )
    if Fu is not None:
        return tension(calc, section.A, section.A if Ae is None else Ae, Fy, Fu)
    if Ae is not None:
        calc.refuse("rupture on Ae needs Fu", "la rotura en Ae requiere Fu", "Fu")
    return gross_yielding(calc, section.A, Fy)


def _warn_of_slender_tie(calc: Calc, s: Profile, KLx: Expr, KLy: Expr, Pu: Expr) -> None:
    if s.shape == "round-bar":
        return
    rx, ry = (s.rz, s.rz) if s.shape == "angle" else (s.rx, s.ry)
    calc.warn(
        (Pu < 0) & (maximum(KLx / rx, KLy / ry) > 300),
        "L/r in tension should preferably not exceed 300",
        "De preferencia, L/r a tensión no debe exceder 300",
        calc.by(nsr98="AISC LRFD 1993 B7", nsr10="F.2.4.1", imca="AISC 360-10 D1"),
    )


def _about_x(calc: Calc, s: Profile, Fy: Expr, Lb: Expr, Cb: Expr, Pu: Expr, rP: Expr) -> Step:
    force_lowers_the_webs_limits = calc.by(nsr98=True, nsr10=False, imca=False)
    if not force_lowers_the_webs_limits or s.shape not in ("I", "channel", "box"):
        return flexure(calc, s, Fy, Lb, Cb)
    # The web's limits end at the squash load. A member past its axial strength fails anyway.
    on_web = calc.cases("Pu,web", when(rP <= 1, maximum(Pu, 0)), otherwise(0))
    return flexure_with_axial(calc, s, Fy, Lb, on_web, Cb)


def _interaction(calc: Calc, s: Profile, Pu: Expr, rP: Expr, rM: Expr) -> Step:
    return calc.by(nsr98=_interaction_1993, nsr10=_interaction_2010, imca=_interaction_2010)(
        calc, s, Pu, rP, rM
    )


def _interaction_1993(calc: Calc, s: Profile, Pu: Expr, rP: Expr, rM: Expr) -> Step:
    return calc.cases("rPM", *two_lines(calc, rP, rM), about=COMBINED)


def _interaction_2010(calc: Calc, s: Profile, Pu: Expr, rP: Expr, rM: Expr) -> Step:
    lines = two_lines(calc, rP, rM)
    # With every term adding, the sum of the stresses' ratios is at its greatest.
    added = rP + rM, calc.by(nsr10="F.2.8.2-1", imca="AISC 360-10 H2-1")
    # In compression the two lines need Iyc/Iy from 0.1 to 0.9, which one flange cannot give.
    if s.shape == "angle":
        return calc.step("rPM", *added, COMBINED)
    if s.shape in ("tee", "double-angle"):
        return calc.cases("rPM", when(Pu > 0, *added), *lines, about=COMBINED)
    if s.shape == "I" and not s.doubly_symmetric:
        lopsided = (minimum(s.Iy_top, s.Iy_bot) / s.Iy < 0.1) | (
            maximum(s.Iy_top, s.Iy_bot) / s.Iy > 0.9
        )
        return calc.cases("rPM", when((Pu > 0) & lopsided, *added), *lines, about=COMBINED)
    return calc.cases("rPM", *lines, about=COMBINED)
