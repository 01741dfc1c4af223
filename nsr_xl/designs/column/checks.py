"""A column loaded through its centroid."""

from nsr_xl.designs.model import Curve, Design, Polyline, Row
from nsr_xl.designs.parts import frame_members as frame
from nsr_xl.designs.parts.frame_sketches import draw_column
from nsr_xl.designs.parts.words import AVAILABLE, NOMINAL
from nsr_xl.equations import Expr, maximum
from nsr_xl.provisions.kinds import LOAD, SPAN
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
    draw_column(design.sketch(230))
    design.part("1", ("Member and load", "Miembro y carga"))
    member = frame.member(design, "HEA 240", "A572-50")
    about = ("Compression: factored; service in ASD", "Compresión: mayorada; de servicio en ASD")
    Pu = design.quantity("Pu", "Pu", about, LOAD, "1500 kN")
    lengths = frame.effective_lengths(design, "6 m", "3 m", SPAN)
    for key in ("A", "rx", "ry"):
        design.dimension(member.section, key)

    call = frame.compression(member, *lengths)
    design.part("2", ("Slenderness", "Esbeltez"))
    greater = frame.slenderness(design, call)
    KL_r = design.let("(KL/r)f", ("The greater, in flexure", "La mayor, por flexión"), greater)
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
    design.check(("Compression", "Compresión"), Pu, Pc)
    stretched = frame.compression(member, *(KL * KL_r / greater for KL in lengths))
    _chart(design, KL_r, frame.plotted(stretched), Pu)
    _state_scope(design)
    return design


def _chart(design: Design, KL_r: Row, Pc: Expr, Pu: Row) -> None:
    """The lengths grow together, so the curve meets the sheet's Pc in whatever mode governs."""
    name = ("Pc, with KLx, KLy and KLz in proportion", "Pc, con KLx, KLy y KLz en proporción")
    design.chart(
        ("Column curve", "Curva de la columna"),
        ("Slenderness in flexure, KL/r", "Esbeltez por flexión, KL/r"),
        ("Compression", "Compresión"),
        Curve(name, KL_r, Pc, 0, maximum(200, KL_r)),
        Polyline(("This column, Pu", "Esta columna, Pu"), [(KL_r, Pu)]),
    )


def _state_scope(design: Design) -> None:
    design.assumes(
        "The member is straight and prismatic, and the load acts through its centroid.",
        "El miembro es recto y prismático, y la carga actúa en su centroide.",
    )
    design.assumes(
        "The effective lengths include K (see NSR_K), which exceeds 1 in a frame that sways. "
        "KLy = 0 means continuous bracing.",
        "Las longitudes efectivas incluyen K (véase NSR_K), que supera 1 en un pórtico con "
        "desplazamiento lateral. KLy = 0 indica arriostramiento continuo.",
    )
    design.omits(
        "Bending, including that of an eccentric load: use the template beam_column.",
        "Flexión, incluida la de una carga excéntrica: use la plantilla beam_column.",
    )
    frame.state_compression_scope(design)
    frame.state_common_omissions(design)
