"""Holes: their types, their nominal sizes, and the width that a net area deducts."""

from typing import Annotated, NamedTuple

from nsr_xl.equations import Expr, Step, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.bolts.sizes import NO_TABULATED_HOLE, at_least, is_metric, rows
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import INCH, MM
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, BoltDiameter, Length
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice

Hole = Annotated[
    str,
    Choice(
        Text(
            "Type of hole, standard by default; a slot is perpendicular or parallel to the force",
            "Perforación, estándar por omisión; una ranura es perpendicular o paralela a la fuerza",
        ),
        {
            "standard": ("estándar", "std"),
            "oversize": ("agrandada", "agrandado", "oversized", "sobremedida", "ovs"),
            "short-perp": ("corta-perp", "corta perpendicular", "sslt"),
            "short-par": ("corta-par", "corta paralela", "sslp"),
            "long-perp": ("larga-perp", "larga perpendicular", "lslt"),
            "long-par": ("larga-par", "larga paralela", "lslp"),
        },
    ),
]
HoleSide = Annotated[
    str,
    Choice(
        Text(
            "Dimension of a slot, its width by default",
            "Dimensión de una ranura, su ancho por omisión",
        ),
        {"width": ("ancho",), "length": ("largo", "longitud")},
    ),
]
FailurePlane = Annotated[
    str,
    Choice(
        Text(
            "Plane through the holes: in tension (default) across the force, in shear along it",
            "Plano de falla: a tensión (por omisión) cruza la fuerza, a cortante la sigue",
        ),
        {"tension": ("tensión", "tracción"), "shear": ("cortante", "corte")},
    ),
]
HoleDiameter = Annotated[
    Expr,
    DISTANCE.between(6, 120).meaning(
        "Nominal diameter of a round hole, in place of the table's; for a bolt such as M12",
        "Diámetro nominal de una perforación redonda, en vez del tabulado; para pernos como el M12",
    ),
]

NOMINAL_HOLE = Text("Nominal hole", "Perforación nominal")
DEDUCTED = Text("Width deducted for a hole", "Ancho descontado por perforación")


class _Table(NamedTuple):
    """Columns: standard (also a slot's width), oversize, short slot, long slot."""

    unit: Expr
    by_size: dict[float, tuple[float, float, float, float]]
    large: tuple[float, float, float]  # added to d past the last row; a long slot is then 2.5 d


_NSR_98 = _Table(
    MM,
    {
        12.7: (14, 16, 18, 35),
        15.9: (18, 20, 22, 40),
        19.05: (21, 24, 26, 45),
        22.2: (24, 28, 30, 55),
        25.4: (27, 32, 34, 60),
    },
    (3, 8, 10),
)
_NSR_10 = _Table(
    MM,
    {
        12.7: (14.3, 15.9, 17.5, 31.8),
        15.9: (17.5, 20.6, 22.2, 39.7),
        19.05: (20.6, 23.8, 25.4, 47.6),
        22.2: (23.8, 27.0, 28.6, 55.6),
        25.4: (27.0, 31.8, 33.3, 63.5),
    },
    (1.6, 7.9, 9.5),
)
_AISC = _Table(
    INCH,
    {
        12.7: (9 / 16, 5 / 8, 11 / 16, 1 + 1 / 4),
        15.9: (11 / 16, 13 / 16, 7 / 8, 1 + 9 / 16),
        19.05: (13 / 16, 15 / 16, 1, 1 + 7 / 8),
        22.2: (15 / 16, 1 + 1 / 16, 1 + 1 / 8, 2 + 3 / 16),
        25.4: (1 + 1 / 16, 1 + 1 / 4, 1 + 5 / 16, 2 + 1 / 2),
    },
    (1 / 16, 5 / 16, 3 / 8),
)
# The row of M30 is the rule for the large sizes.
_METRIC = _Table(
    MM,
    {
        16: (18, 20, 22, 40),
        20: (22, 24, 26, 50),
        22: (24, 28, 30, 55),
        24: (27, 30, 32, 60),
        27: (30, 35, 37, 67),
    },
    (3, 8, 10),
)


@worksheet_function(
    "Greatest nominal size of a bolt's hole",
    "Dimensión nominal máxima de la perforación de un perno",
    editions=ALL,
    example=("3/4 in", "standard"),
)
def hole_size(
    calc: Calc, d: BoltDiameter, hole: Hole = "standard", *, side: HoleSide = "width"
) -> Length:
    return _tabulated(calc, d, hole, side == "length", "dh")


@worksheet_function(
    "Width to deduct for each hole in a net area, with the allowance for damage",
    "Ancho que se descuenta por perforación en un área neta, con la holgura por daño",
    editions=ALL,
    example=("3/4 in", "standard"),
)
def hole_width(
    calc: Calc,
    d: BoltDiameter,
    hole: Hole = "standard",
    *,
    plane: FailurePlane = "tension",
    dh: HoleDiameter | None = None,
) -> Length:
    return deducted_width(calc, d, hole, plane, dh)


def deducted_width(
    calc: Calc, d: Expr, hole: str, plane: str, dh: Expr | None, suffix: str = ""
) -> Step:
    nominal = nominal_hole(calc, d, hole, plane, dh, f"dh{suffix}")
    clause = calc.by(nsr98="AISC LRFD 1993 B2", nsr10="F.2.2.4.3.2", imca="AISC 360-10 B4.3b")
    by_series = [
        when(is_metric(d), nominal + 2 * MM, clause),
        otherwise(nominal + 0.0625 * INCH, clause),
    ]
    damaged = calc.by(
        nsr98=by_series, nsr10=[otherwise(nominal + 1.6 * MM, clause)], imca=by_series
    )
    return calc.cases(f"wh{suffix}", *damaged, about=DEDUCTED)


def nominal_hole(
    calc: Calc, d: Expr, hole: str, plane: str, dh: Expr | None, symbol: str = "dh"
) -> Expr:
    """The hole's dimension in a plane: along the force for `shear`, across it for `tension`."""
    if dh is None:
        lengthwise = hole.endswith("-par" if plane == "shear" else "-perp")
        return _tabulated(calc, d, hole, lengthwise, symbol)
    if hole not in ("standard", "oversize"):
        calc.refuse("is for round holes only", "es solo para perforaciones redondas", "dh")
    calc.require(
        (dh >= d) & (dh <= d + (3.2 if hole == "standard" else 8) * MM),
        "dh exceeds d by at most 3.2 mm in a standard hole and 8 mm in an oversize one, "
        "and is never less than d",
        "dh supera a d a lo sumo en 3.2 mm si la perforación es estándar y en 8 mm si es "
        "agrandada, y nunca es menor que d",
    )
    return dh


def note_slip_critical(calc: Calc, hole: str) -> None:
    if hole in ("oversize", "short-par", "long-par"):
        calc.note(
            "This hole is allowed only in a slip-critical joint: check slip too",
            "Esta perforación solo se permite en juntas de deslizamiento crítico: revíselo también",
            calc.by(nsr98="F.2.10.3.2", nsr10="F.2.10.3.2", imca="6.2"),
        )


def _tabulated(calc: Calc, d: Expr, hole: str, lengthwise: bool, symbol: str) -> Step:
    kind = hole.partition("-")[0]
    is_width = kind in ("short", "long") and not lengthwise
    column = 0 if is_width else ("standard", "oversize", "short", "long").index(kind)

    def listed(table: _Table) -> dict[float, float]:
        return {size: row[column] for size, row in table.by_size.items()}

    def large(table: _Table) -> Expr:
        return 2.5 * d if column == len(table.large) else d + table.large[column] * table.unit

    inch = calc.by(nsr98=_NSR_98, nsr10=_NSR_10, imca=_AISC)
    inch_clause = calc.by(
        nsr98="Table F.2-9", nsr10="Table F.2.10.3-3", imca="AISC 360-05 Table J3.3"
    )
    metric_clause = calc.by(
        nsr98="AISC 360-05 Table J3.3M", nsr10="Table F.2.10.3-3M", imca="AISC 360-05 Table J3.3M"
    )
    large_metric = when(at_least(d, 30) & is_metric(d), large(_METRIC), metric_clause)
    return calc.cases(
        symbol,
        *rows(d, listed(inch), inch.unit, inch_clause),
        *rows(d, listed(_METRIC), MM, metric_clause),
        # NSR-98's own last row is the metric rule.
        *calc.by(nsr98=[], nsr10=[large_metric], imca=[large_metric]),
        when(at_least(d, 28.6), large(inch), inch_clause),
        otherwise(NO_TABULATED_HOLE, inch_clause),
        about=NOMINAL_HOLE,
    )
