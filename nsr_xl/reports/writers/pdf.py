"""A document as a PDF, by Typst with its own fonts and no package.

Text reaches Typst only inside string literals, where nothing is markup or code.
"""

from __future__ import annotations

import tempfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import typst

from nsr_xl.reports import document as d
from nsr_xl.reports import mathematics as m

_PAPERS = {"letter": "us-letter", "a4": "a4"}
_ROOM = 58  # digits, in the column of the equations
_MOST_ROWS_KEPT = 6  # on one page
_PIXELS_PER_INCH = 200
_LONGEST_CELL = 2000  # letters. Only a longer cell may break across pages.


def pdf_bytes(document: d.Document) -> bytes:
    data: bytes = _compiled(source(document), format="pdf", pdf_tags=False)
    return data


def png_pictures(pictures: Sequence[d.Picture]) -> list[bytes]:
    """For a format that takes no SVG."""
    if not pictures:
        return []
    pages = ["#set page(width: 176mm, height: auto, margin: 0pt)"]
    pages += [
        f'#page(image(bytes({_string(p.svg)}), format: "svg", width: 100%))' for p in pictures
    ]
    found = _compiled("\n".join(pages), format="png", ppi=_PIXELS_PER_INCH)
    return found if isinstance(found, list) else [found]


def source(document: d.Document) -> str:
    colours = {"accent": d.ACCENT, "rule": d.RULE, "shade": d.SHADE}
    lines = [f'#let {name} = rgb("{colour}")' for name, colour in colours.items()]
    for name, tones in (("inks", d.INKS), ("fills", d.FILLS)):
        lines.append(f"#let {name} = " + _array(f'{k}: rgb("{c}")' for k, c in tones.items()))
    lines.append(Path(__file__).with_name("report.typ").read_text(encoding="utf-8"))
    title, project = document.title, document.project
    setup = (title, project, document.author, document.maker, document.language)
    lines.append(f"#show: report.with{_strings([*setup, _PAPERS[document.paper]])}")
    cover = [
        _string(title),
        _string(project),
        _array(map(_strings, document.facts)),
        _block(document.verdict),
        _array(f"({_string(role)}, {_strings(names)})" for role, names in document.signatures),
    ]
    lines.append(f"#cover{_array(cover)}")
    lines.append(f"#outline(title: {_string(document.contents)}, depth: 1)")
    return "\n\n".join([*lines, *(f"#{_block(block)}" for block in document.blocks)])


def _compiled(text: str, **options: Any) -> Any:
    # An empty root, so that there is no file for a document to read.
    with tempfile.TemporaryDirectory() as root:
        options |= {"root": root, "ignore_system_fonts": True}
        return typst.compile(text.encode(), **options)


def _string(text: str) -> str:
    return '"' + d.printable(text).replace("\\", "\\\\").replace('"', '\\"') + '"'


def _array(items: Iterable[str]) -> str:
    return "(" + "".join(f"{item}, " for item in items) + ")"


def _strings(texts: Iterable[str]) -> str:
    return _array(map(_string, texts))


def _block(block: d.Block) -> str:
    match block:
        case d.Heading():
            heading = f"heading(level: {block.level}, {_string(block.text)})"
            return f"{{ pagebreak(weak: true); {heading} }}" if block.new_page else heading
        case d.Paragraph():
            return f"par({_line(block.text)})"
        case d.Bullets():
            return f"list(tight: false, ..{_strings(block.items)})"
        case d.Banner():
            return f'banner("{block.tone}", {_string(block.title)}, {_strings(block.lines)})'
        case d.Picture():
            return f"picture{_strings([block.svg, block.caption])}"
    table = "table(" + ",\n".join(_table(block)) + ")"
    is_short = len(block.rows) <= _MOST_ROWS_KEPT and len(table) < _LONGEST_CELL
    return f"block(breakable: false, {table})" if is_short else table


def _table(table: d.Table) -> Iterator[str]:
    columns = table.columns
    yield "columns: " + _array(f"{column.share}fr" for column in columns)
    yield "align: " + _array(f"{column.align} + horizon" for column in columns)
    if any(column.title for column in columns):
        yield "titles" + _strings(column.title for column in columns)
    for row in table.rows:
        if not isinstance(row, d.Band):
            yield ", ".join(map(_cell, row))
        elif row.is_title:
            # As a header, it is never left alone at the foot of a page.
            band = f"band({len(columns)}, {_string(row.text)})"
            yield f"table.header(level: 2, repeat: false, {band})"
        else:
            yield f"aside({len(columns)}, {_string(row.text)})"


def _cell(cell: d.Cell) -> str:
    lines = list(map(_line, d.lines_of(cell)))
    body = lines[0] if len(lines) == 1 else "lines" + _array(lines)
    is_long = len(body) > _LONGEST_CELL and "box($" not in body
    return f"table.cell(breakable: true, {body})" if is_long else body


def _line(line: d.Line) -> str:
    if isinstance(line, m.Equation):
        boxes = [f"box(${_math(math)}$)" for math in line.lines(_ROOM)]
        return boxes[0] if len(boxes) == 1 else "lines" + _array(boxes)
    if isinstance(line, d.Toned):
        return f'toned("{line.tone}", {_string(line.text)})'
    return _string(line)


def _math(math: m.Math) -> str:
    return "".join(map(_atom, math))


def _atom(atom: m.Atom) -> str:
    match atom:
        case m.Letters():
            return f"{'italic' if atom.italic else 'upright'}({_string(atom.text)})"
        case m.Sign():
            return "\\, " if atom.text == "," else f" {atom.text} "
        case m.Script():
            place = "tr" if atom.is_raised else "br"
            return f"attach({_math(atom.base)}, {place}: {_math(atom.script)})"
        case m.Fraction():
            return f"display(frac({_math(atom.above)}, {_math(atom.below)}))"
        case m.Root():
            return f"sqrt({_math(atom.inner)})"
    return f"lr(\\{atom.marks[0]} {_math(atom.inner)}\\{atom.marks[1]} )"
