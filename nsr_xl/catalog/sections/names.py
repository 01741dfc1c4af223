"""Finding catalogue sections by their US, metric, Mexican and European names."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from math import log
from typing import NamedTuple

from nsr_xl.catalog.sections.designation import (
    Designation,
    TypedName,
    designation_of,
    read_name,
)
from nsr_xl.catalog.sections.section import Section
from nsr_xl.catalog.sections.series import series_sections
from nsr_xl.catalog.sections.sizes import written
from nsr_xl.catalog.sections.tables import (
    KG_M_PER_LB_FT,
    MM_PER_INCH,
    TABLES,
    Row,
    rows,
    section_of,
)
from nsr_xl.language import Text
from nsr_xl.quantities.errors import UNKNOWN_NAME, InputError

_MEXICAN = {
    "IR": ("W",),
    "IE": ("S",),
    "CE": ("C",),
    "TR": ("WT",),
    "LI": ("L",),
    "LD": ("L",),
    "OR": ("HSS-rectangular",),
    "OC": ("HSS-round", "Pipe"),
}
_TABLES_OF: dict[str, tuple[str, ...]] = {
    **{name.upper(): (name,) for name, table in TABLES.items() if table.family == name},
    "HSS": ("HSS-rectangular", "HSS-round"),
    "HE": ("HEA", "HEB", "HEM"),
    **_MEXICAN,
}
# The metric names of these are plain conversions of their dimensions.
_BY_DIMENSIONS = ("L", "2L", "HSS")
_BY_WEIGHT = ("IR", "IE", "CE", "TR")

_NEAREST = Text(
    '"{text}" is not in the catalogue; the nearest are {names}',
    '"{text}" no está en el catálogo; los más cercanos son {names}',
)
_AMBIGUOUS = Text(
    '"{text}" fits more than one section: {names}. Type the one that you mean',
    '"{text}" corresponde a más de un perfil: {names}. Escriba el que necesita',
)
_NOT_A_SECTION = Text(
    '"{text}" is not a section. Type a name (W8X10, IR 203x15, IPE 300) '
    "or dimensions (PTE 100x100x4, L 50x50x5, perlin 220x80x20x2, I 600x250x8x16 mm)",
    '"{text}" no es un perfil. Escriba un nombre (W8X10, IR 203x15, IPE 300) '
    "o sus dimensiones (PTE 100x100x4, L 50x50x5, perlín 220x80x20x2, I 600x250x8x16 mm)",
)
_OR_TYPE = Text(
    "{cause}. For a section of these very sizes, type {form}",
    "{cause}. Para una sección de esas mismas dimensiones, escriba {form}",
)
# What takes any size, by the prefix and the number of sizes of a name that is not in the catalogue.
_OTHER_FORMS = {
    **dict.fromkeys([("HSS", 3), ("HSS", 2), ("OR", 3), ("OC", 2)], "PTE {sizes} {unit}"),
    **dict.fromkeys([("LI", 3), ("LD", 3)], "angle {sizes} {unit}"),
    **dict.fromkeys([("W", 4), ("IR", 4)], "I {sizes} {unit}"),
    ("2L", 3): "2L {sizes} {unit} LLBB | SLBB",
    ("2L", 4): "2L {sizes} {unit} LLBB | SLBB",
    ("C", 3): "plain C {sizes} {unit}",
    ("C", 4): "perlin {sizes} {unit}",
}
_NOT_A_FAMILY = Text(
    '"{text}" is not a family of sections. Type one of {names}, alone or with a depth (W14)',
    '"{text}" no es una familia de perfiles. Escriba una de {names}, sola o con un peralte (W14)',
)


class _Entry(NamedTuple):
    row: Row
    own: Designation


@cache
def _entries(prefix: str) -> tuple[_Entry, ...]:
    found = (_Entry(row, designation_of(row.name)) for t in _TABLES_OF[prefix] for row in rows(t))
    if prefix in ("LI", "LD"):
        return tuple(e for e in found if (e.own.sizes[0] == e.own.sizes[1]) == (prefix == "LI"))
    return tuple(found)


def catalogue_section(text: str) -> Section | None:
    """The one section that `text` names, or None. There is never a substitute."""
    name = _catalogue_name(text)
    found = _matches(name) if name else []
    if name and len(found) > 1:
        names = ", ".join(_label(entry, name) for entry in found)
        raise InputError(_AMBIGUOUS.format(text=text, names=names), UNKNOWN_NAME)
    return section_of(found[0].row) if found else None


def not_found(text: str) -> InputError:
    """The refusal of a name, with the nearest ones and the form that takes any size."""
    name = _catalogue_name(text)
    if name is None:
        return InputError(_NOT_A_SECTION.format(text=text), UNKNOWN_NAME)
    cause = _NEAREST.format(text=text, names=", ".join(_label(e, name) for e in _nearest(name)))
    prefix, sizes, _ = name.designation
    if form := _OTHER_FORMS.get((prefix, len(sizes))):
        unit = "mm" if name.metric and (not name.us or sizes[0] > 36) else "in"
        cause = _OR_TYPE.format(cause=cause, form=form.format(sizes=written(sizes), unit=unit))
    return InputError(cause, UNKNOWN_NAME)


def _catalogue_name(text: str) -> TypedName | None:
    name = read_name(text)
    if name is None or name.designation.prefix not in _TABLES_OF or not name.designation.sizes:
        return None
    return _with_both_sides(name)


def _with_both_sides(name: TypedName) -> TypedName:
    """`L 2x1/8`, `LI 102 x 6` and `OR 102 x 6.4` give their equal sides once."""
    prefix, sizes, suffix = name.designation
    if prefix not in ("L", "2L", "LI", "OR") or len(sizes) != 2:
        return name
    return name._replace(
        designation=Designation(prefix, (sizes[0], *sizes), suffix),
        whole=(name.whole[0], *name.whole),
    )


def _matches(name: TypedName) -> list[_Entry]:
    prefix, sizes, suffix = name.designation
    # OC names a pipe by its wall, without STD or XS.
    suffixes = {suffix, "STD", "XS", "XXS"} if prefix == "OC" and not suffix else {suffix}
    entries = [entry for entry in _entries(prefix) if entry.own.suffix in suffixes]
    found = [e for e in entries if _allows_own(name, e) and _own_sizes(e, prefix) == sizes]
    if not found and name.us and len(sizes) == 3:
        found = [e for e in entries if _in_decimals(sizes, e.own.sizes)]
    # Only among pipes can a name be both US and metric: Pipe20STD is 20 in, and also 20 mm.
    if not name.metric or (found and prefix != "PIPE"):
        return found
    found += [entry for entry in entries if _metric_sizes(entry, prefix) == sizes]
    if found or not (prefix in _MEXICAN or prefix in _BY_DIMENSIONS):
        return found
    return [entry for entry in entries if _fits(name, _converted(entry, prefix))]


def _in_decimals(typed: Sequence[float], own: Sequence[float]) -> bool:
    """`HSS5X5X.188` has its wall of 3/16 in to three decimals."""
    return len(own) == 3 and typed[:2] == own[:2] and abs(typed[2] - own[2]) < 0.00051


def _allows_own(name: TypedName, entry: _Entry) -> bool:
    return name.us if TABLES[entry.row.table].inches else name.metric


def _own_sizes(entry: _Entry, prefix: str) -> tuple[float, ...]:
    """The sizes in the name; but OC gives a pipe's real diameter and wall, not its trade size."""
    if prefix == "OC" and entry.row.table == "Pipe":
        figures = dict(zip(entry.row.keys.split(","), entry.row.figures.split(","), strict=True))
        return float(figures["D"]), float(figures["t_nom"])
    return entry.own.sizes


def _metric_sizes(entry: _Entry, prefix: str) -> tuple[float, ...] | None:
    if prefix in _MEXICAN or not entry.row.metric:
        return None
    return designation_of(entry.row.metric).sizes


def _converted(entry: _Entry, prefix: str) -> tuple[float, ...]:
    """The US sizes in mm and kg/m."""
    sizes = _own_sizes(entry, prefix)
    if TABLES[entry.row.table].shape in ("I", "channel", "tee"):
        return sizes[0] * MM_PER_INCH, *(weight * KG_M_PER_LB_FT for weight in sizes[1:])
    return tuple(size * MM_PER_INCH for size in sizes)


def _fits(name: TypedName, exact: Sequence[float]) -> bool:
    sizes = name.designation.sizes
    return len(sizes) == len(exact) and all(
        abs(size - value) <= _tolerance(name, place, value)
        for place, (size, value) in enumerate(zip(sizes, exact, strict=True))
    )


def _tolerance(name: TypedName, place: int, value: float) -> float:
    """How far a size in a name may be from the converted one: its rounding, and no more."""
    prefix, sizes, _ = name.designation
    if prefix in _BY_WEIGHT and place == 1:
        # Mexican tables do not convert the nominal lb/ft exactly: W8X10, 14.88, is IR 203 x 15.0.
        return max(min(0.5, 0.03 * value), 0.005 * value)
    wall = place == min(2, len(sizes) - 1) and place > 0 and prefix not in ("LI", "LD")
    return 0.51 if name.whole[place] and not wall else 0.06


def _nearest(name: TypedName) -> list[_Entry]:
    prefix, sizes, suffix = name.designation

    def apart(other: Sequence[float]) -> float:
        ratios = [abs(log(max(a, 1e-3) / b)) for a, b in zip(sizes, other, strict=False)]
        # The depth counts most: a slip is likelier within a series than between two.
        return sum(ratios) + 3 * sum(ratios[:1]) + 0.2 * abs(len(sizes) - len(other))

    def distance(entry: _Entry) -> float:
        return min(map(apart, _all_sizes(entry, prefix))) + 0.01 * (entry.own.suffix != suffix)

    return sorted(_entries(prefix), key=distance)[:3]


def _all_sizes(entry: _Entry, prefix: str) -> Iterator[tuple[float, ...]]:
    yield _own_sizes(entry, prefix)
    if TABLES[entry.row.table].inches:
        yield _metric_sizes(entry, prefix) or _converted(entry, prefix)


def _label(entry: _Entry, name: TypedName) -> str:
    """The section's name, followed by its sizes in the system that the user wrote in."""
    prefix, sizes, _ = name.designation
    if prefix in _MEXICAN:
        converted = " x ".join(f"{round(size, 1):g}" for size in _converted(entry, prefix))
        units = "mm x kg/m" if prefix in _BY_WEIGHT else "mm"
        return f"{entry.row.name} ({converted} {units})"
    if prefix != "PIPE" and entry.row.metric and sizes[0] > 2 * entry.own.sizes[0]:
        return f"{entry.row.metric} ({entry.row.name})"
    return entry.row.name


@cache
def family_sections(text: str) -> tuple[Section, ...]:
    """The sections of a family ("W", "IR") or of one of its depths ("W14"), lightest first."""
    if series := series_sections(text):
        return series
    name = read_name(text)
    entries = _family(name) if name and name.designation.prefix in _TABLES_OF else []
    if not entries:
        names = ", ".join([*_TABLES_OF, "L EN"])
        raise InputError(_NOT_A_FAMILY.format(text=text, names=names), UNKNOWN_NAME)
    sections = (section_of(entry.row) for entry in entries)
    return tuple(sorted(sections, key=lambda s: (s.properties["weight"], s.properties["d"])))


def _family(name: TypedName) -> list[_Entry]:
    prefix, sizes, suffix = name.designation
    entries = [entry for entry in _entries(prefix) if suffix in ("", entry.own.suffix)]
    if not sizes:
        return entries
    found = [e for e in entries if _allows_own(name, e) and _own_sizes(e, prefix)[:1] == sizes]
    if found or not name.metric:
        return found
    if prefix in _MEXICAN or prefix in _BY_DIMENSIONS:
        return [entry for entry in entries if _fits(name, _converted(entry, prefix)[:1])]
    # The newest shapes have no metric name, so a metric depth stands for its whole US series.
    series = {e.own.sizes[0] for e in entries if (_metric_sizes(e, prefix) or ())[:1] == sizes}
    return [entry for entry in entries if entry.own.sizes[0] in series]
