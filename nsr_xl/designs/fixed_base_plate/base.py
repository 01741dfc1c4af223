"""The fixed base plate's inputs, and section 14.2.1: its size and its rods."""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Option, Row
from nsr_xl.designs.parts.words import GEOMETRY
from nsr_xl.equations import Condition
from nsr_xl.provisions import kinds
from nsr_xl.provisions.base_plates.plate import SIDE
from nsr_xl.provisions.bolts.layout import bolt_min_edge, bolt_min_spacing
from nsr_xl.provisions.kinds import BENDING, COUNT, DISTANCE, LOAD, THICKNESS

RODS = ("A36", "F1554-36", "F1554-55", "F1554-105")


class Rods(NamedTuple):
    """Two rows of `na`, `s` apart. A row is `g` long, `f` from the centre, `xa` from a flange."""

    da: Row
    na: Row
    Le: Row
    f: Row
    g: Row
    s: Row
    xa: Row


class Base(NamedTuple):
    """A plate `N` by `B` by `t`, under a column `d` by `bf`."""

    Pu: Row
    Mx: Row
    My: Row
    Vu: Row
    column: Option
    d: Row
    bf: Row
    tf: Row
    Fy: Row
    grade: Option
    fc: Row
    N: Row
    B: Row
    t: Row
    has_gussets: Condition
    rods: Rods

    @property
    def plane(self) -> tuple[Row, ...]:
        """What sets the plane of pressure."""
        return self.Pu, self.Mx, self.My, self.N, self.B


def choose_base(design: Design) -> Base:
    design.part("14.2", ("Reactions and materials", "Reacciones y materiales"))
    about = ("Compression: factored; service in ASD", "Compresión: mayorada; de servicio en ASD")
    Pu = design.quantity("Pu", "Pu", about, LOAD, "60 tf", assumed=True)
    about = ("Moment about the strong axis", "Momento en el eje fuerte")
    Mx = design.quantity("Mux", "Mux", about, BENDING, "35 tf-m", assumed=True)
    about = ("Moment about the weak axis", "Momento en el eje débil")
    My = design.quantity("Muy", "Muy", about, BENDING, "4 tf-m", assumed=True)
    about = ("Resultant shear", "Cortante resultante")
    Vu = design.quantity("Vu", "Vu", about, LOAD, "8 tf", assumed=True)

    column = design.section("section", ("Column", "Columna"), "IR 356 x 134.2", ["I"], assumed=True)
    d = design.dimension(column, "d", about=("Depth", "Altura"))
    bf = design.dimension(column, "bf", about=("Flange width", "Ancho de la aleta"))
    tf = design.dimension(column, "tf", about=("Flange thickness", "Espesor de la aleta"))
    about = ("Steel of the plate", "Acero de la placa")
    Fy, _ = design.steel("steel_plate", about, "A572-50")
    grade = design.choice("anchor_grade", ("Anchor rods", "Anclas"), RODS, "A36")
    about = ("Strength of the concrete", "Resistencia del concreto")
    fc = design.quantity("f_c", "f'c", about, kinds.CONCRETE_STRENGTH, "250 kgf/cm2")
    about = ("Yield stress of the plate", "Esfuerzo de fluencia de la placa")
    design.compare("14.2", about, Fy, "3515 kgf/cm2")

    design.part("14.2.1", ("Size of the base plate", "Dimensionamiento de la placa base"))
    N = design.quantity("N_plate", "N", ("Length", "Largo"), SIDE, "75 cm")
    B = design.quantity("B_plate", "B", ("Width", "Ancho"), SIDE, "50 cm")
    t = design.quantity(
        "t_plate", "t", ("Thickness", "Espesor"), THICKNESS, "1 3/4 in", assumed=True
    )
    about = ("Gussets, one between each two rods", "Cartabones, uno entre cada dos anclas")
    has_gussets = design.flag("gussets", about, True).is_("yes")
    rods = _rods(design, N, B, d)
    design.may_relieve("A shallower column leaves longer gussets and more room for rods", "section")
    return Base(Pu, Mx, My, Vu, column, d, bf, tf, Fy, grade, fc, N, B, t, has_gussets, rods)


def _rods(design: Design, N: Row, B: Row, d: Row) -> Rods:
    about = ("Diameter of the rods", "Diámetro de las anclas")
    da = design.quantity("d_anchor", "da", about, kinds.BOLT_DIAMETER, "1 1/2 in")
    about = ("Rods in each of the two rows", "Anclas en cada una de las dos filas")
    na = design.quantity("n_anchors", "na", about, COUNT.between(2, 12), 4, assumed=True)
    about = ("Rods to the plate's edges", "De las anclas a los bordes")
    Le = design.quantity("Le", "Lea", about, DISTANCE, "7 cm", assumed=True)
    f = design.let("f", ("Centre to each row", "Del centro a cada fila"), N / 2 - Le)
    g = design.let("g", ("Between corner rods", "Entre anclas de esquina"), B - 2 * Le)
    s = design.let("s", ("Spacing", "Separación"), g / (na - 1))
    xa = design.let("xa", ("Flange to rods", "De la aleta a las anclas"), f - d / 2)
    design.require(
        (xa > 0) & (g > 0),
        "The rods lie on the plate, outside the flanges",
        "Las anclas quedan en la placa, por fuera de las aletas",
    )
    name = ("Least edge distance", "Distancia mínima al borde")
    design.at_least_of("Le,min", name, Le, Call(bolt_min_edge, da))
    name = ("Least spacing of the rods", "Separación mínima de anclas")
    design.at_least_of("s,min", name, s, Call(bolt_min_spacing, da))
    name = ("Nuts clear the flange", "Las tuercas libran la aleta")
    design.at_least(name, xa, da, GEOMETRY)
    return Rods(da, na, Le, f, g, s, xa)
