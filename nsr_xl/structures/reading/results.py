"""A model's reactions and story drifts, as plain records."""

from __future__ import annotations

from typing import NamedTuple

from nsr_xl.language import Text
from nsr_xl.quantities.errors import UserError
from nsr_xl.structures.reading.model import DRIFTS, REACTIONS, Model, Record

_MISSING = Text("the row gives no {name}", "la fila no da {name}")


class Case(NamedTuple):
    """As the program writes them: `Dead`, `LinStatic`, and a step such as `Max`."""

    name: str
    type: str
    step: str


class Reaction(NamedTuple):
    """What a support exerts on the structure, in N and mm. Fz is positive upwards.

    The axes are the global ones in ETABS, and the joint's own in SAP2000: never the column's.
    """

    joint: str
    label: str
    story: str
    case: Case
    Fx: float
    Fy: float
    Fz: float
    Mx: float
    My: float
    Mz: float


class Drift(NamedTuple):
    """`ratio` is the drift over the story's height, and `label` the joint where it is greatest."""

    story: str
    case: Case
    direction: str
    ratio: float
    label: str


def reactions(model: Model) -> list[Reaction]:
    """Raises UserError at a row that cannot be read."""
    return [
        Reaction(
            row.text("name"),
            row.text("label"),
            row.text("story"),
            _case(row),
            *(_required(row, name) for name in ("Fx", "Fy", "Fz", "Mx", "My", "Mz")),
        )
        for row in model.records(REACTIONS)
    ]


def drifts(model: Model) -> list[Drift]:
    """Raises UserError at a row that cannot be read."""
    return [
        Drift(
            row.text("name"),
            _case(row),
            row.text("direction"),
            _required(row, "drift"),
            row.text("label"),
        )
        for row in model.records(DRIFTS)
    ]


def _case(row: Record) -> Case:
    return Case(row.text("combination"), row.text("case_type"), row.text("step"))


def _required(row: Record, name: str) -> float:
    number = row.number(name)
    if number is None:
        raise UserError(row.located(_MISSING.format(name=name)))
    return number
