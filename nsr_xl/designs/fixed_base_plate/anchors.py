"""An addition to the fixed base plate: its anchor rods, and the plate that they bend."""

from nsr_xl.designs.fixed_base_plate.base import Base
from nsr_xl.designs.fixed_base_plate.guide import Block, in_equilibrium
from nsr_xl.designs.fixed_base_plate.pressure import Contact
from nsr_xl.designs.model import Call, Design, Row
from nsr_xl.designs.parts.words import STATICS
from nsr_xl.equations import maximum, minimum, otherwise, sqrt, when
from nsr_xl.provisions.base_plates.at_anchors import base_anchor_thickness
from nsr_xl.provisions.bolts.strength import bolt_shear, bolt_tension


def check_rods(design: Design, base: Base, contact: Contact, block: Block) -> Row:
    """Returns the tension in a corner rod."""
    design.part("A.2", ("Anchor rods", "Anclas"), addition=True)
    V = design.let("Va", ("Shear on one rod", "Cortante en un ancla"), base.Vu / base.rods.na)
    shear = Call(bolt_shear, base.rods.da, base.grade)
    design.step(shear, "Fnv", ("Nominal shear stress", "Esfuerzo cortante nominal"))
    design.step(shear, "Ab")
    design.step(shear, "Rn", ("Nominal shear", "Cortante nominal"))
    rv = design.result("rv", ("Available shear", "Cortante disponible"), shear)
    design.check(("Rod: shear", "Ancla: cortante"), V, rv)
    with in_equilibrium(design, base, contact, block.Mmax):
        row = _row_tension(design, base, contact, block)
        couple = design.cases(
            "Ty",
            ("Muy as a couple on the corner rods", "Muy como par en las anclas de esquina"),
            when(contact.fmin >= 0, 0),
            otherwise(abs(base.My) / (2 * base.rods.g)),
            clause=STATICS,
        )
        about = ("Tension in a corner rod", "Tensión en un ancla de esquina")
        Ta = design.let("Ta", about, row / base.rods.na + couple)
        with design.only(V <= rv):
            tension = Call(bolt_tension, base.rods.da, base.grade, V)
            design.step(
                tension,
                "F'nt",
                ("Nominal stress, with shear", "Esfuerzo nominal, con cortante"),
            )
            design.step(tension, "Rn", ("Nominal tension", "Tensión nominal"))
            rt = design.result("rt", ("Available tension", "Tensión disponible"), tension)
            design.check(("Rod: tension with shear", "Ancla: tensión con cortante"), Ta, rt)
        _plate_at_rods(design, base, Ta)
    design.note(
        "Only the rods' steel is checked. Breakout, pullout, side-face blowout and pryout of "
        "the concrete are not, and they often govern.",
        "Solo se revisa el acero de las anclas. No se revisan el arrancamiento, la extracción, "
        "el desprendimiento lateral ni el cabeceo del concreto, que a menudo rigen.",
    )
    return Ta


def _row_tension(design: Design, base: Base, contact: Contact, block: Block) -> Row:
    """Gussets are checked only for fmax, so the rods cannot count on a harder block."""
    with (
        design.only(base.has_gussets & (contact.fmin < 0)),
        design.only(contact.fmax < block.fp),
    ):
        about = ("Far edge to the rods", "Del borde opuesto a las anclas")
        arm = design.let("dr", about, base.rods.f + base.N / 2)
        q = contact.fmax * base.B
        length = arm - sqrt(arm**2 - 2 * (abs(base.Mx) + base.Pu * base.rods.f) / q)
        about = ("Block at the gussets' pressure", "Bloque a la presión de los cartabones")
        Y = design.let("Ys", about, length, STATICS)
        about = ("Tension with that block", "Tensión con ese bloque")
        softer = design.let("Ts", about, maximum(q * Y - base.Pu, 0), STATICS)
    about = ("Tension in the row of rods", "Tensión en la fila de anclas")
    return design.let("Tr", about, maximum(block.T, softer))


def _plate_at_rods(design: Design, base: Base, Ta: Row) -> None:
    """A corner rod bends the plate about the nearest gusset, or else about the flange."""
    stiffened = base.has_gussets
    with design.only(~stiffened):
        about = ("Corner rod beyond the flange's tip", "Ancla de esquina, fuera de la aleta")
        aside = design.let("yr", about, maximum((base.rods.g - base.bf) / 2, 0))
    to_flange = sqrt((base.rods.xa + base.tf / 2) ** 2 + aside**2)
    about = ("Rod to its gusset, or to the flange", "Del ancla a su cartabón, o a la aleta")
    x = design.cases("xr", about, when(stiffened, base.rods.s / 2), otherwise(to_flange))
    width = design.cases(
        "be",
        ("Width that bends, at 45°", "Ancho que se flexiona, a 45°"),
        when(stiffened, minimum(x, base.rods.Le) + minimum(x, base.rods.xa)),
        otherwise(minimum(x, base.rods.Le) + minimum(x, base.rods.s / 2)),
    )
    call = Call(base_anchor_thickness, Ta, x, width, base.Fy)
    needed = design.result(
        "tp,a", ("Thickness at the rods", "Espesor en las anclas"), call, ["Mpl"]
    )
    design.check(("Plate at the rods", "Placa en las anclas"), needed, base.t, needed)
