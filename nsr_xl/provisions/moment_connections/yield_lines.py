"""The yield lines of an extended end plate, and of the column's flange that it is bolted to."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, minimum, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import INCH, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, THICKNESS, Length
from nsr_xl.provisions.moment_connections.end_plate_layouts import (
    END_PLATES,
    Gauge,
    InnerPitch,
    Layout,
    OuterPitch,
    PlateWidth,
    RowPitch,
    lever_arms,
)
from nsr_xl.provisions.moment_connections.members import require_equal_flanges
from nsr_xl.provisions.sections import AnySection
from nsr_xl.quantities.editions import ALL

EndDistance = Annotated[
    Expr,
    DISTANCE.meaning(
        "From the outermost bolts to the plate's end",
        "De los pernos más exteriores al extremo de la placa",
    ),
]
ColumnWidth = Annotated[
    Expr, DISTANCE.meaning("Width of the column's flange", "Ancho de la aleta de la columna")
]
Continuity = Annotated[
    Expr,
    THICKNESS.meaning(
        "Thickness of the continuity plates, if there are any",
        "Espesor de las placas de continuidad, si las hay",
    ),
]

_PARAMETER = Text("Yield-line parameter", "Parámetro de líneas de fluencia")


@worksheet_function(
    "Yield-line parameter Yp of an extended moment end plate",
    "Parámetro Yp de líneas de fluencia de una placa de extremo extendida a momento",
    editions=ALL,
    example=("4E", "W18X50", "210 mm", "120 mm", "45 mm", "45 mm", "40 mm"),
)
def end_plate_yield_line(
    calc: Calc,
    layout: Layout,
    beam: AnySection,
    bp: PlateWidth,
    g: Gauge,
    pfo: OuterPitch,
    pfi: InnerPitch,
    de: EndDistance,
    pb: RowPitch = ZERO,
) -> Length:
    require_equal_flanges(calc, beam)
    h = lever_arms(calc, layout, beam.d, beam.tf, pfo, pfi, pb)
    about = Text("Effective width of the plate", "Ancho efectivo de la placa")
    b = calc.step("bpe", minimum(bp, beam.bf + 1 * INCH), END_PLATES, about)
    s = _reach(calc, b, g)
    about = Text("Inner pitch, up to s", "Paso interior, hasta s")
    p = calc.step("pfe", minimum(pfi, s), END_PLATES, about)
    if layout == "4E":
        across = h[1] * (1 / p + 1 / s) + h[0] / pfo - 0.5
        return calc.step("Yp", b / 2 * across + 2 / g * h[1] * (p + s), END_PLATES, _PARAMETER)
    return calc.cases(
        "Yp",
        when(de <= s, _stiffened(h, b, g, s, (pfo, p, pb), (2 * de, de)), END_PLATES),
        otherwise(_stiffened(h, b, g, s, (pfo, p, pb), (s, s)), END_PLATES),
        about=_PARAMETER,
    )


@worksheet_function(
    "Yield-line parameter Yc of a column's flange at an extended end plate, away from its end",
    "Parámetro Yc de líneas de fluencia de la aleta de una columna frente a una placa de extremo, "
    "lejos de su tope",
    editions=ALL,
    example=("4E", "W18X50", "370 mm", "120 mm", "45 mm", "45 mm"),
)
def column_yield_line(
    calc: Calc,
    layout: Layout,
    beam: AnySection,
    bcf: ColumnWidth,
    g: Gauge,
    pfo: OuterPitch,
    pfi: InnerPitch,
    pb: RowPitch = ZERO,
    *,
    ts: Continuity | None = None,
) -> Length:
    require_equal_flanges(calc, beam)
    calc.note(
        "The column must run at least s past the outermost bolts",
        "La columna debe prolongarse al menos s más allá de los pernos más exteriores",
    )
    h = lever_arms(calc, layout, beam.d, beam.tf, pfo, pfi, pb)
    s = _reach(calc, bcf, g)
    about = Text("Between the rows beside the flange", "Entre las filas vecinas a la aleta")
    c = calc.step("c", pfo + beam.tf + pfi, END_PLATES, about)
    if ts is not None:
        calc.require(
            ts < beam.tf + 2 * minimum(pfo, pfi),
            "the continuity plates must lie between the rows of bolts",
            "las placas de continuidad deben quedar entre las filas de pernos",
        )
        about = Text("Bolts to the continuity plate", "De los pernos a la placa de continuidad")
        pso = calc.step("pso", pfo + (beam.tf - ts) / 2, END_PLATES, about)
        psi = calc.step("psi", minimum(pfi + (beam.tf - ts) / 2, s), END_PLATES, about)
        Y = _stiffened(h, bcf, g, s, (pso, psi, pb), (s, s))
        return calc.step("Yc", Y, END_PLATES, _PARAMETER)
    if layout == "8ES":
        along = h[0] * (pb + c / 2 + s) + h[1] * (pb / 2 + c / 4) + h[2] * (pb + c) / 2 + h[3] * s
    else:
        along = h[1] * (s + 0.75 * c) + h[0] * (s + c / 4) + c**2 / 2
    Y = bcf / 2 * (h[0] + h[-1]) / s + 2 / g * along + g / 2
    return calc.step("Yc", Y, END_PLATES, _PARAMETER)


def _reach(calc: Calc, b: Expr, g: Expr) -> Step:
    calc.require(
        g < b, "the bolts must lie within the width", "los pernos deben quedar dentro del ancho"
    )
    about = Text(
        "From the bolts to a free yield line", "De los pernos a una línea de fluencia libre"
    )
    return calc.step("s", 0.5 * sqrt(b * g), END_PLATES, about)


def _stiffened(
    h: list[Step],
    b: Expr,
    g: Expr,
    s: Expr,
    pitches: tuple[Expr, Expr, Expr],
    beyond: tuple[Expr, Expr],
) -> Expr:
    """Rows with a support between them and beside them.

    `beyond` is how far the pattern runs past the outermost row, for its lines across and along.
    """
    (po, pi, pb), (far, end) = pitches, beyond
    if len(h) == 2:
        across = h[1] * (1 / pi + 1 / s) + h[0] * (1 / po + 1 / far)
        return b / 2 * across + 2 / g * (h[1] * (pi + s) + h[0] * (end + po))
    across = h[0] / far + h[1] / po + h[2] / pi + h[3] / s
    outer = h[0] * (end + pb / 4) + h[1] * (po + 0.75 * pb)
    inner = h[2] * (pi + pb / 4) + h[3] * (s + 0.75 * pb)
    return b / 2 * across + 2 / g * (outer + inner + pb**2) + g
