"""A public function, as every host sees it."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from nsr_xl.language import Text
from nsr_xl.quantities.basis import language_of
from nsr_xl.quantities.errors import CellError, InputError
from nsr_xl.registry.misplaced import is_basis, misplaced_basis

Cell = float | str | CellError
PREFIX = "NSR_"

_TOO_MANY = Text(
    "{name} takes at most {most} arguments, and got {count}",
    "{name} admite como máximo {most} argumentos, y recibió {count}",
)


@dataclass(frozen=True, eq=False)
class Parameter:
    name: str
    required: bool
    help: Text

    @property
    def shown(self) -> str:
        return self.name if self.required else f"[{self.name}]"


class Function(ABC):
    """`variadic` functions take another function's arguments after their own `parameters`.

    One that `gives_table` may fill several cells even when each argument is a single value.
    """

    python_name: str
    topic: Text
    summary: Text
    parameters: tuple[Parameter, ...]
    example: tuple[object, ...]
    variadic: bool = False
    gives_table: bool = False

    @property
    def name(self) -> str:
        return PREFIX + self.python_name.upper()

    @property
    def argument_list(self) -> str:
        return ", ".join([p.shown for p in self.parameters] + ["…"] * self.variadic)

    @property
    def signature(self) -> str:
        return f"{self.name}({self.argument_list})"

    def padded(self, arguments: Sequence[object]) -> list[object]:
        """One value for each parameter, None for those left out."""
        most = len(self.parameters)
        if any(raw is not None for raw in arguments[most:]):
            raise self._too_many(arguments)
        return [*arguments[:most], *[None] * (most - len(arguments))]

    def _too_many(self, arguments: Sequence[object]) -> InputError:
        names = [parameter.name for parameter in self.parameters]
        error = InputError(_TOO_MANY.format(name=self.name, most=len(names), count=len(arguments)))
        if "basis" in names:
            right = names.index("basis")
            error.language = language_of(arguments[right])
            for place, raw in enumerate(map(_first_cell, arguments)):
                if place >= len(names) and is_basis(raw):
                    error.text = misplaced_basis(raw, place, right, self.signature)
        return error

    @abstractmethod
    def call(self, arguments: Sequence[object]) -> Any:
        """The result as Python gives it. Bad input raises InputError."""

    @abstractmethod
    def cells(self, arguments: Sequence[object]) -> Cell | list[list[Cell]]:
        """The result as a sheet shows it. InputError is for a call that fails as a whole."""


def _first_cell(raw: object) -> object:
    while isinstance(raw, list | tuple) and raw:
        raw = raw[0]
    return raw


def as_cell(error: InputError) -> CellError:
    return CellError(error.code, str(error))
