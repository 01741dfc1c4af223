"""A provision as a public function: traced once for each basis and choice of options."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from nsr_xl.equations.evaluation import Evaluation
from nsr_xl.equations.graph import Var
from nsr_xl.provisions import TOPICS
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import Definition
from nsr_xl.quantities.basis import Basis, language_of, read_basis
from nsr_xl.quantities.errors import CellError, InputError
from nsr_xl.quantities.kinds import Reading, is_range, unsuitable
from nsr_xl.registry.arguments import BASIS, Argument, Key, read_signature
from nsr_xl.registry.causes import failure
from nsr_xl.registry.function import Cell, Function
from nsr_xl.registry.misplaced import is_basis, misplaced_basis
from nsr_xl.registry.shortcut import Shortcuts
from nsr_xl.registry.variant import Variant

_MOST_VARIANTS = 2048


@dataclass(frozen=True, eq=False)
class BoundCall:
    """One call with its arguments read. `readings` go with the function's `arguments`."""

    variant: Variant
    readings: tuple[Reading, ...]

    @property
    def numbers(self) -> list[float]:
        """The values of the plan's inputs."""
        return [number for reading in self.readings for number in reading.numbers]

    def evaluate(self) -> Evaluation:
        """The call, run step by step. A refusal raises InputError with its cause."""
        evaluation = Evaluation(self.variant.plan, self.numbers)
        try:
            evaluation.run()
        except (ArithmeticError, ValueError) as error:
            raise failure(error, evaluation, self.variant.basis) from None
        return evaluation

    def result(self) -> float | str:
        result = self.variant.plan.result
        try:
            value = self.variant.compute(*self.numbers)
        except (ArithmeticError, ValueError):
            value = self.evaluate().value(result)
        return self.variant.shown(value, result)


class ProvidedFunction(Function):
    def __init__(self, definition: Definition) -> None:
        self.provision = definition.provision
        self.python_name = self.provision.__name__
        self.topic = TOPICS[self.provision.__module__.split(".")[2]]
        self.summary = definition.summary
        self.editions = definition.editions
        self.example = definition.example
        self.parameters, self.returns = read_signature(self.provision)
        self.arguments = tuple(p for p in self.parameters if isinstance(p, Argument))
        self.basis_position = self.parameters.index(BASIS)
        self.variant = lru_cache(maxsize=_MOST_VARIANTS)(self.trace)
        self.shortcuts = Shortcuts(self)

    def call(self, arguments: Sequence[object]) -> Any:
        value = self.shortcuts.attempt(arguments)
        if value is not None:
            return value
        given = self.padded(arguments)
        if not self.broadcasts(given):
            return self.single(given)
        from nsr_xl.registry.broadcast import as_array  # numpy is loaded for ranges alone

        return as_array(self, given)

    def cells(self, arguments: Sequence[object]) -> Cell | list[list[Cell]]:
        value = self.shortcuts.attempt(arguments)
        if value is not None:
            return value
        given = self.padded([lone_cell(raw) for raw in arguments])
        if not self.broadcasts(given):
            return self.single(given)
        from nsr_xl.registry.broadcast import as_cells

        return as_cells(self, given)

    def broadcasts(self, given: Sequence[object]) -> bool:
        return is_range(given[self.basis_position]) or any(
            argument.is_many(given[argument.position]) for argument in self.arguments
        )

    def single(self, given: Sequence[object]) -> float | str:
        """The result for one value of each parameter."""
        try:
            return self.bind(given).result()
        except InputError as error:
            error.language = language_of(given[self.basis_position])
            raise

    def bind(self, given: Sequence[object]) -> BoundCall:
        """Read one value of each parameter, and find the variant that they select."""
        for parameter, raw in zip(self.parameters, given, strict=True):
            # Before any fault of ours, so that it goes out unchanged.
            if isinstance(raw, CellError):
                error = unsuitable(raw, parameter.help)
                error.argument = parameter.name
                raise error
        try:
            basis = read_basis(given[self.basis_position])
            readings = tuple(a.read(given[a.position], basis.units) for a in self.arguments)
        except InputError as error:
            self._refuse_misplaced_basis(given, error.code)
            raise
        return BoundCall(self.variant(basis, tuple(reading.key for reading in readings)), readings)

    def _refuse_misplaced_basis(self, given: Sequence[object], code: str) -> None:
        for argument in self.arguments:
            raw = given[argument.position]
            # An option may have a word of the basis among its own, such as "nominal".
            if is_basis(raw) and not argument.can_read(raw):
                cause = misplaced_basis(raw, argument.position, self.basis_position, self.signature)
                raise InputError(cause, code, argument.name) from None

    def trace(self, basis: Basis, keys: tuple[Hashable, ...]) -> Variant:
        """Run the provision on symbols. `variant` is the same, remembered."""
        inputs: list[Var] = []
        operands: dict[str, object] = {}
        for argument, key in zip(self.arguments, keys, strict=True):
            if key is Key.ABSENT:
                operands[argument.name] = None
                continue
            variables = argument.kind.variables(argument.name, key)
            inputs.extend(variables)
            operands[argument.name] = argument.kind.operand(key, variables)
        calc = Calc(basis)
        result = self.provision(calc, **operands)
        if None not in (self.returns.dim, result.dim) and result.dim != self.returns.dim:
            raise TypeError(f"{self.name} gives {result.dim}, and declares {self.returns.dim}")
        if not (self.returns.signed or result.words):
            calc.require(
                result >= 0,
                "these values are outside the range of the equation",
                "estos valores están fuera del alcance de la ecuación",
            )
        return Variant(calc.plan(inputs, result), basis)


def lone_cell(raw: object) -> object:
    """The value of a range of one cell. Anything else is returned as it is."""
    inner = raw
    while isinstance(inner, list | tuple) and len(inner) == 1:
        inner = inner[0]
    return raw if is_range(inner) else inner
