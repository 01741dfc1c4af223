"""An I shape under a concentrated force or a beam's moment, with stiffeners and panel zone."""

from nsr_xl.designs.concentrated_forces.sketch import draw, state_scope
from nsr_xl.designs.concentrated_forces.stiffeners import Force, Member, Stiffeners
from nsr_xl.designs.model import Call, Design, Row, measure
from nsr_xl.designs.parts.words import AVAILABLE, GEOMETRY
from nsr_xl.equations import maximum, minimum, near, otherwise, when
from nsr_xl.provisions.concentrated_forces.buckling import (
    web_buckling,
    web_sidesway,
    web_sidesway_yield_ratio,
)
from nsr_xl.provisions.concentrated_forces.local import flange_bending, web_crippling, web_yielding
from nsr_xl.provisions.concentrated_forces.panel_zone import (
    doubler_thickness,
    panel_zone,
    panel_zone_shear,
)
from nsr_xl.provisions.kinds import BENDING, DISTANCE, LOAD, SPAN, THICKNESS
from nsr_xl.quantities.editions import ALL

LOADINGS = {
    "compression": "compresión",
    "tension": "tensión",
    "both flanges": "ambas aletas",
    "one beam": "una viga",
    "two beams, sway": "dos vigas, lateral",
    "two beams, gravity": "dos vigas, gravedad",
}
TWO_BEAMS = ("two beams, sway", "two beams, gravity")
BEAMS = ("one beam", *TWO_BEAMS)


def describe() -> Design:
    return ConcentratedForces().design


class ConcentratedForces:
    def __init__(self) -> None:
        self.design = design = Design(
            ("Concentrated forces on an I shape", "Fuerzas concentradas en un perfil I"),
            (
                "Flange, web, stiffeners and panel zone, under a force or a moment connection.",
                "Aleta, alma, rigidizadores y zona de panel, bajo una fuerza o conexión a momento.",
            ),
            "NSR-10 kN-mm",
            editions=ALL,
        )
        self.loaded_member()
        self.force = self.loads()
        design.require(
            self.force.N <= 2 * self.member.x,
            "The loaded length lies on the member",
            "La longitud cargada cabe en el miembro",
        )
        self.reinforcement()
        self.local()
        with design.only(self.loading.is_("compression")):
            self.sidesway()
        with design.only(self.is_stiffened):
            Stiffeners(design, self.member, self.force, self.plates, self.unstiffened())
        with design.only(self.is_joint):
            self.panel_zone()
        state_scope(design)

    def loaded_member(self) -> None:
        design = self.design
        draw(design.sketch(270))
        design.part("1", ("The loaded member", "El miembro cargado"))
        about = ("Beam or column that takes the force", "Viga o columna que recibe la fuerza")
        self.section = section = design.section("section", about, "W14X68", ["I"])
        steel = design.steel("steel", ("Steel", "Acero"), "A992")
        about = ("Force's centre to the nearer end", "Del centro de la fuerza al extremo")
        x = design.quantity("x_end", "x", about, SPAN, "3 m")
        d, bf, tf, bf2, tf2, tw, k, h = (
            design.dimension(section, key, about=about)
            for key, about in (
                ("d", ("Depth", "Altura")),
                ("bf", ("Width of the flange", "Ancho de la aleta")),
                ("tf", ("Thickness of the flange", "Espesor de la aleta")),
                ("bf2", ("Width of the other flange", "Ancho de la otra aleta")),
                ("tf2", ("Thickness of the other flange", "Espesor de la otra aleta")),
                ("tw", ("Thickness of the web", "Espesor del alma")),
                ("k", ("Outer face to the fillet's toe", "De la cara exterior al pie del filete")),
                ("h", ("Clear depth of the web", "Altura libre del alma")),
            )
        )
        alike = near(bf, bf2, measure("0.1 mm")) & near(tf, tf2, measure("0.1 mm"))
        design.require(alike, "The flanges are equal", "Las aletas son iguales")
        self.member = Member(steel, d, bf, tf, tw, k, h, x)

    def loads(self) -> Force:
        design = self.design
        design.part(
            "2", ("Loads: factored; service in ASD", "Cargas: mayoradas; de servicio en ASD")
        )
        about = ("Loading, as in the sketch", "Tipo de carga, según el esquema")
        self.loading = loading = design.choice("loading", about, LOADINGS, "one beam")
        self.is_joint = loading.is_(*BEAMS)
        with design.only(~self.is_joint):
            Pu = design.quantity("Pu", "Pu", ("Force", "Fuerza"), LOAD, "500 kN")
            about = ("Loaded length, along the member", "Longitud cargada, según el miembro")
            length = design.quantity("N", "Np", about, DISTANCE.between(0, 20_000), "100 mm")
            about = ("Width of the loading plate", "Ancho de la platina de carga")
            width = design.quantity("b_load", "bp", about, DISTANCE, "200 mm")
            about = ("Thickness of the loading plate", "Espesor de la platina de carga")
            thickness = design.quantity("t_load", "tp", about, THICKNESS, "20 mm")
        with design.only(self.is_joint):
            bfb, tfb = self.beams()

        def either(symbol: str, en: str, es: str, of_beam: Row, of_force: Row) -> Row:
            return design.cases(symbol, (en, es), when(self.is_joint, of_beam), otherwise(of_force))

        return Force(
            Ru=either("Ru", "Concentrated force", "Fuerza concentrada", self.greater, Pu),
            N=either("N", "Loaded length", "Longitud cargada", tfb, length),
            b=either("b", "Width that delivers it", "Ancho que la transmite", bfb, width),
            t=either("t", "Thickness that delivers it", "Espesor que la transmite", tfb, thickness),
            opposite=self.lesser,
            pulls=loading.is_("tension", *BEAMS),
            pushes=~loading.is_("tension"),
            sways=loading.is_("two beams, sway"),
        )

    def beams(self) -> tuple[Row, Row]:
        """The flange forces. Returns the width and thickness of the beam's flange."""
        design = self.design
        beam = design.section("beam", ("Beam", "Viga"), "W18X50", ["I"])
        bf = design.dimension(beam, "bf", "bfb", ("Beam: flange width", "Viga: ancho de aleta"))
        tf = design.dimension(
            beam, "tf", "tfb", ("Beam: flange thickness", "Viga: espesor de aleta")
        )
        self.dm = design.dimension(
            beam, "ho", "dm", ("Beam: between flanges", "Viga: entre aletas")
        )
        name = ("Beam's flange fits the column's", "La aleta de la viga cabe en la columna")
        design.at_most(name, bf, self.member.bf, GEOMETRY)
        about = ("Beam's moment (its sign is ignored)", "Momento de la viga (se ignora el signo)")
        self.M1 = design.quantity("Mu_beam", "Mu1", about, BENDING, "320 kN-m")
        with design.only(self.loading.is_(*TWO_BEAMS)):
            about = ("Other beam's moment (likewise)", "Momento de la otra viga (ídem)")
            other = design.quantity("Mu_other", "Mu2", about, BENDING, "150 kN-m")
        self.M2 = design.cases(
            "M2",
            ("The same, positive if it adds", "El mismo, positivo si se suma"),
            when(self.loading.is_("two beams, sway"), abs(other)),
            when(self.loading.is_("two beams, gravity"), -abs(other)),
            otherwise(0),
        )
        moments = abs(self.M1), abs(self.M2)
        about = ("Greater flange force", "Mayor fuerza de aleta")
        self.greater = design.let("F1", about, maximum(*moments) / self.dm)
        about = ("Lesser flange force", "Menor fuerza de aleta")
        self.lesser = design.let("F2", about, minimum(*moments) / self.dm)
        return bf, tf

    def reinforcement(self) -> None:
        design = self.design
        design.part("3", ("Reinforcement", "Refuerzo"))
        about = ("A pair of stiffeners at each force", "Un par de rigidizadores en cada fuerza")
        self.is_stiffened = design.flag("stiffeners", about, True).is_("yes")
        with design.only(self.is_joint):
            about = ("A doubler plate on the panel", "Una placa de enchape en el panel")
            self.is_doubled = design.flag("doubler", about, False).is_("yes")
        with design.only(self.is_stiffened | self.is_doubled):
            about = ("Steel of the reinforcement", "Acero del refuerzo")
            self.plates = design.steel("steel_plate", about, "A36", "s")

    def local(self) -> None:
        design, force, ((Fy, _), d, _, tf, tw, k, h, x) = self.design, self.force, self.member
        design.part("4", ("Flange and web alone", "Aleta y alma sin refuerzo"))
        design.note(
            "With stiffeners these checks are n/a, and part 6 counts the least of their strengths.",
            "Con rigidizadores estas revisiones son n/a, y la parte 6 cuenta la menor resistencia.",
        )
        self.strengths: list[Row] = []

        def limit_state(symbol: str, en: str, es: str, call: Call) -> None:
            design.step(call, "Rn", (en, es))
            self.strengths.append(design.result(symbol, AVAILABLE, call))
            with design.only(~self.is_stiffened):
                design.check((en, es), force.Ru, self.strengths[-1])

        with design.only(force.pulls):
            call = Call(flange_bending, tf, Fy, x)
            limit_state("Rfb", "Flange local bending", "Flexión local de la aleta", call)
        call = Call(web_yielding, d, tw, k, force.N, Fy, x)
        limit_state("Rwy", "Web local yielding", "Fluencia local del alma", call)
        with design.only(force.pushes):
            call = Call(web_crippling, d, tw, tf, force.N, Fy, x)
            limit_state("Rwc", "Web crippling", "Arrugamiento del alma", call)
        with design.only(self.loading.is_("both flanges", "two beams, gravity")):
            call = Call(web_buckling, d, h, tw, Fy, x)
            limit_state("Rwb", "Web compression buckling", "Pandeo del alma por compresión", call)

    def sidesway(self) -> None:
        design, m = self.design, self.member
        name = ("Web sidesway buckling", "Pandeo lateral del alma")
        design.part("5", name)
        about = ("Both flanges braced at the force", "Ambas aletas arriostradas en la fuerza")
        with design.only(design.flag("braced", about, False).is_("no")):
            about = ("The loaded flange cannot rotate", "La aleta cargada no puede girar")
            restrained = design.flag("restrained", about, True)
            about = ("Unbraced length of either flange", "Mayor longitud de aleta sin arriostrar")
            Lb = design.quantity("Lb", "Lb", about, SPAN.between(100, 300_000), "6 m")
            about = ("Moment in the member, at the force", "Momento del miembro, en la fuerza")
            Mu = design.quantity("Mu", "Mu", about, BENDING, "400 kN-m")
            Sx = design.dimension(self.section, "Sx")
            about = ("Moment over the yield moment", "Momento entre el de fluencia")
            level = design.result("m", about, Call(web_sidesway_yield_ratio, Mu, Sx, m.steel.Fy))
            web = (m.h, m.tw, m.tf, m.bf, Lb, restrained)
            with design.only(level < 1):
                about = ("Strength, before yielding", "Resistencia, antes de la fluencia")
                elastic = design.result("Rse", about, Call(web_sidesway, *web, False))
            with design.only(level >= 1):
                about = ("Strength, after yielding", "Resistencia, tras la fluencia")
                yielded = design.result("Rsy", about, Call(web_sidesway, *web, True))
            clause = {"NSR-98": "F.2.11.1.5", "NSR-10": "F.2.10.10.4", "IMCA": "13.4"}
            self.Rsw = design.cases(
                "Rsw", AVAILABLE, when(level < 1, elastic), otherwise(yielded), clause=clause
            )
            # Stiffeners do not help a flange that is free to rotate.
            with design.only(~self.is_stiffened | restrained.is_("no")):
                design.check(name, self.force.Ru, self.Rsw)

    def unstiffened(self) -> Row:
        """What the member carries beside the stiffeners: nothing, if its web would sway."""
        design, Ru = self.design, self.force.Ru
        design.part("6", ("Stiffeners", "Rigidizadores"))
        # The minimum passes over a strength that is n/a.
        would_sway = minimum(self.Rsw, Ru) < Ru
        about = ("Share of the flange and web", "Aporte de la aleta y el alma")
        return design.cases("Rc", about, when(would_sway, 0), otherwise(minimum(*self.strengths)))

    def panel_zone(self) -> None:
        design, m = self.design, self.member
        name = ("Panel zone shear", "Cortante en la zona de panel")
        design.part("8", ("Panel zone", "Zona de panel"))
        about = ("Column's axial force", "Fuerza axial de la columna")
        Pu = design.quantity("Pu_column", "Puc", about, LOAD, "1200 kN")
        continues = m.x > m.d
        with design.only(continues):
            about = ("Column's shear, the lesser side", "Cortante de la columna, el menor")
            given = design.quantity("Vu_column", "Vuc", about, LOAD, "110 kN")
        about = ("Relief: none at the column's end", "Alivio: nulo si la columna termina")
        Vc = design.cases("Vc", about, when(continues, given), otherwise(0))
        A = design.dimension(self.section, "A")
        about = ("Axial force over the yield load", "Fuerza axial entre la de fluencia")
        axial = design.let("Pu/Py", about, Pu / (m.steel.Fy * A))
        shear = Call(panel_zone_shear, abs(self.M1), self.M2, self.dm, Vc)
        design.step(shear, "ΣFu", ("Sum of the flange forces", "Suma de las fuerzas de aleta"))
        Vu = design.result("Vu", ("Shear in the panel", "Cortante en el panel"), shear)
        web = Call(panel_zone, m.d, m.tw, m.steel.Fy, axial)
        Rv = design.result("Rv", ("Strength of the web", "Resistencia del alma"), web, ["Rn"])
        with design.only(~self.is_doubled):
            design.check(name, Vu, Rv)
        with design.only(self.is_doubled):
            about = ("Thickness of the doubler", "Espesor de la placa de enchape")
            t = design.quantity("t_doubler", "td", about, THICKNESS, "10 mm")
            about = ("Strength of the doubler", "Resistencia de la placa de enchape")
            Rd = design.result("Rd", about, Call(panel_zone, m.d, t, self.plates.Fy, axial))
            design.check(("Panel zone with doubler", "Zona de panel con enchape"), Vu, Rv + Rd)
            name = ("Least thickness of the doubler", "Espesor mínimo del enchape")
            least = Call(doubler_thickness, maximum(Vu - Rv, 0), m.d, m.h, self.plates.Fy)
            design.at_least_of("td,min", name, t, least)
