"""Formulas that were written for a released version still mean the same."""

import json

import pytest

from nsr_xl.public import functions
from udf_tests.released.surface import recorded, signature

SIGNATURES = {name: arguments.split() for name, arguments, _ in recorded("signatures")}
EXAMPLES = {name: json.loads(example) for name, _, example in recorded("signatures")}
# A row is a function, its editions, a change to its example, and symbols that the call then has.
STEPS = recorded("steps")


@pytest.mark.parametrize("name", SIGNATURES)
def test_a_function_keeps_its_arguments_and_new_ones_are_optional_and_last(name):
    released, present = SIGNATURES[name], signature(functions()[name])
    assert present[: len(released)] == released
    assert [added for added in present[len(released) :] if not added.startswith("[")] == []


@pytest.mark.parametrize("name", dict.fromkeys(name for name, *_ in STEPS))
def test_a_function_keeps_the_symbols_of_its_steps(name):
    function, lost = functions()[name], {}
    for _, editions, change, *symbols in (row for row in STEPS if row[0] == name):
        names = [parameter.name for parameter in function.parameters]
        given = dict(zip(names, function.padded(EXAMPLES[name]), strict=True)) | json.loads(change)
        for edition in editions.split():
            plan = function.bind(list((given | {"basis": edition}).values())).variant.plan
            if missing := set(symbols) - {step.symbol for step in plan.steps}:
                lost[edition, change] = missing
    assert lost == {}
