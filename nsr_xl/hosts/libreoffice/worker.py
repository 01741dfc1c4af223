"""Our Python's end of the pipe. It answers calls until LibreOffice closes its input.

A request is one line of JSON, `[name, arguments]`. Its answer is one line too: a number, a text,
`{"error": "#NUM!"}`, or rows of those. The name is a function's, or one in `_SERVICES`.

A profile keeps its bridge when nsr-xl is upgraded, so older bridges' requests must stay valid.
"""

from __future__ import annotations

import json
import sys
from collections.abc import Callable, Iterable
from typing import BinaryIO

from nsr_xl.hosts import explaining
from nsr_xl.hosts.libreoffice import skipped
from nsr_xl.language import Language
from nsr_xl.public import call_cells
from nsr_xl.quantities.errors import CellError, UserError


def serve(requests: Iterable[bytes], answers: BinaryIO) -> None:
    for line in requests:
        name, arguments = json.loads(line, object_hook=lambda found: CellError(found["error"]))
        answer = _SERVICES[name](*arguments) if name in _SERVICES else call_cells(name, arguments)
        answers.write(json.dumps(answer, default=_error).encode("ascii") + b"\n")
        answers.flush()


def _error(error: CellError) -> dict[str, str]:
    return {"error": error.code}


def _expressions(language: Language, formula: str) -> list[str] | str:
    """The arguments for Calc to evaluate, or a message for the user."""
    try:
        calls = explaining.calls_to_explain(formula)
    except UserError as error:
        return error.message(language)
    return [expression for call in calls for expression in call.expressions]


def _explain(
    language: Language, formula: str, shown: object, row: int, column: int, values: list[object]
) -> list[list[object]] | str:
    """A full rectangle of numbers and texts, or a message for the user."""
    calls = explaining.values_by_call(formula, values)
    try:
        table = explaining.steps_table(language, formula, shown, (row, column), calls)
    except UserError as error:
        return error.message(language)
    width = max(map(len, table))
    return [[*map(_plain, line), *[""] * (width - len(line))] for line in table]


def _plain(value: object) -> object:
    return value.code if isinstance(value, CellError) else "" if value is None else value


_SERVICES: dict[str, Callable[..., object]] = {
    "has_required_zero": skipped.has_required_zero,
    "skips_in": skipped.skips_in,
    "call_among": skipped.call_among,
    "expressions": _expressions,
    "explain": _explain,
}

if __name__ == "__main__":
    pipe = sys.stdout.buffer
    sys.stdout = sys.stderr  # A stray print must not be taken for an answer.
    serve(sys.stdin.buffer, pipe)
