"""The shear tab's inputs."""

from typing import NamedTuple

from nsr_xl.designs.model import Design, Option, Row
from nsr_xl.designs.parts.bolts import Pattern, choose_bolts
from nsr_xl.designs.parts.connection_force import connection_force
from nsr_xl.designs.parts.fillets import Fillet, choose_fillet
from nsr_xl.designs.parts.plates import Ply
from nsr_xl.provisions.kinds import COUNT, DISTANCE, SPAN, THICKNESS


class Holed(NamedTuple):
    """A ply, with its distances from the bolts: vertical and horizontal."""

    ply: Ply
    Lev: Row
    Leh: Row


class Tab(NamedTuple):
    """The plate is `L` deep, with its bolts `a` from the weld.

    The beam's cope is `dc` deep and `c` long, which is 0 if it was not given.
    """

    Vu: Row
    Ru: Row
    beam: Option
    girder: Option
    pattern: Pattern
    fillet: Fillet
    plate: Holed
    web: Holed
    support: Ply
    L: Row
    a: Row
    dc: Row
    db: Row
    c: Row


def choose_tab(design: Design) -> Tab:
    def lost(name: str, symbol: str, en: str, es: str, default: str) -> Row:
        return design.quantity(name, symbol, (en, es), DISTANCE, default, assumed=True)

    design.part("14.3", ("Load and members", "Carga y miembros"))
    Vu, Ru = connection_force(design, "Vu", ("Shear", "Cortante"), "6545 kgf")
    beam = design.section("beam", ("Beam", "Viga"), "IR 203 x 15", ["I"])
    girder = design.section("girder", ("Girder", "Viga principal"), "IR 305 x 32.8", ["I"])
    about = ("Steel of both members", "Acero de ambas vigas")
    members = design.steel("steel_beam", about, "A992", "b", assumed=True)
    about = ("Steel of the plate", "Acero de la placa")
    steel = design.steel("steel_plate", about, "A36", assumed=True)
    db = design.dimension(beam, "d", "db", ("Depth of the beam", "Altura de la viga"))
    tw = design.dimension(beam, "tw", about=("Beam's web", "Alma de la viga"))
    girder_web = ("Girder's web", "Alma de la viga principal")
    tg = design.dimension(girder, "tw", "tg", girder_web)

    design.part("", ("The connection", "La conexión"))
    bolts = choose_bolts(design, "5/8 in", "A307")
    about = ("Number of bolts", "Número de pernos")
    n = design.quantity("n_bolts", "n", about, COUNT.between(2, 12), 3)
    about = ("Thickness of the plate", "Espesor de la placa")
    t = design.quantity("t_plate", "t", about, THICKNESS, "3/16 in")
    pattern = Pattern(bolts, n, lost("pitch", "s", "Pitch", "Paso", "50 mm"))
    plate = Holed(
        Ply(("Plate", "Placa"), "", t, steel),
        lost("Lev", "Lev", "Plate: end distance", "Placa: distancia al extremo", "30 mm"),
        lost("Leh", "Leh", "Plate: edge distance", "Placa: distancia al borde", "32 mm"),
    )
    a = lost("a_weld", "a", "Weld to bolt line", "De la soldadura a los pernos", "45 mm")
    dc = lost("cope", "dc", "Depth of the cope", "Altura del recorte", "20 mm")
    web = Holed(
        Ply(("Web", "Alma"), "b", tw, members),
        lost("Lev_beam", "Lvb", "Web: cope to first bolt", "Alma: del recorte al perno", "30 mm"),
        lost("Leh_beam", "Lhb", "Web: end to bolt line", "Alma: del extremo al perno", "32 mm"),
    )
    fillet = choose_fillet(design, "5 mm", assumed=True)
    about = ("Length of the cope; 0 if not known", "Longitud del recorte; 0 si no se conoce")
    c = design.quantity("cope_length", "c", about, SPAN.between(0, 2000), "0 mm", optional=True)
    about = ("Depth of the plate", "Altura de la placa")
    L = design.let("L", about, pattern.length + 2 * plate.Lev)
    support = Ply(girder_web, "g", tg, members)
    return Tab(Vu, Ru, beam, girder, pattern, fillet, plate, web, support, L, a, dc, db, c)
