"""Design 14.2 of the IMCA booklet: a fixed column base, with AISC Design Guide 1 beside it."""

from nsr_xl.designs.fixed_base_plate.anchors import Anchors
from nsr_xl.designs.fixed_base_plate.gussets import Gussets
from nsr_xl.designs.fixed_base_plate.pressure import Base
from nsr_xl.designs.fixed_base_plate.sketch import draw, state_scope
from nsr_xl.designs.model import Design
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
    draw(design.sketch(290))
    base = Base(design)
    gussets = Gussets(base)
    anchors = Anchors(base)
    gussets.most_loaded(anchors)
    state_scope(design)
    return design
