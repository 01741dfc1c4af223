"""The strength of a group of equal fillets, whatever its layout."""

from collections.abc import Sequence
from typing import NamedTuple

from nsr_xl.equations import (
    AREA,
    LENGTH,
    Expr,
    Step,
    cos,
    maximum,
    otherwise,
    sin,
    sqrt,
    total,
    when,
)
from nsr_xl.equations.graph import Branch
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.groups.load import FARTHEST, Point, UnitForce, elastic_share, solved
from nsr_xl.provisions.groups.weld_centre import solve_welds
from nsr_xl.provisions.welds.fillet import (
    WELD_METAL,
    available_in_shear,
    direction_clause,
    strength_table,
)
from nsr_xl.provisions.welds.fillet_area import limits_clause, throat

MANUAL = "AISC Manual Part 8"
_APPENDIX = "AISC LRFD 1993 Appendix J2.4"
TOTAL_LENGTH = Text("Total length of weld", "Longitud total de soldadura")
_EQUIVALENT = Text(
    "Length of longitudinal fillet that carries the same load",
    "Longitud de filete longitudinal que resiste la misma carga",
)
_ALONG = Text("Length of weld along the force", "Longitud de soldadura paralela a la fuerza")
_ACROSS = Text("Length of weld across the force", "Longitud de soldadura transversal a la fuerza")
_MODULUS = Text(
    "Moment over the strength of a unit length of longitudinal fillet",
    "Momento entre la resistencia de una unidad de longitud de filete longitudinal",
)
_SHARE = Text(
    "Force per unit length at the worse end of a line, for a unit load",
    "Fuerza por unidad de longitud en el peor extremo de una línea, por carga unitaria",
)


class WeldGroup(NamedTuple):
    """Straight lines by their ends. A run is one continuous weld, which may turn corners."""

    ends: Sequence[tuple[Point, Point]]
    longest: Expr
    shortest_run: Expr
    length: Step
    xc: Step
    yc: Step
    Ip: Step
    direction: Expr | None  # measured as the load's is, where all the lines are parallel

    @property
    def centroid(self) -> Point:
        return Point(self.xc, self.yc)

    @property
    def coordinates(self) -> list[Expr]:
        return [z for line in self.ends for end in line for z in end]


def force_strength(
    calc: Calc, group: WeldGroup, w: Expr, FEXX: Expr, force: UnitForce, method: str, loading: str
) -> Step:
    if loading == "end":
        _guard_long_lap(calc, group, w, force)
    calc.note(
        "For the base metal, take the lesser of Le and Lw as the length",
        "Para el metal base, tome como longitud la menor entre Le y Lw",
    )
    Le = (_by_centre if method == "ic" else _elastic)(calc, group, force)
    return _strength(calc, "Rn", group, w, FEXX, Le)


def moment_strength(calc: Calc, group: WeldGroup, w: Expr, FEXX: Expr, method: str) -> Step:
    if method == "ic":
        clause = calc.by(nsr98=_APPENDIX, nsr10="F.2.10.2-7, F.2.10.2-8, F.2.10.2-9", imca="5.4(b)")
        Sic = solved(calc, solve_welds, None, group.coordinates, ("Sic", AREA), clause)
        Se = calc.step("Se", Sic, clause, _MODULUS)
    else:
        squares = [end.squared_distance(group.centroid) for line in group.ends for end in line]
        c = calc.step("c", sqrt(maximum(*squares)), about=FARTHEST)
        Se = calc.step("Se", group.Ip / c, MANUAL, _MODULUS)
    return _strength(calc, "Mn", group, w, FEXX, Se)


def _guard_long_lap(calc: Calc, group: WeldGroup, w: Expr, force: UnitForce) -> None:
    """The code shortens long fillets at the end of an axial member, and neither method does.

    Such a joint is nearly concentric. One with a larger arm is taken for a bracket.
    """
    limit = calc.by(nsr98=70, nsr10=100, imca=100) * w
    shortened, whole = group.longest > limit, group.longest <= limit
    if group.direction is not None:
        along = abs(cos(force.angle - group.direction))
        shortened, whole = shortened & (along > 1e-9), whole | (along <= 1e-9)
    calc.require(
        whole | (abs(force.e) > group.longest / 10),
        "fillets this long lose strength if end-loaded: use NSR_WELD_FILLET or "
        "NSR_WELD_FILLET_COMBINED, or give loading as distributed",
        "filetes tan largos pierden resistencia si se cargan por el extremo: use NSR_WELD_FILLET "
        "o NSR_WELD_FILLET_COMBINED, o indique distribuida en loading",
        limits_clause(calc),
    )
    calc.warn(
        shortened,
        "No reduction for length is made: if this is an end-loaded joint, use NSR_WELD_FILLET",
        "No se reduce por longitud: si la junta se carga por el extremo, use NSR_WELD_FILLET",
        limits_clause(calc),
    )


def _strength(calc: Calc, symbol: str, group: WeldGroup, w: Expr, FEXX: Expr, shape: Step) -> Step:
    calc.require(
        group.shortest_run >= 4 * w,
        "each separate weld of a group must be at least 4 times its size long",
        "cada soldadura separada de un grupo debe medir al menos 4 veces su tamaño",
        limits_clause(calc),
    )
    calc.note(
        "Fillets of one size, loaded in their own plane",
        "Filetes de un mismo tamaño, con carga en su propio plano",
    )
    te = throat(calc, w)
    Fnw = calc.step("Fnw", 0.60 * FEXX, strength_table(calc))
    clause = shape.branches[-1].clause
    return available_in_shear(calc, calc.step(symbol, Fnw * te * shape, clause, WELD_METAL))


def _by_centre(calc: Calc, group: WeldGroup, force: UnitForce) -> Step:
    clause = calc.by(nsr98=_APPENDIX, nsr10="F.2.10.2-6, F.2.10.2-8, F.2.10.2-9", imca="5.4(b)")
    Lic = solved(calc, solve_welds, force, group.coordinates, ("Lic", LENGTH), clause)
    if group.direction is None:
        both_ways = calc.by(nsr98=None, nsr10=_along_and_across, imca=_along_and_across)
        concentric = [both_ways(calc, group, force, Lic)] if both_ways else []
        return calc.cases("Le", *concentric, otherwise(Lic, clause), about=_EQUIVALENT)
    # Parallel fillets under a concentric load have a rule of their own.
    sine = abs(sin(force.angle - group.direction))
    linear = group.length * (1.0 + 0.50 * sine**1.5)
    return calc.cases(
        "Le",
        when(force.concentric, linear, direction_clause(calc)),
        otherwise(Lic, clause),
        about=_EQUIVALENT,
    )


def _along_and_across(calc: Calc, group: WeldGroup, force: UnitForce, Lic: Step) -> Branch:
    """The rule for a concentric force on fillets that each lie along it or square to it."""
    lines = [(b.x - a.x, b.y - a.y) for a, b in group.ends]
    s, c = sin(force.angle), cos(force.angle)
    Ll = calc.step("Ll", total(abs(dx * s - dy * c) for dx, dy in lines), about=_ALONG)
    Lt = calc.step("Lt", total(abs(dx * c + dy * s) for dx, dy in lines), about=_ACROSS)
    # An oblique line's two projections add up to more than its length.
    applies = Ll + Lt <= 1.000001 * group.length
    plain, weighted = Ll + Lt, 0.85 * Ll + 1.5 * Lt
    Lc = calc.cases(
        "Le,c",
        when(applies & (plain >= weighted), plain, calc.by(nsr10="F.2.10.2-10a", imca="5.4(c)(i)")),
        when(applies, weighted, calc.by(nsr10="F.2.10.2-10b", imca="5.4(c)(ii)")),
        otherwise(Lic),
        about=_EQUIVALENT,
    )
    return when(force.concentric, Lc)


def _elastic(calc: Calc, group: WeldGroup, force: UnitForce) -> Step:
    shares = []
    for i, line in enumerate(group.ends, 1):
        at_ends = [elastic_share(force, group.length, group.Ip, p, group.centroid) for p in line]
        shares.append(calc.step(f"r{i}", maximum(*at_ends), MANUAL, _SHARE))
    return calc.step("Le", 1 / maximum(*shares), MANUAL, _EQUIVALENT)
