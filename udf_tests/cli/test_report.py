"""`nsr-xl report`, from arguments to the file, the printed text and the exit status."""

from pathlib import Path

import docx
import pytest

from nsr_xl.cli.main import main
from udf_tests.reports.reading import column, pdf_pages, word_text
from udf_tests.support.books import build


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("job").mkdir()
    Path("job/C-2.xlsx").write_bytes(column(project="Bodega", designed_by="Diseñador"))
    return lambda *arguments: (main(["report", *arguments]), *capsys.readouterr())


@pytest.mark.parametrize(
    ("other", "status", "words"),
    [
        ({"Pu": "900 kN"}, 0, "Cumplen: 2."),
        ({"Pu": "2400 kN"}, 1, "C-10: NO CUMPLE (1.115, Compresión)"),
        ({"KLx": "largo"}, 2, "Cumplen: 1. Sin resultado: 1."),
    ],
)
def test_the_worst_element_sets_the_status_and_the_report_is_still_written(
    run, other, status, words
):
    Path("job/C-10.xlsx").write_bytes(column(**other))
    found, out, err = run("job", "-o", "memoria.pdf")
    assert (found, words in out) == (status, True)
    assert err.startswith("[1/2] C-2.xlsx: CUMPLE\n[2/2] C-10.xlsx: ")
    cover, contents, *_ = pdf_pages(Path("memoria.pdf").read_bytes())
    assert "Bodega" in cover
    assert ("Todo elemento verificado CUMPLE" in cover) == (status == 0)
    assert "4 C-10" in contents


def test_options_override_the_title_blocks_and_the_language(run):
    options = ["--lang", "en", "--project", "Shed", "--licence", "77", "--date", "May 2026"]
    assert run("job/C-2.xlsx", "job", "-o", "out.docx", *options)[0] == 0
    written = word_text(Path("out.docx").read_bytes())
    assert written.startswith("Calculation report\nShed\n")
    assert all(words in written for words in ("Diseñador", "Licence number: 77", "May 2026"))
    assert "Pass: 1." in written


def test_a_folder_may_hold_other_files_but_a_damaged_workbook_is_in_the_report(run):
    Path("job/~$C-2.xlsx").write_bytes(b"lock")
    Path("job/budget.xlsx").write_bytes(build({"A1": 1}))
    status, _, err = run("job", "-o", "out.pdf")
    assert (status, "budget.xlsx: se omite" in err) == (0, True)
    assert run("job", "job/budget.xlsx", "-o", "out.pdf")[0] == 2
    Path("job/V-1.xlsx").write_bytes(b"PK broken")
    assert run("job", "-o", "out.pdf")[0] == 2
    assert "el libro está dañado" in pdf_pages(Path("out.pdf").read_bytes())[2]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["job", "-o", "out.doc"], "debe terminar en .pdf o .docx"),
        (["job", "gone.xlsx", "-o", "out.pdf"], "gone.xlsx: no such file"),
        ([".", "-o", "out.pdf"], "has no .xlsx workbook"),
        (["job", "-o", "out.pdf", "--template", "notes.docx"], "debe ser un .docx distinto"),
        (["job", "-o", "notes.docx", "--template", "notes.docx", "--force"], "distinto"),
        (["job", "-o", "out.docx", "--template", "job/C-2.xlsx"], "no es un documento de Word"),
        (["job", "-o", "notes.docx"], "es un documento de Word; elija otro nombre"),
    ],
)
def test_bad_input_is_refused_and_nothing_is_written_or_lost(run, arguments, words):
    docx.Document().save("notes.docx")
    before = Path("notes.docx").read_bytes()
    status, out, err = run(*arguments)
    assert (status, out, words in err) == (2, "", True)
    assert sorted(path.name for path in Path().iterdir()) == ["job", "notes.docx"]
    assert Path("notes.docx").read_bytes() == before


def test_a_word_report_replaces_an_earlier_one(run):
    assert [run("job", "-o", "out.docx")[0] for _ in range(2)] == [0, 0]


@pytest.mark.slow
def test_many_workbooks_are_read_side_by_side_and_keep_their_order(run):
    for number in range(3, 18):
        Path(f"job/C-{number}.xlsx").write_bytes(column(Pu=f"{130 * number} kN"))
    status, out, _ = run("job", "-o", "out.docx")
    assert (status, out.splitlines()[0][:16]) == (1, "C-17: NO CUMPLE ")
    written = word_text(Path("out.docx").read_bytes())
    assert all(f"{n + 1}  C-{n}: " in written for n in range(2, 18))
