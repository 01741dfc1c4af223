"""The greatest unbraced length beside a plastic hinge, or where moment is redistributed."""

from typing import Annotated

from nsr_xl.equations import NOT_APPLICABLE, NUMBER, Expr, Step, maximum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import MPA, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.flexure.bars import is_minor_axis
from nsr_xl.provisions.flexure.beam import Beam, beams, compressed, root
from nsr_xl.provisions.flexure.classification import compressed_elements
from nsr_xl.provisions.flexure.kinds import Side
from nsr_xl.provisions.kinds import Length, YieldStress
from nsr_xl.provisions.sections import AnySection, Profile
from nsr_xl.quantities.editions import ALL, IMCA, NSR10
from nsr_xl.quantities.quantity import Quantity

_RATIO = Quantity(
    Text(
        "Smaller over larger end moment: positive in double curvature, negative in single",
        "Momento menor sobre el mayor en los extremos: positivo en curvatura doble, negativo en "
        "sencilla",
    ),
    NUMBER,
    -1,
    1,
)
EndMoments = Annotated[Expr, _RATIO]
MiddleRatio = Annotated[
    Expr,
    _RATIO.between(-100, 100).meaning(
        "Not in NSR-98: middle moment over M2, positive if of its sign; 1 if M2 is exceeded "
        "anywhere; 0 with no load between the braces",
        "No en NSR-98: momento central sobre M2, positivo si tiene su signo; 1 si se supera M2 en "
        "algún punto; 0 sin carga entre arriostramientos",
    ),
]

_LPD = Text("Greatest unbraced length at a hinge", "Longitud máxima sin arriostrar en una rótula")
_LM = Text(
    "Greatest unbraced length for redistribution",
    "Longitud máxima sin arriostrar para redistribuir",
)


@worksheet_function(
    "Lpd: the greatest unbraced length beside a plastic hinge, in bending about x",
    "Lpd: la mayor longitud sin arriostrar junto a una rótula plástica, en flexión respecto a x",
    editions=ALL,
    example=("IPE 300", "A572-50", -0.5),
)
def lpd(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    M1_M2: EndMoments,
    *,
    Mmid_M2: MiddleRatio = ZERO,
    side: Side = "either",
) -> Length:
    clause = calc.by(nsr98="F.2.6.1.2(d)", nsr10="F.2.15.2.3", imca="AISC 360-10 Appendix 1.2.3")
    steel = calc.by(
        nsr98="AISC LRFD 1993 A5.1", nsr10="F.2.15.2.3", imca="AISC 360-10 Appendix 1.2.3"
    )
    beam = _ductile_beam(calc, section, Fy, side, clause, steel)
    return calc.by(nsr98=_lpd_1993, nsr10=_lpd_2010, imca=_lpd_2010)(beam, M1_M2, Mmid_M2)


def _lpd_1993(beam: Beam, M1_M2: Expr, Mmid_M2: Expr) -> Step:
    beam.calc.require(
        abs(Mmid_M2) <= 0,
        "NSR-98 has no Mmid: leave it out, or use NSR-10",
        "la NSR-98 no tiene Mmid: omítalo, o use la NSR-10",
    )
    flanged = (24_800 + 15_200 * M1_M2) * MPA / beam.Fy
    solid = maximum(34_500 + 20_700 * M1_M2, 20_700) * MPA / beam.Fy
    return _by_shape(beam, "Lpd", (flanged, "F.2-41"), (solid, "F.2-42"), _LPD)


def _lpd_2010(beam: Beam, M1_M2: Expr, Mmid_M2: Expr) -> Step:
    calc, Fy = beam.calc, beam.Fy
    _require_hinge_section(beam)
    # This clause counts single curvature as positive.
    exceeded = beam.by(nsr10="F.2.15.2-6a", imca="AISC 360-10 A-1-6a")
    bulging = beam.by(nsr10="F.2.15.2-6b", imca="AISC 360-10 A-1-6c")
    straight = beam.by(nsr10="F.2.15.2-6c", imca="AISC 360-10 A-1-6b")
    ratio = beam.cases(
        "M1'/M2",
        when(abs(Mmid_M2) > 1, 1, exceeded),
        when(Mmid_M2 > (1 - M1_M2) / 2, 2 * Mmid_M2 - 1, bulging),
        otherwise(-M1_M2, straight),
    )
    flanged = (0.12 - 0.076 * ratio) * calc.E / Fy
    solid = maximum(0.17 - 0.10 * ratio, 0.10) * calc.E / Fy
    return _by_shape(
        beam,
        "Lpd",
        (flanged, beam.by(nsr10="F.2.15.2-5", imca="AISC 360-10 A-1-5")),
        (solid, beam.by(nsr10="F.2.15.2-7", imca="AISC 360-10 A-1-7")),
        _LPD,
    )


@worksheet_function(
    "Lm: the greatest unbraced length where a beam's moment is redistributed",
    "Lm: la mayor longitud sin arriostrar donde se redistribuye el momento de una viga",
    editions=(NSR10, IMCA),
    example=("IPE 300", "A572-50", -0.5),
)
def lm(
    calc: Calc, section: AnySection, Fy: YieldStress, M1_M2: EndMoments, *, side: Side = "either"
) -> Length:
    clause = calc.by(nsr10="F.2.6.13.5", imca="AISC 360-10 F13.5")
    beam = _ductile_beam(calc, section, Fy, side, clause, clause)
    flanged = (0.12 + 0.076 * M1_M2) * calc.E / Fy
    solid = maximum(0.17 + 0.10 * M1_M2, 0.10) * calc.E / Fy
    return _by_shape(
        beam,
        "Lm",
        (flanged, beam.by(nsr10="F.2.6.13-8", imca="AISC 360-10 F13-8")),
        (solid, beam.by(nsr10="F.2.6.13-9", imca="AISC 360-10 F13-9")),
        _LM,
    )


def _ductile_beam(
    calc: Calc, section: Profile, Fy: Expr, side: str, clause: str, steel: str
) -> Beam:
    """The beam, once it is known to be compact, of a mild steel, and not weaker in compression."""
    section.require_shape(calc, "I", "box", "tube", "round-bar", "flat-bar")
    beam, *other = beams(calc, section, Fy, "x", side)
    if other:
        calc.refuse(
            "with unequal flanges, say which one is in compression: top or bottom",
            "con patines desiguales, indique cuál está comprimido: superior o inferior",
            "side",
        )
    if not beam.symmetric:
        calc.require(
            compressed(beam).Iyc >= (section.Iy_bot if beam.top else section.Iy_top),
            "the compression flange cannot be the smaller one",
            "el patín comprimido no puede ser el menor",
            clause,
        )
    calc.require(
        Fy <= 450 * MPA,
        "the steel is too strong to count on a plastic hinge",
        "el acero es demasiado resistente para contar con una rótula plástica",
        steel,
    )
    for element in compressed_elements(beam).values():
        calc.require(
            element.compact, "the section must be compact", "la sección debe ser compacta", clause
        )
    return beam


def _require_hinge_section(beam: Beam) -> None:
    calc, s, clause = (
        beam.calc,
        beam.section,
        beam.by(nsr10="F.2.15.2.2", imca="AISC 360-10 Appendix 1.2.2"),
    )
    if not beam.symmetric:
        calc.refuse(
            "a section with a plastic hinge must be doubly symmetric",
            "una sección con una rótula plástica debe tener simetría doble",
            "section",
        )
    if s.shape in ("box", "tube"):
        box = s.shape == "box"
        calc.require(
            s.b / s.t <= 0.94 * root(beam) if box else s.D / s.t <= 0.045 * calc.E / beam.Fy,
            "the wall is too thin for a plastic hinge",
            "la pared es demasiado delgada para una rótula plástica",
            clause,
        )
    calc.note(
        "The limits that axial compression adds are not checked",
        "No se revisan los límites que añade la compresión axial",
        clause,
    )


def _by_shape(
    beam: Beam, symbol: str, flanged: tuple[Expr, str], solid: tuple[Expr, str], about: Text
) -> Step:
    """From the limits on Lb/ry of an I shape, and of a bar or box, each with its equation."""
    s = beam.section
    slenderness, clause = flanged if s.shape == "I" else solid
    if s.shape == "I":
        return beam.step(symbol, slenderness * s.ry, clause, about)
    if s.shape in ("tube", "round-bar"):
        return beam.step(symbol, NOT_APPLICABLE, clause, about)
    return beam.cases(
        symbol,
        when(is_minor_axis(beam), NOT_APPLICABLE, clause),
        otherwise(slenderness * s.ry, clause),
        about=about,
    )
