"""What bolted joints share: a rectangular pattern of bolts, its bearing and its detailing."""

from collections.abc import Sequence
from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Option, Row
from nsr_xl.designs.parts.words import BEARING_GRADES
from nsr_xl.equations import Expr, maximum, minimum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions import kinds
from nsr_xl.provisions.bolts.bearing import bolt_bearing
from nsr_xl.provisions.bolts.layout import (
    bolt_max_edge,
    bolt_max_spacing,
    bolt_min_edge,
    bolt_min_spacing,
)
from nsr_xl.provisions.elements.general import min_connection_force
from nsr_xl.provisions.kinds import COUNT, DISTANCE, LOAD

GRIP = ("Factor for a long grip", "Factor por agarre largo")
MANUAL_PART_10 = Text("AISC Manual Part 10", "AISC Manual Parte 10")
_EDGES = {"sheared": "cizallado", "rolled": "laminado"}


class Pattern(NamedTuple):
    """`lines` run along the force, `g` apart. Each has `n` bolts, `s` apart."""

    grade: Option
    d: Row
    lines: Row
    n: Row
    s: Row
    g: Row
    edge: Option
    closest: Row


def design_force(design: Design, en: str, es: str, default: str) -> Row:
    """The input Pu, raised to the least force for which the edition designs a connection."""
    about = (f"{en}: factored; service in ASD", f"{es}: mayorada; de servicio en ASD")
    Pu = design.quantity("Pu", "Pu", about, LOAD, default)
    least = Call(min_connection_force, Pu)
    return design.result("Ru", ("Design force", "Fuerza de diseño"), least)


def pattern(design: Design, d_bolt: str, n_bolts: int, gauge: str) -> Pattern:
    grade = design.choice("bolt_grade", ("Bolts", "Pernos"), BEARING_GRADES, "A325-N")
    d = design.quantity("d_bolt", "d", ("Diameter", "Diámetro"), kinds.BOLT_DIAMETER, d_bolt)
    about = ("Lines of bolts, along the force", "Líneas de pernos, según la fuerza")
    lines = design.quantity("n_lines", "nl", about, COUNT.between(1, 8), 2)
    about = ("Bolts in each line", "Pernos en cada línea")
    n = design.quantity("n_per_line", "n", about, COUNT.between(2, 30), n_bolts)
    s = design.quantity("pitch", "s", ("Pitch", "Paso"), DISTANCE, "75 mm")
    about = ("Gauge (no effect with one line)", "Gramil (no influye con una línea)")
    g = design.quantity("gauge", "g", about, DISTANCE, gauge)
    about = ("Edges (rolled includes thermally cut)", "Bordes (laminado incluye corte térmico)")
    edge = design.choice("edges", about, _EDGES, "sheared")
    about = ("Closest spacing", "Menor separación")
    closest = design.cases("sc", about, when(lines > 1, minimum(s, g)), otherwise(s))
    return Pattern(grade, d, lines, n, s, g, edge, closest)


def check_spacing(design: Design, bolts: Pattern, thinner: Expr) -> None:
    name = ("Least spacing", "Separación mínima")
    design.at_least_of("s,min", name, bolts.closest, Call(bolt_min_spacing, bolts.d))
    name = ("Greatest pitch", "Paso máximo")
    design.at_most_of("s,max", name, bolts.s, Call(bolt_max_spacing, thinner))


def check_least_edge(
    design: Design, bolts: Pattern, edges: Sequence[Expr], hole: Option | str = "standard"
) -> None:
    name = ("Least edge distance", "Distancia mínima al borde")
    least = design.result("Le,min", name, Call(bolt_min_edge, bolts.d, bolts.edge, hole=hole))
    design.at_least(name, minimum(*edges), least)


def check_greatest_edge(
    design: Design, part: tuple[str, str], t: Row, edges: Sequence[Expr]
) -> None:
    name = (f"{part[0]}: greatest edge distance", f"{part[1]}: distancia máxima al borde")
    design.at_most_of("Le,max", name, maximum(*edges), Call(bolt_max_edge, t))


def worst_hole(
    design: Design, part: tuple[str, str], mark: str, hole: tuple[Row, Row, Row], edge: Expr
) -> Row:
    """Bearing at one hole (d, t, Fu), as if the bolt pushed towards the nearest edge or hole."""
    en, es = part
    Le = design.let("Le", (f"{en}: nearest edge or hole", f"{es}: borde o hueco más cercano"), edge)
    call = Call(bolt_bearing, *hole, Le)
    design.step(call, "Rn,end", ("Nominal, in that direction", "Nominal, en esa dirección"))
    about = (f"{en}: bearing at the worst hole", f"{es}: aplastamiento más desfavorable")
    return design.result(f"r{mark}", about, call)


def show_holes(design: Design, bearing: Call) -> tuple[Row, Row, Row]:
    """Nominal bearing at the end hole, at an inner one and in all, in the booklet's terms."""
    return (
        design.step(bearing, "Rn,end", ("End hole", "Barreno del extremo")),
        design.step(bearing, "Rn,inner", ("Each inner hole", "Cada barreno interior")),
        design.step(bearing, "Rn", ("All the holes", "Todos los barrenos")),
    )
