"""Whether two builds of a template differ in anything but the machine that made them.

One machine always gives the same bytes. Another may compress otherwise, and its processor may
round the last digits of a stored value otherwise.
"""

from __future__ import annotations

import io
import math
import re
import zipfile

_STORED_NUMBER = re.compile(rb"<((?:c:)?v)>(-?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?)</\1>")
# A solver's residual is all rounding, and the steps show it as text too.
_RESIDUAL = re.compile(rb"[0-9.]+e-(?:09|[1-9][0-9])")
_TOLERANCE = 1e-7


def changed_parts(old: bytes, new: bytes) -> list[str]:
    """The parts of the .xlsx package that really differ."""
    before, after = _parts(old), _parts(new)
    return [
        name
        for name in before | after
        if not (name in before and name in after and _is_same(before[name], after[name]))
    ]


def _parts(data: bytes) -> dict[str, bytes]:
    with zipfile.ZipFile(io.BytesIO(data)) as package:
        return {name: package.read(name) for name in package.namelist()}


def _is_same(old: bytes, new: bytes) -> bool:
    texts = {_RESIDUAL.sub(b"", _STORED_NUMBER.sub(b"<v/>", part)) for part in (old, new)}
    numbers = ([float(n) for _, n in _STORED_NUMBER.findall(part)] for part in (old, new))
    return len(texts) == 1 and all(
        math.isclose(a, b, rel_tol=_TOLERANCE, abs_tol=_TOLERANCE)
        for a, b in zip(*numbers, strict=True)
    )
