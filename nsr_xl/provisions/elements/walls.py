"""A web or a tube's wall that supports a connection, loaded across its plane."""

from typing import Annotated

from nsr_xl.equations import Expr, minimum, sqrt
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import MPA
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.elements.bending import MANUAL
from nsr_xl.provisions.kinds import (
    DISTANCE,
    FACTOR,
    THICKNESS,
    YIELD_STRESS,
    Force,
    Length,
    TensileStrength,
    YieldStress,
    require_steel,
)
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice

Wall = Annotated[
    Expr,
    THICKNESS.meaning("Design thickness of the web or wall", "Espesor de diseño del alma o pared"),
]
ClearWeb = Annotated[
    Expr, DISTANCE.meaning("Width of the web between its fillets", "Ancho del alma entre curvas")
]
Face = Annotated[
    Expr, DISTANCE.meaning("Outside width of the loaded wall", "Ancho exterior de la pared cargada")
]
Across = Annotated[
    Expr,
    DISTANCE.meaning("Loaded width, across the member", "Ancho cargado, transversal al miembro"),
]
Along = Annotated[
    Expr,
    DISTANCE.meaning("Loaded length, along the member", "Longitud cargada, a lo largo del miembro"),
]
UTILISATION = FACTOR.between(0, 1).meaning(
    "Compression in that wall from the tube's own forces, over Fy (0.6 Fy in ASD)",
    "Compresión en esa pared por las fuerzas propias del tubo, sobre Fy (0.6 Fy en ASD)",
)
Utilisation = Annotated[Expr, UTILISATION]
Through = Annotated[
    str,
    Choice(
        Text(
            "What loads the wall: a plate on edge (default), or a rectangle such as a bolt group",
            "Lo que carga la pared: una placa de canto (por omisión), o un rectángulo de pernos",
        ),
        {"plate": ("placa",), "rectangle": ("rectángulo",)},
    ),
]
PlateYield = Annotated[
    Expr, YIELD_STRESS.meaning("Yield stress of the plate", "Esfuerzo de fluencia de la placa")
]

YIELD_LINES = Text("Yield lines", "Líneas de fluencia")


@worksheet_function(
    "Strength of a web under a force across its plane, midway between the flanges",
    "Resistencia de un alma ante una fuerza normal a su plano, a media distancia de las aletas",
    editions=ALL,
    example=("11 mm", "A992", "290 mm", "19 mm", "380 mm"),
)
def web_yield_lines(
    calc: Calc, t: Wall, Fy: YieldStress, w: ClearWeb, c: Across, L: Along
) -> Force:
    """The flanges are taken as pins. Off the middle the web is stronger."""
    calc.require(c < w, "the load is as wide as the web", "la carga es tan ancha como el alma")
    calc.note("Punching shear is a separate check", "El punzonamiento se revisa aparte")
    about = Text("Web on each side of the load", "Alma a cada lado de la carga")
    a = calc.step("a", (w - c) / 2, about=about)
    Rn = calc.step("Rn", t**2 * Fy * (2 * sqrt(w / a) + L / (2 * a)), MANUAL, YIELD_LINES)
    return calc.available(Rn, phi=1.00, omega=1.50)


@worksheet_function(
    "Strength of a rectangular tube's wall under a force across its plane",
    "Resistencia de la pared de un tubo rectangular ante una fuerza normal a su plano",
    editions=ALL,
    example=("9 mm", "345 MPa", "200 mm", "10 mm", "300 mm", 0.5),
)
def wall_yield_lines(
    calc: Calc,
    t: Wall,
    Fy: YieldStress,
    B: Face,
    c: Across,
    L: Along,
    U: Utilisation,
    *,
    through: Through = "plate",
) -> Force:
    _require_wall(calc, t, Fy, B)
    beta = calc.step("β", c / B)
    if through == "plate":
        clause = "AISC 360-10 K1-12"
        calc.require(
            c < B, "the load is as wide as the wall", "la carga es tan ancha como la pared"
        )
        Qf = calc.step("Qf", sqrt(1 - U**2), "AISC 360-10 K1-17")
        lines = (2 * L / B + 4 * sqrt(1 - beta) * Qf) / (1 - beta)
    else:
        clause = "AISC 360-10 K2-7"
        calc.require(
            (beta >= 0.25) & (beta <= 0.85) & (t >= B / 35),
            "the loaded width must be from 0.25 to 0.85 of the wall's, and B/t at most 35",
            "el ancho cargado debe estar entre 0.25 y 0.85 del de la pared, y B/t no pasar de 35",
        )
        Qf = calc.step("Qf", minimum(1.3 - 0.4 * U / beta, 1), "AISC 360-10 K1-16")
        calc.require(Qf > 0, "the wall has no strength left", "a la pared no le queda resistencia")
        lines = (2 * L / B + 4 * sqrt(1 - beta)) / (1 - beta) * Qf
    Rn = calc.step("Rn", Fy * t**2 * lines, clause, YIELD_LINES)
    return calc.available(Rn, phi=1.00, omega=1.50)


@worksheet_function(
    "Greatest thickness of a shear plate that yields before it punches a rectangular tube's wall",
    "Espesor máximo de una placa a cortante que fluye sin punzonar la pared de un tubo rectangular",
    editions=ALL,
    example=("9 mm", "345 MPa", "427 MPa", "200 mm", "A36"),
)
def wall_max_plate(
    calc: Calc, t: Wall, Fy: YieldStress, Fu: TensileStrength, B: Face, Fyp: PlateYield
) -> Length:
    require_steel(calc, Fy, Fu)
    _require_wall(calc, t, Fy, B)
    calc.require(
        B - 3 * t <= 1.40 * sqrt(calc.E / Fy) * t,
        "the wall is slender, so it needs a plate right through the tube",
        "la pared es esbelta, así que requiere una placa que atraviese el tubo",
    )
    about = Text("Greatest plate, for punching", "Placa máxima, por punzonamiento")
    return calc.step("tp,max", Fu / Fyp * t, "AISC 360-10 K1-3", about)


def _require_wall(calc: Calc, t: Expr, Fy: Expr, B: Expr) -> None:
    calc.require(
        (t >= B / 40) & (Fy <= 360 * MPA),
        "the equation is for walls with B/t up to 40 and Fy up to 360 MPa",
        "la ecuación es para paredes con B/t hasta 40 y Fy hasta 360 MPa",
    )
