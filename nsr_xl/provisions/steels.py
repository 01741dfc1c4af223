"""A steel as an argument. A tube's grade, such as A500-C, takes its Fy from the section."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from nsr_xl.catalog.materials import Steel, tube_grades, which_steel
from nsr_xl.equations import STRESS, Expr, const
from nsr_xl.equations.graph import Var
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import Unsettled
from nsr_xl.provisions.sections import Candidates, Profile
from nsr_xl.quantities.kinds import Reading
from nsr_xl.quantities.quantity import Quantity
from nsr_xl.quantities.typed import LONGEST_TEXT
from nsr_xl.quantities.units import UnitSystem

_BY_SHAPE = Text("{name}, by the section's shape", "{name}, por la forma de la sección")


@dataclass(frozen=True)
class TubeGrade(Unsettled):
    """A grade that is weaker in round tubes than in rectangular ones."""

    round: Steel
    rectangular: Steel

    def __str__(self) -> str:
        return self.round.name.split()[0]

    def settled(self, calc: Calc, name: str, beside: Sequence[object]) -> Expr:
        shapes = {value.shape for value in beside if isinstance(value, Profile)}
        shapes = shapes.union(*(value.shapes for value in beside if isinstance(value, Candidates)))
        if shapes not in ({"tube"}, {"box"}):
            error = which_steel(str(self), (self.round, self.rectangular))
            error.argument = name
            raise error
        steel = self.round if shapes == {"tube"} else self.rectangular
        return calc.step(name, const(steel.Fy, STRESS), about=_BY_SHAPE.format(name=steel.name))


def for_shape(raw: object, shape: str) -> object:
    """`A500-C` as `A500-C rect` in a box, or `A500-C round` in a tube. All else stays as it is."""
    steels = tube_grades(raw) if isinstance(raw, str) and len(raw) <= LONGEST_TEXT else None
    return steels[shape == "box"].name if steels and shape in ("tube", "box") else raw


class SteelStress(Quantity):
    """A yield stress, or the name of a steel."""

    def read(self, raw: object, units: UnitSystem) -> Reading:
        if isinstance(raw, str) and (steels := tube_grades(raw)):
            return Reading(TubeGrade(*steels))
        return super().read(raw, units)

    def is_name(self, text: str) -> bool:
        return tube_grades(text) is not None or super().is_name(text)

    def least(self, raw: object, units: UnitSystem) -> float:
        """The stress, or the lower of a tube grade's two."""
        key, numbers = self.read(raw, units)
        return key.round.Fy if isinstance(key, TubeGrade) else numbers[0]

    def variables(self, name: str, key: Any) -> tuple[Var, ...]:
        return () if isinstance(key, TubeGrade) else super().variables(name, key)

    def operand(self, key: Any, variables: Sequence[Var]) -> object:
        return key if isinstance(key, TubeGrade) else super().operand(key, variables)
