"""The factors and radii that F.2.6.2 to F.2.6.5 define for I shapes and channels."""

from nsr_xl.equations import Expr, Step, minimum, otherwise, sqrt, when
from nsr_xl.equations.graph import Branch
from nsr_xl.provisions.constants import ONE
from nsr_xl.provisions.flexure.beam import Beam, compressed, once, plastic_moment, root
from nsr_xl.provisions.flexure.elements import web
from nsr_xl.provisions.flexure.girder_limits import bending_reduction
from nsr_xl.provisions.flexure.limit_states import between


@once
def torsion_term(beam: Beam) -> Expr:
    """J c / (Sx ho), in which c is 1 for an I shape."""
    s, c = beam.section, compressed(beam)
    J = s.J
    if s.shape == "channel":
        J = J * beam.step(
            "c", s.ho / 2 * sqrt(s.Iy / s.Cw), beam.by(nsr10="F.2.6.2-8b", imca="AISC 360-10 F2-8b")
        )
    elif not beam.symmetric:
        J = beam.cases(
            "Je",
            when(c.Iyc / s.Iy <= 0.23, 0, beam.by(nsr10="F.2.6.4.2", imca="AISC 360-10 F4.2")),
            otherwise(J, beam.by(nsr10="F.2.6.4.2", imca="AISC 360-10 F4.2")),
        )
    return J / (c.Sxc * s.ho)


@once
def _aw(beam: Beam) -> Step:
    c = compressed(beam)
    clause = beam.by(nsr10="F.2.6.4-11", imca="AISC 360-10 F4-12")
    return beam.step("aw", c.hc * beam.section.tw / (c.bfc * c.tfc), clause)


@once
def rt(beam: Beam) -> Step:
    s = beam.section
    divisor = sqrt(12 * (s.ho / s.d + _aw(beam) / 6 * s.h**2 / (s.ho * s.d)))
    clause = beam.by(nsr10="F.2.6.4-10", imca="AISC 360-10 F4-11")
    return beam.step("rt", compressed(beam).bfc / divisor, clause)


@once
def Rpc(beam: Beam) -> Step:
    c = compressed(beam)
    branches = _plastification(
        beam,
        c.Sxc,
        beam.by(nsr10="F.2.6.4-9a", imca="AISC 360-10 F4-9a"),
        beam.by(nsr10="F.2.6.4-9b", imca="AISC 360-10 F4-9b"),
    )
    if not beam.symmetric:
        branches.insert(
            0,
            when(
                c.Iyc / beam.section.Iy <= 0.23,
                1,
                beam.by(nsr10="F.2.6.4.2", imca="AISC 360-10 F4.2"),
            ),
        )
    return beam.cases("Rpc", *branches)


def Rpt(beam: Beam) -> Step:
    Sxt = compressed(beam).Sxt
    return beam.cases(
        "Rpt",
        *_plastification(
            beam,
            Sxt,
            beam.by(nsr10="F.2.6.4-15a", imca="AISC 360-10 F4-16a"),
            beam.by(nsr10="F.2.6.4-15b", imca="AISC 360-10 F4-16b"),
        ),
    )


def _plastification(beam: Beam, S: Expr, compact: str, noncompact: str) -> list[Branch]:
    w, full = web(beam), plastic_moment(beam) / (beam.Fy * S)
    return [
        when(w.compact, full, compact),
        otherwise(minimum(between(full, ONE, w.ratio, w.p, w.r), full), noncompact),
    ]


@once
def Rpg(beam: Beam) -> Step:
    return bending_reduction(beam, minimum(_aw(beam), 10), 5.7 * root(beam))
