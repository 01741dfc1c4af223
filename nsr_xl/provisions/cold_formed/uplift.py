"""The R method: a C or Z under uplift, with its tension flange screwed to the sheeting."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, maximum, minimum, otherwise, when
from nsr_xl.equations.graph import Condition
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.cold_formed.common import ColdSection, Steps, design, require_beam
from nsr_xl.provisions.cold_formed.effective import modulus_at_yield
from nsr_xl.provisions.constants import METRE, MM, MPA, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, SPAN, THICKNESS, YIELD_STRESS, Moment, YieldStress
from nsr_xl.provisions.sections import Profile
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.kinds import Choice, Flag

_CLAUSE = "F.4.4.6.1.1"
_SPAN = SPAN.between(500, 30_000)
_REDUCTION = Text("Reduction for the free flange", "Reducción por la aleta libre")

Spans = Annotated[
    str,
    Choice(
        Text("How the purlin spans", "Tipo de luz de la correa"),
        {"simple": ("simple", "sencilla"), "continuous": ("continua",)},
    ),
]
Screwed = Annotated[
    bool,
    Flag(
        Text(
            "TRUE if No. 12 structural screws with 12.7 mm washers go through the sheet at "
            "mid-flange beside its ribs, and both flanges are held sideways at the supports",
            "VERDADERO si tornillos estructurales No. 12 con arandela de 12.7 mm atraviesan la "
            "teja al centro de la aleta junto a las crestas, y ambas aletas están sujetas "
            "lateralmente en los apoyos",
        )
    ),
]
Lap = Annotated[
    Expr,
    DISTANCE.between(0, 5000).meaning(
        "From the centre of each inner support to the end of the lap, in continuous spans",
        "Del centro de cada apoyo interior al final del traslapo, en luces continuas",
    ),
]
NextSpan = Annotated[
    Expr,
    _SPAN.meaning(
        "The adjacent span that differs most from L; L by default",
        "La luz adyacente que más difiere de L; L por omisión",
    ),
]
Insulation = Annotated[
    Expr,
    DISTANCE.between(0, 1000).meaning(
        "Uncompressed thickness of a glass-fibre blanket under the sheet; 0 by default",
        "Espesor sin comprimir de la manta de fibra de vidrio bajo la teja; 0 por omisión",
    ),
]


@worksheet_function(
    "Moment strength under uplift of a cold-formed C or Z screwed to steel sheeting: the R method",
    "Resistencia a flexión por succión de una C o Z atornillada a una teja de acero: método R",
    editions=[NSR10],
    example=(
        *("perlin 200x65x20x2 R4 mm", "A653-50", "6 m", "simple"),
        *("0.46 mm", "340 MPa", "30 mm", "250 mm", "250 mm", True, "NSR-10"),
    ),
)
def cf_uplift(
    calc: Calc,
    section: ColdSection,
    Fy: YieldStress,
    L: Annotated[Expr, _SPAN.meaning("Span", "Luz")],
    spans: Spans,
    panel_t: Annotated[
        Expr,
        THICKNESS.between(0.1, 5).meaning(
            "Bare thickness of the steel sheet", "Espesor del acero base de la teja"
        ),
    ],
    panel_Fy: Annotated[
        Expr, YIELD_STRESS.meaning("Yield stress of the sheet", "Esfuerzo de fluencia de la teja")
    ],
    rib_depth: Annotated[Expr, DISTANCE.meaning("Depth of its ribs", "Altura de sus crestas")],
    rib_spacing: Annotated[
        Expr, DISTANCE.between(40, 2000).meaning("Spacing of its ribs", "Separación de sus crestas")
    ],
    screw_spacing: Annotated[
        Expr,
        DISTANCE.between(40, 2000).meaning("Spacing of the screws", "Separación de los tornillos"),
    ],
    screwed: Screwed,
    *,
    lap: Lap = ZERO,
    L_next: NextSpan | None = None,
    insulation: Insulation = ZERO,
) -> Moment:
    s = section
    s.require_shape(calc, "cold-C", "cold-Z")
    if not s.lipped:
        calc.refuse("the R method needs lips", "el método R requiere pestañas", "section")
    if not screwed:
        calc.refuse(
            "without that fastening the R method does not apply: use NSR_FLEXURE",
            "sin esa sujeción no aplica el método R: use NSR_FLEXURE",
            "screwed",
        )
    require_beam(calc, s, Fy)
    conditions = {
        "d ≤ 292 mm": s.d <= 292 * MM,
        "60 ≤ d/t ≤ 170": _within(60, s.d / s.t, 170),
        "2.8 ≤ d/bf ≤ 4.5": _within(2.8, s.d / s.bf, 4.5),
        "16 ≤ w/t ≤ 43": _within(16, s.flat / s.t, 43),
        "L ≤ 10 m": L <= 10 * METRE,
        "panel_Fy ≥ 340 MPa": panel_Fy >= 340 * MPA,
        "panel_t ≥ 0.46 mm": panel_t >= 0.46 * MM,
        "rib_depth ≥ 29 mm": rib_depth >= 29 * MM,
        "rib_spacing ≤ 305 mm": rib_spacing <= 305 * MM,
        "insulation ≤ 152 mm": insulation <= 152 * MM,
        "screw_spacing ≤ 305 mm": screw_spacing <= 305 * MM,
        "Fy ≤ 410 MPa": Fy <= 410 * MPA,
    }
    if spans == "continuous":
        conditions["lap ≥ 1.5 d"] = lap >= 1.5 * s.d
    for rule, holds in conditions.items():
        calc.require(
            holds,
            f"the R method needs {rule}; otherwise use NSR_FLEXURE",
            f"el método R requiere {rule}; si no, use NSR_FLEXURE",
            _CLAUSE,
        )
    calc.note(
        "Not for a cantilever, nor between the points of inflection beside a support",
        "No aplica a voladizos, ni entre los puntos de inflexión junto a un apoyo",
        _CLAUSE,
    )
    R = _simple_span(calc, s, insulation)
    if spans == "continuous":
        other = L if L_next is None else L_next
        R = calc.cases(
            "R",
            when(maximum(L, other) > 1.2 * minimum(L, other), R),
            otherwise(0.60 if s.shape == "cold-C" else 0.70, _CLAUSE, _REDUCTION),
        )
    Se = modulus_at_yield(Steps(calc), s, "x", Fy)
    about = Text("Bending under uplift", "Flexión por succión")
    return design(calc, calc.step("Mn", R * Se * Fy, "F.4.4.6-1", about), 0.90)


def _within(low: float, value: Expr, high: float) -> Condition:
    return (value >= low) & (value <= high)


def _simple_span(calc: Calc, s: Profile, insulation: Expr) -> Step:
    table = "Table F.4.4.6-1"
    tabulated = calc.cases(
        "Rt",
        when(s.d <= 165 * MM, 0.70, table),
        when(s.d <= 216 * MM, 0.65, table),
        otherwise(0.50 if s.shape == "cold-Z" else 0.40, table),
    )
    r = calc.step("r", 1 - 0.0004 * insulation / MM, "F.4.4.6-2")
    return calc.step("Rs", tabulated * r, _CLAUSE, _REDUCTION)
