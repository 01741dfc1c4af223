"""Our Python's end of the pipe. It answers calls until LibreOffice closes its input.

A request is one line of JSON, `[name, arguments]`. Its answer is one line too: a number, a text,
`{"error": "#NUM!"}`, or rows of those.
"""

from __future__ import annotations

import json
import sys
from collections.abc import Iterable
from typing import BinaryIO

from nsr_xl.public import call_cells
from nsr_xl.quantities.errors import CellError


def serve(requests: Iterable[bytes], answers: BinaryIO) -> None:
    for line in requests:
        name, arguments = json.loads(line)
        answer = json.dumps(call_cells(name, arguments), default=_error)
        answers.write(answer.encode("ascii") + b"\n")
        answers.flush()


def _error(error: CellError) -> dict[str, str]:
    return {"error": error.code}


if __name__ == "__main__":
    pipe = sys.stdout.buffer
    sys.stdout = sys.stderr  # A stray print must not be taken for an answer.
    serve(sys.stdin.buffer, pipe)
