"""Shear flow in built-up beams, against hand arithmetic in N and mm."""

from math import hypot

import pytest

import nsr_xl

BASIS, GIRDER, IX = "NSR-10 N-mm", "I 900x300x8x20 mm", (300 * 900**3 - 292 * 860**3) / 12
close = pytest.approx


def test_shear_flow_at_a_girders_flange():
    q = 4e5 * 6000 * 440 / IX
    assert nsr_xl.shear_flow(-4e5, 6000 * 440, IX, BASIS) == close(q)
    assert nsr_xl.flange_shear_flow(GIRDER, 4e5, basis=BASIS) == close(q)
    assert nsr_xl.flange_shear_flow(GIRDER, 4e5, 100, BASIS) == close(hypot(q, 100))


def test_the_larger_flange_of_an_unequal_girder_governs():
    plates = [(200, 10, 495), (10, 470, 255), (300, 20, 10)]  # width, depth, height of centre
    y = sum(b * h * at for b, h, at in plates) / 12_700
    inertia = sum(b * h**3 / 12 + b * h * (at - y) ** 2 for b, h, at in plates)
    found = nsr_xl.flange_shear_flow("I 500x200x10x10x300x20 mm", 1e5, basis=BASIS)
    assert found == close(1e5 * 6000 * (y - 10) / inertia)


def test_shear_flow_at_cover_plates():
    own, area = 250 * 20**3 / 12, 12_000 + 860 * 8
    both = nsr_xl.cover_plate_shear_flow(GIRDER, 4e5, 250, 20, True, BASIS)
    assert both == close(4e5 * 5000 * 460 / (IX + 2 * (own + 5000 * 460**2)))
    shift = 5000 * 460 / (area + 5000)
    inertia = IX + area * shift**2 + own + 5000 * (460 - shift) ** 2
    one = nsr_xl.cover_plate_shear_flow(GIRDER, 4e5, 250, 20, False, BASIS)
    assert one == close(4e5 * 5000 * (460 - shift) / inertia)


@pytest.mark.parametrize(("q", "s"), [(450, 200), (100, 300), (0, 300)])
def test_connectors_follow_the_flow_up_to_the_limit(q, s):
    assert nsr_xl.shear_flow_spacing(q, 90_000, 300, BASIS) == close(s)
