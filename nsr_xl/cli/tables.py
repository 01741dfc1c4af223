"""Plain-text tables, and numbers as an engineer reads them."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence

from nsr_xl.cli.console import printable
from nsr_xl.status import ratio_text as ratio_text


def table(rows: Sequence[Sequence[str]], header: bool = True, right: Collection[int] = ()) -> str:
    """`rows` in aligned columns. Those numbered in `right`, from 0, are set flush right."""
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    if header:
        cells.insert(1, ["-" * width for width in widths])

    def line(row: list[str]) -> str:
        padded = (
            cell.rjust(width) if index in right else cell.ljust(width)
            for index, (cell, width) in enumerate(zip(row, widths, strict=True))
        )
        return "  ".join(padded).rstrip()

    return "\n".join(map(line, cells))


def figures(number: float, digits: int = 5) -> str:
    """`number` to so many significant digits, with every whole digit and no thousands mark."""
    if not 1e-4 <= abs(number) < 1e12:
        return f"{number + 0.0:.{digits}g}"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(number))))
    text = f"{number:.{decimals}f}"
    return text.rstrip("0").removesuffix(".") if decimals else text
