"""The registry's functions as Python functions, and the stub from which editors learn of them."""

from __future__ import annotations

import inspect
import warnings
from collections.abc import Callable
from typing import Any

from nsr_xl.public.design import WholeDesign
from nsr_xl.public.listing import functions
from nsr_xl.quantities.basis import language_of
from nsr_xl.quantities.errors import UnitsWarning
from nsr_xl.registry.arguments import BASIS
from nsr_xl.registry.bare_demands import bare_demands
from nsr_xl.registry.function import Function
from nsr_xl.registry.provided import ProvidedFunction


def python_function(function: Function) -> Callable[..., Any]:
    signature = _signature(function)
    call = function.call
    demands = bare_demands(function) if isinstance(function, ProvidedFunction) else None
    doubt = demands.doubt if demands else None

    def public(*args: object, **kwargs: object) -> Any:
        if kwargs:
            bound = signature.bind(*args, **kwargs)
            bound.apply_defaults()
            args = bound.args
        result = call(args)
        if doubt and (text := doubt(args)):
            basis = function.padded(args)[function.parameters.index(BASIS)]
            warnings.warn(text.to(language_of(basis)), UnitsWarning, stacklevel=2)
        return result

    public.__name__ = public.__qualname__ = function.python_name
    public.__module__ = "nsr_xl"
    public.__doc__ = _docstring(function)
    public.__dict__["__signature__"] = signature
    return public


def stub_source() -> str:
    """The text of `nsr_xl/_signatures.pyi`."""
    lines = [
        "# Generated from the registry by `python docs/generate.py`. Do not edit.",
        "from typing import Any",
    ]
    for function in functions().values():
        if isinstance(function, WholeDesign):  # in Python it takes a dict, and is written by hand
            continue
        names = [f"{p.name}: object{'' if p.required else ' = None'}" for p in function.parameters]
        if function.variadic:
            names.append("*arguments: object")
        lines += ["", f"def {function.python_name}({', '.join(names)}) -> Any:"]
        body = f'"""{_docstring(function)}\n"""'.splitlines()
        lines += [f"    {line}".rstrip() for line in body]
    return "\n".join(lines) + "\n"


def _signature(function: Function) -> inspect.Signature:
    slot = inspect.Parameter
    slots = [
        slot(p.name, slot.POSITIONAL_OR_KEYWORD, default=slot.empty if p.required else None)
        for p in function.parameters
    ]
    if function.variadic:
        slots.append(slot("arguments", slot.VAR_POSITIONAL))
    return inspect.Signature(slots)


def _docstring(function: Function) -> str:
    described = "\n".join(f"{p.name}: {p.help.en}." for p in function.parameters)
    return f"{function.summary.en}.\n\n{described}"
