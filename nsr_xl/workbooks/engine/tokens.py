"""A formula's text, split into operands, operators and brackets."""

from __future__ import annotations

from typing import NamedTuple

import formualizer


class FormulaError(ValueError):
    """Text that is not a formula."""


class Token(NamedTuple):
    kind: str
    subtype: str
    text: str


def tokens(formula: str) -> list[Token]:
    try:
        found = formualizer.tokenize(f"={formula}").tokens()
    except (formualizer.TokenizerError, formualizer.ParserError, ValueError) as error:
        raise FormulaError(formula) from error
    return [Token(str(token.token_type), str(token.subtype), token.value) for token in found]
