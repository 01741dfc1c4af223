"""Encased members in bending, and the moment strength of composite beam-columns."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, maximum, minimum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.composite.cross_sections import (
    Depth,
    Width,
    encased,
)
from nsr_xl.provisions.composite.materials import BarArea, BarYield, Lightweight, beam_yield
from nsr_xl.provisions.composite.plastic import PLASTIC
from nsr_xl.provisions.constants import MM, UNCITED, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import (
    BENDING_CAPACITY,
    CAPACITY,
    DISTANCE,
    LOAD,
    Axis,
    ConcreteStrength,
    Moment,
    YieldStress,
)
from nsr_xl.provisions.sections import AnySection
from nsr_xl.quantities.editions import ALL, NSR98

Cover = Annotated[
    Expr,
    DISTANCE.between(20, 500).meaning(
        "Face to the centre of the outer bars", "De la cara al centro de las barras extremas"
    ),
]
Compression = Annotated[Expr, LOAD.meaning("Required compression", "Compresión requerida")]
ColumnStrength = Annotated[Expr, CAPACITY.meaning("Available compression", "Compresión disponible")]
BeamMoment = Annotated[
    Expr,
    BENDING_CAPACITY.meaning(
        "Available moment as a beam: NSR_ENCASED_FLEXURE, or NSR_FLEXURE if filled",
        "Momento disponible como viga: NSR_ENCASED_FLEXURE, o NSR_FLEXURE si es rellena",
    ),
]
PlasticMoment = Annotated[
    Expr,
    BENDING_CAPACITY.meaning(
        "Available plastic moment of the composite section",
        "Momento plástico disponible de la sección compuesta",
    ),
]

AXIS_OFFSET = Text("Neutral axis from the centroid", "Eje neutro desde el centroide")


@worksheet_function(
    "Moment strength of an encased beam with no connectors: the steel's plastic moment",
    "Resistencia a flexión de una viga revestida sin conectores: el momento plástico del acero",
    editions=ALL,
    example=("W10X45", "A572-50"),
)
def encased_flexure(
    calc: Calc, section: AnySection, Fy: YieldStress, *, axis: Axis = "x"
) -> Moment:
    section.require_shape(calc, "I")
    clause = calc.by(nsr98="F.2.9.3.3", nsr10="F.2.9.3.3(b)", imca="AISC 360-10 I3.3(b)")
    calc.note(
        "The beam is fully encased in reinforced concrete",
        "La viga está totalmente revestida de concreto reforzado",
        calc.by(nsr98="F.2.9.1.9", nsr10=clause, imca=clause),
    )
    if calc.by(nsr98=True, nsr10=False, imca=False):
        calc.note(
            "It is cast with the slab, has 50 mm of cover at the sides and below, and its top is "
            "40 mm below the slab's top and 50 mm above its underside",
            "Es monolítica con la losa, tiene 50 mm de recubrimiento a los lados y abajo, y su "
            "cara superior queda 40 mm bajo la de la losa y 50 mm sobre la inferior",
            "F.2.9.1.9",
        )
    Mn = calc.step(
        "Mn",
        beam_yield(calc, "Fy,e", Fy) * section.properties[f"Z{axis}"],
        clause,
        Text("Plastic moment of the steel", "Momento plástico del acero"),
    )
    return calc.available(Mn, phi=0.90, omega=1.67)


@worksheet_function(
    "Plastic moment of an encased section with connectors and half its bars at each face. "
    "In NSR-98, only for beam-columns with Pu/φPn of 0.3 or more",
    "Momento plástico de una sección revestida, con conectores y barras iguales en dos caras. "
    "En la NSR-98, solo para vigas-columna con Pu/φPn de 0.3 o más",
    editions=ALL,
    example=("W10X45", "A572-50", "28 MPa", "400 mm", "450 mm", "1140 mm2", "420 MPa", "60 mm"),
)
def encased_plastic_flexure(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    fc: ConcreteStrength,
    B: Width,
    H: Depth,
    Asr: BarArea,
    Fyr: BarYield,
    cover: Cover,
    *,
    axis: Axis = "x",
    lightweight: Lightweight = False,
) -> Moment:
    c, s = encased(calc, section, Fy, fc, B, H, Asr, Fyr, lightweight), section
    clause = calc.by(nsr98="F.2.9.4", nsr10="F.2.9.3.3(c)", imca="AISC 360-10 I3.3(c)")
    b, h, Zs, reach = (B, H, s.Zx, s.d / 2) if axis == "x" else (H, B, s.Zy, s.bf / 2)
    arm, f = h / 2 - cover, 0.85 * c.fc
    calc.require(arm > 10 * MM, "the cover is too large", "el recubrimiento es excesivo")
    Zr = calc.step(
        "Zr",
        Asr * arm,
        clause,
        Text("Plastic modulus of the bars", "Módulo plástico de las barras"),
    )
    MD = calc.step(
        "MD",
        Zs * c.Fy + Zr * c.Fyr + (b * h**2 / 4 - Zs - Zr) * f / 2,
        clause,
        Text("With the neutral axis at the centroid", "Con el eje neutro en el centroide"),
    )

    def axis_at(symbol: str, width: Expr, area: Expr) -> Step:
        """Where the steel within ±hn has an area of `area` + 2 `width` hn."""
        hn = (f * (c.Ac + area) - 2 * c.Fy * area) / (2 * (f * (b - width) + 2 * c.Fy * width))
        return calc.step(symbol, hn, clause, Text("Trial neutral axis", "Eje neutro de tanteo"))

    flanges = s.bf if axis == "x" else 2 * s.tf
    # Across the flanges the web lies on the axis; rounded fillets can leave hn inside it.
    inner = reach - s.tf if axis == "x" else s.tw / 2
    in_web = axis_at("hn,web", s.tw if axis == "x" else s.d, ZERO)
    in_flange = axis_at("hn,flange", flanges, s.A - 2 * reach * flanges)
    outside = axis_at("hn,outside", ZERO, s.A)
    hn = calc.cases(
        "hn",
        when(in_web <= inner, in_web, clause),
        when(in_flange <= reach, maximum(in_flange, inner), clause),
        otherwise(outside, clause),
        about=AXIS_OFFSET,
    )
    Zsn = calc.cases(
        "Zsn",
        when(hn < inner, (s.tw if axis == "x" else s.d) * hn**2, clause),
        otherwise(Zs - flanges * maximum(reach**2 - hn**2, 0), clause),
        about=Text(
            "Plastic modulus of the steel within ±hn", "Módulo plástico del acero entre ±hn"
        ),
    )
    calc.require(
        hn < arm,
        "the neutral axis reaches the bars, which is not covered",
        "el eje neutro llega a las barras, caso no cubierto",
    )
    Mn = calc.step("Mn", MD - Zsn * c.Fy - (b * hn**2 - Zsn) * f / 2, clause, PLASTIC)
    return available_moment(calc, Mn)


@worksheet_function(
    "Available moment of a composite beam-column in NSR-98, to use in NSR_INTERACTION",
    "Momento disponible de una viga-columna compuesta según la NSR-98, para NSR_INTERACTION",
    editions=(NSR98,),
    example=("600 kN", "3000 kN", "280 kN-m", "380 kN-m"),
)
def composite_beam_column_moment(
    calc: Calc, Pu: Compression, Pc: ColumnStrength, Mc_beam: BeamMoment, Mc_plastic: PlasticMoment
) -> Moment:
    return calc.step("Mc", Mc_beam + (Mc_plastic - Mc_beam) * minimum(Pu / Pc / 0.3, 1), "F.2.9.4")


def available_moment(calc: Calc, Mn: Step) -> Step:
    transition = Text(
        "For beam-columns. Where Pu/φPn < 0.3, use NSR_COMPOSITE_BEAM_COLUMN_MOMENT",
        "Para vigas-columna. Si Pu/φPn < 0.3, use NSR_COMPOSITE_BEAM_COLUMN_MOMENT",
    )
    direct = Text(
        "With axial force, use this in NSR_INTERACTION",
        "Con fuerza axial, úselo en NSR_INTERACTION",
    )
    use, clause = calc.by(
        nsr98=(transition, UNCITED), nsr10=(direct, "F.2.9.5"), imca=(direct, "AISC 360-10 I5")
    )
    calc.note(use.en, use.es, clause)
    return calc.available(Mn, phi=calc.by(nsr98=0.85, nsr10=0.90, imca=0.90), omega=1.67)
