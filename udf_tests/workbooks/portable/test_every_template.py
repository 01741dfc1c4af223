"""Each template, exported, agrees with Python in LibreOffice as its inputs change at random."""

import math
import random

import pytest

from nsr_xl.quantities.basis import read_basis
from nsr_xl.quantities.errors import CellError, InputError
from nsr_xl.quantities.typed import readings
from nsr_xl.workbooks.portable import make_portable
from nsr_xl.workbooks.portable.guards import SOLVED
from nsr_xl.workbooks.recalculation import Calculator
from nsr_xl.workbooks.templates import template_bytes, template_names

ROUNDS = 8
pytestmark = pytest.mark.libreoffice


def numeric_inputs(result):
    """The named inputs that hold a quantity, as plain numbers in the sheet's input units."""
    book, entries = result.model.book, result.model.entries
    units = read_basis(
        result["input_units_key"] if book.defined_name("input_units", None) else ""
    ).units
    found = {}
    for defined in book.names.values():
        area = book.named_area(defined)
        value = entries.get(area.corner) if area and area.top == area.bottom else None
        if isinstance(value, str):
            try:
                (number, *_), unit = readings(value)
            except InputError:
                continue
            value = number * unit.size / units.unit(unit.dim).size if unit else None
        if isinstance(value, float):
            found[defined.name] = value
    return found


def varied(numbers, chance, share):
    def change(value):
        changed = value * math.exp(chance.gauss(0, 0.3))
        return float(round(changed)) if value.is_integer() and value < 20 else changed

    return {name: change(v) if chance.random() < share else v for name, v in numbers.items()}


def lost_a_solution(copy, found):
    """Whether the report lists something found by iteration as no longer valid."""
    return any(
        found[sheet, f"E{cell[1:]}"] == "CHANGED"
        for (sheet, cell), value in found.items()
        if sheet == copy.sheet and value == SOLVED.en
    )


def without_lost_points(expected, found):
    """A curve marks each point that has a value with 1. One whose solution is lost has none."""
    return expected | {
        cell: 0.0
        for cell in expected
        if (cell.sheet, cell.a1[0]) == ("Chart data", "E")
        and found.get((cell.sheet, f"D{cell.row}")) == "n/a"
    }


@pytest.mark.parametrize("name", template_names())
def test_the_copy_follows_the_template(office, tmp_path, name):
    data = template_bytes(name, "en")
    original, copy = Calculator(data), make_portable(data)
    numbers = numeric_inputs(copy.result)
    (path := tmp_path / "copy.xlsx").write_bytes(copy.data)
    chance, wrong, compared = random.Random(name), [], 0
    with office.open(path) as book:
        book.calculate_by_hand()
        for number in range(ROUNDS if numbers else 1):
            inputs = varied(numbers, chance, share=0.06 * number)
            for defined, value in inputs.items():
                book.set(defined, value)
            book.calculate()
            found, expected = book.cells(), original.recalculate(inputs).values
            if is_lost := number > 0 and lost_a_solution(copy, found):
                expected = without_lost_points(expected, found)
            for cell, value in expected.items():
                given = found.get((cell.sheet, cell.a1))
                if isinstance(value, float) and isinstance(given, float):
                    compared += 1
                    is_right = math.isclose(given, value, rel_tol=1e-9, abs_tol=1e-9)
                elif isinstance(value, float):
                    is_right = is_lost
                else:
                    is_right = not (isinstance(value, CellError) and isinstance(given, float))
                if not is_right:
                    wrong.append((number, str(cell), given, value))
    assert wrong == []
    assert compared > 10
