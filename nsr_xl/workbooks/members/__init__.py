"""The findings as a workbook, whose formulas all have their values stored."""

from __future__ import annotations

import io
from collections.abc import Mapping

from nsr_xl.structures.findings import Findings
from nsr_xl.workbooks.members.book import Book
from nsr_xl.workbooks.members.notes import write_notes
from nsr_xl.workbooks.members.rows import with_rows
from nsr_xl.workbooks.members.schedule import FIRST_ROW, PART, member_rows, write_schedule
from nsr_xl.workbooks.members.summary import TITLE, write_summary
from nsr_xl.workbooks.members.tables import write_tables
from nsr_xl.workbooks.templates.writing.blank import blank_workbook


def workbook_bytes(findings: Findings, title_block: Mapping[str, str] | None = None) -> bytes:
    out = io.BytesIO()
    with blank_workbook(out, TITLE.to(findings.basis.language)) as workbook:
        book = Book(workbook, findings)
        write_summary(book, title_block or {})
        write_schedule(book)
        write_notes(book)
        write_tables(book)
    return with_rows(out.getvalue(), PART, FIRST_ROW, member_rows(book))
