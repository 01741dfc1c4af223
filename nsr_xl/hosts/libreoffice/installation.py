"""Putting the functions into a user's LibreOffice, and taking them out."""

from __future__ import annotations

import json
import sys
from importlib.resources import files
from pathlib import Path

from nsr_xl.files import write_atomically
from nsr_xl.hosts.libreoffice import basic, bridge
from nsr_xl.hosts.libreoffice.locations import find_office, find_profile, runs_python
from nsr_xl.hosts.libreoffice.profile import Profile
from nsr_xl.hosts.libreoffice.toolbar import toolbar_file
from nsr_xl.language import Language, Text
from nsr_xl.quantities.errors import UserError

_SCRIPTS = ("bridge.py", "survey.py", "inspection.py")
_PATIENCE_SECONDS = 30

NOT_FOUND = Text(
    "LibreOffice was not found (its Snap and Flatpak packages cannot run nsr-xl)",
    "no se encontró LibreOffice (sus paquetes Snap y Flatpak no pueden ejecutar nsr-xl)",
)
ADD_PYTHON = Text(
    "Add LibreOffice's Python support: the package python3-uno on Debian and Ubuntu, "
    "libreoffice-pyuno on Fedora.",
    "Agregue el soporte de Python de LibreOffice: el paquete python3-uno en Debian y Ubuntu, "
    "libreoffice-pyuno en Fedora.",
)
_NEEDS_PYTHON = Text(
    "The functions will show #VALUE! until one more step is done. {step}",
    "Las funciones mostrarán #¡VALOR! hasta que complete un paso más. {step}",
)
_INSTALLED = Text(
    "Installed {count} functions in LibreOffice ({path}). Try =NSR_FCR(80;345) in Calc.",
    "Se instalaron {count} funciones en LibreOffice ({path}). Pruebe =NSR_FCR(80;345) en Calc.",
)
_RESTART = Text(
    "LibreOffice is open: close all its windows and open it again to load the functions.",
    "LibreOffice está abierto: cierre todas sus ventanas y ábralo de nuevo para cargar las "
    "funciones.",
)
_CLOSE_FIRST = Text(
    "LibreOffice is open: close it and try again (if it is not, open it and close it once)",
    "LibreOffice está abierto: ciérrelo e intente de nuevo (si no lo está, ábralo y ciérrelo)",
)
_REMOVED = Text(
    "Removed the functions from LibreOffice ({path}).",
    "Se quitaron las funciones de LibreOffice ({path}).",
)
_UNWRITABLE = Text("cannot change {path}: {reason}", "no se puede modificar {path}: {reason}")


def install(language: Language, *, profile: Path | None = None) -> list[Text]:
    """Install or update the functions, and say what was done. `profile` defaults to the user's."""
    from nsr_xl.public import functions

    program = find_office()
    if program is None:
        raise UserError(NOT_FOUND)
    target = Profile(profile or find_profile(program))
    target.create(program)
    target.add_module(basic.module_source(functions().values(), language))
    try:
        target.folder.mkdir(exist_ok=True)
        target.toolbar.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise UserError(_UNWRITABLE.format(path=target.root, reason=error.strerror)) from error
    for name, source in scripts().items():
        write_atomically(target.folder / name, source)
    write_atomically(target.toolbar, toolbar_file(language))
    write_atomically(target.folder / bridge.SETTINGS, _settings(language))
    report = [_INSTALLED.format(count=len(functions()), path=target.root)]
    if not runs_python(program):
        report.append(_NEEDS_PYTHON.format(step=ADD_PYTHON))
    if target.lock.exists():
        report.append(_RESTART)
    return report


def uninstall(*, profile: Path | None = None) -> list[Text]:
    """Remove the functions, and say what was done: nothing, where they were not installed."""
    target = Profile(profile or find_profile(find_office()))
    if not target.holds_our_files():
        return []
    # An open LibreOffice holds the library in memory, and could write our module back.
    if target.lock.exists():
        raise UserError(_CLOSE_FIRST)
    try:
        target.remove_our_files()
    except OSError as error:
        raise UserError(_UNWRITABLE.format(path=target.root, reason=error.strerror)) from error
    return [_REMOVED.format(path=target.root)]


def is_installed() -> bool:
    """Whether there is a LibreOffice whose profile holds any of our files, sound or not."""
    program = find_office()
    return program is not None and Profile(find_profile(program)).holds_our_files()


def scripts() -> dict[str, bytes]:
    """The files that LibreOffice's own Python runs, by name."""
    return {name: files(__package__).joinpath(name).read_bytes() for name in _SCRIPTS}


def worker_command() -> list[str]:
    # -P keeps the working folder off sys.path, so that no file there is taken for a module.
    return [sys.executable, "-P", "-m", f"{__package__}.worker"]


def _settings(language: Language) -> bytes:
    settings = {"command": worker_command(), "patience": _PATIENCE_SECONDS, "language": language}
    return json.dumps(settings, indent=2).encode("ascii")
