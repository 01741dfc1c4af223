"""Pin-connected plates."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, const, minimum
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import MM
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.elements.bearing import bearing
from nsr_xl.provisions.kinds import (
    DISTANCE,
    SURFACE,
    THICKNESS,
    Force,
    Length,
    TensileStrength,
    YieldStress,
    require_steel,
)
from nsr_xl.provisions.tension.members import RUPTURE, gross_yielding
from nsr_xl.quantities.editions import ALL

Thickness = Annotated[Expr, THICKNESS.meaning("Thickness of the plate", "Espesor de la platina")]
PlateWidth = Annotated[
    Expr,
    DISTANCE.meaning(
        "Width of the plate across the hole, which is centred",
        "Ancho de la platina a la altura del agujero, que va centrado",
    ),
]
PinDiameter = Annotated[Expr, DISTANCE.meaning("Diameter of the pin", "Diámetro del pasador")]
HoleDiameter = Annotated[Expr, DISTANCE.meaning("Diameter of the hole", "Diámetro del agujero")]
EndDistance = Annotated[
    Expr,
    DISTANCE.meaning(
        "From the edge of the hole to the end of the plate, along the force",
        "Del borde del agujero al extremo de la platina, en la dirección de la fuerza",
    ),
]
BodyArea = Annotated[
    Expr,
    SURFACE.meaning(
        "Gross area away from the hole, where it is less than w t",
        "Área bruta lejos del agujero, si es menor que w t",
    ),
]


@worksheet_function(
    "Tensile strength of a pin-connected plate: rupture, shear-out, bearing and yielding",
    "Resistencia de una platina conectada con pasador: rotura, cortante, aplastamiento y fluencia",
    editions=ALL,
    example=("12 mm", "110 mm", "25 mm", "26 mm", "60 mm", "A36", "A36"),
)
def pin_plate(
    calc: Calc,
    t: Thickness,
    w: PlateWidth,
    d: PinDiameter,
    dh: HoleDiameter,
    a: EndDistance,
    Fy: YieldStress,
    Fu: TensileStrength,
    *,
    Ag: BodyArea | None = None,
) -> Force:
    require_steel(calc, Fy, Fu)
    require_fit(calc, d, dh)
    be = _effective_width(calc, t, w, dh)
    proportions = calc.by(nsr98="F.2.4.3", nsr10="F.2.4.5.2", imca="AISC 360-10 D5.2")
    calc.require(
        a >= _least_end(calc, be),
        "the plate ends too close to the hole",
        "la platina termina demasiado cerca del agujero",
        proportions,
    )
    calc.warn(
        dh > d + 1 * MM,
        "a pin that turns under load needs a hole at most 1 mm larger than itself",
        "un pasador que gira bajo carga requiere un agujero a lo sumo 1 mm mayor que él",
        proportions,
    )
    calc.note("The pin itself is not checked", "No se revisa el pasador")
    across = calc.by(nsr98="F.2-15", nsr10="F.2.4.5-1", imca="AISC 360-10 D5-1")
    beyond = calc.by(nsr98="F.2-16", nsr10="F.2.4.5-2", imca="AISC 360-10 D5-2")
    Asf = calc.step("Asf", 2 * t * (a + d / 2), beyond)
    nominal = (
        calc.step("Pnt", 2 * t * be * Fu, across, RUPTURE),
        calc.step("Pnv", 0.6 * Fu * Asf, beyond, Text("Shear rupture", "Rotura por cortante")),
    )
    strengths = [calc.available(Pn, phi=0.75, omega=2.00) for Pn in nominal]
    yielding = gross_yielding(calc, w * t if Ag is None else minimum(Ag, w * t), Fy)
    return calc.governing("Pn", *strengths, bearing(calc, d * t, Fy), yielding)


@worksheet_function(
    "Least distance from the edge of a pin's hole to the end of the plate",
    "Distancia mínima del borde del agujero de un pasador al extremo de la platina",
    editions=ALL,
    example=("12 mm", "110 mm", "26 mm"),
)
def pin_end_distance(calc: Calc, t: Thickness, w: PlateWidth, dh: HoleDiameter) -> Length:
    return _least_end(calc, _effective_width(calc, t, w, dh))


def require_fit(calc: Calc, d: Expr, dh: Expr) -> None:
    calc.require(dh >= d, "the pin does not fit the hole", "el pasador no cabe en el agujero")


def _effective_width(calc: Calc, t: Expr, w: Expr, dh: Expr) -> Step:
    calc.require(w > dh, "the hole is as wide as the plate", "el agujero abarca toda la platina")
    clause = calc.by(nsr98="F.2.4.3", nsr10="F.2.4.5.1", imca="AISC 360-10 D5.1")
    return calc.step("be", minimum(2 * t + 16 * MM, (w - dh) / 2), clause)


def _least_end(calc: Calc, be: Expr) -> Step:
    # NSR-98 asks for 2/3 of the net area across the hole, which is 2 be t.
    least = calc.by(nsr98=const(4) / 3, nsr10=const(1.33), imca=const(1.33)) * be
    clause = calc.by(nsr98="F.2.4.3", nsr10="F.2.4.5.2", imca="AISC 360-10 D5.2")
    return calc.step(
        "a_min", least, clause, Text("Least end distance", "Distancia mínima al borde")
    )
