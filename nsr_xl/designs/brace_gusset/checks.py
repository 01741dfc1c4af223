"""An angle, a double angle or a slotted tube on a gusset, at a corner or where a V meets a beam."""

from nsr_xl.designs.brace_gusset.brace_end import End, check_end, check_net_section
from nsr_xl.designs.brace_gusset.edges import check_edges
from nsr_xl.designs.brace_gusset.joint import Joint, choose_joint
from nsr_xl.designs.brace_gusset.plate import Outline, check_plate, lay_out
from nsr_xl.designs.brace_gusset.scope import state_scope
from nsr_xl.designs.brace_gusset.sketch import draw
from nsr_xl.designs.model import Design
from nsr_xl.designs.model.choices import BOLTS, FILLETS, PLATES, counts
from nsr_xl.designs.parts.bolts import bolts_volume
from nsr_xl.designs.parts.fillets import Fillet, fillets_volume
from nsr_xl.equations import maximum
from nsr_xl.quantities.editions import ALL


def describe() -> Design:
    design = Design(
        ("Gusset of a brace", "Cartela de una riostra"),
        (
            "Angles or a slotted tube, at a corner by the uniform force method or in a chevron.",
            "Ángulos o tubo ranurado, en una esquina por el método de fuerza uniforme o en una V.",
        ),
        "NSR-10 kN-mm",
        editions=ALL,
    )
    joint = choose_joint(design)

    design.part("3", ("Brace to gusset", "De la riostra a la cartela"))
    end = check_end(design, joint)

    design.part("4", ("Net section of the brace", "Sección neta de la riostra"))
    check_net_section(design, joint, end)

    design.part("5", ("The gusset", "La cartela"))
    outline = lay_out(design, joint, end)
    check_plate(design, joint, end, outline)

    fillet = check_edges(design, joint, outline)
    _sizes(design, joint, end, outline, fillet)
    design.figure(300, lambda drawing: draw(drawing, joint, end, outline))
    state_scope(design)
    return design


def _sizes(design: Design, joint: Joint, end: End, outline: Outline, edges: Fillet) -> None:
    """The gusset is weighed as its length on the beam by the greater of its other edge or lap."""
    tg, pattern, Lv = joint.gusset.t, end.bolted.pattern, maximum(outline.Lv, 0)
    plate = tg * outline.Lh * maximum(Lv, end.lap)
    welds = fillets_volume(edges, 2 * (outline.Lh + Lv))
    welds += fillets_volume(end.welded.fillet, 4 * maximum(end.welded.Lw, 0))
    tab = outline.tab
    plate += maximum(tab.t, 0) * Lv * tab.reach + bolts_volume(tab.pattern, tg)
    design.sizes(
        plate + welds + bolts_volume(pattern, tg),
        {
            pattern.bolts.d: BOLTS,
            pattern.n: counts(2, 12),
            end.welded.fillet.w: FILLETS,
            edges.w: FILLETS,
            tab.pattern.n: counts(2, 12),
            tab.t: PLATES,
            tg: PLATES,
        },
    )
