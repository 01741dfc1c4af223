"""The moment of a load at a C's own centroid about that of its effective section, F.4.3.5.2.1.

A frame is analysed on whole sections. Local buckling moves the centroid of a single C along x,
and the code takes moments about the one that the axial load alone leaves.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

from nsr_xl.equations import STRESS, Expr, Step, total
from nsr_xl.equations.graph import Var
from nsr_xl.equations.number import compile_plan
from nsr_xl.equations.plan import Recorder
from nsr_xl.language import Text
from nsr_xl.provisions.cold_formed import widths
from nsr_xl.provisions.cold_formed.common import Steps
from nsr_xl.provisions.cold_formed.effective import GEOMETRY, settled, unknown_geometry
from nsr_xl.provisions.cold_formed.widths import STIFFENED, UNSTIFFENED
from nsr_xl.provisions.sections import Form, Profile

CLAUSE = "F.4.3.5.2.1"
_SHIFT = Text(
    "From the centroid to that of the effective section, away from the web",
    "Del centroide al de la sección efectiva, alejándose del alma",
)


def centroid_shift(steps: Steps, s: Profile, P: Expr) -> Step:
    """Under the stress f at which f Ae = P."""

    def solver(P: float, *geometry: float) -> tuple[float]:
        area = _compiled(s.form)
        # Under 1 MPa nothing buckles, and the equations divide by the stress.
        return (settled(lambda f: max(P / area(f, *geometry), 1), 1),)

    arguments = [P, *(s.properties[key] for key in GEOMETRY)]
    (f,) = steps.recorder.solve(solver, arguments, {steps.name("f"): STRESS}, CLAUSE)
    Ae, first_moment = _effective(steps, s, f)
    return steps.step("xs", first_moment / Ae, CLAUSE, _SHIFT)


def _effective(steps: Steps, s: Profile, f: Expr) -> tuple[Step, Expr]:
    """The effective area, and its first moment about the whole section's centroid."""
    web = widths.effective_width(steps.of("w"), s.h, s.t, f, STIFFENED)
    lost = [(s.h - web, s.t / 2)]  # each width, and how far it lies from the back of the web
    if s.lipped:
        alone = widths.effective_width(steps.of("l"), s.lip_flat, s.t, f, UNSTIFFENED)
        b, ds = widths.lipped_flange(steps.of("f"), s, f, alone)
        b1 = steps.of("f").step("b1", b / 2 * ds / alone, "F.4.2.4-4")  # beside the lip
        lost.append((2 * (s.flat - b), s.bf - s.R - s.t - b1 - (s.flat - b) / 2))
        lost.append((2 * (s.lip_flat - ds), s.bf - s.t / 2))
    else:
        b = widths.effective_width(steps.of("f"), s.flat, s.t, f, UNSTIFFENED)
        lost.append((2 * (s.flat - b), s.bf - (s.flat - b) / 2))
    Ae = steps.step("Ae", s.A - s.t * total(width for width, _ in lost), "F.4.3.1")
    return Ae, s.t * total(width * (s.x - place) for width, place in lost)


@cache
def _compiled(form: Form) -> Callable[..., float]:
    """The effective area as a function of plain numbers: f and the geometry."""
    recorder, f, geometry = Recorder(), Var("f", STRESS), unknown_geometry()
    Ae, _ = _effective(Steps(recorder), Profile(form, geometry), f)
    return compile_plan(recorder.plan([f, *geometry.values()], Ae))
