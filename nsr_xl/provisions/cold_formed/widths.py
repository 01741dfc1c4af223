"""The effective widths of flat elements, F.4.2."""

from typing import Annotated

from nsr_xl.equations import (
    PI,
    Expr,
    Operand,
    Step,
    maximum,
    minimum,
    otherwise,
    sin,
    sqrt,
    when,
)
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.cold_formed.common import MU, E, Steps
from nsr_xl.provisions.constants import DEGREE
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, FACTOR, PRESSURE, THICKNESS, Length
from nsr_xl.provisions.sections import Profile
from nsr_xl.quantities.editions import NSR10

STIFFENED, UNSTIFFENED = 4, 0.43
"""k under uniform compression, with both edges supported and with one free."""

Compression = Annotated[
    Expr, PRESSURE.between(1, 552).meaning("Compressive stress", "Esfuerzo de compresión")
]
WIDTH = Text("Effective width", "Ancho efectivo")
COEFFICIENT = Text("Plate buckling coefficient", "Coeficiente de pandeo de placa")
_RATIO = Text("Ratio of the stresses at the edges", "Relación entre los esfuerzos en los bordes")


@worksheet_function(
    "Effective width of a flat element of cold-formed steel",
    "Ancho efectivo de un elemento plano de acero formado en frío",
    editions=[NSR10],
    example=("200 mm", "2 mm", "345 MPa", 4, "NSR-10"),
)
def cf_effective_width(
    calc: Calc,
    w: Annotated[Expr, DISTANCE.meaning("Flat width", "Ancho plano")],
    t: Annotated[Expr, THICKNESS.between(0.3, 25.4)],
    f: Compression,
    k: Annotated[
        Expr,
        FACTOR.between(0.43, 100).meaning(
            "Plate buckling coefficient: 4 with both edges supported, 0.43 with one free",
            "Coeficiente de pandeo de placa: 4 con ambos bordes apoyados, 0.43 con uno libre",
        ),
    ],
) -> Length:
    calc.require(
        (w / t <= 60) | ((k >= 4) & (w / t <= 500)),
        "w/t cannot exceed 500 in a stiffened element, or 60 in any other",
        "w/t no puede exceder 500 en un elemento rigidizado, ni 60 en cualquier otro",
        "F.4.2.1.1.1",
    )
    return effective_width(Steps(calc), w, t, f, k)


def slenderness(steps: Steps, w: Expr, t: Expr, f: Expr, k: Operand) -> Step:
    Fcr = steps.step("Fcr", k * PI**2 * E / (12 * (1 - MU**2)) * (t / w) ** 2, "F.4.2.2-5")
    return steps.step("λ", sqrt(f / Fcr), "F.4.2.2-4")


def effective_width(
    steps: Steps, w: Expr, t: Expr, f: Expr, k: Operand, about: Text = WIDTH
) -> Step:
    lam = slenderness(steps, w, t, f, k)
    rho = steps.step("ρ", minimum((1 - 0.22 / lam) / lam, 1), "F.4.2.2-3")
    return steps.cases(
        "b", when(lam <= 0.673, w, "F.4.2.2-1"), otherwise(rho * w, "F.4.2.2-2"), about=about
    )


def lipped_flange(steps: Steps, s: Profile, f: Expr, lip: Step) -> tuple[Step, Step]:
    """The effective widths of a flange and of its lip, which alone would have the width `lip`."""
    w, t = s.flat, s.t
    S = steps.step("S", 1.28 * sqrt(E / f), "F.4.2.4-7")
    stocky = w / t <= 0.328 * S
    Ia = steps.step(
        "Ia",
        minimum(399 * t**4 * (w / t / S - 0.328) ** 3, t**4 * (115 * (w / t) / S + 5)),
        "F.4.2.4-8",
        Text("Inertia that the lip needs", "Inercia que necesita la pestaña"),
    )
    square = s.lip_flat**3 * t / 12
    Is = steps.step(
        "Is", square * sin(s.theta * DEGREE) ** 2 if s.shape == "cold-Z" else square, "F.4.2.4-10"
    )
    RI = steps.step("RI", minimum(Is / Ia, 1), "F.4.2.4-9")
    n = steps.step("n", maximum(0.582 - w / t / (4 * S), 1 / 3), "F.4.2.4-11")
    k = steps.cases(
        "k",
        when(s.lip / w <= 0.25, minimum(3.57 * RI**n + 0.43, 4), "Table F.4.2.4-1"),
        otherwise(minimum((4.82 - 5 * s.lip / w) * RI**n + 0.43, 4), "Table F.4.2.4-1"),
        about=COEFFICIENT,
    )
    b = steps.cases(
        "be",
        when(stocky, w, "F.4.2.4-1"),
        otherwise(effective_width(steps, w, t, f, k)),
        about=Text("Effective width of the flange", "Ancho efectivo de la aleta"),
    )
    ds = steps.cases(
        "ds",
        when(stocky, lip, "F.4.2.4-3"),
        otherwise(lip * RI, "F.4.2.4-6"),
        about=Text("Reduced width of the lip", "Ancho reducido de la pestaña"),
    )
    return b, ds


def falling_to_free_edge(steps: Steps, w: Expr, t: Expr, f1: Expr, psi: Operand) -> Step:
    """All in compression, from f1 at the supported edge to ψ f1 at the free one."""
    ratio = steps.step("ψ", psi, "F.4.2.3-1", _RATIO)
    k = steps.step("k", 0.578 / (ratio + 0.34), "F.4.2.3-2", COEFFICIENT)
    return effective_width(steps, w, t, steps.step("f1", f1), k)


def rising_to_free_edge(steps: Steps, w: Expr, t: Expr, f1: Expr, hc: Expr) -> Step:
    """f1 at the free edge, which is `hc` from the neutral axis."""
    psi, crosses = steps.step("ψ", abs(w - hc) / hc, "F.4.2.3-1", _RATIO), w > hc
    k = steps.cases(
        "k",
        when(crosses, 0.57 + 0.21 * psi + 0.07 * psi**2, "F.4.2.3-5"),
        otherwise(0.57 - 0.21 * psi + 0.07 * psi**2, "F.4.2.3-3"),
        about=COEFFICIENT,
    )
    lam = slenderness(steps, w, t, f1, k)
    rho = steps.cases(
        "ρ",
        when(crosses & (lam <= 0.673 * (1 + psi)), 1, "F.4.2.3-4"),
        when(crosses, minimum((1 + psi) * (1 - 0.22 * (1 + psi) / lam) / lam, 1), "F.4.2.3-4"),
        when(lam <= 0.673, 1, "F.4.2.2-1"),
        otherwise(minimum((1 - 0.22 / lam) / lam, 1), "F.4.2.2-3"),
    )
    return steps.step("b", rho * w, "F.4.2.2-2", WIDTH)


def under_gradient(
    steps: Steps, w: Expr, t: Expr, f1: Expr, hc: Expr, ho_bo: Expr
) -> tuple[Step, Step]:
    """b1, and the width lost after it, with f1 at the edge that is `hc` from the neutral axis."""
    psi, crosses = steps.step("ψ", abs(w - hc) / hc, "F.4.2.2-13", _RATIO), w > hc
    k = steps.cases(
        "k",
        when(crosses, 4 + 2 * (1 + psi) ** 3 + 2 * (1 + psi), "F.4.2.2-14"),
        otherwise(4 + 2 * (1 - psi) ** 3 + 2 * (1 - psi), "F.4.2.2-20"),
        about=COEFFICIENT,
    )
    be = effective_width(steps, w, t, steps.step("f1", f1), k)
    b1 = steps.cases(
        "b1",
        when(~crosses, be / (3 - psi), "F.4.2.2-21"),
        when(ho_bo > 4, be / (3 + psi), "F.4.2.2-18"),
        otherwise(be / (3 + psi), "F.4.2.2-15"),
    )
    b2 = steps.cases(
        "b2",
        when(~crosses, be - b1, "F.4.2.2-22"),
        when(ho_bo > 4, be / (1 + psi) - b1, "F.4.2.2-19"),
        when(psi > 0.236, be / 2, "F.4.2.2-16"),
        otherwise(be - b1, "F.4.2.2-17"),
    )
    lost = Text("Compressed width that is not effective", "Ancho comprimido que no es efectivo")
    return b1, steps.step("bn", maximum(minimum(hc, w) - b1 - b2, 0), "F.4.2.2.3", lost)
