"""A factor or a relief that the other inputs rule out cannot give a pass."""

import pytest

import nsr_xl


def design(name, **changes):
    return nsr_xl.design(name, nsr_xl.example_inputs(name) | changes)


@pytest.mark.parametrize(
    "change",
    [
        {"factor_live": 1.5},
        {"factor_dead": 1.1},
        {"factor_dead_alone": 1.3},
        {"edition": "IMCA", "factor_dead": 1, "factor_live": 1},
    ],
)
def test_a_composite_beam_under_lrfd_takes_factored_loads(change):
    with pytest.raises(nsr_xl.InputError, match="factors"):
        design("composite_beam", **change)


def test_mexico_has_its_own_load_factors():
    assert design("composite_beam", edition="IMCA", factor_dead=1.3, factor_live=1.5).passes


def test_a_simple_span_does_not_pass_by_the_cb_of_double_curvature():
    """Elastic buckling is in proportion to Cb, and 1.75/2.5 of that strength is under 220 kN·m."""
    given = {"Cb_from": "given", "Cb": 2.5, "Lb": "7.5 m", "Mux": "220 kN-m"}
    assert 0.7 < design("beam", **given, supports="fixed")["Flexure"] < 1
    with pytest.raises(nsr_xl.InputError, match="a simple span's is at most"):
        design("beam", **given)
    assert design("beam", **given | {"Mux": "150 kN-m"}).passes


def test_the_columns_shear_relieves_a_panel_only_as_far_as_the_beams_cause_it():
    """450 kN·m would give 700 kN only in a storey 0.64 m high. A W18X50 has 17.43 in of arm."""
    joint = design("concentrated_forces", Mu_beam="450 kN-m", Vu_column="700 kN")
    assert joint["Vu"] == pytest.approx(450 / (17.43 * 0.0254) - 450 / 2, rel=3e-3)
    assert not joint.passes
