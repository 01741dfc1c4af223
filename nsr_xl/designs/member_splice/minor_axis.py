"""What the flange plates share under F.3's least shear about a column's minor axis."""

from nsr_xl.designs.member_splice.demands import Seismic
from nsr_xl.designs.model import Design, Row
from nsr_xl.designs.parts.plates import Ply


def across(ply: Ply) -> Ply:
    """The same ply, named apart from its checks about the major axis."""
    en, es = ply.name
    return ply._replace(name=(f"{en}, minor axis", f"{es}, eje menor"), mark=f"{ply.mark}y")


def half_shear(design: Design, seismic: Seismic) -> Row:
    about = ("Shear across one flange plate", "Cortante transversal en una placa de aleta")
    return design.let("Vt", about, seismic.Vy / 2)
