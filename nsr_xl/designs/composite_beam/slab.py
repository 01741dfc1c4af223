"""The composite beam's steel and slab."""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Option, Row, measure
from nsr_xl.designs.parts.composite import Concrete, ask_concrete
from nsr_xl.equations import Condition, otherwise, when
from nsr_xl.provisions.composite.slab import effective_width
from nsr_xl.provisions.kinds import DISTANCE, SPAN

DECKS = {"solid": "maciza", "perpendicular": "perpendicular", "parallel": "paralela"}


class Slab(NamedTuple):
    deck: Option
    t: Row
    h_rib: Row
    """0 in a solid slab."""
    w_rib: Row
    s_rib: Row


class Floor(NamedTuple):
    """What lies to each side of the beam. At an edge, `overhang` replaces the second spacing."""

    s1: Row
    s2: Row
    at_edge: Condition
    overhang: Row
    b_eff: Row


class Beam(NamedTuple):
    L: Row
    section: Option
    Fy: Row
    concrete: Concrete
    slab: Slab
    floor: Floor


def beam_inputs(design: Design) -> Beam:
    L = design.quantity("span", "L", ("Span", "Luz"), SPAN.between(1000, 50_000), "9 m")
    section = design.section("section", ("Section", "Perfil"), "IPE 330", ["I"])
    Fy = design.steel("steel", ("Steel", "Acero"), "A572-50").Fy
    return Beam(L, section, Fy, ask_concrete(design), _slab(design), _floor(design, L))


def _slab(design: Design) -> Slab:
    def size(name: str, symbol: str, en: str, es: str, low: float, default: str) -> Row:
        return design.quantity(name, symbol, (en, es), DISTANCE.between(low, 1000), default)

    about = ("Solid slab, or direction of the ribs", "Losa maciza, o dirección de las nervaduras")
    deck = design.choice("deck", about, DECKS, "perpendicular")
    t = size("t_slab", "t", "Slab, above any ribs", "Losa, sobre las nervaduras", 25, "80 mm")
    with design.only(~deck.is_("solid")):
        hr = size("h_rib", "hr", "Height of a rib", "Altura de la nervadura", 10, "50 mm")
        wr = size("w_rib", "wr", "Mean width of a rib", "Ancho medio de nervadura", 50, "150 mm")
    with design.only(deck.is_("perpendicular")):
        sr = size("s_rib", "sr", "Pitch of the ribs", "Paso de nervaduras", 50, "305 mm")
        design.require(
            wr < sr, "A rib is narrower than its pitch", "La nervadura es más angosta que su paso"
        )
    about = ("Steel to underside of slab", "Del acero a la base de la losa")
    return Slab(
        deck, t, design.cases("h", about, when(deck.is_("solid"), 0), otherwise(hr)), wr, sr
    )


def _floor(design: Design, L: Row) -> Floor:
    about = ("To the next beam", "A la viga vecina")
    s1 = design.quantity("spacing", "s1", about, SPAN.between(300, 50_000), "2.5 m")
    about = ("Other side; 0 at an edge", "Al otro lado; 0 si es de borde")
    s2 = design.quantity("spacing_other", "s2", about, SPAN.between(0, 50_000), "2.5 m")
    at_edge = s2 <= 0
    design.require(
        at_edge | (s2 >= measure("300 mm")),
        "An edge, or a beam, on the other side",
        "Un borde, o una viga, al otro lado",
    )
    with design.only(at_edge):
        about = ("Beam's axis to slab's edge", "Del eje al borde de la losa")
        typed = design.quantity("overhang", "e", about, DISTANCE.between(0, 5000), "150 mm")
    about = ("Overhang counted", "Voladizo que se cuenta")
    overhang = design.cases("e'", about, when(at_edge, typed), otherwise(0))
    call = Call(effective_width, L, s1, s2, overhang)
    b_eff = design.result("b", ("Effective width", "Ancho efectivo"), call, ["b1", "b2"])
    return Floor(s1, s2, at_edge, overhang, b_eff)
