"""The sections that NSR_SELECT chooses among: a family of the catalogue, or the user's own list."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from nsr_xl.catalog.sections import family_sections, find_section
from nsr_xl.language import Text
from nsr_xl.provisions.sections import Candidates
from nsr_xl.quantities.errors import InputError
from nsr_xl.quantities.kinds import Kind, Reading, is_blank, is_range, is_zero, unsuitable
from nsr_xl.quantities.typed import limited
from nsr_xl.quantities.units import UnitSystem

_NEEDED = Text(
    "a family, such as W or IPE, or a range of sections' names",
    "una familia, como W o IPE, o un rango de nombres de secciones",
)


class Family(Kind):
    help = Text(
        "A family of sections (W, IR, IPE, HEA, HSS), one of its depths (W14), or a range of "
        "your own sections' names",
        "Una familia de secciones (W, IR, IPE, HEA, HSS), uno de sus peraltes (W14), o un rango "
        "con los nombres de sus propias secciones",
    )

    def read(self, raw: object, units: UnitSystem) -> Reading:
        if self.is_table(raw):
            return Reading(_own(list(_cells(raw))))
        if not isinstance(raw, str) or is_blank(raw):
            raise unsuitable(raw, _NEEDED)
        name = limited(raw).strip()
        if not _family_size(name) and _is_section(name):
            return Reading(_own([name]))
        return Reading(Candidates(name, tuple((s, s.name) for s in family_sections(name))))

    def is_table(self, raw: object) -> bool:
        """A range of sections is one list. A range of families is one call for each."""
        if not is_range(raw):
            return False
        texts = {cell for cell in _cells(raw) if isinstance(cell, str)}
        return all(_family_size(text) <= 1 for text in texts) and any(map(_is_section, texts))


def _own(cells: Sequence[object]) -> Candidates:
    """A name that cannot be read is refused, not passed over: it might have been the lightest."""
    named = {}
    for cell in cells:
        if not isinstance(cell, str):
            raise unsuitable(cell, _NEEDED)
        named[find_section(limited(cell))] = cell.strip()
    ordered = sorted(named, key=lambda s: (s.properties["weight"], s.properties["d"]))
    ends = dict.fromkeys((named[ordered[0]], named[ordered[-1]]))
    return Candidates(" … ".join(ends), tuple((section, named[section]) for section in ordered))


def _cells(raw: object) -> Iterator[object]:
    """All but the empty ones, which some hosts send as 0."""
    if is_range(raw):
        for item in raw:  # type: ignore[attr-defined]
            yield from _cells(item)
    elif not (is_blank(raw) or is_zero(raw)):
        yield raw


def _family_size(text: str) -> int:
    with suppress(InputError):
        return len(family_sections(limited(text).strip()))
    return 0


def _is_section(text: str) -> bool:
    with suppress(InputError):
        return bool(find_section(limited(text)))
    return False
