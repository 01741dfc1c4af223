"""The sheet with a row for each member: its inputs as values, and its results as formulas."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from xlsxwriter.utility import xl_col_to_name

from nsr_xl.equations import AREA, FORCE, LENGTH, MOMENT, STRESS, Dim
from nsr_xl.language import Text
from nsr_xl.quantities.errors import CellError
from nsr_xl.status import Status
from nsr_xl.structures.findings import ENDS_ONLY, VERDICTS, Member
from nsr_xl.structures.function import DATA, DEMANDS, FUNCTION, LOADS, STRENGTHS, in_order, options
from nsr_xl.structures.reading.layouts import FORCES, STAAD
from nsr_xl.workbooks.members.book import NO_VALUE, POINTER, Book, height_for
from nsr_xl.workbooks.members.rows import ROW, Cells
from nsr_xl.workbooks.values import Value

PART = "xl/worksheets/sheet2.xml"
FIRST_ROW = 3  # as a formula counts


class Heading(NamedTuple):
    title: Text
    width: float
    look: str
    dim: Dim | None = None


def _symbols(look: str, **dims: Dim | None) -> dict[str, Heading]:
    return {name: Heading(Text.same(name), 9, look, dim) for name, dim in dims.items()}


_INPUT = "input number one-line"
HEADINGS = {
    "member": Heading(Text("Member", "Miembro"), 11, "row bold one-line"),
    "verdict": Heading(Text("Verdict", "Resultado"), 17, "row bold center"),
    "ratio": Heading(Text("Ratio", "Relación"), 10, "row bold ratio"),
    "limit_state": Heading(Text("Limit state", "Estado límite"), 38, "row indent"),
    "combination": Heading(Text("Combination", "Combinación"), 18, "row one-line"),
    "station": Heading(Text("Station", "Estación"), 10, "row one-line"),
    "section": Heading(Text("Section", "Sección"), 16, "input one-line"),
    **_symbols("input right one-line", Fy=STRESS, KLx=LENGTH, KLy=LENGTH, Lb=LENGTH),
    **_symbols("input right one-line", Cb=None, Fu=STRESS, Ae=AREA),
    **_symbols(_INPUT, **{name: FORCES[name] for name in DEMANDS}),
    **_symbols("row ratio", Pc=FORCE, Mcx=MOMENT, Mcy=MOMENT, Vcx=FORCE, Vcy=FORCE),
    **_symbols(_INPUT, Tu=MOMENT),
    **_symbols("row ratio", Tc=MOMENT),
    **_symbols("input right one-line", KLz=LENGTH),
    "connection": Heading(Text("Connection", "Conexión"), 13, "input one-line"),
    "remarks": Heading(Text("Remarks", "Observaciones"), 38, "row indent warning"),
}
LETTERS = {name: xl_col_to_name(place) for place, name in enumerate(HEADINGS)}
_PLACES = {name: place for place, name in enumerate(HEADINGS)}
_GROUPS = (
    ("verdict", "station", Text("Governing check", "Verificación que rige")),
    ("section", "Ae", Text("Data", "Datos")),
    ("Pu", "Vuy", Text("Forces (Pu > 0 is compression)", "Fuerzas (Pu > 0 es compresión)")),
    ("Pc", "Vcy", Text("Available strengths", "Resistencias disponibles")),
    ("Tu", "Tc", Text("Torsion", "Torsión")),
    ("KLz", "remarks", Text("Other data, and remarks", "Otros datos y observaciones")),
)
_NODE = Text("Node", "Nodo")


def write_schedule(book: Book) -> None:
    """All but the members' rows, which `member_rows` gives."""
    sheet, members = book.schedule, book.findings.members
    _write_headings(book)
    for row in (FIRST_ROW, FIRST_ROW + len(members) - 1):
        for name, heading in HEADINGS.items():
            sheet.write_blank(row - 1, _PLACES[name], None, book.styles[heading.look])
    last, verdict = FIRST_ROW + len(members) - 1, f"${LETTERS['verdict']}{FIRST_ROW}"
    book.colour_verdicts(sheet, f"{verdict}:{LETTERS['ratio']}{last}", verdict)
    for name in ("ratio", "verdict"):
        book.name(f"{name}s", sheet, f"${LETTERS[name]}${FIRST_ROW}:${LETTERS[name]}${last}")
    sheet.autofilter(FIRST_ROW - 2, 0, last - 1, len(HEADINGS) - 1)
    sheet.freeze_panes(FIRST_ROW - 1, _PLACES["limit_state"])
    sheet.repeat_rows(0, FIRST_ROW - 2)
    sheet.repeat_columns(0)
    sheet.set_landscape()
    sheet.set_print_scale(60)
    sheet.set_v_pagebreaks([_PLACES["Pu"]])
    sheet.print_across()
    sheet.ignore_errors({"number_stored_as_text": f"A1:{LETTERS['station']}{last}"})


def member_rows(book: Book) -> Iterator[Cells]:
    live = {False: _formulas(book, VERDICTS[Status.PASS]), True: _formulas(book, ENDS_ONLY)}
    # A member in error gets no formula, which would pass it on some of its rows.
    unchecked = {LETTERS["ratio"]: "NA()"}
    width = int(HEADINGS["remarks"].width)
    for member in book.findings.members:
        shown = values(book, member)
        longest = max(str(shown["limit_state"]), str(shown["remarks"]), key=len)
        yield Cells(
            map(shown.get, HEADINGS),
            unchecked if member.ratio is None else live[member.ends_only],
            height_for(longest, width) if len(longest) > width else None,
        )


def values(book: Book, member: Member) -> dict[str, Value]:
    return {
        "member": member.name,
        "verdict": book.say(member.verdict),
        "ratio": CellError(NO_VALUE) if member.ratio is None else member.ratio,
        "limit_state": POINTER + book.say(member.cause) if member.cause else member.limit_state,
        "combination": member.combination,
        "station": member.station,
        **member.data,
        **member.demands,
        **member.strengths,
        "remarks": "; ".join(map(book.say, member.remarks)),
    }


def arguments(book: Book, cell: Callable[[str], str]) -> str:
    """NSR_MEMBER's arguments in a formula. `cell` gives the reference to a column by its letter."""
    cells = {name: cell(LETTERS[name]) for name in (*DATA, *LOADS)}
    shared = options(book.findings.basis, book.findings.first_order)
    flags = {name: str(value).upper() for name, value in shared.items()}
    return ",".join(in_order(cells | flags | {"basis": "checked_basis"}))


def _formulas(book: Book, passing: Text) -> dict[str, str]:
    """By column. `passing` is the verdict on a ratio of at most 1."""
    given = arguments(book, lambda letter: f"{letter}{ROW}")
    call, ratio = f'"{FUNCTION.name}",{given}', f"{LETTERS['ratio']}{ROW}"
    ok, fail, error = map(book.quoted, (passing, VERDICTS[Status.FAIL], VERDICTS[Status.ERROR]))
    formulas = {
        "verdict": f"IF(ISNUMBER({ratio}),IF({ratio}<=1,{ok},{fail}),{error})",
        "ratio": f"{FUNCTION.name}({given})",
        "limit_state": f'NSR_STEP("result","description",{call})',
        **{symbol: f'NSR_STEP("{symbol}","value",{call})' for symbol in STRENGTHS},
    }
    return {LETTERS[name]: formula for name, formula in formulas.items()}


def _write_headings(book: Book) -> None:
    sheet, units = book.schedule, book.findings.basis.units
    sheet.write_blank(0, 0, None, book.styles["heading"])
    for turn, (first, last, group) in enumerate(_GROUPS):
        look = book.styles["heading indent addition" if turn % 2 else "heading indent"]
        sheet.merge_range(0, _PLACES[first], 0, _PLACES[last], book.say(group), look)
    for name, heading in HEADINGS.items():
        is_node = name == "station" and book.findings.layout is STAAD
        title = book.say(_NODE if is_node else heading.title)
        if heading.dim is not None:
            title += f"\n{units.unit(heading.dim).label}"
        sheet.set_column(_PLACES[name], _PLACES[name], heading.width)
        sheet.write_string(1, _PLACES[name], title, book.styles["columns center"])
    sheet.set_row(1, 30)
