"""A document as a Word file, with styles, fields and equations that can be edited.

Paragraphs and tables are written as XML, since python-docx takes minutes over 10,000 cells.
"""

from __future__ import annotations

import io
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from xml.sax.saxutils import escape, quoteattr

from docx.document import Document as Word
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.oxml.shape import CT_Inline
from lxml import etree

from nsr_xl.reports import document as d
from nsr_xl.reports.mathematics import Equation
from nsr_xl.reports.writers.omml import omml
from nsr_xl.reports.writers.pdf import png_pictures
from nsr_xl.reports.writers.word_styles import blank, from_template, shading, style_ids

PLACES = ("{{report}}", "{{memoria}}")
"""A template's paragraph that the report replaces."""
_EMU_PER_TWIP = 635
# At 12 points, since LibreOffice sets every equation so and cuts off what does not fit.
_TWIPS_PER_DIGIT, _LEAST_ROOM = 118, 30
_LONGEST_PROPERTY = 255
_TAB, _NEW_PAGE = "<w:r><w:tab/></w:r>", "<w:pageBreakBefore/>"
_UNNUMBERED = '<w:numPr><w:numId w:val="0"/></w:numPr>'  # a heading's number is in its text


def word_bytes(document: d.Document, template: bytes | None = None) -> bytes:
    word = blank(document.paper, document.language) if template is None else from_template(template)
    place = _place(word)
    writer = _Writer(word, document)
    for xml in writer.body():
        for element in list(_parsed(xml)):
            place.addprevious(element)
    word.element.body.remove(place)
    if template is None:
        writer.margins()
    core = word.core_properties
    core.title, core.subject, core.author, core.keywords = (
        d.printable(text)[:_LONGEST_PROPERTY]
        for text in (document.title, document.project, document.author, document.maker)
    )
    core.comments = core.last_modified_by = ""
    core.created = core.modified = datetime.now(UTC)
    word.save(out := io.BytesIO())
    return out.getvalue()


def _place(word: Word) -> etree._Element:
    """The paragraph that marks the report's place. With none, the template's text is dropped."""
    for paragraph in word.paragraphs:
        if paragraph.text.strip().casefold() in PLACES:
            return paragraph._p
    word.element.body.clear_content()
    return word.add_paragraph()._p


def _parsed(xml: str) -> etree._Element:
    return parse_xml(f"<w:body {nsdecls('w', 'm')}>{xml}</w:body>")


def _mark(kind: str, more: str = "") -> str:
    return f'<w:r><w:fldChar w:fldCharType="{kind}"{more}/></w:r>'


def _opening(code: str, more: str = "") -> str:
    instruction = f'<w:r><w:instrText xml:space="preserve"> {code} </w:instrText></w:r>'
    return _mark("begin", more) + instruction + _mark("separate")


def _field(code: str) -> str:
    return _opening(code) + "<w:r><w:t>–</w:t></w:r>" + _mark("end")


class _Writer:
    def __init__(self, word: Word, document: d.Document) -> None:
        self._word, self._document, self._ids = word, document, style_ids(word)
        page = word.sections[-1]
        sides = (page.left_margin or 0) + (page.right_margin or 0)
        self._width = ((page.page_width or 0) - sides) // _EMU_PER_TWIP if page.page_width else 9000
        pictures = [block for block in document.blocks if isinstance(block, d.Picture)]
        distinct = list(dict.fromkeys(pictures))
        self._pngs = dict(zip(distinct, png_pictures(distinct), strict=True))
        numbered = "w:style[starts-with(w:name/@w:val, 'heading')]/w:pPr/w:numPr"
        self._numbers_headings = bool(word.styles.element.xpath(numbered))
        self._drawings = 10_000  # ids, beyond a template's own

    def body(self) -> Iterator[str]:
        yield from self._cover()
        yield from self._contents()
        for index, block in enumerate(self._document.blocks):
            yield self._block(block, index)

    def margins(self) -> None:
        section, document = self._word.sections[0], self._document
        section.different_first_page_header_footer = True
        pages = _TAB + _field("PAGE") + self._run(" / ") + _field("NUMPAGES")
        for part, style, runs in (
            (section.header, "header", self._run(document.project) + _TAB + self._chapter()),
            (section.footer, "footer", self._run(f"{document.title} · {document.maker}") + pages),
        ):
            old = part.paragraphs[0]._p
            old.addprevious(_parsed(self._p(style, runs, self._right_tab("none")))[0])
            old.getparent().remove(old)

    def _chapter(self) -> str:
        return _opening("STYLEREF 1") + _mark("end")

    def _cover(self) -> Iterator[str]:
        document = self._document
        yield self._p("Title", self._run(document.title))
        yield self._p("Subtitle", self._run(document.project))
        hanging = '<w:ind w:left="2400" w:hanging="2400"/>'
        for label, value in document.facts:
            runs = self._run(d.Toned(label, "strong")) + _TAB + self._run(value)
            yield self._p("NSR Cover", runs, hanging)
        yield self._p("NSR Cover", "") + self._block(document.verdict)
        yield self._p("NSR Cover", "", '<w:spacing w:before="3000"/>')
        rule = '<w:pBdr><w:top w:val="single" w:sz="6" w:space="4" w:color="auto"/></w:pBdr>'
        width, cells = self._width // len(document.signatures), []
        for role, names in document.signatures:
            above = self._p("NSR Cover", self._run(role), f'{rule}<w:ind w:right="700"/>')
            below = "".join(self._p("NSR Cover", self._run(name)) for name in names)
            cells.append(f"<w:tc>{above}{below}</w:tc>")
        yield self._grid([width] * len(cells), f"<w:tr>{''.join(cells)}</w:tr>")

    def _contents(self) -> Iterator[str]:
        """Marked as out of date, so that Word offers to fill in the pages as it opens."""
        yield self._p("TOC Heading", self._run(self._document.contents), _NEW_PAGE)
        entries = [
            f'<w:hyperlink w:anchor="{_bookmark(index)}">{self._run(block.text)}{_TAB}'
            f"{_field(f'PAGEREF {_bookmark(index)}')}</w:hyperlink>"
            for index, block in enumerate(self._document.blocks)
            if isinstance(block, d.Heading) and block.level == 1
        ]
        entries[0] = _opening(r'TOC \o "1-1" \h', ' w:dirty="true"') + entries[0]
        entries[-1] += _mark("end")
        yield "".join(self._p("toc 1", entry, self._right_tab("dot")) for entry in entries)

    def _block(self, block: d.Block, index: int = 0) -> str:
        match block:
            case d.Heading():
                key, runs = f'w:id="{10_000 + index}"', self._run(block.text)
                if block.level == 1:
                    start = f'<w:bookmarkStart {key} w:name="{_bookmark(index)}"/>'
                    runs = f"{start}{runs}<w:bookmarkEnd {key}/>"
                look = _NEW_PAGE * block.new_page + _UNNUMBERED * self._numbers_headings
                return self._p(f"heading {block.level}", runs, look)
            case d.Paragraph():
                return self._p("Body Text", self._run(block.text))
            case d.Bullets():
                return "".join(self._p("List Bullet", self._run(item)) for item in block.items)
            case d.Banner():
                tone: d.Tone = "strong" if block.tone == "quiet" else block.tone
                lines: list[str | d.Toned] = [d.Toned(block.title, tone), *block.lines]
                return "".join(self._p(f"NSR Verdict {block.tone}", self._run(x)) for x in lines)
            case d.Picture():
                return self._picture(block)
        return self._table(block)

    def _picture(self, picture: d.Picture) -> str:
        self._drawings += 1
        png, width = io.BytesIO(self._pngs[picture]), self._width * _EMU_PER_TWIP
        key, image = self._word.part.get_or_add_image(png)
        size = image.scaled_dimensions(width, None)
        inline = CT_Inline.new_pic_inline(self._drawings, key, "figure.png", *size)
        inline.attrib.update(dict.fromkeys(("distT", "distB", "distL", "distR"), "0"))
        inline.docPr.set("descr", d.printable(picture.caption))
        run = f"<w:r><w:drawing>{etree.tostring(inline, encoding='unicode')}</w:drawing></w:r>"
        return self._p("NSR Figure", run) + self._p("caption", self._run(picture.caption))

    def _table(self, table: d.Table) -> str:
        columns = table.columns
        widths = [int(self._width * c.share / sum(c.share for c in columns)) for c in columns]
        aligns = ["" if c.align == "left" else f'<w:jc w:val="{c.align}"/>' for c in columns]
        rows = []
        if any(column.title for column in columns):
            titles = (
                _cell(self._p("NSR Column", self._run(column.title), align), shading(d.ACCENT))
                for column, align in zip(columns, aligns, strict=True)
            )
            rows.append(_row("".join(titles), "<w:tblHeader/>"))
        span = f'<w:gridSpan w:val="{len(columns)}"/>'
        for row in table.rows:
            if not isinstance(row, d.Band):
                cells = (
                    _cell(self._lines(*pair)) for pair in zip(row, aligns, widths, strict=True)
                )
                rows.append(_row("".join(cells)))
            elif row.is_title:
                title = self._p("NSR Band", self._run(row.text))
                rows.append(_row(_cell(title, span + shading(d.SHADE))))
            else:
                rows.append(_row(_cell(self._lines(d.Toned(row.text, "quiet")), span)))
        style = f"<w:tblStyle w:val={quoteattr(self._ids['NSR Table'])}/>"
        # Word would join a table to one that follows it at once.
        gap = '<w:p><w:pPr><w:spacing w:after="0" w:line="60" w:lineRule="exact"/></w:pPr></w:p>'
        return self._grid(widths, "".join(rows), style) + gap

    def _grid(self, widths: Sequence[int], rows: str, style: str = "") -> str:
        grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
        look = f'{style}<w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
        return f"<w:tbl><w:tblPr>{look}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{rows}</w:tbl>"

    def _lines(self, cell: d.Cell, align: str = "", width: int = 0) -> str:
        paragraphs = []
        for line in d.lines_of(cell) or [""]:
            if isinstance(line, Equation):
                broken = line.lines(max(width / _TWIPS_PER_DIGIT, _LEAST_ROOM))
                paragraphs += [self._p("NSR Equation", omml(math)) for math in broken]
            else:
                paragraphs.append(self._p("NSR Cell", self._run(line), align))
        return "".join(paragraphs)

    def _p(self, style: str, runs: str, look: str = "") -> str:
        return (
            f"<w:p><w:pPr><w:pStyle w:val={quoteattr(self._ids[style])}/>{look}</w:pPr>{runs}</w:p>"
        )

    def _run(self, text: str | d.Toned) -> str:
        look = ""
        if isinstance(text, d.Toned):
            look = f"<w:rPr><w:rStyle w:val={quoteattr(self._ids[f'NSR {text.tone}'])}/></w:rPr>"
            text = text.text
        return f'<w:r>{look}<w:t xml:space="preserve">{escape(d.printable(text))}</w:t></w:r>'

    def _right_tab(self, leader: str) -> str:
        return f'<w:tabs><w:tab w:val="right" w:leader="{leader}" w:pos="{self._width}"/></w:tabs>'


def _bookmark(index: int) -> str:
    return f"_Toc9{index:07}"


def _row(cells: str, look: str = "") -> str:
    return f"<w:tr><w:trPr><w:cantSplit/>{look}</w:trPr>{cells}</w:tr>"


def _cell(paragraphs: str, look: str = "") -> str:
    return f'<w:tc><w:tcPr>{look}<w:vAlign w:val="center"/></w:tcPr>{paragraphs}</w:tc>'
