"""A plate lapped on the outside of an I shape's flange, with two lines of bolts or with fillets.

It serves a splice and a beam's end alike. The design adds the plate's other end.
"""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Option, Row, Steel
from nsr_xl.designs.model.rows import Words
from nsr_xl.designs.parts import bolted_plies, bolts, fillets, plates
from nsr_xl.designs.parts.bolts import Bolts, Pattern
from nsr_xl.designs.parts.fillets import Fillet
from nsr_xl.designs.parts.plates import Ply
from nsr_xl.designs.parts.words import GEOMETRY, says
from nsr_xl.equations import Expr, maximum, minimum, otherwise, when
from nsr_xl.provisions.elements.general import min_connection_force
from nsr_xl.provisions.elements.shear import blockshear
from nsr_xl.provisions.elements.shear_lag import shear_lag_plate
from nsr_xl.provisions.flexure.flanges import flange_holes
from nsr_xl.provisions.kinds import COUNT, DISTANCE, THICKNESS
from nsr_xl.provisions.welds.fillet import weld_fillet_combined
from nsr_xl.provisions.welds.limits import weld_min_lap

FLANGE, PLATE = ("Flange", "Aleta"), ("Flange plate", "Placa de aleta")
FLANGE_BOLTS, FLANGE_WELDS = (
    ("Flange bolts", "Pernos de aleta"),
    ("Flange welds", "Filetes de aleta"),
)
JOINING = {"bolted": "pernada", "welded": "soldada"}
# Both ends of the plate's free length are clamped.
K = 0.65


class Strip(NamedTuple):
    """A flange or its plate, `b` wide."""

    ply: Ply
    b: Row


class Lap(NamedTuple):
    plate: Strip
    flange: Strip


class Forces(NamedTuple):
    """`Ru` crosses the lap, and `Tf` is the flange's tension. `Tp` and `Cp` are the plate's."""

    Ru: Expr
    Tf: Expr
    Tp: Expr
    Cp: Expr


class BoltedLap(NamedTuple):
    """The end distances are `Lep` in the plate and `Lef` in the flange; `Lsp`, `Lsf` the sides."""

    pattern: Pattern
    Lep: Row
    Lef: Row
    Lsp: Row
    Lsf: Row

    @property
    def holes(self) -> Expr:
        return self.pattern.in_all_lines(self.pattern.bolts.wh)


class WeldedLap(NamedTuple):
    """A fillet `L` long on each side, `between` apart, and maybe one across the plate's end."""

    fillet: Fillet
    L: Row
    end_weld: Option
    between: Row


def choose_plate(design: Design, steel: Steel, b: str, t: str) -> Strip:
    """The inputs `b_flange_plate` and `t_flange_plate`."""
    width = design.quantity("b_flange_plate", "bp", says(PLATE, "width", "ancho"), DISTANCE, b)
    about = says(PLATE, "thickness", "espesor")
    thickness = design.quantity("t_flange_plate", "tp", about, THICKNESS, t)
    return Strip(Ply(PLATE, "p", thickness, steel), width)


def choose_bolted_lap(
    design: Design, lap: Lap, fasteners: Bolts, n: int, s: str, g: str, Le: str
) -> BoltedLap:
    def distance(name: str, symbol: str, of: Words, en: str, es: str, default: str) -> Row:
        return design.quantity(name, symbol, says(of, en, es), DISTANCE, default)

    about = says(FLANGE_BOLTS, "in each line of a lap", "en cada línea de un traslapo")
    along = design.quantity("n_flange", "nf", about, COUNT.between(2, 30), n)
    lines = design.let("nlf", says(FLANGE_BOLTS, "lines", "líneas"), 2)
    pitch = distance("pitch_flange", "sf", FLANGE_BOLTS, "pitch", "paso", s)
    gauge = distance("gauge_flange", "gf", FLANGE_BOLTS, "gauge", "gramil", g)
    Lep = distance("Le_plate", "Lep", PLATE, "end distance", "distancia al extremo", Le)
    Lef = distance("Le_flange", "Lef", FLANGE, "end distance", "distancia al extremo", Le)
    sides = []
    for ply, b in lap:
        about = ply.says("side distance", "distancia al borde lateral")
        sides.append(design.let(f"Ls{ply.mark}", about, (b - gauge) / 2))
        design.require(sides[-1] > 0, *ply.says("the bolts lie on it", "los pernos caben en ella"))
    named = fasteners._replace(name=FLANGE_BOLTS, mark="f")
    return BoltedLap(Pattern(named, along, pitch, lines, gauge), Lep, Lef, *sides)


def choose_welded_lap(
    design: Design, lap: Lap, w: str, L: str, FEXX: Row | None = None
) -> WeldedLap:
    fillet = fillets.choose_fillet(design, w, FEXX, name=FLANGE_WELDS, mark="f", suffix="_flange")
    about = fillet.says("length on each side of a lap", "longitud a cada lado de un traslapo")
    length = design.quantity("L_weld_flange", "Lwf", about, DISTANCE, L)
    about = fillet.says("also across the plate's end", "también en el extremo de la placa")
    end_weld = design.flag("end_weld", about, False)
    design.require(
        end_weld.is_("no") | (lap.plate.b < lap.flange.b),
        "A weld across its end needs a plate narrower than the flange",
        "Un filete en su extremo exige una placa más angosta que la aleta",
    )
    about = fillet.says("distance between them", "distancia entre ellos")
    between = design.let("gs", about, minimum(lap.plate.b, lap.flange.b))
    return WeldedLap(fillet, length, end_weld, between)


def design_force(design: Design, symbol: str, about: Words, force: Expr) -> Row:
    """A force, raised to the least that the edition designs a connection for."""
    return design.result(symbol, about, Call(min_connection_force, force))


def check_bolted_lap(
    design: Design,
    lap: Lap,
    bolted: BoltedLap,
    forces: Forces,
    free: Expr,
    filler: Expr | None = None,
) -> Row:
    """Bolts, bearing, the plate, and block shear. Returns one bolt's shear strength.

    `free` is the plate's length from the first bolts to whatever holds it next.
    """
    (plate, b), flange, pattern = lap.plate, lap.flange.ply, bolted.pattern
    grip = plate.t + flange.t if filler is None else plate.t + flange.t + filler
    rv = bolts.shear_strength(design, pattern.bolts, grip, 1, pattern.length, filler)
    in_plate = bolted_plies.check_bearing(design, plate, pattern, forces.Ru, bolted.Lep)
    in_flange = bolted_plies.check_bearing(design, flange, pattern, forces.Ru, bolted.Lef)
    bolted_plies.check_bolt_by_bolt(design, pattern, forces.Ru, rv, in_plate, in_flange)
    lw = plates.whitmore_width(design, plate, pattern.length, pattern.spread, (b / 2, b / 2))
    plates.check_bolted_tension(design, plate, forces.Tp, lw, bolted.holes)
    plates.check_compression(design, plate, forces.Cp, lw, K * maximum(free, pattern.s))
    bolted_plies.check_block_shear(design, plate, pattern, forces.Tp, bolted.Lep, bolted.Lsp)
    # The web holds the flange's middle.
    bolted_plies.check_block_shear(
        design, flange, pattern, forces.Tf, bolted.Lef, bolted.Lsf, path="outer"
    )
    return rv


def check_bolted_detailing(
    design: Design, lap: Lap, bolted: BoltedLap, edges: Option, toe: Expr
) -> None:
    """`toe` is from the web's axis to the toe of its fillet on the flange."""
    plate, flange, pattern = lap.plate.ply, lap.flange.ply, bolted.pattern
    bolts.check_spacing(design, pattern, minimum(plate.t, flange.t))
    cut = (bolted.Lep, bolted.Lef, bolted.Lsp)
    bolted_plies.check_least_edge(design, pattern.bolts, cut, edges)
    bolted_plies.check_least_edge(design, pattern.bolts, [bolted.Lsf], "rolled")
    bolted_plies.check_greatest_edge(design, plate, (bolted.Lep, minimum(bolted.Lsp, bolted.Lsf)))
    bolted_plies.check_greatest_edge(design, flange, [bolted.Lef])
    name = pattern.bolts.says(
        "nuts clear the web's fillet", "las tuercas libran el filete del alma"
    )
    design.at_least(name, pattern.spread / 2, toe + pattern.bolts.d, GEOMETRY)


def check_welded_lap(
    design: Design, lap: Lap, welded: WeldedLap, forces: Forces, free: Expr, tw: Expr
) -> None:
    """The fillets and their limits, the base metal, and the plate, which is `free` that far.

    The lapped length of flange may also tear off, along a web `tw` thick.
    """
    (plate, b), (flange, bf), (fillet, L, end_weld, between) = *lap, welded
    is_closed = end_weld.is_("yes")
    with design.only(is_closed):
        call = Call(weld_fillet_combined, fillet.w, L, between, fillet.FEXX)
        name = fillet.says("sides and end together", "lados y extremo juntos")
        design.check(name, forces.Ru, design.result("Rwt", name, call, ["Rnwl", "Rnwt", "Rn"]))
    with design.only(~is_closed):
        fillets.check_fillets(design, fillet, forces.Ru, L, loading="end")
        about = plate.says("shear lag", "rezago de cortante")
        lag = design.result("U'", about, Call(shear_lag_plate, b, L))
    for ply in (plate, flange):
        fillets.check_base_metal(design, ply, forces.Ru, 2 * L)
    name = flange.says("block shear, with the web", "bloque de cortante, con el alma")
    block = Call(blockshear, L * tw, L * tw, bf * flange.t, bf * flange.t, *flange.steel)
    design.check(name, forces.Tf, design.result("Rbw", name, block, ["Rn"]))
    about = plate.says("share of its area that works", "fracción efectiva de su área")
    U = design.cases("U", about, when(is_closed, 1), otherwise(lag))
    lw = plates.whitmore_width(design, plate, L, between, (b / 2, b / 2))
    plates.check_tension_yielding(design, plate, forces.Tp, lw)
    plates.check_tension_rupture(design, plate, forces.Tp, U * lw)
    plates.check_compression(design, plate, forces.Cp, lw, K * free)

    about = fillet.says("thickness of the welded edge", "espesor del borde soldado")
    edge = design.cases("tef", about, when(b < bf, plate.t), otherwise(flange.t))
    fillets.check_fillet_limits(design, fillet, (plate.t, flange.t), length=L, edge=edge)
    name = fillet.says("least lap", "traslapo mínimo")
    design.at_least_of("Lt,min", name, L, Call(weld_min_lap, plate.t, flange.t))
    name = fillet.says("room beside the narrower part", "espacio junto a la parte más angosta")
    design.at_least(name, maximum(b, bf), between + 2 * fillet.w, GEOMETRY)


def check_holed_flange(
    design: Design, name: Words, mark: str, member: tuple[Option, Steel], Afn: Expr, Mu: Expr
) -> Row:
    """The member's moment at the holes. Returns its strength, n/a where they do not lower it."""
    section, steel = member
    about = says(name, "rupture of the flange at the holes", "rotura de la aleta en los agujeros")
    Mr = design.result(f"Mr{mark}", about, Call(flange_holes, section, *steel, Afn))
    design.check(about, Mu, Mr)
    return Mr
