"""A reduced beam section whose flanges and web are welded to the column."""

from nsr_xl.designs.model import Call, Design
from nsr_xl.designs.parts import moment_demand, plates
from nsr_xl.designs.parts.joint_panel import Flange
from nsr_xl.designs.parts.moment_column import check_column
from nsr_xl.designs.parts.moment_demand import Demand
from nsr_xl.designs.parts.moment_joint import FACE_MOMENT, Joint
from nsr_xl.designs.parts.words import GEOMETRY
from nsr_xl.designs.rbs.cut import Cut, choose_cut
from nsr_xl.designs.rbs.scope import state_scope
from nsr_xl.designs.rbs.sketch import draw
from nsr_xl.equations import maximum
from nsr_xl.provisions.elements.general import access_hole
from nsr_xl.provisions.kinds import DISTANCE
from nsr_xl.provisions.moment_connections.reduced_sections import rbs_face_moment, rbs_flexure
from nsr_xl.quantities.editions import NSR10


def describe() -> Design:
    design = Design(
        ("Reduced beam section (RBS)", "Viga de sección reducida (RBS)"),
        (
            "The cuts, the web's weld and the column, for typed forces or in a ductile frame.",
            "Los cortes, la soldadura del alma y la columna, con fuerzas dadas o en un pórtico "
            "dúctil.",
        ),
        "NSR-10 kN-mm",
        editions=(NSR10,),
    )
    design.part("1", ("Frame and members", "Pórtico y miembros"))
    joint = moment_demand.choose_frame(design, "W24X76", "W14X211", "PRM-DES")
    beam = joint.beam
    name = ("Beam's flange within the column's", "La aleta de la viga cabe en la de la columna")
    design.at_most(name, beam.bf, joint.column.bf, GEOMETRY)

    design.part("2", ("Cuts in the flanges", "Cortes en las aletas"))
    cut = choose_cut(design, beam)

    design.part("3", ("Forces at the column's face", "Fuerzas en la cara de la columna"))
    Mpr = moment_demand.hinge_moment(design, joint, cut.Z)
    demand = moment_demand.face_forces(design, joint, Mpr, cut.Sh)

    design.part("4", ("Flexure of the beam", "Flexión de la viga"))
    _flexure(design, joint, cut, demand)
    design.part("5", ("Web's weld to the column", "Soldadura del alma a la columna"))
    _web(design, joint, demand)
    design.part("6", ("Members of a ductile frame", "Miembros de un pórtico dúctil"))
    moment_demand.check_frame(design, joint, demand, "RBS")

    about = ("Distance between the flange forces", "Distancia entre las fuerzas de las aletas")
    flange = Flange(beam.bf, beam.tf, design.let("dm", about, beam.d - beam.tf), beam.tf)
    column = check_column(design, joint, demand, flange, 7)
    design.sizes(column.volume, column.choices)
    design.figure(280, lambda drawing: draw(drawing, joint, cut, demand, column))
    state_scope(design)
    return design


def _flexure(design: Design, joint: Joint, cut: Cut, demand: Demand) -> None:
    beam = joint.beam
    with design.only(joint.is_ductile):
        name = ("Probable moment at the face", "Momento probable en la cara")
        call = Call(rbs_face_moment, beam.section, beam.steel.Fy, beam.Ry)
        design.check(name, demand.hinges.Mf, design.result("Mfe", name, call))
    about = (
        "Moment at the cut's middle, from the analysis",
        "Momento en el centro del corte, del análisis",
    )
    given = design.quantity("Mu_cut", "Mur", about, FACE_MOMENT, "400 kN-m")
    with design.only(~joint.system.is_("PRM-DES")):
        about = ("What the face's moment leaves there", "Lo que queda allí del momento en la cara")
        left = design.let("Mur,min", about, demand.Mu - demand.Vu * cut.Sh)
    design.may_relieve("the moment falls from the face by the shear times the distance", "Vu", "Vg")
    name = ("Flexure at the cut", "Flexión en el corte")
    call = Call(rbs_flexure, beam.section, beam.steel.Fy, cut.c)
    design.check(name, maximum(given, left), design.result("Mcr", name, call))


def _web(design: Design, joint: Joint, demand: Demand) -> None:
    beam = joint.beam
    about = ("Height of each weld access hole", "Altura de cada agujero de acceso")
    hole = design.quantity("h_access", "ha", about, DISTANCE.between(5, 200), "30 mm")
    name = ("Least height of an access hole", "Altura mínima del agujero de acceso")
    design.at_least_of("ha,min", name, hole, Call(access_hole, beam.tw, "height"))
    about = ("Web between the access holes", "Alma entre los agujeros de acceso")
    depth = design.let("hw", about, beam.d - 2 * (beam.tf + hole))
    web = plates.Ply(("Welded web", "Alma soldada"), "w", beam.tw, beam.steel)
    plates.check_shear_yielding(design, web, demand.Vu, depth)
    plates.check_shear_rupture(design, web, demand.Vu, depth)
