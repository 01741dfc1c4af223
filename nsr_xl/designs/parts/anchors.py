"""Two rows of cast-in anchor rods: their inputs, and their strength as threaded parts."""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Row, Steel
from nsr_xl.designs.model.choices import Sizes
from nsr_xl.equations import Expr
from nsr_xl.provisions.bolts.strength import bolt_shear, bolt_tension
from nsr_xl.provisions.kinds import BOLT_DIAMETER, COUNT, DISTANCE

RODS = Sizes(
    [f"{size} in" for size in ("5/8", "3/4", "7/8", 1, "1 1/8", "1 1/4", "1 1/2", "1 3/4", 2)],
    [f"M{size}" for size in (16, 20, 22, 24, 27, 30, 36, 42, 48)],
)


class Anchors(NamedTuple):
    """Two rows `sx` apart. Each has `ny` rods at `sy`, and is `g` long."""

    d: Row
    steel: Steel
    ny: Row
    sx: Row
    g: Row
    sy: Row

    @property
    def n(self) -> Expr:
        return 2 * self.ny


def choose_anchors(design: Design, d: str, sx: str, g: str) -> Anchors:
    about = ("Diameter of the anchors", "Diámetro de los anclajes")
    diameter = design.quantity("d_anchor", "da", about, BOLT_DIAMETER, d)
    steel = design.steel(
        "steel_anchor", ("Anchors' steel", "Acero de los anclajes"), "F1554-36", "a"
    )
    about = ("Anchors in each of the two rows", "Anclajes en cada una de las dos filas")
    ny = design.quantity("n_row", "ny", about, COUNT.between(2, 8), 2)
    about = ("Between the two rows, along x", "Entre las dos filas, en x")
    rows = design.quantity("s_rows", "sx", about, DISTANCE.between(30, 5000), sx)
    about = ("Between a row's end anchors, along y", "Entre los extremos de una fila, en y")
    gauge = design.quantity("gauge", "g", about, DISTANCE.between(30, 5000), g)
    sy = design.let("sy", ("Spacing in a row", "Separación en la fila"), gauge / (ny - 1))
    return Anchors(diameter, steel, ny, rows, gauge, sy)


def check_rod(design: Design, anchors: Anchors, Ta: Expr, Va: Row) -> None:
    """One rod, by the steel code, with its threads in the shear plane."""
    shear = Call(bolt_shear, anchors.d, "rod-N", Fu=anchors.steel.Fu)
    design.step(shear, "Ab")
    design.step(shear, "Rn", ("Nominal shear of a rod", "Cortante nominal de un anclaje"), "Vna")
    name = ("Threaded rod: shear", "Barra roscada: cortante")
    rv = design.result("rv", name, shear)
    design.check(name, Va, rv)
    with design.only(Va <= rv):
        tension = Call(bolt_tension, anchors.d, "rod-N", Va, Fu=anchors.steel.Fu)
        design.step(tension, "F'nt", ("Nominal tensile stress", "Esfuerzo nominal de tensión"))
        name = ("Threaded rod: tension with shear", "Barra roscada: tensión con cortante")
        design.check(name, Ta, design.result("rt", name, tension))
