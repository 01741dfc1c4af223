"""The sheet of what was assumed, what was not checked, and the problems."""

from __future__ import annotations

from nsr_xl.language import Text
from nsr_xl.workbooks.members.book import Book, height_for

_MEMBER_WIDTH, _WIDTH = 14, 105
_ASSUMED = Text("Assumed, and not checked", "Supuestos, y lo que no se revisa")
_HERE = Text("In this structure", "En esta estructura")
_PROBLEMS = Text("Problems: {count}", "Problemas: {count}")


def write_notes(book: Book) -> None:
    sheet, findings, styles = book.notes, book.findings, book.styles
    sheet.set_column(0, 0, _MEMBER_WIDTH)
    sheet.set_column(1, 1, _WIDTH)
    row = 0
    for heading, texts in (
        (_ASSUMED, findings.assumptions),
        (_HERE, [findings.sources, *findings.cautions]),
        (_PROBLEMS.format(count=len(findings.problems)), []),
    ):
        sheet.merge_range(row, 0, row, 1, book.say(heading), styles["heading"])
        for place, text in enumerate(texts, row + 1):
            book.paragraph(sheet, place, 1, _MEMBER_WIDTH + _WIDTH, book.say(text), "row")
        row += len(texts) + 2
    top = row - 1
    for place, (member, cause) in enumerate(findings.problems, top):
        sheet.write_string(place, 0, member or "—", styles["row bold one-line"])
        sheet.write_string(place, 1, book.say(cause), styles["row"])
        sheet.set_row(place, height_for(book.say(cause), _WIDTH))
    book.name("problems", sheet, f"$B${top + 1}:$B${top + max(1, len(findings.problems))}")
