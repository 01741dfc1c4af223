"""A design with a table, in Python and on its sheet, against hand arithmetic in kN and mm."""

from functools import cache

import pytest

from nsr_xl import InputError
from nsr_xl.designs.model import Call, Design
from nsr_xl.designs.model.outcome import Outcome
from nsr_xl.designs.model.reading import read_data
from nsr_xl.designs.model.running import Run
from nsr_xl.provisions.elements.shear import shear_yield
from nsr_xl.provisions.kinds import LOAD, SIGNED_LOAD, SURFACE, YIELD_STRESS
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.errors import CellError, UserError
from nsr_xl.workbooks.recalculation import Calculator
from nsr_xl.workbooks.templates.writing import workbook_bytes


def words(text):
    return text, text


@cache
def walls():
    """Each storey's plate carries the forces above it, and some storeys are pulled."""
    design = Design(words("Walls"), words(""), "NSR-10 kN-mm", editions=ALL)
    Fy = design.quantity("steel", "Fy", words("Steel"), YIELD_STRESS, "250 MPa")
    most = design.quantity("most", "Tmax", words("Greatest pull"), LOAD, "50 kN")
    table = design.lines("storey", words("Storeys"), words("Storey"), ["Roof", "2", "1"], 5)
    F = design.column("force", "F", words("Force"), LOAD, ["100 kN", "200 kN", "150 kN"])
    A = design.column("area", "A", words("Area"), SURFACE, ["10 cm2", "25 cm2", "50 cm2"])
    T = design.column("pull", "T", words("Pull"), SIGNED_LOAD, [10, -5, 20])
    V = design.gather("V", words("Shear"), "sum above", F)
    total = design.gather("Vs", words("Base shear"), "sum", F)
    table.shown += [V, design.let("C", words("Share"), F / total)]
    Vc = design.result("Vc", words("Strength"), Call(shear_yield, A, Fy), ["Rn"])
    design.check(words("Shear"), V, Vc)
    with design.only(T > 0):
        design.check(words("Pull"), T, most)
    design.require(T <= F, "T is within F", "T no supera F")
    design.warn(most > total, "Too strong", "Muy fuerte")
    with design.only(most > total):
        design.unconfirmed("the pull", "la tensión")
    return design


@cache
def calculator():
    return Calculator(workbook_bytes(walls(), "en"))


def in_python(**inputs):
    return Outcome(Run(walls(), read_data(walls(), walls().example | inputs)))


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({}, {"Shear [2]": (300, 375), "Pull [1]": (20, 50)}),
        ({"pull": "60; -5; 20"}, {"Shear [2]": (300, 375), "Pull [Roof]": (60, 50)}),
        ({"pull": [0, -5, -20]}, {"Shear [2]": (300, 375)}),
        (
            {"storey": "A", "force": 90, "area": "1200 mm2", "pull": "1 kN"},
            {"Shear [A]": (90, 180), "Pull [A]": (1, 50)},
        ),
    ],
)
def test_each_check_takes_its_own_worst_line(inputs, expected):
    outcome, sheet = in_python(**inputs), calculator().recalculate(inputs)
    ratio = max(demand / strength for demand, strength in expected.values())
    assert [outcome.ratio, sheet["ratio"]] == pytest.approx([ratio] * 2)
    expected = {name: pytest.approx(sides) for name, sides in expected.items()}
    assert {c.title: (c.demand, c.strength) for c in outcome.checks} == expected
    shown = [c for c in sheet.checks if c.verdict != "n/a"]
    assert {c.limit_state: (c.demand, c.strength) for c in shown} == expected
    assert sheet["verdict"].endswith(outcome.governing)


def test_a_line_reads_the_one_above_it_across_a_blank_line():
    design = Design(words("Steps"), words(""), "NSR-10 kN-mm", editions=ALL)
    design.lines("storey", words("Storeys"), words("Storey"), ["3", "2", "1"], 5)
    F = design.column("force", "F", words("Force"), LOAD, ["100 kN", "200 kN", "500 kN"])
    above = design.gather("F1", words("Above"), "line above", F)
    design.check(words("Jump"), F, above * design.gather("n", words("Place"), "count above", F))
    sheet = Calculator(workbook_bytes(design, "en"))
    for given, ratio in (
        ({"force": "100; 150; 300"}, 1),
        ({"force": "100; 300; 300"}, 1.5),
        ({"storey": ["3", "2", None, "1"], "force": [100, 200, None, 900]}, 1.5),
        ({"storey": [None, "2", "1"], "force": [None, 100, 400]}, 2),
    ):
        assert sheet.recalculate(given)["ratio"] == pytest.approx(ratio)
    outcome = Outcome(Run(design, read_data(design, design.example | {"force": "100; 200; 900"})))
    assert outcome.ratio == pytest.approx(1.5)


def test_the_rows_are_those_of_the_governing_line():
    outcome = in_python()
    assert [outcome[symbol] for symbol in ("V", "Vs", "C", "Rn")] == pytest.approx(
        [300, 450, 200 / 450, 375]
    )
    assert [line.label for line in outcome.run.lines] == ["Roof", "2", "1"]
    assert calculator().recalculate()["table_line"] == 2


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"force": "100 kN; 200 kN"}, r"force: is empty.*\[1\]"),
        ({"force": "100 kN; 2 m; 150 kN"}, r"force: .*\[2\]"),
        ({"force": "100 kN; 200 kN; -1 kN"}, r"force: .*outside"),
        ({"force": [100, 200, 150, 10]}, "4 values for 3 lines"),
        ({"storey": "Roof; ; 1"}, "storey: is empty"),
        ({"pull": "10; -5; 160"}, r"T is within F \[1\]"),
        (dict.fromkeys(["storey", "force", "area", "pull"], ""), "storey: is empty"),
    ],
)
def test_one_bad_line_leaves_no_verdict(inputs, cause):
    with pytest.raises(InputError, match=cause):
        in_python(**inputs)
    sheet = calculator().recalculate(inputs)
    assert isinstance(sheet["ratio"], CellError)
    assert "OK" not in [check.verdict for check in sheet.checks]


def test_an_unconfirmed_equation_is_named_at_the_verdict():
    assert (in_python().verdict, in_python().warnings) == ("PASSES", [])
    outcome, sheet = in_python(most=500), calculator().recalculate({"most": 500})
    assert outcome.warnings == ["Too strong", "Unconfirmed: the pull"]
    assert set(outcome.warnings) <= set(sheet.values.values())
    assert sheet["verdict"] == "PASSES (with unconfirmed equations). Governs: Shear [2]"
    assert sheet["verdict"].startswith(outcome.verdict)


def test_more_lines_than_the_sheet_has_are_refused():
    with pytest.raises(UserError, match="only 5 lines"):
        calculator().recalculate({"force": [1] * 6})
