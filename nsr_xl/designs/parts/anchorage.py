"""Two rows of anchors centred in a pedestal, by NSR-10 Appendix C-D under any basis.

Strengths that no load changes are found once, so that a table of combinations stays quick.
"""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Design, Option, Row
from nsr_xl.designs.model.calls import Passed, Provision
from nsr_xl.designs.parts.anchors import Anchors
from nsr_xl.designs.parts.words import GEOMETRY
from nsr_xl.equations import Expr, Operand, minimum
from nsr_xl.provisions.anchors.layout import anchor_min_edge, anchor_min_spacing
from nsr_xl.provisions.kinds import DISTANCE, YIELD_STRESS
from nsr_xl.quantities.editions import NSR10

BAR_DIAMETER = DISTANCE.between(6, 60)


class Group(NamedTuple):
    """The anchors that a force loads, as the provisions take them."""

    nx: Operand
    ny: Operand
    sx: Expr
    sy: Expr
    cx1: Expr
    cx2: Expr
    cy1: Expr
    cy2: Expr

    def turned(self) -> "Group":
        return Group(self.ny, self.nx, self.sy, self.sx, self.cy1, self.cy2, self.cx1, self.cx2)


class Anchorage(NamedTuple):
    """The concrete is `ha` deep. `cx` and `cy` run from the outer anchors to its faces."""

    anchors: Anchors
    fc: Row
    hef: Row
    ha: Row
    cover: Row
    cx: Row
    cy: Row
    seismic: Option
    supplementary: Option
    brittle: Option
    fy_bars: Row

    @property
    def whole(self) -> Group:
        a = self.anchors
        return Group(2, a.ny, a.sx, a.sy, self.cx, self.cx, self.cy, self.cy)

    @property
    def row(self) -> Group:
        return self.whole._replace(nx=1, cx2=self.cx + self.anchors.sx)

    @property
    def side(self) -> Group:
        """The two anchors at one end of the rows."""
        return self.whole._replace(ny=1, cy2=self.cy + self.anchors.g)


def appendix(provision: Provision, /, *arguments: Passed, **named: Passed) -> Call:
    return Call(provision, *arguments, **named).by(NSR10)


def choose_anchorage(design: Design, anchors: Anchors, fc: Row, Np: Row, Bp: Row) -> Anchorage:
    """For a pedestal `Np` along x by `Bp`."""
    about = ("Embedment, to the head or the hook", "Embebido, hasta la cabeza o el gancho")
    hef = design.quantity("h_ef", "hef", about, DISTANCE.between(50, 5000), "600 mm")
    about = ("Depth of the pedestal with its footing", "Altura del pedestal con su cimiento")
    ha = design.quantity("h_concrete", "ha", about, DISTANCE.between(100, 20_000), "1200 mm")
    about = ("Clear cover", "Recubrimiento libre")
    cover = design.quantity("cover", "rec", about, DISTANCE.between(10, 200), "50 mm")
    about = ("Earthquake, in a DMO or DES structure", "Sismo, en una estructura DMO o DES")
    seismic = design.flag("seismic", about, True)
    about = ("Supplementary reinforcement (condition A)", "Refuerzo suplementario (condición A)")
    supplementary = design.flag("supplementary", about, False)
    about = ("Brittle anchors: under 14 % of elongation", "Anclajes frágiles: alargamiento < 14 %")
    brittle = design.flag("brittle", about, False)
    about = (
        "Yield stress of any anchor reinforcement",
        "Fluencia del refuerzo del anclaje, si hay",
    )
    fy = design.quantity("fy_bars", "fyr", about, YIELD_STRESS.between(200, 555), "420 MPa")
    about = (
        "Anchors to the concrete's face, along x",
        "De los anclajes al borde del concreto, en x",
    )
    cx = design.let("cx", about, (Np - anchors.sx) / 2)
    about = (
        "Anchors to the concrete's face, along y",
        "De los anclajes al borde del concreto, en y",
    )
    cy = design.let("cy", about, (Bp - anchors.g) / 2)
    return Anchorage(anchors, fc, hef, ha, cover, cx, cy, seismic, supplementary, brittle, fy)


def check_layout(design: Design, anchorage: Anchorage) -> None:
    """Against splitting."""
    a = anchorage.anchors
    torqued = design.flag("torqued", ("The anchors are torqued", "Anclajes con torque"), False)
    name = ("Least spacing of the anchors", "Separación mínima de los anclajes")
    spacing = appendix(anchor_min_spacing, a.d, torqued)
    design.at_least_of("s,min", name, minimum(a.sx, a.sy), spacing)
    name = ("Least distance to the concrete's face", "Distancia mínima al borde del concreto")
    edge = appendix(anchor_min_edge, a.d, anchorage.cover, torqued)
    design.at_least_of("c,min", name, minimum(anchorage.cx, anchorage.cy), edge)
    name = ("The anchors fit the concrete's depth", "Los anclajes caben en la altura del concreto")
    design.at_most(name, anchorage.hef + a.d + anchorage.cover, anchorage.ha, GEOMETRY)
