"""Titles A and B against the values of a second implementation, written from the text alone.

The table is in N, mm and seconds. A value of null is a case that must be refused.
"""

import json
from pathlib import Path

import pytest

import nsr_xl

LINES = Path(__file__).with_name("second_implementation.tsv").read_text("utf-8").splitlines()
CASES = [line.split("\t") for line in LINES[1:]]


def value_of(name, arguments):
    try:
        found = getattr(nsr_xl, name)(**json.loads(arguments), basis="NSR-10 N-mm")
    except nsr_xl.InputError:
        return None
    return list(found[0][::2]) if name == "envelope" else found


@pytest.mark.parametrize("name", sorted({name for name, _, _ in CASES}))
def test_both_implementations_agree(name):
    for arguments, value in (case[1:] for case in CASES if case[0] == name):
        assert value_of(name, arguments) == pytest.approx(json.loads(value)), arguments
