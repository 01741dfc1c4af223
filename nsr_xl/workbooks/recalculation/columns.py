"""Setting a whole column of a design's table by its name: `h_storey=3 m; 3 m; 3.5 m`."""

from __future__ import annotations

import re
from collections.abc import Mapping
from itertools import zip_longest

from nsr_xl.designs.model.tables import split
from nsr_xl.language import Text
from nsr_xl.workbooks.recalculation.inputs import cannot_set
from nsr_xl.workbooks.xlsx.references import Address
from nsr_xl.workbooks.xlsx.workbook import Workbook

_TOO_MANY = Text("the table has only {length} lines", "la tabla solo tiene {length} líneas")
_PLAIN_NUMBER = re.compile(r"[-+]?[0-9]+(\.[0-9]{1,2}|\.[0-9]{4,})?|[-+]?0\.[0-9]+")


def by_cell(book: Workbook, name: str, given: object) -> Mapping[Address, object] | None:
    """The value of each cell of a table's column, blank below the last. None for other names."""
    line = book.area_named("table_line", None)
    area = book.area_named(name.strip(), None)
    if line is None or area is None or area.sheet != line.sheet or area.size == 1:
        return None
    cells = [area.corner._replace(row=area.top + index) for index in range(area.size)]
    values = split(given)
    if len(values) > len(cells):
        raise cannot_set(name, _TOO_MANY.format(length=len(cells)))
    are_labels = area.corner.column == 1
    return dict(zip_longest(cells, values if are_labels else map(_as_typed, values)))


def _as_typed(value: object) -> object:
    """1.200 stays text, since it can be read in two ways."""
    is_number = isinstance(value, str) and _PLAIN_NUMBER.fullmatch(value)
    return float(str(value)) if is_number else None if value == "" else value
