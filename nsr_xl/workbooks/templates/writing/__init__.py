"""From a description to an .xlsx file. The same description always gives the same file."""

from __future__ import annotations

import io
from typing import TYPE_CHECKING

from nsr_xl.language import Language

if TYPE_CHECKING:
    from nsr_xl.designs.model import Design


def workbook_bytes(sheet: Design, language: Language) -> bytes:
    """The workbook with its values stored, so that it reads in Protected View."""
    # Here, so that `members` can share the styles without loading the designs and the engine.
    from nsr_xl.designs.model import Sketch
    from nsr_xl.designs.model.drawing import Figure
    from nsr_xl.designs.model.running import example_run
    from nsr_xl.workbooks.recalculation import recalculate
    from nsr_xl.workbooks.templates.writing.blank import blank_workbook
    from nsr_xl.workbooks.templates.writing.design import DesignSheet
    from nsr_xl.workbooks.templates.writing.drawing import draw_sketches

    out = io.BytesIO()
    with blank_workbook(out, sheet.title.to(language)) as book:
        DesignSheet(book, sheet, language).write()
    sketches = [
        item.sketch(example_run(sheet), typical=True) if isinstance(item, Figure) else item
        for item in sheet.items
        if isinstance(item, Sketch | Figure)
    ]
    worded = [sketch.worded(sheet.opening.edition) for sketch in sketches]
    return recalculate(draw_sketches(out.getvalue(), worded, language)).to_bytes()
