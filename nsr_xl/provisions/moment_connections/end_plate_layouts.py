"""The three extended end plates: their arguments, and where their bolts in tension lie."""

from typing import Annotated

from nsr_xl.equations import Expr, Step
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.kinds import DISTANCE, THICKNESS
from nsr_xl.quantities.kinds import Choice

END_PLATES = "AISC 358-22 Chapter 6"

LAYOUT = Choice(
    Text(
        "Four bolts (4E), four stiffened (4ES) or eight stiffened (8ES)",
        "Cuatro pernos (4E), cuatro con rigidizador (4ES) u ocho con rigidizador (8ES)",
    ),
    {"4E": ("4E",), "4ES": ("4ES",), "8ES": ("8ES",)},
)
Layout = Annotated[str, LAYOUT]
PlateWidth = Annotated[
    Expr, DISTANCE.meaning("Width of the end plate", "Ancho de la placa de extremo")
]
PlateThickness = Annotated[
    Expr, THICKNESS.meaning("Thickness of the end plate", "Espesor de la placa de extremo")
]
Gauge = Annotated[Expr, DISTANCE.meaning("Gauge of the bolts", "Gramil de los pernos")]
OuterPitch = Annotated[
    Expr,
    DISTANCE.meaning(
        "From the flange's outer face to the nearest bolts outside",
        "De la cara exterior de la aleta a los pernos exteriores más cercanos",
    ),
]
InnerPitch = Annotated[
    Expr,
    DISTANCE.meaning(
        "From the flange's inner face to the nearest bolts inside",
        "De la cara interior de la aleta a los pernos interiores más cercanos",
    ),
]
RowPitch = Annotated[
    Expr,
    DISTANCE.between(0, 1000).meaning(
        "Between the two rows on one side of the flange; only in 8ES",
        "Entre las dos filas de un lado de la aleta; solo en 8ES",
    ),
]


def require_row_pitch(calc: Calc, layout: str, pb: Expr) -> None:
    calc.require(
        pb > 0 if layout == "8ES" else pb <= 0,
        "8ES needs the pitch pb, and the other layouts have none",
        "8ES requiere el paso pb, y las otras disposiciones no lo tienen",
    )


def lever_arms(
    calc: Calc, layout: str, d: Expr, tf: Expr, pfo: Expr, pfi: Expr, pb: Expr
) -> list[Step]:
    """From the middle of the flange in compression to each row in tension, the farthest first."""
    require_row_pitch(calc, layout, pb)
    calc.require(
        tf + pfi + pb < d / 2,
        "the inner bolts must lie in their flange's half of the beam",
        "los pernos interiores deben quedar en la mitad de la viga que corresponde a su aleta",
    )
    outer, inner = d - tf / 2 + pfo, d - 1.5 * tf - pfi
    arms = {"h0": outer, "h1": inner}
    if layout == "8ES":
        arms = {"h1": outer + pb, "h2": outer, "h3": inner, "h4": inner - pb}
    about = Text("Lever arm of a row of bolts", "Brazo de una fila de pernos")
    return [calc.step(symbol, arm, END_PLATES, about) for symbol, arm in arms.items()]
