"""Open sections bent about y, where the flanges' toes take the stress."""

from nsr_xl.equations import NOT_APPLICABLE, PI, Expr, Step, minimum, otherwise, sqrt, when
from nsr_xl.provisions.flexure import i_shapes_1993
from nsr_xl.provisions.flexure import limit_states as states
from nsr_xl.provisions.flexure.angles import lateral_curve
from nsr_xl.provisions.flexure.beam import (
    TEE_Y,
    Beam,
    note_no_lateral_buckling,
    plastic_moment,
    residual_yield,
    yielding,
)
from nsr_xl.provisions.flexure.elements import flange
from nsr_xl.provisions.flexure.tees import warn_of_unused_cb


def nominal_moment(beam: Beam, Lb: Expr, Cb: Expr) -> Step:
    s = beam.section
    local = beam.by(nsr98=_flange_1993, nsr10=_flange_2010, imca=_flange_2010)
    strengths = [yielding(beam), local(beam)]
    if s.shape in ("tee", "double-angle"):
        strengths.append(_lateral_buckling(beam, Lb, Cb))
        if s.shape == "double-angle":
            beam.calc.note(
                "The connectors are taken to make the two angles bend as one section",
                "Se supone que los conectores hacen trabajar los dos ángulos como una sola sección",
            )
    else:
        note_no_lateral_buckling(
            beam, beam.by(nsr98="F.2.6.1", nsr10="F.2.6.6", imca="AISC 360-10 F6")
        )
        beam.calc.require(
            s.Iy <= s.Ix,
            "y is this section's major axis, and the code has no lateral buckling for that",
            "y es el eje mayor de esta sección, y la norma no da su pandeo lateral",
        )
    return beam.step("Mn", minimum(*strengths))


def _flange_1993(beam: Beam) -> Step:
    Mr = beam.step("Mr", residual_yield(beam) * beam.S, i_shapes_1993.TABLE)
    return i_shapes_1993.flange_buckling(beam, Mr, beam.S)


def _flange_2010(beam: Beam) -> Step:
    Fy, Sy, f = beam.Fy, beam.S, flange(beam)
    line = states.between(plastic_moment(beam), 0.7 * Fy * Sy, f.ratio, f.p, f.r)
    clause = beam.by(nsr10="F.2.6.6-4", imca="AISC 360-10 F6-4")
    Fcr = beam.step("Fcr", 0.69 * beam.calc.E / f.ratio**2, clause)
    return beam.cases(
        "Mn,flb",
        when(f.compact, NOT_APPLICABLE, beam.by(nsr10="F.2.6.6.2", imca="AISC 360-10 F6.2")),
        when(f.nonslender, line, beam.by(nsr10="F.2.6.6-2", imca="AISC 360-10 F6-2")),
        otherwise(Fcr * Sy, beam.by(nsr10="F.2.6.6-3", imca="AISC 360-10 F6-3")),
        about=states.FLANGE_BUCKLING,
    )


def _lateral_buckling(beam: Beam, Lb: Expr, Cb: Expr) -> Step:
    """No edition has it for a tee about y, which may be its major axis. The commentary does."""
    s = beam.section
    warn_of_unused_cb(beam, Cb)
    Me = beam.step("Me", PI / Lb * sqrt(beam.calc.E * s.Ix * beam.calc.G * s.J), TEE_Y)
    My = beam.step("My", beam.Fy * s.Sy, TEE_Y)
    exempt = beam.by(nsr98=[when(s.Iy <= s.Ix, NOT_APPLICABLE, "F.2.6.1")], nsr10=[], imca=[])
    return beam.cases(
        "Mn,ltb",
        when(Lb <= 0, NOT_APPLICABLE, TEE_Y),
        *exempt,
        *lateral_curve(Me, My, TEE_Y, TEE_Y),
        about=states.LATERAL,
    )
