"""The checks that the booklet makes, 14.3.1 to 14.3.5, and its figures."""

from nsr_xl.designs.model import Check, Design, Row
from nsr_xl.designs.parts import bolted_plies, bolts, plates
from nsr_xl.designs.shear_tab.joint import Tab
from nsr_xl.equations import ceil


def check_bolts(design: Design, tab: Tab) -> Row:
    """Returns the strength of one bolt."""
    design.part("14.3.1", ("Bolts in shear, bearing type", "Pernos a cortante por aplastamiento"))
    rv = bolts.shear_strength(design, tab.pattern.bolts, tab.plate.ply.t + tab.web.ply.t)
    (Fnv,), (Ab,) = design.rows_named("Fnv"), design.rows_named("Ab")
    design.let("A,req", ("Area required", "Área requerida"), Ab * tab.Ru / rv)
    design.let("n,req", ("Bolts required", "Pernos requeridos"), ceil(tab.Ru / rv))
    bolts.check_bolt_shear(design, tab.pattern.bolts, tab.Ru, tab.pattern.n, rv)
    about = ("Nominal shear stress", "Esfuerzo cortante nominal")
    design.compare("14.3.1", about, Fnv, "1898 kgf/cm2")
    design.compare("14.3.1", ("Area of one bolt", "Área de un perno"), Ab, "1.98 cm2")
    return rv


def check_plate_shear(design: Design, tab: Tab) -> Check:
    """Returns the check of yielding."""
    ply, pattern = tab.plate.ply, tab.pattern
    design.part("14.3.2", ("Shear yielding of the plate", "Fluencia por cortante de la placa"))
    yielding = plates.check_shear_yielding(design, ply, tab.Ru, tab.L)
    about = ("Thickness required", "Espesor requerido")
    design.let("t,req", about, ply.t * tab.Ru / yielding.strength)

    design.part("14.3.3", ("Shear rupture of the plate", "Rotura por cortante de la placa"))
    rupture = plates.check_shear_rupture(design, ply, tab.Ru, tab.L, pattern.n * pattern.bolts.wh)

    (t,) = design.rows_named("t_plate")
    for where, about, check, passes, trial in (
        ("14.3.2", ("Trial, 1/8 in: yielding", "Tanteo, 1/8 in: fluencia"), yielding, True, "1/8"),
        ("14.3.3", ("Trial, 1/8 in: rupture", "Tanteo, 1/8 in: rotura"), rupture, False, "1/8"),
        ("14.3.3", ("3/16 in: rupture", "3/16 in: rotura"), rupture, True, "3/16"),
    ):
        design.compare(where, about, check, passes, {t: f"{trial} in"})
    return yielding


def check_plate_holes(design: Design, tab: Tab) -> None:
    ply, Lev, Leh = tab.plate
    design.part("14.3.4", ("Bearing and tear-out of the plate", "Aplastamiento de la placa"))
    bearing = bolted_plies.check_bearing(design, ply, tab.pattern, tab.Ru, Lev).check
    design.compare("14.3.4", bearing.about, bearing, True)

    design.part("14.3.5", ("Block shear of the plate", "Bloque de cortante de la placa"))
    block = bolted_plies.check_block_shear(design, ply, tab.pattern, tab.Ru, Lev, Leh)
    design.compare("14.3.5", block.about, block, None)
