"""A Calculator that is reused gives what a fresh one does."""

import pytest

from nsr_xl.workbooks.recalculation import recalculate
from nsr_xl.workbooks.recalculation.alike import Alike
from udf_tests.support.books import build

CELLS = {"A1": 2, "A2": 3, "A3": "=IF(ISLOGICAL(A1),-1,A1*A2)"}
NAMES = {"load": "S!$A$1", "base_guard": "S!$B$1", "ratio": "S!$A$3"}


@pytest.mark.parametrize(
    ("cells", "names", "ratio", "is_reused"),
    [
        ({"A1": 5}, {}, 15, True),
        ({"A1": None}, {}, 0, True),
        ({"A1": True}, {}, -1, True),
        ({"A2": 4}, {}, 8, False),
        ({"A3": "=A1+A2"}, {}, 5, False),
        ({"A3": 0.5}, {}, 0.5, False),
        ({}, {"ratio": "S!$A$2"}, 3, False),
    ],
)
def test_only_a_workbook_that_differs_in_named_inputs_is_reused(cells, names, ratio, is_reused):
    alike, data = Alike(), build(CELLS | cells, NAMES | names)
    first = alike.recalculate(build(CELLS, NAMES))
    second = alike.recalculate(data)
    assert second["ratio"] == recalculate(data)["ratio"] == ratio
    assert (second.model is first.model) == is_reused
    assert first["ratio"] == alike.recalculate(build(CELLS, NAMES))["ratio"] == 6
