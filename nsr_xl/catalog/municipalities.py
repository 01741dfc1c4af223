"""Colombia's municipalities and their seismic hazard, from NSR-10 Appendix A-4 as amended.

The table keeps the appendix's spelling. docs/loads.md credits it and says how it was checked.
"""

from __future__ import annotations

import csv
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from difflib import get_close_matches
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from nsr_xl.language import Text
from nsr_xl.quantities.errors import UNKNOWN_NAME, InputError
from nsr_xl.quantities.typed import folded, limited

# Cities known to have a microzonation study. The code lists none, and only the local authority
# can say whether one is in force, so a place that is missing here may still have one.
_STUDIED = {
    "11001": "Bogotá",
    "76001": "Cali",
    "05001": "Medellín",
    **dict.fromkeys(
        ("05079", "05088", "05129", "05212", "05266", "05308", "05360", "05380", "05631"),
        "the rest of the Aburrá valley",
    ),
    "17001": "Manizales",
    **dict.fromkeys(("66001", "66170", "66682"), "Pereira and its neighbours"),
    "63001": "Armenia",
    **dict.fromkeys(("68001", "68276", "68307", "68547"), "Bucaramanga and its neighbours"),
    "73001": "Ibagué",
    "19001": "Popayán",
    **dict.fromkeys(("76111", "76520", "76834"), "Buga, Palmira and Tuluá"),
}
_OTHER_NAMES = {
    "11001": ("Bogotá", "Santafé de Bogotá"),
    "13001": ("Cartagena de Indias",),
    "13468": ("Mompox",),
    "15693": ("Santa Rosa de Viterbo",),
    "18205": ("Curillo",),
    "27361": ("Istmina",),
    "52001": ("San Juan de Pasto",),
    "54001": ("San José de Cúcuta",),
    "68327": ("Güepsa",),
    "76001": ("Santiago de Cali",),
    "76111": ("Guadalajara de Buga",),
    "94001": ("Inírida",),
}
_OTHER_DEPARTMENTS = {
    "11": ("Cundinamarca", "D. C.", "Bogotá"),
    "76": ("Valle",),
    "88": ("San Andrés", "San Andrés y Providencia", "Isla"),
}
_UNKNOWN = Text(
    '"{text}" is not in Appendix A-4; give a DANE code, or a name such as Armenia, Quindío{hint}',
    '"{text}" no está en el Apéndice A-4; indique un código DANE, o un nombre como Armenia, '
    "Quindío{hint}",
)
_HINT = Text(". The nearest: {places}", ". Lo más parecido: {places}")
_AMBIGUOUS = Text(
    '"{text}" can be {places}; add the department, or give the code',
    '"{text}" puede ser {places}; agregue el departamento, o indique el código',
)


class Municipality(NamedTuple):
    code: str
    name: str
    department: str
    Aa: float
    Av: float
    Ae: float
    Ad: float

    def __str__(self) -> str:
        return f"{self.name}, {self.department}"

    @property
    def has_microzonation_study(self) -> bool:
        return self.code in _STUDIED


@cache
def municipalities() -> Sequence[Municipality]:
    text = files("nsr_xl.catalog").joinpath("municipalities.csv").read_text(encoding="utf-8")
    _, *rows = csv.reader(text.splitlines())
    return [Municipality(row[0], row[1], row[2], *map(float, row[3:])) for row in rows]


def find_municipality(text: str) -> Municipality:
    """By DANE code, by name, or by `name, department`."""
    key = ",".join(map(_plain, limited(text).replace("(", ",").replace(")", "").split(",")))
    index = _index()
    found = index.get(key.zfill(5) if key.isdigit() else key, [])
    if len(found) == 1:
        return found[0]
    if found:
        raise InputError(_AMBIGUOUS.format(text=text, places=_listed(found)))
    near = [] if key.isdigit() else get_close_matches(key, index, 3, 0.75)
    places = [place for name in near for place in index[name]]
    hint = _HINT.format(places=_listed(places)) if places else ""
    raise InputError(_UNKNOWN.format(text=text, hint=hint), UNKNOWN_NAME)


def _plain(name: str) -> str:
    """Without its article too: Antioquia's Peñol and Nariño's El Peñol are both called El Peñol."""
    return folded(re.sub(r"(?i)^\s*(el|la|los)\s+", "", name)).replace(".", "")


@cache
def _index() -> Mapping[str, list[Municipality]]:
    index = defaultdict(list)
    for place in municipalities():
        names = {*map(_plain, (place.name, *_OTHER_NAMES.get(place.code, ())))}
        departments = (place.department, *_OTHER_DEPARTMENTS.get(place.code[:2], ()))
        full = {f"{name},{_plain(department)}" for name in names for department in departments}
        for key in (place.code, *names, *full):
            index[key].append(place)
    return dict(index)


def _listed(places: Sequence[Municipality]) -> str:
    return "; ".join(f"{place} ({place.code})" for place in dict.fromkeys(places))
