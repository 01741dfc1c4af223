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
from nsr_xl.files import read_file, refuse_as_output
from nsr_xl.language import Language, Text
from nsr_xl.outputs import write_output
from nsr_xl.quantities.errors import UserError

if TYPE_CHECKING:
    from nsr_xl.structures import Dialect, Findings

_SHOWN = 5
_QUIET_SECONDS = 1.5
_WRITING = Text("Writing {path}", "Escribiendo {path}")
_WROTE = Text(
    "Wrote {path}: {rows} rows checked under {basis}.",
    "Se escribió {path}: {rows} filas revisadas con {basis}.",
)
_WROTE_LIST = Text(
    "Wrote {path}: {count} members. Edit it, and give it with --members.",
    "Se escribió {path}: {count} miembros. Edítelo, y páselo con --members.",
)
_NO_OUTPUT = Text(
    "name the workbook to write with -o OUT.xlsx, or a list with --write-list",
    "indique el libro por escribir con -o SALIDA.xlsx, o una lista con --write-list",
)
_NOT_A_LIST = Text(
    "cannot write {path}: the list needs a name of its own, ending in .xlsx or .csv",
    "no se puede escribir {path}: la lista requiere un nombre propio, terminado en .xlsx o .csv",
)
_LIST_EXISTS = Text(
    "cannot write {path}: it may hold your edits; choose another name, or replace it with --force",
    "no se puede escribir {path}: puede contener sus cambios; elija otro nombre, o reemplácelo "
    "con --force",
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
        "forces",
        metavar="FORCES",
        type=Path,
        help="a whole ETABS or SAP2000 export, or a table of forces; .xlsx, .xls or CSV",
    )
    parser.add_argument(
        "--members",
        metavar="LIST",
        type=Path,
        help="columns member, section, Fy, KLx, KLy, Lb, and optionally Cb, Fu, Ae, KLz, "
        "connection; beside a model, only what differs from it",
    )
    parser.add_argument(
        "--write-list",
        metavar="LIST",
        type=Path,
        help="write the members' data as .xlsx or CSV, to edit and give back with --members",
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
    parser.add_argument(
        "--uniform-load",
        action="store_true",
        help="the load on every STAAD span is uniform: work out its moments, given its length",
    )
    parser.add_argument(
        "--first-order",
        action="store_true",
        help="the moments lack each member's own P-delta: apply B1, with Cm = 1",
    )
    parser.add_argument("-o", "--output", metavar="OUT.xlsx", type=Path)
    add_force(parser)
    _add_dialect(parser)
    parser.set_defaults(run=run)


def _add_dialect(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("another program's table")
    group.add_argument(
        "--column",
        metavar="NAME=TITLE",
        action="append",
        default=[],
        help="the column that holds Pu, Mux, Muy, Vux, Vuy, Tu, member, combination, station or "
        "step; may be repeated",
    )
    group.add_argument("--compression", metavar="SIGN", help="positive or negative")
    group.add_argument(
        "--ignore-column",
        metavar="TITLE",
        action="append",
        default=[],
        help="leave out this column of either file; may be repeated",
    )
    group.add_argument(
        "--columns", metavar="FILE", type=Path, help="the same, kept as lines such as Pu = N"
    )


def run(args: argparse.Namespace) -> int:
    from nsr_xl.quantities.basis import language_of
    from nsr_xl.structures import check_structure, read_dialect
    from nsr_xl.workbooks.members import workbook_bytes

    if language_of(args.basis) == "es":
        args.lang = "es"
    if not (args.output or args.write_list):
        raise UserError(_NO_OUTPUT)
    if args.output:
        refuse_as_output(args.output, *filter(None, (args.forces, args.members)))
    dialect = read_dialect(args.columns, args.column, args.compression, args.ignore_column)
    progress = _progress(args.lang)
    if args.write_list:
        _write_list(args, dialect, progress)
    if not args.output:
        return 0
    findings = check_structure(
        args.forces,
        args.members,
        args.basis,
        args.combination,
        progress,
        dialect=dialect,
        uniform_load=args.uniform_load,
        first_order=args.first_order,
    )
    progress(_WRITING.format(path=args.output))
    write_output(args.output, workbook_bytes(findings), force=args.force)
    print(_WROTE.format(path=args.output, rows=findings.rows, basis=findings.basis).to(args.lang))
    print(_summary(findings, args.lang))
    return int(findings.status)


def _write_list(
    args: argparse.Namespace, dialect: Dialect, progress: Callable[[Text], None]
) -> None:
    """A list that is there may hold hours of editing, so only the same list replaces it."""
    from nsr_xl.quantities.basis import read_basis
    from nsr_xl.structures import list_members
    from nsr_xl.workbooks.members.editable_list import list_csv, list_workbook

    path: Path = args.write_list
    writer = {".xlsx": list_workbook, ".csv": list_csv}.get(path.suffix.lower())
    others = [other.resolve() for other in (args.forces, args.members, args.output) if other]
    if writer is None or path.resolve() in others:
        raise UserError(_NOT_A_LIST.format(path=path))
    basis = read_basis(args.basis)
    entries = list_members(args.forces, args.members, basis, dialect, progress)
    data = writer(entries, basis, args.lang)
    if path.is_file() and not args.force and read_file(path) != data:
        raise UserError(_LIST_EXISTS.format(path=path))
    write_output(path, data, force=args.force)
    print(_WROTE_LIST.format(path=path, count=len(entries)).to(args.lang))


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
