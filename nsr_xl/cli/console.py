"""Printing to whatever terminal or pipe the user has."""

from __future__ import annotations

import codecs
import errno
import io
import os
import re
import sys
import unicodedata

_HANDLER = "nsr_xl.spell_out"
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]+")
_SPELLINGS = {
    "≤": "<=", "≥": ">=", "≠": "<>", "≈": "~", "−": "-", "–": "-", "—": "-", "×": "x", "·": "*",
    "√": "sqrt", "²": "^2", "³": "^3", "⁴": "^4", "⁶": "^6", "…": "...", "→": "->", "°": "deg",
    "λ": "lambda", "Σ": "sum ", "⁄": "/", "“": '"', "”": '"', "‘": "'", "’": "'",
}  # fmt: skip


def prepare_console() -> None:
    """Spell out what the output's code page lacks (φ as `phi`), where Python would crash."""
    codecs.register_error(_HANDLER, _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_HANDLER)


def printable(text: str) -> str:
    """`text` on one line as standard output will show it, so that its width can be measured."""
    codecs.register_error(_HANDLER, _spell_out)
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
    return one_line(text).encode(encoding, _HANDLER).decode(encoding)


def one_line(text: str) -> str:
    """`text` without the line breaks and escape codes that a cell can hold."""
    return _CONTROLS.sub(" ", text)


def reader_has_left(error: Exception) -> bool:
    """Whether `error` came from writing to a pipe that its reader has closed, as `| head` does."""
    if isinstance(error, BrokenPipeError):
        return True
    if not isinstance(error, OSError) or error.errno != errno.EINVAL:
        return False
    # Windows gives this number to a closed pipe and to much else. Another write tells them apart.
    try:
        os.write(sys.stdout.fileno(), b"\n")
    except OSError as again:
        return again.errno in (errno.EINVAL, errno.EPIPE)
    return False


def discard_output() -> None:
    """Send what is still to be written nowhere, or Python would fail again as it exits."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(map(_spelling, error.object[error.start : error.end])), error.end


def _spelling(character: str) -> str:
    if character in _SPELLINGS:
        return _SPELLINGS[character]
    name = unicodedata.name(character, "")
    if name.startswith("GREEK") and " LETTER " in name:
        letter = name.split(" LETTER ")[1].split()[0]
        return letter.capitalize() if "CAPITAL" in name else letter.lower()
    if name.startswith("VULGAR FRACTION"):
        # The space keeps 1½ from reading as 11/2.
        return " " + unicodedata.normalize("NFKD", character).replace("⁄", "/")
    plain = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode("ascii")
    return plain or "?"
