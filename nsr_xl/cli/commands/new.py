"""`nsr-xl new`: write a fresh template."""

from __future__ import annotations

import argparse
import os
from pathlib import Path

from nsr_xl.cli.commands import Subparsers
from nsr_xl.files import write_atomically
from nsr_xl.language import Text
from nsr_xl.quantities.errors import UserError

_WHICH = Text("name a template: {names}", "indique una plantilla: {names}")
_EXISTS = Text(
    "{path} already exists; choose another name with -o, or replace it with --force",
    "{path} ya existe; elija otro nombre con -o, o reemplácelo con --force",
)
_NOT_XLSX = Text(
    "cannot write {path}: a template's name must end in .xlsx",
    "no se puede escribir {path}: el nombre de una plantilla debe terminar en .xlsx",
)
_WRITTEN = Text("Wrote {path}", "Se escribió {path}")


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "new",
        help="write a fresh template workbook",
        description="Write a fresh template workbook, in English or Spanish.",
    )
    parser.add_argument("template", metavar="TEMPLATE", nargs="?", help="such as shear_tab")
    parser.add_argument(
        "-o", "--output", metavar="FILE", type=Path, help="where to write (default: TEMPLATE.xlsx)"
    )
    parser.add_argument("--force", action="store_true", help="replace the file if it exists")
    parser.add_argument("--blank", action="store_true", help="leave out the example's loads")
    parser.add_argument("--list", action="store_true", help="list the templates")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from nsr_xl.workbooks.templates import (
        template_bytes,
        template_names,
        template_sheet,
        template_title,
    )

    names = template_names()
    if args.list:
        width = max(map(len, names))
        for name in names:
            print(f"{name:{width}}  {template_title(name, args.lang)}")
        return 0
    if args.template is None:
        raise UserError(_WHICH.format(names=", ".join(names)))
    data = template_bytes(args.template, args.lang)
    if args.blank:
        from nsr_xl.workbooks.templates.unloading import without_loads

        data = without_loads(data, template_sheet(args.template))
    path = args.output or Path(f"{args.template}.xlsx")
    if path.suffix.lower() != ".xlsx":
        raise UserError(_NOT_XLSX.format(path=path))
    if os.path.lexists(path) and not args.force:
        raise UserError(_EXISTS.format(path=path))
    write_atomically(path, data)
    print(_WRITTEN.format(path=path).to(args.lang))
    return 0
