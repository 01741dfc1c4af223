"""The moment strength of a member, whatever its shape."""

from nsr_xl.equations import Expr, Step
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.cold_formed.flexure import cold_flexure
from nsr_xl.provisions.compression.slenderness import SHORTEST, require_length
from nsr_xl.provisions.constants import ONE
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.flexure import bars, hollow, i_shapes, i_shapes_1993, minor_axis, tees
from nsr_xl.provisions.flexure.angles import angle_flexure
from nsr_xl.provisions.flexure.beam import Beam, beams, weaker
from nsr_xl.provisions.flexure.gradient import within_cap
from nsr_xl.provisions.flexure.kinds import (
    AxialCompression,
    MomentGradient,
    Side,
    StiffenerSpacing,
    UnbracedLength,
)
from nsr_xl.provisions.flexure.limit_states import available_moment
from nsr_xl.provisions.kinds import Axis, Moment, YieldStress
from nsr_xl.provisions.sections import AnySection, ColdOrRolled
from nsr_xl.quantities.editions import ALL, NSR98

_ANGLE_SIDES = {"top": "heel", "bottom": "toe"}
# In mm. A connection's plate is often unbraced over less than any member is.
_SHORTEST_PLATE = 25


@worksheet_function(
    "Moment strength: the least of yielding, lateral-torsional buckling and local buckling",
    "Resistencia a flexión: la menor entre fluencia, pandeo lateral-torsional y pandeo local",
    editions=ALL,
    example=("IPE 300", "A572-50", "3 m"),
)
def flexure(
    calc: Calc,
    section: ColdOrRolled,
    Fy: YieldStress,
    Lb: UnbracedLength,
    Cb: MomentGradient = ONE,
    *,
    axis: Axis = "x",
    side: Side = "either",
) -> Moment:
    if section.cold_formed:
        return cold_flexure(calc, section, Fy, Lb, Cb, axis)
    senses = beams(calc, section, Fy, axis, side)
    if section.shape == "angle":
        side = _ANGLE_SIDES.get(side, side) if axis == "x" else "either"
        return angle_flexure(calc, section, Fy, Lb, Cb, axis=axis, side=side)
    return _strength(senses, Lb, Cb)


@worksheet_function(
    "Moment strength about x of an I shape whose stiffeners allow a more slender web",
    "Resistencia a flexión en x de una sección I cuyos rigidizadores permiten un alma más esbelta",
    editions=ALL,
    example=("I 1650x400x6x25 mm", "A572-50", "5 m", "1.8 m"),
)
def girder_flexure(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    Lb: UnbracedLength,
    a: StiffenerSpacing,
    Cb: MomentGradient = ONE,
    *,
    side: Side = "either",
) -> Moment:
    section.require_shape(calc, "I")
    return _strength(beams(calc, section, Fy, "x", side, a=a), Lb, Cb)


@worksheet_function(
    "Moment strength about x in NSR-98, with the web's limits lowered by axial compression",
    "Resistencia a flexión en x según la NSR-98, con los límites del alma reducidos por compresión",
    editions=(NSR98,),
    example=("W18X35", "A572-50", "1 m", "1000 kN"),
)
def flexure_with_axial(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    Lb: UnbracedLength,
    Pu: AxialCompression,
    Cb: MomentGradient = ONE,
    *,
    side: Side = "either",
) -> Moment:
    section.require_shape(calc, "I", "channel", "box")
    calc.note(
        "This is the Mc of the interaction equations, which must still be checked",
        "Este es el Mc de las ecuaciones de interacción, que aún deben revisarse",
    )
    return _strength(beams(calc, section, Fy, "x", side, Pu=Pu), Lb, Cb)


def _strength(senses: list[Beam], Lb: Expr, Cb: Expr) -> Step:
    calc = senses[0].calc
    require_length(calc, Lb, _SHORTEST_PLATE if senses[0].section.shape == "flat-bar" else SHORTEST)
    Cb = within_cap(calc, Cb)
    if senses[0].section.shape == "channel" and senses[0].axis == "x":
        calc.note(
            "The load passes through the shear centre, or the channel is held against twist",
            "La carga pasa por el centro de cortante, o se impide la torsión del canal",
            calc.by(nsr98="F.2.6.1", nsr10="F.2.6", imca="AISC 360-10 Chapter F"),
        )
    return available_moment(calc, weaker("Mn", senses, lambda beam: _nominal(beam, Lb, Cb)))


def _nominal(beam: Beam, Lb: Expr, Cb: Expr) -> Step:
    shape = beam.section.shape
    if shape == "tube":
        return hollow.tube_moment(beam)
    if shape == "box":
        return hollow.box_moment(beam, Lb, Cb)
    if shape in ("round-bar", "flat-bar"):
        return bars.nominal_moment(beam, Lb, Cb)
    if beam.axis == "y":
        return minor_axis.nominal_moment(beam, Lb, Cb)
    if shape in ("tee", "double-angle"):
        return tees.nominal_moment(beam, Lb, Cb)
    return beam.by(
        nsr98=i_shapes_1993.nominal_moment,
        nsr10=i_shapes.nominal_moment,
        imca=i_shapes.nominal_moment,
    )(beam, Lb, Cb)
