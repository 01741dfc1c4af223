"""Standard series whose sections are worked out from their sizes."""

from __future__ import annotations

from functools import cache

from nsr_xl.catalog.sections.designation import plain
from nsr_xl.catalog.sections.dimensions import section_from_sizes
from nsr_xl.catalog.sections.section import Section

# The European equal angles of structuralcodes 0.7.2: each leg's thicknesses, in mm.
_EQUAL_ANGLES: dict[int, tuple[float, ...]] = {
    20: (3,),
    25: (3, 4),
    30: (3, 4),
    35: (4,),
    40: (4, 5),
    45: (4.5,),
    50: (4, 5, 6),
    60: (5, 6, 8),
    65: (7,),
    70: (6, 7),
    75: (6, 8),
    80: (8, 10),
    90: (7, 8, 9, 10),
    100: (8, 10, 12),
    110: (10, 12),
    120: (10, 11, 12, 13, 15),
    130: (12,),
    150: (10, 12, 14, 15, 18),
    160: (14, 15, 16, 17),
    180: (13, 14, 15, 16, 17, 18, 19, 20),
    200: (15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26),
    250: (20, 21, 22, 23, 24, 25, 26, 27, 28, 35),
}


@cache
def series_sections(text: str) -> tuple[Section, ...]:
    """The series that `text` names, lightest first; empty if it names none."""
    if plain(text) != "L EN":
        return ()
    sizes = [f"{leg}X{leg}X{t} MM" for leg, each in _EQUAL_ANGLES.items() for t in each]
    sections = (section_from_sizes("ANGLE", typed, typed) for typed in sizes)
    return tuple(sorted(sections, key=lambda s: (s.properties["weight"], s.properties["d"])))
