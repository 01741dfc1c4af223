"""Every section in every edition has a positive strength that falls with length, or a cause."""

import numpy as np
import pytest

from nsr_xl.catalog.sections import all_sections
from nsr_xl.public import call_cells
from nsr_xl.quantities.errors import CellError

LENGTHS = [0, 100, 300, 1000, 2000, 3500, 6000, 10_000, 20_000, 40_000]
CAUSES = ("NSR_ANGLE_FLEXURE does not cover", "unequal legs")


@pytest.fixture(scope="module")
def sections():
    return list(all_sections())


@pytest.mark.parametrize("axis", ["x", "y"])
@pytest.mark.parametrize("edition", ["NSR-98", "NSR-10", "IMCA ASD"])
def test_sweep(sections, edition, axis):
    names = [[section.name] for section in sections]
    rows = call_cells("NSR_FLEXURE", [names, 345, [LENGTHS], 1, edition, axis])
    for section, row in zip(sections, rows, strict=True):
        for error in (cell for cell in row if isinstance(cell, CellError)):
            assert any(cause in error.cause for cause in CAUSES), (section.name, error.cause)
        strengths = np.array([cell for cell in row if not isinstance(cell, CellError)])
        assert len(strengths) == len(LENGTHS) or section.shape == "angle"
        assert np.all(np.isfinite(strengths) & (strengths > 0)), section.name
        assert np.all(strengths[1:] <= 1.005 * strengths[:-1]), section.name
    shears = np.array(call_cells("NSR_SHEAR", [names, 345, edition, axis]), dtype=float)
    areas = np.array([[section.properties["A"]] for section in sections])
    assert np.all((shears > 0) & (shears < 0.6 * 345 * areas))
