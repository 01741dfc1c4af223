"""`nsr-xl new`."""

from pathlib import Path

import pytest

from nsr_xl.cli.main import main
from nsr_xl.workbooks.templates import template_bytes, template_names


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_a_new_shear_tab_passes_and_a_thinner_plate_fails():
    assert main(["new", "shear_tab"]) == 0
    assert main(["calc", "shear_tab.xlsx"]) == 0
    assert main(["calc", "shear_tab.xlsx", "--set", "t_plate=1/8 in"]) == 1


def test_a_file_is_replaced_only_when_asked(capsys):
    mine, command = Path("mine.xlsx"), ["new", "shear_tab", "-o", "mine.xlsx", "--lang", "es"]
    mine.write_text("my work")
    assert main(command) == 2
    assert "ya existe" in capsys.readouterr().err
    assert mine.read_text() == "my work"
    assert main([*command, "--force"]) == 0
    assert mine.read_bytes() == template_bytes("shear_tab", "es")


@pytest.mark.parametrize("arguments", [[], ["shear"], ["shear_tab", "-o", "tab.pdf"]])
def test_a_bad_request_gets_one_line_and_no_file(arguments, capsys):
    assert main(["new", *arguments]) == 2
    assert capsys.readouterr().err.count("\n") == 1
    assert list(Path().iterdir()) == []


def test_the_list_names_every_template(capsys):
    assert main(["new", "--list"]) == 0
    assert [line.split()[0] for line in capsys.readouterr().out.splitlines()] == template_names()


def test_calc_prints_a_templates_steps_when_asked_and_no_check_that_is_not_in_use(capsys):
    main(["new", "purlin"])
    assert main(["calc", "purlin.xlsx"]) == 0
    brief = capsys.readouterr().out
    assert "Span, gravity" in brief
    assert "Support, gravity" not in brief  # a single span
    assert "Slope, in per cent" not in brief
    main(["calc", "purlin.xlsx", "--values"])
    assert "Slope, in per cent" in capsys.readouterr().out


def test_a_blank_input_is_told_by_the_name_that_sets_it(capsys):
    main(["new", "shear_tab", "--blank"])
    assert main(["calc", "shear_tab.xlsx"]) == 2
    out = capsys.readouterr().out
    assert "Its name is Vu" in out
    assert "value:" not in out
    assert main(["size", "shear_tab.xlsx", "-o", "sized.xlsx"]) == 2
    assert "shear_tab.xlsx: Vu: " in capsys.readouterr().err
