"""NSR_STEP and NSR_EXPLAIN, answered from the rows of the call that they look into."""

from __future__ import annotations

from collections.abc import Sequence

from nsr_xl.equations import Step
from nsr_xl.language import Text
from nsr_xl.registry.explain import working_names
from nsr_xl.registry.steps import HEADINGS, NOT_ON_PATH, is_nil
from nsr_xl.workbooks.portable.block import Block
from nsr_xl.workbooks.portable.grid import Column, Grid, Row
from nsr_xl.workbooks.portable.live import Content, Live, all_of, if_, joined, source
from nsr_xl.workbooks.xlsx.references import Address

_ITEMS = {
    "value": Column.VALUE,
    "clause": Column.CLAUSE,
    "formula": Column.FORMULA,
    "numbers": Column.NUMBERS,
    "unit": Column.UNIT,
    "symbol": Column.SYMBOL,
    "description": Column.ABOUT,
}
_MORE = Text("… see the sheet {sheet}", "… vea la hoja {sheet}")


def step_item(block: Block, symbol: str | None, item: str) -> Content | None:
    """The item while the call is not refused. None if the call has no such step."""
    if item == "warnings":
        raised = [if_(row.far(Column.USED), f"; {text}", "") for row, text in block.warnings]
        return Live(f"MID({source(joined(raised))},3,32767)") if raised else ""
    names = working_names(item)

    def of(step: Step, row: Row) -> Content:
        return row.read(_ITEMS[item], far=True) if names is None else block.working(step, names)

    if block.refusal:
        return block.result.read(_ITEMS.get(item, Column.FORMULA), far=True)
    if symbol is None:
        return of(*block.steps[-1])
    rows = [(step, row) for step, row in block.steps if step.symbol == symbol]
    found: Content = NOT_ON_PATH if item == "value" else ""
    for step, row in rows:
        found = if_(row.read(Column.USED, far=True), of(step, row), found)
    return found if rows else None


def explanation(
    block: Block, table: Sequence[Sequence[object]], working: Grid, origin: Address
) -> list[list[Content]]:
    """The rows now in use close up, within the original's `table`, and the result follows them."""
    height, named = len(table), {line[1] for line in table}
    steps = {row: step for step, row in block.steps}
    staged = [working.add(1.0, "", "basis", "", block.basis, "", "", origin=origin)]
    for row in block.lines[:-1]:
        if row in block.optional and block.optional[row] not in named:
            continue
        used = row.read(Column.USED, far=True) if Column.USED in row.cells else True
        branches = enumerate(steps[row].branches if row in steps else (), 1)
        nil = [Live(f"{row.far(Column.BRANCH)}<>{n}") for n, branch in branches if is_nil(branch)]
        used = all_of([used, *nil])
        count = Live(f"{staged[-1].near(1)}+{source(if_(used, 1, 0))}")
        staged.append(working.add(count, *_line(block, row), origin=origin))
    refused: list[Content] = ["", "Error", "", "", "", block.cause]
    pairs = zip(_line(block, block.result), refused, strict=True)
    last = [if_(Live(f"{block.status}=0"), *pair) for pair in pairs]
    staged.append(working.add(Live(f"{staged[-1].near(1)}+1"), *last, origin=origin))
    counts, room = staged[0].far(1, len(staged)), height - 1
    more = ["", _MORE.format(sheet=block.result.grid.name).to(block.language), "", "", "", ""]
    overflows = Live(f"{staged[-1].far(1)}>{room}")
    ending: dict[int, Sequence[Content]] = {room - 1: more, room: last}

    def item(place: int, column: int) -> Content:
        found = f"INDEX({staged[0].far(column + 2, len(staged))},MATCH({place},{counts},0))"
        cell = Live(f'IFERROR(IF({found}="","",{found}),"")')
        return if_(overflows, ending[place][column], cell) if place in ending else cell

    body = [[item(place, c) for c in range(len(HEADINGS))] for place in range(1, room + 1)]
    return [[heading.to(block.language) for heading in HEADINGS], *body]


def _line(block: Block, row: Row) -> list[Content]:
    """A row of the report in the columns of NSR_EXPLAIN."""
    about, symbol, formula, numbers, value, unit, clause, note = (
        row.read(column, far=True) for column in range(Column.ABOUT, Column.BRANCH)
    )
    if Column.BRANCH in row.cells:
        if about != "" and note != "":
            parted = if_(Live(f'OR({source(about)}="",{source(note)}="")'), "", "; ")
            return [clause, formula, numbers, value, unit, joined([about, parted, note])]
        return [clause, formula, numbers, value, unit, joined([about, note])]
    return ["", symbol, "", value, unit, about] if symbol else [clause, about, "", "", "", note]
