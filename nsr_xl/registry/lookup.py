"""The provisions' functions by name."""

from __future__ import annotations

import importlib
import pkgutil
from collections.abc import Iterable, Mapping
from functools import cache
from types import MappingProxyType
from typing import TypeVar

from nsr_xl import provisions
from nsr_xl.language import Text
from nsr_xl.provisions.definition import DEFINITIONS
from nsr_xl.quantities.errors import UNKNOWN_NAME, InputError
from nsr_xl.quantities.kinds import is_blank, unsuitable
from nsr_xl.quantities.typed import limited
from nsr_xl.registry.function import PREFIX, Function
from nsr_xl.registry.provided import ProvidedFunction

F = TypeVar("F", bound=Function)

_A_NAME = Text("the name of a function, such as NSR_FCR", "el nombre de una función, como NSR_FCR")
_UNKNOWN = Text('there is no function "{name}"', 'no existe la función "{name}"')


@cache
def provided_functions() -> Mapping[str, ProvidedFunction]:
    """The function of each published provision, in the order of their topics."""
    for module in pkgutil.walk_packages(provisions.__path__, f"{provisions.__name__}."):
        importlib.import_module(module.name)
    topics = list(provisions.TOPICS.values())
    provided = map(ProvidedFunction, DEFINITIONS)
    return by_name(sorted(provided, key=lambda f: (topics.index(f.topic), f.name)))


def find_provided(name: object) -> ProvidedFunction:
    return named(name, provided_functions())


def by_name(functions: Iterable[F]) -> Mapping[str, F]:
    found: dict[str, F] = {}
    for function in functions:
        if found.setdefault(function.name, function) is not function:
            raise TypeError(f"{function.name} is defined twice")
    return MappingProxyType(found)


def named(name: object, among: Mapping[str, F]) -> F:
    """The function so named, in any letter case, with or without its prefix."""
    if not isinstance(name, str) or is_blank(name):
        raise unsuitable(name, _A_NAME)
    function = among.get(PREFIX + limited(name).strip().upper().removeprefix(PREFIX))
    if function is None:
        raise InputError(_UNKNOWN.format(name=name), UNKNOWN_NAME)
    return function
