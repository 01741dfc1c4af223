"""Steels and electrodes by name, with their specified minimum strengths.

ASTM grades take the values in ksi that their specifications define, whatever the basis's units, so
A36 is 248.2 MPa and 2531 kgf/cm². S235 to S355 are those of EN 10025-2, 3 to 16 mm thick.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from nsr_xl.language import Text
from nsr_xl.quantities.errors import UNKNOWN_NAME, InputError
from nsr_xl.quantities.typed import folded
from nsr_xl.quantities.units import KSI_MPA


class Steel(NamedTuple):
    """Stresses in MPa."""

    name: str
    Fy: float
    Fu: float


_ASTM_KSI = {
    "A36": (36, 58),
    "A53-B": (35, 60),
    "A500-B round": (42, 58),
    "A500-B rect": (46, 58),
    "A500-C round": (46, 62),
    "A500-C rect": (50, 62),
    "A193-B7": (105, 125),
    "A501": (36, 58),
    "A529-50": (50, 65),
    "A529-55": (55, 70),
    "A572-42": (42, 60),
    "A572-50": (50, 65),
    "A572-55": (55, 70),
    "A572-60": (60, 75),
    "A572-65": (65, 80),
    "A588": (50, 70),
    "A653-33": (33, 45),
    "A653-40": (40, 55),
    "A653-50": (50, 65),
    "A709-36": (36, 58),
    "A709-50": (50, 65),
    "A913-50": (50, 65),
    "A913-65": (65, 80),
    "A913-70": (70, 90),
    "A992": (50, 65),
    "A1011-40": (40, 55),
    "A1011-50": (50, 65),
    "A1011 HSLAS-50": (50, 60),
    "A1085": (50, 65),
    "F1554-36": (36, 58),
    "F1554-55": (55, 75),
    "F1554-105": (105, 125),
}
STEELS = (
    *(Steel(name, Fy * KSI_MPA, Fu * KSI_MPA) for name, (Fy, Fu) in _ASTM_KSI.items()),
    Steel("S235", 235.0, 360.0),
    Steel("S275", 275.0, 410.0),
    Steel("S355", 355.0, 470.0),
)
ELECTRODES = {f"E{ksi}": ksi * KSI_MPA for ksi in (60, 70, 80, 90, 100, 110)}
# Tens of ksi, then the rest of an AWS class: a covered electrode, a solid wire or a cored wire.
_ELECTRODE = re.compile(
    r"(?:aws)?er?([6-9]|1[01])(?:0(?:xx|[0-9]{2}1?)?|0s[0-9x]?|[01x]t(?:[0-9]{1,2}[cm]?|x)?)"
)

_UNKNOWN = Text(
    '"{text}" is not a known name; type the stress, or one of {names}',
    '"{text}" no es un nombre conocido; escriba el esfuerzo, o uno de estos: {names}',
)
_WHICH = Text(
    '"{text}" can be {names}; say which', '"{text}" puede ser {names}; indique cuál de ellos'
)
_CHEMISTRY = Text(
    '"{text}" specifies a chemical composition and no least strength; type the stress that the '
    "supplier certifies",
    '"{text}" especifica una composición química y ninguna resistencia mínima; escriba el esfuerzo '
    "que certifique el proveedor",
)
# Colombia's standards, from NSR-10 F.4.1.2.1, and Mexico's, with the ASTM ones that they adopt.
_NATIONAL = {
    "ntc1920": "a36",
    "ntc1985": "a572",
    "ntc2012": "a588",
    "ntc4007": "a529",
    "ntc4011": "a653",
    "ntc4526": "a500",
    "ntc6": "a1011",
    "b254": "a36",
    "b284": "a572",
}


def _steel_key(text: str) -> str:
    text = re.sub("rectangular|square|cuadrado", "rect", folded(text))
    text = re.sub(r"^(?:astm|nmx)", "", text)
    text = re.sub(f"^(?:{'|'.join(_NATIONAL)})", lambda found: _NATIONAL[found[0]], text)
    # SS and SQ are a sheet's structural quality, which a bare grade stands for.
    noise = r"g(?:rade|rado|r\.?)?|,|fy|(?<=[0-9])(?:ss|sq)|(?<=[0-9])(?:jr|j0|j2|clas[se]1)$"
    key = re.sub(noise, "", text)
    return re.sub("redondo|circular", "round", key)


_BY_KEY = {_steel_key(steel.name): steel for steel in STEELS}
_BY_KEY["a99250"] = _BY_KEY["a992"]  # its only grade
# Analysis programs tell a tube's shape by its Fy, as in A500GrB46.
_BY_KEY |= {
    f"{key[:5]}{steel.Fy / KSI_MPA:.0f}": steel for key, steel in _BY_KEY.items() if "a500" in key
}


def tube_grades(text: str) -> tuple[Steel, Steel] | None:
    """The round and the rectangular steel, where `text` names a tube's grade and not its shape."""
    key = _steel_key(text)
    return (_BY_KEY[f"{key}round"], _BY_KEY[f"{key}rect"]) if f"{key}round" in _BY_KEY else None


def steel_names(text: str) -> list[str]:
    """The steels that `text` can be: one, the two of a tube's grade, or none."""
    return [steel.name for steel in _found(_steel_key(text))]


def _found(key: str) -> list[Steel]:
    return [_BY_KEY[key + form] for form in ("", "round", "rect") if key + form in _BY_KEY]


def which_steel(text: str, steels: Sequence[Steel]) -> InputError:
    names = [steel.name for steel in steels]
    either = Text(" or ".join(names), " o ".join(names))
    return InputError(_WHICH.format(text=text, names=either), UNKNOWN_NAME)


def yield_stress(text: str) -> float | None:
    """Fy of the steel named, or None if `text` does not look like a name."""
    return _stress(text, "Fy")


def tensile_strength(text: str) -> float | None:
    """Fu of the steel named, or None if `text` does not look like a name."""
    return _stress(text, "Fu")


def electrode_strength(text: str) -> float | None:
    """FEXX of `E70`, `E7018`, `ER70S-6` or `E71T-1`, or None if `text` is not like a name."""
    if not _is_name(text):
        return None
    match = _ELECTRODE.fullmatch(folded(text))
    if match is None:
        raise InputError(_UNKNOWN.format(text=text, names=", ".join(ELECTRODES)), UNKNOWN_NAME)
    return ELECTRODES[f"E{match[1]}0"]


def _is_name(text: str) -> bool:
    return re.match(r"[a-z]+[0-9]", folded(text)) is not None


def _stress(text: str, field: str) -> float | None:
    if not _is_name(text):
        return None
    key = _steel_key(text)
    if re.match("(?:sae|aisi)[0-9]{4}", key):
        raise InputError(_CHEMISTRY.format(text=text), UNKNOWN_NAME)
    found = _found(key)
    if not found:
        names = [steel.name for steel in STEELS]
        related = [name for name in names if key[:4] == _steel_key(name)[:4]]
        raise InputError(
            _UNKNOWN.format(text=text, names=", ".join(related or names)), UNKNOWN_NAME
        )
    values: set[float] = {getattr(steel, field) for steel in found}
    if len(values) > 1:
        raise which_steel(text, found)
    return values.pop()
