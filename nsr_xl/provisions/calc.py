"""What a provision is given to write on: the steps, and the edition and method in force."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import NoReturn, TypeVar

from nsr_xl.equations import STRESS, Expr, Operand, Step, const, otherwise
from nsr_xl.equations.graph import Condition, Refusal
from nsr_xl.equations.plan import Recorder
from nsr_xl.language import Text
from nsr_xl.quantities.basis import Basis
from nsr_xl.quantities.errors import OUT_OF_RANGE, InputError

T = TypeVar("T")


class Calc(Recorder):
    """One run of a provision under one basis.

    A clause is cited by its own number in the edition (`F.2-18`, `Table F.2-8`, or the booklet's
    `7.2(a)`). One that starts with `AISC 358`, `AISC 360` or `AISC LRFD` is shown as
    reconstructed.
    """

    def __init__(self, basis: Basis) -> None:
        super().__init__()
        self.basis = basis
        self.method = basis.method
        self.E = const(basis.edition.E, STRESS, "E")
        self.G = const(basis.edition.G, STRESS, "G")

    def by(self, **values: T) -> T:
        """The edition's own clause, factor, table or function: `by(nsr10=0.9, imca=1.0)`.

        An edition that is not named is refused.
        """
        return self.basis.edition.by(**values)

    def reduced(self, nominal: Expr, phi: Operand, omega: Operand) -> Expr:
        """A nominal value as the method counts it: times φ, over Ω, or as it is."""
        if self.method == "NOMINAL":
            return nominal
        if self.method == "ASD":
            return nominal / _named("Ω", omega)
        return _named("φ", phi) * nominal

    def available(self, nominal: Step, phi: Operand, omega: Operand) -> Step:
        """The available strength, as a step with the nominal one's name and clause."""
        if self.method == "NOMINAL":
            return nominal
        branch = replace(otherwise(self.reduced(nominal, phi, omega)), follows=(nominal,))
        return self.cases(self.available_symbol(nominal.symbol), branch)

    def nominal(self, available: Step) -> Step:
        """The nominal strength behind a step that `available` made."""
        if self.method == "NOMINAL":
            return available
        (nominal,) = available.branches[-1].follows
        return nominal

    def available_symbol(self, nominal: str) -> str:
        return {"LRFD": f"φ{nominal}", "ASD": f"{nominal}/Ω", "NOMINAL": nominal}[self.method]

    def governing(self, nominal: str, *strengths: Step) -> Step:
        """The least of several available strengths. `nominal` is the bare symbol, such as Pn."""
        return self.least(self.available_symbol(nominal), *strengths)

    def part(self, symbol: str, applies: Condition, write: Callable[[], Step]) -> Step:
        """A shape that the other provision refuses is refused only where it applies."""
        try:
            return super().part(symbol, applies, write)
        except InputError as error:
            return self.step(symbol, Refusal(error.text))

    def refuse(self, en: str, es: str, argument: str | None = None) -> NoReturn:
        """Refuse a shape, option or edition that the provision does not cover."""
        raise InputError(Text(en, es), OUT_OF_RANGE, argument)


def _named(symbol: str, factor: Operand) -> Expr:
    return factor if isinstance(factor, Expr) else const(factor, symbol=symbol)
