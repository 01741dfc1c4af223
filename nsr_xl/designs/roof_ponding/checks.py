"""One bay of a flat roof against ponding: by its stiffness alone, or by stress indices."""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Option, Polyline, Row
from nsr_xl.designs.roof_ponding.sketch import draw, state_scope
from nsr_xl.equations import LENGTH, PI, Expr, maximum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.kinds import PRESSURE, SPAN
from nsr_xl.provisions.serviceability.ponding import (
    ponding_cp,
    ponding_cs,
    ponding_deck_inertia,
    ponding_ratio,
    ponding_required_index,
    ponding_stress_index,
)
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.quantity import Quantity

BAY = SPAN.between(500, 100_000)
INERTIA = Quantity(Text("Moment of inertia", "Momento de inercia"), LENGTH**4, 1e4, 1e12)
FRAMING = {"beam": "viga", "truss": "cercha"}
PROCEDURES = {"simplified": "simplificado", "stress index": "índice de esfuerzo"}
INDICES = {"NSR-10": "F.2.16.2", "IMCA": "AISC 360-10 Appendix 2.2"}

STABILITY = dict.fromkeys(INDICES, "AISC 360-10 Commentary Appendix 2")


class Member(NamedTuple):
    word: str
    tag: str
    en: str
    es: str


PRIMARY = Member("primary", "p", "Primary members", "Miembros principales")
SECONDARY = Member("secondary", "s", "Secondary members", "Miembros secundarios")


def describe() -> Design:
    return RoofPonding().design


class RoofPonding:
    def __init__(self) -> None:
        self.design = design = Design(
            ("Roof ponding", "Empozamiento en cubiertas"),
            (
                "One bay of a flat roof: primary members, secondary members and deck.",
                "Un vano de cubierta plana: miembros principales, secundarios y tablero.",
            ),
            "NSR-10 kN-mm",
            editions=ALL,
        )
        draw(design.sketch(220))
        design.part("1", ("The bay", "El vano"))
        about = ("Procedure (NSR-98: simplified)", "Procedimiento (NSR-98: simplificado)")
        procedure = design.choice("procedure", about, PROCEDURES, "simplified")
        design.require(
            procedure.is_("simplified") | ~design.edition.is_("NSR-98"),
            "NSR-98's alternative method is not covered",
            "No se cubre el método alterno de la NSR-98",
        )
        about = ("Span of secondary members", "Luz de los secundarios")
        self.Ls = design.quantity("Ls", "Ls", about, BAY, "7.5 m")
        about = ("Their spacing", "Su separación")
        self.S = design.quantity("spacing", "S", about, BAY.between(200, 20_000), "1.8 m")
        self.framing()
        with design.only(procedure.is_("simplified")):
            self.simplified()
        with design.only(procedure.is_("stress index")):
            self.stress_indices()
        self.deck()
        state_scope(design)

    def framing(self) -> None:
        design, kind = self.design, ("Kind of member", "Tipo de miembro")
        design.part("2", (PRIMARY.en, PRIMARY.es))
        primary = design.choice("primary", kind, FRAMING | {"wall": "muro"}, "beam")
        self.has_girders = ~primary.is_("wall")
        with design.only(self.has_girders):
            Lp = design.quantity("Lp", "Lp", ("Span", "Luz"), BAY, "9 m")
            design.require(
                self.S <= Lp,
                "The secondary members fit in this span",
                "Los secundarios caben en esta luz",
            )
        self.Cp = self.flexibility(PRIMARY, primary, (Lp, self.Ls), "IPE 400", "40000 cm4")
        design.part("3", (SECONDARY.en, SECONDARY.es))
        secondary = design.choice("secondary", kind, FRAMING, "beam")
        self.Cs = self.flexibility(SECONDARY, secondary, (self.S, self.Ls), "IPE 240", "4000 cm4")

    def flexibility(
        self, member: Member, kind: Option, lengths: tuple[Row, Row], section: str, inertia: str
    ) -> Row:
        design, tag = self.design, member.tag
        name = ponding_cp if member is PRIMARY else ponding_cs
        with design.only(kind.is_("beam")):
            beam = design.section(
                f"section_{member.word}", ("Section", "Perfil"), section, ["I", "channel", "box"]
            )
            call = Call(name, *lengths, design.dimension(beam, "Ix", f"I{tag}"))
            solid = design.result(f"C{tag},1", ("Of a beam", "De una viga"), call)
        with design.only(kind.is_("truss")):
            about = ("Inertia of the chords", "Inercia de las cuerdas")
            chords = design.quantity(f"I_{member.word}", f"I{tag}'", about, INERTIA, inertia)
            call = Call(name, *lengths, chords, truss=True)
            open_web = design.result(f"C{tag},2", ("Of a truss or joist", "De una cercha"), call)
        wall = [when(kind.is_("wall"), 0)] if "wall" in kind.words else []
        beams = when(kind.is_("beam"), solid)
        return design.cases(
            f"C{tag}", ("Flexibility", "Flexibilidad"), *wall, beams, otherwise(open_web)
        )

    def simplified(self) -> None:
        design = self.design
        design.part("4", ("Simplified procedure", "Procedimiento simplificado"))
        call = Call(ponding_ratio, self.Cp, self.Cs)
        design.step(call, "C", ("Flexibility of the bay", "Flexibilidad del vano"))
        ratio = design.result("r", ("Against its limit", "Respecto a su límite"), call)
        design.check(("Stiffness of the framing", "Rigidez de la estructura"), ratio, 1)

    def stress_indices(self) -> None:
        design, Cp, Cs = self.design, self.Cp, self.Cs
        design.part("5", ("Stress indices", "Índices de esfuerzo"))
        about = ("At 1, the sag has no bound", "Con 1, la flecha no tiene límite")
        k = design.let("k", about, maximum(Cp, Cs, Cp + Cs - (1 - PI / 4) * Cp * Cs))
        # The indices exist only below 1. The margin leaves no k at which nothing is checked.
        design.at_most(("Stability of the bay", "Estabilidad del vano"), k, 0.99, STABILITY)
        with design.only(self.has_girders):
            self.stress(PRIMARY, k)
        self.stress(SECONDARY, k)

    def stress(self, member: Member, k: Expr) -> None:
        design, (word, tag, en, es) = self.design, member
        about = (f"{en}: steel", f"{es}: acero")
        Fy = design.steel(f"steel_{word}", about, "A572-50", tag).Fy
        about = ("Dead + rain or hail, unfactored", "Muerta + lluvia o granizo, sin mayorar")
        fo = design.quantity(f"fo_{word}", f"fo{tag}", about, PRESSURE.between(10, 1000), "150 MPa")
        with design.only(fo < 0.8 * Fy):
            call = Call(ponding_stress_index, Fy, fo)
            design.result(f"U{tag}", ("Index available", "Índice disponible"), call)
        with design.only(k < 0.999):
            call = Call(ponding_required_index, self.Cp, self.Cs, word)
            design.step(call, "αp", ("Amplification, primary", "Amplificación, principales"))
            design.step(call, "αs", ("Amplification, secondary", "Amplificación, secundarios"))
            needed = design.result(f"U{tag},req", ("Index required", "Índice requerido"), call)
            # The same test as U ≥ U,req, but it keeps a ratio where the member has no reserve.
            f = design.let(
                f"f{tag}", ("Stress after ponding", "Esfuerzo con empozamiento"), fo * (1 + needed)
            )
            design.check((f"{en}: stress", f"{es}: esfuerzo"), f, 0.8 * Fy, INDICES)

    def deck(self) -> None:
        design = self.design
        design.part("6", ("Deck", "Tablero"))
        about = (
            "A steel deck spans between secondary members",
            "Hay tablero metálico sobre los secundarios",
        )
        with design.only(design.flag("deck", about, True).is_("yes")):
            about = ("Inertia of 1 m of its width", "Inercia de 1 m de ancho")
            Id = design.quantity("I_deck", "Id", about, INERTIA.between(1e3, 1e8), "20 cm4")
            call = Call(ponding_deck_inertia, self.S)
            least = design.result("Id,min", ("Least, for 1 m", "Mínima, para 1 m"), call)
            design.check(("Stiffness of the deck", "Rigidez del tablero"), least, Id, least)
        design.chart(
            ("Flexibility of the bay", "Flexibilidad del vano"),
            ("Primary members, Cp", "Miembros principales, Cp"),
            ("Secondary members, Cs", "Miembros secundarios, Cs"),
            Polyline(
                ("Limit of the simplified procedure", "Límite del procedimiento simplificado"),
                [(0, 0.25 / 0.9), (0.25, 0)],
            ),
            Polyline(("This bay", "Este vano"), [(self.Cp, self.Cs)]),
        )
