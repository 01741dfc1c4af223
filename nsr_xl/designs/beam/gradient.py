"""Cb: given, or from the moments between two braces."""

from collections.abc import Sequence
from typing import NamedTuple

from nsr_xl.designs.beam.inputs import Beam
from nsr_xl.designs.model import Call, Design, Row
from nsr_xl.designs.parts.frame_members import GRADIENT
from nsr_xl.equations import Condition, maximum, minimum, otherwise, when
from nsr_xl.provisions.flexure.gradient import cb
from nsr_xl.provisions.kinds import BENDING

SOURCES = {"moments": "momentos", "given": "dato"}
SEGMENT = (
    ("Mmax", "Segment: greatest moment", "Tramo: momento máximo", "240 kN-m"),
    ("MA", "At its first quarter", "En su primer cuarto", "233 kN-m"),
    ("MB", "At its middle", "En su centro", "240 kN-m"),
    ("MC", "At its third quarter", "En su tercer cuarto", "233 kN-m"),
)


class Gradient(NamedTuple):
    Cb: Row
    has_diagram: Condition
    moments: Sequence[Row]
    """Mmax, MA, MB and MC, where there is a diagram."""
    one_side: Condition
    """Whether the section is symmetric about x, or else the moment keeps its sign."""


def moment_gradient(design: Design, beam: Beam) -> Gradient:
    source = design.choice("Cb_from", ("Cb comes from", "Origen de Cb"), SOURCES, "moments")
    has_diagram = source.is_("moments")
    with design.only(source.is_("given")):
        given = design.quantity("Cb", "Cb,g", ("Cb, given", "Cb, como dato"), GRADIENT, 1)
    with design.only(has_diagram):
        moments = [design.quantity(M, M, (en, es), BENDING, value) for M, en, es, value in SEGMENT]
        design.require(
            abs(moments[0]) <= beam.Mu,
            "Mmax is within Mux: type this beam's Mmax, MA, MB and MC, or take Cb as given",
            "Mmax no supera Mux: escriba Mmax, MA, MB y MC de esta viga, o tome Cb como dato",
        )
        about = ("Cb, from the moments", "Cb, según los momentos")
        found = design.result("Cb,m", about, Call(cb, *moments))
        about = ("Shear centre, off the x axis", "Centro de cortante, desde el eje x")
        yo = design.dimension(beam.member.section, "yo", about=about)
    design.may_relieve("A sharper peak raises Cb (F.2.6.1-1), and Mux covers it", "Mmax")
    Cb = design.cases(
        "Cb",
        ("Cb in use", "Cb que se usa"),
        when(source.is_("given"), given),
        when(beam.supports.is_("cantilever"), 1),
        when(abs(yo) > 0, 1),
        otherwise(found),
    )
    design.note(
        "The four moments give the diagram between the two braces, and Mux is what is checked. "
        "They earn no credit in a cantilever, a tee, a double angle or an I with unequal flanges. "
        "For an overhang with a free tip, give Cb = 1.",
        "Los cuatro momentos dan el diagrama entre las dos riostras, y se verifica Mux. No se "
        "aprovechan en voladizos, secciones T, ángulos dobles ni secciones I de aletas desiguales. "
        "En un tramo volado con el extremo libre, indique Cb = 1.",
    )
    one_side = (abs(yo) <= 0) | (minimum(*moments) * maximum(*moments) >= 0)
    return Gradient(Cb, has_diagram, moments, one_side)
