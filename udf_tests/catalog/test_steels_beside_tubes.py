"""A500-C takes its shape from the section in designs, sheets and structures too."""

import pytest

import nsr_xl
from nsr_xl.quantities.units import SYSTEMS
from nsr_xl.structures.reading.listing import read_value
from udf_tests.support.sheets import recalculated

CASES = [
    ("column", "PTE 250x250x9", "A500-C rect"),
    ("column", "PTE 273x9", "A500-C round"),
    ("composite_column", "HSS12.750X0.375", "A500-C round"),
]


@pytest.mark.parametrize(("name", "section", "steel"), CASES)
def test_a_design(name, section, steel):
    inputs = nsr_xl.example_inputs(name) | {"section": section}
    ratios = [nsr_xl.design(name, inputs | {"steel": typed}).ratio for typed in ("A500-C", steel)]
    assert ratios[0] == ratios[1]


@pytest.mark.slow
@pytest.mark.parametrize(("name", "section", "steel"), CASES)
def test_its_sheet(name, section, steel):
    expected = nsr_xl.design(
        name, nsr_xl.example_inputs(name) | {"section": section, "steel": steel}
    )
    assert recalculated(name, section=section, steel="A500-C").ratio == pytest.approx(
        expected.ratio
    )


def test_an_open_section_settles_nothing():
    with pytest.raises(nsr_xl.InputError, match="say which"):
        nsr_xl.design("column", nsr_xl.example_inputs("column") | {"steel": "A500-C"})


def test_a_list_of_members_keeps_the_name():
    assert read_value("Fy", "A500-C", None, SYSTEMS[0], "") == "A500-C"
