"""Reading and writing users' files, so that a failure loses nothing and names its cause."""

from __future__ import annotations

import contextlib
import os
import secrets
import shutil
from collections.abc import Iterator
from pathlib import Path

from nsr_xl.language import Text
from nsr_xl.quantities.errors import InputError, UserError

_MISSING = Text("{path}: no such file", "{path}: el archivo no existe")
_FOLDER = Text("{path} is a folder, not a file", "{path} es una carpeta, no un archivo")
_NO_FOLDER = Text(
    "cannot write {path}: its folder does not exist",
    "no se puede escribir {path}: su carpeta no existe",
)
_LOCKED = Text(
    "cannot write {path}: it is read-only or open in another program, such as Excel; "
    "nothing was changed",
    "no se puede escribir {path}: es de solo lectura o está abierto en otro programa, como Excel; "
    "no se cambió nada",
)
_NOT_A_FILE = Text(
    "cannot write {path}: it is not an ordinary file",
    "no se puede escribir {path}: no es un archivo ordinario",
)
_UNREADABLE = Text("cannot read {path}: {reason}", "no se puede leer {path}: {reason}")
_UNWRITABLE = Text(
    "cannot write {path}: {reason}; nothing was changed",
    "no se puede escribir {path}: {reason}; no se cambió nada",
)
_NOT_XLSX = Text(
    "cannot write {path}: its name must end in .xlsx",
    "no se puede escribir {path}: su nombre debe terminar en .xlsx",
)
_IS_A_SOURCE = Text(
    "cannot write {path}: it is the file being read; choose another name",
    "no se puede escribir {path}: es el archivo que se está leyendo; elija otro nombre",
)
_IN_FILE = Text.same("{path}: {cause}")
_TOO_LARGE = Text(
    "{path} is larger than the limit of {limit} MB", "{path} supera el límite de {limit} MB"
)


def read_file(path: str | os.PathLike[str], limit: int | None = None) -> bytes:
    """The bytes of a user's file, refused if there are more than `limit` of them."""
    source = Path(path)
    try:
        if source.is_dir():
            raise UserError(_FOLDER.format(path=path))
        with source.open("rb") as file:
            data = file.read(-1 if limit is None else limit + 1)
    except FileNotFoundError:
        raise UserError(_MISSING.format(path=path)) from None
    except OSError as error:
        raise UserError(_UNREADABLE.format(path=path, reason=_reason(error))) from error
    if limit is not None and len(data) > limit:
        raise UserError(_TOO_LARGE.format(path=path, limit=limit // 2**20))
    return data


@contextlib.contextmanager
def naming(path: str | os.PathLike[str]) -> Iterator[None]:
    """Put the file's name before any refusal of what is in it."""
    try:
        yield
    except UserError as error:
        argument = error.argument if isinstance(error, InputError) else None
        where = f"{path}: {argument}" if argument else path
        raise UserError(_IN_FILE.format(path=where, cause=error.text)) from error


def refuse_as_output(output: Path, *sources: Path) -> None:
    """For a new .xlsx made from other files, which it must not replace."""
    if output.suffix.lower() != ".xlsx":
        raise UserError(_NOT_XLSX.format(path=output))
    with contextlib.suppress(OSError):
        if any(map(output.samefile, sources)):
            raise UserError(_IS_A_SOURCE.format(path=output))


def write_atomically(path: str | os.PathLike[str], data: bytes) -> None:
    """Put `data` at `path` whole, or raise `UserError` and leave what was there."""
    try:
        # Resolved, so that a symbolic link keeps pointing at the file that was updated.
        target = Path(os.path.realpath(path))
        _refuse_unfit_target(target, path)
        _replace(target, data)
    except PermissionError as error:
        raise UserError(_LOCKED.format(path=path)) from error
    except OSError as error:
        raise UserError(_UNWRITABLE.format(path=path, reason=_reason(error))) from error


def _refuse_unfit_target(target: Path, path: str | os.PathLike[str]) -> None:
    if not target.parent.is_dir():
        raise UserError(_NO_FOLDER.format(path=path))
    if not target.exists():
        return
    if target.is_dir():
        raise UserError(_FOLDER.format(path=path))
    if not target.is_file():
        raise UserError(_NOT_A_FILE.format(path=path))
    if not os.access(target, os.W_OK):
        raise UserError(_LOCKED.format(path=path))


def _replace(target: Path, data: bytes) -> None:
    # Beside the target, because a rename is atomic only within one file system.
    draft = target.with_name(f".nsr-xl-{secrets.token_hex(6)}.tmp")
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        # There may be no old file, and some network shares keep no permissions.
        with contextlib.suppress(OSError):
            shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def _reason(error: OSError) -> str:
    return error.strerror or str(error)
