"""What every command does when its output has no reader, or when it fails by a fault of ours."""

import errno
import os
import subprocess
import sys

import pytest

from nsr_xl.cli import console
from nsr_xl.cli.commands import install
from nsr_xl.cli.main import main


@pytest.mark.parametrize("arguments", [["eval", "NSR_FCR(80,345)"], ["--help"]])
def test_a_closed_pipe_ends_the_command_without_a_word(arguments):
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-E", "-m", "nsr_xl", *arguments]
    done = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr) == (2, b"")


def invalid(*_):
    raise OSError(errno.EINVAL, "Invalid argument")


def test_windows_number_for_a_closed_pipe_is_believed_if_the_output_is_closed(monkeypatch, capfd):
    with monkeypatch.context() as patch:
        patch.setattr(os, "write", invalid)
        assert console.reader_has_left(OSError(errno.EINVAL, "Invalid argument"))
        assert not console.reader_has_left(OSError(errno.ENOSPC, "No space left on device"))


def test_the_same_number_from_another_cause_is_shown(monkeypatch, capfd):
    monkeypatch.setattr(install, "uninstall", invalid)
    assert main(["uninstall"]) == 2
    assert "Invalid argument" in capfd.readouterr().err
