"""Single calls, arrays and the bolt group, against pyaisc360 and ezbolt. Units are kip and in."""

from __future__ import annotations

import math
from collections.abc import Iterator
from types import SimpleNamespace

import ezbolt
import numpy as np
from pyaisc360 import chapter_e, chapter_j, materials
from pyaisc360.chapter_b import AxialElement

import nsr_xl
from benchmarks.timing import Comparison, best
from nsr_xl.catalog.sections import family_sections
from nsr_xl.public import call_cells

BASIS = "NSR-10 kip-in"
CALLS = 5_000
ROWS = 100_000
ROUNDS = 9
PEER = "pyaisc360"

_random = np.random.default_rng(0)
_steel = materials.grade("A992")


def block_shear() -> Iterator[Comparison]:
    areas = _random.uniform(8, 12, (ROUNDS, ROWS))
    columns = [(a, 0.7 * a, 0.2 * a, 0.15 * a) for a in areas]
    singles = [list(zip(*(c[:CALLS].tolist() for c in each), strict=True)) for each in columns]
    ranges = [[tuple(zip(c.tolist())) for c in each] for each in columns]
    ours, theirs = nsr_xl.blockshear, chapter_j.block_shear_strength
    _same(ours(10, 7, 2, 1.5, 36, 58, BASIS), theirs(58, 7, 1.5, 36, 10).available)
    times = best(
        lambda n: [ours(gv, nv, gt, nt, 36.0, 58.0, BASIS) for gv, nv, gt, nt in singles[n]],
        lambda n: [theirs(58.0, nv, nt, 36.0, gv).available for gv, nv, _, nt in singles[n]],
        lambda n: ours(*columns[n], 36.0, 58.0, BASIS),
        lambda n: call_cells("NSR_BLOCKSHEAR", [*ranges[n], 36.0, 58.0, BASIS]),
        rounds=ROUNDS,
    )
    return _rows("Block shear", times)


def column() -> Iterator[Comparison]:
    """The peer has no catalogue, so it is handed each section's properties ready made."""
    catalogue = [section.name for section in family_sections("W")]
    prepared = {name: _for_the_peer(name) for name in catalogue}
    names = [_random.choice(catalogue, ROWS).tolist() for _ in range(ROUNDS)]
    lengths = _random.uniform(60, 240, (ROUNDS, ROWS))
    rounds = list(zip(names, lengths, strict=True))
    singles = [list(zip(s[:CALLS], L[:CALLS].tolist(), strict=True)) for s, L in rounds]
    ranges = [(tuple(zip(s)), tuple(zip(L.tolist()))) for s, L in rounds]
    ours = nsr_xl.compression

    def theirs(name: str, L: float) -> float:
        section, elements = prepared[name]
        member = chapter_e.CompressionMember(section, _steel, L, L, elements=elements)
        return chapter_e.compressive_strength(member).available

    _same(ours("W14X132", 50, 360, 360, BASIS), theirs("W14X132", 360))
    times = best(
        lambda n: [ours(name, 50.0, L, L, BASIS) for name, L in singles[n]],
        lambda n: [theirs(name, L) for name, L in singles[n]],
        lambda n: ours(names[n], 50.0, lengths[n], lengths[n], BASIS),
        lambda n: call_cells("NSR_COMPRESSION", [ranges[n][0], 50.0, *ranges[n][1:] * 2, BASIS]),
        rounds=ROUNDS,
    )
    return _rows("Column", times)


def bolt_group() -> Iterator[Comparison]:
    def ours(ex: float) -> float:
        return nsr_xl.bolt_group(2, 6, 3, 3, ex, 0, BASIS)

    def theirs(ex: float) -> float:
        group = ezbolt.BoltGroup()
        group.add_bolts(xo=0, yo=0, width=3, height=15, nx=2, ny=6)
        group.solve(Vx=0, Vy=-50, torsion=-50 * ex, verbose=False)
        return group.Cu[-1]

    _same(ours(8), theirs(8))
    eccentricities = _random.uniform(4, 16, (ROUNDS, 10)).tolist()
    times = best(*(lambda n, f=f: [*map(f, eccentricities[n])] for f in (ours, theirs)))
    work = "Instantaneous centre of 2 × 6 bolts"
    yield Comparison(work, times[0] / 10, "ezbolt", times[1] / 10, 1 / 30)


def _rows(name: str, times: list[float]) -> Iterator[Comparison]:
    single, peer, array, cells = times
    yield Comparison(f"{name}, one call", single / CALLS, PEER, peer / CALLS, 1 / 1.5)
    yield Comparison(f"{name}, a row of an array", array / ROWS, PEER, peer / CALLS, 1 / 100)
    yield Comparison(f"{name}, a row of nested tuples", cells / ROWS, PEER, peer / CALLS, None)


def _for_the_peer(name: str) -> tuple[SimpleNamespace, list[chapter_e.SlenderElement]]:
    keys = ("A", "rx", "ry", "Ix", "Iy", "J", "Cw", "bf", "tf", "h", "tw")
    s = SimpleNamespace(**{key: nsr_xl.section(name, key, BASIS) for key in keys})
    s.Ag = s.A
    flanges = chapter_e.SlenderElement("flange", AxialElement.ROLLED_I_FLANGE, s.bf / 2, s.tf, 4)
    web = chapter_e.SlenderElement("web", AxialElement.I_WEB, s.h, s.tw)
    return s, [flanges, web]


def _same(ours: float, theirs: float) -> None:
    """Both must be doing the same work."""
    if not math.isclose(ours, theirs, rel_tol=0.01):
        raise AssertionError(f"{ours} differs from the peer's {theirs}")
