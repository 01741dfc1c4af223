"""The functions and coercions of engineers' sheets, held to `spreadsheet_results.tsv`.

The slow test holds that table to LibreOffice. A row marked `Excel` is one where LibreOffice goes
its own way (TRUE is a number to it) or lacks the function: its result follows Excel's manual, and
has not been run in Excel. `stops` is a formula whose cell we refuse to work out.
"""

import re
from pathlib import Path

import pytest

from nsr_xl.quantities.errors import CellError
from nsr_xl.workbooks.engine import signatures
from nsr_xl.workbooks.recalculation import recalculate
from udf_tests.support.books import Literal, Spill, build

LINES = Path(__file__).with_name("spreadsheet_results.tsv").read_text("utf-8").splitlines()[1:]
ROWS = {number: [*line.split("\t"), ""][:3] for number, line in enumerate(LINES, 30)}
COLUMNS = {
    "A": ["W8X10", "W10X12", "W12X26", "W14X22", "W16X31"],
    "B": [5, 6, 7, 8, 9],
    "C": [1, Literal("900"), "txt", True, None, '=""'],
    "D": [10, 20, 20, 30, 45],
    "E": [1, "=1/0", 3, 4, 5],
    "F": ["DISEÑO", Literal("1/2"), 0.5],
    "G": ["=0.1+0.2", 0.4, 0.5],
    "H": [1, 3, 5],
    "I": [2, 4],
    "K": [1, "=SUBTOTAL(9,K1)", 2],
    "L": ["L", 10, None, 20, 30, 40],
    "M": ["M", 1, 2, 3, 4, 5],
    "N": [None, None, None, 1],
    "O": ["L", 20],
    "P": list(map(Literal, ["1 1/2", "1,5", "TRUE", "1,500.5", "2024-03-01"])),
}
CELLS = {
    f"{column}{row}": value
    for column, values in COLUMNS.items()
    for row, value in enumerate(values, 1)
    if value is not None
}
PLAIN = {f"Z{row}": f"={formula}" for row, (formula, *_) in ROWS.items()}


def agrees(found, formula, result):
    if result[0] == "#":
        return found == CellError(result)
    if result[0] == '"':
        return found == result[1:-1]
    if result in ("TRUE", "FALSE"):
        return found is (result == "TRUE")
    # LibreOffice has the pound and its kin to seven figures.
    share = 1e-6 if "CONVERT" in formula else 1e-11
    return type(found) is float and found == pytest.approx(float(result), rel=share, abs=0)


@pytest.mark.parametrize("spills", [False, True])
def test_the_engine_gives_each_result_or_stops_the_cell(spills):
    cells = {f"{at}:{at}": Spill(formula) for at, formula in PLAIN.items()} if spills else PLAIN
    result = recalculate(build(CELLS | cells))
    stopped = {stop.address.row for stop in result.stops}
    assert stopped == {row for row, (_, expected, _) in ROWS.items() if expected == "stops"}
    differing = [
        (formula, result[f"Z{row}"])
        for row, (formula, expected, _) in ROWS.items()
        if row not in stopped and not agrees(result[f"Z{row}"], formula, expected)
    ]
    assert differing == []


def test_every_function_that_is_said_to_be_held_is_in_the_table():
    settled = " ".join(formula for formula, result, _ in ROWS.values() if result != "stops")
    assert signatures.HELD - set(re.findall(r"([A-Z][A-Z0-9.]*)\(", settled)) == set()


@pytest.mark.slow
@pytest.mark.libreoffice
def test_libreoffice_gives_the_results_of_the_table(office, tmp_path):
    path = tmp_path / "table.xlsx"
    path.write_bytes(build(CELLS | PLAIN))
    with office.open(path) as book:
        book.calculate()
        found = dict(zip(ROWS, book.rows(f"S!Z{min(ROWS)}:Z{max(ROWS)}"), strict=True))
    differing = []
    for row, (formula, result, only_in) in ROWS.items():
        [value] = found[row]
        # It has error codes of its own, and no logical values.
        is_error = result[0] == "#" and isinstance(value, CellError)
        result = {"TRUE": "1", "FALSE": "0"}.get(result, result)
        if not (only_in or result == "stops" or is_error or agrees(value, formula, result)):
            differing.append((formula, value))
    assert differing == []
