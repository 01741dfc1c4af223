"""Connectors of composite beams: bolts and channels, and the number and spacing of any kind."""

from typing import Annotated

from nsr_xl.equations import PI, Expr, ceil, minimum, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.composite.materials import Lightweight, Modulus, usable_concrete
from nsr_xl.provisions.composite.slab import RibHeight, SlabThickness
from nsr_xl.provisions.composite.studs import Deck, Diameter, require_proportions
from nsr_xl.provisions.constants import MM, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import (
    CAPACITY,
    DISTANCE,
    LOAD,
    ConcreteStrength,
    Force,
    Length,
    Number,
    TensileStrength,
)
from nsr_xl.provisions.sections import AnySection
from nsr_xl.quantities.editions import ALL, NSR10
from nsr_xl.quantities.kinds import Flag

Pitch = Annotated[
    Expr, DISTANCE.meaning("Spacing along the beam", "Separación a lo largo de la viga")
]
ChannelLength = Annotated[
    Expr, DISTANCE.between(20, 1500).meaning("Length of the channel", "Longitud del canal")
]
Shear = Annotated[
    Expr, LOAD.meaning("Horizontal shear to transfer", "Cortante horizontal por transferir")
]
OneConnector = Annotated[
    Expr, CAPACITY.meaning("Strength of one connector", "Resistencia de un conector")
]
Across = Annotated[
    bool,
    Flag(Text("TRUE for the spacing across the beam", "VERDADERO para la separación transversal")),
]


@worksheet_function(
    "Nominal strength of one channel connector in a solid slab",
    "Resistencia nominal de un conector de canal en losa maciza",
    editions=ALL,
    example=("C4X5.4", "100 mm", "28 MPa", "25000 MPa"),
)
def channel_connector(
    calc: Calc,
    section: AnySection,
    Lc: ChannelLength,
    fc: ConcreteStrength,
    Ec: Modulus,
    *,
    lightweight: Lightweight = False,
) -> Force:
    section.require_shape(calc, "channel")
    fc = usable_concrete(calc, fc, lightweight)
    Qn = 0.3 * (section.tf + 0.5 * section.tw) * Lc * sqrt(fc * Ec)
    calc.note("Its weld must develop Qn", "Su soldadura debe desarrollar Qn")
    clause = calc.by(nsr98="F.2-56", nsr10="F.2.9.8-3", imca="AISC 360-10 I8-2")
    return calc.step("Qn", Qn, clause, Text("Channel connector", "Conector de canal"))


@worksheet_function(
    "Nominal strength of one welded bolt as a connector in a solid slab, in NSR-10",
    "Resistencia nominal de un conector tipo perno en losa maciza, según la NSR-10",
    editions=(NSR10,),
    example=("16 mm", "200 mm", "28 MPa", "25000 MPa", "510 MPa"),
)
def bolt_connector(
    calc: Calc,
    d: Diameter,
    s: Pitch,
    fc: ConcreteStrength,
    Ec: Modulus,
    Fu: TensileStrength,
    *,
    lightweight: Lightweight = False,
) -> Force:
    require_proportions(calc, d, None, None)
    calc.require(
        (s >= 6 * d) & (s <= 900 * MM),
        "s must be from 6 d to 900 mm",
        "s debe estar entre 6 d y 900 mm",
        "F.2.9.8.2.5",
    )
    calc.note(
        "Solid slabs only. The bolt is SAE J429 grade 2 or stronger, and welded all round",
        "Solo en losa maciza. El perno es SAE J429 grado 2 o superior, soldado a todo alrededor",
        "F.2.9.8.2.2",
    )
    Acp = calc.step("Acp", PI * d**2 / 4, "F.2.9.8.2.2")
    concrete = 0.14 * Acp * sqrt(usable_concrete(calc, fc, lightweight) * Ec) * (s / d) ** 0.25
    return calc.step(
        "Qn",
        minimum(concrete, Acp * Fu),
        "F.2.9.8-2",
        Text("Bolt connector", "Conector tipo perno"),
    )


@worksheet_function(
    "Connectors needed between the points of greatest and zero moment",
    "Conectores requeridos entre los puntos de momento máximo y nulo",
    editions=ALL,
    example=("1200 kN", "76 kN"),
)
def connector_count(calc: Calc, V: Shear, Qn: OneConnector) -> Number:
    calc.note(
        "Not checked: the moment at concentrated loads, and the distances to the slab's edges",
        "No se revisan el momento bajo cargas concentradas ni las distancias a los bordes",
        calc.by(
            nsr98="F.2.9.5.6", nsr10="F.2.9.8.2.4, F.2.9.8.2.5", imca="AISC 360-10 I8.2c, I8.2d"
        ),
    )
    clause = calc.by(nsr98="F.2.9.5.5", nsr10="F.2.9.8.2.4", imca="AISC 360-10 I8.2c")
    return calc.step("n", ceil(V / Qn), clause)


@worksheet_function(
    "Least spacing of a beam's studs",
    "Separación mínima de los espigos de una viga",
    editions=ALL,
    example=("19 mm",),
)
def stud_min_spacing(
    calc: Calc, d: Diameter, deck: Deck = "solid", *, across: Across = False
) -> Length:
    in_ribs = deck in calc.by(
        nsr98=["perpendicular", "parallel"], nsr10=["perpendicular"], imca=["perpendicular"]
    )
    clause = calc.by(nsr98="F.2.9.5.6", nsr10="F.2.9.8.2.5", imca="AISC 360-10 I8.2d")
    return calc.step("s,min", (4 if across or in_ribs else 6) * d, clause)


@worksheet_function(
    "Greatest spacing of a beam's connectors",
    "Separación máxima de los conectores de una viga",
    editions=ALL,
    example=("80 mm", "50 mm"),
)
def stud_max_spacing(calc: Calc, t_slab: SlabThickness, h_rib: RibHeight = ZERO) -> Length:
    clause, most = (
        calc.by(nsr98="F.2.9.5.6", nsr10="F.2.9.8.2.5", imca="AISC 360-10 I8.2d"),
        8 * (t_slab + h_rib),
    )
    solid = calc.by(nsr98=[when(h_rib <= 0, most, clause)], nsr10=[], imca=[])
    return calc.cases("s,max", *solid, otherwise(minimum(most, 900 * MM), clause))
