"""A command's `-o`, which replaces a file only with another of its kind.

So a command can be run again, while a slip of the name costs nobody a design or their notes. The
kind is read from the content, since a design and the workbook of `members` both end in .xlsx.
"""

from __future__ import annotations

import io
import re
import zipfile
import zlib
from pathlib import Path

from nsr_xl.files import read_file, write_atomically
from nsr_xl.language import Text
from nsr_xl.quantities.errors import UserError

MAKER = "nsr-xl"
"""A PDF or a .docx is one of our reports if its properties hold this word."""

_DESIGN = Text("a design workbook", "un libro de diseño")
_STRUCTURE = Text("the workbook of a structure's members", "el libro de miembros de una estructura")
_PORTABLE = Text("a portable copy", "una copia portátil")
_WORKBOOK = Text("a workbook with no checks", "un libro sin verificaciones")
_PDF_REPORT = Text("a calculation report in PDF", "una memoria de cálculo en PDF")
_PDF = Text("a PDF document", "un documento PDF")
_WORD_REPORT = Text("a calculation report in Word", "una memoria de cálculo en Word")
_WORD = Text("a Word document", "un documento de Word")
_OTHER = Text("a file of another kind", "un archivo de otra clase")
_IN_THE_WAY = Text(
    "cannot write {path}: it is {old}; choose another name, or replace it with --force",
    "no se puede escribir {path}: es {old}; elija otro nombre, o reemplácelo con --force",
)

# What the list of sheets and names holds, in each kind of workbook. The first that fits decides.
_WORKBOOKS = {
    _PORTABLE: re.compile(rb'name="(Report working|Auxiliar de la memoria)[ 0-9()]*"'),
    _STRUCTURE: re.compile(rb'name="checked_basis"'),
    _DESIGN: re.compile(rb'definedName [^>]*name="(ratio|checks)"', re.IGNORECASE),
}
_LARGEST_LIST = 2**24


def write_output(path: Path, data: bytes, *, force: bool = False) -> None:
    """Write `data` whole. Unless `force`, raise `UserError` if that replaces another kind."""
    old = read_file(path) if not force and path.is_file() else b""
    if old and not _is_same_kind(old, data):
        raise UserError(_IN_THE_WAY.format(path=path, old=_kind(old)))
    write_atomically(path, data)


def _is_same_kind(old: bytes, new: bytes) -> bool:
    kind = _kind(old)
    if kind is _OTHER:  # a table of text is known by its headings
        return old.splitlines()[:1] == new.splitlines()[:1] and not old.startswith(b"PK")
    return kind is _kind(new)


def _kind(data: bytes) -> Text:
    if data.startswith(b"%PDF"):
        return _PDF_REPORT if MAKER.encode() in data else _PDF
    if listed := _parts(data, "xl/workbook.xml"):
        return next((kind for kind, mark in _WORKBOOKS.items() if mark.search(listed)), _WORKBOOK)
    if _parts(data, "word/document"):
        return _WORD_REPORT if MAKER.encode() in _parts(data, "docProps/") else _WORD
    return _OTHER


def _parts(data: bytes, prefix: str) -> bytes:
    """The parts of an Office file whose names begin so. Nothing if it is no such file."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            names = [name for name in archive.namelist() if name.startswith(prefix)]
            return b"".join(archive.open(name).read(_LARGEST_LIST) for name in names)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError):
        return b""
