"""Anchors in shear and under both forces, against Design Guide 1 and hand arithmetic."""

from math import pi, sqrt

import pytest

import nsr_xl as n

SI, NOMINAL = "NSR-10", "NSR-10 NOMINAL"
FAR = 9000


def Vb(c, le=200):
    """For d = 25 mm and f'c = 25 MPa."""
    return 0.6 * (le / 25) ** 0.2 * 5 * 5 * c**1.5


def edge(nx=1, ny=1, sx=0, sy=0, edges=(200, FAR, FAR, FAR), hef=250, ha=2000, d=25, **options):
    options = {"seismic": False, "basis": NOMINAL} | options
    return n.anchor_shear_breakout(25, hef, nx, ny, sx, sy, *edges, d, ha, **options)


def test_design_guide_1_example_4_7_4():
    """The guide's Vb is 23.7, by a cap that ACI 318-08 does not have."""
    call = (4, 9, 1, 2, 0, 4, 12, 99, 99, 99, "3/4 in", 18, False, "NSR-10 NOMINAL kip-in")
    for symbol, value in {"AVc,x1": 720, "AVco,x1": 648, "Vb,x1": 24.9}.items():
        assert n.step(symbol, "value", "NSR_ANCHOR_SHEAR_BREAKOUT", *call) == pytest.approx(
            value, rel=3e-3
        )
    assert n.anchor_shear_breakout(*call) == pytest.approx(720 / 648 * 24.9, rel=3e-3)


def test_steel():
    assert n.anchor_shear(20, 250, 400, False, 2, SI, 245) == pytest.approx(
        0.65 * 2 * 0.6 * 245 * 400
    )
    assert n.anchor_shear(20, 250, 400, True, 1, NOMINAL, 245) == pytest.approx(
        0.8 * 0.6 * 245 * 400
    )
    stud = n.anchor_shear(20, 350, 450, False, 1, SI, stud=True, brittle=True)
    assert stud == pytest.approx(0.60 * 100 * pi * 450)


@pytest.mark.parametrize(
    ("case", "expected"),
    [
        ({}, Vb(200)),
        ({"hef": 100}, Vb(200, le=100)),
        ({"ny": 3, "sy": 150}, 900 / 600 * Vb(200)),
        ({"ny": 2, "sy": 700}, 2 * Vb(200)),
        ({"ny": 2, "sy": 300, "e": -75}, 1.5 / 1.25 * Vb(200)),
        # A corner, where the side edge gives 2 × (450/450) Vb(150) and does not govern.
        ({"edges": (200, FAR, FAR, 150)}, 450 / 600 * 0.85 * Vb(200)),
        # Along an edge: twice the strength toward it, and ψed = 1 despite the edge behind.
        ({"edges": (FAR, FAR, 100, FAR)}, 2 * Vb(100)),
        ({"edges": (FAR, 60, FAR, 100)}, 2 * 210 / 300 * Vb(100)),
        ({"edges": (FAR, FAR, 100, FAR), "nx": 2, "sx": 150}, 2 * 450 / 300 * Vb(100)),
        # Thin: 300 of the cone's 600 mm of depth, and ψh = √2.
        ({"edges": (400, FAR, FAR, FAR), "ha": 300}, 0.5 * sqrt(2) * Vb(400)),
        # Narrow and thin: ca1 counts as 300/1.5, however far the edge is.
        ({"edges": (900, FAR, 240, 240), "ha": 300}, 480 / 600 * 0.94 * Vb(200)),
        ({"cracking": "uncracked"}, 1.4 * Vb(200)),
        ({"cracking": "barra"}, 1.2 * Vb(200)),
        ({"cracking": "stirrups"}, 1.4 * Vb(200)),
        ({"lam": 0.85}, 0.85 * Vb(200)),
        ({"basis": SI}, 0.70 * Vb(200)),
        ({"basis": SI, "supplementary": True, "seismic": True}, 0.75 * 0.75 * Vb(200)),
    ],
)
def test_shear_breakout(case, expected):
    assert edge(**case) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("nx", "sx", "sharing", "sides", "expected"),
    [
        (2, 300, "front", FAR, Vb(200)),
        (2, 300, "welded", FAR, Vb(500)),
        (2, 300, "equal", FAR, 2 * Vb(200)),
        (3, 300, "equal", FAR, 1.5 * Vb(200)),
        (2, 199, "equal", FAR, Vb(200)),
        (1, 300, "equal", FAR, Vb(200)),
        # In a narrow member the back row governs: 600 of its 1200 mm of width, and ψed = 0.85.
        (2, 200, "equal", 300, 0.5 * 0.85 * Vb(400)),
    ],
)
def test_both_rows(nx, sx, sharing, sides, expected):
    assert edge(nx, 1, sx, 0, (200, FAR, sides, sides), sharing=sharing) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("case", "gain"),
    [
        ({"t_plate": 12.5}, 1.1),
        ({"t_plate": 12}, 1),
        ({"t_plate": 20, "ny": 2, "sy": 65}, 1.1),
        ({"t_plate": 20, "ny": 2, "sy": 64}, 1),
        ({"t_plate": 20, "nx": 2, "sx": 65}, 1.1),
        ({"t_plate": 20, "nx": 2, "sx": 64}, 1),
        ({"t_plate": 20, "edges": (200, FAR, 375, FAR)}, 1),
        ({"t_plate": 20, "edges": (200, FAR, 375, FAR), "supplementary": True}, 1.1),
    ],
)
def test_anchors_welded_to_a_thick_plate(case, gain):
    plain = edge(sharing="welded", **case | {"t_plate": None})
    assert edge(sharing="welded", **case) == pytest.approx(gain * plain)


@pytest.mark.parametrize(("hef", "kcp", "counted"), [(64, 1, 64), (65, 2, 65), (900, 2, 635)])
def test_pryout(hef, kcp, counted):
    single = (1, 1, 0, 0, FAR, FAR, FAR, FAR)
    assert n.anchor_pryout(25, hef, *single, False, SI) == pytest.approx(
        0.70 * kcp * 50 * counted**1.5
    )


def test_pryout_of_a_group_under_earthquake():
    Ncbg = 1800 * 900 / 1200**2 * 0.85 * 400_000
    group = (2, 1, 600, 0, FAR, FAR, 300, FAR)
    assert n.anchor_pryout(25, 400, *group, True, SI) == pytest.approx(0.75 * 0.70 * 2 * Ncbg)


@pytest.mark.parametrize(
    ("steel", "seismic", "options", "expected"),
    [
        (300, False, {}, 200),
        (100, False, {"brittle": True}, 100),
        (200, True, {}, 200),
        (201, True, {}, 80),
        (100, True, {"brittle": True}, 40),
        (300, True, {"fuse": 200}, 200),
        (300, True, {"fuse": 201}, 80),
        (300, True, {"stud_wall": True}, 100),
    ],
)
def test_the_rule_of_ductility(steel, seismic, options, expected):
    assert n.anchor_strength(steel, 200, seismic, SI, **options) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("Nu", "Vu", "ratio"),
    [(100, 20, 1), (20, 100, 1), (5, 15, 0.15), (60, 60, 1), (100, 26, 1.05), (200, 30, 2)],
)
def test_interaction(Nu, Vu, ratio):
    assert n.anchor_interaction(Nu, Vu, 100, 100, SI) == pytest.approx(ratio)


def test_spacing_and_edges():
    assert [n.anchor_min_spacing(20, torqued, SI) for torqued in (False, True)] == [80, 120]
    assert [n.anchor_min_edge(20, 50, torqued, SI) for torqued in (False, True)] == [60, 120]
    assert n.anchor_min_edge(10, 75, True, SI) == 80
    layouts = [(100, 70), (80, 70), (100, 58)]
    assert [n.anchor_reduced_diameter(25, s, c, 50, SI) for s, c in layouts] == [25, 20, 16]


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: edge(d=51), "50 mm"),
        (lambda: edge(ha=250), "thicker than the embedment"),
        (lambda: edge(e=10), "outside the group"),
        (lambda: edge(t_plate=20), "only for welded"),
        (lambda: n.anchor_reduced_diameter(25, 100, 50, 50, SI), "within the cover"),
    ],
)
def test_refusals(call, cause):
    with pytest.raises(n.InputError, match=cause):
        call()
