"""The double angle's limit states, detailing and fit."""

from nsr_xl.designs.double_angle.joint import Joint, choose_joint
from nsr_xl.designs.double_angle.scope import state_scope
from nsr_xl.designs.double_angle.sketch import draw
from nsr_xl.designs.double_angle.welds import check_support_welds, check_web_welds
from nsr_xl.designs.model import Call, Design, Row, measure
from nsr_xl.designs.model.choices import BOLTS, FILLETS, PLATES, counts
from nsr_xl.designs.parts import bolted_plies, bolts, fillets, plates
from nsr_xl.designs.parts.shear_joints import web_bolts
from nsr_xl.designs.parts.shear_joints.beam import (
    BRACED_CB,
    SWAY,
    check_beam_end,
    check_fit_on_beam,
)
from nsr_xl.designs.parts.shear_joints.fit import check_fit_on_support
from nsr_xl.designs.parts.shear_joints.support import check_across
from nsr_xl.designs.parts.shear_joints.support_bolts import check_gauge, check_support_bolts
from nsr_xl.designs.parts.words import GEOMETRY
from nsr_xl.equations import Condition, maximum, minimum, otherwise, when
from nsr_xl.provisions.constants import INCH
from nsr_xl.provisions.elements.shear_joints import angles_eccentricity
from nsr_xl.quantities.editions import ALL


def describe() -> Design:
    design = Design(
        ("Double-angle connection", "Conexión de doble ángulo"),
        (
            "Bolted or welded on each side, to a girder, column or tube; shear and axial force.",
            "Con pernos o soldadura en cada lado, a viga, columna o tubo; cortante y fuerza axial.",
        ),
        "NSR-10 kN-mm",
        editions=ALL,
    )
    joint = choose_joint(design)
    forces, beam, support, on_web, on_support = joint[:5]

    design.part("5", ("At the beam's web", "En el alma de la viga"))
    with design.only(on_web.is_bolted):
        e = _web_bolts(design, joint)
    with design.only(~on_web.is_bolted):
        check_web_welds(design, joint)
    design.part("6", ("At the support", "En el apoyo"))
    with design.only(on_support.is_bolted):
        check_support_bolts(design, support, on_support.flap, forces)
    with design.only(~on_support.is_bolted):
        check_support_welds(design, joint)
    with design.only(forces.pushes):
        check_across(design, support, forces, (beam.web.t + 2 * joint.t, joint.L))
    design.part("7", ("The angles", "Los ángulos"))
    _angles(design, joint, e)
    design.part("8", ("The beam's end", "El extremo de la viga"))
    holes = _holes(design, joint, on_web.is_bolted, "hb")
    check_beam_end(design, beam, forces, joint.setback, joint.L, holes)
    design.part("9", ("Detailing and fit", "Detallado y ajuste"))
    _detailing(design, joint)
    check_fit_on_beam(design, beam, joint.L)
    wide = beam.web.t + 2 * (on_support.leg + maximum(on_support.fillet.w, 0))
    check_fit_on_support(design, beam, support, joint.setback, joint.L, wide)

    _sizes(design, joint)
    design.figure(320, lambda drawing: draw(drawing, joint))
    state_scope(design)
    return design


def _web_bolts(design: Design, joint: Joint) -> Row:
    """Returns their eccentricity."""
    lap, forces = joint.on_web.lap, joint.forces
    rv = bolts.shear_strength(design, lap.pattern.bolts, 2 * joint.t + joint.beam.web.t, 2)
    about = ("Eccentricity on the bolts", "Excentricidad en los pernos")
    e = design.result("e", about, Call(angles_eccentricity, joint.on_web.a))
    with design.only((e <= 0) & (joint.on_web.a > 2.25 * INCH)):  # as far as AISC's examples go
        design.unconfirmed(
            "neglecting the eccentricity of bolts from 57 to 76 mm from the support",
            "despreciar la excentricidad de pernos situados entre 57 y 76 mm del apoyo",
        )
    web_bolts.check_group(design, lap, forces, rv, e, ~forces.has_axial & (e <= 0), lap.pattern.s)
    web_bolts.check_connector_blocks(design, lap, forces)
    web_bolts.check_web_blocks(design, joint.beam, lap, forces)
    return e


def _holes(design: Design, joint: Joint, is_holed: Condition, symbol: str) -> Row:
    about = ("Depth that the holes take", "Altura que ocupan los agujeros")
    return design.cases(
        symbol, about, when(is_holed, joint.line.n * joint.line.bolts.wh), otherwise(0)
    )


def _angles(design: Design, joint: Joint, e: Row) -> None:
    """The resultant shears the legs on the support, and is no worse in those on the web.

    Those bend too, wherever the web's welds or bolts take an eccentricity, which for bolts is `e`.
    """
    pair, forces, L = joint.on_web.pair, joint.forces, joint.L
    shear = plates.check_shear_yielding(design, pair, forces.R, L)
    holes = _holes(design, joint, joint.has_bolts, "ha")
    plates.check_shear_rupture(design, pair, forces.R, L, holes)
    one = pair._replace(name=("One angle", "Un ángulo"), mark="1", t=joint.t)
    about = ("Support to the web's bolts or welds", "Del apoyo a los pernos o filetes del alma")
    to_bolts = when(joint.on_web.is_bolted, joint.on_web.a)
    arm = design.cases("la", about, to_bolts, otherwise(joint.setback + joint.underrun))
    with design.only(~joint.on_web.is_bolted | (maximum(e, 0) > 0)):
        Mu = design.let("Mu", ("Moment in one angle", "Momento en un ángulo"), forces.V * arm / 2)
        flexure = plates.check_flexure(design, one, Mu, L, joint.on_web.leg, BRACED_CB)
        name = pair.says("flexure with shear", "flexión con cortante")
        plates.check_interaction(design, name, "ia", shear, flexure=flexure)
    with design.only(forces.pushes):
        plates.check_compression(design, one, forces.N / 2, L, SWAY * joint.on_web.leg)


def _detailing(design: Design, joint: Joint) -> None:
    on_web, on_support, line, t = joint.on_web, joint.on_support, joint.line, joint.t
    (_, Lev, Leh), web = on_web.lap.connector, on_web.lap.web
    with design.only(on_web.is_bolted):
        about = ("Web: end to bolts", "Alma: del extremo al perno")
        end = design.let("Lhn", about, on_web.a - joint.setback)
        bolted_plies.check_greatest_edge(design, web.ply, (end,))
        name = ("Nuts clear the angle's fillet", "Las tuercas libran la curva del ángulo")
        design.at_least(name, on_web.a, 2 * t + line.bolts.d, GEOMETRY)
    with design.only(joint.has_bolts):
        bolts.check_spacing(design, line, minimum(t, web.ply.t, joint.support.ply.t))
        own = (Lev, Leh, on_support.flap.part.Leh)
        edges = (*own, web.Lev, on_web.lap.below, end)
        bolted_plies.check_least_edge(design, line.bolts, edges, joint.edges)
        bolted_plies.check_greatest_edge(design, on_web.pair._replace(t=t), own)
    with design.only(on_support.is_bolted):
        check_gauge(design, joint.support, on_support.flap)
    design.warn(
        t > measure("16 mm"),
        "Angles over 16 mm thick may be too stiff to act as a pin",
        "Con más de 16 mm de espesor, los ángulos pueden ser muy rígidos para una articulación",
    )


def _sizes(design: Design, joint: Joint) -> None:
    on_web, on_support, line, t, L = joint.on_web, joint.on_support, joint.line, joint.t, joint.L
    lines = design.cases(
        "nt",
        ("Lines of bolts in all", "Líneas de pernos en total"),
        when(on_web.is_bolted & on_support.is_bolted, 3),
        when(on_support.is_bolted, 2),
        when(on_web.is_bolted, 1),
        otherwise(0),
    )
    design.sizes(
        2 * t * L * (on_web.leg + on_support.leg)
        + lines * bolts.bolts_volume(line, 2 * t + joint.beam.web.t)
        + fillets.fillets_volume(on_web.fillet, 2 * (L + 2 * on_web.leg))
        + fillets.fillets_volume(on_support.fillet, 2 * L),
        {
            line.bolts.d: BOLTS,
            line.n: counts(2, 12),
            t: PLATES,
            on_web.fillet.w: FILLETS,
            on_support.fillet.w: FILLETS,
        },
    )
