"""The composite beam's slab and studs, and the limits on their details."""

from nsr_xl.designs.model import Call, Design, Option, Row, measure
from nsr_xl.designs.parts.composite import Concrete, ask_stud, clauses
from nsr_xl.designs.parts.words import GEOMETRY
from nsr_xl.equations import ceil, floor, maximum, otherwise, when
from nsr_xl.provisions.composite.connectors import stud_max_spacing, stud_min_spacing
from nsr_xl.provisions.composite.slab import effective_width
from nsr_xl.provisions.composite.studs import stud
from nsr_xl.provisions.kinds import COUNT, DISTANCE, SPAN

DECKS = {"solid": "maciza", "perpendicular": "perpendicular", "parallel": "paralela"}
DECK = clauses("", "F.2.9.3.2.3", "I3.2c")
PLACING = clauses("F.2.9.5.6", "F.2.9.8.2.5", "I8.2d")
STUD = ("Strength of one stud", "Resistencia de un espigo")
WIDTH = ("Effective width", "Ancho efectivo")


class Slab:
    def __init__(self, design: Design, L: Row) -> None:
        def size(name: str, symbol: str, en: str, es: str, low: float, default: str) -> Row:
            return design.quantity(name, symbol, (en, es), DISTANCE.between(low, 1000), default)

        about = (
            "Solid slab, or direction of the ribs",
            "Losa maciza, o dirección de las nervaduras",
        )
        self.deck = deck = design.choice("deck", about, DECKS, "perpendicular")
        self.t = size(
            "t_slab", "t", "Slab, above any ribs", "Losa, sobre las nervaduras", 25, "80 mm"
        )
        with design.only(~deck.is_("solid")):
            hr = size("h_rib", "hr", "Height of a rib", "Altura de la nervadura", 10, "50 mm")
            self.w_rib = size("w_rib", "wr", "Its mean width", "Su ancho medio", 50, "150 mm")
            design.require(
                (hr <= measure("3 in")) & (self.t >= measure("50 mm")),
                "Limits of a slab on a deck",
                "Límites de una losa sobre tablero",
            )
        with design.only(deck.is_("perpendicular")):
            self.s_rib = size(
                "s_rib", "sr", "Pitch of the ribs", "Paso de nervaduras", 50, "305 mm"
            )
            design.require(
                self.w_rib < self.s_rib,
                "A rib is narrower than its pitch",
                "La nervadura es más angosta que su paso",
            )
        about = ("Steel to underside of slab", "Del acero a la base de la losa")
        self.h_rib = design.cases("h", about, when(deck.is_("solid"), 0), otherwise(hr))
        self.effective_width(design, L)

    def effective_width(self, design: Design, L: Row) -> None:
        about = ("To the next beam", "A la viga vecina")
        s = design.quantity("spacing", "s1", about, SPAN.between(300, 50_000), "2.5 m")
        about = ("Other side; 0 at an edge", "Al otro lado; 0 si es de borde")
        other = design.quantity("spacing_other", "s2", about, SPAN.between(0, 50_000), "2.5 m")
        self.at_edge = other <= 0
        design.require(
            self.at_edge | (other >= measure("300 mm")),
            "An edge, or a beam, on the other side",
            "Un borde, o una viga, al otro lado",
        )
        with design.only(self.at_edge):
            about = ("Beam's axis to slab's edge", "Del eje al borde de la losa")
            self.overhang = design.quantity(
                "overhang", "e", about, DISTANCE.between(0, 5000), "150 mm"
            )
        about = ("Overhang counted", "Voladizo que se cuenta")
        edge = design.cases("e'", about, when(self.at_edge, self.overhang), otherwise(0))
        call = Call(effective_width, L, s, other, edge)
        self.b_eff = design.result("b", WIDTH, call, ["b1", "b2"])


class Studs:
    def __init__(self, design: Design, slab: Slab, concrete: Concrete) -> None:
        self.design, self.slab, self.stud = design, slab, ask_stud(design)
        (d, Hs, Fu), (fc, Ec, light), deck = self.stud, concrete, slab.deck
        about = ("Studs on the whole span", "Espigos en toda la luz")
        count = design.quantity("n_studs", "N", about, COUNT.between(2, 1000), 28)
        about = ("In each rib or row across", "Por nervadura o hilera")
        self.per_row = design.quantity("studs_per_row", "Nr", about, COUNT.between(1, 6), 1)
        about = ("Studs are directly over the web", "Los espigos quedan sobre el alma")
        with design.only(self.per_row <= 1):
            self.over_web = design.flag("over_web", about, False)
        about = (
            "Strong position in the rib (e_mid-ht ≥ 50 mm)",
            "Posición fuerte (a 50 mm o más del alma del tablero)",
        )
        with design.only(~deck.is_("solid")):
            strong = design.flag("strong_position", about, False)
        design.require(Hs >= 4 * d, "Least length of a stud", "Longitud mínima del espigo")
        with design.only(deck.is_("solid")):
            call = Call(stud, d, fc, Ec, Fu, lightweight=light)
            about = ("Stud in a solid slab", "Espigo en losa maciza")
            solid = self.strength("Qn,1", about, call)
        with design.only(~deck.is_("solid")):
            design.require(
                (d <= measure("3/4 in")) & (Hs >= slab.h_rib + measure("38 mm")),
                "Limits of a stud on a deck",
                "Límites de un espigo sobre tablero",
            )
            ribs: dict[str, Row | Option] = {
                "deck": deck,
                "h_rib": slab.h_rib,
                "w_rib": slab.w_rib,
                "strong": strong,
            }
            call = Call(stud, d, fc, Ec, Fu, **ribs, Hs=Hs, per_rib=self.per_row, lightweight=light)
            design.step(call, "R", ("Reduction for the ribs", "Reducción por nervaduras"))
            design.step(call, "Rg", ("Group factor", "Factor de grupo"))
            design.step(call, "Rp", ("Position factor", "Factor de posición"))
            about = ("Stud on a deck", "Espigo sobre tablero")
            ribbed = self.strength("Qn,2", about, call)
        self.Qn = design.cases("Qn", STUD, when(deck.is_("solid"), solid), otherwise(ribbed))
        self.n = design.let(
            "n", ("Studs in half the span", "Espigos en media luz"), floor(count / 2)
        )

    def strength(self, symbol: str, about: tuple[str, str], call: Call) -> Row:
        self.design.step(call, "Qn,c", ("Limit of the concrete", "Límite del concreto"))
        self.design.step(call, "Qn,s", ("Limit of the shank", "Límite del vástago"))
        return self.design.result(symbol, about, call)

    def check_detailing(self, section: Option, L: Row) -> None:
        self.spacing(L)
        self.across(section)
        design, slab = self.design, self.slab
        depth, old, solid = (
            slab.h_rib + slab.t,
            design.edition.is_("NSR-98"),
            slab.deck.is_("solid"),
        )
        with design.only(~old & ~solid):
            name = ("Concrete over the studs", "Concreto sobre los espigos")
            design.at_most(name, self.stud.Hs + measure("13 mm"), depth, DECK)
        with design.only(old | solid):
            name = ("Studs fit the slab", "Los espigos caben en la losa")
            design.at_most(name, self.stud.Hs, depth, GEOMETRY)

    def spacing(self, L: Row) -> None:
        design, slab, across = self.design, self.slab, self.slab.deck.is_("perpendicular")
        about = ("Mean spacing of the rows", "Separación media de las hileras")
        s = design.let("s", about, L / (2 * ceil(self.n / self.per_row)))
        name = ("Least spacing of studs", "Separación mínima de espigos")
        design.at_least_of("s,min", name, s, Call(stud_min_spacing, self.stud.d, slab.deck))
        with design.only(across):
            name = ("A rib for each row of studs", "Una nervadura por hilera")
            design.at_least(name, s, slab.s_rib, GEOMETRY)
        widest = design.cases(
            "s'",
            ("Widest spacing", "Mayor separación"),
            when(across, ceil(s / slab.s_rib) * slab.s_rib),
            otherwise(s),
        )
        name = ("Greatest spacing of studs", "Separación máxima de espigos")
        design.at_most_of("s,max", name, widest, Call(stud_max_spacing, slab.t, slab.h_rib))

    def across(self, section: Option) -> None:
        design, slab, d = self.design, self.slab, self.stud.d
        about = ("Least spacing across", "Separación transversal mínima")
        gauge = design.result("g", about, Call(stud_min_spacing, d, across=True))
        row = design.let(
            "br", ("Width of a row", "Ancho de una hilera"), (self.per_row - 1) * gauge + d
        )
        bf, tf = design.dimension(section, "bf"), design.dimension(section, "tf")
        design.at_most(("Studs fit the flange", "Los espigos caben en la aleta"), row, bf, PLACING)
        most = design.cases(
            "ds,max",
            ("Greatest diameter", "Diámetro máximo"),
            when(self.per_row > 1, 2.5 * tf),
            when(self.over_web.is_("no"), 2.5 * tf),
            otherwise(bf),
            clause=clauses("F.2.9.5.6", "F.2.9.8.1", "I8.1"),
        )
        design.at_most(("Stud's diameter to flange", "Diámetro del espigo según la aleta"), d, most)
        with design.only(slab.at_edge & slab.deck.is_("solid")):
            cover = measure("25 mm")
            name = ("Side cover of the studs", "Recubrimiento lateral de espigos")
            design.at_most(name, row / 2 + cover, maximum(slab.overhang, measure("1 mm")), PLACING)
