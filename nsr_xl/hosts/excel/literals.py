"""Constants as a formula in Excel's English form writes them: `80`, `"A36"`, `{1,2;3,4}`."""

from __future__ import annotations

import re

from nsr_xl.hosts.excel.wire import ERROR_NUMBERS
from nsr_xl.quantities.errors import CellError

_NUMBER = r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:E[-+]?[0-9]+)?"
_TEXT = r'"(?:[^"]|"")*+"'
_SINGLE = "|".join((_NUMBER, _TEXT, "TRUE", "FALSE", *map(re.escape, ERROR_NUMBERS)))
_CONSTANT = re.compile(rf"{_SINGLE}|\{{(?:{_SINGLE})(?:[,;](?:{_SINGLE}))*+\}}", re.IGNORECASE)
_ELEMENT = re.compile(rf"({_SINGLE})([,;}}])", re.IGNORECASE)


def is_literal(expression: str) -> bool:
    return bool(_CONSTANT.fullmatch(expression))


def value_of(literal: str) -> object:
    """The value as a function receives it: a single one, or a list of rows."""
    if not literal.startswith("{"):
        return _single(literal)
    rows: list[list[object]] = [[]]
    for element, separator in _ELEMENT.findall(literal):
        rows[-1].append(_single(element))
        if separator == ";":
            rows.append([])
    return rows


def _single(literal: str) -> object:
    if literal.startswith('"'):
        return literal[1:-1].replace('""', '"')
    word = literal.upper()
    if word.startswith("#"):
        return CellError(word)
    return word == "TRUE" if word in ("TRUE", "FALSE") else float(word)
