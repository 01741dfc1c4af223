"""Distributed loads, which a design shows in kN/m and kN/m², and takes only with their unit."""

from __future__ import annotations

from nsr_xl.equations import LINE_LOAD, STRESS
from nsr_xl.language import Text
from nsr_xl.quantities.quantity import AreaLoad, Quantity

UNIFORM_LOAD = Quantity(Text("Uniform load", "Carga uniforme"), LINE_LOAD, 0, 1e4)
AREA_LOAD = AreaLoad(Text("Load per unit area", "Carga por unidad de área"), STRESS, 0, 0.2)
"""Up to 200 kN/m². Ranges are in MPa: `AREA_LOAD.between(-0.02, 0.02)` for wind."""
