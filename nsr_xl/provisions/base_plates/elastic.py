"""The booklet's method: a plane of pressure P/A ± Mx/Sx ± My/Sy, with tension where negative.

Along each side, the diagram is that of the edge through the extreme corner.
"""

from typing import Annotated, NamedTuple

from nsr_xl.equations import STRESS, Expr, Step, maximum, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.base_plates.plate import (
    AXIAL,
    INNER_CANTILEVER,
    AxialLoad,
    ColumnDepth,
    ColumnWidth,
    Direction,
    PlateLength,
    PlateWidth,
    booklet,
    cantilevers,
    require_compression,
    thickness_for,
)
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import Result, worksheet_function
from nsr_xl.provisions.kinds import BENDING, Force, Length, YieldStress
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice

StrongMoment = Annotated[
    Expr,
    BENDING.meaning(
        "Required moment that varies the pressure along N",
        "Momento requerido que varía la presión a lo largo de N",
    ),
]
WeakMoment = Annotated[
    Expr,
    BENDING.meaning(
        "Required moment that varies the pressure along B",
        "Momento requerido que varía la presión a lo largo de B",
    ),
]
Corner = Annotated[
    str,
    Choice(
        Text(
            "Corner: max (default), min, or the one that only Mx or only My compresses",
            "Esquina: max (por omisión), min, o la que solo comprime Mx o solo My",
        ),
        {"max": ("max",), "min": ("min",), "x": ("x",), "y": ("y",)},
    ),
]

PRESSURE = Text("Contact pressure", "Presión de contacto")
BEARING_LOAD = Text(
    "Bearing load, from the peak pressure", "Carga de aplastamiento, con la presión máxima"
)
COMPRESSED = Text("Length in compression", "Longitud en compresión")
MOMENT = Text("Cantilever moment per unit width", "Momento del voladizo por unidad de ancho")
INNER_MOMENT = Text(
    "Moment per unit width between the flanges", "Momento por unidad de ancho entre los patines"
)
THICKNESS = Text("Plate bending under the pressure", "Flexión de la placa bajo la presión")
TENSION = Text("Equivalent tension", "Tensión equivalente")
COMPRESSION = Text("Equivalent compression", "Compresión equivalente")
_BASE = ("60 tf", "15 tf-m", "3 tf-m", "75 cm", "50 cm")
_COLUMN = ("36 cm", "26 cm")


class Side(NamedTuple):
    """A side of the plate. The pressure changes by twice `bending` along it."""

    length: Expr
    across: Expr
    bending: Step


class Plane(NamedTuple):
    corners: dict[str, Step]
    sides: dict[str, Side]


@worksheet_function(
    "Elastic pressure at a corner of a base plate; tension is negative",
    "Presión elástica en una esquina de una placa base (escuadría); la tensión es negativa",
    editions=ALL,
    example=_BASE,
)
def base_pressure(
    calc: Calc,
    P: AxialLoad,
    Mx: StrongMoment,
    My: WeakMoment,
    N: PlateLength,
    B: PlateWidth,
    corner: Corner = "max",
) -> Annotated[Step, Result(STRESS, signed=True)]:
    return _plane(calc, P, (Mx, My), N, B).corners[corner]


@worksheet_function(
    "Peak elastic pressure times the plate's area, to compare with NSR_CONCRETE_BEARING",
    "Presión elástica máxima por el área de la placa, para comparar con NSR_CONCRETE_BEARING",
    editions=ALL,
    example=_BASE,
)
def base_bearing_load(
    calc: Calc, P: AxialLoad, Mx: StrongMoment, My: WeakMoment, N: PlateLength, B: PlateWidth
) -> Force:
    peak = _plane(calc, P, (Mx, My), N, B).corners["max"]
    return calc.step("Pb", peak * N * B, booklet(calc, "14.2.3"), BEARING_LOAD)


@worksheet_function(
    "Distance from the most compressed corner of a base plate to the point of no pressure",
    "Distancia de la esquina más comprimida de una placa base al punto de presión nula",
    editions=ALL,
    example=_BASE,
)
def base_compressed_length(
    calc: Calc,
    P: AxialLoad,
    Mx: StrongMoment,
    My: WeakMoment,
    N: PlateLength,
    B: PlateWidth,
    direction: Direction = "N",
) -> Length:
    plane = _plane(calc, P, (Mx, My), N, B)
    peak, side, clause = plane.corners["max"], plane.sides[direction], booklet(calc, "14.2.4")
    return calc.cases(
        "c",
        when(peak >= 2 * side.bending, side.length, clause),
        otherwise(side.length * peak / (2 * side.bending), clause),
        about=COMPRESSED,
    )


@worksheet_function(
    "Moment per unit width (a force) in a base plate's cantilever, under the elastic pressure",
    "Momento por unidad de ancho (una fuerza) en el voladizo de "
    "una placa base, bajo la presión elástica",
    editions=ALL,
    example=(*_BASE, *_COLUMN),
)
def base_cantilever_moment(
    calc: Calc,
    P: AxialLoad,
    Mx: StrongMoment,
    My: WeakMoment,
    N: PlateLength,
    B: PlateWidth,
    d: ColumnDepth,
    bf: ColumnWidth,
) -> Force:
    plane, clause = _plane(calc, P, (Mx, My), N, B), booklet(calc, "14.2.4")
    m, n = cantilevers(calc, (N, B), (d, bf), clause)
    peak = plane.corners["max"]
    along, across = (
        _moment(calc, peak, plane.sides["N"], m),
        _moment(calc, peak, plane.sides["B"], n),
    )
    # The booklet omits this, which governs a plate little larger than its column. λ = 1 is safe.
    inner = calc.step("n'", sqrt(d * bf) / 4, AXIAL, INNER_CANTILEVER)
    between = calc.step("Mpl,n'", peak * inner**2 / 2, AXIAL, INNER_MOMENT)
    return calc.greatest("Mpl", along, across, between)


@worksheet_function(
    "Thickness of a base plate with no gussets, under the elastic pressure",
    "Espesor de una placa base sin cartabones, bajo la presión elástica",
    editions=ALL,
    example=(*_BASE, *_COLUMN, "A572-50"),
)
def base_elastic_thickness(
    calc: Calc,
    P: AxialLoad,
    Mx: StrongMoment,
    My: WeakMoment,
    N: PlateLength,
    B: PlateWidth,
    d: ColumnDepth,
    bf: ColumnWidth,
    Fy: YieldStress,
) -> Length:
    Mpl = base_cantilever_moment(calc, P, Mx, My, N, B, d, bf)
    calc.note(
        "the plate's bending at the anchors is not checked",
        "no se revisa la flexión de la placa en las anclas",
    )
    return calc.step("tp", thickness_for(calc, Mpl, Fy), booklet(calc, "14.2.4"), THICKNESS)


@worksheet_function(
    "Volume of the elastic diagram's tension, from its most negative pressure",
    "Volumen de tensiones del diagrama elástico, con su presión más negativa",
    editions=ALL,
    example=_BASE,
)
def base_equivalent_tension(
    calc: Calc,
    P: AxialLoad,
    Mx: StrongMoment,
    My: WeakMoment,
    N: PlateLength,
    B: PlateWidth,
    direction: Direction = "N",
) -> Force:
    plane, clause = _plane(calc, P, (Mx, My), N, B), booklet(calc, "14.2.5")
    length, across, bending = plane.sides[direction]
    calc.note(
        "this sizes the gussets and is not the anchors' force: see NSR_BASE_PLATE_ANCHOR_TENSION",
        "sirve para los cartabones y no es la fuerza en las anclas: "
        "vea NSR_BASE_PLATE_ANCHOR_TENSION",
    )
    ft = calc.step("ft", maximum(-plane.corners["min"], 0), clause)
    return calc.cases(
        "Teq",
        when(ft >= 2 * bending, (ft - bending) * length * across, clause),
        otherwise(ft / 2 * (length * ft / (2 * bending)) * across, clause),
        about=TENSION,
    )


@worksheet_function(
    "Peak elastic pressure over a base plate's overhang",
    "Presión elástica máxima sobre el saliente de una placa base",
    editions=ALL,
    example=(*_BASE, *_COLUMN),
)
def base_equivalent_compression(
    calc: Calc,
    P: AxialLoad,
    Mx: StrongMoment,
    My: WeakMoment,
    N: PlateLength,
    B: PlateWidth,
    d: ColumnDepth,
    bf: ColumnWidth,
    direction: Direction = "N",
) -> Force:
    peak, clause = _plane(calc, P, (Mx, My), N, B).corners["max"], booklet(calc, "14.2.6")
    m, n = cantilevers(calc, (N, B), (d, bf), booklet(calc, "14.2.4"))
    return calc.step("Ceq", peak * m * B if direction == "N" else peak * n * N, clause, COMPRESSION)


def _plane(calc: Calc, P: Expr, moments: tuple[Expr, Expr], N: Expr, B: Expr) -> Plane:
    require_compression(calc, P)
    clause = booklet(calc, "14.2.2")
    fa = calc.step("fa", P / (N * B), clause)
    fbx = calc.step("fbx", 6 * abs(moments[0]) / (B * N**2), clause)
    fby = calc.step("fby", 6 * abs(moments[1]) / (N * B**2), clause)
    calc.warn(
        fbx + fby > fa,
        "part of the plate lifts, and concrete takes no tension: confirm the "
        "bearing and the anchors with NSR_BASE_PLATE_ANCHOR_TENSION",
        "parte de la placa se levanta y el concreto no toma tensión: confirme el "
        "apoyo y las anclas con NSR_BASE_PLATE_ANCHOR_TENSION",
    )
    values = {
        "max": fa + fbx + fby,
        "min": fa - fbx - fby,
        "x": fa + fbx - fby,
        "y": fa - fbx + fby,
    }
    corners = {name: calc.step(f"f{name}", f, clause, PRESSURE) for name, f in values.items()}
    return Plane(corners, {"N": Side(N, B, fbx), "B": Side(B, N, fby)})


def _moment(calc: Calc, peak: Step, side: Side, arm: Step) -> Step:
    """Always a trapezoid: without net uplift, at least half of the edge is compressed."""
    clause = booklet(calc, "14.2.4")
    root = calc.step(
        f"f{arm.symbol}", peak - 2 * side.bending * arm / side.length, clause, PRESSURE
    )
    return calc.step(f"Mpl,{arm.symbol}", arm**2 * (2 * peak + root) / 6, clause, MOMENT)
