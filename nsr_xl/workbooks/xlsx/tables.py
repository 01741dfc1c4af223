"""Excel's tables, and the cells that a reference such as `Loads[[#This Row],[Pu]]` means."""

from __future__ import annotations

import re
from typing import NamedTuple

from nsr_xl.workbooks.xlsx.references import Area

# Inside brackets an apostrophe makes the next character ordinary.
_ITEM = re.compile(r"\[((?:'.|[^\[\]'])*)\]", re.DOTALL)
_PART = re.compile(rf"{_ITEM.pattern}|((?:'.|[^\[\]',:])+)", re.DOTALL)
_ESCAPE = re.compile(r"'(.)", re.DOTALL)


class Table(NamedTuple):
    name: str
    area: Area
    columns: tuple[str, ...]
    header_rows: int
    total_rows: int

    def select(self, specifier: str, row: int) -> Area | None:
        """The cells that `[…]` picks for a formula in `row`, or None if there are none."""
        items = [item.strip().casefold() for item in _items(specifier[1:-1]) if item.strip()]
        parts = [self._rows(item, row) for item in items if item.startswith("#")]
        parts = parts or [self._rows("#data", row)]
        wanted = [_ESCAPE.sub(r"\1", item) for item in items if not item.startswith("#")]
        names = [column.strip().casefold() for column in self.columns]
        if not all(parts) or not set(wanted) <= set(names):
            return None
        places = [names.index(name) for name in wanted] or [0, self.area.width - 1]
        return Area(
            self.area.sheet,
            min(part[0] for part in parts),
            self.area.left + min(places),
            max(part[-1] for part in parts),
            self.area.left + max(places),
        )

    def _rows(self, part: str, row: int) -> range:
        top, end = self.area.top, self.area.bottom + 1
        data = range(top + self.header_rows, end - self.total_rows)
        return {
            "#all": range(top, end),
            "#headers": range(top, data.start),
            "#data": data,
            "#totals": range(data.stop, end),
            "#this row": range(row, row + (row in data)),
        }.get(part, range(0))


def _items(inner: str) -> list[str]:
    """What stands between the outer brackets. Beside other items a column may have none."""
    if inner.startswith("@"):
        return ["#this row", *_items(inner[1:])]
    if not _ITEM.search(inner):
        return [inner]
    return [bracketed or bare for bracketed, bare in _PART.findall(inner)]
