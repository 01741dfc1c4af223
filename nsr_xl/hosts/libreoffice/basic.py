"""The Basic module through which Calc sees the registry's functions.

They are macros and not a UNO add-in, since only a macro keeps its plain name in an .xlsx.
"""

from __future__ import annotations

from importlib.resources import files
from typing import TYPE_CHECKING

from nsr_xl.language import Language, Text

if TYPE_CHECKING:
    from collections.abc import Iterable

    from nsr_xl.registry import Function

_EXPLAINED_ARGUMENTS = 20
_HEADER = Text(
    "Written by nsr-xl install, which replaces this module. Keep your own macros in another.",
    "Escrito por nsr-xl install, que reemplaza este módulo. Guarde sus macros en otro.",
)


def module_source(functions: Iterable[Function], language: Language) -> str:
    runtime = files(__package__).joinpath("runtime.bas").read_text(encoding="utf-8")
    wrappers = (_wrapper(function, language) for function in functions)
    return "\n".join([_comment(_HEADER.to(language)) + "\n" + runtime, *wrappers])


def code_of(source: str) -> list[str]:
    """The lines that run, which are the same in both languages."""
    return [line for line in map(str.strip, source.splitlines()) if line and line[0] != "'"]


def _wrapper(function: Function, language: Language) -> str:
    count = len(function.parameters) + (_EXPLAINED_ARGUMENTS if function.variadic else 0)
    # Numbered, because Basic ignores case and reserves words that the codes use as symbols.
    names = [f"p{number}" for number in range(1, count + 1)]
    # All are optional, so that the registry refuses a missing one. Basic would drop an
    # argument too many in silence, so one more is declared, and refused.
    declared = ", ".join(f"Optional {name}" for name in [*names, "extra"])
    lines = [
        _comment(f"{_signature(function)}: {function.summary.to(language)}"),
        *(_comment(f"  {p.name}: {p.help.to(language)}") for p in function.parameters),
        f"Function {function.name}({declared})",
        "    EnableReschedule False",  # It must come first: see runtime.bas.
        "    If Not IsMissing(extra) Then",
        f"        {function.name} = NsrXlFailure()",
    ]
    for given in range(count, -1, -1):
        lines += [
            f"    ElseIf Not IsMissing({names[given - 1]}) Then" if given else "    Else",
            f'        {function.name} = NsrXlCall("{function.name}", '
            f"Array({', '.join(names[:given])}))",
        ]
    return "\n".join([*lines, "    End If", "End Function", ""])


def _signature(function: Function) -> str:
    names = [p.name if p.required else f"[{p.name}]" for p in function.parameters]
    return f"{function.name}({'; '.join(names)}{'; …' if function.variadic else ''})"


def _comment(text: str) -> str:
    # A line that ends in an underscore would swallow the next one.
    return "' " + text.replace("\n", " ").rstrip("_ ")
