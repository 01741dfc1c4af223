"""Additions to the fixed base plate: AISC Design Guide 1, the chart, and the anchor rods."""

from collections.abc import Iterator
from contextlib import contextmanager

from nsr_xl.designs.fixed_base_plate.pressure import Base
from nsr_xl.designs.model import Call, Polyline, Row
from nsr_xl.equations import maximum, minimum, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.base_plates.design_guide import base_plate_max_moment, base_plate_thickness
from nsr_xl.provisions.base_plates.gussets import base_gusseted_thickness
from nsr_xl.provisions.bolts.strength import bolt_shear, bolt_tension

STATICS = Text("statics", "estática")


class Anchors:
    def __init__(self, base: Base) -> None:
        self.base, self.design = base, base.design
        self.limits()
        with self.in_equilibrium():
            self.block()
        self.chart()
        self.design.part("A.2", ("Anchor rods", "Anclas"), addition=True)
        self.rods()
        with self.in_equilibrium():
            self.plate_at_rods()
        self.design.note(
            "Only the rods' steel is checked. Breakout, pullout, side-face blowout and pryout of "
            "the concrete are not, and they often govern.",
            "Solo se revisa el acero de las anclas. No se revisan el arrancamiento, la extracción, "
            "el desprendimiento lateral ni el cabeceo del concreto, que a menudo rigen.",
        )

    @contextmanager
    def in_equilibrium(self) -> Iterator[None]:
        """Without it the guide has no forces to give, and a check of the bearing has failed."""
        base, design = self.base, self.design
        with design.only(base.Pu < base.Pc), design.only(abs(base.Mx) <= self.Mmax):
            yield

    def limits(self) -> None:
        base, design = self.base, self.design
        title = ("The same base by AISC Design Guide 1", "La misma base según la Guía 1 del AISC")
        design.part("A.1", title, addition=True)
        design.note(
            "The booklet's plane of pressure pulls on the concrete. The guide puts a uniform block "
            "under one end and the tension in the far row of rods. It takes Mux alone.",
            "La escuadría del fascículo supone tensión en el concreto. La guía pone un bloque "
            "uniforme bajo un extremo y la tensión en la fila opuesta de anclas. Solo toma Mux.",
        )
        self.plate = (base.N, base.B, base.f, base.fc)
        with design.only(base.Pu < base.Pc):
            call = Call(base_plate_max_moment, base.Pu, *self.plate, base.A2)
            design.step(call, "fp,max")
            design.step(call, "qmax", ("The same, per unit length", "Ídem, por unidad de longitud"))
            about = ("Greatest moment in equilibrium", "Mayor momento en equilibrio")
            self.Mmax = design.result("Mmax", about, call)
            name = ("Guide 1: bearing under Mux", "Guía 1: apoyo bajo Mux")
            design.check(name, abs(base.Mx), self.Mmax)

    def block(self) -> None:
        base, design = self.base, self.design
        loaded = (base.Pu, base.Mx, *self.plate)
        call = Call(base_plate_thickness, *loaded, base.d, base.bf, base.tf, base.Fy, base.A2)
        design.step(call, "Mcrit")
        self.Y, self.fp, self.T = (design.step(call, symbol) for symbol in ("Y", "fp", "T"))
        about = ("Thickness with no gussets", "Espesor sin cartabones")
        bare = design.result("tp,G", about, call, ["λn'", "l", "tp,c", "x", "tp,t"])
        with design.only(base.gussets.is_("no")):
            name = ("Guide 1: plate with no gussets", "Guía 1: placa sin cartabones")
            design.check(name, bare, base.t, bare)

    def chart(self) -> None:
        base, N, Y, fp = self.base, self.base.N, self.Y, self.fp
        limit = base.Pc / base.A1
        self.design.chart(
            ("Pressure under the plate", "Presión bajo la placa"),
            ("Distance along N", "Distancia a lo largo de N"),
            ("Pressure", "Presión"),
            Polyline(("Guide 1", "Guía 1"), [(0, fp), (Y, fp), (Y, 0), (N, 0)]),
            Polyline(("Booklet, one edge", "Fascículo, un borde"), [(0, base.fmax), (N, base.fy)]),
            Polyline(("Booklet, the other", "Fascículo, el otro"), [(0, base.fx), (N, base.fmin)]),
            Polyline(("Available", "Disponible"), [(0, limit), (N, limit)]),
        )

    def rods(self) -> None:
        base, design = self.base, self.design
        V = design.let("Va", ("Shear on one rod", "Cortante en un ancla"), base.Vu / base.na)
        shear = Call(bolt_shear, base.da, base.grade)
        design.step(shear, "Fnv", ("Nominal shear stress", "Esfuerzo cortante nominal"))
        design.step(shear, "Ab")
        design.step(shear, "Rn", ("Nominal shear", "Cortante nominal"))
        rv = design.result("rv", ("Available shear", "Cortante disponible"), shear)
        design.check(("Rod: shear", "Ancla: cortante"), V, rv)
        with self.in_equilibrium():
            row = self.row_tension()
            couple = design.cases(
                "Ty",
                ("Muy as a couple on the corner rods", "Muy como par en las anclas de esquina"),
                when(base.fmin >= 0, 0),
                otherwise(abs(base.My) / (2 * base.g)),
                clause=STATICS,
            )
            about = ("Tension in a corner rod", "Tensión en un ancla de esquina")
            self.Ta = design.let("Ta", about, row / base.na + couple)
            with design.only(V <= rv):
                tension = Call(bolt_tension, base.da, base.grade, V)
                design.step(
                    tension,
                    "F'nt",
                    ("Nominal stress, with shear", "Esfuerzo nominal, con cortante"),
                )
                design.step(tension, "Rn", ("Nominal tension", "Tensión nominal"))
                rt = design.result("rt", ("Available tension", "Tensión disponible"), tension)
                design.check(
                    ("Rod: tension with shear", "Ancla: tensión con cortante"), self.Ta, rt
                )

    def row_tension(self) -> Row:
        """Gussets are checked only for fmax, so the rods cannot count on a harder block."""
        base, design = self.base, self.design
        with (
            design.only(base.gussets.is_("yes") & (base.fmin < 0)),
            design.only(base.fmax < self.fp),
        ):
            about = ("Far edge to the rods", "Del borde opuesto a las anclas")
            arm = design.let("dr", about, base.f + base.N / 2)
            q = base.fmax * base.B
            length = arm - sqrt(arm**2 - 2 * (abs(base.Mx) + base.Pu * base.f) / q)
            about = ("Block at the gussets' pressure", "Bloque a la presión de los cartabones")
            Y = design.let("Ys", about, length, STATICS)
            about = ("Tension with that block", "Tensión con ese bloque")
            softer = design.let("Ts", about, maximum(q * Y - base.Pu, 0), STATICS)
        about = ("Tension in the row of rods", "Tensión en la fila de anclas")
        return design.let("Tr", about, maximum(self.T, softer))

    def plate_at_rods(self) -> None:
        """A corner rod bends the plate about the nearest gusset, or else about the flange."""
        base, design = self.base, self.design
        stiffened = base.gussets.is_("yes")
        with design.only(~stiffened):
            about = ("Corner rod beyond the flange's tip", "Ancla de esquina, fuera del patín")
            aside = design.let("yr", about, maximum((base.g - base.bf) / 2, 0))
        to_flange = sqrt((base.xa + base.tf / 2) ** 2 + aside**2)
        about = ("Rod to its gusset, or to the flange", "Del ancla a su cartabón, o al patín")
        x = design.cases("xr", about, when(stiffened, base.s / 2), otherwise(to_flange))
        width = design.cases(
            "be",
            ("Width that bends, at 45°", "Ancho que se flexiona, a 45°"),
            when(stiffened, minimum(x, base.Le) + minimum(x, base.xa)),
            otherwise(minimum(x, base.Le) + minimum(x, base.s / 2)),
        )
        about = ("Pressure that gives the same moment", "Presión que da el mismo momento")
        pressure = design.let("fe", about, 2 * self.Ta / (width * x), STATICS)
        call = Call(base_gusseted_thickness, pressure, x, base.Fy)
        needed = design.result("tp,a", ("Thickness at the rods", "Espesor en las anclas"), call)
        design.check(("Plate at the rods", "Placa en las anclas"), needed, base.t, STATICS)
