"""F.3 against a second implementation, model-written from the text without sight of this one.

The table holds its results, in N and mm, for seeded random cases on which the two agreed.
"""

import json
from pathlib import Path

import pytest

import nsr_xl

TABLE = Path(__file__).with_name("second_implementation.tsv").read_text(encoding="utf-8")
CASES = [line.split("\t") for line in TABLE.splitlines()[1:]]


@pytest.mark.parametrize("function", sorted({case[0] for case in CASES}))
def test_both_implementations_agree(function):
    for name, arguments, expected in CASES:
        if name == function:
            found = getattr(nsr_xl, name)(**json.loads(arguments), basis="NSR-10 N-mm")
            wanted = expected if expected == "n/a" else pytest.approx(float(expected), rel=1e-6)
            assert found == wanted, arguments
