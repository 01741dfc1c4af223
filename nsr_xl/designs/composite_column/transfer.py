"""How a composite column's load passes between its steel and its concrete."""

from nsr_xl.designs.composite_column.compression import Either, Strength
from nsr_xl.designs.composite_column.inputs import Column
from nsr_xl.designs.model import Call, Design, Option, Row
from nsr_xl.designs.parts.composite import ask_stud
from nsr_xl.designs.parts.editions import edition_has
from nsr_xl.designs.parts.words import GEOMETRY, NOMINAL
from nsr_xl.equations import ceil, minimum, otherwise, when
from nsr_xl.provisions.composite.detailing import (
    stud_max_diameter,
    transfer_length,
    transfer_stud_spacing,
)
from nsr_xl.provisions.composite.transfer import (
    transfer_bearing,
    transfer_bond,
    transfer_concrete_share,
    transfer_force,
    transfer_stud,
)
from nsr_xl.provisions.kinds import COUNT, DISTANCE, FACTOR, SURFACE

MECHANISMS = {"bearing": "apoyo", "studs": "espigos", "bond": "adherencia"}
FORCE = ("Force to transfer", "Fuerza por transferir")


def check_transfer(design: Design, column: Column, strength: Strength) -> None:
    """NSR-98 develops the concrete's part of the design strength by bearing, whatever the load."""
    by_share = edition_has(design, transfer_concrete_share)
    by_load = edition_has(design, transfer_force)
    with design.only(by_share):
        steel = (column.section, column.Fy, column.KLx, column.KLy)
        about = ("The concrete's part of Pc", "Parte de Pc que toma el concreto")
        call = Call(transfer_concrete_share, *steel, strength.Pc)
        developed = design.result("Pc,c", about, call, ["Pc,s"])
    design.may_relieve(
        "A smaller tube holds less concrete, whose part of the strength or of the load is what "
        "must be transferred (NSR-98 F.2.9.2.4, NSR-10 F.2.9.6.2)",
        "section",
    )
    with design.only(by_load):
        introduced = _introduced(design, column, strength.squash)
        mechanism = design.choice("transfer", ("By means of", "Mecanismo"), MECHANISMS, "bearing")
    V = design.cases("V'", FORCE, when(by_share, developed), otherwise(introduced))
    with design.only(by_share | mechanism.is_("bearing")):
        _bearing(design, column, V, strength.Ac)
    with design.only(mechanism.is_("bond", "studs")):
        about = ("The column runs on to both sides", "La columna sigue a ambos lados")
        both_sides = design.flag("both_sides", about, False)
        with design.only(column.is_encased):
            design.require(
                mechanism.is_("studs"),
                "Bond counts only in a filled column",
                "La adherencia solo cuenta en columnas rellenas",
            )
        with design.only(mechanism.is_("bond")):
            call = Call(transfer_bond, column.section, both_sides)
            design.step(call, "Rn", NOMINAL)
            Rc = design.result("Rc,a", ("Available bond", "Adherencia disponible"), call)
            design.check(("Transfer by bond", "Transferencia por adherencia"), V, Rc)
        with design.only(mechanism.is_("studs")):
            _studs(design, column, V, both_sides)


def _introduced(design: Design, column: Column, squash: Either) -> Row:
    about = ("Share of Pu that enters here", "Fracción de Pu que entra aquí")
    share = design.quantity("load_share", "kP", about, FACTOR, 1)
    materials = {"steel": "acero", "concrete": "concreto"}
    loaded = design.choice("loaded", ("It is applied to", "Se aplica al"), materials, "steel")
    about = ("Squash load", "Resistencia de la sección")
    Pno = squash.in_use(design, column, "Po", about)
    call = Call(transfer_force, share * column.Pu, column.section, column.Fy, Pno, loaded)
    return design.result("V'u", ("For the other material", "Para el otro material"), call)


def _bearing(design: Design, column: Column, V: Row, concrete: Either) -> None:
    about = ("Loaded area of concrete", "Área cargada de concreto")
    A1 = design.quantity("A_bearing", "A1", about, SURFACE.between(500, 1e7), "450 cm2")
    fc, light = column.concrete.fc, column.concrete.lightweight
    call = Call(transfer_bearing, fc, A1, lightweight=light)
    design.step(call, "Rn", NOMINAL)
    Rc = design.result("Rc,b", ("Available bearing", "Apoyo disponible"), call)
    design.check(("Transfer by bearing", "Transferencia por apoyo directo"), V, Rc)
    Ac = concrete.in_use(design, column, "A1,max", ("All the concrete", "Todo el concreto"))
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
    name = ("Least spacing of studs", "Separación mínima de espigos")
    design.at_least_of("s,min", name, s, Call(transfer_stud_spacing, d, "least"))
    name = ("Greatest spacing of studs", "Separación máxima de espigos")
    design.at_most_of("s,max", name, s, Call(transfer_stud_spacing, d, "greatest"))
    side, t = _steel_under_studs(design, column)
    name = ("Stud's diameter to steel", "Diámetro del espigo según el espesor")
    design.at_most_of("ds,max", name, d, Call(stud_max_diameter, t))
    room = design.cases(
        "Hs,max",
        ("Concrete beyond the stud's base", "Concreto frente a la base del espigo"),
        when(column.is_encased, (column.encasement.H - column.encasement.d) / 2),
        otherwise(side - 2 * t),
    )
    design.at_most(
        ("Studs fit the concrete", "Los espigos caben en el concreto"), Hs, room, GEOMETRY
    )
    name = ("Load introduction length", "Longitud de introducción de la carga")
    spread = (ceil(n / per_row) - 1) * s
    design.at_most_of("Lin", name, spread, Call(transfer_length, side, both_sides))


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
    about = ("Steel under a stud", "Acero bajo el espigo")
    return side, Either(tf, wall).in_use(design, column, "ts", about)
