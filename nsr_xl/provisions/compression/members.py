"""The strength of a column of any shape."""

from dataclasses import replace
from typing import Annotated

from nsr_xl.equations import Expr, Step, maximum, otherwise, when
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.cold_formed.axial import cold_compression
from nsr_xl.provisions.compression import torsional_buckling
from nsr_xl.provisions.compression.column_curve import (
    available_compression,
    column_curve,
    warn_if_too_slender,
)
from nsr_xl.provisions.compression.slender_elements import reduction
from nsr_xl.provisions.compression.slenderness import (
    LengthX,
    LengthY,
    flexural_modes,
    require_length,
)
from nsr_xl.provisions.compression.tees import least_connected, tee_strength
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import SPAN, Force, YieldStress
from nsr_xl.provisions.sections import ColdOrRolled, Profile
from nsr_xl.quantities.editions import ALL

TWISTING_LENGTH = SPAN.between(1, SPAN.high)
TorsionalLength = Annotated[
    Expr,
    TWISTING_LENGTH.meaning(
        "Effective length for twisting; KLy by default, or on a single angle the longer of KLx "
        "and KLy",
        "Longitud efectiva de pandeo por torsión; por omisión KLy o, en un ángulo sencillo, la "
        "mayor de KLx y KLy",
    ),
]


@worksheet_function(
    "Compressive strength of a member loaded through its centroid, for every buckling mode",
    "Resistencia a compresión de un miembro con carga centrada, para todo modo de pandeo",
    editions=ALL,
    example=("IPE 300", "A572-50", "6 m", "3 m"),
)
def compression(
    calc: Calc,
    section: ColdOrRolled,
    Fy: YieldStress,
    KLx: LengthX,
    KLy: LengthY,
    *,
    KLz: TorsionalLength | None = None,
) -> Force:
    if section.cold_formed:
        return cold_compression(calc, section, Fy, KLx, KLy, KLz)
    flexural = flexural_modes(calc, section, KLx, KLy)
    warn_if_too_slender(calc, maximum(*flexural))
    if section.shape == "angle":
        # A brace on one leg stops neither buckling about z nor twisting about the heel.
        KLy = maximum(KLx, KLy)
    KLz = _torsional_length(calc, section, KLy, KLz)
    if section.shape in ("tee", "double-angle"):
        x, y = flexural
        if section.shape == "double-angle":
            y = least_connected(calc, section, x, y)
        return tee_strength(calc, section, Fy, x, y)
    if section.shape == "angle":
        _note_concentric_load(calc)
        mode = torsional_buckling.single_angle(calc, section, KLy, KLz)
        return strength(calc, section, Fy, flexural, mode)
    return strength(calc, section, Fy, flexural, _twisting(calc, section, flexural, KLz))


def strength(
    calc: Calc, section: Profile, Fy: Expr, flexural: tuple[Step, ...], twisting: Step | None
) -> Step:
    """The available strength in the most slender of these modes, whose name it takes."""
    KL_r = calc.greatest("KL/r", *flexural, *([] if twisting is None else [twisting]))
    Q = reduction(calc, section, Fy, KL_r)
    Pn = column_curve(calc, KL_r, Fy, Q) * section.A
    branches = [
        when(Q < 1, Pn, calc.by(nsr98="F.2-17", nsr10="F.2.5.7-1", imca="AISC 360-10 E7-1"))
    ]
    if twisting is not None:
        clause = calc.by(nsr98="AISC LRFD 1993 A-E3-1", nsr10="F.2.5.4-1", imca="AISC 360-10 E4-1")
        branches.append(when(twisting > maximum(*flexural), Pn, clause))
    branches.append(
        otherwise(Pn, calc.by(nsr98="F.2-17", nsr10="F.2.5.3-1", imca="AISC 360-10 E3-1"))
    )
    named = [replace(branch, follows=(KL_r,)) for branch in branches]
    return available_compression(calc, calc.cases("Pn", *named))


def _torsional_length(calc: Calc, section: Profile, KLy: Expr, KLz: Expr | None) -> Expr:
    if KLz is None:
        if section.shape in ("I", "channel"):
            calc.note(
                "KLz is taken as KLy. Give NSR_COMPRESSION a KLz where the braces about y do not "
                "stop twisting, as with girts on one flange",
                "KLz se toma igual a KLy. Indique KLz en NSR_COMPRESSION si los arriostramientos "
                "en y no impiden el giro, como ocurre con correas en un solo patín",
            )
        return KLy
    require_length(calc, KLz)
    if section.shape not in ("I", "channel", "angle"):
        calc.note(
            "The strength of this shape does not depend on KLz",
            "La resistencia de esta forma no depende de KLz",
        )
    return KLz


def _twisting(calc: Calc, section: Profile, flexural: tuple[Step, ...], KLz: Expr) -> Step | None:
    """The slenderness of the mode that twists. Closed and solid sections have none."""
    match section.shape:
        case "I" if section.doubly_symmetric:
            return torsional_buckling.doubly_symmetric(calc, section, KLz)
        case "I":
            return torsional_buckling.singly_symmetric(calc, section, "y", flexural[1], KLz)
        case "channel":
            return torsional_buckling.singly_symmetric(calc, section, "x", flexural[0], KLz)
    return None


def _note_concentric_load(calc: Calc) -> None:
    shortcut = ", or use NSR_ANGLE_COMPRESSION", ", o use NSR_ANGLE_COMPRESSION"
    en, es = calc.by(nsr98=("", ""), nsr10=shortcut, imca=shortcut)
    calc.note(
        "The load is taken through the centroid, and the longer of KLx and KLy for every mode. "
        "An angle connected by one leg is eccentric and may be much weaker: check it for axial "
        "force and bending" + en,
        "La carga se supone en el centroide, y la mayor de KLx y KLy para todo modo. "
        "Un ángulo conectado por un ala es excéntrico y puede resistir mucho menos: revíselo a "
        "fuerza axial y flexión" + es,
        calc.by(nsr98="F.2.5", nsr10="F.2.5.5", imca="AISC 360-10 E5"),
    )
