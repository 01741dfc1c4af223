"""A design's call of a provision, and the rows that show its steps."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from nsr_xl.designs.model.rows import Option, Row
from nsr_xl.equations import NUMBER, Expr, Step
from nsr_xl.equations.graph import Node, as_expr
from nsr_xl.language import Text
from nsr_xl.quantities.basis import Basis, design_bases, read_basis
from nsr_xl.quantities.editions import Edition
from nsr_xl.quantities.errors import InputError
from nsr_xl.quantities.quantity import Quantity
from nsr_xl.quantities.units import SYSTEMS
from nsr_xl.registry import find_provided
from nsr_xl.registry.arguments import Argument
from nsr_xl.registry.variant import Variant


class ByShape(NamedTuple):
    """A word that depends on a section's shape."""

    section: Option
    usual: str
    exceptions: Mapping[str, str]


Provision = Callable[..., Expr]
Passed = Expr | Option | ByShape | str | bool | float | None


class Call:
    """`Call(fcr, KL_r, Fy, Q=Q)`: the design supplies the basis.

    It is traced in each edition and with each option, so a wrong name, dimension or symbol stops
    the build, and a row knows its unit and the longest text that it may have to show.
    """

    under: Edition | None = None
    """The edition that it takes, by strength design, whatever the design's basis."""

    def __init__(self, provision: Provision, /, *arguments: Passed, **named: Passed) -> None:
        self.function = function = find_provided(provision.__name__)
        name = function.name
        names = [argument.name for argument in function.arguments]
        given = dict(zip(names[: len(arguments)], arguments, strict=True))
        if wrong := [key for key in named if key in given or key not in names]:
            raise TypeError(f"{name} takes {names}, and cannot take {wrong} here")
        self.given: Mapping[str, Passed] = {
            key: as_expr(value) if type(value) in (int, float) else value  # type: ignore[arg-type]
            for key, value in (given | named).items()
        }
        self.variants = list(self._variants())
        if not self.variants:
            raise TypeError(f"{name} refuses these options in every edition")

    def by(self, edition: Edition) -> Call:
        """The same call under that edition's LRFD. The design must see that loads are factored."""
        self.under = edition
        self.variants = [v for v in self.variants if v.basis in design_bases([edition])[:1]]
        return self

    def basis(self, own: Basis) -> Basis:
        """The basis of this call, in a design whose own is given."""
        if self.under is None:
            return own
        return read_basis(f"{self.under} {own.units.name} {own.language}")

    @property
    def operands(self) -> Sequence[Node | Option]:
        return [value for value in self.given.values() if isinstance(value, Expr | Option)]

    @property
    def symbols(self) -> list[str]:
        """The symbols of the steps before the result, over all editions, in order."""
        merged: list[str] = []
        for variant in self.variants:
            place = 0
            for step in variant.plan.steps:
                symbol = _in_lrfd(step.symbol)
                if step is not variant.plan.result and symbol not in merged:
                    merged.insert(place, symbol)
                if symbol in merged:
                    place = max(place, merged.index(symbol) + 1)
        return merged

    def steps(self, symbol: str | None) -> list[tuple[Variant, Step]]:
        """The step of that symbol, or the result, wherever the call has it. φRn finds Rn/Ω too."""
        return [
            (variant, step)
            for variant in self.variants
            for step in variant.plan.steps
            if (
                step is variant.plan.result
                if symbol is None
                else symbol in (step.symbol, _in_lrfd(step.symbol))
            )
        ]

    def _variants(self) -> Iterator[Variant]:
        choices = [self._keys(argument) for argument in self.function.arguments]
        usual = tuple(keys[0] for keys in choices)
        others = [(*usual[:i], k, *usual[i + 1 :]) for i, keys in enumerate(choices) for k in keys]
        for basis in design_bases():
            for keys in dict.fromkeys([usual, *others]):
                with suppress(InputError):
                    yield self.function.variant(basis, keys)

    def _keys(self, argument: Argument) -> Sequence[Hashable]:
        """The readings that an argument can have on this sheet, the opening one first."""
        value, kind = self.given.get(argument.name), argument.kind
        if isinstance(value, Expr):
            if isinstance(kind, Quantity) and value.dim not in (None, kind.dim):
                raise TypeError(f"{self.function.name}: {argument.name} has the wrong dimension")
            return kind.known_keys or [None]
        if isinstance(value, ByShape):
            keys = (value.usual, *value.exceptions.values())
            return [argument.read(key, SYSTEMS[0]).key for key in keys]
        if not isinstance(value, Option):
            return [argument.read(value, SYSTEMS[0]).key]
        words = [value.entry.default, *(value.words if value.sort == "word" else ())]
        forms = [key for key in kind.known_keys if getattr(key, "shape", None) in value.words]
        return [*(argument.read(word, SYSTEMS[0]).key for word in words), *forms]


class CallRow(Row):
    """One step of a call, or its result if `step` is None."""

    def __init__(self, call: Call, step: str | None, about: Text | None, symbol: str = "") -> None:
        self.found = call.steps(step)
        if not self.found:
            raise ValueError(f"{call.function.name} has no step {step}, only {call.symbols}")
        dims = {found.dim for _, found in self.found} - {None}
        if len(dims) > 1:
            raise ValueError(f"{call.function.name}: the dimension of {step} varies")
        # NSR-10's symbol stands in other rows' formulas, unless the sheet names its own.
        usual = max(self.found, key=lambda pair: pair[0].basis.edition.name == "NSR-10")[1]
        super().__init__(symbol or usual.symbol, next(iter(dims), None) or NUMBER, about)
        self.call = call
        self.step = step
        self.is_renamed = bool(symbol)

    @property
    def operands(self) -> Sequence[Node | Option]:
        return self.call.operands

    @cached_property
    def editions(self) -> list[str]:
        """The editions that have this step."""
        return list(dict.fromkeys(variant.basis.edition.name for variant, _ in self.found))

    def is_absent_from(self, edition: Edition) -> bool:
        """Whether this edition has the call but not the step, so that the row is n/a."""
        return self.step is not None and bool(self._lacking) and edition.name not in self.editions

    @cached_property
    def _lacking(self) -> set[str]:
        return {variant.basis.edition.name for variant in self.call.variants} - set(self.editions)

    @cached_property
    def step_in_asd(self) -> str | None:
        """The step's symbol under ASD, if it differs."""
        others = (step.symbol for _, step in self.found if self.step not in (None, step.symbol))
        return next(others, None)

    @cached_property
    def depends_on_options(self) -> bool:
        """Whether one of those editions lacks the step under some method or option."""
        having = {variant for variant, _ in self.found}
        return any(
            v not in having and v.basis.edition.name in self.editions for v in self.call.variants
        )


def _in_lrfd(symbol: str) -> str:
    return f"φ{symbol.removesuffix('/Ω')}" if symbol.endswith("/Ω") else symbol
