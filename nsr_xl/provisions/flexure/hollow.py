"""Boxes, and rectangular and round tubes."""

from nsr_xl.equations import NOT_APPLICABLE, Expr, Step, minimum, otherwise, when
from nsr_xl.provisions.constants import KSI
from nsr_xl.provisions.flexure import bars, i_shapes_1993
from nsr_xl.provisions.flexure import limit_states as states
from nsr_xl.provisions.flexure.beam import (
    Beam,
    note_no_lateral_buckling,
    plastic_moment,
    residual_yield,
    root,
    yielding,
)
from nsr_xl.provisions.flexure.elements import box_flange, box_flats, box_web, root_ksi, tube_wall
from nsr_xl.provisions.flexure.i_shapes_1993 import TABLE


def box_moment(beam: Beam, Lb: Expr, Cb: Expr) -> Step:
    w = box_web(beam)
    beam.calc.require(
        w.nonslender,
        "the code does not cover a box with slender webs",
        "la norma no cubre un cajón de almas esbeltas",
        beam.by(nsr98="F.2.7", nsr10="F.2.6.7", imca="AISC 360-10 F7"),
    )
    buckling = beam.by(nsr98=_box_buckling_1993, nsr10=_box_buckling_2010, imca=_box_buckling_2010)
    return beam.step("Mn", minimum(yielding(beam), *buckling(beam, Lb, Cb)))


def _box_buckling_1993(beam: Beam, Lb: Expr, Cb: Expr) -> list[Step]:
    return [
        bars.lateral_buckling_1993(beam, Lb, Cb),
        _flange_buckling_1993(beam),
        i_shapes_1993.web_buckling(beam, box_web(beam)),
    ]


def _box_buckling_2010(beam: Beam, Lb: Expr, Cb: Expr) -> list[Step]:
    beam.calc.note(
        "The clause has no lateral buckling for a box, so Lb and Cb do not enter; "
        "check the deflection of a long, narrow one",
        "El numeral no da pandeo lateral para un cajón, de modo que Lb y Cb no intervienen; "
        "revise la deflexión si es largo y angosto",
        beam.by(nsr10="F.2.6.7", imca="AISC 360-10 F7"),
    )
    return [_flange_buckling(beam), _web_buckling(beam)]


def _effective_modulus(beam: Beam, effective_width: Expr, clause: str) -> Step:
    """To the compression face, once the flange loses its middle and the neutral axis moves."""
    s, flat = beam.section, box_flats(beam)[0]
    depth = s.d if beam.axis == "x" else s.B
    be = beam.step("be", minimum(effective_width, flat), clause)
    lost, arm = beam.step("ΔA", (flat - be) * s.t, clause), (depth - s.t) / 2
    shift = beam.step("Δy", lost * arm / (s.A - lost), clause)
    Ie = beam.I - lost * (arm**2 + s.t**2 / 12) - (s.A - lost) * shift**2
    return beam.step("Se", Ie / (depth / 2 + shift), clause)


def _flange_buckling(beam: Beam) -> Step:
    f, Fy, Mp, r = box_flange(beam), beam.Fy, plastic_moment(beam), root(beam)
    line = Mp - (Mp - Fy * beam.S) * (3.57 * f.ratio / r - 4.0)
    clause = beam.by(nsr10="F.2.6.7-4", imca="AISC 360-10 F7-4")
    Se = _effective_modulus(
        beam,
        1.92 * beam.section.t * r * (1 - 0.38 / f.ratio * r),
        clause,
    )
    noncompact = beam.by(nsr10="F.2.6.7-2", imca="AISC 360-10 F7-2")
    slender = beam.by(nsr10="F.2.6.7-3", imca="AISC 360-10 F7-3")
    return beam.cases(
        "Mn,flb",
        when(f.compact, NOT_APPLICABLE, beam.by(nsr10="F.2.6.7.2", imca="AISC 360-10 F7.2")),
        when(f.nonslender, minimum(line, Mp), noncompact),
        otherwise(Fy * Se, slender),
        about=states.FLANGE_BUCKLING,
    )


def _web_buckling(beam: Beam) -> Step:
    w, Mp = box_web(beam), plastic_moment(beam)
    line = Mp - (Mp - beam.Fy * beam.S) * (0.305 * w.ratio / root(beam) - 0.738)
    return beam.cases(
        "Mn,wlb",
        when(w.compact, NOT_APPLICABLE, beam.by(nsr10="F.2.6.7.3", imca="AISC 360-10 F7.3")),
        otherwise(minimum(line, Mp), beam.by(nsr10="F.2.6.7-5", imca="AISC 360-10 F7-5")),
        about=states.WEB_BUCKLING,
    )


def _flange_buckling_1993(beam: Beam) -> Step:
    f, FL, k = box_flange(beam), residual_yield(beam), root_ksi(beam)
    line = states.between(plastic_moment(beam), FL * beam.S, f.ratio, f.p, f.r)
    be = 326 * beam.section.t / k * (1 - 64.9 / (f.ratio * k))
    Se = _effective_modulus(beam, be, "AISC LRFD 1993 Appendix B5.3b")
    beam.calc.warn(
        ~f.compact,
        "This flange's buckling is based on FL, the safer of two readings; NSR-10 bases it on Fy",
        "El pandeo de este patín se basa en FL, la más segura de dos lecturas; la NSR-10 usa Fy",
        TABLE,
    )
    return beam.cases(
        "Mn,flb",
        when(f.compact, NOT_APPLICABLE, "F.2.6.1"),
        when(f.nonslender, line, "AISC LRFD 1993 A-F1-3"),
        otherwise(FL * Se, TABLE),
        about=states.FLANGE_BUCKLING,
    )


def tube_moment(beam: Beam) -> Step:
    e, Fy, E, S = tube_wall(beam), beam.Fy, beam.calc.E, beam.S
    in_1993 = 13_000 * KSI, 600 * KSI, 9570 * KSI
    in_2010 = 0.45 * E, 0.021 * E, 0.33 * E
    most, inelastic, elastic = beam.by(nsr98=in_1993, nsr10=in_2010, imca=in_2010)
    beam.calc.require(
        e.ratio < most / Fy,
        "the wall is thinner than the code covers",
        "la pared es más delgada de lo que cubre la norma",
        beam.by(nsr98=TABLE, nsr10="F.2.6.8", imca="AISC 360-10 F8"),
    )
    note_no_lateral_buckling(beam, beam.by(nsr98="F.2.6.1", nsr10="F.2.6.8", imca="AISC 360-10 F8"))
    plastic = yielding(beam)
    Fcr = beam.step(
        "Fcr", elastic / e.ratio, beam.by(nsr98=TABLE, nsr10="F.2.6.8-4", imca="AISC 360-10 F8-4")
    )
    compact = beam.by(nsr98=TABLE, nsr10="F.2.6.8.2", imca="AISC 360-10 F8.2")
    noncompact = beam.by(nsr98=TABLE, nsr10="F.2.6.8-2", imca="AISC 360-10 F8-2")
    slender = beam.by(nsr98=TABLE, nsr10="F.2.6.8-3", imca="AISC 360-10 F8-3")
    local = beam.cases(
        "Mn,flb",
        when(e.compact, NOT_APPLICABLE, compact),
        when(e.nonslender, (inelastic / e.ratio + Fy) * S, noncompact),
        otherwise(Fcr * S, slender),
        about=states.WALL_BUCKLING,
    )
    return beam.step("Mn", minimum(plastic, local))
