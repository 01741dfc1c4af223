"""More load, or less steel, never turns a failure into a pass, but where `may_relieve` says why.

Each case is loaded until a limit state only just fails, where the least relief would show.
"""

from functools import cache

import pytest

import nsr_xl
from nsr_xl.catalog.materials import STEELS, tensile_strength, yield_stress
from nsr_xl.catalog.sections import all_sections, find_section
from nsr_xl.designs.library import find_design
from nsr_xl.designs.model.rows import Given
from nsr_xl.designs.model.tables import Column, split
from nsr_xl.equations import AREA, LENGTH, NUMBER
from nsr_xl.provisions.steels import for_shape
from udf_tests.support.designs import ELEMENTS, as_typed, in_n_and_mm, random_inputs

STEEL_PREFIXES = {LENGTH: ("t_", "w_", "d_"), NUMBER: ("n_",), AREA: ("A",)}
SIZES = {"A", "d", "bf", "tf", "tw", "t", "b", "B", "D", "Ix", "Iy", "Zx", "Zy", "rx", "ry", "J"}


def outcome(name, inputs):
    try:
        return nsr_xl.design(name, inputs)
    except nsr_xl.InputError:
        return None


def fails(found):
    return found is not None and any(not c.passes and not c.detailing for c in found.checks)


def scaled(inputs, rows, factor):
    def times(row):
        typed = inputs[row.entry.name]
        if isinstance(row, Column):
            return [as_typed(row, factor * in_n_and_mm(row, value)) for value in split(typed)]
        return as_typed(row, factor * in_n_and_mm(row, typed))

    return inputs | {row.entry.name: times(row) for row in rows}


def just_failing(name, inputs):
    """Where a load that relieves keeps pace with the others, it is left as it is."""
    design = find_design(name)
    harmful = [load for load in design.loads if load.entry.name not in design.reliefs]
    found = loaded_to_fail(name, inputs, design.loads)
    return found or (loaded_to_fail(name, inputs, harmful) if design.reliefs else None)


def loaded_to_fail(name, inputs, loads):
    low, high = 0.2, 1.0
    while not fails(outcome(name, scaled(inputs, loads, high))):
        low, high = high, 1.5 * high
        if high > 12:
            return None
    for _ in range(7):
        middle = (low + high) / 2
        is_failing = fails(outcome(name, scaled(inputs, loads, middle)))
        low, high = (low, middle) if is_failing else (middle, high)
    return scaled(inputs, loads, high)


@cache
def weaker_steels(typed):
    Fy, Fu = yield_stress(for_shape(typed, "box")), tensile_strength(typed)
    steels = [s.name for s in STEELS] if Fy and Fu else []
    return [s for s in steels if yield_stress(s) < Fy and tensile_strength(s) <= Fu][-2:]


@cache
def lighter_sections(typed):
    own = find_section(typed)
    lighter = [
        other
        for other in all_sections()
        if other.family == own.family and other.shape == own.shape and other is not own
        if all(other.properties[k] <= v for k, v in own.properties.items() if k in SIZES)
    ]
    return [s.name for s in sorted(lighter, key=lambda s: s.properties["A"])[-2:]]


def less_steel(design, item, typed):
    if not isinstance(item, Given):
        finders = {"steel": weaker_steels, "section": lighter_sections}
        return finders[item.sort](typed) if item.sort in finders else []
    if item.kind.named is yield_stress:
        return [0.85 * in_n_and_mm(item, typed)]
    if item in design.choices or item.entry.name.startswith(STEEL_PREFIXES.get(item.dim, ())):
        value = in_n_and_mm(item, typed)
        return [value - 1, value - 2] if item.kind.whole else [0.96 * value, 0.75 * value]
    return []


def worse(design, inputs):
    """Each change that should help nothing, with the name of the input that it changes."""
    for factor in (1.04, 1.5):
        yield "all loads", scaled(inputs, design.loads, factor)
        for load in design.loads:
            yield load.entry.name, scaled(inputs, [load], factor)
    for item in design.own_inputs:
        for value in less_steel(design, item, inputs[item.entry.name]):
            yield item.entry.name, inputs | {item.entry.name: value}


def sweep(name, seeds):
    design, relieved, tried = find_design(name), {}, 0
    assert design.reliefs.keys() <= design.example.keys()
    for seed in seeds:
        if inputs := just_failing(name, random_inputs(name, seed, changes=seed % 6)):
            tried += 1
            for changed, other in worse(design, inputs):
                found = None if changed in design.reliefs else outcome(name, other)
                if found and found.passes:
                    relieved[changed] = (seed, outcome(name, inputs), other.get(changed), found)
    assert relieved == {}
    return tried


@pytest.mark.slow
@pytest.mark.parametrize("name", ELEMENTS)
def test_nothing_worse_passes(name):
    assert sweep(name, range(24)) >= 4
