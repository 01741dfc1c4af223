"""What the splice must carry: the typed forces, raised to the code's least strengths."""

from typing import NamedTuple

from nsr_xl.designs.member_splice.joint import Splice
from nsr_xl.designs.model import Call, Design, Option, Row
from nsr_xl.designs.parts.editions import edition_has
from nsr_xl.designs.parts.flange_plates import Forces, design_force
from nsr_xl.designs.parts.words import says
from nsr_xl.equations import Condition, Expr, maximum, minimum, otherwise, when
from nsr_xl.provisions.compression.slenderness import MEMBER_LENGTH
from nsr_xl.provisions.elements.general import splice_force
from nsr_xl.provisions.kinds import DISTANCE
from nsr_xl.provisions.seismic.columns import (
    column_splice_distance,
    column_splice_flange,
    column_splice_moment,
    column_splice_shear,
)
from nsr_xl.provisions.seismic.materials import ry
from nsr_xl.provisions.seismic.systems import SYSTEM

_AXES = {"x": ("major axis", "eje mayor"), "y": ("minor axis", "eje menor")}


class Seismic(NamedTuple):
    """F.3's least strengths, each n/a where it sets none. `Tf` is of one welded flange."""

    applies: Condition
    Mx: Row
    Vx: Row
    Tf: Row
    My: Row
    Vy: Row


class Demands(NamedTuple):
    Ms: Row
    Vs: Row
    flange: Forces
    seismic: Seismic


def find_demands(design: Design, splice: Splice) -> Demands:
    design.part("3", ("Seismic system, NSR-10 F.3", "Sistema sísmico, NSR-10 F.3"))
    seismic = _seismic(design, splice)
    design.part("4", ("Forces on the plates", "Fuerzas en las placas"))
    (Mu, Vu, _, _), d, tp = splice.loads, splice.members.d, splice.lap.plate.ply.t
    about = ("Moment on the splice", "Momento en el empalme")
    Ms = design.let("Ms", about, maximum(Mu, seismic.Mx))
    about = ("Shear on the web plates", "Cortante en las placas de alma")
    Vs = design_force(design, "Vs", about, maximum(Vu, seismic.Vx))
    Ts, Ps = _axial(design, splice)
    about = ("Tension in a flange", "Tensión en una aleta")
    Tf = design_force(design, "Tf", about, maximum(Ms / d + Ts / 2, seismic.Tf))
    about = ("Force across a flange's lap", "Fuerza en el traslapo de una aleta")
    Ru = design.let("Ff", about, maximum(Tf, Ms / d + Ps / 2))
    about = ("Tension in a flange plate", "Tensión en una placa de aleta")
    Tp = design_force(design, "Tp", about, maximum(Ms / (d + tp) + Ts / 2, seismic.Tf))
    about = ("Compression in a flange plate", "Compresión en una placa de aleta")
    Cp = design_force(design, "Cp", about, Ms / (d + tp) + Ps / 2)
    return Demands(Ms, Vs, Forces(Ru, Tf, Tp, Cp), seismic)


def _axial(design: Design, splice: Splice) -> tuple[Row, Row]:
    """The tension and the compression that the plates carry."""
    _, _, Pu, Tu = splice.loads
    bears = splice.members.contact.is_("yes")
    with design.only(bears & splice.members.role.is_("beam")):
        about = ("Least force where the ends bear", "Fuerza mínima con extremos en contacto")
        held = design.result("Pk", about, Call(splice_force, Pu))
    about = ("Axial tension on the splice", "Tensión axial en el empalme")
    Ts = design.let("Ts", about, maximum(Tu, held))
    about = ("Axial compression on the plates", "Compresión axial en las placas")
    return Ts, design.cases("Ps", about, when(bears, maximum(held, 0 * Pu)), otherwise(Pu))


def _seismic(design: Design, splice: Splice) -> Seismic:
    about = ("The building's seismic system", "Sistema sísmico de la edificación")
    system = design.choice("seismic_system", about, SYSTEM, "none")
    has_chapter, chosen = edition_has(design, column_splice_shear), ~system.is_("none")
    design.warn(
        has_chapter & ~chosen,
        "No seismic system is chosen, so F.3 was not checked",
        "No se eligió un sistema sísmico, así que no se revisó F.3",
    )
    with design.only(chosen):
        design.require(
            has_chapter & splice.members.role.is_("column"),
            "F.3's least strengths are for a column's splice, under NSR-10",
            "Las resistencias mínimas de F.3 son para empalmes de columna, con la NSR-10",
        )
    applies, Mpx = chosen & has_chapter, _plastic_moments(design, splice, "x")
    with design.only(applies):
        about = ("The column belongs to that system", "La columna pertenece a ese sistema")
        belongs = design.flag("in_system", about, True).is_("yes")
        about = ("Clear height between the beams", "Altura libre entre las vigas")
        H = design.quantity("H_clear", "Hc", about, MEMBER_LENGTH, "3.2 m")
        _check_place(design, H)
        Vx = _shear(design, Mpx, system, belongs, H, "x")
        Vy = _shear(design, _plastic_moments(design, splice, "y"), system, belongs, H, "y")
        with design.only(belongs):
            _require_detailing(design, splice, system)
            Mx, My, Tf = _developed(design, splice, system)
    design.may_relieve(
        "F.3.4.2.5 sizes the splice for the columns' own strength",
        *("member", "other_member", "member_steel"),
    )
    return Seismic(applies, Mx, Vx, Tf, My, Vy)


def _check_place(design: Design, H: Row) -> None:
    about = ("From the splice to the nearer beam", "Del empalme a la viga más cercana")
    x = design.quantity("x_splice", "xs", about, DISTANCE, "1.2 m")
    design.require(
        x <= H / 2,
        "The nearer beam is at most half the clear height away",
        "La viga más cercana dista a lo sumo media altura libre",
    )
    name = ("Place of the splice", "Ubicación del empalme")
    design.at_least_of("xs,min", name, x, Call(column_splice_distance, H))


def _plastic_moments(design: Design, splice: Splice, axis: str) -> list[Expr]:
    (en, es), moments = _AXES[axis], []
    for m in splice.members.both:
        about = m.says(f"plastic modulus, {en}", f"módulo plástico, {es}")
        Z = design.dimension(m.section, f"Z{axis}", f"Z{axis}{m.mark}", about)
        moments.append(m.steel.Fy * Z)
    return moments


def _shear(
    design: Design, moments: list[Expr], system: Option, belongs: Condition, H: Row, axis: str
) -> Row:
    en, es = _AXES[axis]
    shears = []
    for gate, frame, mark, whose in (
        (belongs, system, "s", ("of the system", "del sistema")),
        (~belongs, "none", "g", ("outside the system", "fuera del sistema")),
    ):
        with design.only(gate):
            about = (f"Shear of a column {whose[0]}, {en}", f"Cortante de columna {whose[1]}, {es}")
            call = Call(column_splice_shear, frame, *moments, H, 0)
            shears.append(design.result(f"V{axis}{mark}", about, call))
    about = (f"Least shear strength, {en}", f"Resistencia mínima a cortante, {es}")
    return design.let(f"V{axis},min", about, maximum(*shears))


def _require_detailing(design: Design, splice: Splice, system: Option) -> None:
    design.require(
        splice.np >= 2,
        "A column of the system has plates on both faces of its web (F.3.4.2.5.4)",
        "Una columna del sistema lleva placas en ambas caras del alma (F.3.4.2.5.4)",
    )
    with design.only(splice.is_bolted):
        design.require(
            ~splice.bolted.flange.pattern.bolts.grade.is_("A307"),
            "The system's bolts are pretensioned, of high strength (F.3.4.2.2)",
            "Los pernos del sistema son de alta resistencia, pretensionados (F.3.4.2.2)",
        )
    with design.only(~splice.is_bolted):
        design.require(
            system.is_("PRM-DMI", "PAC-DMI"),
            "Only PRM-DMI and PAC-DMI may have fillet-welded splices: use bolts or groove welds",
            "Solo PRM-DMI y PAC-DMI admiten empalmes con filetes: use pernos o soldadura acanalada",
        )


def _developed(design: Design, splice: Splice, system: Option) -> tuple[Row, Row, Row]:
    """The smaller column's least moments about x and y, and the least force of a welded flange."""
    (Mu, _, _, Tu), columns = splice.loads, []
    for m in splice.members.both:
        about = m.says("expected over specified yield", "fluencia esperada entre especificada")
        Ry = design.result(f"Ry{m.mark}", about, Call(ry, m.section, splice.members.grade))
        columns.append((system, m.section, m.steel.Fy, Ry))

    def lesser(symbol: str, en: str, es: str, calls: list[Call]) -> Row:
        both = [
            design.result(f"{symbol}{m.mark}", m.says(en, es), call)
            for m, call in zip(splice.members.both, calls, strict=True)
        ]
        about = says(("The smaller column", "La columna menor"), en, es)
        return design.let(f"{symbol},min", about, minimum(*both))

    with design.only(splice.is_bolted):
        calls = [Call(column_splice_moment, *column, 0) for column in columns]
        Mx = lesser("Mx", "least moment, major axis", "momento mínimo, eje mayor", calls)
        calls = [Call(column_splice_moment, *column, 0, axis="y") for column in columns]
        My = lesser("My", "least moment, minor axis", "momento mínimo, eje menor", calls)
    with design.only(~splice.is_bolted):
        pull = Mu / splice.members.d + Tu / 2
        calls = [Call(column_splice_flange, *column, pull, False) for column in columns]
        Tf = lesser("Tw", "least force of a welded flange", "fuerza mínima de aleta soldada", calls)
    return Mx, My, Tf
