"""The sheet with a row for each member: its inputs as values, and its results as formulas."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import NamedTuple

from xlsxwriter.utility import xl_col_to_name

from nsr_xl.equations import AREA, FORCE, LENGTH, MOMENT, STRESS, Dim
from nsr_xl.language import Text
from nsr_xl.provisions.seismic.members import ROLE
from nsr_xl.quantities.errors import CellError
from nsr_xl.status import Status
from nsr_xl.structures.findings import ENDS_ONLY, VERDICTS, Member
from nsr_xl.structures.function import DATA, DEMANDS, FUNCTION, LOADS, STRENGTHS, in_order, options
from nsr_xl.structures.reading.layouts import FORCES, STAAD
from nsr_xl.structures.seismic import AMPLIFIED, AMPLIFIED_CLAUSE, PROPORTIONS, PROPORTIONS_DATA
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

    def text(self, book: Book) -> str:
        unit = "" if self.dim is None else f"\n{book.findings.basis.units.unit(self.dim).label}"
        return book.say(self.title) + unit


def _symbols(look: str, **dims: Dim | None) -> dict[str, Heading]:
    return {name: Heading(Text.same(name), 9, look, dim) for name, dim in dims.items()}


_INPUT = "input number one-line"
HEADINGS = {
    "member": Heading(Text("Member", "Miembro"), 11, "row bold one-line"),
    "verdict": Heading(Text("Verdict", "Resultado"), 17, "row bold center"),
    "ratio": Heading(Text("Ratio", "Relación"), 10, "row bold ratio"),
    "limit_state": Heading(Text("Limit state", "Estado límite"), 38, "row indent"),
    "combination": Heading(Text("Combination", "Combinación"), 18, "row"),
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
# Only a structure with a seismic system has these.
SEISMIC = {
    "system": Heading(Text("System", "Sistema"), 11, "input one-line"),
    "role": Heading(Text("Role", "Función"), 11, "input one-line"),
    "Ps": Heading(Text("Pu, web", "Pu, alma"), 10, _INPUT, FORCE),
    "rs": Heading(Text("Ductility ratio", "Relación de ductilidad"), 12, "row ratio"),
    "Pa": Heading(Text.same("PΩ"), 9, _INPUT, FORCE),
    "Ta": Heading(Text.same("TΩ"), 9, _INPUT, FORCE),
    "rP": Heading(Text("Ratio of PΩ", "Relación de PΩ"), 10, "row ratio"),
    "rT": Heading(Text("Ratio of TΩ", "Relación de TΩ"), 10, "row ratio"),
    "case": Heading(
        Text("Combination, if Ω0 governs", "Combinación, si rige Ω0"), 60, "row one-line"
    ),
}
_PLACES = {name: place for place, name in enumerate(HEADINGS | SEISMIC)}
LETTERS = {name: xl_col_to_name(place) for name, place in _PLACES.items()}
_GROUPS = (
    ("verdict", "station", Text("Governing check", "Verificación que rige")),
    ("section", "Ae", Text("Data", "Datos")),
    ("Pu", "Vuy", Text("Forces (Pu > 0 is compression)", "Fuerzas (Pu > 0 es compresión)")),
    ("Pc", "Vcy", Text("Available strengths", "Resistencias disponibles")),
    ("Tu", "Tc", Text("Torsion", "Torsión")),
    ("KLz", "remarks", Text("Other data, and remarks", "Otros datos y observaciones")),
    ("system", "case", Text("Seismic system, F.3", "Sistema sísmico, F.3")),
)
_NODE = Text("Node", "Nodo")


def _headings(book: Book) -> dict[str, Heading]:
    return HEADINGS | (SEISMIC if any(m.seismic for m in book.findings.members) else {})


def write_schedule(book: Book) -> None:
    """All but the members' rows, which `member_rows` gives."""
    sheet, members = book.schedule, book.findings.members
    headings = _headings(book)
    _write_headings(book, headings)
    for row in (FIRST_ROW, FIRST_ROW + len(members) - 1):
        for name, heading in headings.items():
            sheet.write_blank(row - 1, _PLACES[name], None, book.styles[heading.look])
    last, verdict = FIRST_ROW + len(members) - 1, f"${LETTERS['verdict']}{FIRST_ROW}"
    book.colour_verdicts(sheet, f"{verdict}:{LETTERS['ratio']}{last}", verdict)
    for name in ("ratio", "verdict"):
        book.name(f"{name}s", sheet, f"${LETTERS[name]}${FIRST_ROW}:${LETTERS[name]}${last}")
    sheet.autofilter(FIRST_ROW - 2, 0, last - 1, len(headings) - 1)
    sheet.freeze_panes(FIRST_ROW - 1, _PLACES["limit_state"])
    sheet.repeat_rows(0, FIRST_ROW - 2)
    sheet.repeat_columns(0)
    sheet.set_landscape()
    sheet.set_print_scale(60)
    sheet.set_v_pagebreaks([_PLACES[name] for name in ("Pu", "system") if name in headings])
    sheet.print_across()
    sheet.ignore_errors({"number_stored_as_text": f"A1:{LETTERS['station']}{last}"})


def member_rows(book: Book) -> Iterator[Cells]:
    headings, live = _headings(book), cache(partial(_formulas, book))
    # A member in error gets no formula, which would pass it on some of its rows.
    unchecked = {LETTERS["ratio"]: "NA()"}
    widths = {name: int(HEADINGS[name].width) for name in ("limit_state", "combination", "remarks")}
    for member in book.findings.members:
        shown = values(book, member)
        long = {name: width for name, width in widths.items() if len(str(shown[name])) > width}
        yield Cells(
            map(shown.get, headings),
            unchecked if member.ratio is None else live(member.ends_only, seismic_checks(member)),
            max((height_for(str(shown[n]), width) for n, width in long.items()), default=None),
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
        **_seismic_values(book, member),
    }


def _seismic_values(book: Book, member: Member) -> dict[str, Value]:
    if (own := member.seismic) is None:
        return {}
    role = Text(own.role, ROLE.words[own.role][0])
    return {
        "system": own.system,
        "role": book.say(role),
        "Ps": own.Ps,
        "Pa": own.Pa,
        "Ta": own.Ta,
        **own.ratios,
        "case": member.governing_case[0] if own.governing else "",
    }


def seismic_checks(member: Member) -> tuple[str, ...]:
    return tuple(member.seismic.ratios) if member.seismic else ()


def described(book: Book, item: str, checks: tuple[str, ...], cell: Callable[[str], str]) -> str:
    """The formula for the `description` or the `clause` of whichever check governs."""
    formula = f'NSR_STEP("result","{item}","{FUNCTION.name}",{arguments(book, cell)})'
    for check in reversed(checks):
        own = book.quoted(Text.same(AMPLIFIED_CLAUSE) if item == "clause" else AMPLIFIED)
        if check == "rs":
            own = f'NSR_STEP("result","{item}","{PROPORTIONS}",{_proportions(cell)})'
        formula = f"IF({cell(LETTERS[check])}={cell(LETTERS['ratio'])},{own},{formula})"
    return formula


def _proportions(cell: Callable[[str], str]) -> str:
    return ",".join([*(cell(LETTERS[name]) for name in PROPORTIONS_DATA), "checked_basis"])


def arguments(book: Book, cell: Callable[[str], str], axial: str = "") -> str:
    """NSR_MEMBER's arguments in a formula. `cell` gives the reference to a column by its letter.

    `axial` is a force that stands alone in place of the row's.
    """
    cells = {name: cell(LETTERS[name]) for name in (*DATA, *LOADS)}
    cells |= dict.fromkeys(LOADS, "0") | {"Pu": axial} if axial else {}
    shared = options(book.findings.basis, book.findings.first_order and not axial)
    flags = {name: str(value).upper() for name, value in shared.items()}
    return ",".join(in_order(cells | flags | {"basis": "checked_basis"}))


def _formulas(book: Book, ends_only: bool, checks: tuple[str, ...]) -> dict[str, str]:
    """By column. `checks` are those of F.3 that the member has."""

    def cell(letter: str) -> str:
        return f"{letter}{ROW}"

    given, passing = arguments(book, cell), ENDS_ONLY if ends_only else VERDICTS[Status.PASS]
    of_f3 = {
        "rs": f"{PROPORTIONS}({_proportions(cell)})",
        "rP": f"{FUNCTION.name}({arguments(book, cell, cell(LETTERS['Pa']))})",
        "rT": f"{FUNCTION.name}({arguments(book, cell, '-' + cell(LETTERS['Ta']))})",
    }
    each = ",".join([f"{FUNCTION.name}({given})", *(cell(LETTERS[check]) for check in checks)])
    call, ratio = f'"{FUNCTION.name}",{given}', f"{LETTERS['ratio']}{ROW}"
    ok, fail, error = map(book.quoted, (passing, VERDICTS[Status.FAIL], VERDICTS[Status.ERROR]))
    formulas = {
        "verdict": f"IF(ISNUMBER({ratio}),IF({ratio}<=1,{ok},{fail}),{error})",
        "ratio": f"MAX({each})" if checks else each,
        "limit_state": described(book, "description", checks, cell),
        **{check: of_f3[check] for check in checks},
        **{symbol: f'NSR_STEP("{symbol}","value",{call})' for symbol in STRENGTHS},
    }
    return {LETTERS[name]: formula for name, formula in formulas.items()}


def _write_headings(book: Book, headings: dict[str, Heading]) -> None:
    sheet = book.schedule
    sheet.write_blank(0, 0, None, book.styles["heading"])
    for turn, (first, last, group) in enumerate(g for g in _GROUPS if g[0] in headings):
        look = book.styles["heading indent addition" if turn % 2 else "heading indent"]
        sheet.merge_range(0, _PLACES[first], 0, _PLACES[last], book.say(group), look)
    for name, heading in headings.items():
        is_node = name == "station" and book.findings.layout is STAAD
        title = book.say(_NODE) if is_node else heading.text(book)
        sheet.set_column(_PLACES[name], _PLACES[name], heading.width)
        sheet.write_string(1, _PLACES[name], title, book.styles["columns center"])
    sheet.set_row(1, 30)
