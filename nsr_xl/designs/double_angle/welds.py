"""The angles' welds: round three edges of each leg on the web, and down each toe on the support."""

from nsr_xl.designs.double_angle.joint import Joint
from nsr_xl.designs.model import Call, Check, Design
from nsr_xl.designs.model.rows import Words
from nsr_xl.designs.parts import fillets, plates
from nsr_xl.designs.parts.shear_joints.fit import check_welds_land
from nsr_xl.designs.parts.shear_joints.support import check_under_welds
from nsr_xl.designs.parts.words import GEOMETRY
from nsr_xl.equations import Expr, maximum
from nsr_xl.provisions.elements.shear import blockshear
from nsr_xl.provisions.groups.welds import weld_group_property


def check_web_welds(design: Design, joint: Joint) -> None:
    side, forces, beam, L = joint.on_web, joint.forces, joint.beam, joint.L
    about = ("Top and bottom welds, on a short beam", "Filetes horizontales, con viga corta")
    b = design.let("bw", about, side.leg - joint.setback - joint.underrun)
    about = ("Centroid of the welds, from the toe", "Centroide de los filetes, desde el borde")
    xc = design.result("xc", about, Call(weld_group_property, "C", L, b, "xc"))
    e = design.let(
        "ew", ("Eccentricity on the welds", "Excentricidad en los filetes"), side.leg - xc
    )
    lines = fillets.Lines("C", L, b)
    group = fillets.check_fillet_group(
        design, side.fillet, forces.R / 2, lines, e, angle=forces.angle
    )
    for ply in (beam.web, side.pair):
        fillets.check_base_metal(design, ply, forces.R, group.Le)
    _check_blocks(design, joint, b)
    fillets.check_fillet_limits(design, side.fillet, (joint.t, beam.web.t), length=b, edge=joint.t)
    with design.only(beam.is_coped):
        name = ("Top weld lies on the web", "El filete superior queda sobre el alma")
        design.at_least(name, beam.top, beam.dct + side.fillet.w, GEOMETRY)
        name = ("Bottom weld lies on the web", "El filete inferior queda sobre el alma")
        design.at_most(name, beam.top + L + side.fillet.w, beam.d - maximum(beam.dcb, 0), GEOMETRY)


def check_support_welds(design: Design, joint: Joint) -> None:
    """Each takes half the shear, a leg's width away. A compression passes by bearing."""
    side, support, L = joint.on_support, joint.support, joint.L
    lines = fillets.Lines("line", L, 0)
    group = fillets.check_fillet_group(design, side.fillet, joint.forces.V / 2, lines, side.leg)
    legs = side.flap.part.ply
    fillets.check_base_metal(design, legs, joint.forces.V, 2 * group.Le)
    check_under_welds(design, support, joint.forces, L, group.Le)
    joined = (joint.t, support.ply.t)
    fillets.check_fillet_limits(design, side.fillet, joined, length=L, edge=joint.t)
    check_welds_land(design, support, joint.beam.web.t + 2 * (side.leg + side.fillet.w))


def _check_blocks(design: Design, joint: Joint, b: Expr) -> None:
    """Blocks of the web that follow the welds, and run on to a cope."""
    beam, forces, L = joint.beam, joint.forces, joint.L
    web = beam.web

    def block(name: Words, symbol: str, force: Expr, sheared: Expr, pulled: Expr) -> Check:
        Av, At = sheared * web.t, pulled * web.t
        call = Call(blockshear, Av, Av, At, At, *web.steel)
        return design.check(name, force, design.result(symbol, name, call, ["Rn"]))

    with design.only(beam.is_coped):
        name: Words = web.says("block shear", "bloque de cortante")
        shear = block(name, "Rbsb", forces.V, beam.above + L, b)
    with design.only(forces.pulls):
        name = ("Web, pulled (U): block shear", "Alma, a tensión (U): bloque de cortante")
        block(name, "RbsbU", forces.N, 2 * b, L)
        with design.only(beam.is_coped):
            # With no web counted beyond the angles, it serves for a block to either cope.
            name = ("Web, pulled (L): block shear", "Alma, a tensión (L): bloque de cortante")
            axial = block(name, "RbsbL", forces.N, b, L)
            name = web.says("block shear, both forces", "bloque de cortante, ambas fuerzas")
            plates.check_interaction(design, name, "ibb", shear, axial=axial)
