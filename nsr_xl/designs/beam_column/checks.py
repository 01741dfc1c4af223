"""A member in compression and biaxial bending, with second-order effects."""

from nsr_xl.designs.model import Call, Design, Polyline, Row
from nsr_xl.designs.parts import frame_members as frame
from nsr_xl.designs.parts.frame_sketches import draw_beam_column
from nsr_xl.designs.parts.second_order import SecondOrder
from nsr_xl.designs.parts.words import AVAILABLE
from nsr_xl.equations import minimum, otherwise, sqrt, when
from nsr_xl.provisions.flexure.members import flexure, flexure_with_axial
from nsr_xl.provisions.interaction.beam_columns import interaction
from nsr_xl.provisions.kinds import BENDING, LOAD, SPAN
from nsr_xl.provisions.shear.members import shear
from nsr_xl.quantities.editions import ALL

ADDED = {"NSR-10": "F.2.8.2-1", "IMCA": "AISC 360-10 H2-1"}


def describe() -> Design:
    return BeamColumn().design


class BeamColumn:
    def __init__(self) -> None:
        self.design = Design(
            ("Beam-column", "Viga-columna"),
            (
                "Compression with bending about both axes, amplified by B1 and B2; and shear.",
                "Compresión con flexión en ambos ejes, amplificada con B1 y B2, y cortante.",
            ),
            "NSR-10 kN-mm",
            editions=ALL,
        )
        self.inputs()
        self.sway()
        self.compression()
        self.required_moments()
        self.interaction(self.strong_axis(), self.weak_axis())
        self.shear()
        self.state_scope()

    def inputs(self) -> None:
        design = self.design
        draw_beam_column(design.sketch(230))
        design.part("1", ("Member and forces", "Miembro y fuerzas"))
        self.member = frame.member(design, "HEB 240", "A572-50")
        self.lengths = frame.effective_lengths(design, "5.25 m", "3.5 m")
        about = ("Unbraced length in flexure", "Longitud sin arriostrar en flexión")
        self.Lb = design.quantity("Lb", "Lb", about, SPAN, "3.5 m")
        about = ("Moment gradient (see NSR_CB)", "Gradiente de momento (véase NSR_CB)")
        self.Cb = design.quantity("Cb", "Cb", about, frame.GRADIENT, 1)
        self.Pnt = design.quantity("Pu", "Pnt", ("Compression", "Compresión"), LOAD, "900 kN")
        self.Mnt = {
            axis: design.quantity(
                f"Mu{axis}",
                f"Mnt{axis}",
                (f"Greatest moment about {axis}", f"Momento máximo respecto a {axis}"),
                BENDING,
                default,
            )
            for axis, default in (("x", "45 kN-m"), ("y", "12 kN-m"))
        }
        about = ("Shear along the web", "Cortante en el plano del alma")
        self.Vux = frame.shear_force(design, "Vu", about, "55 kN")
        about = ("Shear along the flanges", "Cortante paralelo a las aletas")
        self.Vuy = frame.shear_force(design, "Vuy", about, "5 kN")
        self.effects = SecondOrder(design, self.Pnt)
        design.note(
            "Forces are factored, or service in ASD. In a frame that sways, Pnt and Mnt are those "
            "with the sway held, and parts 2 and 3 add the rest. Second-order forces are totals.",
            "Las fuerzas son mayoradas, o de servicio en ASD. En un pórtico no arriostrado, Pnt y "
            "Mnt son las del desplazamiento impedido, y las partes 2 y 3 suman el resto. Las "
            "fuerzas de segundo orden son totales.",
        )

    def sway(self) -> None:
        self.sways = {}
        for number, axis, KL, Plt, Mlt in (
            ("2", "x", self.lengths.KLx, "80 kN", "70 kN-m"),
            ("3", "y", self.lengths.KLy, "40 kN", "15 kN-m"),
        ):
            title = (f"Sway, bending about {axis}", f"Desplazamiento lateral, flexión en {axis}")
            self.design.part(number, title)
            self.sways[axis] = self.effects.storey(axis, KL, Plt, Mlt)

    def compression(self) -> None:
        design, name = self.design, ("Compression", "Compresión")
        design.part("4", name)
        self.Pu = self.effects.force(self.Pnt, self.sways["x"], self.sways["y"])
        call = frame.compression(self.member, *self.lengths)
        frame.limit_slenderness(design, frame.slenderness(design, call))
        frame.show(design, call, "(KL/r)t a_max Q Fcr Pn")
        self.Pc = design.result("Pc", AVAILABLE, call)
        design.check(name, self.Pu, self.Pc)
        # B1 and NSR-98's web limits have no value far past Pc, where the sheet must still say FAIL.
        about = ("Load for B1 and the web's limits", "Carga para B1 y los límites del alma")
        self.P = design.let("P", about, minimum(self.Pu, self.Pc))

    def required_moments(self) -> None:
        self.Mu = {}
        for number, axis, KL in (("5", "x", self.lengths.KLx), ("6", "y", self.lengths.KLy)):
            title = (f"Required moment about {axis}", f"Momento requerido respecto a {axis}")
            self.design.part(number, title)
            self.Mu[axis] = self.effects.moment(
                axis, self.member.section, KL, self.P, self.Mnt[axis], self.sways[axis]
            )

    def strong_axis(self) -> Row:
        design, member, name = self.design, self.member, ("Flexure about x", "Flexión respecto a x")
        design.part("7", name)
        call = Call(flexure, *member, self.Lb, self.Cb)
        frame.show(design, call, "Mp Lp Lr Mn,ltb Mn,flb Mn")
        alone = design.result(
            "Mc,0", ("Available, in bending alone", "Disponible, a flexión sola"), call
        )
        design.check(name, self.Mu["x"], alone)
        with design.only(design.edition.is_("NSR-98") & member.section.is_("I", "channel", "box")):
            call = Call(flexure_with_axial, *member, self.Lb, self.P, self.Cb)
            frame.show(design, call, "λw λpw λrw")
            about = ("NSR-98: with the web under P", "NSR-98: con el alma bajo P")
            loaded = design.result("Mc,P", about, call)
            name = ("Flexure about x, web under P", "Flexión en x, con el alma bajo P")
            design.check(name, self.Mu["x"], loaded)
        return design.let("Mcx", AVAILABLE, minimum(alone, loaded))

    def weak_axis(self) -> Row:
        design, name = self.design, ("Flexure about y", "Flexión respecto a y")
        design.part("8", name)
        call = Call(flexure, *self.member, self.Lb, axis="y")
        frame.show(design, call, "Mp Mn,flb Mn")
        Mcy = design.result("Mcy", AVAILABLE, call)
        design.check(name, self.Mu["y"], Mcy)
        return Mcy

    def interaction(self, Mcx: Row, Mcy: Row) -> None:
        design, Pu, Pc = self.design, self.Pu, self.Pc
        name = ("Compression and bending", "Flexocompresión")
        design.part("9", name)
        call = Call(interaction, Pu, Pc, self.Mu["x"], Mcx, self.Mu["y"], Mcy)
        rP, rM = design.step(call, "rP"), design.step(call, "rM")
        # Outside NSR-98 the two lines need Iyc/Iy from 0.1 to 0.9, which one flange cannot give.
        # NSR_FLEXURE refuses an I shape beyond that range.
        old, one_flange = (
            design.edition.is_("NSR-98"),
            self.member.section.is_("tee", "double-angle"),
        )
        with design.only(old | ~one_flange):
            design.check(name, design.result("r", ("Interaction", "Interacción"), call), 1)
        with design.only(~old & one_flange):
            total = design.let("r,s", ("Sum of the ratios", "Suma de relaciones"), rP + rM, ADDED)
            design.check(("Compression plus bending", "Compresión más flexión"), total, 1)
        # At Pu/Pc = 0.2 the two lines meet, where 0.2/2 + 0.9 = 1. The plain sum leaves 0.8.
        knee = design.cases(
            "M0.2",
            ("Moment left at Pu/Pc = 0.2", "Momento disponible con Pu/Pc = 0.2"),
            when(~old & one_flange, 0.8 * Mcx),
            otherwise(0.9 * Mcx),
        )
        design.chart(
            ("Interaction diagram", "Diagrama de interacción"),
            ("Mux + Muy·Mcx/Mcy", "Mux + Muy·Mcx/Mcy"),
            ("Compression", "Compresión"),
            Polyline(AVAILABLE, [(0, Pc), (knee, 0.2 * Pc), (Mcx, 0)]),
            Polyline(("This member", "Este miembro"), [(rM * Mcx, Pu)]),
        )

    def shear(self) -> None:
        design, strengths = self.design, []
        design.part("10", ("Shear", "Cortante"))
        for axis, Vu, name in (
            ("x", self.Vux, ("Shear along the web", "Cortante en el alma")),
            ("y", self.Vuy, ("Shear along the flanges", "Cortante en las aletas")),
        ):
            call = Call(shear, *self.member, axis=axis)
            frame.show(design, call, "Aw Vn")
            strengths.append(design.result(f"Vc{axis}", AVAILABLE, call))
            design.check(name, Vu, strengths[-1])
        # The same steel carries both shears, where other shapes have a plate for each.
        with design.only(self.member.section.is_("tube", "round-bar", "flat-bar")):
            name = ("Resultant shear", "Cortante resultante")
            resultant = design.let("Vr", name, sqrt(self.Vux**2 + self.Vuy**2))
            design.check(name, resultant, minimum(*strengths))

    def state_scope(self) -> None:
        design = self.design
        design.assumes(
            "First-order forces follow the effective length method: full stiffness, KL with the K "
            "of the frame (see NSR_K) and, outside NSR-98, notional loads under gravity alone. "
            "For the direct analysis method, give second-order forces, with P-δ, and K = 1.",
            "Las fuerzas de primer orden siguen el método de longitud efectiva: rigidez completa, "
            "KL con el K del pórtico (véase NSR_K) y, fuera de la NSR-98, cargas ficticias cuando "
            "solo hay gravedad. Para el análisis directo, dé fuerzas de segundo orden, con P-δ, y "
            "K = 1.",
        )
        design.assumes(
            "The greatest moments act at one section and add, whatever their signs. An unsymmetric "
            "section bends on its weaker side. The shears are totals, and are not amplified.",
            "Los momentos máximos actúan en una misma sección y se suman, sin importar su signo. "
            "Una sección asimétrica se flexiona por su lado más débil. Los cortantes son totales, "
            "y no se amplifican.",
        )
        design.assumes(
            "Outside NSR-98, a tee or a double angle adds its three ratios in full: the two-line "
            "interaction is for sections with two flanges.",
            "Fuera de la NSR-98, una T o un ángulo doble suma íntegras sus tres relaciones: la "
            "interacción bilineal es para secciones con dos aletas.",
        )
        design.assumes(
            "A member that sways spans one storey. ΣPu includes leaning columns, and RM is 0.85 "
            "outside NSR-98. A storey loaded past its buckling load has no B2, and no verdict.",
            "Un miembro con desplazamiento abarca un piso. ΣPu incluye las columnas dependientes, "
            "y RM es 0.85 fuera de la NSR-98. Un piso que supera su carga de pandeo no tiene B2 ni "
            "resultado.",
        )
        design.omits(
            "Net tension, as under uplift (see NSR_MEMBER); holes; drift; concentrated forces and "
            "the panel zone. Under NSR-98, a box's web limits about y are not lowered by P.",
            "Tensión neta, como por levantamiento (véase NSR_MEMBER); agujeros; deriva; fuerzas "
            "concentradas y zona de panel. Con la NSR-98, P no reduce los límites del alma de un "
            "cajón flexionado en y.",
        )
        frame.state_compression_scope(design)
        frame.state_common_omissions(design)
