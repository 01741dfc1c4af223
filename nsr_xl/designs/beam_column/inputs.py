"""The beam-column, its lengths and the forces from its analysis."""

from typing import NamedTuple

from nsr_xl.designs.model import Design, Row
from nsr_xl.designs.parts import frame_members as frame
from nsr_xl.designs.parts.second_order import Storey, storey_inputs
from nsr_xl.equations import Expr
from nsr_xl.provisions.kinds import BENDING, LOAD, SPAN


class BeamColumn(NamedTuple):
    member: frame.Member
    lengths: frame.Lengths
    Lb: Row
    Cb: Row
    Pnt: Row
    Mntx: Row
    Mnty: Row
    Vux: Expr
    Vuy: Expr
    storey: Storey


def beam_column_inputs(design: Design) -> BeamColumn:
    member = frame.member(design, "HEB 240", "A572-50")
    lengths = frame.effective_lengths(design, "5.25 m", "3.5 m")
    about = ("Unbraced length in flexure", "Longitud sin arriostrar en flexión")
    Lb = design.quantity("Lb", "Lb", about, SPAN, "3.5 m")
    about = ("Moment gradient (see NSR_CB)", "Gradiente de momento (véase NSR_CB)")
    Cb = design.quantity("Cb", "Cb", about, frame.GRADIENT, 1)
    Pnt = design.quantity("Pu", "Pnt", ("Compression", "Compresión"), LOAD, "900 kN")
    about = ("Greatest moment about x", "Momento máximo respecto a x")
    Mntx = design.quantity("Mux", "Mntx", about, BENDING, "45 kN-m")
    about = ("Greatest moment about y", "Momento máximo respecto a y")
    Mnty = design.quantity("Muy", "Mnty", about, BENDING, "12 kN-m")
    about = ("Shear along the web", "Cortante en el plano del alma")
    Vux = frame.shear_force(design, "Vu", about, "55 kN")
    about = ("Shear along the flanges", "Cortante paralelo a las aletas")
    Vuy = frame.shear_force(design, "Vuy", about, "5 kN")
    storey = storey_inputs(design, Pnt)
    design.note(
        "Forces are factored, or service in ASD. In a frame that sways, Pnt and Mnt are those "
        "with the sway held, and parts 2 and 3 add the rest. Second-order forces are totals.",
        "Las fuerzas son mayoradas, o de servicio en ASD. En un pórtico no arriostrado, Pnt y "
        "Mnt son las del desplazamiento impedido, y las partes 2 y 3 suman el resto. Las "
        "fuerzas de segundo orden son totales.",
    )
    return BeamColumn(member, lengths, Lb, Cb, Pnt, Mntx, Mnty, Vux, Vuy, storey)
