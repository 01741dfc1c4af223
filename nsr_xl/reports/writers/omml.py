"""Equations in Office Math, which Word's equation editor opens."""

from __future__ import annotations

import re
from xml.sax.saxutils import escape

from nsr_xl.reports import mathematics as m
from nsr_xl.reports.document import printable

_NUMBER = re.compile(r"^[0-9]+(\.[0-9]+)?(?=$|[ ×°])")
_UPRIGHT = "<m:rPr><m:nor/></m:rPr>"
_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'


def omml(math: m.Math) -> str:
    """As a display equation, since Word shrinks the fractions of one that is in a line of text."""
    left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
    return f"<m:oMathPara>{left}{_part('oMath', math)}</m:oMathPara>"


def _part(tag: str, math: m.Math) -> str:
    return f"<m:{tag}>{''.join(map(_atom, math))}</m:{tag}>"


def _run(text: str, look: str = "") -> str:
    held = f'<m:t xml:space="preserve">{escape(printable(text))}</m:t>'
    return f"<m:r>{look}{_FONT}{held}</m:r>" if text else ""


def _atom(atom: m.Atom) -> str:
    match atom:
        case m.Sign():
            return _run(atom.text)
        case m.Letters() if atom.italic:
            return _run(atom.text)
        case m.Letters():
            # A number is mathematics. Its unit, a word or a subscript is upright text.
            rest = _NUMBER.sub("", atom.text)
            return _run(atom.text[: len(atom.text) - len(rest)]) + _run(rest, _UPRIGHT)
        case m.Script():
            tag, place = ("sSup", "sup") if atom.is_raised else ("sSub", "sub")
            return f"<m:{tag}>{_part('e', atom.base)}{_part(place, atom.script)}</m:{tag}>"
        case m.Fraction():
            return f"<m:f>{_part('num', atom.above)}{_part('den', atom.below)}</m:f>"
        case m.Root():
            square = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            return f"<m:rad>{square}{_part('e', atom.inner)}</m:rad>"
    marks = f'<m:begChr m:val="{atom.marks[0]}"/><m:endChr m:val="{atom.marks[1]}"/>'
    return f"<m:d><m:dPr>{marks}</m:dPr>{_part('e', atom.inner)}</m:d>"
