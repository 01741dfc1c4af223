"""An .xlsx with names and empty sheets, because formualizer learns names from a file only."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Mapping, Sequence
from typing import NamedTuple
from xml.sax.saxutils import escape, quoteattr

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f"{_SCHEMAS}/spreadsheetml/2006/main"
_LINKS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml"


class RangeName(NamedTuple):
    name: str
    scope: str | None
    reference: str


def skeleton(sheets: Sequence[str], names: Sequence[RangeName] = ()) -> bytes:
    scopes: Mapping[str | None, str] = {
        sheet: f' localSheetId="{index}"' for index, sheet in enumerate(sheets)
    }
    numbers = range(1, len(sheets) + 1)
    tabs = "".join(
        f'<sheet name={quoteattr(sheets[n - 1])} sheetId="{n}" r:id="r{n}"/>' for n in numbers
    )
    definitions = "".join(
        f"<definedName name={quoteattr(name)}{scopes.get(scope, '')}>{escape(cells)}</definedName>"
        for name, scope, cells in names
    )
    types = {"/xl/workbook.xml": "sheet.main"} | {f"/xl/{n}.xml": "worksheet" for n in numbers}
    overrides = "".join(
        f'<Override PartName="{part}" ContentType="{_TYPES}.{kind}+xml"/>'
        for part, kind in types.items()
    )
    parts = {
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        f"{overrides}</Types>",
        "_rels/.rels": _relationships("officeDocument", ["xl/workbook.xml"]),
        "xl/_rels/workbook.xml.rels": _relationships("worksheet", [f"{n}.xml" for n in numbers]),
        "xl/workbook.xml": f'<workbook xmlns="{_MAIN}" xmlns:r="{_LINKS}"><sheets>{tabs}</sheets>'
        f"<definedNames>{definitions}</definedNames></workbook>",
        **{f"xl/{n}.xml": f'<worksheet xmlns="{_MAIN}"><sheetData/></worksheet>' for n in numbers},
    }
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for part, text in parts.items():
            archive.writestr(part, text)
    return buffer.getvalue()


def _relationships(kind: str, targets: Sequence[str]) -> str:
    links = "".join(
        f'<Relationship Id="r{number}" Type="{_LINKS}/{kind}" Target="{target}"/>'
        for number, target in enumerate(targets, 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{links}</Relationships>'
