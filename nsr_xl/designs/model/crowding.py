"""How many rows can be in use at once, given that an option has one word at a time."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import product

from nsr_xl.designs.model.rows import Chosen, Gates, Option
from nsr_xl.equations import Condition
from nsr_xl.equations.graph import Junction, walk

_MOST_COMBINATIONS = 500


def most_in_use(rows: Sequence[Gates]) -> int:
    """An upper bound. A condition on numbers, or on an option that gates few rows, may hold."""
    groups = Counter(rows)
    gating = Counter(n.option for gates in rows for n in walk(gates) if isinstance(n, Chosen))
    options, combinations = list[Option](), 1
    for option, _ in gating.most_common():
        if combinations * len(option.words) <= _MOST_COMBINATIONS:
            options.append(option)
            combinations *= len(option.words)
    choices = (dict(zip(options, w, strict=True)) for w in product(*(o.words for o in options)))
    return max(
        sum(count for gates, count in groups.items() if all(_may_hold(g, words) for g in gates))
        for words in choices
    )


def _may_hold(condition: Condition, words: Mapping[Option, str]) -> bool:
    if isinstance(condition, Chosen) and condition.option in words:
        return words[condition.option] in condition.words
    if isinstance(condition, Junction):
        sides = [_may_hold(side, words) for side in condition.args]
        return all(sides) if condition.op == "and" else any(sides)
    return True
