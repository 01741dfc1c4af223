"""The end plate, its bolts and its stiffeners, as they are given."""

from typing import NamedTuple

from nsr_xl.designs.model import Design, Option, Row, measure
from nsr_xl.designs.parts.bolts import Bolts, choose_bolts
from nsr_xl.designs.parts.moment_joint import Beam
from nsr_xl.designs.parts.plates import Ply
from nsr_xl.designs.parts.words import BEARING_GRADES
from nsr_xl.equations import Condition, Expr, maximum, otherwise, when
from nsr_xl.provisions.kinds import DISTANCE, THICKNESS
from nsr_xl.provisions.moment_connections.end_plate_layouts import LAYOUT

_SIZE = DISTANCE.between(10, 1500)
# The greatest prequalified pitch of any layout. Every bolt is counted at its full strength, which
# a plate cannot deliver to one far from the flange.
_FARTHEST = measure("140 mm")


class EndPlate(NamedTuple):
    """The same at both flanges, each with `n` bolts. `pb` and `Lst` are 0 where there are none."""

    layout: Option
    ply: Ply
    bolts: Bolts
    bp: Row
    g: Row
    pfo: Row
    pfi: Row
    pb: Row
    de: Row
    n: Row
    extension: Row
    tr: Row
    Lst: Row

    @property
    def is_stiffened(self) -> Condition:
        return ~self.layout.is_("4E")

    @property
    def pitches(self) -> tuple[Expr, Expr, Expr]:
        return self.g, self.pfo, self.pfi


def choose_plate(design: Design, beam: Beam) -> EndPlate:
    def size(name: str, symbol: str, en: str, es: str, default: str) -> Row:
        return design.quantity(name, symbol, (en, es), _SIZE, default)

    layout = design.choice(
        "layout", ("Layout of the bolts", "Disposición de los pernos"), LAYOUT, "4E"
    )
    design.note(*LAYOUT.help)
    about = ("Steel of the end plate and its stiffeners", "Acero de la placa y sus rigidizadores")
    steel = design.steel("steel_plate", about, "A572-50", "p")
    about = ("Thickness of the end plate", "Espesor de la placa de extremo")
    tp = design.quantity("t_plate", "tp", about, THICKNESS, "25 mm")
    bp = size("b_plate", "bp", "Width of the end plate", "Ancho de la placa de extremo", "220 mm")
    bolts = choose_bolts(design, "1 in", offered=BEARING_GRADES[1:])
    g = size("gauge", "g", "Gauge", "Gramil", "130 mm")
    pfo = size(
        "p_outer",
        "pfo",
        "Flange to the outer bolts",
        "De la aleta a los pernos exteriores",
        "50 mm",
    )
    pfi = size(
        "p_inner",
        "pfi",
        "Flange to the inner bolts",
        "De la aleta a los pernos interiores",
        "50 mm",
    )
    eight = layout.is_("8ES")
    with design.only(eight):
        pitch = size("pitch", "pb8", "Pitch between rows", "Paso entre filas", "90 mm")
    de = size(
        "edge",
        "de",
        "Outer bolts to the plate's end",
        "De los pernos al extremo de la placa",
        "45 mm",
    )
    with design.only(~layout.is_("4E")):
        about = ("Thickness of the plate's stiffeners", "Espesor de los rigidizadores de la placa")
        tr = design.quantity("t_rib", "tr", about, THICKNESS, "16 mm")
        length = size(
            "L_rib", "Lr", "Their length along the beam", "Su longitud sobre la viga", "330 mm"
        )
    about = ("Pitch between rows, if any", "Paso entre filas, si lo hay")
    pb = design.cases("pb", about, when(eight, pitch), otherwise(0))
    about = ("Length of the stiffeners, if any", "Longitud de los rigidizadores, si los hay")
    Lst = design.cases("Lst", about, when(layout.is_("4E"), 0), otherwise(length))
    n = design.cases(
        "n", ("Bolts at a flange", "Pernos en una aleta"), when(eight, 8), otherwise(4)
    )
    about = ("Extension beyond the flange", "Extensión más allá de la aleta")
    extension = design.let("hst", about, pfo + pb + de)
    design.require(
        (g < beam.bf) & (beam.bf <= bp),
        "The beam's flange is wider than the gauge, and no wider than the plate",
        "La aleta de la viga es más ancha que el gramil, y no más que la placa",
    )
    design.require(
        maximum(pfo, pfi, pb) <= _FARTHEST,
        "Each row is within 140 mm of the flange or of the row before: farther bolts do not "
        "share the force as thick-plate design assumes",
        "Cada fila dista a lo sumo 140 mm de la aleta o de la fila anterior: más lejos, los "
        "pernos no comparten la fuerza como supone el diseño de placa gruesa",
    )
    ply = Ply(("End plate", "Placa de extremo"), "p", tp, steel)
    return EndPlate(layout, ply, bolts, bp, g, pfo, pfi, pb, de, n, extension, tr, Lst)
