"""The booklet's gussets: how many, how tall, their compression, and the plate between them."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, ceil, const, maximum, otherwise, refuse, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.base_plates.plate import booklet, thickness_for
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.compression.column_curve import available_compression, column_curve
from nsr_xl.provisions.constants import ONE
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import (
    COUNT,
    DISTANCE,
    FACTOR,
    LOAD,
    PRESSURE,
    THICKNESS,
    Electrode,
    Force,
    Length,
    Number,
    YieldStress,
)
from nsr_xl.provisions.welds.fillet_area import limits_clause, throat
from nsr_xl.provisions.welds.kinds import FilletSize
from nsr_xl.quantities.editions import ALL

Tension = Annotated[
    Expr,
    LOAD.meaning(
        "Equivalent tension on one side of the column",
        "Tensión equivalente de un lado de la columna",
    ),
]
WeldForce = Annotated[
    Expr,
    LOAD.meaning(
        "Force on one side's gussets: the greater of the equivalent tension and compression",
        "Fuerza en los cartabones de un lado: la mayor de la tensión y la compresión equivalentes",
    ),
]
Count = Annotated[
    Expr, COUNT.meaning("Gussets on one side of the column", "Cartabones de un lado de la columna")
]
Base = Annotated[
    Expr,
    DISTANCE.meaning("Length of a gusset on the plate", "Longitud del cartabón sobre la placa"),
]
Thickness = Annotated[Expr, THICKNESS.meaning("Thickness of a gusset", "Espesor del cartabón")]
BucklingLength = Annotated[
    Expr,
    DISTANCE.meaning(
        "Critical length of a gusset, such as its free edge",
        "Longitud crítica del cartabón, como su borde libre",
    ),
]
LengthFactor = Annotated[
    Expr,
    FACTOR.between(0.5, 2.5).meaning(
        "Effective length factor; 0.65 (both ends fixed) by default",
        "Factor de longitud efectiva; 0.65 (doble empotramiento) por omisión",
    ),
]
PeakPressure = Annotated[
    Expr, PRESSURE.meaning("Peak contact pressure", "Presión de contacto máxima")
]
Overhang = Annotated[
    Expr,
    DISTANCE.meaning(
        "The greater of half the gap between gussets and the plate's overhang beyond the outer one",
        "El mayor entre medio claro entre cartabones y el saliente de la placa tras el último",
    ),
]

FIXED_ENDS = const(0.65)
YIELDING = Text("Gusset yielding", "Fluencia de los cartabones")
NEEDED = Text("Gussets needed", "Cartabones necesarios")
HEIGHT = Text(
    "Height of gusset that its welds need", "Altura de cartabón que requieren sus soldaduras"
)
FLOW = Text("Available shear flow of one fillet", "Flujo de cortante disponible de un filete")
BUCKLING = Text("Gusset compression", "Compresión de los cartabones")
BETWEEN = Text("Plate bending between gussets", "Flexión de la placa entre cartabones")


@worksheet_function(
    "Tensile yielding of a base plate's gussets",
    "Fluencia por tensión de los cartabones de una placa base",
    editions=ALL,
    example=(2, "20 cm", "5/8 in", "A36"),
)
def base_gusset_tension(calc: Calc, n: Count, m: Base, tc: Thickness, Fy: YieldStress) -> Force:
    return _yielding(calc, n * Fy * m * tc)


@worksheet_function(
    "Number of gussets that carry the equivalent tension; at least 1",
    "Número de cartabones que toman la tensión equivalente; al menos 1",
    editions=ALL,
    example=("60 tf", "20 cm", "5/8 in", "A36"),
)
def base_gusset_count(calc: Calc, T: Tension, m: Base, tc: Thickness, Fy: YieldStress) -> Number:
    clause = booklet(calc, "14.2.7.1")
    exact = calc.step("nc,req", T / _yielding(calc, Fy * m * tc), clause)
    return calc.step("nc", maximum(ceil(exact), 1), clause, NEEDED)


@worksheet_function(
    "Height of the gussets, each with two fillets to the column",
    "Altura de los cartabones, cada uno con dos filetes a la columna",
    editions=ALL,
    example=("60 tf", 2, "8 mm", "E70"),
)
def base_gusset_height(
    calc: Calc, T: WeldForce, n: Count, w: FilletSize, FEXX: Electrode
) -> Length:
    clause, limits = booklet(calc, "14.2.7.1"), limits_clause(calc)
    calc.note(
        "the welds' eccentricity and the base metal are not checked",
        "no se revisan la excentricidad de las soldaduras ni el metal base",
    )
    calc.note(
        "the booklet takes only the tension, but the same fillets carry the equivalent compression",
        "el folleto toma solo la tensión, pero los mismos filetes llevan la compresión equivalente",
    )
    flow = calc.step("qw", calc.reduced(0.60 * FEXX * throat(calc, w), 0.75, 2.00), clause, FLOW)
    Le = calc.step("Le", T / (2 * n * flow), clause)
    branches = [
        when(Le < 4 * w, 4 * w, limits),
        when(Le <= calc.by(nsr98=70, nsr10=100, imca=100) * w, Le, clause),
    ]
    # The length L whose effective length (1.2 - 0.002 L/w) L is Le.
    lengthened = when(Le < 180 * w, w * (300 - sqrt(90_000 - 500 * Le / w)), limits)
    branches += calc.by(nsr98=[], nsr10=[lengthened], imca=[lengthened])
    too_long = refuse(
        "no fillet of this size is effective over the length needed: enlarge it or add gussets",
        "ningún filete de este tamaño es efectivo en la longitud "
        "necesaria: auméntelo o añada cartabones",
    )
    return calc.cases("Ls", *branches, otherwise(too_long), about=HEIGHT)


@worksheet_function(
    "Compressive strength of a base plate's gussets, as columns",
    "Resistencia a compresión de los cartabones de una placa base, como columnas",
    editions=ALL,
    example=(2, "20 cm", "5/8 in", "30 cm", "A36"),
)
def base_gusset_compression(
    calc: Calc,
    n: Count,
    m: Base,
    tc: Thickness,
    L: BucklingLength,
    Fy: YieldStress,
    *,
    K: LengthFactor = FIXED_ENDS,
) -> Force:
    clause = booklet(calc, "14.2.7.2")
    calc.require(
        tc <= m,
        "a gusset cannot be thicker than it is long",
        "un cartabón no puede ser más grueso que largo",
    )
    calc.note(
        "the whole section m tc is taken as effective; the load's eccentricity is not checked",
        "toda la sección m tc se toma como efectiva; no se revisa la excentricidad de la carga",
    )
    KL_r = calc.step("KL/r", K * L / calc.step("r", tc / sqrt(12), clause), clause)
    Pn = calc.step("Pn", n * column_curve(calc, KL_r, Fy, ONE) * m * tc, clause, BUCKLING)
    return available_compression(calc, Pn)


@worksheet_function(
    "Thickness of a base plate that cantilevers to both sides of its gussets",
    "Espesor de una placa base en doble voladizo sobre sus cartabones",
    editions=ALL,
    example=("70 kgf/cm2", "12 cm", "A572-50"),
)
def base_gusseted_thickness(calc: Calc, fp: PeakPressure, a: Overhang, Fy: YieldStress) -> Length:
    clause = booklet(calc, "14.2.4")
    calc.note(
        "not checked: an overhang with no gussets, and the plate's bending at the anchors",
        "no se revisan un saliente sin cartabones ni la flexión de la placa en las anclas",
    )
    Mpl = calc.step("Mpl", fp * a**2 / 2, clause)
    return calc.step("tp", thickness_for(calc, Mpl, Fy), clause, BETWEEN)


def _yielding(calc: Calc, force: Expr) -> Step:
    clause = calc.by(nsr98="F.2-67", nsr10="F.2.10.4-1", imca="14.2.7.1")
    Rn = calc.step("Rn", force, clause, YIELDING)
    return calc.available(Rn, phi=0.90, omega=1.67)
