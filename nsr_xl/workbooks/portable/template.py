"""The copy of a template, whose design sheet is its report.

The workings are hidden, and so do not print. An input such as `620 kN` becomes the number 620 with
its unit beside it, since plain formulas cannot read text. All is found by defined names, so it
holds for any layout, and for sheets saved by 0.1.0.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator

from nsr_xl.language import Language, Text
from nsr_xl.public import functions
from nsr_xl.quantities.editions import EDITIONS
from nsr_xl.quantities.errors import InputError
from nsr_xl.quantities.quantity import quantity_of
from nsr_xl.quantities.typed import readings
from nsr_xl.quantities.units import SYSTEMS, Unit
from nsr_xl.registry import ProvidedFunction
from nsr_xl.registry.steps import NOT_ON_PATH
from nsr_xl.workbooks.portable.given import Given
from nsr_xl.workbooks.recalculation import Recalculation
from nsr_xl.workbooks.recalculation.warned import feeding
from nsr_xl.workbooks.values import Value, significant
from nsr_xl.workbooks.xlsx import formulas
from nsr_xl.workbooks.xlsx.charts import chart_parts
from nsr_xl.workbooks.xlsx.formulas import CallNode, Chain, Constant, Group, Node, Reference
from nsr_xl.workbooks.xlsx.references import Address, Area, parse_area, split_sheet
from nsr_xl.workbooks.xlsx.workbook import Workbook

_MARKS = ("verdict", "basis_edition", "input_units")
_OLD_LEGEND = ("Type in the yellow cells", "Escriba en las celdas amarillas")
_LEGEND = Text(
    "Portable copy: type plain numbers, in the unit shown beside each. The basis, sections, steels "
    "and most options are fixed.",
    "Copia portátil: escriba solo números, en la unidad indicada a su lado. La base, los perfiles, "
    "los aceros y casi toda opción están fijos.",
)
_NUMBER = Text("A number alone, in {unit}.", "Solo el número, en {unit}.")
_FIXED = Text(
    "Fixed in this portable copy: another entry leaves no verdict. Change it in the original, and "
    "make a new copy.",
    "Fijo en esta copia portátil: con otro dato no hay resultado. Cámbielo en el original y haga "
    "otra copia.",
)


class Template:
    """For any other workbook `designs` is empty, and nothing here changes it."""

    def __init__(self, original: Recalculation, calls: Collection[Node]) -> None:
        """`calls` are the workbook's NSR_ calls, detached."""
        self._original, self._book = original, original.model.book
        book = self._book
        verdicts = [book.area_named(_MARKS[0], sheet) for sheet in book.sheets]
        self.designs = {
            area.sheet
            for area in verdicts
            if area and all(book.defined_name(mark, area.sheet) for mark in _MARKS)
        }
        charted = set(_charted(book)) if self.designs else set()
        self.chart_data = {s for s in charted - self.designs if self._is_locked(s)}
        self.numbers: dict[Address, tuple[float, Unit]] = dict(self._typed_inputs(calls))
        """The inputs that were typed with a unit, each as the number that the copy holds."""

    @property
    def is_the_report(self) -> bool:
        """Whether every call is the template's own, and none on a sheet that its user added."""
        sheets = {area.sheet for area in self._original.calls} - self.designs
        return bool(self.designs) and all(map(self._is_locked, sheets))

    def needs_no_steps(self, origin: Address, basis: Given, is_refused: bool) -> bool:
        """A chart's point, the reading of a typed value, or a probe for a section's shape."""
        is_plumbing = is_refused or basis.area is None
        return origin.sheet in self.chart_data or (origin.sheet in self.designs and is_plumbing)

    def readers(self) -> list[Address]:
        """The formulas that refer to an input which has become a number."""
        cells = set(map(Area.at, self.numbers))
        found = self._original.model.translations
        return [cell for cell in found if not cells.isdisjoint(found[cell].reads)]

    def as_typed(self, node: Node, sheet: str) -> Node:
        """A formula with no calls, to which each of those inputs is still text with its unit."""
        if not isinstance(node, Reference):
            return formulas.with_children(node, lambda child: self.as_typed(child, sheet))
        book = self._book
        area = book.area(node.text) or parse_area(node.text, sheet)
        area = area or book.area_named(node.text, sheet)
        if area is None or area.size > 1 or area.corner not in self.numbers:
            return node
        unit = Constant("text", f'" {self.numbers[area.corner][1].label}"')
        return Group(Chain(("&",), (node, unit)))

    def adapt(self, book: Workbook, fixed: Collection[Area], language: Language) -> set[Address]:
        """Make the copy's inputs and prompts say what it takes. Gives the cells that changed."""
        entries: dict[Address, Value] = dict.fromkeys(self._legends(), _LEGEND.to(language))
        for cell, (number, unit) in self.numbers.items():
            entries |= {cell: number, self._beside(cell): unit.label}
        for sheet in self.designs:
            book.sheets[sheet].store({c: v for c, v in entries.items() if c.sheet == sheet}, True)
        for cell, unit_label in self._plain_numbers().items():
            prompt = _NUMBER.format(unit=unit_label).to(language)
            book.sheets[cell.sheet].prompt(cell, prompt, only_numbers=True)
        for cell in self._behind(fixed) - self.numbers.keys():
            book.sheets[cell.sheet].prompt(cell, _FIXED.to(language))
        for cell in self._of_other_editions():
            book.sheets[cell.sheet].hide_row(cell.row)
        for sheet in self.chart_data:
            book.hide(sheet)
        return set(entries)

    def _typed_inputs(
        self, calls: Collection[Node]
    ) -> Iterator[tuple[Address, tuple[float, Unit]]]:
        """Those that functions only ever take whole, as a quantity."""
        taken: dict[Address, list[tuple[float, Unit] | None]] = {}
        inputs = self._inputs()
        for call in calls if inputs else ():
            assert isinstance(call, CallNode)
            for position, node in enumerate(call.arguments):
                for part in _outside_calls(node):
                    area = self._book.area(part.text) if isinstance(part, Reference) else None
                    for cell in area.among(inputs) if area else ():
                        is_whole = part is node and area == Area.at(cell)
                        found = _number(call.name, position, inputs[cell]) if is_whole else None
                        taken.setdefault(cell, []).append(found)
        for cell, (first, *others) in taken.items():
            if first and all(other == first for other in others):
                yield cell, first

    def _inputs(self) -> dict[Address, Value]:
        """The named entries beside which the sheet shows the unit of a plain number."""
        model = self._original.model
        areas = filter(None, map(self._book.named_area, self._book.names.values()))
        cells = (area.corner for area in areas if area.sheet in self.designs)
        return {
            cell: model.entries[cell]
            for cell in cells
            if cell in model.entries
            if (label := model.translations.get(self._beside(cell)))
            and Area.at(cell) in label.reads
        }

    def _plain_numbers(self) -> dict[Address, Value]:
        """Each input that takes a number with a dimension, with its unit."""
        values = self._original.values
        labels = {cell: values.get(self._beside(cell)) for cell in self._inputs()}
        bare: dict[Address, Value] = {
            c: unit for c, unit in labels.items() if unit and isinstance(values[c], float)
        }
        return bare | {cell: unit.label for cell, (_, unit) in self.numbers.items()}

    def _beside(self, cell: Address) -> Address:
        merged = (area for area in self._book.sheets[cell.sheet].merged if area.holds(cell))
        return cell._replace(column=next(merged, Area.at(cell)).right + 1)

    def _legends(self) -> Iterator[Address]:
        for cell, value in self._original.model.entries.items():
            if cell.sheet in self.designs and str(value).startswith(_OLD_LEGEND):
                yield cell
        named = (self._book.area_named("legend", sheet) for sheet in self.designs)
        yield from (area.corner for area in named if area)

    def _of_other_editions(self) -> Iterator[Address]:
        """The labels of idle rows that another edition would use. The copy's edition is fixed."""
        values = self._original.values
        idle = {(c.sheet, c.row) for c, value in values.items() if value == NOT_ON_PATH}
        for sheet in self.designs:
            own = self._book.area_named("basis_edition", sheet)
            name = values.get(own.corner) if own else None
            for cell in (Address(sheet, row, 1) for where, row in idle if where == sheet):
                named = [e.name for e in EDITIONS if e.name in str(values.get(cell))]
                if named and name not in named:
                    yield cell

    def _behind(self, fixed: Collection[Area]) -> set[Address]:
        """The texts on a design sheet from which these cells come."""
        model = self._original.model
        reads = [a for c in feeding(model, fixed, ()) for a in model.translations[c].reads]
        cells = {area.corner for area in (*fixed, *reads) if area.sheet in self.designs}
        return {cell for cell in cells if isinstance(model.entries.get(cell), str)}

    def _is_locked(self, sheet: str) -> bool:
        """A template's sheets are protected, and a sheet that its user adds is not."""
        part = self._book.package.xml(self._book.sheets[sheet].part)
        return part.find("{*}sheetProtection") is not None


def _charted(book: Workbook) -> Iterator[str]:
    """The sheets from which charts take their points."""
    for part in chart_parts(book):
        for reference in book.package.xml(part).iter("{*}f"):
            if sheet := book.sheet_named(split_sheet(reference.text or "")[0] or ""):
                yield sheet


def _outside_calls(node: Node) -> Iterator[Node]:
    """The parts of an argument, but for those of an inner NSR_ call."""
    if isinstance(node, CallNode) and node.name in functions():
        return
    yield node
    for child in formulas.children(node):
        yield from _outside_calls(child)


def _number(name: str, position: int, value: Value) -> tuple[float, Unit] | None:
    """The number and unit that a function reads in a text, if it reads a quantity there."""
    function = functions()[name]
    if not (isinstance(function, ProvidedFunction) and isinstance(value, str)):
        return None
    kind = next((quantity_of(a.kind) for a in function.arguments if a.position == position), None)
    try:
        unit = readings(value)[1]
        if kind is None or unit is None:
            return None
        return significant(kind.number(value, SYSTEMS[0]) / unit.size), unit
    except InputError:
        return None
