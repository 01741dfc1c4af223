"""A plate, a web or a leg across its section: shear, tension, compression and flexure.

Each `check_` adds its rows and returns its Check, whose `strength` is the available strength.
`holes` is the width that holes take from the section, such as `pattern.n * bolts.wh`.
"""

from typing import NamedTuple

from nsr_xl.designs.model import Call, Check, Design, Row, Steel
from nsr_xl.designs.model.rows import Words
from nsr_xl.designs.parts.bolts import Pattern
from nsr_xl.designs.parts.words import says
from nsr_xl.equations import Expr, Operand
from nsr_xl.language import Text
from nsr_xl.provisions.elements.areas import whitmore
from nsr_xl.provisions.elements.bending import plate_moment, plate_moment_rupture
from nsr_xl.provisions.elements.combined import plate_interaction, shear_axial_interaction
from nsr_xl.provisions.elements.plates import (
    plate_compression,
    plate_tension,
    plate_yield,
    tension_rupture,
)
from nsr_xl.provisions.elements.shear import shear_rupture, shear_yield


class Ply(NamedTuple):
    """A flat piece of steel. `name` opens its rows' descriptions, and `mark` ends their symbols."""

    name: Words
    mark: str
    t: Row
    steel: Steel

    def says(self, en: str, es: str) -> Text:
        return says(self.name, en, es)


def check_shear_yielding(design: Design, ply: Ply, Vu: Expr, depth: Expr) -> Check:
    about = ply.says("gross area in shear", "área bruta a cortante")
    Agv = design.let(f"Agv{ply.mark}", about, depth * ply.t)
    name = ply.says("shear yielding", "fluencia por cortante")
    call = Call(shear_yield, Agv, ply.steel.Fy)
    return design.check(name, Vu, design.result(f"Vy{ply.mark}", name, call, ["Rn"]))


def check_shear_rupture(
    design: Design, ply: Ply, Vu: Expr, depth: Expr, holes: Expr | None = None
) -> Check:
    about = ply.says("net area in shear", "área neta a cortante")
    Anv = design.let(f"Anv{ply.mark}", about, _net(depth, holes) * ply.t)
    name = ply.says("shear rupture", "rotura por cortante")
    call = Call(shear_rupture, Anv, ply.steel.Fu)
    return design.check(name, Vu, design.result(f"Vr{ply.mark}", name, call, ["Rn"]))


def check_tension_yielding(design: Design, ply: Ply, Tu: Expr, width: Expr) -> Check:
    Ag = design.let(f"Ag{ply.mark}", ply.says("gross area", "área bruta"), width * ply.t)
    name = ply.says("tensile yielding", "fluencia por tensión")
    call = Call(plate_yield, Ag, ply.steel.Fy)
    return design.check(name, Tu, design.result(f"Ty{ply.mark}", name, call, ["Rny"]))


def check_tension_rupture(
    design: Design, ply: Ply, Tu: Expr, width: Expr, holes: Expr | None = None
) -> Check:
    """With no shear lag. A bolted splice plate or gusset takes `check_bolted_tension`."""
    An = design.let(f"An{ply.mark}", ply.says("net area", "área neta"), _net(width, holes) * ply.t)
    name = ply.says("tensile rupture", "rotura por tensión")
    call = Call(tension_rupture, An, ply.steel.Fu)
    return design.check(name, Tu, design.result(f"Tr{ply.mark}", name, call, ["Rn"]))


def check_bolted_tension(design: Design, ply: Ply, Tu: Expr, width: Expr, holes: Expr) -> Check:
    """Yielding and rupture of a splice plate or a gusset, whose net area the code caps."""
    Ag = design.let(f"Ag{ply.mark}", ply.says("gross area", "área bruta"), width * ply.t)
    An = design.let(f"An{ply.mark}", ply.says("net area", "área neta"), Ag - holes * ply.t)
    name, call = ply.says("tension", "tensión"), Call(plate_tension, Ag, An, *ply.steel)
    design.step(call, "Ae", ply.says("effective net area", "área neta efectiva"), f"Ae{ply.mark}")
    return design.check(name, Tu, design.result(f"Tc{ply.mark}", name, call, ["Rny", "Rnu"]))


def check_compression(design: Design, ply: Ply, Pu: Expr, width: Expr, KL: Expr) -> Check:
    name = ply.says("compression", "compresión")
    call = Call(plate_compression, width, ply.t, ply.steel.Fy, KL)
    design.step(call, "KL/r", ply.says("slenderness", "esbeltez"))
    return design.check(name, Pu, design.result(f"Pc{ply.mark}", name, call, ["Pn"]))


def whitmore_width(
    design: Design,
    ply: Ply,
    length: Expr,
    spread: Operand = 0,
    edges: tuple[Expr, Expr] | None = None,
) -> Row:
    """For a connection `length` by `spread`. `edges` are from its axis to each side of the ply."""
    room = {"edge1": edges[0], "edge2": edges[1]} if edges else {}
    about = ply.says("Whitmore width", "ancho de Whitmore")
    return design.result(f"lw{ply.mark}", about, Call(whitmore, length, spread, **room))


def check_flexure(
    design: Design, ply: Ply, Mu: Expr, depth: Expr, Lb: Operand, Cb: Operand = 1
) -> Check:
    """Yielding and lateral buckling of the gross section, in the plate's own plane."""
    name = ply.says("flexure", "flexión")
    call = Call(plate_moment, depth, ply.t, ply.steel.Fy, Lb, Cb)
    design.step(call, "Mn", ply.says("nominal moment", "momento nominal"))
    return design.check(name, Mu, design.result(f"Mc{ply.mark}", name, call))


def check_flexural_rupture(
    design: Design, ply: Ply, Mu: Expr, depth: Expr, pattern: Pattern
) -> Check:
    """At one line of the pattern, centred on the depth."""
    name, bolts = ply.says("flexural rupture", "rotura por flexión"), pattern.bolts
    holes = (bolts.d, pattern.n, pattern.s)
    dh = None if bolts.hole == "standard" else bolts.dh
    call = Call(plate_moment_rupture, depth, ply.t, ply.steel.Fu, *holes, dh=dh)
    return design.check(name, Mu, design.result(f"Mr{ply.mark}", name, call, ["Znet", "Mnu"]))


def check_interaction(
    design: Design,
    name: Words,
    symbol: str,
    shear: Check,
    *,
    flexure: Check | None = None,
    axial: Check | None = None,
) -> Check:
    """Checks of one section together: shear with flexure, with axial force, or with both."""
    forces = [side for check in (flexure, shear, axial) if check for side in check.operands]
    assert len(forces) > 2, "shear alone has no interaction"
    provision = plate_interaction if flexure else shear_axial_interaction
    call = Call(provision, *(force for force in forces if isinstance(force, Expr)))
    return design.check(name, design.result(symbol, name, call), 1)


def _net(width: Expr, holes: Expr | None) -> Expr:
    return width if holes is None else width - holes
