"""The single plate's inputs."""

from typing import NamedTuple

from nsr_xl.designs.model import Design, Option, Row
from nsr_xl.designs.parts.bolts import Pattern
from nsr_xl.designs.parts.fillets import Fillet, choose_fillet
from nsr_xl.designs.parts.plates import Ply
from nsr_xl.designs.parts.shear_joints.beam import Beam, choose_beam, choose_underrun
from nsr_xl.designs.parts.shear_joints.forces import EndForces, choose_forces
from nsr_xl.designs.parts.shear_joints.support import Support, choose_support
from nsr_xl.designs.parts.shear_joints.support_bolts import choose_line
from nsr_xl.designs.parts.shear_joints.web_bolts import Holed, Lap, lap_on_web
from nsr_xl.equations import Condition
from nsr_xl.provisions.kinds import COUNT, DISTANCE, THICKNESS

KINDS = {"conventional": "convencional", "extended": "extendida"}


class Joint(NamedTuple):
    """The plate is `L` deep. Its first bolts are `a` from the support, and the beam `setback`."""

    forces: EndForces
    beam: Beam
    support: Support
    is_conventional: Condition
    lap: Lap
    lines: Row
    edges: Option
    fillet: Fillet
    L: Row
    a: Row
    setback: Row


def choose_joint(design: Design) -> Joint:
    forces = choose_forces(design, "110 kN", "15 kN")
    beam = choose_beam(design, "IPE 360", "50 mm")
    support = choose_support(design, forces, "IPE 500")

    design.part("4", ("The connection", "La conexión"))
    about = (
        "Configuration (extended serves at any distance)",
        "Configuración (la extendida sirve a cualquier distancia)",
    )
    is_conventional = design.choice("configuration", about, KINDS, "conventional").is_(
        "conventional"
    )
    steel = design.steel("steel_plate", ("Steel of the plate", "Acero de la placa"), "A36")
    about = ("Thickness of the plate", "Espesor de la placa")
    t = design.quantity("t_plate", "t", about, THICKNESS, "8 mm")
    line, Lev, edges = choose_line(design, 3)
    about = ("Vertical lines of bolts", "Líneas verticales de pernos")
    lines = design.quantity("n_lines", "nl", about, COUNT.between(1, 4), 1)
    design.require(
        ~is_conventional | (lines <= 1),
        "A conventional plate has one line of bolts",
        "Una placa convencional tiene una línea de pernos",
    )

    def distance(name: str, symbol: str, en: str, es: str, default: str) -> Row:
        return design.quantity(name, symbol, (en, es), DISTANCE, default)

    g = distance("gauge", "g", "Gauge (no effect with one line)", "Gramil (si hay varias)", "70 mm")
    Leh = distance("Leh", "Leh", "Plate: edge distance", "Placa: distancia al borde", "40 mm")
    a = distance(
        "a_weld", "a", "Support to the first line", "Del apoyo a la primera línea", "60 mm"
    )
    setback = distance("setback", "sb", "Support to the beam", "Del apoyo a la viga", "12 mm")
    underrun = choose_underrun(design)
    fillet = choose_fillet(design, "6 mm")
    L = design.let("L", ("Depth of the plate", "Altura de la placa"), line.length + 2 * Lev)
    pattern = Pattern(line.bolts, line.n, line.s, lines, g)
    plate = Holed(Ply(("Plate", "Placa"), "", t, steel), Lev, Leh)
    lap = lap_on_web(design, beam, pattern, plate, a - setback - underrun)
    return Joint(forces, beam, support, is_conventional, lap, lines, edges, fillet, L, a, setback)
