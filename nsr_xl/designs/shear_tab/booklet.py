"""The shear tab's inputs, and the checks that the booklet makes: 14.3.1 to 14.3.5."""

from nsr_xl.designs.model import Call, Check, Design, Row
from nsr_xl.designs.parts.bolted_joint import GRIP, show_holes
from nsr_xl.designs.parts.words import AVAILABLE, BEARING_GRADES
from nsr_xl.designs.shear_tab.sketch import draw
from nsr_xl.equations import ceil
from nsr_xl.provisions import kinds
from nsr_xl.provisions.bolts.bearing import bolt_bearing
from nsr_xl.provisions.bolts.holes import hole_width
from nsr_xl.provisions.bolts.strength import bolt_shear
from nsr_xl.provisions.elements.general import min_connection_force
from nsr_xl.provisions.elements.shear import blockshear, shear_rupture, shear_yield
from nsr_xl.provisions.kinds import COUNT, DISTANCE, LOAD, THICKNESS
from nsr_xl.quantities.editions import ALL

GROSS_SHEAR = ("Gross area in shear", "Área bruta a cortante")
NET_SHEAR = ("Net area in shear", "Área neta a cortante")


class Booklet:
    def __init__(self) -> None:
        self.design = Design(
            ("Shear tab: beam to girder", "Conexión a cortante: viga a trabe"),
            (
                "Design 14.3 of Gerdau Corsa's booklet on connections, to IMCA 5th edition.",
                "Diseño 14.3 del fascículo de conexiones de Gerdau Corsa, según IMCA 5.ª edición.",
            ),
            "IMCA kgf-cm",
            editions=ALL,
        )
        draw(self.design.sketch(250))
        self.members()
        self.layout()
        self.bolts()
        self.plate_shear()
        self.plate_holes()

    def members(self) -> None:
        design = self.design
        design.part("14.3", ("Load and members", "Carga y miembros"))
        shear = ("Shear: factored; service in ASD", "Cortante: último; de servicio en ASD")
        Vu = design.quantity("Vu", "Vu", shear, LOAD, "6545 kgf")
        about = ("Vu, or the least for a connection", "Vu, o la mínima de una conexión")
        self.Ru = design.result("Ru", about, Call(min_connection_force, Vu))
        self.beam = design.section("beam", ("Beam", "Viga"), "IR 203 x 15", ["I"])
        self.girder = design.section("girder", ("Girder", "Trabe"), "IR 305 x 32.8", ["I"])
        self.beam_steel = design.steel(
            "steel_beam",
            ("Steel of both members", "Acero de viga y trabe"),
            "A992",
            "b",
            assumed=True,
        )
        self.steel = design.steel(
            "steel_plate", ("Steel of the plate", "Acero de la placa"), "A36", assumed=True
        )

    def layout(self) -> None:
        design = self.design

        def lost(name: str, symbol: str, en: str, es: str, default: str) -> Row:
            return design.quantity(name, symbol, (en, es), DISTANCE, default, assumed=True)

        design.part("", ("The connection", "La conexión"))
        self.grade = design.choice("bolt_grade", ("Bolts", "Tornillos"), BEARING_GRADES, "A307")
        self.d = design.quantity(
            "d_bolt", "d", ("Diameter", "Diámetro"), kinds.BOLT_DIAMETER, "5/8 in"
        )
        number = ("Number of bolts", "Número de tornillos")
        self.n = design.quantity("n_bolts", "n", number, COUNT.between(2, 12), 3)
        thickness = ("Thickness of the plate", "Espesor de la placa")
        self.t = design.quantity("t_plate", "t", thickness, THICKNESS, "3/16 in")
        self.s = lost("pitch", "s", "Pitch", "Paso", "50 mm")
        self.Lev = lost("Lev", "Lev", "Plate: end distance", "Placa: distancia al extremo", "30 mm")
        self.Leh = lost("Leh", "Leh", "Plate: edge distance", "Placa: distancia al borde", "32 mm")
        self.a = lost("a_weld", "a", "Weld to bolt line", "De soldadura a tornillos", "45 mm")
        self.dc = lost("cope", "dc", "Depth of the cope", "Peralte del despatinado", "20 mm")
        self.Lvb = lost(
            "Lev_beam", "Lvb", "Web: cope to first bolt", "Alma: del corte al tornillo", "30 mm"
        )
        self.Lhb = lost(
            "Leh_beam", "Lhb", "Web: end to bolt line", "Alma: del extremo al tornillo", "32 mm"
        )
        leg = ("Fillet, on each face", "Filete, en cada cara")
        self.w = design.quantity("w_weld", "w", leg, THICKNESS.between(2, 50), "5 mm", assumed=True)
        self.FEXX = design.quantity(
            "electrode", "FEXX", ("Electrode", "Electrodo"), kinds.ELECTRODE, "E70", assumed=True
        )
        self.tw = design.dimension(self.beam, "tw", about=("Beam's web", "Alma de la viga"))
        self.L = design.let(
            "L", ("Depth of the plate", "Peralte de la placa"), (self.n - 1) * self.s + 2 * self.Lev
        )

    def bolts(self) -> None:
        design, Ru = self.design, self.Ru
        design.part(
            "14.3.1", ("Bolts in shear, bearing type", "Tornillos a cortante por aplastamiento")
        )
        bolt = Call(bolt_shear, self.d, self.grade, grip=self.t + self.tw)
        stress = ("Nominal shear stress", "Esfuerzo cortante nominal")
        area = ("Area of one bolt", "Área de un tornillo")
        design.step(bolt, "kg", GRIP)
        Fnv, Ab = design.step(bolt, "Fnv", stress), design.step(bolt, "Ab", area)
        design.step(bolt, "Rn", ("Nominal, for one bolt", "Nominal, para un tornillo"))
        self.rv = design.result("rv", ("Strength of one bolt", "Resistencia de un tornillo"), bolt)
        design.let("A,req", ("Area required", "Área requerida"), Ab * Ru / self.rv)
        design.let("n,req", ("Bolts required", "Tornillos requeridos"), ceil(Ru / self.rv))
        name = ("Bolt shear", "Cortante en los tornillos")
        design.check(name, Ru, self.n * self.rv)
        design.compare("14.3.1", stress, Fnv, "1898 kgf/cm2")
        design.compare("14.3.1", area, Ab, "1.98 cm2")

    def plate_shear(self) -> None:
        design, Ru, t, (Fy, Fu) = self.design, self.Ru, self.t, self.steel
        design.part("14.3.2", ("Shear yielding of the plate", "Fluencia por cortante de la placa"))
        Agv = design.let("Agv", GROSS_SHEAR, self.L * t)
        self.Vy = Vy = design.result("Vy", AVAILABLE, Call(shear_yield, Agv, Fy), ["Rn"])
        design.let("t,req", ("Thickness required", "Espesor requerido"), t * Ru / Vy)
        yielding = design.check(("Plate: shear yielding", "Placa: fluencia por cortante"), Ru, Vy)

        design.part("14.3.3", ("Shear rupture of the plate", "Fractura por cortante de la placa"))
        deducted = ("Width deducted for a hole", "Ancho descontado por barreno")
        width = Call(hole_width, self.d)
        self.dh = design.step(width, "dh", ("Hole", "Barreno"))
        self.wh = design.result("wh", deducted, width)
        Anv = design.let("Anv", NET_SHEAR, (self.L - self.n * self.wh) * t)
        Vr = design.result("Vr", AVAILABLE, Call(shear_rupture, Anv, Fu), ["Rn"])
        rupture = design.check(("Plate: shear rupture", "Placa: fractura por cortante"), Ru, Vr)

        thin, adopted = {t: "1/8 in"}, {t: "3/16 in"}
        design.compare(
            "14.3.2", ("Trial, 1/8 in: yielding", "Tanteo, 1/8 in: fluencia"), yielding, True, thin
        )
        design.compare(
            "14.3.3", ("Trial, 1/8 in: rupture", "Tanteo, 1/8 in: fractura"), rupture, False, thin
        )
        design.compare("14.3.3", ("3/16 in: rupture", "3/16 in: fractura"), rupture, True, adopted)

    def plate_holes(self) -> None:
        design, (Fy, Fu) = self.design, self.steel
        design.part(
            "14.3.4", ("Bearing and tear-out of the plate", "Aplastamiento y desgarre de la placa")
        )
        holes = Call(bolt_bearing, self.d, self.t, Fu, self.Lev, self.s, self.n)
        design.step(holes, "Lc,end")
        design.step(holes, "Lc,inner")
        show_holes(design, holes)
        Vp = design.result("Vp", AVAILABLE, holes)
        name = ("Plate: bearing and tear-out", "Placa: aplastamiento y desgarre")
        design.compare("14.3.4", name, design.check(name, self.Ru, Vp), True)

        design.part("14.3.5", ("Block shear of the plate", "Bloque de cortante de la placa"))
        name = ("Plate: block shear", "Placa: bloque de cortante")
        design.compare(
            "14.3.5", name, self.block(name, "Vbp", self.t, self.Lev, self.Leh, Fy, Fu), None
        )

    def block(
        self, name: tuple[str, str], symbol: str, t: Row, end: Row, edge: Row, Fy: Row, Fu: Row
    ) -> Check:
        """The block that tears along the bolt line, and across from the last bolt to the edge."""
        design, n, wh = self.design, self.n, self.wh
        Agv = design.let(
            "Agv",
            ("Block: gross, in shear", "Bloque: bruta a cortante"),
            (end + (n - 1) * self.s) * t,
        )
        Anv = design.let(
            "Anv", ("Block: net, in shear", "Bloque: neta a cortante"), Agv - (n - 0.5) * wh * t
        )
        Agt = design.let("Agt", ("Block: gross, in tension", "Bloque: bruta a tensión"), edge * t)
        Ant = design.let(
            "Ant", ("Block: net, in tension", "Bloque: neta a tensión"), Agt - 0.5 * wh * t
        )
        call = Call(blockshear, Agv, Anv, Agt, Ant, Fy, Fu)
        return design.check(name, self.Ru, design.result(symbol, AVAILABLE, call, ["Rn"]))
