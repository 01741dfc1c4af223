"""A basis that was typed in another argument's place, which is the commonest slip."""

from __future__ import annotations

from nsr_xl.language import Text
from nsr_xl.quantities.basis import language_of, read_basis
from nsr_xl.quantities.errors import InputError
from nsr_xl.quantities.kinds import is_blank

_MISPLACED = Text(
    '"{text}" is a basis, which goes in place {right} and not {wrong}: {call}. '
    "Leave an optional argument empty to skip it",
    '"{text}" es una base, que va en el lugar {right} y no en el {wrong}: {call}. '
    "Deje vacío un argumento opcional para omitirlo",
)


def is_basis(raw: object) -> bool:
    if not isinstance(raw, str) or is_blank(raw.strip(",;")):
        return False
    try:
        read_basis(raw)
    except InputError:
        return False
    return True


def misplaced_basis(text: object, wrong: int, right: int, call: str) -> Text:
    """The cause, in the language that the basis asks for. Places count from 0."""
    cause = _MISPLACED.format(text=text, wrong=wrong + 1, right=right + 1, call=call)
    return Text.same(cause.es) if language_of(text) == "es" else cause
