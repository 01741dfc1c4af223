"""B.2.4.2, against its equations written out by hand."""

import random
from itertools import product

import pytest

from nsr_xl import InputError
from nsr_xl.provisions.loads.combinations import Overstrength, Rules, combinations, extremes


def formulas(kinds, **rules):
    return [c.formula for c in combinations({k: k for k in kinds.split()}, Rules(**rules))]


def test_gravity_and_a_wind_that_only_lifts():
    assert formulas("D Lr W+") == [
        "1.4D",
        "1.2D + 1.6Lr",
        "1.2D + 1.6Lr + 0.5W+",
        "1.2D + 1.0W+ + 0.5Lr",
        "1.2D + 1.0W+",
        "0.9D + 1.0W+",
        "0.9D",
    ]


def test_the_earthquake_is_over_R_with_both_signs_and_30_percent_across():
    light = [f for f in formulas("D Ex Ey", R=5, Ry=4) if f.startswith("0.9")]
    assert light == [
        *(f"0.9D {a} 0.2Ex {b} 0.075Ey" for a, b in product("+-", repeat=2)),
        *(f"0.9D {a} 0.25Ey {b} 0.06Ex" for a, b in product("+-", repeat=2)),
    ]
    assert "0.9D - 0.2Ey" in formulas("D Ex Ey", R=5, orthogonal=False)


@pytest.mark.parametrize(("R", "Ry"), [(7, 4), (4, 5.1)])
def test_the_two_directions_have_an_R_within_a_quarter(R, Ry):
    with pytest.raises(InputError, match=r"1\.25 times .*: 5 "):
        formulas("D Ex Ey", R=R, Ry=Ry)


def test_half_the_live_load_is_for_equations_3_to_5():
    found = formulas("D L Lr W E", R=1, half_live=True)
    assert {"1.2D + 1.6L + 0.5Lr", "1.2D + 1.6Lr + 0.5L", "1.2D - 1.0E + 0.5L"} <= set(found)
    assert not [f for f in found if "1.0L" in f]


def test_the_amplified_earthquake_moves_the_dead_load_both_ways():
    # Ω0/R = 3/6, and 0.5 Aa Fa = 0.5 × 0.25 × 1.2 = 0.15.
    found = formulas("D L E", R=6, overstrength=Overstrength(3, 0.25 * 1.2))
    assert {"1.35D + 0.5E + 1.0L", "1.05D - 0.5E + 1.0L", "0.75D - 0.5E"} <= set(found)


def test_dead_cases_add_and_winds_take_turns():
    cases = {"Own": "D", "Finishes": "D", "North": "W+", "East": "W+"}
    found = [c.formula for c in combinations(cases)]
    assert "0.9 Own + 0.9 Finishes + 1.0 East" in found
    assert not [f for f in found if "North" in f and "East" in f]


def printed(D, L, roof, W, E, F, H):
    return [
        1.4 * (D + F) + H,
        1.2 * (D + F) + 1.6 * L + 0.5 * roof + H,
        1.2 * (D + F) + 1.6 * roof + L + H,
        1.2 * (D + F) + 1.6 * roof + 0.5 * W + H,
        1.2 * (D + F) + W + L + 0.5 * roof + H,
        1.2 * (D + F) + E + L + H,
        0.9 * D + W + H,
        0.9 * (D + F) + E + H,
    ]


@pytest.mark.parametrize("seed", range(40))
def test_the_envelope_is_that_of_the_printed_equations_with_any_load_absent(seed):
    draw = random.Random(seed)
    kinds = ["D", *(k for k in ("L", "Lr", "G", "W", "W+", "E", "F", "Hp") if draw.random() < 0.6)]
    v = dict.fromkeys(("L", "Lr", "G", "W", "W+", "E", "F", "Hp"), 0.0)
    v |= {kind: draw.uniform(-100, 100) for kind in kinds}
    states = product(
        [v["D"]],
        [0, v["L"]],
        [0, v["Lr"], v["G"]],
        [0, v["W"], -v["W"], v["W+"]],
        [0, v["E"] / 2, -v["E"] / 2],
        [0, v["F"]],
        [1.6 * v["Hp"], 0.9 * v["Hp"]],
    )
    values = [value for state in states for value in printed(*state)]
    found = extremes(combinations({k: k for k in kinds}, Rules(R=2)), v)
    assert [c.of(v) for c in found] == pytest.approx([min(values), max(values)])


@pytest.mark.parametrize(
    ("kinds", "cause"),
    [("L", "no dead load"), ("D E", "needs R"), ("D T", "factor on T"), ("D S", "no kind")],
)
def test_what_is_missing_is_named(kinds, cause):
    with pytest.raises(InputError, match=cause):
        formulas(kinds)
