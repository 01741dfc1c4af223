"""Seeded random calls of any function, spread around its example so that most are accepted."""

import math
import random
from typing import NamedTuple

from nsr_xl.provisions.cold_formed.common import ColdKind
from nsr_xl.provisions.sections import ColdOrRolledKind, SectionKind
from nsr_xl.public import functions
from nsr_xl.quantities.basis import read_basis
from nsr_xl.quantities.errors import InputError
from nsr_xl.quantities.kinds import Choice, Flag
from nsr_xl.quantities.quantity import Quantity
from nsr_xl.registry import ProvidedFunction

PROVIDED = [f for f in functions().values() if isinstance(f, ProvidedFunction)]
CODES = ["NSR-98", "NSR-10", "IMCA", "IMCA ASD", "NSR-10 NOMINAL"]
SECTIONS = [
    *["W8X10", "W14X90", "W18X50", "W30X90", "IPE 300", "HEA 200", "C10X20", "UPN 200", "WT6X20"],
    *["L4X4X1/4", "L6X4X1/2", "2L4X4X1/4", "HSS8X4X1/4", "HSS12X12X3/16", "HSS6.625X0.280"],
    *["I 600x250x8x16 mm", "I 1200x350x6x12 mm"],
]
COLD_FORMED = [
    *["perlin 220x80x20x2", "perlin 305x80x25x1.5 R4 mm", "plain C 150x50x3 R3 mm"],
    *["Z 200x65x20x2 50°", "plain Z 150x50x2 R2", "2C box 160x60x20x1.5", "2C I 220x80x20x2 R4"],
]


class Measured(NamedTuple):
    """A physical value, in N and mm, that can be written in any units."""

    value: float
    dim: object


def random_cases(function, count, seed=0):
    """Cases with one item for each parameter. The first is the example itself."""
    chance = random.Random(f"{function.name} {seed}")
    example = function.padded(function.example)
    units = read_basis(example[function.basis_position]).units
    for argument in function.arguments:
        raw = example[argument.position]
        if isinstance(argument.kind, Quantity) and not argument.is_skipped(raw):
            example[argument.position] = Measured(
                argument.kind.number(raw, units), argument.kind.dim
            )
    cases = [example]
    while len(cases) < count:
        case, share = list(example), chance.choice([0.2, 0.5, 0.9])
        for argument in function.arguments:
            if chance.random() < share:
                case[argument.position] = _varied(argument, case[argument.position], chance)
        cases.append(case)
    return cases


def written(function, case, basis):
    """The case's arguments, with its values as plain numbers under `basis`."""
    units = read_basis(basis).units
    given = [x.value / units.unit(x.dim).size if isinstance(x, Measured) else x for x in case]
    given[function.basis_position] = basis
    return given


def outcome(function, given):
    """The value of a call, or the code of its error."""
    try:
        return function.call(given)
    except InputError as error:
        return error.code


def _varied(argument, current, chance):
    kind = argument.kind
    if isinstance(kind, Quantity):
        return Measured(_number(kind, current, chance), kind.dim)
    if isinstance(kind, Choice | Flag):
        return chance.choice(kind.known_keys)
    if isinstance(kind, ColdOrRolledKind):
        return chance.choice(COLD_FORMED if isinstance(kind, ColdKind) else SECTIONS + COLD_FORMED)
    return chance.choice(SECTIONS) if isinstance(kind, SectionKind) else current


def _number(kind, current, chance):
    if chance.random() < 0.06:
        return chance.choice([kind.low, kind.high, 0 if kind.takes_zero else kind.low])
    if isinstance(current, Measured) and current.value:
        value = current.value * math.exp(chance.gauss(0, chance.choice([0.1, 0.4, 1.2])))
    else:
        least = max(kind.low, kind.high * 1e-7)
        value = math.exp(chance.uniform(math.log(least), math.log(kind.high)))
    if kind.low < 0 and chance.random() < 0.3:
        value = -value
    return min(max(round(value) if kind.whole else value, kind.low), kind.high)
