"""Forces and moments that were surely meant in kN, in a call whose basis names no units.

Such a call is read in N and N·mm, so its ratio is a thousand times too small. It keeps that number,
with a warning, when both of these hold:

- Every demand that is a plain number is tiny. For a force that is under 0.5 % of the strength given
  beside it, or under 1 MPa on the section, or else under 5 kN. For a moment, under 0.02 kN·m.
- Read in kN and kN·m, the call would give another result. Cb, which needs only ratios, would not.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cache
from numbers import Real
from typing import Any

from nsr_xl.equations import FORCE, MOMENT, Dim
from nsr_xl.language import Text
from nsr_xl.quantities.basis import names_units
from nsr_xl.quantities.errors import InputError
from nsr_xl.quantities.kinds import is_range
from nsr_xl.quantities.quantity import quantity_of
from nsr_xl.registry.provided import BoundCall, ProvidedFunction

_IN_KILONEWTONS = {FORCE: 1e3, MOMENT: 1e6}
_TINY = 20_000  # N or N·mm. No larger number is doubted
_TINY_FORCE, _TINY_SHARE, _TINY_STRESS = 5000, 0.005, 1.0
_NOISE = 1.0  # what an analysis leaves where a force is nil
_ROWS_TRIED = 20

_DOUBT = Text(
    "the basis names no units, so plain numbers are in N and N·mm, but these look like kN or kN·m: "
    "{names}. Name the units in the basis, as in NSR-10 kN-mm, or type them, as in 250 kN",
    "la base no indica unidades, así que los números se leen en N y N·mm, pero estos parecen kN o "
    "kN·m: {names}. Indique las unidades en la base, como NSR-10 kN-mm, o escríbalas, como 250 kN",
)


class BareDemands:
    """For one function. It is false if the function takes no force or moment as a demand."""

    def __init__(self, function: ProvidedFunction) -> None:
        self._function = function
        self._dims: dict[int, Dim] = {}
        self._demands: list[int] = []
        for argument in function.arguments:
            kind = quantity_of(argument.kind)
            if kind is not None and kind.dim in _IN_KILONEWTONS:
                self._dims[argument.position] = kind.dim
                # A strength cannot be 0. Of those that cannot, Tu is a demand all the same.
                if kind.takes_zero or argument.name.endswith("u"):
                    self._demands.append(argument.position)

    def __bool__(self) -> bool:
        return bool(self._demands)

    def doubt(self, arguments: Sequence[object]) -> Text | None:
        """The warning for a call that was not refused, if it has earned one."""
        function, position, count = self._function, self._function.basis_position, len(arguments)
        basis = arguments[position] if position < count else None
        if basis is not None and (not isinstance(basis, str) or names_units(basis)):
            return None
        largest = 0.0
        for demand in self._demands:
            if demand < count and (size := _size(arguments[demand])) > largest:
                if size >= _TINY:
                    return None
                largest = size
        if largest < _NOISE:
            return None
        given = function.padded(arguments)
        if not function.broadcasts(given):
            return self._single(given)
        from nsr_xl.registry.broadcast import Batch

        batch = Batch(function, given)
        rows = range(0, batch.size, math.ceil(batch.size / _ROWS_TRIED) or 1)
        return next(filter(None, (self._single(batch.arguments(row)) for row in rows)), None)

    def _single(self, given: Sequence[object]) -> Text | None:
        bare = {p: size for p in self._dims if 0 < (size := _size(given[p])) < _TINY}
        demands = [position for position in self._demands if position in bare]
        call = self._function.bind(given)
        limit = self._force_limit(call)
        if not demands or any(self._dims[p] == FORCE and bare[p] >= limit for p in demands):
            return None
        if not self._units_matter(call, given, list(bare)):
            return None
        return _DOUBT.format(names=", ".join(self._function.parameters[p].name for p in demands))

    def _force_limit(self, call: BoundCall) -> float:
        strengths = [
            number * _TINY_SHARE
            for argument, reading in zip(self._function.arguments, call.readings, strict=True)
            if self._dims.get(argument.position) == FORCE and argument.position not in self._demands
            for number in reading.numbers
        ]
        inputs = zip(call.variant.plan.inputs, call.numbers, strict=True)
        areas = [area * _TINY_STRESS for var, area in inputs if var.symbol in ("A", "Ag")]
        return max(strengths or areas or [_TINY_FORCE])

    def _units_matter(self, call: BoundCall, given: Sequence[Any], bare: list[int]) -> bool:
        """Loads that are refused even at a tenth of their size in kN were never meant so."""
        result = call.result()
        for share in (1, 0.1):
            factors = {dim: share * factor for dim, factor in _IN_KILONEWTONS.items()}
            scaled = list(given)
            for position in bare:
                scaled[position] = float(given[position]) * factors[self._dims[position]]
            try:
                other = self._function.single(scaled)
            except InputError:
                continue
            if isinstance(result, str) or isinstance(other, str):
                return result != other
            dim = call.variant.plan.result.dim
            return not math.isclose(other, result * (factors.get(dim, 1) if dim else 1))
        return False


@cache
def bare_demands(function: ProvidedFunction) -> BareDemands:
    return BareDemands(function)


def _size(raw: Any) -> float:
    """The magnitude of a plain number, or the largest in a range of them. Otherwise 0."""
    if type(raw) is float or type(raw) is int:
        return abs(raw)
    if raw is None or hasattr(raw, "m_as"):
        return 0.0
    try:
        if isinstance(raw, str | Real) or not is_range(raw):
            return abs(float(raw))
        import numpy as np

        return float(np.fmax.reduce(np.abs(np.asarray(raw, dtype=float)), axis=None, initial=0))
    except (TypeError, ValueError):
        return 0.0
