"""C1 and C2: what an oversize or slotted hole adds to the spacing and edge distance required."""

from nsr_xl.equations import Expr, Step, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.bolts.sizes import is_metric, up_to
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import INCH, MM

SPACING_INCREMENT = Text("Spacing increment", "Incremento de separación")
EDGE_INCREMENT = Text("Edge distance increment", "Incremento de distancia al borde")

# By kind of hole: up to 7/8 in, 1 in, and larger. A size between rows takes the larger row.
_C1 = {"oversize": (3, 5, 6), "short": (5, 6, 8)}
_C2_METRIC = {"oversize": (2.0, 3.0, 3.0), "short": (3.0, 3.0, 5.0)}  # also NSR-98's, for any bolt
_C2_NSR_10 = {"oversize": (1.6, 3.2, 3.2), "short": (3.2, 3.2, 4.8)}
_C2_INCHES = {"oversize": (1 / 16, 1 / 8, 1 / 8), "short": (1 / 8, 1 / 8, 3 / 16)}


def spacing_increment(calc: Calc, d: Expr, kind: str) -> Step:
    """C1 of NSR-98, for an `oversize` hole, or a `short` or `long` slot along the force."""
    small, one_inch, large = (
        (1.5 * d - 2 * MM, 37 * MM, 1.5 * d - 2 * MM)
        if kind == "long"
        else (value * MM for value in _C1[kind])
    )
    return calc.cases(
        "C1",
        when(up_to(d, 22.2), small, "Table F.2-13"),
        when(up_to(d, 25.4), one_inch, "Table F.2-13"),
        otherwise(large, "Table F.2-13"),
        about=SPACING_INCREMENT,
    )


def edge_increment(calc: Calc, d: Expr, kind: str) -> Step:
    """C2, for an `oversize` hole, or a `short` or `long` slot that points at the edge."""
    clause = calc.by(nsr98="Table F.2-14", nsr10="Table F.2.10.3-5", imca="Table 3.3")
    if kind == "long":
        return calc.step("C2", 0.75 * d, clause, EDGE_INCREMENT)
    table, unit = calc.by(nsr98=(_C2_METRIC, MM), nsr10=(_C2_NSR_10, MM), imca=(_C2_INCHES, INCH))
    metric = calc.by(nsr98=None, nsr10="Table F.2.10.3-5M", imca="Table 3.3M")
    branches = []
    if metric is not None:
        small, middle, large = (value * MM for value in _C2_METRIC[kind])
        branches = [
            when(is_metric(d) & up_to(d, 22), small, metric),
            when(is_metric(d) & up_to(d, 24), middle, metric),
            when(is_metric(d), large, metric),
        ]
    small, middle, large = (value * unit for value in table[kind])
    return calc.cases(
        "C2",
        *branches,
        when(up_to(d, 22.2), small, clause),
        when(up_to(d, 25.4), middle, clause),
        otherwise(large, clause),
        about=EDGE_INCREMENT,
    )
