"""The ribbon's "Explain this cell".

Python finds the calls in the cell's formula, Excel evaluates those of their arguments that are not
constants, and Python gives each call's steps.
"""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain, islice, repeat

from nsr_xl.hosts.excel.literals import is_literal, value_of
from nsr_xl.hosts.excel.wire import shortened
from nsr_xl.language import Language, Text
from nsr_xl.public import call_cells, functions
from nsr_xl.quantities.errors import CellError, UserError

# Text, a quoted sheet name, a table's column in brackets, a call's opening, a word, or a sign.
_TOKEN = re.compile(
    r""""(?:[^"]|"")*"|'(?:[^']|'')*'|\[(?:'.|[^\[\]]|\[(?:'.|[^\[\]])*+\])*+\]|[\w.]++\(?|.""",
    re.DOTALL,
)
_LONGEST_EXPRESSION = 255  # Evaluate gives #VALUE! for a longer one
_NAME_ERROR = CellError("#NAME?")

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
_TOO_LONG = Text(
    "No steps: Excel cannot evaluate argument {place} outside its cell, because it has over 255 "
    "characters. Move it to a cell of its own, or write the call with NSR_EXPLAIN in a cell.",
    "Sin pasos: Excel no puede evaluar el argumento {place} fuera de su celda, porque tiene más de "
    "255 caracteres. Llévelo a su propia celda, o escriba la llamada con NSR_EXPLAIN en una celda.",
)
_UNKNOWN_NAME = Text(
    "No steps: argument {place} holds a name that Excel does not know outside its cell, such as a "
    "LET variable. Write the call with NSR_EXPLAIN in the cell.",
    "Sin pasos: el argumento {place} tiene un nombre que Excel no conoce fuera de su celda, como "
    "una variable de LET. Escriba la llamada con NSR_EXPLAIN en la celda.",
)
_CELL = Text("cell", "celda")
_RANGE = Text("{rows} × {columns} cells", "{rows} × {columns} celdas")


@dataclass(frozen=True)
class Call:
    name: str
    text: str
    expressions: tuple[str, ...]


def calls_in(formula: str) -> list[Call]:
    """Our functions that a formula in Excel's English form calls, from left to right."""
    tokens = _TOKEN.findall(formula) if formula.startswith("=") else []
    known = {f"{name}(" for name in functions()}
    return [_call(tokens[at:]) for at, token in enumerate(tokens) if token.upper() in known]


def _call(tokens: list[str]) -> Call:
    expressions = [""]
    depth = 0
    for token in tokens[1:]:
        if token == ")" and depth == 0:
            break
        depth += (token == "{" or token.endswith("(")) - (token in ("}", ")"))
        if token == "," and depth == 0:
            expressions.append("")
        else:
            expressions[-1] += token
    text = f"{tokens[0]}{','.join(expressions)})"
    return Call(tokens[0][:-1].upper(), text, tuple(e.strip() for e in expressions))


def expressions_in(language: Language, formula: str) -> list[list[str]]:
    """The argument expressions for Excel to evaluate, one to a row. The others are empty."""
    calls = calls_in(formula)
    if not calls:
        raise UserError(_NO_CALL)
    return [[e if _is_for_excel(e) else ""] for call in calls for e in call.expressions]


def _is_for_excel(expression: str) -> bool:
    # Evaluate would take a bare 1 for the sheet's first form control.
    return not is_literal(expression) and len(expression) <= _LONGEST_EXPRESSION


def explain_cell(
    language: Language, formula: str, shown: object, row: int, column: int, *values: object
) -> list[list[object]]:
    """The table for a cell that shows `shown`, at (`row`, `column`) of its formula's result.

    `values` are those of `expressions_in`, in order.
    """
    table: list[list[object]] = [[_CELL.to(language), formula, "", shown]]
    remaining = iter(values)
    for call in calls_in(formula):
        evaluated = zip(call.expressions, islice(remaining, len(call.expressions)), strict=True)
        arguments = [value_of(e) if is_literal(e) else value for e, value in evaluated]
        if obstacle := _obstacle(call, arguments, shown):
            table += [[], [call.name, obstacle.to(language)]]
            continue
        if formula.lstrip("=+@ ").rstrip() == call.text:
            arguments = _of_this_cell(call.name, arguments, shown, row, column)
        table += [[], [call.name], *_argument_rows(call, arguments, language), []]
        table += _steps(call.name, arguments)
    return table


def _obstacle(call: Call, arguments: list[object], shown: object) -> Text | None:
    """Why an argument is not known here. Steps made without it would name a false cause."""
    for place, (expression, value) in enumerate(zip(call.expressions, arguments, strict=True), 1):
        if len(expression) > _LONGEST_EXPRESSION and not is_literal(expression):
            return _TOO_LONG.format(place=place)
        if value == _NAME_ERROR and shown != _NAME_ERROR:
            return _UNKNOWN_NAME.format(place=place)
    return None


def _of_this_cell(
    name: str, arguments: list[object], shown: object, row: int, column: int
) -> list[object]:
    """The arguments behind one cell of a result, once they are seen to give what it shows.

    Excel evaluated them away from their cell, and may have read them otherwise.
    """
    candidates = [arguments]
    # A single result took its ranges whole, as it does a list of bolts.
    if isinstance(call_cells(name, arguments), list):
        candidates.insert(0, [_element(given, row, column) for given in arguments])
    for candidate in candidates:
        if _agree(_element(call_cells(name, candidate), row, column), shown):
            return candidate
    raise UserError(_DIFFERS)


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
    return result == shown or (isinstance(result, str) and shortened(result) == shown)


def _argument_rows(
    call: Call, arguments: Sequence[object], language: Language
) -> list[list[object]]:
    rows: list[list[object]] = []
    names = chain((p.name for p in functions()[call.name].parameters), repeat(""))
    for name, expression, value in zip(names, call.expressions, arguments, strict=False):
        if isinstance(value, list):
            value = _RANGE.format(rows=len(value), columns=len(value[0])).to(language)
        rows.append([name, expression, "", value])
    return rows
