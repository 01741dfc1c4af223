"""`nsr-xl doctor` on each known failure."""

import re
import sys
from types import SimpleNamespace

import pytest

from nsr_xl.cli.commands import doctor
from nsr_xl.cli.main import main
from nsr_xl.hosts import libreoffice
from nsr_xl.hosts.diagnosis import Finding
from nsr_xl.hosts.excel import builder, diagnosis, installation, settings
from nsr_xl.language import Text
from nsr_xl.public import functions
from nsr_xl.workbooks.templates import template_names
from udf_tests.support.vba_excel import MENU

OFFICE = r"HKCU\Software\Microsoft\Office\16.0"
POLICY = r"HKCU\Software\Policies\Microsoft\Office\16.0"
DEFENDER = r"HKLM\Software\Policies\Microsoft\Windows Defender\Windows Defender Exploit Guard"
INTUNE = r"HKLM\Software\Policies\Microsoft\Windows Defender\Policy Manager"
EXCEL = r"HKLM\Software\Microsoft\Windows\CurrentVersion\App Paths\excel.exe"
CHILD_PROCESSES = "D4F940AB-401B-4EFC-AADC-AD5F3C50688A"
WIN32_CALLS = "92e97fa1-2edf-4476-bdd6-9dd0b4dddc7b"
ANOTHER_RULE = "be9ba2d9-53ea-4cdc-84e5-9b1eeee46550"


@pytest.fixture
def installed(profile, monkeypatch):
    installation.install("en", MENU)
    monkeypatch.setattr(doctor, "_functions", lambda: Finding(True, Text.same("examples")))
    # The real server needs pywin32, so a module that starts anywhere takes its place.
    monkeypatch.setattr(diagnosis, "settings", SimpleNamespace(**vars(settings)))
    diagnosis.settings.SERVER_MODULE = "this"
    return profile


def only_fault():
    fault, *others = [finding for finding in diagnosis.diagnose() if not finding.ok]
    assert not others, [other.what.en for other in (fault, *others)]
    assert fault.fix.es != fault.fix.en
    return f"{fault.what.en}: {fault.fix.en}"


def test_a_sound_installation_passes(installed, capsys):
    assert main(["doctor", "--quick"]) == 0
    assert all(line.startswith("ok ") for line in capsys.readouterr().out.splitlines())


def test_a_fault_is_printed_with_its_fix_and_excel_is_not_started(installed, capsys):
    installed.addin.unlink()
    assert main(["doctor", "--lang", "es"]) == 1
    output = capsys.readouterr().out
    assert output.count("FALLA") == 1
    assert "Solución: cierre Excel" in output


def test_the_full_check_gives_every_template_to_excel(installed, monkeypatch, capsys):
    def trial(addin, books):
        assert addin == installed.addin
        return [Finding(False, Text.same(f"tried {name}")) for name in books]

    monkeypatch.setattr("nsr_xl.workbooks.templates.template_bytes", lambda name, language: b"")
    monkeypatch.setattr("nsr_xl.hosts.excel.trial.try_in_excel", trial)
    assert main(["doctor"]) == 1
    assert re.findall(r"tried (\w+)", capsys.readouterr().out) == list(template_names())


def test_an_example_is_tried_under_an_edition_that_has_the_function():
    finding = doctor._functions()
    assert finding.ok, finding.what.en


def test_a_function_that_fails_its_own_example_is_named(monkeypatch):
    monkeypatch.setattr(functions()["NSR_FCR"], "example", (-1, 345))
    finding = doctor._functions()
    assert not finding.ok
    assert "NSR_FCR" in finding.what.en


def test_windows_with_calc_alone_is_no_fault(installed, monkeypatch, capsys):
    installed.keys[EXCEL] = {}
    assert main(["doctor"]) == 1
    monkeypatch.setattr(libreoffice, "is_installed", lambda: True)
    monkeypatch.setattr(libreoffice, "diagnose", lambda quick: [Finding(True, Text.same("Calc"))])
    assert main(["doctor"]) == 0
    assert capsys.readouterr().out.endswith("Calc\n")


@pytest.mark.parametrize(
    ("key", "values", "words"),
    [
        (EXCEL, {}, "Excel was not found"),
        (EXCEL, {"": "C:/Program Files/WindowsApps/Office/EXCEL.EXE"}, "Microsoft Store"),
        (rf"HKCU\{settings.SETTINGS_KEY}", {"Command": "another"}, "not set to run this Python"),
        (rf"{POLICY}\Common", {"VbaOff": 1}, "VBA is switched off"),
        (rf"{OFFICE}\Excel\Security", {"RequireAddinSig": 1}, "signed add-ins"),
        (rf"{POLICY}\Excel\Security", {"DisableAllAddins": 1}, "disable all application"),
        (rf"{OFFICE}\Excel\Security\Trusted Locations", {"AllLocationsDisabled": 1}, "XLSTART"),
        (rf"{DEFENDER}\ASR\Rules", {CHILD_PROCESSES: "1"}, "starting other programs"),
        (rf"{DEFENDER}\ASR\Rules", {CHILD_PROCESSES: "6"}, "press Unblock"),
        (INTUNE, {"ASRRules": f"{ANOTHER_RULE}=1|{CHILD_PROCESSES}=1"}, "starting other programs"),
        (INTUNE, {"ASRRules": f"{WIN32_CALLS}=1|{CHILD_PROCESSES}=2"}, "Win32 calls"),
        (INTUNE, {"ASRRules": f"{WIN32_CALLS}=6"}, "press Unblock"),
        (
            rf"{OFFICE}\Excel\Resiliency\DisabledItems",
            {"1A2B": b"\1\0\0\0" + r"c:\xlstart\NSR.xlam".encode("utf-16-le")},
            "Disabled Items",
        ),
    ],
)
def test_a_blocking_setting_is_named(installed, key, values, words):
    installed.keys[key] = values
    assert words in only_fault()


def test_settings_that_do_not_block_are_no_fault(installed):
    installed.keys[rf"{DEFENDER}\ASR\Rules"] = {CHILD_PROCESSES: "2"}  # audit only
    installed.keys[INTUNE] = {"ASRRules": f"{WIN32_CALLS}=0|{CHILD_PROCESSES}=2|{ANOTHER_RULE}=1"}
    installed.keys[rf"{OFFICE}\Excel\Security"] = {"RequireAddinSig": 1, "AccessVBOM": 0}
    installed.keys[rf"{POLICY}\Excel\Security"] = {"RequireAddinSig": 0}
    assert all(finding.ok for finding in diagnosis.diagnose())


def test_a_damaged_addin(installed):
    installed.addin.write_bytes(b"not a zip")
    assert "missing or damaged" in only_fault()


def test_a_newer_package(installed, monkeypatch):
    monkeypatch.setattr(builder, "__version__", "99.0")
    assert "the package is version 99.0" in only_fault()


def test_other_functions_under_the_same_version(installed, monkeypatch):
    fewer = dict(list(builder.functions().items())[1:])
    monkeypatch.setattr(builder, "functions", lambda: fewer)
    assert "other functions" in only_fault()


def test_a_second_copy(installed):
    (folder := installation.office_folder() / "AddIns").mkdir()
    (folder / "nsr.xlam").touch()
    assert "second copy" in only_fault()


def test_a_dll_that_was_removed(installed):
    (installed.environment / settings.library_names()[1]).unlink()
    assert "antivirus" in only_fault()


def test_python_in_onedrive(installed, monkeypatch):
    monkeypatch.setenv("OneDriveCommercial", sys.prefix)
    assert "OneDrive" in only_fault()


def test_a_server_that_does_not_start(installed):
    diagnosis.settings.SERVER_MODULE = "absent_module"
    assert "No module named absent_module" in only_fault()
