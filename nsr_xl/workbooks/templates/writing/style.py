"""How a sheet looks."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from xlsxwriter import Workbook

INK, ACCENT, GREY, RULE = "#1A1A1A", "#1F3A5F", "#5F6B7A", "#D5DAE1"
GREEN, RED, AMBER = "#1B6B3A", "#B3261E", "#8A5300"
FONT = "Arial"

_BASE = {
    "font_name": FONT,
    "font_size": 9,
    "font_color": INK,
    "valign": "vcenter",
    "text_wrap": True,
}
_LOOKS: Mapping[str, Mapping[str, object]] = {
    "row": {"bottom": 1, "bottom_color": RULE},
    "box": {"border": 1, "border_color": RULE},
    "title": {"font_size": 16, "bold": True, "font_color": ACCENT},
    "banner": {
        "font_size": 12,
        "bold": True,
        "font_color": AMBER,
        "bg_color": "#FDF0D5",
        "indent": 1,
    },
    "heading": {"bold": True, "font_color": "#FFFFFF", "bg_color": ACCENT},
    "addition": {"bg_color": "#4F6F96"},
    "link": {"font_color": "#0B3DB8", "underline": 1},
    "columns": {"bold": True, "font_color": ACCENT, "bg_color": "#E9EEF5"},
    "input": {
        "locked": False,
        "font_color": "#0B3DB8",
        "bg_color": "#FFF9DB",
        "border": 1,
        "border_color": "#C9BE8A",
    },
    "one-line": {"text_wrap": False, "shrink": True},
    "quiet": {"font_color": GREY},
    "small": {"font_size": 8},
    "italic": {"italic": True},
    "bold": {"bold": True},
    "warning": {"font_color": AMBER},
    "center": {"align": "center"},
    "left": {"align": "left"},
    "right": {"align": "right"},
    "indent": {"indent": 1},
    "number": {"align": "right", "text_wrap": False},
    "ratio": {"align": "right", "text_wrap": False, "shrink": True, "num_format": "0.000"},
    "percent": {"num_format": "+0.0%;-0.0%;0.0%"},
    "date": {"num_format": "yyyy-mm-dd"},
}
# About four figures, whatever the units. The first rule that holds applies.
FIGURES = {
    "ABS({0})>=1E9": "##0.000E+00",
    # Spaces part the thousands: a point or a comma would be read two ways.
    "ABS({0})>=999999.5": r"0\ 000\ 000",
    "ABS({0})>=10000": r"0\ 000",
    "OR(ABS({0})>=1000,{0}=INT({0}))": "0",
    "ABS({0})>=100": "0.0",
    "ABS({0})>=10": "0.00",
    "ABS({0})>=0.1": "0.000",
    "ABS({0})>=0.001": "0.00000",
    "ABS({0})>0": "0.00E+00",
}
PASSING = {"font_color": GREEN, "bg_color": "#DFF2E3"}
FAILING = {"font_color": RED, "bg_color": "#FBE0DD"}
FADED = {"font_color": "#A3ABB6", "bold": False}
IDLE = {"font_color": "#8C96A3", "bg_color": "#F1F3F5"}


class Styles:
    """Formats by the names of their looks, such as "row number bold". Later names prevail."""

    def __init__(self, book: Workbook) -> None:
        self._book = book
        self._made: dict[str, Any] = {}

    def __getitem__(self, names: str) -> Any:
        if names not in self._made:
            self._made[names] = self._book.add_format(_merged(names))
        return self._made[names]


def font_size(names: str) -> float:
    return float(_merged(names)["font_size"])


def _merged(names: str) -> dict[str, Any]:
    return _BASE | {key: value for name in names.split() for key, value in _LOOKS[name].items()}
