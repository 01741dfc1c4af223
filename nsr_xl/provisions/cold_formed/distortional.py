"""Distortional buckling, where a flange and its lip turn about the web: F.4.3.3.1.4 and F.4.3.4.2.

The elastic stress is that of method (b), which has no limits on the section's proportions.
"""

from __future__ import annotations

from typing import Annotated, NamedTuple

from nsr_xl.equations import PI, Expr, Step, cos, minimum, otherwise, sin, sqrt, tan, when
from nsr_xl.language import Text
from nsr_xl.provisions.cold_formed.common import MU, E, G, Steps
from nsr_xl.provisions.constants import DEGREE
from nsr_xl.provisions.kinds import LOAD, SPAN
from nsr_xl.provisions.sections import Profile

RotationalStiffness = Annotated[
    Expr,
    LOAD.between(1, 20_000).meaning(
        "Rotational stiffness that sheeting gives a compressed flange: moment per length and "
        "radian; none by default",
        "Rigidez rotacional que da el tablero a la aleta comprimida: momento por longitud y "
        "radián; ninguna por omisión",
    ),
]
RestraintSpacing = Annotated[
    Expr,
    SPAN.between(100, SPAN.high).meaning(
        "Distance between restraints that stop the flange and lip from turning; none by default",
        "Distancia entre restricciones al giro de la aleta y su pestaña; ninguna por omisión",
    ),
]

DISTORTIONAL = Text("Distortional buckling", "Pandeo distorsional")
_ELASTIC = Text("Elastic distortional stress", "Esfuerzo distorsional elástico")
_HALF_WAVE = Text("Half-wavelength", "Longitud de media onda")


class Restraint(NamedTuple):
    kphi: Expr | None = None
    Lm: Expr | None = None


class _Flange(NamedTuple):
    """A flange with its lip, on their centre lines. `b` is the code's xo − hx."""

    b: Step
    A: Step
    J: Step
    Ix: Step
    Iy: Step
    Ixy: Step
    hx: Step
    yo: Step

    @property
    def warping(self) -> Expr:
        """The bracket of F.4.3.3-39. A flange with a simple lip has Cwf = 0."""
        return (self.Ix - self.Ixy**2 / self.Iy) * self.b**2


def moment(steps: Steps, Sf: Expr, Fy: Expr, Fd: Step) -> Step:
    """The compressed fibre is also the first to yield, so that Sfy is Sf."""
    My, Mcrd = steps.step("My", Sf * Fy, "F.4.3.3-31"), steps.step("Mcrd", Sf * Fd, "F.4.3.3-32")
    lam = steps.step("λd", sqrt(My / Mcrd), "F.4.3.3-30")
    return steps.cases(
        "Mnd",
        when(lam <= 0.673, My, "F.4.3.3-28"),
        otherwise((1 - 0.22 * sqrt(Mcrd / My)) * sqrt(Mcrd / My) * My, "F.4.3.3-29"),
        about=DISTORTIONAL,
    )


def load(steps: Steps, Ag: Expr, Fy: Expr, Fd: Step) -> Step:
    Py, Pcrd = steps.step("Py", Ag * Fy, "F.4.3.4-15"), steps.step("Pcrd", Ag * Fd, "F.4.3.4-16")
    lam = steps.step("λd", sqrt(Py / Pcrd), "F.4.3.4-14")
    return steps.cases(
        "Pnd",
        when(lam <= 0.561, Py, "F.4.3.4-12"),
        otherwise((1 - 0.25 * (Pcrd / Py) ** 0.6) * (Pcrd / Py) ** 0.6 * Py, "F.4.3.4-13"),
        about=DISTORTIONAL,
    )


def stress_in_bending(steps: Steps, s: Profile, restraint: Restraint) -> Step:
    """About x, with β = 1 and, in pure bending, ξweb = 2."""
    flange, ho, t = _flange(steps, s), s.d, s.t
    Lcr = (4 * PI**4 * ho * (1 - MU**2) / t**3 * flange.warping + PI**4 * ho**4 / 720) ** 0.25
    L = _length(steps, steps.step("Lcr", Lcr, "F.4.3.3-39", _HALF_WAVE), restraint)
    bracket = 3 / ho + (PI / L) ** 2 * 19 * ho / 60 + (PI / L) ** 4 * ho**3 / 240
    web = steps.step("kφwe", E * t**3 / (12 * (1 - MU**2)) * bracket, "F.4.3.3-41")
    xi = steps.step("ξweb", 2, "F.4.3.3.1.4")
    above = (
        (45_360 * (1 - xi) + 62_160) * (L / ho) ** 2
        + 448 * PI**2
        + (ho / L) ** 2 * (53 + 3 * (1 - xi)) * PI**4
    )
    below = PI**4 + 28 * PI**2 * (L / ho) ** 2 + 420 * (L / ho) ** 4
    demand = steps.step("kφwg", ho * t * PI**2 / 13_440 * above / below, "F.4.3.3-43")
    return _stress(steps, flange, L, web, demand, restraint, "F.4.3.3-37")


def stress_in_compression(steps: Steps, s: Profile, restraint: Restraint) -> Step:
    flange, L, web = _with_both_flanges(steps, s, restraint)
    demand = steps.step("kφwg", (PI / L) ** 2 * s.t * s.d**3 / 60, "F.4.3.4-23")
    return _stress(steps, flange, L, web, demand, restraint, "F.4.3.4-21")


def stress_at_the_lips(steps: Steps, s: Profile) -> Step:
    """About y: a lower bound, with the lip's stress over the whole flange and none in the web."""
    flange, L, web = _with_both_flanges(steps, s, Restraint())
    return _stress(steps, flange, L, web, None, Restraint(), "F.4.3.3.1.4(c)")


def _with_both_flanges(
    steps: Steps, s: Profile, restraint: Restraint
) -> tuple[_Flange, Step, Step]:
    flange = _flange(steps, s)
    Lcr = (6 * PI**4 * s.d * (1 - MU**2) / s.t**3 * flange.warping) ** 0.25
    L = _length(steps, steps.step("Lcr", Lcr, "F.4.3.4-24", _HALF_WAVE), restraint)
    return flange, L, steps.step("kφwe", E * s.t**3 / (6 * s.d * (1 - MU**2)), "F.4.3.4-22")


def _length(steps: Steps, Lcr: Step, restraint: Restraint) -> Step:
    return Lcr if restraint.Lm is None else steps.step("L", minimum(Lcr, restraint.Lm))


def _stress(
    steps: Steps,
    f: _Flange,
    L: Expr,
    web: Expr,
    web_demand: Expr | None,
    restraint: Restraint,
    clause: str,
) -> Step:
    own = steps.step("kφfe", (PI / L) ** 4 * E * f.warping + (PI / L) ** 2 * G * f.J, "F.4.3.3-40")
    shift = f.b * f.Ixy / f.Iy
    polar = f.A * (shift**2 - 2 * f.yo * shift + f.hx**2 + f.yo**2) + f.Ix + f.Iy
    demand = steps.step("kφfg", (PI / L) ** 2 * polar, "F.4.3.3-42")
    stiffness = own + web if restraint.kphi is None else own + web + restraint.kphi
    Fd = stiffness / (demand if web_demand is None else demand + web_demand)
    return steps.step("Fd", Fd, clause, _ELASTIC)


def _flange(steps: Steps, s: Profile) -> _Flange:
    t, theta, slopes = s.t, s.theta * DEGREE, s.shape == "cold-Z"
    at_lip = t / 2 * tan(theta / 2) if slopes else t / 2
    about = Text("Flange, on its centre line", "Aleta, sobre su línea media")
    b = steps.step("bm", s.bf - t / 2 - at_lip, about=about)
    d = steps.step("dm", s.lip - at_lip, about=Text("Lip, likewise", "Pestaña, de igual modo"))
    A = steps.step("Af", (b + d) * t)
    J = steps.step("Jf", A * t**2 / 3)
    # About the corner of the web, then moved to the centroid.
    if slopes:
        run, rise = steps.step("dx", d * cos(theta)), steps.step("dy", d * sin(theta))
        first, mixed = b**2 / 2 + d * (b + run / 2), d * rise * (b / 2 + run / 3)
        second = b**3 / 3 + d * (b**2 + b * run + run**2 / 3)
    else:
        rise, first, mixed, second = d, b**2 / 2 + d * b, d**2 * b / 2, b**3 / 3 + d * b**2
    hx, yo = steps.step("hx", -first / (b + d)), steps.step("yof", -d * rise / (2 * (b + d)))
    Ix = steps.step("Ixf", t * d * rise**2 / 3 + b * t**3 / 12 - A * yo**2)
    Iy = steps.step("Iyf", t * second - A * hx**2)
    return _Flange(b, A, J, Ix, Iy, steps.step("Ixyf", t * mixed - A * hx * yo), hx, yo)
