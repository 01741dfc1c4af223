"""A moment connection whose flange plates take the moment, and whose web plate takes the shear."""

from nsr_xl.designs.flange_plate import prequalified
from nsr_xl.designs.flange_plate.joint import ROOT, Connection, choose_connection
from nsr_xl.designs.flange_plate.scope import state_scope
from nsr_xl.designs.flange_plate.sketch import draw
from nsr_xl.designs.model import Call, Design, Row, measure
from nsr_xl.designs.model.choices import BOLTS, FILLETS, PLATES, counts
from nsr_xl.designs.parts import (
    bolted_plies,
    bolts,
    fillets,
    flange_plates,
    moment_demand,
    plates,
    web_plates,
)
from nsr_xl.designs.parts.flange_plates import Forces, design_force
from nsr_xl.designs.parts.joint_panel import Flange, Opening
from nsr_xl.designs.parts.moment_column import ColumnSide, check_column
from nsr_xl.designs.parts.moment_joint import BEAM, Joint
from nsr_xl.designs.parts.plates import Ply
from nsr_xl.designs.parts.web_plates import WEB
from nsr_xl.designs.parts.words import GEOMETRY, says
from nsr_xl.equations import ANGLE, const, maximum, minimum
from nsr_xl.provisions.welds.groove import weld_cjp
from nsr_xl.quantities.editions import ALL

_OPENING = Opening(doublers="one", td="10 mm", continuity=False, w="8 mm")
# AISC's Manual calls a single plate extended when its bolts are farther from the support.
_CONVENTIONAL = measure("3.5 in")


def describe() -> Design:
    design = Design(
        ("Moment connection with flange plates", "Conexión a momento con placas de aleta"),
        (
            "Bolted or welded, for typed forces; bolted and prequalified in PRM-DMO and PRM-DES.",
            "Pernada o soldada, con fuerzas dadas; pernada y precalificada en PRM-DMO y PRM-DES.",
        ),
        "NSR-10 kN-mm",
        editions=ALL,
    )
    c = choose_connection(design)
    joint, (plate, b) = c.joint, c.lap.plate

    design.part("3", ("Forces at the column's face", "Fuerzas en la cara de la columna"))
    Mpr = moment_demand.hinge_moment(design, joint)
    with design.only(joint.is_ductile):
        about = ("Column's face to the hinge", "De la cara de la columna a la rótula")
        Sh = design.let("Sh", about, c.S1 + c.bolted.pattern.length, {"NSR-10": "AISC 358-16 7.6"})
    demand = moment_demand.face_forces(design, joint, Mpr, Sh)
    about = ("Distance between the flange plates", "Distancia entre las placas de aleta")
    arm = design.let("dm", about, joint.beam.d + plate.t)
    about = ("Force in a flange plate", "Fuerza en una placa de aleta")
    Fp = design_force(design, "Fp", about, demand.Mf / arm)

    design.part("4", ("The ductile frame", "El pórtico dúctil"))
    moment_demand.check_frame(design, joint, demand, "flange plate")
    design.part("5", ("Flange plates on the beam", "Placas de aleta sobre la viga"))
    _flange_plates(design, c, demand.Mf, Fp)
    design.part("6", ("Flange plates at the column", "Placas de aleta en la columna"))
    _root(design, c, Fp)
    design.part("7", ("Web plate", "Placa de alma"))
    _web(design, c, demand.Vu)
    flange = Flange(b, plate.t, arm, plate.t)
    joint = _under_the_plates(design, c)
    column = check_column(
        design, joint, demand, flange, 8, FEXX=c.tab.fillet.FEXX, opening=_OPENING
    )
    design.part("10", ("Fit", "Ajuste"))
    _fit(design, c)
    _sizes(design, c, column)
    design.figure(320, lambda drawing: draw(drawing, c, column))
    state_scope(design)
    return design


def _flange_plates(design: Design, c: Connection, Mf: Row, Fp: Row) -> None:
    beam, is_ductile = c.joint.beam, c.joint.is_ductile
    with design.only(~is_ductile):
        about = ("Force across a flange's lap", "Fuerza en el traslapo de una aleta")
        Ff = design_force(design, "Ff", about, Mf / beam.d)
        forces = Forces(Ff, Ff, Fp, Fp)
        with design.only(c.is_bolted):
            flange_plates.check_bolted_lap(design, c.lap, c.bolted, forces, c.S1)
        with design.only(~c.is_bolted):
            flange_plates.check_welded_lap(design, c.lap, c.welded, forces, c.S1, beam.tw)
    with design.only(c.is_bolted):
        with design.only(is_ductile):
            prequalified.check_limits(design, c)
            prequalified.check_strength(design, c, Fp)
        with design.only(~c.joint.system.is_("PRM-DES")):
            about = says(BEAM, "net area of a flange", "área neta de una aleta")
            Afn = design.let("Afn", about, (beam.bf - c.bolted.holes) * beam.tf)
            (Mu,) = design.rows_named("Mu")
            flange_plates.check_holed_flange(design, BEAM, "b", (beam.section, beam.steel), Afn, Mu)
        (kb,) = design.rows_named("kb")
        toe = beam.tw / 2 + kb - beam.tf
        flange_plates.check_bolted_detailing(design, c.lap, c.bolted, c.edges, toe)


def _root(design: Design, c: Connection, Fp: Row) -> None:
    plate, b = c.lap.plate
    with design.only(c.has_fillets):
        lines = fillets.Lines("two-lines", b, plate.t)
        fillets.check_fillet_group(design, c.root, Fp, lines, 0, angle=const(90, ANGLE))
        fillets.check_base_metal(
            design, _column_flange(c, "flange plate", "placa de aleta", "r"), Fp, 2 * b
        )
        fillets.check_fillet_limits(design, c.root, (plate.t, c.joint.column.tf), length=b)
    with design.only(~c.has_fillets):
        name = says(ROOT, "groove weld", "soldadura acanalada")
        call = Call(weld_cjp, plate.t, b, c.root.FEXX, *plate.steel, "tension")
        design.check(name, Fp, design.result("Rg", name, call))


def _web(design: Design, c: Connection, Vu: Row) -> None:
    """The flange plates take the moment of its eccentricity, unless it is extended."""
    (plate, bolted, Lew, fillet), beam = c.tab, c.joint.beam
    web, pattern = Ply(WEB, "w", beam.tw, beam.steel), bolted.pattern
    rv = bolts.shear_strength(design, pattern.bolts, plate.t + web.t)
    about = web.says("outer bolt to the flange", "del perno extremo a la aleta")
    clear = design.let("Lvw", about, (beam.d - pattern.length) / 2 - beam.tf)
    design.require(clear > 0, *web.says("the bolts lie on it", "los pernos caben en ella"))
    in_plate = bolted_plies.check_bearing(design, plate, pattern, Vu, bolted.Lev)
    in_web = bolted_plies.check_bearing(design, web, pattern, Vu, clear)
    bolted_plies.check_bolt_by_bolt(design, pattern, Vu, rv, in_plate, in_web)
    plates.check_shear_rupture(design, web, Vu, beam.d, pattern.n * pattern.bolts.wh)
    plates.check_shear_yielding(design, plate, Vu, bolted.depth)
    web_plates.check_holed_plate(design, plate, bolted, Vu)
    fillets.check_fillets(design, fillet, Vu, bolted.depth)
    support = _column_flange(c, "web plate", "placa de alma", "a")
    fillets.check_base_metal(design, support, Vu, 2 * bolted.depth)
    reach = ("Column's face to the web's bolts", "De la cara de la columna a los pernos del alma")
    a = design.let("aw", reach, c.setback + Lew)
    with design.only(a > _CONVENTIONAL):
        _extended(design, c, Vu, a)

    fillets.check_fillet_limits(design, fillet, (plate.t, support.t), length=bolted.depth)
    bolts.check_spacing(design, pattern, minimum(plate.t, web.t))
    bolted_plies.check_least_edge(design, pattern.bolts, (bolted.Lev, bolted.Leh, Lew), c.edges)
    bolted_plies.check_greatest_edge(design, plate, (bolted.Lev, bolted.Leh))
    bolted_plies.check_greatest_edge(design, web, [Lew])


def _extended(design: Design, c: Connection, Vu: Row, a: Row) -> None:
    """The web plate as a cantilever, from its welds to its bolts."""
    name, depth = ("Extended web plate", "Placa de alma extendida"), c.tab.bolted.depth
    plate, fillet = (
        c.tab.plate._replace(name=name, mark="x"),
        c.tab.fillet._replace(name=name, mark="x"),
    )
    fillets.check_fillet_group(design, fillet, Vu, fillets.Lines("two-lines", depth, plate.t), a)
    M = design.let("Max", plate.says("moment at the welds", "momento en los filetes"), Vu * a)
    web_plates.check_bent_plate(design, plate, Vu, M, depth, a, web_plates.CB_REVERSED)


def _column_flange(c: Connection, en: str, es: str, mark: str) -> Ply:
    column = c.joint.column
    return Ply((f"Column at the {en}", f"Columna en la {es}"), f"c{mark}", column.tf, column.steel)


def _under_the_plates(design: Design, c: Connection) -> Joint:
    """The top plate is nearer the column's end than the beam's flange is."""
    joint = c.joint
    about = ("Flange plate to the column's end", "De la placa de aleta al extremo de la columna")
    nearer = maximum(joint.column.x - (joint.beam.tf + c.lap.plate.ply.t) / 2, 0)
    return joint._replace(column=joint.column._replace(x=design.let("xp", about, nearer)))


def _fit(design: Design, c: Connection) -> None:
    name = ("Plate within the column's flange", "La placa cabe en la aleta de la columna")
    design.at_most(name, c.lap.plate.b, c.joint.column.bf, GEOMETRY)
    (kb,) = design.rows_named("kb")
    name = ("Web plate fits the web", "La placa de alma cabe en el alma")
    design.at_most(name, c.tab.bolted.depth, c.joint.beam.d - 2 * kb, GEOMETRY)
    name = ("Beam's end clears the welds", "El extremo de la viga libra las soldaduras")
    design.at_least(name, c.setback, maximum(c.tab.fillet.w, c.root.w), GEOMETRY)
    with design.only(c.joint.place.is_("top")):
        name = ("Column's end clears the top plate", "La columna sobresale de la placa superior")
        (stub,) = design.rows_named("stub")
        design.at_most(name, c.lap.plate.ply.t + maximum(c.root.w, 0), stub, GEOMETRY)


def _sizes(design: Design, c: Connection, column: ColumnSide) -> None:
    (plate, b), tab, beam = c.lap.plate, c.tab, c.joint.beam
    flange, web = c.bolted.pattern, tab.bolted.pattern
    design.sizes(
        2 * (plate.t * b * c.L + bolts.bolts_volume(flange, plate.t + beam.tf))
        + fillets.fillets_volume(c.welded.fillet, 4 * c.L)
        + fillets.fillets_volume(c.root, 4 * b)
        + tab.plate.t * tab.bolted.depth * (c.setback + tab.Lew + tab.bolted.Leh)
        + bolts.bolts_volume(web, tab.plate.t + beam.tw)
        + fillets.fillets_volume(tab.fillet, 2 * tab.bolted.depth)
        + column.volume,
        {
            flange.bolts.d: BOLTS,
            flange.n: counts(2, 12),
            plate.t: PLATES,
            c.welded.fillet.w: FILLETS,
            c.root.w: FILLETS,
            web.n: counts(2, 10),
            tab.plate.t: PLATES,
            tab.fillet.w: FILLETS,
            column.panel.td: PLATES,
            column.plates.pair.ts: PLATES,
            column.plates.fillet.w: FILLETS,
        },
    )
