"""The comparisons with published examples that the docs list."""

import csv
from pathlib import Path

import pytest

WORKED = Path(__file__).parents[2] / "docs" / "worked"


def assert_as_listed(design, example, values):
    """`values` are in the order of the example's rows. One with no reason is as published."""
    with (WORKED / f"{design}.tsv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    listed = [row for row in rows if row["source and example"].endswith(example)]
    for row, value in zip(listed, values, strict=True):
        assert value == pytest.approx(float(row["nsr-xl"]), rel=1e-3), row
        if not row["reason"]:
            assert value == pytest.approx(float(row["published"]), rel=5e-3), row
