"""A beam bent about x: flexure with Cb, shear and deflection."""

from nsr_xl.designs.model import Call, Curve, Design, Polyline, Row
from nsr_xl.designs.parts import frame_members as frame
from nsr_xl.designs.parts.frame_sketches import draw_beam
from nsr_xl.designs.parts.words import AVAILABLE
from nsr_xl.equations import LINE_LOAD, maximum, minimum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.flexure.gradient import cb
from nsr_xl.provisions.flexure.members import flexure
from nsr_xl.provisions.kinds import BENDING, DISTANCE, FACTOR, LOAD, SPAN
from nsr_xl.provisions.serviceability.deflection import deflection_limit
from nsr_xl.provisions.shear.members import shear
from nsr_xl.provisions.values import steel_modulus
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.quantity import Quantity

SUPPORTS = {"simple": "simples", "fixed": "empotrados", "cantilever": "voladizo", "other": "otros"}
SIDES = {"either": "cualquiera", "top": "superior", "bottom": "inferior"}
UNIFORM = Quantity(Text("Uniform load", "Carga uniforme"), LINE_LOAD, 0, 1e4)
SEGMENT = (
    ("Mmax", "Segment: greatest moment", "Tramo: momento máximo", "240 kN-m"),
    ("MA", "At its first quarter", "En su primer cuarto", "233 kN-m"),
    ("MB", "At its middle", "En su centro", "240 kN-m"),
    ("MC", "At its third quarter", "En su tercer cuarto", "233 kN-m"),
)


def describe() -> Design:
    return Beam().design


class Beam:
    def __init__(self) -> None:
        self.design = Design(
            ("Beam", "Viga"),
            (
                "Bending about x, with lateral and local buckling; shear; and deflection.",
                "Flexión respecto a x, con pandeo lateral y local; cortante y deflexión.",
            ),
            "NSR-10 kN-mm",
            editions=ALL,
        )
        self.inputs()
        self.flexure(self.gradient())
        self.shear()
        self.deflection()
        self.state_scope()

    def inputs(self) -> None:
        design = self.design
        draw_beam(design.sketch(230))
        design.part("1", ("Member and forces", "Miembro y fuerzas"))
        self.member = frame.member(design, "IPE 360", "A572-50")
        self.supports = design.choice("supports", ("Supports", "Apoyos"), SUPPORTS, "simple")
        self.L = design.quantity(
            "span", "L", ("Span", "Luz"), SPAN.between(100, SPAN.high), "7.5 m"
        )
        about = ("Unbraced length; 0 if continuous", "Longitud sin arriostrar; 0 si es continuo")
        self.Lb = design.quantity("Lb", "Lb", about, SPAN, "2.5 m")
        about = ("Moment: factored; service in ASD", "Momento: mayorado; de servicio en ASD")
        self.Mu = abs(design.quantity("Mux", "Mux", about, BENDING, "240 kN-m"))
        about = ("Shear: factored; service in ASD", "Cortante: mayorado; de servicio en ASD")
        self.Vu = frame.shear_force(design, "Vu", about, "128 kN")

    def gradient(self) -> Row:
        design = self.design
        design.part("2", ("Moment gradient", "Gradiente de momento"))
        sources = {"moments": "momentos", "given": "dato"}
        source = design.choice("Cb_from", ("Cb comes from", "Origen de Cb"), sources, "moments")
        self.has_diagram = source.is_("moments")
        with design.only(source.is_("given")):
            given = design.quantity("Cb", "Cb,g", ("Cb, given", "Cb, como dato"), frame.GRADIENT, 1)
        with design.only(self.has_diagram):
            moments = [
                design.quantity(M, M, (en, es), BENDING, value) for M, en, es, value in SEGMENT
            ]
            design.require(
                abs(moments[0]) <= self.Mu,
                "Mux covers the segment's greatest moment",
                "Mux cubre el momento máximo del tramo",
            )
            about = ("Cb, from the moments", "Cb, según los momentos")
            found = design.result("Cb,m", about, Call(cb, *moments))
            about = ("Shear centre, off the x axis", "Centro de cortante, desde el eje x")
            yo = design.dimension(self.member.section, "yo", about=about)
        self.sides_agree = (abs(yo) <= 0) | (minimum(*moments) * maximum(*moments) >= 0)
        Cb = design.cases(
            "Cb",
            ("Cb in use", "Cb que se usa"),
            when(source.is_("given"), given),
            when(self.supports.is_("cantilever"), 1),
            when(abs(yo) > 0, 1),
            otherwise(found),
        )
        design.note(
            "The four moments give only the diagram's shape between the two braces: Mux is what is "
            "checked. They earn no credit in a cantilever, a tee, a double angle or an I with "
            "unequal flanges. For an overhang with a free tip, give Cb = 1.",
            "Los cuatro momentos solo dan la forma del diagrama entre las dos riostras: se "
            "verifica Mux. No se aprovechan en voladizos, secciones T, ángulos dobles ni secciones "
            "I de aletas desiguales. En un tramo volado con el extremo libre, indique Cb = 1.",
        )
        return Cb

    def flexure(self, Cb: Row) -> None:
        design, member, Lb = self.design, self.member, self.Lb
        design.part("3", ("Flexure", "Flexión"))
        side = design.choice("side", ("Side in compression", "Lado comprimido"), SIDES, "either")
        with design.only(self.has_diagram & ~side.is_("either")):
            design.require(
                self.sides_agree,
                "One side only, if the moment keeps its sign",
                "Un solo lado, si el momento no se invierte",
            )
        design.note(
            "The side matters only if the section is not symmetric about x; a tee's flange is on "
            "top. Either takes the weaker side, and then leaves out the steps. Choose it where the "
            "moment reverses within Lb.",
            "El lado solo importa si la sección no es simétrica respecto a x; la aleta de una T va "
            "arriba. Con «cualquiera» se toma el lado más débil, y se omiten los pasos. Elíjalo si "
            "el momento se invierte dentro de Lb.",
        )
        for key in ("Zx", "Sx", "ry", "J"):
            design.dimension(member.section, key)
        with design.only(member.section.is_("I", "channel")):
            for key in ("rts", "ho"):
                design.dimension(member.section, key)
        call = Call(flexure, *member, Lb, Cb, side=side)
        frame.show(design, call, "λf λpf λrf λw λpw λrw Mp Lp Lr")
        frame.show(design, call, "Mn,yield Mn,ltb Mn,flb Mn,wlb Mn")
        Mc = design.result("Mc", AVAILABLE, call)
        design.check(("Flexure", "Flexión"), self.Mu, Mc)
        uniform = frame.plotted(Call(flexure, *member, Lb, side=side))
        longest = maximum(self.L, 1.25 * Lb)
        design.chart(
            (
                "Moment strength against unbraced length",
                "Resistencia según la longitud sin arriostrar",
            ),
            ("Unbraced length, Lb", "Longitud sin arriostrar, Lb"),
            ("Moment", "Momento"),
            Curve(("Mc, with this Cb", "Mc, con este Cb"), Lb, Mc, 0, longest),
            Curve(("Mc, with Cb = 1", "Mc, con Cb = 1"), Lb, uniform, 0, longest),
            Polyline(("This beam, Mux", "Esta viga, Mux"), [(Lb, self.Mu)]),
        )

    def shear(self) -> None:
        design, call = self.design, Call(shear, *self.member)
        design.part("4", ("Shear", "Cortante"))
        frame.show(design, call, "h/tw Aw Cv Vn")
        design.check(("Shear", "Cortante"), self.Vu, design.result("Vc", AVAILABLE, call))

    def deflection(self) -> None:
        design, supports, L = self.design, self.supports, self.L
        name = ("Deflection", "Deflexión")
        design.part("5", ("Deflection under service load", "Deflexión bajo carga de servicio"))
        with design.only(~supports.is_("other")):
            w = design.quantity("w_service", "w", UNIFORM.help, UNIFORM, "12 kN/m")
            about = ("Point load, at midspan or the tip", "Carga puntual, al centro o en la punta")
            P = design.quantity("P_service", "P", about, LOAD, "0 kN")
            about = ("Modulus of elasticity", "Módulo de elasticidad")
            E = design.result("E", about, Call(steel_modulus))
            EI = E * design.dimension(self.member.section, "Ix")
        with design.only(supports.is_("other")):
            about = ("Deflection, from an analysis", "Deflexión, de un análisis")
            given = design.quantity("deflection", "Δa", about, DISTANCE.between(0, 5000), "10 mm")
        sag = design.cases(
            "Δ",
            name,
            when(supports.is_("simple"), (5 * w * L / 384 + P / 48) * L**3 / EI),
            when(supports.is_("fixed"), (w * L / 384 + P / 192) * L**3 / EI),
            when(supports.is_("cantilever"), (w * L / 8 + P / 3) * L**3 / EI),
            otherwise(given),
        )
        about = ("The limit is L/n", "El límite es L/n")
        n = design.quantity("n_deflection", "n", about, FACTOR.between(50, 5000), 360)
        limit = Call(deflection_limit, L, n)
        design.check(name, sag, design.result("Δmax", ("Limit", "Límite"), limit))

    def state_scope(self) -> None:
        design = self.design
        design.assumes(
            "Mux and Vu come from your analysis, with the beam's own weight. Mux is the greatest "
            "moment within Lb: check each segment that may govern.",
            "Mux y Vu provienen de su análisis, con el peso propio. Mux es el mayor momento dentro "
            "de Lb: verifique cada tramo que pueda regir.",
        )
        design.assumes(
            "The supports stop twist, and the braces hold the compressed flange. The load passes "
            "through the shear centre. The web has no stiffeners.",
            "Los apoyos impiden el giro, y las riostras sujetan la aleta comprimida. La carga pasa "
            "por el centro de cortante. El alma no tiene rigidizadores.",
        )
        design.assumes(
            "The deflection is elastic and from bending alone, under the load that n is meant for: "
            "commonly 360 for live load, and 240 for total load.",
            "La deflexión es elástica y solo por flexión, bajo la carga a la que corresponde n: "
            "es usual 360 para carga viva y 240 para carga total.",
        )
        design.omits(
            "The web under reactions and point loads: use the template concentrated_forces.",
            "El alma bajo reacciones y cargas puntuales: use la plantilla concentrated_forces.",
        )
        design.omits(
            "Axial force and bending about y (see beam_column), and single angles (see "
            "NSR_ANGLE_FLEXURE).",
            "Fuerza axial y flexión respecto a y (véase beam_column), y ángulos sencillos (véase "
            "NSR_ANGLE_FLEXURE).",
        )
        design.omits(
            "Holes (see NSR_FLANGE_HOLES), copes, web openings, vibration and ponding.",
            "Agujeros (véase NSR_FLANGE_HOLES), despatines, aberturas, vibración y empozamiento.",
        )
        frame.state_common_omissions(design)
