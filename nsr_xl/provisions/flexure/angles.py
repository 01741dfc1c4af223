"""Single angles, about their geometric or principal axes: F.2.6.10."""

from typing import Annotated

from nsr_xl.equations import NOT_APPLICABLE, Expr, Step, minimum, otherwise, sqrt, when
from nsr_xl.equations.graph import Branch
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.compression.slenderness import require_length
from nsr_xl.provisions.constants import ONE
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.flexure import limit_states as states
from nsr_xl.provisions.flexure.beam import Beam, note_no_lateral_buckling, root, weaker
from nsr_xl.provisions.flexure.elements import Element, leg
from nsr_xl.provisions.flexure.kinds import MomentGradient, UnbracedLength
from nsr_xl.provisions.kinds import Moment, YieldStress
from nsr_xl.provisions.sections import AnySection, Profile
from nsr_xl.quantities.editions import IMCA, NSR10
from nsr_xl.quantities.kinds import Choice, Flag

AngleAxis = Annotated[
    str,
    Choice(
        Text(
            "Axis of bending: geometric x (default) or y, major principal w, or minor principal z",
            "Eje de flexión: geométrico x (por omisión) o y, principal mayor w o principal menor z",
        ),
        {"x": (), "y": (), "w": ("w", "major", "mayor"), "z": ("z", "minor", "menor")},
    ),
]
AngleSide = Annotated[
    str,
    Choice(
        Text(
            "What is in compression: toe or heel; about w, the long or the short leg",
            "Lo que está comprimido: borde o talón; respecto a w, el ala larga o la corta",
        ),
        {
            "either": ("cualquiera", "both", "ambos"),
            "toe": ("borde", "punta"),
            "heel": ("talón",),
            "long": ("larga",),
            "short": ("corta",),
        },
    ),
]
Restrained = Annotated[
    bool,
    Flag(
        Text(
            "TRUE if, bent about x or y, it is held against twist at the greatest moment",
            "VERDADERO si, flexionado en x o y, se impide su giro en el punto de momento máximo",
        )
    ),
]


@worksheet_function(
    "Moment strength of a single angle, about a geometric or a principal axis",
    "Resistencia a flexión de un ángulo sencillo, respecto a un eje geométrico o principal",
    editions=(NSR10, IMCA),
    example=("L4X4X1/4", "A36", "1.8 m"),
)
def angle_flexure(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    Lb: UnbracedLength,
    Cb: MomentGradient = ONE,
    *,
    axis: AngleAxis = "x",
    side: AngleSide = "either",
    restrained: Restrained = False,
) -> Moment:
    section.require_shape(calc, "angle")
    require_length(calc, Lb)
    if axis in ("w", "z") and restrained:
        calc.refuse(
            "about a principal axis a restraint counts only through Lb",
            "respecto a un eje principal, una restricción solo cuenta a través de Lb",
            "restrained",
        )
    senses = _senses(calc, section, Fy, axis, side)
    if axis in ("x", "y"):
        _require_geometric(calc, section, Lb)
        Mn = weaker("Mn", senses, lambda beam: _geometric(beam, Lb, Cb, restrained))
    elif axis == "w":
        Mn = weaker("Mn", senses, lambda beam: _major(beam, Lb, Cb))
    else:
        Mn = weaker("Mn", senses, _minor)
    return states.available_moment(calc, Mn)


def _senses(calc: Calc, section: Profile, Fy: Expr, axis: str, side: str) -> list[Beam]:
    """An angle's `top` is its heel or, about w, its short leg."""
    sides = ("short", "long") if axis == "w" else ("heel", "toe")
    if side == "either":
        return [Beam(calc, section, Fy, axis, name == sides[0], tag=f",{name}") for name in sides]
    if side not in sides:
        calc.refuse(
            "the side is long or short about w, and toe or heel about the other axes",
            "el lado es larga o corta respecto a w, y borde o talón respecto a los demás ejes",
            "side",
        )
    return [Beam(calc, section, Fy, axis, side == sides[0])]


def _require_geometric(calc: Calc, section: Profile, Lb: Expr) -> None:
    calc.require(
        (Lb <= 0) | (section.d <= section.b),
        "an unbraced angle of unequal legs bends about w and z: use NSR_ANGLE_FLEXURE about each",
        "un ángulo de alas desiguales sin arriostrar se flexiona en w y z: use NSR_ANGLE_FLEXURE",
        calc.by(nsr10="F.2.6.10", imca="AISC 360-10 F10"),
    )
    calc.note(
        "Unless it is braced throughout, an angle with axial force is checked about w and z",
        "Salvo con soporte continuo, un ángulo con fuerza axial se revisa respecto a w y z",
        calc.by(nsr10="F.2.6.10.2", imca="AISC 360-10 F10.2"),
    )


def _geometric(beam: Beam, Lb: Expr, Cb: Expr, restrained: bool) -> Step:
    s, E = beam.section, beam.calc.E
    strength = _yielding(beam)
    spread = sqrt(1 + 0.78 * (Lb * s.t / s.b**2) ** 2)
    Me = 0.66 * E * s.b**4 * s.t * minimum(Cb, 1.5) / Lb**2
    # Under a toe in compression, spread − 1 is written so that it keeps its digits at a short Lb.
    Me = Me * (spread + 1) if beam.top else Me * 0.78 * (Lb * s.t / s.b**2) ** 2 / (spread + 1)
    toe = beam.by(nsr10="F.2.6.10-6a", imca="AISC 360-10 F10-6a")
    heel = beam.by(nsr10="F.2.6.10-6b", imca="AISC 360-10 F10-6b")
    Me = beam.step("Me", 1.25 * Me if restrained else Me, heel if beam.top else toe)
    My = beam.Fy * beam.S
    lateral = _lateral(beam, Lb, Me, My if restrained else 0.80 * My)
    # With the heel in compression, so is the whole of the leg that lies along the axis.
    across, along, to_heel = (s.d, s.b, s.y) if beam.axis == "x" else (s.b, s.d, s.x)
    width, Sc = (along, beam.I / to_heel) if beam.top else (across, beam.S)
    if not restrained:
        clause = beam.by(nsr10="F.2.6.10.3", imca="AISC 360-10 F10.3")
        Sc = beam.cases("Sc", when(Lb <= 0, Sc, clause), otherwise(0.80 * Sc, clause))
    return beam.step("Mn", minimum(strength, lateral, _leg_buckling(beam, width, Sc)))


def _major(beam: Beam, Lb: Expr, Cb: Expr) -> Step:
    s, E, Cb = beam.section, beam.calc.E, minimum(Cb, 1.5)
    strength = _yielding(beam)
    twist = 0.052 * (Lb * s.t / s.rz) ** 2
    spread = sqrt(s.beta_w**2 + twist) + s.beta_w
    # βw is negative with the long leg in compression, and √(βw² + twist) − |βw| is twist / spread.
    unequal = 4.9 * E * s.Iz * Cb / Lb**2 * (spread if beam.top else twist / spread)
    equal_legs = beam.by(nsr10="F.2.6.10-4", imca="AISC 360-10 F10-4")
    Me = beam.cases(
        "Me",
        when(s.d <= s.b, 0.46 * E * s.b**2 * s.t**2 * Cb / Lb, equal_legs),
        otherwise(unequal, beam.by(nsr10="F.2.6.10-5", imca="AISC 360-10 F10-5")),
    )
    lateral = _lateral(beam, Lb, Me, beam.Fy * s.Sw)
    local = _leg_buckling(beam, s.b if beam.top else s.d, s.Sw)
    return beam.step("Mn", minimum(strength, lateral, local))


def _minor(beam: Beam) -> Step:
    note_no_lateral_buckling(beam, beam.by(nsr10="F.2.6.10", imca="AISC 360-10 F10"))
    strengths = [_yielding(beam)]
    if not beam.top:
        strengths.append(_leg_buckling(beam, beam.section.d, beam.S))
    return beam.step("Mn", minimum(*strengths))


def _yielding(beam: Beam) -> Step:
    clause = beam.by(nsr10="F.2.6.10-1", imca="AISC 360-10 F10-1")
    return beam.step("Mn,yield", 1.5 * beam.Fy * beam.S, clause, states.YIELDING)


def _lateral(beam: Beam, Lb: Expr, Me: Step, yield_moment: Expr) -> Step:
    My = beam.step("My", yield_moment, beam.by(nsr10="F.2.6.10.2", imca="AISC 360-10 F10.2"))
    elastic = beam.by(nsr10="F.2.6.10-2", imca="AISC 360-10 F10-2")
    inelastic = beam.by(nsr10="F.2.6.10-3", imca="AISC 360-10 F10-3")
    return beam.cases(
        "Mn,ltb",
        when(Lb <= 0, NOT_APPLICABLE, beam.by(nsr10="F.2.6.10.2", imca="AISC 360-10 F10.2")),
        *lateral_curve(
            Me,
            My,
            elastic,
            inelastic,
        ),
        about=states.LATERAL,
    )


def lateral_curve(Me: Step, My: Step, elastic: str, inelastic: str) -> list[Branch]:
    return [
        when(Me <= My, (0.92 - 0.17 * Me / My) * Me, elastic),
        otherwise(minimum((1.92 - 1.17 * sqrt(My / Me)) * My, 1.5 * My), inelastic),
    ]


def _leg_buckling(beam: Beam, width: Expr, Sc: Expr) -> Step:
    cases = leg_cases(beam, leg(beam, "", width), Sc)
    return beam.cases("Mn,leg", *cases, about=states.LEG_BUCKLING)


def leg_cases(beam: Beam, e: Element, Sc: Expr) -> list[Branch]:
    clause = beam.by(nsr10="F.2.6.10-9", imca="AISC 360-10 F10-9")
    Fcr = beam.step("Fcr", 0.71 * beam.calc.E / e.ratio**2, clause)
    # NSR-10 prints the root upside down in F.2.6.10-7.
    noncompact = beam.by(nsr10="F.2.6.10-7", imca="AISC 360-10 F10-7")
    slender = beam.by(nsr10="F.2.6.10-8", imca="AISC 360-10 F10-8")
    return [
        when(e.compact, NOT_APPLICABLE, beam.by(nsr10="F.2.6.10.3", imca="AISC 360-10 F10.3")),
        when(e.nonslender, beam.Fy * Sc * (2.43 - 1.72 * e.ratio / root(beam)), noncompact),
        otherwise(Fcr * Sc, slender),
    ]
