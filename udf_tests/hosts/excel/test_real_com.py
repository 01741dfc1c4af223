"""The installed add-in's VBA, in the interpreter, through the real DLL and COM to its Python.

It needs Windows or Wine, and `python setup_addin` to have been run. `.ci/windows` sees to both.
"""

import datetime
import faulthandler
import math
import os
import signal
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import pytest
from pyopenvba.interpreter import VBADate

from nsr_xl.hosts.excel import builder, installation
from nsr_xl.public import call_cells, functions
from udf_tests.support.vba_excel import (
    DIV0,
    NA,
    NUM,
    SKIPPED,
    SPILL,
    VALUE,
    Excel,
    as_shown,
    example_cells,
    modules_in,
)

if sys.platform != "win32":
    pytest.skip("needs Windows, or .ci/windows", allow_module_level=True)

pytestmark = pytest.mark.slow

DATE = VBADate.from_datetime(datetime.datetime(2026, 3, 4))


def fcr(KL_r, Fy=345):
    """NSR-98 F.2-18 and F.2-20, with E = 200,000 MPa."""
    return pytest.approx(0.658 ** ((KL_r / math.pi) ** 2 * Fy / 200_000) * Fy, rel=1e-12)


@pytest.fixture(scope="module")
def connected():
    from udf_tests.support.real_com import RealMachine

    stamp = builder.read_stamp(installation.addin_path())
    if stamp is None or stamp != builder.current_stamp(stamp.language):
        pytest.skip("this version's add-in is not installed: run `python setup_addin` first")
    # It would report as fatal the exceptions that COM raises and handles when a server dies.
    faulthandler.disable()
    machine = RealMachine()
    excel = Excel(modules=modules_in(installation.addin_path().read_bytes()), machine=machine)
    assert excel.call("NsrProblem") == ""
    yield excel
    machine.stop()


@pytest.fixture
def excel(connected):
    connected.book = connected.app.add_workbook()
    connected.sheet = connected.app.sheet(1)
    yield connected
    messages = connected.messages
    connected.app.dialogs.clear()
    assert not messages


def shown_text(excel):
    return "\n".join(str(cell) for row in excel.app.sheet(1).rows() for cell in row)


def test_every_example_gives_over_com_what_it_gives_in_python(excel):
    for name, function in functions().items():
        example = example_cells(function)
        assert excel.call(name, *example) == as_shown(call_cells(name, example)), name


def test_numbers_text_and_currency(excel):
    assert excel.call("NSR_FCR", 80, "345 MPa") == fcr(80)
    assert excel.call("NSR_FCR", Decimal("80.125"), 345) == fcr(80.125)
    assert excel.call("NSR_LENGTH", '¾"', "N-mm") == pytest.approx(19.05)
    assert excel.call("NSR_UNIT", "stress", "kgf-cm") == "kgf/cm²"


def test_arrays_keep_their_shape(excel):
    block = excel.call("NSR_FCR", [[40, 50, 60], [70, 80, 90]], 345)
    assert block == [[fcr(40), fcr(50), fcr(60)], [fcr(70), fcr(80), fcr(90)]]
    assert excel.call("NSR_FCR", [40, 50], 345) == [[fcr(40), fcr(50)]]
    assert excel.call("NSR_FCR", [[40], [50]], 345) == [[fcr(40)], [fcr(50)]]


def test_errors_cross_both_ways(excel):
    assert [excel.call("NSR_FCR", error, 345) for error in (DIV0, NA, SPILL)] == [DIV0, NA, SPILL]
    assert excel.call("NSR_FCR", -1, 345) == NUM
    assert excel.call("NSR_FCR", 80, "A9999") == NA


def test_a_blank_is_refused_where_it_is_required_and_a_skipped_option_is_its_default(excel):
    assert excel.call("NSR_FCR", None, 345) == VALUE
    assert excel.call("NSR_FCR", "", 345) == VALUE
    assert excel.call("NSR_FCR", 80, 345, None) == fcr(80)
    assert excel.call("NSR_FCR", 81, 345, SKIPPED, SKIPPED) == fcr(81)


def test_a_date_is_refused_and_not_taken_for_its_serial_number(excel):
    assert excel.call("NSR_LENGTH", DATE) == VALUE
    assert "2026-03-04" in str(excel.call("NSR_EXPLAIN", "NSR_LENGTH", DATE))


def test_each_cell_of_a_range_keeps_its_kind(excel):
    column = [[80], [None], [NA], [DATE], [True], ["oops"], [-1]]
    expected = [fcr(80), VALUE, NA, VALUE, VALUE, VALUE, NUM]
    assert excel.call("NSR_FCR", column, 345) == [[cell] for cell in expected]


def test_a_killed_server_starts_again_each_time(excel):
    for KL_r in (31, 32):
        killed = excel.machine.process_id()
        os.kill(killed, signal.SIGTERM)
        assert excel.call("NSR_FCR", KL_r, 345) == fcr(KL_r)
        assert excel.machine.process_id() != killed


def test_the_installer_refuses_while_the_dll_is_loaded(excel):
    folder = installation.stored_settings()["libraries"]
    installer = [Path(__file__).parents[3] / "setup_addin", "--folder", folder, "--lang", "en"]
    done = subprocess.run([sys.executable, *installer], capture_output=True)
    assert (done.returncode, b"in use" in done.stderr) == (2, True)


def test_the_installed_addin_carries_xlwings_licence(excel):
    notice = modules_in(installation.addin_path().read_bytes())["modNotice"]
    assert "Redistributions in binary form" in notice


def test_explain_this_cell(excel):
    excel.fill("A1", [[40.0]])
    excel.select("B1", '=NSR_FCR(2*A1,"345 MPa")', call_cells("NSR_FCR", [80, 345]))
    excel.press("NsrOnExplain")
    assert "F.2-18" in shown_text(excel)


def test_new_from_template(excel):
    excel.press("NsrOnNew", "shear_tab")
    assert excel.app.workbook is not excel.book
    assert excel.app.named_range("ratio")


def test_check_installation(excel):
    excel.press("NsrOnCheck")
    assert f"{len(functions())} func" in shown_text(excel)
