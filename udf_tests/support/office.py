"""Drive a real LibreOffice, with a temporary profile and a named pipe.

    @pytest.fixture(scope="module")
    def office():
        with Office() as office:              # Office(functions=True) installs the NSR_ functions
            yield office

    with office.open(path) as book:
        book.set("t_plate", "1/8 in")         # a defined name, "B2" or "Sheet!B2"
        book.calculate()
        book.value("ratio"), book.rows("checks"), book.cells(), book.errors()
        book.save(folder / "copy.xlsx")       # or .ods, or .pdf

Office(window=True) shows real windows, on a screen of its own: see `focus` and `type`.

A value is a float (TRUE is 1.0), a str ("" for a blank) or a CellError. Starting takes a few
seconds, so share one Office in a module. Without LibreOffice, starting one skips the test.
"""

import contextlib
import functools
import json
import os
import queue
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import time
import uuid
from pathlib import Path

import pytest
from openpyxl.utils import get_column_letter

from nsr_xl.hosts.libreoffice import find_office, install
from nsr_xl.hosts.libreoffice.locations import desktop_path
from nsr_xl.quantities.errors import CellError

DRIVER = Path(__file__).with_name("office_driver.py")
PATIENCE = 180  # seconds for one request, after which LibreOffice is ended and the test fails
SCREEN = (1280, 1024)


class OfficeError(Exception):
    """LibreOffice refused a request, or did not answer it."""


@functools.cache
def _python_with_uno(program):
    folder = program.resolve().parent
    bundled = [folder / "python.exe", folder / "python", folder.parent / "Resources" / "python"]
    for python in [*bundled, Path("/usr/bin/python3"), Path(sys.executable)]:
        if python.is_file():
            trial = subprocess.run([python, "-c", "import uno"], capture_output=True, timeout=60)
            if trial.returncode == 0:
                return python
    return None


def require_office():
    """The path of soffice. Skips the test where LibreOffice cannot be driven."""
    program = find_office()
    if program is None:
        pytest.skip("LibreOffice is not installed")
    if _python_with_uno(program) is None:
        pytest.skip("no Python has LibreOffice's uno module (python3-uno)")
    return program


class Office:
    """One running LibreOffice. A `profile` that is passed in is used as it is, and kept."""

    def __init__(self, *, functions=False, profile=None, path=None, window=False, language="en"):
        self._program = require_office()
        if window and not (shutil.which("Xvfb") and shutil.which("xdotool")):
            pytest.skip("a real window needs Xvfb and xdotool")
        self._window = window
        self._language = language
        self._display = {}
        self._path = path or desktop_path()
        self._functions = functions
        self.profile = profile
        self._cleanup = contextlib.ExitStack()
        self._answers = queue.SimpleQueue()

    def __enter__(self):
        try:
            self._start()
        except BaseException:
            self._cleanup.close()
            raise
        return self

    def __exit__(self, *_):
        with self._cleanup, contextlib.suppress(OfficeError, subprocess.TimeoutExpired):
            self.request("quit", patience=15)
            self._office.wait(15)

    def open(self, path):
        """Open a file as a user would: nothing is recalculated unless LibreOffice chooses to."""
        # A copy, because LibreOffice leaves a lock beside a file that keeps other instances out.
        copy = shutil.copy(path, tempfile.mkdtemp(dir=self._scratch))
        return Book(self, self.request("open", Path(copy).as_uri()))

    def new(self):
        return Book(self, self.request("open", "private:factory/scalc"))

    def opened_by_itself(self):
        """The workbooks that a macro has opened since this was last asked."""
        return [Book(self, number) for number in self.request("adopt")]

    def request(self, method, *arguments, patience=PATIENCE):
        try:
            print(json.dumps([method, arguments]), file=self._driver.stdin, flush=True)
            line = self._answers.get(timeout=patience)
        except (OSError, ValueError, queue.Empty):
            line = ""
        if not line:
            self._cleanup.close()
            raise OfficeError(f"LibreOffice did not answer {method}{arguments}")
        answer = json.loads(line, object_hook=_revive)
        if "failure" in answer:
            raise OfficeError(answer["failure"])
        return answer["value"]

    def _start(self):
        self._scratch = Path(tempfile.mkdtemp(prefix="nsr-xl-office-"))
        self._cleanup.callback(shutil.rmtree, self._scratch, ignore_errors=True)
        self.profile = self.profile or self._scratch / "profile"
        if self._functions:
            install(self._language, profile=self.profile)
        if self._window:
            self._start_display()
        pipe = f"nsr_xl_{uuid.uuid4().hex}"
        self._office = self._spawn(
            self._program,
            f"-env:UserInstallation={self.profile.as_uri()}",
            f"--accept=pipe,name={pipe};urp;",
            *(["--nologo", "--nodefault"] if self._window else ["--headless"]),
            "--norestore",
            stdout=subprocess.DEVNULL,
        )
        self._driver = self._spawn(
            _python_with_uno(self._program), DRIVER, stdin=subprocess.PIPE, stdout=subprocess.PIPE
        )
        threading.Thread(target=self._listen, daemon=True).start()
        self.request("connect", pipe)

    def _start_display(self):
        """A screen of our own. Xvfb picks a free number, and prints it once it is ready."""
        size = "{}x{}x24".format(*SCREEN)
        options = ("-displayfd", "1", "-screen", "0", size, "-nolisten", "tcp")
        screen = self._spawn("Xvfb", *options, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        self._cleanup.callback(screen.wait)
        self._cleanup.callback(screen.terminate)  # killed, it would leave its socket behind
        with screen.stdout as output:
            self._display = {"DISPLAY": f":{int(output.readline())}", "SAL_USE_VCLPLUGIN": "gen"}

    def xdotool(self, *arguments):
        """Use the keyboard or the mouse on the window's screen."""
        command = ["xdotool", *map(str, arguments)]
        subprocess.run(command, env=self._environment(), check=True, timeout=PATIENCE)

    def _environment(self):
        # Error texts and decimal marks follow the locale.
        locale = {"LC_ALL": "C.UTF-8", "LANGUAGE": "en_US"}
        return {**os.environ, **locale, **self._display, "PATH": self._path}

    def _spawn(self, *command, **streams):
        process = subprocess.Popen(
            command, env=self._environment(), encoding="utf-8", start_new_session=True, **streams
        )
        self._cleanup.callback(_end, process)
        return process

    def _listen(self):
        with self._driver.stdout as lines:
            for line in lines:
                self._answers.put(line)
        self._answers.put("")


def wait_until(is_so, what):
    deadline = time.monotonic() + PATIENCE
    while not is_so():
        if time.monotonic() > deadline:
            raise OfficeError(f"waited in vain for {what}")
        time.sleep(0.05)


def _end(process):
    """End a process with its children: soffice is only a launcher."""
    if process.poll() is None:
        if sys.platform == "win32":
            subprocess.run(["taskkill", "/F", "/T", "/PID", str(process.pid)], capture_output=True)
        else:
            os.killpg(process.pid, signal.SIGKILL)
    process.wait()
    if process.stdin:
        with contextlib.suppress(OSError):
            process.stdin.close()


def _revive(found):
    return CellError(found["error"]) if set(found) == {"error"} else found


class Book:
    """An open workbook. `where` is a defined name, "A1:B2" on the first sheet, or "Sheet!A1"."""

    def __init__(self, office, number):
        self._office = office
        self._number = number

    def __enter__(self):
        return self

    def __exit__(self, *_):
        with contextlib.suppress(OfficeError):
            self._request("close")

    def _request(self, method, *arguments):
        return self._office.request(method, self._number, *arguments)

    def set(self, where, value):
        """Write a number, a text (kept as text), None for a blank, or a list of rows of those."""
        self._request("set", where, value if isinstance(value, list) else [[value]])

    def enter(self, where, formula):
        """Enter a formula with ; between arguments. Over several cells it is an array formula."""
        self._request("enter", where, formula)

    def select(self, where):
        self._request("select", where)

    def focus(self):
        """Have the workbook's window fill the screen and take the keys."""
        window = self._request("window")
        self._office.xdotool("windowsize", window, *SCREEN, "windowfocus", "--sync", window)

    def type(self, where, text):
        """Type something new over a cell, as a user would, and wait until Calc has taken it."""
        before = self.formula(where)
        self.select(where)
        # With no delay, LibreOffice takes the second 0 of 100 for a held key and drops it.
        # Delete removes what AutoInput may have added from the cells above.
        self._office.xdotool("type", "--delay", 10, "--args", 1, text, "key", "Delete", "Return")
        wait_until(lambda: self.formula(where) != before, f"{where} to take {text}")

    def press(self, command):
        """Do what a toolbar's button does."""
        self._request("press", command)

    def is_modified(self):
        return self._request("is_modified")

    def toolbar(self, name):
        return self._request("toolbar", name)

    def formula(self, where):
        return self._request("formula", where)

    def run_macro(self, name):
        """Run one of the profile's macros, such as "Standard.Module1.Main", on this workbook."""
        self._request("run_macro", name)

    def calculate_by_hand(self):
        """Wait for `calculate`, which is much quicker where many cells are set."""
        self._request("calculate_by_hand")

    def calculate(self):
        """Recalculate every cell, whatever value the file had stored."""
        self._request("calculate")

    def rows(self, where):
        return self._request("rows", where)

    def value(self, where):
        return self.rows(where)[0][0]

    def cells(self):
        """Every cell that shows something, as {(sheet, "B2"): value}."""
        return {
            (title, f"{get_column_letter(x)}{y}"): value
            for title, rows in self._request("sheets").items()
            for y, row in enumerate(rows, 1)
            for x, value in enumerate(row, 1)
            if value != ""
        }

    def errors(self):
        return {at: value for at, value in self.cells().items() if isinstance(value, CellError)}

    def save(self, path):
        """Write a copy as .xlsx, .ods or .pdf, by the suffix."""
        self._request("save", Path(path).resolve().as_uri())
        return path
