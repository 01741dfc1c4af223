"""Trying the add-in in a real Excel: recalculate workbooks and compare with their stored values."""

from __future__ import annotations

import contextlib
import math
import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path
from queue import Empty, SimpleQueue
from threading import Thread
from typing import Any

import openpyxl
from openpyxl.utils import get_column_letter

from nsr_xl.hosts.diagnosis import Finding
from nsr_xl.hosts.excel.server import load_xlwings
from nsr_xl.hosts.excel.wire import from_excel, shortened
from nsr_xl.language import Text
from nsr_xl.quantities.errors import CellError

_SHOWN_DIFFERENCES = 3
# Seconds for each step. The first starts Excel and then Python, for which the DLL waits 120.
PATIENCE: float = 240

_CONNECTED = Text(
    "Excel {version} loads the add-in and reaches Python",
    "Excel {version} carga el complemento y se conecta con Python",
)
_FAILED = Text("The trial in Excel failed: {reason}", "La prueba en Excel falló: {reason}")
_SILENT = Text(
    "The trial in Excel was stopped after {seconds} seconds without an answer",
    "La prueba en Excel se detuvo tras {seconds} segundos sin respuesta",
)
_OPEN_EXCEL = Text(
    "start Excel, close any dialog that it shows, and press Check installation on the NSR tab",
    "abra Excel, cierre cualquier aviso que muestre y pulse Revisar instalación en la pestaña NSR",
)
_SAME = Text(
    "{book}: Excel gives the {count} stored values",
    "{book}: Excel da los {count} valores guardados",
)
_DIFFERENT = Text(
    "{book}: {count} cells differ in Excel, such as {cells}",
    "{book}: {count} celdas difieren en Excel, como {cells}",
)
_REPORT = Text(
    "do not rely on the add-in on this computer; use `nsr-xl calc`, and report this output",
    "no confíe en el complemento en este equipo; use `nsr-xl calc` y reporte esta salida",
)


def try_in_excel(addin: Path, books: Mapping[str, bytes]) -> list[Finding]:
    """Open `addin` in a hidden Excel of our own, and recalculate each of `books` there.

    A dialog that nobody sees holds a call into Excel for ever, so the calls are made by a thread
    that can be left behind.
    """
    reports: SimpleQueue[Finding | None] = SimpleQueue()
    started: list[Any] = []

    def work(folder: Path) -> None:
        try:
            with load_xlwings().App(visible=False) as app:
                started.append(app)
                for finding in _trial(app.api, addin, books, folder):
                    reports.put(finding)
        except Exception as error:  # COM's errors share no narrower class that imports everywhere
            reports.put(Finding(False, _FAILED.format(reason=error), _OPEN_EXCEL))
        started.clear()
        reports.put(None)

    findings: list[Finding] = []
    with tempfile.TemporaryDirectory(prefix="nsr-xl-", ignore_cleanup_errors=True) as folder:
        Thread(target=work, args=[Path(folder)], daemon=True).start()
        try:
            while finding := reports.get(timeout=PATIENCE):
                findings.append(finding)
        except Empty:
            findings.append(Finding(False, _SILENT.format(seconds=PATIENCE), _OPEN_EXCEL))
        finally:
            # Our own Excel alone, if it is still there: after a silence, or after Ctrl+C.
            for app in started:
                with contextlib.suppress(Exception):
                    app.kill()
    return findings


def _trial(excel: Any, addin: Path, books: Mapping[str, bytes], folder: Path) -> Iterator[Finding]:
    excel.DisplayAlerts = False
    # An Excel started by a program does not load XLSTART. Read-only, as another may hold the file.
    excel.Workbooks.Open(str(addin), 0, True)
    if problem := excel.Run(f"'{addin.name}'!NsrProblem"):
        yield Finding(False, _FAILED.format(reason=problem), _OPEN_EXCEL)
        return
    yield Finding(True, _CONNECTED.format(version=excel.Version))
    for name, data in books.items():
        path = folder / f"{name}.xlsx"
        path.write_bytes(data)
        stored = _stored_values(path)
        book = excel.Workbooks.Open(str(path), 0, True)
        excel.CalculateFull()
        yield _comparison(name, stored, book)
        book.Close(False)


def _stored_values(path: Path) -> dict[str, list[tuple[Any, ...]]]:
    """Each sheet's values from A1, constants included, since a spilled result is stored as one."""
    book = openpyxl.load_workbook(path, data_only=True)
    return {sheet.title: list(sheet.iter_rows(values_only=True)) for sheet in book.worksheets}


def _comparison(name: str, stored: Mapping[str, list[tuple[Any, ...]]], book: Any) -> Finding:
    count = 0
    differences = []
    for title, rows in stored.items():
        for address, old, new in _pairs(rows, book.Worksheets(title)):
            count += 1
            if not _same(old, new):
                differences.append(f"{title}!{address} ({old} → {new})")
    if not differences:
        return Finding(True, _SAME.format(book=name, count=count))
    cells = ", ".join(differences[:_SHOWN_DIFFERENCES])
    return Finding(
        False, _DIFFERENT.format(book=name, count=len(differences), cells=cells), _REPORT
    )


def _pairs(rows: list[tuple[Any, ...]], sheet: Any) -> Iterator[tuple[str, object, object]]:
    """The address, stored value and present value of each cell that has either."""
    if not rows:
        return
    # One row more, so that Value2 is never a single value.
    corner = f"{get_column_letter(len(rows[0]))}{len(rows) + 1}"
    present: Any = from_excel(sheet.Range(f"A1:{corner}").Value2)
    for number, row in enumerate(rows, 1):
        for column, old in enumerate(row, 1):
            new = present[number - 1][column - 1]
            if old not in (None, "") or new not in (None, ""):
                new = new.code if isinstance(new, CellError) else new
                yield f"{get_column_letter(column)}{number}", old, new


def _same(old: object, new: object) -> bool:
    if isinstance(old, int | float) and isinstance(new, int | float):
        return math.isclose(old, new, rel_tol=1e-9, abs_tol=1e-12)
    return old == new or (isinstance(old, str) and shortened(old) == new)
