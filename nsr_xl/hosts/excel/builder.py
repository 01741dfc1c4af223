"""Building nsr.xlam from the registry, on any system."""

from __future__ import annotations

import hashlib
import io
import tempfile
import zipfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from lxml import etree
from pyopenvba import ExcelFile

from nsr_xl.hosts.excel import project
from nsr_xl.hosts.excel.ribbon import ribbon_xml
from nsr_xl.hosts.excel.settings import ADDIN_NAME
from nsr_xl.hosts.excel.wrappers import BUILT_IN_CATEGORIES, arguments_of
from nsr_xl.language import Language, Text
from nsr_xl.public import functions
from nsr_xl.version import __version__

if TYPE_CHECKING:
    from nsr_xl.registry import Function

RIBBON_PART = "customUI/customUI14.xml"
_PROPERTIES_PART = "docProps/core.xml"
_WORKBOOK_PART = "xl/workbook.xml"
_RELATIONSHIPS_PART = "_rels/.rels"

_MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
_X14 = "http://schemas.microsoft.com/office/spreadsheetml/2009/9/main"
_RELATIONSHIPS = "{http://schemas.openxmlformats.org/package/2006/relationships}"
_CORE = "{http://schemas.openxmlformats.org/package/2006/metadata/core-properties}"
_DUBLIN = "{http://purl.org/dc/elements/1.1/}"
_RIBBON_TYPE = "http://schemas.microsoft.com/office/2007/relationships/ui/extensibility"
_HELP_EXTENSION = "{8193D73E-4604-4355-AFF4-8A2333D13BE4}"  # MS-OFFMACRO2 2.2.2.1.1

_CATEGORY = Text("NSR steel design", "NSR diseño en acero")


class Stamp(NamedTuple):
    """What an add-in was built from. The digest changes with its VBA."""

    version: str
    language: Language
    digest: str


def build_addin(language: Language, templates: Mapping[str, str]) -> bytes:
    """The add-in, with its help in `language` and a menu of `templates`: titles by name."""
    listed = list(functions().values())
    parts = _parts_with(project.modules(listed, language))
    parts[_WORKBOOK_PART] = _with_help(parts[_WORKBOOK_PART], listed, language)
    parts[_RELATIONSHIPS_PART] = _with_ribbon(parts[_RELATIONSHIPS_PART])
    parts[_PROPERTIES_PART] = _with_stamp(parts[_PROPERTIES_PART], current_stamp(language))
    parts[RIBBON_PART] = ribbon_xml(templates, language)
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, data in parts.items():
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def current_stamp(language: Language) -> Stamp:
    """The stamp of the add-in that this package builds."""
    source = "".join(project.modules(list(functions().values()), language).values())
    return Stamp(__version__, language, hashlib.sha256(source.encode("utf-8")).hexdigest()[:16])


def read_stamp(addin: Path) -> Stamp | None:
    """The stamp of a built add-in, or None if the file is missing, damaged or not ours."""
    try:
        with zipfile.ZipFile(addin) as archive:
            root = etree.fromstring(archive.read(_PROPERTIES_PART))
    except (OSError, KeyError, zipfile.BadZipFile, etree.XMLSyntaxError):
        return None
    version, digest = root.findtext(f"{_CORE}version"), root.findtext(f"{_DUBLIN}identifier")
    if not version or not digest:
        return None
    return Stamp(version, "es" if root.findtext(f"{_DUBLIN}language") == "es" else "en", digest)


def _parts_with(modules: Mapping[str, str]) -> dict[str, bytes]:
    """The parts of pyOpenVBA's empty add-in, which Excel itself saved, with our modules in it."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / ADDIN_NAME
        with ExcelFile.create_new(path) as addin:
            for name, source in modules.items():
                if name == project.WORKBOOK_MODULE:
                    addin.set_module(name, source)
                else:
                    addin.vba_project().add_module(name, source)
            addin.vba_project().delete_module("Module1")
            addin.save()
        with zipfile.ZipFile(path) as archive:
            return {name: archive.read(name) for name in archive.namelist()}


def _with_help(workbook: bytes, listed: Sequence[Function], language: Language) -> bytes:
    """Add the wizard's category and argument help, as Excel saves them after MacroOptions."""
    root = etree.fromstring(workbook)
    groups = etree.Element(f"{_MAIN}functionGroups", builtInGroupCount=str(BUILT_IN_CATEGORIES))
    etree.SubElement(groups, f"{_MAIN}functionGroup", name=_CATEGORY.to(language))
    root.insert(root.index(root.findall(f"{_MAIN}sheets")[0]) + 1, groups)
    # The empty add-in's own extensions tie it to the newest Excel, and no cell needs them.
    etree.strip_elements(root, f"{_MAIN}extLst")
    extensions = etree.SubElement(root, f"{_MAIN}extLst")
    extension = etree.SubElement(extensions, f"{_MAIN}ext", {"uri": _HELP_EXTENSION}, {"x14": _X14})
    names = etree.SubElement(extension, f"{{{_X14}}}definedNames")
    for function in listed:
        if arguments := arguments_of(function, language):
            entry = etree.SubElement(names, f"{{{_X14}}}definedName", name=function.name)
            tag = f"{{{_X14}}}argumentDescription"
            described = etree.SubElement(entry, f"{tag}s", count=str(len(arguments)))
            for index, argument in enumerate(arguments):
                etree.SubElement(described, tag, index=str(index)).text = argument.help
    return _serialized(root)


def _with_ribbon(relationships: bytes) -> bytes:
    root = etree.fromstring(relationships)
    link = {"Id": "nsrRibbon", "Type": _RIBBON_TYPE, "Target": RIBBON_PART}
    etree.SubElement(root, f"{_RELATIONSHIPS}Relationship", link)
    return _serialized(root)


def _with_stamp(properties: bytes, stamp: Stamp) -> bytes:
    root = etree.fromstring(properties)
    root.clear()
    fields = {
        f"{_DUBLIN}title": "nsr-xl",
        f"{_DUBLIN}language": stamp.language,
        f"{_DUBLIN}identifier": stamp.digest,
        f"{_CORE}version": stamp.version,
    }
    for tag, text in fields.items():
        etree.SubElement(root, tag).text = text
    return _serialized(root)


def _serialized(root: etree._Element) -> bytes:
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, standalone=True)
