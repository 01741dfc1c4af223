"""The joint of a moment frame whose beams' flanges are welded to the column."""

from nsr_xl.designs.model import Call, Design, Row
from nsr_xl.designs.moment_frame_joint.scope import state_scope
from nsr_xl.designs.moment_frame_joint.sketch import draw
from nsr_xl.designs.parts import joint_panel, moment_joint
from nsr_xl.designs.parts.moment_joint import Beam, Joint
from nsr_xl.designs.parts.words import GEOMETRY
from nsr_xl.equations import Expr, otherwise, when
from nsr_xl.provisions.kinds import BENDING_CAPACITY, DISTANCE
from nsr_xl.provisions.moment_connections.reduced_sections import rbs_limit, rbs_modulus
from nsr_xl.provisions.seismic.moment_frames import hinge_moment
from nsr_xl.quantities.editions import NSR10

HINGES = {"expected": "esperado", "given": "dato"}


def describe() -> Design:
    design = Design(
        ("Joint of a moment frame", "Nudo de un pórtico resistente a momentos"),
        (
            "Ductility, bracing, moment ratio, panel zone and continuity plates, by NSR-10 F.3.5.",
            "Ductilidad, arriostramiento, relación de momentos, zona de panel y placas de "
            "continuidad, según NSR-10 F.3.5.",
        ),
        "NSR-10 kN-mm",
        editions=(NSR10,),
    )
    design.part("1", ("Frame and members", "Pórtico y miembros"))
    joint = moment_joint.choose_joint(design, "W24X76", "W14X211")
    beam = joint.beam
    name = ("Beam's flange within the column's", "La aleta de la viga cabe en la de la columna")
    design.at_most(name, beam.bf, joint.column.bf, GEOMETRY)

    design.part("2", ("Forces from the hinges", "Fuerzas debidas a las rótulas"))
    Mpr, Sh = _hinge(design, joint)
    hinges = moment_joint.hinge_forces(design, joint, Mpr, Sh)

    design.part("3", ("Ductility and bracing", "Ductilidad y arriostramiento"))
    moment_joint.check_members(design, joint, hinges)

    design.part("4", ("Moment ratio", "Relación de momentos"))
    moment_joint.check_moment_ratio(design, joint, hinges)

    design.part("5", ("Panel zone", "Zona de panel"))
    about = ("Distance between the flange forces", "Distancia entre las fuerzas de las aletas")
    arm = design.let("dm", about, beam.d - beam.tf)
    panel = joint_panel.check_panel_zone(
        design, joint, hinges, joint_panel.plate_steel(design), arm
    )

    design.part("6", ("Continuity plates", "Placas de continuidad"))
    flange = joint_panel.Flange(beam.bf, beam.tf, arm, beam.tf)
    plates = joint_panel.check_continuity(design, joint, hinges, panel, flange)

    design.figure(280, lambda drawing: draw(drawing, joint, Sh, hinges, panel, plates))
    state_scope(design)
    return design


def _hinge(design: Design, joint: Joint) -> tuple[Row, Row]:
    beam = joint.beam
    about = ("Expected moment of the whole section", "Momento esperado de la sección completa")
    expected = design.result("Mpe", about, Call(hinge_moment, beam.Zx, beam.steel.Fy, beam.Ry))
    about = ("Hinge's moment: expected, or given", "Momento en la rótula: esperado, o como dato")
    is_given = design.choice("hinge", about, HINGES, "expected").is_("given")
    with design.only(is_given):
        about = ("The connection's probable moment", "Momento probable de la conexión")
        given = design.quantity("Mpr", "Mpr,d", about, BENDING_CAPACITY, "980 kN-m")
        design.require(
            given >= 0.5 * expected,
            "The probable moment is at least half the whole section's, as in any reduced section",
            "El momento probable es al menos la mitad del de la sección completa, como en toda "
            "sección reducida",
        )
    about = ("Moment at the hinge", "Momento en la rótula")
    Mpr = design.cases("Mpr", about, when(is_given, given), otherwise(expected))
    about = ("Hinge from the column's face", "De la cara de la columna a la rótula")
    Sh = design.quantity("Sh", "Sh", about, DISTANCE.between(0, 3000), "320 mm")
    with design.only(joint.is_ductile & (Mpr < 0.98 * expected)):
        _require_reduced_section(design, beam, Mpr / expected, Sh)
    return Mpr, Sh


def _require_reduced_section(design: Design, beam: Beam, kept: Expr, Sh: Row) -> None:
    """Only a cut lowers a ductile beam's moment. `kept` is the share of it that is left."""
    a, b, c = (
        design.result(f"{key},lim", about, Call(rbs_limit, beam.section, key, bound))
        for key, bound, about in (
            (
                "a",
                "least",
                ("Reduced section: nearest start", "Sección reducida: inicio más próximo"),
            ),
            ("b", "least", ("Reduced section: shortest cut", "Sección reducida: corte más corto")),
            (
                "c",
                "greatest",
                ("Reduced section: deepest cut", "Sección reducida: corte más profundo"),
            ),
        )
    )
    about = ("Plastic modulus at the deepest cut", "Módulo plástico con el corte más profundo")
    Z = design.result("Ze,min", about, Call(rbs_modulus, beam.section, c))
    design.require(
        kept >= 0.98 * Z / beam.Zx,
        "The probable moment is at least that of the deepest prequalified cut",
        "El momento probable es al menos el del corte precalificado más profundo",
    )
    design.require(
        Sh >= 0.98 * (a + b / 2),
        "A reduced section's hinge is at the middle of its cut, a + b/2 from the face",
        "La rótula de una sección reducida está en el centro del corte, a a + b/2 de la cara",
    )
