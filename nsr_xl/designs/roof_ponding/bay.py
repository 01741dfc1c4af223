"""The bay's framing, and the flexibility of its members."""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Option, Row
from nsr_xl.designs.model.calls import Provision
from nsr_xl.equations import LENGTH, Condition, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.kinds import SPAN
from nsr_xl.provisions.serviceability.ponding import ponding_cp, ponding_cs
from nsr_xl.quantities.quantity import Quantity

BAY = SPAN.between(500, 100_000)
INERTIA = Quantity(Text("Moment of inertia", "Momento de inercia"), LENGTH**4, 1e4, 1e12)
FRAMING = {"beam": "viga", "truss": "cercha"}
KIND = ("Kind of member", "Tipo de miembro")


class Member(NamedTuple):
    word: str
    tag: str
    en: str
    es: str
    flexibility: Provision


PRIMARY = Member("primary", "p", "Primary members", "Miembros principales", ponding_cp)
SECONDARY = Member("secondary", "s", "Secondary members", "Miembros secundarios", ponding_cs)


class Bay(NamedTuple):
    """On walls there is no `Lp`, and Cp is 0."""

    Ls: Row
    S: Row
    has_girders: Condition
    Lp: Row
    Cp: Row
    Cs: Row


def bay_inputs(design: Design) -> Bay:
    about = ("Span of secondary members", "Luz de los secundarios")
    Ls = design.quantity("Ls", "Ls", about, BAY, "7.5 m")
    about = ("Spacing of secondary members", "Separación de los secundarios")
    S = design.quantity("spacing", "S", about, BAY.between(200, 20_000), "1.8 m")

    design.part("2", (PRIMARY.en, PRIMARY.es))
    primary = design.choice("primary", KIND, FRAMING | {"wall": "muro"}, "beam")
    has_girders = ~primary.is_("wall")
    with design.only(has_girders):
        Lp = design.quantity("Lp", "Lp", ("Span", "Luz"), BAY, "9 m")
        design.require(
            Lp >= S, "The secondary members fit in this span", "Los secundarios caben en esta luz"
        )
    Cp = _flexibility(design, PRIMARY, primary, (Lp, Ls), "IPE 400", "40000 cm4")

    design.part("3", (SECONDARY.en, SECONDARY.es))
    secondary = design.choice("secondary", KIND, FRAMING, "beam")
    Cs = _flexibility(design, SECONDARY, secondary, (S, Ls), "IPE 240", "4000 cm4")
    return Bay(Ls, S, has_girders, Lp, Cp, Cs)


def _flexibility(
    design: Design,
    member: Member,
    kind: Option,
    lengths: tuple[Row, Row],
    section: str,
    inertia: str,
) -> Row:
    word, tag = member.word, member.tag
    with design.only(kind.is_("beam")):
        about = ("Section", "Perfil")
        beam = design.section(f"section_{word}", about, section, ["I", "channel", "box"])
        call = Call(member.flexibility, *lengths, design.dimension(beam, "Ix", f"I{tag}"))
        solid = design.result(f"C{tag},1", ("Flexibility of a beam", "Flexibilidad de viga"), call)
    with design.only(kind.is_("truss")):
        about = ("Inertia of the chords", "Inercia de las cuerdas")
        chords = design.quantity(f"I_{word}", f"I{tag}'", about, INERTIA, inertia)
        call = Call(member.flexibility, *lengths, chords, truss=True)
        about = ("Flexibility of a truss or joist", "Flexibilidad de cercha")
        open_web = design.result(f"C{tag},2", about, call)
    wall = [when(kind.is_("wall"), 0)] if "wall" in kind.words else []
    cases = *wall, when(kind.is_("beam"), solid), otherwise(open_web)
    return design.cases(f"C{tag}", ("Flexibility", "Flexibilidad"), *cases)
