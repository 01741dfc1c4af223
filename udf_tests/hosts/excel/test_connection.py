"""Starting Python, keeping it, and what the user sees when it is not there."""

import os
import re
import subprocess
import sys
from unittest import mock

import pytest

from nsr_xl.hosts.excel import server, settings
from nsr_xl.version import __version__
from udf_tests.support import com_server
from udf_tests.support.vba_excel import ENVIRONMENT, VALUE, Excel, addin_modules

pytestmark = pytest.mark.slow


@pytest.fixture
def excel():
    return Excel()


def three_cells(excel):
    return [excel.call("NSR_FCR", KL_r, 345) for KL_r in (40, 60, 80)]


def test_one_python_serves_all_workbooks_and_no_workbook_chooses_it(excel):
    excel.sheet.sheet.vba_set("Name", "nsr.conf")
    excel.fill("A1:B1", [["INTERPRETER_WIN", r"C:\other\python.exe"]])
    excel.call("NSR_FCR", 40, 345)
    excel.app.add_workbook()
    excel.call("NSR_FCR", 80, 345)
    assert [command.rpartition(" ")[0] for command in excel.machine.commands] == [
        rf'"{ENVIRONMENT}\Scripts\python.exe" -E -P -m nsr_xl.hosts.excel.server $(CLSID)'
    ]


def test_the_code_that_starts_python_reads_no_workbook():
    code = re.sub(r"(?m)^\s*'.*", "", addin_modules()["modPython"])
    assert not re.search(r"(?i)workbook|sheet|caller|curdir|environ|shell|cmd\.exe", code)


def test_the_server_takes_no_module_from_the_current_folder_or_pythonpath(tmp_path):
    (tmp_path / "nsr_xl.py").write_text("raise SystemExit('the wrong module')", encoding="utf-8")
    done = subprocess.run(
        [sys.executable, *settings.ISOLATION, "-m", "nsr_xl", "--version"],
        cwd=tmp_path,
        env={**os.environ, "PYTHONPATH": str(tmp_path)},
        capture_output=True,
        encoding="utf-8",
    )
    assert done.stdout.strip() == f"nsr-xl {__version__}"


def test_a_python_that_died_is_started_again_without_a_word(excel):
    excel.call("NSR_FCR", 40, 345)
    for KL_r in (60, 80):
        excel.machine.server.alive = False
        assert isinstance(excel.call("NSR_FCR", KL_r, 345), float)
    assert len(excel.machine.commands) == 3
    assert not excel.messages


def test_a_call_that_fails_in_python_is_an_error_and_python_is_kept(excel, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(server, "call_cells", mock.Mock(side_effect=MemoryError))
        assert excel.call("NSR_FCR", 80, 345) == VALUE
    assert isinstance(excel.call("NSR_FCR", 80, 345), float)
    assert len(excel.machine.commands) == 1


def test_a_python_that_cannot_start_is_tried_once_and_told_once(excel):
    excel.machine.start_problem = "Could not create Python process."
    assert three_cells(excel) == [VALUE] * 3
    assert len(excel.machine.commands) == 1
    [message] = excel.messages
    assert "nsr-xl doctor" in message
    assert "Could not create Python process." in message


def test_an_addin_that_was_never_installed_says_so_in_its_language():
    excel = Excel("es")
    excel.machine.settings.clear()
    assert three_cells(excel) == [VALUE] * 3
    [message] = excel.messages
    assert "#¡VALOR! porque nsr-xl no está instalado" in message


def test_a_missing_dll_is_named(excel):
    excel.machine.files.clear()
    assert three_cells(excel) == [VALUE] * 3
    [message] = excel.messages
    assert rf"{ENVIRONMENT}\xlwings64-{settings.xlwings_version()}.dll" in message


def test_different_versions_calculate_nothing_and_are_both_named(excel, monkeypatch):
    monkeypatch.setattr(server, "__version__", "99.0")
    assert three_cells(excel) == [VALUE] * 3
    assert not excel.calculations
    [message] = excel.messages
    assert f"add-in is version {__version__} and the Python package is version 99.0" in message


def test_a_hidden_excel_shows_no_dialog_and_gives_the_cause_to_doctor(excel):
    excel.app.application.shown = False
    excel.machine.start_problem = "Access is denied."
    assert excel.call("NSR_FCR", 80, 345) == VALUE
    assert not excel.messages
    assert "Access is denied." in excel.call("NsrProblem")


def test_a_working_addin_reports_no_problem(excel):
    assert excel.call("NsrProblem") == ""


def test_xlwings_does_not_look_at_our_file_on_each_call(excel):
    excel.call("NSR_FCR", 40, 345)
    with mock.patch("os.path.getmtime") as getmtime:
        assert isinstance(excel.call("NSR_FCR", 80, 345), float)
    getmtime.assert_not_called()


def test_the_server_leaves_excels_folder_and_serves_the_class_it_was_given(monkeypatch, tmp_path):
    com_server.xlwings_server()
    xlwings = server.load_xlwings()
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(xlwings, "serve", mock.Mock())
    server.main(["{506E67C3-0000-0000-0000-000000000000}", "61200-1"])
    xlwings.serve.assert_called_once_with("{506E67C3-0000-0000-0000-000000000000}")
    assert tmp_path.cwd().samefile(sys.prefix)


def test_xlwings_kills_no_other_excel_when_it_quits_ours_or_python_ends():
    com_server.xlwings_server()
    engine = server.load_xlwings()._xlwindows
    with mock.patch.object(engine, "subprocess") as processes:
        engine.App.quit(mock.Mock())
        engine.cleanup()
    processes.run.assert_not_called()
