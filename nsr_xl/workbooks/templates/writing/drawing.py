"""Sketches as native DrawingML shapes.

XlsxWriter draws only text boxes. So a box holds each sketch's place, and is then replaced.
"""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterator, Sequence
from itertools import count
from xml.sax.saxutils import escape, quoteattr

from nsr_xl.designs.model.figures import Label, Outline, Point, Segment, Sketch
from nsr_xl.language import Language, Text
from nsr_xl.workbooks.templates.writing.page import Page
from nsr_xl.workbooks.templates.writing.style import FONT

_EMU = 9525  # in a pixel
_MARGIN = 4
_LABEL_HEIGHT, _LETTER_WIDTH = 16, 7.5
FILLS = {
    "steel": "D5DCE6",
    "plate": "A9C4E4",
    "concrete": "E8E4DA",
    "dark": "333333",
    "white": "FFFFFF",
}
_HEAD = '<a:{}End type="triangle" w="{size}" len="med"/>'
STROKES = {  # colour, width in points, and what follows them
    "solid": ("333333", 1.0, ""),
    "dashed": ("333333", 0.75, '<a:prstDash val="dash"/>'),
    "thin": ("5F6B7A", 0.5, ""),
    "load": ("B3261E", 2.0, _HEAD.format("tail", size="med")),
    "dimension": ("5F6B7A", 0.5, _HEAD.format("head", size="sm") + _HEAD.format("tail", size="sm")),
}
_TITLE = Text("Typical sketch: it does not follow the inputs", "Esquema típico: no sigue los datos")
_PLACEHOLDER = re.compile(
    r'<xdr:sp macro="" textlink="">.*?<a:off x="(\d+)" y="(\d+)"/>.*?</xdr:sp>', re.S
)


def reserve_sketch(page: Page, height: int) -> None:
    row = page.space(0.75 * (height + 2 * _MARGIN))
    left = (sum(page.widths) - Sketch.WIDTH) // 2
    box = {"width": Sketch.WIDTH, "height": height, "x_offset": left, "y_offset": _MARGIN}
    page.sheet.insert_textbox(row - 1, 0, "sketch", box)


def draw_sketches(data: bytes, sketches: Sequence[Sketch], language: Language) -> bytes:
    """The workbook with each reserved place, in order, drawn in."""
    pending, ids = iter(sketches), count(1000)

    def drawn(place: re.Match[str]) -> str:
        return _Group(next(pending), (int(place[1]), int(place[2])), language, ids).xml()

    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(out, "w") as target:
        for entry in source.infolist():
            part = source.read(entry)
            if entry.filename.startswith("xl/drawings/drawing"):
                part = _PLACEHOLDER.sub(drawn, part.decode()).encode()
            target.writestr(entry, part)
    return out.getvalue()


class _Group:
    def __init__(
        self, sketch: Sketch, origin: tuple[int, int], language: Language, ids: Iterator[int]
    ) -> None:
        self._sketch, self._origin, self._language, self._ids = sketch, origin, language, ids

    def xml(self) -> str:
        sketch, title = self._sketch, quoteattr(_TITLE.to(self._language))
        corner = (sketch.WIDTH, sketch.height)
        frame = self._box([(0, 0), corner])
        inner = frame.replace("a:off", "a:chOff").replace("a:ext", "a:chExt")
        # The blank backdrop keeps the group at its size: hosts stretch the shapes to fill it.
        backdrop = self._shape(
            [(0, 0), corner], _preset("rect") + "<a:noFill/><a:ln><a:noFill/></a:ln>"
        )
        caption = Label((sketch.WIDTH, sketch.height - _LABEL_HEIGHT / 2), _TITLE, "right")
        return (
            "<xdr:grpSp><xdr:nvGrpSpPr>"
            f'<xdr:cNvPr id="{next(self._ids)}" name={title} descr={title}/>'
            f"<xdr:cNvGrpSpPr/></xdr:nvGrpSpPr><xdr:grpSpPr><a:xfrm>{frame}{inner}</a:xfrm></xdr:grpSpPr>"
            f"{backdrop}{''.join(map(self._drawn, [*sketch.shapes, caption]))}</xdr:grpSp>"
        )

    def _drawn(self, shape: Outline | Segment | Label) -> str:
        if isinstance(shape, Label):
            return self._label(shape)
        if isinstance(shape, Segment):
            (x0, y0), (x1, y1) = shape.start, shape.end
            flips = ' flipH="1"' * (x1 < x0) + ' flipV="1"' * (y1 < y0)
            return self._shape(
                [shape.start, shape.end], _preset("line") + _line(shape.stroke), flips
            )
        geometry = _preset("ellipse") if shape.is_round else _path(shape.points)
        fill = _solid(FILLS[shape.fill]) if shape.fill in FILLS else "<a:noFill/>"
        return self._shape(shape.points, geometry + fill + _line(shape.stroke))

    def _label(self, label: Label) -> str:
        (x, y), text = label.at, label.text.to(self._language)
        room = {
            "left": self._sketch.WIDTH - x,
            "right": x,
            "center": 2 * min(x, self._sketch.WIDTH - x),
        }
        width = min(room[label.align], _LETTER_WIDTH * len(text) + 12)
        share, align = {"left": (0.0, "l"), "center": (0.5, "ctr"), "right": (1.0, "r")}[
            label.align
        ]
        left, top = x - share * width, y - _LABEL_HEIGHT / 2
        body = (
            "<xdr:txBody>"
            '<a:bodyPr wrap="square" lIns="0" tIns="0" rIns="0" bIns="0" anchor="ctr"/>'
            f'<a:p><a:pPr algn="{align}"/><a:r><a:rPr sz="900">{_solid("1A1A1A")}'
            f'<a:latin typeface="{FONT}"/></a:rPr><a:t>{escape(text)}</a:t></a:r></a:p>'
            "</xdr:txBody>"
        )
        look = _preset("rect") + "<a:noFill/><a:ln><a:noFill/></a:ln>"
        return self._shape([(left, top), (left + width, top + _LABEL_HEIGHT)], look, body=body)

    def _shape(self, points: Sequence[Point], look: str, flips: str = "", body: str = "") -> str:
        if not all(
            0 <= x <= self._sketch.WIDTH and 0 <= y <= self._sketch.height for x, y in points
        ):
            raise ValueError(f"a shape at {points} leaves its sketch")
        number = next(self._ids)
        return (
            f'<xdr:sp><xdr:nvSpPr><xdr:cNvPr id="{number}" name="Shape {number}"/><xdr:cNvSpPr/>'
            f"</xdr:nvSpPr><xdr:spPr><a:xfrm{flips}>{self._box(points)}</a:xfrm>{look}</xdr:spPr>"
            f"{body}</xdr:sp>"
        )

    def _box(self, points: Sequence[Point]) -> str:
        left, top, width, height = _bounds(points)
        x, y = self._origin
        return f'<a:off x="{x + left}" y="{y + top}"/><a:ext cx="{width}" cy="{height}"/>'


def _bounds(points: Sequence[Point]) -> tuple[int, int, int, int]:
    xs, ys = ([round(value * _EMU) for value in values] for values in zip(*points, strict=True))
    return min(xs), min(ys), max(xs) - min(xs), max(ys) - min(ys)


def _path(points: Sequence[Point]) -> str:
    left, top, width, height = _bounds(points)
    first, *rest = (
        f'<a:pt x="{round(x * _EMU) - left}" y="{round(y * _EMU) - top}"/>' for x, y in points
    )
    sides = "".join(f"<a:lnTo>{point}</a:lnTo>" for point in rest)
    return (
        f'<a:custGeom><a:avLst/><a:pathLst><a:path w="{width}" h="{height}">'
        f"<a:moveTo>{first}</a:moveTo>{sides}<a:close/></a:path></a:pathLst></a:custGeom>"
    )


def _preset(name: str) -> str:
    return f'<a:prstGeom prst="{name}"><a:avLst/></a:prstGeom>'


def _solid(colour: str) -> str:
    return f'<a:solidFill><a:srgbClr val="{colour}"/></a:solidFill>'


def _line(stroke: str) -> str:
    colour, points, extras = STROKES[stroke]
    return f'<a:ln w="{round(points * 12700)}">{_solid(colour)}{extras}</a:ln>'
