"""A call's arguments as rows of the report: live where they are numbers, guarded where not."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from nsr_xl.equations.graph import Var
from nsr_xl.equations.notation import figure
from nsr_xl.language import Text
from nsr_xl.quantities.basis import Basis
from nsr_xl.quantities.errors import OUT_OF_RANGE, UNREADABLE, InputError
from nsr_xl.quantities.kinds import Reading, is_blank
from nsr_xl.quantities.quantity import quantity_of
from nsr_xl.registry.arguments import Argument, Key
from nsr_xl.workbooks.portable.given import Given
from nsr_xl.workbooks.portable.grid import Column, Row
from nsr_xl.workbooks.portable.guards import TYPED, Guards
from nsr_xl.workbooks.portable.live import Content, Live, error_number, error_number_of, if_, source
from nsr_xl.workbooks.portable.place import Place
from nsr_xl.workbooks.xlsx.references import Address

_REFUSED = Text(
    "{name}: it needs a plain number from {low} to {high}",
    "{name}: requiere un número sin unidad, de {low} a {high}",
)
_LIVE_NUMBER = Reading(None, (0.0,))


def read(argument: Argument, given: Given, basis: Basis) -> Reading:
    """A number that is refused now may be mended in the copy, so it does not stop the export."""
    try:
        return argument.read(given.value, basis.units)
    except InputError:
        if _may_vary(argument, given):
            return _LIVE_NUMBER
        raise


def input_rows(
    place: Place,
    basis: Basis,
    argument: Argument,
    given: Given,
    reading: Reading,
    variables: Sequence[tuple[Var, float]],
) -> Iterator[tuple[Var | None, Row]]:
    """The argument's rows, each with the variable that it holds, if any."""
    described = argument.kind.help.to(basis.language)
    stays_live = is_live(argument, given, reading)
    label = "" if reading.key is Key.ABSENT else argument.kind.label(given.value, reading)
    if not stays_live:
        place.fix(argument.name, given)
    if label:
        yield None, place.row(described, argument.name, "", "", label)
    for var, number in variables:
        unit = basis.units.unit(var.dim) if var.dim else None
        size = unit.size if unit else 1.0
        row = place.row(
            argument.kind.describe(var).to(basis.language), var.symbol, "", "", number / size
        )
        row[Column.UNIT] = unit.label if unit else ""
        if stays_live:
            _make_live(place, row, argument, given, basis, size)
        yield var, row


def is_live(argument: Argument, given: Given, reading: Reading) -> bool:
    return reading.key is None and bool(reading.numbers) and _may_vary(argument, given)


def _may_vary(argument: Argument, given: Given) -> bool:
    return quantity_of(argument.kind) is not None and not given.is_constant


def live_number(
    guards: Guards, origin: Address, argument: Argument, given: Given, basis: Basis
) -> tuple[Live, Live]:
    """The argument's own rules for reading a number, as two formulas.

    The first is the number, or "" if it is refused. The second is then the number of the error.
    """
    kind, x = quantity_of(argument.kind), given.formula
    assert kind is not None
    size = basis.units.unit(kind.dim).size
    own_size = given.unit.size if given.unit else size
    low, high = (source(limit / own_size) for limit in kind.limits)
    whole = f",{x}=INT({x})" if kind.whole else ""
    sound = Live(f"AND(ISNUMBER({x}),{x}>={low},{x}<={high}{whole})")
    value = if_(sound, x if own_size == size else Live(f"{x}*{source(own_size / size)}"), "")
    if argument.default is not None and argument.default.numbers:
        skipped = f'TRIM({x})=""' if kind.takes_zero else f'OR(TRIM({x})="",{x}=0)'
        value = if_(Live(skipped), argument.default.numbers[0] / size, value)
    if given.unit is None and (typed := _typed(argument, given, basis)) is not None:
        value = if_(guards.unchanged(given, TYPED, origin), typed / size, value)
    own = f"IF(ISNUMBER({x}),{error_number(OUT_OF_RANGE)},{error_number(UNREADABLE)})"
    code = f"IF(ISERROR({x}),{error_number_of(x)},{own})"
    return Live(f'IFERROR({source(value)},"")', x.is_array), Live(code, x.is_array)


def _make_live(
    place: Place, row: Row, argument: Argument, given: Given, basis: Basis, size: float
) -> None:
    kind = quantity_of(argument.kind)
    assert kind is not None
    row[Column.VALUE], code = live_number(place.guards, place.origin, argument, given, basis)
    row[Column.FORMULA] = given.label
    limits = {"low": figure(kind.low / size), "high": basis.measure(kind.high, kind.dim)}
    cause = _REFUSED.format(name=argument.name, **limits).to(basis.language)
    missing: Content = Live(f'{row.far(Column.VALUE)}=""')
    place.faults.add(missing, cause, code)


def _typed(argument: Argument, given: Given, basis: Basis) -> float | None:
    """The number that the argument's text stands for, if it is text that can be read."""
    if not isinstance(given.value, str) or is_blank(given.value):
        return None
    try:
        return argument.read(given.value, basis.units).numbers[0]
    except InputError:
        return None
