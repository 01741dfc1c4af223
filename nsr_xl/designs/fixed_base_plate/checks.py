"""Design 14.2 of the IMCA booklet: a fixed column base, with AISC Design Guide 1 beside it."""

from nsr_xl.designs.fixed_base_plate.anchors import check_rods
from nsr_xl.designs.fixed_base_plate.base import Base, choose_base
from nsr_xl.designs.fixed_base_plate.guide import check_by_guide, in_equilibrium
from nsr_xl.designs.fixed_base_plate.gussets import Gussets, check_gussets
from nsr_xl.designs.fixed_base_plate.outer_gusset import check_outer_gusset
from nsr_xl.designs.fixed_base_plate.pressure import check_contact, check_thickness
from nsr_xl.designs.fixed_base_plate.scope import state_scope
from nsr_xl.designs.fixed_base_plate.sketch import draw
from nsr_xl.designs.model import Design
from nsr_xl.designs.model.choices import BOLTS, FILLETS, PLATES
from nsr_xl.designs.parts.fillets import Fillet, fillets_volume
from nsr_xl.equations import maximum
from nsr_xl.quantities.editions import ALL


def describe() -> Design:
    design = Design(
        ("Fixed base plate", "Placa base empotrada"),
        (
            "Design 14.2 of Gerdau Corsa's booklet on connections, to IMCA 5th edition, with AISC "
            "Design Guide 1 beside it. The anchors' concrete failure modes are not checked.",
            "Diseño 14.2 del fascículo de conexiones de Gerdau Corsa, según IMCA 5.ª edición, "
            "junto a la Guía de diseño 1 del AISC. No se revisan los modos de falla del concreto "
            "en las anclas.",
        ),
        "IMCA ASD kgf-cm",
        editions=ALL,
    )
    base = choose_base(design)
    contact = check_contact(design, base)
    m = check_thickness(design, base, contact)
    with design.only(base.has_gussets):
        gussets, Teq = check_gussets(design, base, m)
    block = check_by_guide(design, base, contact)
    Ta = check_rods(design, base, contact, block)
    design.part("A.3", ("The most loaded gusset", "El cartabón más cargado"), addition=True)
    with design.only(base.has_gussets), in_equilibrium(design, base, contact, block.Mmax):
        check_outer_gusset(design, base, contact, gussets, Teq, Ta)
    _sizes(design, base, gussets)
    design.figure(310, lambda drawing: draw(drawing, base, contact, gussets))
    state_scope(design)
    return design


def _sizes(design: Design, base: Base, gussets: Gussets) -> None:
    """A rod is weighed as 20 diameters long. The greatest passes over gussets not in use."""
    rods, (tc, h, b) = base.rods, (maximum(row, 0) for row in (gussets.tc, gussets.h, gussets.b))
    gusset = tc * h * b / 2 + fillets_volume(Fillet(gussets.w, gussets.FEXX), 2 * (h + b))
    design.sizes(
        base.N * base.B * base.t + 2 * rods.na * 20 * rods.da**3 + 2 * (rods.na - 1) * gusset,
        {base.t: PLATES, rods.da: BOLTS, gussets.tc: PLATES, gussets.w: FILLETS},
    )
