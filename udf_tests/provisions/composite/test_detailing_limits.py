"""Limits on the details of composite members, in mm."""

import pytest

import nsr_xl


@pytest.mark.parametrize(
    ("name", "arguments", "edition", "limit"),
    [
        ("stud_max_length", (80, 50), "NSR-10", 130 - 12.7),
        ("stud_max_length", (80, 50), "NSR-98", 130),
        ("stud_max_length", (130, 0), "IMCA", 130),
        ("stud_max_diameter", (8,), "NSR-98", 20),
        ("stud_min_edge", (19,), "NSR-10", 34.5),
        ("transfer_stud_spacing", (19, "least"), "NSR-10", 76),
        ("transfer_stud_spacing", (19, "greatest"), "IMCA", 608),
        ("transfer_length", (300, False), "NSR-10", 600),
        ("transfer_length", (300, True), "IMCA", 1200),
        ("encased_bar_gap", (22,), "NSR-10", 38),
        ("encased_bar_gap", (32,), "IMCA", 48),
        ("encased_bar_area", (300,), "NSR-98", 54),
        ("encased_cover", (), "NSR-98", 38),
    ],
)
def test_each_limit(name, arguments, edition, limit):
    assert getattr(nsr_xl, name)(*arguments, basis=f"{edition} N-mm") == pytest.approx(limit)


def test_the_concretes_share_is_over_steel_of_380_mpa_at_most():
    tube, basis = "box 300x300x10 mm", "NSR-98 N-mm"
    assert nsr_xl.transfer_concrete_share(tube, 450, 0, 0, 5e6, basis) == pytest.approx(
        5e6 - 0.85 * 380 * 11_600
    )
    assert nsr_xl.transfer_concrete_share(tube, 450, 0, 0, 1e6, basis) == 0
