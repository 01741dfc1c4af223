"""Plates lapped on a member and loaded in shear across it, as on a web: bolted or welded.

An eccentric lap takes the shear `e` from its group's centroid, where the splice has no moment.
"""

from collections.abc import Sequence
from typing import NamedTuple

from nsr_xl.designs.model import Call, Check, Design, Row, Steel, measure
from nsr_xl.designs.parts import bolted_plies, bolts, fillets, plates
from nsr_xl.designs.parts.bolts import Bolts, Pattern
from nsr_xl.designs.parts.fillets import Fillet, Lines
from nsr_xl.designs.parts.plates import Ply
from nsr_xl.designs.parts.words import says
from nsr_xl.equations import ANGLE, Expr, Operand, const, maximum, minimum
from nsr_xl.provisions.groups.welds import weld_group
from nsr_xl.provisions.kinds import COUNT, DISTANCE, THICKNESS
from nsr_xl.provisions.welds.limits import weld_min_lap

WEB, PLATE = ("Web", "Alma"), ("Web plate", "Placa de alma")
WEB_BOLTS, WEB_WELDS = ("Web bolts", "Pernos del alma"), ("Web welds", "Filetes del alma")
# The least Cb of a moment that falls in a straight line to zero or beyond.
CB_REVERSED = 1.67
# A shorter unbraced length would be taken for one typed in metres.
_SHORTEST = measure("30 mm")


class BoltedWeb(NamedTuple):
    """The plate's distances are `Lev` along the shear and `Leh` across it. It is `depth` deep."""

    pattern: Pattern
    Lev: Row
    Leh: Row
    depth: Row


class Holed(NamedTuple):
    """So many equal plies, with the distances from their bolts to their edges."""

    ply: Ply
    edges: Sequence[Expr]
    number: Operand = 1


def choose_plate(design: Design, steel: Steel, t: str) -> Ply:
    """The input `t_web_plate`."""
    about = says(PLATE, "thickness", "espesor")
    return Ply(PLATE, "a", design.quantity("t_web_plate", "ta", about, THICKNESS, t), steel)


def choose_bolted_web(
    design: Design, fasteners: Bolts, n: int, s: str, Lev: str, Leh: str, lines: int | None = None
) -> BoltedWeb:
    """With `lines`, their number and their gauge are inputs too."""
    named = fasteners._replace(name=WEB_BOLTS, mark="w")
    about = named.says("in each line, across the member", "en cada línea, transversal al miembro")
    along = design.quantity("n_web", "nw", about, COUNT.between(2, 30), n)
    pitch = design.quantity("pitch_web", "sw", named.says("pitch", "paso"), DISTANCE, s)
    pattern = Pattern(named, along, pitch)
    if lines is not None:
        about = named.says("lines in each member", "líneas en cada miembro")
        across = design.quantity("n_lines_web", "nlw", about, COUNT.between(1, 4), lines)
        about = named.says("gauge (no effect with one line)", "gramil (no influye con una línea)")
        pattern = Pattern(
            named, along, pitch, across, design.quantity("gauge_web", "gw", about, DISTANCE, s)
        )
    about = says(PLATE, "end distance, along the shear", "distancia al borde, según el cortante")
    end = design.quantity("Lev", "Lev", about, DISTANCE, Lev)
    about = says(PLATE, "edge distance, across it", "distancia al borde, transversal a él")
    side = design.quantity("Leh", "Leh", about, DISTANCE, Leh)
    depth = design.let("ha", says(PLATE, "depth", "altura"), pattern.length + 2 * end)
    return BoltedWeb(pattern, end, side, depth)


def check_holed_plate(design: Design, plate: Ply, web: BoltedWeb, Vu: Expr) -> None:
    """Shear rupture and block shear of one plate."""
    pattern = web.pattern
    plates.check_shear_rupture(design, plate, Vu, web.depth, pattern.n * pattern.bolts.wh)
    Ubs = 1 if pattern.lines is None else bolted_plies.uneven_tension(design, pattern.lines)
    bolted_plies.check_block_shear(design, plate, pattern, Vu, web.Lev, web.Leh, path="L", Ubs=Ubs)


def check_eccentric_bolts(
    design: Design, pattern: Pattern, Vu: Expr, e: Expr, rv: Row, holed: Sequence[Holed]
) -> Row:
    """Every bolt is as weak as the worst hole in the worst direction. Returns their C."""
    fasteners, closest = pattern.bolts, bolts.closest_spacing(design, pattern)
    C = bolts.effective_number(design, pattern, e)
    holes = []
    for ply, edges, number in holed:
        hole = bolted_plies.worst_hole(design, ply, fasteners, edges, closest)
        holes.append(number * hole if isinstance(number, Expr) else hole)
    about = fasteners.says("strength at one bolt", "resistencia por perno")
    r = design.let(f"r{fasteners.mark}", about, minimum(rv, *holes))
    design.check(fasteners.says("eccentric group", "grupo excéntrico"), Vu, C * r, rv)
    return C


def check_eccentric_welds(
    design: Design, fillet: Fillet, Vu: Expr, lines: Lines, e: Expr, *, across: bool = False
) -> Row:
    """A force along the upright lines, or `across` them. Returns the base metal's length."""
    place: dict[str, Operand] = (
        {"ex": 0, "ey": e, "angle": const(90, ANGLE)} if across else {"ex": e}
    )
    call = Call(weld_group, *lines, fillet.w, fillet.FEXX, loading="distributed", **place)
    about = fillet.says("equivalent concentric length", "longitud concéntrica equivalente")
    Le = design.step(call, "Le", about, f"Lwe{fillet.mark}")
    name = fillet.says("eccentric group", "grupo excéntrico")
    design.check(name, Vu, design.result(f"Rw{fillet.mark}", name, call, ["te", "Rn"]))
    whole = lines.L + 2 * lines.b if lines.pattern == "C" else 2 * lines.L
    about = fillet.says("length for the base metal", "longitud para el metal base")
    return design.let(f"Lm{fillet.mark}", about, minimum(Le, whole))


def check_lap_limits(design: Design, fillet: Fillet, plate: Ply, web: Ply, lap: Expr) -> None:
    fillets.check_fillet_limits(design, fillet, (plate.t, web.t), length=lap, edge=plate.t)
    name = fillet.says("least lap", "traslapo mínimo")
    design.at_least_of(f"Lt{fillet.mark},min", name, lap, Call(weld_min_lap, plate.t, web.t))


def check_bent_plate(
    design: Design, plate: Ply, Vu: Expr, Mu: Expr, depth: Expr, Lb: Expr, Cb: float = 1
) -> Check:
    """The gross section of one plate, in shear and in flexure over the free length `Lb`."""
    shear = plates.check_shear_yielding(design, plate, Vu, depth)
    flexure = plates.check_flexure(design, plate, Mu, depth, maximum(Lb, _SHORTEST), Cb)
    name = plate.says("flexure with shear", "flexión con cortante")
    return plates.check_interaction(design, name, f"i{plate.mark}", shear, flexure=flexure)
