"""What the moment frame's joint assumes and leaves out."""

from nsr_xl.designs.model import Design
from nsr_xl.designs.parts.moment_joint import state_joint_scope


def state_scope(design: Design) -> None:
    design.assumes(
        "The beams' flanges are welded to the column. The hinge's place, and a given moment, are "
        "those of the connection's prequalification; in PRM-DMI the hinge is at the face.",
        "Las aletas de las vigas se sueldan a la columna. La ubicación de la rótula, y un momento "
        "dado, son los de la precalificación de la conexión; en PRM-DMI la rótula está en la cara.",
    )
    design.omits(
        "The connection itself, which must resist Mf and Vu and, in PRM-DMO and PRM-DES, be "
        "prequalified or tested. Its bolts are pretensioned, and meet F.3.4.2.2.",
        "La conexión misma, que debe resistir Mf y Vu y, en PRM-DMO y PRM-DES, estar precalificada "
        "o ensayada. Sus pernos se pretensionan y cumplen F.3.4.2.2.",
    )
    state_joint_scope(design)
