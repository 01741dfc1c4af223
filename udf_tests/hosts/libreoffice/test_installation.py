"""Install, doctor and uninstall, always on a temporary profile."""

import json
import os
import sys
import venv
import zipfile
from pathlib import Path

import pytest

from nsr_xl.cli.main import main
from nsr_xl.hosts.diagnosis import Finding
from nsr_xl.hosts.libreoffice import diagnose, doctor, install, installation, uninstall
from nsr_xl.hosts.libreoffice.profile import Profile
from nsr_xl.language import Text
from nsr_xl.quantities.errors import CellError, UserError
from udf_tests.support.office import Office, require_office

pytestmark = [pytest.mark.libreoffice, pytest.mark.slow]

FCR = pytest.approx(216.018, abs=1e-3)  # 0.658^1.118586 · 345
VALUE = CellError("#VALUE!")


@pytest.fixture
def profile(tmp_path, monkeypatch):
    """The default profile, moved by LibreOffice's own variable. It does not exist yet."""
    require_office()
    root = tmp_path / "José & Muñoz 100%"
    monkeypatch.setenv("UserInstallation", root.as_uri())
    return Profile(root)


def files_in(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def set_worker(profile, *command, patience=30):
    settings = json.dumps({"command": command, "patience": patience})
    (profile.folder / "settings.json").write_text(settings, encoding="utf-8")


def computed(office, formula="=NSR_FCR(80;345)"):
    with office.new() as book:
        book.enter("A1", formula)
        return book.value("A1")


def failure():
    [*passed, last] = diagnose()
    assert all(finding.ok for finding in passed)
    assert not last.ok
    assert last.fix
    return last.what.en


def test_the_users_macros_outlive_install_update_and_uninstall(profile):
    profile.create(require_office())
    own = profile.index.with_name("Module1.xba")
    macro = "Function TWICE(x)\nTWICE = 2 * x\nEnd Function\nSub Main"
    own.write_text(own.read_text(encoding="utf-8").replace("Sub Main", macro), encoding="utf-8")
    before = files_in(profile.index.parent)

    install("en")
    install("es")
    assert profile.index.read_text(encoding="utf-8").count("NsrXl") == 1
    with Office(profile=profile.root) as office:
        assert computed(office, "=TWICE(NSR_FCR(80;345))/2") == FCR

    assert "Removed" in uninstall()[0].en
    assert uninstall() == []
    assert files_in(profile.index.parent).keys() == before.keys()
    assert own.read_bytes() == before[own]
    assert not profile.folder.exists()
    assert not profile.toolbar.exists()
    with Office(profile=profile.root) as office:
        assert computed(office, "=TWICE(4)") == 8
        assert computed(office) == CellError("#NAME?")


def test_the_first_releases_installation_keeps_working_and_install_updates_it(profile):
    profile.create(require_office())
    profile.add_module("")
    # The files that 0.1.0 wrote, with PYTHON for the path of its interpreter.
    with zipfile.ZipFile(Path(__file__).with_name("installed-by-0.1.0.zip")) as files:
        files.extractall(profile.root)
    settings = profile.folder / "settings.json"
    text = settings.read_text(encoding="utf-8").replace('"PYTHON"', json.dumps(sys.executable))
    settings.write_text(text, encoding="utf-8")
    with Office(profile=profile.root) as office:
        assert computed(office) == FCR
        assert computed(office, '=NSR_FLEXURE("W16X31";"A36";0)') > 0
    assert "another version" in failure()

    install("en")
    assert all(finding.ok for finding in diagnose(quick=True))
    with Office(profile=profile.root) as office:
        assert computed(office) == FCR
        assert computed(office, '=NSR_FLEXURE("W16X31";"A36";)') == VALUE


def test_doctor_passes_an_install_into_a_profile_that_did_not_exist(profile):
    assert "not installed" in failure()
    assert uninstall() == []
    assert not profile.root.exists()
    [done] = install("es")
    assert str(profile.root) in done.es
    findings = diagnose()
    assert [finding.ok for finding in findings] == [True] * 4
    assert "Calc computes" in findings[-1].what.en


def test_the_doctor_command_faults_only_what_was_installed(profile, monkeypatch, capsys):
    monkeypatch.setattr("nsr_xl.hosts.excel.diagnosis.diagnose", list)
    sound = Finding(True, Text.same("examples"))
    monkeypatch.setattr("nsr_xl.cli.commands.doctor._functions", lambda: sound)
    assert main(["doctor"]) == 0
    assert "does not have the functions" in capsys.readouterr().out
    profile.folder.mkdir(parents=True)
    assert main(["doctor", "--quick"]) == 1


def test_an_open_libreoffice_gets_the_functions_at_its_next_start(profile):
    with Office(profile=profile.root) as office:
        assert computed(office) == CellError("#NAME?")
        assert "open it again" in install("en")[-1].en
        with pytest.raises(UserError, match="close it"):
            uninstall()
        assert all(finding.ok for finding in diagnose())
    with Office(profile=profile.root) as office:
        assert computed(office) == FCR


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [("</library:library>", "", "damaged"), ('protected="false"', 'protected="true"', "password")],
)
def test_a_library_that_cannot_take_the_module_is_left_alone(profile, old, new, cause):
    profile.create(require_office())
    index = profile.index.read_text(encoding="utf-8")
    profile.index.write_text(index.replace(old, new), encoding="utf-8")
    before = files_in(profile.root)
    with pytest.raises(UserError, match=cause):
        install("en")
    assert files_in(profile.root) == before


def test_doctor_names_the_broken_link(profile, monkeypatch):
    install("en")
    set_worker(profile, sys.executable, "-c", "import a_lost_package")
    assert "No module named 'a_lost_package'" in failure()
    set_worker(profile, str(profile.root / "gone"))
    assert "Python does not answer" in failure()
    (profile.folder / "settings.json").write_text("{", encoding="utf-8")
    assert "settings.json is missing or damaged" in failure()
    profile.add_module(profile.module_source().replace("Function NSR_FCR(", "Function OLD("))
    assert "another version" in failure()
    monkeypatch.setattr(doctor, "runs_python", lambda _: False)
    assert "cannot run Python" in failure()
    monkeypatch.setattr(doctor, "find_office", lambda: None)
    assert "not found" in failure()


def test_doctor_believes_only_a_cell_that_calc_computed(profile):
    install("en")
    set_worker(profile, sys.executable, "-c", """input(); print('{"error": "#NUM!"}')""")
    assert "Calc does not compute" in failure()


def test_install_says_what_libreoffice_lacks(profile, monkeypatch):
    monkeypatch.setattr(installation, "runs_python", lambda _: False)
    assert "python3-uno" in install("en")[-1].en
    monkeypatch.setattr(installation, "find_office", lambda: None)
    with pytest.raises(UserError, match="not found"):
        install("en")


@pytest.mark.parametrize("fault", ["missing", "dies", "hangs", "no bridge"])
def test_cells_show_an_error_when_our_python_fails(profile, fault):
    install("en")
    if fault == "no bridge":
        (profile.folder / "bridge.py").unlink()
    elif fault == "missing":
        set_worker(profile, str(profile.root / "gone"))
    else:
        script = "input()" if fault == "dies" else "import time; time.sleep(600)"
        set_worker(profile, sys.executable, "-c", script, patience=1)
    with Office(profile=profile.root) as office, office.new() as book:
        for row in range(1, 21):
            book.enter(f"A{row}", "=NSR_FCR(80;345)")
        book.enter("B1:B2", "=NSR_FCR({80|90};345)")
        assert book.rows("A1:A20") + book.rows("B1:B2") == [[VALUE]] * 22


def test_started_from_an_activated_environment_calc_shows_errors_and_lives(
    profile, tmp_path, monkeypatch
):
    program = require_office()
    if sys.platform != "linux" or program.with_name("python.bin").exists():
        pytest.skip("this LibreOffice carries its own Python")
    venv.create(tmp_path / "activated")
    monkeypatch.setenv("PATH", str(tmp_path / "activated" / "bin"), prepend=os.pathsep)
    install("en")
    with Office(profile=profile.root, path=os.environ["PATH"]) as office:
        assert [computed(office), computed(office), computed(office, "=1+1")] == [VALUE, VALUE, 2]
    assert all(finding.ok for finding in diagnose())
