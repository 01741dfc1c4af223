from math import pi, tan

import pytest

import nsr_xl
from udf_tests.provisions.compression.worked import remarks, step

ALL = ("NSR-98", "NSR-10", "IMCA")
SINCE_2005 = ("NSR-10", "IMCA")
CASES = [
    (ALL, "cm", (40, 80, "single"), 0.8),
    (ALL, "cm", (80, -40, "single"), 0.8),
    (ALL, "cm", (-40, 80, "double"), 0.4),
    (ALL, "cm", (80, 80, "double"), 0.2),
    (ALL, "cm", (0, 80, "double"), 0.6),
    (ALL, "cm", (0, 0, "double"), 1),
    (ALL, "cm_transverse", (False,), 1),
    (["NSR-98"], "cm_transverse", (True,), 0.85),
    (SINCE_2005, "cm_transverse", (True,), 1),
    (["NSR-98", "NSR-10"], "pe", (8e7, 4000), pi**2 * 1e6),
    (ALL, "b1", (0.9, 200, 1000), 1.125),
    (ALL, "b1", (0.6, 200, 1000), 1),
    (["IMCA ASD"], "b1", (0.9, 250, 1000), 1.5),
    (ALL, "b2", (200, 1000), 1.25),
    (["IMCA ASD"], "b2", (125, 1000), 1.25),
    # H L/Δ = 3000 × 3000/9 = 1e6.
    (["NSR-98"], "b2_drift", (2e5, 9, 3000, 3000), 1.25),
    (SINCE_2005, "b2_drift", (1.7e5, 9, 3000, 3000), 1.25),
    (["IMCA ASD"], "b2_drift", (1.7e5 / 1.6, 9, 3000, 3000), 1.25),
    (ALL, "amplified_moment", (1.1, 100, 1.2, 50), 170),
    (ALL, "amplified_moment", (1.1, -100, 1.2, 50), -50),
    (SINCE_2005, "amplified_force", (100, 1.2, -50), 40),
    (SINCE_2005, "notional_load", (1e6,), 2000),
    (["IMCA ASD"], "notional_load", (1e6,), 3200),
    (SINCE_2005, "tau_b", (125_000, 1000, 250), 1),
    (SINCE_2005, "tau_b", (150_000, 1000, 250), 0.96),
    (["IMCA ASD"], "tau_b", (125_000, 1000, 250), 0.64),
    (SINCE_2005, "first_order_load", (1e6, 12, 3000), 8400),
    ([*SINCE_2005, "IMCA ASD"], "first_order_load", (1e6, 3, 3000), 4200),
    (["IMCA ASD"], "first_order_load", (1e6, 12, 3000), 13_440),
    (SINCE_2005, "stability_method", ("effective-length", 1.2, 0.9), 0.8),
    (SINCE_2005, "stability_method", ("first-order", 1.2, 0.3), 0.8),
    (SINCE_2005, "stability_method", ("first-order", 1.2, 0.6), 1.2),
    (["IMCA ASD"], "stability_method", ("first-order", 1.2, 0.3), 0.96),
    (["NSR-98"], "plastic_axial_limit", (1000, 250, "braced"), 180_625),
    (["NSR-98"], "plastic_axial_limit", (1000, 250, "sway"), 159_375),
    (SINCE_2005, "plastic_axial_limit", (1000, 250, "braced"), 187_500),
    # √(E/Fy) = 25.
    (["NSR-98"], "plastic_column_length", (40, 320), 1500 * pi),
    (["NSR-10"], "plastic_column_length", (40, 320), 4710),
]


@pytest.mark.parametrize(
    ("basis", "function", "arguments", "expected"),
    [(basis, *case) for bases, *case in CASES for basis in bases],
)
def test_hand_values(basis, function, arguments, expected):
    assert getattr(nsr_xl, function)(*arguments, basis) == pytest.approx(expected)


def test_direct_analysis_options():
    assert nsr_xl.pe(8e7, 4000, "NSR-10", 0.5) == pytest.approx(0.4 * pi**2 * 1e6)
    assert nsr_xl.notional_load(1e6, "NSR-10", True) == pytest.approx(3000)
    assert nsr_xl.notional_load(1e6, "NSR-10", plumb=0.001) == pytest.approx(1000)
    assert step("EI*/EI", "NSR_TAU_B", 150_000, 1000, 250, "NSR-10") == pytest.approx(0.768)


@pytest.mark.parametrize(("P_other", "RM"), [(1e5, 0.925), (2e5, 1)])
def test_columns_outside_moment_frames_raise_rm(P_other, RM):
    assert nsr_xl.b2_drift(2e5, 9, 3000, 3000, "NSR-10", P_other) == pytest.approx(
        1 / (1 - 0.2 / RM)
    )


def test_a_large_b2_calls_for_direct_analysis():
    assert remarks("Warning", "NSR_B2", 100, 300, "NSR-10") == ""
    assert "direct" in remarks("Warning", "NSR_B2", 101, 300, "NSR-10")


@pytest.mark.parametrize(
    ("GA", "GB", "frame", "K", "within"),
    [
        # Euler's cases.
        (0, 0, "braced", 0.5, 1e-9),
        (0, 1e6, "braced", 0.6992, 1e-4),
        (1e6, 1e6, "braced", 1, 1e-5),
        (0, 0, "sway", 1, 1e-9),
        (1e6, 0, "sway", 2, 1e-4),
        # AISC Design Examples v13, E.4a and E.4b, read from the chart.
        (1.45, 1, "sway", 1.42, 0.05),
        (1.45, 10, "sway", 2.0, 0.05),
    ],
)
def test_known_effective_lengths(GA, GB, frame, K, within):
    assert nsr_xl.k(GA, GB, frame) == pytest.approx(K, abs=within)


@pytest.mark.parametrize(("GA", "GB"), [(0.2, 0.5), (1, 1), (1, 10), (0, 3), (50, 100)])
def test_k_solves_the_charts_equations(GA, GB):
    x = pi / nsr_xl.k(GA, GB, "braced")
    assert pi < x < 2 * pi
    assert GA * GB * x**2 / 4 + (GA + GB) / 2 * (1 - x / tan(x)) + 2 * tan(
        x / 2
    ) / x == pytest.approx(1)
    x = pi / nsr_xl.k(GA, GB, "sway")
    assert 0 < x < pi
    assert (GA * GB * x**2 - 36) / (6 * (GA + GB)) == pytest.approx(x / tan(x))


@pytest.mark.parametrize(
    ("function", "arguments", "cause"),
    [
        ("b1", (1, 1000, 1000), "unstable"),
        ("b1", (1, 700, 1000, "IMCA ASD"), "unstable"),
        ("b1", (1, -100, 1000), "range"),
        ("b2", (1200, 1000), "unstable"),
        ("b2_drift", (9e5, 9, 3000, 3000, "NSR-10"), "unstable"),
        ("b2_drift", (2e5, 9, 3000, 3000, "NSR-10", 3e5), "exceed the whole"),
        ("pe", (8e7, 4), "range"),
        ("pe", (8e7, 4000, "NSR-98", 1), "does not cover"),
        ("amplified_force", (100, 1.2, 50), "does not cover"),
        ("notional_load", (1e6,), "does not cover"),
        ("tau_b", (1e5, 1000, 250), "does not cover"),
        ("tau_b", (250_000, 1000, 250, "NSR-10"), "yield load"),
        ("first_order_load", (1e6, 12, 3000), "does not cover"),
        ("stability_method", ("first-order", 1.2, 0.3), "does not cover"),
        ("stability_method", ("first-order", 1.2, None, "NSR-10"), "needs Pu_Py"),
        ("plastic_axial_limit", (1000, 451, "sway"), "plastic hinges"),
        ("plastic_column_length", (40, 250, "IMCA ASD"), "LRFD only"),
    ],
)
def test_refusals(function, arguments, cause):
    with pytest.raises(nsr_xl.InputError, match=cause):
        getattr(nsr_xl, function)(*arguments)
