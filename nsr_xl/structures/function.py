"""NSR_MEMBER, called with its arguments by name."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TypeVar

from nsr_xl.public import find_function
from nsr_xl.registry import ProvidedFunction

T = TypeVar("T")
Data = Mapping[str, float | str | None]

_found = find_function("NSR_MEMBER")
assert isinstance(_found, ProvidedFunction)
FUNCTION = _found
ARGUMENTS = {argument.name: argument for argument in FUNCTION.arguments}

DATA = ("section", "Fy", "KLx", "KLy", "Lb", "Cb", "Fu", "Ae")
DEMANDS = ("Pu", "Mux", "Muy", "Vux", "Vuy")
STRENGTHS = ("Pc", "Mcx", "Mcy", "Vcx", "Vcy")


def in_order(named: Mapping[str, T]) -> list[T]:
    return [named[p.name] for p in FUNCTION.parameters if p.name in (*DATA, *DEMANDS, "basis")]


def rounded(number: float) -> float:
    """Without the dust that a change of units leaves, and so the same after a file holds it."""
    return float(f"{number:.12g}") + 0.0
