"""Shear at a column's base, by AISC Design Guide 1: a lug's concrete, and the bending of rods."""

from typing import Annotated

from nsr_xl.equations import PI, Expr, minimum
from nsr_xl.language import Text
from nsr_xl.provisions.anchors.concrete import NO_ASD, root, usable_concrete
from nsr_xl.provisions.anchors.kinds import Diameter, Seismic
from nsr_xl.provisions.base_plates.strips import StripThickness
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, LOAD, THICKNESS, ConcreteStrength, Force
from nsr_xl.quantities.editions import ALL, NSR10

LugWidth = Annotated[
    Expr, DISTANCE.meaning("Width of the lug, across the shear", "Ancho de la llave de cortante")
]
LugDepth = Annotated[
    Expr,
    DISTANCE.meaning(
        "Depth of the lug in the concrete, under the grout",
        "Profundidad de la llave en el concreto, bajo el mortero",
    ),
]
LugEdge = Annotated[
    Expr,
    DISTANCE.meaning(
        "From the lug's face to the edge ahead", "De la cara de la llave al borde frontal"
    ),
]
ConcreteWidth = Annotated[
    Expr,
    DISTANCE.meaning(
        "Width of the concrete across the shear, centred on the lug",
        "Ancho del concreto transversal al cortante, centrado en la llave",
    ),
]
ConcreteDepth = Annotated[
    Expr, DISTANCE.meaning("Depth of the concrete", "Espesor del elemento de concreto")
]
RodTension = Annotated[Expr, LOAD.meaning("Tension in one rod", "Tensión en un anclaje")]
RodShear = Annotated[Expr, LOAD.meaning("Shear on that rod", "Cortante en ese anclaje")]
WasherThickness = Annotated[
    Expr, THICKNESS.meaning("Thickness of the welded washer", "Espesor de la arandela soldada")
]

SHEAR = "AISC Design Guide 1 (2006) §3.5"


@worksheet_function(
    "Concrete breakout ahead of a shear lug",
    "Arrancamiento del concreto delante de una llave de cortante",
    editions=(NSR10,),
    example=("21 MPa", "300 mm", "50 mm", "290 mm", "600 mm", "900 mm", False),
)
def base_lug_breakout(
    calc: Calc,
    fc: ConcreteStrength,
    b: LugWidth,
    h: LugDepth,
    c: LugEdge,
    width: ConcreteWidth,
    ha: ConcreteDepth,
    seismic: Seismic,
) -> Force:
    calc.require(
        (b <= width) & (h < ha),
        "the lug does not fit in the concrete",
        "la llave no cabe en el concreto",
    )
    about = Text("Area projected at 45°, less the lug", "Área proyectada a 45°, sin la llave")
    Av = calc.step("Av", minimum(b + 2 * c, width) * minimum(h + c, ha) - b * h, SHEAR, about)
    # The guide's 4 √f'c, in psi.
    about = Text("Breakout ahead of the lug", "Arrancamiento delante de la llave")
    Vn = calc.step("Vn", 0.332 * root(usable_concrete(calc, fc)) * Av, SHEAR, about)
    phi = calc.step("φ", 0.75, SHEAR)
    if seismic:
        phi = calc.step("φs", 0.75 * phi, "C-D.3.3.3", Text("For DMO and DES", "Para DMO y DES"))
    return calc.available(Vn, phi, NO_ASD)


@worksheet_function(
    "Tension equivalent to the pull and the bending of a rod sheared through a welded washer",
    "Tensión equivalente al tiro y la flexión de un anclaje con cortante y arandela soldada",
    editions=ALL,
    example=("80 kN", "40 kN", "1-1/2 in", "25 mm", "10 mm"),
)
def base_rod_tension(
    calc: Calc,
    Tu: RodTension,
    Vu: RodShear,
    d: Diameter,
    t_plate: StripThickness,
    t_washer: WasherThickness,
) -> Force:
    about = Text("Moment, in double curvature", "Momento, en curvatura doble")
    M = calc.step("Mb", Vu * (t_plate + t_washer / 2) / 2, SHEAR, about)
    Ab, Z = calc.step("Ab", PI * d**2 / 4), calc.step("Z", d**3 / 6)
    about = Text("Tension with bending", "Tensión con flexión")
    return calc.step("Te", Tu + M * Ab / Z, SHEAR, about)
