"""Holding a design to its table of worked examples, in docs/worked."""

import csv
from pathlib import Path

import pytest

WORKED = Path(__file__).parents[2] / "docs" / "worked"


def check_named(outcome, name):
    (found,) = [check for check in outcome.checks if check.limit_state == name]
    return found


def figure_of(outcome, name):
    """A check's strength, or else a row's value."""
    is_check = any(check.limit_state == name for check in outcome.checks)
    return check_named(outcome, name).strength if is_check else outcome[name]


def assert_worked(design, examples, apart=()):
    """`examples` has, by source, an outcome and each limit state's check or row.

    Every figure is the one that the table prints, and within 1 % of the published one but for the
    limit states `apart`.
    """
    rows = _rows(design)
    assert len(rows) == sum(len(names) for _, names in examples.values())
    for row in rows:
        outcome, names = examples[row["source and example"]]
        found = figure_of(outcome, names[row["limit state"]])
        agrees = found == pytest.approx(float(row["published"]), rel=0.01)
        assert agrees != (row["limit state"] in apart), row
        assert found == pytest.approx(float(row["nsr-xl"]), rel=1e-3), row


def assert_as_listed(design, example, values):
    """`values` are in the order of the example's rows. One with no reason is as published."""
    listed = [row for row in _rows(design) if row["source and example"].endswith(example)]
    for row, value in zip(listed, values, strict=True):
        assert value == pytest.approx(float(row["nsr-xl"]), rel=1e-3), row
        if not row["reason"]:
            assert value == pytest.approx(float(row["published"]), rel=5e-3), row


def _rows(design):
    with (WORKED / f"{design}.tsv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t"))
