"""What "Explain this cell" shares between Excel and Calc: the calls in a formula, and their steps.

Each host evaluates the calls' arguments in its own way.
"""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain, islice, repeat

from nsr_xl.language import Language, Text
from nsr_xl.public import call_cells, functions
from nsr_xl.quantities.errors import CellError, UserError
from nsr_xl.registry import ProvidedFunction

# Text, a quoted sheet name, a table's column in brackets, a call's opening, a word, or a sign.
_TOKEN = re.compile(
    r""""(?:[^"]|"")*"|'(?:[^']|'')*'|\[(?:'.|[^\[\]]|\[(?:'.|[^\[\]])*+\])*+\]|[\w.]++\(?|.""",
    re.DOTALL,
)

_NO_CALL = Text(
    "This cell does not call an NSR_ function.",
    "Esta celda no llama a una función NSR_.",
)
_DIFFERS = Text(
    "The steps do not give the value that this cell shows. Recalculate with F9 and try again, or "
    "write the call with NSR_EXPLAIN in a cell.",
    "Los pasos no dan el valor que muestra esta celda. Recalcule con F9 e intente de nuevo, o "
    "escriba la llamada con NSR_EXPLAIN en una celda.",
)
_CELL = Text("cell", "celda")
_RANGE = Text("{rows} × {columns} cells", "{rows} × {columns} celdas")


@dataclass(frozen=True)
class WrittenCall:
    name: str
    text: str
    expressions: tuple[str, ...]


def calls_in(formula: str) -> list[WrittenCall]:
    """Our functions that a formula in Excel's or Calc's English form calls, left to right."""
    tokens = _TOKEN.findall(formula) if formula.startswith("=") else []
    known = {f"{name}(" for name in functions()}
    return [_call(tokens[at:]) for at, token in enumerate(tokens) if token.upper() in known]


def _call(tokens: list[str]) -> WrittenCall:
    expressions = [""]
    text = tokens[0]
    depth = 0
    for token in tokens[1:]:
        text += token
        if token == ")" and depth == 0:
            break
        depth += (token == "{" or token.endswith("(")) - (token in ("}", ")"))
        if token in (",", ";") and depth == 0:
            expressions.append("")
        else:
            expressions[-1] += token
    return WrittenCall(tokens[0][:-1].upper(), text, tuple(e.strip() for e in expressions))


def calls_to_explain(formula: str) -> list[WrittenCall]:
    calls = calls_in(formula)
    if not calls:
        raise UserError(_NO_CALL)
    return calls


def values_by_call(
    formula: str, values: Sequence[object]
) -> list[tuple[WrittenCall, list[object]]]:
    """Each call with its own share of `values`, which has one for each expression."""
    remaining = iter(values)
    return [(call, list(islice(remaining, len(call.expressions)))) for call in calls_in(formula)]


def steps_table(
    language: Language,
    formula: str,
    shown: object,
    place: tuple[int, int],
    calls: Sequence[tuple[WrittenCall, list[object] | Text]],
) -> list[list[object]]:
    """The table for a cell that shows `shown`, at a row and column of its formula's result.

    Each call comes with its arguments, or with the reason why they are not known.
    """
    table: list[list[object]] = [[_CELL.to(language), formula, "", shown]]
    for call, arguments in calls:
        if isinstance(arguments, Text):
            table += [[], [call.name, arguments.to(language)]]
            continue
        given = arguments
        if formula.lstrip("=+@ ").rstrip() == call.text:
            given = _of_this_cell(call.name, arguments, shown, *place)
        table += [[], [call.name], *_argument_rows(call, given, language), []]
        table += (_steps if _has_steps(call.name) else _result)(call.name, given)
    return table


def _of_this_cell(
    name: str, arguments: list[object], shown: object, row: int, column: int
) -> list[object]:
    """The arguments behind one cell of a result, once they are seen to give what it shows.

    The host evaluated them away from their cell, and may have read them otherwise.
    """
    candidates = [arguments]
    # A single result took its ranges whole, as it does a list of bolts.
    if _has_steps(name) and isinstance(call_cells(name, arguments), list):
        candidates.insert(0, [_element(given, row, column) for given in arguments])
    for candidate in candidates:
        if _agree(_element(call_cells(name, candidate), row, column), shown):
            return candidate
    raise UserError(_DIFFERS)


def _has_steps(name: str) -> bool:
    function = functions()[name]
    return function.variadic or isinstance(function, ProvidedFunction)


def _result(name: str, arguments: list[object]) -> list[list[object]]:
    """What a function with no steps gives, such as NSR_DESIGN, with each error's cause after it."""
    result = call_cells(name, arguments)
    rows = result if isinstance(result, list) else [[result]]
    return [
        [*row, *dict.fromkeys(cell.cause for cell in row if isinstance(cell, CellError))]
        for row in rows
    ]


def _steps(name: str, arguments: list[object]) -> list[list[object]]:
    function = functions()[name]
    # NSR_STEP and NSR_EXPLAIN end their own arguments with the name of the call they look into.
    call = arguments[len(function.parameters) - 1 :] if function.variadic else [name, *arguments]
    steps = call_cells("NSR_EXPLAIN", call)
    if not isinstance(steps, list):
        return [[steps, steps.cause if isinstance(steps, CellError) else ""]]
    table: list[list[object]] = [list(step) for step in steps]
    if function.variadic and isinstance(own := call_cells(name, arguments), CellError):
        table.append([own, own.cause])
    return table


def _element(argument: object, row: int, column: int) -> object:
    """What a range gives to one cell of the result, when ranges broadcast."""
    if not isinstance(argument, list):
        return argument
    try:
        line = argument[row if len(argument) > 1 else 0]
        return line[column if len(line) > 1 else 0]
    except IndexError:
        return argument


def _agree(result: object, shown: object) -> bool:
    if isinstance(result, float) and isinstance(shown, float):
        return math.isclose(result, shown, rel_tol=1e-9)
    if isinstance(result, CellError):
        return isinstance(shown, CellError)
    if isinstance(result, str) and isinstance(shown, str) and shown.endswith("…"):
        return result.startswith(shown[:-1])  # Excel's cell holds only the start of a long text
    return result == shown


def _argument_rows(
    call: WrittenCall, arguments: Sequence[object], language: Language
) -> list[list[object]]:
    rows: list[list[object]] = []
    names = chain((p.name for p in functions()[call.name].parameters), repeat(""))
    for name, expression, value in zip(names, call.expressions, arguments, strict=False):
        if isinstance(value, list):
            value = _RANGE.format(rows=len(value), columns=len(value[0])).to(language)
        rows.append([name, expression, "", value])
    return rows
