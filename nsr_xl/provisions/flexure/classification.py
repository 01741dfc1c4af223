"""Whether a section is compact, noncompact or slender in flexure."""

import operator
from functools import reduce
from typing import Annotated

from nsr_xl.equations import otherwise, when, word
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.flexure import elements
from nsr_xl.provisions.flexure.beam import Beam, beams
from nsr_xl.provisions.flexure.elements import Element
from nsr_xl.provisions.flexure.kinds import Side
from nsr_xl.provisions.flexure.tees import compressed_element
from nsr_xl.provisions.kinds import Axis, Words, YieldStress
from nsr_xl.provisions.sections import AnySection
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice

Part = Annotated[
    str,
    Choice(
        Text(
            "What to classify; by default the whole section",
            "Lo que se clasifica; por omisión, toda la sección",
        ),
        {"section": ("sección",), "flange": ("patín", "aleta"), "web": ("alma", "stem")},
    ),
]

COMPACT = word("compact", "compacta")
NONCOMPACT = word("noncompact", "no compacta")
SLENDER = word("slender", "esbelta")
_CLASS = Text("Class in flexure", "Clasificación a flexión")


@worksheet_function(
    "Class of a section, or of its flange or web, in flexure: compact, noncompact or slender",
    "Clase de una sección, o de su patín o alma, a flexión: compacta, no compacta o esbelta",
    editions=ALL,
    example=("W14X90", "A992"),
)
def flexure_class(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    *,
    axis: Axis = "x",
    side: Side = "either",
    part: Part = "section",
) -> Words:
    senses = beams(calc, section, Fy, axis, side)
    table = calc.by(nsr98="AISC LRFD 1993 Table B5.1", nsr10="F.2.2.4.1", imca="AISC 360-10 B4.1")
    found = [
        element
        for beam in senses
        for name, element in compressed_elements(beam).items()
        if part in ("section", name)
    ]
    if not found and part != "section":
        calc.refuse(
            "this bending compresses no such element in this shape",
            "esta flexión no comprime tal elemento en esta sección",
            "part",
        )
    if not found:
        return calc.step("class", COMPACT, table, _CLASS)
    return calc.cases(
        "class",
        when(reduce(operator.and_, (e.compact for e in found)), COMPACT, table),
        when(reduce(operator.and_, (e.nonslender for e in found)), NONCOMPACT, table),
        otherwise(SLENDER, table),
        about=_CLASS,
    )


def compressed_elements(beam: Beam) -> dict[str, Element]:
    """The elements that this bending compresses. A solid bar has none."""
    s = beam.section
    if s.shape in ("round-bar", "flat-bar"):
        return {}
    if s.shape == "tube":
        return {"wall": elements.tube_wall(beam)}
    if s.shape == "box":
        return {"flange": elements.box_flange(beam), "web": elements.box_web(beam)}
    if s.shape == "angle":
        # NSR-98 F.2.6 leaves single angles in flexure to another specification.
        leg = beam.by(nsr10=elements.leg, imca=elements.leg)
        return {"leg": leg(beam, "", s.b if beam.top and beam.axis == "x" else s.d)}
    if beam.axis == "y":
        return {"flange": elements.flange(beam)}
    if s.shape in ("tee", "double-angle"):
        return {"flange" if beam.top else "web": compressed_element(beam)}
    return {"flange": elements.flange(beam), "web": elements.web(beam)}
