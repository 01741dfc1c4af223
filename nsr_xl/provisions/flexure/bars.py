"""Solid bars, and the lateral buckling that NSR-98 gives to bars and boxes alike."""

from nsr_xl.equations import NOT_APPLICABLE, Condition, Expr, Step, minimum, otherwise, sqrt, when
from nsr_xl.equations.graph import Branch
from nsr_xl.provisions.constants import MPA
from nsr_xl.provisions.flexure import i_shapes_1993
from nsr_xl.provisions.flexure import limit_states as states
from nsr_xl.provisions.flexure.beam import (
    Beam,
    note_no_lateral_buckling,
    once,
    plastic_moment,
    yielding,
)


def nominal_moment(beam: Beam, Lb: Expr, Cb: Expr) -> Step:
    strengths = [yielding(beam)]
    if beam.section.shape == "round-bar" or beam.axis == "y":
        note_no_lateral_buckling(
            beam, beam.by(nsr98="F.2.6.1", nsr10="F.2.6.11.2", imca="AISC 360-10 F11.2")
        )
    else:
        lateral = beam.by(
            nsr98=lateral_buckling_1993, nsr10=_lateral_buckling, imca=_lateral_buckling
        )
        strengths.append(lateral(beam, Lb, Cb))
    return beam.step("Mn", minimum(*strengths))


@once
def limiting_lengths(beam: Beam) -> tuple[Step, Step]:
    """Lp and Lr of a flat bar in NSR-10 and IMCA."""
    s, Fy, E = beam.section, beam.Fy, beam.calc.E
    braced = beam.by(nsr10="F.2.6.11.1", imca="AISC 360-10 F11.1")
    return (
        beam.step("Lp", 0.08 * E / Fy * s.t**2 / s.d, braced),
        beam.step(
            "Lr", 1.9 * E / Fy * s.t**2 / s.d, beam.by(nsr10="F.2.6.11.2", imca="AISC 360-10 F11.2")
        ),
    )


def lengths_1993(beam: Beam) -> tuple[Branch, Branch]:
    return (
        otherwise(26_000 * MPA * _rigidity(beam) / plastic_moment(beam), "F.2-30"),
        otherwise(400_000 * MPA * _rigidity(beam) / _Mr(beam), "F.2-35"),
    )


def exemption_1993(beam: Beam) -> Branch:
    return when(is_minor_axis(beam), NOT_APPLICABLE, "F.2.6.1", states.LATERAL)


def is_minor_axis(beam: Beam) -> Condition:
    """Whether the section is square, or bent about its weaker axis."""
    s = beam.section
    return s.Ix <= s.Iy if beam.axis == "x" else s.Iy <= s.Ix


def _rigidity(beam: Beam) -> Expr:
    s = beam.section
    return (s.ry if beam.axis == "x" else s.rx) * sqrt(s.J * s.A)


@once
def _Mr(beam: Beam) -> Step:
    return beam.step("Mr", beam.Fy * beam.S, "F.2-36")


def lateral_buckling_1993(beam: Beam, Lb: Expr, Cb: Expr) -> Step:
    Lp, Lr = lengths_1993(beam)
    lengths = beam.cases("Lp", Lp), beam.cases("Lr", Lr)
    Mcr = beam.step("Mcr", 400_000 * MPA * Cb * _rigidity(beam) / Lb, "F.2-38")
    exempt = exemption_1993(beam)
    return i_shapes_1993.lateral_buckling(beam, Lb, Cb, lengths, _Mr(beam), Mcr, exempt)


def _lateral_buckling(beam: Beam, Lb: Expr, Cb: Expr) -> Step:
    s, Fy, E, Mp = beam.section, beam.Fy, beam.calc.E, plastic_moment(beam)
    Lp, Lr = limiting_lengths(beam)
    beam.calc.show(Lp, Lr)
    slenderness = Lb * s.d / s.t**2
    line = Cb * (1.52 - 0.274 * slenderness * Fy / E) * Fy * s.Sx
    clause = beam.by(nsr10="F.2.6.11-4", imca="AISC 360-10 F11-4")
    Fcr = beam.step("Fcr", 1.9 * E * Cb / slenderness, clause)
    braced = beam.by(nsr10="F.2.6.11.1", imca="AISC 360-10 F11.1")
    inelastic = beam.by(nsr10="F.2.6.11-2", imca="AISC 360-10 F11-2")
    elastic = beam.by(nsr10="F.2.6.11-3", imca="AISC 360-10 F11-3")
    return beam.cases(
        "Mn,ltb",
        when(Lb <= Lp, NOT_APPLICABLE, braced, states.LATERAL),
        when(Lb <= Lr, minimum(line, Mp), inelastic, states.INELASTIC),
        otherwise(minimum(Fcr * s.Sx, Mp), elastic, states.ELASTIC),
    )
