"""The plastic moment, and the unbraced lengths at which the strength changes its equation."""

from nsr_xl.equations import NOT_APPLICABLE, Step
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.flexure import bars, i_shapes, i_shapes_1993
from nsr_xl.provisions.flexure.beam import Beam, beams, plastic_moment, weaker
from nsr_xl.provisions.flexure.kinds import Side
from nsr_xl.provisions.kinds import Axis, Length, Moment, YieldStress
from nsr_xl.provisions.sections import AnySection
from nsr_xl.quantities.editions import ALL


@worksheet_function(
    "Plastic moment Mp, with no φ and no buckling",
    "Momento plástico Mp, sin φ y sin pandeo",
    editions=ALL,
    example=("IPE 300", "A572-50"),
)
def mp(
    calc: Calc, section: AnySection, Fy: YieldStress, *, axis: Axis = "x", side: Side = "either"
) -> Moment:
    if section.shape == "angle":
        calc.refuse(
            "the code gives a single angle no plastic moment: use NSR_ANGLE_FLEXURE",
            "la norma no da el momento plástico de un ángulo sencillo: use NSR_ANGLE_FLEXURE",
            "section",
        )
    calc.note(
        "Only a compact section that is well braced reaches Mp: NSR_FLEXURE gives the strength",
        "Solo una sección compacta y bien arriostrada alcanza Mp: NSR_FLEXURE da la resistencia",
    )
    return weaker("Mp", beams(calc, section, Fy, axis, side), plastic_moment)


@worksheet_function(
    "Lp: the greatest unbraced length with no lateral-torsional buckling about x",
    "Lp: la mayor longitud sin arriostrar para la que no hay pandeo lateral-torsional en x",
    editions=ALL,
    example=("IPE 300", "A572-50"),
)
def lp(calc: Calc, section: AnySection, Fy: YieldStress, *, side: Side = "either") -> Length:
    return weaker("Lp", beams(calc, section, Fy, "x", side), lambda beam: _length(beam, "Lp"))


@worksheet_function(
    "Lr: the unbraced length beyond which lateral-torsional buckling about x is elastic",
    "Lr: la longitud sin arriostrar a partir de la cual el pandeo lateral-torsional es elástico",
    editions=ALL,
    example=("IPE 300", "A572-50"),
)
def lr(calc: Calc, section: AnySection, Fy: YieldStress, *, side: Side = "either") -> Length:
    return weaker("Lr", beams(calc, section, Fy, "x", side), lambda beam: _length(beam, "Lr"))


def _length(beam: Beam, symbol: str) -> Step:
    beam.section.require_shape(beam.calc, "I", "channel", "box", "tube", "round-bar", "flat-bar")
    return beam.by(nsr98=_length_1993, nsr10=_length_2010, imca=_length_2010)(beam, symbol)


def _length_1993(beam: Beam, symbol: str) -> Step:
    shape = beam.section.shape
    if shape in ("tube", "round-bar"):
        return beam.step(symbol, NOT_APPLICABLE, "F.2.6.1")
    if shape in ("box", "flat-bar"):
        plastic, inelastic = bars.lengths_1993(beam)
        length = plastic if symbol == "Lp" else inelastic
        return beam.cases(symbol, bars.exemption_1993(beam), length)
    Lp, Lr = i_shapes_1993.limiting_lengths(beam)
    return Lp if symbol == "Lp" else Lr


def _length_2010(beam: Beam, symbol: str) -> Step:
    shape = beam.section.shape
    if shape in ("tube", "round-bar", "box"):
        return beam.step(
            symbol, NOT_APPLICABLE, beam.by(nsr10="F.2.6", imca="AISC 360-10 Chapter F")
        )
    Lp, Lr = bars.limiting_lengths(beam) if shape == "flat-bar" else i_shapes.limiting_lengths(beam)
    return Lp if symbol == "Lp" else Lr
