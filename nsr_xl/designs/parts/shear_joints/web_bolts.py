"""Bolts through the beam's web and a connector: the group, and the blocks of both plies."""

from typing import NamedTuple

from nsr_xl.designs.model import Design, Option, Row
from nsr_xl.designs.parts import bolted_plies, bolts
from nsr_xl.designs.parts.bolts import Pattern
from nsr_xl.designs.parts.plates import Ply
from nsr_xl.designs.parts.shear_joints.beam import Beam
from nsr_xl.designs.parts.shear_joints.forces import EndForces
from nsr_xl.equations import Condition, Expr, Operand, minimum


class Holed(NamedTuple):
    """A ply, with its distances from the bolts: vertical and horizontal."""

    ply: Ply
    Lev: Row
    Leh: Row


class Lap(NamedTuple):
    """The web's `Lev` is above the bolts, and `below` is under them."""

    pattern: Pattern
    connector: Holed
    web: Holed
    below: Row


def lap_on_web(design: Design, beam: Beam, pattern: Pattern, connector: Holed, Leh: Expr) -> Lap:
    """`Leh` is from the end of a beam cut short to the nearest bolts."""
    about = ("Web: above the first bolt", "Alma: sobre el primer perno")
    above = design.let("Lvb", about, beam.above + connector.Lev)
    about = ("Web: below the last bolt", "Alma: bajo el último perno")
    below = design.let("Lvi", about, beam.ho - above - pattern.length)
    design.require(
        minimum(above, below) > pattern.bolts.dh / 2,
        "The bolts lie within the beam's depth",
        "Los pernos quedan dentro de la altura de la viga",
    )
    about = ("Web: end to bolts, if cut short", "Alma: del extremo al perno, con viga corta")
    return Lap(pattern, connector, Holed(beam.web, above, design.let("Lhb", about, Leh)), below)


def check_group(
    design: Design,
    lap: Lap,
    forces: EndForces,
    rv: Row,
    e: Expr,
    pushes_down: Condition,
    spacing: Expr,
    deformation: Option | str = "limited",
) -> None:
    """Where the bolts may be taken to push straight down, each has its own hole's strength.

    Otherwise all have that of the worst hole in the worst direction.
    """
    pattern, connector, web, below = lap
    C = bolts.effective_number(design, pattern, e, forces.angle)
    with design.only(pushes_down):
        one, other = (
            bolted_plies.check_bearing(design, ply, pattern, forces.V, Lev)
            for ply, Lev, _ in (connector, web)
        )
        bolted_plies.check_bolt_by_bolt(design, pattern, forces.V, rv, one, other, C / pattern.n)
    with design.only(~pushes_down):
        holes = [
            bolted_plies.worst_hole(design, ply, pattern.bolts, edges, spacing, deformation)
            for ply, *edges in (connector, (*web, below))
        ]
        about = pattern.bolts.says("strength at one bolt", "resistencia por perno")
        r = design.let("r", about, minimum(rv, *holes))
        name = pattern.bolts.says(
            "bolt group, in any direction", "grupo de pernos, en toda dirección"
        )
        design.check(name, forces.R, C * r, rv)


def check_connector_blocks(design: Design, lap: Lap, forces: EndForces, Ubs: Operand = 1) -> None:
    (ply, Lev, Leh), pattern = lap.connector, lap.pattern
    shear = bolted_plies.check_block_shear(
        design, ply, pattern, forces.V, Lev, Leh, path="L", Ubs=Ubs
    )
    with design.only(forces.pulls):
        bolted_plies.check_block_shear_with_tension(design, ply, pattern, shear, forces.N, Lev, Leh)
        bolted_plies.check_pulled_block(design, ply, pattern, forces.N, Lev, Leh, "U")


def check_web_blocks(
    design: Design, beam: Beam, lap: Lap, forces: EndForces, Ubs: Operand = 1
) -> None:
    """A block can run to the top or the bottom of the web only where the flange is cut away."""
    (ply, Lev, Leh), pattern, N = lap.web, lap.pattern, forces.N
    with design.only(beam.is_coped):
        shear = bolted_plies.check_block_shear(
            design, ply, pattern, forces.V, Lev, Leh, path="L", Ubs=Ubs
        )
    with design.only(forces.pulls):
        bolted_plies.check_pulled_block(design, ply, pattern, N, Lev, Leh, "U")
        with design.only(beam.is_coped):
            bolted_plies.check_block_shear_with_tension(design, ply, pattern, shear, N, Lev, Leh)
        with design.only(beam.copes.is_("both")):
            lower = ply._replace(name=("Web, lower part", "Alma, parte baja"), mark="i")
            bolted_plies.check_pulled_block(design, lower, pattern, N, lap.below, Leh, "L")
