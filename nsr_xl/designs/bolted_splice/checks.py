"""A flat member in tension, spliced with one or two bolted cover plates."""

from nsr_xl.designs.bolted_splice.joint import Splice, Strip, choose_splice
from nsr_xl.designs.bolted_splice.scope import state_scope
from nsr_xl.designs.bolted_splice.sketch import draw
from nsr_xl.designs.model import Call, Design, Row
from nsr_xl.designs.model.choices import BOLTS, PLATES, counts
from nsr_xl.designs.parts import bolted_plies, bolts, plates
from nsr_xl.equations import minimum
from nsr_xl.provisions.tension.members import tension
from nsr_xl.quantities.editions import ALL


def describe() -> Design:
    design = Design(
        ("Bolted splice in tension", "Empalme pernado a tensión"),
        (
            "A flat member with one or two cover plates: bearing type or slip-critical.",
            "Miembro plano con una o dos platinas: por aplastamiento o deslizamiento crítico.",
        ),
        "NSR-10 kN-mm",
        editions=ALL,
    )
    splice = choose_splice(design)
    sides = [_side(design, splice, strip) for strip in (splice.member, splice.plate)]
    rv = _bolts(design, splice)
    _bearing(design, splice, rv)
    _tension(design, splice)
    design.part("7", ("Block shear", "Bloque de cortante"))
    for (ply, _, Le), Ls in zip((splice.member, splice.plates), sides, strict=True):
        bolted_plies.check_block_shear(design, ply, splice.pattern, splice.forces.Ru, Le, Ls)
    _detailing(design, splice, sides)
    _sizes(design, splice)
    design.figure(300, lambda drawing: draw(drawing, splice))
    state_scope(design)
    return design


def _side(design: Design, splice: Splice, strip: Strip) -> Row:
    about = strip.ply.says("side distance", "distancia al borde lateral")
    Ls = design.let(f"Ls{strip.ply.mark}", about, (strip.b - splice.pattern.spread) / 2)
    design.require(Ls > 0, *strip.ply.says("the bolts lie on it", "los pernos caben en su ancho"))
    return Ls


def _bolts(design: Design, splice: Splice) -> Row:
    """Returns the shear strength of one."""
    pattern, (Pu, Ru) = splice.pattern, splice.forces
    design.part("3", ("Bolt shear", "Cortante en los pernos"))
    number = design.let("nb", ("Number of bolts", "Número de pernos"), pattern.number)
    L = design.let("L", ("First bolt to last", "Del primer perno al último"), pattern.length)
    grip = splice.member.ply.t + splice.plates.ply.t
    rv = bolts.shear_strength(design, pattern.bolts, grip, splice.np, L)
    bolts.check_bolt_shear(design, pattern.bolts, Ru, number, rv)

    design.part("4", ("Slip", "Deslizamiento"))
    with design.only(splice.is_slip_critical):
        about = ("Class of the faying surfaces", "Clase de las superficies de contacto")
        surface = design.choice("surface", about, ("A", "B"), "A")
        Rs = bolts.slip_force(design, Ru, Pu, "P_service", "390 kN")
        bolts.check_slip(design, pattern.bolts, Rs, number, splice.np, surface)
    return rv


def _bearing(design: Design, splice: Splice, rv: Row) -> None:
    pattern, Ru = splice.pattern, splice.forces.Ru
    design.part("5", ("Bearing and tear-out", "Aplastamiento y desgarramiento"))
    member, covers = (
        bolted_plies.check_bearing(design, ply, pattern, Ru, Le)
        for ply, _, Le in (splice.member, splice.plates)
    )
    bolted_plies.check_bolt_by_bolt(design, pattern, Ru, rv, member, covers)


def _tension(design: Design, splice: Splice) -> None:
    (member, b, _), pattern, Ru = splice.member, splice.pattern, splice.forces.Ru
    holes = pattern.in_all_lines(pattern.bolts.wh)
    design.part("6", ("Yielding and rupture in tension", "Fluencia y rotura por tensión"))
    Ag = design.let("Agm", member.says("gross area", "área bruta"), b * member.t)
    An = design.let("Anm", member.says("net area", "área neta"), Ag - holes * member.t)
    name, call = member.says("tension", "tensión"), Call(tension, Ag, An, *member.steel)
    design.check(name, Ru, design.result("Tcm", name, call, ["Pny", "Pnu"]))

    covers, half = splice.plates.ply, splice.plates.b / 2
    lw = plates.whitmore_width(design, covers, pattern.length, pattern.spread, (half, half))
    plates.check_bolted_tension(design, covers, Ru, lw, holes)


def _detailing(design: Design, splice: Splice, sides: list[Row]) -> None:
    member, plate, pattern = splice.member, splice.plate, splice.pattern
    design.part("8", ("Detailing", "Detallado"))
    bolts.check_spacing(design, pattern, minimum(member.ply.t, plate.ply.t))
    distances = [member.Le, plate.Le, *sides]
    bolted_plies.check_least_edge(design, pattern.bolts, distances, splice.edges)
    for (ply, _, Le), Ls in zip((member, plate), sides, strict=True):
        bolted_plies.check_greatest_edge(design, ply, (Le, Ls))


def _sizes(design: Design, splice: Splice) -> None:
    member, plate, pattern = splice.member, splice.plate, splice.pattern
    t = splice.np * plate.ply.t
    half = t * plate.b * (plate.Le + pattern.length + member.Le)
    design.sizes(
        2 * (half + bolts.bolts_volume(pattern, t + member.ply.t)),
        {pattern.bolts.d: BOLTS, pattern.n: counts(2, 15), plate.ply.t: PLATES},
    )
