"""What the ends of ties and braces on a gusset share."""

from nsr_xl.designs.model import Call, Check, Design, Row, measure
from nsr_xl.designs.parts.plates import Ply
from nsr_xl.equations import Expr
from nsr_xl.provisions.elements.shear import blockshear

SLOT_CLEARANCE = measure("1/16 in")
"""By how much a tube's slot is wider than its gusset."""


def as_one(design: Design, ply: Ply, number: Row) -> Ply:
    """Several equal plies that share a force."""
    about = ply.says("total thickness", "espesor total")
    return ply._replace(t=design.let(f"Σt{ply.mark}", about, number * ply.t))


def check_welded_block(design: Design, gusset: Ply, Tu: Expr, Lw: Expr, b: Expr) -> Check:
    """The block of a gusset between two lines of fillets, `Lw` long and `b` apart."""
    about = ("Block: along the fillets", "Bloque: según los filetes")
    Av = design.let("Avg", about, 2 * Lw * gusset.t)
    At = design.let("Atg", ("Block: across the member", "Bloque: a lo ancho"), b * gusset.t)
    name = gusset.says("block around the welds", "bloque entre las soldaduras")
    block = Call(blockshear, Av, Av, At, At, *gusset.steel)
    return design.check(name, Tu, design.result("Rbw", name, block, ["Rn"]))
