"""An angle, a pair of angles, a channel or a flat bar in tension, bolted or welded to a gusset."""

from nsr_xl.designs.model import Call, Design, Row
from nsr_xl.designs.parts.words import AVAILABLE, BEARING_GRADES, GEOMETRY
from nsr_xl.designs.tension_member.sketch import draw, state_scope
from nsr_xl.equations import maximum, minimum, otherwise, sqrt, when
from nsr_xl.provisions import kinds
from nsr_xl.provisions.bolts.bearing import bolt_bearing
from nsr_xl.provisions.bolts.layout import (
    bolt_max_edge,
    bolt_max_spacing,
    bolt_min_edge,
    bolt_min_spacing,
)
from nsr_xl.provisions.bolts.strength import bolt_shear
from nsr_xl.provisions.compression.slenderness import slenderness_limit
from nsr_xl.provisions.elements.areas import net_area
from nsr_xl.provisions.elements.bolt_pattern import blockshear_bolts
from nsr_xl.provisions.elements.general import min_connection_force
from nsr_xl.provisions.elements.shear_lag import shear_lag, shear_lag_plate
from nsr_xl.provisions.kinds import COUNT, DISTANCE, LOAD, SPAN, THICKNESS
from nsr_xl.provisions.tension.built_up import tension_connector_spacing
from nsr_xl.provisions.tension.members import tension as nsr_tension
from nsr_xl.provisions.welds.base_metal import weld_base_metal
from nsr_xl.provisions.welds.fillet import weld_fillet
from nsr_xl.provisions.welds.limits import (
    weld_max_size,
    weld_min_lap,
    weld_min_length,
    weld_min_size,
)
from nsr_xl.quantities.editions import ALL


def describe() -> Design:
    return TensionMember().design


class TensionMember:
    def __init__(self) -> None:
        self.design = design = Design(
            ("Tension member", "Miembro a tensión"),
            (
                "An angle, double angles, a channel or a flat bar, bolted or welded to a gusset.",
                "Ángulo, ángulos dobles, canal o platina, con pernos o soldadura a una cartela.",
            ),
            "NSR-10 kN-mm",
            editions=ALL,
        )
        draw(design.sketch(196))
        self.member()
        self.end()
        self.properties()
        with design.only(self.bolted):
            self.bolts()
            self.block_shear()
            self.bolt_detailing()
        with design.only(~self.bolted):
            self.welds()
        self.strength()
        self.slenderness()
        state_scope(design)

    def member(self) -> None:
        design = self.design
        design.part("1", ("Load and member", "Carga y miembro"))
        tension = ("Tension: factored; service in ASD", "Tensión: mayorada; de servicio en ASD")
        self.Pu = design.quantity("Pu", "Pu", tension, LOAD, "300 kN")
        self.section = section = design.section(
            "section",
            ("Section", "Sección"),
            "2L3X3X1/4X3/8",
            ["angle", "double-angle", "channel", "flat-bar"],
        )
        self.angles = section.is_("angle", "double-angle")
        self.channel, self.flat = section.is_("channel"), section.is_("flat-bar")
        self.steel = design.steel("steel", ("Steel", "Acero"), "A36", beside=section)
        about = (
            "Limit the slenderness, as the code recommends",
            "Limitar la esbeltez, como recomienda la norma",
        )
        self.is_limited = design.flag("limit_slenderness", about, True).is_("yes")
        with design.only(self.is_limited):
            about = ("Length between supports", "Longitud entre apoyos")
            self.L = design.quantity("L_member", "L", about, SPAN.between(100, 300_000), "4 m")
            with design.only(section.is_("double-angle")):
                about = ("Spacing of the connectors", "Separación de los conectores")
                self.a = design.quantity(
                    "a_connectors", "a", about, DISTANCE.between(50, 20_000), "1 m"
                )

    def end(self) -> None:
        design = self.design

        def distance(name: str, symbol: str, en: str, es: str, default: str) -> Row:
            return design.quantity(name, symbol, (en, es), DISTANCE, default)

        design.part("2", ("End connection", "Conexión de extremo"))
        ends = {"bolted": "con pernos", "welded": "soldada"}
        self.bolted = design.choice("connection", ("Connection", "Conexión"), ends, "bolted").is_(
            "bolted"
        )
        about = ("Thickness of the gusset", "Espesor de la cartela")
        self.tg = design.quantity("t_gusset", "tg", about, THICKNESS, "3/8 in")
        with design.only(self.bolted):
            self.grade = design.choice("bolt_grade", ("Bolts", "Pernos"), BEARING_GRADES, "A325-N")
            self.d = design.quantity(
                "d_bolt", "d", ("Diameter", "Diámetro"), kinds.BOLT_DIAMETER, "3/4 in"
            )
            about = ("Bolts in each line", "Pernos en cada línea")
            self.n = design.quantity("n_bolts", "n", about, COUNT.between(2, 30), 4)
            about = ("Lines along the force", "Líneas según la fuerza")
            self.nl = design.quantity("n_lines", "nl", about, COUNT.between(1, 8), 1)
            self.s = distance("pitch", "s", "Pitch", "Paso", "70 mm")
            self.Le = distance("Le", "Le", "End distance", "Distancia al extremo", "40 mm")
            with design.only(self.nl > 1):
                self.g = distance("gauge", "g", "Between lines", "Gramil entre líneas", "65 mm")
            with design.only(self.angles):
                self.toe = distance(
                    "Ls",
                    "Ls",
                    "Outer line to the angle's toe",
                    "De la línea exterior al borde",
                    "32 mm",
                )
            with design.only(self.channel):
                design.require(
                    self.nl >= 2,
                    "A channel has two lines or more",
                    "Una canal lleva dos líneas o más",
                )
        with design.only(~self.bolted):
            self.w = design.quantity(
                "w_weld", "w", ("Fillet", "Filete"), THICKNESS.between(2, 50), "4 mm"
            )
            self.Lw = distance(
                "L_weld", "Lw", "Length of each fillet", "Longitud de cada filete", "160 mm"
            )
            self.FEXX = design.quantity(
                "electrode", "FEXX", ("Electrode", "Electrodo"), kinds.ELECTRODE, "E70"
            )

    def properties(self) -> None:
        design, section = self.design, self.section
        design.part("3", ("Section and design force", "Sección y fuerza de diseño"))
        self.Ag = design.dimension(section, "A", "Ag")
        self.b = design.dimension(
            section, "d", "b", ("Width on the gusset", "Ancho sobre la cartela")
        )
        about = ("Thickness on the gusset", "Espesor sobre la cartela")
        self.t = design.dimension(section, "t", about=about, unless={"channel": "tw"})
        about = ("Gusset to a piece's centroid", "De la cartela al centroide de la pieza")
        with design.only(~self.flat):
            self.x = design.dimension(
                section, "x", about=about, unless={"double-angle": "x_single"}
            )
        pair = when(section.is_("double-angle"), 2)
        self.m = design.cases("m", ("Pieces", "Piezas"), pair, otherwise(1))
        about = ("Force on the connection", "Fuerza en la conexión")
        self.Ru = design.result("Ru", about, Call(min_connection_force, self.Pu))

    def bolts(self) -> None:
        design, d, n, nl, m, t = self.design, self.d, self.n, self.nl, self.m, self.t
        design.part("4.1", ("Bolts and holes", "Pernos y perforaciones"))
        self.Lb = design.let(
            "lb", ("First bolt to last", "Del primer perno al último"), (n - 1) * self.s
        )
        bolt = Call(bolt_shear, d, self.grade, m, L_joint=self.Lb, grip=m * t + self.tg)
        rv = design.result("rv", ("Strength of one bolt", "Resistencia de un perno"), bolt, ["Rn"])
        design.check(("Bolt shear", "Cortante en los pernos"), self.Ru, n * nl * rv)
        holes = Call(bolt_bearing, d, t, self.steel.Fu, self.Le, self.s, n)
        about = ("One line, in one piece", "Una línea, en una pieza")
        rp = design.result("rp", about, holes, ["Rn,end", "Rn,inner", "Rn"])
        design.check(
            ("Bearing and tear-out", "Aplastamiento y desgarramiento"), self.Ru, m * nl * rp
        )

    def block_shear(self) -> None:
        design, nl = self.design, self.nl
        design.part("4.2", ("Block shear", "Bloque de cortante"))
        about = ("Between the outer lines", "Entre las líneas exteriores")
        self.gs = design.cases("gs", about, when(nl > 1, (nl - 1) * self.g), otherwise(0))
        about = ("Outer line to the side", "De la línea exterior al lado")
        self.Ls = design.cases(
            "ls", about, when(self.angles, self.toe), otherwise((self.b - self.gs) / 2)
        )
        pattern = (self.d, self.t, *self.steel, self.n, self.s, self.Le, self.Ls)

        name = blockshear_bolts
        with design.only(~(nl > 1)):
            about = ("Block of one line", "Bloque de una línea")
            call = Call(name, *pattern)
            design.step(call, "Agv")
            design.step(call, "Anv", ("The same, net", "Ídem, neta"))
            design.step(call, "Ant,L", ("Net area in tension", "Área neta a tensión"))
            one = design.result("rb1", about, call, ["Rn,L"])
        with design.only((nl > 1) & ~self.channel):
            about = ("Least block of several lines", "Menor bloque de varias líneas")
            least = design.result("rb2", about, Call(name, *pattern, nl, self.g))
        with design.only((nl > 1) & self.channel):
            about = ("Block within a channel's web", "Bloque en el alma de la canal")
            inner = design.result("rb3", about, Call(name, *pattern, nl, self.g, path="U"))
        blocks = (one, least, inner)
        clause = {"NSR-98": "F.2.10.4.3", "NSR-10": "F.2.10.4.3", "IMCA": "7.3"}
        design.check(
            ("Block shear", "Bloque de cortante"), self.Ru, self.m * minimum(*blocks), clause
        )

    def bolt_detailing(self) -> None:
        design, d, s = self.design, self.d, self.s
        design.part("4.3", ("Detailing of the bolts", "Detallado de los pernos"))
        spacing = design.at_least_of(
            "s,min", ("Least pitch", "Paso mínimo"), s, Call(bolt_min_spacing, d)
        )
        with design.only(self.nl > 1):
            design.at_least(("Least gauge", "Gramil mínimo"), self.g, spacing)
        thinner = minimum(self.t, self.tg)
        design.at_most_of(
            "s,max", ("Greatest pitch", "Paso máximo"), s, Call(bolt_max_spacing, thinner)
        )
        name = ("Least end distance", "Distancia mínima al extremo")
        sheared = design.at_least_of("Le,min", name, self.Le, Call(bolt_min_edge, d, "sheared"))
        with design.only(self.flat):
            design.at_least(("Least side distance", "Distancia mínima al lado"), self.Ls, sheared)
        with design.only(self.angles):
            name = ("Least distance to the toe", "Distancia mínima al borde")
            design.at_least_of("Ls,min", name, self.Ls, Call(bolt_min_edge, d, "rolled"))
        about = ("Farthest free edge", "Borde libre más lejano")
        farthest = design.cases(
            "le", about, when(self.channel, self.Le), otherwise(maximum(self.Le, self.Ls))
        )
        name = ("Greatest edge distance", "Distancia máxima al borde")
        design.at_most_of("Le,max", name, farthest, Call(bolt_max_edge, self.t))
        # A nut needs about one diameter from its centre.
        with design.only(self.angles):
            name = ("Nuts clear the other leg", "Las tuercas libran la otra aleta")
            design.at_most(name, self.Ls + self.gs + d, self.b - self.t, GEOMETRY)
        with design.only(self.channel):
            tf = design.dimension(
                self.section, "tf", about=("Channel's flange", "Aleta de la canal")
            )
            name = ("Nuts clear the flanges", "Las tuercas libran las aletas")
            design.at_most(name, self.gs + 2 * d, self.b - 2 * tf, GEOMETRY)

    def welds(self) -> None:
        design, w, Lw, t, count = self.design, self.w, self.Lw, self.t, 2 * self.m
        design.part("5", ("Welded end", "Extremo soldado"))
        fillet = Call(weld_fillet, w, Lw, self.FEXX)
        design.step(fillet, "te")
        design.step(fillet, "Le", symbol="Lwe")
        self.Awe = design.step(fillet, "Awe")
        rw = design.result(
            "rw", ("Strength of one fillet", "Resistencia de un filete"), fillet, ["Rn"]
        )
        design.check(("Weld metal", "Metal de soldadura"), self.Ru, count * rw)
        about = ("Member along one fillet", "Miembro a lo largo de un filete")
        rm = design.result("rm", about, Call(weld_base_metal, t, Lw, *self.steel))
        design.check(("Base metal of the member", "Metal base del miembro"), self.Ru, count * rm)
        design.at_least_of(
            "w,min", ("Least fillet", "Filete mínimo"), w, Call(weld_min_size, t, self.tg)
        )
        with design.only(~self.channel):
            design.at_most_of(
                "w,max", ("Greatest fillet", "Filete máximo"), w, Call(weld_max_size, t)
            )
        name = ("Least length of weld", "Longitud mínima de soldadura")
        least = design.at_least_of("Lw,min", name, Lw, Call(weld_min_length, w))
        name = ("Least lap", "Traslapo mínimo")
        design.at_least_of("Lt,min", name, Lw, Call(weld_min_lap, t, self.tg))
        with design.only(self.flat):
            name = ("Welds as long as the bar is wide", "Filetes tan largos como el ancho")
            design.at_least(name, Lw, self.b, least)

    def strength(self) -> None:
        design, Ag, bolted, flat = self.design, self.Ag, self.bolted, self.flat
        design.part("6", ("Yielding and rupture", "Fluencia y rotura"))
        with design.only(bolted):
            net = Call(net_area, Ag, self.t, self.d, self.m * self.nl)
            design.step(
                net, "wh", ("Width deducted for a hole", "Ancho descontado por perforación")
            )
            An = design.result("An", ("Net area", "Área neta"), net)
        with design.only(~flat):
            about = ("Length of the connection", "Longitud de la conexión")
            length = design.cases("l", about, when(bolted, self.Lb), otherwise(self.Lw))
            about = ("Shear lag factor", "Factor de rezago de cortante")
            U = design.result("U", about, Call(shear_lag, self.x, length))
        with design.only(flat & ~bolted):
            # Shorter welds have no factor, and fail their own check.
            lag = Call(shear_lag_plate, self.b, maximum(self.Lw, self.b))
            Up = design.result(
                "Up", ("The same, for a welded bar", "Ídem, en una platina soldada"), lag
            )
        welded = 2 * self.m * self.Awe
        is_98 = design.edition.is_("NSR-98")
        Ae = design.cases(
            "Ae",
            ("Effective net area", "Área neta efectiva"),
            when(bolted & flat, An),
            when(bolted, U * An),
            when(is_98, minimum(minimum(U, Up) * Ag, welded)),
            otherwise(minimum(U, Up) * Ag),
            clause={"NSR-98": "F.2.4.1"},
        )
        member = Call(nsr_tension, Ag, Ae, *self.steel)
        Pc = design.result("Pc", AVAILABLE, member, True)
        design.check(("Member: yielding or rupture", "Miembro: fluencia o rotura"), self.Pu, Pc)

    def slenderness(self) -> None:
        design, section = self.design, self.section
        with design.only(self.is_limited):
            design.part("7", ("Slenderness", "Esbeltez"))
            rx = design.dimension(section, "rx")
            about = ("About y; in an angle, about z", "Ídem en y; en un ángulo, en z")
            pair = section.is_("double-angle")
            with design.only(~pair):
                ry = design.dimension(section, "ry", about=about, unless={"angle": "rz"})
            with design.only(pair):
                about = ("One angle, about its own y", "Un ángulo, en su propio eje y")
                own = design.dimension(section, "ry_single", "ry1", about)
                about = ("The pair, parted by the gusset", "El par, separado por la cartela")
                parted = design.let("ry2", about, sqrt(own**2 + (self.x + self.tg / 2) ** 2))
            limit = Call(slenderness_limit, "tension")
            design.at_most_of(
                "(L/r)max", ("Slenderness", "Esbeltez"), self.L / minimum(rx, ry, parted), limit
            )
            with design.only(pair):
                ri = design.dimension(section, "rz_single", "ri")
                name = ("Spacing of the connectors", "Separación de los conectores")
                design.at_most_of("a,max", name, self.a, Call(tension_connector_spacing, ri))
