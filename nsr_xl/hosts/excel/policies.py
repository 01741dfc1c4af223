"""Settings of Office and Windows that stop the add-in. They are read and never changed."""

from __future__ import annotations

import re
from collections.abc import Iterator

from nsr_xl.hosts.diagnosis import Finding
from nsr_xl.hosts.excel import windows
from nsr_xl.hosts.excel.settings import ADDIN_NAME
from nsr_xl.language import Text

_OFFICE_ROOTS = (r"Software\Policies\Microsoft\Office", r"Software\Microsoft\Office")
_DEFENDER_ROOTS = (r"Software\Policies\Microsoft", r"Software\Microsoft")
_DEFENDER_RULES = r"Windows Defender\Windows Defender Exploit Guard\ASR\Rules"
_INTUNE = r"Software\Policies\Microsoft\Windows Defender\Policy Manager"
_BLOCK, _WARN = "1", "6"

_TRUST_CENTER = Text(
    "clear it in File > Options > Trust Center > Trust Center Settings, or ask your administrator",
    "desmárquelo en Archivo > Opciones > Centro de confianza > Configuración, o consulte a su "
    "administrador",
)
_ADMINISTRATOR = Text(
    "ask your administrator to allow the add-in; `nsr-xl calc` and portable copies work without it",
    "pida a su administrador que permita el complemento; `nsr-xl calc` y las copias portátiles "
    "funcionan sin él",
)
_UNBLOCK = Text(
    "press Unblock in the notice from Windows Security, which lasts a day, or ask your "
    "administrator to allow the add-in",
    "pulse Desbloquear en el aviso de Seguridad de Windows, que vale por un día, o pida a su "
    "administrador que permita el complemento",
)
# By key under an Office version, and value. Each blocks when it is 1.
_OFFICE_BLOCKS = {
    ("Common", "vbaoff"): Finding(
        False,
        Text("VBA is switched off in Office", "VBA está desactivado en Office"),
        _ADMINISTRATOR,
    ),
    (r"Excel\Security", "disablealladdins"): Finding(
        False,
        Text(
            "Excel is set to disable all application add-ins",
            "Excel tiene marcado deshabilitar todos los complementos de aplicaciones",
        ),
        _TRUST_CENTER,
    ),
    (r"Excel\Security", "requireaddinsig"): Finding(
        False,
        Text(
            "Excel is set to require signed add-ins, and ours is not signed",
            "Excel tiene marcado exigir complementos firmados, y este no lo está",
        ),
        _TRUST_CENTER,
    ),
    (r"Excel\Security\Trusted Locations", "alllocationsdisabled"): Finding(
        False,
        Text(
            "Excel is set to disable all trusted locations, XLSTART among them",
            "Excel tiene marcado deshabilitar todas las ubicaciones de confianza, incluida XLSTART",
        ),
        _TRUST_CENTER,
    ),
}
# Microsoft Defender's attack surface reduction rules, by their published identifiers.
_DEFENDER_BLOCKS = {
    "d4f940ab-401b-4efc-aadc-ad5f3c50688a": Text(
        "Microsoft Defender blocks Office from starting other programs, such as Python",
        "Microsoft Defender impide que Office inicie otros programas, como Python",
    ),
    "92e97fa1-2edf-4476-bdd6-9dd0b4dddc7b": Text(
        "Microsoft Defender blocks Win32 calls from Office macros, which xlwings needs",
        "Microsoft Defender bloquea las llamadas Win32 desde macros, que xlwings necesita",
    ),
}
_DISABLED = Finding(
    False,
    Text(
        "Excel disabled the add-in after a crash",
        "Excel deshabilitó el complemento tras un cierre inesperado",
    ),
    Text(
        "enable it in File > Options > Add-ins > Manage: Disabled Items",
        "habilítelo en Archivo > Opciones > Complementos > Administrar: Elementos deshabilitados",
    ),
)
_CLEAR = Text(
    "No known setting of Office or Defender blocks the add-in",
    "Ningún ajuste conocido de Office o Defender bloquea el complemento",
)


def diagnose() -> list[Finding]:
    return [*_office_blocks(), *_defender_blocks(), *_disabled()] or [Finding(True, _CLEAR)]


def _office_blocks() -> Iterator[Finding]:
    for (key, name), finding in _OFFICE_BLOCKS.items():
        # In order of precedence: a policy overrides the user's own choice.
        values = (
            windows.read_key(hive, rf"{root}\{version}\{key}").get(name)
            for version in windows.OFFICE_VERSIONS
            for root in _OFFICE_ROOTS
            for hive in (windows.MACHINE, windows.USER)
        )
        if next((value for value in values if value is not None), 0) == 1:
            yield finding


def _defender_blocks() -> Iterator[Finding]:
    keys = [windows.read_key(windows.MACHINE, rf"{r}\{_DEFENDER_RULES}") for r in _DEFENDER_ROOTS]
    # Intune keeps all its rules in one value, as rule=mode|rule=mode.
    listed = str(windows.read_key(windows.MACHINE, _INTUNE).get("asrrules", ""))
    keys.append(dict(re.findall(r"([0-9a-f-]{36})\}?\s*=\s*(\d+)", listed.lower())))
    for rule, what in _DEFENDER_BLOCKS.items():
        modes = {str(key.get(rule)) for key in keys}
        if modes & {_BLOCK, _WARN}:
            yield Finding(False, what, _ADMINISTRATOR if _BLOCK in modes else _UNBLOCK)


def _disabled() -> Iterator[Finding]:
    # Each item is binary, and holds the file's path in UTF-16.
    name = f"\\{ADDIN_NAME}".encode("utf-16-le")
    for version in windows.OFFICE_VERSIONS:
        key = rf"Software\Microsoft\Office\{version}\Excel\Resiliency\DisabledItems"
        items = windows.read_key(windows.USER, key).values()
        if any(isinstance(item, bytes) and name in item.lower() for item in items):
            yield _DISABLED
            return
