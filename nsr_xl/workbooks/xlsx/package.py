"""The zip that an .xlsx is: its parts, their XML and their relationships."""

from __future__ import annotations

import io
import itertools
import posixpath
import zipfile
from typing import NamedTuple, TypeAlias
from urllib.parse import unquote

from lxml import etree

from nsr_xl.archives import NOT_XLSX as NOT_XLSX
from nsr_xl.archives import damaged as damaged
from nsr_xl.archives import opened

Element: TypeAlias = etree._Element

UNPACKED_LIMIT = 200 * 2**20

_TYPES = "[Content_Types].xml"
_SPREADSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml"


def namespace(element: Element) -> str:
    """The `{uri}` that begins the element's tag. Strict and ordinary files differ in it."""
    return element.tag[: element.tag.find("}") + 1]


class Relationship(NamedTuple):
    id: str
    kind: str
    """The last word of its type: `worksheet`, `table`, `externalLink`."""
    target: str
    """A part's name, or the path or address of something outside the file."""


class Package:
    """The parts of a file. One that is never `edit`ed is written back byte for byte."""

    def __init__(self, data: bytes) -> None:
        self._parts = _unpack(data)
        self._spelling = {name.lower(): name for name in self._parts}
        self._trees: dict[str, Element] = {}
        self._edited: set[str] = set()

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._spelling

    def xml(self, name: str) -> Element:
        """The root of a part, for reading."""
        if name not in self:
            raise damaged(name)
        name = self._spelling[name.lower()]
        if name not in self._trees:
            self._trees[name] = _parse(self._parts[name], name)
        return self._trees[name]

    def edit(self, name: str) -> Element:
        """The same root, marked so that changes to it are saved."""
        root = self.xml(name)
        self._edited.add(self._spelling[name.lower()])
        return root

    def relationships(self, name: str = "") -> list[Relationship]:
        """What the part `name` refers to. With no name, what the package itself does."""
        folder, listing = posixpath.dirname(name), _listing(name)
        if listing not in self:
            return []
        found = []
        for entry in self.xml(listing).iterfind("{*}Relationship"):
            target = entry.get("Target", "")
            if entry.get("TargetMode") != "External":
                target = posixpath.normpath(posixpath.join("/", folder, target)).lstrip("/")
                target = target if target in self else unquote(target)
            kind = entry.get("Type", "").rpartition("/")[2]
            found.append(Relationship(entry.get("Id", ""), kind, target))
        return found

    def related(self, name: str, kind: str) -> list[str]:
        return [link.target for link in self.relationships(name) if link.kind == kind]

    def add(self, owner: str, name: str, root: Element, kind: str) -> str:
        """Add a `worksheet` or `styles` part to the workbook `owner`. Gives its link's id."""
        self._spelling[name.lower()] = name
        self._parts[name], self._trees[name] = b"", root
        self._edited.add(name)
        self.set_content_type(name, f"{_SPREADSHEET}.{kind}+xml")
        links = self.edit(_listing(owner))
        # Strict and ordinary files begin a link's type differently.
        model = next(link for link in links if link.get("Type", "").endswith("/worksheet"))
        link_type = model.get("Type", "").removesuffix("worksheet") + kind
        taken = {link.get("Id") for link in links}
        identifier = next(f"rId{n}" for n in itertools.count(1) if f"rId{n}" not in taken)
        target = posixpath.relpath(name, posixpath.dirname(owner))
        etree.SubElement(links, model.tag, Id=identifier, Type=link_type, Target=target)
        return identifier

    def remove(self, owner: str, link: Relationship) -> None:
        """Take out one of `owner`'s parts, with the parts that it refers to."""
        links = self.edit(_listing(owner))
        links[:] = [entry for entry in links if entry.get("Id") != link.id]
        if link.target not in self:
            return
        for own in self.relationships(link.target):
            self.remove(link.target, own)
        if (override := self._override(link.target)) is not None:
            self.edit(_TYPES).remove(override)
        for name in (link.target, _listing(link.target)):
            self._parts.pop(self._spelling.pop(name.lower(), ""), None)

    def set_content_type(self, name: str, content_type: str) -> None:
        types = self.edit(_TYPES)
        override = self._override(name)
        if override is None:
            override = etree.SubElement(types, f"{namespace(types)}Override", PartName=f"/{name}")
        override.set("ContentType", content_type)

    def drop_content_type(self, content_type: str) -> None:
        types = self.edit(_TYPES)
        types[:] = [entry for entry in types if entry.get("ContentType") != content_type]

    def _override(self, name: str) -> Element | None:
        overrides = self.xml(_TYPES).iterfind("{*}Override")
        return next(
            (o for o in overrides if o.get("PartName", "").lower() == f"/{name.lower()}"), None
        )

    def to_bytes(self) -> bytes:
        """The file. The same parts always give the same bytes."""
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w") as archive:
            for name, data in self._parts.items():
                if name in self._edited:
                    tree = self._trees[name].getroottree()
                    data = etree.tostring(
                        tree, encoding="UTF-8", xml_declaration=True, standalone=True
                    )
                entry = zipfile.ZipInfo(name)
                entry.create_system = 0
                archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
        return buffer.getvalue()


def _listing(name: str) -> str:
    """The part that lists what the part `name` refers to."""
    folder, file = posixpath.split(name)
    return posixpath.join(folder, "_rels", f"{file}.rels")


def _unpack(data: bytes) -> dict[str, bytes]:
    with opened(data, UNPACKED_LIMIT) as archive:
        return {e.filename: _read(archive, e) for e in archive.infolist() if not e.is_dir()}


def _read(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    # No more than the entry declares, or a false size would get past the limit.
    with archive.open(entry) as part:
        return part.read(entry.file_size)


def _parse(data: bytes, name: str) -> Element:
    try:
        root = etree.fromstring(data, etree.XMLParser(resolve_entities=False, no_network=True))
    except etree.XMLSyntaxError as error:
        raise damaged(name) from error
    # The format forbids a DTD, and its entities would hide part of a cell's text from us.
    if getattr(root.getroottree().docinfo, "doctype", ""):
        raise damaged(name)
    return root
