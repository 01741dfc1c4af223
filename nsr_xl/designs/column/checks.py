"""A column loaded through its centroid, or a single angle loaded through one leg."""

from nsr_xl.designs.column.scope import state_scope
from nsr_xl.designs.column.sketch import draw
from nsr_xl.designs.model import Call, Curve, Design, Option, Polyline, Row
from nsr_xl.designs.parts import frame_members as frame
from nsr_xl.designs.parts.seismic_member import Axial, check_seismic_member
from nsr_xl.designs.parts.words import AVAILABLE, NOMINAL
from nsr_xl.equations import Expr, maximum
from nsr_xl.provisions.kinds import LOAD, SPAN
from nsr_xl.provisions.selection.struts import CONNECTIONS, angle_strut
from nsr_xl.quantities.editions import ALL


def describe() -> Design:
    design = Design(
        ("Column in axial compression", "Columna a compresión axial"),
        (
            "Flexural, torsional and flexural-torsional buckling, with slender elements.",
            "Pandeo por flexión, por torsión y por flexotorsión, con elementos esbeltos.",
        ),
        "NSR-10 kN-mm",
        editions=ALL,
    )
    design.part("1", ("Member and load", "Miembro y carga"))
    member = frame.member(design, "HEA 240", "A572-50", angles=True)
    about = ("Compression: factored; service in ASD", "Compresión: mayorada; de servicio en ASD")
    Pu = design.quantity("Pu", "Pu", about, LOAD, "1500 kN")
    lengths = frame.effective_lengths(design, "6 m", "3 m", SPAN)
    is_angle = member.section.is_("angle")
    with design.only(is_angle):
        about = ("Single angle: how it is connected", "Ángulo sencillo: cómo se conecta")
        connection = design.choice("connection", about, CONNECTIONS, "unstated", optional=True)
    for key in ("A", "rx", "ry"):
        design.dimension(member.section, key)

    call = frame.compression(member, *lengths)
    design.part("2", ("Slenderness", "Esbeltez"))
    greatest = frame.slenderness(design, call, "xyz")
    KL_r = design.let("(KL/r)f", ("The greatest, in flexure", "La mayor, por flexión"), greatest)
    frame.limit_slenderness(design, KL_r)
    frame.show(design, call, "Fez (KL/r)t a_max")

    design.part("3", ("Local buckling", "Pandeo local"))
    frame.show(design, call, "λf λrf λw λrw λ λr Q")

    design.part("4", ("Compressive strength", "Resistencia a compresión"))
    frame.show(design, call, "KL/r Fe λc Fcr")
    design.step(call, "Pnx", ("Tee or double angle: about x", "T o ángulo doble: en x"))
    design.step(call, "Pny", ("Tee or double angle: with twist", "T o ángulo doble: flexotorsión"))
    design.step(call, "Pn", NOMINAL)
    Pc = design.result("Pc", AVAILABLE, call)
    with design.only(~is_angle | connection.is_("unstated", "concentric")):
        design.check(("Compression", "Compresión"), Pu, Pc)
    _by_one_leg(design, member, lengths, connection, Pu, Pc)

    stretched = frame.compression(member, *(KL * KL_r / greatest for KL in lengths))
    _chart(design, KL_r, frame.plotted(stretched), Pu)
    check_seismic_member(design, "5", member, axial=Axial(Pu, Pc, lengths))

    design.figure(230, lambda drawing: draw(drawing, member.section, lengths, Pu))
    state_scope(design)
    return design


def _by_one_leg(
    design: Design,
    member: frame.Member,
    lengths: frame.Lengths,
    connection: Option,
    Pu: Row,
    Pc: Row,
) -> None:
    """An angle whose connection is not stated passes only if it also passes by its worse leg."""
    unstated = connection.is_("unstated")
    call = Call(angle_strut, *member, lengths.KLx, lengths.KLy, connection, KLz=lengths.KLz)
    with design.only(connection.is_("leg", "short-leg") | (unstated & (Pu <= Pc))):
        about = ("By one leg: effective slenderness", "Por un ala: esbeltez efectiva")
        design.step(call, "KL/r", about, "(KL/r)a")
        design.step(
            call, "Fcr", ("By one leg: critical stress", "Por un ala: esfuerzo crítico"), "Fcr,a"
        )
        about = ("By one leg: available strength", "Por un ala: resistencia disponible")
        by_leg = design.result("Pc,a", about, call)
        with design.only(unstated):
            design.require(
                Pu <= by_leg,
                "State how the angle is connected: by one leg it would fail",
                "Indique cómo se conecta el ángulo: por un ala no cumpliría",
            )
        design.check(("Compression through one leg", "Compresión por un ala"), Pu, by_leg)


def _chart(design: Design, KL_r: Row, Pc: Expr, Pu: Row) -> None:
    """The lengths grow together, so the curve meets the sheet's Pc in whatever mode governs."""
    name = ("Pc, with KLx, KLy and KLz in proportion", "Pc, con KLx, KLy y KLz en proporción")
    design.chart(
        ("Column curve, for a concentric load", "Curva de la columna, con carga centrada"),
        ("Slenderness in flexure, KL/r", "Esbeltez por flexión, KL/r"),
        ("Compression", "Compresión"),
        Curve(name, KL_r, Pc, 0, maximum(200, KL_r)),
        Polyline(("This column, Pu", "Esta columna, Pu"), [(KL_r, Pu)]),
    )
