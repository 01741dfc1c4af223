"""`-o` replaces a file of its own kind, and any other only with --force."""

import itertools
import shutil
from pathlib import Path

import pytest

from nsr_xl.cli.main import main
from nsr_xl.outputs import write_output
from nsr_xl.quantities.errors import UserError
from udf_tests.support.books import build, packed

EXAMPLE = Path(__file__).parents[1] / "docs" / "example"
DESIGN = build({"A1": "=100/NSR_FCR(80,345)"}, {"ratio": "S!$A$1"})
COMMANDS = {
    "calc": ["calc", "design.xlsx"],
    "portable": ["portable", "design.xlsx"],
    "members": ["members", "forces.csv", "--members", "members.csv", "--basis", "NSR-10 kN-mm"],
}
KINDS = [
    b"my notes\n",
    b"member,section\nB1,W8X10\n",
    b"%PDF-1.7 a drawing",
    b"%PDF-1.7 /Creator (nsr-xl)",
    packed({"word/document.xml": "<a letter/>"}),
    packed({"word/document.xml": "<report/>", "docProps/core.xml": "nsr-xl"}),
    packed({"photo.png": "x"}),
    build({"A1": 1}),
    DESIGN,
]


def test_no_command_replaces_the_output_of_another_unless_forced(tmp_path, monkeypatch, capsys):
    shutil.copytree(EXAMPLE, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    Path("design.xlsx").write_bytes(DESIGN)
    for name, command in COMMANDS.items():
        assert [main([*command, "-o", f"{name}.xlsx"]) for _ in "12"] == [0, 0]
    for (name, command), (other, _) in itertools.permutations(COMMANDS.items(), 2):
        before = Path(shutil.copy(f"{other}.xlsx", "out.xlsx")).read_bytes()
        capsys.readouterr()
        assert main([*command, "-o", "out.xlsx"]) == 2
        out, err = capsys.readouterr()
        assert (out, "--force" in err, Path("out.xlsx").read_bytes()) == ("", True, before)
        assert main([*command, "-o", "out.xlsx", "--force"]) == 0
        assert Path("out.xlsx").read_bytes() == Path(f"{name}.xlsx").read_bytes()


def test_each_kind_gives_way_only_to_itself(tmp_path):
    path = tmp_path / "out"
    for old, new in itertools.permutations(KINDS, 2):
        path.write_bytes(old)
        with pytest.raises(UserError, match="--force"):
            write_output(path, new)
        assert path.read_bytes() == old


@pytest.mark.parametrize(
    ("old", "new"),
    [(b"", DESIGN), (KINDS[1], b"member,section\nB2,W8X13\n"), (KINDS[3], KINDS[3] + b" again")],
    ids=["empty", "table", "report"],
)
def test_what_is_replaced_unasked(tmp_path, old, new):
    (tmp_path / "out").write_bytes(old)
    write_output(tmp_path / "out", new)
    assert (tmp_path / "out").read_bytes() == new
