"""Provisions as functions: reading their arguments, broadcasting and mapping errors."""

from nsr_xl.registry.function import Cell, Function, Parameter
from nsr_xl.registry.lookup import find_provided, provided_functions
from nsr_xl.registry.provided import ProvidedFunction

__all__ = [
    "Cell",
    "Function",
    "Parameter",
    "ProvidedFunction",
    "find_provided",
    "provided_functions",
]
