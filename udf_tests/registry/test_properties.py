"""What holds for every function in the registry. A new function gets these tests unasked."""

import datetime
import itertools
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nsr_xl.equations import NUMBER
from nsr_xl.language import LANGUAGES
from nsr_xl.public import call_cells, functions
from nsr_xl.quantities.basis import read_basis
from nsr_xl.quantities.errors import CellError
from nsr_xl.quantities.kinds import is_range
from nsr_xl.quantities.units import SYSTEMS
from nsr_xl.registry.arguments import Key
from nsr_xl.registry.examples import example_call
from udf_tests.support.cases import CODES, PROVIDED, outcome, random_cases, written

every_function = pytest.mark.parametrize("function", PROVIDED, ids=lambda f: f.name)


def same(a, b):
    if isinstance(a, str | CellError) or isinstance(b, str | CellError):
        return a == b
    return a == pytest.approx(b, rel=1e-8, abs=1e-9)


def as_columns(calls):
    """A table, such as a group's coordinates, is one value that all the calls share."""
    return [
        column[0] if is_range(column[0]) else [[value] for value in column]
        for column in zip(*calls, strict=True)
    ]


@every_function
def test_the_example_works_in_every_edition_that_has_the_provision(function):
    editions = function.editions
    (example,) = random_cases(function, 1)
    results = [outcome(function, written(function, example, str(edition))) for edition in editions]
    assert any(not str(result).startswith("#") for result in results)
    assert "#VALUE!" not in results


@pytest.mark.slow
@pytest.mark.parametrize(
    "function", [f for f in PROVIDED if f.name != "NSR_UNIT"], ids=lambda f: f.name
)
def test_the_units_do_not_change_the_physical_result(function):
    for index, case in enumerate(random_cases(function, 30)):
        physical = []
        for system in SYSTEMS:
            arguments = written(function, case, f"{CODES[index % len(CODES)]} {system.name}")
            result = outcome(function, arguments)
            if not isinstance(result, str):
                result *= system.unit(
                    function.bind(arguments).variant.plan.result.dim or NUMBER
                ).size
            physical.append(result)
        assert all(same(result, physical[0]) for result in physical), (case, physical)


@every_function
@pytest.mark.parametrize(
    "basis",
    [
        "NSR-10 kN-mm",
        pytest.param("NSR-98 kgf-cm", marks=pytest.mark.slow),
        pytest.param("IMCA ASD kip-in es", marks=pytest.mark.slow),
    ],
)
def test_a_range_equals_its_single_calls(function, basis):
    calls = [written(function, case, basis) for case in random_cases(function, 40, basis)]
    columns = as_columns(calls)
    for call, (cell,) in zip(calls, call_cells(function.name, columns), strict=True):
        assert same(cell.code if isinstance(cell, CellError) else cell, outcome(function, call)), (
            call
        )


@pytest.mark.slow
@every_function
def test_the_steps_of_a_range_equal_those_of_its_single_calls(function):
    for basis in ("NSR-98 kgf-cm es", "NSR-10 kN-mm"):
        calls = [written(function, case, basis) for case in random_cases(function, 8, basis)]
        lines = call_cells("NSR_EXPLAIN", [function.name, *calls[0]])
        symbols = [line[1].split(" = ")[0] for line in lines if " = " in line[1]]
        for symbol, item in itertools.product(["result", *symbols[::3]], ("value", "description")):
            request = [symbol, item, function.name]
            cells = call_cells("NSR_STEP", [*request, *as_columns(calls)])
            for call, (cell,) in zip(calls, cells, strict=True):
                assert same(cell, call_cells("NSR_STEP", [*request, *call])), (request, call)


@pytest.mark.slow
@every_function
def test_the_last_step_is_the_value_and_no_value_is_absurd(function):
    for index, case in enumerate(random_cases(function, 60, "steps")):
        basis = f"{CODES[index % len(CODES)]} tf-cm {LANGUAGES[index % 2]}"
        arguments = written(function, case, basis)
        result = call_cells(function.name, arguments)
        last = call_cells("NSR_EXPLAIN", [function.name, *arguments])[-1]
        if isinstance(result, CellError):
            assert (last[1], last[3], last[5]) == (f"Error {result.code}", "", result.cause)
            continue
        assert same(last[3], result), arguments
        if not isinstance(result, str):
            assert math.isfinite(result), arguments
            assert result >= 0 or function.returns.signed, arguments


@every_function
def test_a_blank_is_never_a_zero_and_an_error_passes_through(function):
    example = function.padded(example_call(function))
    for position, parameter in enumerate(function.parameters):
        spoiled = list(example)
        spoiled[position] = CellError("#DIV/0!")
        assert call_cells(function.name, spoiled) == CellError("#DIV/0!"), parameter.name
        for blank in (None, "", " ") if parameter.required else ():
            spoiled[position] = blank
            assert call_cells(function.name, spoiled) == CellError("#VALUE!"), parameter.name


@every_function
def test_a_skipped_argument_means_the_same_when_a_host_sends_it_as_zero(function):
    units = read_basis().units
    for argument in function.arguments:
        if not argument.required:
            assert argument.read(0.0, units) == argument.default, argument.name
            keys = argument.kind.known_keys
            known = not keys or argument.default.key in (*keys, Key.ABSENT)
            assert known, argument.name


@pytest.mark.parametrize("function", functions().values(), ids=lambda f: f.name)
def test_the_help_fits_the_function_wizard(function):
    assert len(function.parameters) <= 20
    for text in (function.summary, *(parameter.help for parameter in function.parameters)):
        assert all(0 < len(words) <= 255 for words in text), text
    assert function.summary.en != function.summary.es


JUNK = st.one_of(
    st.none(),
    st.booleans(),
    st.floats(),
    st.integers(),
    st.text(max_size=12),
    st.from_regex(r"[-0-9., /'\"eE]{1,9}(mm|in|kN|x|M)?", fullmatch=True),
    st.sampled_from([datetime.date(2026, 1, 2), CellError("#REF!"), "x" * 300, 10**400]),
)


@pytest.mark.slow
@settings(max_examples=1500, derandomize=True, deadline=None, database=None)
@given(
    st.sampled_from(list(functions().values())),
    st.dictionaries(
        st.integers(0, 9),
        JUNK | st.lists(st.lists(JUNK, max_size=3), max_size=3),
        min_size=1,
        max_size=3,
    ),
)
def test_no_input_escapes_as_an_exception_or_nan(function, junk):
    arguments = example_call(function)
    for position, value in junk.items():
        arguments[position % len(arguments)] = value
    result = call_cells(function.name, arguments)
    for row in result if isinstance(result, list) else [[result]]:
        for cell in row:
            assert isinstance(cell, str | CellError) or math.isfinite(cell)
