"""A function's example, and values as they are typed in a formula."""

from __future__ import annotations

from nsr_xl.language import Language
from nsr_xl.quantities.errors import InputError
from nsr_xl.registry.arguments import BASIS
from nsr_xl.registry.function import Function
from nsr_xl.registry.provided import ProvidedFunction


def example_call(function: Function, language: Language = "en") -> list[object]:
    """The example's arguments under a basis in which it works, NSR-10 for preference."""
    if not isinstance(function, ProvidedFunction):
        given = [*function.example]
        if language == "es" and BASIS in function.parameters:
            place = function.parameters.index(BASIS)
            given[place:] = [" ".join(map(str, [*given[place:], "es"]))]
        return given
    given = function.padded(function.example)
    failures = []
    for edition in ("NSR-10", "IMCA", "NSR-98"):
        given[function.basis_position] = f"{edition} kN-mm" + (" es" if language == "es" else "")
        try:
            function.single(given)
        except InputError as error:
            failures.append(error)
        else:
            return given[: max(len(function.example), function.basis_position + 1)]
    raise failures[0]


def example_formula(function: Function, language: Language) -> str:
    return f"={function.name}({', '.join(map(literal, example_call(function, language)))})"


def literal(value: object) -> str:
    """A value as it is typed in a formula."""
    if isinstance(value, list | tuple):
        rows = [row if isinstance(row, list | tuple) else [row] for row in value]
        return "{" + ";".join(",".join(map(literal, row)) for row in rows) + "}"
    if isinstance(value, str):
        return '"' + value.replace('"', '""') + '"'
    return "" if value is None else str(value).upper()
