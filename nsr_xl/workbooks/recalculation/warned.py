"""The warnings that a workbook's NSR_ calls raise, whether or not some cell shows them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence

from nsr_xl.public import call_cells
from nsr_xl.workbooks.engine.session import Outcome
from nsr_xl.workbooks.recalculation.model import Model
from nsr_xl.workbooks.xlsx.references import Address, Area

_STEP = "NSR_STEP"


def warnings_of(function: str, arguments: Sequence[object]) -> list[str]:
    """What one call warns of. Over ranges, each different text once."""
    call = arguments[2:] if function == _STEP else [function, *arguments]
    found = call_cells(_STEP, ["result", "warnings", *call])
    cells = (cell for row in found for cell in row) if isinstance(found, list) else [found]
    return [text for text in dict.fromkeys(cells) if isinstance(text, str) and text]


def call_warnings(
    model: Model, outcomes: Mapping[int, Outcome], cells: Iterable[Address]
) -> dict[str, list[Address]]:
    """Each warning, with those of the formulas in `cells` that raise it."""
    known: dict[str, list[str]] = {}
    found: dict[str, dict[Address, None]] = defaultdict(dict)
    for cell in cells:
        for site in filter(outcomes.__contains__, model.translations[cell].sites):
            function, arguments = model.sites[site].function, outcomes[site].arguments
            call = repr(arguments[2:] if function == _STEP else [function, *arguments])
            if call not in known:
                known[call] = warnings_of(function, arguments)
            for text in known[call]:
                found[text][cell] = None
    return {text: list(raising) for text, raising in found.items()}


def feeding(model: Model, areas: Collection[Area], arrays: Collection[Area]) -> set[Address]:
    """The formulas on which these cells may rest. `arrays` are the cells that spills fill."""
    owners = {cell: area.corner for area in arrays for cell in area.cells()}
    owners |= {cell: cell for cell in model.formulas}
    seen, ahead = set(areas), list(areas)
    cells: set[Address] = set()
    while ahead:
        for cell in {owners[filled] for filled in ahead.pop().among(owners)} - cells:
            found = model.translations[cell]
            if found.computes_references:
                return set(model.formulas)
            cells.add(cell)
            ahead += set(found.reads) - seen
            seen.update(found.reads)
    return cells
