"""The bolted splice's flange plates and web plates."""

from nsr_xl.designs.member_splice.demands import Demands
from nsr_xl.designs.member_splice.joint import NO_FILLER, Splice
from nsr_xl.designs.member_splice.minor_axis import across, half_shear
from nsr_xl.designs.model import Call, Design, Row, measure
from nsr_xl.designs.model.rows import Words
from nsr_xl.designs.parts import bolted_plies, bolts, flange_plates, plates, web_plates
from nsr_xl.designs.parts.bolts import Bolts
from nsr_xl.designs.parts.flange_plates import FLANGE
from nsr_xl.designs.parts.web_plates import CB_REVERSED, WEB, Holed
from nsr_xl.designs.parts.words import says
from nsr_xl.equations import Expr, Operand, maximum, minimum
from nsr_xl.provisions.bolts.slip import bolt_slip

# The code's factor for a filler stops falling, while the couple across a thick one goes on growing.
_THICKEST_FILLER = measure("100 mm")


def check_flanges(design: Design, splice: Splice, demands: Demands) -> Row:
    """Returns one bolt's shear strength."""
    (one, other), lap, bolted = splice.members.both, splice.lap, splice.bolted.flange
    filler = _filler(design, FLANGE, "f", one.d, other.d)
    design.require(
        filler <= _THICKEST_FILLER,
        "The depths differ by at most 200 mm: a greater step needs a transition, not fillers",
        "Las alturas difieren a lo sumo 200 mm: un salto mayor exige una transición, no rellenos",
    )
    free = design.let(
        "Lp",
        ("Between the two laps' bolts", "Entre los pernos de ambos traslapos"),
        2 * bolted.Lef + splice.gap,
    )
    rv = flange_plates.check_bolted_lap(design, lap, bolted, demands.flange, free, filler)
    _slip(design, splice, bolted.pattern.bolts, demands.flange.Ru, bolted.pattern.number, 1)
    toe = maximum(*(m.tw / 2 + m.k - m.tf for m in (one, other)))
    flange_plates.check_bolted_detailing(design, lap, bolted, splice.bolted.edges, toe)
    return rv


def check_web(design: Design, splice: Splice, demands: Demands) -> None:
    (one, other), web, plate, np = (
        splice.members.both,
        splice.members.web,
        splice.web_plate,
        splice.np,
    )
    bolted, Lew, Vs = splice.bolted.web, splice.bolted.Lew, demands.Vs
    pattern, fasteners = bolted.pattern, bolted.pattern.bolts
    filler = _filler(design, WEB, "w", one.tw, other.tw)
    about = fasteners.says("eccentricity", "excentricidad")
    e = design.let("ew", about, splice.gap / 2 + Lew + pattern.spread / 2)
    grip = np * plate.t + maximum(one.tw, other.tw)
    rv = bolts.shear_strength(design, fasteners, grip, np, filler=filler)
    holed = [Holed(plate, (bolted.Lev, bolted.Leh), np), Holed(web, [Lew])]
    C = web_plates.check_eccentric_bolts(design, pattern, Vs, e, rv, holed)
    _slip(design, splice, fasteners, Vs, C, np)
    plates.check_shear_rupture(design, web, Vs, splice.members.d, pattern.n * fasteners.wh)

    V = design.let("Va", plate.says("shear in one", "cortante en una"), Vs / np)
    M = design.let("Ma", plate.says("moment in one", "momento en una"), V * e)
    web_plates.check_bent_plate(
        design, plate, V, M, bolted.depth, 2 * Lew + splice.gap, CB_REVERSED
    )
    web_plates.check_holed_plate(design, plate, bolted, V)
    plates.check_flexural_rupture(design, plate, M, bolted.depth, pattern)

    bolts.check_spacing(design, pattern, minimum(plate.t, web.t))
    edges = (bolted.Lev, bolted.Leh, Lew)
    bolted_plies.check_least_edge(design, fasteners, edges, splice.bolted.edges)
    bolted_plies.check_greatest_edge(design, plate, edges[:2])
    bolted_plies.check_greatest_edge(design, web, [Lew])


def check_minor_axis(design: Design, splice: Splice, demands: Demands, rv: Row) -> None:
    bolted, b, seismic = splice.bolted.flange, splice.lap.plate.b, demands.seismic
    plate, flange = (across(strip.ply) for strip in splice.lap)
    fasteners = bolted.pattern.bolts._replace(
        name=("Flange bolts, minor axis", "Pernos de aleta, eje menor"), mark="y"
    )
    pattern = bolts.turned(design, bolted.pattern._replace(bolts=fasteners))
    V = half_shear(design, seismic)
    arm = splice.gap / 2 + bolted.Lef + bolted.pattern.length / 2
    about = fasteners.says("eccentricity, with the moment", "excentricidad, con el momento")
    e = design.let("ey", about, arm + maximum(seismic.My, 0) / seismic.Vy)
    holed = [Holed(plate, (bolted.Lep, bolted.Lsp)), Holed(flange, (bolted.Lef, bolted.Lsf))]
    C = web_plates.check_eccentric_bolts(design, pattern, V, e, rv, holed)
    _slip(design, splice, fasteners, V, C, 1)
    M = design.let("Myp", plate.says("moment", "momento"), V * e)
    web_plates.check_bent_plate(design, plate, V, M, b, 2 * bolted.Lef + splice.gap)
    plates.check_shear_rupture(design, plate, V, b, bolted.holes)
    plates.check_flexural_rupture(design, plate, M, b, pattern)
    plates.check_shear_rupture(design, flange, V, splice.lap.flange.b, bolted.holes)


def _filler(design: Design, of: Words, mark: str, one: Row, other: Row) -> Expr:
    about = says(of, "filler on the smaller member", "relleno en el miembro menor")
    return maximum(design.let(f"tr{mark}", about, abs(one - other) / 2), NO_FILLER)


def _slip(
    design: Design, splice: Splice, fasteners: Bolts, Ru: Expr, number: Expr, planes: Operand
) -> None:
    """NSR-98 has slip under service loads or under factored ones: the latter are at hand."""
    is_1998 = design.edition.is_("NSR-98")
    about = fasteners.says("slip resistance of one", "resistencia de uno al deslizamiento")
    for gate, factored in ((~is_1998, False), (is_1998, True)):
        with design.only(splice.bolted.slip), design.only(gate):
            bolt = (fasteners.d, fasteners.grade, planes)
            call = Call(bolt_slip, *bolt, surface=splice.bolted.surface, factored=factored)
            rs = design.result(f"rs{fasteners.mark}", about, call, ["Tb", "Rn"])
            design.check(fasteners.says("slip", "deslizamiento"), Ru, number * rs, rs)
