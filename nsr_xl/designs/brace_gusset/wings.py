"""The gusset's wings: where an edge runs on past a shoulder, a cantilever loads that part of it.

A longer edge relieves the welds and the member only if its wing can carry that share.
"""

from nsr_xl.designs.brace_gusset.joint import Joint
from nsr_xl.designs.brace_gusset.plate import Outline
from nsr_xl.designs.model import Design
from nsr_xl.designs.parts import plates
from nsr_xl.designs.parts.words import STATICS
from nsr_xl.equations import Expr, cos, maximum, minimum, sin

Forces = tuple[Expr, Expr, Expr]
"""Along an edge, across it, and its moment: positive if it adds to the force at the far end."""


def check_wing_on_beam(
    design: Design, joint: Joint, outline: Outline, L: Expr, forces: Forces
) -> None:
    x, y = _shoulder(outline, cos(joint.angle), sin(joint.angle))
    ply = joint.gusset._replace(name=("Wing on the beam", "Voladizo sobre la viga"), mark="wb")
    _check_wing(design, ply, outline.x_end - x, y - outline.eb, L, forces)
    design.may_relieve(
        "a shallower member leaves a deeper wing, or a shorter one", "beam", "column"
    )


def check_wing_on_column(
    design: Design, joint: Joint, outline: Outline, L: Expr, forces: Forces
) -> None:
    y, x = _shoulder(outline, sin(joint.angle), cos(joint.angle))
    ply = joint.gusset._replace(name=("Wing on the column", "Voladizo sobre la columna"), mark="wc")
    _check_wing(design, ply, outline.eb + outline.Lv - y, x - outline.ec, L, forces)


def _shoulder(outline: Outline, cosine: Expr, sine: Expr) -> tuple[Expr, Expr]:
    """Along a member and across it, for a brace at that angle to it."""
    sg, half = outline.sg, outline.shoulder
    return sg * cosine + half * sine, sg * sine - half * cosine


def _check_wing(
    design: Design, ply: plates.Ply, beyond: Expr, height: Expr, L: Expr, forces: Forces
) -> None:
    """Its root runs from the shoulder square to the edge, whose moment loads each half evenly."""
    (along, across, moment), mark = forces, ply.mark

    def row(symbol: str, en: str, es: str, value: Expr) -> Expr:
        return design.let(f"{symbol}{mark}", ply.says(en, es), value, STATICS)

    o = row("l", "length", "longitud", minimum(maximum(beyond, 0), L))
    with design.only(o > 0):
        h = row("h", "depth at its root", "altura en su arranque", height)
        even, couple, near = across / L, 4 * moment / L**2, maximum(o - L / 2, 0)
        V = row("V", "shear", "cortante", abs(even * o + couple * (o - 2 * near)))
        N = row("N", "normal force", "fuerza normal", along * o / L)
        bending = (even + couple) * o**2 / 2 - couple * near**2 + N * h / 2
        M = row("M", "moment", "momento", abs(bending))
        plates.check_interaction(
            design,
            ply.says("the forces together", "fuerzas combinadas"),
            f"i{mark}",
            plates.check_shear_yielding(design, ply, V, h),
            flexure=plates.check_flexure(design, ply, M, h, 0),
            axial=plates.check_tension_yielding(design, ply, N, h),
        )
