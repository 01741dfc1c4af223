"""A made-up structure of any size, as ETABS exports it. The same size gives the same files."""

from __future__ import annotations

import sys
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pandas as pd
import xlsxwriter

from nsr_xl.catalog.sections import find_section

_SECTIONS = (
    *("W12X26", "W14X90", "W16X40", "W18X50", "W21X62", "W24X76", "W10X49", "W14X132"),
    *("IPE 300", "IPE 400", "IPE 500", "HEA 260", "HEB 300", "HEB 400"),
    *("HSS8X8X1/2", "HSS10X6X3/8", "HSS6X6X3/8", "HSS8.625X0.500"),
)
_STATIONS = 5
_FY = 345  # MPa
_TOP = (
    "TABLE:  Element Forces - Columns\n"
    "Story,Column,Unique Name,Output Case,Case Type,Step Type,Step Number,Station,"
    "P,V2,V3,T,M2,M3,Element,Elem Station,Location\n"
    ",,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m,,m,\n"
)


def write_structure(folder: Path, rows: int, members: int) -> tuple[Path, Path]:
    """Write `rows` rows of forces on `members` members. Gives the force table and the list."""
    random = np.random.default_rng(0)
    names = np.arange(1, members + 1)
    kinds = random.integers(len(_SECTIONS), size=members)
    length = random.integers(250, 600, members) / 100
    typed = [f"{metres:g} m" for metres in length]
    listing = {"member": names, "section": np.array(_SECTIONS)[kinds], "Fy": "A572-50"}
    list_path, forces_path = Path(folder) / "members.csv", Path(folder) / "forces.csv"
    pd.DataFrame(listing | dict.fromkeys(("KLx", "KLy", "Lb"), typed)).to_csv(
        list_path, index=False
    )

    member = np.arange(rows) * members // rows
    turn = np.arange(rows) - np.searchsorted(member, member)
    station = (turn % _STATIONS) / (_STATIONS - 1) * length[member]
    properties = [find_section(name).properties for name in _SECTIONS]

    def force(key: str, low: float, high: float, unit: float) -> np.ndarray:
        """Between two shares of the yield force or moment, so that most members pass."""
        full = _FY * np.array([own[key] for own in properties])[kinds][member] / unit
        return np.asarray(full * random.uniform(low, high, rows)).round(4)

    table = {
        "Story": np.char.add("Story", (member // 250 + 1).astype(str)),
        "Column": np.char.add("C", (member % 250 + 1).astype(str)),
        "Unique Name": names[member],
        "Output Case": np.char.add("COMB", (turn // _STATIONS + 1).astype(str)),
        "Case Type": "Combination",
        "Step Type": "",
        "Step Number": "",
        "Station": station.round(4),
        "P": force("A", -0.15, 0.05, 1e3),
        "V2": force("A", -0.08, 0.08, 1e3),
        "V3": force("A", -0.02, 0.02, 1e3),
        "T": force("Zy", -0.0004, 0.0004, 1e6),
        "M2": force("Zy", -0.08, 0.08, 1e6),
        "M3": force("Zx", -0.3, 0.3, 1e6),
        "Element": names[member],
        "Elem Station": station.round(4),
        "Location": "",
    }
    with forces_path.open("w", newline="") as file:
        file.write(_TOP)
        pd.DataFrame(table).to_csv(file, header=False, index=False, lineterminator="\n")
    return forces_path, list_path


def with_blank_lines(forces: Path) -> None:
    lines = forces.read_text().splitlines(keepends=True)
    for place in np.linspace(len(lines) - 2, 10, 25).astype(int):
        lines.insert(place, "\n")
    forces.with_name("blank.csv").write_text("".join(lines))


def with_whole_numbers(forces: Path) -> None:
    """The stations too, so that nothing shows the decimal mark."""
    table = pd.read_csv(forces, skiprows=[0, 2])
    numbers = ["Station", "P", "V2", "V3", "T", "M2", "M3", "Elem Station"]
    table[numbers] = table[numbers].astype(int)
    rows = table.to_csv(header=False, index=False, lineterminator="\n")
    forces.with_name("whole.csv").write_text(_TOP + rows)


def as_workbook(forces: Path) -> None:
    """With shared strings, as Excel and ETABS save it."""
    table = pd.read_csv(forces, skiprows=[0, 2], keep_default_na=False)
    with xlsxwriter.Workbook(forces.with_suffix(".xlsx")) as book:
        sheet = book.add_worksheet()
        for line, text in enumerate(_TOP.splitlines()):
            sheet.write_row(line, 0, text.split(","))
        for line, cells in enumerate(table.itertuples(index=False), 3):
            sheet.write_row(line, 0, cells)


FORMS: dict[str, Callable[[Path], None]] = {
    "blank.csv": with_blank_lines,
    "whole.csv": with_whole_numbers,
    "forces.xlsx": as_workbook,
}

if __name__ == "__main__":
    folder, rows, members, *forms = sys.argv[1:]
    written, _ = write_structure(Path(folder), int(rows), int(members))
    for form in forms:
        FORMS[form](written)
