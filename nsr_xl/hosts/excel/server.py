"""The Python that Excel starts: `python -m nsr_xl.hosts.excel.server CLSID`.

What follows the CLSID is ignored. Without one it loads everything and ends, which is how
`nsr-xl doctor` tries it.
"""

from __future__ import annotations

import os
import sys
from collections.abc import Callable
from typing import Any

from nsr_xl.hosts.excel import actions, explaining
from nsr_xl.hosts.excel.settings import SERVER_MODULE
from nsr_xl.hosts.excel.wire import Reply, from_excel, refusal, shortened, to_excel
from nsr_xl.language import Language
from nsr_xl.public import call_cells, functions
from nsr_xl.quantities.errors import UserError
from nsr_xl.version import __version__

# What the ribbon may ask for. Each takes the add-in's language first.
_ACTIONS: dict[str, Callable[..., object]] = {
    "new_workbook": actions.new_workbook,
    "place_for_copy": actions.place_for_copy,
    "portable_copy": actions.portable_copy,
    "report": actions.report,
    "discard": actions.discard,
    "reference_page": actions.reference_page,
    "check_installation": actions.check_installation,
    "expressions_in": explaining.expressions_in,
    "explain_cell": explaining.explain_cell,
}


def ask(procedure: str, *arguments: object) -> Reply:
    """The one function that the add-in calls."""
    if procedure == "version":
        return to_excel(__version__)
    first, *rest = map(from_excel, arguments)
    if procedure == "calculate":
        return to_excel(_calculate(str(first), rest))
    language: Language = "es" if first == "es" else "en"
    try:
        return to_excel(_ACTIONS[procedure](language, *rest))
    except UserError as error:
        return refusal(error.message(language))


def _calculate(name: str, arguments: list[object]) -> object:
    result = call_cells(name, arguments)
    if not isinstance(result, list):
        return result
    # One longer text would turn the whole array of a VBA function into #VALUE!.
    return [[shortened(cell) if isinstance(cell, str) else cell for cell in row] for row in result]


def load_xlwings() -> Any:
    """xlwings, told to leave other Excels alone.

    When Python ends, and whenever it closes an Excel of its own, xlwings kills every Excel that
    has no workbook window, whoever started it.
    """
    import xlwings
    import xlwings._xlwindows

    xlwings._xlwindows.Apps.cleanup = staticmethod(lambda: None)
    return xlwings


def register() -> None:
    """Offer `ask` to xlwings' `call_udf`."""
    load_xlwings()
    from xlwings import udfs

    # Raw, because xlwings' conversion makes blanks, empty text and errors all into None.
    udfs.xlarg("procedure", "raw")(ask)
    udfs.xlarg("*arguments", "raw")(ask)
    udfs.xlret("raw")(ask)
    # Without a file time, xlwings does not look at the file on every call in order to reload it.
    udfs.udf_modules[SERVER_MODULE] = {"module": sys.modules[__name__], "filetime": None}


def main(arguments: list[str]) -> None:
    # Excel's current folder is often a workbook's: load nothing from it, and do not lock it.
    os.chdir(sys.prefix)
    register()
    functions()
    if arguments:
        load_xlwings().serve(arguments[0])


if __name__ == "__main__":
    main(sys.argv[1:])
