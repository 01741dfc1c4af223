"""The whole catalogue, over lengths and editions."""

import numpy as np
import pytest

import nsr_xl
from nsr_xl.catalog.sections import all_sections
from nsr_xl.public import call_cells
from nsr_xl.quantities.errors import CellError

LENGTHS = [0.0, *np.geomspace(200, 30_000, 24).tolist()]
# The largest step that the code makes is where a web's effective width sets in, at 0.5 % of it.
STEP = 1.005


@pytest.mark.parametrize("edition", ["NSR-98", "NSR-10", "IMCA ASD"])
@pytest.mark.parametrize("Fy", [250, 485])
def test_every_column_is_positive_under_its_squash_load_and_weaker_when_longer(edition, Fy):
    sections = all_sections()
    names = [[section.name] for section in sections]
    squash = np.array([[Fy * section.properties["A"]] for section in sections])
    halves = [length / 2 for length in LENGTHS]
    for KLx, KLy in ((LENGTHS, LENGTHS), (LENGTHS, halves), (0, LENGTHS)):
        strengths = nsr_xl.compression(names, Fy, KLx, KLy, edition)
        assert ((strengths > 0) & (strengths <= 0.9 * squash * (1 + 1e-9))).all()
        growth = (strengths / np.minimum.accumulate(strengths, axis=1)).max(axis=1)
        assert [names[i] for i in np.flatnonzero(growth > STEP)] == []


@pytest.mark.parametrize("leg", ["long", "short"])
@pytest.mark.parametrize("truss", ["planar", "space"])
def test_every_eccentric_angle_is_weaker_when_longer_or_is_refused_by_name(leg, truss):
    names = [[section.name] for section in all_sections() if section.shape == "angle"]
    rows = call_cells("NSR_ANGLE_COMPRESSION", [names, 250, [LENGTHS[1::3]], leg, "NSR-10", truss])
    assert sum(isinstance(row[0], float) for row in rows) > 100
    for row in rows:
        strengths = [cell for cell in row if not isinstance(cell, CellError)]
        assert strengths == sorted(strengths, reverse=True)
        assert all(strength > 0 for strength in strengths)
        for error in row[len(strengths) :]:
            assert "KL/r = 200" in error.cause or "1.7" in error.cause
