"""The quick way through a single call: plain numbers in range, and text that was read before.

It gives a number or gives up. Refusals, ranges and text results all take the general way.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Sequence
from typing import Any

from nsr_xl.quantities.basis import Basis, read_basis
from nsr_xl.quantities.kinds import is_range
from nsr_xl.quantities.quantity import Quantity
from nsr_xl.registry.arguments import Argument
from nsr_xl.registry.variant import Traced

_MOST_REMEMBERED = 4096
_LARGEST_NUMBER = 1e100  # beyond it are the values that stand for words


class _Memory(dict[Any, Any]):
    """Results by text. Numbers are never kept, since 1, 1.0 and True are one key."""

    def __init__(self, find: Callable[[Any], Any]) -> None:
        self._find = find

    def __missing__(self, raw: object) -> Any:
        if is_range(raw):
            raise ValueError
        found = self._find(raw)
        if raw is None or type(raw) is str:
            if len(self) >= _MOST_REMEMBERED:
                self.clear()
            self[raw] = found
        return found


class Shortcuts:
    def __init__(self, function: Traced) -> None:
        self._function = function
        self._position = function.basis_position
        self._by_basis: dict[Basis, Callable[..., float]] = {}
        self._by_text = _Memory(self._for_basis)

    def attempt(self, arguments: Sequence[object]) -> float | None:
        position = self._position
        try:
            value = self._by_text[arguments[position] if len(arguments) > position else None](
                *arguments
            )
        except (ArithmeticError, ValueError, TypeError):
            return None
        return value if -_LARGEST_NUMBER < value < _LARGEST_NUMBER else None

    def _for_basis(self, raw: object) -> Callable[..., float]:
        basis = read_basis(raw)
        if basis not in self._by_basis:
            self._by_basis[basis] = _write(self._function, basis)
        return self._by_basis[basis]


def _write(function: Traced, basis: Basis) -> Callable[..., float]:
    """The reading of each argument, unrolled. Only numbered names and floats enter the source."""
    variants: dict[tuple[Hashable, ...], tuple[Callable[..., float], float]] = {}

    def find(keys: tuple[Hashable, ...]) -> tuple[Callable[..., float], float]:
        variant = function.variant(basis, keys)
        if len(variants) >= _MOST_REMEMBERED:
            variants.clear()
        variants[keys] = variant.compute, variant.unit_size
        return variants[keys]

    namespace: dict[str, Any] = {"variants": variants, "find": find, "inf": math.inf}
    names = ", ".join(f"a{i}=None" for i in range(len(function.parameters)))
    lines = [f"def shortcut({names}):"]
    for argument in function.arguments:
        namespace[f"memory{argument.position}"] = _memory(argument, basis)
        lines.extend(_reading(argument, basis))
    keys = "".join(f"k{a.position}, " for a in function.arguments)
    numbers = ", ".join(f"*n{a.position}" for a in function.arguments)
    lines.append(f" keys = ({keys})")
    lines.append(" compute, size = variants.get(keys) or find(keys)")
    lines.append(f" return compute({numbers}) / size + 0.0")
    exec("\n".join(lines), namespace)
    shortcut: Callable[..., float] = namespace["shortcut"]
    return shortcut


def _memory(argument: Argument, basis: Basis) -> _Memory:
    return _Memory(lambda raw: tuple(argument.read(raw, basis.units)))


def _reading(argument: Argument, basis: Basis) -> list[str]:
    i, kind = argument.position, argument.kind
    general = f"k{i}, n{i} = memory{i}[a{i}]"
    if not isinstance(kind, Quantity):
        return [f" {general}"]
    size = basis.units.unit(kind.dim).size
    low, high = (limit / size for limit in kind.limits)
    plain = f"(type(a{i}) is float or type(a{i}) is int) and {low!r} <= a{i} <= {high!r}"
    whole = f" and not a{i} % 1" if kind.whole else ""
    return [f" if {plain}{whole}: k{i} = None; n{i} = (a{i} * {size!r},)", f" else: {general}"]
