"""The PDF and the Word file."""

import io
from functools import cache

import docx
import pytest
from docx.shared import Cm, Pt
from openxml_audit import OpenXmlValidator

from nsr_xl.reports.composing import Cover, compose
from nsr_xl.reports.writers.pdf import pdf_bytes
from nsr_xl.reports.writers.word import word_bytes
from udf_tests.reports.reading import column, elements, pdf_pages, word_text
from udf_tests.support.books import parts

MARKUP = '#panic("x") $a$ *b* _c_ <d> @e \\ " ") // </w:t> & {f} ]'


@cache
def report(name="C-1", **cover):
    return compose(elements(column(element=name), "es"), Cover(**cover), "es")


def office_template(*paragraphs):
    """As Word saves one in Spanish, where the id of `heading 1` is Ttulo1."""
    word = docx.Document()
    heading = word.styles["Heading 1"]
    heading.style_id, heading.font.size = "Ttulo1", Pt(23)
    word.sections[0].left_margin = Cm(4)
    word.sections[0].header.paragraphs[0].text = "Membrete"
    for paragraph in paragraphs:
        word.add_paragraph(paragraph)
    word.save(out := io.BytesIO())
    return out.getvalue()


def test_the_pdf_has_a_cover_contents_a_summary_and_a_column_of_three_pages_at_most():
    cover, contents, summary, *pages = pdf_pages(pdf_bytes(report(project="Bodega", licence="123")))
    assert "Memoria de cálculo Bodega" in cover
    assert "Matrícula profesional: 123" in cover
    assert "3 C-1: Columna a compresión axial" in contents
    assert "0.548 CUMPLE" in summary
    assert len(pages) <= 3
    assert "Lo que no se verifica" in " ".join(pages)


def test_users_text_stays_text():
    document = report(MARKUP, project=MARKUP + "\x07\x1b", engineer=MARKUP)
    cover, contents, *_ = pdf_pages(pdf_bytes(document))
    squeezed = MARKUP.replace(" ", "")
    assert cover.replace(" ", "").count(squeezed) == 3
    assert squeezed in contents.replace(" ", "")
    assert word_text(word_bytes(document)).count(MARKUP) == 6


@pytest.mark.slow
@pytest.mark.parametrize("template", [None, office_template()], ids=["blank", "template"])
def test_the_word_file_is_valid_and_has_real_equations(template, tmp_path):
    (tmp_path / "out.docx").write_bytes(data := word_bytes(report(), template))
    found = OpenXmlValidator().validate(tmp_path / "out.docx").errors
    assert [error for error in found if "document.xml" in error.part_uri or not template] == []
    body = docx.Document(io.BytesIO(data)).element.body
    fractions = [["".join(side.itertext()) for side in f] for f in body.iter("{*}f")]
    assert ["3600 mm", "65 mm"] in fractions
    assert b'TOC \\o "1-1"' in parts(data)["word/document.xml"]


def test_a_template_gives_its_styles_page_and_letterhead_and_loses_its_sample_text():
    data = word_bytes(report(), office_template("Texto de muestra"))
    word = docx.Document(io.BytesIO(data))
    heading = next(p for p in word.paragraphs if p.text.startswith("3  C-1") and "\t" not in p.text)
    assert (heading.style.style_id, heading.style.font.size) == ("Ttulo1", Pt(23))
    page = word.sections[0]
    assert page.header.paragraphs[0].text == "Membrete"
    room = page.page_width - page.left_margin - page.right_margin
    assert all(sum(column.width for column in table.columns) <= room for table in word.tables)
    assert "Texto de muestra" not in word_text(data)


def test_a_template_that_marks_the_place_keeps_its_own_text():
    lines = word_text(word_bytes(report(), office_template("Carta", "{{memoria}}", "Anexo")))
    assert lines.startswith("Carta\nMemoria de cálculo")
    assert lines.endswith("\nAnexo")
