"""Finding out which link between a Calc cell and our Python is broken."""

from __future__ import annotations

import json
import shutil
import subprocess
import tempfile
from pathlib import Path

from nsr_xl.files import read_file
from nsr_xl.hosts.diagnosis import Finding
from nsr_xl.hosts.libreoffice import basic, bridge
from nsr_xl.hosts.libreoffice.installation import ADD_PYTHON, NOT_FOUND, scripts
from nsr_xl.hosts.libreoffice.locations import find_office, find_profile, runs_python
from nsr_xl.hosts.libreoffice.profile import Profile
from nsr_xl.language import Text
from nsr_xl.quantities.errors import UserError

_TRIAL_SECONDS = 90
# The sheet tests its own value, since a printed number would follow the locale.
_TRIAL_SHEET = """<?xml version="1.0" encoding="UTF-8"?>
<office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
 xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
 xmlns:of="urn:oasis:names:tc:opendocument:xmlns:of:1.2" office:version="1.2"
 office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
<office:body><office:spreadsheet><table:table table:name="trial"><table:table-row>
<table:table-cell table:formula='of:=IF(NSR_FCR(80;345)>0;"works";"")'/>
</table:table-row></table:table></office:spreadsheet></office:body></office:document>
"""

_FOUND = Text("LibreOffice: {path}", "LibreOffice: {path}")
_GET_OFFICE = Text(
    "Install it from your system's packages or from libreoffice.org.",
    "Instálelo desde los paquetes de su sistema o desde libreoffice.org.",
)
_NO_PYTHON = Text("LibreOffice cannot run Python", "LibreOffice no puede ejecutar Python")
_REINSTALL = Text(
    "Close LibreOffice and run: nsr-xl install --libreoffice",
    "Cierre LibreOffice y ejecute: nsr-xl install --libreoffice",
)
_CURRENT = Text("The functions are installed in {path}", "Las funciones están instaladas en {path}")
_ABSENT = Text(
    "The functions are not installed in {path}", "Las funciones no están instaladas en {path}"
)
_OUTDATED = Text(
    "The functions in {path} were edited, or are from another version of nsr-xl",
    "Las funciones de {path} se editaron o son de otra versión de nsr-xl",
)
_ANSWERS = Text("Python answers: {python}", "Python responde: {python}")
_SILENT = Text(
    "Python does not answer: {python} ({reason})", "Python no responde: {python} ({reason})"
)
_BAD_SETTINGS = Text("{path} is missing or damaged", "{path} falta o está dañado")
_COMPUTES = Text("Calc computes =NSR_FCR(80;345)", "Calc calcula =NSR_FCR(80;345)")
_FAILS = Text("Calc does not compute =NSR_FCR(80;345)", "Calc no calcula =NSR_FCR(80;345)")
_CHECK_CALC = Text(
    "Check that Calc is installed and that an administrator has not turned macros off.",
    "Verifique que Calc esté instalado y que un administrador no haya desactivado las macros.",
)


def diagnose(*, profile: Path | None = None, quick: bool = False) -> list[Finding]:
    """Check each link in turn, up to the first that fails. LibreOffice may be open.

    A quick check does not start Calc.
    """
    program = find_office()
    if program is None:
        return [Finding(False, NOT_FOUND, _GET_OFFICE)]
    findings = [Finding(True, _FOUND.format(path=program))]
    if not runs_python(program):
        return [*findings, Finding(False, _NO_PYTHON, ADD_PYTHON)]
    target = Profile(profile or find_profile(program))
    checks = (_check_files, _check_python, lambda found: _check_calc(found, program))
    for check in checks[:-1] if quick else checks:
        try:
            findings.append(check(target))
        except UserError as error:
            findings.append(Finding(False, error.text, _REINSTALL))
        if not findings[-1].ok:
            break
    return findings


def _check_files(target: Profile) -> Finding:
    from nsr_xl.public import functions

    source = target.module_source()
    if source is None:
        return Finding(False, _ABSENT.format(path=target.root), _REINSTALL)
    expected = basic.code_of(basic.module_source(functions().values(), "en"))
    if basic.code_of(source) != expected or any(
        read_file(target.folder / name) != script for name, script in scripts().items()
    ):
        return Finding(False, _OUTDATED.format(path=target.root), _REINSTALL)
    return Finding(True, _CURRENT.format(path=target.root))


def _check_python(target: Profile) -> Finding:
    path = target.folder / bridge.SETTINGS
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        try:
            settings = json.loads(read_file(path))
            python = settings["command"][0]
            # In a folder of its own, to leave the log of an open LibreOffice alone.
            link = bridge.Link(settings["command"], Path(scratch), settings["patience"])
        except (ValueError, LookupError, TypeError) as error:
            raise UserError(_BAD_SETTINGS.format(path=path)) from error
        try:
            link.call("NSR_FCR", [80, 345])
        except bridge.Unavailable as error:
            log = read_file(Path(scratch, bridge.LOG)).decode(errors="replace").strip()
            reason = log.splitlines()[-1] if log else str(error)
            return Finding(False, _SILENT.format(python=python, reason=reason), _REINSTALL)
        finally:
            link.close()
    return Finding(True, _ANSWERS.format(python=python))


def _check_calc(target: Profile, program: Path) -> Finding:
    """Compute a cell with the installed files, in a scratch profile: the user's may be in use."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        trial = Profile(Path(scratch, "profile"))
        trial.create(program)
        trial.add_module(target.module_source() or "")
        shutil.copytree(target.folder, trial.folder)
        sheet = Path(scratch, "trial.fods")
        sheet.write_text(_TRIAL_SHEET, encoding="utf-8")
        arguments = ("--convert-to", "csv", "--outdir", scratch, str(sheet))
        try:
            trial.run(program, *arguments, seconds=_TRIAL_SECONDS)
            works = b"works" in sheet.with_suffix(".csv").read_bytes()
        except (OSError, subprocess.TimeoutExpired):
            works = False
    return Finding(True, _COMPUTES) if works else Finding(False, _FAILS, _CHECK_CALC)
