"""The effective throat of partial-penetration and flare groove welds."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, const, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import MM, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import THICKNESS, Length
from nsr_xl.provisions.welds.fillet_area import THROAT
from nsr_xl.provisions.welds.kinds import Process
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice

GrooveDepth = Annotated[Expr, THICKNESS.meaning("Depth of the groove", "Profundidad del bisel")]
Groove = Annotated[
    str,
    Choice(
        Text(
            "Groove. 60 stands for 60° or more, and 45 for 45° to under 60°",
            "Tipo de bisel. 60 vale por 60° o más, y 45 por 45° a menos de 60°",
        ),
        {
            "J": ("J",),
            "U": ("U",),
            "V-60": ("V-60",),
            "V-45": ("V-45",),
            "bevel-60": ("media-V-60", "bisel-60"),
            "bevel-45": ("media-V-45", "bisel-45"),
        },
    ),
]
Position = Annotated[
    str,
    Choice(
        Text("Welding position, any by default", "Posición de soldadura, cualquiera por omisión"),
        {
            "any": ("cualquiera", "all", "todas"),
            "flat": ("plana",),
            "horizontal": ("horizontal",),
            "vertical": ("vertical",),
            "overhead": ("sobre-cabeza",),
        },
    ),
]
Radius = Annotated[
    Expr,
    THICKNESS.meaning(
        "Radius of the bar or bend; 2t for a rectangular hollow section",
        "Radio de la barra o del doblez; 2t en una sección tubular rectangular",
    ),
]
Flare = Annotated[
    str,
    Choice(
        Text("One curved face or two", "Una cara curva o dos"),
        {"bevel": ("media-V", "bisel", "flare bevel"), "V": ("V", "flare V")},
    ),
]
Underfill = Annotated[
    Expr,
    THICKNESS.between(0, 100).meaning(
        "Greatest depth of the weld's face below flush; 0 by default",
        "Mayor profundidad de la cara de la soldadura bajo el ras; 0 por omisión",
    ),
]

_WIRE_PROCESSES = ("GMAW", "FCAW-G", "FCAW-S")
# The throat of a flare bevel and of a flare V, as a fraction of R.
_FLARE_FRACTIONS = {
    "GMAW": {"bevel": (5, 8), "V": (3, 4)},
    "FCAW-G": {"bevel": (5, 8), "V": (3, 4)},
    "SMAW": {"bevel": (5, 16), "V": (5, 8)},
    "FCAW-S": {"bevel": (5, 16), "V": (5, 8)},
    "SAW": {"bevel": (5, 16), "V": (1, 2)},
}


def groove_clause(calc: Calc) -> str:
    return calc.by(nsr98="F.2.10.2.1(a)", nsr10="F.2.10.2.1.1", imca="5.1.1")


@worksheet_function(
    "Effective throat of a partial-penetration groove weld",
    "Garganta efectiva de una soldadura acanalada de penetración parcial",
    editions=ALL,
    example=("12 mm", "bevel-45"),
)
def weld_pjp_throat(
    calc: Calc,
    S: GrooveDepth,
    groove: Groove,
    process: Process = "SMAW",
    position: Position = "any",
) -> Length:
    table = calc.by(nsr98="Table F.2-2", nsr10="Table F.2.10.2-1", imca="AISC 360-05 Table J2.1")
    _refuse_short_circuit(calc, process)
    is_full = calc.by(nsr98=_is_full_1993, nsr10=_is_full_2005, imca=_is_full_2005)
    if is_full(calc, groove, process, position):
        return calc.step("te", S, table, THROAT)
    calc.require(S > 3 * MM, "the groove leaves no throat", "el bisel no deja garganta", table)
    return calc.step("te", S - 3 * MM, table, THROAT)


@worksheet_function(
    "Effective throat of a flare groove weld, against a round bar or a bend",
    "Garganta efectiva de una soldadura convexa (abocinada), contra una barra redonda o un doblez",
    editions=ALL,
    example=("16 mm", "bevel"),
)
def weld_flare_throat(
    calc: Calc,
    R: Radius,
    flare: Flare,
    process: Process = "SMAW",
    *,
    underfill: Underfill = ZERO,
) -> Length:
    _refuse_short_circuit(calc, process)
    flare_throat = calc.by(nsr98=_flare_1993, nsr10=_flare_2005, imca=_flare_2005)
    return flare_throat(calc, R, flare, process, underfill)


def _flare_2005(calc: Calc, R: Expr, flare: str, process: str, underfill: Expr) -> Step:
    table = calc.by(nsr10="Table F.2.10.2-2", imca="AISC 360-05 Table J2.2")
    if flare == "bevel":
        calc.require(
            R >= 10 * MM,
            "under a radius of 10 mm, only a reinforcing fillet on the flush joint counts",
            "con radio menor de 10 mm solo cuenta un filete de refuerzo sobre la junta a ras",
            table,
        )
    top, bottom = _FLARE_FRACTIONS[process][flare]
    flush = calc.step("tf", const(top) / bottom * R, table, Text("Filled flush", "Rellena a ras"))
    calc.require(flush > underfill, "the underfill leaves no throat", "no queda garganta")
    return calc.step("te", flush - underfill, groove_clause(calc), THROAT)


def _flare_1993(calc: Calc, R: Expr, flare: str, process: str, underfill: Expr) -> Step:
    calc.require(
        underfill <= 0,
        "NSR-98 covers only a groove filled flush",
        "la NSR-98 solo cubre una junta rellena a ras",
        groove_clause(calc),
    )
    table = "Table F.2-3"
    if flare == "bevel":
        return calc.step("te", const(5) / 16 * R, table, THROAT)
    if process != "GMAW":
        return calc.step("te", R / 2, table, THROAT)
    return calc.cases(
        "te", when(R >= 25 * MM, const(3) / 8 * R, table), otherwise(R / 2, table), about=THROAT
    )


def _is_full_1993(calc: Calc, groove: str, process: str, position: str) -> bool:
    """Whether the throat is the groove's whole depth."""
    calc.note(
        "The throat is the same for every process and position",
        "La garganta es la misma en todo proceso y posición",
        "Table F.2-2",
    )
    return not groove.endswith("45")


def _is_full_2005(calc: Calc, groove: str, process: str, position: str) -> bool:
    if process == "SAW":
        if position == "flat" and not groove.endswith("45"):
            return True
        calc.refuse(
            "the table covers submerged arc only in the flat position, in J, U or 60° grooves",
            "la tabla solo cubre el arco sumergido en posición plana, con bisel en J, U o a 60°",
        )
    if groove in ("J", "U", "V-60"):
        return True
    if groove == "V-45":
        calc.refuse(
            "the table does not cover a V groove under 60°",
            "la tabla no cubre un bisel en V de menos de 60°",
            "groove",
        )
    if groove == "bevel-60":
        calc.note(
            "The table does not list this groove, wider than a 45° bevel: it counts as one",
            "La tabla no trae este bisel, más abierto que la media V a 45°: se toma como tal",
        )
    return process in _WIRE_PROCESSES and position in ("flat", "horizontal")


def _refuse_short_circuit(calc: Calc, process: str) -> None:
    if process == "GMAW-S":
        calc.refuse(
            "the tables give no throat for short-circuit transfer: qualify it by test",
            "las tablas no dan garganta para transferencia por corto circuito: califíquela",
            "process",
        )
