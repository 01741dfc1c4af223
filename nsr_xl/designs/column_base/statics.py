"""The forces under the plate: a uniform block of pressure, and the anchors in tension.

About one axis this is AISC Design Guide 1, carried on into net uplift. Under both moments the base
is a weighted mean of two such states, each at the same fraction of its greatest moment. The mean
is in equilibrium with all the loads, and its pressure nowhere exceeds the available one.
"""

from typing import NamedTuple

from nsr_xl.designs.column_base.joint import Base
from nsr_xl.designs.model import Call, Design, Row, measure
from nsr_xl.designs.parts.anchorage_tension import Pull, Share
from nsr_xl.equations import Condition, Expr, maximum, minimum, otherwise, sqrt, total, when
from nsr_xl.language import Text
from nsr_xl.provisions.base_plates.plate import base_support_area
from nsr_xl.provisions.elements.bearing import concrete_bearing

STATICS = Text("statics", "estática")
# Just over 1, so that an axial ratio which rounds to 1 cannot switch off the check of the moments.
_CRUSHED = 1.001


class Bending(NamedTuple):
    """Bending one way: the plate is `L` long and `W` wide, with rows `s` apart."""

    axis: str
    P: Row
    M: Row
    L: Row
    W: Row
    s: Row

    def says(self, en: str, es: str) -> Text:
        return Text(f"Mu{self.axis}: {en}", f"Mu{self.axis}: {es}")


class Limits(NamedTuple):
    q: Row
    Mcrit: Row
    Mmax: Row
    r: Row


class Block(NamedTuple):
    """A pressure `fp` over `Y`, `T` in the far row and `T2` in the near one. `k` is its weight."""

    k: Row
    Y: Row
    fp: Row
    T: Row
    T2: Row


class Bearing(NamedTuple):
    """`r` is the sum of each moment over its greatest."""

    ways: tuple[Bending, Bending]
    limits: tuple[Limits, Limits]
    r: Row


class Forces(NamedTuple):
    """`y` is n/a where there is no moment about the weak axis, that is unless `is_biaxial`."""

    x: Block
    y: Block
    is_biaxial: Condition
    pull: Pull


def check_bearing(design: Design, base: Base, Mx: Row, My: Row) -> Bearing:
    (N, B, *_), Pu, a = base.plate, base.loads.Pu, base.anchors
    design.require(
        (a.sx + base.dh < N) & (a.g + base.dh < B),
        "The holes lie within the plate",
        "Los agujeros quedan dentro de la placa",
    )
    A1 = design.let("A1", ("Area of the plate", "Área de la placa"), N * B)
    about = ("Similar area of the pedestal", "Área semejante del pedestal")
    A2 = design.result("A2", about, Call(base_support_area, N, B, *base.pedestal[:2]))
    name = ("Concrete bearing: axial force", "Aplastamiento del concreto: fuerza axial")
    Pc = design.result("Pc", name, Call(concrete_bearing, base.pedestal.fc, A1, A2), ["Pp"])
    design.check(name, maximum(Pu, 0), Pc)
    fp = design.let("fp,max", ("Available pressure", "Presión disponible"), Pc / A1)

    x = Bending("x", Pu, Mx, N, B, a.sx)
    about_x = _limits(design, x, fp)
    with design.only(My > 0):
        about = ("Pu, less the uplift on inner anchors", "Pu, sin el tiro de los anclajes internos")
        Py = design.cases("Py", about, when(Pu < 0, 2 * Pu / a.ny), otherwise(Pu))
        y = Bending("y", Py, My, B, N, a.g)
        about_y = _limits(design, y, fp)
    r = design.let("rM", ("Both fractions", "Ambas fracciones"), total([about_x.r, about_y.r]))
    with design.only(Pu <= _CRUSHED * Pc):
        name = ("Concrete bearing: moments", "Aplastamiento del concreto: momentos")
        design.check(name, r, 1, Pc)
    design.warn(
        design.gather("rM,max", ("Greatest of the table", "La mayor de la tabla"), "max", r) > 1,
        "The concrete cannot balance the moments. The other checks take only those that it can: "
        "enlarge the plate before reading them.",
        "El concreto no equilibra los momentos. Las demás verificaciones toman solo los que sí "
        "equilibra: agrande la placa antes de leerlas.",
    )
    return Bearing((x, y), (about_x, about_y), r)


def find_forces(design: Design, base: Base, bearing: Bearing) -> Forces:
    (x, y), (about_x, about_y), r = bearing.ways, bearing.limits, bearing.r
    is_biaxial = y.M > 0
    about = ("Weight of bending about x", "Peso de la flexión en x")
    kx = design.cases("kx", about, when(is_biaxial, about_x.r / r), otherwise(1))
    block_x = _block(design, x, about_x, r, kx)
    with design.only(is_biaxial):
        ky = design.let("ky", ("Weight of bending about y", "Peso de la flexión en y"), 1 - kx)
        block_y = _block(design, y, about_y, r, ky)
        about = y.says("tension in the other anchors", "tensión en los demás anclajes")
        others = design.let("Toy", about, block_y.T2 + y.P - x.P)
    about = ("share in a corner anchor", "parte en un anclaje de esquina")
    Tx = design.let("Tax", x.says(*about), kx * block_x.T / base.anchors.ny)
    Ty = design.cases("Tay", y.says(*about), when(is_biaxial, ky * block_y.T / 2), otherwise(0))
    about = ("Tension in the most loaded anchor", "Tensión en el anclaje más cargado")
    Ta = design.let("Ta", about, Tx + Ty, STATICS)
    pull = Pull(Ta, Share(Tx, block_x.T2 > 0), Share(Ty, maximum(others, 0) > 0))
    return Forces(block_x, block_y, is_biaxial, pull)


def _limits(design: Design, way: Bending, fp: Row) -> Limits:
    axis, P, M, L, W, s = way
    q = design.let(f"q{axis}", way.says("pressure × width", "presión × ancho"), fp * W)
    about = way.says("greatest with no anchor pulled", "máximo sin tensión en anclajes")
    Mcrit = design.cases(
        f"Mcr{axis}",
        about,
        when(P > 0, P * maximum(L - P / q, 0) / 2),
        otherwise(0),
        clause=STATICS,
    )
    Mmax = design.cases(
        f"Mmax,{axis}",
        way.says("greatest that the concrete balances", "máximo que equilibra el concreto"),
        # Once the block reaches the anchors, their pull adds nothing.
        when(P / q >= (L + s) / 2, maximum(Mcrit, measure("1 N-mm"))),
        otherwise(q * (L + s) ** 2 / 8 - P * s / 2),
        clause=STATICS,
    )
    r = design.let(f"r{axis}", way.says("fraction of that", "fracción de ese máximo"), M / Mmax)
    return Limits(q, Mcrit, Mmax, r)


def _block(design: Design, way: Bending, limits: Limits, r: Row, k: Row) -> Block:
    axis, P, _, L, W, s = way
    about = way.says("moment equivalent to both", "momento equivalente a ambos")
    M = design.let(f"Me{axis}", about, minimum(r, 1) * limits.Mmax)
    is_small, is_lifted = (P > 0) & (M <= limits.Mcrit), M + P * s / 2 <= 0
    reach: Expr = (L + s) / 2
    Y = design.cases(
        f"Y{axis}",
        way.says("length of bearing", "longitud de apoyo"),
        when(is_small, L - 2 * M / P),
        when(is_lifted, 0),
        otherwise(reach - sqrt(maximum(reach**2 - (2 * M + P * s) / limits.q, 0))),
        clause=STATICS,
    )
    fp = design.cases(
        f"fp{axis}",
        way.says("pressure", "presión"),
        when(is_small, P / (W * Y)),
        when(is_lifted, 0),
        otherwise(limits.q / W),
        clause=STATICS,
    )
    T = design.cases(
        f"T{axis}",
        way.says("tension in the far row", "tensión en la fila más cargada"),
        when(is_small, 0),
        when(is_lifted, M / s - P / 2),
        otherwise(maximum(limits.q * Y - P, 0)),
        clause=STATICS,
    )
    about = way.says("tension in the other row", "tensión en la otra fila")
    T2 = design.let(f"T2{axis}", about, maximum(-P / 2 - M / s, 0), STATICS)
    return Block(k, Y, fp, T, T2)
