"""Excel's functions that formualizer lacks, or works out differently, written from Excel's manual.

Where spreadsheets differ among themselves, or by their regional settings, a function raises
`NotCalculableError`. That stops its cell outright, so no IFERROR can hide it.
"""

from __future__ import annotations

import inspect
import math
from collections.abc import Callable, Sequence
from functools import cache

from nsr_xl.workbooks.engine import signatures
from nsr_xl.workbooks.engine.own import criteria, formats, lookups, matrices, measures, operands
from nsr_xl.workbooks.engine.own.operands import ExcelError, Raw, as_table, element

FUNCTIONS: dict[str, Callable[..., Raw]] = {
    "AGGREGATE": criteria.aggregate,
    "AVERAGEIF": criteria.average_if,
    "AVERAGEIFS": criteria.average_ifs,
    "CONVERT": measures.convert,
    "COUNTIF": criteria.count_ifs,
    "COUNTIFS": criteria.count_ifs,
    "GCD": matrices.of_whole_numbers(math.gcd),
    "HLOOKUP": lookups.hlookup,
    "LCM": matrices.of_whole_numbers(math.lcm),
    "LOOKUP": lookups.lookup,
    "MATCH": lookups.match,
    "MAXIFS": criteria.max_ifs,
    "MDETERM": matrices.determinant,
    "MINIFS": criteria.min_ifs,
    "MINVERSE": matrices.inverse,
    "MMULT": matrices.product,
    "MUNIT": matrices.identity,
    "NUMBERVALUE": operands.number_value,
    "SUMIF": criteria.sum_if,
    "SUMIFS": criteria.sum_ifs,
    "SUMPRODUCT": matrices.sum_product,
    "SUMX2MY2": matrices.sum_of_pairs(lambda x, y: x * x - y * y),
    "SUMX2PY2": matrices.sum_of_pairs(lambda x, y: x * x + y * y),
    "SUMXMY2": matrices.sum_of_pairs(lambda x, y: (x - y) ** 2),
    "TEXT": formats.text,
    "VLOOKUP": lookups.vlookup,
    "XLOOKUP": lookups.xlookup,
    "XMATCH": lookups.xmatch,
}
GUARDS: dict[str, Callable[..., Raw]] = {
    "address": lookups.a1_address,
    "column": lookups.column_number,
    "extent": lookups.extent,
    "logical": operands.read_logical,
    "number": operands.read_number,
    "seen": operands.seen,
    "watch": operands.watch,
}
"""What a translation puts around an argument of one of formualizer's own functions."""

_ALL = FUNCTIONS | GUARDS
_COUNTS = ("COUNTIF", "COUNTIFS")


@cache
def accepts(function: str, count: int) -> bool:
    """Whether it can be called with so many arguments."""
    try:
        inspect.signature(_ALL[function]).bind(*range(count))
    except TypeError:
        return False
    return True


def call(function: str, arguments: Sequence[Raw], unused: int = 0) -> Raw:
    """The result, once for each cell of any array that stands where one value is taken.

    `unused` blank cells follow those of the first argument.
    """
    letters = signatures.takes(function, len(arguments))
    many = {i: a for i, a in enumerate(arguments) if letters[i] == "v" and isinstance(a, list)}
    if not many:
        return _once(function, arguments, unused)
    height = max(map(len, many.values()))
    width = max(len(table[0]) for table in many.values())

    def at(row: int, column: int) -> Raw:
        single = [element(a, row, column) if i in many else a for i, a in enumerate(arguments)]
        return _once(function, single, unused)

    return [[at(row, column) for column in range(width)] for row in range(height)]


def _once(function: str, arguments: Sequence[Raw], unused: int) -> Raw:
    try:
        if function in _COUNTS:
            return criteria.count_ifs(*arguments, unused=unused)
        return _ALL[function](*arguments)
    except ExcelError as error:
        return error.value
    except ArithmeticError:
        return ExcelError("#NUM!").value


def evened(function: str, arguments: Sequence[Raw]) -> list[Raw]:
    """The arguments, with ranges that go together filled out with blanks to one size."""
    letters = signatures.takes(function, len(arguments))
    is_paired = function.endswith(("IF", "IFS", "PRODUCT"))
    tables = {i: as_table(a) for i, a in enumerate(arguments) if is_paired and letters[i] != "v"}
    height = max(map(len, tables.values()), default=0)
    width = max((len(table[0]) for table in tables.values()), default=0)
    filled = list(arguments)
    for index, table in tables.items():
        rows = [row + [None] * (width - len(row)) for row in table]
        filled[index] = rows + [[None] * width] * (height - len(table))
    return filled
