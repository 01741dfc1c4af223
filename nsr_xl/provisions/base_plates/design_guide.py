"""Base plates by AISC Design Guide 1, with bending about the strong axis."""

from typing import Annotated

from nsr_xl.equations import Expr, maximum, minimum, otherwise, sqrt, when, word
from nsr_xl.language import Text
from nsr_xl.provisions.base_plates.plate import (
    AXIAL,
    INNER_CANTILEVER,
    LARGE,
    SMALL,
    AxialLoad,
    ColumnDepth,
    ColumnWidth,
    PlateLength,
    PlateWidth,
    cantilevers,
    thickness_for,
)
from nsr_xl.provisions.base_plates.pressure_block import bearing_limits, pressure_block
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.elements.bearing import SupportArea
from nsr_xl.provisions.kinds import (
    BENDING,
    DISTANCE,
    THICKNESS,
    ConcreteStrength,
    Force,
    Length,
    Moment,
    Stress,
    Words,
    YieldStress,
)
from nsr_xl.quantities.editions import ALL

BaseMoment = Annotated[
    Expr,
    BENDING.meaning(
        "Required moment about the column's strong axis",
        "Momento requerido respecto al eje fuerte de la columna",
    ),
]
AnchorDistance = Annotated[
    Expr,
    DISTANCE.between(0, 10_000).meaning(
        "From the plate's centre to the anchors in tension",
        "Distancia del centro de la placa a las anclas en tensión",
    ),
]
FlangeThickness = Annotated[
    Expr,
    THICKNESS.meaning("Thickness of the column's flanges", "Espesor de los patines de la columna"),
]

CRITICAL_CANTILEVER = Text("Critical cantilever", "Voladizo crítico")
ANCHOR_ARM = Text("From the anchors to the flange's centre", "De las anclas al centro del patín")
BEARING_SIDE = Text("Plate yielding at the bearing", "Fluencia de la placa del lado del apoyo")
TENSION_SIDE = Text("Plate yielding at the anchors", "Fluencia de la placa del lado de las anclas")
_PLATE = ("65 cm", "55 cm", "26 cm", "28 MPa")
_BASE = ("800 kN", "300 kN-m", *_PLATE)


@worksheet_function(
    "Greatest moment that a base plate's bearing can balance, however strong the anchors",
    "Mayor momento que puede equilibrar el apoyo de una placa base, sin límite en las anclas",
    editions=ALL,
    example=("800 kN", *_PLATE),
)
def base_plate_max_moment(
    calc: Calc,
    P: AxialLoad,
    N: PlateLength,
    B: PlateWidth,
    f: AnchorDistance,
    fc: ConcreteStrength,
    A2: SupportArea | None = None,
) -> Moment:
    return bearing_limits(calc, P, (N, B, f), fc, A2).Mmax


@worksheet_function(
    "Case of a base plate: axial, small moment or large moment",
    "Caso de una placa base: axial, momento pequeño o momento grande",
    editions=ALL,
    example=_BASE,
)
def base_plate_case(
    calc: Calc,
    P: AxialLoad,
    M: BaseMoment,
    N: PlateLength,
    B: PlateWidth,
    f: AnchorDistance,
    fc: ConcreteStrength,
    A2: SupportArea | None = None,
) -> Words:
    Mcrit = pressure_block(calc, (P, M), (N, B, f), fc, A2).limits.Mcrit
    return calc.cases(
        "case",
        when(abs(M) <= 0, word("axial", "axial"), AXIAL),
        when(abs(M) <= Mcrit, word("small moment", "momento pequeño"), SMALL),
        otherwise(word("large moment", "momento grande"), LARGE),
    )


@worksheet_function(
    "Length Y of the block of pressure under a base plate",
    "Longitud Y del bloque de presión bajo una placa base",
    editions=ALL,
    example=_BASE,
)
def base_plate_bearing_length(
    calc: Calc,
    P: AxialLoad,
    M: BaseMoment,
    N: PlateLength,
    B: PlateWidth,
    f: AnchorDistance,
    fc: ConcreteStrength,
    A2: SupportArea | None = None,
) -> Length:
    return pressure_block(calc, (P, M), (N, B, f), fc, A2).Y


@worksheet_function(
    "Uniform pressure under a base plate, by AISC Design Guide 1",
    "Presión uniforme bajo una placa base, según la Guía de diseño 1 del AISC",
    editions=ALL,
    example=_BASE,
)
def base_plate_pressure(
    calc: Calc,
    P: AxialLoad,
    M: BaseMoment,
    N: PlateLength,
    B: PlateWidth,
    f: AnchorDistance,
    fc: ConcreteStrength,
    A2: SupportArea | None = None,
) -> Stress:
    return pressure_block(calc, (P, M), (N, B, f), fc, A2).fp


@worksheet_function(
    "Total tension in a base plate's row of anchors, by AISC Design Guide 1",
    "Tensión total en la fila de anclas de una placa base, según la Guía de diseño 1 del AISC",
    editions=ALL,
    example=_BASE,
)
def base_plate_anchor_tension(
    calc: Calc,
    P: AxialLoad,
    M: BaseMoment,
    N: PlateLength,
    B: PlateWidth,
    f: AnchorDistance,
    fc: ConcreteStrength,
    A2: SupportArea | None = None,
) -> Force:
    return pressure_block(calc, (P, M), (N, B, f), fc, A2).T


@worksheet_function(
    "Thickness of an I-shaped column's base plate, by AISC Design Guide 1",
    "Espesor de la placa base de una columna I, según la Guía de diseño 1 del AISC",
    editions=ALL,
    example=(*_BASE, "323 mm", "310 mm", "23 mm", "A572-50"),
)
def base_plate_thickness(
    calc: Calc,
    P: AxialLoad,
    M: BaseMoment,
    N: PlateLength,
    B: PlateWidth,
    f: AnchorDistance,
    fc: ConcreteStrength,
    d: ColumnDepth,
    bf: ColumnWidth,
    tf: FlangeThickness,
    Fy: YieldStress,
    A2: SupportArea | None = None,
) -> Length:
    limits, Y, fp, T = pressure_block(calc, (P, M), (N, B, f), fc, A2)
    calc.require(
        2 * tf < d,
        "the flanges fill the column's depth",
        "los patines llenan el peralte de la columna",
    )
    calc.require(
        (abs(M) <= limits.Mcrit) | (f > d / 2),
        "anchors in tension must lie outside the flanges",
        "las anclas en tensión deben quedar por fuera de los patines",
    )
    calc.note(
        "the plate's whole width resists the anchors, with no prying",
        "todo el ancho de la placa resiste las anclas, sin efecto de palanca",
    )
    m, n = cantilevers(calc, (N, B), (d, bf), AXIAL)
    X = calc.step("X", minimum(4 * d * bf / (d + bf) ** 2 * P / limits.Pp, 1), AXIAL)
    lam = calc.step("λ", minimum(2 * sqrt(X) / (1 + sqrt(1 - X)), 1), AXIAL)
    inner = calc.step("λn'", lam * sqrt(d * bf) / 4, AXIAL, INNER_CANTILEVER)
    arm = calc.step("l", maximum(m, n, inner), AXIAL, CRITICAL_CANTILEVER)
    bearing = calc.cases(
        "tp,c",
        when(abs(M) <= 0, thickness_for(calc, fp * arm**2 / 2, Fy), AXIAL),
        when(arm <= Y, thickness_for(calc, fp * arm**2 / 2, Fy), SMALL),
        otherwise(thickness_for(calc, fp * Y * (arm - Y / 2), Fy), SMALL),
        about=BEARING_SIDE,
    )
    x = calc.step("x", maximum(f - d / 2 + tf / 2, 0), LARGE, ANCHOR_ARM)
    tension = calc.step("tp,t", thickness_for(calc, T * x / B, Fy), LARGE, TENSION_SIDE)
    return calc.greatest("tp", bearing, tension)
