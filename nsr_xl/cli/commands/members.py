"""`nsr-xl members`: every member of a structure, from the forces that an analysis exported."""

from __future__ import annotations

import argparse
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from nsr_xl.cli.commands import Subparsers, add_force
from nsr_xl.cli.console import one_line
from nsr_xl.cli.tables import ratio_text, table
from nsr_xl.files import refuse_as_output
from nsr_xl.language import Language, Text
from nsr_xl.outputs import write_output

if TYPE_CHECKING:
    from nsr_xl.structures import Findings

_SHOWN = 5
_QUIET_SECONDS = 1.5
_WRITING = Text("Writing {path}", "Escribiendo {path}")
_WROTE = Text(
    "Wrote {path}: {rows} rows checked under {basis}.",
    "Se escribió {path}: {rows} filas revisadas con {basis}.",
)
_COUNTS = Text(
    "{conclusion}. Pass: {passing}. Fail: {failing}. Not checked: {unchecked}.",
    "{conclusion}. Cumplen: {passing}. No cumplen: {failing}. Sin revisar: {unchecked}.",
)
_PROBLEMS = Text("Problems: {count}", "Problemas: {count}")
_MORE = Text("The others are in the workbook.", "Los demás están en el libro.")


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "members",
        help="check every member of a structure",
        description="Check every row of a force table, which must be factored and include "
        "second-order effects, and write a workbook with each member's governing row.",
        epilog="Exit status: 0 all members pass, 1 a member fails, 2 something was not checked.",
    )
    parser.add_argument(
        "forces", metavar="FORCES", type=Path, help="ETABS, SAP2000, STAAD or plain; .xlsx or CSV"
    )
    parser.add_argument(
        "--members",
        metavar="LIST",
        type=Path,
        required=True,
        help="columns member, section, Fy, KLx, KLy, Lb, and optionally Cb, Fu, Ae",
    )
    parser.add_argument(
        "--basis", metavar="TEXT", default="", help='such as "NSR-10 kN-mm" (default: NSR-98 N-mm)'
    )
    parser.add_argument(
        "--combination",
        metavar="NAME",
        action="append",
        default=[],
        help="check only this one; may be repeated, and takes the wildcards * and ?",
    )
    parser.add_argument("-o", "--output", metavar="OUT.xlsx", type=Path, required=True)
    add_force(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from nsr_xl.quantities.basis import language_of
    from nsr_xl.structures import check_structure
    from nsr_xl.workbooks.members import workbook_bytes

    if language_of(args.basis) == "es":
        args.lang = "es"
    refuse_as_output(args.output, args.forces, args.members)
    progress = _progress(args.lang)
    findings = check_structure(args.forces, args.members, args.basis, args.combination, progress)
    progress(_WRITING.format(path=args.output))
    write_output(args.output, workbook_bytes(findings), force=args.force)
    print(_WROTE.format(path=args.output, rows=findings.rows, basis=findings.basis).to(args.lang))
    print(_summary(findings, args.lang))
    return int(findings.status)


def _progress(language: Language) -> Callable[[Text], None]:
    """A line now and then, and so none in a short run."""
    last = time.monotonic()

    def report(text: Text) -> None:
        nonlocal last
        if time.monotonic() - last >= _QUIET_SECONDS:
            print(f"{text.to(language)}…", file=sys.stderr, flush=True)
            last = time.monotonic()

    return report


def _summary(findings: Findings, language: Language) -> str:
    from nsr_xl.status import Status
    from nsr_xl.workbooks.members.schedule import HEADINGS

    columns = ("member", "section", "limit_state", "combination", "station", "ratio", "verdict")
    rows = [[HEADINGS[name].title.to(language) for name in columns]]
    for m in findings.members:
        if m.ratio is not None and len(rows) <= _SHOWN:
            where = [m.name, str(m.data["section"]), m.limit_state, m.combination, m.station]
            rows.append([*where, ratio_text(m.ratio), m.verdict.to(language)])
    blocks = [[table(rows, right=[5])]] if len(rows) > 1 else []
    notes = [*findings.assumptions[:2], *findings.cautions]
    blocks.append([one_line(note.to(language)) for note in notes])
    if problems := findings.problems:
        lines = [f"  {member or '-'}: {cause.to(language)}" for member, cause in problems[:_SHOWN]]
        more = [f"  {_MORE.to(language)}"] * (len(problems) > _SHOWN)
        heading = _PROBLEMS.format(count=len(problems)).to(language)
        blocks.append([heading, *map(one_line, lines), *more])
    passing, failing, unchecked = map(findings.count, Status)
    counts = _COUNTS.format(
        conclusion=findings.conclusion(findings.status),
        passing=passing,
        failing=failing,
        unchecked=unchecked,
    )
    return "\n".join("\n" + "\n".join(block) for block in [*blocks, [counts.to(language)]])
