"""The toolbar's "Explain this cell"."""

import pytest
import xlsxwriter

from nsr_xl.public import call_cells

pytestmark = [pytest.mark.libreoffice, pytest.mark.slow]


def explained(office, book, where):
    """The rows of the workbook that opens, each without its empty cells."""
    book.select(where)
    book.run_macro("Standard.NsrXl.NsrXlExplain")
    [steps] = office.opened_by_itself()
    with steps:
        return filled(steps.rows("A1:H80"))


def filled(rows):
    return [cells for row in rows if (cells := [cell for cell in row if cell != ""])]


def steps_of(*call):
    return filled(call_cells("NSR_EXPLAIN", call))


@pytest.fixture(scope="module")
def locked(office, tmp_path_factory):
    path = tmp_path_factory.mktemp("explain") / "locked.xlsx"
    with xlsxwriter.Workbook(path) as file:
        inputs, sheet = file.add_worksheet("Mis datos"), file.add_worksheet("Checks")
        inputs.write_column("A1", [40, 60, 345])
        file.define_name("Fy", "='Mis datos'!$A$3")
        sheet.write_formula("A1", "=NSR_FCR(2*'Mis datos'!A1,Fy,Z9)")
        sheet.write_array_formula("B1:B2", "{=NSR_FCR('Mis datos'!A1:A2+10,Fy)}")
        sheet.protect("secret")
    with office.open(path) as book:
        book.calculate()
        yield book


def test_a_protected_cell_is_explained_and_its_workbook_is_left_as_it_was(office, locked):
    before = locked.cells(), locked.formula("Checks!A1"), locked.is_modified()
    rows = explained(office, locked, "Checks!A1")
    assert rows[:5] == [
        ["cell", "=NSR_FCR(2*$'Mis datos'.A1;Fy;Z9)", pytest.approx(216.018, abs=1e-3)],
        ["NSR_FCR"],
        ["KL_r", "2*$'Mis datos'.A1", 80],
        ["Fy", "Fy", 345],
        ["basis", "Z9"],
    ]
    assert rows[5:] == steps_of("NSR_FCR", 80, 345)
    assert (locked.cells(), locked.formula("Checks!A1"), locked.is_modified()) == before


def test_a_cell_of_an_array_gets_the_steps_of_its_own_row(office, locked):
    assert explained(office, locked, "Checks!B2")[4:] == steps_of("NSR_FCR", 70, 345)


@pytest.mark.parametrize(
    ("formula", "call"),
    [
        ("=NSR_FCR(80;2530)", ["NSR_FCR", 80, 2530]),
        ('=NSR_FLEXURE("W16X31";"A36";;1;"es")', ["NSR_FLEXURE", "W16X31", "A36", None, 1, "es"]),
        ("=100/NSR_FCR(NSR_FCR(80;345)*0+90;345)", ["NSR_FCR", 80, 345]),
    ],
)
def test_an_error_gets_its_cause_and_an_inner_call_its_steps(office, book, formula, call):
    book.enter("C3", formula)
    steps = steps_of(*call)
    assert explained(office, book, "C3")[-len(steps) :] == steps


def test_cells_that_calc_calculates_meanwhile_get_their_values(office, book):
    book.enter("A1", "=NSR_FCR(B1;345)")
    book.enter("A9999", "=NSR_FCR(B1;345)")
    book.set("B1", 80)
    explained(office, book, "A1")
    assert book.value("A9999") == pytest.approx(216.018, abs=1e-3)


def test_a_refused_case_of_a_design_gets_its_own_cause(office, book):
    names, case = ["basis", "Vu", "h_plate", "t_plate", "steel"], ["NSR-10 kN-mm", 250, 250]
    book.set("A1:E3", [names, [*case, 10, "A36"], [*case, "thick", "A36"]])
    book.enter("F2:F3", '=NSR_DESIGN("gallery";"ratio";A1:E1;A2:E3)')
    [_, [error, cause]] = explained(office, book, "F3")[-2:]
    assert error == "#VALUE!"
    assert "thick" in cause


def test_an_argument_in_error_is_named(office, book):
    book.enter("A1", "=NSR_FCR(1/B1;345)")
    assert ["KL_r", "1/B1", "#DIV/0!"] in explained(office, book, "A1")


def test_a_cell_with_no_call_opens_nothing(office, book):
    book.enter("A1", "=1+1")
    book.run_macro("Standard.NsrXl.NsrXlExplain")
    assert office.opened_by_itself() == []
