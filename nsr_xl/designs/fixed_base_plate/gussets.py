"""Sections 14.2.5 to 14.2.7.2 of the fixed base plate, and the checks that its gussets lack."""

from nsr_xl.designs.fixed_base_plate.anchors import STATICS, Anchors
from nsr_xl.designs.fixed_base_plate.pressure import Base
from nsr_xl.designs.model import Call, Row
from nsr_xl.designs.parts.words import AVAILABLE, GEOMETRY
from nsr_xl.equations import Expr, maximum, otherwise, sqrt, when
from nsr_xl.provisions import kinds
from nsr_xl.provisions.base_plates.elastic import (
    base_equivalent_compression,
    base_equivalent_tension,
)
from nsr_xl.provisions.base_plates.gussets import (
    base_gusset_compression,
    base_gusset_count,
    base_gusset_height,
    base_gusset_tension,
)
from nsr_xl.provisions.elements.plates import plate_yield
from nsr_xl.provisions.groups.welds import weld_group
from nsr_xl.provisions.kinds import DISTANCE, THICKNESS
from nsr_xl.provisions.welds.base_metal import weld_base_metal
from nsr_xl.provisions.welds.fillet import weld_fillet
from nsr_xl.provisions.welds.limits import weld_min_size


class Gussets:
    def __init__(self, base: Base) -> None:
        self.base, self.design = base, base.design
        self.in_use = base.gussets.is_("yes")
        with self.design.only(self.in_use):
            self.forces()
            self.layout()
            self.yielding()
            self.height()
            self.compression()

    def forces(self) -> None:
        base, design = self.base, self.design
        about = ("Equivalent tension", "Tensión equivalente")
        design.part("14.2.5", about)
        call = Call(base_equivalent_tension, *base.plane)
        design.step(call, "ft", ("Greatest negative pressure", "Mayor presión negativa"))
        self.Teq = design.result("Teq", about, call)
        design.compare("14.2.5", about, self.Teq, None)
        about = ("Equivalent compression", "Compresión equivalente")
        design.part("14.2.6", about)
        call = Call(base_equivalent_compression, *base.plane, base.d, base.bf)
        self.Ceq = design.result("Ceq", about, call)
        design.compare("14.2.6", about, self.Ceq, None)

    def layout(self) -> None:
        base, design = self.base, self.design
        design.part("14.2.7", ("Design of the gussets", "Diseño de cartabones"))
        about = ("Steel of the gussets", "Acero de los cartabones")
        self.Fy, self.Fu = design.steel("steel_gusset", about, "A572-50", "c", assumed=True)
        self.tc = design.quantity("t_gusset", "tc", ("Thickness", "Espesor"), THICKNESS, "5/8 in")
        self.h = design.quantity(
            "h_gusset", "h", ("Height", "Altura"), DISTANCE, "45 cm", assumed=True
        )
        about = ("Fillet, on each face", "Filete, en cada cara")
        self.w = design.quantity("w_weld", "w", about, THICKNESS.between(2, 50), "8 mm")
        about = ("Electrode", "Electrodo")
        self.FEXX = design.quantity("electrode", "FEXX", about, kinds.ELECTRODE, "E70")
        self.nc = design.let(
            "nc", ("Gussets on each flange", "Cartabones en cada patín"), base.na - 1
        )
        about = ("Length on the plate", "Longitud sobre la placa")
        self.b = design.let("b", about, (base.N - base.d) / 2)
        name = ("Gussets land on the flange", "Los cartabones caben en el patín")
        design.at_most(name, (self.nc - 1) * base.s + self.tc + 2 * self.w, base.bf, GEOMETRY)
        name = ("Nuts clear the gussets' welds", "Las tuercas libran los filetes")
        design.at_least(name, base.s, 2 * (base.da + self.w) + self.tc, GEOMETRY)

    def yielding(self) -> None:
        design, section = self.design, (self.base.m, self.tc, self.Fy)
        design.part("14.2.7.1", ("Yielding of the gussets", "Fluencia en el cartabón"))
        about = ("Gussets needed", "Cartabones necesarios")
        count = Call(base_gusset_count, self.Teq, *section)
        design.step(
            count, "nc,req", ("Teq over one gusset's strength", "Teq entre lo que resiste uno")
        )
        needed = design.result("nc,min", about, count)
        design.compare("14.2.7.1", about, needed, None)
        Tc = design.result("Tc", AVAILABLE, Call(base_gusset_tension, self.nc, *section), ["Rn"])
        design.check(("Gussets: yielding", "Cartabones: fluencia"), self.Teq, Tc)

    def height(self) -> None:
        base, design, w = self.base, self.design, self.w
        name = ("Least fillet", "Filete mínimo")
        least = Call(weld_min_size, self.tc, maximum(base.tf, base.t))
        design.at_least_of("w,min", name, w, least)
        each = design.let(
            "Tn", ("Tension in each gusset", "Tensión en cada cartabón"), self.Teq / self.nc
        )
        fillet = Call(weld_fillet, w, self.h, self.FEXX)
        rw = design.result(
            "rw", ("One fillet of height h", "Un filete de altura h"), fillet, ["te", "Rn"]
        )
        design.check(("Gussets: welds under Teq", "Cartabones: filetes bajo Teq"), each, 2 * rw)
        # Up to 70 w a fillet is wholly effective in every edition. Beyond, no height may serve.
        with design.only(each <= 2 * rw * 70 * w / self.h):
            call = Call(base_gusset_height, self.Teq, self.nc, w, self.FEXX)
            design.step(call, "qw")
            design.step(call, "Le", ("Effective length needed", "Longitud efectiva necesaria"))
            Ls = design.result("Ls", ("Height that Teq needs", "Altura que requiere Teq"), call)
        design.note(
            "The booklet finds the gusset too tall with the least fillet, states no limit, and "
            "adopts 8 mm. It sizes the welds for Teq alone: A.3 usually asks for more height.",
            "El fascículo halla muy alto el cartabón con el filete mínimo, sin fijar un límite, y "
            "adopta 8 mm. Dimensiona los filetes solo con Teq: A.3 suele pedir más altura.",
        )
        about = ("Height, least fillet (6 mm): rejected", "Altura, filete mínimo (6 mm): rechazada")
        design.compare("14.2.7.1", about, Ls, None, {w: "6 mm"})
        about = ("Height, 8 mm fillet: adopted", "Altura, filete de 8 mm: adoptada")
        design.compare("14.2.7.1", about, Ls, None, {w: "8 mm"})

    def compression(self) -> None:
        design = self.design
        design.part("14.2.7.2", ("Compression of the gussets", "Compresión en el cartabón"))
        self.L = design.let("L", ("Free edge", "Borde libre"), sqrt(self.h**2 + self.b**2))
        call = Call(base_gusset_compression, self.nc, self.base.m, self.tc, self.L, self.Fy)
        design.step(call, "r", ("Least radius of gyration", "Radio de giro menor"))
        design.step(
            call, "KL/r", ("Slenderness, both ends fixed", "Esbeltez, con doble empotramiento")
        )
        Cc = design.result("Cc", AVAILABLE, call, ["Fcr", "Pn"])
        name = ("Gussets: compression", "Cartabones: compresión")
        design.compare("14.2.7.2", name, design.check(name, self.Ceq, Cc), None)

    def most_loaded(self, anchors: Anchors) -> None:
        """The booklet shares the forces equally and applies them at the column's face."""
        base, design = self.base, self.design
        design.part("A.3", ("The most loaded gusset", "El cartabón más cargado"), addition=True)
        with design.only(self.in_use), anchors.in_equilibrium():
            about = ("Width of plate that it carries", "Ancho tributario de placa")
            bt = design.cases("bt", about, when(self.nc < 2, base.B), otherwise(base.Le + base.s))
            C = design.let("Cg", ("Compression", "Compresión"), base.fmax * self.b * bt)
            # The booklet's m reaches inside the column, where there is no gusset.
            strut = Call(base_gusset_compression, 1, self.b, self.tc, self.L, self.Fy)
            Cc = design.result(
                "Ccg", ("One gusset of length b", "Un cartabón de longitud b"), strut
            )
            design.check(("Outer gusset: buckling", "Cartabón extremo: pandeo"), C, Cc)
            pull = maximum(self.Teq * bt / base.B, 2 * anchors.Ta)
            T = design.let("Tg", ("Tension", "Tensión"), pull)
            fillet = Call(weld_fillet, self.w, self.b, self.FEXX)
            rb = design.result("rb", ("One fillet to the plate", "Un filete a la placa"), fillet)
            design.check(
                ("Outer gusset: welds to plate", "Cartabón extremo: filetes a placa"), T, 2 * rb
            )
            R = design.let("Rg", ("The greater force", "La mayor fuerza"), maximum(C, T))
            about = ("Moment at the flange", "Momento en el patín")
            M = design.let("Mg", about, maximum(C * self.b / 2, T * base.xa))
            self.at_the_flange(R, M)
            self.at_the_throat(C, T)

    def at_the_flange(self, R: Row, M: Row) -> None:
        design = self.design
        about = ("Eccentricity", "Excentricidad")
        e = design.cases("e", about, when(R > 0, M / R), otherwise(self.b / 2))
        group = Call(
            weld_group,
            "two-lines",
            self.h,
            0,
            self.w,
            self.FEXX,
            e,
            method="elastic",
            loading="distributed",
        )
        Rw = design.result(
            "Rw", ("Both fillets, elastic method", "Ambos filetes, método elástico"), group
        )
        design.check(("Outer gusset: welds to flange", "Cartabón extremo: filetes a patín"), R, Rw)
        metal = Call(weld_base_metal, self.tc, self.h, self.Fy, self.Fu)
        Rv = design.result(
            "Rv",
            ("Gusset beside those fillets", "Cartabón junto a esos filetes"),
            metal,
            ["Rny", "Rnr"],
        )
        design.check(("Outer gusset: shear", "Cartabón extremo: cortante"), R, Rv)

    def at_the_throat(self, C: Row, T: Row) -> None:
        """The section from the corner, square to the free edge, with a linear interaction."""
        design = self.design
        about = ("Section square to the free edge", "Sección normal al borde libre")
        width = design.let("b'", about, self.b * self.h / self.L)
        cos = design.let(
            "k", ("Share of a force across it", "Fracción normal de una fuerza"), self.h / self.L
        )

        def equivalent(symbol: str, about: tuple[str, str], force: Row, arm: Expr) -> Row:
            both = force * (cos + 4 * abs(arm - cos * width / 2) / width)
            return design.let(symbol, about, both, STATICS)

        pushed = equivalent(
            "Nc", ("Cg and its moment, as a force", "Cg y su momento, como fuerza"), C, self.b / 2
        )
        pulled = equivalent(
            "Nt", ("Tg and its moment, as a force", "Tg y su momento, como fuerza"), T, self.base.xa
        )
        Ny = design.result("Ny", AVAILABLE, Call(plate_yield, width * self.tc, self.Fy), ["Rny"])
        design.check(
            ("Outer gusset: force and moment", "Cartabón extremo: fuerza y momento"),
            maximum(pushed, pulled),
            Ny,
        )
