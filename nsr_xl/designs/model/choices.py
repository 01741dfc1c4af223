"""The commercial sizes among which `nsr-xl size` chooses, each list from the lightest."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

Size = str | float


class Sizes(NamedTuple):
    """An input typed in inches is tried in inches, and any other in mm."""

    inch: Sequence[Size]
    metric: Sequence[Size]

    @classmethod
    def same(cls, sizes: Sequence[Size]) -> Sizes:
        return cls(sizes, sizes)


def _inches(sizes: str) -> list[str]:
    return [f"{size.replace('+', ' ')} in" for size in sizes.split()]


def millimetres(*sizes: float) -> list[str]:
    return [f"{size:g} mm" for size in sizes]


def counts(least: int, most: int, step: int = 1) -> Sizes:
    return Sizes.same(range(least, most + 1, step))


PLATES = Sizes(
    _inches("3/16 1/4 5/16 3/8 1/2 5/8 3/4 7/8 1 1+1/4 1+1/2 1+3/4 2 2+1/2 3"),
    millimetres(5, 6, 8, 10, 12, 16, 19, 22, 25, 32, 38, 45, 50, 63, 75),
)
BOLTS = Sizes(
    _inches("1/2 5/8 3/4 7/8 1 1+1/8 1+1/4 1+3/8 1+1/2"),
    [f"M{size}" for size in (16, 20, 22, 24, 27, 30, 36)],
)
FILLETS = Sizes(
    _inches("1/8 3/16 1/4 5/16 3/8 7/16 1/2 5/8 3/4"),
    millimetres(3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 20),
)
