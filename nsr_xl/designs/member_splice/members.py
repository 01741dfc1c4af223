"""The two members at the splice: their sections, their holes, and their ends in contact."""

from nsr_xl.designs.member_splice.demands import Demands
from nsr_xl.designs.member_splice.joint import Splice
from nsr_xl.designs.model import Call, Design, Row
from nsr_xl.designs.parts import flange_plates
from nsr_xl.designs.parts.editions import edition_has
from nsr_xl.designs.parts.loaded_member import Member
from nsr_xl.equations import maximum, minimum, otherwise, when
from nsr_xl.provisions.compression.members import compression
from nsr_xl.provisions.elements.bearing import bearing
from nsr_xl.provisions.elements.plates import tension_rupture
from nsr_xl.provisions.flexure.members import flexure
from nsr_xl.provisions.interaction.alternatives import interaction_holes
from nsr_xl.provisions.interaction.beam_columns import interaction
from nsr_xl.provisions.shear.members import shear


def check_members(design: Design, splice: Splice, demands: Demands) -> None:
    for member in splice.members.both:
        Mc = _gross_section(design, splice, demands, member)
        _net_section(design, splice, demands, member, Mc)
    with design.only(splice.members.contact.is_("yes")):
        _contact(design, splice)


def _gross_section(design: Design, splice: Splice, demands: Demands, m: Member) -> Row:
    """Returns its strength in flexure."""
    (Mu, _, Pu, Tu), section = splice.loads, (m.section, m.steel.Fy)
    name = m.says("shear", "cortante")
    design.check(name, demands.Vs, design.result(f"Vc{m.mark}", name, Call(shear, *section)))
    about = m.says("its section in flexure", "su sección a flexión")
    Mc = design.result(f"Mc{m.mark}", about, Call(flexure, *section, 0))
    about = m.says("its section under axial force", "su sección con fuerza axial")
    Pc = design.result(f"Pc{m.mark}", about, Call(compression, *section, 0, 0))
    name = m.says("axial force with flexure", "fuerza axial con flexión")
    call = Call(interaction, maximum(Pu, Tu), Pc, Mu, Mc)
    design.check(name, design.result(f"i{m.mark}", name, call), 1)
    return Mc


def _net_section(design: Design, splice: Splice, demands: Demands, m: Member, Mc: Row) -> None:
    """The flanges alone deliver the tension, so they alone are counted against it."""
    Mu, _, _, Tu = splice.loads
    Afn = design.cases(
        f"Afn{m.mark}",
        m.says("net area of a flange", "área neta de una aleta"),
        when(splice.is_bolted, (m.bf - splice.bolted.flange.holes) * m.tf),
        otherwise(m.bf * m.tf),
    )
    with design.only(splice.is_bolted):
        assert m.name
        member = (m.section, m.steel)
        Mr = flange_plates.check_holed_flange(design, m.name, m.mark, member, Afn, demands.Ms)
    with design.only(Tu > 0):
        about = m.says("tensile rupture of both flanges", "rotura por tensión de ambas aletas")
        Tr = design.result(f"Tr{m.mark}", about, Call(tension_rupture, 2 * Afn, m.steel.Fu))
        has_rule = edition_has(design, interaction_holes)
        name = m.says("rupture under tension and flexure", "rotura por tensión y flexión")
        for gate, provision, mark in (
            (has_rule, interaction_holes, "r"),
            (~has_rule, interaction, "t"),
        ):
            with design.only(gate):
                call = Call(provision, Tu, Tr, Mu, minimum(Mr, Mc))
                design.check(name, design.result(f"i{mark}{m.mark}", name, call), 1)


def _contact(design: Design, splice: Splice) -> None:
    members, (Mu, _, Pu, _) = splice.members, splice.loads
    one, other = members.both
    inside = maximum(one.d - 2 * one.tf, other.d - 2 * other.tf)
    about = ("Thickness of flange in contact", "Espesor de aleta en contacto")
    tc = design.let("tc", about, (members.d - inside) / 2)
    design.require(
        tc > 0,
        "Flanges that bear lie on each other: a butt plate is not covered",
        "Las aletas en contacto quedan una sobre otra: no se cubre una placa de asiento",
    )
    name = ("Bearing of a flange on the other", "Aplastamiento de una aleta sobre la otra")
    Rp = design.result("Rp", name, Call(bearing, tc * members.flange.b, one.steel.Fy))
    design.check(name, Mu / (members.d - tc) + Pu / 2, Rp)
