"""The same source gives the same workbooks, so that only a real change is committed."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from nsr_xl.workbooks.templates import __main__ as builder
from nsr_xl.workbooks.templates.sameness import changed_parts
from udf_tests.support.books import SHEET, build, packed, parts, patched

ROOT = Path(__file__).parents[3]
BOOK = build({"A1": 1.5, "A2": "=A1*2", "A3": "residual 2.2e-16"})
# Between them they have a sketch, a chart, a solver and array formulas.
TEMPLATES = ["column", "shear_tab", "member_schedule"]
SCRIPT = """
import hashlib, sys
from nsr_xl.workbooks.portable import make_portable
from nsr_xl.workbooks.templates import build_template
built = {name: build_template(name, "es") for name in sys.argv[1:]}
built["portable"] = make_portable(built["column"]).data
print(sorted((name, hashlib.sha256(data).hexdigest()) for name, data in built.items()))
"""


@pytest.mark.slow
def test_another_process_time_zone_and_order_give_the_same_bytes():
    def digests(names, **variables):
        command, environment = [sys.executable, "-c", SCRIPT, *names], os.environ | variables
        return subprocess.check_output(command, cwd=ROOT, env=environment)

    first = digests(TEMPLATES, PYTHONHASHSEED="1", TZ="UTC0")
    assert b"portable" in first
    assert digests(TEMPLATES[::-1], PYTHONHASHSEED="2", TZ="COT5") == first


def test_rounding_and_compression_are_no_change():
    rounded = patched(BOOK, "<v>1.5</v>", "<v>1.5000000000000002</v>")
    assert changed_parts(BOOK, patched(rounded, "2.2e-16", "4e-15", "xl/sharedStrings.xml")) == []


def test_a_value_a_formula_or_a_part_is_a_change():
    assert changed_parts(BOOK, patched(BOOK, "<v>1.5</v>", "<v>1.50001</v>")) == [SHEET]
    assert changed_parts(BOOK, patched(BOOK, r"A1\*2", "A1*3")) == [SHEET]
    assert changed_parts(BOOK, packed(parts(BOOK) | {"new.xml": b""})) == ["new.xml"]


@pytest.mark.parametrize(
    ("old", "is_kept"),
    [
        (patched(BOOK, "<v>1.5</v>", "<v>1.5000000000000002</v>"), True),
        (patched(BOOK, "<v>1.5</v>", "<v>2</v>"), False),
        (b"damaged", False),
    ],
    ids=["rounded", "changed", "damaged"],
)
def test_the_builder_writes_only_what_has_changed(tmp_path, monkeypatch, old, is_kept):
    (path := tmp_path / "en" / "column.xlsx").parent.mkdir()
    path.write_bytes(old)
    monkeypatch.setattr(builder, "build_template", lambda name, language: BOOK)
    monkeypatch.setattr(sys, "argv", ["templates", str(tmp_path), "column"])
    builder.main()
    assert path.read_bytes() == (old if is_kept else BOOK)
    assert (tmp_path / "es" / "column.xlsx").read_bytes() == BOOK
