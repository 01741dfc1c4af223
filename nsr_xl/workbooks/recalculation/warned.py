"""The warnings that a workbook's NSR_ calls raise, whether or not some cell shows them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping

from nsr_xl.public import call_cells, functions
from nsr_xl.registry import ProvidedFunction
from nsr_xl.registry.steps import warnings_raised
from nsr_xl.workbooks.engine.session import Outcome
from nsr_xl.workbooks.recalculation.model import Model
from nsr_xl.workbooks.xlsx.references import Address, Area

_STEP = "NSR_STEP"


def warnings_of(name: str, outcome: Outcome) -> list[str]:
    """What one call warns of. Over ranges, each different text once."""
    function, (arguments, result) = functions()[name], outcome
    is_single = isinstance(result, float | str) and list not in map(type, arguments)
    if is_single and isinstance(function, ProvidedFunction):
        return warnings_raised(function, function.padded(arguments))
    found = call_cells(_STEP, ["result", "warnings", *_looked_into(name, arguments)])
    cells = (cell for row in found for cell in row) if isinstance(found, list) else [found]
    return [text for text in dict.fromkeys(cells) if isinstance(text, str) and text]


def _looked_into(name: str, arguments: list[object]) -> list[object]:
    """The call itself, or for NSR_STEP the call whose step it shows."""
    return arguments[2:] if name == _STEP else [name, *arguments]


def call_warnings(
    model: Model, outcomes: Mapping[int, Outcome], cells: Iterable[Address]
) -> dict[str, list[Address]]:
    """Each warning, with those of the formulas in `cells` that raise it."""
    known: dict[str, list[str]] = {}
    found: dict[str, dict[Address, None]] = defaultdict(dict)
    for cell in cells:
        for site in filter(outcomes.__contains__, model.translations[cell].sites):
            name, outcome = model.sites[site].function, outcomes[site]
            call = repr(_looked_into(name, outcome.arguments))
            if call not in known:
                known[call] = warnings_of(name, outcome)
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
