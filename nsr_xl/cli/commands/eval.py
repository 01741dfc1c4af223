"""`nsr-xl eval`: one formula's value, or its steps."""

from __future__ import annotations

import argparse
import sys
from typing import TYPE_CHECKING

from nsr_xl.cli.commands import Subparsers
from nsr_xl.cli.console import one_line
from nsr_xl.cli.tables import table
from nsr_xl.language import Language, Text
from nsr_xl.quantities.errors import UserError

if TYPE_CHECKING:
    from nsr_xl.workbooks.recalculation import Evaluation

_EXPLAIN = "NSR_EXPLAIN"
_WARNING = Text("warning: {text}", "advertencia: {text}")
_NO_STEPS = Text(
    "--explain needs a formula that calls an NSR_ function",
    "--explain necesita una fórmula que llame a una función NSR_",
)


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "eval",
        help="print the value of a formula, or its steps",
        description="Print the value of a formula, or the steps of its NSR_ calls.",
    )
    parser.add_argument("formula", metavar="FORMULA", help='such as "=NSR_FCR(80, 345)"')
    parser.add_argument("--explain", action="store_true", help="print the steps of each NSR_ call")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from nsr_xl.workbooks.recalculation import evaluate
    from nsr_xl.workbooks.values import as_text

    evaluation = evaluate(args.formula)
    if args.explain:
        _print_steps(evaluation)
    print(table([[as_text(value) for value in row] for row in evaluation.table], header=False))
    _print_remarks(evaluation, args.lang)
    return 2 if evaluation.causes else 0


def _print_steps(evaluation: Evaluation) -> None:
    from nsr_xl.cli.report import worked
    from nsr_xl.public import call_cells, functions

    if not evaluation.calls:
        raise UserError(_NO_STEPS)
    for name, arguments in evaluation.calls:
        if not functions()[name].gives_table:
            print(f"{name}\n\n{worked(call_cells(_EXPLAIN, [name, *arguments]))}\n")


def _print_remarks(evaluation: Evaluation, language: Language) -> None:
    from nsr_xl.cli.report import UNHELD
    from nsr_xl.workbooks.values import as_text

    causes = {
        f"{as_text(evaluation.table[row][column])} {cause.to(language)}": None
        for (row, column), cause in evaluation.causes.items()
    }
    warnings = [*map(Text.same, evaluation.warnings)]
    warnings += [UNHELD.format(names=", ".join(evaluation.unheld))] * bool(evaluation.unheld)
    sys.stdout.flush()
    for line in (*causes, *(_WARNING.format(text=text).to(language) for text in warnings)):
        print(f"nsr-xl: {one_line(line)}", file=sys.stderr)
