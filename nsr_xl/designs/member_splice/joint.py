"""The splice's inputs."""

from typing import NamedTuple

from nsr_xl.designs.model import Design, Option, Row, Steel, measure
from nsr_xl.designs.parts import flange_plates, web_plates
from nsr_xl.designs.parts.bolted_plies import choose_edges
from nsr_xl.designs.parts.bolts import choose_bolts
from nsr_xl.designs.parts.fillets import Fillet, choose_fillet
from nsr_xl.designs.parts.flange_plates import FLANGE, JOINING, BoltedLap, Lap, Strip, WeldedLap
from nsr_xl.designs.parts.loaded_member import Member, loaded_member
from nsr_xl.designs.parts.plates import Ply
from nsr_xl.designs.parts.web_plates import PLATE, WEB, WEB_WELDS, BoltedWeb
from nsr_xl.designs.parts.words import says
from nsr_xl.equations import Condition, maximum, minimum
from nsr_xl.provisions.kinds import BENDING, COUNT, DISTANCE, LOAD

NAMES = (("Member 1", "Miembro 1"), ("Member 2", "Miembro 2"))
# Less than this is no filler: it is within the rolling tolerances.
NO_FILLER = measure("0.8 mm")


class Loads(NamedTuple):
    Mu: Row
    Vu: Row
    Pu: Row
    Tu: Row


class Members(NamedTuple):
    """`d`, `flange` and `web` have the lesser of the two members' dimensions."""

    both: tuple[Member, Member]
    grade: Option
    role: Option
    contact: Option
    d: Row
    flange: Strip
    web: Ply


class Bolted(NamedTuple):
    """`Lew` is from the web's first line of bolts to the member's end."""

    flange: BoltedLap
    web: BoltedWeb
    Lew: Row
    edges: Option
    slip: Condition
    surface: Option


class Welded(NamedTuple):
    """A web plate is `depth` deep, and is welded on three sides over its `lap` on each member."""

    flange: WeldedLap
    fillet: Fillet
    depth: Row
    lap: Row


class Splice(NamedTuple):
    """There are `np` web plates. The members' ends are `gap` apart."""

    loads: Loads
    members: Members
    lap: Lap
    web_plate: Ply
    np: Row
    gap: Row
    is_bolted: Condition
    bolted: Bolted
    welded: Welded


def choose_splice(design: Design) -> Splice:
    design.part("1", ("Forces and members", "Fuerzas y miembros"))
    loads, members = _loads(design), _members(design)
    design.part("2", ("The splice", "El empalme"))
    is_bolted = design.choice("joining", ("Joint", "Unión"), JOINING, "bolted").is_("bolted")
    steel = design.steel(
        "plate_steel", ("Steel of the plates", "Acero de las placas"), "A572-50", "p"
    )
    lap = Lap(flange_plates.choose_plate(design, steel, "170 mm", "19 mm"), members.flange)
    web_plate = web_plates.choose_plate(design, steel, "8 mm")
    about = ("Web plates: one, or one on each face", "Placas de alma: una, o una por cara")
    np = design.quantity("n_web_plates", "np", about, COUNT.between(1, 2), 2)
    about = ("Gap between the members' ends", "Separación entre los extremos de los miembros")
    gap = design.quantity("gap", "c", about, DISTANCE.between(0, 200), "10 mm")
    with design.only(members.contact.is_("yes")):
        design.require(
            gap <= 0, "Ends that bear have no gap", "Los extremos en contacto no tienen separación"
        )
    with design.only(is_bolted):
        bolted = _bolted(design, lap)
    with design.only(~is_bolted):
        welded = _welded(design, lap, members)
    return Splice(loads, members, lap, web_plate, np, gap, is_bolted, bolted, welded)


def _loads(design: Design) -> Loads:
    about = ("Moment about the major axis", "Momento respecto al eje mayor")
    Mu = design.quantity("Mu", "Mu", about, BENDING.between(0, BENDING.high), "250 kN-m")
    Vu = design.quantity("Vu", "Vu", ("Shear in the web", "Cortante en el alma"), LOAD, "180 kN")
    about = ("Compression; 0 if none", "Compresión; 0 si no la hay")
    Pu = design.quantity("Pu", "Pu", about, LOAD, "60 kN")
    Tu = design.quantity(
        "Tu", "Tu", ("Tension; 0 if none", "Tensión; 0 si no la hay"), LOAD, "40 kN"
    )
    design.note(
        "Forces are factored, or service in ASD. In a seismic system, include those with Ω0.",
        "Las fuerzas son mayoradas, o de servicio en ASD. En un sistema sísmico, incluya Ω0.",
    )
    return Loads(Mu, Vu, Pu, Tu)


def _members(design: Design) -> Members:
    about = ("What is spliced", "Lo que se empalma")
    role = design.choice("role", about, {"beam": "viga", "column": "columna"}, "beam")
    sections = [
        design.section(name, about, "W18X50", ["I"])
        for name, about in zip(("member", "other_member"), NAMES, strict=True)
    ]
    steel = design.steel("member_steel", ("Steel of both", "Acero de ambos"), "A992", "m")
    grade = design.inputs[-1]
    assert isinstance(grade, Option)
    about = ("Ends finished to bear on each other", "Extremos acabados para apoyarse por contacto")
    contact = design.flag("contact", about, False)
    one, other = (
        loaded_member(design, section, steel, measure("0 mm"), name, mark)
        for section, name, mark in zip(sections, NAMES, "12", strict=True)
    )
    d = design.let("d", ("Lesser depth", "Altura menor"), minimum(one.d, other.d))
    return Members((one, other), grade, role, contact, d, *_lesser(design, one, other, steel))


def _lesser(design: Design, one: Member, other: Member, steel: Steel) -> tuple[Strip, Ply]:
    about = says(FLANGE, "lesser width", "ancho menor")
    bf = design.let("bf", about, minimum(one.bf, other.bf))
    about = says(FLANGE, "lesser thickness", "espesor menor")
    tf = design.let("tf", about, minimum(one.tf, other.tf))
    about = says(WEB, "lesser thickness", "espesor menor")
    tw = design.let("tw", about, minimum(one.tw, other.tw))
    return Strip(Ply(FLANGE, "f", tf, steel), bf), Ply(WEB, "w", tw, steel)


def _bolted(design: Design, lap: Lap) -> Bolted:
    bolts = choose_bolts(design, "7/8 in")
    words = {"bearing": "aplastamiento", "slip-critical": "deslizamiento crítico"}
    kind = design.choice("joint_type", ("Type of joint", "Tipo de junta"), words, "bearing")
    with design.only(slip := kind.is_("slip-critical")):
        about = ("Class of the faying surfaces", "Clase de las superficies de contacto")
        surface = design.choice("surface", about, ("A", "B"), "A")
    edges = choose_edges(design)
    flange = flange_plates.choose_bolted_lap(design, lap, bolts, 4, "75 mm", "90 mm", "40 mm")
    web = web_plates.choose_bolted_web(design, bolts, 4, "75 mm", "40 mm", "40 mm", lines=1)
    about = says(WEB, "end distance", "distancia al extremo")
    Lew = design.quantity("Le_web", "Lew", about, DISTANCE, "45 mm")
    return Bolted(flange, web, Lew, edges, slip, surface)


def _welded(design: Design, lap: Lap, members: Members) -> Welded:
    one, other = members.both
    design.require(
        maximum(abs(one.d - other.d), abs(one.tw - other.tw)) <= 2 * NO_FILLER,
        "Welded plates need members of one depth and web, within 1.6 mm: fillers are for bolts",
        "Las placas soldadas exigen igual altura y alma, con 1.6 mm de margen: los rellenos son "
        "para pernos",
    )
    flange = flange_plates.choose_welded_lap(design, lap, "8 mm", "300 mm")
    fillet = choose_fillet(
        design, "5 mm", flange.fillet.FEXX, name=WEB_WELDS, mark="w", suffix="_web"
    )
    depth = design.quantity("h_web_plate", "hs", says(PLATE, "depth", "altura"), DISTANCE, "300 mm")
    about = says(PLATE, "lap on each member", "traslapo sobre cada miembro")
    return Welded(flange, fillet, depth, design.quantity("lap_web", "Lt", about, DISTANCE, "80 mm"))
