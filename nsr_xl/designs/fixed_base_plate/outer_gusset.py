"""An addition to the fixed base plate: the checks of its most loaded gusset.

The booklet shares the forces equally and applies them at the column's face.
"""

from nsr_xl.designs.fixed_base_plate.base import Base
from nsr_xl.designs.fixed_base_plate.gussets import Gussets
from nsr_xl.designs.fixed_base_plate.pressure import Contact
from nsr_xl.designs.model import Call, Design, Row
from nsr_xl.designs.parts.words import AVAILABLE, STATICS
from nsr_xl.equations import Expr, maximum, otherwise, when
from nsr_xl.provisions.base_plates.gussets import base_gusset_compression
from nsr_xl.provisions.elements.plates import plate_yield
from nsr_xl.provisions.groups.welds import weld_group
from nsr_xl.provisions.welds.base_metal import weld_base_metal
from nsr_xl.provisions.welds.fillet import weld_fillet


def check_outer_gusset(
    design: Design, base: Base, contact: Contact, gussets: Gussets, Teq: Row, Ta: Row
) -> None:
    """`Ta` is the tension in a corner rod."""
    about = ("Width of plate that it carries", "Ancho tributario de placa")
    bt = design.cases(
        "bt", about, when(gussets.nc < 2, base.B), otherwise(base.rods.Le + base.rods.s)
    )
    C = design.let("Cg", ("Compression", "Compresión"), contact.fmax * gussets.b * bt)
    # The booklet's m reaches inside the column, where there is no gusset.
    strut = Call(base_gusset_compression, 1, gussets.b, gussets.tc, gussets.L, gussets.Fy)
    Cc = design.result("Ccg", ("One gusset of length b", "Un cartabón de longitud b"), strut)
    design.check(("Outer gusset: buckling", "Cartabón extremo: pandeo"), C, Cc)
    pull = maximum(Teq * bt / base.B, 2 * Ta)
    T = design.let("Tg", ("Tension", "Tensión"), pull)
    fillet = Call(weld_fillet, gussets.w, gussets.b, gussets.FEXX)
    rb = design.result("rb", ("One fillet to the plate", "Un filete a la placa"), fillet)
    design.check(("Outer gusset: welds to plate", "Cartabón extremo: filetes a placa"), T, 2 * rb)
    R = design.let("Rg", ("The greater force", "La mayor fuerza"), maximum(C, T))
    about = ("Moment at the flange", "Momento en la aleta")
    M = design.let("Mg", about, maximum(C * gussets.b / 2, T * base.rods.xa))
    _at_the_flange(design, gussets, R, M)
    _at_the_throat(design, base, gussets, C, T)


def _at_the_flange(design: Design, gussets: Gussets, R: Row, M: Row) -> None:
    about = ("Eccentricity", "Excentricidad")
    e = design.cases("e", about, when(R > 0, M / R), otherwise(gussets.b / 2))
    group = Call(
        weld_group,
        "two-lines",
        gussets.h,
        0,
        gussets.w,
        gussets.FEXX,
        e,
        method="elastic",
        loading="distributed",
    )
    Rw = design.result(
        "Rw", ("Both fillets, elastic method", "Ambos filetes, método elástico"), group
    )
    design.check(("Outer gusset: welds to flange", "Cartabón extremo: filetes a aleta"), R, Rw)
    metal = Call(weld_base_metal, gussets.tc, gussets.h, gussets.Fy, gussets.Fu)
    Rv = design.result(
        "Rv",
        ("Gusset beside those fillets", "Cartabón junto a esos filetes"),
        metal,
        ["Rny", "Rnr"],
    )
    design.check(("Outer gusset: shear", "Cartabón extremo: cortante"), R, Rv)


def _at_the_throat(design: Design, base: Base, gussets: Gussets, C: Row, T: Row) -> None:
    """The section from the corner, square to the free edge, with a linear interaction."""
    about = ("Section square to the free edge", "Sección normal al borde libre")
    width = design.let("b'", about, gussets.b * gussets.h / gussets.L)
    cos = design.let(
        "k", ("Share of a force across it", "Fracción normal de una fuerza"), gussets.h / gussets.L
    )

    def equivalent(symbol: str, about: tuple[str, str], force: Row, arm: Expr) -> Row:
        both = force * (cos + 4 * abs(arm - cos * width / 2) / width)
        return design.let(symbol, about, both, STATICS)

    pushed = equivalent(
        "Nc", ("Cg and its moment, as a force", "Cg y su momento, como fuerza"), C, gussets.b / 2
    )
    pulled = equivalent(
        "Nt", ("Tg and its moment, as a force", "Tg y su momento, como fuerza"), T, base.rods.xa
    )
    Ny = design.result("Ny", AVAILABLE, Call(plate_yield, width * gussets.tc, gussets.Fy), ["Rny"])
    design.check(
        ("Outer gusset: force and moment", "Cartabón extremo: fuerza y momento"),
        maximum(pushed, pulled),
        Ny,
    )
