"""The shear end plate's limit states, detailing and fit."""

from nsr_xl.designs.model import Design, measure
from nsr_xl.designs.model.choices import BOLTS, FILLETS, PLATES, counts
from nsr_xl.designs.parts import bolted_plies, bolts, fillets, plates
from nsr_xl.designs.parts.shear_joints.beam import check_beam_end, check_fit_on_beam
from nsr_xl.designs.parts.shear_joints.fit import check_fit_on_support
from nsr_xl.designs.parts.shear_joints.scope import state_bolted_support, state_common_scope
from nsr_xl.designs.parts.shear_joints.support import check_across
from nsr_xl.designs.parts.shear_joints.support_bolts import check_gauge, check_support_bolts
from nsr_xl.designs.shear_end_plate.joint import Joint, choose_joint
from nsr_xl.designs.shear_end_plate.sketch import draw
from nsr_xl.equations import minimum
from nsr_xl.quantities.editions import ALL


def describe() -> Design:
    design = Design(
        ("Shear end plate", "Placa de extremo a cortante"),
        (
            "Welded to the web and bolted to a girder, a column or a tube; shear and axial force.",
            "Soldada al alma y empernada a una viga, columna o tubo; cortante y fuerza axial.",
        ),
        "NSR-10 kN-mm",
        editions=ALL,
    )
    joint = choose_joint(design)
    forces, beam, support, flap, width, _, fillet = joint
    plate, pattern, L = flap.part.ply, flap.pattern, flap.L

    design.part("5", ("Bolts and support", "Pernos y apoyo"))
    check_support_bolts(design, support, flap, forces)
    with design.only(forces.pushes):
        check_across(design, support, forces, (beam.web.t, L))
    design.part("6", ("Plate, on both sides of the web", "Placa, a ambos lados del alma"))
    plates.check_shear_yielding(design, plate, forces.R, 2 * L)
    plates.check_shear_rupture(design, plate, forces.R, 2 * L, pattern.number * pattern.bolts.wh)
    design.part("7", ("Welds and the beam's end", "Soldaduras y extremo de la viga"))
    about = ("Each fillet, stopped short of both ends", "Cada filete, sin llegar a los extremos")
    Lw = design.let("Lw", about, L - 2 * fillet.w)
    # With the increase for direction, a small axial force would relieve the welds.
    fillets.check_fillets(design, fillet, forces.R, Lw)
    fillets.check_base_metal(design, beam.web, forces.R, Lw)
    check_beam_end(design, beam, forces, plate.t, L, None)
    design.part("8", ("Detailing and fit", "Detallado y ajuste"))
    fillets.check_fillet_limits(design, fillet, (plate.t, beam.web.t), length=Lw)
    _detailing(design, joint)

    design.sizes(
        plate.t * L * width
        + bolts.bolts_volume(pattern, plate.t + support.ply.t)
        + fillets.fillets_volume(fillet, 2 * L),
        {pattern.bolts.d: BOLTS, pattern.n: counts(2, 12), plate.t: PLATES, fillet.w: FILLETS},
    )
    design.figure(320, lambda drawing: draw(drawing, joint))
    state_common_scope(design)
    state_bolted_support(design)
    return design


def _detailing(design: Design, joint: Joint) -> None:
    flap, support = joint.flap, joint.support
    (plate, *edges), pattern = flap.part, flap.pattern
    line = bolts.Pattern(pattern.bolts, pattern.n, pattern.s)
    bolts.check_spacing(design, line, minimum(plate.t, support.ply.t))
    bolted_plies.check_least_edge(design, pattern.bolts, edges, joint.edges)
    bolted_plies.check_greatest_edge(design, plate, edges)
    check_gauge(design, support, flap)
    check_fit_on_beam(design, joint.beam, flap.L)
    check_fit_on_support(design, joint.beam, support, plate.t, flap.L, joint.width)
    design.warn(
        (plate.t > measure("10 mm")) | (flap.g < measure("88 mm")),
        "A plate over 10 mm thick, or a gauge under 88 mm, may be too stiff to act as a pin",
        "Con más de 10 mm de espesor, o menos de 88 mm de gramil, la placa puede ser muy rígida "
        "para actuar como articulación",
    )
