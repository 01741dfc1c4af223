"""Net and effective areas, and the Whitmore width."""

from typing import Annotated

from nsr_xl.equations import Expr, floor, minimum, tan
from nsr_xl.language import Text
from nsr_xl.provisions.bolts.holes import FailurePlane, Hole, HoleDiameter, deducted_width
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import DEGREE, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import (
    COUNT,
    DISTANCE,
    FACTOR,
    SURFACE,
    THICKNESS,
    Area,
    BoltDiameter,
    GrossArea,
    Length,
)
from nsr_xl.quantities.editions import ALL

NetArea = Annotated[Expr, SURFACE.meaning("Net area", "Área neta")]
HoledThickness = Annotated[
    Expr, THICKNESS.meaning("Thickness at the holes", "Espesor en las perforaciones")
]
Holes = Annotated[
    Expr,
    FACTOR.between(0.5, 1000).meaning(
        "Holes that the path crosses; one at a block's corner counts as 0.5",
        "Perforaciones que cruza la trayectoria; la de la esquina de un bloque cuenta 0.5",
    ),
]
Stagger = Annotated[
    Expr,
    DISTANCE.between(0, 20_000).meaning(
        "Stagger of two successive holes, along the force; 0 by default",
        "Paso entre dos perforaciones alternadas, en la dirección de la fuerza; 0 por omisión",
    ),
]
Gauge = Annotated[
    Expr,
    DISTANCE.meaning(
        "Distance across the force between lines of holes",
        "Gramil: distancia entre líneas de perforaciones, transversal a la fuerza",
    ),
]
Diagonals = Annotated[
    Expr,
    COUNT.meaning(
        "Diagonal legs of the path that have this s and g; 1 by default",
        "Tramos diagonales de la trayectoria con estos s y g; 1 por omisión",
    ),
]
LagFactor = Annotated[Expr, FACTOR.meaning("Shear lag factor", "Factor de rezago de cortante")]
ConnectionLength = Annotated[
    Expr,
    DISTANCE.meaning(
        "Length of the connection: from first bolt to last, or of the welds",
        "Longitud de la conexión: del primer perno al último, o de las soldaduras",
    ),
]
Spread = Annotated[
    Expr,
    DISTANCE.between(0, 20_000).meaning(
        "Distance between the outer lines of bolts or welds; 0 by default",
        "Distancia entre las líneas exteriores de pernos o soldaduras; 0 por omisión",
    ),
]
Room = Annotated[
    Expr,
    DISTANCE.meaning(
        "From the line of the force to the plate's edge on one side, at the Whitmore section",
        "Del eje de la fuerza al borde de la cartela por un lado, en la sección de Whitmore",
    ),
]


@worksheet_function(
    "Net area along one straight or staggered path; the least of all paths governs",
    "Área neta en una trayectoria recta o en zigzag; rige la menor de todas",
    editions=ALL,
    example=("2400 mm2", "10 mm", "3/4 in", 3, "40 mm", "75 mm", 2),
)
def net_area(
    calc: Calc,
    Ag: GrossArea,
    t: HoledThickness,
    d: BoltDiameter,
    holes: Holes,
    s: Stagger = ZERO,
    g: Gauge | None = None,
    diagonals: Diagonals | None = None,
    *,
    hole: Hole = "standard",
    plane: FailurePlane = "tension",
    dh: HoleDiameter | None = None,
    s2: Stagger = ZERO,
    g2: Gauge | None = None,
) -> Area:
    calc.require(
        2 * holes <= floor(2 * holes),
        "holes are counted in wholes and halves",
        "las perforaciones se cuentan por enteros y mitades",
    )
    wh = deducted_width(calc, d, hole, plane, dh)
    lost = holes * wh
    legs: Expr = ZERO
    for stagger, gauge, count in ((s, g, diagonals), (s2, g2, None)):
        if gauge is None:
            calc.require(stagger <= 0, "a stagger needs its gauge", "un paso requiere su gramil")
            if count is not None:
                calc.refuse("needs s and g", "requiere s y g", "diagonals")
            continue
        if plane == "shear":
            calc.refuse("a plane in shear has no stagger", "un plano a cortante no tiene zigzag")
        gain = stagger**2 / (4 * gauge)
        lost = lost - (gain if count is None else count * gain)
        legs = legs + (1 if count is None else count)
    calc.require(
        legs < holes,
        "a path has fewer diagonal legs than holes",
        "una trayectoria tiene menos tramos diagonales que perforaciones",
    )
    An = Ag - t * lost
    if g is not None or g2 is not None:
        An = minimum(An, Ag - t * wh)  # the straight path through one hole is always there
    clause = calc.by(nsr98="AISC LRFD 1993 B2", nsr10="F.2.2.4.3.2", imca="AISC 360-10 B4.3b")
    net = calc.step("An", An, clause, Text("Net area", "Área neta"))
    calc.require(net > 0, "the holes leave no area", "las perforaciones no dejan área")
    return net


@worksheet_function(
    "Effective net area: the net area times the shear lag factor",
    "Área neta efectiva: el área neta por el factor de rezago de cortante",
    editions=ALL,
    example=("1100 mm2", 0.85),
)
def effective_area(calc: Calc, An: NetArea, U: LagFactor) -> Area:
    calc.note(
        "U is 1 where every element is connected. With transverse welds alone U is 1 too, "
        "and An is the area of the connected elements",
        "U es 1 si se conectan todos los elementos. Solo con soldaduras transversales también "
        "es 1, y An es el área de los elementos conectados",
    )
    clause = calc.by(nsr98="AISC LRFD 1993 B3-1", nsr10="F.2.4.3-1", imca="AISC 360-10 D3-1")
    return calc.step("Ae", An * U, clause, Text("Effective net area", "Área neta efectiva"))


@worksheet_function(
    "Whitmore width of a gusset: the force spreads at 30° along the connection",
    "Ancho de Whitmore de una cartela: la fuerza se abre a 30° a lo largo de la conexión",
    editions=ALL,
    example=("225 mm", "75 mm"),
)
def whitmore(
    calc: Calc,
    L: ConnectionLength,
    g: Spread = ZERO,
    *,
    edge1: Room | None = None,
    edge2: Room | None = None,
) -> Length:
    if edge1 is None or edge2 is None:
        calc.note(
            "On a side with no edge given, the width is taken to lie within the plate",
            "Por el lado sin borde indicado, se supone que el ancho cabe en la cartela",
        )
    half = calc.step("lw/2", g / 2 + L * tan(30 * DEGREE), "AISC Manual Part 9")
    one, other = (half if edge is None else minimum(half, edge) for edge in (edge1, edge2))
    about = Text("Whitmore width", "Ancho de Whitmore")
    return calc.step("lw", one + other, "AISC Manual Part 9", about)
