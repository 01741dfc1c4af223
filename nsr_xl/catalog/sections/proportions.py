"""Whether a set of dimensions can be a section of a shape."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from nsr_xl.catalog.sections.geometry import DIMENSIONS
from nsr_xl.catalog.sections.section import Shape
from nsr_xl.language import Text
from nsr_xl.quantities.errors import OUT_OF_RANGE, InputError

THINNEST_MM = 0.5
LARGEST_MM = 6000.0

_RANGE = Text(
    "{key} is {value:g} mm; it must be from {least:g} to {most:g} mm",
    "{key} es {value:g} mm; debe estar entre {least:g} y {most:g} mm",
)
_IMPOSSIBLE = Text(
    "impossible dimensions: {rule} does not hold with {values} mm",
    "dimensiones imposibles: no se cumple {rule} con {values} mm",
)


def check_proportions(shape: Shape, v: Mapping[str, float], *, welded: bool) -> None:
    """Refuse dimensions, in mm, that are out of range or that no such shape can have."""
    keys = [key for key in (*DIMENSIONS[shape], "bf2", "tf2", "k") if key in v]
    for key in keys:
        least = 0 if key == "gap" else THINNEST_MM
        if not least <= v[key] <= LARGEST_MM:
            cause = _RANGE.format(key=key, value=v[key], least=least, most=LARGEST_MM)
            raise InputError(cause, OUT_OF_RANGE)
    require_rules(_rules(shape, v, welded), {key: v[key] for key in keys})


def require_rules(rules: Iterable[tuple[str, bool]], dimensions: Mapping[str, float]) -> None:
    for rule, holds in rules:
        if not holds:
            values = ", ".join(f"{key} = {value:g}" for key, value in dimensions.items())
            raise InputError(_IMPOSSIBLE.format(rule=rule, values=values), OUT_OF_RANGE)


def _rules(shape: Shape, v: Mapping[str, float], welded: bool) -> Iterator[tuple[str, bool]]:
    if shape in ("I", "channel", "tee"):
        yield from _flanged_rules(shape, v)
    elif shape in ("angle", "double-angle"):
        yield "2 t < d, 2 t < b", 2 * v["t"] < min(v["d"], v["b"])
        yield "b ≤ d", shape == "double-angle" or v["b"] <= v["d"]
    elif shape == "box":
        walls = 2 if welded else 4
        yield f"{walls} t < d, {walls} t < B", walls * v["t"] < min(v["d"], v["B"])
    elif shape == "tube":
        yield "2 t < D", 2 * v["t"] < v["D"]
    elif shape == "flat-bar":
        yield "t ≤ d", v["t"] <= v["d"]


def _flanged_rules(shape: Shape, v: Mapping[str, float]) -> Iterator[tuple[str, bool]]:
    d, bf, tf, tw = v["d"], v["bf"], v["tf"], v["tw"]
    bf2, tf2, k = v.get("bf2", bf), v.get("tf2", tf), v.get("k", tf)
    yield "tw < bf, tf < bf", max(tw, tf) < bf
    yield "tw < bf2, tf2 < bf2", max(tw, tf2) < bf2
    yield "tf ≤ k", tf <= k
    if shape == "tee":
        yield "k < d", k < d
    else:
        yield "h > tw", d - tf - tf2 - 2 * (k - tf) > tw
