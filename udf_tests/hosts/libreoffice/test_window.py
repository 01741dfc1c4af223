"""Typing in a real Calc window, where painting and the mouse compete with the calculation."""

from itertools import count, cycle, islice
from pathlib import Path

import pytest

from nsr_xl.quantities.errors import CellError
from nsr_xl.workbooks.recalculation import Calculator
from udf_tests.support.office import SCREEN, Office

pytestmark = [pytest.mark.libreoffice, pytest.mark.slow]

WORKBOOKS = Path(__file__).parents[3] / "workbooks"
# For each template, its number of edits, and each input's first value, step and unit.
EDITS = {
    "es/column": (36, {"Pu": (1300, 70, "kN"), "KLy": (3050, 50, "mm"), "KLx": (5000, 100, "mm")}),
    "es/shear_tab": (32, {"Vu": (5000, 300, "kgf"), "Leh": (33, 1, "mm"), "cope": (21, 1, "mm")}),
    "en/beam": (32, {"Vu": (100, 70, "kN"), "Lb": (1500, 40, "mm"), "span": (7000, 50, "mm")}),
}


def edits_of(template):
    number, inputs = EDITS[template]
    every = (
        (name, f"{first + turn * step} {unit}")
        for turn in count()
        for name, (first, step, unit) in inputs.items()
    )
    return list(islice(every, number))


@pytest.fixture(scope="module")
def window():
    with Office(functions=True, window=True, language="es") as office:
        yield office


@pytest.mark.parametrize("template", EDITS)
def test_after_each_typed_edit_the_verdict_is_the_engines(window, template):
    path = WORKBOOKS / f"{template}.xlsx"
    calculator, inputs, statuses = Calculator(path.read_bytes()), {}, set()
    heights = cycle(range(200, SCREEN[1] - 100, 90))
    with window.open(path) as book:
        book.focus()
        for name, text in edits_of(template):
            window.xdotool("mousemove", 500, next(heights))
            book.type(name, text)
            assert book.value(name) == text
            inputs[name] = calculator.read_typed(name, text)
            expected = calculator.recalculate(inputs)
            shown = book.value("verdict"), book.value("ratio")
            ratio = pytest.approx(expected["ratio"], rel=1e-9)
            assert shown == (expected["verdict"], ratio), f"after {name} = {text}"
            statuses.add(expected.status.name)
        assert not book.errors()
    assert statuses == {"PASS", "FAIL"}


def test_a_typed_call_that_skips_an_argument_is_an_error_and_the_toolbar_says_why(window):
    with window.new() as book:
        book.focus()
        book.type("A1", '=NSR_FLEXURE("W16X31","A36",0,1)')
        assert book.value("A1") > 0
        book.type("A1", '=NSR_FLEXURE("W16X31","A36",,1,"es")')
        assert book.value("A1") == CellError("#VALUE!")
        book.select("A1")
        book.press(book.toolbar("custom_nsr_xl")["Explicar esta celda"])
        [steps] = window.opened_by_itself()
        with steps:
            assert steps.value("A1") == "celda"
            assert any(str(cell).startswith("Lb: está vacío") for cell in steps.cells().values())
