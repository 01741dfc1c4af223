"""Ponding, deflection and camber, against hand arithmetic."""

import pytest

import nsr_xl as x

N98, N10, IMCA = "NSR-98", "NSR-10", "IMCA"

BY_HAND = [
    *[
        (x.ponding_cp, ("10 m", "8 m", 4e8, b), c)
        for b, c in [(N98, 0.1), (N10, 0.1008), (IMCA, 0.1008)]
    ],
    (x.ponding_cp, ("10 m", "8 m", 4e8, N98, True), 0.1 / 0.85),
    (x.ponding_cs, ("2 m", "10 m", 1e8, N98), 0.1),
    (x.ponding_cs, ("2 m", "10 m", 1e8, N10, True), 0.1008 / 0.85),
    (x.ponding_ratio, (0.16, 0.1), 1),
    (x.ponding_ratio, (0, 0.5, N10), 1.8),
    (x.ponding_deck_inertia, ("2 m", N98), 3950 * 16),
    (x.ponding_deck_inertia, ("2 m", N10, 500), 3940 * 8),
    (x.ponding_stress_index, (250, 125, N10), 0.6),
    # αp = 1/4, αs = 1, ρ = 2.5; the denominator is 1 - π/16 = 0.80365.
    (x.ponding_required_index, (0.2, 0.5, "primary", N10), 0.25 * (1 + 0.7854 + 3.92699) / 0.80365),
    (
        x.ponding_required_index,
        (0.2, 0.5, "secondary", IMCA),
        (1 + 0.24224 + 0.61685 + 0.04625) / 0.80365,
    ),
    (x.ponding_required_index, (0, 0.2, "secondary", N10), 0.25),
    (x.deflection_limit, (7200,), 20),
    (x.deflection_limit, (7200, 240, N10), 30),
    (x.camber, ("25 m", "truss", 40), 40),
    (x.camber, (24_999, "truss", 40), 0),
    (x.camber, ("23 m", "crane", 40, 20, N10), 50),
    (x.camber, (22_999, "crane", 40, 20, N10), 0),
]


@pytest.mark.parametrize(("function", "arguments", "expected"), BY_HAND)
def test_hand_arithmetic(function, arguments, expected):
    assert function(*arguments) == pytest.approx(expected, rel=2e-5)


@pytest.mark.parametrize(
    ("function", "arguments", "cause"),
    [
        (x.ponding_stress_index, (250, 125, N98), "does not cover NSR-98"),
        (x.ponding_stress_index, (250, 200, N10), "no reserve"),
        (x.ponding_required_index, (0.54, 0.54, "primary", N10), "unstable"),
        (x.ponding_required_index, (0, 1, "secondary", N10), "unstable"),
        (x.deflection_limit, (7200, None, N10), "give n"),
        (x.camber, ("30 m", "truss", 40, 0, IMCA), "does not cover IMCA"),
        (x.camber, ("30 m", "crane", 40), "live-load"),
    ],
)
def test_refusals(function, arguments, cause):
    with pytest.raises(x.InputError, match=cause):
        function(*arguments)
