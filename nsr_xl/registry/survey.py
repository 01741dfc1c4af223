"""What a function cites in each edition, found by tracing it over its options."""

from __future__ import annotations

import itertools
import math
import random
from collections.abc import Hashable, Iterator
from functools import cache

from nsr_xl.equations.plan import Plan
from nsr_xl.quantities.basis import design_bases, read_basis
from nsr_xl.quantities.editions import Edition
from nsr_xl.quantities.errors import InputError
from nsr_xl.registry.provided import ProvidedFunction

_MOST_TRACES = 300


@cache
def clauses(function: ProvidedFunction, edition: Edition) -> tuple[str, ...] | None:
    """The clauses cited, or None if the edition has no such provision."""
    found: dict[str, None] = {}
    traced = False
    for plan in plans(function, edition):
        traced = True
        cited = [branch.clause for step in plan.steps for branch in step.branches]
        cited += [item.clause for item in plan.requirements] + [r.clause for r in plan.remarks]
        found.update(dict.fromkeys(part for clause in cited for part in cited_parts(clause)))
    return tuple(found) if traced else None


def plans(function: ProvidedFunction, edition: Edition) -> Iterator[Plan]:
    """The function under every choice of options or, if there are too many, a fixed sample."""
    for basis in design_bases([edition] if edition in function.editions else []):
        for keys in _choices(function):
            try:
                yield function.trace(basis, keys).plan
            except InputError:
                continue


def _choices(function: ProvidedFunction) -> list[tuple[Hashable, ...]]:
    given = function.padded(function.example)
    units = read_basis(given[function.basis_position]).units
    example = tuple(a.read(given[a.position], units).key for a in function.arguments)
    options = [
        list(dict.fromkeys([key, *a.kind.known_keys, *([a.default.key] if a.default else [])]))
        for a, key in zip(function.arguments, example, strict=True)
    ]
    if math.prod(map(len, options)) <= _MOST_TRACES:
        return list(itertools.product(*options))
    one_changed = [
        (*example[:i], key, *example[i + 1 :]) for i, keys in enumerate(options) for key in keys
    ]
    chance = random.Random(function.name)
    sample = [tuple(chance.choice(keys) for keys in options) for _ in range(_MOST_TRACES)]
    return list(dict.fromkeys(one_changed + sample))


def cited_parts(clause: str) -> list[str]:
    """`F.2-61, F.2-62` is two citations. In a list of AISC's, the document is named only once."""
    if clause.startswith("AISC"):
        return [clause]
    return [part for part in clause.split(", ") if part]
