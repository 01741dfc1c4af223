"""The effective throat and length of a fillet weld."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, minimum, otherwise, sqrt, when
from nsr_xl.equations.graph import Branch
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import DEGREE, MM
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import Length
from nsr_xl.provisions.welds.kinds import FilletSize, Process, WeldLength
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice

Loading = Annotated[
    str,
    Choice(
        Text(
            "Where the force enters: at the end, as in a lap (default), or all along the weld",
            "Dónde entra la fuerza: en el extremo, como en un traslapo (por omisión), o a lo largo",
        ),
        {"end": ("extremo", "end-loaded"), "distributed": ("distribuida", "distribuido")},
    ),
]

THROAT = Text("Effective throat", "Garganta efectiva")
EFFECTIVE_LENGTH = Text("Effective length", "Longitud efectiva")
EFFECTIVE_AREA = Text("Effective area", "Área efectiva")
EFFECTIVE_SIZE = Text("Effective size", "Tamaño efectivo")


def area_clause(calc: Calc) -> str:
    return calc.by(nsr98="F.2.10.2.2(a)", nsr10="F.2.10.2.2.1", imca="5.2.1")


def limits_clause(calc: Calc) -> str:
    return calc.by(nsr98="F.2.10.2.2(b)", nsr10="F.2.10.2.2.2", imca="5.2.2")


@worksheet_function(
    "Effective throat of an equal-leg fillet weld between square faces",
    "Garganta efectiva de un filete de catetos iguales entre caras a escuadra",
    editions=ALL,
    example=("6 mm",),
)
def weld_fillet_throat(calc: Calc, w: FilletSize, *, process: Process = "SMAW") -> Length:
    return throat(calc, w, process)


@worksheet_function(
    "Effective length of an end-loaded longitudinal fillet weld",
    "Longitud efectiva de un filete longitudinal cargado por el extremo",
    editions=ALL,
    example=("5 mm", "700 mm"),
)
def weld_effective_length(calc: Calc, w: FilletSize, L: WeldLength) -> Length:
    return effective_length(calc, w, L, "end")


def throat(calc: Calc, w: Expr, process: str = "SMAW", symbol: str = "te") -> Step:
    if process == "SAW":
        return calc.by(nsr98=_deep_throat, nsr10=_usual_throat, imca=_usual_throat)(calc, w, symbol)
    return calc.step(symbol, w / sqrt(2), area_clause(calc), THROAT)


def _deep_throat(calc: Calc, w: Expr, symbol: str) -> Step:
    return calc.cases(
        symbol,
        when(w <= 10 * MM, w, "F.2.10.2.2(a)"),
        otherwise(w / sqrt(2) + 3 * MM, "F.2.10.2.2(a)"),
        about=THROAT,
    )


def _usual_throat(calc: Calc, w: Expr, symbol: str) -> Step:
    calc.note(
        "This edition gives a submerged-arc fillet no larger throat",
        "Esta edición no da mayor garganta a un filete de arco sumergido",
        area_clause(calc),
    )
    return throat(calc, w, symbol=symbol)


def effective_size(calc: Calc, w: Expr, L: Expr, symbol: str = "we") -> Step:
    calc.warn(
        L < 4 * w,
        "The weld is shorter than 4 times its size, so its size counts as L/4",
        "El filete mide menos de 4 veces su tamaño, por lo que su tamaño se toma como L/4",
        limits_clause(calc),
    )
    return calc.step(symbol, minimum(w, L / 4), limits_clause(calc), EFFECTIVE_SIZE)


def effective_length(calc: Calc, w: Expr, L: Expr, loading: str, theta: Expr | None = None) -> Step:
    """Only a force along the weld shortens it; `theta` is None for a longitudinal weld."""
    if loading == "distributed":
        return calc.step("Le", L, area_clause(calc), EFFECTIVE_LENGTH)
    across = [] if theta is None else [when(theta >= 90 * DEGREE, L, area_clause(calc))]
    along = calc.by(nsr98=_capped_length, nsr10=_reduced_length, imca=_reduced_length)
    return calc.cases("Le", *across, *along(calc, w, L), about=EFFECTIVE_LENGTH)


def _capped_length(calc: Calc, w: Expr, L: Expr) -> list[Branch]:
    return [otherwise(minimum(L, 70 * w), limits_clause(calc))]


def _reduced_length(calc: Calc, w: Expr, L: Expr) -> list[Branch]:
    equation, clause = calc.by(nsr10="F.2.10.2-1", imca="AISC 360-05 J2-1"), limits_clause(calc)
    beta = calc.step("β", minimum(1.2 - 0.002 * (L / w), 1.0), equation)
    return [when(L > 300 * w, 180 * w, clause), otherwise(beta * L, clause)]
