"""The double angle's inputs."""

from typing import NamedTuple

from nsr_xl.designs.model import Design, Option, Row
from nsr_xl.designs.parts.bolts import Pattern
from nsr_xl.designs.parts.fillets import FILLET_SIZE, Fillet
from nsr_xl.designs.parts.plates import Ply
from nsr_xl.designs.parts.shear_joints.beam import Beam, choose_beam, choose_underrun
from nsr_xl.designs.parts.shear_joints.forces import EndForces, choose_forces
from nsr_xl.designs.parts.shear_joints.support import Support, choose_support
from nsr_xl.designs.parts.shear_joints.support_bolts import Flap, choose_gauge, choose_line
from nsr_xl.designs.parts.shear_joints.web_bolts import Holed, Lap, lap_on_web
from nsr_xl.equations import Condition, otherwise, when
from nsr_xl.provisions.kinds import DISTANCE, ELECTRODE, THICKNESS

FASTENINGS = {"bolted": "pernos", "welded": "soldadura"}


class WebSide(NamedTuple):
    """The legs on the beam, as one ply. Their bolts are `a` from the support."""

    is_bolted: Condition
    pair: Ply
    leg: Row
    a: Row
    lap: Lap
    fillet: Fillet


class SupportSide(NamedTuple):
    is_bolted: Condition
    leg: Row
    flap: Flap
    fillet: Fillet


class Joint(NamedTuple):
    """The angles are `t` thick and `L` long. Both sides have the same `line` of bolts."""

    forces: EndForces
    beam: Beam
    support: Support
    on_web: WebSide
    on_support: SupportSide
    line: Pattern
    edges: Option
    t: Row
    L: Row
    setback: Row
    underrun: Row

    @property
    def has_bolts(self) -> Condition:
        return self.on_web.is_bolted | self.on_support.is_bolted


def choose_joint(design: Design) -> Joint:
    def distance(name: str, symbol: str, en: str, es: str, default: str) -> Row:
        return design.quantity(name, symbol, (en, es), DISTANCE, default)

    forces = choose_forces(design, "180 kN", "15 kN")
    beam = choose_beam(design, "IPE 360", "50 mm")
    support = choose_support(design, forces, "IPE 500")

    design.part("4", ("The connection", "La conexión"))
    about = ("Fastened to the beam's web", "Unión al alma de la viga")
    to_web = design.choice("to_web", about, FASTENINGS, "bolted").is_("bolted")
    about = ("Fastened to the support", "Unión al apoyo")
    to_support = design.choice("to_support", about, FASTENINGS, "bolted").is_("bolted")
    design.require(
        to_support | ~forces.pulls,
        "Angles in tension are bolted to the support: welded, they would open the welds' roots",
        "Los ángulos a tensión van con pernos al apoyo: soldados, abrirían la raíz del filete",
    )
    steel = design.steel("steel_angles", ("Steel of the angles", "Acero de los ángulos"), "A36")
    about = ("Thickness of the angles", "Espesor de los ángulos")
    t = design.quantity("t_angle", "t", about, THICKNESS, "5/16 in")
    web_leg = distance("leg_web", "lw", "Leg on the web", "Ala sobre el alma", "4 in")
    out_leg = distance("leg_support", "lo", "Leg on the support", "Ala sobre el apoyo", "4 in")
    setback = distance("setback", "sb", "Support to the beam", "Del apoyo a la viga", "12 mm")
    underrun = choose_underrun(design)
    with design.only(to_web | to_support):
        line, Lev, edges = choose_line(design, 3)
    with design.only(to_web):
        a = distance("a_bolts", "a", "Support to the web's bolts", "Del apoyo al perno", "55 mm")
    with design.only(to_support):
        pattern, g = choose_gauge(design, line, "140 mm")
    with design.only(~to_web & ~to_support):
        given = distance(
            "L_angles", "La", "Length, with no bolts", "Longitud, sin pernos", "250 mm"
        )
    on_web, on_support = _choose_fillets(design, ~to_web, ~to_support)

    about = ("Length of the angles", "Longitud de los ángulos")
    L = design.cases("L", about, when(to_web | to_support, line.length + 2 * Lev), otherwise(given))
    about = ("Thickness of both angles", "Espesor de ambos ángulos")
    pair = Ply(("Angles", "Ángulos"), "", design.let("t2", about, 2 * t), steel)
    with design.only(to_web):
        about = ("Leg on the web: edge distance", "Ala sobre el alma: distancia al borde")
        legs = Holed(pair, Lev, design.let("Leh", about, web_leg - a))
        named = line.bolts._replace(name=("Bolts in the web", "Pernos del alma"))
        lap = lap_on_web(design, beam, line._replace(bolts=named), legs, a - setback - underrun)
    with design.only(to_support):
        ply, tw = Ply(("Legs on the support", "Alas sobre el apoyo"), "o", t, steel), beam.web.t
        about = ply.says("edge distance", "distancia al borde")
        legs = Holed(ply, Lev, design.let("Leo", about, out_leg - (g - tw) / 2))
        about = ("Bolt to the middle of the other leg", "Del perno al eje de la otra ala")
        flap = Flap(pattern, g, legs, L, design.let("b", about, (g - tw - t) / 2), tw + 4 * t)
    sides = WebSide(to_web, pair, web_leg, a, lap, on_web)
    outer = SupportSide(to_support, out_leg, flap, on_support)
    return Joint(forces, beam, support, sides, outer, line, edges, t, L, setback, underrun)


def _choose_fillets(design: Design, on_web: Condition, on_support: Condition) -> list[Fillet]:
    with design.only(on_web | on_support):
        FEXX = design.quantity("electrode", "FEXX", ("Electrode", "Electrodo"), ELECTRODE, "E70")
    found = []
    for is_used, name, mark, en, es in (
        (on_web, "w_web", "w", "Weld to the web", "Soldadura al alma"),
        (on_support, "w_support", "s", "Weld to the support", "Soldadura al apoyo"),
    ):
        with design.only(is_used):
            about = (f"{en}: size", f"{es}: tamaño")
            w = design.quantity(name, f"w,{mark}", about, FILLET_SIZE, "5 mm")
        found.append(Fillet(w, FEXX, (en, es), mark))
    return found
