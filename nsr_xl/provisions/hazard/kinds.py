"""The arguments that Title A's provisions share. A period is a plain number of seconds."""

from numbers import Real
from typing import Annotated

from nsr_xl.catalog.municipalities import Municipality, find_municipality
from nsr_xl.equations import LENGTH, NUMBER, Expr
from nsr_xl.equations.graph import Const
from nsr_xl.language import Text
from nsr_xl.provisions.kinds import LOAD, SPAN
from nsr_xl.quantities.kinds import Choice, Kind, Reading, is_blank, unsuitable
from nsr_xl.quantities.quantity import Quantity
from nsr_xl.quantities.units import UnitSystem


class PlaceKind(Kind):
    help = Text(
        "A municipality: its DANE code, its name, or name and department, as in Armenia, Quindío",
        "Un municipio: su código DANE, su nombre, o nombre y departamento, como Armenia, Quindío",
    )

    def read(self, raw: object, units: UnitSystem) -> Reading:
        if isinstance(raw, Real) and not isinstance(raw, bool):
            raw = f"{float(raw):.12g}"
        if not isinstance(raw, str) or is_blank(raw):
            raise unsuitable(raw, Text("a municipality", "un municipio"))
        return Reading(find_municipality(raw))


def metres(value: float) -> Expr:
    return Const(1000 * value, LENGTH, printed=f"{value:g} m")


def number(en: str, es: str, low: float, high: float) -> Quantity:
    return Quantity(Text(en, es), NUMBER, low, high)


PLACE = PlaceKind()
PERIOD = number("Period, in seconds", "Período, en segundos", 0, 20)
CORNER = PERIOD.between(0.05, 20)
SITE_FACTOR = number("Site coefficient", "Coeficiente de sitio", 0.5, 6)
R_FACTOR = number(
    "Energy dissipation coefficient R", "Coeficiente de disipación de energía R", 0.5, 8
)
ACROSS = 1.25
"""The most that R may exceed that of the other direction (A.3.2.5)."""
OVERSTRENGTH = number("Overstrength coefficient Ω0", "Coeficiente de sobrerresistencia Ω0", 1, 3)
ACCELERATION = number("Peak acceleration coefficient", "Coeficiente de aceleración pico", 0.05, 0.5)
HEIGHT = SPAN.between(1000, 300_000)
WEIGHT = LOAD.between(100, 1e11)
DRIFT = Quantity(Text("Storey drift", "Deriva del piso"), LENGTH, 0, 5000)
STOREYS = Quantity(
    Text("Storeys above the base", "Pisos sobre la base"), NUMBER, 1, 100, whole=True
)
SOIL = Choice(Text("Soil profile", "Perfil de suelo"), dict.fromkeys("ABCDEF", ()))
GROUP = Choice(Text("Use group", "Grupo de uso"), dict.fromkeys(("I", "II", "III", "IV"), ()))

Place = Annotated[Municipality, PLACE]
Period = Annotated[Expr, PERIOD]
PeakAcceleration = Annotated[Expr, ACCELERATION]
PeakVelocity = Annotated[
    Expr, ACCELERATION.meaning("Peak velocity coefficient", "Coeficiente de velocidad pico")
]
ShortFactor = Annotated[
    Expr,
    SITE_FACTOR.meaning("Site coefficient, short periods", "Coeficiente de sitio, períodos cortos"),
]
LongFactor = Annotated[
    Expr,
    SITE_FACTOR.meaning(
        "Site coefficient, intermediate periods", "Coeficiente de sitio, períodos intermedios"
    ),
]
Soil = Annotated[str, SOIL]
Group = Annotated[str, GROUP]
Storeys = Annotated[Expr, STOREYS]
BuildingHeight = Annotated[
    Expr,
    HEIGHT.meaning(
        "Height of the top level above the base", "Altura del último nivel sobre la base"
    ),
]
StoreyHeight = Annotated[Expr, HEIGHT.meaning("Height of the storey", "Altura del piso")]
