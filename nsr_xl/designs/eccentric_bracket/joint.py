"""The bracket's inputs, but for those of its bolts or its welds."""

from typing import NamedTuple

from nsr_xl.designs.model import Design, Option, Row, measure
from nsr_xl.designs.parts.connection_force import connection_force
from nsr_xl.designs.parts.plates import Ply
from nsr_xl.equations import Condition, otherwise, when
from nsr_xl.provisions.kinds import DISTANCE, THICKNESS

ECCENTRICITY = ("Load to the group's centroid", "De la carga al centroide del grupo")
_CONNECTIONS = {"bolted": "pernada", "welded": "soldada"}
_ANALYSES = {"ic": "ci", "elastic": "elástico"}
_WIDEST_ROLLED_FLANGE = measure("480 mm")


class Bracket(NamedTuple):
    """The plate is `h` deep, loaded `a` from the group, on a flange at most `room` wide."""

    is_bolted: Condition
    analysis: Option
    Pu: Row
    Ru: Row
    a: Row
    section: Option
    h: Row
    plate: Ply
    support: Ply
    room: Row


def choose_bracket(design: Design) -> Bracket:
    design.part("1", ("Load, plate and support", "Carga, platina y apoyo"))
    kind = design.choice("connection", ("Connection", "Conexión"), _CONNECTIONS, "bolted")
    about = ("Instantaneous centre (ic) or elastic", "Centro instantáneo (ci) o elástico")
    analysis = design.choice("analysis", about, _ANALYSES, "ic")
    Pu, Ru = connection_force(design, "Pu", ("Load", "Carga"), "220 kN")
    about = ("Load to the nearest bolt line or weld", "De la carga al perno o filete más cercano")
    a = design.quantity("a_load", "a", about, DISTANCE.between(25, 5000), "200 mm")

    about = ("Plate: depth x thickness", "Platina: altura x espesor")
    section = design.section("plate", about, "PL 320x16 mm", ["flat-bar"])
    h = design.dimension(section, "d", "h", ("Plate: depth", "Platina: altura"))
    t = design.dimension(section, "t", "t", ("Plate: thickness", "Platina: espesor"))
    design.require(
        h <= measure("3 m"),
        "The plate is no deeper than a storey, 3 m",
        "La platina no es más alta que un piso, 3 m",
    )
    steel = design.steel("steel_plate", ("Plate: steel", "Platina: acero"), "A36")
    plate = Ply(("Plate", "Platina"), "", t, steel)

    about = ("Support: thickness of the flange", "Apoyo: espesor de la aleta")
    ts = design.quantity("t_support", "ts", about, THICKNESS, "18 mm")
    steel = design.steel("steel_support", ("Support: steel", "Apoyo: acero"), "A992", "s")
    support = Ply(("Support", "Apoyo"), "s", ts, steel)
    about = ("Support: flange's width; 0 if not given", "Apoyo: ancho de aleta; 0 si no se da")
    bs = design.quantity("b_support", "bs", about, DISTANCE.between(0, 3000), 0, optional=True)
    about = ("Width of flange for the group", "Ancho de aleta para el grupo")
    room = design.cases("bf", about, when(bs > 0, bs), otherwise(_WIDEST_ROLLED_FLANGE))
    return Bracket(kind.is_("bolted"), analysis, Pu, Ru, a, section, h, plate, support, room)
