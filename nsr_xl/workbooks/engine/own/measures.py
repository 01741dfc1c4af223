"""CONVERT, with the units that Excel has and no others: it knows no kip and no kgf."""

from __future__ import annotations

import re
from typing import NamedTuple

from nsr_xl.language import Text
from nsr_xl.workbooks.engine.own.operands import (
    ExcelError,
    NotCalculableError,
    Raw,
    as_number,
    as_string,
)

_INCH, _POUND, _GRAVITY = 0.0254, 0.45359237, 9.80665
_FOOT, _POUND_FORCE, _GALLON = 12 * _INCH, _POUND * _GRAVITY, 231 * _INCH**3

# Sizes in SI. A name that ends in * also takes a prefix, and a length also a square or a cube.
_SIZES: dict[str, dict[str, float]] = {
    "mass": {
        "g*": 1e-3, "lbm": _POUND, "ozm": _POUND / 16, "sg": _POUND_FORCE / _FOOT,
        "ton": 2000 * _POUND, "uk_ton LTON brton": 2240 * _POUND, "stone": 14 * _POUND,
    },
    "length": {
        "m*": 1, "in": _INCH, "ft": _FOOT, "yd": 3 * _FOOT, "mi": 5280 * _FOOT, "Nmi": 1852,
        "ang*": 1e-10,
    },
    "length2": {"ha": 1e4, "ar*": 100, "uk_acre": 43_560 * _FOOT**2},
    "length3": {
        "l* L* lt*": 1e-3, "gal": _GALLON, "qt": _GALLON / 4, "pt us_pt": _GALLON / 8,
        "barrel": 42 * _GALLON, "uk_gal": 4.54609e-3,
    },
    "time": {"yr": 31_557_600, "day d": 86_400, "hr": 3600, "mn min": 60, "sec* s*": 1},
    "speed": {"m/s* m/sec*": 1, "m/h* m/hr*": 1 / 3600, "mph": 0.44704, "kn": 1852 / 3600},
    "force": {"N*": 1, "dyn* dy*": 1e-5, "lbf": _POUND_FORCE, "pond*": _GRAVITY / 1000},
    "pressure": {
        "Pa* p*": 1, "atm* at*": 101_325, "mmHg*": 133.322, "Torr": 101_325 / 760,
        "psi": _POUND_FORCE / _INCH**2,
    },
    "energy": {"J*": 1, "cal*": 4.1868, "c*": 4.184, "Wh* wh*": 3600, "BTU btu": 1055.05585262},
    "power": {"W* w*": 1, "HP h": 550 * _FOOT * _POUND_FORCE, "PS": 75 * _GRAVITY},
    "temperature": {"K* kel*": 1, "C cel": 1, "F fah": 5 / 9, "Rank": 5 / 9},
}  # fmt: skip
_ZEROS = {"C": 273.15, "cel": 273.15, "F": 459.67, "fah": 459.67}
_PREFIXES = {
    "Y": 24, "Z": 21, "E": 18, "P": 15, "T": 12, "G": 9, "M": 6, "k": 3, "h": 2, "da": 1, "e": 1,
    "d": -1, "c": -2, "m": -3, "u": -6, "n": -9, "p": -12, "f": -15, "a": -18, "z": -21, "y": -24,
}  # fmt: skip
_POWER = re.compile(r"(.+?)\^?([23])")
# The rest of Excel's list. They are not worked out here, but neither are they #N/A.
_OTHERS = re.compile(
    r".{0,2}(u|e|eV|ev|T|ga|bit|byte|ly|pc|parsec)|grain|(uk_|l|s)?cwt|[sl]?hweight|ell|survey_mi"
    r"|[Pp]ica(pt)?|HPh|hh|flb|Reau|tspm?|tbs|oz|cup|uk_pt|uk_qt|bushel|GRT|regton|MTON|us_acre"
    r"|Morgen|admkn"
)
_LACKING = Text(
    'CONVERT with the unit "{unit}" cannot be calculated without Excel',
    'CONVERTIR con la unidad "{unit}" no se puede calcular sin Excel',
)


class _Unit(NamedTuple):
    dimension: str
    size: float
    zero: float = 0.0
    """How far its 0 lies above the absolute one, in its own degrees."""


def _units() -> dict[str, _Unit]:
    named = [
        (name, _Unit(dimension, size, _ZEROS.get(name, 0.0)))
        for dimension, sizes in _SIZES.items()
        for names, size in sizes.items()
        for name in names.split()
    ]
    prefixed = {
        prefix + name[:-1]: unit._replace(size=unit.size * 10.0**power)
        for name, unit in named
        if name.endswith("*")
        for prefix, power in _PREFIXES.items()
    }
    return prefixed | {name.removesuffix("*"): unit for name, unit in named}


_UNITS = _units()


def convert(value: Raw, source: Raw, target: Raw) -> float:
    number, old, new = as_number(value), _unit(as_string(source)), _unit(as_string(target))
    if old.dimension != new.dimension:
        raise ExcelError("#N/A")
    return (number + old.zero) * old.size / new.size - new.zero


def _unit(name: str) -> _Unit:
    found = _POWER.fullmatch(name)
    base, power = (found[1], found[2]) if found else (name, "")
    unit = _UNITS.get(base)
    if unit is None and _OTHERS.fullmatch(base):
        raise NotCalculableError(_LACKING.format(unit=name))
    if unit is None or (power and unit.dimension != "length"):
        raise ExcelError("#N/A")
    return _Unit(unit.dimension + power, unit.size ** int(power or 1), unit.zero)
