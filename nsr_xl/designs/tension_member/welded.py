"""A welded end: two fillets along each piece, or four along a tube's slots, and the gusset."""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Row
from nsr_xl.designs.parts import fillets, plates
from nsr_xl.designs.parts.member_ends import check_welded_block
from nsr_xl.designs.parts.words import GEOMETRY
from nsr_xl.designs.tension_member.member import ANGLES, TUBES, Member, require_lap
from nsr_xl.equations import Expr, otherwise, when
from nsr_xl.provisions.kinds import DISTANCE
from nsr_xl.provisions.welds.fillet import weld_fillet
from nsr_xl.provisions.welds.limits import weld_max_size, weld_min_lap, weld_min_length


class Welded(NamedTuple):
    """`area` is the effective area of all the fillets, and `B` a tube's width across the gusset."""

    fillet: fillets.Fillet
    Lw: Row
    area: Expr
    B: Row


def check_welded(design: Design, member: Member) -> Welded:
    section, Ru = member.section, member.Ru
    design.part("4.1", ("Welded end", "Extremo soldado"))
    fillet = fillets.choose_fillet(design, "4 mm")
    about = ("Length of each fillet", "Longitud de cada filete")
    Lw = design.quantity("L_weld", "Lw", about, DISTANCE, "160 mm")
    require_lap(design, member, Lw)
    slotted = when(section.is_(*TUBES), 4)
    number = design.cases("nw", ("Fillets", "Filetes"), slotted, otherwise(2 * member.m))
    fillets.check_fillets(design, fillet, Ru, Lw, number, loading="end")
    about = ("Effective area of one fillet", "Área efectiva de un filete")
    Awe = design.step(Call(weld_fillet, fillet.w, Lw, fillet.FEXX), "Awe", about)
    fillets.check_base_metal(design, member.ply, Ru, number * Lw)
    _gusset(design, member, Lw)

    design.part("4.3", ("Detailing of the welds", "Detallado de las soldaduras"))
    _detailing(design, member, fillet, Lw)
    with design.only(section.is_(*TUBES)):
        about = ("Tube's width across the gusset", "Ancho del tubo, normal a la cartela")
        B = design.dimension(section, "B", "B", about, {"tube": "D"})
        name = ("Gusset and fillets fit the tube", "Cartela y filetes caben en el tubo")
        design.at_most(name, member.gusset.t + 2 * fillet.w, B - 2 * member.ply.t, GEOMETRY)
    return Welded(fillet, Lw, number * Awe, B)


def _gusset(design: Design, member: Member, Lw: Row) -> None:
    gusset, b = member.gusset, member.b
    design.part("4.2", ("The gusset", "La cartela"))
    each = design.let(
        "Rug", ("Force on a gusset", "Fuerza en una cartela"), member.Ru / member.gussets
    )
    fillets.check_base_metal(design, gusset, each, 2 * Lw)
    plates.check_tension_yielding(
        design, gusset, each, plates.whitmore_width(design, gusset, Lw, b)
    )
    check_welded_block(design, gusset, each, Lw, b)


def _detailing(design: Design, member: Member, fillet: fillets.Fillet, Lw: Row) -> None:
    section, joined = member.section, (member.ply.t, member.gusset.t)
    fillets.check_fillet_limits(design, fillet, joined)
    with design.only(section.is_(*ANGLES, "flat-bar", "I")):
        name = ("Greatest fillet", "Filete máximo")
        design.at_most_of("w,max", name, fillet.w, Call(weld_max_size, member.ply.t))
    name = ("Least length of weld", "Longitud mínima de soldadura")
    least = design.at_least_of("Lw,min", name, Lw, Call(weld_min_length, fillet.w))
    with design.only(~section.is_(*TUBES)):
        name = ("Least lap", "Traslapo mínimo")
        design.at_least_of("Lt,min", name, Lw, Call(weld_min_lap, *joined))
    with design.only(section.is_("flat-bar")):
        name = ("Welds as long as the bar is wide", "Filetes tan largos como el ancho")
        design.at_least(name, Lw, member.b, least)
