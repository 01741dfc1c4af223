"""Functions that a translated formula calls where formualizer alone would differ from Excel.

They take and give formualizer's own values: an error is a dict, and an array a list of rows.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple

import formualizer

from nsr_xl.quantities.errors import CellError
from nsr_xl.workbooks.engine.conversion import to_engine
from nsr_xl.workbooks.engine.own.operands import Raw, as_string, as_table, element, in_order
from nsr_xl.workbooks.engine.signatures import HELD, takes
from nsr_xl.workbooks.values import significant

BLANK = "NSRXL.BLANK"
COMPARED = "NSRXL.COMPARED"
EACH = "NSRXL.EACH"
FITTED = "NSRXL.FITTED"
NUMERIC = "NSRXL.NUMERIC"
ORDERED = "NSRXL.ORDERED"
ROUNDED = "NSRXL.ROUNDED"
SUMMED = "NSRXL.SUMMED"

TO_MULTIPLE = frozenset(
    {
        "CEILING",
        "CEILING.MATH",
        "CEILING.PRECISE",
        "FLOOR",
        "FLOOR.MATH",
        "FLOOR.PRECISE",
        "ISO.CEILING",
    }
)
"""Replaced here by functions that expect the formula to have made their arguments numbers."""


class Iteration(NamedTuple):
    """How far a circular reference is iterated."""

    passes: int
    change: float


def new_workbook(
    date1904: bool = False, skeleton: bytes | None = None, iteration: Iteration | None = None
) -> formualizer.Workbook:
    """A formualizer workbook that has these functions."""
    evaluation = formualizer.EvaluationConfig()
    # Every call into Python would wait for the interpreter's lock anyway.
    evaluation.enable_parallel = False
    # As in Excel, a loop through a branch of IF that is not taken is no loop.
    evaluation.cycle_detection = "runtime"
    if iteration is not None:
        evaluation.cycle_policy = "iterate"
        evaluation.iterate_max_iterations, evaluation.iterate_max_change = iteration
    evaluation.date_system = "1904" if date1904 else "1900"
    config = formualizer.WorkbookConfig(eval_config=evaluation, enable_changelog=False)
    if skeleton is None:
        workbook = formualizer.Workbook(config=config)
    else:
        workbook = formualizer.Workbook.from_bytes(skeleton, config=config)
    workbook.set_temporal_egress("serial")
    for name, function in (_FUNCTIONS | {EACH: partial(_each, date1904)}).items():
        workbook.register_function(name, function, allow_override_builtin=True)
    return workbook


@cache
def is_built_in(function: str) -> bool:
    """Whether we can call the function. Inside IFERROR, a missing one would go unseen."""
    if function in HELD:
        return True
    workbook = new_workbook()
    workbook.add_sheet("S")
    try:
        workbook.set_formula("S", 1, 1, f"={function}(1)")
        result = workbook.evaluate_cell("S", 1, 1)
    except (formualizer.ExcelEvaluationError, formualizer.ParserError, RuntimeError):
        return False
    return not (isinstance(result, dict) and result["kind"] == "Name")


def _elementwise(function: Callable[[Raw], Raw]) -> Callable[[Raw], Raw]:
    def apply(value: Raw) -> Raw:
        if isinstance(value, list):
            return [[function(item) for item in row] for row in value]
        return function(value)

    return apply


def _rounded(value: Raw) -> Raw:
    return significant(value) + 0.0 if type(value) is float else value


def _compared(value: Raw) -> Raw:
    """Excel compares 15 digits, so 3 × 19.05 <= 57.15, and ignores the case of ñ as of n."""
    return value.lower() if isinstance(value, str) else _rounded(value)


def _ordered(value: Raw) -> Raw:
    return in_order(value) if isinstance(value, str) else _rounded(value)


def _summed(first: Raw, second: Raw) -> Raw:
    """A formula that ends in a subtraction gives 0 for 1 − 0.9 − 0.1, and not −3E−17."""
    for term in (first, second):
        if isinstance(term, dict):
            return term
    return 0.0 if abs(first + second) < 1e-15 * abs(first) else first + second


def _trimmed(text: str) -> str:
    """A no-break space, as in a table pasted from a web page, stays."""
    return " ".join(filter(None, text.split(" ")))


def _numeric(value: Raw) -> Raw:
    """MIN skips the text in a range, but refuses text that it is handed."""
    if not isinstance(value, str):
        return value
    try:
        number = float(value)
    except ValueError:
        number = math.nan
    return number if math.isfinite(number) else to_engine(CellError("#VALUE!"))


def _changed(change: Callable[[str], str], value: Raw) -> Raw:
    return value if isinstance(value, dict) else change(as_string(value))


def _to_multiple(function: str, number: Raw, step: Raw = 1.0, mode: Raw = 0.0) -> Raw:
    """2.1 is a multiple of 0.3, though their quotient in binary is a little over 7."""
    for argument in (number, step, mode):
        if isinstance(argument, dict):
            return argument
    up = "CEILING" in function
    if "." in function:
        step, up = abs(step), up != (bool(mode) and number < 0)
    if step == 0:
        return to_engine(CellError("#DIV/0!")) if function == "FLOOR" and number else 0.0
    if step < 0 < number:
        return to_engine(CellError("#NUM!"))
    count = significant(number / step)
    return significant((math.ceil(count) if up else math.floor(count)) * step)


def _fitted(value: Raw, height: float, width: float) -> Raw:
    """The result of a Ctrl+Shift+Enter formula, in the area where it was entered."""
    table = as_table(value)
    return [[element(table, r, c) for c in range(int(width))] for r in range(int(height))]


def _each(date1904: bool, function: str, *arguments: Raw) -> Raw:
    """A function of single values, applied to each cell of its arguments.

    Left alone, formualizer reads ISERROR(A1:A9) as one FALSE. Here it is called a cell at a time,
    in a second workbook: a sheet for each argument, with the results on the sheet `S`.
    """
    tables = [as_table(argument) for argument in arguments]
    single = [letter in "vp" for letter in takes(function, len(tables))]
    height = max(len(table) for table, one in zip(tables, single, strict=True) if one)
    width = max(len(table[0]) for table, one in zip(tables, single, strict=True) if one)
    scratch = new_workbook(date1904)
    references = []
    for index, (table, one) in enumerate(zip(tables, single, strict=True)):
        sheet = f"Argument{index}"
        scratch.add_sheet(sheet)
        if one:
            table = [[cell] for row in _fitted(table, height, width) for cell in row]
        scratch.set_values_batch(sheet, 1, 1, table)
        whole = f"OFFSET({sheet}!A1,0,0,{len(table)},{len(table[0])})"
        cell = f"{sheet}!A{{row}}+0" if function in TO_MULTIPLE else f"{sheet}!A{{row}}"
        references.append(cell if one else whole)
    formula = f"={function}({','.join(references)})"
    scratch.add_sheet("S")
    if height * width == 1:
        scratch.set_formula("S", 1, 1, formula.format(row=1))
        scratch.evaluate_all()
        return _spill_of(scratch)
    rows = range(1, height * width + 1)
    scratch.set_formulas_batch("S", 1, 1, [["=@" + formula[1:].format(row=row)] for row in rows])
    scratch.evaluate_all()
    results = [scratch.get_value("S", row, 1) for row in rows]
    return [results[start : start + width] for start in range(0, len(results), width)]


def _spill_of(scratch: formualizer.Workbook) -> Raw:
    height, width = spill_size(scratch, "S!A1")
    table = scratch.sheet("S").get_values(formualizer.RangeAddress("S", 1, 1, height, width))
    return table if height * width > 1 else table[0][0]


def spill_size(workbook: formualizer.Workbook, reference: str) -> tuple[int, int]:
    """The rows and columns that the formula at `reference` fills."""
    spill = workbook.inspect_cell(reference, include_values=False).cell.spill
    if spill is None or spill.extent is None:
        return 1, 1
    corners = spill.extent.rpartition("!")[2].split(":")
    first, last = (formualizer.CellRef.from_string(corners[place]) for place in (0, -1))
    return last.row - first.row + 1, last.col - first.col + 1


_FUNCTIONS: dict[str, Callable[..., Raw]] = {
    BLANK: lambda: None,
    COMPARED: _elementwise(_compared),
    FITTED: _fitted,
    NUMERIC: _numeric,
    ORDERED: _elementwise(_ordered),
    ROUNDED: _elementwise(_rounded),
    SUMMED: _summed,
    "TRIM": partial(_changed, _trimmed),
    # formualizer changes the case of ASCII letters only.
    "LOWER": partial(_changed, str.lower),
    "PROPER": partial(_changed, str.title),
    "UPPER": partial(_changed, str.upper),
    **{name: partial(_to_multiple, name) for name in TO_MULTIPLE},
}
