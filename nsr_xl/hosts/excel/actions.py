"""The work behind the ribbon's buttons, other than explaining a cell."""

from __future__ import annotations

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from nsr_xl.files import write_atomically
from nsr_xl.hosts.excel.settings import ISOLATION, reference_path
from nsr_xl.language import Language, Text
from nsr_xl.quantities.errors import UserError

_REFUSED = 2
_MESSAGE_LIMIT = 900  # a message box shows about 1,024 characters
_EXTENSIONS = {51: ".xlsx", 52: ".xlsm"}  # by XlFileFormat

_OTHER_FORMAT = Text(
    "Save the workbook as .xlsx first. Its present format cannot be read.",
    "Guarde primero el libro como .xlsx. No se puede leer su formato actual.",
)
_EXISTS = Text(
    "{path} already exists, and was left as it is. Choose another name.",
    "{path} ya existe, y se dejó como estaba. Elija otro nombre.",
)
_CONNECTED = Text(
    "Excel is connected to Python. For the full check, run in a terminal:",
    "Excel está conectado con Python. Para la revisión completa, ejecute en una terminal:",
)

_scratch_folders: list[Path] = []


def new_workbook(language: Language, template: str) -> str:
    """The path of a fresh template, for Excel to open as an unsaved workbook."""
    path = _scratch_file(template, ".xlsx")
    try:
        _run(language, "new", template, "-o", str(path))
    except UserError:
        discard(language)
        raise
    return str(path)


def place_for_copy(language: Language, book_name: str, file_format: int) -> str:
    """Where Excel is to save the copy that `portable_copy` will read."""
    if file_format not in _EXTENSIONS:
        raise UserError(_OTHER_FORMAT)
    extension = _EXTENSIONS[file_format]
    return str(_scratch_file(book_name.removesuffix(extension), extension))


def portable_copy(language: Language, path: str) -> str:
    source = Path(path)
    portable = source.with_stem(f"{source.stem}_portable")
    try:
        _run(language, "portable", str(source), "-o", str(portable))
    except UserError as error:
        # An error cell gives the same status as a refusal, but the copy is written and shows it.
        if not portable.exists():
            discard(language)
            cause = error.message(language).replace(path, source.name)
            raise UserError(Text.same(cause)) from error
    return str(portable)


def report(language: Language, path: str, target: str) -> None:
    """In the workbook's own language. Excel's dialog does not ask before replacing a file."""
    try:
        if Path(target).exists():
            raise UserError(_EXISTS.format(path=target))
        try:
            _run(None, "report", path, "-o", target)
        except UserError:
            # An element in error gives the same status as a refusal, but the report shows it.
            if not Path(target).exists():
                raise
    finally:
        discard(language)


def discard(language: Language) -> None:
    """Remove the files that Excel has now read."""
    while _scratch_folders:
        shutil.rmtree(_scratch_folders.pop(), ignore_errors=True)


def reference_page(language: Language) -> str:
    from nsr_xl.public.reference import reference_html

    write_atomically(reference_path(), reference_html(language).encode("utf-8"))
    return str(reference_path())


def check_installation(language: Language) -> list[list[str]]:
    # Quick, because the full check starts an Excel, and this one is waiting for our answer.
    report = _run(language, "doctor", "--quick")
    command = f'"{sys.executable}" -m nsr_xl doctor --lang {language}'
    return [[line] for line in (_CONNECTED.to(language), command, "", *report.splitlines())]


def _scratch_file(stem: str, extension: str) -> Path:
    folder = Path(tempfile.mkdtemp(prefix="nsr-xl-"))
    _scratch_folders.append(folder)
    return folder / (re.sub(r"[^\w -]", "_", stem)[:80] + extension)


def _run(language: Language | None, *arguments: str) -> str:
    """The output of an `nsr-xl` command. Hosts may not import the parts that do this work."""
    spoken = ["--lang", language] if language else []
    done = subprocess.run(
        [sys.executable, *ISOLATION, "-X", "utf8", "-m", "nsr_xl", *arguments, *spoken],
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    if not 0 <= done.returncode < _REFUSED:
        raise UserError(Text.same((done.stderr or done.stdout).strip()[-_MESSAGE_LIMIT:]))
    return done.stdout
