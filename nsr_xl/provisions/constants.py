"""Units for the constants that the codes print, as in `1.6 * MM` or `790 / sqrt(Fy / MPA)`."""

from nsr_xl.equations import ANGLE, FORCE, LENGTH, STRESS, const
from nsr_xl.equations.graph import UnitConst
from nsr_xl.quantities.units import INCH_MM, KGF_N, KSI_MPA, LBF_N

MM = UnitConst("mm", 1.0, LENGTH)
CM = UnitConst("cm", 10.0, LENGTH)
METRE = UnitConst("m", 1000.0, LENGTH)
INCH = UnitConst("in", INCH_MM, LENGTH)
NEWTON = UnitConst("N", 1.0, FORCE)
KN = UnitConst("kN", 1000.0, FORCE)
KGF = UnitConst("kgf", KGF_N, FORCE)
KIP = UnitConst("kip", 1000 * LBF_N, FORCE)
MPA = UnitConst("MPa", 1.0, STRESS)
KGF_CM2 = UnitConst("kgf/cm²", KGF_N / 100, STRESS)
KSI = UnitConst("ksi", KSI_MPA, STRESS)
DEGREE = UnitConst("deg", 1.0, ANGLE)

# Defaults for optional arguments.
ZERO = const(0)
ONE = const(1)

UNCITED = ""
"""The clause of a step or note that an edition covers without a clause of its own."""
