"""Angles that are named as the catalogue's are and are not in it: `L 50x50x5`, `LI 32 x 3`."""

from __future__ import annotations

import re

from nsr_xl.catalog.sections.designation import plain, read_name
from nsr_xl.catalog.sections.dimensions import section_from_sizes
from nsr_xl.catalog.sections.section import Section
from nsr_xl.catalog.sections.sizes import written
from nsr_xl.quantities.units import INCH_MM

_NAME = re.compile(r"(2 ?L|L[ID]?)[ -]*([0-9.].*?)[ -]*(LLBB|SLBB)?")
_SMALLEST_LISTED_MM = 50


def angle_outside_catalogue(text: str) -> Section | None:
    """The angle or double angle of these very sizes, or None if `text` names none."""
    match = _NAME.fullmatch(plain(text))
    if match is None or read_name(text) is None:
        return None
    prefix, typed, backs = match.groups()
    if prefix.startswith("2"):
        return _pair(typed, backs, text)
    if backs:
        return None
    return section_from_sizes("ANGLE", typed, text) if prefix == "L" else _mexican(typed, text)


def _pair(typed: str, backs: str | None, text: str) -> Section | None:
    """Unequal angles must say which legs are back to back."""
    pair = section_from_sizes("DOUBLE ANGLE", typed, text)
    first, second, t, gap = (pair.properties[key] for key in ("d", "b", "t", "gap"))
    if first == second:
        return pair
    if backs is None:
        return None
    legs = sorted((first, second), reverse=backs == "LLBB")
    return section_from_sizes("DOUBLE ANGLE", f"{written((*legs, t, gap)).upper()} MM", text)


def _mexican(typed: str, text: str) -> Section | None:
    """LI and LD round inches to millimetres: `LI 38 x 5` is 1 1/2 by 3/16 in, so 4.76 mm thick."""
    name = read_name(text)
    if name is None or len(name.designation.sizes) not in (2, 3):
        return None
    *legs, t = name.designation.sizes
    if (name.designation.prefix == "LI") != (legs[0] == legs[-1]):
        return None
    if "/" in typed or not name.metric:
        small = name.us and max(legs) * INCH_MM < _SMALLEST_LISTED_MM
        return section_from_sizes("ANGLE", typed, text) if small else None
    exact = [*(_in_inches(leg, 8) for leg in legs), _in_inches(t, 32)]
    rounded = zip(name.designation.sizes, exact, name.whole, strict=True)
    fits = all(abs(size - value) <= (0.51 if whole else 0.06) for size, value, whole in rounded)
    if not fits or not 12 < max(legs) < _SMALLEST_LISTED_MM:
        return None
    return section_from_sizes("ANGLE", f"{'X'.join(f'{size:.5f}' for size in exact)} MM", text)


def _in_inches(size: float, parts: int) -> float:
    """The nearest whole number of those parts of an inch, in mm."""
    return round(size / INCH_MM * parts) / parts * INCH_MM
