"""A cell's value to and from formualizer, to which an error is a dict."""

from __future__ import annotations

import math

from nsr_xl.quantities.errors import CellError
from nsr_xl.workbooks.values import Value

CIRCULAR = "#CIRC!"
NOT_IMPLEMENTED = "#N/IMPL!"
STOPPED = {"type": "Error", "kind": "NImpl"}
"""What a cell that cannot be calculated holds inside formualizer. No formula can make it."""

_CODES = {
    "Null": "#NULL!", "Div": "#DIV/0!", "Value": "#VALUE!", "Ref": "#REF!", "Name": "#NAME?",
    "Num": "#NUM!", "Na": "#N/A", "Spill": "#SPILL!", "Calc": "#CALC!", "Circ": CIRCULAR,
}  # fmt: skip
_KINDS = {code: kind for kind, code in _CODES.items()}


def from_engine(value: object) -> Value:
    if value is None or isinstance(value, str | bool):
        return value
    if isinstance(value, int | float):
        return float(value) if math.isfinite(value) else CellError("#NUM!")
    kind = value.get("kind") if isinstance(value, dict) else None
    return CellError(_CODES.get(str(kind), NOT_IMPLEMENTED))


def to_engine(value: object) -> object:
    """A value, or a table of them, as formualizer takes it."""
    if isinstance(value, list):
        return [to_engine(item) for item in value]
    if isinstance(value, CellError):
        return {"type": "Error", "kind": _KINDS.get(value.code, "Value")}
    return value
