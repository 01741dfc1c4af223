"""The checks that the booklet makes, 14.1.1 to 14.1.5, and its conclusion."""

from nsr_xl.designs.model import Call, Design, Row
from nsr_xl.designs.parts import bolts
from nsr_xl.designs.parts.bolted_plies import Bearing, check_block_shear
from nsr_xl.designs.rack_hanger.joint import Hanger
from nsr_xl.equations import Expr, minimum
from nsr_xl.provisions.bolts.bearing import bolt_bearing
from nsr_xl.provisions.elements.areas import effective_area
from nsr_xl.provisions.elements.plates import plate_yield, tension_rupture
from nsr_xl.provisions.elements.shear_lag import shear_lag


def check_angle(design: Design, hanger: Hanger) -> tuple[Row, Bearing]:
    """Returns the shear strength of one bolt, and the angle's bearing."""
    sections = [_yielding(design, hanger), _rupture(design, hanger), _block(design, hanger)]
    bearing = _bearing(design, hanger)
    design.part("14.1.5", ("Bolts in shear, bearing type", "Pernos a cortante por aplastamiento"))
    pattern, grip = hanger.pattern, hanger.angle.ply.t + hanger.plate.t
    rv = bolts.shear_strength(design, pattern.bolts, grip, length=hanger.L)
    shear = bolts.check_bolt_shear(design, pattern.bolts, hanger.Ru, pattern.n, rv)

    design.part("", ("The booklet's conclusion", "Conclusión del fascículo"))
    about = ("Least of the five strengths", "Menor de las cinco resistencias")
    least = design.let("Tc", about, minimum(*sections, bearing.check.strength, shear.strength))
    design.compare("14.1.5", about, least, "18.17 tf")
    design.note(
        "The booklet concludes that block shear governs, at 18.17 t. Its load, method, bolts "
        "and distances are lost, and ours are one of many sets that give that figure. The "
        "match shows consistency and proves nothing.",
        "El fascículo concluye que rige el bloque de cortante, con 18.17 t. Se perdieron su "
        "carga, método, pernos y distancias, y los nuestros son uno de muchos conjuntos que "
        "dan esa cifra. La coincidencia indica coherencia, pero no demuestra nada.",
    )
    return rv, bearing


def _yielding(design: Design, hanger: Hanger) -> Row:
    angle = hanger.angle
    design.part("14.1.1", ("Limit state of yielding", "Estado límite de fluencia"))
    name = angle.ply.says("yielding", "fluencia")
    Ty = design.result("Ty", name, Call(plate_yield, angle.Ag, angle.ply.steel.Fy), ["Rny"])
    design.check(name, hanger.Pu, Ty)
    return Ty


def _rupture(design: Design, hanger: Hanger) -> Row:
    angle = hanger.angle
    design.part("14.1.2", ("Limit state of rupture", "Estado límite de rotura"))
    net = angle.Ag - hanger.pattern.bolts.wh * angle.ply.t
    An = design.let("An", ("Net area", "Área neta"), net)
    about = ("Shear lag factor", "Factor de rezago de cortante")
    U = design.result("U", about, Call(shear_lag, angle.x, hanger.L))
    about = ("Effective net area", "Área neta efectiva")
    Ae = design.result("Ae", about, Call(effective_area, An, U))
    name = angle.ply.says("rupture", "rotura")
    Tr = design.result("Tr", name, Call(tension_rupture, Ae, angle.ply.steel.Fu), ["Rn"])
    design.check(name, hanger.Ru, Tr)
    return Tr


def _block(design: Design, hanger: Hanger) -> Expr:
    design.part("14.1.3", ("Limit state of block shear", "Estado límite de bloque de cortante"))
    edges = (hanger.Le, hanger.Ls)
    block = check_block_shear(design, hanger.angle.ply, hanger.pattern, hanger.Ru, *edges)
    design.compare("14.1.3", block.about, block.strength, "18.17 tf")
    return block.strength


def _bearing(design: Design, hanger: Hanger) -> Bearing:
    ply, (bolt, n, s, *_) = hanger.angle.ply, hanger.pattern
    design.part("14.1.4", ("Bearing at the holes", "Revisión al aplastamiento"))
    about = ("Least clear distance", "Menor distancia libre")
    Lc = design.let("Lc", about, minimum(hanger.Le - bolt.dh / 2, s - bolt.dh))
    hole = Call(bolt_bearing, bolt.d, ply.t, ply.steel.Fu, Lc + bolt.dh / 2)
    design.step(hole, "Rn,end", ("Nominal, for one hole", "Nominal, para un agujero"), "Rn")
    rp = design.result("rp", ("Bearing at one hole", "Aplastamiento en un agujero"), hole)
    Tp = design.let("Tp", ("At all the holes", "En todos los agujeros"), n * rp)
    check = design.check(ply.says("bearing", "aplastamiento"), hanger.Ru, Tp, rp)
    design.note(
        "The booklet gives every hole the least clear distance, which is safe. The code allows "
        "each its own:",
        "El fascículo asigna a todos los agujeros la menor distancia libre, lo cual es "
        "conservador. La norma permite usar la de cada uno:",
    )
    each = Call(bolt_bearing, bolt.d, ply.t, ply.steel.Fu, hanger.Le, s, n)
    design.result("Tp'", ("Hole by hole, not used", "Agujero por agujero; no se usa"), each)
    return Bearing(check, rp, rp)
