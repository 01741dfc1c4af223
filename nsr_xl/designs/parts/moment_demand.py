"""What a moment connection must carry: typed forces, or those of the beam's probable moment.

In order: `choose_frame`, `hinge_moment`, `face_forces`, `check_frame`.
The part `moment_column` follows.
"""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Row
from nsr_xl.designs.model.rows import Words
from nsr_xl.designs.parts import moment_joint
from nsr_xl.designs.parts.connection_force import connection_force
from nsr_xl.designs.parts.moment_joint import FACE_MOMENT, Hinges, Joint
from nsr_xl.equations import Condition, Expr, maximum, otherwise, when
from nsr_xl.provisions.compression.members import compression
from nsr_xl.provisions.flexure.members import flexure
from nsr_xl.provisions.interaction.beam_columns import interaction
from nsr_xl.provisions.moment_connections.hinges import prequalified_strength, probable_moment
from nsr_xl.provisions.moment_connections.members import prequalified_members
from nsr_xl.provisions.shear.members import shear

SYSTEMS = ("none", "PRM-DMO", "PRM-DES")
SENSES = {"sway": "lateral", "gravity": "gravedad"}


class Demand(NamedTuple):
    """`Mf` and `Vu` are at the column's face, in any system. `hinges` is in use only if seismic.

    `Mu` is the analysis's moment, and `analysed` the sum of both beams'. PRM-DES uses neither.
    `facing` holds where two beams push on the column at one level.
    """

    Mf: Row
    Vu: Row
    hinges: Hinges
    analysed: Row
    facing: Condition
    Mu: Row


def choose_frame(design: Design, beam: str, column: str, system: str = "none") -> Joint:
    """The members, and the `system` with which the sheet opens. With none, forces are typed."""
    joint = moment_joint.choose_joint(design, beam, column, SYSTEMS, system)
    design.warn(
        ~joint.is_ductile,
        "With no seismic system the typed forces alone are checked: this is not a connection of "
        "a ductile frame",
        "Sin sistema sísmico solo se revisan las fuerzas indicadas: esta no es una conexión de "
        "un pórtico dúctil",
    )
    return joint


def hinge_moment(design: Design, joint: Joint, Ze: Expr | None = None) -> Row:
    """Mpr of the whole section, or of one whose plastic modulus is `Ze`."""
    beam = joint.beam
    with design.only(joint.is_ductile):
        about = ("Probable moment at the hinge", "Momento probable en la rótula")
        call = Call(probable_moment, beam.Zx if Ze is None else Ze, *beam.steel, beam.Ry)
        return design.result("Mpr", about, call, ["Cpr"])


def face_forces(design: Design, joint: Joint, Mpr: Expr, Sh: Expr) -> Demand:
    """`Mpr` and `Sh`, from the face to the hinge, need be in use only in a ductile frame."""
    is_typed, two = ~joint.is_ductile, joint.sides.is_("two")
    with design.only(joint.is_ductile):
        hinges = moment_joint.hinge_forces(design, joint, Mpr, Sh)
    with design.only(is_typed):
        typed = connection_force(design, "Vu", ("Shear", "Cortante"), "190 kN").Ru
    with design.only(~joint.system.is_("PRM-DES")):
        about = (
            "Moment at the face, from the analysis; service in ASD",
            "Momento en la cara, del análisis; de servicio en ASD",
        )
        Mu = design.quantity("Mu", "Mu", about, FACE_MOMENT, "240 kN-m")
        with design.only(two):
            about = ("The other beam's, no greater", "El de la otra viga, no mayor")
            Mu2 = design.quantity("Mu_other", "Mu2", about, FACE_MOMENT, "150 kN-m")
            design.require(
                Mu2 <= Mu,
                "Mu is the greater of the two moments",
                "Mu es el mayor de los dos momentos",
            )
            with design.only(is_typed):
                about = (
                    "The moments add (sway) or balance (gravity)",
                    "Los momentos se suman (lateral) o se equilibran (gravedad)",
                )
                facing = design.choice("sense", about, SENSES, "sway").is_("gravity")
        about = ("The analysis's moments on the joint", "Momentos del análisis sobre el nudo")
        analysed = design.cases(
            "ΣM", about, when(facing, Mu - Mu2), when(two, Mu + Mu2), otherwise(Mu)
        )
    design.may_relieve("under gravity the two beams' moments balance", "Mu_other")
    about = ("Design moment of the connection", "Momento de diseño de la conexión")
    Mf = design.let("Muc", about, maximum(hinges.Mf, Mu))
    about = ("Design shear of the connection", "Cortante de diseño de la conexión")
    Vu = design.cases("Vuc", about, when(is_typed, typed), otherwise(hinges.Vu))
    beam = (joint.beam.section, joint.beam.steel.Fy)
    with design.only(is_typed):
        name = ("Beam: shear", "Viga: cortante")
        design.check(name, Vu, design.result("Vcv", name, Call(shear, *beam)))
    with design.only(~joint.system.is_("PRM-DES")):
        name = ("Beam: flexure at the face", "Viga: flexión en la cara")
        design.check(name, Mu, design.result("Mcv", name, Call(flexure, *beam, 0)))
        _column_section(design, joint, analysed)
    return Demand(Mf, Vu, hinges, analysed, facing, Mu)


def _column_section(design: Design, joint: Joint, analysed: Row) -> None:
    """The least that the typed forces ask of it. In PRM-DMO, Pu is of another combination."""
    section = (joint.column.section, joint.column.steel.Fy)
    Mu = design.cases(
        "Mu,c",
        ("Column: least moment beside the joint", "Columna: momento mínimo junto al nudo"),
        when(joint.place.is_("top"), analysed),
        otherwise(analysed / 2 * (1 - joint.beam.d / joint.H)),
    )
    name = ("Column: its section in compression", "Columna: su sección a compresión")
    Pc = design.result("Pcc", name, Call(compression, *section, 0, 0))
    design.check(name, joint.Pu, Pc)
    name = ("Column: its section in flexure", "Columna: su sección a flexión")
    Mc = design.result("Mcc", name, Call(flexure, *section, 0))
    design.check(name, Mu, Mc)
    with design.only(~joint.is_ductile):
        name = ("Column: its section under both", "Columna: su sección a flexocompresión")
        design.check(name, design.result("ic", name, Call(interaction, joint.Pu, Pc, Mu, Mc)), 1)


def check_frame(design: Design, joint: Joint, demand: Demand, connection: str) -> None:
    """In a ductile frame: the members' prequalification, ductility, bracing and moment ratio.

    `connection` is "RBS", "end plate" or "flange plate".
    """
    hinges, beam, column = demand.hinges, joint.beam, joint.column
    with design.only(joint.is_ductile):
        Lc = design.let("Lcf", ("Clear span", "Luz libre"), hinges.span - column.d)
        call = Call(
            prequalified_members, joint.system, connection, beam.section, column.section, Lc
        )
        name = ("Prequalified span and members", "Luz y miembros precalificados")
        design.at_most(name, design.result("r,pq", name, call, True), 1)
        moment_joint.check_members(design, joint, hinges)
    moment_joint.check_moment_ratio(design, joint, hinges)


def available(
    design: Design,
    joint: Joint,
    symbol: str,
    about: Words,
    call: Call,
    *,
    ductile: bool = False,
    nominal: str = "Rn",
) -> Row:
    """A force's available strength: the code's, or with AISC 358's φ in a ductile frame."""
    Rn = design.step(call, nominal, (f"{about[0]}, nominal", f"{about[1]}, nominal"), "Rn")
    with design.only(~joint.is_ductile):
        usual = design.result(f"{symbol},1", about, call)
    with design.only(joint.is_ductile):
        seismic = design.result(f"{symbol},2", about, Call(prequalified_strength, Rn, ductile))
    return design.cases(symbol, about, when(joint.is_ductile, seismic), otherwise(usual), clause=Rn)
