"""The stiffeners, and the panel zone with or without a doubler."""

from typing import NamedTuple

from nsr_xl.designs.concentrated_forces.loads import Beams, Force
from nsr_xl.designs.model import Call, Design, Row, Steel, measure
from nsr_xl.designs.parts import stiffeners
from nsr_xl.designs.parts.fillets import Fillet, choose_fillet
from nsr_xl.designs.parts.loaded_member import Member, check_doubler, panel_strength
from nsr_xl.equations import Condition, maximum, minimum, otherwise, when
from nsr_xl.provisions.concentrated_forces.panel_zone import panel_zone_shear
from nsr_xl.provisions.kinds import LOAD, THICKNESS
from nsr_xl.provisions.shear.members import shear

_LOWEST_STOREY = measure("2 m")


class Reinforcement(NamedTuple):
    is_stiffened: Condition
    is_doubled: Condition
    steel: Steel


def choose_reinforcement(design: Design, force: Force) -> Reinforcement:
    design.part("3", ("Reinforcement", "Refuerzo"))
    about = ("A pair of stiffeners at each force", "Un par de rigidizadores en cada fuerza")
    is_stiffened = design.flag("stiffeners", about, True).is_("yes")
    with design.only(force.is_joint):
        about = ("A doubler plate on the panel", "Una placa de enchape en el panel")
        is_doubled = design.flag("doubler", about, False).is_("yes")
    with design.only(is_stiffened | is_doubled):
        about = ("Steel of the reinforcement", "Acero del refuerzo")
        steel = design.steel("steel_plate", about, "A36", "s")
    return Reinforcement(is_stiffened, is_doubled, steel)


def check_stiffeners(
    design: Design, member: Member, force: Force, steel: Steel, Rc: Row
) -> tuple[stiffeners.Pair, Fillet]:
    """`Rc` is what the member carries beside them."""
    Ru = force.Ru
    Rst = stiffeners.force_on_pair(design, Ru, Rc)
    pair = stiffeners.choose_pair(design, member, steel, "100 mm", "12 mm", "25 mm")
    with design.only(~force.pulls):
        about = ("Fitted to bear on the flange", "Ajustados para apoyar en la aleta")
        is_fitted = design.flag("fitted", about, False).is_("yes")
    # Under tension the flag is not in use, and is neither yes nor no.
    is_welded = force.pulls | ~is_fitted
    with design.only(force.pulls):
        pull = stiffeners.check_tension(design, pair, Ru, Rc, Rst)
    least = stiffeners.check_proportions(design, pair, force.b, force.t)
    with design.only(force.pushes):
        with design.only(is_welded):
            stiffeners.check_welded_ends(design, pair, Ru, Rc)
        with design.only(is_fitted):
            stiffeners.check_fitted_ends(design, pair, Ru, Rc)
        stiffeners.check_as_column(design, pair, Ru, least)

    title = ("Fillets on both faces of the stiffeners", "Filetes en ambas caras del rigidizador")
    design.part("7", title)
    fillet = choose_fillet(design, "6 mm")
    with design.only(is_welded):
        about = ("Force on the welds to the flange", "Fuerza en las soldaduras a la aleta")
        Ruf = design.let("Ruf", about, maximum(Rst, pull))
        stiffeners.check_flange_welds(design, pair, fillet, Ruf)
    Ruw = design.cases(
        "Ruw",
        ("Force passed to the web", "Fuerza que pasa al alma"),
        when(force.loading.is_("two beams, sway"), Rst + maximum(force.beams.F2 - Rc, 0)),
        otherwise(Rst),
    )
    stiffeners.check_web_welds(design, pair, fillet, Ruw)
    return pair, fillet


def check_panel(design: Design, column: Member, force: Force, plates: Reinforcement) -> Row:
    """Returns the doubler's thickness."""
    beams = force.beams
    design.part("8", ("Panel zone", "Zona de panel"))
    about = ("Column's axial force", "Fuerza axial de la columna")
    Pu = design.quantity("Pu_column", "Puc", about, LOAD, "1200 kN")
    call = Call(panel_zone_shear, abs(beams.M1), beams.M2, beams.dm, _relief(design, column, beams))
    design.step(call, "ΣFu", ("Sum of the flange forces", "Suma de las fuerzas de aleta"))
    Vu = design.result("Vu", ("Shear in the panel", "Cortante en el panel"), call)
    panel = panel_strength(design, column, Pu)
    with design.only(~plates.is_doubled):
        design.check(("Panel zone shear", "Cortante en la zona de panel"), Vu, panel[0])
    with design.only(plates.is_doubled):
        about = ("Thickness of the doubler", "Espesor de la placa de enchape")
        t = design.quantity("t_doubler", "td", about, THICKNESS, "10 mm")
        check_doubler(design, column, Vu, panel, t, plates.steel)
    return t


def _relief(design: Design, column: Member, beams: Beams) -> Row:
    """The column's shear acts against the flange forces.

    So the column must be able to carry it, and the beams' moments to cause it over a storey.
    """
    continues = column.x > column.d
    with design.only(continues):
        about = ("Column's shear, the lesser side", "Cortante de la columna, el menor")
        given = design.quantity("Vu_column", "Vuc", about, LOAD, "110 kN")
        name = ("Column: shear beside the joint", "Columna: cortante junto al nudo")
        design.check(
            name, given, design.result("Vcc", name, Call(shear, column.section, column.steel.Fy))
        )
    design.may_relieve("The column's shear acts against the beams' flange forces", "Vu_column")
    about = ("Relief: none at the column's end", "Alivio: nulo si la columna termina")
    caused = abs(abs(beams.M1) + beams.M2) / _LOWEST_STOREY
    return design.cases("Vc", about, when(continues, minimum(given, caused)), otherwise(0))
