"""Removing what ties a workbook to the add-in or to macros."""

from __future__ import annotations

import re
from collections.abc import Iterator

from nsr_xl.language import Text
from nsr_xl.quantities.errors import UserError
from nsr_xl.workbooks.xlsx.charts import chart_parts
from nsr_xl.workbooks.xlsx.formulas import mentions_a_call
from nsr_xl.workbooks.xlsx.package import Element, Relationship
from nsr_xl.workbooks.xlsx.workbook import Workbook

_PLAIN_WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
_VBA = "application/vnd.ms-office.vbaProject"
_STRINGS = re.compile(r'("[^"]*")')
_LINK_NUMBER = re.compile(r"(?<![\w\]])\[([1-9][0-9]*)\]")
_RULE_FORMULAS = ("{*}formula", "{*}formula1", "{*}formula2", "{*}f")

_IN_A_RULE = Text(
    "{sheet}!{cells}: a conditional format or a validation calls an NSR_ function; put the call "
    "in a cell and refer to that",
    "{sheet}!{cells}: un formato condicional o una validación llama a una función NSR_; ponga la "
    "llamada en una celda y remita a ella",
)
_MACRO_SHEET = Text(
    "the workbook has an Excel 4 macro sheet; delete it first",
    "el libro tiene una hoja de macros de Excel 4; elimínela primero",
)


def refuse_calls_outside_cells(book: Workbook) -> None:
    if any("Macrosheet" in link.kind for link in book.package.relationships(book.part)):
        raise UserError(_MACRO_SHEET)
    for sheet in book.sheets.values():
        for rule, formula in _rule_formulas(book.package.xml(sheet.part)):
            if mentions_a_call(formula.text or ""):
                cells = rule.get("sqref") or rule.findtext("{*}sqref")
                raise UserError(_IN_A_RULE.format(sheet=sheet.name, cells=cells))


def clean(book: Workbook) -> None:
    package = book.package
    for link in package.relationships(book.part):
        if link.kind == "vbaProject":
            package.remove(book.part, link)
    for link in package.relationships():
        if link.kind == "extensibility":  # a ribbon, whose buttons run the macros
            package.remove("", link)
    package.drop_content_type(_VBA)
    package.set_content_type(book.part, _PLAIN_WORKBOOK)
    book.forget_calculation_order()
    _forget_column_formulas(book)
    _remove_links(book)


def _rule_formulas(sheet: Element) -> Iterator[tuple[Element, Element]]:
    for rule in sheet.iter("{*}conditionalFormatting", "{*}dataValidation"):
        for formula in rule.iter(*_RULE_FORMULAS):
            yield rule, formula


def _forget_column_formulas(book: Workbook) -> None:
    """A table would give each new row the call again."""
    for sheet in book.sheets.values():
        for part in book.package.related(sheet.part, "table"):
            for column in book.package.xml(part).iter("{*}tableColumn"):
                if stale := [item for item in column if mentions_a_call(item.text or "")]:
                    book.package.edit(part)
                    column[:] = [item for item in column if item not in stale]


def _remove_links(book: Workbook) -> None:
    """Formulas name a link by its place in the list, so those that remain are numbered anew."""
    package, root = book.package, book.package.edit(book.part)
    links = {link.id: link for link in package.relationships(book.part)}
    for listed in root.findall("{*}externalReferences"):
        kept: dict[str, int] = {}
        for number, entry in enumerate(list(listed), 1):
            link = links.get(next((str(value) for _, value in entry.items()), ""))
            if link and _leads_to_the_addin(book, link):
                package.remove(book.part, link)
                listed.remove(entry)
            else:
                kept[str(number)] = len(kept) + 1
        if not kept:
            root.remove(listed)
        for formula in _formulas_with_links(book):
            formula.text = _renumbered(formula.text or "", kept)


def _renumbered(formula: str, numbers: dict[str, int]) -> str:
    parts = _STRINGS.split(formula)
    parts[::2] = [_LINK_NUMBER.sub(lambda m: f"[{numbers.get(m[1], 0)}]", p) for p in parts[::2]]
    return "".join(parts)


def _leads_to_the_addin(book: Workbook, link: Relationship) -> bool:
    names = book.package.xml(link.target).iter("{*}definedName")
    paths = (path.target.lower() for path in book.package.relationships(link.target))
    return any(path.endswith("nsr.xlam") for path in paths) or any(
        name.get("name", "").upper().startswith("NSR_") for name in names
    )


def _formulas_with_links(book: Workbook) -> Iterator[Element]:
    package = book.package
    found = [(book.part, name) for name in package.xml(book.part).iter("{*}definedName")]
    for sheet in book.sheets.values():
        found += [(sheet.part, formula) for _, formula in _rule_formulas(package.xml(sheet.part))]
        found += [
            (sheet.part, f) for f in package.xml(sheet.part).iterfind("{*}sheetData/*/*/{*}f")
        ]
    found += [(part, f) for part in chart_parts(book) for f in package.xml(part).iter("{*}f")]
    for part, formula in found:
        if _LINK_NUMBER.search(formula.text or ""):
            package.edit(part)
            yield formula
