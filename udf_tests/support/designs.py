"""Inputs for any design, drawn at random around its example."""

import random

import nsr_xl
from nsr_xl.catalog.materials import STEELS
from nsr_xl.catalog.sections import all_sections, find_section
from nsr_xl.designs.library import design_names, find_design
from nsr_xl.designs.model.rows import Given
from nsr_xl.equations import LINE_LOAD, STRESS
from nsr_xl.quantities.basis import design_bases, read_basis
from nsr_xl.quantities.units import SYSTEMS

ELEMENTS = [name for name in design_names() if find_design(name).checks]
"""The designs of one member or joint, which `nsr_xl.design` runs."""


def random_inputs(name, seed, changes=4):
    """The example with another basis and a few other inputs. Bare numbers are in N and mm."""
    chance, design = random.Random(f"{name} {seed}"), find_design(name)
    basis = chance.choice(design_bases(design.editions))
    inputs = nsr_xl.example_inputs(name) | {
        "edition": basis.edition.name,
        "method": basis.method,
        "units": chance.choice(SYSTEMS).name,
        "input_units": "N-mm",
    }
    for item in chance.sample(design.own_inputs, min(changes, len(design.own_inputs))):
        inputs[item.entry.name] = _another(item, chance)
    return inputs


def in_n_and_mm(given, typed):
    return given.kind.number(typed, read_basis("N-mm").units)


def as_typed(given, value):
    """A value in N and mm. A load per length or per area must carry its unit."""
    unit = {STRESS: "MPa", LINE_LOAD: "N/mm"}.get(given.dim)
    return f"{value:.12f} {unit}" if unit else value


def _another(item, chance):
    default = item.entry.default
    if isinstance(item, Given):
        if item.kind.named or default == "":
            return default
        value = in_n_and_mm(item, default) * chance.uniform(0.6, 1.5)
        return round(value) if item.kind.whole else as_typed(item, value)
    if item.sort == "steel":
        return chance.choice(STEELS).name
    if item.sort == "section":
        area = find_section(default).properties["A"]
        alike = [s for s in all_sections() if area / 2 < s.properties["A"] < 2 * area]
        return chance.choice([s.name for s in alike if s.shape in item.words] or [default])
    return chance.choice(list(item.words) or [default])
