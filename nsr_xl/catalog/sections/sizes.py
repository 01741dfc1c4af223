"""The sizes that follow a word, as in `100x100x4 mm`: their unit, and the one reading that fits."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import product

from nsr_xl.catalog.sections.section import Section
from nsr_xl.equations import LENGTH
from nsr_xl.language import Text
from nsr_xl.quantities.errors import InputError
from nsr_xl.quantities.typed import readings
from nsr_xl.quantities.units import INCH_MM

_NO_UNIT = Text(
    '"{text}" needs a unit of length after its dimensions, such as mm',
    '"{text}" necesita una unidad de longitud tras sus dimensiones, como mm',
)
_WHICH_UNIT = Text(
    '"{text}" can be in millimetres or in inches: type mm or in after its dimensions',
    '"{text}" puede estar en milímetros o en pulgadas: escriba mm o pulg tras sus dimensiones',
)
_TWO_READINGS = Text(
    '"{text}" can be {names}. Type it without a thousands separator or a third decimal',
    '"{text}" puede ser {names}. Escríbalo sin separador de miles ni tercer decimal',
)


def lengths(sizes: Sequence[str], text: str, most_inches: float | None) -> list[list[float]]:
    """Each size's readings in mm. A size without a unit takes that of the last.

    A trade name needs no unit. `most_inches` is then the greatest size that could be in inches.
    """
    read = [readings(size.lower()) for size in sizes]
    if most_inches is not None and all(unit is None for _, unit in read):
        scale = _unstated_unit(sizes, [min(numbers) for numbers, _ in read], text, most_inches)
        return [[round(number * scale, 6) for number in numbers] for numbers, _ in read]
    found = []
    for numbers, own in read:
        unit = own or read[-1][1]
        if unit is None or unit.dim != LENGTH:
            raise InputError(_NO_UNIT.format(text=text))
        # Rounded, so that two flanges typed in different units can be equal.
        found.append([round(number * unit.size, 6) for number in numbers])
    return found


def _unstated_unit(
    sizes: Sequence[str], numbers: Sequence[float], text: str, most_inches: float
) -> float:
    """`100x100x4` is in mm, `4x4x1/8` and `4x4x.125` in inches. `12x12x0.9` could be either."""
    small, fraction = max(numbers) <= most_inches, any("/" in size for size in sizes)
    if small and (fraction or any(0 < number < 0.5 for number in numbers)):
        return INCH_MM
    if small or fraction:
        raise InputError(_WHICH_UNIT.format(text=text))
    return 1.0


def only_section(
    text: str, options: Sequence[Sequence[float]], build: Callable[[Sequence[float]], Section]
) -> Section:
    """The one section that the readings allow: `1.200` cannot be a depth of 1.2 mm."""
    found, refusals = [], []
    for sizes in product(*options):
        try:
            found.append(build(sizes))
        except InputError as refusal:
            refusals.append(refusal)
    if not found:
        raise refusals[0]
    if len(found) > 1:
        raise InputError(_TWO_READINGS.format(text=text, names=" | ".join(s.name for s in found)))
    return found[0]


def written(sizes: Iterable[float]) -> str:
    return "x".join(f"{size:g}" for size in sizes)
