"""The splice's inputs."""

from typing import NamedTuple

from nsr_xl.designs.model import Design, Option, Row
from nsr_xl.designs.model.rows import Words
from nsr_xl.designs.parts.bolted_plies import choose_edges
from nsr_xl.designs.parts.bolts import Pattern, choose_bolts, choose_pattern
from nsr_xl.designs.parts.connection_force import Forces, connection_force
from nsr_xl.designs.parts.plates import Ply
from nsr_xl.designs.parts.words import says
from nsr_xl.equations import Condition
from nsr_xl.provisions.kinds import COUNT, DISTANCE, THICKNESS

JOINTS = {"bearing": "aplastamiento", "slip-critical": "deslizamiento crítico"}
HOLES = {"standard": "estándar", "oversize": "agrandada"}


class Strip(NamedTuple):
    """The member or a cover plate, `b` wide, with its bolts `Le` from its end."""

    ply: Ply
    b: Row
    Le: Row


class Splice(NamedTuple):
    """`plate` is one cover plate of `np`, and `plates` all of them as one."""

    forces: Forces
    member: Strip
    plate: Strip
    np: Row
    plates: Strip
    pattern: Pattern
    edges: Option
    is_slip_critical: Condition


def choose_splice(design: Design) -> Splice:
    design.part("1", ("Load, member and cover plates", "Carga, miembro y platinas de empalme"))
    forces = connection_force(design, "Pu", ("Tension", "Tensión"), "550 kN")
    member = _strip(design, "member", ("Member", "Miembro"), "m", "20 mm")
    about = ("Cover plates: 1 or 2", "Platinas de empalme: 1 o 2")
    np = design.quantity("n_plates", "np", about, COUNT.between(1, 2), 2)
    plate = _strip(design, "plate", ("Plates", "Platinas"), "p", "12 mm")
    both = design.let("Σtp", plate.ply.says("total thickness", "espesor total"), np * plate.ply.t)
    plates = plate._replace(ply=plate.ply._replace(t=both))

    design.part("2", ("Bolts on each side of the splice", "Pernos a cada lado del empalme"))
    joint = design.choice("joint", ("Type of joint", "Tipo de junta"), JOINTS, "slip-critical")
    hole = design.choice("hole", ("Holes", "Perforación"), HOLES, "standard")
    with design.only(hole.is_("oversize")):
        design.require(
            joint.is_("slip-critical"),
            "Oversize holes need a slip-critical joint",
            "Los agujeros agrandados exigen deslizamiento crítico",
        )
    bolts = choose_bolts(design, "7/8 in", hole=hole)
    pattern = choose_pattern(design, bolts, 3, "75 mm", 2, "110 mm")
    edges = choose_edges(design)
    return Splice(forces, member, plate, np, plates, pattern, edges, joint.is_("slip-critical"))


def _strip(design: Design, key: str, name: Words, mark: str, thickness: str) -> Strip:
    steel = design.steel(f"steel_{key}", says(name, "steel", "acero"), "A36", mark)
    b = design.quantity(f"b_{key}", f"b{mark}", says(name, "width", "ancho"), DISTANCE, "200 mm")
    about = says(name, "thickness", "espesor")
    t = design.quantity(f"t_{key}", f"t{mark}", about, THICKNESS, thickness)
    about = says(name, "end distance", "distancia al extremo")
    Le = design.quantity(f"Le_{key}", f"Le{mark}", about, DISTANCE, "40 mm")
    return Strip(Ply(name, mark, t, steel), b, Le)
