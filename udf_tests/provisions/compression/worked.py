"""Reading the steps of a call, and the column curve written apart from the product's."""

import math

from nsr_xl.public import call_cells

KSI = 6.894757293168361


def step(symbol, name, *arguments, item="value"):
    return call_cells("NSR_STEP", [symbol, item, name, *arguments])


def remarks(title, name, *arguments):
    """The call's warnings or notes, joined."""
    return " ".join(
        row[5] for row in call_cells("NSR_EXPLAIN", [name, *arguments]) if row[1] == title
    )


def euler(slenderness):
    return math.pi**2 * 200_000 / slenderness**2


def curve(Fe, Fy, Q=1):
    return Q * 0.658 ** (Q * Fy / Fe) * Fy if Q * Fy / Fe <= 2.25 else 0.877 * Fe


def coupled(a, b, H):
    """The lesser root of H F² − (a + b) F + a b = 0."""
    return (a + b - math.sqrt((a + b) ** 2 - 4 * H * a * b)) / (2 * H)
