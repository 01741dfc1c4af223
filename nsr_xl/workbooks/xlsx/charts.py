"""The copy of its data that each chart keeps, which previews draw instead of the cells."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from lxml import etree

from nsr_xl.quantities.errors import CellError
from nsr_xl.workbooks.values import Value, as_text
from nsr_xl.workbooks.xlsx.package import Element, namespace
from nsr_xl.workbooks.xlsx.strings import escape, number_text
from nsr_xl.workbooks.xlsx.workbook import Workbook


def refresh_charts(book: Workbook, read: Callable[[str], Sequence[Value] | None]) -> None:
    """Renew every chart's cache. `read` gives the values of a reference, or None if it cannot."""
    for part in chart_parts(book):
        for source in list(book.package.xml(part).iter("{*}numRef", "{*}strRef")):
            book.package.edit(part)
            _refresh(source, read(source.findtext("{*}f") or ""))


def chart_parts(book: Workbook) -> Iterator[str]:
    package = book.package
    for sheet in package.relationships(book.part):
        for drawing in package.related(sheet.target, "drawing"):
            yield from package.related(drawing, "chart")


def _refresh(source: Element, values: Sequence[Value] | None) -> None:
    ns = namespace(source)
    number_format = source.findtext("{*}numCache/{*}formatCode") or "General"
    for stale in list(source.iterchildren("{*}numCache", "{*}strCache")):
        source.remove(stale)
    if values is None:
        return
    # A library that saw only formulas takes a chart's labels for numbers.
    is_axis = next(source.iterancestors()).tag == f"{ns}cat"
    if is_axis and any(isinstance(value, str) for value in values):
        source.tag = f"{ns}strRef"
    numeric = source.tag == f"{ns}numRef"
    cache = etree.SubElement(source, f"{ns}numCache" if numeric else f"{ns}strCache")
    source.insert(1, cache)
    if numeric:
        etree.SubElement(cache, f"{ns}formatCode").text = number_format
    etree.SubElement(cache, f"{ns}ptCount", val=str(len(values)))
    for index, value in enumerate(values):
        if value is not None:
            point = etree.SubElement(cache, f"{ns}pt", idx=str(index))
            text = _plotted(value) if numeric else escape(as_text(value))
            etree.SubElement(point, f"{ns}v").text = text


def _plotted(value: Value) -> str:
    if isinstance(value, CellError):
        return "#N/A"
    return number_text(value) if isinstance(value, float) else "0"
