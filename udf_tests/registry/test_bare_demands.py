"""Demands that look like kN, under a basis that names no units."""

import warnings

import numpy as np
import pytest

import nsr_xl
from nsr_xl.cli.main import main
from nsr_xl.registry import provided_functions
from nsr_xl.registry.bare_demands import bare_demands
from nsr_xl.registry.examples import example_call
from udf_tests.support.books import build

COLUMN = ("W10X49", "A36", "3.5 m", "3.5 m", "3.5 m")
FORMULA = '=NSR_MEMBER("W10X49","A36","3.5 m","3.5 m","3.5 m",2900,380,10,50)'
WORDS = "look like kN"


def warned(name, *arguments, **options):
    with warnings.catch_warnings(record=True) as raised:
        warnings.simplefilter("always")
        getattr(nsr_xl, name)(*arguments, **options)
    return [warning.category for warning in raised] == [nsr_xl.UnitsWarning]


def test_the_number_stays_and_the_warning_points_at_the_caller():
    with pytest.warns(nsr_xl.UnitsWarning, match="Pu, Mux, Muy, Vux") as raised:
        ratio = nsr_xl.member(*COLUMN, 2900, 380, 10, 50)
    assert ratio == nsr_xl.member(*COLUMN, 2900, 380, 10, 50, basis="N-mm")
    assert raised[0].filename == __file__


@pytest.mark.parametrize(
    "call",
    [
        ("member", *COLUMN, 2900, 0),
        ("member", *COLUMN, -8000, 0),
        ("member", *COLUMN, "2900 kN", "380"),
        ("member", *COLUMN, np.array([2900.0, 0.0, 1200.0]), 0),
        ("select", "W10", *COLUMN[1:], 900, 80),
        ("interaction", 900, 1.7e6, 0, 2e8),
        ("b1", 1.0, 900, 9e6),
    ],
    ids=lambda call: call[0],
)
def test_kilonewtons_are_noticed(call):
    assert warned(*call)


@pytest.mark.parametrize(
    "call",
    [
        ("member", *COLUMN, 900_000, 8e7),
        ("member", *COLUMN, 900_000, 380),  # a real force, and a moment that is all but nil
        ("member", *COLUMN, "2900 kN", "380 kN-m"),
        ("member", *COLUMN, 1e-9, 0),
        ("member", *COLUMN, np.array([2900.0, 900_000.0]), 0),
        ("member", "HSS2X2X1/8", "A36", 1000, 1000, 1000, 3000, 0),  # a light brace's 3 kN
        ("interaction", 100, 500, 20, 100),  # all in kN, and so right
        ("interaction", 0, 500, 20, 100),
        ("interaction", 3000, 20_000, 0, 1e6),
        ("cb", 100, 75, 100, 75),
        ("force", 620),
    ],
    ids=lambda call: call[0],
)
def test_no_false_alarm(call):
    assert not warned(*call)


@pytest.mark.parametrize("basis", ["N-mm", "NSR-10 kN-mm", "nsr-10, tf-cm"])
def test_a_basis_that_names_its_units_is_believed(basis):
    assert not warned("member", *COLUMN, 29, 3, basis=basis)


def test_no_example_raises_it_once_its_values_are_in_newtons():
    for function in filter(bare_demands, provided_functions().values()):
        given = function.padded(example_call(function))
        call, edition = function.bind(given), given[function.basis_position].split()[0]
        for argument, reading in zip(function.arguments, call.readings, strict=True):
            if reading.key is None and len(reading.numbers) == 1:
                given[argument.position] = reading.numbers[0]
        given[function.basis_position] = edition
        assert bare_demands(function).doubt(given) is None, function.name


def test_the_steps_say_so_in_the_language_of_the_basis():
    call = ("NSR_MEMBER", *COLUMN, 2900, 380, 10, 50)
    assert WORDS in nsr_xl.step("result", "warnings", *call)
    rows = nsr_xl.explain(*call, None, None, "es")
    assert [row[1] for row in rows if "parecen kN" in row[5]] == ["Advertencia"]


def test_eval_and_calc_say_so(tmp_path, capsys):
    assert main(["eval", FORMULA]) == 0
    out, err = capsys.readouterr()
    assert (float(out), WORDS in err) == (pytest.approx(0.0017, abs=1e-4), True)
    (tmp_path / "book.xlsx").write_bytes(build({"A1": FORMULA}, {"ratio": "S!$A$1"}))
    main(["calc", str(tmp_path / "book.xlsx")])
    assert WORDS in capsys.readouterr().out
