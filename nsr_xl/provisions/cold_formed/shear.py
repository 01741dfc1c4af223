"""Shear in webs with no stiffeners, alone and with bending: F.4.3.3.2 and F.4.3.3.3."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.cold_formed.common import (
    EXAMPLE,
    ColdSection,
    E,
    Steps,
    design,
    for_each_web,
    require_beam,
)
from nsr_xl.provisions.cold_formed.flexure import ColdBeam
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import BENDING, SIGNED_LOAD, Number, YieldStress
from nsr_xl.provisions.sections import Profile
from nsr_xl.quantities.editions import NSR10

MomentThere = Annotated[
    Expr,
    BENDING.meaning(
        "Factored moment about x at that place, of any sign",
        "Momento mayorado respecto a x en ese punto, con cualquier signo",
    ),
]

WITH_BENDING = Text("Bending and shear", "Flexión y cortante")


@worksheet_function(
    "Ratio of a cold-formed section under bending and shear together; passes up to 1",
    "Relación de una sección formada en frío bajo flexión y cortante juntos; cumple hasta 1",
    editions=[NSR10],
    example=(EXAMPLE, "A653-50", "10 kN-m", "15 kN", "NSR-10"),
)
def cf_bending_shear(
    calc: Calc,
    section: ColdSection,
    Fy: YieldStress,
    Mu: MomentThere,
    Vu: Annotated[Expr, SIGNED_LOAD.meaning("Factored shear", "Cortante mayorado")],
) -> Number:
    note_section_only(calc)
    Mc = ColdBeam(calc, section, Fy, "x").section_strength()
    return with_bending(calc, "ratio", Mu / Mc, Vu / cold_shear(calc, section, Fy, "x"))


def note_section_only(calc: Calc) -> None:
    calc.note(
        "The moment must also be within the member's strength, from NSR_FLEXURE",
        "El momento también debe estar dentro de la resistencia del miembro, de NSR_FLEXURE",
    )


def with_bending(calc: Calc, symbol: str, rM: Expr, rV: Expr) -> Step:
    return calc.step(symbol, sqrt(rM**2 + rV**2), "F.4.3.3-54", WITH_BENDING)


def cold_shear(calc: Calc, s: Profile, Fy: Expr, axis: str, tag: str = "") -> Step:
    """What NSR_SHEAR gives. With bending about y, the flanges are the webs."""
    require_beam(calc, s, Fy)
    steps, h = Steps(calc, tag), s.h if axis == "x" else s.flat
    if axis == "x" or s.lipped:
        kv = steps.step("kv", 5.34, "F.4.3.3.2.1")
    else:
        kv = steps.step("kv", 1.2, "F.2.7.7", Text("A free edge", "Un borde libre"))
    h_t = steps.step("h/t", h / s.t)
    buckling = Text("Shear buckling", "Pandeo por cortante")
    Fv = steps.cases(
        "Fv",
        when(
            h_t <= sqrt(E * kv / Fy),
            0.60 * Fy,
            "F.4.3.3-45",
            Text("Shear yielding", "Fluencia por cortante"),
        ),
        when(
            h_t <= 1.51 * sqrt(E * kv / Fy), 0.60 * sqrt(E * kv * Fy) / h_t, "F.4.3.3-46", buckling
        ),
        otherwise(0.904 * E * kv / h_t**2, "F.4.3.3-47b", buckling),
    )
    Aw = steps.step("Aw", for_each_web(s, h * s.t if axis == "x" else 2 * h * s.t), "F.4.3.3-48")
    return design(calc, steps.step("Vn", Aw * Fv, "F.4.3.3-44", Text("Shear", "Cortante")), 0.95)
