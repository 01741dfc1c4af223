"""Design 14.1 of the IMCA booklet: a single angle bolted to a plate that hangs from a girder."""

from nsr_xl.designs.model import Call, Design, Row
from nsr_xl.designs.parts.bolted_joint import GRIP, show_holes
from nsr_xl.designs.parts.words import AVAILABLE, BEARING_GRADES, GEOMETRY
from nsr_xl.designs.rack_hanger.sketch import draw, state_scope
from nsr_xl.equations import maximum, minimum
from nsr_xl.provisions import kinds
from nsr_xl.provisions.bolts.bearing import bolt_bearing
from nsr_xl.provisions.bolts.holes import hole_size, hole_width
from nsr_xl.provisions.bolts.layout import (
    bolt_max_edge,
    bolt_max_spacing,
    bolt_min_edge,
    bolt_min_spacing,
)
from nsr_xl.provisions.bolts.strength import bolt_shear
from nsr_xl.provisions.elements.areas import effective_area, whitmore
from nsr_xl.provisions.elements.bolt_pattern import blockshear_bolts
from nsr_xl.provisions.elements.general import min_connection_force
from nsr_xl.provisions.elements.plates import plate_tension, plate_yield, tension_rupture
from nsr_xl.provisions.elements.shear_lag import shear_lag
from nsr_xl.provisions.kinds import COUNT, DISTANCE, LOAD, THICKNESS
from nsr_xl.provisions.welds.fillet import weld_fillet
from nsr_xl.provisions.welds.limits import weld_min_size
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.quantity import Quantity


def describe() -> Design:
    return RackHanger().design


class RackHanger:
    def __init__(self) -> None:
        self.design = Design(
            ("Rack hanger: single angle in tension", "Soporte colgante de rack: ángulo a tensión"),
            (
                "Design 14.1 of Gerdau Corsa's booklet on connections, to IMCA 5th edition.",
                "Diseño 14.1 del fascículo de conexiones de Gerdau Corsa, según IMCA 5.ª edición.",
            ),
            "IMCA ASD kgf-cm",
            editions=ALL,
        )
        draw(self.design.sketch(300))
        self.member()
        self.layout()
        self.strengths = [
            self.yielding(),
            self.rupture(),
            self.block_shear(),
            self.bearing(),
            self.bolts(),
        ]
        self.conclusion()
        self.plate()
        self.weld()
        self.detailing()
        state_scope(self.design)

    def lost(
        self, name: str, symbol: str, about: tuple[str, str], kind: Quantity, default: str
    ) -> Row:
        return self.design.quantity(name, symbol, about, kind, default, assumed=True)

    def member(self) -> None:
        design = self.design
        design.part("14.1", ("Load and angle", "Carga y ángulo"))
        about = ("Tension: factored; service in ASD", "Tensión: última; de servicio en ASD")
        self.Pu = self.lost("Pu", "Pu", about, LOAD, "12 tf")
        about = ("Pu, or the least for a connection", "Pu, o la mínima de una conexión")
        self.Ru = design.result("Ru", about, Call(min_connection_force, self.Pu))
        angle = design.section("section", ("Angle", "Ángulo"), "LI 4 x 1/4", ["angle"])
        self.Fy, self.Fu = design.steel("steel", ("Steel of the angle", "Acero del ángulo"), "A36")
        self.Ag = design.dimension(angle, "A", "Ag")
        self.t = design.dimension(angle, "t", about=("Thickness", "Espesor"))
        self.leg = design.dimension(angle, "d", "b", ("Bolted leg", "Ala atornillada"))
        about = ("Centroid from the bolted face", "Centroide desde la cara atornillada")
        self.x = design.dimension(angle, "x", about=about)
        design.compare("14.1", ("Yield stress", "Esfuerzo de fluencia"), self.Fy, "2530 kgf/cm2")
        about = ("Tensile strength", "Resistencia a la tensión")
        design.compare("14.1", about, self.Fu, "4080 kgf/cm2")

    def layout(self) -> None:
        design = self.design
        design.part("", ("The connection", "La conexión"))
        bolts = ("Bolts", "Tornillos")
        self.grade = design.choice("bolt_grade", bolts, BEARING_GRADES, "A325-N", assumed=True)
        self.d = self.lost("d_bolt", "d", ("Diameter", "Diámetro"), kinds.BOLT_DIAMETER, "5/8 in")
        about = ("Number of bolts", "Número de tornillos")
        self.n = design.quantity("n_bolts", "n", about, COUNT.between(2, 20), 5)
        self.s = self.lost("pitch", "s", ("Pitch", "Paso"), DISTANCE, "65 mm")
        about = ("End distance, in both parts", "Distancia al extremo, en ambas piezas")
        self.Le = self.lost("Le", "Le", about, DISTANCE, "35 mm")
        about = ("Bolt line to the angle's toe", "De los tornillos al borde del ala")
        self.Ls = self.lost("Ls", "Ls", about, DISTANCE, "40 mm")
        about = ("Thickness of the plate", "Espesor de la placa")
        self.tp = self.lost("t_plate", "tp", about, THICKNESS, "3/8 in")
        about = ("Width of the plate", "Ancho de la placa")
        self.bp = self.lost("b_plate", "bp", about, DISTANCE, "200 mm")
        about = ("First bolt to last", "Del primer tornillo al último")
        self.L = design.let("L", about, (self.n - 1) * self.s)

    def yielding(self) -> Row:
        design = self.design
        design.part("14.1.1", ("Limit state of yielding", "Estado límite de fluencia"))
        Ty = design.result("Ty", AVAILABLE, Call(plate_yield, self.Ag, self.Fy), ["Rny"])
        design.check(("Angle: yielding", "Ángulo: fluencia"), self.Pu, Ty)
        return Ty

    def rupture(self) -> Row:
        design = self.design
        design.part("14.1.2", ("Limit state of rupture", "Estado límite de fractura"))
        about = ("Width deducted for a hole", "Ancho descontado por barreno")
        width = Call(hole_width, self.d)
        design.step(width, "dh", ("Hole", "Barreno"))
        self.wh = design.result("wh", about, width)
        An = design.let("An", ("Net area", "Área neta"), self.Ag - self.wh * self.t)
        about = ("Shear lag factor", "Factor de rezago de cortante")
        U = design.result("U", about, Call(shear_lag, self.x, self.L))
        about = ("Effective net area", "Área neta efectiva")
        Ae = design.result("Ae", about, Call(effective_area, An, U))
        Tr = design.result("Tr", AVAILABLE, Call(tension_rupture, Ae, self.Fu), ["Rn"])
        design.check(("Angle: rupture", "Ángulo: fractura"), self.Ru, Tr)
        return Tr

    def block_shear(self) -> Row:
        design = self.design
        design.part("14.1.3", ("Limit state of block shear", "Estado límite de bloque de cortante"))
        Tb = self.block("Tb", self.t, self.Fy, self.Fu, self.Ls)
        name = ("Angle: block shear", "Ángulo: bloque de cortante")
        design.check(name, self.Ru, Tb)
        design.compare("14.1.3", name, Tb, "18.17 tf")
        return Tb

    def block(self, symbol: str, t: Row, Fy: Row, Fu: Row, side: Row) -> Row:
        design = self.design
        call = Call(blockshear_bolts, self.d, t, Fy, Fu, self.n, self.s, self.Le, side)
        design.step(call, "Agv", ("Gross area in shear", "Área bruta a cortante"))
        design.step(call, "Anv", ("Net area in shear", "Área neta a cortante"))
        design.step(call, "Agt,L", ("Gross area in tension", "Área bruta a tensión"))
        design.step(call, "Ant,L", ("Net area in tension", "Área neta a tensión"))
        return design.result(symbol, AVAILABLE, call, ["Rn,L"])

    def bearing(self) -> Row:
        design, d, t, Fu = self.design, self.d, self.t, self.Fu
        design.part("14.1.4", ("Bearing at the holes", "Revisión al aplastamiento"))
        dh = design.result("dh", ("Hole", "Barreno"), Call(hole_size, d))
        about = ("Least clear distance", "Menor distancia libre")
        Lc = design.let("Lc", about, minimum(self.Le - dh / 2, self.s - dh))
        hole = Call(bolt_bearing, d, t, Fu, Lc + dh / 2)
        design.step(hole, "Rn,end", ("Nominal, for one hole", "Nominal, para un barreno"))
        self.rp = rp = design.result("rp", ("For one hole", "Para un barreno"), hole)
        Tp = design.let("Tp", ("For all the holes", "Para todos los barrenos"), self.n * rp)
        design.check(("Angle: bearing", "Ángulo: aplastamiento"), self.Ru, Tp, rp)
        design.note(
            "The booklet gives every hole the least clear distance, which is safe. The code allows "
            "each its own:",
            "El fascículo asigna a todos los barrenos la menor distancia libre, lo cual es "
            "conservador. La norma permite usar la de cada uno:",
        )
        each = Call(bolt_bearing, d, t, Fu, self.Le, self.s, self.n)
        design.result("Tp'", ("Hole by hole, not used", "Barreno por barreno; no se usa"), each)
        return Tp

    def bolts(self) -> Row:
        design = self.design
        design.part(
            "14.1.5", ("Bolts in shear, bearing type", "Tornillos a cortante por aplastamiento")
        )
        bolt = Call(bolt_shear, self.d, self.grade, L_joint=self.L, grip=self.t + self.tp)
        design.step(bolt, "kg", GRIP)
        design.step(bolt, "kL")
        design.step(bolt, "Fnv", ("Nominal shear stress", "Esfuerzo cortante nominal"))
        design.step(bolt, "Ab")
        design.step(bolt, "Rn", ("Nominal, for one bolt", "Nominal, para un tornillo"))
        self.rv = rv = design.result("rv", ("For one bolt", "Para un tornillo"), bolt)
        Tv = design.let("Tv", ("For all the bolts", "Para todos los tornillos"), self.n * rv)
        design.check(("Bolt shear", "Cortante en los tornillos"), self.Ru, Tv, rv)
        return Tv

    def conclusion(self) -> None:
        design = self.design
        design.part("", ("The booklet's conclusion", "Conclusión del fascículo"))
        about = ("Least of the five strengths", "Menor de las cinco resistencias")
        design.compare(
            "14.1.5", about, design.let("Tc", about, minimum(*self.strengths)), "18.17 tf"
        )
        design.note(
            "The booklet concludes that block shear governs, at 18.17 t. Its load, method, bolts "
            "and distances are lost, and ours are one of many sets that give that figure. The "
            "match shows consistency and proves nothing.",
            "El fascículo concluye que rige el bloque de cortante, con 18.17 t. Se perdieron su "
            "carga, método, tornillos y distancias, y los nuestros son uno de muchos conjuntos que "
            "dan esa cifra. La coincidencia indica coherencia, pero no demuestra nada.",
        )

    def plate(self) -> None:
        design, Ru, tp = self.design, self.Ru, self.tp
        design.part("A.1", ("Connection plate", "Placa de conexión"), addition=True)
        about = ("Steel of the plate", "Acero de la placa")
        Fy, Fu = design.steel("steel_plate", about, "A36", "p", assumed=True)
        about = ("Bolt line to each edge", "De los tornillos a cada borde")
        self.side = side = design.let("Lsp", about, self.bp / 2)
        spread = Call(whitmore, self.L, edge1=side, edge2=side)
        lw = design.result("lw", ("Whitmore width", "Ancho de Whitmore"), spread)
        Ag = design.let("Agp", ("Gross area", "Área bruta"), lw * tp)
        An = design.let("Anp", ("Net area", "Área neta"), Ag - self.wh * tp)
        tension = Call(plate_tension, Ag, An, Fy, Fu)
        Tt = design.result("Ttp", AVAILABLE, tension, ["Rny", "Rnu"])
        design.check(("Plate: tension", "Placa: tensión"), Ru, Tt)
        Tb = self.block("Tbp", tp, Fy, Fu, side)
        design.check(("Plate: block shear", "Placa: bloque de cortante"), Ru, Tb)
        holes = Call(bolt_bearing, self.d, tp, Fu, self.Le, self.s, self.n)
        end, inner, Rn = show_holes(design, holes)
        Tp = design.result("Tpp", AVAILABLE, holes)
        design.check(("Plate: bearing", "Placa: aplastamiento"), Ru, Tp)
        about = ("Bolt at the plate's end", "Tornillo del extremo de la placa")
        last = design.let("r1", about, minimum(self.rv, self.rp, end * Tp / Rn))
        about = ("Each other bolt", "Cada uno de los demás")
        other = design.let("r2", about, minimum(self.rv, self.rp, inner * Tp / Rn))
        name = ("Shear or bearing, bolt by bolt", "Cortante o aplastamiento, uno a uno")
        design.check(name, Ru, last + (self.n - 1) * other, Tp)

    def weld(self) -> None:
        design = self.design
        design.part("A.2", ("Weld to the girder", "Soldadura a la trabe"), addition=True)
        about = ("Fillet, on each face", "Filete, en cada cara")
        self.w = self.lost("w_weld", "w", about, THICKNESS.between(2, 50), "6 mm")
        FEXX = self.lost("electrode", "FEXX", ("Electrode", "Electrodo"), kinds.ELECTRODE, "E70")
        about = ("Girder's flange", "Patín de la trabe")
        self.tf = self.lost("t_flange", "tf", about, THICKNESS, "16 mm")
        spread = Call(whitmore, self.L + self.Le, edge1=self.side, edge2=self.side)
        about = ("Spread at the angle's end", "Reparto al extremo del ángulo")
        Lw = design.result("Lw", about, spread)
        fillet = Call(weld_fillet, self.w, Lw, FEXX)
        rw = design.result("rw", ("For one fillet", "Para un filete"), fillet, ["te", "Rn"])
        design.check(("Weld metal", "Metal de soldadura"), self.Ru, 2 * rw)

    def detailing(self) -> None:
        design, d, t, w = self.design, self.d, self.t, self.w
        design.part("A.3", ("Detailing", "Detallado"), addition=True)
        thinner, s = minimum(t, self.tp), self.s
        least, most = design.at_least_of, design.at_most_of
        least("s,min", ("Least pitch", "Paso mínimo"), s, Call(bolt_min_spacing, d))
        most("s,max", ("Greatest pitch", "Paso máximo"), s, Call(bolt_max_spacing, thinner))
        name = ("Least distance to a cut edge", "Mínimo a un borde cizallado")
        least("Le,min", name, minimum(self.Le, self.side), Call(bolt_min_edge, d, "sheared"))
        name = ("Least distance to the toe", "Mínimo al borde del ala")
        least("Ls,min", name, self.Ls, Call(bolt_min_edge, d, "rolled"))
        name = ("Greatest edge distance", "Distancia máxima al borde")
        most("Le,max", name, maximum(self.Le, self.Ls), Call(bolt_max_edge, thinner))
        name = ("Least fillet", "Filete mínimo")
        least("w,min", name, w, Call(weld_min_size, self.tp, self.tf))
        name = ("Nuts clear the other leg", "Las tuercas libran la otra ala")
        design.at_most(name, self.Ls + d + t, self.leg, GEOMETRY)
