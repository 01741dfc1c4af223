"""NSR_MEMBER, called with its arguments by name."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TypeVar

from nsr_xl.public import find_function
from nsr_xl.quantities.basis import Basis
from nsr_xl.registry import ProvidedFunction

T = TypeVar("T")
Data = Mapping[str, float | str | None]


def _provided(name: str) -> ProvidedFunction:
    found = find_function(name)
    assert isinstance(found, ProvidedFunction)
    return found


FUNCTION, PROPORTIONS_FUNCTION = _provided("NSR_MEMBER"), _provided("NSR_SEISMIC_MEMBER")
ARGUMENTS = {argument.name: argument for argument in FUNCTION.arguments}

DATA = ("section", "Fy", "KLx", "KLy", "Lb", "Cb", "Fu", "Ae", "KLz", "connection")
DEMANDS = ("Pu", "Mux", "Muy", "Vux", "Vuy")
"""The forces that a table is expected to have."""
LOADS = (*DEMANDS, "Tu")
STRENGTHS = ("Pc", "Mcx", "Mcy", "Vcx", "Vcy", "Tc")


def in_order(named: Mapping[str, T]) -> list[T]:
    return [named[parameter.name] for parameter in FUNCTION.parameters]


def options(basis: Basis, first_order: bool) -> dict[str, object]:
    """What every call shares. In a structure, what was not stated cannot give a pass."""
    return {"basis": str(basis), "first_order": first_order, "strict": True}


def rounded(number: float) -> float:
    """Without the dust that a change of units leaves, and so the same after a file holds it."""
    return float(f"{number:.12g}") + 0.0
