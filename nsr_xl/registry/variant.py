"""A provision once traced, and what the ways of calling it need to know of its function."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

from nsr_xl.equations import NUMBER, Expr
from nsr_xl.equations.number import compile_plan
from nsr_xl.equations.plan import Plan
from nsr_xl.quantities.basis import Basis
from nsr_xl.registry.arguments import Argument
from nsr_xl.registry.causes import no_solution
from nsr_xl.registry.function import Parameter


@dataclass(frozen=True, eq=False)
class Variant:
    """A function under one basis and one choice of options."""

    plan: Plan
    basis: Basis

    @cached_property
    def compute(self) -> Callable[..., float]:
        return compile_plan(self.plan)

    @cached_property
    def unit_size(self) -> float:
        return self.basis.units.unit(self.plan.result.dim or NUMBER).size

    def shown(self, value: float, expr: Expr) -> float | str:
        """A value in N and mm, as the user sees it."""
        if value in expr.words:
            return expr.words[value].to(self.basis.language)
        if not math.isfinite(value):
            raise no_solution()
        return value / self.basis.units.unit(expr.dim or NUMBER).size + 0.0


class Traced(Protocol):
    """A `ProvidedFunction`, as its quick path and its ranges see it."""

    parameters: tuple[Parameter, ...]
    arguments: tuple[Argument, ...]
    basis_position: int

    @property
    def variant(self) -> Callable[[Basis, tuple[Hashable, ...]], Variant]: ...

    def single(self, given: Sequence[object]) -> float | str: ...
