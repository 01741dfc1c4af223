"""Width-thickness ratios of the elements that flexure compresses, and their limits.

NSR-98's table is not in the text at hand: its limits are those of AISC LRFD 1993, in ksi.
"""

from typing import NamedTuple

from nsr_xl.equations import Condition, Expr, Step, maximum, minimum, otherwise, refuse, sqrt, when
from nsr_xl.equations.graph import Branch
from nsr_xl.language import Text
from nsr_xl.provisions.constants import KSI
from nsr_xl.provisions.flexure.beam import (
    Beam,
    compressed,
    kc,
    once,
    residual_yield,
    root,
    web_in_compression,
)

_RATIO = Text("Width-thickness ratio", "Relación ancho-espesor")
_COMPACT = Text("Limit of a compact element", "Límite de un elemento compacto")
_NONCOMPACT = Text("Limit of a noncompact element", "Límite de un elemento no compacto")
_CASE_16 = "AISC 360-10 Table B4.1b case 16"
_UNEQUAL = "AISC LRFD 1993 Appendix B5.1"


class Element(NamedTuple):
    """λ, λp and λr."""

    ratio: Step
    p: Step
    r: Step
    compact: Condition
    nonslender: Condition


@once
def root_ksi(beam: Beam) -> Expr:
    return sqrt(beam.Fy / KSI)


def element(
    beam: Beam, suffix: str, ratio: Expr, p: Expr | list[Branch], r: Expr | list[Branch]
) -> Element:
    """The three steps of an element. A limit is one expression of the table, or its own cases."""
    table = beam.by(
        nsr98="AISC LRFD 1993 Table B5.1", nsr10="Table F.2.2.4-1b", imca="AISC 360-10 Table B4.1b"
    )
    lam = beam.step(f"λ{suffix}", ratio, table, _RATIO)
    lam_p, lam_r = (
        beam.cases(symbol, *limit, about=about)
        if isinstance(limit, list)
        else beam.step(symbol, limit, table, about)
        for symbol, limit, about in ((f"λp{suffix}", p, _COMPACT), (f"λr{suffix}", r, _NONCOMPACT))
    )
    beam.calc.show(lam, lam_p, lam_r)
    return Element(lam, lam_p, lam_r, lam <= lam_p, lam <= lam_r)


@once
def flange(beam: Beam) -> Element:
    """The outstanding flange of an I shape, channel, tee or pair of angles."""
    return beam.by(nsr98=_flange_1993, nsr10=_flange_2010, imca=_flange_2010)(beam)


def _flange_2010(beam: Beam) -> Element:
    s, ratio, r = beam.section, _flange_ratio(beam), root(beam)
    if s.shape == "I" and beam.axis == "x" and s.welded:
        r = 0.95 * sqrt(kc(beam) * beam.calc.E / flange_stress(beam))
    return element(beam, "f", ratio, 0.38 * root(beam), r)


def _flange_1993(beam: Beam) -> Element:
    s, ratio = beam.section, _flange_ratio(beam)
    FL = residual_yield(beam) / KSI
    r = 162 / sqrt(FL / kc(beam)) if s.welded else 141 / sqrt(FL)
    limits = [otherwise(r, "AISC LRFD 1993 Table B5.1")]
    if s.shape == "I" and beam.axis == "x":
        limits = [
            when(web(beam).nonslender, r, "AISC LRFD 1993 Table B5.1"),
            otherwise(230 / sqrt(beam.Fy / KSI / kc(beam)), "AISC LRFD 1993 A-G2-13"),
        ]
    return element(beam, "f", ratio, 65 / root_ksi(beam), limits)


def _flange_ratio(beam: Beam) -> Expr:
    s = beam.section
    if s.shape == "double-angle":
        return s.b / s.t
    if s.shape == "channel":
        return s.bf / s.tf
    if s.shape == "tee" or beam.symmetric:
        return s.bf / (2 * s.tf)
    if beam.axis == "y":
        return maximum(s.bf / (2 * s.tf), s.bf2 / (2 * s.tf2))
    c = compressed(beam)
    return c.bfc / (2 * c.tfc)


@once
def flange_stress(beam: Beam) -> Step:
    """FL of NSR-10 and IMCA, at which the compression flange starts to yield."""
    Fy, c = beam.Fy, compressed(beam)
    if beam.symmetric:
        return beam.step("FL", 0.7 * Fy, beam.by(nsr10="F.2.6.4-6a", imca="AISC 360-10 F4-6a"))
    return beam.cases(
        "FL",
        when(
            ~web(beam).nonslender,
            0.7 * Fy,
            beam.by(nsr10="Table F.2.2.4-1b", imca="AISC 360-10 Table B4.1b"),
        ),
        when(c.Sxt / c.Sxc >= 0.7, 0.7 * Fy, beam.by(nsr10="F.2.6.4-6a", imca="AISC 360-10 F4-6a")),
        otherwise(
            maximum(Fy * c.Sxt / c.Sxc, 0.5 * Fy),
            beam.by(nsr10="F.2.6.4-6b", imca="AISC 360-10 F4-6b"),
        ),
    )


@once
def web(beam: Beam) -> Element:
    """The web of an I shape or channel bent about x."""
    s = beam.section
    return beam.by(nsr98=_web_1993, nsr10=_web_2010, imca=_web_2010)(beam, s.h / s.tw)


def _web_2010(beam: Beam, ratio: Expr) -> Element:
    s, r = beam.section, 5.70 * root(beam)
    if beam.symmetric:
        return element(beam, "w", ratio, 3.76 * root(beam), r)
    hc, hp = compressed(beam).hc, _hp(beam)
    p = hc / hp * root(beam) / (0.54 * s.Zx / s.Sx - 0.09) ** 2
    limits = [when(hp <= 0, r, _CASE_16), otherwise(minimum(p, r), _CASE_16)]
    return element(beam, "w", hc / s.tw, limits, r)


def _hp(beam: Beam) -> Step:
    depth = web_in_compression(beam, beam.section.yp)
    clause = beam.by(nsr98="AISC LRFD 1993 B5.1", nsr10="F.2.2.4.1.2", imca="AISC 360-10 B4.1b")
    return beam.step("hp", depth, clause)


def _web_1993(beam: Beam, ratio: Expr) -> Element:
    s, k, table = beam.section, root_ksi(beam), "AISC LRFD 1993 Table B5.1"
    p, r = 640 / k, 970 / k
    axial = None
    if beam.Pu is not None:
        axial = beam.step("Pu/φbPy", beam.Pu / (0.90 * beam.Fy * s.A), table)
        beam.calc.require(
            axial < 1,
            "the axial force alone yields the section",
            "la fuerza axial por sí sola hace fluir la sección",
        )
        p = beam.cases(
            "λp,axial",
            when(axial <= 0.125, p * (1 - 2.75 * axial), table),
            otherwise(maximum(191 / k * (2.33 - axial), 253 / k), table),
        )
        r = r * (1 - 0.74 * axial)
    if beam.symmetric:
        return element(beam, "w", ratio, p, r)
    share = s.h / compressed(beam).hc
    gain = 2.83 * minimum(share, 1.5)
    beyond = refuse(
        "NSR-98 has no web limit for flanges so unequal that hc exceeds 4/3 of h",
        "la NSR-98 no da límite para el alma con patines tan desiguales que hc supera 4/3 de h",
    )
    limits = [
        when(share < 0.75, beyond, _UNEQUAL),
        otherwise(253 / k * (1 + (gain if axial is None else gain * (1 - axial))), _UNEQUAL),
    ]
    return element(beam, "w", ratio, p * s.h / maximum(s.h, _hp(beam)), limits)


def box_flats(beam: Beam) -> tuple[Expr, Expr]:
    """The flat widths of a box's flange and of its web."""
    s = beam.section
    return (s.b, s.h) if beam.axis == "x" else (s.h, s.b)


@once
def box_flange(beam: Beam) -> Element:
    in_1993 = 190 / root_ksi(beam), 238 / root_ksi(beam)
    in_2010 = 1.12 * root(beam), 1.40 * root(beam)
    ratio = box_flats(beam)[0] / beam.section.t
    return element(beam, "f", ratio, *beam.by(nsr98=in_1993, nsr10=in_2010, imca=in_2010))


@once
def box_web(beam: Beam) -> Element:
    ratio = box_flats(beam)[1] / beam.section.t
    return beam.by(nsr98=_web_1993, nsr10=_box_web_2010, imca=_box_web_2010)(beam, ratio)


def _box_web_2010(beam: Beam, ratio: Expr) -> Element:
    return element(beam, "w", ratio, 2.42 * root(beam), 5.70 * root(beam))


@once
def tube_wall(beam: Beam) -> Element:
    s, Fy, E = beam.section, beam.Fy, beam.calc.E
    in_1993 = 2070 * KSI / Fy, 8970 * KSI / Fy
    in_2010 = 0.07 * E / Fy, 0.31 * E / Fy
    return element(beam, "", s.D / s.t, *beam.by(nsr98=in_1993, nsr10=in_2010, imca=in_2010))


@once
def stem(beam: Beam) -> Element:
    """A tee's stem in compression. NSR-98 has one limit for it, with no noncompact range."""
    in_1993 = 127 / root_ksi(beam), 127 / root_ksi(beam)
    in_2010 = 0.84 * root(beam), 1.03 * root(beam)
    ratio = beam.section.d / beam.section.tw
    return element(beam, "w", ratio, *beam.by(nsr98=in_1993, nsr10=in_2010, imca=in_2010))


def leg(beam: Beam, suffix: str, width: Expr) -> Element:
    """An angle's leg whose toe is in compression. NSR-98 has one limit for it too."""
    in_1993 = 76 / root_ksi(beam), 76 / root_ksi(beam)
    in_2010 = 0.54 * root(beam), 0.91 * root(beam)
    ratio = width / beam.section.t
    return element(beam, suffix, ratio, *beam.by(nsr98=in_1993, nsr10=in_2010, imca=in_2010))
