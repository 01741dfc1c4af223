"""Citations, and the words for a plan's refusal."""

from __future__ import annotations

from collections.abc import Callable

from nsr_xl.equations import Expr
from nsr_xl.equations.evaluation import Evaluation, RefusedError
from nsr_xl.equations.graph import Var, is_area_load, walk
from nsr_xl.equations.notation import Notation
from nsr_xl.language import LANGUAGES, Language, Text
from nsr_xl.quantities.basis import Basis
from nsr_xl.quantities.editions import Edition
from nsr_xl.quantities.errors import OUT_OF_RANGE, InputError

_RECONSTRUCTED = Text("reconstructed", "reconstruido")
_SPANISH = {
    "Appendix ": "Apéndice ",
    "Chapter ": "Capítulo ",
    "Commentary ": "Comentario ",
    "Design Guide ": "Guía de diseño ",
    "Part ": "Parte ",
    "Table ": "Tabla ",
    " case ": " caso ",
    " note ": " nota ",
}
_HERE = Text("here", "aquí")


def is_reconstructed(clause: str) -> bool:
    return clause.startswith(("AISC 358", "AISC 360", "AISC LRFD"))


def translated(clause: str, language: Language) -> str:
    for english, spanish in _SPANISH.items() if language == "es" else ():
        clause = clause.replace(english, spanish)
    return clause


def citation(clause: str, edition: Edition, language: Language) -> str:
    """A clause with the name of its document."""
    if not clause:
        return ""
    text = translated(clause, language)
    if is_reconstructed(clause):
        return f"{text} ({_RECONSTRUCTED.to(language)})"
    if clause.startswith(("AISC", "ACI", "AWS")):
        return text
    return f"{edition.cited_as.to(language)} {text}"


def measuring(
    evaluation: Evaluation, basis: Basis, language: Language, digits: int = 4
) -> Callable[[Expr], str]:
    """What writes this call's values in place of the symbols."""

    def measure(expr: Expr) -> str:
        value = evaluation.value(expr)
        if value in expr.words:
            return expr.words[value].to(language)
        return basis.measure(value, expr.dim, digits, is_area_load=is_area_load(expr))

    return measure


def no_solution() -> InputError:
    return InputError(
        Text(
            "the equations have no solution for these values",
            "las ecuaciones no tienen solución para estos valores",
        ),
        OUT_OF_RANGE,
    )


def failure(error: Exception, evaluation: Evaluation, basis: Basis) -> InputError:
    """What to tell the user of an evaluation that raised `error`."""
    if isinstance(error, InputError):
        return error
    if not isinstance(error, RefusedError):
        return no_solution()
    roots = [] if error.found is None else [error.found]
    named = (node.argument for node in walk(roots, into_steps=False) if isinstance(node, Var))
    text = Text(*(_refusal(error, evaluation, basis, language) for language in LANGUAGES))
    return InputError(text, OUT_OF_RANGE, next(named, None))


def _refusal(error: RefusedError, evaluation: Evaluation, basis: Basis, language: Language) -> str:
    text = basis.edition.worded(error.cause).to(language)
    if error.clause:
        text += f" [{citation(error.clause, basis.edition, language)}]"
    if error.found is not None:
        symbols = Notation(language).write(error.found)
        numbers = Notation(language, measuring(evaluation, basis, language, 6)).write(error.found)
        text += f"; {_HERE.to(language)} {symbols} ({numbers})"
    return text
