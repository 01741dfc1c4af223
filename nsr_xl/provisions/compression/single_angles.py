"""A single angle loaded through one leg, whose effective slenderness covers the eccentricity."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, maximum, otherwise, when
from nsr_xl.equations.graph import Branch
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.compression import torsional_buckling
from nsr_xl.provisions.compression.members import strength
from nsr_xl.provisions.compression.slenderness import MEMBER_LENGTH
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import Force, Number, YieldStress
from nsr_xl.provisions.sections import AnySection, Profile
from nsr_xl.quantities.editions import IMCA, NSR10
from nsr_xl.quantities.kinds import Choice

WorkLength = Annotated[
    Expr,
    MEMBER_LENGTH.meaning(
        "Length between work points on the chords' axes",
        "Longitud entre puntos de trabajo sobre los ejes de los cordones",
    ),
]
ConnectedLeg = Annotated[
    str,
    Choice(
        Text("The connected leg; the long one by default", "Ala conectada; la mayor por omisión"),
        {"long": ("mayor", "larga"), "short": ("menor", "corta")},
    ),
]
Truss = Annotated[
    str,
    Choice(
        Text(
            "Planar (default) also for a member on its own; space also for a box truss",
            "Plana (por omisión), también un miembro aislado; espacial, también armadura en cajón",
        ),
        {"planar": ("plana",), "space": ("espacial", "box", "cajón")},
    ),
]

ECCENTRIC = Text("Buckling of an angle loaded by one leg", "Pandeo de un ángulo cargado por un ala")


@worksheet_function(
    "Compressive strength of a single angle connected by one leg, as in a truss",
    "Resistencia a compresión de un ángulo sencillo conectado por un ala, como en una armadura",
    editions=(NSR10, IMCA),
    example=("L4X4X1/4", "A36", "2 m"),
)
def angle_compression(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    L: WorkLength,
    leg: ConnectedLeg = "long",
    *,
    truss: Truss = "planar",
) -> Force:
    return by_one_leg(calc, section, Fy, L, angle_slenderness(calc, section, L, leg, truss=truss))


@worksheet_function(
    "Effective slenderness KL/r of a single angle connected by one leg",
    "Esbeltez efectiva KL/r de un ángulo sencillo conectado por un ala",
    editions=(NSR10, IMCA),
    example=("L4X4X1/4", "2 m"),
)
def angle_slenderness(
    calc: Calc,
    section: AnySection,
    L: WorkLength,
    leg: ConnectedLeg = "long",
    *,
    truss: Truss = "planar",
) -> Number:
    section.require_shape(calc, "angle")
    return slenderness_in_scope(calc, section, L, leg, truss)


def by_one_leg(
    calc: Calc, section: Profile, Fy: Expr, L: Expr, KL_r: Step, KLz: Expr | None = None
) -> Step:
    """The available strength, from the effective slenderness."""
    twisting = torsional_buckling.single_angle(calc, section, L, L if KLz is None else KLz)
    return strength(calc, section, Fy, (KL_r,), twisting)


def slenderness_in_scope(calc: Calc, section: Profile, L: Expr, leg: str, truss: str) -> Step:
    clause = method_clause(calc)
    calc.note(
        "Both ends are loaded through the same leg, by welds or at least two bolts, with no "
        "transverse load; in a truss, adjacent web members are on the same side of the gusset",
        "Ambos extremos se cargan por la misma ala, con soldadura o al menos dos pernos, sin carga "
        "transversal; en una armadura, las diagonales vecinas van por la misma cara de la cartela",
        clause,
    )
    calc.require(
        section.d < 1.7 * section.b,
        "legs in a ratio of 1.7 or more must be checked for axial force and bending",
        "con una relación de alas de 1.7 o más se debe revisar fuerza axial y flexión",
        clause,
    )
    KL_r = effective_slenderness(calc, section, L, leg, truss)
    calc.require(
        KL_r <= 200, "the method ends at KL/r = 200", "el método solo llega a KL/r = 200", clause
    )
    return KL_r


def method_clause(calc: Calc) -> str:
    """NSR-98 has no such method. NSR_MEMBER takes it from AISC, to lower that edition's result."""
    return calc.by(nsr98="AISC 360-10 E5", nsr10="F.2.5.5", imca="AISC 360-10 E5")


def effective_slenderness(calc: Calc, section: Profile, L: Expr, leg: str, truss: str) -> Step:
    clause = method_clause(calc)
    # The radius is about the axis parallel to the connected leg, and the long leg stands upright.
    L_r = calc.step("L/r", L / (section.ry if leg == "long" else section.rx), clause)
    lines = _planar(calc, L_r) if truss == "planar" else _space(calc, L_r)
    KL_r = calc.cases("(KL/r)e" if leg == "long" else "(KL/r)o", *lines, about=ECCENTRIC)
    if leg == "long":
        return KL_r
    added, floor = (4, 0.95) if truss == "planar" else (6, 0.82)
    raised = KL_r + added * ((section.d / section.b) ** 2 - 1)
    return calc.cases(
        "(KL/r)e",
        when(section.d > section.b, maximum(raised, floor * L / section.rz), clause),
        otherwise(KL_r),
        about=ECCENTRIC,
    )


def _planar(calc: Calc, L_r: Expr) -> tuple[Branch, Branch]:
    stocky = calc.by(nsr98="AISC 360-10 E5-1", nsr10="F.2.5.5-1", imca="AISC 360-10 E5-1")
    slender = calc.by(nsr98="AISC 360-10 E5-2", nsr10="F.2.5.5-2", imca="AISC 360-10 E5-2")
    return when(L_r <= 80, 72 + 0.75 * L_r, stocky), otherwise(32 + 1.25 * L_r, slender)


def _space(calc: Calc, L_r: Expr) -> tuple[Branch, Branch]:
    return (
        when(L_r <= 75, 60 + 0.8 * L_r, calc.by(nsr10="F.2.5.5-3", imca="AISC 360-10 E5-3")),
        otherwise(45 + 1 * L_r, calc.by(nsr10="F.2.5.5-4", imca="AISC 360-10 E5-4")),
    )
