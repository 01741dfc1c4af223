"""A member in tension with its end: bolted or welded to a gusset, slotted, or threaded."""

from nsr_xl.designs.model import Call, Design, Row
from nsr_xl.designs.model.choices import BOLTS, FILLETS, PLATES, counts
from nsr_xl.designs.parts.bolts import bolts_volume
from nsr_xl.designs.parts.fillets import fillets_volume
from nsr_xl.designs.tension_member.bolted import Bolted, check_bolted
from nsr_xl.designs.tension_member.member import Member, choose_member, eccentricity
from nsr_xl.designs.tension_member.scope import state_scope
from nsr_xl.designs.tension_member.sketch import draw
from nsr_xl.designs.tension_member.strength import check_strength
from nsr_xl.designs.tension_member.welded import Welded, check_welded
from nsr_xl.equations import maximum, minimum, sqrt
from nsr_xl.provisions.compression.slenderness import slenderness_limit
from nsr_xl.provisions.kinds import DISTANCE
from nsr_xl.provisions.tension.built_up import tension_connector_spacing
from nsr_xl.quantities.editions import ALL


def describe() -> Design:
    design = Design(
        ("Tension member", "Miembro a tensión"),
        (
            "Angles, a channel, a flat bar, an I shape or a tube on a gusset, or a threaded rod.",
            "Ángulos, canal, platina, perfil I o tubo en una cartela, o una varilla roscada.",
        ),
        "NSR-10 kN-mm",
        editions=ALL,
    )
    member = choose_member(design)
    x = eccentricity(design, member)
    with design.only(member.end.is_("bolted")):
        bolted = check_bolted(design, member)
    with design.only(member.end.is_("welded")):
        welded = check_welded(design, member)
    check_strength(design, member, x, bolted, welded)
    design.part("6", ("Slenderness", "Esbeltez"))
    with design.only(~member.section.is_("round-bar")):
        about = ("Limit it, as the code recommends", "Limitarla, como recomienda la norma")
        with design.only(design.flag("limit_slenderness", about, True).is_("yes")):
            _slenderness(design, member, x)
    _sizes(design, member, bolted, welded)
    design.figure(240, lambda drawing: draw(drawing, member, bolted, welded))
    state_scope(design)
    return design


def _slenderness(design: Design, member: Member, x: Row) -> None:
    section, is_pair = member.section, member.section.is_("double-angle")
    rx = design.dimension(section, "rx")
    with design.only(~is_pair):
        about = ("Radius about y; in an angle, about z", "Radio de giro en y; en un ángulo, en z")
        ry = design.dimension(section, "ry", about=about, unless={"angle": "rz"})
    with design.only(is_pair):
        about = ("One angle, about its own y", "Un ángulo, en su propio eje y")
        own = design.dimension(section, "ry_single", "ry1", about)
        about = ("The pair, parted by the gusset", "El par, separado por la cartela")
        parted = design.let("ry2", about, sqrt(own**2 + (x + member.gusset.t / 2) ** 2))
    name, limit = ("Slenderness", "Esbeltez"), Call(slenderness_limit, "tension")
    design.at_most_of("(L/r)max", name, member.L / minimum(rx, ry, parted), limit)
    with design.only(is_pair):
        name = ("Spacing of the connectors", "Separación de los conectores")
        a = design.quantity("a_connectors", "a", name, DISTANCE.between(50, 20_000), "1 m")
        ri = design.dimension(section, "rz_single", "ri")
        design.at_most_of("a,max", name, a, Call(tension_connector_spacing, ri))


def _sizes(design: Design, member: Member, bolted: Bolted, welded: Welded) -> None:
    """The gusset is weighed as a square of twice the member's width."""
    pattern, tg, Lw = bolted.pattern, maximum(member.gusset.t, 0), maximum(welded.Lw, 0)
    design.sizes(
        4 * tg * member.b**2 + bolts_volume(pattern, tg) + fillets_volume(welded.fillet, 2 * Lw),
        {
            pattern.bolts.d: BOLTS,
            pattern.n: counts(2, 12),
            welded.fillet.w: FILLETS,
            member.gusset.t: PLATES,
        },
    )
