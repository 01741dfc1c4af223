"""What must hold of every design's citations and drawing."""

import re
from contextlib import suppress

import pytest

import nsr_xl
from nsr_xl.catalog.sections import ALL_KEYS, all_sections, find_section
from nsr_xl.designs.library import design_names, find_design
from nsr_xl.designs.model import Check, Sketch
from nsr_xl.designs.model.drawing import Figure
from nsr_xl.designs.model.figures import Label, Outline
from nsr_xl.designs.model.outlines import OUTLINES, section_outlines
from nsr_xl.designs.model.rows import Derived
from nsr_xl.designs.model.running import example_run
from nsr_xl.designs.model.working import working
from udf_tests.support.designs import ELEMENTS, random_inputs

A_CODES_CLAUSE = re.compile(r"\b[A-F][.-]D?\.?\d|AISC (360|LRFD)")


@pytest.mark.parametrize("name", design_names())
def test_a_clause_of_a_code_is_cited_by_edition(name):
    """Only then do the coverage page and the test of citations see it."""
    items = [item for item in find_design(name).items if isinstance(item, Check | Derived)]
    clauses = [item.clause for item in items]
    clauses += [b.clause for item in items if isinstance(item, Derived) for b in item.branches]
    fixed = [str(clause) for clause in clauses if isinstance(clause, str | tuple)]
    assert [text for text in fixed if A_CODES_CLAUSE.search(text)] == []


def corners(shape):
    if isinstance(shape, Label):
        return [shape.at]
    return shape.points if isinstance(shape, Outline) else [shape.start, shape.end]


@pytest.mark.parametrize("name", ELEMENTS)
def test_a_drawing_stays_on_its_page_whatever_the_inputs(name):
    figures = [item for item in find_design(name).items if isinstance(item, Figure)]
    outside = []
    for seed in range(25 * len(figures)):
        with suppress(nsr_xl.InputError):
            run = nsr_xl.design(name, random_inputs(name, seed)).run
            try:
                sketch = figures[0].sketch(run)
            except nsr_xl.InputError as error:
                pytest.fail(f"seed {seed}: {error}")
            points = [point for shape in sketch.shapes for point in corners(shape)]
            outside += [p for p in points if not 0 <= p[0] <= Sketch.WIDTH]
            outside += [p for p in points if not 0 <= p[1] <= sketch.height]
    assert outside == []


def test_an_outline_holds_its_sections_area_but_for_fillets():
    assert set(OUTLINES) == set(ALL_KEYS)
    cold = [f"{word} 220x80x20x2 mm" for word in ("perlin", "2C box", "2C I")]
    cold += ["perlin Z 200x65x20x2 mm 50°", "plain C 150x50x3 mm"]
    rolled = {section.shape: section for section in all_sections()}
    for section in [*rolled.values(), *map(find_section, cold)]:
        area = 0.0
        for points, is_void in section_outlines(section):
            sides = zip(points, [*points[1:], points[0]], strict=True)
            enclosed = abs(sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in sides)) / 2
            area += -enclosed if is_void else enclosed
        assert area == pytest.approx(section.properties["A"], rel=0.1), section.name


@pytest.mark.parametrize("name", ["brace_gusset", "seismic_brace", "purlin"])
def test_a_working_leaves_out_the_terms_that_do_not_apply(name):
    run = example_run(find_design(name))
    rows = [row for row in run.design.rows if run.applies(row.gates)]
    assert [row.symbol for row in rows if "n/a" in working(run, row).numbers] == []
