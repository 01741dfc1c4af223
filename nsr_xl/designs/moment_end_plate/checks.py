"""An extended end plate, of four or eight bolts at each flange, by thick-plate design."""

from nsr_xl.designs.model import Call, Design, Row, measure
from nsr_xl.designs.model.choices import BOLTS, FILLETS, PLATES
from nsr_xl.designs.moment_end_plate import tension
from nsr_xl.designs.moment_end_plate.plate import EndPlate, choose_plate
from nsr_xl.designs.moment_end_plate.scope import state_scope
from nsr_xl.designs.moment_end_plate.sketch import draw
from nsr_xl.designs.moment_end_plate.welds import Welds, check_welds
from nsr_xl.designs.parts import bolted_plies, moment_demand
from nsr_xl.designs.parts.fillets import fillets_volume
from nsr_xl.designs.parts.joint_panel import Flange, Opening
from nsr_xl.designs.parts.moment_column import ColumnSide, check_column
from nsr_xl.designs.parts.moment_demand import Demand
from nsr_xl.designs.parts.moment_joint import COLUMN, Joint
from nsr_xl.designs.parts.plates import Ply
from nsr_xl.designs.parts.words import GEOMETRY
from nsr_xl.equations import maximum, minimum, otherwise, when
from nsr_xl.provisions.bolts.layout import bolt_min_spacing
from nsr_xl.provisions.bolts.strength import bolt_shear
from nsr_xl.provisions.moment_connections.end_plate_limits import (
    end_plate_hinge,
    prequalified_end_plate,
)
from nsr_xl.provisions.moment_connections.end_plates import end_plate_bearing_length
from nsr_xl.quantities.editions import ALL

_OPENING = Opening(doublers="none", td="10 mm", continuity=False, bs="100 mm", ts="16 mm", w="8 mm")


def describe() -> Design:
    design = Design(
        ("Moment end plate", "Placa de extremo a momento"),
        (
            "A thick extended plate on a column's flange, for typed forces or in a ductile frame.",
            "Placa extendida gruesa en la aleta de una columna, con fuerzas dadas o en un pórtico "
            "dúctil.",
        ),
        "NSR-10 kN-mm",
        editions=ALL,
    )
    design.part("1", ("Frame and members", "Pórtico y miembros"))
    joint = moment_demand.choose_frame(design, "W18X50", "W14X132")
    beam = joint.beam
    design.part("2", ("Plate and bolts", "Placa y pernos"))
    plate = choose_plate(design, beam)

    design.part("3", ("Forces at the column's face", "Fuerzas en la cara de la columna"))
    demand = _demand(design, joint, plate)
    about = ("Distance between the flange forces", "Distancia entre las fuerzas de las aletas")
    arm = design.let("dm", about, beam.d - beam.tf)
    Ff = design.let("Ff", ("Force in a flange", "Fuerza en una aleta"), demand.Mf / arm)

    design.part("4", ("Bolts and plate under the moment", "Pernos y placa bajo el momento"))
    Mt = tension.check_bolts(design, joint, plate, demand, arm)
    tension.check_plate(design, joint, plate, Mt, Ff)
    bare = tension.bare_flange(design, joint, plate, arm)
    design.part("5", ("Bolts under the shear", "Pernos bajo el cortante"))
    _shear(design, joint, plate, demand.Vu, bare.s)
    design.part("6", ("Welds to the plate", "Soldaduras a la placa"))
    welds = check_welds(design, joint, plate, demand.Vu, Ff)
    design.part("7", ("Limits of a ductile frame", "Límites de un pórtico dúctil"))
    _prequalification(design, joint, plate, demand)

    flange = _flange(design, joint, plate, arm)
    column = check_column(
        design,
        joint,
        demand,
        flange,
        8,
        FEXX=welds.web.FEXX,
        bending=bare.bending,
        opening=_OPENING,
    )
    tension.check_column_flange(design, joint, plate, Mt, bare, column.plates)
    design.part("10", ("Detailing", "Detallado"))
    _detailing(design, joint, plate, welds, column)

    _sizes(design, joint, plate, welds, column)
    design.figure(320, lambda drawing: draw(drawing, joint, plate, demand, column))
    state_scope(design)
    return design


def _demand(design: Design, joint: Joint, plate: EndPlate) -> Demand:
    with design.only(joint.is_ductile):
        about = ("Hinge from the column's face", "De la cara de la columna a la rótula")
        call = Call(end_plate_hinge, plate.layout, joint.beam.section, plate.ply.t, plate.Lst)
        Sh = design.result("Sh", about, call)
    design.may_relieve("a thinner plate brings the hinge nearer to the column", "t_plate")
    return moment_demand.face_forces(design, joint, moment_demand.hinge_moment(design, joint), Sh)


def _shear(design: Design, joint: Joint, plate: EndPlate, Vu: Row, sc: Row) -> None:
    """The bolts at the flange in compression take it all, each as the weakest of them."""
    m, bolts, beam = joint.column, plate.bolts, joint.beam
    about = ("One bolt in shear", "Un perno a cortante")
    call = Call(bolt_shear, bolts.d, bolts.grade, grip=plate.ply.t + m.tf)
    rv = moment_demand.available(design, joint, "rv", about, call)
    design.check(("Bolts in shear", "Pernos a cortante"), Vu, plate.n * rv, rv)
    gaps = (plate.pfo + beam.tf + plate.pfi, beam.d - 2 * (beam.tf + plate.pfi + plate.pb))
    closest = design.cases(
        "sv",
        ("Closest rows", "Menor separación entre filas"),
        when(plate.layout.is_("8ES"), minimum(*gaps, plate.pb)),
        otherwise(minimum(*gaps)),
    )
    for ply, edge in ((plate.ply, plate.de), (Ply(COLUMN, "c", m.tf, m.steel), sc)):
        rh = bolted_plies.worst_hole(design, ply, bolts, [edge], closest)
        name = ply.says("bearing and tear-out", "aplastamiento y desgarramiento")
        design.check(name, Vu, plate.n * rh, rh)
    name = bolts.says("least spacing", "separación mínima")
    design.at_least_of("s,min", name, minimum(closest, plate.g), Call(bolt_min_spacing, bolts.d))


def _prequalification(design: Design, joint: Joint, plate: EndPlate, demand: Demand) -> None:
    with design.only(joint.is_ductile):
        sizes = (plate.ply.t, plate.bp, *plate.pitches, plate.pb)
        call = Call(prequalified_end_plate, plate.layout, joint.beam.section, *sizes)
        name = ("Prequalified sizes of plate and beam", "Medidas precalificadas de placa y viga")
        design.at_most(name, design.result("r,pe", name, call, True), 1)
        with design.only(plate.ply.steel.Fy > measure("346 MPa")):
            design.unconfirmed(
                "that an end plate stronger than A572-50 is prequalified",
                "que una placa de extremo más resistente que A572-50 esté precalificada",
            )
    moment_demand.check_frame(design, joint, demand, "end plate")


def _flange(design: Design, joint: Joint, plate: EndPlate, arm: Row) -> Flange:
    beam, m, tp = joint.beam, joint.column, plate.ply.t
    about = ("Length that bears on the column", "Longitud que apoya en la columna")
    N = design.let("N", about, beam.tf + 2 * tp)
    with design.only(joint.is_ductile):
        about = ("The same, as prequalified", "La misma, según la precalificación")
        spread = design.result(
            "Np", about, Call(end_plate_bearing_length, beam.tf, tp, m.k, m.d, m.x)
        )
    about = ("Length for the yielding of its web", "Longitud para la fluencia de su alma")
    Ny = design.cases("Ny", about, when(joint.is_ductile, spread), otherwise(N))
    return Flange(beam.bf, beam.tf, arm, N, Ny)


def _detailing(
    design: Design, joint: Joint, plate: EndPlate, welds: Welds, column: ColumnSide
) -> None:
    beam, m, bolts = joint.beam, joint.column, plate.bolts
    edges = (plate.de, (plate.bp - plate.g) / 2)
    bolted_plies.check_least_edge(design, bolts, (*edges, (m.bf - plate.g) / 2), "rolled")
    bolted_plies.check_greatest_edge(design, plate.ply, edges)
    # A washer is about two diameters across. The greatest passes over what is not in use.
    pitch = minimum(plate.pfo, plate.pfi)
    name = ("Washers clear the flange's weld", "Las arandelas libran la soldadura de la aleta")
    design.at_least(name, pitch, bolts.d + maximum(welds.flange.w, 0), GEOMETRY)
    about = ("Widest obstacle between the bolts", "Obstáculo más ancho entre los pernos")
    in_column = m.tw + 2 * maximum(m.k - m.tf, column.panel.td)
    between = design.let("bo", about, maximum(beam.tw + 2 * welds.web.w, plate.tr, in_column))
    name = ("Washers clear the webs", "Las arandelas libran las almas")
    design.at_least(name, plate.g, between + 2 * bolts.d, GEOMETRY)
    with design.only(column.plates.present):
        name = (
            "Washers clear the continuity plates",
            "Las arandelas libran las placas de continuidad",
        )
        design.at_least(name, pitch + beam.tf / 2, bolts.d + column.plates.pair.ts / 2, GEOMETRY)


def _sizes(design: Design, joint: Joint, plate: EndPlate, welds: Welds, column: ColumnSide) -> None:
    beam, tp, d = joint.beam, plate.ply.t, plate.bolts.d
    design.sizes(
        tp * plate.bp * (beam.d + 2 * plate.extension)
        + 2 * plate.n * d**2 * (tp + joint.column.tf + 4 * d)
        + maximum(plate.tr, 0) * plate.extension * plate.Lst
        + fillets_volume(welds.web, 2 * beam.d)
        + fillets_volume(welds.flange, 4 * beam.bf)
        + column.volume,
        {
            d: BOLTS,
            tp: PLATES,
            plate.tr: PLATES,
            welds.web.w: FILLETS,
            welds.flange.w: FILLETS,
            **column.choices,
        },
    )
