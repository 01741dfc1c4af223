"""Cold-formed sections by their dimensions: `perlin 220x80x20x2`, `perlin Z 200x65x20x2 50°`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from nsr_xl.catalog.sections.cold_geometry import cold_properties, cold_rules
from nsr_xl.catalog.sections.designation import plain
from nsr_xl.catalog.sections.proportions import require_rules
from nsr_xl.catalog.sections.section import Section, Shape, make_section
from nsr_xl.catalog.sections.sizes import lengths, only_section, written
from nsr_xl.language import Text
from nsr_xl.quantities.errors import OUT_OF_RANGE, InputError

USUAL_RADIUS = 1.5
"""The inner radius over the thickness, where none is typed."""


class _Form(NamedTuple):
    """`word` starts the section's name. Without `lipped`, the lip is not among the sizes."""

    word: str
    shape: Shape
    lipped: bool = True


_WORDS = {
    "PERLIN, PERLIN C, PHR, PHR C, PAG, PAG C, MONTEN, MONTEN C, POLIN, POLIN C, CF, LIPPED C, "
    "PURLIN, PURLIN C, C PURLIN": _Form("perlin", "cold-C"),
    "PLAIN C, PERLIN U, C SIN PESTANAS": _Form("perlin", "cold-C", lipped=False),
    "Z, PERLIN Z, PHR Z, PAG Z, MONTEN Z, POLIN Z, LIPPED Z, PURLIN Z, Z PURLIN": _Form(
        "perlin Z", "cold-Z"
    ),
    "PLAIN Z, Z SIN PESTANAS": _Form("perlin Z", "cold-Z", lipped=False),
    "2C BOX, 2C CAJON, CAJON DE PERLINES, CAJON DE MONTENES": _Form("2C box", "cold-box"),
    "2C I, I DE PERLINES, I DE MONTENES": _Form("2C I", "cold-I"),
}
_FORMS = {word: form for words, form in _WORDS.items() for word in words.split(", ")}
_NAME = re.compile(rf"({'|'.join(sorted(_FORMS, key=len, reverse=True))})(?![A-Z])[ -]*(.*)")
_ANGLE = re.compile(r" ([0-9]{1,3}(?:[.,][0-9])?) ?(?:°|º|DEG\b|GRADOS\b)")
_RADIUS = re.compile(r"(?<![A-Z]) ?R ?=? ?(?=[0-9.,])")
_UNIT = re.compile(r'[A-Z"]*$')
_DASH_BEFORE_THICKNESS = re.compile(r"-(?=[0-9]+[.,][0-9])")

_SIZES = Text(
    '"{text}" needs the outside depth, flange and lip, and the thickness, as in '
    "{word} 220x80x20x2 mm. Neither a lip nor a gauge's thickness is guessed; a lip of 0 is none",
    '"{text}" necesita la altura, la aleta y la pestaña exteriores, y el espesor, como en '
    "{word} 220x80x20x2 mm. No se supone la pestaña ni el espesor de un calibre; si no tiene "
    "pestaña, escriba 0",
)
_PLAIN_SIZES = Text(
    '"{text}" needs the outside depth and flange, and the thickness, as in plain C 150x50x3 mm',
    '"{text}" necesita la altura y la aleta exteriores, y el espesor, como en perlín U 150x50x3 mm',
)
_PAIR = Text(
    '"{text}" is not a known form. Two Cs take the sizes of one of them: 2C box 220x80x20x2 mm, '
    "or 2C I 220x80x20x2 mm",
    '"{text}" no es una forma conocida. Dos C llevan las dimensiones de una de ellas: cajón de '
    "perlines 220x80x20x2 mm, o I de perlines 220x80x20x2 mm",
)
_NO_ANGLE = Text(
    '"{text}" needs the angle of its lips to the flanges, as in perlin Z 200x65x20x2 mm 50°; '
    "square lips are 90°",
    '"{text}" necesita el ángulo de sus pestañas con las aletas, como en perlín Z 200x65x20x2 mm '
    "50°; a escuadra son 90°",
)
_WRONG_ANGLE = Text(
    '"{text}": the lips of a Z are at 40° to 90°, and those of a C at 90°',
    '"{text}": las pestañas de una Z van de 40° a 90°, y las de una C a 90°',
)


def cold_formed_section(text: str) -> Section | None:
    """The section that `text` describes, or None if it starts with no cold-formed word."""
    match = _NAME.fullmatch(plain(text))
    if match is None:
        return None
    form, typed = _FORMS[match[1]], _DASH_BEFORE_THICKNESS.sub("X", match[2])
    if re.match(r"(?:EN )?(?:CAJON|BOX|I\b|DOBLE|DOUBLE)", typed):
        raise InputError(_PAIR.format(text=text))
    angle = _ANGLE.search(typed)
    theta = float(angle[1].replace(",", ".")) if angle else None
    typed, *radius = _RADIUS.split(_ANGLE.sub("", typed, count=1).strip(), maxsplit=1)
    sizes = typed.split("X")
    if len(sizes) != 3 + form.lipped or not all(map(str.strip, sizes)) or "CAL" in typed:
        wanted = _SIZES if form.lipped else _PLAIN_SIZES
        raise InputError(wanted.format(text=text, word=form.word))
    if radius and not _unit(radius[0]):
        radius = [f"{radius[0]} {_unit(typed)}"]

    def build(values: Sequence[float]) -> Section:
        d, bf, lip, t, *R = values if form.lipped else (*values[:2], 0, *values[2:])
        v = {"d": d, "bf": bf, "lip": lip, "t": t, "R": R[0] if R else USUAL_RADIUS * t}
        return _section(form, v, _lip_angle(form, lip, theta, text), has_radius=bool(R))

    return only_section(text, lengths([*sizes, *radius], text, most_inches=16), build)


def _unit(size: str) -> str:
    found = _UNIT.search(size.strip())
    return found[0] if found else ""


def _lip_angle(form: _Form, lip: float, theta: float | None, text: str) -> float:
    slopes = form.shape == "cold-Z" and lip > 0
    if theta is None and slopes:
        raise InputError(_NO_ANGLE.format(text=text))
    if theta is not None and not (40 if slopes else 90) <= theta <= 90:
        raise InputError(_WRONG_ANGLE.format(text=text), OUT_OF_RANGE)
    return theta or 90


def _section(form: _Form, v: dict[str, float], theta: float, *, has_radius: bool) -> Section:
    dimensions = {**v, "theta": theta}
    require_rules(cold_rules(dimensions), v)
    sizes = written(v[key] for key in ("d", "bf", "lip", "t"))
    radius = f" R{v['R']:g}" if has_radius else ""
    angle = f" {theta:g}°" if form.shape == "cold-Z" and v["lip"] else ""
    return make_section(
        f"{form.word} {sizes}{radius} mm{angle}",
        form.word,
        form.shape,
        cold_properties(form.shape, dimensions),
        caveat="" if has_radius else "usual radius",
    )
