"""Template workbooks. Each is the sheet of one design, in either language."""

from __future__ import annotations

import zipfile
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING
from xml.etree import ElementTree

from nsr_xl.designs.library import design_names, find_design
from nsr_xl.language import Language, Text
from nsr_xl.quantities.errors import UserError

if TYPE_CHECKING:
    from nsr_xl.designs.model import Design

__all__ = ["build_template", "template_bytes", "template_names", "template_sheet", "template_title"]

_IN_WHEEL = Path(__file__).with_name("built")
SHIPPED = _IN_WHEEL if _IN_WHEEL.is_dir() else Path(__file__).parents[3] / "workbooks"
"""The built templates: a checkout's workbooks/, or the wheel's copy of it."""

_UNKNOWN = Text(
    'there is no template "{name}"; use one of {names}',
    'no existe la plantilla "{name}"; use una de estas: {names}',
)


def template_names() -> Sequence[str]:
    """Every template's name. Nothing is imported or built."""
    return list(design_names())


def template_sheet(name: str) -> Design:
    """A template's description."""
    return find_design(_known(name))


@cache
def build_template(name: str, language: Language) -> bytes:
    """A template as an .xlsx file, with its values stored."""
    from nsr_xl.workbooks.templates.writing import workbook_bytes

    return workbook_bytes(template_sheet(name), language)


def template_bytes(name: str, language: Language) -> bytes:
    """The built file or, for a design that has none yet, a new one."""
    shipped = _shipped(name, language)
    return shipped.read_bytes() if shipped.is_file() else build_template(name, language)


def template_title(name: str, language: Language) -> str:
    shipped = _shipped(name, language)
    if not shipped.is_file():
        return template_sheet(name).title.to(language)
    with zipfile.ZipFile(shipped) as package:
        return ElementTree.fromstring(package.read("docProps/core.xml")).findtext("{*}title", name)


def _shipped(name: str, language: Language) -> Path:
    return SHIPPED / language / f"{_known(name)}.xlsx"


def _known(name: str) -> str:
    if name not in template_names():
        raise UserError(_UNKNOWN.format(name=name, names=", ".join(template_names())))
    return name
