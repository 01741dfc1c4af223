"""Tees and double angles, which buckle about x, or about y with a twist."""

from nsr_xl.equations import PI, Expr, Step, maximum, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.compression.built_up import (
    BattenArea,
    BattenInertia,
    BattenShape,
    Connectors,
    Spacing,
    connector_spacing,
    require_spacing,
    spaced_angle_slenderness,
    with_connectors,
)
from nsr_xl.provisions.compression.column_curve import (
    available_compression,
    column_curve,
    warn_if_too_slender,
)
from nsr_xl.provisions.compression.slender_elements import reduction
from nsr_xl.provisions.compression.slenderness import ABOUT_X, LengthX, LengthY, flexural_modes
from nsr_xl.provisions.compression.torsional_buckling import (
    FLEXURAL_TORSIONAL,
    coupled_stress,
    fcr_ft,
    unwarped_stress,
)
from nsr_xl.provisions.constants import MM, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import Force, YieldStress
from nsr_xl.provisions.sections import AnySection, Profile
from nsr_xl.quantities.editions import ALL


@worksheet_function(
    "Compressive strength of a double angle, with the spacing and kind of its connectors",
    "Resistencia a compresión de un ángulo doble, según la separación y el tipo de sus conectores",
    editions=ALL,
    example=("2L4X4X1/4X3/8", "A36", "3 m", "3 m", "1 m", "welded"),
)
def double_angle_compression(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    KLx: LengthX,
    KLy: LengthY,
    a: Spacing,
    connectors: Connectors = "snug",
    *,
    Ab: BattenArea | None = None,
    Ib: BattenInertia | None = None,
    batten: BattenShape = "angle",
) -> Force:
    section.require_shape(calc, "double-angle")
    x, y = flexural_modes(calc, section, KLx, KLy)
    a_max = _most_spacing(calc, section, x, y)
    require_spacing(calc, a, a_max)
    calc.show(a_max)
    rib = section.ry_single
    h = calc.step(
        "hc",
        2 * section.x_single + section.gap,
        about=Text("Between centroids", "Entre centroides"),
    )
    spaced = Ab is not None or Ib is not None or batten != "angle"
    if not spaced:
        _require_fillers(calc, section)
        y = with_connectors(calc, y, a, section.rz_single, connectors, rib, h, "angles")
    elif Ab is None or Ib is None or connectors != "welded":
        calc.refuse(
            "spaced angles need both Ab and Ib, and welded connectors",
            "los ángulos distanciados requieren Ab e Ib, y conectores soldados",
        )
    else:
        y = spaced_angle_slenderness(calc, y, a, rib, h, section.A / 2, Ab, Ib, batten)
    warn_if_too_slender(calc, maximum(x, y))
    return tee_strength(calc, section, Fy, x, y, spaced=spaced)


def least_connected(calc: Calc, section: Profile, x: Step, y: Step) -> Step:
    """The slenderness about y with the poorest connectors that the code allows."""
    _require_fillers(calc, section)
    calc.note(
        "The connectors are taken as snug bolts at the greatest spacing allowed, a_max; "
        "NSR_DOUBLE_ANGLE_COMPRESSION takes the real ones",
        "Se suponen pernos con apriete ajustado a la mayor separación permitida, a_max; "
        "NSR_DOUBLE_ANGLE_COMPRESSION usa los conectores reales",
    )
    a = _most_spacing(calc, section, x, y)
    return with_connectors(calc, y, a, section.rz_single, "snug")


def tee_strength(
    calc: Calc, section: Profile, Fy: Expr, x: Step, y: Step, *, spaced: bool = False
) -> Step:
    """The available strength, from the slenderness about x and about y."""
    Q = reduction(calc, section, Fy, ZERO)
    slender = calc.by(nsr98="F.2-17", nsr10="F.2.5.7-1", imca="AISC 360-10 E7-1")
    about_x = column_curve(calc, x, Fy, Q, "x") * section.A
    Pnx = calc.cases(
        "Pnx",
        when(Q < 1, about_x, slender),
        otherwise(about_x, calc.by(nsr98="F.2-17", nsr10="F.2.5.3-1", imca="AISC 360-10 E3-1")),
        about=ABOUT_X,
    )
    Fcrz = unwarped_stress(calc, section)
    inelastic = fcr_ft(calc, column_curve(calc, y, Fy, Q, "y"), Fcrz, section.H) * section.A

    def about_y_1993() -> Step:
        return calc.step("Pny", inelastic, "F.2.5.3", FLEXURAL_TORSIONAL)

    def about_y_2010() -> Step:
        """With slender elements, or angles set apart, the elastic stress enters the curve."""
        Feft = coupled_stress(calc, "s", y, Fcrz, section.H)
        twisting = calc.step("(KL/r)t", PI * sqrt(calc.E / Feft))
        elastic = column_curve(calc, twisting, Fy, Q, "t") * section.A
        clause = calc.by(nsr10="F.2.5.4-1", imca="AISC 360-10 E4-1")
        return calc.cases(
            "Pny",
            when(Q < 1, elastic, slender),
            otherwise(elastic if spaced else inelastic, clause),
            about=FLEXURAL_TORSIONAL,
        )

    Pny = calc.by(nsr98=about_y_1993, nsr10=about_y_2010, imca=about_y_2010)()
    return available_compression(calc, calc.least("Pn", Pnx, Pny))


def _most_spacing(calc: Calc, section: Profile, x: Step, y: Step) -> Step:
    return connector_spacing(calc, section.rz_single, maximum(x, y))


def _require_fillers(calc: Calc, section: Profile) -> None:
    # NSR-10 gives no gap at which angles count as spaced. This one admits any gusset's fillers.
    if calc.by(nsr98=False, nsr10=True, imca=False):
        calc.require(
            section.gap <= 40 * MM,
            "angles this far apart need their battens' Ab and Ib in NSR_DOUBLE_ANGLE_COMPRESSION",
            "unos ángulos tan distanciados requieren Ab e Ib de sus conectores en "
            "NSR_DOUBLE_ANGLE_COMPRESSION",
            "F.2.5.6.1",
        )
