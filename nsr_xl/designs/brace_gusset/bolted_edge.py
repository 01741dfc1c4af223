"""A gusset bolted, in one line, to a single plate that is welded to the column."""

from typing import NamedTuple

from nsr_xl.designs.brace_gusset.joint import Joint, require_strong_bolts
from nsr_xl.designs.model import Design, Row
from nsr_xl.designs.parts import bolted_plies, bolts, plates
from nsr_xl.designs.parts.words import GEOMETRY, STATICS
from nsr_xl.equations import Condition, Expr, atan, minimum, sqrt, total
from nsr_xl.provisions.kinds import COUNT, DISTANCE, THICKNESS

_NAME = ("Bolts at the column", "Pernos en la columna")
_KINDS = {"welded": "soldada", "bolted": "con pernos"}


class Tab(NamedTuple):
    """In use where `present` holds. The line is `a` from the column and `Leh` from both edges."""

    present: Condition
    pattern: bolts.Pattern
    t: Row
    a: Row
    Leh: Row

    @property
    def reach(self) -> Expr:
        """From the column to the plate's edge, or 0 with no plate: a sum passes over n/a."""
        return total([self.a, self.Leh])


def choose_tab(design: Design, joint: Joint, clip: Row) -> Tab:
    about = (
        "To the column: welded, or bolted to a plate of the gusset's steel",
        "A la columna: soldada, o con pernos a una placa del acero de la cartela",
    )
    present = design.choice("column_connection", about, _KINDS, "welded").is_("bolted")
    with design.only(present):
        about = ("Thickness of that plate", "Espesor de esa placa")
        t = design.quantity("t_plate", "tp", about, THICKNESS, "10 mm")
        bolt = bolts.choose_bolts(design, "3/4 in", name=_NAME, mark="t", suffix="_column")
        require_strong_bolts(design, joint, bolt)
        about = bolt.says("number", "número")
        n = design.quantity("n_column", "nt", about, COUNT.between(2, 30), 4)
        s = design.quantity("pitch_column", "st", bolt.says("pitch", "paso"), DISTANCE, "70 mm")
        about = bolt.says("from the column's face", "desde la cara de la columna")
        a = design.quantity("a_column", "a", about, DISTANCE, "50 mm")
        about = bolt.says("to the side of plate and gusset", "al lado de la placa y la cartela")
        Leh = design.quantity("Leh_column", "Leh", about, DISTANCE, "35 mm")
        design.require(
            (a > Leh) & (a - Leh <= clip),
            "The gusset stands off the column, by no more than its clip",
            "La cartela se separa de la columna, no más que su recorte",
        )
    return Tab(present, bolts.Pattern(bolt, n, s), t, a, Leh)


def check_tab(design: Design, joint: Joint, tab: Tab, L: Expr, V: Expr, N: Expr, w: Row) -> None:
    """`V` and `N` act at the column's face, on a plate `L` long whose fillets are of size `w`."""
    pattern, bolt, tg = tab.pattern, tab.pattern.bolts, joint.gusset.t
    name = ("Thinner of plate and gusset", "La más delgada de placa y cartela")
    ply = plates.Ply(name, "t", design.let("tt", name, minimum(tab.t, tg)), joint.gusset.steel)
    about = bolt.says("to the plate's ends", "a los extremos de la placa")
    Lev = design.let("Lev", about, (L - pattern.length) / 2)
    design.require(Lev > bolt.dh / 2, "The bolts lie on the plate", "Los pernos caben en la placa")

    R = design.let("Rt", bolt.says("resultant", "resultante"), sqrt(V**2 + N**2), STATICS)
    C = bolts.effective_number(design, pattern, tab.a, atan(N / V), "elastic")
    bolts.check_bolt_shear(design, bolt, R, C, bolts.shear_strength(design, bolt, tab.t + tg))
    hole = bolted_plies.worst_hole(design, ply, bolt, (Lev, tab.Leh), pattern.s)
    design.check(ply.says("bearing and tear-out", "aplastamiento y desgarramiento"), R, C * hole)

    about = ply.says("normal force, with the moment", "fuerza normal, con el momento")
    peak, holes = design.let("Nt", about, N + 4 * V * tab.a / L, STATICS), pattern.n * bolt.wh
    for shear, axial, symbol, en, es in (
        (
            plates.check_shear_yielding(design, ply, V, L),
            plates.check_tension_yielding(design, ply, peak, L),
            *("iyt", "yielding under both", "fluencia con ambas"),
        ),
        (
            plates.check_shear_rupture(design, ply, V, L, holes),
            plates.check_tension_rupture(design, ply, peak, L, holes),
            *("irt", "rupture under both", "rotura con ambas"),
        ),
    ):
        plates.check_interaction(design, ply.says(en, es), symbol, shear, axial=axial)
    block = bolted_plies.check_block_shear(design, ply, pattern, V, Lev, tab.Leh)
    bolted_plies.check_block_shear_with_tension(design, ply, pattern, block, N, Lev, tab.Leh)
    bolted_plies.check_pulled_block(design, ply, pattern, N, Lev, tab.Leh, "U")
    plates.check_compression(design, ply, peak, L, 1.2 * tab.a)

    bolts.check_spacing(design, pattern, ply.t)
    bolted_plies.check_least_edge(design, bolt, (Lev, tab.Leh))
    bolted_plies.check_greatest_edge(design, ply, (Lev, tab.Leh))
    name = ("Gusset clears the plate's fillet", "La cartela libra el filete de la placa")
    design.at_least(name, tab.a - tab.Leh, w, GEOMETRY)
