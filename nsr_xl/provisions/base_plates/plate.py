"""What both methods share: the plate's geometry, its support, and its bending."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, minimum, sqrt
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, SIGNED_LOAD, Area, Length
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice

SIDE = DISTANCE.between(50, 20_000)
AxialLoad = Annotated[
    Expr,
    SIGNED_LOAD.meaning(
        "Required axial force, compression positive",
        "Fuerza axial requerida, positiva en compresión",
    ),
]
PlateLength = Annotated[
    Expr,
    SIDE.meaning(
        "Side of the plate along the column's depth",
        "Lado de la placa paralelo al peralte de la columna",
    ),
]
PlateWidth = Annotated[
    Expr,
    SIDE.meaning(
        "Side of the plate along the column's flanges",
        "Lado de la placa paralelo a los patines de la columna",
    ),
]
ColumnDepth = Annotated[
    Expr, DISTANCE.meaning("Depth of the I-shaped column", "Peralte de la columna de sección I")
]
ColumnWidth = Annotated[
    Expr, DISTANCE.meaning("Width of the column's flanges", "Ancho de los patines de la columna")
]
PedestalLength = Annotated[
    Expr, SIDE.meaning("Side of the pedestal along N", "Lado del pedestal paralelo a N")
]
PedestalWidth = Annotated[
    Expr, SIDE.meaning("Side of the pedestal along B", "Lado del pedestal paralelo a B")
]
Direction = Annotated[
    str,
    Choice(
        Text(
            "Side of the plate along which to measure; N by default",
            "Lado de la placa sobre el que se mide; N por omisión",
        ),
        {"N": ("N",), "B": ("B",)},
    ),
]

# The second edition's sections: the third numbers them otherwise.
AXIAL = "AISC Design Guide 1 (2006) §3.1"
SMALL = "AISC Design Guide 1 (2006) §3.3"
LARGE = "AISC Design Guide 1 (2006) §3.4"
INNER_CANTILEVER = Text(
    "Equivalent cantilever between the flanges", "Voladizo equivalente entre los patines"
)
CANTILEVER = Text("Cantilever of the plate", "Voladizo de la placa")
SUPPORT = Text("Area of the support similar to the plate", "Área del apoyo semejante a la placa")


@worksheet_function(
    "Cantilever of a base plate: m along N, or n along B",
    "Voladizo de una placa base: m a lo largo de N, o n a lo largo de B",
    editions=ALL,
    example=("75 cm", "50 cm", "36 cm", "26 cm"),
)
def base_cantilever(
    calc: Calc,
    N: PlateLength,
    B: PlateWidth,
    d: ColumnDepth,
    bf: ColumnWidth,
    direction: Direction = "N",
) -> Length:
    m, n = cantilevers(calc, (N, B), (d, bf), calc.by(nsr98=AXIAL, nsr10=AXIAL, imca="14.2.4"))
    return m if direction == "N" else n


@worksheet_function(
    "A2: the greatest area of a concentric pedestal that is similar to the plate",
    "A2: la mayor área de un pedestal concéntrico que es semejante a la placa",
    editions=ALL,
    example=("75 cm", "50 cm", "140 cm", "80 cm"),
)
def base_support_area(
    calc: Calc, N: PlateLength, B: PlateWidth, Np: PedestalLength, Bp: PedestalWidth
) -> Area:
    calc.require(
        (Np >= N) & (Bp >= B), "the plate overhangs the pedestal", "la placa sobresale del pedestal"
    )
    clause = calc.by(nsr98="F.2.10.9", nsr10="F.2.10.8", imca="11(b)")
    return calc.step("A2", N * B * minimum(Np / N, Bp / B) ** 2, clause, SUPPORT)


def cantilevers(
    calc: Calc, plate: tuple[Expr, Expr], column: tuple[Expr, Expr], clause: str
) -> tuple[Step, Step]:
    (N, B), (d, bf) = plate, column
    calc.require(
        (d <= N) & (bf <= B),
        "the column does not fit on the plate",
        "la columna no cabe en la placa",
    )
    m = calc.step("m", (N - 0.95 * d) / 2, clause, CANTILEVER)
    n = calc.step("n", (B - 0.8 * bf) / 2, clause, CANTILEVER)
    return m, n


def thickness_for(calc: Calc, moment: Expr, Fy: Expr) -> Expr:
    """The thickness whose plastic strength matches a moment per unit width."""
    return sqrt(4 * moment / calc.reduced(Fy, phi=0.90, omega=1.67))


def require_compression(calc: Calc, P: Expr) -> None:
    calc.require(
        P >= 0,
        "a base in net uplift is not covered; compression is positive",
        "no se cubre una base en tensión neta; la compresión es positiva",
    )
    calc.note(
        "not checked: the anchors' concrete failure modes (breakout, pullout, "
        "side-face blowout, pryout), nor the transfer of shear",
        "no se revisan los modos de falla del concreto en las anclas (arrancamiento, extracción, "
        "desprendimiento lateral, cabeceo) ni la transmisión del cortante",
    )


def booklet(calc: Calc, section: str) -> str:
    """The Colombian codes ask that a base transmit its loads, and leave the method open."""
    clause = calc.by(nsr98="F.2.10.9", nsr10="F.2.10.8", imca=section)
    borrowed = calc.by(nsr98=True, nsr10=True, imca=False)
    if borrowed:
        calc.note(
            "this clause gives no method for the plate: these equations follow Gerdau Corsa's "
            "booklet on connections, section 14.2",
            "este numeral no da un método para la placa: estas ecuaciones siguen el folleto de "
            "conexiones de Gerdau Corsa, sección 14.2",
            clause,
        )
    return clause
