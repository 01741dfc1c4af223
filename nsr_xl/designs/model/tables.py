"""A table of inputs, such as storeys or load combinations, and the rows that vary by its line.

A row or a check that reads a column is worked out once for each line. A design shows the line
that governs, and each check takes the worst of its own.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from nsr_xl.designs.model.rows import Entry, Row
from nsr_xl.equations import NUMBER
from nsr_xl.equations.graph import Node
from nsr_xl.equations.symbols import shown_symbol
from nsr_xl.language import Text
from nsr_xl.quantities.quantity import AreaLoad, Quantity

SEPARATOR = ";"
"""Between a column's values where they are given as one text: `3 m; 3 m; 3.5 m`."""
Gathering = Literal[
    "sum", "count", "max", "min", "sum above", "sum below", "count above", "line above"
]
"""Over all the lines or, running, over this line and those above or below it.

`line above` is the value on the line before, and on the first line its own.
"""
_FORMULAS = {
    "sum": Text.same("Σ {symbol}"),
    "count": Text("number of lines", "número de líneas"),
    "max": Text("greatest {symbol}", "mayor {symbol}"),
    "min": Text("least {symbol}", "menor {symbol}"),
    "sum above": Text(
        "Σ {symbol}, this line and those above", "Σ {symbol}, esta línea y las de arriba"
    ),
    "sum below": Text(
        "Σ {symbol}, this line and those below", "Σ {symbol}, esta línea y las de abajo"
    ),
    "count above": Text("this line and those above", "esta línea y las de arriba"),
    "line above": Text("{symbol} of the line above", "{symbol} de la línea de arriba"),
}


class Column(Row):
    """A numeric input with a value on each line."""

    per_line = True

    def __init__(self, entry: Entry, symbol: str, about: Text, kind: Quantity) -> None:
        super().__init__(symbol, kind.dim, about)
        self.entry = entry
        self.kind = kind
        self.is_area_load = isinstance(kind, AreaLoad)


class Gathered(Row):
    """A row's values over the lines."""

    def __init__(self, symbol: str, about: Text, how: Gathering, row: Row) -> None:
        if not row.per_line:
            raise ValueError(f"{row.symbol} does not vary by line")
        super().__init__(symbol, NUMBER if how.startswith("count") else row.dim, about)
        self.how, self.row, self.is_area_load = how, row, row.is_area_load
        self.per_line = how.endswith(("above", "below"))

    @property
    def operands(self) -> Sequence[Node]:
        return [self.row]

    @property
    def formula(self) -> Text:
        symbol = self.row.symbol
        return _FORMULAS[self.how].format(symbol=Text(symbol, shown_symbol(symbol, "es")))


@dataclass(eq=False)
class Table:
    """`labels` is the column of text that names each line. `shown` rows stand beside the inputs."""

    title: Text
    line: Text
    labels: Entry
    length: int
    columns: list[Column] = field(default_factory=list)
    shown: list[Row] = field(default_factory=list)

    @property
    def entries(self) -> list[Entry]:
        return [self.labels, *(column.entry for column in self.columns)]


def joined(values: Sequence[str | float]) -> str:
    return f"{SEPARATOR} ".join(map(str, values))


def split(raw: object) -> list[object]:
    """A column's values, from a list, an array, one text or one number."""
    if isinstance(raw, str):
        return [piece.strip() for piece in raw.split(SEPARATOR)]
    return list(raw) if hasattr(raw, "__iter__") else [raw]
