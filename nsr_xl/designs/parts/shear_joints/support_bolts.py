"""Two lines of bolts through the support and an end plate, or the legs of a pair of angles."""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Option, Row
from nsr_xl.designs.parts import bolted_plies, bolts
from nsr_xl.designs.parts.bolts import Pattern
from nsr_xl.designs.parts.plates import Ply
from nsr_xl.designs.parts.shear_joints.forces import EndForces
from nsr_xl.designs.parts.shear_joints.support import Support, check_across, check_other_fits
from nsr_xl.designs.parts.shear_joints.web_bolts import Holed
from nsr_xl.designs.parts.words import GEOMETRY
from nsr_xl.equations import PI, Expr, minimum, otherwise, when
from nsr_xl.provisions.bolts.layout import bolt_min_edge, bolt_min_spacing
from nsr_xl.provisions.bolts.prying import prying
from nsr_xl.provisions.bolts.strength import bolt_tension
from nsr_xl.provisions.elements.shear import shear_rupture
from nsr_xl.provisions.kinds import COUNT, DISTANCE


class Flap(NamedTuple):
    """What is bolted to the support, `L` deep. It bends over `b`, beside a `stem` so thick."""

    pattern: Pattern
    g: Row
    part: Holed
    L: Row
    b: Row
    stem: Expr


def choose_line(design: Design, n: int) -> tuple[Pattern, Row, Option]:
    """One vertical line of bolts, the connector's end distance, and the kind of its edges."""
    size = bolts.choose_bolts(design, "3/4 in")
    about = ("Bolts in each vertical line", "Pernos en cada línea vertical")
    count = design.quantity("n_bolts", "n", about, COUNT.between(2, 12), n)
    s = design.quantity("pitch", "s", ("Pitch", "Paso"), DISTANCE, "70 mm")
    about = ("Connector: vertical end distance", "Conector: distancia vertical al extremo")
    Lev = design.quantity("Lev", "Lev", about, DISTANCE, "35 mm")
    return Pattern(size, count, s), Lev, bolted_plies.choose_edges(design)


def choose_gauge(design: Design, line: Pattern, default: str) -> tuple[Pattern, Row]:
    """That line on each side of the beam, and the gauge between the two."""
    about = ("Gauge between the lines in the support", "Gramil entre las líneas del apoyo")
    g = design.quantity("gauge", "g", about, DISTANCE, default)
    lines = design.let("nl", ("Lines of bolts in the support", "Líneas de pernos en el apoyo"), 2)
    named = line.bolts._replace(name=("Bolts in the support", "Pernos del apoyo"), mark="s")
    return Pattern(named, line.n, line.s, lines, g), g


def check_support_bolts(design: Design, support: Support, flap: Flap, forces: EndForces) -> None:
    (ply, Lev, Leh), pattern, V = flap.part, flap.pattern, forces.V
    grip = 2 * ply.t + support.ply.t  # with a like connector on the other side
    rv = bolts.shear_strength(design, pattern.bolts, grip)
    one = bolted_plies.check_bearing(design, ply, pattern, V, Lev)
    is_shared = support.other > 0
    with design.only(is_shared):
        about = ("Rows of bolts of the other beam", "Filas de pernos de la otra viga")
        rows = design.quantity("n_other", "no", about, COUNT.between(1, 30), 3)
        check_other_fits(design, support, (rows - 1) * pattern.s + 2 * pattern.bolts.d)
    about = ("Shear on the support at these bolts", "Cortante sobre el apoyo en estos pernos")
    both = when(is_shared, V + support.other * pattern.n / rows)
    Vs = design.cases("Vs", about, both, otherwise(V))
    # The support runs on, so its end hole is as strong as an inner one.
    inner = pattern.s - pattern.bolts.dh / 2
    other = bolted_plies.check_bearing(design, support.ply, pattern, Vs, inner)
    bolted_plies.check_bolt_by_bolt(design, pattern, V, rv, one, other)
    bolted_plies.check_block_shear(design, ply, pattern, V, Lev, Leh, path="outer")
    with design.only(forces.pulls):
        about = ("Shear on one bolt", "Cortante en un perno")
        each = design.let("vu", about, V / pattern.number)
        with design.only(each < rv):  # or else the bolts have failed in shear
            call = Call(bolt_tension, pattern.bolts.d, pattern.bolts.grade, each, grip=grip)
            about = ("One bolt in tension, with that shear", "Un perno a tensión, con ese cortante")
            _check_prying(design, support, flap, forces.N, design.result("rt", about, call))
        with design.only(~support.is_flange):
            name = ("Support: bolts pull through", "Apoyo: punzonamiento por los pernos")
            area = pattern.number * PI * pattern.bolts.d * support.ply.t
            call = Call(shear_rupture, area, support.ply.steel.Fu)
            design.check(name, forces.N, design.result("Np", name, call))
        check_across(design, support, forces, (flap.g, pattern.length), "rectangle")


def _check_prying(design: Design, support: Support, flap: Flap, Tu: Row, B: Row) -> None:
    pattern, (part, _, Leh) = flap.pattern, flap.part
    about = ("Length that one bolt serves", "Longitud aferente a un perno")
    p = design.let("p", about, minimum(pattern.s, flap.L / pattern.n))
    a = design.cases(
        "ap",
        ("Bolt to the edge that pries", "Del perno al borde que hace palanca"),
        when(support.is_flange | support.is_tube, minimum(Leh, (support.width - flap.g) / 2)),
        otherwise(Leh),
    )

    def check(ply: Ply, b: Expr) -> None:
        call = Call(prying, B, pattern.bolts.d, ply.t, *ply.steel, b, a, p)
        about = ply.says("tension that one bolt takes", "tensión que resiste un perno")
        Tc = design.result(f"Tp{ply.mark}", about, call, ["tc", "α'", "Q"])
        name = ply.says("tension with prying", "tensión con efecto de palanca")
        design.check(name, Tu, pattern.number * Tc, Tc)

    check(part, flap.b)
    with design.only(support.is_flange):
        check(support.ply, (flap.g - support.shape.tw) / 2)


def check_gauge(design: Design, support: Support, flap: Flap) -> None:
    """A head or a nut takes one diameter around the bolt's centre."""
    size, g = flap.pattern.bolts, flap.g
    name = ("Least gauge", "Gramil mínimo")
    design.at_least_of("g,min", name, g, Call(bolt_min_spacing, size.d))
    name = ("Nuts clear the connector's fillets", "Las tuercas libran los filetes del conector")
    design.at_least(name, g, flap.stem + 2 * size.d, GEOMETRY)
    with design.only(support.is_flange):
        _, tf, tw, k = support.shape
        name = ("Nuts clear the column's web", "Las tuercas libran el alma de la columna")
        design.at_least(name, g, tw + 2 * (k - tf + size.d), GEOMETRY)
        about = ("Least distance to the flange's edge", "Distancia mínima al borde de la aleta")
        edge = design.result("Ls,min", about, Call(bolt_min_edge, size.d, "rolled"))
        name = ("Bolts fit the column's flange", "Los pernos caben en la aleta de la columna")
        design.at_most(name, g + 2 * edge, support.width, edge)
    with design.only(support.is_tube):
        name = ("Nuts fit inside the tube", "Las tuercas caben dentro del tubo")
        design.at_most(name, g + 2 * size.d + 3 * support.ply.t, support.width, GEOMETRY)
