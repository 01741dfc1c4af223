"""Sections 14.2.5 to 14.2.7.2 of the fixed base plate: its gussets."""

from typing import NamedTuple

from nsr_xl.designs.fixed_base_plate.base import Base
from nsr_xl.designs.model import Call, Design, Row
from nsr_xl.designs.parts.fillets import FILLET_SIZE, Fillet, check_fillet_limits
from nsr_xl.designs.parts.words import AVAILABLE, GEOMETRY
from nsr_xl.equations import maximum, sqrt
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
from nsr_xl.provisions.kinds import DISTANCE, THICKNESS
from nsr_xl.provisions.welds.fillet import weld_fillet
from nsr_xl.provisions.welds.full_length import weld_full_length


class Gussets(NamedTuple):
    """`nc` triangles on each flange, `b` by `h` by `tc`, with a free edge `L`."""

    Fy: Row
    Fu: Row
    tc: Row
    h: Row
    w: Row
    FEXX: Row
    nc: Row
    b: Row
    L: Row


def check_gussets(design: Design, base: Base, m: Row) -> tuple[Gussets, Row]:
    """`m` is the plate's cantilever. Returns the gussets and the equivalent tension."""
    Teq, Ceq = _forces(design, base)
    gussets = _layout(design, base)
    _yielding(design, gussets, m, Teq)
    _height(design, base, gussets, Teq)
    _compression(design, gussets, m, Ceq)
    return gussets, Teq


def _forces(design: Design, base: Base) -> tuple[Row, Row]:
    about = ("Equivalent tension", "Tensión equivalente")
    design.part("14.2.5", about)
    call = Call(base_equivalent_tension, *base.plane)
    design.step(call, "ft", ("Greatest negative pressure", "Mayor presión negativa"))
    Teq = design.result("Teq", about, call)
    design.compare("14.2.5", about, Teq, None)
    about = ("Equivalent compression", "Compresión equivalente")
    design.part("14.2.6", about)
    call = Call(base_equivalent_compression, *base.plane, base.d, base.bf)
    Ceq = design.result("Ceq", about, call)
    design.compare("14.2.6", about, Ceq, None)
    return Teq, Ceq


def _layout(design: Design, base: Base) -> Gussets:
    design.part("14.2.7", ("Design of the gussets", "Diseño de cartabones"))
    about = ("Steel of the gussets", "Acero de los cartabones")
    Fy, Fu = design.steel("steel_gusset", about, "A572-50", "c", assumed=True)
    tc = design.quantity(
        "t_gusset", "tc", ("Gusset: thickness", "Cartabón: espesor"), THICKNESS, "5/8 in"
    )
    h = design.quantity(
        "h_gusset", "h", ("Gusset: height", "Cartabón: altura"), DISTANCE, "45 cm", assumed=True
    )
    about = ("Fillet, on each face", "Filete, en cada cara")
    w = design.quantity("w_weld", "w", about, FILLET_SIZE, "8 mm")
    about = ("Electrode", "Electrodo")
    FEXX = design.quantity("electrode", "FEXX", about, kinds.ELECTRODE, "E70")
    nc = design.let("nc", ("Gussets on each flange", "Cartabones en cada aleta"), base.rods.na - 1)
    about = ("Length on the plate", "Longitud sobre la placa")
    b = design.let("b", about, (base.N - base.d) / 2)
    name = ("Gussets land on the flange", "Los cartabones caben en la aleta")
    design.at_most(name, (nc - 1) * base.rods.s + tc + 2 * w, base.bf, GEOMETRY)
    name = ("Nuts clear the gussets' welds", "Las tuercas libran los filetes")
    design.at_least(name, base.rods.s, 2 * (base.rods.da + w) + tc, GEOMETRY)
    L = design.let("L", ("Free edge", "Borde libre"), sqrt(h**2 + b**2))
    return Gussets(Fy, Fu, tc, h, w, FEXX, nc, b, L)


def _yielding(design: Design, gussets: Gussets, m: Row, Teq: Row) -> None:
    section = (m, gussets.tc, gussets.Fy)
    design.part("14.2.7.1", ("Yielding of the gussets", "Fluencia en el cartabón"))
    about = ("Gussets needed", "Cartabones necesarios")
    count = Call(base_gusset_count, Teq, *section)
    design.step(count, "nc,req", ("Teq over one gusset's strength", "Teq entre lo que resiste uno"))
    needed = design.result("nc,min", about, count)
    design.compare("14.2.7.1", about, needed, None)
    Tc = design.result("Tc", AVAILABLE, Call(base_gusset_tension, gussets.nc, *section), ["Rn"])
    design.check(("Gussets: yielding", "Cartabones: fluencia"), Teq, Tc)


def _height(design: Design, base: Base, gussets: Gussets, Teq: Row) -> None:
    w = gussets.w
    check_fillet_limits(design, Fillet(w, gussets.FEXX), (gussets.tc, maximum(base.tf, base.t)))
    each = design.let(
        "Tn", ("Tension in each gusset", "Tensión en cada cartabón"), Teq / gussets.nc
    )
    fillet = Call(weld_fillet, w, gussets.h, gussets.FEXX)
    rw = design.result(
        "rw", ("One fillet of height h", "Un filete de altura h"), fillet, ["te", "Rn"]
    )
    design.check(("Gussets: welds under Teq", "Cartabones: filetes bajo Teq"), each, 2 * rw)
    about = ("Longest fillet that counts whole", "Filete más largo que cuenta entero")
    whole = design.result("Lw,max", about, Call(weld_full_length, w))
    # Beyond that length, no height may serve.
    with design.only(each <= 2 * rw * whole / gussets.h):
        call = Call(base_gusset_height, Teq, gussets.nc, w, gussets.FEXX)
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


def _compression(design: Design, gussets: Gussets, m: Row, Ceq: Row) -> None:
    design.part("14.2.7.2", ("Compression of the gussets", "Compresión en el cartabón"))
    call = Call(base_gusset_compression, gussets.nc, m, gussets.tc, gussets.L, gussets.Fy)
    design.step(call, "r", ("Least radius of gyration", "Radio de giro menor"))
    design.step(call, "KL/r", ("Slenderness, both ends fixed", "Esbeltez, con doble empotramiento"))
    Cc = design.result("Cc", AVAILABLE, call, ["Fcr", "Pn"])
    name = ("Gussets: compression", "Cartabones: compresión")
    design.compare("14.2.7.2", name, design.check(name, Ceq, Cc), None)
