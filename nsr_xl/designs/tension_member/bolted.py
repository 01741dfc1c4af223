"""A bolted end: the bolts, the member at its holes, and the gusset."""

from typing import NamedTuple

from nsr_xl.designs.model import Design, Row
from nsr_xl.designs.parts import bolted_plies, bolts, plates
from nsr_xl.designs.parts.member_ends import as_one
from nsr_xl.designs.parts.words import GEOMETRY
from nsr_xl.designs.tension_member.member import ANGLES, Member, require_lap
from nsr_xl.equations import floor, maximum, minimum, otherwise, when
from nsr_xl.provisions.kinds import COUNT, DISTANCE


class Bolted(NamedTuple):
    """`lb` is from the first bolt to the last, and `Ls` from the outer line to the side."""

    pattern: bolts.Pattern
    lines: Row
    lb: Row
    Le: Row
    Ls: Row


def check_bolted(design: Design, member: Member) -> Bolted:
    end = _layout(design, member)
    pattern, Ru, ng = end.pattern, member.Ru, member.gussets
    design.part("3.1", ("Bolts and holes", "Pernos y agujeros"))
    planes = design.let("ns", ("Shear planes", "Planos de cortante"), member.m / ng)
    grip = planes * member.ply.t + member.gusset.t
    rv = bolts.shear_strength(design, pattern.bolts, grip, planes, end.lb)
    bolts.check_bolt_shear(design, pattern.bolts, Ru, ng * pattern.number, rv)
    pieces, gussets = as_one(design, member.ply, member.m), as_one(design, member.gusset, ng)
    one, other = [
        bolted_plies.check_bearing(design, p, pattern, Ru, end.Le) for p in (pieces, gussets)
    ]
    bolted_plies.check_bolt_by_bolt(design, pattern, Ru, ng * rv, one, other)

    design.part("3.2", ("Block shear of the member", "Bloque de cortante del miembro"))
    _blocks(design, member, end, pieces)

    design.part("3.3", ("The gusset", "La cartela"))
    lw = plates.whitmore_width(design, gussets, end.lb, pattern.spread)
    plates.check_bolted_tension(design, gussets, Ru, lw, end.lines * pattern.bolts.wh)
    about = gussets.says("least width beside the bolts", "ancho mínimo junto a los pernos")
    side = design.let("Lsg", about, (lw - pattern.spread) / 2)
    bolted_plies.check_block_shear(design, gussets, pattern, Ru, end.Le, side)

    design.part("3.4", ("Detailing of the bolts", "Detallado de los pernos"))
    _edges(design, member, end)
    _nuts(design, member, end)
    return end


def _layout(design: Design, member: Member) -> Bolted:
    section, bolt = member.section, bolts.choose_bolts(design, "3/4 in")
    about = ("Bolts in each line", "Pernos en cada línea")
    n = design.quantity("n_bolts", "n", about, COUNT.between(2, 30), 4)
    about = ("Lines along the force, in each piece", "Líneas según la fuerza, en cada pieza")
    lines = design.quantity("n_lines", "nl", about, COUNT.between(1, 8), 1)
    s = design.quantity("pitch", "s", ("Pitch", "Paso"), DISTANCE, "70 mm")
    about = ("End distance, in member and gusset", "Al extremo, en miembro y cartela")
    Le = design.quantity("Le", "Le", about, DISTANCE, "40 mm")
    with design.only(lines > 1):
        gauge = design.quantity("gauge", "g", ("Gauge", "Gramil"), DISTANCE, "65 mm")
    with design.only(section.is_(*ANGLES)):
        about = ("Outer line to the angle's toe", "De la línea exterior al borde")
        toe = design.quantity("Ls", "Ls", about, DISTANCE, "32 mm")
    with design.only(section.is_("channel")):
        design.require(
            lines >= 2, "A channel has two lines or more", "Una canal lleva dos líneas o más"
        )
    with design.only(section.is_("I")):
        design.require(
            lines <= 2 * floor(lines / 2),
            "A flange has as many lines on each side of the web",
            "Una aleta lleva tantas líneas a un lado del alma como al otro",
        )
    about = ("Between lines, if there are several", "Entre líneas, si hay varias")
    g = design.cases("g'", about, when(lines > 1, gauge), otherwise(s))
    pattern = bolts.Pattern(bolt, n, s, lines, g)
    lb = design.let("lb", ("First bolt to last", "Del primer perno al último"), pattern.length)
    about = ("Outer line to the side", "De la línea exterior al lado")
    centred = otherwise((member.b - pattern.spread) / 2)
    Ls = design.cases("ls", about, when(section.is_(*ANGLES), toe), centred)
    design.require(Ls > 0, "The bolts lie on the member", "Los pernos caben en el miembro")
    require_lap(design, member, lb + 2 * Le)
    return Bolted(pattern, lines, lb, Le, Ls)


def _blocks(design: Design, member: Member, end: Bolted, pieces: plates.Ply) -> None:
    """A channel's flanges close the sides of its web, and a web holds the middle of a flange."""
    paths: list[tuple[tuple[str, ...], plates.Ply, bolted_plies.Path]] = [
        ((*ANGLES, "flat-bar"), pieces, "least"),
        (("channel",), pieces._replace(name=("Web", "Alma"), mark="w"), "U"),
        (("I",), pieces._replace(name=("Flanges", "Aletas"), mark="f"), "outer"),
    ]
    for shapes, ply, path in paths:
        with design.only(member.section.is_(*shapes)):
            edges = (end.Le, end.Ls)
            bolted_plies.check_block_shear(design, ply, end.pattern, member.Ru, *edges, path=path)


def _edges(design: Design, member: Member, end: Bolted) -> None:
    section, bolt = member.section, end.pattern.bolts
    bolts.check_spacing(design, end.pattern, minimum(member.ply.t, member.gusset.t))
    sheared = bolted_plies.check_least_edge(design, bolt, (end.Le,))
    with design.only(section.is_("flat-bar")):
        design.at_least(("Least side distance", "Distancia mínima al lado"), end.Ls, sheared)
    with design.only(section.is_(*ANGLES, "I")):
        bolted_plies.check_least_edge(design, bolt, (end.Ls,), "rolled")
    about = ("Farthest free edge", "Borde libre más lejano")
    closed = when(section.is_("channel"), end.Le)
    farthest = design.cases("le", about, closed, otherwise(maximum(end.Le, end.Ls)))
    bolted_plies.check_greatest_edge(design, member.ply, (farthest,))
    bolted_plies.check_greatest_edge(design, member.gusset, (end.Le,))


def _nuts(design: Design, member: Member, end: Bolted) -> None:
    """A nut needs about one diameter from its centre."""
    section, pattern, d = member.section, end.pattern, end.pattern.bolts.d
    with design.only(section.is_(*ANGLES)):
        name = ("Nuts clear the other leg", "Las tuercas libran la otra aleta")
        design.at_most(name, end.Ls + pattern.spread + d, member.b - member.ply.t, GEOMETRY)
    with design.only(section.is_("channel")):
        tf = design.dimension(section, "tf", about=("Channel's flange", "Aleta de la canal"))
        name = ("Nuts clear the flanges", "Las tuercas libran las aletas")
        design.at_most(name, pattern.spread + 2 * d, member.b - 2 * tf, GEOMETRY)
    with design.only(section.is_("I")):
        tw = design.dimension(section, "tw")
        name = ("Nuts clear the web", "Las tuercas libran el alma")
        design.at_most(name, tw + 2 * d, pattern.spread / (end.lines - 1), GEOMETRY)
