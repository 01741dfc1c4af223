"""Stability bracing, against hand arithmetic in N and mm."""

import pytest

import nsr_xl

BASIS, E = "NSR-10 N-mm", 200_000
GIRDER, HO, IY = "I 900x300x8x20 mm", 880, (40 * 300**3 + 860 * 8**3) / 12
close = pytest.approx


@pytest.mark.parametrize(
    ("system", "Pu", "Mu", "force", "stiffness"),
    [  # Lb = 4000, and Mu/ho = 500 000
        ("relative", 1e6, 0, 4000, 500),
        ("nodal", 1e6, 0, 10_000, 2000),
        ("relative", 0, -2e8, 4000, 500),
        ("nodal", 0, 2e8, 10_000, 1250),
        ("relative", 1e6, 2e8, 8000, 1000),
        ("nodal", 1e6, 2e8, 20_000, 3250),
    ],
)
@pytest.mark.parametrize(
    ("basis", "margin"), [("NSR-10", 1 / 0.75), ("IMCA", 1 / 0.75), ("IMCA ASD", 2)]
)
def test_lateral_braces(system, Pu, Mu, force, stiffness, basis, margin):
    member = (Pu, Mu, 400, system, f"{basis} N-mm")
    assert nsr_xl.bracing_force(*member) == close(force)
    assert nsr_xl.bracing_stiffness(4000, *member) == close(margin * stiffness)


def test_inflection_doubles_the_moments_part_and_skew_grows_both():
    member = (1e6, 2e8, 400, "nodal", BASIS)
    assert nsr_xl.bracing_force(*member, inflection=True) == close(30_000)
    assert nsr_xl.bracing_force(*member, angle=60) == close(2 * 20_000)
    assert nsr_xl.bracing_stiffness(4000, *member, angle=60) == close(4 * 3250 / 0.75)


@pytest.mark.parametrize(("Lq", "Lb"), [(5000, 5000), (3000, 4000)])
def test_close_nodal_braces_may_count_the_longest_length(Lq, Lb):
    assert nsr_xl.bracing_stiffness(4000, 1e6, basis=BASIS, Lq=Lq) == close(8e6 / Lb / 0.75)


def test_torsional_braces():
    assert nsr_xl.twist_bracing_moment(9e8, 12_000, 2, 4000, 1.2, BASIS) == close(2.7e7)
    rigid = 2.4 * 12_000 * 9e8**2 / (2 * E * IY * 1.2**2) / 0.75
    web = 3.3 * E / HO * (1.5 * HO * 8**3 + 10 * 200**3) / 12
    found = nsr_xl.twist_bracing_stiffness(GIRDER, 9e8, 12_000, 2, 1.2, 10, 200, BASIS)
    assert found == close(rigid / (1 - rigid / web))


def test_asd_triples_the_torsional_stiffness():
    modulus = 2_039_000 * 0.0980665
    rigid, web = 3 * 2.4 * 6000 * 1e8**2 / (modulus * IY), 3.3 * modulus * 1.5 * 8**3 / 12
    found = nsr_xl.twist_bracing_stiffness(GIRDER, 1e8, 12_000, 2, basis="IMCA ASD N-mm")
    assert found == close(rigid / (1 - rigid / web))


def test_continuous_bracing_is_per_metre():
    assert nsr_xl.continuous_bracing_moment(3e8, 6000, 1, BASIS) == close(1.2e6)
    rigid, web = 2.4 * 3e8**2 / (E * IY) / 0.75, 3.3 * E * 8**3 / (12 * HO)
    found = nsr_xl.continuous_bracing_stiffness(GIRDER, 3e8, 1, BASIS)
    assert found == close(1000 * rigid / (1 - rigid / web))


@pytest.mark.parametrize(
    ("name", "arguments", "options", "cause"),
    [
        ("bracing_force", (1e6, 2e8), {}, "needs ho"),
        ("bracing_stiffness", (4000, 1e6, 2e8, 400), {"Lq": 5000}, "real unbraced length"),
        ("bracing_stiffness", (4000, 1e6, 0, 400, "relative"), {"Lq": 5000}, "only nodal"),
        ("twist_bracing_stiffness", (GIRDER, 9e8, 12_000, 2), {}, "web distorts"),
        ("twist_bracing_stiffness", (GIRDER, 9e8, 12_000, 2, 1, 10), {}, "both tst and bs"),
        ("continuous_bracing_stiffness", ("I 900x200x12x8x300x20 mm", 1e8), {}, "unequal"),
        ("twist_bracing_moment", (9e8, 3000, 2, 4000), {}, "exceed the span"),
    ],
)
def test_refusals(name, arguments, options, cause):
    with pytest.raises(nsr_xl.InputError, match=cause):
        getattr(nsr_xl, name)(*arguments, basis=BASIS, **options)
