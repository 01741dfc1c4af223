"""Tees and double angles loaded in their plane of symmetry."""

from nsr_xl.equations import NOT_APPLICABLE, PI, Expr, Step, minimum, otherwise, sqrt, when
from nsr_xl.provisions.compression.unstiffened_elements import CURVES
from nsr_xl.provisions.flexure import limit_states as states
from nsr_xl.provisions.flexure.angles import leg_cases
from nsr_xl.provisions.flexure.beam import Beam, plastic_moment, root, yielding
from nsr_xl.provisions.flexure.elements import Element, flange, leg, root_ksi, stem

_SLENDER = "AISC LRFD 1993 Appendix B5.3a"


def nominal_moment(beam: Beam, Lb: Expr, Cb: Expr) -> Step:
    if beam.top or not beam.tag:
        warn_of_unused_cb(beam, Cb)
    strengths = yielding(beam), _lateral_buckling(beam, Lb), _local_buckling(beam)
    return beam.step("Mn", minimum(*strengths))


def warn_of_unused_cb(beam: Beam, Cb: Expr) -> None:
    beam.calc.warn(
        abs(Cb - 1) > 0,
        "Cb does not enter the lateral buckling of tees and double angles",
        "Cb no interviene en el pandeo lateral de secciones T y ángulos dobles",
        beam.by(nsr98="F.2-39", nsr10="F.2.6.9-4", imca="AISC 360-10 F9-4"),
    )


def compressed_element(beam: Beam) -> Element:
    """The flange or the stem, whichever is in compression."""
    s = beam.section
    if s.shape == "double-angle":
        return leg(beam, "f", s.b) if beam.top else leg(beam, "w", s.d)
    return flange(beam) if beam.top else stem(beam)


def _lateral_buckling(beam: Beam, Lb: Expr) -> Step:
    s, E, G = beam.section, beam.calc.E, beam.calc.G
    clause = beam.by(nsr98="F.2-39", nsr10="F.2.6.9-4", imca="AISC 360-10 F9-4")
    # NSR-98 prints + for the flange in tension. It goes with the stem in tension.
    sign = 2.3 if beam.top else -2.3
    B = beam.step(
        "B",
        sign * (s.d / Lb) * sqrt(s.Iy / s.J),
        beam.by(nsr98="F.2-40", nsr10="F.2.6.9-5", imca="AISC 360-10 F9-5"),
    )
    uniform = PI * sqrt(E * s.Iy * G * s.J) / Lb
    braced: Expr
    if beam.top:
        braced, Mcr = NOT_APPLICABLE, uniform * (B + sqrt(1 + B**2))
    else:
        # The same factor, in a form that keeps its digits as Lb vanishes; and its limit.
        braced, Mcr = PI * s.J * sqrt(E * G) / (4.6 * s.d), uniform / (sqrt(1 + B**2) - B)
    return beam.cases(
        "Mn,ltb", when(Lb <= 0, braced, clause), otherwise(Mcr, clause), about=states.LATERAL
    )


def _local_buckling(beam: Beam) -> Step:
    s, e = beam.section, compressed_element(beam)
    Sc = s.Sx_top if beam.top else s.Sx_bot
    return beam.by(nsr98=_slender_1993, nsr10=_local_2010, imca=_local_2010)(beam, e, Sc)


def _local_2010(beam: Beam, e: Element, Sc: Expr) -> Step:
    s = beam.section
    if s.shape == "tee":
        return _flange_buckling(beam, e) if beam.top else _stem_buckling(beam, e)
    local = beam.cases("Mn,leg", *leg_cases(beam, e, Sc), about=states.LEG_BUCKLING)
    clause = beam.by(nsr10="F.2.6.10-1", imca="AISC 360-10 F10-1")
    most = beam.step("Mn,max", 1.5 * beam.Fy * s.Sx, clause, states.YIELDING)
    return beam.step("Mn,flb" if beam.top else "Mn,wlb", minimum(local, most))


def _flange_buckling(beam: Beam, f: Element) -> Step:
    s, Fy = beam.section, beam.Fy
    line = states.between(plastic_moment(beam), 0.7 * Fy * s.Sx_top, f.ratio, f.p, f.r)
    noncompact = beam.by(nsr10="F.2.6.9-6", imca="AISC 360-10 F9-6")
    slender = beam.by(nsr10="F.2.6.9-7", imca="AISC 360-10 F9-7")
    return beam.cases(
        "Mn,flb",
        when(f.compact, NOT_APPLICABLE, beam.by(nsr10="F.2.6.9.3", imca="AISC 360-10 F9.3")),
        when(f.nonslender, minimum(line, 1.6 * Fy * s.Sx), noncompact),
        otherwise(0.7 * beam.calc.E * s.Sx_top / f.ratio**2, slender),
        about=states.FLANGE_BUCKLING,
    )


def _stem_buckling(beam: Beam, w: Element) -> Step:
    Fy = beam.Fy
    noncompact = beam.by(nsr10="F.2.6.9-10", imca="AISC 360-10 F9-10")
    slender = beam.by(nsr10="F.2.6.9-11", imca="AISC 360-10 F9-11")
    Fcr = beam.cases(
        "Fcr",
        when(w.compact, Fy, beam.by(nsr10="F.2.6.9-9", imca="AISC 360-10 F9-9")),
        when(w.nonslender, (2.55 - 1.84 * w.ratio / root(beam)) * Fy, noncompact),
        otherwise(0.69 * beam.calc.E / w.ratio**2, slender),
    )
    clause = beam.by(nsr10="F.2.6.9-8", imca="AISC 360-10 F9-8")
    return beam.step("Mn,wlb", Fcr * beam.section.Sx, clause, states.STEM_BUCKLING)


def _slender_1993(beam: Beam, e: Element, Sc: Expr) -> Step:
    """Only a slender element lowers the strength: its stress is held to Qs Fy."""
    if beam.section.shape == "double-angle":
        kind, about = "leg", states.LEG_BUCKLING
    elif beam.top:
        kind, about = "flange", states.FLANGE_BUCKLING
    else:
        kind, about = "stem", states.STEM_BUCKLING
    _, line, elastic = CURVES[kind](beam.calc)
    scaled = e.ratio * root_ksi(beam)
    Qs = beam.cases(
        "Qs",
        when(scaled < line.end, line.start - line.slope * scaled, _SLENDER),
        otherwise(elastic.factor / scaled**2, _SLENDER),
    )
    return beam.cases(
        "Mn,flb" if beam.top else "Mn,wlb",
        when(e.nonslender, NOT_APPLICABLE, "F.2.6.1"),
        otherwise(Qs * beam.Fy * Sc, _SLENDER),
        about=about,
    )
