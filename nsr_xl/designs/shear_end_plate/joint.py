"""The shear end plate's inputs."""

from typing import NamedTuple

from nsr_xl.designs.model import Design, Option, Row
from nsr_xl.designs.parts.fillets import Fillet, choose_fillet
from nsr_xl.designs.parts.plates import Ply
from nsr_xl.designs.parts.shear_joints.beam import Beam, choose_beam
from nsr_xl.designs.parts.shear_joints.forces import EndForces, choose_forces
from nsr_xl.designs.parts.shear_joints.support import Support, choose_support
from nsr_xl.designs.parts.shear_joints.support_bolts import Flap, choose_gauge, choose_line
from nsr_xl.designs.parts.shear_joints.web_bolts import Holed
from nsr_xl.provisions.kinds import DISTANCE, THICKNESS


class Joint(NamedTuple):
    forces: EndForces
    beam: Beam
    support: Support
    flap: Flap
    width: Row
    edges: Option
    fillet: Fillet


def choose_joint(design: Design) -> Joint:
    forces = choose_forces(design, "180 kN", "15 kN")
    beam = choose_beam(design, "IPE 360", "50 mm")
    support = choose_support(design, forces, "IPE 500")

    design.part("4", ("The connection", "La conexión"))
    steel = design.steel("steel_plate", ("Steel of the plate", "Acero de la placa"), "A36")
    about = ("Thickness of the plate", "Espesor de la placa")
    t = design.quantity("t_plate", "t", about, THICKNESS, "8 mm")
    about = ("Width of the plate", "Ancho de la placa")
    width = design.quantity("b_plate", "bp", about, DISTANCE, "170 mm")
    line, Lev, edges = choose_line(design, 3)
    pattern, g = choose_gauge(design, line, "100 mm")
    fillet = choose_fillet(design, "5 mm")
    L = design.let("L", ("Depth of the plate", "Altura de la placa"), line.length + 2 * Lev)
    Leh = design.let("Leh", ("Plate: edge distance", "Placa: distancia al borde"), (width - g) / 2)
    about = ("Bolt to the face of the web", "Del perno a la cara del alma")
    b = design.let("b", about, (g - beam.web.t) / 2)
    plate = Holed(Ply(("Plate", "Placa"), "", t, steel), Lev, Leh)
    flap = Flap(pattern, g, plate, L, b, beam.web.t + 2 * fillet.w)
    return Joint(forces, beam, support, flap, width, edges, fillet)
