"""The rack hanger's inputs."""

from typing import NamedTuple

from nsr_xl.designs.model import Design, Option, Row
from nsr_xl.designs.parts.bolts import Pattern, choose_bolts
from nsr_xl.designs.parts.connection_force import connection_force
from nsr_xl.designs.parts.fillets import Fillet, choose_fillet
from nsr_xl.designs.parts.plates import Ply
from nsr_xl.provisions.kinds import COUNT, DISTANCE, THICKNESS


class Angle(NamedTuple):
    """Its bolted leg is `b` wide, and its centroid `x` from that leg's face."""

    section: Option
    ply: Ply
    Ag: Row
    b: Row
    x: Row


class Hanger(NamedTuple):
    """The bolts are `Le` from both ends and `Ls` from the toe. `tf` is the girder's flange."""

    Pu: Row
    Ru: Row
    angle: Angle
    pattern: Pattern
    L: Row
    Le: Row
    Ls: Row
    plate: Ply
    bp: Row
    fillet: Fillet
    tf: Row


def choose_hanger(design: Design) -> Hanger:
    def lost(name: str, symbol: str, en: str, es: str, default: str) -> Row:
        kind = THICKNESS if name.startswith("t_") else DISTANCE
        return design.quantity(name, symbol, (en, es), kind, default, assumed=True)

    design.part("14.1", ("Load and angle", "Carga y ángulo"))
    Pu, Ru = connection_force(design, "Pu", ("Tension", "Tensión"), "12 tf", assumed=True)
    angle = _angle(design)

    design.part("", ("The connection", "La conexión"))
    bolts = choose_bolts(design, "5/8 in", assumed=True)
    about = ("Number of bolts", "Número de pernos")
    n = design.quantity("n_bolts", "n", about, COUNT.between(2, 20), 5)
    pattern = Pattern(bolts, n, lost("pitch", "s", "Pitch", "Paso", "65 mm"))
    Le = lost("Le", "Le", "End distance, in both parts", "Al extremo, en ambas piezas", "35 mm")
    Ls = lost("Ls", "Ls", "Bolt line to the angle's toe", "De los pernos al borde", "40 mm")
    L = design.let("L", ("First bolt to last", "Del primer perno al último"), pattern.length)
    tp = lost("t_plate", "tp", "Thickness of the plate", "Espesor de la placa", "3/8 in")
    bp = lost("b_plate", "bp", "Width of the plate", "Ancho de la placa", "200 mm")
    about = ("Steel of the plate", "Acero de la placa")
    steel = design.steel("steel_plate", about, "A36", "p", assumed=True)
    fillet = choose_fillet(design, "6 mm", assumed=True)
    tf = lost("t_flange", "tf", "Girder's flange", "Aleta de la viga", "16 mm")
    plate = Ply(("Plate", "Placa"), "p", tp, steel)
    return Hanger(Pu, Ru, angle, pattern, L, Le, Ls, plate, bp, fillet, tf)


def _angle(design: Design) -> Angle:
    section = design.section("section", ("Angle", "Ángulo"), "LI 4 x 1/4", ["angle"])
    steel = design.steel("steel", ("Steel of the angle", "Acero del ángulo"), "A36")
    design.compare("14.1", ("Yield stress", "Esfuerzo de fluencia"), steel.Fy, "2530 kgf/cm2")
    about = ("Tensile strength", "Resistencia a la tensión")
    design.compare("14.1", about, steel.Fu, "4080 kgf/cm2")
    Ag = design.dimension(section, "A", "Ag")
    t = design.dimension(section, "t", about=("Thickness of the angle", "Espesor del ángulo"))
    b = design.dimension(section, "d", "b", ("Bolted leg", "Aleta conectada"))
    about = ("Centroid from the bolted face", "Centroide desde la cara conectada")
    x = design.dimension(section, "x", about=about)
    return Angle(section, Ply(("Angle", "Ángulo"), "", t, steel), Ag, b, x)
