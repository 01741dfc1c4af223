"""The parts of a catalogue name, whatever its spacing, case and way of writing numbers."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

from nsr_xl.quantities.typed import tidied

# A size in a name is a label: it has no thousands separator, so a comma is always the point.
_SIZE = r"(?:\d{1,4}[ -])?\d{1,2}/[1-9]\d?|\d{0,4}[.,]\d{1,4}|\d{1,4}"
_SUFFIX = r"LLBB|SLBB|STD|XXS|XS|[ABM]"
_NAME = re.compile(
    rf"(2 ?L[ID]?|[A-Z]+)[ -]*((?:{_SIZE})(?: ?X ?(?:{_SIZE}))*)?[ -]*({_SUFFIX})?", re.ASCII
)
_US_UNIT = re.compile(r"""(?<=\d) ?(?:"|(?:PULG|IN)\.?|LBS?/(?:FT|PIE))""")
# Mexico's trade names, and IMCA's for the same shapes.
_TRADE_NAMES = {"IPR": "IR", "IPS": "IE", "CPS": "CE"}
_METRIC_UNIT = re.compile(r"(?<=\d) ?(?:MM|KGF?/M)")


class Designation(NamedTuple):
    """`2L4X3X1/4LLBB` is ("2L", (4, 3, 0.25), "LLBB")."""

    prefix: str
    sizes: tuple[float, ...]
    suffix: str


class TypedName(NamedTuple):
    """A designation as typed: which sizes are whole numbers, and which units it allows."""

    designation: Designation
    whole: tuple[bool, ...]
    us: bool
    metric: bool


def plain(text: str) -> str:
    """`text` in capitals, without accents, and with X for every multiplication sign."""
    letters = unicodedata.normalize("NFD", tidied(text).upper())
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return bare.replace("×", "X").replace("*", "X").replace("- ", "-")


def read_name(text: str) -> TypedName | None:
    """The parts of what a user typed, or None if it has not the form of a name."""
    bare, us_units = _US_UNIT.subn("", plain(text))
    bare, metric_units = _METRIC_UNIT.subn("", bare)
    match = _NAME.fullmatch(bare)
    if match is None:
        return None
    whole = tuple(size.isdigit() for size in _sizes(match))
    return TypedName(_designation(match), whole, us=not metric_units, metric=not us_units)


def designation_of(name: str) -> Designation:
    """The parts of a name in the data files."""
    match = _NAME.fullmatch(name.replace("in", "").upper())
    if match is None:
        raise ValueError(f"not a designation: {name!r}")
    return _designation(match)


def _sizes(match: re.Match[str]) -> list[str]:
    return [size.strip() for size in match[2].split("X")] if match[2] else []


def _designation(match: re.Match[str]) -> Designation:
    prefix, suffix = match[1].replace(" ", ""), match[3] or ""
    if prefix == "HE":
        prefix, suffix = prefix + suffix, ""
    return Designation(_TRADE_NAMES.get(prefix, prefix), tuple(map(_value, _sizes(match))), suffix)


def _value(size: str) -> float:
    if "/" not in size:
        return float(size.replace(",", "."))
    *whole, numerator, denominator = map(int, size.replace("-", " ").replace("/", " ").split())
    return sum(whole) + numerator / denominator
