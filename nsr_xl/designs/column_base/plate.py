"""The plate in bending, over the pressure and at the anchors, and what must fit on it."""

from nsr_xl.designs.column_base.joint import Base
from nsr_xl.designs.column_base.statics import STATICS, Block, Forces
from nsr_xl.designs.model import Call, Design, Row
from nsr_xl.designs.model.rows import Words
from nsr_xl.designs.parts.words import GEOMETRY, says
from nsr_xl.equations import Expr, floor, maximum, minimum, otherwise, sqrt, total, when
from nsr_xl.provisions.base_plates.strips import base_critical_cantilever, base_strip_moment
from nsr_xl.provisions.bolts.layout import bolt_min_edge


def check_bearing_side(design: Design, base: Base, forces: Forces) -> None:
    N, B, *_ = base.plate
    call = Call(base_critical_cantilever, base.column.section, N, B)
    design.step(call, "m", ("Cantilever along x", "Voladizo en x"))
    design.step(call, "n", ("Cantilever along y", "Voladizo en y"))
    design.step(
        call, "n'", ("Equivalent one within the column", "Equivalente dentro de la columna")
    )
    arm = design.result("l", ("Critical cantilever", "Voladizo crítico"), call)

    def moment(axis: str, block: Block) -> Row:
        k, Y, fp, *_ = block
        return design.cases(
            f"Mp{axis}",
            (f"Mu{axis}: share of the plate's moment", f"Mu{axis}: parte del momento en la placa"),
            when(arm <= Y, k * B * fp * arm**2 / 2),
            otherwise(k * B * fp * Y * (arm - Y / 2)),
            clause=STATICS,
        )

    x = moment("x", forces.x)
    with design.only(forces.is_biaxial):
        y = moment("y", forces.y)
    _check_strip(
        design, base, ("Plate over the bearing", "Placa del lado del apoyo"), "c", total([x, y]), B
    )


def edge_distance(design: Design, base: Base) -> Row:
    (N, B, *_), a = base.plate, base.anchors
    about = ("Anchors to the plate's nearer edge", "De los anclajes al borde más próximo")
    return design.let("Le", about, minimum(N - a.sx, B - a.g) / 2)


def check_tension_side(design: Design, base: Base, Ta: Row, Le: Row) -> Row:
    """A corner anchor bends a strip that spreads at 45° toward the column. Returns its width."""
    (section, _, d, b, t, tw), a = base.column, base.anchors
    beyond = maximum(a.sx - d + t, 0) / 2
    arm = design.cases(
        "x",
        ("Corner anchor's arm to the column", "Brazo del anclaje de esquina a la columna"),
        when(base.is_inside, (a.g - tw) / 2),
        when(section.is_("I"), _hypot(beyond, maximum(a.g - b, 0) / 2)),
        when(section.is_("box"), _hypot(beyond, maximum(a.g - b + t, 0) / 2)),
        otherwise(_hypot(a.sx, a.g) / 2 - 0.4 * d),
        clause=GEOMETRY,
    )
    outward, inward = minimum(arm, Le), minimum(arm, a.sy / 2, a.sx / 2)
    # In a long row the inner anchors have less width than the corners, and all share the line.
    mean = 2 * (outward + (a.ny - 1) * inward) / a.ny
    width = design.cases(
        "be",
        ("Width that bends, at 45°", "Ancho que se flexiona, a 45°"),
        when(base.is_inside, minimum(arm, a.sx / 2) + minimum(arm, (d - a.sx) / 2)),
        otherwise(minimum(outward + inward, mean)),
        clause=GEOMETRY,
    )
    _check_strip(
        design, base, ("Plate at the anchors", "Placa en los anclajes"), "t", Ta * arm, width
    )
    return width


def require_room(design: Design, base: Base) -> Row:
    """Returns the clear distance from the nearest anchor's centre to the column."""
    (section, _, d, b, t, tw), a = base.column, base.anchors
    with design.only(a.sx <= d):
        design.require(
            a.ny <= 2,
            "Rows within the column's depth have two anchors",
            "Las filas dentro de la altura de la columna tienen dos anclajes",
        )
    about = ("Innermost anchor, from the axis", "Anclaje más interior, desde el eje")
    y = design.cases("ya", about, when(2 * floor(a.ny / 2) < a.ny, 0), otherwise(a.sy / 2))
    aside = maximum(y - b / 2, 0)
    clear = design.cases(
        "ea",
        ("From an anchor to the column's face", "De un anclaje a la cara de la columna"),
        when(base.is_inside, minimum(y - tw / 2, _hypot(maximum(d - a.sx - 2 * t, 0) / 2, aside))),
        when(section.is_("tube"), _hypot(a.sx / 2, y) - d / 2),
        otherwise(_hypot(maximum(a.sx - d, 0) / 2, aside)),
        clause=GEOMETRY,
    )
    design.require(
        clear > base.dh / 2,
        "The holes are clear of the column, and outside a tube",
        "Los agujeros libran la columna, y quedan fuera de un tubo",
    )
    return clear


def check_fit(design: Design, base: Base, Le: Row, clear: Row, washer: Row, w: Row) -> None:
    """`washer` and the fillet `w` may be n/a."""
    (N, B, *_), (_, _, d, b, *_), a = base.plate, base.column, base.anchors
    about = ("Width of a nut, or a washer over its hole", "Ancho de la tuerca, o de la arandela")
    room = design.let("bo", about, maximum(2 * a.d, 2 * base.dh - a.d, washer), GEOMETRY)
    name = ("Washers clear the column and its weld", "Las arandelas libran columna y soldadura")
    design.at_most(name, room / 2 + maximum(w, 0), clear, GEOMETRY)
    name = ("Washers clear one another and the edges", "Las arandelas caben entre sí y en la placa")
    design.at_most(name, room, minimum(a.sx, a.sy, 2 * Le), GEOMETRY)
    name = ("Least distance to the plate's edge", "Distancia mínima al borde de la placa")
    least = design.result("Le,min", name, Call(bolt_min_edge, a.d, "rolled"))
    design.at_least(name, Le, least + (base.dh - a.d) / 2)
    for axis, side, size in (("x", N, d), ("y", B, b)):
        name = (f"Column and weld fit along {axis}", f"Columna y soldadura caben en {axis}")
        design.at_most(name, size + 2 * maximum(w, 0), side, GEOMETRY)


def _check_strip(design: Design, base: Base, name: Words, mark: str, M: Expr, width: Row) -> None:
    t = base.plate.t
    Mu = design.let(f"Mu,{mark}", says(name, "moment", "momento"), M, STATICS)
    about = says(name, "flexure", "flexión")
    Mc = design.result(f"Mc,{mark}", about, Call(base_strip_moment, width, t, base.plate.steel.Fy))
    design.check(about, Mu, Mc)
    design.let(f"tp,{mark}", says(name, "thickness needed", "espesor requerido"), t * sqrt(Mu / Mc))


def _hypot(x: Expr, y: Expr) -> Expr:
    return sqrt(x**2 + y**2)
