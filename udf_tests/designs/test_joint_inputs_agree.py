"""In the joints, loads that belong together agree, and geometry lies on its part."""

import pytest

import nsr_xl
from nsr_xl.designs.model.drawing import Figure
from nsr_xl.designs.model.figures import Outline

KSI = 6.894757


def joint(name, **inputs):
    return nsr_xl.design(name, nsr_xl.example_inputs(name) | inputs)


def test_a_panel_is_not_relieved_by_more_than_its_column_carries():
    found = joint("concentrated_forces", Mu_beam="450 kN-m", Vu_column="1000 kN")
    assert found.governing == "Column: shear beside the joint"
    assert found.ratio == pytest.approx(1000e3 / (0.6 * 50 * KSI * 355.6 * 10.541), rel=1e-4)
    usual = joint("concentrated_forces", Mu_beam="450 kN-m")
    assert usual.ratio == pytest.approx(1.302, abs=1e-3)


def test_an_end_reaction_bears_on_at_least_k():
    reaction = {"loading": "compression", "N": "20 mm", "Pu": "100 kN"}
    assert joint("concentrated_forces", **reaction).passes
    with pytest.raises(nsr_xl.InputError, match="at least k"):
        joint("concentrated_forces", **reaction, x_end="100 mm")


def test_a_splices_service_force_goes_with_its_factored_one():
    with pytest.raises(nsr_xl.InputError, match=r"under Pu/1\.6"):
        joint("bolted_splice", edition="NSR-98", Pu="850 kN")
    found = joint("bolted_splice", edition="NSR-98", Pu="850 kN", P_service="600 kN")
    assert (found.governing, found.ratio) == ("Slip", pytest.approx(1.102, abs=1e-3))


@pytest.mark.parametrize(
    ("name", "inputs", "cause"),
    [
        ("eccentric_bracket", {"gauge": "14 m"}, "on the flange"),
        ("eccentric_bracket", {"Le_support": "5.5 m"}, "on the flange"),
        ("eccentric_bracket", {"b_support": "240 mm"}, "on the flange"),
        ("eccentric_bracket", {"pitch": "750 mm"}, "on the plate"),
        ("eccentric_bracket", {"connection": "welded", "b_weld": "1.5 m"}, "on the flange"),
        ("eccentric_bracket", {"connection": "welded", "plate": "plate 3200x16 mm"}, "storey"),
        ("bolted_splice", {"gauge": "14 m"}, "lie on it"),
    ],
)
def test_geometry_off_its_part_is_refused(name, inputs, cause):
    with pytest.raises(nsr_xl.InputError, match=cause):
        joint(name, **inputs)


def test_a_wide_built_up_flange_takes_a_wide_group():
    assert joint("eccentric_bracket", gauge="400 mm", b_support="600 mm").passes


def test_the_flange_above_a_hanger_is_checked():
    found = joint("rack_hanger", t_flange="2 mm", units="N-mm")
    planes = 2 * 200 * 2
    assert found.governing == "Girder's flange: base metal"
    assert found.ratio == pytest.approx(12 * 9806.65 / (0.6 * 36 * KSI * planes / 1.5))


def test_the_shear_tab_bends_as_nsr_plate_flexure_does():
    holes = 2 * 19.05 * 50 + 19.05**2 / 4  # two at 50 mm from the axis, and one on it
    rupture = 0.75 * 58 * KSI * 4.7625 * (160**2 / 4 - holes) / 1e6
    assert rupture == pytest.approx(6.29, abs=0.005)
    assert joint("shear_tab", units="kN-mm")["Mr"] == pytest.approx(rupture)


def test_a_thin_long_tab_buckles():
    tab = {"t_plate": "2 mm", "a_weld": "90 mm", "edition": "NSR-10", "units": "kN-mm"}
    Fcr = 1.9 * 200_000 * 1.67 / (90 * 160 / 2**2)
    assert joint("shear_tab", **tab)["Mc"] == pytest.approx(0.9 * Fcr * 2 * 160**2 / 6 / 1e6)


@pytest.mark.parametrize(
    ("name", "inputs", "circles"),
    [
        ("fixed_base_plate", {"n_anchors": 3}, 6),
        ("shear_tab", {"n_bolts": 2}, 2),
        ("rack_hanger", {"n_bolts": 7}, 7),
        ("bolted_splice", {"n_lines": 1, "n_per_line": 5}, 10),
        ("eccentric_bracket", {"n_lines": 3, "n_per_line": 3}, 9),
        ("eccentric_bracket", {"connection": "welded"}, 0),
        ("tension_member", {"n_bolts": 5}, 5),
    ],
)
def test_the_drawing_has_the_bolts_that_were_given(name, inputs, circles):
    run = joint(name, **inputs).run
    (figure,) = [item for item in run.design.items if isinstance(item, Figure)]
    shapes = figure.sketch(run).shapes
    assert sum(isinstance(shape, Outline) and shape.is_round for shape in shapes) == circles
