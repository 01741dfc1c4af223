"""A report's parts as plain text, and workbooks to report on."""

import io
from functools import cache

import docx
import pypdf

from nsr_xl.reports import document as d
from nsr_xl.reports import mathematics as m
from nsr_xl.reports.chapters.workbook import workbook_elements
from nsr_xl.workbooks.recalculation import Calculator
from nsr_xl.workbooks.templates import template_bytes

BASIS = "NSR-10 kN-mm"
# HEA 260 in A572-50: KL/r = 3600/65 = 55.4, Fe = 643.4 MPa, Fcr = 275.5 MPa, and
# Pc = 0.9 × 275.5 MPa × 8682 mm² = 2153 kN.
COLUMN = {"section": "HEA 260", "Pu": "1180 kN", "KLx": "5.4 m", "KLy": "3.6 m", "KLz": "3.6 m"}


@cache
def _calculator(name, language):
    return Calculator(template_bytes(name, language))


def sheet(name, language="en", **inputs):
    return _calculator(name, language).recalculate(inputs).to_bytes()


def column(**inputs):
    return sheet("column", "es", **COLUMN | inputs)


def elements(data, language="en", **options):
    return workbook_elements("book.xlsx", data, language, **options)


def flat(math):
    """As it would be typed: F_(y), {a}/{b}, √{a}."""
    return "".join(map(_atom, math))


def _atom(atom):
    match atom:
        case m.Script():
            return f"{flat(atom.base)}{'^' if atom.is_raised else '_'}({flat(atom.script)})"
        case m.Fraction():
            return f"{{{flat(atom.above)}}}/{{{flat(atom.below)}}}"
        case m.Root():
            return f"√{{{flat(atom.inner)}}}"
        case m.Fenced():
            return atom.marks[0] + flat(atom.inner) + atom.marks[1]
    return atom.text


def text(part):
    """A table has a line for each row, with | between its cells."""
    match part:
        case str():
            return part
        case m.Equation():
            return " = ".join(map(flat, part.sides))
        case d.Table():
            rows = ([row] if isinstance(row, d.Band) else row for row in part.rows)
            return "\n".join(" | ".join(map(text, row)) for row in rows)
        case d.Bullets():
            return "\n".join(part.items)
        case d.Banner():
            return "\n".join([part.title, *part.lines])
        case d.Picture():
            return part.caption
        case list():
            return "; ".join(filter(None, map(text, part)))
    return text(part.text)


def chapter(element):
    return "\n".join(map(text, element.blocks))


def pdf_pages(data):
    return [
        " ".join(page.extract_text().split()) for page in pypdf.PdfReader(io.BytesIO(data)).pages
    ]


def word_text(data):
    body = docx.Document(io.BytesIO(data)).element.body
    return "\n".join("".join(t.text or "" for t in p.iter("{*}t")) for p in body.iter("{*}p"))
