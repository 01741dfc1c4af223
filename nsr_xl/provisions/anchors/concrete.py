"""What the concrete's failure modes share: the group's geometry, the usable f'c, and φ."""

from typing import NamedTuple

from nsr_xl.equations import Expr, Step, minimum, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import MM, MPA

NO_ASD = 1
"""In the place of Ω: NSR-10 has strength design alone."""


class Line(NamedTuple):
    """A rectangular group along one axis: n anchors at s, with c1 and c2 to the two edges."""

    n: Expr
    s: Expr
    c1: Expr
    c2: Expr

    @property
    def extent(self) -> Expr:
        """Between the outer anchors."""
        return (self.n - 1) * self.s

    @property
    def spacing(self) -> Expr:
        """s, or 0 for a lone anchor."""
        return minimum(self.s, self.extent)

    @property
    def nearer_edge(self) -> Expr:
        return minimum(self.c1, self.c2)


def require_group(calc: Calc, *lines: Line) -> None:
    for line in lines:
        calc.require(
            (line.n <= 1) | (line.s >= 10 * MM),
            "several anchors in a line need their spacing, from centre to centre",
            "varios anclajes en línea requieren su separación, de centro a centro",
        )
    calc.note(
        "Cast-in anchors. Splitting is a separate check: NSR_ANCHOR_MIN_SPACING and "
        "NSR_ANCHOR_MIN_EDGE",
        "Anclajes preinstalados. El hendimiento se revisa aparte: NSR_ANCHOR_MIN_SPACING y "
        "NSR_ANCHOR_MIN_EDGE",
        "C-D.8",
    )


def require_within(calc: Calc, e: Expr, line: Line) -> None:
    calc.require(
        abs(e) <= line.extent / 2,
        "the resultant lies outside the group: give only the anchors that it loads",
        "la resultante queda fuera del grupo: indique solo los anclajes que carga",
    )


def projected_width(calc: Calc, symbol: str, line: Line, reach: Expr, clause: str) -> Step:
    """A side of the failure surface, which spreads `reach` from each anchor or stops at an edge.

    Anchors whose surfaces do not meet are no group, and each counts as the one nearest an edge.
    """
    apart = line.n * (minimum(line.nearer_edge, reach) + reach)
    together = minimum(line.c1, reach) + line.extent + minimum(line.c2, reach)
    return calc.cases(
        symbol,
        when(line.spacing > 2 * reach, apart, "C-D.1"),
        otherwise(together, clause),
        about=Text("Side of the projected area", "Lado del área proyectada"),
    )


def usable_concrete(calc: Calc, fc: Expr) -> Step:
    return calc.step("f'c", minimum(fc, 70 * MPA), "C-D.3.5", Text("Usable f'c", "f'c utilizable"))


def root(fc: Expr) -> Expr:
    """√f'c as the stress that the equations take it for."""
    return sqrt(fc / MPA) * MPA


def concrete_phi(calc: Calc, supplementary: bool, seismic: bool) -> Step:
    condition = "A" if supplementary else "B"
    about = Text(f"Condition {condition}", f"Condición {condition}")
    phi = calc.step("φ", 0.75 if supplementary else 0.70, "C-D.4.4(c)", about)
    if not seismic:
        return phi
    calc.note(
        "Not for a plastic hinge's zone. Unless ductile steel governs, the strength falls "
        "further: NSR_ANCHOR_STRENGTH",
        "No vale en zonas de articulación plástica. Si no rige un acero dúctil, la resistencia "
        "baja aún más: NSR_ANCHOR_STRENGTH",
        "C-D.3.3.1, C-D.3.3.4",
    )
    return calc.step("φs", 0.75 * phi, "C-D.3.3.3", Text("For DMO and DES", "Para DMO y DES"))
