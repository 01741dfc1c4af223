"""A column, a beam and a beam-column in a seismic system."""

from math import sqrt

import pytest

import nsr_xl

ROOT = sqrt(200000 / 344.7378646584181)


def run(name, **changes):
    return nsr_xl.design(name, nsr_xl.example_inputs(name) | changes)


@pytest.mark.parametrize("name", ["column", "beam", "beam_column"])
def test_with_no_system_the_design_says_so(name):
    inputs = {k: v for k, v in nsr_xl.example_inputs(name).items() if "seismic" not in k}
    assert any("F.3 was not checked" in text for text in nsr_xl.design(name, inputs).warnings)
    with pytest.raises(nsr_xl.InputError, match="NSR-10 only"):
        run(name, edition="NSR-98", seismic_system="PRM-DMI")


@pytest.mark.parametrize("name", ["column", "beam_column"])
def test_a_column_needs_its_amplified_load(name):
    with pytest.raises(nsr_xl.InputError, match="Pu_amplified"):
        run(name, seismic_system="PRM-DMI")
    found = run(name, seismic_system="PRM-DMI", Pu_amplified="4000 kN")
    assert found.governing == "Amplified axial load"
    assert found.ratio == pytest.approx(4000 / found["Pc"])
    assert not any("F.3" in text for text in found.warnings)
    pulled = run(name, seismic_system="PRM-DMI", Pu_amplified="100 kN", Tu_amplified="9000 kN")
    assert pulled.ratio == pytest.approx(9000 / pulled["Tc"])


def test_a_columns_flanges_decide():
    column = {"Pu_amplified": "1500 kN"}  # HEA 240: bf/2tf = 10
    assert run("column", seismic_system="PRM-DMI", **column).passes
    found = run("column", seismic_system="PRM-DES", **column)
    assert found.ratio == pytest.approx(10 / (0.30 * ROOT))


def test_the_amplified_load_sets_the_webs_limit():
    column = {"section": "I 640x300x14x25 mm", "seismic_system": "PAC-DES", "Pu": "100 kN"}
    found = run("column", **column, Pu_amplified="5000 kN")
    Ca = 5e6 / (0.9 * 344.7378646584181 * (15000 + 590 * 14))
    assert found["r,s"] == pytest.approx(590 / 14 / (0.77 * ROOT * (2.93 - Ca)))


def test_a_brace_needs_no_amplified_load():
    brace = {"section": "HSS4X4X1/2", "Pu": "100 kN", "KLx": "5 m", "KLy": "5 m"}
    found = run("column", **brace, seismic_system="PAC-DMI", seismic_role="V-brace")
    assert found.ratio == pytest.approx(found["(KL/r)f"] / (4 * ROOT))


def test_a_beam_needs_the_braces_on_both_flanges():
    for given in (0, "1 m"):
        with pytest.raises(nsr_xl.InputError, match="Lb_seismic"):
            run("beam", seismic_system="PRM-DES", Lb_seismic=given)
    found = run("beam", seismic_system="PRM-DES", Lb_seismic="2.5 m")
    assert found.ratio == pytest.approx(2500 / (0.086 * found["ry"] * ROOT**2))
    assert run("beam", seismic_system="PRM-DMO", Lb_seismic="2.5 m").passes


def test_an_amplified_load_under_pu_is_questioned():
    for Pa, warned in (("15 kN", True), ("1600 kN", False)):
        found = run("column", seismic_system="PRM-DMI", Pu_amplified=Pa)
        assert any("is under Pu" in text for text in found.warnings) == warned


@pytest.mark.parametrize("name", ["beam", "beam_column"])
def test_a_link_is_checked_as_one(name):
    # bf/2tf = 8.33: moderate ductility, which only a short link may have.
    frame = {"section": "I 440x250x10x15 mm", "seismic_system": "PAE", "Vu": "800 kN"}
    frame |= {"Pu": "100 kN"} if name == "beam_column" else {}
    with pytest.raises(nsr_xl.InputError, match="plain-beam"):
        run(name, **frame, seismic_role="beam")
    with pytest.raises(nsr_xl.InputError, match="link_length"):
        run(name, **frame, seismic_role="link")
    link = frame | {"seismic_role": "link", "link_length": "1 m", "link_rotation": 0.05}
    found = run(name, **link)
    assert found["r,v"] == pytest.approx(8e5 / (0.9 * 0.6 * 344.7378646584181 * 4100))
    assert not found.passes
    link["Vu"] = "500 kN"
    assert run(name, **link).passes
    assert run(name, **link | {"link_rotation": 0.1}).ratio == pytest.approx(0.1 / 0.08)
