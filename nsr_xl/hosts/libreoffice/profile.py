"""A LibreOffice profile, and our files in it. Nothing else there is changed."""

from __future__ import annotations

import os
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

from lxml import etree

from nsr_xl.files import read_file, write_atomically
from nsr_xl.hosts.libreoffice.locations import desktop_path
from nsr_xl.language import Text
from nsr_xl.quantities.errors import UserError

MODULE = "NsrXl"
_LIBRARY = "{http://openoffice.org/2000/library}"
_SCRIPT = "http://openoffice.org/2000/script"
_DOCTYPE = (
    '<!DOCTYPE script:module PUBLIC "-//OpenOffice.org//DTD OfficeDocument 1.0//EN" "module.dtd">'
)
_FIRST_START_SECONDS = 120

_NOT_CREATED = Text(
    "LibreOffice did not create its profile in {path}; open it once, close it and install again",
    "LibreOffice no creó su perfil en {path}; ábralo una vez, ciérrelo e instale de nuevo",
)
_DAMAGED = Text(
    "{path} is damaged; nothing was changed",
    "{path} está dañado; no se cambió nada",
)
_PROTECTED = Text(
    "the macro library in {path} has a password; nothing was changed",
    "la biblioteca de macros de {path} tiene contraseña; no se cambió nada",
)


@dataclass(frozen=True, slots=True)
class Profile:
    root: Path

    @property
    def folder(self) -> Path:
        """The bridge, its settings and its log. runtime.bas names this folder too."""
        return self.root / "user" / "nsr-xl"

    @property
    def index(self) -> Path:
        """The list of modules in Standard, the one library that Calc loads by itself."""
        return self.root / "user" / "basic" / "Standard" / "script.xlb"

    @property
    def module(self) -> Path:
        return self.index.with_name(f"{MODULE}.xba")

    @property
    def toolbar(self) -> Path:
        calc = self.root / "user" / "config" / "soffice.cfg" / "modules" / "scalc"
        return calc / "toolbar" / "custom_nsr_xl.xml"

    @property
    def lock(self) -> Path:
        """LibreOffice keeps this file while it runs, and leaves it behind if it crashes."""
        return self.root / ".lock"

    def holds_our_files(self) -> bool:
        return self.module.exists() or self.folder.exists()

    def create(self, program: Path) -> None:
        """Have LibreOffice make the profile: its first start would overwrite one of our making."""
        if self.index.exists():
            return
        try:
            self.run(program, "--terminate_after_init", seconds=_FIRST_START_SECONDS)
        except (OSError, subprocess.TimeoutExpired) as error:
            raise UserError(_NOT_CREATED.format(path=self.root)) from error
        if not self.index.exists():
            raise UserError(_NOT_CREATED.format(path=self.root))

    def run(self, program: Path, *arguments: str, seconds: float) -> None:
        """Run LibreOffice on this profile with no window, until it ends."""
        where = f"-env:UserInstallation={self.root.absolute().as_uri()}"
        subprocess.run(
            [str(program), where, "--headless", "--norestore", *arguments],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            env={**os.environ, "PATH": desktop_path()},
            timeout=seconds,
            check=False,
        )

    def module_source(self) -> str | None:
        """The Basic that Calc will load, or None if our module is absent or not listed."""
        if not (self.module.exists() and self.index.exists() and _entries(_parse(self.index))):
            return None
        return _parse(self.module).text or ""

    def add_module(self, source: str) -> None:
        library = _parse(self.index)
        if library.get(f"{_LIBRARY}passwordprotected") == "true":
            raise UserError(_PROTECTED.format(path=self.index.parent))
        # The file comes first: a listed module that has no file makes LibreOffice complain.
        write_atomically(self.module, _module_file(source))
        if not _entries(library):
            etree.SubElement(library, f"{_LIBRARY}element", {f"{_LIBRARY}name": MODULE})
            self._write_index(library)

    def remove_our_files(self) -> None:
        if self.index.exists() and (entries := _entries(library := _parse(self.index))):
            for entry in entries:
                library.remove(entry)
            self._write_index(library)
        self.module.unlink(missing_ok=True)
        self.toolbar.unlink(missing_ok=True)
        if self.folder.exists():
            shutil.rmtree(self.folder)

    def _write_index(self, library: etree._Element) -> None:
        data = etree.tostring(library.getroottree(), xml_declaration=True, encoding="UTF-8")
        write_atomically(self.index, data)


def _parse(path: Path) -> etree._Element:
    try:
        return etree.fromstring(read_file(path), etree.XMLParser(resolve_entities=False))
    except etree.XMLSyntaxError as error:
        raise UserError(_DAMAGED.format(path=path)) from error


def _entries(library: etree._Element) -> list[etree._Element]:
    return [entry for entry in library if entry.get(f"{_LIBRARY}name") == MODULE]


def _module_file(source: str) -> bytes:
    attributes = {f"{{{_SCRIPT}}}name": MODULE, f"{{{_SCRIPT}}}language": "StarBasic"}
    module = etree.Element(f"{{{_SCRIPT}}}module", attributes, nsmap={"script": _SCRIPT})
    module.text = source
    return etree.tostring(module, xml_declaration=True, encoding="UTF-8", doctype=_DOCTYPE)
