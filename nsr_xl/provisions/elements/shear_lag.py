"""The shear lag factor U of a connection in tension."""

from typing import Annotated

from nsr_xl.equations import NUMBER, PI, Expr, maximum, minimum, otherwise, refuse, when
from nsr_xl.language import Text
from nsr_xl.provisions.bolts.bearing import BoltsInLine
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.elements.areas import ConnectionLength
from nsr_xl.provisions.kinds import DISTANCE, FACTOR, Number
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice, Flag
from nsr_xl.quantities.quantity import Quantity

Eccentricity = Annotated[
    Expr,
    DISTANCE.between(0, 2000).meaning(
        "From the connected face to the centroid of the part that it serves",
        "De la cara conectada al centroide de la parte que le corresponde",
    ),
]
ConnectedShare = Annotated[
    Expr,
    FACTOR.meaning(
        "Gross area of the connected elements over the whole, a floor on U in open sections",
        "Área bruta de los elementos conectados sobre la total, mínimo de U en secciones abiertas",
    ),
]
PlateWidth = Annotated[Expr, DISTANCE.meaning("Width between the welds", "Ancho entre soldaduras")]
TubeDepth = Annotated[
    Expr,
    DISTANCE.meaning(
        "Diameter of a round tube, or the side that lies in the gusset's plane",
        "Diámetro de un tubo circular, o el lado que está en el plano de la cartela",
    ),
]
TubeWidth = Annotated[
    Expr,
    DISTANCE.meaning(
        "Side of a rectangular tube across the gusset; leave it out for a round one",
        "Lado de un tubo rectangular normal a la cartela; omítalo en uno circular",
    ),
]
SidePlates = Annotated[
    bool,
    Flag(
        Text(
            "TRUE for two side gussets, not one concentric",
            "VERDADERO con dos cartelas laterales, no una concéntrica",
        )
    ),
]
Connected = Annotated[
    str,
    Choice(
        Text(
            "What is bolted: the flanges or web of a rolled I or its tee, or a single angle",
            "Lo conectado: las aletas o el alma de una I laminada o su T, o un ángulo sencillo",
        ),
        {"flanges": ("aletas", "patines", "flange"), "web": ("alma",), "angle": ("ángulo",)},
    ),
]
Proportion = Annotated[
    Expr,
    Quantity(
        Text(
            "Flange width over the I shape's depth; under 2/3 by default",
            "Ancho de aleta sobre el peralte de la I; menor que 2/3 por omisión",
        ),
        NUMBER,
        0.05,
        3,
    ),
]

SHEAR_LAG = Text("Shear lag factor", "Factor de rezago de cortante")
_B3 = "AISC LRFD 1993 B3"
_TOO_SHORT = refuse(
    "the welds must be at least as long as the part is wide",
    "las soldaduras deben ser al menos tan largas como el ancho de la pieza",
)


@worksheet_function(
    "Shear lag factor U of an open section connected by only some of its elements",
    "Factor de rezago de cortante U de una sección abierta conectada por parte de sus elementos",
    editions=ALL,
    example=("28 mm", "225 mm"),
)
def shear_lag(
    calc: Calc, x: Eccentricity, L: ConnectionLength, *, connected: ConnectedShare | None = None
) -> Number:
    value = _general(calc, x, L)
    if connected is not None:
        has_floor = calc.by(nsr98=False, nsr10=True, imca=True)
        if not has_floor:
            calc.refuse(
                "NSR-98 has no such floor on U", "la NSR-98 no tiene ese mínimo de U", "connected"
            )
        value = maximum(value, connected)
    clause = calc.by(
        nsr98=_B3, nsr10="Table F.2.4.3-1 case 2", imca="AISC 360-10 Table D3.1 case 2"
    )
    U = calc.step("U", value, clause, SHEAR_LAG)
    calc.require(
        U > 0,
        "the connection is too short: L must exceed x",
        "la conexión es muy corta: L debe superar a x",
    )
    return U


@worksheet_function(
    "Shear lag factor U of a plate with only longitudinal welds",
    "Factor de rezago de cortante U de una platina solo con soldaduras longitudinales",
    editions=ALL,
    example=("100 mm", "160 mm"),
)
def shear_lag_plate(calc: Calc, w: PlateWidth, L: ConnectionLength) -> Number:
    clause = calc.by(
        nsr98=_B3, nsr10="Table F.2.4.3-1 case 4", imca="AISC 360-10 Table D3.1 case 4"
    )
    return calc.cases(
        "U",
        when(L >= 2 * w, 1.0, clause),  # NSR-10 as amended by Decreto 092 de 2011
        when(L >= 1.5 * w, 0.87, clause),
        when(L >= w, 0.75, clause),
        otherwise(_TOO_SHORT, clause),
        about=SHEAR_LAG,
    )


@worksheet_function(
    "Shear lag factor U of a round or rectangular tube welded to gussets",
    "Factor de rezago de cortante U de un tubo circular o rectangular soldado a cartelas",
    editions=ALL,
    example=("400 mm", "150 mm", "100 mm"),
)
def shear_lag_tube(
    calc: Calc,
    L: ConnectionLength,
    H: TubeDepth,
    B: TubeWidth | None = None,
    *,
    side_plates: SidePlates = False,
) -> Number:
    round_ = calc.by(
        nsr98=_B3, nsr10="Table F.2.4.3-1 case 5", imca="AISC 360-10 Table D3.1 case 5"
    )
    box = calc.by(nsr98=_B3, nsr10="Table F.2.4.3-1 case 6", imca="AISC 360-10 Table D3.1 case 6")
    clause = round_ if B is None else box
    if B is not None:
        x = calc.step("x", (B**2 if side_plates else B**2 + 2 * B * H) / (4 * (B + H)), clause)
    elif side_plates:
        calc.refuse("needs a rectangular tube", "requiere un tubo rectangular", "side_plates")
    else:
        x = calc.step("x", H / PI, clause)
    whole = [when(L >= 1.3 * H, 1.0, clause)] if B is None else []
    return calc.cases(
        "U",
        *calc.by(nsr98=[], nsr10=whole, imca=whole),
        when((L >= H) & (L > x), _general(calc, x, L), clause),
        otherwise(_TOO_SHORT, clause),
        about=SHEAR_LAG,
    )


@worksheet_function(
    "Tabulated shear lag factor U of a bolted I, tee or single angle; NSR_SHEAR_LAG may give more",
    "Factor U tabulado de una I, T o ángulo sencillo con pernos; NSR_SHEAR_LAG puede dar más",
    editions=ALL,
    example=("angle", 4),
)
def shear_lag_bolted(
    calc: Calc, part: Connected, n: BoltsInLine, bf_d: Proportion | None = None
) -> Number:
    if bf_d is not None and part != "flanges":
        calc.refuse("is only for bolted flanges", "es solo para aletas conectadas", "bf_d")
    if part == "angle":
        nsr10, imca = "Table F.2.4.3-1 case 8", "AISC 360-10 Table D3.1 case 8"
    else:
        nsr10, imca = "Table F.2.4.3-1 case 7", "AISC 360-10 Table D3.1 case 7"
    clause = calc.by(nsr98="AISC LRFD 1993 Commentary B3", nsr10=nsr10, imca=imca)
    by_part = {"flanges": {3: 0.85}, "web": {4: 0.70}, "angle": {4: 0.80, 3: 0.60}}[part]
    by_count = calc.by(nsr98={3: 0.85, 2: 0.75}, nsr10=by_part, imca=by_part)
    wide = [] if bf_d is None else [when((n >= 3) & (3 * bf_d >= 2), 0.90, clause)]
    too_few = refuse(
        "the table has no value for so few bolts; use NSR_SHEAR_LAG",
        "la tabla no da un valor para tan pocos pernos; use NSR_SHEAR_LAG",
    )
    listed = [when(n >= count, U, clause) for count, U in by_count.items()]
    return calc.cases("U", *wide, *listed, otherwise(too_few, clause), about=SHEAR_LAG)


def _general(calc: Calc, x: Expr, L: Expr) -> Expr:
    U = 1 - x / L
    return calc.by(nsr98=minimum(U, 0.9), nsr10=U, imca=U)
