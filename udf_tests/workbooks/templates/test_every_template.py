"""What must hold for every template. A new one is tested here unasked."""

import html
import io
import re
import zipfile
from pathlib import Path

import openpyxl
import pytest
from openpyxl.utils import coordinate_to_tuple

from nsr_xl.designs.model import Option, Sketch
from nsr_xl.designs.model.drawing import Figure
from nsr_xl.equations import ANGLE, FORCE, NUMBER
from nsr_xl.language import LANGUAGES
from nsr_xl.quantities.errors import CellError
from nsr_xl.quantities.units import SYSTEMS
from nsr_xl.workbooks.checks import Status
from nsr_xl.workbooks.portable.limits import checked
from nsr_xl.workbooks.recalculation import recalculate
from nsr_xl.workbooks.recalculation.inputs import locate
from nsr_xl.workbooks.templates import (
    build_template,
    template_bytes,
    template_names,
    template_sheet,
)
from nsr_xl.workbooks.templates.sameness import changed_parts
from nsr_xl.workbooks.templates.unloading import without_loads
from nsr_xl.workbooks.templates.writing.printout import NAME as PRINTOUT
from udf_tests.released.surface import recorded
from udf_tests.support.sheets import recalculated

EVERYDAY = ("column",)
pytestmark = pytest.mark.parametrize(
    "name",
    [pytest.param(n, marks=() if n in EVERYDAY else pytest.mark.slow) for n in template_names()],
)

RELEASED = dict(recorded("defined_names"))
COMMITTED = Path(__file__).parents[3] / "workbooks"
EXCEL_2016 = """ABS AND ATAN CHOOSE COS COUNT COUNTA COUNTIF DEGREES EXACT EXP FIND IF IFERROR IFNA
    INDEX INT ISERROR ISNUMBER ISTEXT LARGE LEFT LEN LN LOG10 LOWER MATCH MAX MID MIN MOD N NOT OR
    PI RADIANS ROUND ROW SEARCH SIN SQRT SUBSTITUTE SUM SUMPRODUCT TAN TRIM UPPER"""


def parts(data):
    with zipfile.ZipFile(io.BytesIO(data)) as package:
        return {name: package.read(name).decode() for name in package.namelist()}


def in_r1c1(formula, anchor):
    """`$C$5+D7`, written in A5, is `R5C3+R[2]C[3]`."""
    own_row, own_column = coordinate_to_tuple(anchor)

    def axis(letter, is_absolute, place, own):
        return letter + (str(place) if is_absolute else f"[{place - own}]" if place != own else "")

    def converted(found):
        if not found[2]:
            return found[0]
        row, column = coordinate_to_tuple(found[2] + found[4])
        return axis("R", found[3], row, own_row) + axis("C", found[1], column, own_column)

    return re.sub(r'"[^"]*"|(?<![\w.])(\$?)([A-Z]{1,3})(\$?)([0-9]+)(?![\w(!])', converted, formula)


def typed_cells(name):
    """A section has two: its family and its size."""
    inputs = template_sheet(name).inputs
    return len(inputs) + sum(getattr(item, "sort", "") == "section" for item in inputs)


def spoilings(item):
    if isinstance(item, Option):
        return [None, "nonsense", "*", "10 mm", "400 MPa", 7]
    other = "10 mm" if item.dim in (FORCE, NUMBER, ANGLE) else "10 kN"
    return [None, "nonsense", other, True, -1e30]


def test_it_opens_with_a_pass_and_states_its_scope(design, name):
    run, sheet = design(name), template_sheet(name)
    assert run.result.errors == []
    assert run.status is Status.PASS or not run.checks
    assert run.result["verdict"].startswith(
        "PASSES" if sheet.checks or sheet.schedule else "Calculated"
    )
    assert sheet.assumptions
    assert sheet.omissions
    assert sheet.has_gallery or any(isinstance(item, Sketch | Figure) for item in sheet.items)
    assert all(check.clause for check in run.checks if check.verdict != "n/a")


def has_no_verdict(run):
    refused = isinstance(run.ratio, CellError) and "NO VERDICT" in run.result["verdict"]
    return refused and not any(check.verdict == "OK" for check in run.checks)


def test_each_inputs_guard_catches_every_spoiling(design, name):
    """All are spoiled at once, and each is read in its own guard, in column H of its row."""
    inputs, missed = template_sheet(name).own_inputs, []
    for turn in range(6):
        spoiled = {item.entry.name: (spoilings(item) * 2)[turn] for item in inputs}
        result = design(name, **spoiled).result
        for key, bad in spoiled.items():
            guard = locate(result.model.book, key).corner._replace(column=8)
            missed += [] if isinstance(result.values[guard], CellError) else [(key, bad)]
    assert missed == []


@pytest.mark.slow
def test_no_spoiled_input_gives_a_pass(design, name):
    """With the test above, one spoiling of each input shows that its guard reaches the verdict.

    The guards are summed as one range, so of the later sheets every other one and the last do.
    """
    passed, inputs = [], template_sheet(name).inputs
    for index, item in enumerate(inputs if name in RELEASED else [*inputs[::2], inputs[-1]]):
        every = spoilings(item)
        for bad in every if name in ("column", "shear_tab") else [every[index % len(every)]]:
            if not has_no_verdict(design(name, **{item.entry.name: bad})):
                passed.append((item.entry.name, bad))
    assert passed == []


def test_a_typed_basis_overrides_the_lists(design, name):
    edition = next(iter(template_sheet(name).edition.words))
    listed = design(name, edition=edition, method="LRFD", units="kip-in")
    typed = design(name, basis=f"kip-in {edition.lower()}")
    assert typed.ratio == pytest.approx(listed.ratio)
    assert [c.clause for c in typed.checks] == [c.clause for c in listed.checks]


def test_a_bad_basis_is_an_error(design, name):
    for basis in ("no such code", "NSR-10 NOMINAL", "NSR-10 ASD", " ", None, 7):
        assert isinstance(design(name, basis=basis).ratio, CellError), basis


def test_english_and_spanish_agree(design, name):
    english, spanish = (design(name, language).result.values for language in LANGUAGES)

    def numbers(values):
        # The printed lines part where a text is long, which depends on its language.
        kept = {c: v for c, v in values.items() if c.sheet not in PRINTOUT}
        return sorted((c.row, c.column, v) for c, v in kept.items() if isinstance(v, float))

    assert numbers(english) == numbers(spanish)
    run = design(name, "es")
    assert run.result["verdict"].startswith("CUMPLE" if run.checks else "Calculado")


def test_every_edition_gives_the_same_ratios_in_all_units(design, name):
    editions = template_sheet(name).edition.words
    bases = [(edition, "LRFD") for edition in editions] + [("IMCA", "ASD")] * ("IMCA" in editions)
    for edition, method in bases:
        runs = [design(name, edition=edition, method=method, units=s.name) for s in SYSTEMS]
        assert [run.result.errors for run in runs] == [[]] * len(runs), (edition, method)
        first, *others = (
            [run.ratio, *(c.ratio for c in run.checks if c.ratio != "n/a")] for run in runs
        )
        assert others == [pytest.approx(first, rel=1e-8)] * len(others), (edition, method)


def test_it_uses_only_functions_of_excel_2016(name):
    text = "".join(
        re.findall(r"<f[ >].*?</f>", "".join(parts(template_bytes(name, "en")).values()))
    )
    called = set(re.findall(r"([A-Z][A-Z0-9_]*)\(", re.sub(r'"[^"]*"', "", text)))
    assert {f for f in called if not f.startswith("NSR_")} <= set(EXCEL_2016.split())
    assert template_sheet(name).has_gallery or "xl/metadata.xml" not in parts(
        template_bytes(name, "en")
    )


def test_no_formula_reads_a_range_that_holds_it(design, name):
    # Excel calls that a circular reference, whichever cell of the range is taken.
    formulas = design(name).result.model.translations.items()
    assert [cell for cell, f in formulas if any(any(a.among({cell})) for a in f.reads)] == []


def test_one_font_sets_the_text_and_the_columns_widths(name):
    styles = parts((COMMITTED / "en" / f"{name}.xlsx").read_bytes())["xl/styles.xml"]
    assert set(re.findall(r'<name val="([^"]*)"', styles)) == {"Arial"}
    assert "<scheme" not in styles


def test_only_named_inputs_are_unlocked_and_no_number_is_pasted(name):
    book = openpyxl.load_workbook(io.BytesIO(template_bytes(name, "en")))
    page = book.worksheets[0]
    named = {
        cell.replace("$", "") for n in book.defined_names.values() for _, cell in n.destinations
    }
    cells = [cell for row in page.iter_rows() for cell in row if cell.value is not None]
    unlocked = {cell.coordinate for cell in cells if not cell.protection.locked}
    assert page.protection.sheet
    assert not page.protection.password
    assert unlocked <= named
    assert len(unlocked) == typed_cells(name)
    assert all(any(c in rule for rule in page.data_validations.dataValidation) for c in unlocked)
    assert {cell.coordinate for cell in cells if cell.data_type == "n"} <= unlocked


@pytest.mark.parametrize("language", LANGUAGES)
def test_it_is_within_excels_limits(name, language):
    book = openpyxl.load_workbook(io.BytesIO(template_bytes(name, language)))
    rules = book.worksheets[0].data_validations.dataValidation
    # XlsxWriter leaves out a rule whose message is too long.
    assert len(rules) == typed_cells(name)
    assert max(len(rule.formula1) for rule in rules) <= 255
    for cell in (cell for page in book for row in page.iter_rows() for cell in row):
        if cell.data_type == "f":
            checked(getattr(cell.value, "text", cell.value))


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_add_in_can_enter_its_array_formulas_again(name, language):
    # Range.FormulaArray takes 255 characters, and may count them in either style of reference.
    sheets = "".join(parts(template_bytes(name, language)).values())
    for anchor, written in re.findall(r'<f t="array" ref="([A-Z0-9]+)[^>]*>([^<]*)', sheets):
        formula = f"={html.unescape(written)}"
        assert max(len(formula), len(in_r1c1(formula, anchor))) <= 255, anchor


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_committed_workbook_is_not_stale(name, language):
    cure = f"run: python -m nsr_xl.workbooks.templates workbooks {name}"
    kept = (COMMITTED / language / f"{name}.xlsx").read_bytes()
    assert changed_parts(kept, build_template(name, language)) == [], cure


def test_a_blank_one_has_no_load_and_no_verdict(name):
    design = template_sheet(name)
    loads = [load.entry for load in design.loads if not load.entry.optional]
    if name in EVERYDAY or design.schedule or design.table:
        blank = recalculate(without_loads(template_bytes(name, "en"), design))
    else:  # the same cells, without writing and reading the file
        blank = recalculated(name, **dict.fromkeys(entry.name for entry in loads)).result
    assert loads or design.schedule or design.table or name == "roof_ponding"
    assert [blank[entry.name] for entry in loads] == [None] * len(loads)
    assert blank.status is Status.ERROR or not (loads or design.schedule or design.table)
