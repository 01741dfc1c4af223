"""SUMPRODUCT, MMULT and their kin."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

from nsr_xl.workbooks.engine.own.operands import (
    ExcelError,
    Raw,
    Table,
    as_number,
    as_table,
    flat,
    is_number,
    shape,
    sound,
)

_SINGULAR = 1e16  # the condition number past which no digit of an inverse is right
_LARGEST_IDENTITY = 1024


def sum_product(first: Raw, *others: Raw) -> float:
    """Text counts as 0, even "900", and so does TRUE."""
    arrays = [list(map(sound, flat(array))) for array in (first, *others)]
    if any(shape(other) != shape(first) for other in others):
        raise ExcelError("#VALUE!")
    terms = zip(*arrays, strict=True)
    return float(sum(math.prod(term) for term in terms if all(map(is_number, term))))


def sum_of_pairs(term: Callable[[float, float], float]) -> Callable[[Raw, Raw], float]:
    def total(first: Raw, second: Raw) -> float:
        xs, ys = (list(map(sound, flat(array))) for array in (first, second))
        if len(xs) != len(ys):
            raise ExcelError("#N/A")
        return float(sum(term(*p) for p in zip(xs, ys, strict=True) if all(map(is_number, p))))

    return total


def of_whole_numbers(function: Callable[..., int]) -> Callable[..., float]:
    def result(first: Raw, *others: Raw) -> float:
        numbers = [as_number(c) for array in (first, *others) for c in flat(array) if c is not None]
        if min(numbers, default=0) < 0:
            raise ExcelError("#NUM!")
        return float(function(*map(int, numbers)))

    return result


def product(first: Raw, second: Raw) -> Raw:
    import numpy as np

    left, right = _matrix(first), _matrix(second)
    if left.shape[1] != right.shape[0]:
        raise ExcelError("#VALUE!")
    with np.errstate(over="raise"):
        return (left @ right).tolist()


def determinant(array: Raw) -> float:
    import numpy as np

    with np.errstate(over="raise"):
        return float(np.linalg.det(_square(array)))


def inverse(array: Raw) -> Raw:
    import numpy as np

    matrix = _square(array)
    # A stiffness matrix mixes units, so its rows and columns are scaled alike before it is judged.
    scaled = matrix / np.maximum(np.abs(matrix).max(axis=1, keepdims=True), math.ulp(0))
    scaled /= np.maximum(np.abs(scaled).max(axis=0, keepdims=True), math.ulp(0))
    try:
        if np.linalg.cond(scaled) < _SINGULAR:
            return np.linalg.inv(matrix).tolist()
    except np.linalg.LinAlgError:
        pass
    raise ExcelError("#NUM!")


def identity(order: Raw) -> Table:
    if not 1 <= (size := int(as_number(order))) <= _LARGEST_IDENTITY:
        raise ExcelError("#VALUE!")
    return [[float(row == column) for column in range(size)] for row in range(size)]


def _matrix(array: Raw) -> Any:
    import numpy as np  # loaded only for a workbook that has matrices

    if not all(map(is_number, [sound(cell) for cell in flat(array)])):
        raise ExcelError("#VALUE!")
    return np.array(as_table(array), dtype=float)


def _square(array: Raw) -> Any:
    matrix = _matrix(array)
    if matrix.shape[0] != matrix.shape[1]:
        raise ExcelError("#VALUE!")
    return matrix
