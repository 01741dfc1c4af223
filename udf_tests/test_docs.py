"""The docs agree with the code."""

import re

import pytest

from docs.generate import ROOT, bare, citing, generated, inventory
from nsr_xl.public import functions
from nsr_xl.public.reference import reference_html
from nsr_xl.quantities.editions import EDITIONS

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def listed(edition):
    clauses = [clause for clause in inventory() if clause.edition == str(edition)]
    return {bare(item) for clause in clauses for item in (clause.number, *clause.items)}


def test_the_generated_files_are_current():
    stale = [path.name for path, text in generated().items() if path.read_text("utf-8") != text]
    assert stale == [], "run: python docs/generate.py"


@pytest.mark.parametrize("edition", EDITIONS, ids=str)
def test_every_citation_is_a_clause_of_the_text(edition):
    assert {
        item: names for item, names in citing(edition).items() if item not in listed(edition)
    } == {}


@pytest.mark.parametrize("edition", EDITIONS, ids=str)
def test_every_clause_has_a_function_or_a_reason(edition):
    cited = citing(edition)
    unexplained = [
        item
        for clause in inventory()
        if clause.edition == str(edition) and not clause.remark
        for item in clause.items or [clause.number]
        if bare(item) not in cited
    ]
    assert unexplained == []


def test_every_equation_and_table_of_nsr_98_is_accounted_for():
    expected = {f"F.2-{n}" for n in range(4, 88)} | {f"Table F.2-{n}" for n in range(2, 15)}
    assert expected - {re.sub(r"(?<=\d)[a-z]$", "", item) for item in listed("NSR-98")} == set()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_pages_link_to_files_and_name_functions_that_exist(page):
    text = page.read_text(encoding="utf-8")
    links = re.findall(r"\]\((?!https?:|#)([^)#]+)", text)
    assert [link for link in links if not (page.parent / link).exists()] == []
    names = set(re.findall(r"\bNSR_(?!XL)[A-Z0-9_]*[A-Z0-9]\b", text))
    assert names - {*functions(), "NSR_NAME"} == set()


def test_the_offline_reference_has_every_function():
    page = reference_html("es")
    assert [name for name in functions() if f'<h3 id="{name}">' not in page] == []


@pytest.mark.parametrize(
    "page", [p for p in PAGES if p.parent.name == "docs"], ids=lambda p: p.name
)
def test_every_example_names_its_units(page):
    calls = re.findall(r"(?:=NSR_|nsr_xl\.)(\w+)\((.*)", page.read_text(encoding="utf-8"))
    unitless = ("help", "design", "example_inputs", "hazard", "sa")
    named = re.compile(r"N-mm|kgf-cm|tf-cm|kip-in|basis\)|…")
    assert [c for c in calls if c[0].lower() not in unitless and not named.search(c[1])] == []
