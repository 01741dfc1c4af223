"""The column, the beam and the beam-column: inputs agree, and what is unstated cannot decide."""

from math import pi

import pytest

import nsr_xl
from nsr_xl.catalog.sections import find_section
from nsr_xl.designs.model.drawing import Figure
from nsr_xl.designs.model.figures import Label, Outline

E, A36 = 200_000, 248.2113
ANGLE = find_section("L4X4X3/8").properties
STRUT = {"section": "L4X4X3/8", "steel": "A36", "KLx": "1.5 m", "KLy": "1.5 m", "KLz": "1.5 m"}


def run(name, **inputs):
    return nsr_xl.design(name, nsr_xl.example_inputs(name) | inputs)


def close(value):
    return pytest.approx(value, rel=1e-5)


def strut_strength(KL_r, phi=0.9):
    return phi * 0.658 ** (A36 * KL_r**2 / (pi**2 * E)) * A36 * ANGLE["A"] / 1000


CONCENTRIC = strut_strength(1500 / ANGLE["rz"])  # 303 kN
BY_LEG = strut_strength(72 + 0.75 * 1500 / ANGLE["rx"])  # 222 kN, F.2.5.5-1


@pytest.mark.parametrize(
    ("connection", "Pu", "strength"),
    [
        ("concentric", 260, CONCENTRIC),
        ("leg", 260, BY_LEG),
        ("short-leg", 200, BY_LEG),
        ("unstated", 200, BY_LEG),
        ("unstated", 350, CONCENTRIC),
    ],
)
def test_a_single_angle_by_its_connection(connection, Pu, strength):
    assert run("column", **STRUT, connection=connection, Pu=Pu).ratio == close(Pu / strength)


def test_an_unstated_connection_cannot_decide():
    inputs = nsr_xl.example_inputs("column") | STRUT | {"Pu": 260}
    inputs.pop("connection", None)
    with pytest.raises(nsr_xl.InputError, match="State how the angle is connected"):
        nsr_xl.design("column", inputs)


def test_nsr98_lowers_an_angle_on_one_leg_with_its_own_factor():
    column = run("column", **STRUT, edition="NSR-98", connection="leg", Pu=100)
    assert column["Pc,a"] == close(BY_LEG * 0.85 / 0.9)


def test_a_typed_tube_warns_of_its_wall_and_a_welded_one_loses_it():
    inputs = {"steel": "A500-C rect", "KLx": "3 m", "KLy": "3 m", "Pu": "295 kN"}
    typed = run("column", section="tubo 100x100x4 mm", **inputs)
    assert typed.ratio == pytest.approx(0.982, abs=5e-4)
    assert any("taken as the design wall" in warning for warning in typed.warnings)
    assert run("column", section="PTE 100x100x4", **inputs).ratio == pytest.approx(1.048, abs=5e-4)


@pytest.mark.parametrize(
    ("inputs", "advice"),
    [
        ({"Mux": "100 kN-m"}, "type this beam's Mmax, MA, MB and MC, or take Cb as given"),
        ({"Mux": "286 kN-m"}, "Cb decides"),  # Mc is 287.3 with the example's Cb, 283.3 without
        ({"w_service": "36 kN/m", "n_deflection": 100}, "cover the service loads"),  # 253 kN-m
        ({"Vu": "40 kN"}, "cover the service loads"),  # w L / 2 = 45 kN
        ({"supports": "cantilever"}, "cover the service loads"),  # 337 kN-m
        ({"Lb": "9 m"}, "within the span"),
    ],
)
def test_a_beams_inputs_are_held_against_each_other(inputs, advice):
    with pytest.raises(nsr_xl.InputError, match=advice):
        run("beam", **inputs)


def test_another_loads_diagram_is_harmless_where_cb_does_not_decide():
    assert (run("beam", Mux="280 kN-m").passes, run("beam", Mux="290 kN-m").passes) == (True, False)
    assert run("beam", Mux=286, Mmax=286, MA=278, MB=286, MC=278).passes


def test_a_service_load_far_under_the_moment_is_pointed_out():
    assert run("beam", seismic_system="PRM-DMI").warnings == []
    (warning,) = run("beam", seismic_system="PRM-DMI", section="IPE 600", Mux="800 kN-m").warnings
    assert "under a fifth of Mux" in warning


@pytest.mark.parametrize("name", ["column", "beam", "beam_column"])
def test_a_tube_is_drawn_as_a_tube(name):
    outcome = run(name, section="tube 400x12 mm")
    (figure,) = [item for item in outcome.run.design.items if isinstance(item, Figure)]
    shapes = figure.sketch(outcome.run).shapes
    rings = [s.fill for s in shapes if isinstance(s, Outline) and len(s.points) == 36]
    assert rings == ["steel", "white"]
    assert any("400" in shape.text.en for shape in shapes if isinstance(shape, Label))
