"""The part that runs inside LibreOffice: it passes each call to our Python through a pipe.

The install copies this file into the user's profile, where LibreOffice's own Python runs it.
That Python has none of our packages and may be as old as 3.8, so keep to its standard library.
"""

from __future__ import annotations

import contextlib
import functools
import importlib.util
import json
import os
import queue
import struct
import subprocess
import threading
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

SETTINGS = "settings.json"
LOG = "worker.log"

# Calc keeps an error in a number: a quiet NaN whose low bits are the error's code.
_QUIET_NAN = 0x7FF8000000000000
_ERROR_CODES = {
    "#NUM!": 503,
    "#VALUE!": 519,
    "#NULL!": 521,
    "#REF!": 524,
    "#NAME?": 525,
    "#DIV/0!": 532,
    "#N/A": 32767,
}
_SECONDS_PER_VALUE = 0.02
_LONGEST_WAIT = 300.0


class Unavailable(Exception):
    """Our Python did not start, died, or did not answer in time."""


class Link:
    """Our Python as a child process, started by the first call and again after it has died."""

    def __init__(self, command: list[str], folder: Path, patience: float) -> None:
        self._command = command
        self._folder = folder
        self._patience = patience
        self._child: _Child | None = None
        self._rest_until = 0.0

    def call(self, name: str, arguments: Any) -> Any:
        if time.monotonic() < self._rest_until:
            raise Unavailable("it failed a moment ago")
        request = json.dumps([name, arguments]).encode("ascii") + b"\n"
        values = request.count(b",")
        seconds = min(self._patience + values * _SECONDS_PER_VALUE, _LONGEST_WAIT)
        started = time.monotonic()
        try:
            return json.loads(self._running().ask(request, seconds))
        except (OSError, ValueError, Unavailable) as error:
            self.close()
            # The sheet's other cells fail at once, or each of them would wait as long again.
            now = time.monotonic()
            self._rest_until = now + max(2.0, 4 * (now - started))
            raise Unavailable(str(error)) from error

    def close(self) -> None:
        if self._child is not None:
            self._child.end()
            self._child = None

    def _running(self) -> _Child:
        if self._child is None or not self._child.alive():
            self.close()
            self._child = _Child(self._command, self._folder)
        return self._child


class _Child:
    """A process that answers a line with a line. A thread does the talking, which can block."""

    def __init__(self, command: list[str], folder: Path) -> None:
        with (folder / LOG).open("wb") as log:
            self._process = subprocess.Popen(
                command,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=log,
                env=_environment(),
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
        self._requests: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        self._answers: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        threading.Thread(target=self._relay, daemon=True).start()

    def alive(self) -> bool:
        return self._process.poll() is None

    def ask(self, request: bytes, seconds: float) -> bytes:
        self._requests.put(request)
        try:
            answer = self._answers.get(timeout=seconds)
        except queue.Empty:
            raise Unavailable(f"no answer in {seconds:.0f} s") from None
        if not answer:
            raise Unavailable("it ended without answering")
        return answer

    def end(self) -> None:
        self._process.kill()
        self._requests.put(b"")
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._process.wait(2)

    def _relay(self) -> None:
        writer, reader = self._process.stdin, self._process.stdout
        assert writer is not None
        assert reader is not None
        with contextlib.suppress(OSError), writer, reader:
            for request in iter(self._requests.get, b""):
                writer.write(request)
                writer.flush()
                self._answers.put(reader.readline())
        self._answers.put(b"")


def _environment() -> dict[str, str]:
    """LibreOffice points PYTHONHOME and PYTHONPATH at its own Python, which would break ours."""
    return {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}


def to_calc(answer: Any) -> Any:
    """An answer as UNO takes it: tuples for a table, and a NaN for each error."""
    if isinstance(answer, list):
        return tuple(to_calc(item) for item in answer)
    if isinstance(answer, dict):
        code = _ERROR_CODES.get(answer["error"], _ERROR_CODES["#VALUE!"])
        return struct.unpack("<d", struct.pack("<Q", _QUIET_NAN | code))[0]
    return answer if isinstance(answer, str) else float(answer)


class Office:
    """What survey.py and inspection.py need of LibreOffice."""

    def __init__(self, language: str) -> None:
        self.language = language
        self._uno = importlib.import_module("uno")

    def service(self, name: str, *arguments: object) -> Any:
        context = self._uno.getComponentContext()
        create = context.ServiceManager.createInstanceWithArgumentsAndContext
        return create(name, arguments, context)

    def options(self, **values: object) -> tuple[Any, ...]:
        option = functools.partial(self._uno.createUnoStruct, "com.sun.star.beans.PropertyValue")
        return tuple(option(Name=name, Value=value) for name, value in values.items())

    def implement(self, *interfaces: str, **methods: Callable[..., object]) -> Any:
        bases = (importlib.import_module("unohelper").Base, *map(self._uno.getClass, interfaces))
        return type("Object", bases, {name: staticmethod(m) for name, m in methods.items()})()

    @staticmethod
    def error(number: int) -> dict[str, str]:
        """A cell's error as the worker takes it."""
        names = {code: name for name, code in _ERROR_CODES.items()}
        return {"error": names.get(number, f"Err:{number}")}


def _beside(name: str) -> Any:
    """A module from our folder, which stays off the path that every macro's Python shares."""
    spec = importlib.util.spec_from_file_location(name, Path(__file__).with_name(f"{name}.py"))
    assert spec is not None
    assert spec.loader is not None
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


@functools.lru_cache(maxsize=1)
def _installed_bridge() -> Any:
    """Kept, because Basic forgets its globals and connects again whenever a macro is edited."""
    folder = Path(__file__).parent
    settings = json.loads((folder / SETTINGS).read_text(encoding="utf-8"))
    link = Link(settings["command"], folder, settings["patience"])
    office = Office(settings.get("language", "en"))
    survey = _beside("survey").Survey(office, link.call)
    inspection = _beside("inspection").Inspection(office, link.call)
    macros = {"explain": inspection.explain, "echo": inspection.echo}

    def call(name: str, arguments: Any) -> Any:
        if name in macros:
            return macros[name](*arguments)
        return to_calc(survey.call(name, arguments))

    return office.implement("com.sun.star.sheet.XFunctionAccess", callFunction=call)


def getComponentFactory(*_: object) -> object:
    """What LibreOffice's Python loader asks of a file. Basic calls the object that it returns."""
    return _installed_bridge()
