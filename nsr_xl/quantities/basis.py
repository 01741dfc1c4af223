"""The one text that selects the edition, the method, the units and the language."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from nsr_xl.equations import Dim
from nsr_xl.equations.notation import readable
from nsr_xl.language import LANGUAGES, Language, Text
from nsr_xl.quantities.editions import EDITIONS, METHODS, Edition, Method
from nsr_xl.quantities.errors import OUT_OF_RANGE, InputError
from nsr_xl.quantities.kinds import is_blank, is_zero, unsuitable
from nsr_xl.quantities.typed import folded, tidied
from nsr_xl.quantities.units import SYSTEMS, UnitSystem

_PARTS: tuple[dict[str, Any], ...] = (  # the first of each is its default
    {edition.name: edition for edition in EDITIONS},
    {name: name for name in METHODS},
    {system.name: system for system in SYSTEMS},
    {name: name for name in LANGUAGES},
)
_WORDS = {folded(name): (index, name) for index, part in enumerate(_PARTS) for name in part}
_UNKNOWN = Text(
    '"{word}" is not a word of the basis; use {words}',
    '"{word}" no es una palabra de la base; use {words}',
)
_CONFLICT = Text("both {first} and {second} are given", "se indican a la vez {first} y {second}")
_NO_METHOD = Text(
    "{edition} has no {method}; only {others} has",
    "{edition} no tiene {method}; solo {others} lo contempla",
)
_NEEDED = Text('text such as "NSR-10 kN-mm"', 'un texto como "NSR-10 kN-mm"')


@dataclass(frozen=True, eq=False, slots=True)
class Basis:
    """Made by `read_basis`, which gives one object for each choice, so identity is equality."""

    edition: Edition
    method: Method
    units: UnitSystem
    language: Language

    def __str__(self) -> str:
        return f"{self.edition} {self.method} {self.units.name} {self.language}"

    def measure(
        self, value: float, dim: Dim | None, digits: int = 4, *, is_area_load: bool = False
    ) -> str:
        """A value in N and mm, written in these units."""
        if dim is None:
            return readable(value, digits)
        return self.units.shown(dim, is_area_load=is_area_load).measure(value, digits)

    def say(self, text: Text) -> str:
        """A text in this language and, in Spanish, in the words of the edition's country."""
        return self.edition.worded(text).es if self.language == "es" else text.en


def read_basis(raw: object = None) -> Basis:
    try:
        if isinstance(raw, str):
            return _parse(raw)
        if is_blank(raw) or is_zero(raw):
            return _parse("")
        raise unsuitable(raw, _NEEDED)
    except InputError as error:
        error.argument = "basis"
        error.language = language_of(raw)
        raise


@lru_cache(maxsize=256)
def names_units(text: str) -> bool:
    """Whether a basis says which units it means, or leaves them to the default."""
    words = re.findall(r"[^ ,;]+", tidied(text))
    return any(_WORDS.get(folded(word), (0, ""))[1] in _PARTS[2] for word in words)


def language_of(raw: object) -> Language:
    """The language that a basis asks for, even if the rest of it cannot be read."""
    return "es" if isinstance(raw, str) and re.search(r"(?i)\bes\b", raw[:255]) else "en"


@lru_cache(maxsize=256)
def _parse(text: str) -> Basis:
    chosen: dict[int, str] = {}
    joined = re.sub(r"(?i)\bnsr ?-? ?(?=[0-9])", "NSR-", tidied(text))
    for word in re.findall(r"[^ ,;]+", joined):
        if folded(word) not in _WORDS:
            known = ", ".join(name for part in _PARTS for name in part)
            raise InputError(_UNKNOWN.format(word=word, words=known))
        index, name = _WORDS[folded(word)]
        if chosen.setdefault(index, name) != name:
            raise InputError(_CONFLICT.format(first=chosen[index], second=name))
    basis = _interned(*(part[chosen.get(i, next(iter(part)))] for i, part in enumerate(_PARTS)))
    if basis.method not in (*basis.edition.methods, "NOMINAL"):
        others = ", ".join(e.name for e in EDITIONS if basis.method in e.methods)
        cause = _NO_METHOD.format(edition=basis.edition, method=basis.method, others=others)
        raise InputError(cause, OUT_OF_RANGE)
    return basis


def design_bases(editions: Iterable[Edition] = EDITIONS) -> list[Basis]:
    """Each of these editions under each of its design methods."""
    return [_parse(f"{edition} {method}") for edition in editions for method in edition.methods]


_interned = cache(Basis)
