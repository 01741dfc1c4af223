"""How a composite column's load passes between its steel and its concrete."""

from typing import NamedTuple

from nsr_xl.designs.composite_column.encasement import Encasement
from nsr_xl.designs.model import Call, Design, Option, Row, measure
from nsr_xl.designs.parts.composite import Concrete, ask_stud, clauses
from nsr_xl.designs.parts.words import GEOMETRY, NOMINAL
from nsr_xl.equations import ceil, maximum, minimum, otherwise, when
from nsr_xl.provisions.composite.transfer import (
    transfer_bearing,
    transfer_bond,
    transfer_force,
    transfer_stud,
)
from nsr_xl.provisions.compression.members import compression
from nsr_xl.provisions.kinds import COUNT, DISTANCE, FACTOR, SURFACE

MECHANISMS = {"bearing": "apoyo", "studs": "espigos", "bond": "adherencia"}
FORCE = ("Force to transfer", "Fuerza por transferir")
SPACING = clauses("", "F.2.9.8.3.5", "I8.3e")


class Column(NamedTuple):
    section: Option
    Fy: Row
    concrete: Concrete
    encasement: Encasement
    Pu: Row
    Pc: Row
    lengths: tuple[Row, Row]
    Ac: tuple[Row, Row]  # if encased, and if filled
    Pno: tuple[Row, Row]


def check_transfer(design: Design, column: Column) -> None:
    design.part("7", ("Load transfer", "Transferencia de carga"))
    old = design.edition.is_("NSR-98")
    with design.only(old):
        developed = _concrete_share(design, column)
    with design.only(~old):
        introduced = _introduced(design, column)
        mechanism = design.choice("transfer", ("By means of", "Mecanismo"), MECHANISMS, "bearing")
    V = design.cases("V'", FORCE, when(old, developed), otherwise(introduced))
    with design.only(old | mechanism.is_("bearing")):
        _bearing(design, column, V)
    with design.only(~old), design.only(~mechanism.is_("bearing")):
        about = ("The column runs on to both sides", "La columna sigue a ambos lados")
        both_sides = design.flag("both_sides", about, False)
        with design.only(mechanism.is_("bond")):
            design.require(
                ~column.section.is_("I"),
                "Bond counts only in a filled column",
                "La adherencia solo cuenta en columnas rellenas",
            )
            call = Call(transfer_bond, column.section, both_sides)
            design.step(call, "Rn", NOMINAL)
            Rc = design.result("Rc,a", ("Available bond", "Adherencia disponible"), call)
            design.check(("Transfer by bond", "Transferencia por adherencia"), V, Rc)
        with design.only(mechanism.is_("studs")):
            _studs(design, column, V, both_sides)


def _either(
    design: Design, column: Column, symbol: str, about: tuple[str, str], rows: tuple[Row, Row]
) -> Row:
    return design.cases(symbol, about, when(column.section.is_("I"), rows[0]), otherwise(rows[1]))


def _concrete_share(design: Design, column: Column) -> Row:
    """NSR-98 develops the concrete's part of the design strength, whatever the load."""
    Fy = minimum(column.Fy, measure("380 MPa"))
    bare = Call(compression, column.section, Fy, *column.lengths)
    steel = design.result("Pc,s", ("The steel alone", "El acero solo"), bare)
    about = ("The concrete's part of Pc", "Parte de Pc que toma el concreto")
    return design.let("Pc,c", about, maximum(column.Pc - steel, 0), {"NSR-98": "F.2.9.2.4"})


def _introduced(design: Design, column: Column) -> Row:
    about = ("Share of Pu that enters here", "Fracción de Pu que entra aquí")
    share = design.quantity("load_share", "kP", about, FACTOR, 1)
    materials = {"steel": "acero", "concrete": "concreto"}
    loaded = design.choice("loaded", ("It is applied to", "Se aplica al"), materials, "steel")
    about = ("Squash load", "Resistencia de la sección")
    Pno = _either(design, column, "Po", about, column.Pno)
    call = Call(transfer_force, share * column.Pu, column.section, column.Fy, Pno, loaded)
    return design.result("V'u", ("For the other material", "Para el otro material"), call)


def _bearing(design: Design, column: Column, V: Row) -> None:
    about = ("Loaded area of concrete", "Área cargada de concreto")
    A1 = design.quantity("A_bearing", "A1", about, SURFACE.between(500, 1e7), "450 cm2")
    fc, _, light = column.concrete
    call = Call(transfer_bearing, fc, A1, lightweight=light)
    design.step(call, "Rn", NOMINAL)
    Rc = design.result("Rc,b", ("Available bearing", "Apoyo disponible"), call)
    design.check(("Transfer by bearing", "Transferencia por apoyo directo"), V, Rc)
    Ac = _either(design, column, "A1,max", ("All the concrete", "Todo el concreto"), column.Ac)
    name = ("Loaded area fits the concrete", "El área cargada cabe en el concreto")
    design.at_most(name, A1, Ac, GEOMETRY)


def _studs(design: Design, column: Column, V: Row, both_sides: Option) -> None:
    design.part("7.1", ("If by studs", "Si es por espigos"))
    (d, Hs, Fu), light = ask_stud(design), column.concrete.lightweight
    n = design.quantity("n_studs", "N", ("Number of studs", "Número de espigos"), COUNT, 12)
    about = ("At each level, on 2+ faces", "Por nivel, en 2 o más caras")
    per_row = design.quantity("studs_per_row", "Nr", about, COUNT.between(2, 16), 4)
    about = ("Spacing of the levels", "Separación entre niveles")
    s = design.quantity("s_stud", "s", about, DISTANCE.between(25, 2000), "150 mm")
    call = Call(transfer_stud, d, Hs, Fu, lightweight=light)
    design.step(call, "Qnv", NOMINAL)
    Qc = design.result("Qc", ("Available, one stud", "Disponible por espigo"), call)
    design.check(("Transfer by studs", "Transferencia por espigos"), V, n * Qc)
    design.at_least(("Least spacing of studs", "Separación mínima de espigos"), s, 4 * d, SPACING)
    design.at_most(
        ("Greatest spacing of studs", "Separación máxima de espigos"), s, 32 * d, SPACING
    )
    side, t = _steel_under_studs(design, column)
    name = ("Stud's diameter to steel", "Diámetro del espigo según el espesor")
    design.at_most(name, d, 2.5 * t, clauses("", "F.2.9.8.1", "I8.1"))
    room = design.cases(
        "Hs,max",
        ("Concrete beyond the stud's base", "Concreto frente a la base del espigo"),
        when(column.section.is_("I"), (column.encasement.H - column.encasement.d) / 2),
        otherwise(side - 2 * t),
    )
    design.at_most(
        ("Studs fit the concrete", "Los espigos caben en el concreto"), Hs, room, GEOMETRY
    )
    name = ("Load introduction length", "Longitud de introducción de la carga")
    length = design.cases(
        "Lin",
        name,
        when(both_sides.is_("yes"), 4 * side),
        otherwise(2 * side),
        clause=clauses("", "F.2.9.6.4", "I6.4"),
    )
    design.at_most(name, (ceil(n / per_row) - 1) * s, length)


def _steel_under_studs(design: Design, column: Column) -> tuple[Row, Row]:
    """The column's least side, and the thickness to which its studs are welded."""
    section, e = column.section, column.encasement
    with design.only(section.is_("I")):
        tf = design.dimension(section, "tf")
    with design.only(~section.is_("I")):
        wall = design.dimension(section, "t", about=("Design wall", "Espesor de diseño"))
        depth = design.dimension(section, "d", about=("Depth or diameter", "Altura o diámetro"))
    with design.only(section.is_("box")):
        width = design.dimension(section, "B", "b")
    side = design.cases(
        "bmin",
        ("Least side of the column", "Lado menor de la columna"),
        when(section.is_("I"), minimum(e.B, e.H)),
        when(section.is_("box"), minimum(width, depth)),
        otherwise(depth),
    )
    return side, _either(
        design, column, "ts", ("Steel under a stud", "Acero bajo el espigo"), (tf, wall)
    )
