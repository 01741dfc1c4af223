"""Our versions of Excel's functions, handed whatever a sheet can hold."""

import contextlib
import random

import pytest

from nsr_xl.workbooks.engine import own
from nsr_xl.workbooks.engine.own.operands import NotCalculableError, pattern

ERROR = {"type": "Error", "kind": "Div"}
VALUES = [
    *(0.0, 1.0, 2.0, -1.0, 14.0, 0.625, 1e300, 1e-300, 3, True, None, ERROR),
    *("", " ", "m", "in^2", "1 1/2", "1e999", ">1", "<>", "a*", "R[-9]C", ";;", "0.0E+0", "# ?/?"),
    *("hh:mm", '"', "\\", "0 0/0", "#,##0,", ".", "@", "E+", "0/00", ","),
    [[1.0], [2.0]],
    [[1.0, 2.0], [3.0, 4.0]],
    [[0.0, 0.0], [0.0, 0.0]],
    [[1e300, 1e300], [1e300, -1e300]],
    [["a", None, True, ERROR, 1.0]],
]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("name", own.FUNCTIONS)
def test_a_function_gives_a_value_or_stops_but_never_breaks(name):
    chance = random.Random(name)
    counts = [count for count in range(7) if own.accepts(name, count)]
    for _ in range(600):
        arguments = chance.choices(VALUES, k=chance.choice(counts))
        with contextlib.suppress(NotCalculableError):
            result = own.call(name, arguments)
            assert isinstance(result, float | int | str | dict | list | None), arguments


def test_a_pattern_with_many_stars_is_no_slower_for_them():
    assert pattern("*a" * 40 + "*b").fullmatch("a" * 200) is None
    assert pattern("*a" * 40 + "*b").fullmatch("a" * 200 + "b")
