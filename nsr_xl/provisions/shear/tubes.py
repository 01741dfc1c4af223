"""Round tubes in shear."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, maximum, otherwise, sqrt, when
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import SPAN, Force, YieldStress
from nsr_xl.provisions.sections import AnySection, Profile
from nsr_xl.provisions.shear import webs
from nsr_xl.quantities.editions import ALL

ShearSpan = Annotated[
    Expr,
    SPAN.between(25, 300_000).meaning(
        "Distance from the greatest shear to zero shear; by default, that of a long tube",
        "Distancia del cortante máximo al cortante nulo; por omisión, la de un tubo largo",
    ),
]


@worksheet_function(
    "Shear strength of a round tube, which a short span keeps from buckling",
    "Resistencia a cortante de un tubo circular, cuyo pandeo mejora con una luz corta",
    editions=ALL,
    example=("tube 800x6 mm", "A572-50", "4 m"),
)
def tube_shear(
    calc: Calc, section: AnySection, Fy: YieldStress, Lv: ShearSpan | None = None
) -> Force:
    section.require_shape(calc, "tube")
    D, t = section.D, section.t
    # NSR-98 asks for a check of buckling and gives no stress for it.
    long = calc.by(nsr98="AISC 360-10 G6-2b", nsr10="F.2.7.6-2b", imca="AISC 360-10 G6-2b")
    Fe = calc.step("Fe,long", 0.78 * calc.E / (D / t) ** 1.5, long)
    if Lv is not None:
        stress = 1.60 * calc.E / (sqrt(Lv / D) * (D / t) ** 1.25)
        short = calc.step(
            "Fe,short",
            stress,
            calc.by(nsr98="AISC 360-10 G6-2a", nsr10="F.2.7.6-2a", imca="AISC 360-10 G6-2a"),
        )
        Fe = calc.step("Fe", maximum(short, Fe))
    return calc.by(nsr98=_strength_1993, nsr10=_strength_2010, imca=_strength_2010)(
        calc, section, Fy, Fe
    )


def _strength_1993(calc: Calc, section: Profile, Fy: Expr, Fe: Expr) -> Step:
    yielding = calc.step("Vn,yield", 0.6 * Fy * section.A / 2, "F.2-49", webs.YIELDING)
    buckling = calc.step("Vn,buckling", Fe * section.A / 2, "F.2-50", webs.ELASTIC)
    factored = calc.available(yielding, 0.90, 1.67), calc.available(buckling, 0.85, 1.67)
    return calc.governing("Vn", *factored)


def _strength_2010(calc: Calc, section: Profile, Fy: Expr, Fe: Expr) -> Step:
    clause = calc.by(nsr10="F.2.7.6", imca="AISC 360-10 G6")
    Fcr = calc.cases(
        "Fcr",
        when(Fe >= 0.6 * Fy, 0.6 * Fy, clause, webs.YIELDING),
        otherwise(Fe, about=webs.ELASTIC),
    )
    Vn = webs.named_after(
        calc, "Vn", Fcr * section.A / 2, calc.by(nsr10="F.2.7.6-1", imca="AISC 360-10 G6-1"), Fcr
    )
    return webs.available_shear(calc, Vn)
