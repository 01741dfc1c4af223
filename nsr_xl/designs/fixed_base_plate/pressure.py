"""Sections 14.2.1 to 14.2.4 of the fixed base plate: its size, pressures, bearing and thickness."""

from nsr_xl.designs.model import Call, Check, Design, Row
from nsr_xl.designs.parts.words import AVAILABLE, GEOMETRY
from nsr_xl.equations import maximum
from nsr_xl.provisions import kinds
from nsr_xl.provisions.base_plates.elastic import (
    base_compressed_length,
    base_elastic_thickness,
    base_pressure,
)
from nsr_xl.provisions.base_plates.gussets import base_gusseted_thickness
from nsr_xl.provisions.base_plates.plate import SIDE, base_support_area
from nsr_xl.provisions.bolts.layout import bolt_min_edge, bolt_min_spacing
from nsr_xl.provisions.elements.bearing import concrete_bearing
from nsr_xl.provisions.kinds import BENDING, COUNT, DISTANCE, LOAD, THICKNESS

RODS = ("A36", "F1554-36", "F1554-55", "F1554-105")


class Base:
    def __init__(self, design: Design) -> None:
        self.design = design
        self.reactions()
        self.materials()
        self.size()
        self.rods()
        self.pressures()
        self.bearing()
        self.thickness()
        self.thickness_with_gussets()

    def reactions(self) -> None:
        design = self.design
        design.part("14.2", ("Reactions and materials", "Reacciones y materiales"))
        about = ("Compression: factored; service in ASD", "Compresión: última; de servicio en ASD")
        self.Pu = design.quantity("Pu", "Pu", about, LOAD, "60 tf", assumed=True)
        about = ("Moment about the strong axis", "Momento en el eje fuerte")
        self.Mx = design.quantity("Mux", "Mux", about, BENDING, "35 tf-m", assumed=True)
        about = ("Moment about the weak axis", "Momento en el eje débil")
        self.My = design.quantity("Muy", "Muy", about, BENDING, "4 tf-m", assumed=True)
        about = ("Resultant shear", "Cortante resultante")
        self.Vu = design.quantity("Vu", "Vu", about, LOAD, "8 tf", assumed=True)

    def materials(self) -> None:
        design = self.design
        column = design.section(
            "section", ("Column", "Columna"), "IR 356 x 134.2", ["I"], assumed=True
        )
        self.d = design.dimension(column, "d", about=("Depth", "Peralte"))
        self.bf = design.dimension(column, "bf", about=("Flange width", "Ancho del patín"))
        self.tf = design.dimension(column, "tf", about=("Flange thickness", "Espesor del patín"))
        about = ("Steel of the plate", "Acero de la placa")
        self.Fy, _ = design.steel("steel_plate", about, "A572-50")
        self.grade = design.choice("anchor_grade", ("Anchor rods", "Anclas"), RODS, "A36")
        about = ("Strength of the concrete", "Resistencia del concreto")
        self.fc = design.quantity("f_c", "f'c", about, kinds.CONCRETE_STRENGTH, "250 kgf/cm2")
        about = ("Yield stress of the plate", "Esfuerzo de fluencia de la placa")
        design.compare("14.2", about, self.Fy, "3515 kgf/cm2")

    def size(self) -> None:
        design = self.design
        design.part("14.2.1", ("Size of the base plate", "Dimensionamiento de la placa base"))
        self.N = design.quantity("N_plate", "N", ("Length", "Largo"), SIDE, "75 cm")
        self.B = design.quantity("B_plate", "B", ("Width", "Ancho"), SIDE, "50 cm")
        self.t = design.quantity(
            "t_plate", "t", ("Thickness", "Espesor"), THICKNESS, "1 3/4 in", assumed=True
        )
        about = ("Gussets, one between each two rods", "Cartabones, uno entre cada dos anclas")
        self.gussets = design.flag("gussets", about, True)

    def rods(self) -> None:
        design = self.design
        about = ("Diameter of the rods", "Diámetro de las anclas")
        self.da = da = design.quantity("d_anchor", "da", about, kinds.BOLT_DIAMETER, "1 1/2 in")
        about = ("Rods in each of the two rows", "Anclas en cada una de las dos filas")
        self.na = design.quantity("n_anchors", "na", about, COUNT.between(2, 12), 4, assumed=True)
        about = ("Rods to the plate's edges", "De las anclas a los bordes")
        self.Le = Le = design.quantity("Le", "Lea", about, DISTANCE, "7 cm", assumed=True)
        self.f = design.let("f", ("Centre to each row", "Del centro a cada fila"), self.N / 2 - Le)
        self.g = design.let(
            "g", ("Between corner rods", "Entre anclas de esquina"), self.B - 2 * Le
        )
        self.s = design.let("s", ("Spacing", "Separación"), self.g / (self.na - 1))
        self.xa = design.let(
            "xa", ("Flange to rods", "Del patín a las anclas"), self.f - self.d / 2
        )
        design.require(
            (self.xa > 0) & (self.g > 0),
            "The rods lie on the plate, outside the flanges",
            "Las anclas quedan en la placa, por fuera de los patines",
        )
        name = ("Least edge distance", "Distancia mínima al borde")
        design.at_least_of("Le,min", name, Le, Call(bolt_min_edge, da))
        name = ("Least spacing of the rods", "Separación mínima de anclas")
        design.at_least_of("s,min", name, self.s, Call(bolt_min_spacing, da))
        name = ("Nuts clear the flange", "Las tuercas libran el patín")
        design.at_least(name, self.xa, da, GEOMETRY)

    def pressures(self) -> None:
        design = self.design
        design.part("14.2.2", ("Contact pressures", "Presiones de contacto"))
        self.plane = (self.Pu, self.Mx, self.My, self.N, self.B)
        call = Call(base_pressure, *self.plane)
        design.step(call, "fa", ("From the axial force", "Por carga axial"))
        design.step(call, "fbx", ("From Mux", "Por Mux"))
        design.step(call, "fby", ("From Muy", "Por Muy"))

        def at(corner: str, en: str, es: str) -> Row:
            return design.result(f"f{corner}", (en, es), Call(base_pressure, *self.plane, corner))

        self.fx = at("x", "Corner that only Mux presses", "Esquina que solo comprime Mux")
        self.fy = at("y", "Corner that only Muy presses", "Esquina que solo comprime Muy")
        self.fmin = at("min", "Least; tension is negative", "Mínima; la tensión es negativa")
        about = ("Peak pressure", "Presión máxima")
        self.fmax = design.result("fmax", about, call)
        design.compare("14.2.2", about, self.fmax, None)
        design.note(
            "A negative pressure raises a warning to confirm the bearing and the anchors. Parts "
            "A.1 and A.2 do that.",
            "Una presión negativa genera la advertencia de confirmar el apoyo y las anclas. Eso se "
            "hace en A.1 y A.2.",
        )

    def bearing(self) -> None:
        design, N, B = self.design, self.N, self.B
        design.part("14.2.3", ("Bearing on the concrete", "Aplastamiento en apoyo de concreto"))
        Np = design.quantity(
            "N_pedestal", "Np", ("Pedestal: length", "Dado: largo"), SIDE, "140 cm"
        )
        Bp = design.quantity("B_pedestal", "Bp", ("Pedestal: width", "Dado: ancho"), SIDE, "80 cm")
        self.A1 = design.let("A1", ("Area of the plate", "Área de la placa"), N * B)
        about = (
            "Bearing load, from the peak pressure",
            "Carga de aplastamiento, con la presión máxima",
        )
        Pb = design.let("Pb", about, self.fmax * self.A1)

        def on(A2: Row, symbol: str, name: tuple[str, str]) -> tuple[Row, Check]:
            call = Call(concrete_bearing, self.fc, self.A1, A2)
            strength = design.result(symbol, AVAILABLE, call, ["Pp"])
            return strength, design.check(name, Pb, strength)

        A2 = design.let("A2,w", ("A2 as the whole pedestal", "A2 como todo el dado"), Np * Bp)
        _, whole = on(A2, "Pc,w", ("Bearing, whole pedestal", "Aplastamiento, todo el dado"))
        about = ("A2 as the similar area", "A2 como el área semejante")
        self.A2 = design.result("A2", about, Call(base_support_area, N, B, Np, Bp))
        self.Pc, similar = on(
            self.A2, "Pc", ("Bearing, similar area", "Aplastamiento, área semejante")
        )
        design.note(
            "The booklet appears to take the whole pedestal as A2. Its section 11 asks for the "
            "area geometrically similar to the plate, which is never larger, and so decides here.",
            "El fascículo parece tomar todo el dado como A2. Su sección 11 pide el área "
            "geométricamente semejante a la placa, que nunca es mayor y por eso rige aquí.",
        )
        for length, width, passes in ((85, 60, False), (140, 80, True)):
            size, trial = f"{length} × {width} cm", {Np: f"{length} cm", Bp: f"{width} cm"}
            about = (f"{size}, whole pedestal", f"{size}, todo el dado")
            design.compare("14.2.3", about, whole, passes, trial)
            about = (f"{size}, similar area", f"{size}, área semejante")
            design.compare("14.2.3", about, similar, passes, trial)

    def thickness(self) -> None:
        design, column = self.design, (self.d, self.bf)
        design.part("14.2.4", ("Thickness of the base plate", "Espesor de placa base"))
        call = Call(base_elastic_thickness, *self.plane, *column, self.Fy)
        self.m = design.step(call, "m", ("Cantilever along N", "Voladizo a lo largo de N"))
        self.n = design.step(call, "n", ("Cantilever along B", "Voladizo a lo largo de B"))
        self.inner = design.step(call, "n'")
        about = ("To the point of no pressure", "Al punto de inflexión")
        design.result("c", about, Call(base_compressed_length, *self.plane))
        design.step(call, "fm", ("Pressure at the root of m", "Presión en el arranque de m"))
        design.step(call, "fn", ("Pressure at the root of n", "Presión en el arranque de n"))
        about = ("Thickness with no gussets", "Espesor sin cartabones")
        bare = design.result("tp", about, call, ["Mpl,m", "Mpl,n", "Mpl,n'", "Mpl"])
        design.compare("14.2.4", about, bare, None)
        with design.only(self.gussets.is_("no")):
            design.check(("Plate with no gussets", "Placa sin cartabones"), bare, self.t, bare)

    def thickness_with_gussets(self) -> None:
        design = self.design
        with design.only(self.gussets.is_("yes")):
            about = ("Overhang beyond the outer gusset", "Voladizo tras el último cartabón")
            beyond = design.let("ac", about, self.Le + self.s / 2)
            about = ("Longest cantilever left", "Mayor voladizo restante")
            a = design.let("a", about, maximum(beyond, self.n, self.inner))
            call = Call(base_gusseted_thickness, self.fmax, a, self.Fy)
            design.step(call, "Mpl", ("Moment per unit width", "Momento por unidad de ancho"))
            about = ("Thickness with gussets", "Espesor con cartabones")
            needed = design.result("tp,s", about, call)
            design.check(("Plate with gussets", "Placa con cartabones"), needed, self.t, needed)
            design.compare("14.2.4", about, needed, None)
