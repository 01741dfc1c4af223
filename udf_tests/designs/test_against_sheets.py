"""Every design gives in Python what its sheet gives in a formula engine."""

import pytest

import nsr_xl
from nsr_xl.designs.library import find_design
from nsr_xl.quantities.errors import CellError
from udf_tests.support.designs import ELEMENTS, random_inputs
from udf_tests.support.sheets import recalculated


def agree(name, inputs):
    """Whether there is a verdict, after holding each check to the sheet's."""
    sheet = recalculated(name, **inputs)
    try:
        outcome = nsr_xl.design(name, inputs)
    except nsr_xl.InputError:
        assert isinstance(sheet.ratio, CellError), inputs
        return False
    assert sheet.ratio == pytest.approx(outcome.ratio, rel=1e-8), inputs
    assert sheet.result["verdict"].startswith(outcome.verdict)
    assert outcome.ratio in [c.ratio for c in outcome.checks if c.title == outcome.governing]
    shown = [check for check in sheet.checks if check.verdict != "n/a"]
    assert [(c.limit_state, c.clause or "", c.verdict == "OK") for c in shown] == [
        (c.title, c.clause, c.passes) for c in outcome.checks
    ], inputs
    assert [side for c in shown for side in (c.demand, c.strength)] == pytest.approx(
        [side for c in outcome.checks for side in (c.demand, c.strength)], rel=1e-8, abs=1e-9
    ), inputs
    texts = " ".join(value for value in sheet.result.values.values() if isinstance(value, str))
    assert [warning for warning in outcome.warnings if warning not in texts] == []
    return True


@pytest.mark.slow
@pytest.mark.parametrize("name", ELEMENTS)
def test_a_design_equals_its_sheet_on_random_inputs(name):
    verdicts = [agree(name, random_inputs(name, seed, changes=1 + seed % 5)) for seed in range(12)]
    assert sum(verdicts) >= 3


@pytest.mark.parametrize("name", ["column", "shear_tab"])
def test_a_design_equals_its_sheet_as_it_opens(name):
    assert agree(name, nsr_xl.example_inputs(name))


@pytest.mark.parametrize("name", ELEMENTS)
def test_the_example_passes_and_no_input_of_it_stands_in(name):
    inputs = nsr_xl.example_inputs(name)
    assert nsr_xl.design(name, inputs).passes
    optional = {item.entry.name for item in find_design(name).inputs if item.entry.optional}
    for missing in inputs.keys() - optional:
        with pytest.raises(nsr_xl.InputError, match=missing):
            nsr_xl.design(name, {key: value for key, value in inputs.items() if key != missing})
