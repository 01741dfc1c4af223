"""A table to paste rows into, each of which one function checks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from nsr_xl.designs.model.rows import Words
from nsr_xl.equations import NUMBER, Condition, Dim
from nsr_xl.registry import ProvidedFunction


class Field(NamedTuple):
    """A column of inputs, `width` pixels wide. One with no `argument` only names its row."""

    title: Words
    argument: str = ""
    dim: Dim = NUMBER
    width: int = 56
    required: bool = True


class Share(NamedTuple):
    """The step that gives one of a row's ratios, and the step of its strength, if it has one."""

    title: str
    ratio: str
    strength: str = ""
    dim: Dim = NUMBER


@dataclass(frozen=True, eq=False)
class Schedule:
    """The function returns the greatest of its `shares`.

    The force `signed` reaches it with the other sign where `is_reversed` holds.
    """

    name: Words
    function: ProvidedFunction
    fields: Sequence[Field]
    shares: Sequence[Share]
    signed: str
    is_reversed: Condition
    signs: tuple[Words, Words]
    """What the table says of the sign: as the function takes it, and reversed."""
    examples: Sequence[Sequence[str | float]]
    length: int = 200
