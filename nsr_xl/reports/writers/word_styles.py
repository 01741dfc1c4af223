"""The Word file that a report is written into: a blank one or an office's own, with its styles."""

from __future__ import annotations

import io
from xml.sax.saxutils import quoteattr

import docx
from docx.document import Document as Word
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt
from lxml import etree

from nsr_xl.archives import opened
from nsr_xl.language import Language, Text
from nsr_xl.quantities.errors import UserError
from nsr_xl.reports.document import ACCENT, FILLS, INKS, RULE, SHADE, Paper

LARGEST_TEMPLATE = 200 * 2**20
_PAPERS = {"letter": (215.9, 279.4), "a4": (210, 297)}
_LOCALES = {"en": "en-US", "es": "es-CO"}
_NOT_WORD = Text(
    "the template is not a Word document; save it from Word as .docx",
    "la plantilla no es un documento de Word; guárdela desde Word como .docx",
)


def shading(fill: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{fill}"/>'


def _spacing(before: float, after: float) -> str:
    points = f'w:before="{20 * before:.0f}" w:after="{20 * after:.0f}"'
    return f'<w:spacing {points} w:line="240" w:lineRule="auto"/>'


def _font(size: float = 0, ink: str = "", marks: str = "") -> str:
    colour = f'<w:color w:val="{ink}"/>' if ink else ""
    return f"<w:rPr>{marks}{colour}" + f'<w:sz w:val="{2 * size:.0f}"/>' * bool(size) + "</w:rPr>"


def _paragraph(look: str, font: str = "") -> tuple[str, str]:
    return "paragraph", f"<w:pPr>{look}</w:pPr>{font}"


def _banner(tone: str) -> tuple[str, str]:
    edge = f'<w:pBdr><w:left w:val="single" w:sz="24" w:space="6" w:color="{INKS[tone]}"/></w:pBdr>'
    fill = shading(FILLS.get(tone, SHADE))
    return _paragraph(f'<w:keepLines/>{edge}{fill}{_spacing(4, 4)}<w:ind w:left="170"/>')


_BOLD, _KEEP, _CENTRE = "<w:b/>", "<w:keepNext/>", '<w:jc w:val="center"/>'
_RULES = "".join(
    f'<w:{e} w:val="single" w:sz="4" w:color="{RULE}"/>' for e in ("bottom", "insideH")
)
_PADDING = "".join(f'<w:{side} w:w="80" w:type="dxa"/>' for side in ("left", "right"))
_STYLES = {
    "Title": _paragraph(_spacing(110, 10), _font(30, ACCENT, _BOLD)),
    "Subtitle": _paragraph(_spacing(0, 48), _font(19)),
    "heading 1": _paragraph(
        f'{_KEEP}{_spacing(16, 6)}<w:outlineLvl w:val="0"/>', _font(15, ACCENT, _BOLD)
    ),
    "heading 2": _paragraph(
        f'{_KEEP}{_spacing(9, 3)}<w:outlineLvl w:val="1"/>', _font(11, ACCENT, _BOLD)
    ),
    "TOC Heading": _paragraph(_KEEP + _spacing(0, 8), _font(15, ACCENT, _BOLD)),
    "toc 1": _paragraph(_spacing(0, 3)),
    "Body Text": _paragraph(_spacing(3, 4)),
    "List Bullet": _paragraph(_spacing(0, 2)),
    "caption": _paragraph(_spacing(0, 4) + _CENTRE, _font(8.5, INKS["quiet"], "<w:i/>")),
    "header": _paragraph(_spacing(0, 0), _font(8.5, INKS["quiet"])),
    "footer": _paragraph(_spacing(0, 0), _font(8.5, INKS["quiet"])),
    "NSR Cover": _paragraph(_spacing(2, 4), _font(11.5)),
    "NSR Figure": _paragraph(_KEEP + _spacing(6, 0) + _CENTRE),
    "NSR Cell": _paragraph(_spacing(1, 1), _font(8.5)),
    "NSR Equation": _paragraph(_spacing(1, 1), _font(9.5)),
    "NSR Column": _paragraph(_KEEP + _spacing(2, 2), _font(8.5, "FFFFFF", _BOLD)),
    "NSR Band": _paragraph(_KEEP + _spacing(1.5, 1.5), _font(8.5, marks=_BOLD)),
    **{f"NSR Verdict {tone}": _banner(tone) for tone in INKS},
    **{f"NSR {tone}": ("character", _font(ink=INKS[tone], marks=_BOLD)) for tone in FILLS},
    "NSR quiet": ("character", _font(8, INKS["quiet"])),
    "NSR strong": ("character", _font(marks=_BOLD)),
    "NSR Table": (
        "table",
        f"<w:tblPr><w:tblBorders>{_RULES}</w:tblBorders><w:tblCellMar>{_PADDING}</w:tblCellMar>"
        "</w:tblPr>",
    ),
}


def blank(paper: Paper, language: Language) -> Word:
    """python-docx's own document, without its looks for the styles that are ours to set."""
    word = docx.Document()
    section, styles = word.sections[0], word.styles.element
    section.page_width, section.page_height = map(Mm, _PAPERS[paper])
    section.left_margin = section.right_margin = section.bottom_margin = Mm(20)
    section.top_margin = Mm(22)
    for name, style in _named(word).items():
        if name in map(str.casefold, _STYLES) and name != "list bullet":
            styles.remove(style)
    for link in styles.findall(f"{qn('w:style')}/{qn('w:link')}"):
        link.getparent().remove(link)
    # Word 2010's second copy of the styles would now disagree with the first.
    for key, link in list(word.part.rels.items()):
        if link.reltype.endswith("stylesWithEffects"):
            del word.part.rels[key]
    font = word.styles["Normal"].font
    font.name, font.size = "Times New Roman", Pt(10)
    for locale in styles.iter(qn("w:lang")):
        locale.set(qn("w:val"), _LOCALES[language])
    return word


def from_template(data: bytes) -> Word:
    try:
        with opened(data, LARGEST_TEMPLATE):
            word = docx.Document(io.BytesIO(data))
            if not word.sections:
                raise UserError(_NOT_WORD)
            return word
    except (UserError, KeyError, AttributeError, etree.XMLSyntaxError) as error:
        raise UserError(_NOT_WORD) from error


def style_ids(word: Word) -> dict[str, str]:
    """Add the styles that the document lacks. Its own win, under the ids of its Word's language."""
    named, styles = _named(word), word.styles.element
    taken = {style.get(qn("w:styleId")) for style in named.values()}
    normal = named["normal"].get(qn("w:styleId")) if "normal" in named else None
    for name, (kind, look) in _STYLES.items():
        if name.casefold() not in named:
            base = (
                f"<w:basedOn w:val={quoteattr(normal)}/>" if normal and kind == "paragraph" else ""
            )
            key = name.title().replace(" ", "")
            style = parse_xml(
                f'<w:style {nsdecls("w")} w:type="{kind}" w:styleId="{key}{"0" * (key in taken)}">'
                f'<w:name w:val="{name}"/>{base}<w:qFormat/>{look}</w:style>'
            )
            styles.append(style)
            named[name.casefold()] = style
    return {name: str(named[name.casefold()].get(qn("w:styleId"))) for name in _STYLES}


def _named(word: Word) -> dict[str, etree._Element]:
    styles = word.styles.element.findall(qn("w:style"))
    return {(style.name_val or "").casefold(): style for style in styles}
