"""The forces on the gusset's welded edges, and the welds, plate and webs that take them."""

from typing import NamedTuple

from nsr_xl.designs.brace_gusset.bolted_edge import check_tab
from nsr_xl.designs.brace_gusset.joint import Joint
from nsr_xl.designs.brace_gusset.plate import Outline
from nsr_xl.designs.brace_gusset.wings import check_wing_on_beam, check_wing_on_column
from nsr_xl.designs.model import Call, Design, Row, measure
from nsr_xl.designs.model.rows import Words
from nsr_xl.designs.parts import fillets, plates
from nsr_xl.designs.parts import loaded_member as loaded
from nsr_xl.designs.parts.words import STATICS, says
from nsr_xl.equations import Expr, atan, cos, maximum, minimum, otherwise, sin, tan, when
from nsr_xl.provisions.elements.gussets import gusset_force, gusset_weld_force
from nsr_xl.provisions.kinds import LOAD, SPAN
from nsr_xl.provisions.seismic.braces import brace_post_buckling
from nsr_xl.provisions.shear.members import shear

BEAM, COLUMN = ("Beam", "Viga"), ("Column", "Columna")
_FAR = measure("10 m")


class Edge(NamedTuple):
    """A straight section of the gusset, with its shear, normal force and moment."""

    L: Expr
    V: Expr
    N: Expr
    M: Expr | None = None

    @property
    def peak(self) -> Expr:
        """The uniform normal force that stresses the edge as N and M do its worse half."""
        return self.N if self.M is None else self.N + 4 * self.M / self.L


def check_edges(design: Design, joint: Joint, outline: Outline) -> fillets.Fillet:
    design.part("6", ("Forces on the edges", "Fuerzas en los bordes"))
    with design.only(joint.is_corner):
        corner, on_column, outward = _uniform_forces(design, joint, outline)
    with design.only(~joint.is_corner):
        chevron = _chevron_forces(design, joint, outline)
        _check_middle(design, joint, outline, chevron)

    design.part("7", ("Edge on the beam", "Borde sobre la viga"))
    name = ("Edges", "Bordes")
    fillet = fillets.choose_fillet(design, "6 mm", joint.FEXX, name=name, mark="e", suffix="_edges")
    edge = _check_beam(design, joint, outline, fillet, corner, chevron)
    about = ("Edge's moment; + loads its far end", "Momento del borde; + carga su extremo lejano")
    M = design.cases("Mf", about, when(joint.is_corner, outward), otherwise(edge.V * outline.eb))
    check_wing_on_beam(design, joint, outline, edge.L, (edge.V, edge.N, M))

    design.part("8", ("Edge on the column", "Borde sobre la columna"))
    with design.only(joint.is_corner):
        steel = design.steel("column_steel", says(COLUMN, "steel", "acero"), "A572-50", "c")
        about = (
            "Centre of this edge to the column's nearer end",
            "Del centro de este borde al extremo más cercano de la columna",
        )
        x = design.quantity("x_column", "xc", about, SPAN, "2 m")
        design.require(
            2 * x >= on_column.L, "The gusset lies on the column", "La cartela cabe en la columna"
        )
        column = loaded.loaded_member(design, outline.column, steel, x, COLUMN, "c")
        tab = outline.tab
        about = ("Thickness welded to the column", "Espesor soldado a la columna")
        t = design.cases("tw'", about, when(tab.present, tab.t), otherwise(joint.gusset.t))
        plate = joint.gusset._replace(name=("Plate", "Placa"), t=t)
        _check_edge(design, plate, fillet, on_column, column, on_column.N * joint.C / joint.Ru)
        with design.only(tab.present):
            check_tab(design, joint, tab, on_column.L, on_column.V, on_column.N, fillet.w)
        _check_shear(design, column, on_column.N)
        forces = (on_column.V, on_column.N, 0 * on_column.N * on_column.L)
        check_wing_on_column(design, joint, outline, on_column.L, forces)
    return fillet


def _uniform_forces(design: Design, joint: Joint, outline: Outline) -> tuple[Edge, Edge, Expr]:
    """The edge on the column takes no moment, and that on the beam all that the layout leaves.

    That moment comes last too, positive if it loads the end away from the column.
    """
    Lh, Lv, clip = outline.Lh, outline.Lv, outline.clip
    design.require(
        2 * clip < minimum(Lh, Lv),
        "The clip is under half of each edge",
        "El recorte es menor que la mitad de cada borde",
    )
    about = ("Centre of the edge on the column", "Centro del borde sobre la columna")
    beta = design.let("β", about, (Lv + clip) / 2)
    about = ("Centre of the edge on the beam", "Centro del borde sobre la viga")
    centre = design.let("α'", about, (Lh + clip) / 2)

    def call(force: str) -> Call:
        return Call(gusset_force, force, joint.Ru, joint.angle, outline.eb, outline.ec, beta)

    alpha = design.step(first := call("Hb"), "α")
    design.step(first, "r")
    Hb = design.result("Hb", ("Along the beam", "A lo largo de la viga"), first)
    Vb = design.result("Vb", ("Across the beam", "Normal a la viga"), call("Vb"))
    Vc = design.result("Vc", ("Along the column", "A lo largo de la columna"), call("Vc"))
    Hc = design.result("Hc", ("Across the column", "Normal a la columna"), call("Hc"))
    about = ("Moment on the beam's edge", "Momento en el borde de la viga")
    Mb = design.let("Mb", about, Vb * abs(alpha - centre), STATICS)
    return Edge(Lh - clip, Hb, Vb, Mb), Edge(Lv - clip, Vc, Hc), Vb * (alpha - centre)


def _chevron_forces(design: Design, joint: Joint, outline: Outline) -> Edge:
    """The greatest shear and the greatest normal force of any case are taken together."""
    brace, T, C = joint.brace, joint.T, joint.C
    about = (
        "Greatest force in each brace when both push or both pull; 0 if never",
        "Fuerza máxima en cada riostra si ambas empujan o ambas halan; 0 si no ocurre",
    )
    both = design.quantity("P_both", "Ps", about, LOAD, "60 kN")
    design.require(
        both <= maximum(T, C),
        "That force does not exceed the brace's greatest",
        "Esa fuerza no supera la máxima de la riostra",
    )
    with design.only(joint.is_seismic):
        about = ("Force of a buckled brace", "Fuerza de una riostra pandeada")
        call = Call(brace_post_buckling, brace.system, *brace.expected, brace.Lx, brace.Ly)
        buckled = design.result("Cpb", about, call)
    about = ("Along the beam", "A lo largo de la viga")
    H = design.let("Hv", about, maximum(T + C, joint.Ru) * cos(joint.angle), STATICS)
    unbalanced = maximum(C - T, T - minimum(C, buckled), 2 * both)
    N = design.let(
        "Nv", ("Across the beam", "Normal a la viga"), unbalanced * sin(joint.angle), STATICS
    )
    about = ("Moment on the beam's edge", "Momento en el borde de la viga")
    design.may_relieve("one brace of a chevron balances the other across the beam", "Tu", "Pu")
    return Edge(outline.Lh, H, N, design.let("Mv", about, H * outline.eb, STATICS))


def _check_middle(design: Design, joint: Joint, outline: Outline, edge: Edge) -> None:
    """The upright section between a chevron's braces, from the balance of half the gusset."""
    ply = joint.gusset._replace(name=("Gusset's middle", "Centro de la cartela"), mark="m")
    angle, eb = joint.angle, outline.eb
    height = outline.sg * sin(angle) + outline.shoulder * cos(angle) - eb
    h = design.let("hm", ply.says("height", "altura"), height)
    across = abs(edge.V * (tan(angle) / 2 - 2 * eb / edge.L))
    V = design.let("Vm", ply.says("shear", "cortante"), across, STATICS)
    N = design.let(
        "Nm", ply.says("normal force", "fuerza normal"), edge.N / (2 * tan(angle)), STATICS
    )
    moment = abs(N * (eb + h / 2) - edge.N * edge.L / 8)
    M = design.let("Mm", ply.says("moment", "momento"), moment, STATICS)
    _check_section(design, ply, Edge(h, V, N, M))


def _check_beam(
    design: Design,
    joint: Joint,
    outline: Outline,
    fillet: fillets.Fillet,
    corner: Edge,
    chevron: Edge,
) -> Edge:
    def either(symbol: str, about: Words, at_corner: Expr | None, at_chevron: Expr | None) -> Row:
        assert at_corner is not None
        assert at_chevron is not None
        return design.cases(symbol, about, when(joint.is_corner, at_corner), otherwise(at_chevron))

    M = either("Me", ("Moment on the edge", "Momento en el borde"), corner.M, chevron.M)
    edge = Edge(
        either("lb", ("Welded length", "Longitud soldada"), corner.L, chevron.L),
        either("Ve", ("Shear on the edge", "Cortante en el borde"), corner.V, chevron.V),
        either(
            "Ne", ("Normal force on the edge", "Fuerza normal en el borde"), corner.N, chevron.N
        ),
        M,
    )
    steel = design.steel("beam_steel", says(BEAM, "steel", "acero"), "A572-50", "b")
    about = ("Edge's centre to the beam's end", "Del centro del borde al extremo de la viga")
    x = either("xe", about, outline.clip + corner.L / 2, _FAR)
    beam = loaded.loaded_member(design, outline.beam, steel, x, BEAM, "b")
    about = ("Its part that pushes on the beam", "Su parte que comprime la viga")
    pushing = either("Np", about, edge.N * joint.C / joint.Ru, edge.N)
    _check_edge(design, joint.gusset, fillet, edge, beam, pushing)

    about = says(BEAM, "shear here from its own loads", "cortante aquí por sus propias cargas")
    own = design.quantity("Vu_beam", "Vu", about, LOAD, "60 kN")
    about = says(BEAM, "shear from the gusset", "cortante por la cartela")
    added = either("Vg", about, maximum(edge.N, edge.peak / 2), edge.peak / 2)
    about = says(BEAM, "whole shear", "cortante total")
    _check_shear(design, beam, design.let("Vub", about, own + added, STATICS))
    return edge


def _check_edge(
    design: Design,
    plate: plates.Ply,
    fillet: fillets.Fillet,
    edge: Edge,
    member: loaded.Member,
    pushing: Expr,
) -> None:
    """`pushing` is the part of the normal force that can be a compression."""
    assert member.name
    mark, (en, es) = member.mark, (word.lower() for word in member.name)
    weld = fillet._replace(name=(f"Welds to the {en}", f"Filetes a la {es}"), mark=f"e{mark}")
    call = Call(gusset_weld_force, edge.V, edge.N, edge.L, edge.M)
    Ru = design.result(f"Ru{mark}", weld.says("design force", "fuerza de diseño"), call)
    about = weld.says("angle of the force", "ángulo de la fuerza")
    angle = design.let(f"θ{mark}", about, atan(edge.peak / edge.V))
    fillets.check_fillets(design, weld, Ru, edge.L, angle=angle)
    fillets.check_fillet_limits(design, weld, (plate.t, member.tf))
    ply = plate._replace(
        name=(f"{plate.name[0]} at the {en}", f"{plate.name[1]} en la {es}"), mark=f"g{mark}"
    )
    _check_section(design, ply, edge)
    loaded.check_unstiffened(design, edge.peak, [loaded.web_in_yielding(design, member, edge.L)])
    crippling = loaded.web_in_crippling(design, member, edge.L)
    loaded.check_unstiffened(design, edge._replace(N=pushing).peak, [crippling])
    name = (f"Flange of the {en}", f"Aleta de la {es}")
    flange = plates.Ply(name, f"f{mark}", member.tf, member.steel)
    fillets.check_base_metal(design, flange, edge.V, 2 * edge.L)


def _check_section(design: Design, ply: plates.Ply, edge: Edge) -> None:
    """The lesser of yielding and rupture under each force, and both together."""
    en, es = ply.name
    along = fillets.check_base_metal(
        design, ply._replace(name=(f"{en}, in shear", f"{es}, a cortante")), edge.V, edge.L
    )
    pulled = ply._replace(name=(f"{en}, pulled", f"{es}, a tensión"), mark=f"{ply.mark}t")
    across = fillets.check_base_metal(design, pulled, edge.peak, edge.L, "tension")
    name = ply.says("both forces", "ambas fuerzas")
    plates.check_interaction(design, name, f"i{ply.mark}", along, axial=across)


def _check_shear(design: Design, member: loaded.Member, Vu: Expr) -> None:
    name = member.says("shear", "cortante")
    call = Call(shear, member.section, member.steel.Fy)
    design.check(name, Vu, design.result(f"Vw{member.mark}", name, call))
