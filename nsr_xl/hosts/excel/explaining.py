"""The ribbon's "Explain this cell".

Python finds the calls in the cell's formula, Excel evaluates those of their arguments that are not
constants, and Python gives each call's steps.
"""

from __future__ import annotations

from nsr_xl.hosts.excel.literals import is_literal, value_of
from nsr_xl.hosts.explaining import WrittenCall, calls_to_explain, steps_table, values_by_call
from nsr_xl.language import Language, Text
from nsr_xl.quantities.errors import CellError

_LONGEST_EXPRESSION = 255  # Evaluate gives #VALUE! for a longer one
_NAME_ERROR = CellError("#NAME?")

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


def expressions_in(language: Language, formula: str) -> list[list[str]]:
    """The argument expressions for Excel to evaluate, one to a row. The others are empty."""
    calls = calls_to_explain(formula)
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
    calls: list[tuple[WrittenCall, list[object] | Text]] = []
    for call, evaluated in values_by_call(formula, values):
        pairs = zip(call.expressions, evaluated, strict=True)
        arguments = [value_of(e) if is_literal(e) else value for e, value in pairs]
        calls.append((call, _obstacle(call, arguments, shown) or arguments))
    return steps_table(language, formula, shown, (row, column), calls)


def _obstacle(call: WrittenCall, arguments: list[object], shown: object) -> Text | None:
    """Why an argument is not known here. Steps made without it would name a false cause."""
    for place, (expression, value) in enumerate(zip(call.expressions, arguments, strict=True), 1):
        if len(expression) > _LONGEST_EXPRESSION and not is_literal(expression):
            return _TOO_LONG.format(place=place)
        if value == _NAME_ERROR and shown != _NAME_ERROR:
            return _UNKNOWN_NAME.format(place=place)
    return None
