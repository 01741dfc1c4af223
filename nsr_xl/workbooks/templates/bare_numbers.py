"""Sheets of 0.1.0 read a bare number in the units that they opened in, whatever their basis."""

from __future__ import annotations

from collections.abc import Mapping

from nsr_xl.designs.library import find_design
from nsr_xl.designs.model.reading import require_plain_units
from nsr_xl.quantities.basis import read_basis
from nsr_xl.workbooks.recalculation import Recalculation
from nsr_xl.workbooks.templates.stored import stored_designs


def refuse_doubtful_units(result: Recalculation, typed: Mapping[str, object]) -> None:
    """Refuse a number newly typed under other units, as later sheets do by themselves."""
    book, named = result.model.book, {name.lower(): value for name, value in typed.items()}
    if not named or "input_units" in named or book.defined_name("template", None):
        return
    for stored in stored_designs(book, result.values):
        design, basis = find_design(stored.name), stored.inputs.get("basis")
        if stored.inputs.get("input_units") == design.opening.units.name and isinstance(basis, str):
            for given in design.own_inputs:
                raw = named.get(given.entry.name.lower())
                require_plain_units(design, given, raw, read_basis(basis).units)
