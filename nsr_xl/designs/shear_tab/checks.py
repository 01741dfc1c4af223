"""Design 14.3 of the IMCA booklet: a coped beam bolted to a plate welded to a girder's web."""

from nsr_xl.designs.model import Call, Design, Row, measure
from nsr_xl.designs.model.choices import BOLTS, FILLETS, PLATES, counts
from nsr_xl.designs.parts import bolted_joint as joint
from nsr_xl.designs.parts.words import AVAILABLE, GEOMETRY
from nsr_xl.designs.shear_tab.booklet import GROSS_SHEAR, NET_SHEAR, Booklet
from nsr_xl.designs.shear_tab.sketch import state_scope
from nsr_xl.equations import maximum, minimum, sqrt
from nsr_xl.provisions.bolts.bearing import bolt_bearing
from nsr_xl.provisions.bolts.layout import bolt_max_spacing, bolt_min_edge, bolt_min_spacing
from nsr_xl.provisions.elements.plates import plate_yield, tension_rupture
from nsr_xl.provisions.elements.shear import shear_rupture, shear_yield
from nsr_xl.provisions.groups.bolts import bolt_group
from nsr_xl.provisions.groups.welds import weld_group
from nsr_xl.provisions.kinds import FACTOR
from nsr_xl.provisions.welds.base_metal import weld_base_metal
from nsr_xl.provisions.welds.limits import weld_min_length, weld_min_size

PLATE, WEB = ("Plate", "Placa"), ("Web", "Alma")


def describe() -> Design:
    return ShearTab().design


class ShearTab(Booklet):
    """The booklet's design, with the checks that it leaves out."""

    def __init__(self) -> None:
        super().__init__()
        self.weld()
        self.beam_web()
        self.flexure(self.eccentricity())
        self.detailing()
        plate = self.t * self.L * (self.a + self.Leh)
        bolts = self.n * self.d**2 * (self.t + self.tw + 4 * self.d)  # with head and nut
        self.design.sizes(
            plate + bolts + self.w**2 * self.L,
            {self.d: BOLTS, self.n: counts(2, 12), self.t: PLATES, self.w: FILLETS},
        )
        state_scope(self.design)

    def weld(self) -> None:
        design = self.design
        design.part("A.1", ("Weld of the plate", "Soldadura de la placa"), addition=True)
        group = Call(
            weld_group,
            "two-lines",
            self.L,
            self.t,
            self.w,
            self.FEXX,
            self.a,
            loading="distributed",
        )
        design.step(
            group, "Le", ("Equivalent concentric length", "Longitud concéntrica equivalente")
        )
        design.step(group, "te")
        design.step(group, "Fnw", ("Nominal stress", "Esfuerzo nominal"))
        Vw = design.result("Vw", AVAILABLE, group, ["Rn"])
        design.check(("Weld metal", "Metal de soldadura"), self.Ru, Vw)
        self.tg = design.dimension(self.girder, "tw", "tg", ("Girder's web", "Alma de la trabe"))
        base = Call(weld_base_metal, self.tg, self.L, *self.beam_steel)
        Vg = design.result("Vg", AVAILABLE, base, ["ABM", "Rny", "Rnr"])
        design.check(
            ("Girder's web, at the weld", "Alma de la trabe, en la soldadura"), self.Ru, Vg
        )

    def beam_web(self) -> None:
        design, Ru, tw, (Fy, Fu) = self.design, self.Ru, self.tw, self.beam_steel
        design.part("A.2", ("Web of the coped beam", "Alma de la viga despatinada"), addition=True)
        self.db = design.dimension(
            self.beam, "d", "db", ("Depth of the beam", "Peralte de la viga")
        )
        Agv = design.let("Agv", GROSS_SHEAR, (self.db - self.dc) * tw)
        Vy = design.result("Vyb", AVAILABLE, Call(shear_yield, Agv, Fy), ["Rn"])
        design.check(("Web: shear yielding", "Alma: fluencia por cortante"), Ru, Vy)
        Anv = design.let("Anv", NET_SHEAR, Agv - self.n * self.wh * tw)
        Vr = design.result("Vrb", AVAILABLE, Call(shear_rupture, Anv, Fu), ["Rn"])
        design.check(("Web: shear rupture", "Alma: fractura por cortante"), Ru, Vr)
        holes = Call(bolt_bearing, self.d, tw, Fu, self.Lvb, self.s, self.n)
        joint.show_holes(design, holes)
        Vp = design.result("Vpb", AVAILABLE, holes)
        design.check(("Web: bearing and tear-out", "Alma: aplastamiento y desgarre"), Ru, Vp)
        self.block(
            ("Web: block shear", "Alma: bloque de cortante"), "Vbb", tw, self.Lvb, self.Lhb, Fy, Fu
        )

    def eccentricity(self) -> Row:
        design, n, d = self.design, self.n, self.d
        design.part(
            "A.3", ("Eccentricity on the bolts", "Excentricidad en los tornillos"), addition=True
        )
        about = ("Share of a that the bolts take", "Fracción de a sobre los tornillos")
        share = design.quantity("e_share", "ke", about, FACTOR.between(0, 1), 0.5, assumed=True)
        e = design.let("e", ("Eccentricity", "Excentricidad"), share * self.a)
        group = Call(bolt_group, 1, n, 0, self.s, e)
        C = design.result("C", ("Effective number of bolts", "Número efectivo de tornillos"), group)
        # The moment pushes the outer bolts sideways too.
        next_hole = self.s - self.dh / 2
        plate, web = (d, self.t, self.steel.Fu), (d, self.tw, self.beam_steel.Fu)
        rp = joint.worst_hole(design, PLATE, "p", plate, minimum(self.Lev, self.Leh, next_hole))
        rb = joint.worst_hole(design, WEB, "b", web, minimum(self.Lvb, self.Lhb, next_hole))
        least = minimum(self.rv, rp, rb)
        r = design.let("r", ("Strength at one bolt", "Resistencia por tornillo"), least)
        design.check(("Bolt group, eccentric", "Grupo de tornillos, excéntrico"), self.Ru, C * r)
        return e

    def flexure(self, e: Row) -> None:
        """A plastic moment is a couple of the plate's two halves, L/2 apart."""
        design, Ru, a, L, t, (Fy, Fu) = self.design, self.Ru, self.a, self.L, self.t, self.steel
        design.part("A.4", ("Flexure of the plate", "Flexión de la placa"), addition=True)
        about = ("Moment, at the weld or the bolts", "Momento, en soldadura o tornillos")
        Mu = design.let("Mu", about, Ru * maximum(e, a - e))
        design.require(
            a <= measure("90 mm"),
            "A short tab, whose buckling is not checked",
            "Placa corta, cuyo pandeo no se revisa",
        )
        Ag = design.let("Ag", ("Half of the section", "Media sección"), L * t / 2)
        about = ("That half, in yielding", "Esa mitad, en fluencia")
        Ny = design.result("Ny", about, Call(plate_yield, Ag, Fy), ["Rny"])
        Mc = design.let("Mc", ("Available moment", "Momento disponible"), Ny * L / 2)
        name = ("Plate: flexure with shear", "Placa: flexión con cortante")
        both = sqrt((Mu / Mc) ** 2 + (Ru / self.Vy) ** 2)
        design.check(name, design.let("i", name, both, joint.MANUAL_PART_10), 1)
        # Exact for an even number of holes, and a little low for an odd one.
        about = ("Net plastic modulus", "Módulo plástico neto")
        Z = design.let("Znet", about, t * (L**2 - self.n**2 * self.s * self.wh) / 4)
        Ae = design.let("Ae", ("Equivalent half section", "Media sección equivalente"), 2 * Z / L)
        about = ("That half, in rupture", "Esa mitad, en fractura")
        Nr = design.result("Nr", about, Call(tension_rupture, Ae, Fu), ["Rn"])
        name = ("Plate: flexural rupture", "Placa: fractura por flexión")
        design.check(name, Ru * e, Nr * L / 2)

    def detailing(self) -> None:
        design, d, s, t, w = self.design, self.d, self.s, self.t, self.w
        design.part("A.5", ("Detailing", "Detallado"), addition=True)
        least, most = design.at_least_of, design.at_most_of
        edges, thinner = (self.Lev, self.Leh, self.Lvb, self.Lhb), minimum(t, self.tw)
        least("s,min", ("Least pitch", "Paso mínimo"), s, Call(bolt_min_spacing, d))
        most("s,max", ("Greatest pitch", "Paso máximo"), s, Call(bolt_max_spacing, thinner))
        name = ("Least edge distance", "Distancia mínima al borde")
        least("Le,min", name, minimum(*edges), Call(bolt_min_edge, d, "sheared"))
        joint.check_greatest_edge(design, PLATE, t, (self.Lev, self.Leh))
        joint.check_greatest_edge(design, WEB, self.tw, (self.Lvb, self.Lhb))
        least("w,min", ("Least fillet", "Filete mínimo"), w, Call(weld_min_size, t, self.tg))
        name = ("Least length of weld", "Longitud mínima de soldadura")
        least("L,min", name, self.L, Call(weld_min_length, w))
        self.fit()

    def fit(self) -> None:
        design = self.design
        kb = design.dimension(
            self.beam, "k", "kb", ("Beam: flange and fillet", "Viga: patín y curva")
        )
        dg = design.dimension(
            self.girder, "d", "dg", ("Depth of the girder", "Peralte de la trabe")
        )
        kg = design.dimension(
            self.girder, "k", "kt", ("Girder: flange and fillet", "Trabe: patín y curva")
        )
        top = design.let(
            "yt", ("Top of the plate", "Borde superior de la placa"), self.dc + self.Lvb - self.Lev
        )
        name = ("Cope and plate clear the flange", "Corte y placa libran el patín")
        design.at_least(name, minimum(self.dc, top), maximum(kb, kg), GEOMETRY)
        name = ("Plate fits both webs", "La placa cabe en ambas almas")
        design.at_most(name, top + self.L, minimum(self.db - kb, dg - kg), GEOMETRY)
        tf = design.dimension(self.girder, "tf", "tft", ("Girder's flange", "Patín de la trabe"))
        name = ("Beam clears the bottom flange", "La viga libra el patín inferior")
        design.at_most(name, self.db, dg - tf, GEOMETRY)
        name = ("Beam's end clears the weld", "La viga libra la soldadura")
        design.at_most(name, self.Lhb + self.w, self.a, GEOMETRY)
