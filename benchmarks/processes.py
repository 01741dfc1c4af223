"""Work that is timed as a whole process, start-up included."""

from __future__ import annotations

import compileall
import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import xlsxwriter

import nsr_xl
from benchmarks.timing import Comparison, Work, best

CELLS = 10_000
MEMBERS = 5_000


def start_up() -> Iterator[Comparison]:
    compileall.compile_dir(Path(nsr_xl.__file__).parent, quiet=2)  # as pip does on installing
    programs = ("import nsr_xl; nsr_xl.fcr(80, 345)", "import numpy", "pass")
    ours, theirs, python = best(*(lambda _, p=p: _run("-c", p) for p in programs), rounds=15)
    yield Comparison("Import and first call", ours - python, "`import numpy`", theirs - python, 2)


def workbook(folder: Path) -> Iterator[Comparison]:
    books = {folder / "calls.xlsx": "=NSR_FCR(A{0},B{0})", folder / "plain.xlsx": "=MAX(A{0},B{0})"}
    for path, formula in books.items():
        with xlsxwriter.Workbook(path) as book:
            sheet = book.add_worksheet()
            for row in range(CELLS):
                sheet.write_row(row, 0, [1 + row / 60, 345, formula.format(row + 1)])
    runs = (lambda _, path=path: _run("-m", "nsr_xl", "calc", path) for path in books)
    ours, theirs = best(*runs, rounds=3)
    yield Comparison(f"`calc` on {CELLS:,} NSR_ cells", ours, "`MAX` in their place", theirs, 3)


def design(folder: Path) -> Iterator[Comparison]:
    book, inputs, joints = folder / "shear_tab.xlsx", nsr_xl.example_inputs("shear_tab"), 20
    _run("-m", "nsr_xl", "new", "shear_tab", "-o", book)
    nsr_xl.design("shear_tab", inputs)

    def varying(name: str, start: float, step: float) -> Work:
        def work(turn: int) -> None:
            for joint in range(turn * joints, (turn + 1) * joints):
                nsr_xl.design("shear_tab", inputs | {name: start + joint * step})

        return work

    loads, welds, calc = best(
        varying("Vu", 5000, 10),
        varying("a_weld", 4.0, 0.005),
        lambda _: _run("-m", "nsr_xl", "calc", book),
        rounds=5,
    )
    peer = "`calc` on its sheet"
    yield Comparison("A warm shear tab, with a new load", loads / joints, peer, calc, 1 / 300)
    yield Comparison("The same, with new groups to solve", welds / joints, peer, calc, None)


def structure(folder: Path) -> Iterator[Comparison]:
    for rows in (100_000, 300_000, 1_000_000):
        (place := folder / str(rows)).mkdir()
        # In a process of its own, since a child starts out with its parent's peak of memory.
        _run("-m", "benchmarks.structure", place, rows, MEMBERS)
        forces, members = place / "forces.csv", place / "members.csv"
        command = ("-m", "nsr_xl", "members", forces, "--members", members, "-o", place / "o.xlsx")
        read = f"import pandas; pandas.read_csv({str(forces)!r}, skiprows=[0, 2])"
        peaks: list[float] = []
        ours, theirs = best(
            lambda _, command=command, peaks=peaks: peaks.append(_run(*command)),
            lambda _, read=read: _run("-c", read),
            rounds=3,
        )
        work = f"`members` on {rows:,} rows ({max(peaks):.0f} MB)"
        yield Comparison(work, ours, "`pandas.read_csv`", theirs, 4 if rows == 10**6 else None)


def _run(*arguments: object) -> float:
    """Run Python, and give its peak memory in MB. Needs Linux."""
    command = [sys.executable, *map(str, arguments)]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):
        raise subprocess.CalledProcessError(process.returncode, command)
    return usage.ru_maxrss / 1024
