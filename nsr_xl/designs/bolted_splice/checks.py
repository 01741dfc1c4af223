"""A flat member in tension, spliced with one or two bolted cover plates."""

from typing import NamedTuple

from nsr_xl.designs.bolted_splice.sketch import draw, state_scope
from nsr_xl.designs.model import Call, Design, Row, Steel
from nsr_xl.designs.model.calls import Provision
from nsr_xl.designs.parts import bolted_joint as joint
from nsr_xl.designs.parts.words import AVAILABLE
from nsr_xl.equations import Expr, minimum, otherwise, when
from nsr_xl.provisions.bolts.bearing import bolt_bearing
from nsr_xl.provisions.bolts.holes import hole_width
from nsr_xl.provisions.bolts.slip import bolt_slip
from nsr_xl.provisions.bolts.strength import bolt_shear
from nsr_xl.provisions.elements.areas import whitmore as nsr_whitmore
from nsr_xl.provisions.elements.plates import plate_tension
from nsr_xl.provisions.elements.shear import blockshear
from nsr_xl.provisions.kinds import COUNT, DISTANCE, LOAD, THICKNESS
from nsr_xl.provisions.tension.members import tension
from nsr_xl.quantities.editions import ALL

JOINTS = {"bearing": "aplastamiento", "slip-critical": "deslizamiento crítico"}
HOLES = {"standard": "estándar", "oversize": "agrandada"}
MEMBER, PLATES = ("Member", "Miembro"), ("Plates", "Platinas")


class Ply(NamedTuple):
    """The member, or a cover plate. `mark` ends its symbols."""

    name: tuple[str, str]
    mark: str
    steel: Steel
    b: Row
    t: Row
    Le: Row

    def says(self, en: str, es: str) -> tuple[str, str]:
        return f"{self.name[0]}: {en}", f"{self.name[1]}: {es}"


def describe() -> Design:
    return BoltedSplice().design


class BoltedSplice:
    def __init__(self) -> None:
        self.design = design = Design(
            ("Bolted splice in tension", "Empalme pernado a tensión"),
            (
                "A flat member with one or two cover plates: bearing type or slip-critical.",
                "Miembro plano con una o dos platinas: por aplastamiento o deslizamiento crítico.",
            ),
            "NSR-10 kN-mm",
            editions=ALL,
        )
        self.parts()
        self.layout()
        self.bolt_shear()
        self.slip()
        self.bearing()
        self.tension()
        design.part("7", ("Block shear", "Bloque de cortante"))
        self.block(self.member, self.member.t)
        self.block(self.plate, self.t_plates)
        self.detailing()
        state_scope(design)

    def parts(self) -> None:
        design = self.design
        draw(design.sketch(290))
        design.part("1", ("Load, member and cover plates", "Carga, miembro y platinas de empalme"))
        self.Ru = joint.design_force(design, "Tension", "Tensión", "550 kN")
        self.member = self.ply("member", MEMBER, "m", "20 mm")
        about = ("Cover plates: 1 or 2", "Platinas de empalme: 1 o 2")
        self.planes = design.quantity("n_plates", "np", about, COUNT.between(1, 2), 2)
        self.plate = self.ply("plate", ("Plate", "Platina"), "p", "12 mm")._replace(name=PLATES)
        about = ("Plates: total thickness", "Platinas: espesor total")
        self.t_plates = design.let("Σtp", about, self.planes * self.plate.t)

    def ply(self, key: str, name: tuple[str, str], mark: str, t: str) -> Ply:
        design, (en, es) = self.design, name
        steel = design.steel(f"steel_{key}", (f"{en}: steel", f"{es}: acero"), "A36", mark)
        width = (f"{en}: width", f"{es}: ancho")
        thickness = (f"{en}: thickness", f"{es}: espesor")
        end = (f"{en}: end distance", f"{es}: distancia al extremo")
        return Ply(
            name,
            mark,
            steel,
            design.quantity(f"b_{key}", f"b{mark}", width, DISTANCE, "200 mm"),
            design.quantity(f"t_{key}", f"t{mark}", thickness, THICKNESS, t),
            design.quantity(f"Le_{key}", f"Le{mark}", end, DISTANCE, "40 mm"),
        )

    def layout(self) -> None:
        design = self.design
        design.part("2", ("Bolts on each side of the splice", "Pernos a cada lado del empalme"))
        kind = design.choice("joint", ("Type of joint", "Tipo de junta"), JOINTS, "slip-critical")
        self.is_slip_critical = kind.is_("slip-critical")
        self.hole = design.choice("hole", ("Holes", "Perforaciones"), HOLES, "standard")
        with design.only(self.hole.is_("oversize")):
            design.require(
                self.is_slip_critical,
                "Oversize holes need a slip-critical joint",
                "Las perforaciones agrandadas exigen deslizamiento crítico",
            )
        self.bolts = bolts = joint.pattern(design, "7/8 in", 3, "110 mm")
        self.count = design.let(
            "nb", ("Number of bolts", "Número de pernos"), bolts.lines * bolts.n
        )
        self.L = design.let(
            "L", ("First bolt to last", "Del primer perno al último"), (bolts.n - 1) * bolts.s
        )
        about = ("Between the outer lines", "Entre las líneas exteriores")
        self.spread = design.let("G", about, (bolts.lines - 1) * bolts.g)
        self.sides = {
            ply.mark: design.let(
                f"Ls{ply.mark}",
                ply.says("side distance", "distancia al borde lateral"),
                (ply.b - self.spread) / 2,
            )
            for ply in (self.member, self.plate)
        }

    def bolt_shear(self) -> None:
        design, bolts = self.design, self.bolts
        name = ("Bolt shear", "Cortante en los pernos")
        design.part("3", name)
        grip = self.member.t + self.t_plates
        bolt = Call(bolt_shear, bolts.d, bolts.grade, self.planes, L_joint=self.L, grip=grip)
        design.step(bolt, "Ab")
        design.step(bolt, "kg", joint.GRIP)
        design.step(bolt, "kL")
        design.step(bolt, "Fnv", ("Nominal shear stress", "Esfuerzo cortante nominal"))
        self.rv = design.result(
            "rv", ("Strength of one bolt", "Resistencia de un perno"), bolt, ["Rn"]
        )
        design.check(name, self.Ru, self.count * self.rv)

    def slip(self) -> None:
        design, bolts = self.design, self.bolts
        name, in_service = ("Slip", "Deslizamiento"), design.edition.is_("NSR-98")
        design.part("4", name)
        with design.only(self.is_slip_critical):
            about = ("Class of the faying surfaces", "Clase de las superficies de contacto")
            surface = design.choice("surface", about, ("A", "B"), "A")
            with design.only(in_service):
                about = ("Service tension, for NSR-98", "Tensión de servicio, para la NSR-98")
                Ps = design.quantity("P_service", "Ps", about, LOAD, "390 kN")
            about = ("Force that must not cause slip", "Fuerza que no debe causar deslizamiento")
            Rs = design.cases("Rs", about, when(in_service, Ps), otherwise(self.Ru))
            bolt = Call(
                bolt_slip, bolts.d, bolts.grade, self.planes, hole=self.hole, surface=surface
            )
            about = ("Resistance of one bolt", "Resistencia de un perno")
            design.check(name, Rs, self.count * design.result("rs", about, bolt, ["Tb", "Rn"]))

    def bearing(self) -> None:
        design, bolts, rv = self.design, self.bolts, self.rv
        design.part("5", ("Bearing and tear-out", "Aplastamiento y desgarramiento"))
        member_end, member = self.holes(self.member, self.member.t)
        plate_end, plate = self.holes(self.plate, self.t_plates)
        # The member tears out at the bolt by the gap, and the plates at the far one.
        about = ("Bolt by the gap", "Perno junto a la holgura")
        first = design.let("r1", about, minimum(rv, member_end, plate))
        between = design.let("r2", ("Bolt between", "Perno intermedio"), minimum(rv, member, plate))
        about = ("Bolt at the plate's end", "Perno del extremo de la platina")
        last = design.let("r3", about, minimum(rv, member, plate_end))
        name = ("Shear or bearing, bolt by bolt", "Cortante o aplastamiento, perno a perno")
        line = first + (bolts.n - 2) * between + last
        clause = {"NSR-98": "F.2.10.3.10", "NSR-10": "F.2.10.3.10", "IMCA": "6.10"}
        design.check(name, self.Ru, bolts.lines * line, clause)

    def holes(self, ply: Ply, t: Row) -> tuple[Expr, Expr]:
        """Check a ply in bearing. Returns the available strengths at an end and an inner hole."""
        design, bolts, mark = self.design, self.bolts, ply.mark
        line = Call(
            bolt_bearing, bolts.d, t, ply.steel.Fu, ply.Le, bolts.s, bolts.n, hole=self.hole
        )
        end = design.step(line, "Rn,end", ply.says("end hole", "perforación extrema"))
        inner = design.step(line, "Rn,inner", ply.says("inner hole", "perforación interior"))
        Rn = design.step(line, "Rn", ply.says("one line", "una línea"))
        Rb = design.result(f"Rb{mark}", AVAILABLE, line)
        design.check(ply.says("bearing", "aplastamiento"), self.Ru, bolts.lines * Rb)
        about = ("Available, at the end hole", "Disponible, perforación extrema")
        at_end = design.let(f"re{mark}", about, end * Rb / Rn)
        about = ("Available, at an inner hole", "Disponible, perforación interior")
        return at_end, design.let(f"ri{mark}", about, inner * Rb / Rn)

    def tension(self) -> None:
        design, member, plate = self.design, self.member, self.plate
        design.part("6", ("Yielding and rupture in tension", "Fluencia y rotura por tensión"))
        about = ("Width deducted for a hole", "Ancho descontado por perforación")
        self.wh = design.result("wh", about, Call(hole_width, self.bolts.d, self.hole))
        self.section(member, member.b, member.t, tension)
        whitmore = Call(nsr_whitmore, self.L, self.spread, edge1=plate.b / 2, edge2=plate.b / 2)
        lw = design.result("lw", plate.says("effective width", "ancho efectivo"), whitmore)
        self.section(plate, lw, self.t_plates, plate_tension)

    def section(self, ply: Ply, b: Row, t: Row, function: Provision) -> None:
        design = self.design
        Ag = design.let("Ag", ply.says("gross area", "área bruta"), b * t)
        An = design.let(
            "An", ply.says("net area", "área neta"), Ag - self.bolts.lines * self.wh * t
        )
        call = Call(function, Ag, An, *ply.steel)
        if ply is self.plate:
            design.step(call, "Ae", ("Effective net area", "Área neta efectiva"))
        steps = [symbol for symbol in call.symbols if symbol != "Ae"]
        strength = design.result(f"Rt{ply.mark}", AVAILABLE, call, steps)
        design.check(ply.says("tension", "tensión"), self.Ru, strength)

    def block(self, ply: Ply, t: Row) -> None:
        design, wh, Ls, G = self.design, self.wh, self.sides[ply.mark], self.spread
        n, lines = self.bolts.n, self.bolts.lines

        def shear(length: Expr, holes: Expr, en: str, es: str) -> tuple[Row, Row]:
            Agv = design.let("Agv", ply.says(f"{en}, gross", f"{es}, área bruta"), length * t)
            about = ply.says(f"{en}, net", f"{es}, área neta")
            return Agv, design.let("Anv", about, Agv - holes * wh * t)

        def path(symbol: str, about: tuple[str, str], width: Expr, holes: Expr, *Av: Row) -> Row:
            Agt = design.let("Agt", ("Gross area in tension", "Área bruta a tensión"), width * t)
            Ant = design.let("Ant", ("Net area in tension", "Área neta a tensión"), Agt - holes * t)
            call = Call(blockshear, *Av, Agt, Ant, *ply.steel)
            return design.result(symbol, about, call, ["Rn"])

        one = shear(ply.Le + self.L, n - 0.5, "one shear plane", "un plano")
        about = ("Block to one side edge", "Bloque hasta un borde lateral")
        blocks = [path("RL", about, G + Ls, (lines - 0.5) * wh, *one)]
        with design.only(lines > 1):
            two = shear(2 * (ply.Le + self.L), 2 * n - 1, "two shear planes", "dos planos")
            about = ("Block between the outer lines", "Bloque entre líneas exteriores")
            blocks.append(path("RU", about, G, (lines - 1) * wh, *two))
            about = ("Both side strips", "Ambas franjas laterales")
            blocks.append(path("RE", about, 2 * Ls, wh, *two))
        strength = design.let(f"Rbs{ply.mark}", AVAILABLE, minimum(*blocks))
        design.check(ply.says("block shear", "bloque de cortante"), self.Ru, strength)

    def detailing(self) -> None:
        design, plies = self.design, (self.member, self.plate)
        design.part("8", ("Detailing", "Detallado"))
        joint.check_spacing(design, self.bolts, minimum(self.member.t, self.plate.t))
        edges = [*(ply.Le for ply in plies), *self.sides.values()]
        joint.check_least_edge(design, self.bolts, edges, self.hole)
        for ply in plies:
            joint.check_greatest_edge(design, ply.name, ply.t, (ply.Le, self.sides[ply.mark]))
