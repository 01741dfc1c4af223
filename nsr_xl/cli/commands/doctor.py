"""`nsr-xl doctor`: check an installation, and name the fix for each fault."""

from __future__ import annotations

import argparse
import platform
from collections.abc import Iterator
from typing import TYPE_CHECKING

from nsr_xl.cli.commands import Subparsers
from nsr_xl.language import Language, Text
from nsr_xl.quantities.errors import InputError
from nsr_xl.version import __version__

if TYPE_CHECKING:
    from nsr_xl.hosts.diagnosis import Finding
    from nsr_xl.registry import Function

_OK = Text("ok", "bien")
_FAULT = Text("FAULT", "FALLA")
_FIX = Text("Fix: {fix}", "Solución: {fix}")
_WORKING = Text(
    "nsr-xl {version} on Python {python}: {count} functions calculate their examples",
    "nsr-xl {version} con Python {python}: {count} funciones calculan sus ejemplos",
)
_BROKEN = Text(
    "These functions fail on their own examples: {names}",
    "Estas funciones fallan con sus propios ejemplos: {names}",
)
_NOT_IN_CALC = Text(
    "LibreOffice does not have the functions; to add them, run `nsr-xl install --libreoffice`",
    "LibreOffice no tiene las funciones; para agregarlas, ejecute `nsr-xl install --libreoffice`",
)
_SET_UP = Text("run `python setup_addin` again", "ejecute de nuevo `python setup_addin`")


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "doctor",
        help="check the installation and name the fix for each fault",
        description="Check the installation. On Windows, also recalculate every template in a "
        "hidden Excel and compare it with its stored values. Exit status 1 means a fault.",
    )
    parser.add_argument("--quick", action="store_true", help="start neither Excel nor LibreOffice")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    healthy = True
    for finding in _findings(args.lang, args.quick):
        healthy &= finding.ok
        print(f"{(_OK if finding.ok else _FAULT).to(args.lang):6} {finding.what.to(args.lang)}")
        if finding.fix:
            print(f"{'':6} {_FIX.format(fix=finding.fix).to(args.lang)}")
    return 0 if healthy else 1


def _findings(language: Language, quick: bool) -> Iterator[Finding]:
    from nsr_xl.hosts import libreoffice
    from nsr_xl.hosts.diagnosis import Finding
    from nsr_xl.hosts.excel import diagnosis, windows

    yield _functions()
    in_calc = libreoffice.is_installed()
    # A host that the user does without is no fault.
    if not (in_calc and windows.is_windows() and windows.find_excel() is None):
        excel = diagnosis.diagnose()
        yield from excel
        if windows.is_windows() and not quick and all(finding.ok for finding in excel):
            yield from templates_in_excel(language)
    if in_calc:
        yield from libreoffice.diagnose(quick=quick)
    elif libreoffice.find_office():
        yield Finding(True, _NOT_IN_CALC)


def _functions() -> Finding:
    from nsr_xl.hosts.diagnosis import Finding
    from nsr_xl.public import functions

    listed = functions()
    if broken := [name for name, function in listed.items() if not _calculates(function)]:
        return Finding(False, _BROKEN.format(names=", ".join(broken)), _SET_UP)
    python = platform.python_version()
    return Finding(True, _WORKING.format(version=__version__, python=python, count=len(listed)))


def _calculates(function: Function) -> bool:
    from nsr_xl.registry.examples import example_call

    try:
        function.call(example_call(function))
    except InputError:
        return False
    return True


def templates_in_excel(language: Language) -> list[Finding]:
    """Recalculate the gallery and every template with the installed add-in, in a real Excel."""
    from nsr_xl.hosts.excel.installation import addin_path
    from nsr_xl.hosts.excel.trial import try_in_excel
    from nsr_xl.workbooks.templates import template_bytes, template_names

    books = {name: template_bytes(name, language) for name in template_names()}
    return try_in_excel(addin_path(), books)
