"""Each template, exported, agrees with Python in LibreOffice as its inputs change at random."""

import math
import random

import pytest

from nsr_xl.quantities.errors import CellError
from nsr_xl.workbooks.portable import make_portable
from nsr_xl.workbooks.portable.guards import SOLVED
from nsr_xl.workbooks.recalculation import Calculator
from nsr_xl.workbooks.templates import template_bytes, template_names
from nsr_xl.workbooks.templates.writing.printout import NAME as PRINTOUT
from nsr_xl.workbooks.xlsx.workbook import Workbook

ROUNDS = 4
pytestmark = pytest.mark.libreoffice


def numeric_inputs(copy):
    """The copy's named inputs that hold a number, and the unit of each that was typed with one."""
    book, typed = Workbook(copy.data), copy.result.model.entries
    numbers, units = {}, {}
    for defined in book.names.values():
        area = book.named_area(defined)
        if area and area.top == area.bottom and area.corner in typed:
            sheet, cell = book.sheets[area.sheet], area.corner
            if isinstance(value := sheet.value(cell), float):
                numbers[defined.name] = value
                if isinstance(typed[cell], str):
                    units[defined.name] = sheet.value(cell._replace(column=cell.column + 1))
    return numbers, units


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


def still_in_place(expected):
    """Printed lines and curves close up around a lost value, and hidden cells count and mark it."""
    columns = {PRINTOUT.en: (), "Design": range(1, 8), "Chart data": (3, 4)}
    return {c: v for c, v in expected.items() if c.column in columns.get(c.sheet, [c.column])}


@pytest.mark.parametrize("name", template_names())
def test_the_copy_follows_the_template(office, tmp_path, name):
    data = template_bytes(name, "en")
    original, copy = Calculator(data), make_portable(data)
    numbers, units = numeric_inputs(copy)
    (path := tmp_path / "copy.xlsx").write_bytes(copy.data)
    chance, wrong, compared = random.Random(name), [], 0
    with office.open(path) as book:
        book.calculate_by_hand()
        for number in range(ROUNDS if numbers else 1):
            inputs = varied(numbers, chance, share=0.14 * number)
            for defined, value in inputs.items():
                book.set(defined, value)
            book.calculate()
            typed = {name: f"{inputs[name]:.12f} {unit}" for name, unit in units.items()}
            found, expected = book.cells(), original.recalculate(inputs | typed).values
            if is_lost := number > 0 and lost_a_solution(copy, found):
                expected = still_in_place(expected)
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
