"""A welded T, Y, X or K joint between rectangular or round tubes, under axial forces."""

from nsr_xl.designs.model import Call, Design, Row
from nsr_xl.designs.model.choices import Sizes, millimetres
from nsr_xl.designs.parts.words import says
from nsr_xl.designs.tube_joint.joint import CHORD, Branch, Joint, Pair, choose_joint
from nsr_xl.designs.tube_joint.scope import state_scope
from nsr_xl.designs.tube_joint.sketch import draw
from nsr_xl.designs.tube_joint.strength import check_k, check_single
from nsr_xl.designs.tube_joint.welds import check_welds
from nsr_xl.equations import cos, maximum, otherwise, total, when
from nsr_xl.provisions.elements.plates import plate_yield
from nsr_xl.provisions.flexure.members import flexure
from nsr_xl.provisions.interaction.beam_columns import interaction
from nsr_xl.provisions.kinds import SPAN
from nsr_xl.provisions.tube_joints.forces import tube_end_distance
from nsr_xl.provisions.tube_joints.tubes import EDITIONS

_THROATS = Sizes(
    [f"{size} in" for size in ("1/8", "3/16", "1/4", "5/16", "3/8", "1/2", "5/8", "3/4")],
    millimetres(2.5, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 20),
)


def describe() -> Design:
    design = Design(
        ("Joint of a truss of tubes", "Conexión de una armadura de tubos"),
        (
            "A welded T, Y, X or K of rectangular or round tubes, by NSR-10 F.2.11.",
            "Conexión soldada en T, Y, cruz o K de tubos rectangulares o circulares, según F.2.11.",
        ),
        "NSR-10 kN-mm",
        editions=EDITIONS,
    )
    joint = choose_joint(design)

    design.part("3", ("Strength of the joint", "Resistencia de la conexión"))
    design.note(
        "Angles, walls, widths, steels, gap, overlap and eccentricity are held to their limits of "
        "validity. Outside one there is no verdict, and the cause names it.",
        "Ángulos, paredes, anchos, aceros, separación, traslapo y excentricidad se sujetan a sus "
        "límites de aplicación. Fuera de uno no hay veredicto, y la causa lo indica.",
    )
    design.may_relieve("the same branch is wider on a narrower chord: β rises", "chord")
    check_single(design, joint)
    with design.only(joint.is_k):
        shares = check_k(design, joint)

    design.part("4", ("The members at the joint", "Los miembros en la conexión"))
    yielding = _check_members(design, joint)

    design.part("5", ("Welds", "Soldaduras"))
    tw = check_welds(design, joint, yielding, shares)

    sides = (joint.first.H, joint.first.B, joint.second.H, joint.second.B)
    design.sizes(2 * maximum(tw, 0) ** 2 * total(sides), {tw: _THROATS})
    design.figure(250, lambda drawing: draw(drawing, joint))
    state_scope(design)
    return design


def _check_members(design: Design, joint: Joint) -> Pair:
    """Returns the strength of each branch's section."""
    _check_chord(design, joint)
    about = (
        "From the branches to an open end of the chord; long if it runs on or is capped",
        "De los ramales a un extremo abierto del miembro principal; larga si continúa o se tapa",
    )
    end = design.quantity("L_end", "Le", about, SPAN.between(1, 300_000), "1 m")
    first = _check_branch(design, joint, joint.first, end)
    with design.only(joint.is_k):
        return first, _check_branch(design, joint, joint.second, end)


def _check_chord(design: Design, joint: Joint) -> None:
    """Its section on the side that was typed, and on the other, whose force statics gives."""
    chord, Fy, Pu = joint.chord, joint.steel.Fy, joint.Pu
    one, other = (branch.P * cos(branch.angle) for branch in (joint.first, joint.second))
    along = design.cases(
        "ΔP",
        ("Branches' force along the chord", "Fuerza de los ramales según el miembro principal"),
        when(joint.is_k, one + other),
        when(joint.kind.is_("X"), 0 * Pu),
        otherwise(one),
    )
    about = says(CHORD, "force on the other side", "fuerza del otro lado")
    beyond = design.cases("Pu'", about, when(joint.is_box, Pu - along), otherwise(Pu + along))
    A = design.dimension(chord, "A", "Ag", says(CHORD, "area", "área"))
    name = says(CHORD, "yielding of its section", "fluencia de su sección")
    Pc = design.result("Pg", name, Call(plate_yield, A, Fy))
    design.check(name, maximum(abs(Pu), abs(beyond)), Pc)
    with design.only(abs(joint.Mu) > 0):
        about = says(CHORD, "flexure of its section", "flexión de su sección")
        Mc = design.result("Mc", about, Call(flexure, chord, Fy, 0))
        name = says(CHORD, "force with moment", "fuerza con momento")
        both = Call(interaction, abs(Pu), Pc, abs(joint.Mu), Mc)
        design.check(name, design.result("ic", name, both), 1)
    design.may_relieve("tension in the chord offsets its moment in U, F.2.11.1-6", "P_chord")


def _check_branch(design: Design, joint: Joint, branch: Branch, end: Row) -> Row:
    name = branch.says("distance to the chord's end", "distancia al extremo")
    least = Call(tube_end_distance, joint.chord, branch.section)
    design.at_least_of(f"Le{branch.number},min", name, end, least)
    name = branch.says("yielding of its section", "fluencia de su sección")
    call = Call(plate_yield, branch.A, joint.branch_steel.Fy)
    design.check(name, branch.P, Py := design.result(f"Pg{branch.number}", name, call))
    return Py
