"""The comparison that doctor makes: against a stand-in, and in Excel where there is one."""

import io
import threading
from pathlib import Path
from unittest import mock

import openpyxl
import pytest

from nsr_xl.cli.commands.doctor import templates_in_excel
from nsr_xl.hosts.excel import installation, trial, windows
from nsr_xl.language import LANGUAGES

NAME_ERROR = 0x800A0000 + 2029 - 2**32


@pytest.fixture
def app(monkeypatch):
    xlwings = mock.MagicMock()
    monkeypatch.setattr(trial, "load_xlwings", lambda: xlwings)
    app = xlwings.App.return_value
    app.__enter__.return_value, app.__exit__.return_value = app, False
    app.api.Run.return_value = ""
    return app


def findings(app, first_row):
    """The trial of a workbook that stores 215.8, "OK" and a blank, when Excel gives `first_row`."""
    book = openpyxl.Workbook()
    book.active.append([215.8, None, "OK"])
    book.save(data := io.BytesIO())
    block = app.api.Workbooks.Open.return_value.Worksheets.return_value.Range.return_value
    block.Value2 = (first_row, (None, None, None))
    return trial.try_in_excel(Path("nsr.xlam"), {"beam": data.getvalue()})


def test_equal_values_pass_after_a_full_recalculation(app):
    connected, compared = findings(app, (215.8 + 1e-13, "", "OK"))
    assert connected.ok
    assert compared.ok
    assert compared.what.en == "beam: Excel gives the 2 stored values"
    app.api.CalculateFull.assert_called_once()


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ((215.81, None, "OK"), "Sheet!A1 (215.8 → 215.81)"),
        ((NAME_ERROR, None, "OK"), "Sheet!A1 (215.8 → #NAME?)"),
        ((215.8, 0.0, "OK"), "Sheet!B1"),
        ((215.8, None, None), "Sheet!C1"),
    ],
)
def test_a_different_cell_is_named(app, row, words):
    compared = findings(app, row)[-1]
    assert not compared.ok
    assert words in compared.what.en


def test_the_addins_own_reason_is_passed_on(app):
    app.api.Run.return_value = "Python did not start"
    [finding] = findings(app, ())
    assert not finding.ok
    assert "Python did not start" in finding.what.en


def test_a_failure_of_excel_is_a_finding_and_excel_is_closed(app):
    app.api.CalculateFull.side_effect = RuntimeError("The RPC server is unavailable")
    assert [finding.ok for finding in findings(app, ())] == [True, False]
    app.__exit__.assert_called_once()
    app.kill.assert_not_called()


def test_an_excel_that_stops_answering_is_ended_and_what_it_gave_is_kept(app, monkeypatch):
    killed = threading.Event()
    app.api.CalculateFull.side_effect = killed.wait
    app.kill.side_effect = killed.set
    monkeypatch.setattr(trial, "PATIENCE", 1.5)
    connected, silent = findings(app, ())
    assert (connected.ok, silent.ok, killed.is_set()) == (True, False, True)
    assert "1.5 seconds without an answer" in silent.what.en


@pytest.mark.excel
@pytest.mark.parametrize("language", LANGUAGES)
def test_real_excel_gives_the_stored_values_of_every_template(language):
    if not windows.is_windows() or not windows.find_excel():
        pytest.skip("Microsoft Excel for Windows is not installed")
    if not installation.addin_path().exists():
        pytest.skip("the add-in is not installed: run `python setup_addin` first")
    results = templates_in_excel(language)
    assert [finding.what.en for finding in results if not finding.ok] == []
    assert len(results) > 1
