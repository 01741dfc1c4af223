"""What the commands print of a calculation: its steps, checks, error cells and outcome."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator

from nsr_xl.cli.console import one_line
from nsr_xl.cli.tables import figures, ratio_text, table
from nsr_xl.language import Language, Text
from nsr_xl.registry import Cell
from nsr_xl.workbooks.checks import Check, Design, Status, is_ratio
from nsr_xl.workbooks.recalculation import ErrorCell, Recalculation
from nsr_xl.workbooks.values import Value, as_text

_CHECK_COLUMNS = (
    Text("Limit state", "Estado límite"),
    Text("Clause", "Numeral"),
    Text("Demand", "Demanda"),
    Text("Strength", "Resistencia"),
    Text("Unit", "Unidad"),
    Text("Ratio", "Relación"),
    Text("Verdict", "Resultado"),
)
_CALL_COLUMNS = (Text("Cell", "Celda"), Text("Value", "Valor"), Text("Formula", "Fórmula"))
_OUTCOMES = {
    Status.PASS: Text("PASS", "CUMPLE"),
    Status.FAIL: Text("FAIL", "NO CUMPLE"),
}
_RATIO = Text("{outcome}: ratio {ratio}", "{outcome}: relación {ratio}")
_GOVERNS = Text("{summary}, governed by {name}", "{summary}, gobierna {name}")
_FAILED_RULES = Text("{summary}; not met: {names}", "{summary}; no cumple: {names}")
_NO_VERDICT = Text(
    "ERROR: no verdict until the errors are mended",
    "ERROR: sin resultado hasta corregir los errores",
)
_NO_CHECKS = Text(
    "Nothing was checked: the workbook defines neither ratio nor checks.",
    "No se verificó nada: el libro no define ratio ni checks.",
)
_FOLLOWED = Text(" (spreads to {cells})", " (se propaga a {cells})")
_AND_MORE = Text("{cells} and {count} more", "{cells} y {count} más")
_DEPENDENTS_SHOWN = 3
_WIDTH = 100


def report(result: Recalculation, language: Language) -> str:
    blocks = [_checks(design, language) for design in result.designs if design.checks]
    if not blocks and result.calls:
        blocks.append(_calls(result, language))
    return "\n\n".join(blocks + conclusions(result, language))


def conclusions(result: Recalculation, language: Language) -> list[str]:
    """The paragraph of errors, if there are any, and that of the verdict."""
    faults = [_error(error) for error in result.errors]
    faults += [problem for design in result.designs for problem in design.problems]
    paragraphs = filter(None, (faults, list(_outcomes(result))))
    return ["\n".join(one_line(line.to(language)) for line in lines) for lines in paragraphs]


def worked(steps: Cell | list[list[Cell]]) -> str:
    """The table of NSR_EXPLAIN as a hand calculation, since its six columns fit no terminal."""
    if not isinstance(steps, list):
        return as_text(steps)
    lines = []
    for clause, formula, numbers, value, unit, note in (
        [shown(c, 6) for c in r] for r in steps[1:]
    ):
        measure = f"{value} {unit}".strip()
        repeats = formula.endswith(f" = {measure}")
        equation = " = ".join(filter(None, (formula, numbers, "" if repeats else measure)))
        lines += textwrap.wrap(equation, _WIDTH, subsequent_indent=" " * 8)
        remark = ": ".join(filter(None, (clause, note)))
        lines += textwrap.wrap(remark, _WIDTH, initial_indent=" " * 4, subsequent_indent=" " * 4)
    return "\n".join(map(one_line, lines))


def shown(value: Value, digits: int = 5) -> str:
    return figures(value, digits) if isinstance(value, float) else as_text(value)


def _checks(design: Design, language: Language) -> str:
    title = one_line(": ".join(filter(None, (design.sheet, as_text(design.basis)))))
    rows = [[column.to(language) for column in _CHECK_COLUMNS]]
    rows += [_row(check, language) for check in design.checks]
    return f"{title}\n\n{table(rows, right=(2, 3, 5))}"


def _row(check: Check, language: Language) -> list[str]:
    ratio = ratio_text(check.ratio) if is_ratio(check.ratio) else shown(check.ratio)
    verdict = as_text(check.verdict)
    # The sheet's own word stands, unless its formula passes what the numbers do not.
    if check.status is Status.FAIL and not check.says_fail:
        verdict = _OUTCOMES[Status.FAIL].to(language)
    elif check.status is Status.ERROR and not verdict.startswith("#"):
        verdict = "ERROR"
    numbers = [shown(check.demand), shown(check.strength), as_text(check.unit), ratio]
    return [as_text(check.limit_state), as_text(check.clause), *numbers, verdict]


def _calls(result: Recalculation, language: Language) -> str:
    rows = [[column.to(language) for column in _CALL_COLUMNS]]
    for area in result.calls:
        formula = f"={result.model.formulas[area.corner].text}"
        for cell in area.cells():
            if value := shown(result.values.get(cell), digits=7):
                rows.append([str(cell), value, formula if cell == area.corner else ""])
    return table(rows)


def _error(error: ErrorCell) -> Text:
    cells = Text.same(", ".join(map(str, error.dependents[:_DEPENDENTS_SHOWN])))
    if (count := len(error.dependents) - _DEPENDENTS_SHOWN) > 0:
        cells = _AND_MORE.format(cells=cells, count=count)
    return Text.same("{cell}: {code} {cause}{spread}").format(
        cell=error.address,
        code=error.code,
        cause=error.cause,
        spread=_FOLLOWED.format(cells=cells) if error.dependents else "",
    )


def _outcomes(result: Recalculation) -> Iterator[Text]:
    if result.status is Status.ERROR:
        yield _NO_VERDICT
        return
    if not result.designs:
        yield _NO_CHECKS
    for design in result.designs:
        prefix = f"{design.sheet}: " if len(result.designs) > 1 else ""
        yield Text.same("{prefix}{summary}").format(prefix=prefix, summary=_summary(design))


def _summary(design: Design) -> Text:
    ratio = design.largest_ratio or 0.0
    summary = _RATIO.format(outcome=_OUTCOMES[design.status], ratio=ratio_text(ratio))
    if design.status is Status.FAIL and ratio <= 1:
        failed = [as_text(c.limit_state) for c in design.checks if c.status is Status.FAIL]
        return _FAILED_RULES.format(summary=summary, names=", ".join(failed))
    if design.governing is None:
        return summary
    return _GOVERNS.format(summary=summary, name=as_text(design.governing.limit_state))
