"""A provision's signature, read as the public function's arguments."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum
from typing import Annotated, Any, TypeVar, get_args, get_origin

from nsr_xl.equations.graph import Const
from nsr_xl.language import Text
from nsr_xl.provisions.definition import Result
from nsr_xl.quantities.errors import InputError
from nsr_xl.quantities.kinds import Kind, Reading, is_blank, is_range, is_zero
from nsr_xl.quantities.typed import LONGEST_TEXT, readings
from nsr_xl.quantities.units import SYSTEMS, UnitSystem
from nsr_xl.registry.function import Parameter

T = TypeVar("T")

BASIS = Parameter(
    "basis",
    False,
    Text(
        "Edition, method, units and language, such as NSR-10 kN-mm; NSR-98 LRFD N-mm by default",
        "Edición, método, unidades e idioma, como NSR-10 kN-mm es; por omisión NSR-98 LRFD N-mm",
    ),
)


class Key(Enum):
    """The key of an optional argument that has no default and was left out."""

    ABSENT = "absent"


@dataclass(frozen=True, eq=False)
class Argument(Parameter):
    """A parameter that a provision receives, at its `position` in the public call."""

    position: int
    kind: Kind
    default: Reading | None

    def read(self, raw: object, units: UnitSystem) -> Reading:
        if self.default is not None and self.is_skipped(raw):
            return self.default
        try:
            return self.kind.read(raw, units)
        except InputError as error:
            # A new error, since kinds may keep theirs in a cache.
            raise InputError(error.text, error.code, self.name) from None

    def can_read(self, raw: object) -> bool:
        try:
            self.read(raw, SYSTEMS[0])
        except InputError:
            return False
        return True

    def is_skipped(self, raw: object) -> bool:
        return is_blank(raw) or (not self.kind.takes_zero and (is_zero(raw) or _is_typed_zero(raw)))

    def is_many(self, raw: object) -> bool:
        """Whether `raw` is a range to broadcast over."""
        return is_range(raw) and not self.kind.is_table(raw)


def read_signature(provision: Callable[..., Any]) -> tuple[tuple[Parameter, ...], Result]:
    """The public parameters, with the basis in its place, and the kind of the result."""
    signature = inspect.signature(provision, eval_str=True)
    own = list(signature.parameters.values())[1:]
    everyday = sum(p.kind is not p.KEYWORD_ONLY for p in own)
    parameters: list[Parameter] = [
        _argument(p, index + (index >= everyday)) for index, p in enumerate(own)
    ]
    parameters.insert(everyday, BASIS)
    return tuple(parameters), _marked(signature.return_annotation, Result)


def _argument(parameter: inspect.Parameter, position: int) -> Argument:
    kind: Kind = _marked(parameter.annotation, Kind)  # type: ignore[type-abstract]
    default: Reading | None
    if parameter.default is parameter.empty:
        default = None
    elif parameter.default is None:
        default = Reading(Key.ABSENT)
    elif isinstance(parameter.default, Const):
        default = Reading(None, (parameter.default.value,))
    else:
        default = Reading(parameter.default)
    return Argument(parameter.name, default is None, kind.described, position, kind, default)


def _marked(annotation: Any, mark: type[T]) -> T:
    """The last mark of its type on `Annotated[…]` or `Annotated[…] | None`."""
    for option in (annotation, *get_args(annotation)):
        if get_origin(option) is Annotated:
            return next(m for m in reversed(option.__metadata__) if isinstance(m, mark))
    raise TypeError(f"{annotation!r} carries no {mark.__name__}")


def _is_typed_zero(raw: object) -> bool:
    if not isinstance(raw, str) or len(raw) > LONGEST_TEXT or not raw.strip().startswith("0"):
        return False
    try:
        return readings(raw) == ((0.0,), None)
    except InputError:
        return False
