"""A formula as Excel saved it, rewritten so that formualizer gives Excel's result.

Names and table references are written out, add-in calls go to the registry, arrays behave as the
kind of formula says, and what formualizer would get silently wrong is mended or refused.
"""

from __future__ import annotations

import re

from nsr_xl.public import functions
from nsr_xl.quantities.errors import UserError
from nsr_xl.workbooks.engine import repairs, signatures
from nsr_xl.workbooks.engine.session import CALL, Site
from nsr_xl.workbooks.recalculation import refusals
from nsr_xl.workbooks.recalculation.mending import Mender
from nsr_xl.workbooks.recalculation.pieces import BLANK, Piece, Size, Translation, called, largest
from nsr_xl.workbooks.xlsx import formulas
from nsr_xl.workbooks.xlsx.formulas import CallNode, Chain, Constant, Group, Node, Reference, Unary
from nsr_xl.workbooks.xlsx.references import Address, Area, parse_area, split_sheet
from nsr_xl.workbooks.xlsx.sheet import Formula
from nsr_xl.workbooks.xlsx.workbook import DefinedName, Workbook

_GEOMETRY = frozenset({"COLUMN", "COLUMNS", "ROW", "ROWS"})
_EQUAL = frozenset({"=", "<>"})
_LITERAL = re.compile(r'"[^"]*"|[0-9.]{1,15}')
_LONGEST_TRANSLATION = 2**18


def translate(
    book: Workbook, formula: Formula, sites: list[Site], *, careful: bool = False
) -> Translation:
    """Translate one cell's formula, adding its calls to `sites`. For `careful`, see `Mender`."""
    if formula.kind == "data table":
        raise refusals.lacking(refusals.DATA_TABLE)
    try:
        return _Translator(book, formula.area.corner, sites, careful).whole(formula)
    except (formulas.FormulaError, RecursionError) as error:
        raise refusals.unreadable(formula.text) from error


def _is_exact(operand: str, operator: str) -> bool:
    """Whether it is a literal that rounding and, in a comparison, letter case leave as it is."""
    if not _LITERAL.fullmatch(operand):
        return False
    return (
        operator == "&" or operand[0] != '"' or (operator in _EQUAL and operand == operand.lower())
    )


class _Translator:
    """Throughout, `arrays` is false where Excel takes a single cell of a range, as `@` does."""

    def __init__(self, book: Workbook, cell: Address, sites: list[Site], careful: bool) -> None:
        self._book = book
        self._cell = cell
        self._sites = sites
        self._found = Translation()
        self._mender = Mender(book, cell, sites, self._found, careful)
        self._open_names: list[DefinedName] = []
        self._variables: dict[str, Size] = {}

    def whole(self, formula: Formula) -> Translation:
        tree, arrays = formulas.parse(formula.text), formula.kind != "plain"
        if isinstance(tree, Chain) and tree.operators[0] in ("+", "-"):
            piece = self._last_sum(tree, arrays)
        else:
            piece = self._piece(tree, arrays)
        if formula.kind == "plain":
            text = f"@({self._single(piece).text if piece.area else piece.text})"
        elif formula.kind == "array":
            text = f"{repairs.FITTED}({piece.text},{formula.area.height},{formula.area.width})"
        else:
            text = piece.text
        self._found.text = text
        return self._found

    def _last_sum(self, node: Chain, arrays: bool) -> Piece:
        """Excel takes terms that all but cancel for 0, if adding them is the formula's last act."""
        pieces = [self._number(operand, arrays) for operand in node.operands]
        *head, last = map(str.__add__, ("", *node.operators), (piece.text for piece in pieces))
        if largest(pieces) is not Size.ONE:
            return Piece("".join(head) + last, largest(pieces))
        return Piece(f"{repairs.SUMMED}({''.join(head)}+0,0{last})")

    def _piece(self, node: Node, arrays: bool) -> Piece:
        match node:
            case Constant(kind, text):
                return Piece(text, Size.ARRAY if kind == "array" else Size.ONE)
            case Reference(text):
                return self._reference(text)
            case Group(inner):
                piece = self._piece(inner, arrays)
                return piece if piece.area else piece._replace(text=f"({piece.text})")
            case Unary():
                return self._unary(node, arrays)
            case Chain():
                return self._chain(node, arrays)
            case CallNode():
                return self._bounded(self._call(node, arrays))

    def _bounded(self, piece: Piece) -> Piece:
        # Names that each use the one before twice would double the text at every step.
        if len(piece.text) > _LONGEST_TRANSLATION:
            raise refusals.lacking(refusals.THIS_FORMULA)
        return piece

    def _value(self, node: Node, arrays: bool) -> Piece:
        """An operand in a place that takes one value."""
        piece = self._piece(node, arrays)
        return self._single(piece) if piece.size is Size.RANGE and not arrays else piece

    def _number(self, node: Node, arrays: bool) -> Piece:
        return self._mender.number(node, self._value(node, arrays))

    def _single(self, piece: Piece) -> Piece:
        """Implicit intersection: the cell of a range in the formula's own row or column."""
        area = piece.area
        if area is None:
            return piece.intersected()
        cell = area.in_line_with(self._cell)
        if cell is None:
            return Piece("#VALUE!")
        self._found.reads.remove(area)
        return self._read(cell)

    def _read(self, area: Area | None) -> Piece:
        if area is None:
            return Piece("#REF!")
        self._found.reads.append(area)
        # formualizer would end each whole column at its own last entry, and so misalign them.
        cells = self._book.in_use(area) if area.is_whole else area
        return Piece(cells.reference, Size.ONE if area.size == 1 else Size.RANGE, area)

    def _reference(self, text: str) -> Piece:
        if text.casefold() in self._variables:
            return Piece(text, self._variables[text.casefold()])
        written, local = split_sheet(text)
        # [0] is how Excel writes this very workbook.
        sheet = self._cell.sheet if written in (None, "", "[0]") else self._sheet(text, written)
        if sheet is None:
            return self._read(None)
        if area := parse_area(local, sheet):
            return self._read(area)
        table, bracket, specifier = local.partition("[")
        if bracket or table.casefold() in self._book.tables:
            return self._read(self._table_area(table, bracket + specifier))
        if ":" in local:
            prefix = text.removesuffix(local)
            return self._span([Reference(prefix + part) for part in local.split(":")])
        # A name is read in its own scope. Only `!name` means that of the sheet which uses it.
        if written is None and self._open_names:
            return self._name(local, self._open_names[-1].scope)
        return self._name(local, None if written == "[0]" else sheet)

    def _sheet(self, reference: str, written: str | None) -> str | None:
        if formulas.is_external(reference):
            raise refusals.StopError(refusals.EXTERNAL.format(text=reference))
        if ":" in (written or ""):
            raise refusals.lacking(refusals.SEVERAL_SHEETS.format(text=reference))
        return self._book.sheet_named(written or "")

    def _table_area(self, name: str, specifier: str) -> Area | None:
        for key, table in self._book.tables.items():
            if key == name.casefold() or (not name and table.area.holds(self._cell)):
                return table.select(specifier, self._cell.row)
        return None

    def _name(self, name: str, sheet: str | None) -> Piece:
        defined = self._book.defined_name(name, sheet)
        if defined is None:
            self._found.unknown_names.append(name)
            return Piece("#NAME?")
        if defined in self._open_names:
            raise UserError(refusals.CIRCULAR_NAME.format(name=defined.name))
        # A name's relative references are stored as seen from A1, and it always works on arrays.
        text = formulas.move(defined.formula, self._cell.row - 1, self._cell.column - 1)
        self._open_names.append(defined)
        piece = self._piece(Group(formulas.parse(text)), arrays=True)
        self._open_names.pop()
        return self._bounded(piece)

    def _span(self, ends: list[Node]) -> Piece:
        """The `:` operator, between ends that are not plain addresses."""
        pieces = [self._piece(end, arrays=False) for end in ends]
        areas = [piece.area for piece in pieces if piece.area]
        if len(areas) < len(pieces) or len({area.sheet for area in areas}) > 1:
            # Bare, it is #REF! to formualizer wherever its values are wanted, as in a product.
            span = Piece(f"INDEX({':'.join(piece.text for piece in pieces)},0,0)", Size.RANGE)
            return self._mender.computed_reference(span)
        _, tops, lefts, bottoms, rights = zip(*areas, strict=True)
        return self._read(Area(areas[0].sheet, min(tops), min(lefts), max(bottoms), max(rights)))

    def _unary(self, node: Unary, arrays: bool) -> Piece:
        if node.operator == "@":
            return self._single(self._piece(node.operand, arrays=True))
        if node.operator == "#":
            anchor = self._piece(node.operand, arrays)
            if anchor.area is None:
                raise refusals.lacking(refusals.THIS_FORMULA)
            # To formualizer a result of one cell is no spill.
            return Piece(f"IF(ISREF({anchor.text}#),{anchor.text}#,{anchor.text})", Size.ARRAY)
        piece = (self._value if node.operator == "+" else self._number)(node.operand, arrays)
        text = f"{piece.text}%" if node.operator == "%" else node.operator + piece.text
        return Piece(text, largest([piece]))

    def _chain(self, node: Chain, arrays: bool) -> Piece:
        first = node.operators[0]
        if first == ":":
            return self._span(list(node.operands))
        if first in formulas.REFERENCE_OPERATORS:
            raise refusals.lacking(refusals.UNION)
        is_arithmetic = first != "&" and first not in formulas.COMPARISONS
        read = self._number if is_arithmetic else self._value
        pieces = [read(operand, arrays) for operand in node.operands]
        texts = [piece.text for piece in pieces]
        if not is_arithmetic and not (first in _EQUAL and len(texts) == 2 and '""' in texts):
            compared = repairs.COMPARED if first in _EQUAL else repairs.ORDERED
            repair = repairs.ROUNDED if first == "&" else compared
            # Each repair is a call into Python, and most of these operands need none.
            texts = [text if _is_exact(text, first) else f"{repair}({text})" for text in texts]
        text = "".join(map(str.__add__, ("", *node.operators), texts))
        return Piece(text, largest(pieces))

    def _call(self, node: CallNode, arrays: bool) -> Piece:
        name, arguments = node.name, node.arguments
        if name in functions():
            return self._registry_call(name, arguments, arrays)
        if name in ("SINGLE", "ANCHORARRAY") and len(arguments) == 1:
            return self._unary(Unary("@" if name == "SINGLE" else "#", arguments[0]), arrays)
        if name in ("LET", "LAMBDA"):
            return self._with_variables(name, arguments)
        if node.written.casefold() in self._variables:
            return called(node.written, [self._piece(a, True) for a in arguments], Size.ARRAY)
        if "!" in node.written or name.startswith("NSRXL.") or not repairs.is_built_in(name):
            raise refusals.unknown_function(name)
        if name in _GEOMETRY:
            return self._geometry(name, arguments, arrays)
        return self._built_in(node, arrays)

    def _registry_call(self, name: str, arguments: tuple[Node, ...], arrays: bool) -> Piece:
        # formualizer would hand over a skipped argument as 0.
        pieces = [BLANK if a == formulas.SKIPPED else self._piece(a, arrays) for a in arguments]
        # A whole column is to end at its last entry, or its blanks would be so many bad rows.
        pieces = [p._replace(text=p.area.reference) if p.area else p for p in pieces]
        areas = {index: piece.area for index, piece in enumerate(pieces) if piece.area}
        dates = [
            (index, cell.row - area.top, cell.column - area.left)
            for index, area in areas.items()
            for cell in self._book.dates_in(area)
        ]
        number = len(self._sites)
        self._sites.append(Site(name, dates))
        self._found.sites.append(number)
        self._found.arguments += areas.values()
        size = Size.ARRAY if functions()[name].gives_table else largest(pieces)
        return called(CALL, [Piece(str(number)), *pieces], size)

    def _with_variables(self, name: str, arguments: tuple[Node, ...]) -> Piece:
        """LET(x, value, …, result) or LAMBDA(x, …, result)."""
        outer = dict(self._variables)
        pieces = []
        ahead = list(arguments)
        while len(ahead) > 1:
            variable = formulas.render(ahead.pop(0))
            bound = [self._piece(ahead.pop(0), arrays=True)] if name == "LET" else []
            self._variables[variable.casefold()] = bound[0].size if bound else Size.ARRAY
            pieces += [Piece(variable), *bound]
        result = [self._piece(node, arrays=True) for node in ahead]
        self._variables = outer
        return called(name, pieces + result, largest(result))

    def _geometry(self, name: str, arguments: tuple[Node, ...], arrays: bool) -> Piece:
        """ROW and its kin. Asking where a cell is does not read it, so is never circular."""
        if len(arguments) != 1:
            return called(name, [self._piece(a, arrays=True) for a in arguments], Size.ONE)
        text, size, area = self._piece(arguments[0], arrays=True)
        vertical, axis = name.startswith("ROW"), name.removesuffix("S")
        start, count = f"{axis}({text})", f"{axis}S({text})"
        if area is not None:
            self._found.reads.remove(area)
            numbers = (area.top, area.height) if vertical else (area.left, area.width)
            start, count = map(str, numbers)
        if name != axis:
            return Piece(count)
        if size is Size.ONE or count == "1" or not arrays:
            return Piece(start)
        shape = f"{count},1" if vertical else f"1,{count}"
        return Piece(f"SEQUENCE({shape},{start})", Size.ARRAY)

    def _built_in(self, node: CallNode, arrays: bool) -> Piece:
        letters = signatures.takes(node.name, len(node.arguments))
        pieces = [
            self._value(argument, arrays)
            if letter == "v"
            else self._piece(argument, arrays or letter == "a")
            for argument, letter in zip(node.arguments, letters, strict=True)
        ]
        return self._mender.call(node, pieces, arrays)
