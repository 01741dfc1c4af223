"""Cold-formed sections in NSR_MEMBER and NSR_SELECT, and their refusal everywhere else."""

from math import hypot, pi, sqrt

import pytest

import nsr_xl
from nsr_xl import InputError
from nsr_xl.designs.library import design_names, find_design
from nsr_xl.designs.model.rows import Option
from nsr_xl.provisions.sections import SectionKind
from nsr_xl.public import call_cells
from nsr_xl.quantities.errors import CellError
from nsr_xl.registry.examples import example_call
from nsr_xl.status import Status
from nsr_xl.structures import check_structure
from udf_tests.support.cases import COLD_FORMED, PROVIDED
from udf_tests.support.sheets import recalculated

B, FY, C = "NSR-10 N-mm", 345, "perlin 220x80x20x2 R4 mm"
BOTH_KINDS = {"NSR_FLEXURE", "NSR_COMPRESSION", "NSR_SHEAR", "NSR_MEMBER"}
TAKE_A_SECTION = [
    pytest.param(function, argument.position, id=f"{function.name} {argument.name}")
    for function in PROVIDED
    for argument in function.arguments
    if isinstance(argument.kind, SectionKind) and function.name != "NSR_SECTION"
]


def member(Pu=0, Mux=0, Muy=0, Vux=0, section=C, **more):
    return nsr_xl.member(section, FY, 4000, 2000, 2000, Pu, Mux, Muy, Vux, basis=B, **more)


@pytest.fixture(scope="module")
def alone():
    """The strengths under each force by itself."""
    return {
        "P": nsr_xl.compression(C, FY, 4000, 2000, B),
        "T": 0.90 * FY * nsr_xl.section(C, "A"),
        "Mx": nsr_xl.flexure(C, FY, 2000, 1, B),
        "My": nsr_xl.cf_flexure(C, FY, 4000, 1, B, "y", Lt=2000),
        "V": nsr_xl.shear(C, FY, B),
    }


def test_compression_and_bending(alone):
    Mx, My = 0.4 * alone["Mx"], -0.2 * alone["My"]
    assert member(0, Mx, My) == pytest.approx(0.6)
    assert member(0.15 * alone["P"], Mx, My) == pytest.approx(0.75)
    Pu = 0.2 * alone["P"]  # at 29 MPa, under the 30.7 at which the web begins to lose width
    ax, ay = (
        1 - Pu * L**2 / (pi**2 * 203_000 * nsr_xl.section(C, I))
        for I, L in (("Ix", 4000), ("Iy", 2000))
    )
    assert member(Pu, Mx, My) == pytest.approx(0.2 + 0.4 / ax + 0.2 / ay)
    assert member(20 * alone["P"], Mx) > 20


def lost(w, t, f, k):
    lam = sqrt(f / (k * pi**2 * 203_000 / (12 * 0.91) * (t / w) ** 2))
    return w * (1 - (1 - 0.22 / lam) / lam)


def shifted(section, L, Pu, Muy, symbol):
    call = ("member", section, FY, L, L, L, Pu, 0, Muy, 0, 0, 1, B)
    return nsr_xl.step(symbol, "value", *call)


def test_a_c_is_bent_by_the_shift_of_its_centroid():
    """At 100 MPa the web loses 67.7 of its 208 mm, and the flanges and lips nothing."""
    gone = 2 * lost(208, 2, 100, 4)
    Ae = nsr_xl.section(C, "A") - gone
    Pu, e = 100 * Ae, gone * (nsr_xl.section(C, "x") - 1) / Ae
    assert e == pytest.approx(4.36, abs=0.005)
    assert shifted(C, 1000, Pu, -1e5, "Muy,s") == pytest.approx(1e5 + Pu * e)
    Pc, Mc = nsr_xl.compression(C, FY, 1000, 1000, B), nsr_xl.flexure(C, FY, 1000, 1, B, "y")
    alpha = 1 - Pu * 1000**2 / (pi**2 * 203_000 * nsr_xl.section(C, "Iy"))
    found = nsr_xl.member(C, FY, 1000, 1000, 1000, Pu, 0, basis=B)
    assert found == pytest.approx(Pu / Pc + Pu * e / (Mc * alpha))


def test_a_plain_cs_centroid_moves_toward_its_web():
    """At 200 MPa its flats of 138 and 44 mm both lose width, the flanges at their tips."""
    plain, web, tip = "plain C 150x50x3 R3 mm", lost(138, 3, 200, 4), lost(44, 3, 200, 0.43)
    x, Ae = nsr_xl.section(plain, "x"), nsr_xl.section(plain, "A") - 3 * (web + 2 * tip)
    e = 3 * (web * (x - 1.5) - 2 * tip * (50 - tip / 2 - x)) / Ae
    assert e < 0
    assert shifted(plain, 300, 200 * Ae, 0, "Muy,s") == pytest.approx(-200 * Ae * e)


def test_a_length_for_twisting_serves_the_beam_too():
    A, Sx, ry, ro, J, Cw = (nsr_xl.section(C, key) for key in ("A", "Sx", "ry", "ro", "J", "Cw"))
    ey = pi**2 * 203_000 / (2000 / ry) ** 2
    twist = (78_000 * J + pi**2 * 203_000 * Cw / 6000**2) / (A * ro**2)
    Fc = 10 / 9 * FY * (1 - 10 * FY / (36 * ro * A * sqrt(ey * twist) / Sx))
    call = ("member", C, FY, 4000, 2000, 2000, 0, 8e6, 0, 0, 0, 1, B, None, None, 6000)
    assert nsr_xl.step("Fc,x", "value", *call) == pytest.approx(Fc)
    assert member(0, 8e6, KLz=6000) > 8e6 / (0.90 * Sx * Fc) > member(0, 8e6)


def test_tension_and_bending(alone):
    Mt = 0.95 * FY * nsr_xl.section(C, "Sx")
    assert member(-0.5 * alone["T"], 0.4 * Mt) == pytest.approx(0.9)
    found = member(-0.019 * alone["T"], 0.8 * alone["Mx"], 0.2 * alone["My"])
    assert found == pytest.approx(1 - 0.018)
    assert member(-150_000, Fu=450, Ae=500) == pytest.approx(150_000 / (0.75 * 450 * 500))
    with pytest.raises(InputError, match="give Ae"):
        member(-0.95 * alone["T"], Fu=450, strict=True)


def test_bending_and_shear(alone):
    Mu, Vu = 0.6 * nsr_xl.cf_section_moment(C, FY, B), 0.9 * alone["V"]
    assert member(0, Mu, 0, Vu) == pytest.approx(hypot(0.6, 0.9))
    assert nsr_xl.cf_bending_shear(C, FY, -Mu, Vu, B) == pytest.approx(hypot(0.6, 0.9))


def test_a_torque_withholds_a_pass(alone):
    assert member(0, 0.5 * alone["Mx"], Tu=1000) == pytest.approx(0.5)
    for section, Tu in ((C, 50_000), ("2C box 220x80x20x2", 1e6)):
        with pytest.raises(InputError, match="torsion Tu matters"):
            member(0, 0.5 * alone["Mx"], section=section, Tu=Tu)


def test_a_column_need_not_meet_a_beams_limits():
    assert member(10_000, section="perlin 320x80x20x1.5") < 1
    with pytest.raises(InputError, match="h/t over 200"):
        member(10_000, 1e6, section="perlin 320x80x20x1.5")


@pytest.mark.parametrize("section", COLD_FORMED)
@pytest.mark.parametrize("axis", ["x", "y"])
def test_a_longer_beam_is_never_stronger(section, axis):
    found = list(nsr_xl.flexure(section, FY, [0, *range(500, 12_000, 500)], 1, B, axis))
    assert found == sorted(found, reverse=True)


@pytest.mark.parametrize(("function", "position"), TAKE_A_SECTION)
def test_only_f4_gives_a_cold_formed_section_a_strength(function, position):
    knows_f4 = function.name in BOTH_KINDS or function.name.startswith("NSR_CF_")
    call = function.padded(example_call(function))
    for basis in ("NSR-98", "IMCA") if knows_f4 else ("NSR-98", "NSR-10", "IMCA"):
        for call[position] in COLD_FORMED:
            call[function.basis_position] = basis
            found = call_cells(function.name, call)
            assert found == CellError("#NUM!")
            assert "NSR-10" in found.cause


@pytest.mark.parametrize("name", sorted(set(design_names()) - {"purlin", "member_schedule"}))
def test_no_design_takes_a_cold_formed_section_for_a_rolled_one(name):
    example = nsr_xl.example_inputs(name)
    for item in find_design(name).own_inputs:
        if isinstance(item, Option) and item.sort == "section":
            with pytest.raises(InputError, match="cold-formed"):
                nsr_xl.design(name, example | {item.entry.name: C})


def test_selecting_among_ones_own_sections():
    own = [["PTE 100x100x4"], [None], ["PTE 100x100x3"], ["pte 120x120x4"], ["PTE 100x100x6"]]
    loads = [[100_000], [295_000], [9e6]]
    found = call_cells("NSR_SELECT", [own, "A500-C", 3000, 3000, 3000, loads, 0, 0, 0, 0, 1, B])
    assert found == [["PTE 100x100x3"], ["pte 120x120x4"], [CellError("#NUM!")]]
    purlins = ["perlin 220x80x20x2", "perlin 160x60x20x1.5", "IPE 160"]
    moments = [4e6, 10e6, 20e6]
    found = nsr_xl.select(purlins, FY, 0, 0, 0, 0, moments, basis=B)
    assert list(found) == [purlins[1], purlins[0], purlins[2]]
    with pytest.raises(InputError, match="name NSR-10"):
        nsr_xl.select(purlins, FY, 0, 0, 0, 0, 4e6)
    with pytest.raises(InputError, match="W8X11"):
        nsr_xl.select(["W8X10", "W8X11"], FY, 0, 0, 0, 0, 4e6)


def test_a_range_of_families_is_still_one_call_for_each():
    found = nsr_xl.select(["IPE", "L EN"], 250, 1000, 1000, 1000, -100_000, 0, basis=B)
    assert list(found) == ["IPE 80", "angle 50x50x5 mm"]  # 100 kN needs 444 mm²


def test_a_structure_takes_them_and_says_what_it_leaves_out(tmp_path, alone):
    (forces := tmp_path / "forces").write_text(f"member,Pu,Mux\nP,0,{alone['Mx'] / 2}\nT,1000,0")
    rows = [f"P,{C},345,4000,2000,2000", "T,tubo 100x100x4 mm,A500-C,3000,3000,3000"]
    (members := tmp_path / "list").write_text("\n".join(["member,section,Fy,KLx,KLy,Lb", *rows]))
    purlin, tube = check_structure(forces, members, B, ()).members
    assert purlin.ratio == pytest.approx(0.5)
    remarks = [remark.en for remark in (*purlin.remarks, *tube.remarks)]
    assert remarks == ["web crippling not checked", "wall not reduced"]


@pytest.mark.slow
def test_the_schedule_takes_them(alone):
    row = ("P", "", C, "345 MPa", "4 m", "2 m", "2 m", 0, alone["Mx"] / 2e6, 0, 0, 0)
    cells = {
        f"Members!{column}11": value for column, value in zip("ABCDEFGHIJKL", row, strict=True)
    }
    run = recalculated("member_schedule", **cells)
    assert run.status is Status.PASS
    assert [c.ratio for c in run.checks if c.limit_state.startswith("P")] == [pytest.approx(0.5)]
