"""The least and greatest spacing and edge distance of bolts."""

from typing import Annotated, NamedTuple

from nsr_xl.equations import Expr, Step, minimum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.bolts.holes import Hole
from nsr_xl.provisions.bolts.increments import edge_increment
from nsr_xl.provisions.bolts.sizes import INCH_SIZES, METRIC_SIZES, is_size, rows, up_to
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import INCH, MM
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import THICKNESS, BoltDiameter, Length
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice, Flag

ThinnerPly = Annotated[
    Expr, THICKNESS.meaning("Thickness of the thinner part", "Espesor de la parte más delgada")
]
EdgePly = Annotated[
    Expr,
    THICKNESS.meaning(
        "Thickness of the part whose edge is measured", "Espesor de la parte cuyo borde se mide"
    ),
]
Preferred = Annotated[
    bool, Flag(Text("TRUE for the preferred 3 d", "VERDADERO para la separación preferida, 3 d"))
]
Weathering = Annotated[
    bool,
    Flag(
        Text(
            "TRUE for unpainted steel exposed to atmospheric corrosion",
            "VERDADERO para acero sin pintar expuesto a la corrosión atmosférica",
        )
    ),
]
Edge = Annotated[
    str,
    Choice(
        Text(
            "The edge: sheared (default), rolled or thermally cut, or the sheared end of a beam's "
            "connection angle or shear end plate",
            "El borde: cizallado (por omisión), laminado o cortado con soplete, o el extremo "
            "cizallado de un ángulo de conexión o placa de extremo",
        ),
        {
            "sheared": ("cizallado", "cizalla"),
            "rolled": ("laminado", "thermal", "gas-cut", "soplete"),
            "angle-end": ("extremo-ángulo",),
        },
    ),
]
Toward = Annotated[
    str,
    Choice(
        Text(
            "For a slot, the edge measured: the end that the force points at, a side, or by "
            "default whichever needs more",
            "En una ranura, el borde medido: el extremo al que apunta la fuerza, un lado o, por "
            "omisión, el que exija más",
        ),
        {"any": ("cualquiera",), "end": ("extremo",), "side": ("lado", "lateral")},
    ),
]
LowStress = Annotated[
    bool,
    Flag(
        Text(
            "TRUE at a rolled edge where the stress is at most 25 % of the strength",
            "VERDADERO en un borde laminado donde el esfuerzo no pasa del 25 % de la resistencia",
        )
    ),
]

LEAST_EDGE = Text("Least edge distance", "Distancia mínima al borde")


class _Column(NamedTuple):
    """Least edge distances from 1/2 to 1 1/4 in and from M16 to M36, then in diameters."""

    unit: Expr
    inch: tuple[float, ...]
    metric: tuple[float, ...]
    diameters: float


_SHEARED_METRIC = (28, 34, 38, 42, 48, 52, 64)
_ROLLED_METRIC = (22, 26, 28, 30, 34, 38, 46)
_NSR_98 = {
    "sheared": _Column(MM, (22, 29, 32, 38, 44, 51, 57), _SHEARED_METRIC, 1.75),
    "rolled": _Column(MM, (19, 22, 25, 29, 32, 38, 41), _ROLLED_METRIC, 1.25),
}
_NSR_10 = dict.fromkeys(
    _NSR_98, _Column(MM, (19.1, 22.2, 25.4, 28.6, 31.8, 38.1, 41.3), _ROLLED_METRIC, 1.25)
)
_AISC = {
    "sheared": _Column(INCH, (0.875, 1.125, 1.25, 1.5, 1.75, 2, 2.25), _SHEARED_METRIC, 1.75),
    "rolled": _Column(INCH, (0.75, 0.875, 1, 1.125, 1.25, 1.5, 1.625), _ROLLED_METRIC, 1.25),
}


@worksheet_function(
    "Least distance between the centres of holes",
    "Separación mínima entre centros de perforaciones",
    editions=ALL,
    example=("3/4 in",),
)
def bolt_min_spacing(calc: Calc, d: BoltDiameter, *, preferred: Preferred = False) -> Length:
    clause = calc.by(nsr98="F.2.10.3.3", nsr10="F.2.10.3.3", imca="6.3")
    about = Text("Least spacing", "Separación mínima")
    return calc.step("s,min", 3 * d if preferred else 8 * d / 3, clause, about)


@worksheet_function(
    "Greatest spacing of bolts along parts in continuous contact",
    "Separación longitudinal máxima de pernos entre partes en contacto continuo",
    editions=ALL,
    example=("10 mm",),
)
def bolt_max_spacing(calc: Calc, t: ThinnerPly, *, weathering: Weathering = False) -> Length:
    if weathering:
        s = minimum(14 * t, calc.by(nsr98=175, nsr10=180, imca=180) * MM)
        clause = calc.by(nsr98="F.2.10.3.5(b)", nsr10="F.2.10.3.5(b)", imca="6.5(b)")
    else:
        s = minimum(24 * t, calc.by(nsr98=300, nsr10=300, imca=305) * MM)
        clause = calc.by(nsr98="F.2.10.3.5(a)", nsr10="F.2.10.3.5(a)", imca="6.5(a)")
    return calc.step("s,max", s, clause, Text("Greatest spacing", "Separación máxima"))


@worksheet_function(
    "Least distance from the centre of a hole to an edge",
    "Distancia mínima del centro de una perforación a un borde",
    editions=ALL,
    example=("3/4 in", "sheared"),
)
def bolt_min_edge(
    calc: Calc,
    d: BoltDiameter,
    edge: Edge = "sheared",
    *,
    hole: Hole = "standard",
    toward: Toward = "any",
    low_stress: LowStress = False,
) -> Length:
    clause = calc.by(nsr98="F.2.10.3.4", nsr10="F.2.10.3.4", imca="6.4")
    calc.note(
        "Bearing and tear-out may need a greater distance",
        "El aplastamiento y el desgarre pueden exigir una distancia mayor",
        clause,
    )
    Le: Expr = _tabulated_edge(calc, d, edge)
    if low_stress:
        if edge not in calc.by(nsr98=["rolled"], nsr10=[], imca=["rolled"]):
            calc.refuse(
                "the reduction is only for rolled or thermally cut edges, in NSR-98 and IMCA",
                "la reducción es solo para bordes laminados o de soplete, en NSR-98 e IMCA",
                "low_stress",
            )
        Le = Le - 3 * MM
    parallel_to_edge = toward != "any" and hole.endswith("-perp" if toward == "end" else "-par")
    if hole != "standard" and not parallel_to_edge:
        Le = Le + edge_increment(calc, d, hole.partition("-")[0])
    return calc.step("Le,min", Le, clause, LEAST_EDGE)


@worksheet_function(
    "Greatest distance from the centre of a bolt to the nearest edge",
    "Distancia máxima del centro de un perno al borde más próximo",
    editions=ALL,
    example=("10 mm",),
)
def bolt_max_edge(calc: Calc, t: EdgePly) -> Length:
    clause = calc.by(nsr98="F.2.10.3.5", nsr10="F.2.10.3.5", imca="6.5")
    about = Text("Greatest edge distance", "Distancia máxima al borde")
    return calc.step("Le,max", minimum(12 * t, 150 * MM), clause, about)


def _tabulated_edge(calc: Calc, d: Expr, edge: str) -> Step:
    table = calc.by(nsr98=_NSR_98, nsr10=_NSR_10, imca=_AISC)
    column = table["rolled" if edge == "rolled" else "sheared"]
    clause = calc.by(nsr98="Table F.2-10", nsr10="Table F.2.10.3-4", imca="AISC 360-05 Table J3.4")
    metric_clause = calc.by(
        nsr98="AISC 360-05 Table J3.4M", nsr10="Table F.2.10.3-4M", imca="AISC 360-05 Table J3.4M"
    )
    # What a note of the table allows at the end of a connection angle, for 7/8 and 1 in bolts.
    angle_end = calc.by(
        nsr98=(32 * MM, "Table F.2-10 note d"), nsr10=None, imca=(1.25 * INCH, "Table 3.3 note e")
    )
    eased = []
    if angle_end is None:
        calc.note(
            "NSR-10 asks the same distance of every kind of edge",
            "La NSR-10 exige la misma distancia en todo tipo de borde",
        )
    elif edge == "angle-end":
        distance, note = angle_end
        eased = [
            when(is_size(d, 22.2) | is_size(d, 25.4), distance, note),
            when(is_size(d, 22) | is_size(d, 24), 32 * MM, note),
        ]
    return calc.cases(
        "Le,table",
        *eased,
        *rows(d, dict(zip(METRIC_SIZES, column.metric, strict=True)), MM, metric_clause),
        # A size between rows takes the larger row.
        *(
            when(up_to(d, size), value * column.unit, clause)
            for size, value in zip(INCH_SIZES, column.inch, strict=False)
        ),
        otherwise(column.diameters * d, clause),
        about=Text("For a standard hole", "Para una perforación estándar"),
    )
