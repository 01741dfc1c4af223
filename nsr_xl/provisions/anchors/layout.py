"""The spacing and edge distance that keep cast-in anchors from splitting the concrete."""

from typing import Annotated

from nsr_xl.equations import Expr, maximum, minimum
from nsr_xl.language import Text
from nsr_xl.provisions.anchors.kinds import Diameter
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, Length
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.kinds import Flag

Torqued = Annotated[
    bool,
    Flag(
        Text(
            "TRUE if the anchors will be torqued",
            "VERDADERO si los anclajes se someterán a torsión de apriete",
        )
    ),
]
Cover = Annotated[
    Expr,
    DISTANCE.between(10, 200).meaning(
        "Clear cover that C.7.7 asks of the member's reinforcement",
        "Recubrimiento libre que C.7.7 exige al refuerzo del elemento",
    ),
]
Spacing = Annotated[
    Expr, DISTANCE.meaning("Least spacing of the anchors", "Menor separación de los anclajes")
]
Edge = Annotated[
    Expr,
    DISTANCE.between(10, 1e6).meaning(
        "Least distance from an anchor's centre to an edge",
        "Menor distancia del centro de un anclaje a un borde",
    ),
]


@worksheet_function(
    "Least spacing between the centres of cast-in anchors",
    "Separación mínima entre centros de anclajes preinstalados",
    editions=(NSR10,),
    example=("7/8 in", False),
)
def anchor_min_spacing(calc: Calc, d: Diameter, torqued: Torqued) -> Length:
    about = Text("Least spacing of anchors", "Separación mínima de anclajes")
    return calc.step("s,min", (6 if torqued else 4) * d, "C-D.8.1", about)


@worksheet_function(
    "Least distance from the centre of a cast-in anchor to an edge",
    "Distancia mínima del centro de un anclaje preinstalado a un borde",
    editions=(NSR10,),
    example=("7/8 in", "50 mm", False),
)
def anchor_min_edge(calc: Calc, d: Diameter, cover: Cover, torqued: Torqued) -> Length:
    about = Text("Least edge distance of anchors", "Distancia mínima de anclajes al borde")
    covered = cover + d / 2
    return calc.step("ca,min", maximum(6 * d, covered) if torqued else covered, "C-D.8.2", about)


@worksheet_function(
    "Diameter to count for untorqued anchors set closer than the least spacing or edge distance",
    "Diámetro que se cuenta en anclajes sin torsión más próximos que los mínimos",
    editions=(NSR10,),
    example=("1 in", "80 mm", "100 mm", "50 mm"),
)
def anchor_reduced_diameter(calc: Calc, d: Diameter, s: Spacing, c: Edge, cover: Cover) -> Length:
    calc.require(
        (s > d) & (c > cover),
        "the anchors touch, or lie within the cover",
        "los anclajes se tocan, o quedan dentro del recubrimiento",
    )
    about = Text("Diameter counted", "Diámetro que se cuenta")
    return calc.step("d'a", minimum(d, s / 4, 2 * (c - cover)), "C-D.8.4", about)
