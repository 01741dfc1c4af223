"""A workbook's sheets, defined names, tables and settings."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from functools import cached_property
from typing import NamedTuple

from nsr_xl.quantities.errors import UserError
from nsr_xl.workbooks.xlsx.package import NOT_XLSX, Package, damaged
from nsr_xl.workbooks.xlsx.references import (
    LAST_COLUMN,
    LAST_ROW,
    Address,
    Area,
    move_reference,
    parse_area,
    split_sheet,
)
from nsr_xl.workbooks.xlsx.sheet import Sheet
from nsr_xl.workbooks.xlsx.strings import escape, rich_text, unescape
from nsr_xl.workbooks.xlsx.tables import Table

_BUILT_IN_DATE_FORMATS = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}
_LIST_ITEM = re.compile(r"(?:'[^']*'|[^,'])+")
_FORMAT_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|General', re.IGNORECASE)


class DefinedName(NamedTuple):
    name: str
    scope: str | None
    """The sheet that the name belongs to, or None for the whole workbook."""
    formula: str


class Workbook:
    """An .xlsx or .xlsm file. Raises `UserError` for anything else."""

    def __init__(self, data: bytes) -> None:
        self.package = Package(data)
        parts = self.package.related("", "officeDocument")
        if not parts or parts[0].endswith(".bin"):
            raise UserError(NOT_XLSX)
        self.part = parts[0]
        self._root = self.package.xml(self.part)
        if not self._root.tag.endswith("}workbook"):
            raise UserError(NOT_XLSX)
        self.date1904 = self._setting("workbookPr", "date1904") in ("1", "true")
        self.rounds_to_display = self._setting("calcPr", "fullPrecision") in ("0", "false")
        self.iterates = self._setting("calcPr", "iterate") in ("1", "true")
        try:
            self.iteration_passes = int(self._setting("calcPr", "iterateCount") or 100)
            self.iteration_change = float(self._setting("calcPr", "iterateDelta") or 0.001)
            self.sheets = {sheet.name: sheet for sheet in self._worksheets()}
            self.names = {(n.scope, n.name.casefold()): n for n in self._defined_names()}
            self.tables = {table.name.casefold(): table for table in self._tables()}
        except (ValueError, IndexError, KeyError) as error:
            raise damaged(error) from error
        self._sheet_names = {name.casefold(): name for name in self.sheets}

    def sheet_named(self, name: str) -> str | None:
        """The sheet's own spelling of `name`, or None if there is no such sheet."""
        return self._sheet_names.get(name.casefold())

    def defined_name(self, name: str, sheet: str | None) -> DefinedName | None:
        """What `name` means in a formula on `sheet`, whose own names come first."""
        key = name.casefold()
        return self.names.get((sheet, key)) or self.names.get((None, key))

    def redefine(self, name: DefinedName, formula: str) -> None:
        entries = self.package.edit(self.part).iterfind("{*}definedNames/{*}definedName")
        for entry, defined in zip(entries, list(self._defined_names()), strict=True):
            if defined == name:
                entry.text = escape(formula)

    def forget_calculation_order(self) -> None:
        """Excel works it out again, and finds fault with one that lists a cell with no formula."""
        for link in self.package.relationships(self.part):
            if link.kind == "calcChain":
                self.package.remove(self.part, link)

    def calculate_automatically(self) -> None:
        """A workbook that waits for F9 shows its old results beside new inputs."""
        for settings in self.package.edit(self.part).iterfind("{*}calcPr"):
            settings.attrib.pop("calcMode", "")

    def hide(self, sheet: str) -> None:
        """A hidden sheet does not print. If it was the one shown, the first takes its place."""
        root = self.package.edit(self.part)
        for index, tab in enumerate(root.iterfind("{*}sheets/{*}sheet")):
            if unescape(tab.get("name", "")) == sheet:
                tab.set("state", "hidden")
                for view in root.iterfind(f"{{*}}bookViews/*[@activeTab='{index}']"):
                    view.set("activeTab", "0")
                # LibreOffice prints even a hidden sheet if it has a print area.
                for name in root.findall(f"{{*}}definedNames/*[@localSheetId='{index}']"):
                    if name.get("name") == "_xlnm.Print_Area":
                        root.findall("{*}definedNames")[0].remove(name)
        if sheet in self.sheets:  # a grafted one is not listed, and is not selected
            for view in self.package.edit(self.sheets[sheet].part).iter("{*}sheetView"):
                view.attrib.pop("tabSelected", "")

    def calculate_on_opening(self) -> None:
        for settings in self.package.edit(self.part).iterfind("{*}calcPr"):
            settings.set("fullCalcOnLoad", "1")

    def area(self, reference: str) -> Area | None:
        """The cells of `Sheet!A1:B2`, or None if the text is anything else."""
        written, local = split_sheet(reference)
        sheet = self.sheet_named(written) if written else None
        return parse_area(local, sheet) if sheet else None

    def named_area(self, defined: DefinedName) -> Area | None:
        """The cells of a name, or None if it is a constant, a formula or relative to its user."""
        is_fixed = move_reference(defined.formula, 1, 1) == defined.formula
        return self.area(defined.formula) if is_fixed else None

    def area_named(self, name: str, sheet: str | None) -> Area | None:
        """The fixed cells that `name` means on `sheet`, if it means any."""
        defined = self.defined_name(name, sheet)
        return self.named_area(defined) if defined else None

    def areas(self, reference: str) -> list[Area] | None:
        """The cells of a chart's reference: a range, a name for one, or several in parentheses."""
        sheet, local = split_sheet(reference)
        if defined := self.defined_name(local, self.sheet_named(sheet or "")):
            reference = defined.formula
        parts = _LIST_ITEM.findall(reference.removeprefix("(").removesuffix(")"))
        areas = [area for part in parts if (area := self.area(part))]
        return areas if areas and len(areas) == len(parts) else None

    def in_use(self, area: Area) -> Area:
        """The area, with a whole column or row cut off just past the last that any sheet uses."""
        rows, columns = self._extent
        bottom = min(rows + 1, LAST_ROW) if area.height == LAST_ROW else area.bottom
        right = min(columns + 1, LAST_COLUMN) if area.width == LAST_COLUMN else area.right
        return area._replace(bottom=bottom, right=right)

    def make_room(self, cells: Collection[Address]) -> bool:
        """Count these cells as in use. Gives whether any lay beyond those that were."""
        before = self._extent
        self._extent = _furthest([Address("", *before), *cells])
        return self._extent != before

    @cached_property
    def _extent(self) -> tuple[int, int]:
        return _furthest([cell for sheet in self.sheets.values() for cell in sheet.cells])

    def dates_in(self, area: Area) -> Iterator[Address]:
        """The cells of `area` in which a number appears as a date or a time."""
        return area.among(self._date_cells)

    def is_formatted_as_text(self, cell: Address) -> bool:
        """Whether a spreadsheet would keep what is typed there as it is typed."""
        element = self.sheets[cell.sheet].cells.get(cell)
        return element is not None and self._number_formats.get(element.get("s", "0")) == "@"

    @cached_property
    def _date_cells(self) -> set[Address]:
        styles = {style for style, code in self._number_formats.items() if _is_date(code)}
        cells = (item for sheet in self.sheets.values() for item in sheet.cells.items())
        return {address for address, cell in cells if cell.get("s", "0") in styles}

    @cached_property
    def _number_formats(self) -> dict[str, str]:
        """Each style's format, by the style's number. Of built-in ones, only dates and Text."""
        found = {}
        for part in self.package.related(self.part, "styles"):
            root = self.package.xml(part)
            codes = {str(number): "d" for number in _BUILT_IN_DATE_FORMATS} | {"49": "@"}
            for custom in root.iterfind("{*}numFmts/{*}numFmt"):
                codes[custom.get("numFmtId", "")] = custom.get("formatCode", "")
            for index, style in enumerate(root.iterfind("{*}cellXfs/{*}xf")):
                found[str(index)] = codes.get(style.get("numFmtId", ""), "")
        return found

    def _setting(self, tag: str, attribute: str) -> str | None:
        element = self._root.find(f"{{*}}{tag}")
        return None if element is None else element.get(attribute)

    def _worksheets(self) -> Iterator[Sheet]:
        strings = [
            rich_text(item)
            for part in self.package.related(self.part, "sharedStrings")
            if part in self.package
            for item in self.package.xml(part).iterfind("{*}si")
        ]
        links = {link.id: link for link in self.package.relationships(self.part)}
        for entry in self._root.iterfind("{*}sheets/{*}sheet"):
            ids = [str(value) for key, value in entry.items() if str(key).endswith("}id")]
            link = links[ids[0]]
            if link.kind == "worksheet":
                name = unescape(entry.get("name", ""))
                yield Sheet(self.package, name, link.target, strings, self.date1904)

    def _defined_names(self) -> Iterator[DefinedName]:
        # A name's scope counts chart sheets too.
        tabs = [unescape(tab.get("name", "")) for tab in self._root.iterfind("{*}sheets/{*}sheet")]
        for entry in self._root.iterfind("{*}definedNames/{*}definedName"):
            index = entry.get("localSheetId")
            scope = None if index is None else tabs[int(index)]
            formula = unescape(entry.text or "").removeprefix("=")
            yield DefinedName(entry.get("name", ""), scope, formula)

    def _tables(self) -> Iterator[Table]:
        for sheet in self.sheets.values():
            for part in self.package.related(sheet.part, "table"):
                root = self.package.xml(part)
                columns = root.iterfind("{*}tableColumns/{*}tableColumn")
                yield Table(
                    root.get("displayName", ""),
                    sheet.area(root.get("ref", "")),
                    tuple(unescape(column.get("name", "")) for column in columns),
                    int(root.get("headerRowCount", "1")),
                    int(root.get("totalsRowCount", "0")),
                )


def _furthest(cells: list[Address]) -> tuple[int, int]:
    return max((c.row for c in cells), default=1), max((c.column for c in cells), default=1)


def _is_date(number_format: str) -> bool:
    # A digit's placeholder marks a number, however its unit is written: 0.0 mm.
    code = _FORMAT_LITERALS.sub("", number_format).lower().replace("ss.0", "ss").split(";")[0]
    return bool(re.search("[dmyhs]", code)) and not re.search("[#?]|(?<![s0])0", code)
