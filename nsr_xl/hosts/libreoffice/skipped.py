"""Refusing a required argument that a formula skips, as Lb in NSR_FLEXURE("W16X31";"A36";;1).

Calc hands a macro 0 for it, and does not say which cell is calling. So a call with 0 in a required
place is compared with the formulas that skip one, and is refused if it could be any of them.
"""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterable, Sequence
from typing import Any

from nsr_xl.hosts.explaining import calls_in
from nsr_xl.public import call_cells, find_function
from nsr_xl.quantities.errors import InputError
from nsr_xl.quantities.kinds import is_zero
from nsr_xl.registry import Parameter

# A function's name, the places that its formula skips, and its arguments. Those that are not
# written out as a number or a text are None. It travels as JSON, so its tuples come back as lists.
Skip = tuple[str, Sequence[int], Sequence[object]]

_TEXT = re.compile(r'"([^"]*)"')
# Calc shows a number to 15 digits, so a longer one may not be the number that it holds.
_NUMBER = re.compile(r"-?[\d.]{1,12}")


def has_required_zero(name: str, arguments: Sequence[object]) -> bool:
    optional = _optional_places(name, arguments)
    return any(is_zero(given) and at not in optional for at, given in enumerate(arguments))


def skips_in(formulas: Iterable[str]) -> list[Skip]:
    """The calls in these formulas that skip an argument which is not known to be optional."""
    found: set[Skip] = set()
    for call in (call for formula in formulas for call in calls_in(formula)):
        written = tuple(map(_literal, call.expressions))
        empty = {at for at, expression in enumerate(call.expressions) if not expression}
        if empty - _optional_places(call.name, written):
            found.add((call.name, tuple(sorted(empty)), written))
    return list(found)


def call_among(skips: Iterable[Skip], name: str, arguments: Sequence[object]) -> Any:
    """The result of a call, with a blank for each 0 that may stand for a skipped argument."""
    blank = {at for skip in skips if _could_be(skip, name, arguments) for at in skip[1]}
    return call_cells(name, [None if at in blank else given for at, given in enumerate(arguments)])


def _could_be(skip: Skip, name: str, arguments: Sequence[object]) -> bool:
    function, empty, written = skip
    return (
        function == name
        and len(written) == len(arguments)
        and all(is_zero(arguments[at]) for at in empty)
        and all(literal in (None, given) for literal, given in zip(written, arguments, strict=True))
    )


def _optional_places(name: str, arguments: Sequence[object]) -> set[int]:
    parameters: list[Parameter] = []
    with contextlib.suppress(InputError, IndexError):
        function = find_function(name)
        parameters += function.parameters
        if function.variadic:  # its own arguments end with the name of the call that it looks into
            parameters += find_function(arguments[len(parameters) - 1]).parameters
    return {at for at, parameter in enumerate(parameters) if not parameter.required}


def _literal(expression: str) -> str | float | None:
    if text := _TEXT.fullmatch(expression):
        return text[1]
    with contextlib.suppress(ValueError):
        if _NUMBER.fullmatch(expression):
            return float(expression)
    return None
