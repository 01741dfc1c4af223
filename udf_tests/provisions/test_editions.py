"""An edition is declared, never fallen into."""

import ast
from dataclasses import replace
from pathlib import Path

import pytest

from nsr_xl import provisions
from nsr_xl.equations import AREA, STRESS, const
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.elements.shear import shear_yield
from nsr_xl.quantities import editions
from nsr_xl.quantities.basis import read_basis
from nsr_xl.quantities.errors import OUT_OF_RANGE, InputError
from nsr_xl.registry.arguments import Key
from udf_tests.support.cases import PROVIDED

# NSR-10 under another name, so that nothing but a declaration can tell it apart.
DUMMY = replace(editions.NSR10, name="NSR-99", key="nsr99")
BASIS = replace(read_basis("NSR-10"), edition=DUMMY)
SOURCES = sorted(Path(provisions.__file__).parent.glob("*/*.py"))
NAMES = {name for edition in editions.EDITIONS for name in (edition.name, edition.key)}
RECORDS = {name for name, value in vars(editions).items() if isinstance(value, editions.Edition)}


@pytest.fixture(autouse=True)
def _a_fourth_edition(monkeypatch):
    monkeypatch.setattr(editions, "EDITIONS", (*editions.EDITIONS, DUMMY))


def example_keys(function):
    given = function.padded(function.example)
    return tuple(a.read(given[a.position], BASIS.units).key for a in function.arguments)


@pytest.mark.parametrize("function", PROVIDED, ids=lambda function: function.name)
def test_every_function_refuses_a_new_edition(function):
    with pytest.raises(InputError, match=f"{function.name} does not cover NSR-99; name") as refusal:
        function.trace(BASIS, example_keys(function))
    assert refusal.value.code == OUT_OF_RANGE


def test_a_provision_refuses_it_when_another_calls_it():
    with pytest.raises(InputError, match="NSR_SHEAR_YIELD does not cover NSR-99"):
        shear_yield(Calc(BASIS), const(3000, AREA), const(250, STRESS))


@pytest.mark.parametrize("name", ["NSR_STIFFENER_BEARING", "NSR_STUD_INTERACTION", "NSR_MEMBER"])
def test_declaring_it_for_one_function_does_not_open_those_that_it_calls(name):
    function = next(function for function in PROVIDED if function.name == name)
    operands = {}
    for argument, key in zip(function.arguments, example_keys(function), strict=True):
        absent = key is Key.ABSENT
        variables = () if absent else argument.kind.variables(argument.name, key)
        operands[argument.name] = None if absent else argument.kind.operand(key, variables)
    with pytest.raises(InputError, match="does not cover NSR-99"):
        function.provision.__wrapped__(Calc(BASIS), **operands)


def test_by_has_no_default_and_takes_no_misspelt_name():
    with pytest.raises(InputError, match="does not cover NSR-99; name NSR-98 or IMCA"):
        Calc(BASIS).by(nsr98=1, imca=2)
    with pytest.raises(TypeError, match="no such edition"):
        Calc(read_basis("NSR-10")).by(nsr10=1, nsr89=2)


def test_no_provision_compares_editions_or_computes_their_keys():
    def tells_editions_apart(node):
        # The edition may be told to refuse, and is never read.
        if any(getattr(part, "attr", None) == "edition" for part in ast.iter_child_nodes(node)):
            return getattr(node, "attr", None) != "require_among"
        if isinstance(node, ast.Compare):
            return any(
                getattr(part, "id", None) in RECORDS
                or (isinstance(part, ast.Constant) and part.value in NAMES)
                for part in ast.walk(node)
            )
        is_by = isinstance(node, ast.Call) and getattr(node.func, "attr", None) == "by"
        return is_by and any(
            keyword.arg is None and not isinstance(keyword.value, ast.Name)
            for keyword in node.keywords
        )

    assert SOURCES
    found = [
        f"{path.parent.name}/{path.name}:{node.lineno}"
        for path in SOURCES
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if tells_editions_apart(node)
    ]
    assert found == []
