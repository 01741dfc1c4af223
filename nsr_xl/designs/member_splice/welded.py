"""The welded splice's flange plates and web plates."""

from nsr_xl.designs.member_splice.demands import Demands
from nsr_xl.designs.member_splice.joint import Splice
from nsr_xl.designs.member_splice.minor_axis import across, half_shear
from nsr_xl.designs.model import Design
from nsr_xl.designs.parts import fillets, flange_plates, plates, web_plates
from nsr_xl.designs.parts.fillets import Lines
from nsr_xl.designs.parts.web_plates import CB_REVERSED
from nsr_xl.designs.parts.words import GEOMETRY
from nsr_xl.equations import Expr, maximum


def check_flanges(design: Design, splice: Splice, demands: Demands) -> None:
    welded, lap, members = splice.welded.flange, splice.lap, splice.members
    flange_plates.check_welded_lap(
        design, lap, welded, demands.flange, _free(splice), members.web.t
    )
    widest = maximum(*(m.bf for m in members.both))
    with design.only((lap.plate.b > lap.flange.b) & (widest > lap.flange.b)):
        design.require(
            lap.plate.b > widest,
            "A welded plate is narrower than both members' flanges, or wider than both",
            "Una placa soldada es más angosta que las aletas de ambos miembros, o más ancha",
        )
        name = welded.fillet.says("room beside the wider flange", "espacio junto a la aleta mayor")
        design.at_least(name, lap.plate.b, widest + 2 * welded.fillet.w, GEOMETRY)


def check_web(design: Design, splice: Splice, demands: Demands) -> None:
    (_, fillet, depth, lap), web, plate = splice.welded, splice.members.web, splice.web_plate
    V = design.let("Va", plate.says("shear in one", "cortante en una"), demands.Vs / splice.np)
    about = fillet.says("eccentricity", "excentricidad")
    e = design.let("ew", about, splice.gap / 2 + lap - lap**2 / (2 * lap + depth))
    L = web_plates.check_eccentric_welds(design, fillet, V, Lines("C", depth, lap), e)
    fillets.check_base_metal(design, plate, V, L)
    fillets.check_base_metal(design, web, demands.Vs, L)
    M = design.let("Ma", plate.says("moment in one", "momento en una"), V * e)
    web_plates.check_bent_plate(design, plate, V, M, depth, splice.gap + 2 * fillet.w, CB_REVERSED)
    plates.check_shear_rupture(design, plate, V, depth)
    web_plates.check_lap_limits(design, fillet, plate, web, lap)


def check_minor_axis(design: Design, splice: Splice, demands: Demands) -> None:
    """The side fillets alone take it."""
    welded, b = splice.welded.flange, splice.lap.plate.b
    plate, flange = (across(strip.ply) for strip in splice.lap)
    fillet = welded.fillet._replace(
        name=("Flange welds, minor axis", "Filetes de aleta, eje menor"), mark="y"
    )
    V = half_shear(design, demands.seismic)
    e = design.let(
        "ey", fillet.says("eccentricity", "excentricidad"), (_free(splice) + welded.L) / 2
    )
    lines = Lines("two-lines", welded.L, welded.between)
    L = web_plates.check_eccentric_welds(design, fillet, V, lines, e, across=True)
    for ply in (plate, flange):
        fillets.check_base_metal(design, ply, V, L)
    M = design.let("Myp", plate.says("moment", "momento"), V * e)
    web_plates.check_bent_plate(design, plate, V, M, b, _free(splice))
    plates.check_shear_rupture(design, plate, V, b)


def _free(splice: Splice) -> Expr:
    """Each fillet stops its own size short of the member's end."""
    return splice.gap + 2 * splice.welded.flange.fillet.w
