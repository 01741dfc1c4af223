"""Stability is assessed at the strength level of load, so ASD's loads are raised to it."""

from nsr_xl.equations import Expr, const
from nsr_xl.provisions.calc import Calc


def at_strength_level(calc: Calc, load: Expr) -> Expr:
    return const(1.6, symbol="α") * load if calc.method == "ASD" else load
