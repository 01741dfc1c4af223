"""A plate lapped on a column's flange, bolted or welded, under an eccentric load in its plane."""

from nsr_xl.designs.eccentric_bracket.sketch import draw, state_scope
from nsr_xl.designs.model import Call, Curve, Design, Polyline, Row
from nsr_xl.designs.parts import bolted_joint as joint
from nsr_xl.designs.parts.words import AVAILABLE
from nsr_xl.equations import Expr, minimum, otherwise, sqrt, when
from nsr_xl.provisions import kinds
from nsr_xl.provisions.bolts.holes import hole_size
from nsr_xl.provisions.bolts.strength import bolt_shear
from nsr_xl.provisions.elements.areas import net_area
from nsr_xl.provisions.elements.bending import plate_flexure
from nsr_xl.provisions.elements.bolt_pattern import blockshear_bolts
from nsr_xl.provisions.elements.shear import shear_rupture, shear_yield
from nsr_xl.provisions.groups.bolts import bolt_group
from nsr_xl.provisions.groups.welds import weld_group
from nsr_xl.provisions.kinds import DISTANCE, FACTOR, THICKNESS
from nsr_xl.provisions.welds.base_metal import weld_base_metal
from nsr_xl.provisions.welds.limits import weld_max_size, weld_min_lap, weld_min_size
from nsr_xl.quantities.editions import ALL

ECCENTRICITY = ("Load to the group's centroid", "De la carga al centroide del grupo")
CONNECTIONS = {"bolted": "pernada", "welded": "soldada"}
ANALYSES = {"ic": "ci", "elastic": "elástico"}
WELDS = {"C": "C", "two-lines": "dos-líneas", "box": "cajón"}


def describe() -> Design:
    return EccentricBracket().design


class EccentricBracket:
    def __init__(self) -> None:
        self.design = design = Design(
            ("Eccentric bracket", "Ménsula con carga excéntrica"),
            (
                "A plate bolted or welded to a column's flange, and loaded in its own plane.",
                "Platina pernada o soldada a la aleta de una columna, con carga en su plano.",
            ),
            "NSR-10 kN-mm",
            editions=ALL,
        )
        self.parts()
        with design.only(self.is_bolted):
            self.bolt_layout()
            bolts = self.bolt_group()
        with design.only(~self.is_bolted):
            welds = self.weld_group()
        self.chart(bolts, welds)
        self.plate_strength()
        design.part("6", ("Detailing", "Detallado"))
        with design.only(self.is_bolted):
            joint.check_spacing(design, self.bolts, minimum(self.t, self.ts))
            joint.check_least_edge(design, self.bolts, (self.Lev, self.Leh, self.Les))
            joint.check_greatest_edge(design, ("Plate", "Platina"), self.t, (self.Lev, self.Leh))
        with design.only(~self.is_bolted):
            self.weld_detailing()
        state_scope(design)

    def parts(self) -> None:
        design = self.design
        draw(design.sketch(290))
        design.part("1", ("Load, plate and support", "Carga, platina y apoyo"))
        kind = design.choice("connection", ("Connection", "Conexión"), CONNECTIONS, "bolted")
        self.is_bolted = kind.is_("bolted")
        about = ("Instantaneous centre (ic) or elastic", "Centro instantáneo (ci) o elástico")
        self.analysis = design.choice("analysis", about, ANALYSES, "ic")
        self.Ru = joint.design_force(design, "Load", "Carga", "220 kN")
        about = (
            "Load to the nearest bolt line or weld",
            "De la carga al perno o filete más cercano",
        )
        self.a = design.quantity("a_load", "a", about, DISTANCE.between(25, 5000), "200 mm")
        about = ("Plate: depth x thickness", "Platina: altura x espesor")
        self.plate = design.section("plate", about, "plate 320x16 mm", ["flat-bar"])
        self.h = design.dimension(self.plate, "d", "h", ("Plate: depth", "Platina: altura"))
        self.t = design.dimension(self.plate, "t", "t", ("Plate: thickness", "Platina: espesor"))
        self.steel = design.steel("steel_plate", ("Plate: steel", "Platina: acero"), "A36")
        about = ("Support: thickness of the flange", "Apoyo: espesor de la aleta")
        self.ts = design.quantity("t_support", "ts", about, THICKNESS, "18 mm")
        self.support = design.steel(
            "steel_support", ("Support: steel", "Apoyo: acero"), "A992", "s"
        )

    def bolt_layout(self) -> None:
        design = self.design
        design.part("2", ("Bolt group", "Grupo de pernos"))
        self.bolts = bolts = joint.pattern(design, "7/8 in", 4, "140 mm")
        about = ("Plate: bolts to the back edge", "Platina: de pernos al borde posterior")
        self.Leh = design.quantity("Leh", "Leh", about, DISTANCE, "45 mm")
        about = ("Support: least edge distance", "Apoyo: menor distancia al borde")
        self.Les = design.quantity("Le_support", "Les", about, DISTANCE, "55 mm")
        about = ("Plate: bolts to top and bottom", "Platina: a bordes superior e inferior")
        self.Lev = design.let("Lev", about, (self.h - (bolts.n - 1) * bolts.s) / 2)

    def bolt_group(self) -> Row:
        design, bolts, d = self.design, self.bolts, self.bolts.d
        shear = Call(bolt_shear, d, bolts.grade, grip=self.t + self.ts)
        rv = design.result("rv", ("One bolt in shear", "Un perno a cortante"), shear, ["Rn"])
        dh = design.result("dh", ("Hole", "Perforación"), Call(hole_size, d))
        next_hole = bolts.closest - dh / 2
        edge = minimum(self.Lev, self.Leh, next_hole)
        rp = joint.worst_hole(design, ("Plate", "Platina"), "p", (d, self.t, self.steel.Fu), edge)
        edge = minimum(self.Les, next_hole)
        rs = joint.worst_hole(
            design, ("Support", "Apoyo"), "s", (d, self.ts, self.support.Fu), edge
        )
        e = design.let("e", ECCENTRICITY, self.a + (bolts.lines - 1) * bolts.g / 2)
        group = Call(bolt_group, bolts.lines, bolts.n, bolts.g, bolts.s, e, method=self.analysis)
        C = design.result("C", ("Effective number of bolts", "Número efectivo de pernos"), group)
        design.check(("Bolt shear", "Cortante en los pernos"), self.Ru, C * rv, rv)
        design.check(("Plate: bearing", "Platina: aplastamiento"), self.Ru, C * rp, rp)
        design.check(("Support: bearing", "Apoyo: aplastamiento"), self.Ru, C * rs, rs)
        about = ("Strength of the bolt group", "Resistencia del grupo de pernos")
        return design.let("Rb", about, C * minimum(rv, rp, rs))

    def weld_group(self) -> Row:
        design, Ru = self.design, self.Ru
        design.part("3", ("Weld group", "Grupo de soldaduras"))
        self.welds = design.choice("weld_pattern", ("Fillets", "Filetes"), WELDS, "C")
        about = ("Lap of the plate on the flange", "Traslapo de la platina en la aleta")
        self.b = design.quantity("b_weld", "b", about, DISTANCE, "150 mm")
        about = ("Size of the fillet", "Tamaño del filete")
        self.w = design.quantity("w_weld", "w", about, THICKNESS.between(2, 50), "8 mm")
        about = ("Electrode", "Electrodo")
        FEXX = design.quantity("electrode", "FEXX", about, kinds.ELECTRODE, "E70")
        shape = (self.welds, self.h, self.b)
        about = ("Centroid, from the back edge", "Centroide, desde el borde posterior")
        centred = Call(weld_group, *shape, self.w, FEXX, 0, method="elastic", loading="distributed")
        Lw, xc = design.step(centred, "Lw"), design.step(centred, "xc", about)
        e = design.let("e", ECCENTRICITY, self.a + self.b - xc)
        group = Call(
            weld_group, *shape, self.w, FEXX, e, method=self.analysis, loading="distributed"
        )
        Le = design.step(
            group, "Le", ("Equivalent concentric length", "Longitud concéntrica equivalente")
        )
        design.step(group, "te")
        Rw = design.result("Rwm", AVAILABLE, group, ["Rn"])
        design.check(("Weld metal", "Metal de soldadura"), Ru, Rw)
        strengths = [Rw]
        for symbol, name, t, steel in (
            ("Rwp", ("Plate: base metal", "Platina: metal base"), self.t, self.steel),
            ("Rws", ("Support: base metal", "Apoyo: metal base"), self.ts, self.support),
        ):
            base = Call(weld_base_metal, t, minimum(Le, Lw), *steel)
            strengths.append(design.result(symbol, AVAILABLE, base, ["Rny", "Rnr"]))
            design.check(name, Ru, strengths[-1])
        about = ("Strength of the weld group", "Resistencia del grupo de soldaduras")
        return design.let("Rw", about, minimum(*strengths))

    def chart(self, bolts: Row, welds: Row) -> None:
        design, a = self.design, self.a
        design.part("4", ("Strength of the group", "Resistencia del grupo"))
        Rg = design.cases("Rg", AVAILABLE, when(self.is_bolted, bolts), otherwise(welds))
        design.chart(
            ("The group as the load moves out", "El grupo al alejar la carga"),
            ("Distance a", "Distancia a"),
            ("Load", "Carga"),
            Curve(
                ("Bolts or welds, not the plate", "Pernos o soldaduras, sin la platina"),
                a,
                Rg,
                a / 4,
                2 * a,
                14,
            ),
            Polyline(("Design force", "Fuerza de diseño"), [(a, self.Ru)]),
        )

    def plate_strength(self) -> None:
        design, Ru, bolts, (Fy, Fu) = self.design, self.Ru, self.bolts, self.steel
        design.part("5", ("The plate, where it leaves the group", "La platina, al salir del grupo"))
        Agv = design.let("Agv", ("Gross area in shear", "Área bruta a cortante"), self.h * self.t)
        Vy = design.result("Vy", AVAILABLE, Call(shear_yield, Agv, Fy), ["Rn"])
        design.check(("Plate: shear yielding", "Platina: fluencia por cortante"), Ru, Vy)
        with design.only(self.is_bolted):
            net = Call(net_area, Agv, self.t, bolts.d, bolts.n, plane="shear")
            An = design.result("An", ("Area less the holes", "Área sin las perforaciones"), net)
        about = ("Net area in shear", "Área neta a cortante")
        Anv = design.cases("Anv", about, when(self.is_bolted, An), otherwise(Agv))
        Vr = design.result("Vr", AVAILABLE, Call(shear_rupture, Anv, Fu), ["Rn"])
        design.check(("Plate: shear rupture", "Platina: rotura por cortante"), Ru, Vr)
        with design.only(self.is_bolted):
            self.block_shear()
        self.flexure(minimum(Vy, Vr))

    def block_shear(self) -> None:
        design, bolts = self.design, self.bolts
        about = ("For tension that is not uniform", "Por tensión no uniforme")
        Ubs = design.cases("Ubs", about, when(design.edition.is_("NSR-98"), 1), otherwise(0.5))
        layout = (bolts.n, bolts.s, self.Lev, self.Leh, bolts.lines, bolts.g)
        block = Call(blockshear_bolts, bolts.d, self.t, *self.steel, *layout, Ubs=Ubs, path="L")
        Vb = design.result("Vb", AVAILABLE, block, ["Rn,L"])
        design.check(("Plate: block shear", "Platina: bloque de cortante"), self.Ru, Vb)

    def flexure(self, Vc: Expr) -> None:
        design, bolts = self.design, self.bolts
        Mu = design.let("Mu", ("Moment", "Momento"), self.Ru * self.a)
        about = ("1 if braced at the load, 2 if free", "1 si se arriostra en la carga, 2 si no")
        K = design.quantity("K_plate", "K", about, FACTOR.between(1, 3), 2)
        about = ("Length for lateral buckling", "Longitud de pandeo lateral")
        Lb = design.let("Lb", about, K * self.a)
        plate = (self.plate, *self.steel, Lb)
        with design.only(self.is_bolted):
            holed = Call(plate_flexure, *plate, 1, bolts.d, bolts.n, bolts.s)
            about = ("Available moment, bolted", "Momento disponible, pernada")
            Mb = design.result("Mcb", about, holed, ["Mn", "Znet", "Mnu"])
        with design.only(~self.is_bolted):
            about = ("Available moment, welded", "Momento disponible, soldada")
            Mw = design.result("Mcw", about, Call(plate_flexure, *plate), ["Mn"])
        about = ("Available moment", "Momento disponible")
        Mc = design.cases("Mc", about, when(self.is_bolted, Mb), otherwise(Mw))
        with design.only(self.is_bolted):
            design.check(("Bolted plate: flexure", "Platina pernada: flexión"), Mu, Mb)
        with design.only(~self.is_bolted):
            design.check(("Welded plate: flexure", "Platina soldada: flexión"), Mu, Mw)
        name = ("Plate: flexure with shear", "Platina: flexión con cortante")
        both = design.let(
            "i", name, sqrt((Mu / Mc) ** 2 + (self.Ru / Vc) ** 2), joint.MANUAL_PART_10
        )
        design.check(name, both, 1)

    def weld_detailing(self) -> None:
        design, w, t, ts = self.design, self.w, self.t, self.ts
        name = ("Least fillet", "Filete mínimo")
        design.at_least_of("w,min", name, w, Call(weld_min_size, t, ts))
        about = ("Thinner edge that is welded", "Borde soldado más delgado")
        edge = design.cases("tb", about, when(self.welds.is_("C"), t), otherwise(minimum(t, ts)))
        name = ("Greatest fillet", "Filete máximo")
        design.at_most_of("w,max", name, w, Call(weld_max_size, edge))
        name = ("Least lap", "Traslapo mínimo")
        design.at_least_of("b,min", name, self.b, Call(weld_min_lap, t, ts))
