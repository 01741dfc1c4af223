"""Torsion, alone and with other forces."""

from typing import Annotated

from nsr_xl.equations import PI, Expr, Step, maximum, minimum, otherwise, refuse, sqrt, when
from nsr_xl.equations.graph import Branch
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.compression.slenderness import MEMBER_LENGTH
from nsr_xl.provisions.constants import ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.interaction.beam_columns import (
    AxialDemand,
    AxialStrength,
    MomentX,
    MomentY,
    StrengthX,
    StrengthY,
    axial_ratio,
    bending_ratio,
    combined,
)
from nsr_xl.provisions.kinds import (
    BENDING,
    BENDING_CAPACITY,
    CAPACITY,
    SIGNED_LOAD,
    Moment,
    Number,
    YieldStress,
)
from nsr_xl.provisions.sections import AnySection, Profile
from nsr_xl.quantities.editions import ALL, IMCA, NSR10

MemberLength = Annotated[
    Expr,
    MEMBER_LENGTH.meaning(
        "Length of the member, which counts only in a round tube; very long by default",
        "Longitud del miembro, que solo influye en un tubo redondo; muy larga por omisión",
    ),
]
Shear = Annotated[
    Expr,
    SIGNED_LOAD.meaning("Required shear, of any sign", "Cortante requerido, con cualquier signo"),
]
ShearStrength = Annotated[Expr, CAPACITY.meaning("Available shear", "Cortante disponible")]
Torque = Annotated[
    Expr, BENDING.meaning("Required torque, of any sign", "Torsión requerida, con cualquier signo")
]
TorsionalStrength = Annotated[
    Expr, BENDING_CAPACITY.meaning("Available torque", "Resistencia disponible a torsión")
]

YIELDING = Text("Torsional yielding", "Fluencia por torsión")
BUCKLING = Text("Local buckling in torsion", "Pandeo local por torsión")
WITH_OTHER_FORCES = Text("Torsion with other forces", "Torsión con otras fuerzas")
NEGLECTED = 0.2
"""Up to this share of a hollow section's strength, torsion does not enter the interaction."""


@worksheet_function(
    "Torsional strength of a round or rectangular hollow section",
    "Resistencia a torsión de un perfil tubular redondo o rectangular",
    editions=ALL,
    example=("HSS6X4X1/4", "A500-B rect"),
)
def torsion(
    calc: Calc, section: AnySection, Fy: YieldStress, L: MemberLength | None = None
) -> Moment:
    section.require_shape(calc, "box", "tube")
    if section.welded:
        calc.refuse(
            "a welded box is not a hollow structural section: use NSR_COMBINED_STRESS, "
            "or type a formed tube as RHS 200x100x4 mm",
            "un cajón soldado no es un perfil tubular: use NSR_COMBINED_STRESS, "
            "o escriba un tubo formado como RHS 200x100x4 mm",
            "section",
        )
    if section.shape == "box" and L is not None:
        calc.note("A box's strength does not depend on L", "En un cajón no influye L")
    Fcr = wall_stress(calc, section, Fy, L)
    nominal = calc.by(nsr98=_nominal_1993, nsr10=_nominal_2010, imca=_nominal_2010)
    return calc.available(nominal(calc, section, Fy, Fcr), phi=0.90, omega=1.67)


def _nominal_1993(calc: Calc, section: Profile, Fy: Expr, Fcr: Expr) -> Step:
    """NSR-98 limits the shear stress, and has no buckling stress for a wall in torsion."""
    calc.require(
        Fcr >= 0.6 * Fy,
        "this wall buckles before it yields, which NSR-98 does not cover; NSR-10 does",
        "esta pared pandea antes de fluir, lo que la NSR-98 no cubre; la NSR-10 sí",
        "F.2.8.2.3",
    )
    return calc.step("Tn", 0.6 * Fy * section.C, "F.2-49", YIELDING)


def _nominal_2010(calc: Calc, section: Profile, Fy: Expr, Fcr: Expr) -> Step:
    clause = calc.by(nsr10="F.2.8.3-1", imca="AISC 360-10 H3-1")
    return calc.cases(
        "Tn",
        when(Fcr >= 0.6 * Fy, Fcr * section.C, clause, YIELDING),
        otherwise(Fcr * section.C, clause, BUCKLING),
    )


@worksheet_function(
    "Interaction ratio of a hollow section under axial force, bending, shear and torsion",
    "Relación de interacción de un perfil tubular con fuerza axial, flexión, cortante y torsión",
    editions=(NSR10, IMCA),
    example=("100 kN", "600 kN", "12 kN-m", "40 kN-m", "30 kN", "270 kN", "10 kN-m", "28 kN-m"),
)
def interaction_torsion(
    calc: Calc,
    Pu: AxialDemand,
    Pc: AxialStrength,
    Mux: MomentX,
    Mcx: StrengthX,
    Vu: Shear,
    Vc: ShearStrength,
    Tu: Torque,
    Tc: TorsionalStrength,
    Muy: MomentY = ZERO,
    Mcy: StrengthY | None = None,
) -> Number:
    rP, rM = axial_ratio(calc, Pu, Pc), bending_ratio(calc, Mux, Mcx, Muy, Mcy)
    rV = calc.step("rV", abs(Vu) / Vc, about=Text("Shear", "Cortante"))
    rT = calc.step("rT", abs(Tu) / Tc, about=Text("Torsion", "Torsión"))
    untwisted = combined(calc, rP, rM, "rPM")
    # Where torsion is neglected the shear must still pass on its own.
    neglected = when(rT <= NEGLECTED, maximum(untwisted, rV))
    return calc.cases("ratio", neglected, twisted(calc, rP, rM, rV, rT))


def twisted(calc: Calc, rP: Expr, rM: Expr, rV: Expr, rT: Expr) -> Branch:
    """The interaction of a hollow section whose torsion is too great to neglect."""
    clause = calc.by(nsr10="F.2.8.3-6", imca="AISC 360-10 H3-6")
    return otherwise(rP + rM + (rV + rT) ** 2, clause, WITH_OTHER_FORCES)


def wall_stress(calc: Calc, section: Profile, Fy: Expr, L: Expr | None = None) -> Step:
    """The shear stress at which the wall of a tube or box yields or buckles in torsion."""
    if section.shape == "tube":
        return _round(calc, section, Fy, L)
    return _rectangular(calc, section, Fy)


def _round(calc: Calc, section: Profile, Fy: Expr, L: Expr | None) -> Step:
    D_t = calc.step("D/t", section.D / section.t)
    clause = calc.by(nsr98="AISC 360-10 H3-2b", nsr10="F.2.8.3-2b", imca="AISC 360-10 H3-2b")
    buckling = [calc.step("Fcrb", 0.60 * calc.E / D_t**1.5, clause, BUCKLING)]
    if L is not None:
        clause = calc.by(nsr98="AISC 360-10 H3-2a", nsr10="F.2.8.3-2a", imca="AISC 360-10 H3-2a")
        short = 1.23 * calc.E / (sqrt(L / section.D) * D_t**1.25)
        buckling.append(calc.step("Fcra", short, clause, BUCKLING))
    clause = calc.by(nsr98="AISC 360-10 H3.1(a)", nsr10="F.2.8.3.1(a)", imca="AISC 360-10 H3.1(a)")
    return calc.step("Fcr", minimum(maximum(*buckling), 0.6 * Fy), clause)


def _rectangular(calc: Calc, section: Profile, Fy: Expr) -> Step:
    h_t = calc.step("h/t", maximum(section.h, section.b) / section.t)
    root = sqrt(calc.E / Fy)
    stocky = calc.by(nsr98="AISC 360-10 H3-3", nsr10="F.2.8.3-3", imca="AISC 360-10 H3-3")
    inelastic = calc.by(nsr98="AISC 360-10 H3-4", nsr10="F.2.8.3-4", imca="AISC 360-10 H3-4")
    elastic = calc.by(nsr98="AISC 360-10 H3-5", nsr10="F.2.8.3-5", imca="AISC 360-10 H3-5")
    too_thin = refuse("the code stops at h/t = 260", "la norma solo llega a h/t = 260")
    return calc.cases(
        "Fcr",
        when(h_t <= 2.45 * root, 0.6 * Fy, stocky, YIELDING),
        when(h_t <= 3.07 * root, 0.6 * Fy * (2.45 * root) / h_t, inelastic, BUCKLING),
        when(h_t <= 260, 0.458 * PI**2 * calc.E / h_t**2, elastic, BUCKLING),
        otherwise(too_thin, elastic),
    )
