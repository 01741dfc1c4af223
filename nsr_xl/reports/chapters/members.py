"""Many members in one chapter: a table of them all, and the worst of each section worked out."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from nsr_xl.catalog.sections import Section
from nsr_xl.language import Language, Text
from nsr_xl.provisions.sections import SECTION
from nsr_xl.quantities.errors import InputError
from nsr_xl.registry.steps import Worked
from nsr_xl.reports import document as d
from nsr_xl.reports.chapters import call, parts
from nsr_xl.reports.chapters.figures import cross_section
from nsr_xl.reports.elements import Element, Member, Verdict, agreed, severity
from nsr_xl.status import Status
from nsr_xl.structures.function import FUNCTION, LOADS, PROPORTIONS_FUNCTION

_MEMBERS = Text("Members", "Miembros")
_COLUMNS: parts.Layout = (
    (Text("Member and combination", "Miembro y combinación"), 27, "left"),
    (Text("Section and steel", "Sección y acero"), 25, "left"),
    (Text("Lengths and forces", "Longitudes y fuerzas"), 48, "left"),
    (parts.GOVERNS, 38, "left"),
    (parts.RATIO, 17, "right"),
    (parts.VERDICT, 24, "center"),
)
_LISTED = ("KLx", "KLy", "KLz", "Lb", "Cb", "Ae", *LOADS)
_WORST_ONLY = Text(
    "Pu is positive in compression. Below is the calculation of the highest ratio of each section. "
    "The other rows are checked in the same way.",
    "Pu es positivo a compresión. A continuación va el cálculo de la mayor relación de cada "
    "sección. Las demás filas se verifican del mismo modo.",
)
_EVERY_ONE = Text("Pu is positive in compression.", "Pu es positivo a compresión.")


class MemberRow(NamedTuple):
    """`given` has NSR_MEMBER's arguments by name. A row that was not checked has none."""

    name: str
    case: str
    section: str
    given: Mapping[str, object] | None
    own: Verdict
    """What the workbook's own formulas give."""
    seismic: Verdict | None = None
    """That of the check of F.3 that governs the row, if one does."""
    proportions: Sequence[object] | None = None
    """The arguments of NSR_SEISMIC_MEMBER, if that is the check."""


class _Checked(NamedTuple):
    row: MemberRow
    verdict: Verdict
    worked: Worked | None = None

    @property
    def title(self) -> str:
        return f"{self.row.name} [{self.row.case}]" if self.row.case else self.row.name


def members_element(
    kind: str, rows: Sequence[MemberRow], own: Verdict, language: Language, *, every_step: bool
) -> Element:
    """`own` is the workbook's verdict on the whole, which may know of faults in no row."""
    checked = [_check(row, language) for row in rows]
    sound = [(one, one.worked) for one in checked if one.worked]
    table: parts.Rows = [line for one in checked for line in _rows(one, language)]
    blocks = parts.section(_MEMBERS, _COLUMNS, table, language)
    blocks.append(d.Paragraph((_EVERY_ONE if every_step else _WORST_ONLY).to(language)))
    seen = set()
    for one, worked in sorted(sound, key=lambda pair: -(pair[0].verdict.ratio or 0)):
        section = _section(one.row, worked)
        if every_step or section.name not in seen:
            seen.add(section.name)
            title = f"{one.title}, {section.name}: {one.verdict.word(language).text}"
            blocks += [d.Heading(title), cross_section(section, worked.basis)]
            if one.row.proportions:
                of_f3 = call.work(PROPORTIONS_FUNCTION, one.row.proportions, language)
                blocks += call.workings(of_f3)
            blocks += call.workings(worked)
    warnings = (f"{one.title}: {text}" for one, worked in sound for text in worked.warnings())
    blocks += parts.listed(parts.WARNINGS, warnings, language)
    named = [replace(x.verdict, governing=f"{x.title}: {x.verdict.governing}") for x in checked]
    # Of equals the first stands, and a member names its fault better than the workbook does.
    worst = max(named, key=severity, default=own)
    return Element(
        "",
        kind,
        own if severity(own)[0] > severity(worst)[0] else worst,
        blocks,
        list(dict.fromkeys(str(worked.basis) for _, worked in sound)),
        list(dict.fromkeys(m for _, worked in sound for m in call.materials_of(worked))),
        [Member(one.title, one.row.section, one.verdict) for one in checked],
    )


def _check(row: MemberRow, language: Language) -> _Checked:
    if row.given is None:
        return _Checked(row, row.own)
    try:
        worked = call.work(FUNCTION, [row.given.get(p.name) for p in FUNCTION.parameters], language)
    except InputError as error:
        refused = Verdict(Status.ERROR, None, error.message(language))
        return _Checked(row, agreed(refused, row.own, language))
    # A row that has no verdict of its own says why, and that is no disagreement.
    if row.own.status is Status.ERROR and row.own.governing:
        return _Checked(row, row.own)
    today = max(filter(None, (row.seismic, call.verdict_of(worked))), key=severity)
    return _Checked(row, agreed(today, row.own, language), worked)


def _section(row: MemberRow, worked: Worked) -> Section:
    return SECTION.section(row.section, worked.basis.units)


def _rows(one: _Checked, language: Language) -> parts.Rows:
    row, verdict, worked = one
    data, steel, clause = "", "", ""
    if worked:
        inputs = {line.formula: line for line in worked.inputs()}
        values = ((name, inputs[name]) for name in _LISTED if name in inputs)
        data = ", ".join(
            f"{name} = {parts.shown(line.value)} {line.unit}".strip().replace(" ", "\u00a0")
            for name, line in values
            if line.value
        )
        steel = (
            call.grade_of(worked, "Fy")
            or f"Fy = {parts.shown(inputs['Fy'].value)} {inputs['Fy'].unit}"
        )
        clause = "F.3" if row.seismic else worked.line(worked.variant.plan.result).clause
    cells: list[d.Cell] = [
        [d.Toned(row.name, "strong"), row.case],
        parts.cited(row.section, steel),
        data,
        parts.cited(verdict.governing, clause),
        verdict.figure,
        verdict.word(language),
    ]
    return [cells, *(d.Band(note, is_title=False) for note in verdict.notes)]
