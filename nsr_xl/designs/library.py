"""The designs by name, and running one."""

from __future__ import annotations

import importlib
import pkgutil
from collections.abc import Mapping, Sequence
from functools import cache
from typing import TYPE_CHECKING

from nsr_xl import designs
from nsr_xl.language import LANGUAGES, Language, Text
from nsr_xl.quantities.basis import language_of
from nsr_xl.quantities.errors import UNKNOWN_NAME, InputError
from nsr_xl.quantities.kinds import unsuitable

if TYPE_CHECKING:
    from nsr_xl.designs.model import Design
    from nsr_xl.designs.model.outcome import Outcome

_SHARED = ("model", "parts")
_UNKNOWN = Text(
    'there is no design "{name}"; use one of {names}',
    'no existe el diseño "{name}"; use uno de estos: {names}',
)
_A_TABLE = Text(
    "{name} is a table of rows, not one element: call {function} on its columns",
    "{name} es una tabla de filas, no un elemento: aplique {function} a sus columnas",
)


@cache
def design_names() -> Sequence[str]:
    """Every design's name. None of them is imported."""
    modules = pkgutil.iter_modules(designs.__path__)
    return tuple(sorted(m.name for m in modules if m.ispkg and m.name not in _SHARED))


@cache
def find_design(name: str) -> Design:
    """A design's description, from the `describe()` of its module `checks`."""
    if name not in design_names():
        cause = _UNKNOWN.format(name=name, names=", ".join(design_names()))
        raise InputError(cause, UNKNOWN_NAME)
    found: Design = importlib.import_module(f"{designs.__name__}.{name}.checks").describe()
    found.name = name
    return found


def example_inputs(name: str) -> dict[str, str | float]:
    """The inputs with which a design's sheet opens, by their defined names."""
    return find_design(name).example


def design(name: str, inputs: Mapping[str, object], language: Language | None = None) -> Outcome:
    """Check a whole member or joint. A missing, unknown or refused input raises InputError.

    The language is that of the input `basis` unless it is given.
    """
    from nsr_xl.designs.model.outcome import Outcome
    from nsr_xl.designs.model.reading import read_data
    from nsr_xl.designs.model.running import Run

    if language not in (None, *LANGUAGES):
        raise unsuitable(language, Text("en or es", "en o es"))
    basis = next((value for key, value in inputs.items() if str(key).lower() == "basis"), None)
    language = language or language_of(basis)
    try:
        found = find_design(name)
        if found.schedule:
            function = found.schedule.function.name
            raise InputError(_A_TABLE.format(name=name, function=function))
        return Outcome(Run(found, read_data(found, inputs, language)))
    except InputError as error:
        error.language = language
        raise
