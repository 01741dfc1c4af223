"""The arguments that several of the anchors' limit states share."""

from typing import Annotated

from nsr_xl.equations import Expr
from nsr_xl.language import Text
from nsr_xl.provisions.kinds import BOLT_DIAMETER, COUNT, DISTANCE, FACTOR, SURFACE
from nsr_xl.quantities.kinds import Flag

_COUNT = COUNT.between(1, 50)
_SPACING = DISTANCE.between(0, 20_000)
_EDGE = DISTANCE.between(10, 1e6)
OFFSET = DISTANCE.between(-20_000, 20_000)

Diameter = Annotated[
    Expr,
    BOLT_DIAMETER.meaning(
        "Diameter of the anchor, such as 7/8 in or M24", "Diámetro del anclaje, como 7/8 in o M24"
    ),
]
Embedment = Annotated[
    Expr,
    DISTANCE.between(25, 5000).meaning(
        "Effective embedment: from the concrete's surface to the head's bearing face",
        "Profundidad efectiva de embebido: de la superficie del concreto al apoyo de la cabeza",
    ),
]
CountX = Annotated[Expr, _COUNT.meaning("Anchors along x", "Anclajes en la dirección x")]
CountY = Annotated[Expr, _COUNT.meaning("Anchors along y", "Anclajes en la dirección y")]
SpacingX = Annotated[
    Expr,
    _SPACING.meaning(
        "Spacing of adjacent anchors along x; 0 will do for one",
        "Separación entre anclajes vecinos en x; sirve 0 si hay uno solo",
    ),
]
SpacingY = Annotated[
    Expr,
    _SPACING.meaning(
        "Spacing of adjacent anchors along y; 0 will do for one",
        "Separación entre anclajes vecinos en y; sirve 0 si hay uno solo",
    ),
]
EdgeX1 = Annotated[
    Expr,
    _EDGE.meaning(
        "From the outer anchors' centres to one edge, along x; any long distance if there is none",
        "Del centro de los anclajes exteriores a un borde, en x; una distancia grande si no lo hay",
    ),
]
EdgeX2 = Annotated[
    Expr, _EDGE.meaning("The same to the opposite edge, along x", "Igual, al borde opuesto en x")
]
EdgeY1 = Annotated[Expr, _EDGE.meaning("The same to one edge along y", "Igual, a un borde en y")]
EdgeY2 = Annotated[
    Expr, _EDGE.meaning("The same to the opposite edge, along y", "Igual, al borde opuesto en y")
]
BearingArea = Annotated[
    Expr,
    SURFACE.between(10, 250_000).meaning(
        "Net bearing area of one head or nut, as from NSR_ANCHOR_HEAD_AREA",
        "Área neta de apoyo de una cabeza o tuerca, como la de NSR_ANCHOR_HEAD_AREA",
    ),
]
Seismic = Annotated[
    bool,
    Flag(
        Text(
            "TRUE if the load includes earthquake in a DMO or DES structure",
            "VERDADERO si la carga incluye sismo en una estructura DMO o DES",
        )
    ),
]
Uncracked = Annotated[
    bool,
    Flag(
        Text(
            "TRUE if analysis shows no cracking under service loads; cracked by default",
            "VERDADERO si el análisis no indica fisuración en servicio; fisurado por omisión",
        )
    ),
]
Supplementary = Annotated[
    bool,
    Flag(
        Text(
            "TRUE if supplementary reinforcement restrains the failure prism (condition A)",
            "VERDADERO si hay refuerzo suplementario que restringe el prisma (condición A)",
        )
    ),
]
Lambda = Annotated[
    Expr,
    FACTOR.between(0.75, 1).meaning(
        "λ of lightweight concrete, by C.8.6.1; 1 by default",
        "λ del concreto liviano, según C.8.6.1; 1 por omisión",
    ),
]
Brittle = Annotated[
    bool,
    Flag(
        Text(
            "TRUE for steel with under 14 % of elongation or 30 % of reduction in area",
            "VERDADERO para un acero con menos de 14 % de alargamiento o 30 % de reducción de área",
        )
    ),
]
