"""What cannot be calculated faithfully, and so is not calculated at all."""

from __future__ import annotations

import difflib

from nsr_xl.language import Text
from nsr_xl.public import functions
from nsr_xl.quantities.errors import UserError
from nsr_xl.workbooks.xlsx.references import Address

UNREADABLE = Text("cannot read the formula ={formula}", "no se puede leer la fórmula ={formula}")
LACKING = Text("{what} cannot be calculated without Excel", "{what} no se puede calcular sin Excel")
FUNCTION = Text("the function {name}", "la función {name}")
THIS_FORMULA = Text("this formula", "esta fórmula")
UNION = Text("a union or intersection of ranges", "una unión o intersección de rangos")
SEVERAL_SHEETS = Text("a range across sheets ({text})", "un rango entre varias hojas ({text})")
DATA_TABLE = Text("a what-if data table", "una tabla de datos de análisis de hipótesis")
HIDDEN_ROWS = Text("{name} over a sheet with hidden rows", "{name} en una hoja con filas ocultas")
DISPLAYED_PRECISION = Text(
    'a workbook set to "precision as displayed"', 'un libro con "precisión de pantalla"'
)
EXTERNAL = Text(
    "{text} is in another workbook, whose values may have changed; copy them into this one",
    "{text} está en otro libro, cuyos valores pueden haber cambiado; cópielos en este",
)
CIRCULAR_REFERENCE = Text(
    "circular reference, and the workbook does not switch iterative calculation on",
    "referencia circular, y el libro no habilita el cálculo iterativo",
)
NO_CONVERGENCE = Text(
    "the iteration of a circular reference does not converge",
    "la iteración de una referencia circular no converge",
)
CIRCULAR_NAME = Text(
    "circular reference in the name {name}", "referencia circular en el nombre {name}"
)
SPILL_ON_MERGED = Text(
    "the result would spill onto merged cells", "el resultado se desbordaría en celdas combinadas"
)
UNSETTLED = Text(
    "the results do not settle, as when an array uses RAND or feeds its own data",
    "los resultados no se estabilizan, como cuando una matriz usa ALEATORIO o alimenta sus datos",
)
ENGINE_FAULT = Text("the calculation stopped: {reason}", "el cálculo se detuvo: {reason}")

_NO_SUCH_FUNCTION = Text("there is no function {name}{hint}", "no existe la función {name}{hint}")
_HINT = Text("; did you mean {names}?", "; ¿quiso decir {names}?")
_AT = Text.same("{cell}: {cause}")
_LONGEST_QUOTE = 80


class StopError(UserError):
    """A sound formula that only Excel can work out. It stops its cell, and not the workbook."""


def lacking(what: Text) -> UserError:
    return StopError(LACKING.format(what=what))


def unreadable(formula: str) -> UserError:
    shown = formula if len(formula) <= _LONGEST_QUOTE else formula[:_LONGEST_QUOTE] + "…"
    return UserError(UNREADABLE.format(formula=shown))


def unknown_function(name: str) -> UserError:
    if not name.startswith("NSR_"):
        return lacking(FUNCTION.format(name=name))
    return UserError(_NO_SUCH_FUNCTION.format(name=name, hint=hint(name, list(functions()))))


def hint(word: str, choices: list[str]) -> Text:
    """The end of a message that offers the nearest of `choices`, if any is near."""
    spelling = {_telling(choice): choice for choice in choices}
    near = difflib.get_close_matches(_telling(word), spelling, n=3)
    return _HINT.format(names=", ".join(spelling[n] for n in near)) if near else Text.same("")


def _telling(name: str) -> str:
    """Without the prefix, which would make all our functions look alike."""
    return name.casefold().removeprefix("nsr_")


def at(cell: Address, error: UserError) -> UserError:
    return UserError(_AT.format(cell=cell, cause=error.text))
