"""The kind of a numeric argument: its dimension, its plausible range and its typed forms."""

from __future__ import annotations

import math
from abc import abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from numbers import Real
from typing import Any

from nsr_xl.equations import ANGLE, AREA, FORCE, LENGTH, MOMENT, NUMBER, STRESS, Dim
from nsr_xl.equations.graph import Var
from nsr_xl.equations.notation import figure
from nsr_xl.equations.operations import TOLERANCE
from nsr_xl.language import Text
from nsr_xl.quantities.errors import OUT_OF_RANGE, InputError
from nsr_xl.quantities.kinds import Kind, Reading, is_blank, unsuitable
from nsr_xl.quantities.typed import limited, readings
from nsr_xl.quantities.units import SYSTEMS, Unit, UnitSystem

_NAMES = {
    NUMBER: Text("a number with no unit", "un número sin unidad"),
    LENGTH: Text("a length", "una longitud"),
    AREA: Text("an area", "un área"),
    FORCE: Text("a force", "una fuerza"),
    STRESS: Text("a stress", "un esfuerzo"),
    MOMENT: Text("a moment", "un momento"),
    ANGLE: Text("an angle in degrees", "un ángulo en grados"),
}
_IN_UNIT = Text("a value in {unit} or the like", "un valor en {unit} o equivalente")
_OUTSIDE = Text(
    "{value} is outside the accepted range, {low} to {high}",
    "{value} está fuera del intervalo admitido, de {low} a {high}",
)
_LOOKS_LIKE = Text("{cause}; it looks like {unit}", "{cause}; parece estar en {unit}")
_NOT_WHOLE = Text("{value} is not a whole number", "{value} no es un número entero")
_AMBIGUOUS = Text(
    '"{text}" can be {first} or {second}; type it with no thousands separator, '
    "or with one more decimal",
    '"{text}" puede ser {first} o {second}; escríbalo sin separador de miles, o con un decimal más',
)


class Numeric(Kind):
    """A kind that takes a plain number, which may vary with no change in the equations."""

    @property
    @abstractmethod
    def quantity(self) -> Quantity:
        """How that number is read."""


def quantity_of(kind: Kind) -> Quantity | None:
    return kind.quantity if isinstance(kind, Numeric) else None


@dataclass(frozen=True, eq=False)
class Quantity(Numeric):
    """A number from `low` to `high`, which are in N, mm and degrees.

    `named` gives the value of a name, such as a steel's, and None for text that is no name.
    """

    help: Text
    dim: Dim
    low: float
    high: float
    whole: bool = False
    named: Callable[[str], float | None] | None = None

    def meaning(self, en: str, es: str) -> Quantity:
        """The same kind, with the help of one particular argument."""
        return replace(self, help=Text(en, es))

    def between(self, low: float, high: float) -> Quantity:
        return replace(self, low=low, high=high)

    def read(self, raw: object, units: UnitSystem) -> Reading:
        return Reading(None, (self.number(raw, units),))

    def variables(self, name: str, key: Any) -> tuple[Var, ...]:
        return (Var(name, self.dim),)

    def operand(self, key: Any, variables: Sequence[Var]) -> object:
        return variables[0]

    @property
    def quantity(self) -> Quantity:
        return self

    @property
    def known_keys(self) -> Sequence[None]:
        return (None,)

    @property
    def takes_zero(self) -> bool:
        return self.low <= 0 <= self.high

    @property
    def limits(self) -> tuple[float, float]:
        """The range, widened by the rounding that a change of units brings."""
        return self.low - TOLERANCE * abs(self.low), self.high + TOLERANCE * abs(self.high)

    def is_name(self, text: str) -> bool:
        return self.named is not None and self.named(text) is not None

    def number(self, raw: object, units: UnitSystem) -> float:
        """The value in N, mm and degrees."""
        if isinstance(raw, str) and not is_blank(raw):
            return self._typed(limited(raw), units)
        if hasattr(raw, "m_as"):
            return self._checked(float(self.magnitude(raw, units)), units.unit(self.dim))
        if isinstance(raw, bool) or not isinstance(raw, Real | Decimal):
            raise unsuitable(raw, self._needed(units))
        try:
            number = float(raw)
        except OverflowError:
            number = math.inf
        return self._checked(number, units.unit(self.dim), plain=True)

    def magnitude(self, quantity: Any, units: UnitSystem) -> Any:
        """The number or array of a pint quantity, in the basis's unit."""
        dim = self.dim
        target = "degree" if dim == ANGLE else f"newton**{dim.force} * millimeter**{dim.length}"
        # To pint an angle is a pure number, and a pure number an angle in radians.
        is_angle = str(quantity.to_root_units().units) == "radian"
        if is_angle != (dim == ANGLE) or not quantity.is_compatible_with(target):
            raise unsuitable(quantity, self._needed(units))
        return quantity.m_as(target) / units.unit(dim).size

    def _typed(self, text: str, units: UnitSystem) -> float:
        own = units.unit(self.dim)
        value = None if self.named is None else self.named(text)
        if value is not None:
            return self._checked(value / own.size, own)
        numbers, unit = readings(text)
        if unit is not None and unit.dim != self.dim:
            raise unsuitable(text, self._needed(units))
        plain, unit = unit is None, unit or own
        possible = [number for number in numbers if self._allows(number * unit.size)]
        if len(possible) > 1:
            first, second = (_written(number, unit) for number in sorted(possible))
            raise InputError(_AMBIGUOUS.format(text=text, first=first, second=second))
        return self._checked((possible or numbers)[0], unit, plain=plain)

    def _allows(self, value: float) -> bool:
        low, high = self.limits
        return low <= value <= high and not (self.whole and value % 1)

    def _checked(self, number: float, unit: Unit, *, plain: bool = False) -> float:
        if self._allows(number * unit.size):
            return number * unit.size
        if math.isnan(number):
            raise unsuitable(number, Text("a number", "un número"))
        if self.whole and self.low <= number <= self.high:
            raise InputError(_NOT_WHOLE.format(value=number), OUT_OF_RANGE)
        cause = _OUTSIDE.format(
            value=_written(number, unit),
            low=figure(self.low / unit.size),
            high=_written(self.high / unit.size, unit, 4),
        )
        others = [system.unit(self.dim) for system in SYSTEMS] if plain else []
        fitting = dict.fromkeys(
            other.label for other in others if self._allows(number * other.size)
        )
        if fitting:
            labels = Text(" or ".join(fitting), " o ".join(fitting))
            cause = _LOOKS_LIKE.format(cause=cause, unit=labels)
        raise InputError(cause, OUT_OF_RANGE)

    def _needed(self, units: UnitSystem) -> Text:
        return _NAMES.get(self.dim) or _IN_UNIT.format(unit=units.unit(self.dim).label)


def _written(number: float, unit: Unit, digits: int = 7) -> str:
    return f"{figure(number, digits)} {unit.label}".rstrip()


class AreaLoad(Quantity):
    """A load on a floor or a roof. It has the dimension of a stress, and not its units."""

    def variables(self, name: str, key: Any) -> tuple[Var, ...]:
        load = Var(name, self.dim)
        load.is_area_load = True
        return (load,)
