"""A simply supported beam under uniform load, joined to its slab by headed studs."""

from nsr_xl.designs.composite_beam.sketch import draw, state_scope
from nsr_xl.designs.composite_beam.slab import Slab, Studs
from nsr_xl.designs.model import (
    Call,
    Curve,
    Design,
    Option,
    Polyline,
    Row,
    measure,
)
from nsr_xl.designs.parts.composite import ask_concrete
from nsr_xl.equations import LINE_LOAD, Expr, maximum, minimum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.composite.beams import composite_flexure, composite_inertia
from nsr_xl.provisions.composite.connectors import connector_count
from nsr_xl.provisions.composite.slab import horizontal_shear
from nsr_xl.provisions.flexure.members import flexure
from nsr_xl.provisions.kinds import DISTANCE, FACTOR, SPAN
from nsr_xl.provisions.serviceability.deflection import deflection_limit
from nsr_xl.provisions.shear.members import shear
from nsr_xl.provisions.values import steel_modulus
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.quantity import Quantity

# The top of the range catches kN/m typed as a bare number under kN-mm.
UNIFORM = Quantity(Text("Uniform load", "Carga uniforme"), LINE_LOAD, 0, 400)
# Under uniform load no segment that holds midspan has more than the half span's 1.30.
GRADIENT = FACTOR.between(1, 1.3)
MOMENT = ("Required moment", "Momento requerido")


def describe() -> Design:
    return CompositeBeam().design


class CompositeBeam:
    def __init__(self) -> None:
        self.design = design = Design(
            ("Composite beam", "Viga compuesta"),
            (
                "Simple span under uniform load, with headed studs in a solid slab or on a deck.",
                "Luz simple con carga uniforme, y espigos en losa maciza o sobre tablero metálico.",
            ),
            "NSR-10 kN-mm",
            editions=ALL,
        )
        draw(design.sketch(230))
        design.part("1", ("Beam and slab", "Viga y losa"))
        self.L = design.quantity("span", "L", ("Span", "Luz"), SPAN.between(1000, 50_000), "9 m")
        self.section = design.section("section", ("Section", "Perfil"), "IPE 330", ["I"])
        self.Fy = design.steel("steel", ("Steel", "Acero"), "A572-50").Fy
        self.concrete = ask_concrete(design)
        self.slab = Slab(design, self.L)
        self.loads()
        self.construction()
        design.part("4", ("Studs", "Conectores de espigo"))
        self.studs = Studs(design, self.slab, self.concrete)
        self.flexure()
        self.shear()
        self.deflection()
        design.part("8", ("Detailing", "Detallado"))
        self.studs.check_detailing(self.section, self.L)
        state_scope(design)

    def loads(self) -> None:
        design = self.design

        def load(name: str, symbol: str, en: str, es: str, default: str) -> Row:
            return design.quantity(name, symbol, (en, es), UNIFORM, default)

        def factor(name: str, symbol: str, en: str, es: str, default: float) -> Row:
            return design.quantity(name, symbol, (en, es), FACTOR.between(1, 3), default)

        design.part("2", ("Service loads and their factors", "Cargas de servicio y sus factores"))
        slab = load("w_slab", "ws", "Slab and deck", "Losa y tablero", "6.5 kN/m")
        self.wSD = load("w_dead", "wSD", "Added dead load", "Carga muerta sobreimpuesta", "5 kN/m")
        self.wL = load("w_live", "wL", "Live load", "Carga viva", "7.5 kN/m")
        mass = design.dimension(self.section, "weight", "m", ("Beam, in kg/m", "Viga, en kg/m"))
        early = ("Slab and beam", "Losa y viga")
        self.wD = design.let("wD", early, slab + mass * measure("1 kgf/m"))
        with design.only(design.method.is_("LRFD")):
            self.g0 = factor(
                "factor_dead_alone", "γ0", "Factor: dead alone", "Factor: muerta sola", 1.4
            )
            self.gD = factor(
                "factor_dead", "γD", "Factor: dead, with live", "Factor: muerta, con viva", 1.2
            )
            self.gL = factor("factor_live", "γL", "Factor: live", "Factor: viva", 1.6)
        self.wu = self.combine("wu", self.wD + self.wSD, self.wL)

    def combine(self, symbol: str, dead: Expr, live: Expr) -> Row:
        return self.design.cases(
            symbol,
            ("Design load", "Carga de diseño"),
            when(self.design.method.is_("ASD"), dead + live),
            otherwise(maximum(self.g0 * dead, self.gD * dead + self.gL * live)),
        )

    def construction(self) -> None:
        design, L = self.design, self.L
        design.part("3", ("Construction: the steel alone", "Construcción: el acero solo"))
        shored = ("Shored until the concrete has 75 % of f'c", "Apuntalada hasta el 75 % de f'c")
        self.shored = design.flag("shored", shored, False)
        with design.only(self.shored.is_("no")):
            about = ("Live load of construction", "Carga viva de construcción")
            wC = design.quantity("w_construction", "wC", about, UNIFORM, "2.5 kN/m")
            about = ("Unbraced length, at the pour", "Longitud no arriostrada al vaciar")
            Lb = design.quantity("Lb", "Lb", about, SPAN, "3 m")
            design.require(
                (Lb > 0) | self.slab.deck.is_("perpendicular"),
                "Only ribs across the beam brace it all along",
                "Lb = 0 solo con nervaduras perpendiculares",
            )
            about = ("Moment gradient factor", "Factor por gradiente de momento")
            Cb = design.quantity("Cb", "Cb", about, GRADIENT, 1)
            self.wu_steel = self.combine("wu,s", self.wD, wC)
            Mu = design.let("Mu,s", MOMENT, self.wu_steel * L**2 / 8)
            bare = Call(flexure, self.section, self.Fy, Lb, Cb, side="top")
            design.step(bare, "Mn", ("Nominal moment", "Momento nominal"))
            Mc = design.result("Mc,s", ("Available moment", "Momento disponible"), bare)
            design.check(("Construction: flexure", "Construcción: flexión"), Mu, Mc)
        self.M_steel = design.cases(
            "Ms",
            ("Locked in, if the web is slender", "Momento previo, si el alma es esbelta"),
            when(self.shored.is_("yes"), 0),
            when(design.method.is_("ASD"), self.wD * L**2 / 8),
            otherwise(maximum(self.g0, self.gD) * self.wD * L**2 / 8),
        )

    def flexure(self) -> None:
        design, slab, (fc, Ec, light) = self.design, self.slab, self.concrete
        design.part("5", ("Flexure of the composite section", "Flexión de la sección compuesta"))
        beam = (self.section, self.Fy, slab.b_eff, slab.t, fc)
        full = design.result(
            "V'",
            ("Shear for full action", "Cortante para acción total"),
            Call(horizontal_shear, *beam, lightweight=light),
            ["V'c", "V's"],
        )
        Qn = self.studs.Qn
        about = ("Studs it needs in half the span", "Espigos que exige en media luz")
        design.result("n,full", about, Call(connector_count, full, Qn))
        about = ("Composite action, %", "Acción compuesta, %")
        action = design.let("η", about, 100 * minimum(self.studs.n * Qn / full, 1))
        joined = (*beam, action / 100 * full, slab.h_rib)
        stage: dict[str, Row | Option] = {"Ec": Ec, "M_steel": self.M_steel, "shored": self.shored}
        call = Call(composite_flexure, *joined, **stage, lightweight=light)
        design.step(call, "C", ("Force in the slab", "Fuerza en la losa"))
        for step in ("a", "Y2", "Y1"):
            design.step(call, step)
        design.step(call, "h/tw", ("Slenderness of the web", "Esbeltez del alma"))
        design.step(call, "λp", ("Limit for plastic stresses", "Límite para esfuerzos plásticos"))
        Mc = design.result("Mc", ("Available moment", "Momento disponible"), call, ["Mn"])
        Mu = design.let("Mu", MOMENT, self.wu * self.L**2 / 8)
        design.check(("Composite flexure", "Flexión de la sección compuesta"), Mu, Mc)
        design.chart(
            ("Strength against composite action", "Resistencia según la acción compuesta"),
            about,
            ("Moment", "Momento"),
            Curve(("Available", "Disponible"), action, Mc, minimum(action, 25), 100, 15),
            Polyline(("Required", "Requerido"), [(0, Mu), (100, Mu)]),
            Polyline(("This beam", "Esta viga"), [(action, Mc)]),
        )
        self.inertia = Call(composite_inertia, *joined, lightweight=light)

    def shear(self) -> None:
        design = self.design
        design.part("6", ("Shear, on the steel alone", "Cortante, en el acero solo"))
        Vu = design.cases(
            "Vu",
            ("Required shear", "Cortante requerido"),
            when(self.shored.is_("yes"), self.wu * self.L / 2),
            otherwise(maximum(self.wu, self.wu_steel) * self.L / 2),
        )
        web = Call(shear, self.section, self.Fy)
        Vc = design.result("Vc", ("Available shear", "Cortante disponible"), web, ["Vn"])
        design.check(("Shear", "Cortante"), Vu, Vc)

    def deflection(self) -> None:
        design, L = self.design, self.L
        design.part("7", ("Deflection", "Deflexiones"))
        about = ("Camber", "Contraflecha")
        camber = design.quantity("camber", "Δc", about, DISTANCE.between(0, 500), "20 mm")
        modulus = ("Modulus of the steel", "Módulo del acero")
        E = design.result("E", modulus, Call(steel_modulus))
        Ix = design.dimension(self.section, "Ix")
        ILB = design.result(
            "ILB", ("Lower-bound inertia", "Inercia de límite inferior"), self.inertia
        )

        def sag(w: Expr, inertia: Expr) -> Expr:
            return 5 * w * L**4 / (384 * E * inertia)

        def limit(name: str, tag: str, default: int, about: tuple[str, str], value: Row) -> None:
            divisor = ("The limit is the span over", "El límite es la luz entre")
            n = design.quantity(name, f"n{tag}", divisor, FACTOR.between(50, 5000), default)
            call = Call(deflection_limit, L, n)
            design.check(about, value, design.result(f"Δ{tag},max", ("Limit", "Límite"), call))

        live = design.let("ΔL", ("Live load", "Carga viva"), sag(self.wL, ILB))
        limit("limit_live", "L", 360, ("Deflection: live load", "Deflexión: carga viva"), live)
        early = design.cases(
            "ΔD",
            ("Slab and beam", "Losa y viga"),
            when(self.shored.is_("yes"), sag(self.wD, ILB)),
            otherwise(sag(self.wD, Ix)),
        )
        added = design.let("ΔSD", ("Added dead load", "Muerta sobreimpuesta"), sag(self.wSD, ILB))
        about = ("Total, less the camber", "Total, menos la contraflecha")
        whole = design.let("ΔT", about, maximum(early - camber, 0) + added + live)
        limit("limit_total", "T", 240, ("Deflection: total", "Deflexión: total"), whole)
