"""A table to paste rows into, each of which one function checks."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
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


class Doubt(NamedTuple):
    """Why a row has no verdict, if the function accepts it `without` these arguments."""

    without: tuple[str, ...]
    words: Words
    if_negative: Words | None = None
    """Said instead where the signed force, as the function takes it, is negative."""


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
    flags: Mapping[str, Condition | bool] = field(default_factory=dict)
    """The function's TRUE or FALSE arguments, the same for every row."""
    doubts: Sequence[Doubt] = ()
