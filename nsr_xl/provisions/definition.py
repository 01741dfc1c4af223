"""How a provision declares itself a worksheet function."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import wraps
from typing import Any, TypeVar, cast

from nsr_xl.equations import Dim, Expr
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.quantities.editions import Edition

Provision = TypeVar("Provision", bound=Callable[..., Expr])


@dataclass(frozen=True)
class Result:
    """What a function returns. `dim` is None for text, or where an option decides it."""

    dim: Dim | None
    signed: bool = False


@dataclass(frozen=True)
class Definition:
    provision: Callable[..., Expr]
    summary: Text
    editions: tuple[Edition, ...]
    example: tuple[object, ...]


class Unsettled(ABC):
    """An argument with steps of its own before the provision's, such as a tube's design wall."""

    @abstractmethod
    def settled(self, calc: Calc, name: str, beside: Sequence[object]) -> object:
        """What the provision receives. `beside` are all the arguments of the call."""


DEFINITIONS: list[Definition] = []


def worksheet_function(
    en: str, es: str, *, editions: Sequence[Edition], example: tuple[object, ...]
) -> Callable[[Provision], Provision]:
    """Publish a provision `name(calc, …)` as `NSR_NAME` and `nsr_xl.name`.

    The public arguments are the provision's own, with `basis` where its `*` stands, or last. The
    `example` gives them in that order, with units typed so that it holds under any basis; it may
    stop before `basis`. The provision stays a function that others can call, and refuses any
    edition but its `editions`, whoever calls it.
    """

    def publish(provision: Provision) -> Provision:
        @wraps(provision)
        def covered(calc: Calc, *arguments: Any, **named: Any) -> Expr:
            calc.basis.edition.require_among(editions, f"NSR_{provision.__name__.upper()}")
            beside = [*arguments, *named.values()]
            for name, value in named.items():
                if isinstance(value, Unsettled):
                    named[name] = value.settled(calc, name, beside)
            return provision(calc, *arguments, **named)

        DEFINITIONS.append(Definition(covered, Text(en, es), tuple(editions), example))
        return cast("Provision", covered)

    return publish
