"""The member, its gusset and the kind of its ends."""

from typing import NamedTuple

from nsr_xl.designs.model import Design, Option, Row, measure
from nsr_xl.designs.parts.connection_force import connection_force
from nsr_xl.designs.parts.plates import Ply
from nsr_xl.equations import Condition, Expr, near, otherwise, when
from nsr_xl.provisions.kinds import SPAN, THICKNESS

ANGLES, TUBES = ("angle", "double-angle"), ("box", "tube")
_ENDS = {"bolted": "con pernos", "welded": "soldada", "threaded": "roscada"}


class Member(NamedTuple):
    """It meets its gussets by `m` pieces, each `b` wide and as thick as `ply`.

    Those are two angles, or the two flanges of an I shape, which has a gusset on each.
    """

    Pu: Row
    Ru: Row
    section: Option
    end: Option
    L: Row
    Ag: Row
    b: Row
    ply: Ply
    m: Row
    gusset: Ply
    gussets: Row

    @property
    def is_eccentric(self) -> Condition:
        """Whether it is an open section that is connected by only some of its elements."""
        return self.section.is_(*ANGLES, "channel", "I")


def choose_member(design: Design) -> Member:
    design.part("1", ("Load and member", "Carga y miembro"))
    Pu, Ru = connection_force(design, "Pu", ("Tension", "Tensión"), "300 kN")
    section = design.section(
        "section",
        ("Section", "Sección"),
        "2L3X3X1/4X3/8",
        ["angle", "double-angle", "channel", "flat-bar", "I", "box", "tube", "round-bar"],
    )
    steel = design.steel("steel", ("Steel", "Acero"), "A36", beside=section)
    about = ("Length between supports", "Longitud entre apoyos")
    L = design.quantity("L_member", "L", about, SPAN.between(100, 300_000), "4 m")
    Ag = design.dimension(section, "A", "Ag")
    about = ("Width on the gusset, or diameter", "Ancho sobre la cartela, o diámetro")
    b = design.dimension(section, "d", "b", about, {"I": "bf", "tube": "D", "round-bar": "D"})

    design.part("2", ("End connection", "Conexión de extremo"))
    end = design.choice("connection", ("Connection", "Conexión"), _ENDS, "bolted")
    is_rod, is_threaded = section.is_("round-bar"), end.is_("threaded")
    with design.only(is_rod):
        design.require(is_threaded, "A rod has a threaded end", "Una varilla lleva extremo roscado")
    with design.only(~is_rod):
        design.require(~is_threaded, "Only a rod is threaded", "Solo una varilla se rosca")
    with design.only(section.is_(*TUBES)):
        design.require(
            end.is_("welded"), "A tube is slotted and welded", "Un tubo va ranurado y soldado"
        )
    with design.only(~is_rod):
        about = ("Thickness on the gusset", "Espesor sobre la cartela")
        t = design.dimension(section, "t", about=about, unless={"channel": "tw", "I": "tf"})
        about = ("Thickness of the gusset", "Espesor de la cartela")
        tg = design.quantity("t_gusset", "tg", about, THICKNESS, "3/8 in")
        about = ("Steel of the gusset", "Acero de la cartela")
        plate = design.steel("steel_gusset", about, "A36", "g", optional=True)
        pair = when(section.is_("double-angle", "I"), 2)
        m = design.cases("m", ("Pieces connected", "Piezas conectadas"), pair, otherwise(1))
        pair = when(section.is_("I"), 2)
        gussets = design.cases("ng", ("Gussets", "Cartelas"), pair, otherwise(1))
    ply, gusset = (
        Ply(("Member", "Miembro"), "", t, steel),
        Ply(("Gusset", "Cartela"), "g", tg, plate),
    )
    return Member(Pu, Ru, section, end, L, Ag, b, ply, m, gusset, gussets)


def eccentricity(design: Design, member: Member) -> Row:
    """From the gusset to the centroid of a piece: of an angle, a channel, or half an I shape."""
    section, is_i = member.section, member.section.is_("I")
    with design.only(section.is_(*ANGLES, "channel")):
        about = ("Centroid of one piece", "Centroide de una pieza")
        own = design.dimension(section, "x", "x1", about, {"double-angle": "x_single"})
    with design.only(is_i):
        d, Zx = design.dimension(section, "d", "H"), design.dimension(section, "Zx")
        bf2, tf2 = design.dimension(section, "bf2"), design.dimension(section, "tf2")
        step = measure("0.1 mm")
        alike = near(member.b, bf2, step) & near(member.ply.t, tf2, step)
        design.require(alike, "The flanges are equal", "Las aletas son iguales")
    with design.only(member.is_eccentric):
        about = ("Gusset to a piece's centroid", "De la cartela al centroide de la pieza")
        return design.cases("x", about, when(is_i, d / 2 - Zx / member.Ag), otherwise(own))


def require_lap(design: Design, member: Member, lap: Expr) -> None:
    design.require(
        2 * lap <= member.L,
        "The connections of both ends fit in the member's length",
        "Las conexiones de ambos extremos caben en la longitud del miembro",
    )
