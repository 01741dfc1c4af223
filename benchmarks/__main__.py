"""Print the table of docs/speed.md. Names on the command line choose among the benchmarks."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

from benchmarks import calls, processes

with tempfile.TemporaryDirectory() as folder:
    # The processes come first, since a child starts out with its parent's peak of memory.
    benchmarks = {
        "members": lambda: processes.structure(Path(folder)),
        "tables": lambda: processes.tables(Path(folder)),
        "calc": lambda: processes.workbook(Path(folder)),
        "portable": lambda: processes.portable(Path(folder)),
        "design": lambda: processes.design(Path(folder)),
        "report": lambda: processes.report(Path(folder)),
        "import": processes.start_up,
        "blockshear": calls.block_shear,
        "column": calls.column,
        "group": calls.bolt_group,
    }
    print("| Work | nsr-xl | Peer | Peer's time | Result | Target | |")
    print("| --- | --- | --- | --- | --- | --- | --- |")
    for name in sys.argv[1:] or benchmarks:
        for comparison in benchmarks[name]():
            print(comparison.row(), flush=True)
