"""The brace, its gusset, and the forces for which they are designed."""

from typing import Final, NamedTuple

from nsr_xl.designs.model import Call, Design, Option, Row, measure
from nsr_xl.designs.parts.bolts import Bolts
from nsr_xl.designs.parts.ductile_brace import BRACE, Brace, Demands, connection_demands
from nsr_xl.designs.parts.plates import Ply
from nsr_xl.designs.parts.words import says
from nsr_xl.equations import Condition, maximum
from nsr_xl.provisions.compression.slenderness import MEMBER_LENGTH
from nsr_xl.provisions.elements.general import min_connection_force
from nsr_xl.provisions.elements.gussets import SLOPE
from nsr_xl.provisions.kinds import ELECTRODE, LOAD, THICKNESS
from nsr_xl.provisions.seismic.materials import ry
from nsr_xl.provisions.seismic.systems import CONCENTRIC_FRAMES

ANGLES: Final = ("angle", "double-angle")
TUBES: Final = ("box", "tube")
_PLACES = {"corner": "esquina", "chevron": "vértice de una V"}
_SYSTEMS = {"none": "ninguno"} | {name: name for name in CONCENTRIC_FRAMES}


class Joint(NamedTuple):
    """`T` and `C` are the connection's tension and compression, and `Ru` the greater.

    The brace lies `b` wide on the gusset. Its lengths, Ry and `demands` are for a seismic system.
    """

    place: Option
    angle: Row
    brace: Brace
    b: Row
    wall: Ply
    gusset: Ply
    FEXX: Row
    demands: Demands
    T: Row
    C: Row
    Ru: Row

    @property
    def is_corner(self) -> Condition:
        return self.place.is_("corner")

    @property
    def is_seismic(self) -> Condition:
        return self.brace.system.is_(*CONCENTRIC_FRAMES)

    @property
    def is_tube(self) -> Condition:
        return self.brace.section.is_(*TUBES)


def choose_joint(design: Design) -> Joint:
    design.part("1", ("Brace and gusset", "Riostra y cartela"))
    about = ("Place of the gusset", "Ubicación de la cartela")
    place = design.choice("place", about, _PLACES, "corner")
    about = ("Angle of the brace to the beam", "Ángulo de la riostra con la viga")
    angle = design.quantity("angle", "θ", about, SLOPE, 40)
    section = design.section("brace", BRACE, "HSS4X4X1/4", (*TUBES, *ANGLES))
    about = says(BRACE, "steel", "acero")
    steel = design.steel("brace_steel", about, "A500-C", beside=section)
    grade = design.inputs[-1]
    assert isinstance(grade, Option)
    A = design.dimension(section, "A", "Ag")
    about = says(BRACE, "width in the gusset's plane", "ancho en el plano de la cartela")
    b = design.dimension(section, "d", "b", about)
    t = design.dimension(section, "t", "t", says(BRACE, "thickness", "espesor"))
    about = ("Thickness of the gusset", "Espesor de la cartela")
    tg = design.quantity("t_gusset", "tg", about, THICKNESS, "10 mm")
    plate = design.steel("steel_gusset", ("Steel of the gusset", "Acero de la cartela"), "A36", "g")
    FEXX = design.quantity("electrode", "FEXX", ("Electrode", "Electrodo"), ELECTRODE, "E70")

    design.part("2", ("Forces", "Fuerzas"))
    system = design.choice("system", ("Seismic system", "Sistema sísmico"), _SYSTEMS, "none")
    Tu, Pu = _typed_forces(design, section, system, place)
    with design.only(system.is_(*CONCENTRIC_FRAMES)):
        design.require(
            design.edition.is_("NSR-10"),
            "A seismic system is checked by NSR-10",
            "Un sistema sísmico se revisa con la NSR-10",
        )
        about = says(BRACE, "expected over specified yield", "fluencia esperada entre especificada")
        Ry = design.result("Ry", about, Call(ry, section, grade))
        brace = Brace(system, place, section, grade, steel, Ry, A, *_lengths(design), Pu, Tu)
        _require_true_pair(design, section, tg)
        demands = connection_demands(design, brace)
    about = ("Tension on the connection", "Tensión en la conexión")
    T = design.let("T", about, maximum(Tu, demands.Tu))
    about = ("Compression on the connection", "Compresión en la conexión")
    C = design.let("C", about, maximum(Pu, demands.Cu))
    about = ("Design force of the connection", "Fuerza de diseño de la conexión")
    Ru = design.result("Ru", about, Call(min_connection_force, maximum(T, C)))
    wall, gusset = Ply(BRACE, "", t, steel), Ply(("Gusset", "Cartela"), "g", tg, plate)
    return Joint(place, angle, brace, b, wall, gusset, FEXX, demands, T, C, Ru)


def require_strong_bolts(design: Design, joint: Joint, bolts: Bolts) -> None:
    with design.only(joint.is_seismic):
        design.require(
            ~bolts.grade.is_("A307"),
            "A seismic system takes high-strength bolts",
            "Un sistema sísmico lleva pernos de alta resistencia",
        )


def _typed_forces(
    design: Design, section: Option, system: Option, place: Option
) -> tuple[Row, Row]:
    about = ("Tension, with no Ω0; service in ASD", "Tensión, sin Ω0; de servicio en ASD")
    Tu = design.quantity("Tu", "Tu", about, LOAD, "400 kN")
    about = (
        "Compression; in a chevron, that of the other brace",
        "Compresión; en una V, la de la otra riostra",
    )
    Pu = design.quantity("Pu", "Pu", about, LOAD, "300 kN")
    design.require(maximum(Tu, Pu) > 0, "The brace has a force", "La riostra tiene una fuerza")
    with design.only(section.is_("angle")):
        design.require(
            (Pu <= 0) & place.is_("corner") & ~system.is_("PAC-DES"),
            "A single angle is a tension-only brace, at a corner and not in PAC-DES",
            "Un ángulo sencillo trabaja solo a tensión, en una esquina y fuera de un PAC-DES",
        )
    design.warn(
        design.edition.is_("NSR-10") & system.is_("none"),
        "No seismic system is chosen, so F.3 was not checked",
        "No se eligió un sistema sísmico, así que no se revisó F.3",
    )
    return Tu, Pu


def _lengths(design: Design) -> tuple[Row, Row, Row]:
    about = ("Length between the brace's ends", "Longitud entre los extremos de la riostra")
    L = design.quantity("L_brace", "L", about, MEMBER_LENGTH, "4 m")
    about = ("Effective length about x", "Longitud efectiva respecto a x")
    Lx = design.quantity("KLx", "KLx", about, MEMBER_LENGTH, "4 m")
    about = ("Effective length about y", "Longitud efectiva respecto a y")
    return L, Lx, design.quantity("KLy", "KLy", about, MEMBER_LENGTH, "4 m")


def _require_true_pair(design: Design, section: Option, tg: Row) -> None:
    """Angles typed closer than they are would understate the compression that they deliver."""
    with design.only(section.is_("double-angle")):
        design.require(
            design.dimension(section, "gap", "sa") >= tg - measure("1 mm"),
            "The section's angles are as far apart as the gusset is thick",
            "Los ángulos de la sección se separan tanto como el espesor de la cartela",
        )
