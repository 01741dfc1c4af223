"""What a description refuses, and how the wheel's copies are served."""

from pathlib import Path

import pytest

from nsr_xl.designs.model import Design
from nsr_xl.provisions.kinds import LOAD
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.errors import UserError
from nsr_xl.workbooks import templates
from nsr_xl.workbooks.templates.writing.lettering import line_count

COMMITTED = Path(__file__).parents[3] / "workbooks"
WORDS = ("English", "Español")


@pytest.mark.parametrize("name", ["M1", "KL2", "R", "c", "fc", "F", "R1_x", "λ", "Ratio", "a_key"])
def test_a_name_that_excel_would_refuse_stops_the_build(name):
    with pytest.raises(ValueError, match=name):
        Design(WORDS, WORDS, "NSR-10", editions=ALL).quantity(name, "P", WORDS, LOAD, 1)


def test_the_copies_in_a_wheel_are_served_unbuilt(monkeypatch):
    monkeypatch.setattr(templates, "SHIPPED", COMMITTED)
    monkeypatch.delattr(templates, "template_sheet")
    assert templates.template_bytes("gallery", "es") == (COMMITTED / "es/gallery.xlsx").read_bytes()
    assert templates.template_title("gallery", "es") == "Galería de funciones"
    with pytest.raises(UserError, match="no template"):
        templates.template_bytes("../en/gallery", "es")


def test_lines_are_counted_by_the_width_of_their_letters():
    assert line_count("i" * 30, 120) == 1
    assert line_count("M" * 30, 120) == 3
    assert line_count("MMMMMM MMMMMM", 120) == 2
