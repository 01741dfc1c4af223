"""Bearing and tear-out at the holes of one line of bolts."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, minimum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.bolts.holes import Hole, HoleDiameter, nominal_hole, note_slip_critical
from nsr_xl.provisions.bolts.increments import edge_increment, spacing_increment
from nsr_xl.provisions.bolts.sizes import is_metric
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import ONE
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import COUNT, DISTANCE, THICKNESS, BoltDiameter, Force, TensileStrength
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice

PlyThickness = Annotated[
    Expr, THICKNESS.meaning("Thickness of the connected part", "Espesor de la parte conectada")
]
EndDistance = Annotated[
    Expr,
    DISTANCE.meaning(
        "From the centre of the end hole to the edge, along the force",
        "Del centro de la perforación extrema al borde, en la dirección de la fuerza",
    ),
]
Pitch = Annotated[
    Expr,
    DISTANCE.meaning(
        "From centre to centre of holes, along the force",
        "De centro a centro de perforaciones, en la dirección de la fuerza",
    ),
]
BoltsInLine = Annotated[
    Expr,
    COUNT.meaning(
        "Bolts in one line along the force", "Pernos en una línea en la dirección de la fuerza"
    ),
]
Deformation = Annotated[
    str,
    Choice(
        Text(
            "Deformation of the hole under service load, limited by default",
            "Deformación de la perforación bajo cargas de servicio, limitada por omisión",
        ),
        {"limited": ("limitada",), "free": ("libre",)},
    ),
]

BEARING = Text("Bearing and tear-out at bolt holes", "Aplastamiento y desgarre en perforaciones")
END_BOLT = Text("End bolt", "Perno del extremo")
INNER_BOLT = Text("Each inner bolt", "Cada perno interior")

_COUNTERSUNK = Text(
    "For a countersunk bolt or rivet, take half the countersink's depth off t",
    "Con pernos o remaches avellanados, reste de t la mitad de la altura del avellanado",
)
_THROUGH_BOLT = Text(
    "A bolt right through an unstiffened tube or box takes NSR_BEARING instead",
    "Un perno que atraviesa un PTE o un cajón sin rigidizar se revisa con NSR_BEARING",
)
_HOLE_BY_HOLE = Text(
    "Each hole has its own clear distance, as in AISC; design 14.1 takes the least for all",
    "Cada perforación usa su distancia libre, como en AISC; el diseño 14.1 toma la menor en todas",
)


@worksheet_function(
    "Bearing and tear-out, summed over the holes of one line of bolts",
    "Aplastamiento y desgarre, sumados en las perforaciones de una línea de pernos",
    editions=ALL,
    example=("3/4 in", "10 mm", "A36", "35 mm", "75 mm", 3),
)
def bolt_bearing(
    calc: Calc,
    d: BoltDiameter,
    t: PlyThickness,
    Fu: TensileStrength,
    Le: EndDistance,
    s: Pitch | None = None,
    n: BoltsInLine = ONE,
    *,
    hole: Hole = "standard",
    deformation: Deformation = "limited",
    dh: HoleDiameter | None = None,
) -> Force:
    note_slip_critical(calc, hole)
    calc.warn(
        Le < d,
        "The hole's centre is less than one diameter from the edge",
        "El centro de la perforación queda a menos de un diámetro del borde",
        calc.by(nsr98="Table F.2-10", nsr10="Table F.2.10.3-4", imca="6.4"),
    )
    clause = calc.by(nsr98="F.2.10.3.10", nsr10="F.2.10.3.10", imca="6.10")
    scope = calc.by(nsr98=_COUNTERSUNK, nsr10=_THROUGH_BOLT, imca=_HOLE_BY_HOLE)
    calc.note(scope.en, scope.es, clause)
    bolts = calc.by(nsr98=_bolts_1993, nsr10=_bolts_2005, imca=_bolts_2005)
    end, inner = bolts(calc, d, t, Fu, Le, s, n, hole, deformation, dh)
    _require_layout(calc, d, Le, s, n)
    several = [] if inner is None else [when(n > 1, end + (n - 1) * inner, clause)]
    Rn = calc.cases("Rn", *several, otherwise(end, clause), about=BEARING)
    return calc.available(Rn, phi=0.75, omega=2.00)


def require_clear_holes(calc: Calc, dh: Expr, edge: Expr, s: Expr | None, n: Expr) -> None:
    """Refuse a row of n holes that breaks through the edge, or whose holes run together."""
    calc.require(
        edge > dh / 2,
        "the hole breaks through the edge; the distance is from the hole's centre",
        "la perforación rompe el borde; la distancia se mide desde su centro",
    )
    if s is None:
        calc.require(
            n <= 1,
            "two or more bolts need the distance between them",
            "dos o más pernos requieren la distancia entre ellos",
        )
    else:
        calc.require(
            (n <= 1) | (s > dh),
            "the holes run into each other; their spacing is from centre to centre",
            "las perforaciones se traslapan; su separación se mide de centro a centro",
        )


def _require_layout(calc: Calc, d: Expr, Le: Expr, s: Expr | None, n: Expr) -> None:
    # NSR-10's table for inch bolts leaves a smaller distance to the designer's approval.
    if metric_table := calc.by(nsr98=None, nsr10="Table F.2.10.3-4M note a", imca=None):
        calc.require(
            (Le >= d) | ~is_metric(d),
            "the hole of a metric bolt must be at least one diameter from the edge",
            "la perforación de un perno métrico debe quedar al menos a un diámetro del borde",
            metric_table,
        )
    if s is None:
        return
    calc.warn(
        n <= 1,
        "With n = 1 this is the end bolt alone, and s has no effect",
        "Con n = 1 este es solo el perno del extremo, y s no influye",
    )
    calc.require(
        (n <= 1) | (s >= 8 * d / 3),
        "the spacing is under the least that the code allows, 2 2/3 d",
        "la separación es menor que la mínima que permite la norma, 2 2/3 d",
        calc.by(nsr98="F.2.10.3.3", nsr10="F.2.10.3.3", imca="6.3"),
    )


def _bolts_1993(
    calc: Calc,
    d: Expr,
    t: Expr,
    Fu: Expr,
    Le: Expr,
    s: Expr | None,
    n: Expr,
    hole: str,
    deformation: str,
    dh: Expr | None,
) -> tuple[Step, Step | None]:
    if dh is not None:
        require_clear_holes(calc, nominal_hole(calc, d, hole, "shear", dh), Le, s, n)
        calc.note(
            "NSR-98's equations do not use dh; it only checks that the holes fit",
            "Las ecuaciones de la NSR-98 no usan dh; solo verifica que las perforaciones quepan",
        )
    if hole in ("oversize", "short-par", "long-par"):
        # The increments add to the distances required, so they come off those provided.
        kind = hole.partition("-")[0]
        Le = calc.step("Le'", Le - edge_increment(calc, d, kind), "F.2.10.3.10")
        if s is not None:
            s = calc.step("s'", s - spacing_increment(calc, d, kind), "F.2.10.3.10")
    require_clear_holes(calc, d, Le, s, n)  # these equations take the bolt for the hole

    cap, end_clause, inner_clause = (
        (2.0, "F.2-63", "F.2-64") if hole == "long-perp" else (2.4, "F.2-61", "F.2-62")
    )
    tight_end = otherwise(minimum(Le * t * Fu, cap * d * t * Fu), end_clause)
    if s is None:
        return calc.cases("Rn,end", tight_end, about=END_BOLT), None

    roomy = (Le >= 1.5 * d) & (s >= 3 * d) & (n >= 2)
    tear_out = (s - d / 2) * t * Fu
    if hole == "long-perp":
        end = inner = when(roomy, 2.0 * d * t * Fu, "F.2-60")
    elif deformation == "limited":
        end = inner = when(roomy, 2.4 * d * t * Fu, "F.2-57")
    else:
        end = when(roomy, minimum(Le * t * Fu, 3.0 * d * t * Fu), "F.2-58")
        inner = when(roomy, minimum(tear_out, 3.0 * d * t * Fu), "F.2-59")
    tight_inner = otherwise(minimum(tear_out, cap * d * t * Fu), inner_clause)
    return (
        calc.cases("Rn,end", end, tight_end, about=END_BOLT),
        calc.cases("Rn,inner", inner, tight_inner, about=INNER_BOLT),
    )


def _bolts_2005(
    calc: Calc,
    d: Expr,
    t: Expr,
    Fu: Expr,
    Le: Expr,
    s: Expr | None,
    n: Expr,
    hole: str,
    deformation: str,
    dh: Expr | None,
) -> tuple[Step, Step | None]:
    dh = nominal_hole(calc, d, hole, "shear", dh)
    require_clear_holes(calc, dh, Le, s, n)
    if hole == "long-perp":
        tear, cap, clause = 1.0, 2.0, calc.by(nsr10="F.2.10.3-6c", imca="6.10(b)")
    elif deformation == "limited":
        tear, cap, clause = 1.2, 2.4, calc.by(nsr10="F.2.10.3-6a", imca="6.10(a)(i)")
    else:
        tear, cap, clause = 1.5, 3.0, calc.by(nsr10="F.2.10.3-6b", imca="6.10(a)(ii)")

    def bolt(which: str, clear: Expr, about: Text) -> Step:
        Lc = calc.step(f"Lc,{which}", clear, about=Text("Clear distance", "Distancia libre"))
        Rn = minimum(tear * Lc * t * Fu, cap * d * t * Fu)
        return calc.step(f"Rn,{which}", Rn, clause, about)

    end = bolt("end", Le - dh / 2, END_BOLT)
    return end, None if s is None else bolt("inner", s - dh, INNER_BOLT)
