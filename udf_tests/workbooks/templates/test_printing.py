"""What a sheet shows and prints, on a small design whose numbers are worked by hand."""

import io
from functools import cache

import openpyxl
import pytest

from nsr_xl import InputError
from nsr_xl.designs.model import AREA_LOAD, UNIFORM_LOAD, Call, Design
from nsr_xl.designs.model.crowding import most_in_use
from nsr_xl.designs.model.outcome import Outcome
from nsr_xl.designs.model.reading import read_data
from nsr_xl.designs.model.running import Run
from nsr_xl.designs.model.working import working
from nsr_xl.equations import maximum
from nsr_xl.provisions.elements.shear import shear_yield
from nsr_xl.provisions.kinds import SPAN, SURFACE, YIELD_STRESS
from nsr_xl.quantities.editions import ALL
from nsr_xl.workbooks.portable import make_portable
from nsr_xl.workbooks.recalculation import Calculator
from nsr_xl.workbooks.templates.writing import workbook_bytes
from udf_tests.support.sheets import Recalculated


def same(text):
    return text, text


@cache
def joist():
    design = Design(same("Joist"), same("From a book"), "NSR-10 kN-mm", editions=ALL)
    design.part("1", same("Loads"))
    design.section("shape", same("Section"), "IPE 300", ["I", "cold-C"])
    q = design.quantity("floor", "q", same("Floor"), AREA_LOAD, "4 kN/m2")
    wall = design.quantity("wall", "wp", same("Wall"), UNIFORM_LOAD, "2 kN/m", assumed=True)
    s = design.quantity("spacing", "s", same("Spacing"), SPAN, "2.5 m")
    L = design.quantity("span", "L", same("Span"), SPAN, "6 m")
    Fy = design.quantity("steel", "Fyb", same("Steel"), YIELD_STRESS, "250 MPa")
    A = design.quantity("area", "A_web", ("Area", "Área de la aleta"), SURFACE, "1000 mm2")
    roof = design.flag("roof", same("Roof"), False)
    w = design.let("w", same("Line load"), design.let("qu", same("Factored"), 1.5 * q) * s + wall)
    design.let("M", same("Moment"), w * L**2 / 8)
    design.let("L2", same("Square"), L**2)
    Vc = design.result("Vc", same("Strength"), Call(shear_yield, A, Fy))
    design.compare("1", same("Stated"), design.check(same("Shear"), w * L / 2, Vc), True)
    design.part("2", same("Roofing"))
    with design.only(roof.is_("yes")):
        uplift = design.let("wr", same("Uplift"), w / 2)
        design.check(same("Wind"), uplift, w)
    design.part("3", same("Envelope"))
    design.let("wm", same("Greatest"), maximum(uplift, wall))
    design.omits(*same("Bending"))
    return design


@cache
def built(language):
    return workbook_bytes(joist(), language)


@cache
def calculator(language):
    return Calculator(built(language))


def sheet(language="en", **inputs):
    return Recalculated(calculator(language).recalculate(inputs))


def in_python(**inputs):
    return Run(joist(), read_data(joist(), joist().example | inputs))


def printed(result, name="Calculation"):
    """The texts of the printed lines, by their descriptions."""
    lines = result.table(f"{name}!A1:D60")
    return {about: rest for about, *rest in lines if about}


def test_each_step_is_in_the_sheets_symbols_and_with_its_numbers():
    lines = printed(sheet().result)
    strength = "Vc = φ·0.6·Fyb·A_web = 1 × 0.6 × 250 MPa × 1000 mm²"
    assert lines["Strength"] == [strength, pytest.approx(150), "kN"]
    assert lines["Line load"] == [
        "w = qu·s + wp = 6 kN/m² × 2500 mm + 2 kN/m",
        pytest.approx(17),
        "kN/m",
    ]
    assert lines["Moment"][1] == pytest.approx(17 * 36 / 8)
    assert lines["Shear"][:2] == [
        "w·L/2/Vc = 17 kN/m × 6000 mm / 2 / (150 kN)",
        pytest.approx(0.34),
    ]
    for row in joist().rows_named("Vc") + joist().rows_named("w"):
        assert " = ".join(working(in_python(), row)[:3]) == lines[row.about.en][0]


def test_a_portable_copy_says_the_same_as_its_inputs_change():
    copy = Calculator(make_portable(built("en")).data).recalculate({"area": 2e6})
    assert printed(copy)["Strength"][0].endswith("= 1 × 0.6 × 250 MPa × 2×10⁶ mm²")


def test_only_what_is_in_use_is_printed_and_it_follows_an_option():
    assert not {"2  Roofing", "Uplift", "Wind"} & {*printed(sheet().result)}
    assert {"2  Roofing", "Uplift", "Wind"} <= {*printed(sheet(roof="yes").result)}
    assert sheet(element="V-7").result["Calculation!A1"].startswith("V-7  ·  Joist")


def test_the_first_page_has_the_checks_that_apply_and_what_is_not_checked():
    with pytest.warns(UserWarning, match="Print area"):
        area = openpyxl.load_workbook(io.BytesIO(built("en")))["Design"].print_area
    for roof, wind in (("no", False), ("yes", True)):
        first = {row[0]: row for row in sheet(roof=roof).result.table(area)}
        assert first["Shear"][2:6] == [pytest.approx(51), pytest.approx(150), "kN", 0.34]
        assert ("Wind" in first, "•  Bending" in first, "Floor" in first) == (wind, True, False)


@pytest.mark.parametrize(
    ("units", "w", "qu"),
    [("kN-mm", 17, 6), ("tf-cm", 17 / 9.80665, 6000 / 9.80665), ("kip-in", 1.164870, 125.3126)],
)
def test_distributed_loads_are_in_everyday_units(units, w, qu):
    run, outcome = sheet(units=units), Outcome(in_python(units=units))
    for found in (run.value, outcome.__getitem__):
        assert [found(s) for s in ("w", "qu", "wm")] == pytest.approx([w, qu, w * 2 / 17], rel=1e-6)


@pytest.mark.parametrize("typed", [0.002, "0,002"])
@pytest.mark.parametrize(("name", "unit"), [("wall", "kN/m"), ("floor", "kN/m²")])
def test_a_bare_distributed_load_is_refused(name, unit, typed):
    assert sheet(**{name: typed}).result["verdict"].endswith(f"type its unit: {unit}")
    with pytest.raises(InputError, match="type its unit"):
        in_python(**{name: typed})
    assert sheet(**{name: 0}).ratio == pytest.approx(Outcome(in_python(**{name: 0})).ratio)


@pytest.mark.parametrize(
    ("inputs", "label"),
    [({"area": "0.1 mm2"}, "Area"), ({"span": "abc"}, "Span"), ({"shape": "L4X4X1/2"}, "Section")],
)
def test_one_bad_input_is_named_once(inputs, label):
    result = sheet(**inputs).result
    assert result["verdict"].startswith(f"NO VERDICT. {label}: ")
    assert [error.cause.en.partition(":")[0] for error in result.errors] == [label]


def test_the_books_words_go_once_the_inputs_are_the_users():
    def texts(**inputs):
        values = sheet(**inputs).result.values
        return {values[cell] for cell in values if cell.sheet == "Design"}

    own = {"From a book", "Comparison with the booklet", "Stated", "assumed"}
    assert own <= texts(units="tf-cm")
    assert own & texts(wall="3 kN/m") == set()
    assert own & texts(span="5 m") == {"assumed"}


def test_the_words_follow_the_edition():
    assert printed(sheet("es").result, "Cálculo")["Área de la aleta"][0] == "A,w = 1000 mm2"
    assert "Área del patín" in printed(sheet("es", edition="IMCA").result, "Cálculo")


def test_a_section_is_offered_by_family_and_any_name_is_taken():
    result = sheet().result
    assert result["shape_family"] == "IPE"
    families, names = zip(*[row[-2:] for row in _section_lists(result)], strict=True)
    assert names[families.index("IPE")] == "IPE 80"
    assert sheet(shape="W12X26").result["shape_key"] == "I"
    assert sheet(shape="perlin 220x80x20x2").result["shape_key"] == "cold-C"


def _section_lists(result):
    cells = result.values
    size = next(cell for cell in cells if cell.sheet == "Lists" and cells[cell] == "IPE 300")
    return [row[: size.column] for row in result.table("Lists!A1:Z500")]


def test_a_bare_load_in_a_table_is_in_the_unit_of_its_heading():
    design = Design(same("Bays"), same(""), "NSR-10 kN-mm", editions=ALL)
    most = design.quantity("most", "wc", same("Greatest"), UNIFORM_LOAD, "20 kN/m")
    design.lines("bay", same("Bays"), same("Bay"), ["A", "B"], 3)
    w = design.column("load", "w", same("Load"), UNIFORM_LOAD, [15, "12 kN/m"])
    design.check(same("Load"), w, most)
    (check,) = Calculator(workbook_bytes(design, "en")).recalculate().checks
    (own,) = Outcome(Run(design, read_data(design, design.example))).checks
    for found in (check, own):
        assert (found.demand, found.unit, found.ratio) == (pytest.approx(15), "kN/m", 0.75)


def test_rows_that_exclude_one_another_are_not_counted_together():
    design = Design(same("Joint"), same(""), "NSR-10 kN-mm", editions=ALL)
    kind = design.choice("kind", same("Kind"), ["bolted", "welded"], "bolted")
    big = design.quantity("span", "L", same("Span"), SPAN, "6 m") > 0
    bolted, welded = kind.is_("bolted"), kind.is_("welded")
    assert most_in_use([(), (big,), (bolted,), (bolted, big), (welded,), (welded | big,)]) == 5
