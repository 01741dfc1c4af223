"""Scripts that were written for a released version still run."""

import importlib.util

import numpy as np
import pandas as pd
import pint
import pytest

import nsr_xl
from udf_tests.released.surface import commands, recorded


@pytest.mark.parametrize(("name", "positional", "flags"), recorded("commands"))
def test_a_command_keeps_its_arguments_and_needs_no_new_one(name, positional, flags):
    places, options = commands()[name]
    assert len(places) >= len(positional.split())
    assert sum(place.endswith("!") for place in places) <= positional.count("!")
    assert {flag.rstrip("!") for flag in flags.split()} <= {flag.rstrip("!") for flag in options}
    assert {flag for flag in options if flag.endswith("!")} <= set(flags.split())


def test_every_function_is_in_python_under_its_name_in_lower_case():
    names = [name.removeprefix("NSR_").lower() for name, *_ in recorded("signatures")]
    assert [name for name in names if not callable(getattr(nsr_xl, name))] == []
    assert {*names, "InputError"} <= set(nsr_xl.__all__)


def test_the_python_examples_of_the_docs():
    assert nsr_xl.blockshear(3000, 2100, 600, 450, 250, 400, "NSR-10") == 472500
    assert nsr_xl.shear_rupture("20 cm2", "400 MPa", "NSR-10 kN-mm") == 360
    each = [nsr_xl.fcr(slenderness, "A572-50", "NSR-10") for slenderness in (40, 80, 120)]
    for many in (list, np.array, lambda values: pd.Series(values, index=[2, 1, 0])):
        stresses = nsr_xl.fcr(many([40, 80, 120]), "A572-50", basis="NSR-10")
        assert isinstance(stresses, np.ndarray)
        assert stresses == pytest.approx(each)
    assert nsr_xl.length(pint.Quantity(2, "inch")) == pytest.approx(50.8)


def test_an_input_error_names_its_argument_row_and_code():
    with pytest.raises(nsr_xl.InputError) as raised:
        nsr_xl.fcr(80, ["A36", "20000 MPa"])
    assert (raised.value.argument, raised.value.index, raised.value.code) == ("Fy", (1,), "#NUM!")


def test_the_sections_of_the_docs():
    from nsr_xl.catalog.sections import find_section, section_from_properties

    assert find_section("IPE 300").properties["Zx"] == 628360
    given = {"d": 300, "bf": 150, "tw": 7.1, "tf": 10.7, "k": 25.7, "Ix": 8356e4}
    assert section_from_properties("I", given).properties["Ix"] == 8356e4


@pytest.mark.parametrize(
    "module",
    [
        "nsr_xl.__main__",
        "nsr_xl.catalog.sections.regenerate",
        "nsr_xl.workbooks.templates.__main__",
    ],
)
def test_the_modules_that_the_docs_run(module):
    assert importlib.util.find_spec(module) is not None
