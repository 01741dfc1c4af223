"""The subcommands, which `nsr_xl.cli.main` finds here.

Each module has `register(subparsers)`, which adds its parsers and sets `run` on them.
`run(args)` returns the exit status and imports what is heavy itself, so that `--help` is quick.
"""

from __future__ import annotations

import argparse
from typing import TypeAlias

Subparsers: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"


def add_force(parser: argparse.ArgumentParser) -> None:
    """The option that goes with `nsr_xl.outputs.write_output`."""
    parser.add_argument(
        "--force", action="store_true", help="replace the output even if it is another kind of file"
    )
