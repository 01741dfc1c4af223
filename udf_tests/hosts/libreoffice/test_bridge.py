"""The pipe between the two Pythons. These tests need no LibreOffice."""

import ast
import contextlib
import struct
import sys

import pytest

from nsr_xl.hosts.libreoffice import bridge
from nsr_xl.hosts.libreoffice.installation import scripts, worker_command


def link_to(script, folder, patience=60):
    return contextlib.closing(bridge.Link([sys.executable, "-c", script], folder, patience))


def test_the_worker_answers_whatever_libreoffices_python_has_set(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONHOME", str(tmp_path))
    monkeypatch.chdir(tmp_path)
    (tmp_path / "json.py").write_text("raise SystemExit", encoding="utf-8")
    with contextlib.closing(bridge.Link(worker_command(), tmp_path, 60)) as link:
        answer = link.call("NSR_FCR", (((80,), (-1,), (None,)), 345))
    # 0.658^1.118586 · 345
    assert answer == [
        [pytest.approx(216.018, abs=1e-3)],
        [{"error": "#NUM!"}],
        [{"error": "#VALUE!"}],
    ]


def test_a_python_that_has_died_is_started_again(tmp_path):
    with link_to("import os; input(); print(os.getpid())", tmp_path) as link:
        first = link.call("F", [])
        link._child._process.wait()
        assert link.call("F", []) != first


def test_after_a_failure_the_link_rests_and_then_tries_again(tmp_path, monkeypatch):
    now = 100.0
    monkeypatch.setattr(bridge.time, "monotonic", lambda: now)
    with link_to("print(7 if 'GOOD' in input() else 'not JSON')", tmp_path) as link:
        with pytest.raises(bridge.Unavailable):
            link.call("BAD", [])
        with pytest.raises(bridge.Unavailable, match="a moment ago"):
            link.call("GOOD", [])
        now = 103.0
        assert link.call("GOOD", []) == 7


def test_a_request_too_large_for_the_pipe_does_not_block_on_a_deaf_python(tmp_path):
    with (
        link_to("import time; time.sleep(600)", tmp_path, patience=0.2) as link,
        pytest.raises(bridge.Unavailable, match="no answer"),
    ):
        link.call("F", ["x" * 2**20])


def test_an_error_that_calc_lacks_is_still_an_error():
    [[number, text, error]] = bridge.to_calc([[1, "n/a", {"error": "#SPILL!"}]])
    assert (number, text) == (1.0, "n/a")
    assert struct.pack(">d", error).hex() == "7ff8000000000207"  # 519, #VALUE!


@pytest.mark.parametrize("name", scripts())
def test_the_scripts_suit_an_old_python_with_no_packages(name):
    tree = ast.parse(scripts()[name], feature_version=(3, 8))
    modules = {node.module for node in ast.walk(tree) if isinstance(node, ast.ImportFrom)}
    modules |= {n.names[0].name for n in ast.walk(tree) if isinstance(n, ast.Import)}
    assert {module.partition(".")[0] for module in modules} <= sys.stdlib_module_names
