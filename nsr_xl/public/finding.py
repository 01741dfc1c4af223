"""NSR_HELP: the functions that some words lead to, or all about one of them."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Any

from nsr_xl.language import Language, Text
from nsr_xl.public.everyday import EVERYDAY
from nsr_xl.public.search import Entry, Index
from nsr_xl.public.vocabulary import unaccented
from nsr_xl.quantities.basis import language_of, read_basis
from nsr_xl.quantities.errors import UNKNOWN_NAME, CellError, InputError
from nsr_xl.quantities.kinds import is_blank, is_range, is_zero, unsuitable
from nsr_xl.quantities.typed import limited
from nsr_xl.registry import Cell, Function, Parameter, ProvidedFunction
from nsr_xl.registry.arguments import BASIS
from nsr_xl.registry.examples import example_formula
from nsr_xl.registry.explain import TOPIC
from nsr_xl.registry.function import PREFIX
from nsr_xl.registry.misplaced import is_basis, misplaced_basis
from nsr_xl.registry.provided import lone_cell

HEADINGS = (
    Text("Function", "Función"),
    Text("Arguments", "Argumentos"),
    Text("Description", "Descripción"),
    Text("Editions", "Ediciones"),
)
EXAMPLE = Text("Example", "Ejemplo")
NOTHING = Text(
    'nothing matches "{words}"; try other words, or none for the everyday functions',
    'nada coincide con "{words}"; pruebe otras palabras, o ninguna para ver las funciones usuales',
)

_WORDS = Parameter(
    "words",
    False,
    Text(
        "Words in English or Spanish, or a function's name; none for the everyday functions",
        "Palabras en español o inglés, o el nombre de una función; nada para ver las más usuales",
    ),
)
_ONE_TEXT = Text(
    "takes one text, not a range, since the answer is a table",
    "recibe un solo texto, no un rango, pues la respuesta es una tabla",
)


class Help(Function):
    python_name = "help"
    topic = TOPIC
    summary = Text(
        "The functions that some words lead to; for one name, its arguments and an example",
        "Las funciones a las que llevan unas palabras; para un nombre, sus argumentos y un ejemplo",
    )
    parameters = (_WORDS, BASIS)
    example = ("NSR_FCR",)
    gives_table = True

    def __init__(self, functions: Callable[[], Mapping[str, Function]]) -> None:
        self._functions = functions

    def call(self, arguments: Sequence[object]) -> Any:
        return self.cells(arguments)

    def cells(self, arguments: Sequence[object]) -> list[list[Cell]]:
        words, language = self._read(arguments)
        found = self.search(words)
        if not found:
            raise _in(language, InputError(NOTHING.format(words=words), UNKNOWN_NAME))
        rows = [[heading.to(language) for heading in HEADINGS]]
        for function in found:
            rows.append(overview(function, language))
            if function is self.named(words):
                rows += details(function, language)
        return [[*row] for row in rows]

    def search(self, words: str) -> list[Function]:
        """The best first. `NSR_SHEAR` is that function alone, and `shear` is a word as well."""
        functions, exact = self._functions(), self.named(words)
        if is_blank(words):
            return [functions[name] for name in EVERYDAY]
        if exact and "_" in words:
            return [exact]
        others = (functions[name] for name in self._index.search(words))
        return list(dict.fromkeys([exact, *others] if exact else others))

    def named(self, words: str) -> Function | None:
        name = unaccented(words).strip(" =()").upper()
        return self._functions().get(PREFIX + name.removeprefix(PREFIX))

    @cached_property
    def _index(self) -> Index:
        return Index(
            Entry(
                name,
                function.summary,
                [function.topic, *(p.help for p in function.parameters if p is not BASIS)],
                EVERYDAY.get(name, ""),
                name in EVERYDAY,
                function.topic.en,
            )
            for name, function in self._functions().items()
        )

    def _read(self, arguments: Sequence[object]) -> tuple[str, Language]:
        words, basis = given = self.padded([lone_cell(raw) for raw in arguments])
        try:
            for parameter, raw in zip(self.parameters, given, strict=True):
                if isinstance(raw, CellError):
                    raise unsuitable(raw, parameter.help)
                if is_range(raw):
                    raise InputError(_ONE_TEXT, argument=parameter.name)
            if is_basis(words):
                raise InputError(misplaced_basis(words, 0, 1, self.signature))
            language = read_basis(basis).language
            if is_blank(words) or is_zero(words):
                return "", language
            if not isinstance(words, str):
                raise unsuitable(words, _WORDS.help)
            return limited(words), language
        except InputError as error:
            raise _in(language_of(basis), error) from None


def overview(function: Function, language: Language) -> list[str]:
    """A function's row, under HEADINGS."""
    editions = function.editions if isinstance(function, ProvidedFunction) else ()
    summary = function.summary.to(language)
    return [function.name, function.argument_list, summary, ", ".join(map(str, editions))]


def details(function: Function, language: Language) -> list[list[str]]:
    """The rows that follow it when it was asked for by name."""
    rows = [["", p.shown, p.help.to(language), ""] for p in function.parameters]
    return [*rows, ["", EXAMPLE.to(language), example_formula(function, language), ""]]


def _in(language: Language, error: InputError) -> InputError:
    error.language = language
    return error
