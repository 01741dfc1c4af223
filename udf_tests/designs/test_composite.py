"""The composite beam's floor loads, and the ties of an encased column in shear."""

from math import pi, sqrt

import pytest

import nsr_xl

NO_LINE_LOADS = {f"w_{kind}": "0 kN/m" for kind in ("slab", "dead", "live", "construction")}
FLOOR = {"q_slab": "2.6 kN/m2", "q_dead": "2 kN/m2", "q_live": "3 kN/m2"}
CORE = {"section": "I 230x200x15x15 mm", "steel": "S235", "Pu": "1000 kN", "units": "N-mm"}


def run(name, **inputs):
    return nsr_xl.design(name, nsr_xl.example_inputs(name) | inputs)


def test_floor_loads_over_the_spacing_are_the_examples_line_loads():
    by_area = run("composite_beam", **NO_LINE_LOADS, **FLOOR, q_construction="1 kN/m2")
    assert [check.ratio for check in by_area.checks] == pytest.approx(
        [check.ratio for check in run("composite_beam").checks]
    )


def test_a_floor_load_adds_to_the_line_load_up_to_an_edge():
    edge = {"spacing_other": 0, "overhang": "0.5 m", "units": "N-mm"}
    assert run("composite_beam", q_live="2 kN/m2", **edge)["wL"] == pytest.approx(7.5 + 2 * 1.75)


@pytest.mark.parametrize(
    "inputs",
    [
        {"t_slab": "110 mm"},  # 22.56 kN/m³ × 0.1346 m × 2.5 m = 7.6 kN/m, against 6.5
        {"spacing": "4 m", "spacing_other": "4 m"},
        {"deck": "solid", "t_slab": "250 mm"},
    ],
)
def test_a_slab_cannot_add_its_strength_without_its_weight(inputs):
    with pytest.raises(nsr_xl.InputError, match="slab's load covers its concrete"):
        run("composite_beam", **inputs)
    assert run("composite_beam", **inputs, w_slab="15 kN/m").ratio > 0


def test_a_slab_that_may_span_to_other_beams_only_warns():
    (warning,) = run("composite_beam", deck="solid", t_slab="150 mm").warnings
    assert "other beams must carry the rest" in warning


def test_an_encased_column_counts_its_ties_only_if_told():
    inputs = CORE | {"s_tie": "150 mm", "Vu": "500 kN"}
    web = 0.6 * 235 * 230 * 15
    ties = pi * 9.5**2 / 2 * 420 * 389.5 / 150
    assert 0.17 * sqrt(28) * 450 * 389.5 < web  # so the steel and the ties govern
    assert run("composite_column", **inputs)["Shear"] == pytest.approx(500e3 / (0.9 * web))
    counted = run("composite_column", **inputs, shear_ties="yes")
    assert counted["Shear, with the ties"] == pytest.approx(500e3 / (0.75 * (web + ties)))
    assert counted["Shear"] == "n/a"
