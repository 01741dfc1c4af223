"""A member in compression and biaxial bending, with second-order effects."""

from nsr_xl.designs.beam_column.inputs import BeamColumn, beam_column_inputs
from nsr_xl.designs.beam_column.scope import state_scope
from nsr_xl.designs.beam_column.sketch import draw
from nsr_xl.designs.model import Call, Design, Polyline, Row
from nsr_xl.designs.parts import frame_members as frame
from nsr_xl.designs.parts.editions import edition_has
from nsr_xl.designs.parts.second_order import required_force, required_moment, sway_plane
from nsr_xl.designs.parts.seismic_member import Axial, Bent, check_seismic_member
from nsr_xl.designs.parts.words import AVAILABLE
from nsr_xl.equations import minimum, sqrt
from nsr_xl.provisions.flexure.members import flexure, flexure_with_axial
from nsr_xl.provisions.interaction.shapes import interaction_by_shape
from nsr_xl.provisions.shear.members import shear
from nsr_xl.quantities.editions import ALL

COMBINED = ("Compression and bending", "Flexocompresión")


def describe() -> Design:
    design = Design(
        ("Beam-column", "Viga-columna"),
        (
            "Compression with bending about both axes, amplified by B1 and B2; and shear.",
            "Compresión con flexión en ambos ejes, amplificada con B1 y B2, y cortante.",
        ),
        "NSR-10 kN-mm",
        editions=ALL,
    )
    design.part("1", ("Member and forces", "Miembro y fuerzas"))
    column = beam_column_inputs(design)
    section, storey = column.member.section, column.storey

    design.part("2", ("Sway, bending about x", "Desplazamiento lateral, flexión en x"))
    x = sway_plane(design, storey, "x", column.lengths.KLx, "80 kN", "70 kN-m")
    design.part("3", ("Sway, bending about y", "Desplazamiento lateral, flexión en y"))
    y = sway_plane(design, storey, "y", column.lengths.KLy, "40 kN", "15 kN-m")

    design.part("4", ("Compression", "Compresión"))
    Pu = required_force(design, column.Pnt, x, y)
    Pc = _check_compression(design, column, Pu)
    # B1 and NSR-98's web limits have no value far past Pc, where the sheet must still say FAIL.
    about = ("Load for B1 and the web's limits", "Carga para B1 y los límites del alma")
    P = design.let("P", about, minimum(Pu, Pc))

    design.part("5", ("Required moment about x", "Momento requerido respecto a x"))
    Mux = required_moment(design, storey, x, section, P, column.Mntx)
    design.part("6", ("Required moment about y", "Momento requerido respecto a y"))
    Muy = required_moment(design, storey, y, section, P, column.Mnty)

    design.part("7", ("Flexure about x", "Flexión respecto a x"))
    Mcx = _check_strong_axis(design, column, P, Mux)
    design.part("8", ("Flexure about y", "Flexión respecto a y"))
    Mcy = _check_weak_axis(design, column, Muy)

    design.part("9", COMBINED)
    call = Call(interaction_by_shape, section, Pu, Pc, Mux, Mcx, Muy, Mcy)
    design.step(call, "rP")
    rM = design.step(call, "rM")
    design.check(COMBINED, design.result("r", ("Interaction", "Interacción"), call), 1)
    _chart(design, call, Pu, Pc, rM, Mcx)

    design.part("10", ("Shear", "Cortante"))
    _check_shear(design, column)

    axial, bent = Axial(Pu, Pc, column.lengths), Bent(column.Lb, column.Vux)
    check_seismic_member(design, "11", column.member, axial=axial, bent=bent)

    design.figure(230, lambda drawing: draw(drawing, column, x, y))
    state_scope(design)
    return design


def _check_compression(design: Design, column: BeamColumn, Pu: Row) -> Row:
    call = frame.compression(column.member, *column.lengths)
    frame.limit_slenderness(design, frame.slenderness(design, call))
    frame.show(design, call, "(KL/r)t a_max Q Fcr Pn")
    Pc = design.result("Pc", AVAILABLE, call)
    design.check(("Compression", "Compresión"), Pu, Pc)
    return Pc


def _check_strong_axis(design: Design, column: BeamColumn, P: Row, Mux: Row) -> Row:
    member = column.member
    call = Call(flexure, *member, column.Lb, column.Cb)
    frame.show(design, call, "Mp Lp Lr Mn,ltb Mn,flb Mn")
    about = ("Available, in bending alone", "Disponible, a flexión sola")
    alone = design.result("Mc,0", about, call)
    design.check(("Flexure about x", "Flexión respecto a x"), Mux, alone)
    has_web = member.section.is_("I", "channel", "box")
    with design.only(edition_has(design, flexure_with_axial) & has_web):
        call = Call(flexure_with_axial, *member, column.Lb, P, column.Cb)
        frame.show(design, call, "λw λpw λrw")
        loaded = design.result("Mc,P", ("With the web under P", "Con el alma bajo P"), call)
        name = ("Flexure about x, web under P", "Flexión en x, con el alma bajo P")
        design.check(name, Mux, loaded)
    return design.let("Mcx", AVAILABLE, minimum(alone, loaded))


def _check_weak_axis(design: Design, column: BeamColumn, Muy: Row) -> Row:
    call = Call(flexure, *column.member, column.Lb, axis="y")
    frame.show(design, call, "Mp Mn,flb Mn")
    Mcy = design.result("Mcy", AVAILABLE, call)
    design.check(("Flexure about y", "Flexión respecto a y"), Muy, Mcy)
    return Mcy


def _check_shear(design: Design, column: BeamColumn) -> None:
    strengths = []
    for axis, Vu, name in (
        ("x", column.Vux, ("Shear along the web", "Cortante en el alma")),
        ("y", column.Vuy, ("Shear along the flanges", "Cortante en las aletas")),
    ):
        call = Call(shear, *column.member, axis=axis)
        frame.show(design, call, "Aw Vn")
        strengths.append(design.result(f"Vc{axis}", AVAILABLE, call))
        design.check(name, Vu, strengths[-1])
    # The same steel carries both shears, where other shapes have a plate for each.
    with design.only(column.member.section.is_("tube", "round-bar", "flat-bar")):
        name = ("Resultant shear", "Cortante resultante")
        resultant = design.let("Vr", name, sqrt(column.Vux**2 + column.Vuy**2))
        design.check(name, resultant, minimum(*strengths))


def _chart(design: Design, call: Call, Pu: Row, Pc: Row, rM: Row, Mcx: Row) -> None:
    knee = design.step(call, "rM,0.2") * Mcx
    design.chart(
        ("Interaction diagram", "Diagrama de interacción"),
        ("Mux + Muy·Mcx/Mcy", "Mux + Muy·Mcx/Mcy"),
        ("Compression", "Compresión"),
        Polyline(AVAILABLE, [(0, Pc), (knee, 0.2 * Pc), (Mcx, 0)]),
        Polyline(("This member", "Este miembro"), [(rM * Mcx, Pu)]),
    )
