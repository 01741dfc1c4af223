"""SUMIF and its kin. formualizer's own pass over an error among the values that they add."""

from __future__ import annotations

import operator
import re
from collections.abc import Callable, Sequence
from statistics import fmean

from nsr_xl.language import Text
from nsr_xl.workbooks.engine.own.operands import (
    THIS_FORMULA,
    ExcelError,
    NotCalculableError,
    Raw,
    as_number,
    flat,
    in_order,
    is_number,
    number_in,
    pattern,
    read_logical,
    read_number,
    shape,
    sound,
)

_CRITERION = re.compile(r"(<=|>=|<>|<|>|=|)(.*)", re.DOTALL)
_ORDERS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_DATE_OR_TIME = re.compile(r"\d{4}-\d\d?-\d\d?|\d+:\d\d.*")
_ERRORS = ("#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!")
_SAME = 2e-15  # as a share of the number: what 15 digits cannot tell apart
_LARGE, _SMALL = 14, 15
_SKIP_ERRORS = (2, 3, 6, 7)

_OTHER_SIZE = Text(
    "the range to add has another size than the range to test",
    "el rango que se suma tiene otro tamaño que el rango que se evalúa",
)


def count_ifs(cells: Raw, criterion: Raw, *more: Raw, unused: int = 0) -> float:
    pairs = (cells, criterion, *more)
    count = len(_meeting(pairs, shape(cells)))
    if unused and all(_test(each)(None) for each in pairs[1::2]):
        count += unused
    return float(count)


def sum_ifs(values: Raw, cells: Raw, criterion: Raw, *more: Raw) -> float:
    return float(sum(_numbers(values, cells, criterion, *more)))


def average_ifs(values: Raw, cells: Raw, criterion: Raw, *more: Raw) -> float:
    if not (numbers := _numbers(values, cells, criterion, *more)):
        raise ExcelError("#DIV/0!")
    return fmean(numbers)


def max_ifs(values: Raw, cells: Raw, criterion: Raw, *more: Raw) -> float:
    return max(_numbers(values, cells, criterion, *more), default=0.0)


def min_ifs(values: Raw, cells: Raw, criterion: Raw, *more: Raw) -> float:
    return min(_numbers(values, cells, criterion, *more), default=0.0)


def sum_if(cells: Raw, criterion: Raw, values: Raw = ...) -> float:
    return sum_ifs(_beside(cells, values), cells, criterion)


def average_if(cells: Raw, criterion: Raw, values: Raw = ...) -> float:
    return average_ifs(_beside(cells, values), cells, criterion)


def aggregate(function: Raw, option: Raw, values: Raw, rank: Raw) -> float:
    """AGGREGATE as LARGE and as SMALL, which formualizer lacks."""
    if as_number(function) not in (_LARGE, _SMALL):
        raise NotCalculableError(THIS_FORMULA)
    cells = flat(values) if as_number(option) in _SKIP_ERRORS else map(sound, flat(values))
    numbers = sorted(filter(is_number, cells), reverse=function == _LARGE)
    if not 1 <= (place := int(as_number(rank))) <= len(numbers):
        raise ExcelError("#NUM!")
    return float(numbers[place - 1])


def _beside(cells: Raw, values: Raw) -> Raw:
    """Excel stretches `values` to the size of `cells`. Translation has, wherever it could."""
    if values is not ... and shape(values) != shape(cells):
        raise NotCalculableError(_OTHER_SIZE)
    return cells if values is ... else values


def _numbers(values: Raw, *pairs: Raw) -> list[float]:
    cells = flat(values)
    chosen = (sound(cells[place]) for place in _meeting(pairs, shape(values)))
    return [float(value) for value in chosen if is_number(value)]


def _meeting(pairs: Sequence[Raw], size: tuple[int, int]) -> Sequence[int]:
    """The places, from 0, at which each range meets the criterion that follows it."""
    if len(pairs) % 2 or any(shape(cells) != size for cells in pairs[::2]):
        raise ExcelError("#VALUE!")
    places: Sequence[int] = range(size[0] * size[1])
    for given, criterion in zip(pairs[::2], pairs[1::2], strict=True):
        cells, meets = flat(given), _test(criterion)
        places = [place for place in places if meets(cells[place])]
    return places


def _test(criterion: Raw) -> Callable[[Raw], bool]:
    if not isinstance(criterion, str):
        return _equal_to(0.0 if criterion is None else criterion)
    found = _CRITERION.fullmatch(criterion)
    assert found is not None
    relation, text = found.groups()
    if _DATE_OR_TIME.fullmatch(text):
        raise NotCalculableError(THIS_FORMULA)
    # Whatever 1/2 is taken for, the same text in a cell is taken for it too.
    is_label = relation not in _ORDERS and "," not in text and number_in(text) is None
    operand = read_logical(text if is_label else read_number(text))
    if relation in _ORDERS:
        return _ordered(_ORDERS[relation], operand)
    if not text:
        blanks = (None,) if relation else (None, "")
        return lambda value: (value in blanks) != (relation == "<>")
    equal = _equal_to(ExcelError(text).value if text in _ERRORS else operand)
    if relation == "<>":
        return lambda value: not equal(value) or (is_number(operand) and isinstance(value, str))
    return equal


def _equal_to(operand: Raw) -> Callable[[Raw], bool]:
    if isinstance(operand, str):
        fits = pattern(operand).fullmatch
        return lambda value: isinstance(value, str) and bool(fits(value.lower()))
    if isinstance(operand, dict):
        return lambda value: isinstance(value, dict) and value["kind"] == operand["kind"]
    if isinstance(operand, bool):
        return lambda value: value is operand
    margin = _SAME * abs(operand)

    def equal(value: Raw) -> bool:
        number = number_in(value) if isinstance(value, str) else value
        return is_number(number) and bool(abs(number - operand) <= margin)

    return equal


def _ordered(holds: Callable[[Raw, Raw], bool], operand: Raw) -> Callable[[Raw], bool]:
    if isinstance(operand, str):
        return lambda value: isinstance(value, str) and holds(in_order(value), in_order(operand))
    if isinstance(operand, bool):
        return lambda value: isinstance(value, bool) and holds(value, operand)
    margin = _SAME * abs(operand)
    return lambda value: (
        is_number(value) and holds(operand if abs(value - operand) <= margin else value, operand)
    )
