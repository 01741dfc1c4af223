"""What stands in a formula in the place of each NSR_ call."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from nsr_xl.language import LANGUAGES, Text
from nsr_xl.public import functions
from nsr_xl.public.combining import Combining
from nsr_xl.public.design import WholeDesign
from nsr_xl.public.finding import Help
from nsr_xl.quantities.errors import UNKNOWN_NAME, UNREADABLE, CellError, InputError, UserError
from nsr_xl.registry import Function, ProvidedFunction
from nsr_xl.registry.broadcast import Batch
from nsr_xl.registry.explain import Explain, OneStep, read_request
from nsr_xl.registry.provided import lone_cell
from nsr_xl.workbooks.engine.session import Outcome
from nsr_xl.workbooks.portable.bare import BareCalls
from nsr_xl.workbooks.portable.block import Block
from nsr_xl.workbooks.portable.detaching import is_ours
from nsr_xl.workbooks.portable.given import OMITTED, Given
from nsr_xl.workbooks.portable.grid import Column
from nsr_xl.workbooks.portable.guards import OPTION
from nsr_xl.workbooks.portable.inspection import explanation, step_item
from nsr_xl.workbooks.portable.live import (
    Content,
    Live,
    all_of,
    error_number,
    if_,
    or_error,
    source,
)
from nsr_xl.workbooks.portable.report import Report
from nsr_xl.workbooks.portable.template import Template
from nsr_xl.workbooks.xlsx import formulas
from nsr_xl.workbooks.xlsx.formulas import CallNode, Node
from nsr_xl.workbooks.xlsx.references import Address

_NOT_CALLED = Text(
    "an argument refers to cells that do not exist", "un argumento remite a celdas inexistentes"
)


class Answer(NamedTuple):
    node: Node
    is_table: bool
    refusal: Text | None
    """Why some part of it is an error that no number typed in the copy could mend."""


class _Item(NamedTuple):
    status: Content
    value: Content


class Answers:
    def __init__(
        self, report: Report, outcomes: Mapping[Node, Outcome | None], template: Template
    ) -> None:
        self._report = report
        self._template = template
        self._bare = BareCalls(report)
        self._outcomes = outcomes
        self._answers: dict[Node, Answer] = {}
        self._blocks: dict[tuple[ProvidedFunction, tuple[Given, ...]], Block] = {}

    def replaced(self, node: Node, origin: Address) -> Node:
        """A formula whose calls are detached, without them."""
        if is_ours(node):
            return self.answer(node, origin).node
        return formulas.with_children(node, lambda child: self.replaced(child, origin))

    def answer(self, call: Node, origin: Address) -> Answer:
        assert isinstance(call, CallNode)
        if call not in self._answers:
            outcome = self._outcomes[call]
            if outcome is None:
                raise UserError(_NOT_CALLED)
            pairs = zip(call.arguments, outcome.arguments, strict=True)
            given = [self._given(node, raw, origin) for node, raw in pairs]
            self._answers[call] = self._answer(call.name, given, outcome.result, origin)
        return self._answers[call]

    def _given(self, node: Node, raw: object, origin: Address) -> Given:
        given = Given(self.replaced(node, origin), lone_cell(raw))
        typed = self._template.numbers.get(area.corner) if (area := given.area) else None
        return replace(given, unit=typed[1]) if typed else given

    def _answer(self, name: str, given: list[Given], result: object, origin: Address) -> Answer:
        called, guards = functions()[name], self._report.guards
        if isinstance(called, Help | WholeDesign | Combining):
            return self._fixed_table(given, result, origin)
        own = given[: len(called.parameters)] if called.variadic else []
        values = [argument.value for argument in given]
        try:
            function = _target(called, values)
            request = read_request(values) if isinstance(called, OneStep) else None
            rest = [*given[len(own) :], *[OMITTED] * len(function.parameters)]
            calls, ranges = _single_calls(function, rest[: len(function.parameters)])
        except InputError as error:
            return Answer(formulas.parse(error.code), False, error.text)
        asked = all_of(
            [guards.unchanged(argument, OPTION, origin) for argument in own]
            + [guards.same_size(argument, origin) for argument in (*own, *ranges)]
        )
        if isinstance(called, Explain):
            return self._explained(function, calls, asked, result, origin)
        is_error = CellError in map(type, _flat(result))
        basis = calls[0][0][function.basis_position]
        is_bare = not (ranges or own) and self._template.needs_no_steps(origin, basis, is_error)
        if is_bare and (bare := self._bare.value(function, calls[0][0], origin)):
            node = self._table([[_Item(bare.status, bare.value)]], is_error, origin)
            return Answer(node, False, _first([bare.refusal]))
        blocks = [[self._block(function, call, origin) for call in row] for row in calls]
        refusal = _first(block.refusal for row in blocks for block in row)
        if not (ranges or own or is_error):
            blocks[0][0].show_errors()
            return Answer(
                formulas.parse(blocks[0][0].result.far(Column.VALUE).text), False, refusal
            )
        items = [[_item(block, request, asked) for block in row] for row in blocks]
        return Answer(self._table(items, is_error, origin), bool(ranges), refusal)

    def _fixed_table(self, given: list[Given], result: object, origin: Address) -> Answer:
        """The table as it stands, for as long as the arguments stay the same."""
        if isinstance(result, CellError):
            return Answer(formulas.parse(result.code), False, Text.same(result.cause))
        rows: list[list[Any]] = result if isinstance(result, list) else [[result]]
        asked = all_of([self._report.guards.unchanged(each, OPTION, origin) for each in given])
        guarded = [[if_(asked, cell, Live(UNREADABLE)) for cell in row] for row in rows]
        return Answer(formulas.parse(self._staged(guarded, origin).text), rows is result, None)

    def _block(self, function: ProvidedFunction, given: Sequence[Given], origin: Address) -> Block:
        key = function, tuple(given)
        if key not in self._blocks:
            self._report.check_size()
            self._blocks[key] = Block(self._report, origin, function, given)
        return self._blocks[key]

    def _explained(
        self,
        function: ProvidedFunction,
        calls: list[list[list[Given]]],
        asked: Content,
        result: object,
        origin: Address,
    ) -> Answer:
        assert isinstance(result, list)
        table: list[list[Content]] = result
        if len(calls) * len(calls[0]) == 1:  # over ranges it only says that it takes single values
            block = self._block(function, calls[0][0], origin)
            table = explanation(block, result, self._report.working, origin)
        guarded = [[if_(asked, cell, Live(UNREADABLE)) for cell in row] for row in table]
        return Answer(formulas.parse(self._staged(guarded, origin).text), True, None)

    def _table(self, items: list[list[_Item]], is_error: bool, origin: Address) -> Node:
        """A call that fails now may be one that its formula hides, so its cells hold no error."""
        if len(items) * len(items[0]) == 1:
            return formulas.parse(
                or_error(Live(source(items[0][0].status)), items[0][0].value).text
            )
        if not is_error:
            cells = [[or_error(Live(source(i.status)), i.value) for i in row] for row in items]
            return formulas.parse(self._staged(cells, origin).text)
        statuses = self._staged([[item.status for item in row] for row in items], origin)
        values = [[if_(Live(f"{source(i.status)}=0"), i.value, "") for i in row] for row in items]
        return formulas.parse(or_error(statuses, self._staged(values, origin)).text)

    def _staged(self, table: Sequence[Sequence[Content]], origin: Address) -> Live:
        # As formulas, since a reference to a cell with no text would read as 0.
        cells = ([Live(source(cell)) for cell in row] for row in table)
        rows = [self._report.working.add(*row, origin=origin) for row in cells]
        return rows[0].far(1, len(table), len(table[0]))


def _first(refusals: Iterable[InputError | None]) -> Text | None:
    return next((Text(*map(error.message, LANGUAGES)) for error in refusals if error), None)


def _target(called: Function, values: list[object]) -> ProvidedFunction:
    """The function to lay out. Raises InputError if it has been given too many arguments."""
    if isinstance(called, Explain | OneStep):
        return called.target(values)[0]
    assert isinstance(called, ProvidedFunction)
    called.padded(values)
    return called


def _item(block: Block, request: tuple[str | None, str] | None, asked: Content) -> _Item:
    value = step_item(block, *(request or (None, "value")))
    status: Content = block.status
    if value is None:
        status = if_(Live(f"{status}>0"), status, error_number(UNKNOWN_NAME))
    return _Item(if_(asked, status, error_number(UNREADABLE)), "" if value is None else value)


def _single_calls(
    function: ProvidedFunction, given: list[Given]
) -> tuple[list[list[list[Given]]], list[Given]]:
    """The arguments of each call that a call over ranges stands for, and those ranges."""
    values = [argument.value for argument in given]
    if not function.broadcasts(values):
        return [[given]], []
    batch = Batch(function, values)
    height, width = batch.shape
    calls = [
        [
            [g.element(row, column) if i in batch.flats else g for i, g in enumerate(given)]
            for column in range(width)
        ]
        for row in range(height)
    ]
    return calls, [given[position] for position in batch.flats]


def _flat(result: object) -> list[object]:
    return [cell for row in result for cell in row] if isinstance(result, list) else [result]
