"""`python setup_addin`, with the programs that it starts recorded and not run."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from setup_addin import environment, steps
from setup_addin.environment import MARKER, Environment

SOURCE = Path(steps.__file__).parent


class Programs:
    """Each command as its words after the program. Those holding a word of `failing` fail."""

    def __init__(self):
        self.commands = []
        self.failing = set()

    def run(self, program, *arguments, cwd=None, quiet=False):
        if program != sys.executable and not Path(program).exists():
            raise FileNotFoundError(program)
        words = [*map(str, arguments)]
        self.commands.append(" ".join(words))
        if "venv" in words:
            made = Environment(Path(words[-1]))
            if "--clear" in words:
                shutil.rmtree(made.folder)
            made.python.parent.mkdir(parents=True, exist_ok=True)
            made.python.touch()
            (made.folder / "pyvenv.cfg").touch()
        return int(bool(self.failing & set(words)))

    def count(self, part):
        return sum(part in command for command in self.commands)


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    folder = tmp_path / "José Núñez" / "nsr-xl"
    folder.mkdir(parents=True)
    (folder / "pyproject.toml").touch()
    monkeypatch.setattr(steps, "CHECKOUT", folder)
    monkeypatch.setattr(steps, "system_language", lambda: "en")
    for name in ("OneDrive", "OneDriveCommercial", "OneDriveConsumer"):
        monkeypatch.delenv(name, raising=False)
    return folder


@pytest.fixture
def programs(checkout, monkeypatch):
    programs = Programs()
    for module in (environment, steps):
        monkeypatch.setattr(module, "run", programs.run)
        monkeypatch.setattr(module, "is_windows", lambda: False)
    return programs


@pytest.fixture
def windows(programs, monkeypatch):
    for module in (environment, steps):
        monkeypatch.setattr(module, "is_windows", lambda: True)


def test_it_installs_then_calculates_the_shear_tab_and_says_how_to_run(programs, checkout, capsys):
    assert steps.main([]) == 0
    wanted = ["-m venv", "pip install", "find_office", "--libreoffice", "new shear_tab", " calc "]
    assert len(programs.commands) == len(wanted)
    assert all(map(str.__contains__, programs.commands, wanted))
    assert str(checkout / ".venv" / "bin" / "nsr-xl") in capsys.readouterr().out


def test_the_advised_path_leaves_the_systems_python_first(programs, checkout, capsys):
    assert steps.main([]) == 0
    assert f"""export PATH="$PATH":'{checkout / ".venv" / "bin"}'""" in capsys.readouterr().out


def test_a_second_run_keeps_the_environment_and_updates_the_package(programs):
    assert [steps.main([]), steps.main([])] == [0, 0]
    assert (programs.count("-m venv"), programs.count("pip install")) == (1, 2)


def test_without_libreoffice_nothing_is_installed_there(programs):
    programs.failing = {steps._HAS_LIBREOFFICE}
    assert steps.main([]) == 0
    assert not programs.count("--libreoffice")


def test_on_windows_the_addin_is_installed_in_the_chosen_language(programs, windows, capsys):
    assert steps.main(["--lang", "es"]) == 0
    assert "-I -m nsr_xl install --lang es" in programs.commands
    assert "PowerShell" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("word", "message"),
    [
        ("venv", "python3-venv"),
        ("pip", "HTTPS_PROXY"),
        ("nsr_xl", "Do not use this installation"),
        ("calc", "Do not use this installation"),
    ],
)
def test_a_failed_step_is_named_and_can_be_tried_again(programs, capsys, word, message):
    programs.failing = {word}
    assert steps.main([]) == 2
    assert message in capsys.readouterr().err
    programs.failing = set()
    assert steps.main([]) == 0


def test_a_refused_addin_is_the_last_thing_said(programs, windows, monkeypatch, capsys):
    def refusing(*command, **options):
        return programs.run(*command, **options) or int(command[4:6] == ("install", "--lang"))

    monkeypatch.setattr(steps, "run", refusing)
    assert steps.main([]) == 2
    assert "add-in was NOT installed" in capsys.readouterr().err


def test_a_folder_with_other_files_is_refused(programs, checkout):
    assert steps.main(["--folder", str(checkout)]) == 2
    assert [path.name for path in checkout.iterdir()] == ["pyproject.toml"]
    assert not programs.commands


@pytest.mark.parametrize("ours", [True, False])
def test_a_broken_environment_is_emptied_only_if_we_made_it(programs, checkout, ours):
    (folder := checkout / ".venv").mkdir()
    for name in ("pyvenv.cfg", "old", *[MARKER] * ours):
        (folder / name).touch()
    assert steps.main([]) == 0
    assert (folder / "old").exists() != ours
    assert (folder / MARKER).exists() == ours


def test_the_environment_is_kept_out_of_onedrive(windows, checkout, tmp_path, monkeypatch):
    monkeypatch.setenv("OneDriveCommercial", str(checkout.parent))
    monkeypatch.setenv("LOCALAPPDATA", str(tmp_path / "Local"))
    assert steps.main([]) == 0
    assert (tmp_path / "Local" / "nsr-xl" / "Scripts" / "python.exe").exists()
    assert not (checkout / ".venv").exists()


def test_pip_is_not_started_while_excel_holds_python(programs, windows, monkeypatch, capsys):
    def held(path, mode):
        raise PermissionError(13, "The file is being used by another process")

    steps.main([])
    with monkeypatch.context() as patch:
        patch.setattr(Path, "open", held)
        assert steps.main([]) == 2
    assert "Close Excel" in capsys.readouterr().err
    assert programs.count("pip install") == 1


def test_the_environments_own_python_may_run_the_installer(
    programs, windows, checkout, monkeypatch
):
    def opened(path, mode, *rest, original=Path.open, **options):
        if path.name in held:
            raise PermissionError(13, "The file is being used by another process")
        return original(path, mode, *rest, **options)

    held = set()
    steps.main([])
    (checkout / ".venv" / "xlwings64.dll").touch()
    monkeypatch.setattr(Path, "open", opened)
    held.add("python.exe")
    assert steps.main([]) == 2
    monkeypatch.setattr(sys, "prefix", str(checkout / ".venv"))
    assert steps.main([]) == 0
    held.add("xlwings64.dll")
    assert steps.main([]) == 2


def test_a_store_python_is_refused(programs, windows, monkeypatch, capsys):
    monkeypatch.setattr(sys, "base_prefix", r"C:\Program Files\WindowsApps\Python.3.12")
    assert steps.main([]) == 2
    assert "python.org" in capsys.readouterr().err
    assert not programs.commands


def test_the_tests_need_no_set_up_and_give_pytests_status(programs):
    programs.failing = {"pytest"}
    assert steps.main(["--test", "-k", "shear"]) == 1
    assert programs.commands[-2].endswith("--editable .[test]")
    assert programs.commands[-1].endswith("-m not slow -k shear")
    assert not programs.count("nsr_xl")


def test_the_tests_install_again_only_after_a_change(programs, checkout):
    steps.main(["--test"])
    steps.main(["--test"])
    assert programs.count("[test]") == 1
    (checkout / "pyproject.toml").write_text("# new requirements", encoding="utf-8")
    steps.main(["--test"])
    steps.main([])  # leaves a copy of the package in place of the link
    steps.main(["--test"])
    assert programs.count("[test]") == 3


def test_on_windows_the_tests_make_no_link_to_a_path_with_accents(programs, windows):
    assert steps.main(["--test"]) == 0
    assert not programs.count("--editable")


@pytest.mark.parametrize(
    ("name", "language"),
    [("es_CO", "es"), ("Spanish_Mexico", "es"), ("Estonian_Estonia", "en"), (None, "en")],
)
def test_the_language_follows_the_system(monkeypatch, name, language):
    monkeypatch.setattr("locale.getlocale", lambda: (name, None))
    assert steps.system_language() == language


def test_a_quiet_program_still_gives_the_cause_of_its_failure(capfd):
    assert environment.run(sys.executable, "-c", "print('chat'); exit('cause')", quiet=True) == 1
    output = capfd.readouterr()
    assert (output.out, output.err.strip()) == ("", "cause")


def test_it_starts_from_any_folder_with_the_standard_library_alone(tmp_path):
    command = [sys.executable, "-S", "-E", SOURCE, "--help"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, check=True)
    assert b"--test" in done.stdout


def test_the_file_to_double_click_is_plain_ascii_and_defines_its_labels():
    lines = (SOURCE / "install.cmd").read_text(encoding="ascii").splitlines()
    jumps = {line.rpartition("goto ")[2] for line in lines if "goto " in line}
    assert jumps == {line[1:] for line in lines if line.startswith(":")}
