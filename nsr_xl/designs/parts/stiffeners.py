"""A full-depth pair of stiffeners under a concentrated force, with its welds.

`Ru` is the whole force, and `Rc` what the member carries without them.
"""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Row, Steel
from nsr_xl.designs.parts.fillets import Fillet, check_fillet_limits, fillets_volume
from nsr_xl.designs.parts.loaded_member import Member
from nsr_xl.designs.parts.words import GEOMETRY
from nsr_xl.equations import ANGLE, Expr, const, maximum, minimum
from nsr_xl.provisions.concentrated_forces.stiffener_ends import (
    stiffener_end_zone,
    stiffener_weld_force,
)
from nsr_xl.provisions.concentrated_forces.stiffeners import (
    stiffener_bearing,
    stiffener_compression,
    stiffener_force,
    stiffener_min_thickness,
    stiffener_min_width,
    stiffener_tension,
)
from nsr_xl.provisions.groups.welds import weld_group
from nsr_xl.provisions.kinds import DISTANCE, THICKNESS
from nsr_xl.provisions.welds.base_metal import weld_base_metal
from nsr_xl.provisions.welds.fillet import weld_fillet


class Pair(NamedTuple):
    """Each is `bs` by `ts`, with its inner corners clipped."""

    member: Member
    steel: Steel
    bs: Row
    ts: Row
    clip: Row

    @property
    def on_flange(self) -> Expr:
        return self.bs - self.clip

    @property
    def on_web(self) -> Expr:
        return self.member.d - 2 * (self.member.tf + self.clip)


def choose_pair(design: Design, member: Member, steel: Steel, bs: str, ts: str, clip: str) -> Pair:
    """The inputs `b_stiffener`, `t_stiffener` and `clip`."""
    about = ("Width of each stiffener", "Ancho de cada rigidizador")
    width = design.quantity("b_stiffener", "bs", about, DISTANCE, bs)
    about = ("Thickness of the stiffeners", "Espesor de los rigidizadores")
    thickness = design.quantity("t_stiffener", "ts", about, THICKNESS, ts)
    about = ("Corner clip", "Recorte de esquina")
    corner = design.quantity("clip", "c", about, DISTANCE.between(0, 500), clip)
    return Pair(member, steel, width, thickness, corner)


def force_on_pair(design: Design, Ru: Expr, Rc: Expr) -> Row:
    about = ("Force on the pair of stiffeners", "Fuerza en el par de rigidizadores")
    return design.result("Rst", about, Call(stiffener_force, Ru, Rc))


def check_proportions(design: Design, pair: Pair, b: Expr, t: Expr) -> Row:
    """Under a plate or flange `b` by `t`. Returns the least thickness."""
    m, bs = pair.member, pair.bs
    name = ("Least width of stiffener", "Ancho mínimo del rigidizador")
    design.at_least_of("bs,min", name, bs, Call(stiffener_min_width, b, m.tw))
    name = ("Least thickness of stiffener", "Espesor mínimo del rigidizador")
    least = Call(stiffener_min_thickness, bs, t, pair.steel.Fy)
    thickness = design.at_least_of("ts,min", name, pair.ts, least)
    name = ("Stiffener within the flange", "El rigidizador cabe en la aleta")
    design.at_most(name, bs, (m.bf - m.tw) / 2, GEOMETRY)
    name = ("Clip clears the fillet", "El recorte libra el filete")
    design.at_least(name, pair.clip + m.tf, m.k, GEOMETRY)
    return thickness


def check_tension(design: Design, pair: Pair, Ru: Expr, Rc: Expr, Rst: Expr) -> Row:
    """Returns the force on the welds to the flange."""
    call = Call(stiffener_tension, pair.bs, pair.ts, *pair.steel, pair.clip)
    design.step(call, "Rn,y", ("Yielding of the pair", "Fluencia del par"))
    design.step(call, "Rn,r", ("Rupture of the pair", "Rotura del par"))
    name = ("Stiffeners in tension", "Rigidizadores a tensión")
    Rt = design.result("Rt", name, call)
    design.check(name, Ru, Rc + Rt, Rt)
    about = ("Tension on the welds to the flange", "Tensión en las soldaduras a la aleta")
    return design.result("Rut", about, Call(stiffener_weld_force, Rst, Rt))


def check_welded_ends(design: Design, pair: Pair, Ru: Expr, Rc: Expr) -> None:
    """Under a compression, where the ends are not fitted."""
    end = Call(weld_base_metal, pair.ts, 2 * pair.on_flange, *pair.steel, load="compression")
    name = ("Stiffeners: compressive yielding", "Rigidizadores: fluencia a compresión")
    Ry = design.result("Ry", name, end, ["ABM", "Rny"])
    design.check(name, Ru, Rc + Ry, Ry)


def check_fitted_ends(design: Design, pair: Pair, Ru: Expr, Rc: Expr) -> None:
    name = ("Stiffeners: bearing", "Rigidizadores: aplastamiento")
    end = Call(stiffener_bearing, pair.bs, pair.ts, pair.steel.Fy, pair.clip)
    Rp = design.result("Rp", name, end)
    design.check(name, Ru, Rc + Rp, Rp)


def check_as_column(design: Design, pair: Pair, Ru: Expr, least_thickness: Row) -> None:
    m = pair.member
    column = (m.h, m.tw, pair.bs, pair.ts, minimum(m.steel.Fy, pair.steel.Fy))
    about = ("Zone in which it is an end pair", "Zona en que es un par de extremo")
    is_interior = m.x > design.result("xe", about, Call(stiffener_end_zone, m.d, m.tw))
    # A thinner plate already fails, and may have no strength as a column.
    is_stocky = pair.ts > 0.999 * least_thickness
    for gate, at_end, symbol, name in (
        (is_interior, False, "Pci", ("Interior pair as a column", "Par interior como columna")),
        (~is_interior, True, "Pce", ("End pair as a column", "Par de extremo como columna")),
    ):
        with design.only(is_stocky), design.only(gate):
            call = Call(stiffener_compression, *column, at_end)
            design.step(call, "Ag", ("The pair and a strip of web", "El par y una franja del alma"))
            design.step(call, "KL/r", ("Slenderness", "Esbeltez"))
            design.check(name, Ru, design.result(symbol, name, call))


def check_flange_welds(design: Design, pair: Pair, fillet: Fillet, Ruf: Expr) -> None:
    """A fillet on both faces of each stiffener."""
    L = design.let("Lf", ("Length on the flange", "Longitud en la aleta"), pair.on_flange)
    across = Call(weld_group, "two-lines", L, pair.ts, fillet.w, fillet.FEXX, 0, const(90, ANGLE))
    about = ("Two fillets, loaded across", "Dos filetes, con carga transversal")
    Rf = design.result("Rf", about, across, ["Rn"])
    design.check(("Welds to the flange", "Soldaduras a la aleta"), Ruf, 2 * Rf)


def check_web_welds(design: Design, pair: Pair, fillet: Fillet, Ruw: Expr) -> None:
    """`Ruw` is what the pair passes to the web. The fillets' least size is checked too."""
    m = pair.member
    L = design.let("Lw", ("Length on the web", "Longitud en el alma"), pair.on_web)
    along = Call(weld_fillet, fillet.w, L, fillet.FEXX, loading="distributed")
    about = ("One fillet, loaded along", "Un filete, con carga longitudinal")
    Rw = design.result("Rw", about, along, ["Rn"])
    design.check(("Welds to the web", "Soldaduras al alma"), Ruw, 4 * Rw)
    for symbol, (en, es), t, steel in (
        ("Rvs", ("Stiffeners", "Rigidizadores"), pair.ts, pair.steel),
        ("Rvw", ("Web", "Alma"), m.tw, m.steel),
    ):
        about = (f"{en}: one of two planes in shear", f"{es}: uno de dos planos a cortante")
        plane = design.result(symbol, about, Call(weld_base_metal, t, L, *steel))
        design.check((f"{en}: shear at the welds", f"{es}: cortante en el filete"), Ruw, 2 * plane)
    check_fillet_limits(design, fillet, (pair.ts, maximum(m.tf, m.tw)))


def pair_volume(pair: Pair, fillet: Fillet) -> Expr:
    """For `design.sizes`, with its welds; 0 while not in use."""
    depth = pair.member.d - 2 * pair.member.tf
    bs, ts = maximum(pair.bs, 0), maximum(pair.ts, 0)
    return 2 * bs * ts * depth + fillets_volume(fillet, 4 * (depth + 2 * bs))
