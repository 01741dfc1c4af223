"""The gusset's outline, and its strength around the brace's end.

The work point is where the members' axes cross. A *station* is a distance from it along the brace,
and a *width* is measured from the brace's work line to one side. The free edges run straight from
the ends of the welded edges to two shoulders beside the brace.
"""

from typing import NamedTuple

from nsr_xl.designs.brace_gusset.bolted_edge import Tab, choose_tab
from nsr_xl.designs.brace_gusset.brace_end import End
from nsr_xl.designs.brace_gusset.joint import Joint
from nsr_xl.designs.model import Call, Design, Option, Row, measure
from nsr_xl.designs.model.rows import Words
from nsr_xl.designs.parts import bolted_plies, plates
from nsr_xl.designs.parts.member_ends import check_welded_block
from nsr_xl.designs.parts.words import GEOMETRY
from nsr_xl.equations import Expr, cos, maximum, minimum, otherwise, sin, when
from nsr_xl.provisions.kinds import DISTANCE, FACTOR
from nsr_xl.provisions.seismic.brace_connections import gusset_hinge_zone

_LENGTH_FACTOR = FACTOR.between(0.5, 2.5)


class Corner(NamedTuple):
    """The end of a welded edge, where a free edge begins."""

    station: Row
    width: Row


class Outline(NamedTuple):
    """`eb` and `ec` are from the work point to the flanges. The brace ends at the station `s0`.

    The gusset ends at `sg`, where it is `shoulder` wide on each side. A chevron has no column.
    The edge on the beam ends `x_end` along it from the work point.
    """

    beam: Option
    column: Option
    eb: Row
    ec: Row
    Lh: Row
    Lv: Row
    clip: Row
    s0: Row
    sg: Row
    shoulder: Row
    on_beam: Corner
    on_column: Corner
    tab: Tab
    x_end: Row


def lay_out(design: Design, joint: Joint, end: End) -> Outline:
    gusset, is_corner, sine, cosine = (
        joint.gusset,
        joint.is_corner,
        sin(joint.angle),
        cos(joint.angle),
    )
    beam = design.section("beam", ("Beam", "Viga"), "IPE 400", ["I"])
    depth = design.dimension(beam, "d", "db", ("Beam: depth", "Viga: altura"))
    eb = design.let(
        "eb", ("Work point to the beam's face", "Del punto de trabajo a la viga"), depth / 2
    )
    with design.only(~is_corner):
        about: Words = gusset.says("whole length on the beam", "longitud total sobre la viga")
        whole = design.quantity("L_chevron", "Lh2", about, DISTANCE, "1000 mm")
    with design.only(is_corner):
        about = gusset.says("length on the beam", "longitud sobre la viga")
        from_column = design.quantity("L_on_beam", "Lh1", about, DISTANCE, "550 mm")
        about = ("Column, met on its flange", "Columna, conectada por su aleta")
        column = design.section("column", about, "HEA 300", ["I"])
        depth = design.dimension(column, "d", "dc", ("Column: depth", "Columna: altura"))
        about = gusset.says("length on the column", "longitud sobre la columna")
        Lv = design.quantity("L_on_column", "Lv", about, DISTANCE, "300 mm")
        about = gusset.says("clip of the inner corner", "recorte de la esquina interior")
        clip = design.quantity("clip", "c", about, DISTANCE.between(0, 200), "20 mm")
        tab = choose_tab(design, joint, clip)
    about = gusset.says("edge on the beam", "borde sobre la viga")
    Lh = design.let("Lh", about, maximum(from_column, whole))
    about = ("Work point to the column's face", "Del punto de trabajo a la columna")
    ec = design.cases("ec", about, when(is_corner, depth / 2), otherwise(0 * eb))
    about = ("Work point to the brace's end", "Del punto de trabajo al extremo de la riostra")
    s0 = design.quantity("L_to_brace", "s0", about, DISTANCE, "450 mm")
    about = gusset.says(
        "margin beside the brace, at its end", "margen junto a la riostra, al final"
    )
    margin = design.quantity("margin", "e", about, DISTANCE, "25 mm")
    about = ("Work point to the gusset's end", "Del punto de trabajo al final de la cartela")
    sg = design.let("sg", about, s0 + end.lap)
    about = gusset.says("half its width there", "mitad de su ancho allí")
    shoulder = design.let("bg", about, end.half + margin)

    about = (
        "Work point to the edge's end, along the beam",
        "Del punto de trabajo al fin del borde",
    )
    x = design.cases("xb", about, when(is_corner, ec + Lh), otherwise(Lh / 2))
    name = ("End of the edge on the beam", "Fin del borde sobre la viga")
    on_beam = _corner(design, name, "1", x * cosine + eb * sine, x * sine - eb * cosine, shoulder)
    with design.only(is_corner):
        name, y = ("End of the edge on the column", "Fin del borde sobre la columna"), eb + Lv
        face = ec + tab.reach
        on_column = _corner(
            design, name, "2", face * cosine + y * sine, y * cosine - face * sine, shoulder
        )
    corners = (on_beam, on_column)
    outline = Outline(beam, column, eb, ec, Lh, Lv, clip, s0, sg, shoulder, *corners, tab, x)
    design.require(
        minimum(*_to_members(joint, outline, s0)) >= end.half,
        "The brace's end clears the beam, and the column or the other brace: move it away",
        "El extremo de la riostra libra la viga, y la columna o la otra riostra: aléjelo",
    )
    design.require(
        minimum(*_to_members(joint, outline, sg)) >= shoulder,
        "The gusset's end clears the beam, and the column or the other brace",
        "El final de la cartela libra la viga, y la columna o la otra riostra",
    )
    with design.only(~end.is_bolted):
        name = gusset.says("room for the brace's fillets", "espacio para los filetes de la riostra")
        design.at_least(name, margin, end.welded.fillet.w, GEOMETRY)
    return outline


def _corner(
    design: Design, name: tuple[str, str], mark: str, station: Expr, width: Expr, shoulder: Row
) -> Corner:
    en, es = name
    corner = Corner(
        design.let(f"s{mark}", (f"{en}, along the brace", f"{es}, según la riostra"), station),
        design.let(f"b{mark}", (f"{en}, across the brace", f"{es}, normal a la riostra"), width),
    )
    design.require(
        corner.width >= shoulder,
        f"{en}: the gusset is no narrower there than at the brace. Lengthen that edge",
        f"{es}: la cartela no es más angosta allí que en la riostra. Alargue ese borde",
    )
    return corner


def _to_members(joint: Joint, outline: Outline, station: Expr) -> tuple[Expr, Expr]:
    """The widths to the beam, and to the column, its plate's edge or the chevron's middle."""
    face = outline.ec + outline.tab.reach
    sine, cosine = sin(joint.angle), cos(joint.angle)
    return (station * sine - outline.eb) / cosine, (station * cosine - face) / sine


def _to_free_edge(outline: Outline, corner: Corner, station: Expr) -> Expr:
    """Short of the corner there is no free edge, and this is the corner's width."""
    run = maximum(outline.sg - corner.station, measure("1 mm"))
    return (
        corner.width
        - (corner.width - outline.shoulder) * maximum(station - corner.station, 0) / run
    )


def check_plate(design: Design, joint: Joint, end: End, outline: Outline) -> None:
    gusset, pattern, angle = joint.gusset, end.bolted.pattern, joint.angle
    about = ("Work point to the Whitmore section", "Del punto de trabajo a la sección de Whitmore")
    sw = design.let("sw", about, outline.s0 + (end.lap - end.length) / 2)
    about = gusset.says(
        "width to the free edge by the beam", "ancho al borde libre junto a la viga"
    )
    outer = design.let("bl1", about, _to_free_edge(outline, outline.on_beam, sw))
    inner = design.cases(
        "bl2",
        gusset.says("width to the other free edge", "ancho al otro borde libre"),
        when(joint.is_corner, _to_free_edge(outline, outline.on_column, sw)),
        otherwise(outline.shoulder + (outline.sg - sw) * sin(angle) / cos(angle)),
    )
    to_beam, to_column = _to_members(joint, outline, sw)
    edges = minimum(outer, to_beam), minimum(inner, to_column)
    about = ("Between the outer bolts or welds", "Entre los pernos o filetes exteriores")
    spread = design.cases("gw", about, when(end.is_bolted, pattern.spread), otherwise(joint.b))
    lw = plates.whitmore_width(design, gusset, end.length, spread, edges)
    with design.only(~end.is_bolted):
        plates.check_tension_yielding(design, gusset, joint.T, lw)
        check_welded_block(design, gusset, joint.T, end.length, joint.b)
    with design.only(end.is_bolted):
        holes = end.bolted.lines * pattern.bolts.wh
        plates.check_bolted_tension(design, gusset, joint.T, lw, holes)
        about = gusset.says("least width beside the bolts", "ancho mínimo junto a los pernos")
        side = design.let("Lsg", about, minimum(outer, inner) - spread / 2)
        bolted_plies.check_block_shear(design, gusset, pattern, joint.T, end.bolted.Le, side)
    with design.only(joint.C > 0):
        _check_buckling(design, joint, outline, sw, lw)
    with design.only(joint.brace.system.is_("PAC-DES")):
        about = ("Brace's end to the gusset's fold line", "Del extremo a la línea de fluencia")
        fold = maximum(outline.on_beam.station, outline.on_column.station)
        design.let("Lg", about, outline.s0 - fold)
        about = ("Least hinge zone", "Zona de giro mínima")
        least = design.result("Lg,min", about, Call(gusset_hinge_zone, gusset.t))
        name = ("Brace's end beyond the hinge zone", "Extremo de la riostra tras la zona de giro")
        design.at_least(name, outline.s0, fold + least, least)


def _check_buckling(design: Design, joint: Joint, outline: Outline, sw: Row, lw: Row) -> None:
    gusset, angle = joint.gusset, joint.angle
    with design.only(joint.is_corner):
        about = gusset.says(
            "length factor, held on two edges", "factor de longitud, con dos bordes"
        )
        held = design.quantity("K_corner", "K", about, _LENGTH_FACTOR, 0.65)
    with design.only(~joint.is_corner):
        about = gusset.says("length factor, held on one edge", "factor de longitud, con un borde")
        swaying = design.quantity("K_chevron", "K'", about, _LENGTH_FACTOR, 1.2)
    about = gusset.says("free length on the brace's axis", "longitud libre en el eje de la riostra")
    L = design.let("Lc", about, sw - maximum(outline.eb / sin(angle), outline.ec / cos(angle)))
    plates.check_compression(design, gusset, joint.C, lw, maximum(held, swaying) * L)
