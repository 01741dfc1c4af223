"""The connection's inputs."""

from typing import NamedTuple

from nsr_xl.designs.model import Design, Option, Row
from nsr_xl.designs.parts import flange_plates, web_plates
from nsr_xl.designs.parts.bolted_plies import choose_edges
from nsr_xl.designs.parts.bolts import choose_bolts
from nsr_xl.designs.parts.fillets import Fillet, choose_fillet
from nsr_xl.designs.parts.flange_plates import (
    FLANGE,
    FLANGE_BOLTS,
    JOINING,
    BoltedLap,
    Lap,
    Strip,
    WeldedLap,
)
from nsr_xl.designs.parts.moment_demand import choose_frame
from nsr_xl.designs.parts.moment_joint import Joint
from nsr_xl.designs.parts.plates import Ply
from nsr_xl.designs.parts.web_plates import WEB, WEB_BOLTS, WEB_WELDS, BoltedWeb
from nsr_xl.designs.parts.words import says
from nsr_xl.equations import Condition, otherwise, when
from nsr_xl.provisions.kinds import DISTANCE

ROOT = ("Flange plate to column", "Placa de aleta a columna")


class Tab(NamedTuple):
    """The web's plate. `Lew` is from its bolts to the beam's end."""

    plate: Ply
    bolted: BoltedWeb
    Lew: Row
    fillet: Fillet


class Connection(NamedTuple):
    """The beam ends `setback` from the column. A flange plate is free for `S1`, and is `L` long.

    Its `root` at the column is a fillet on each face where it `has_fillets`, or a groove weld.
    """

    joint: Joint
    lap: Lap
    is_bolted: Condition
    bolted: BoltedLap
    welded: WeldedLap
    has_fillets: Condition
    root: Fillet
    tab: Tab
    edges: Option
    setback: Row
    S1: Row
    L: Row


def choose_connection(design: Design) -> Connection:
    design.part("1", ("Frame and members", "Pórtico y miembros"))
    joint = choose_frame(design, "W18X50", "W14X99")
    beam = joint.beam

    design.part("2", ("The connection", "La conexión"))
    about = ("Steel of the flange and web plates", "Acero de las placas de aleta y de alma")
    steel = design.steel("plate_steel", about, "A572-50", "p")
    about = ("Column's face to the beam's end", "De la cara de la columna al extremo de la viga")
    setback = design.quantity("setback", "c", about, DISTANCE.between(1, 100), "13 mm")
    edges = choose_edges(design)
    tab = _tab(design, web_plates.choose_plate(design, steel, "10 mm"))
    flange = Strip(Ply(FLANGE, "f", beam.tf, beam.steel), beam.bf)
    lap = Lap(flange_plates.choose_plate(design, steel, "170 mm", "19 mm"), flange)

    about = ("Flange plates' joint to the beam", "Unión de las placas de aleta a la viga")
    is_bolted = design.choice("joining", about, JOINING, "bolted").is_("bolted")
    with design.only(is_bolted):
        bolts = choose_bolts(design, "7/8 in", name=FLANGE_BOLTS, mark="f", suffix="_flange")
        bolted = flange_plates.choose_bolted_lap(design, lap, bolts, 4, "75 mm", "90 mm", "40 mm")
    with design.only(~is_bolted):
        welded = flange_plates.choose_welded_lap(design, lap, "8 mm", "280 mm", tab.fillet.FEXX)
    about = says(ROOT, "fillets, or complete penetration", "filetes, o penetración completa")
    words = {"fillets": "filetes", "groove": "acanalada"}
    has_fillets = design.choice("column_weld", about, words, "fillets").is_("fillets")
    with design.only(has_fillets):
        root = choose_fillet(
            design, "10 mm", tab.fillet.FEXX, name=ROOT, mark="r", suffix="_column"
        )
    with design.only(joint.is_ductile):
        design.require(
            is_bolted,
            "A welded flange plate is not prequalified: PRM-DMO and PRM-DES need the bolted one",
            "La placa de aleta soldada no está precalificada: PRM-DMO y PRM-DES exigen la pernada",
        )
        design.require(
            ~has_fillets,
            "A prequalified flange plate has a complete-penetration weld to the column",
            "Una placa de aleta precalificada va a la columna con penetración completa",
        )
        design.require(
            ~tab.bolted.pattern.bolts.grade.is_("A307"),
            "The system's bolts are pretensioned, of high strength (F.3.4.2.2)",
            "Los pernos del sistema son de alta resistencia, pretensionados (F.3.4.2.2)",
        )
    S1 = design.cases(
        "S1",
        (
            "Column's face to the first bolts or weld",
            "De la columna a los primeros pernos o filetes",
        ),
        when(is_bolted, setback + bolted.Lef),
        otherwise(setback + welded.fillet.w),
    )
    L = design.cases(
        "Lp",
        lap.plate.ply.says("length", "longitud"),
        when(is_bolted, S1 + bolted.pattern.length + bolted.Lep),
        otherwise(S1 + welded.L + welded.fillet.w),
    )
    return Connection(
        joint, lap, is_bolted, bolted, welded, has_fillets, root, tab, edges, setback, S1, L
    )


def _tab(design: Design, plate: Ply) -> Tab:
    bolts = choose_bolts(design, "7/8 in", name=WEB_BOLTS, mark="w", suffix="_web")
    bolted = web_plates.choose_bolted_web(design, bolts, 3, "75 mm", "40 mm", "50 mm")
    about = says(WEB, "end distance", "distancia al extremo")
    Lew = design.quantity("Le_web", "Lew", about, DISTANCE, "50 mm")
    fillet = choose_fillet(design, "8 mm", name=WEB_WELDS, mark="w", suffix="_web")
    return Tab(plate, bolted, Lew, fillet)
