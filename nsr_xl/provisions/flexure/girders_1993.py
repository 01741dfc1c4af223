"""Plate girders in NSR-98. F.2.7 sends them to F.2.17, its parent's Appendix G."""

from dataclasses import replace
from typing import NamedTuple

from nsr_xl.equations import NOT_APPLICABLE, Condition, Expr, Step, minimum, otherwise, sqrt, when
from nsr_xl.equations.graph import Branch
from nsr_xl.language import Text
from nsr_xl.provisions.constants import KSI
from nsr_xl.provisions.flexure import limit_states as states
from nsr_xl.provisions.flexure.beam import Beam, compressed, kc, once
from nsr_xl.provisions.flexure.elements import flange, root_ksi, web
from nsr_xl.provisions.flexure.girder_limits import bending_reduction


@once
def _rT(beam: Beam) -> Step:
    """Of the compression flange and a third of the web's compressed part."""
    c, tw = compressed(beam), beam.section.tw
    radius = sqrt(c.tfc * c.bfc**3 / 12 / (c.bfc * c.tfc + c.hc * tw / 6))
    return beam.step("rT", radius, "AISC LRFD 1993 Appendix G2")


def limiting_lengths(beam: Beam) -> tuple[Branch, Branch]:
    """The last cases of Lp and Lr."""
    return (
        otherwise(300 * _rT(beam) / root_ksi(beam), "AISC LRFD 1993 A-G2-8"),
        otherwise(756 * _rT(beam) / root_ksi(beam), "AISC LRFD 1993 A-G2-9"),
    )


class Cases(NamedTuple):
    """What a slender web puts ahead of a beam's own cases, in each limit state."""

    yielding: tuple[Branch, ...] = ()
    lateral: tuple[Branch, ...] = ()
    flange: tuple[Branch, ...] = ()
    web: tuple[Branch, ...] = ()


def limit_states(beam: Beam, Lb: Expr, Cb: Expr, lengths: tuple[Step, Step]) -> Cases:
    """The compression flange of a girder of one steel. A channel is never a girder."""
    s, c, slender = beam.section, compressed(beam), ~web(beam).nonslender
    if s.shape == "channel":
        return Cases()
    lateral, local = _lateral(beam, Lb, Cb, *lengths), _local(beam)
    Fcr = beam.step("Fcr", minimum(lateral, local))
    ar = beam.step("ar", s.h * s.tw / (c.bfc * c.tfc), "AISC LRFD 1993 Appendix G2")
    Rpg, clause = bending_reduction(beam, ar, 970 / sqrt(Fcr / KSI)), "AISC LRFD 1993 A-G2-2"

    def buckling(stress: Step, exempt: Condition, about: Text) -> tuple[Branch, ...]:
        return (
            when(slender & exempt, NOT_APPLICABLE, "AISC LRFD 1993 A-G2-4", about),
            replace(when(slender, c.Sxc * Rpg * stress, clause), follows=(stress,)),
        )

    return Cases(
        (when(slender, c.Sxc * Rpg * beam.Fy, clause, states.COMPRESSION_FLANGE),),
        buckling(lateral, Lb <= lengths[0], states.LATERAL),
        buckling(local, flange(beam).compact, states.FLANGE_BUCKLING),
        # Rpg stands for the buckling of a slender web.
        (when(slender, NOT_APPLICABLE, "AISC LRFD 1993 Appendix G2"),),
    )


def tension_flange(beam: Beam) -> Step:
    """It can govern only with unequal flanges."""
    return beam.cases(
        "Mn,tfy",
        when(web(beam).nonslender, NOT_APPLICABLE, "F.2.7"),
        otherwise(compressed(beam).Sxt * beam.Fy, "AISC LRFD 1993 A-G2-1"),
        about=states.TENSION_FLANGE,
    )


def _lateral(beam: Beam, Lb: Expr, Cb: Expr, Lp: Step, Lr: Step) -> Step:
    Fy = beam.Fy
    line = Cb * Fy * (1 - 0.5 * ((Lb - Lp) / (Lr - Lp)))
    elastic = 286_000 * KSI * Cb / (Lb / _rT(beam)) ** 2
    return beam.cases(
        "Fcr,ltb",
        when(Lb <= Lp, Fy, "AISC LRFD 1993 A-G2-4", states.COMPRESSION_FLANGE),
        when(Lb <= Lr, minimum(line, Fy), "AISC LRFD 1993 A-G2-5", states.INELASTIC),
        otherwise(minimum(elastic, Fy), "AISC LRFD 1993 A-G2-6", states.ELASTIC),
    )


def _local(beam: Beam) -> Step:
    Fy, f = beam.Fy, flange(beam)
    return beam.cases(
        "Fcr,flb",
        when(f.compact, Fy, "AISC LRFD 1993 A-G2-4", states.COMPRESSION_FLANGE),
        when(
            f.nonslender, Fy * (1 - 0.5 * ((f.ratio - f.p) / (f.r - f.p))), "AISC LRFD 1993 A-G2-5"
        ),
        otherwise(26_200 * KSI * kc(beam) / f.ratio**2, "AISC LRFD 1993 A-G2-6"),
        about=states.FLANGE_BUCKLING,
    )
