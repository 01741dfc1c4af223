"""What a report is made of. It is plain data, and every string in it is only ever text."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from nsr_xl.language import Language
from nsr_xl.reports.mathematics import Equation

Tone = Literal["pass", "fail", "error", "quiet", "strong"]
Align = Literal["left", "right", "center"]
Paper = Literal["letter", "a4"]

ACCENT, RULE, SHADE = "1F3A5F", "C5CCD6", "EEF2F7"
INKS = {"pass": "1B6B3A", "fail": "B3261E", "error": "8A5300", "quiet": "5F6B7A"}
FILLS = {"pass": "E3F3E8", "fail": "FBE4E2", "error": "FFF1D6"}

_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]+")


@dataclass(frozen=True)
class Toned:
    text: str
    tone: Tone


Line = str | Toned | Equation
Cell = Line | list[Line]


class Column(NamedTuple):
    title: str
    share: float
    align: Align = "left"


@dataclass(frozen=True)
class Band:
    """A row across a table: the title of the rows below it, or a note on those above."""

    text: str
    is_title: bool = True


@dataclass(frozen=True)
class Table:
    """Its titles, if it has any, repeat on every page."""

    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell] | Band]


@dataclass(frozen=True)
class Heading:
    """One of level 1 is in the contents. The number is part of its text."""

    text: str
    level: Literal[1, 2] = 2
    new_page: bool = False


@dataclass(frozen=True)
class Paragraph:
    text: str | Toned


@dataclass(frozen=True)
class Bullets:
    items: Sequence[str]


@dataclass(frozen=True)
class Banner:
    """A verdict, with what must be read beside it."""

    tone: Tone
    title: str
    lines: Sequence[str] = ()


@dataclass(frozen=True)
class Picture:
    svg: str
    caption: str


Block = Heading | Paragraph | Bullets | Banner | Table | Picture


class Signature(NamedTuple):
    role: str
    lines: Sequence[str]


@dataclass(frozen=True)
class Document:
    language: Language
    title: str
    project: str
    author: str
    facts: Sequence[tuple[str, str]]
    """The cover's labels and values."""
    verdict: Banner
    signatures: Sequence[Signature]
    contents: str
    """The title of the contents."""
    blocks: Sequence[Block]
    maker: str
    paper: Paper = "letter"


def lines_of(cell: Cell) -> list[Line]:
    return [line for line in cell if line] if isinstance(cell, list) else [cell]


def printable(text: str) -> str:
    """Without the control characters that a cell can hold and a document cannot."""
    return _UNPRINTABLE.sub(" ", text)
