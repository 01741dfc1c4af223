"""I shapes and channels about x in NSR-98: F.2.6.1, and its parent's Appendix F."""

from typing import NamedTuple

from nsr_xl.equations import NOT_APPLICABLE, PI, Expr, Step, minimum, otherwise, sqrt, when
from nsr_xl.equations.graph import Branch
from nsr_xl.provisions.constants import KSI, MPA
from nsr_xl.provisions.flexure import girders_1993
from nsr_xl.provisions.flexure import limit_states as states
from nsr_xl.provisions.flexure.beam import (
    Beam,
    compressed,
    kc,
    once,
    plastic_moment,
    residual_yield,
)
from nsr_xl.provisions.flexure.elements import Element, flange, root_ksi, web
from nsr_xl.provisions.flexure.limit_states import between

TABLE = "AISC LRFD 1993 Table A-F1.1"


class _Monosymmetry(NamedTuple):
    """Mcr = Cb K / Lb (B1 + √(1 + B2 + B1²)), with B1 = β1 / Lb and B2 = β2 / Lb²."""

    K: Step
    beta_1: Step
    beta_2: Step


def nominal_moment(beam: Beam, Lb: Expr, Cb: Expr) -> Step:
    w, Mp = web(beam), plastic_moment(beam)
    lengths = limiting_lengths(beam)
    Mr, Cb = _limiting_moment(beam), _gradient(beam, Cb)
    girder = girders_1993.limit_states(beam, Lb, Cb, lengths)
    strengths = [
        beam.cases("Mn,yield", *girder.yielding, otherwise(Mp, about=states.YIELDING)),
        lateral_buckling(beam, Lb, Cb, lengths, Mr, _elastic_moment(beam, Lb, Cb), *girder.lateral),
        flange_buckling(beam, Mr, compressed(beam).Sxc, *girder.flange),
        web_buckling(beam, w, *girder.web),
    ]
    if not beam.symmetric:
        strengths.append(girders_1993.tension_flange(beam))
    return beam.step("Mn", minimum(*strengths))


def _gradient(beam: Beam, Cb: Expr) -> Expr:
    """Flanges so unequal that the section is nearly a tee take no credit from Cb."""
    if beam.symmetric:
        return Cb
    share = compressed(beam).Iyc / beam.section.Iy
    nearly_a_tee = (share < 0.1) | (share > 0.9)
    return beam.cases("Cb,used", when(nearly_a_tee, minimum(Cb, 1), TABLE), otherwise(Cb, TABLE))


@once
def limiting_lengths(beam: Beam) -> tuple[Step, Step]:
    """Lp and Lr."""
    w = web(beam)
    Lp, Lr = _symmetric_lengths(beam) if beam.symmetric else _monosymmetric_lengths(beam)
    Lp_clause, Lr_clause = ("F.2-29", "F.2-31") if beam.symmetric else (TABLE, TABLE)
    if beam.section.shape == "channel":
        beam.calc.require(
            w.nonslender,
            "the code does not cover a channel with a slender web",
            "la norma no cubre un canal de alma esbelta",
            "F.2.7",
        )
        return beam.step("Lp", Lp, Lp_clause), beam.step("Lr", Lr, Lr_clause)
    girder_Lp, girder_Lr = girders_1993.limiting_lengths(beam)
    return (
        beam.cases("Lp", when(w.nonslender, Lp, Lp_clause), girder_Lp),
        beam.cases("Lr", when(w.nonslender, Lr, Lr_clause), girder_Lr),
    )


def _symmetric_lengths(beam: Beam) -> tuple[Expr, Expr]:
    s, E, G, FL = beam.section, beam.calc.E, beam.calc.G, residual_yield(beam)
    X1 = beam.step("X1", PI / s.Sx * sqrt(E * G * s.J * s.A / 2), "F.2-33")
    X2 = beam.step("X2", 4 * s.Cw / s.Iy * (s.Sx / (G * s.J)) ** 2, "F.2-34")
    return 790 * s.ry / sqrt(beam.Fy / MPA), s.ry * X1 / FL * sqrt(1 + sqrt(1 + X2 * FL**2))


def _monosymmetric_lengths(beam: Beam) -> tuple[Expr, Expr]:
    ryc = beam.step("ryc", compressed(beam).bfc / sqrt(12), TABLE)
    K, beta_1, beta_2 = _monosymmetry(beam)
    # Lr is the length at which Mcr, with Cb = 1, is Mr: a quadratic in Lr².
    m = _limiting_moment(beam) / K
    half = 0.5 + m * beta_1
    return 300 * ryc / root_ksi(beam), sqrt(half + sqrt(half**2 + m**2 * beta_2)) / m


@once
def _monosymmetry(beam: Beam) -> _Monosymmetry:
    s, Iyc = beam.section, compressed(beam).Iyc
    return _Monosymmetry(
        beam.step("K", 57_000 * KSI * sqrt(s.Iy * s.J), TABLE),
        beam.step("β1", 2.25 * (2 * Iyc / s.Iy - 1) * s.h * sqrt(s.Iy / s.J), TABLE),
        beam.step("β2", 25 * (1 - Iyc / s.Iy) * Iyc / s.J * s.h**2, TABLE),
    )


@once
def _limiting_moment(beam: Beam) -> Step:
    c, FL = compressed(beam), residual_yield(beam)
    if beam.symmetric:
        return beam.step("Mr", FL * c.Sxc, "F.2-32")
    return beam.step("Mr", minimum(FL * c.Sxc, beam.Fy * c.Sxt), TABLE)


def _elastic_moment(beam: Beam, Lb: Expr, Cb: Expr) -> Step:
    s, E = beam.section, beam.calc.E
    if beam.symmetric:
        stiffness = E * s.Iy * beam.calc.G * s.J + (PI * E / Lb) ** 2 * s.Iy * s.Cw
        return beam.step("Mcr", Cb * PI / Lb * sqrt(stiffness), "F.2-37")
    K, beta_1, beta_2 = _monosymmetry(beam)
    B1, B2 = beam.step("B1", beta_1 / Lb, TABLE), beam.step("B2", beta_2 / Lb**2, TABLE)
    return beam.step("Mcr", Cb * K / Lb * (B1 + sqrt(1 + B2 + B1**2)), TABLE)


def lateral_buckling(
    beam: Beam, Lb: Expr, Cb: Expr, lengths: tuple[Step, Step], Mr: Expr, Mcr: Step, *first: Branch
) -> Step:
    """The curve of I shapes, channels, boxes and bars, after any cases that come `first`."""
    Mp, (Lp, Lr) = plastic_moment(beam), lengths
    beam.calc.show(Lp, Lr)
    inelastic = minimum(Cb * between(Mp, Mr, Lb, Lp, Lr), Mp)
    line, elastic = "F.2-27", "F.2.6.1.2(b)"
    if not beam.symmetric:
        line, elastic = "AISC LRFD 1993 A-F1-2", TABLE
        # Lp counts on the flange alone. A small one on a heavy web buckles elastically sooner.
        sooner = ((Lb <= Lp) & (Mcr < Mp)) | ((Lb > Lp) & (Lb <= Lr) & (Mcr < inelastic))
        first += (
            when(Lb <= 0, NOT_APPLICABLE, "F.2.6.1", states.LATERAL),
            when(sooner, Mcr, TABLE, states.ELASTIC),
        )
    return beam.cases(
        "Mn,ltb",
        *first,
        when(Lb <= Lp, NOT_APPLICABLE, "F.2.6.1", states.LATERAL),
        when(Lb <= Lr, inelastic, line, states.INELASTIC),
        otherwise(minimum(Mcr, Mp), elastic, states.ELASTIC),
    )


def flange_buckling(beam: Beam, Mr: Expr, S: Expr, *first: Branch) -> Step:
    """An outstanding flange, about either axis."""
    f, Mp = flange(beam), plastic_moment(beam)
    constant = 26_200 * KSI * kc(beam) if beam.section.welded else 20_000 * KSI
    return beam.cases(
        "Mn,flb",
        *first,
        when(f.compact, NOT_APPLICABLE, "F.2.6.1"),
        when(f.nonslender, between(Mp, Mr, f.ratio, f.p, f.r), "AISC LRFD 1993 A-F1-3"),
        otherwise(minimum(constant / f.ratio**2 * S, Mr), "AISC LRFD 1993 A-F1-4"),
        about=states.FLANGE_BUCKLING,
    )


def web_buckling(beam: Beam, w: Element, *first: Branch) -> Step:
    """A web that is not slender."""
    line = between(plastic_moment(beam), beam.Fy * beam.S, w.ratio, w.p, w.r)
    return beam.cases(
        "Mn,wlb",
        *first,
        when(w.compact, NOT_APPLICABLE, "F.2.6.1"),
        otherwise(line, "AISC LRFD 1993 A-F1-3"),
        about=states.WEB_BUCKLING,
    )
