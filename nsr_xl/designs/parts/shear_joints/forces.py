"""The shear and the axial force at a beam's end."""

from typing import NamedTuple

from nsr_xl.designs.model import Design, Row
from nsr_xl.designs.parts.connection_force import connection_force
from nsr_xl.equations import Condition, atan, otherwise, sqrt, when
from nsr_xl.provisions.constants import DEGREE
from nsr_xl.provisions.kinds import SIGNED_LOAD


class EndForces(NamedTuple):
    """`V` is the design shear, `N` the size of the axial force and `R` their resultant."""

    Vu: Row
    Nu: Row
    V: Row
    N: Row
    R: Row
    angle: Row

    @property
    def pulls(self) -> Condition:
        return self.Nu > 0

    @property
    def pushes(self) -> Condition:
        return self.Nu < 0

    @property
    def has_axial(self) -> Condition:
        return self.N > 0


def choose_forces(design: Design, shear: str, axial: str) -> EndForces:
    design.part("1", ("Forces", "Fuerzas"))
    Vu, V = connection_force(design, "Vu", ("Shear", "Cortante"), shear)
    about = (
        "Axial force with that shear: tension positive, 0 if none",
        "Fuerza axial con ese cortante: tensión positiva, 0 si no hay",
    )
    Nu = design.quantity("Nu", "Nu", about, SIGNED_LOAD, axial)
    N = design.let("N", ("Size of the axial force", "Magnitud de la fuerza axial"), abs(Nu))
    R = design.let("R", ("Resultant", "Resultante"), sqrt(V**2 + N**2))
    about = ("Its angle from the vertical", "Su ángulo con la vertical")
    angle = design.cases("θ", about, when(V > 0, atan(N / V)), otherwise(90 * DEGREE))
    return EndForces(Vu, Nu, V, N, R, angle)
