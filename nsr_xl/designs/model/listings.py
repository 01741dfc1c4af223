"""Tables of results that a sheet prints for pasting into another program."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from nsr_xl.designs.model.rows import Row, Words
from nsr_xl.equations import Expr


class Supposing(NamedTuple):
    """A value as it would be if these rows, which have no unit, held these numbers."""

    value: Expr
    changes: Mapping[Row, float]


Listed = str | float | Expr | Supposing


class Listing(NamedTuple):
    """A sheet of its own, named by `title`. Its numbers have no unit."""

    title: Words
    note: Words
    headings: Sequence[Words]
    rows: Sequence[Sequence[Listed]]
