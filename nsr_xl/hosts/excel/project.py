"""The source of every module in the add-in's VBA project."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Sequence
from importlib import metadata, resources
from typing import TYPE_CHECKING

from nsr_xl.hosts.excel import settings
from nsr_xl.hosts.excel.wrappers import wrapper
from nsr_xl.language import Language, Text
from nsr_xl.quantities.errors import UserError
from nsr_xl.version import __version__

if TYPE_CHECKING:
    from nsr_xl.registry import Function

WORKBOOK_MODULE = "ThisWorkbook"
_WRITTEN = (WORKBOOK_MODULE, "modPython", "modCells", "modStore", "modSharing", "modRibbon")

# Keeps each module far below the 64 KB at which the VBA editor is reported to become unreliable.
_FUNCTIONS_PER_MODULE = 40
_NAMES_WIDTH = 900  # a line of VBA holds 1,023 characters

_SET_UP = Text(
    "Close Excel and run the installer (setup_addin) again.",
    "Cierre Excel y ejecute de nuevo el instalador (setup_addin).",
)
_NO_LICENCE = Text(
    "xlwings' licence, which the add-in must carry, is missing; run `pip install "
    "--force-reinstall xlwings=={version}`",
    "falta la licencia de xlwings, que el complemento debe incluir; ejecute `pip install "
    "--force-reinstall xlwings=={version}`",
)
# What VBA says when it cannot ask Python. It fills the remaining fields itself.
_MESSAGES = {
    "TextNotInstalled": Text(
        "The NSR_ functions give #VALUE! because nsr-xl is not installed for this user. {fix}",
        "Las funciones NSR_ dan #¡VALOR! porque nsr-xl no está instalado para este usuario. {fix}",
    ),
    "TextNoLibrary": Text(
        "The NSR_ functions give #VALUE! because {{path}} cannot be loaded. It is missing, "
        "blocked, or of another version than the add-in. {fix}",
        "Las funciones NSR_ dan #¡VALOR! porque no se puede cargar {{path}}. Falta, está "
        "bloqueado o es de una versión distinta a la del complemento. {fix}",
    ),
    "TextVersions": Text(
        "The NSR_ functions give #VALUE! because the add-in is version {version} and the Python "
        "package is version {{package}}. {fix}",
        "Las funciones NSR_ dan #¡VALOR! porque el complemento es de la versión {version} y el "
        "paquete de Python es de la versión {{package}}. {fix}",
    ),
    "TextNoPython": Text(
        'The NSR_ functions give #VALUE! because Python did not start. Run "nsr-xl doctor" to '
        "find the cause, then press Check installation on the NSR tab.",
        'Las funciones NSR_ dan #¡VALOR! porque Python no arrancó. Ejecute "nsr-xl doctor" para '
        "hallar la causa y luego pulse Revisar instalación en la pestaña NSR.",
    ),
    "TextNotMended": Text(
        "The NSR_ formulas of these sheets could not be linked to your add-in and may show old "
        "values. If a sheet has a password, unprotect it, save, and open the workbook again:",
        "Las fórmulas NSR_ de estas hojas no se pudieron vincular con su complemento y pueden "
        "mostrar valores antiguos. Si una hoja tiene contraseña, desprotéjala, guarde y abra de "
        "nuevo el libro:",
    ),
    "TextNoCell": Text(
        "Select a cell of a workbook first.", "Seleccione primero una celda de un libro."
    ),
}


def modules(functions: Sequence[Function], language: Language) -> dict[str, str]:
    """Each module's source by its name, with Windows line ends."""
    sources = {name: _written(name) for name in _WRITTEN}
    sources["modBuild"] = _generated(
        "modBuild", "Option Private Module", _build(language), _names(functions)
    )
    for start in range(0, len(functions), _FUNCTIONS_PER_MODULE):
        name = f"modFunctions{start // _FUNCTIONS_PER_MODULE + 1}"
        group = functions[start : start + _FUNCTIONS_PER_MODULE]
        sources[name] = _generated(name, "", *(wrapper(function, language) for function in group))
    sources["modNotice"] = _generated("modNotice", _notice())
    return {name: source.replace("\n", "\r\n") for name, source in sources.items()}


def _written(name: str) -> str:
    source = resources.files(__package__).joinpath("vba", f"{name}.bas").read_text("ascii")
    return source.replace("{xlwings}", settings.xlwings_version())


def _generated(name: str, *parts: str) -> str:
    header = f'Attribute VB_Name = "{name}"\n\' Written by nsr-xl. Do not edit.\nOption Explicit'
    return "\n".join((header, *parts))


def _build(language: Language) -> str:
    constants = {
        "ADDIN_TITLE": settings.APP,
        "ADDIN_VERSION": __version__,
        "ADDIN_LANGUAGE": language,
        "SETTINGS_APP": settings.APP,
        "SETTINGS_SECTION": settings.SECTION,
        "SERVER_MODULE": settings.SERVER_MODULE,
    }
    lines = [f"Public Const {name} As String = {_text(value)}" for name, value in constants.items()]
    for name, message in _MESSAGES.items():
        text = _text(message.format(fix=_SET_UP, version=__version__).to(language))
        lines += ["", f"Public Function {name}() As String", f"    {name} = {text}", "End Function"]
    return "\n".join(("", *lines, ""))


def _names(functions: Sequence[Function]) -> str:
    """A VBA function that gives every function's name between spaces."""
    names = textwrap.wrap(" ".join(function.name for function in functions), _NAMES_WIDTH)
    lines = "".join(f'    FunctionNames = FunctionNames & "{line} "\n' for line in names)
    return (
        f'Public Function FunctionNames() As String\n    FunctionNames = " "\n{lines}End Function\n'
    )


def _text(text: str) -> str:
    """A VBA expression for `text` in plain ASCII, so that no code page can alter it."""
    quoted = '"' + text.replace('"', '""') + '"'
    return re.sub(r"[^ -~]", lambda found: f'" & ChrW({ord(found[0])}) & "', quoted)


def _notice() -> str:
    """xlwings' licence. None of its modules is included, but modPython declares its DLL."""
    xlwings = metadata.distribution("xlwings")
    # Its wheels for Linux and for Windows keep the file in different places.
    licence = xlwings.read_text("licenses/LICENSE.txt") or xlwings.read_text("LICENSE.txt")
    if not licence:
        raise UserError(_NO_LICENCE.format(version=xlwings.version))
    heading = "modPython calls the DLL of xlwings, in the way that xlwings' own VBA does."
    return "".join(f"' {line}".rstrip() + "\n" for line in (heading, "", *licence.splitlines()))
