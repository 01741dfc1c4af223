"""The single plate's limit states, detailing and fit."""

from nsr_xl.designs.model import Call, Design
from nsr_xl.designs.model.choices import BOLTS, FILLETS, PLATES, counts
from nsr_xl.designs.parts import bolted_plies, bolts, fillets, plates
from nsr_xl.designs.parts.shear_joints import web_bolts
from nsr_xl.designs.parts.shear_joints.beam import (
    BRACED_CB,
    SWAY,
    check_beam_end,
    check_fit_on_beam,
)
from nsr_xl.designs.parts.shear_joints.fit import check_fit_on_support, check_welds_land
from nsr_xl.designs.parts.shear_joints.support import check_across, check_under_welds
from nsr_xl.designs.parts.words import GEOMETRY
from nsr_xl.designs.single_plate.joint import Joint, choose_joint
from nsr_xl.designs.single_plate.scope import state_scope
from nsr_xl.designs.single_plate.sketch import draw
from nsr_xl.equations import Expr, minimum, otherwise, when
from nsr_xl.provisions.elements import shear_joints as rules
from nsr_xl.provisions.elements.walls import wall_max_plate
from nsr_xl.provisions.groups.bolts import bolt_group_moment
from nsr_xl.quantities.editions import ALL


def describe() -> Design:
    design = Design(
        ("Single-plate connection", "Conexión de placa sencilla"),
        (
            "Conventional or extended, in shear and axial force, to a girder, a column or a tube.",
            "Convencional o extendida, a cortante y fuerza axial, a una viga, columna o tubo.",
        ),
        "NSR-10 kN-mm",
        editions=ALL,
    )
    joint = choose_joint(design)
    forces, beam, support, pattern = joint.forces, joint.beam, joint.support, joint.lap.pattern
    t = joint.lap.connector.ply.t

    design.part("5", ("Detailing", "Detallado"))
    spacing = _detailing(design, joint)
    _rotation(design, joint)
    design.part("6", ("Bolts", "Pernos"))
    _bolts(design, joint, spacing)
    design.part("7", ("Plate", "Placa"))
    _plate(design, joint)
    Ubs = bolted_plies.uneven_tension(design, joint.lines)
    web_bolts.check_connector_blocks(design, joint.lap, forces, Ubs)
    design.part("8", ("The beam's end", "El extremo de la viga"))
    check_beam_end(design, beam, forces, joint.setback, joint.L, pattern.n * pattern.bolts.wh)
    web_bolts.check_web_blocks(design, beam, joint.lap, forces, Ubs)
    design.part("9", ("Welds and support", "Soldaduras y apoyo"))
    _welds(design, joint)
    with design.only(forces.has_axial):
        check_across(design, support, forces, (t, joint.L))
    design.part("10", ("Fit", "Ajuste"))
    _fit(design, joint)

    design.sizes(
        t * joint.L * (joint.a + pattern.spread + joint.lap.connector.Leh)
        + bolts.bolts_volume(pattern, t + beam.web.t)
        + fillets.fillets_volume(joint.fillet, 2 * joint.L),
        {pattern.bolts.d: BOLTS, pattern.n: counts(2, 12), t: PLATES, joint.fillet.w: FILLETS},
    )
    design.figure(320, lambda drawing: draw(drawing, joint))
    state_scope(design)
    return design


def _detailing(design: Design, joint: Joint) -> Expr:
    """Returns the closest spacing."""
    pattern, (plate, Lev, Leh), web, below = joint.lap
    spacing = bolts.check_spacing(design, pattern, minimum(plate.t, web.ply.t))
    end = joint.a - joint.setback
    bolted_plies.check_least_edge(
        design, pattern.bolts, (Lev, Leh, web.Lev, below, end), joint.edges
    )
    bolted_plies.check_greatest_edge(design, plate, (Lev, Leh))
    bolted_plies.check_greatest_edge(design, web.ply, (end,))
    joined = (plate.t, joint.support.ply.t)
    fillets.check_fillet_limits(design, joint.fillet, joined, length=joint.L)
    return spacing


def _rotation(design: Design, joint: Joint) -> None:
    """Something ductile must give way as the beam's end turns."""
    pattern, (plate, _, Leh), web, _ = joint.lap
    d, Fy, support = pattern.bolts.d, plate.steel.Fy, joint.support
    with design.only(joint.is_conventional):
        name = ("Rotation: plate or web is thin enough", "Rotación: placa o alma delgada")
        call = Call(rules.tab_max_thickness, d, pattern.n)
        design.at_most_of("t,max", name, minimum(plate.t, web.ply.t), call)
        name = ("Rotation: horizontal edge distance", "Rotación: distancia horizontal al borde")
        nearest = minimum(Leh, joint.a - joint.setback)
        design.at_least_of("Leh,min", name, nearest, Call(rules.tab_min_edge, d))
    with design.only(~joint.is_conventional):
        group = Call(bolt_group_moment, joint.lines, pattern.n, pattern.g, pattern.s)
        C = design.result("C'", ("Bolts under a pure moment", "Pernos ante momento puro"), group)
        call = Call(rules.tab_yield_thickness, d, pattern.bolts.grade, C, joint.L, Fy)
        design.step(call, "Mmax")
        name = ("Rotation: plate yields before the bolts", "Rotación: la placa fluye primero")
        design.at_most_of("t,max", name, plate.t, call)
    name = ("Rotation: fillets develop the plate", "Rotación: los filetes desarrollan la placa")
    call = Call(rules.tab_min_weld, plate.t, Fy, joint.fillet.FEXX)
    design.at_least_of("wp,min", name, joint.fillet.w, call)
    with design.only(support.is_tube):
        name = ("Rotation: plate does not punch the tube", "Rotación: la placa no punzona el tubo")
        call = Call(wall_max_plate, support.ply.t, *support.ply.steel, support.width, Fy)
        design.at_most_of("tp,max", name, plate.t, call)


def _bolts(design: Design, joint: Joint, spacing: Expr) -> None:
    pattern, plate, web, _ = joint.lap
    is_plain = joint.is_conventional & ~joint.forces.has_axial
    with design.only(~is_plain):
        about = ("Deformation at the holes", "Deformación en los agujeros")
        words = {"limited": "limitada", "free": "libre"}
        deformation = design.choice("deformation", about, words, "limited")
    rv = bolts.shear_strength(design, pattern.bolts, plate.ply.t + web.ply.t)
    with design.only(joint.is_conventional):
        about = ("Eccentricity under shear alone", "Excentricidad con cortante solo")
        short = design.result("ev", about, Call(rules.tab_eccentricity, joint.a, pattern.n))
    about = ("Eccentricity on the bolts", "Excentricidad en los pernos")
    e = design.cases("e", about, when(is_plain, short), otherwise(joint.a + pattern.spread / 2))
    web_bolts.check_group(design, joint.lap, joint.forces, rv, e, is_plain, spacing, deformation)


def _plate(design: Design, joint: Joint) -> None:
    plate, pattern, forces, L = joint.lap.connector.ply, joint.lap.pattern, joint.forces, joint.L
    holes = pattern.n * pattern.bolts.wh
    shear = plates.check_shear_yielding(design, plate, forces.V, L)
    torn = plates.check_shear_rupture(design, plate, forces.V, L, holes)
    Mu = design.let("Mu", ("Moment in the plate", "Momento en la placa"), forces.V * joint.a)
    flexure = plates.check_flexure(design, plate, Mu, L, joint.a, BRACED_CB)
    broken = plates.check_flexural_rupture(design, plate, Mu, L, pattern)
    name = plate.says("yielding, the forces together", "fluencia, fuerzas combinadas")
    with design.only(~forces.has_axial):
        plates.check_interaction(design, name, "iy", shear, flexure=flexure)
    with design.only(forces.pushes):
        axial = plates.check_compression(design, plate, forces.N, L, SWAY * joint.a)
        plates.check_interaction(design, name, "iy", shear, flexure=flexure, axial=axial)
    with design.only(forces.pulls):
        axial = plates.check_tension_yielding(design, plate, forces.N, L)
        plates.check_interaction(design, name, "iy", shear, flexure=flexure, axial=axial)
        axial = plates.check_tension_rupture(design, plate, forces.N, L, holes)
        name = plate.says("rupture, the forces together", "rotura, fuerzas combinadas")
        plates.check_interaction(design, name, "ir", torn, flexure=broken, axial=axial)


def _welds(design: Design, joint: Joint) -> None:
    forces = joint.forces
    lines = fillets.Lines("two-lines", joint.L, joint.lap.connector.ply.t)
    fillets.check_fillet_group(design, joint.fillet, forces.R, lines, joint.a, angle=forces.angle)
    check_under_welds(design, joint.support, forces, joint.L, joint.L)


def _fit(design: Design, joint: Joint) -> None:
    w = joint.fillet.w
    wide = joint.lap.connector.ply.t + 2 * w
    name = ("Beam's end clears the weld", "La viga libra la soldadura")
    design.at_least(name, joint.setback, w, GEOMETRY)
    check_fit_on_beam(design, joint.beam, joint.L)
    check_fit_on_support(design, joint.beam, joint.support, joint.setback, joint.L, wide)
    check_welds_land(design, joint.support, wide)
