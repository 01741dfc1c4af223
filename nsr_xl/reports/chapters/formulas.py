"""A user's own NSR_ formulas: a chapter for each sheet, and one for each case of NSR_DESIGN."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from nsr_xl.designs.library import find_design
from nsr_xl.designs.model.working import LOOKUPS
from nsr_xl.language import Language, Text
from nsr_xl.public import find_function
from nsr_xl.public.design import WholeDesign
from nsr_xl.quantities.errors import InputError
from nsr_xl.quantities.kinds import is_blank
from nsr_xl.registry import Function, ProvidedFunction
from nsr_xl.registry.bare_demands import bare_demands
from nsr_xl.registry.broadcast import Batch
from nsr_xl.registry.explain import Explain, OneStep
from nsr_xl.registry.provided import lone_cell
from nsr_xl.registry.steps import Worked
from nsr_xl.reports import document as d
from nsr_xl.reports.chapters import call, parts
from nsr_xl.reports.chapters.design import design_element
from nsr_xl.reports.chapters.own_result import errors_on, own_checks, own_verdict, title_block
from nsr_xl.reports.elements import Element, Verdict, severity
from nsr_xl.status import Status
from nsr_xl.workbooks.recalculation import Recalculation
from nsr_xl.workbooks.values import as_text
from nsr_xl.workbooks.xlsx.references import Address

_KIND = Text("The engineer's own formulas", "Fórmulas propias del ingeniero")
_CALLS = Text("Results of the functions", "Resultados de las funciones")
_COLUMNS: parts.Layout = (
    (Text("Cell", "Celda"), 32, "left"),
    (Text("Function and arguments", "Función y argumentos"), 96, "left"),
    (parts.VALUE, 25, "right"),
    (parts.VERDICT, 23, "center"),
)
_UNJUDGED = Text(
    "The sheet defines neither ratio nor checks, so it has no verdict as a whole.",
    "La hoja no define ratio ni checks, y por eso no tiene un resultado de conjunto.",
)
_SOME_STEPS = Text(
    "Up to {count} calls of each function are worked out below: the highest ratios, or else the "
    "first.",
    "A continuación se desarrollan hasta {count} llamadas de cada función: las de mayor relación "
    "o, si no, las primeras.",
)
_SCOPE = Text(
    "Only the NSR_ functions are worked out here. Which limit states apply, and the sheet's other "
    "formulas, are the engineer's own.",
    "Aquí solo se desarrollan las funciones NSR_. La elección de los estados límite y las demás "
    "fórmulas de la hoja son del ingeniero.",
)
_REFUSED = Text("refused: {cause}", "rechazada: {cause}")
_MOST_WORKED = 5


class _Call(NamedTuple):
    place: str
    label: str
    function: ProvidedFunction
    given: Sequence[object]
    worked: Worked | str
    """Or the cause of its refusal."""

    @property
    def verdict(self) -> Verdict:
        if not call.is_check(self.function):
            return Verdict(None)
        if isinstance(self.worked, Worked):
            verdict = call.verdict_of(self.worked)
        elif any(map(is_blank, self.given[:1])):  # a spare row of a schedule
            return Verdict(None)
        else:  # IFERROR may hide it from the sheet's own verdict
            verdict = Verdict(Status.ERROR, None, self.worked)
        return replace(verdict, governing=f"{self.label or self.place}: {verdict.governing}")


def formula_elements(
    result: Recalculation, sheet: str, language: Language, every_step: bool
) -> Iterator[Element]:
    made = list(_made(result, sheet))
    whole = {cell for cell, function, _ in made if isinstance(function, WholeDesign)}
    cases = list(_designs(result, made, language))
    yield from cases
    calls = list(_calls(result, made, language))
    designs = [design for design in result.designs if design.sheet == sheet]
    errors = errors_on(result, [sheet])
    if any(case.verdict.status is Status.ERROR for case in cases) and not designs:
        # A case that is refused has said so in its own chapter.
        anchors = {cell: area.corner for area in result.arrays for cell in area.cells()}
        errors = [e for e in errors if anchors.get(e.address, e.address) not in whole]
    if not (calls or designs or errors):
        return
    own = own_verdict(designs, errors, language)
    if own.status is None:
        own = replace(own, notes=[_UNJUDGED.to(language)])
    failed = (v for one in calls if (v := one.verdict).status in (Status.FAIL, Status.ERROR))
    worked = [one.worked for one in calls if isinstance(one.worked, Worked)]
    blocks = own_checks(designs, language) + _workings(calls, language, every_step)
    said = [text for design in designs for text in design.warnings]
    blocks += parts.listed(parts.WARNINGS, [*said, *_warnings(calls, language)], language)
    omitted = [text for design in designs for text in design.not_checked]
    blocks += parts.listed(parts.NOT_CHECKED, [*omitted, _SCOPE.to(language)], language)
    yield Element(
        sheet,
        _KIND.to(language),
        max([own, *failed], key=severity),
        blocks,
        list(dict.fromkeys(str(one.basis) for one in worked)),
        list(dict.fromkeys(material for one in worked for material in call.materials_of(one))),
    )


_Made = tuple[Address, Function, Sequence[object]]


def _made(result: Recalculation, sheet: str) -> Iterator[_Made]:
    """The calls that the recalculation made, from the top. NSR_STEP stands for its target."""
    model = result.model
    for cell in sorted(cell for cell in model.translations if cell.sheet == sheet):
        for site in filter(result.outcomes.__contains__, model.translations[cell].sites):
            function = find_function(model.sites[site].function)
            arguments = result.outcomes[site].arguments
            with suppress(InputError):  # its cell is an error, which is reported as one
                if isinstance(function, Explain | OneStep):
                    yield cell, *function.target(arguments)
                else:
                    yield cell, function, function.padded(arguments)


def _label(result: Recalculation, cell: Address) -> str:
    """The first text typed to the left of a cell, which names its row."""
    model, left = result.model, (cell._replace(column=n) for n in range(1, cell.column))
    entries = (
        result.values.get(c) for c in left if c not in model.formulas and c not in model.anchors
    )
    return next((entry for entry in entries if isinstance(entry, str) and entry.strip()), "")


def _designs(result: Recalculation, made: Sequence[_Made], language: Language) -> Iterator[Element]:
    """Two rows with the same inputs are two elements. Two items asked of one case are one."""
    seen: set[str] = set()
    for cell, function, arguments in made:
        if not isinstance(function, WholeDesign):
            continue
        try:
            name, cases = function.cases(arguments)
            design = find_design(name)
        except InputError as error:  # IFERROR may hide its cell, so it is an element too
            if not any(is_blank(lone_cell(raw)) for raw in arguments[:1]):
                verdict = Verdict(Status.ERROR, None, error.message(language))
                yield Element(_label(result, cell) or str(cell), function.name, verdict)
            continue
        by_rows = isinstance(arguments[2], list) and len(arguments[2]) == 1
        for number, inputs in enumerate(() if design.schedule else cases):
            place = cell._replace(row=cell.row + number)
            if (key := repr((name, inputs, place.row if by_rows else number))) not in seen:
                seen.add(key)
                element = design_element(design, inputs, language)
                element.name = (_label(result, place) if by_rows else "") or str(place)
                boxes = {key.strip().lower(): raw for key, raw in inputs.items()}
                element.title_block = title_block(boxes, result.model.book.date1904)
                yield element


def _calls(result: Recalculation, made: Sequence[_Made], language: Language) -> Iterator[_Call]:
    seen: set[str] = set()
    for cell, function, arguments in made:
        if not isinstance(function, ProvidedFunction) or function.name == "NSR_UNIT":
            continue
        for place, given in _singles(cell, function, [lone_cell(raw) for raw in arguments]):
            label = _label(result, place)
            if (key := repr((function.name, given, label))) not in seen:
                seen.add(key)
                try:
                    worked: Worked | str = call.work(function, given, language)
                except InputError as error:
                    worked = error.message(language)
                yield _Call(place.a1, label, function, given, worked)


def _singles(
    cell: Address, function: ProvidedFunction, given: list[object]
) -> Iterator[tuple[Address, list[object]]]:
    """A call on ranges is one for each of their rows that is not blank."""
    if not function.broadcasts(given):
        yield cell, given
        return
    with suppress(InputError):
        batch = Batch(function, given)
        for number in range(batch.size):
            arguments, (down, right, *_) = batch.arguments(number), (*batch.index(number), 0)
            if not all(is_blank(arguments[place]) for place in batch.flats):
                yield Address(cell.sheet, cell.row + down, cell.column + right), arguments


def _workings(calls: Sequence[_Call], language: Language, every_step: bool) -> list[d.Block]:
    rows: parts.Rows = [_row(one, language) for one in calls]
    blocks = parts.section(_CALLS, _COLUMNS, rows, language)
    counts: Counter[str] = Counter()
    chosen = set()
    for index in sorted(range(len(calls)), key=lambda n: -(calls[n].verdict.ratio or 0)):
        one = calls[index]
        if isinstance(one.worked, Worked) and one.function.name not in LOOKUPS:
            counts[one.function.name] += 1
            if every_step or counts[one.function.name] <= _MOST_WORKED:
                chosen.add(index)
    if len(chosen) < counts.total():
        blocks.append(d.Paragraph(_SOME_STEPS.format(count=_MOST_WORKED).to(language)))
    for one in (calls[index] for index in sorted(chosen)):
        assert isinstance(one.worked, Worked)
        about = one.label or one.worked.basis.say(one.function.summary)
        blocks += [d.Heading(f"{one.place}: {about}"), *call.workings(one.worked)]
    return blocks


def _row(one: _Call, language: Language) -> list[d.Cell]:
    given = "; ".join(map(_argument, one.given)).rstrip("; ")
    place, text = [d.Toned(one.place, "strong"), one.label], f"{one.function.name}({given})"
    if isinstance(one.worked, str):
        refused = d.Toned(_REFUSED.format(cause=one.worked).to(language), "error")
        return [place, [text, refused], "", ""]  # type: ignore[list-item]
    about, verdict = one.worked.basis.say(one.function.summary), one.verdict
    value = d.Toned(verdict.figure or call.result_of(one.worked), "strong")
    word = "" if verdict.status is None else verdict.word(language)
    return [place, parts.cited(about, text), value, word]  # type: ignore[list-item]


def _argument(raw: object) -> str:
    if isinstance(raw, list | tuple):
        return "…"
    return f"{raw:.6g}" if isinstance(raw, float) else as_text(raw)  # type: ignore[arg-type]


def _warnings(calls: Sequence[_Call], language: Language) -> Iterator[str]:
    for one in calls:
        if isinstance(one.worked, Worked):
            # The basis as it was typed, which may name no units.
            doubt = bare_demands(one.function).doubt(one.given)
            texts = [*([doubt.to(language)] if doubt else ()), *one.worked.warnings()]
            yield from (f"{one.place}: {text}" for text in texts)
