"""A web panel between transverse stiffeners, with or without a tension field."""

from dataclasses import replace
from typing import Annotated, NamedTuple

from nsr_xl.equations import Condition, Expr, Step, maximum, minimum, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.flexure.girder_limits import web_limit
from nsr_xl.provisions.flexure.kinds import StiffenerSpacing
from nsr_xl.provisions.kinds import (
    BENDING,
    BENDING_CAPACITY,
    CAPACITY,
    SIGNED_LOAD,
    Force,
    Number,
    YieldStress,
)
from nsr_xl.provisions.sections import AnySection, Profile
from nsr_xl.provisions.shear import webs
from nsr_xl.quantities.editions import ALL, NSR98
from nsr_xl.quantities.kinds import Flag

TensionField = Annotated[
    bool,
    Flag(
        Text(
            "TRUE to count tension field action, which an end panel never has",
            "VERDADERO para contar el campo tensionado, que un tablero extremo nunca tiene",
        )
    ),
]
RequiredShear = Annotated[
    Expr,
    SIGNED_LOAD.meaning(
        "Required shear strength, of either sign", "Cortante requerido, de cualquier signo"
    ),
]
RequiredMoment = Annotated[
    Expr, BENDING.meaning("Factored moment at the same point", "Momento mayorado en el mismo punto")
]
ShearCapacity = Annotated[
    Expr,
    CAPACITY.meaning(
        "Design shear strength with tension field", "Resistencia a cortante con campo tensionado"
    ),
]
MomentCapacity = Annotated[
    Expr, BENDING_CAPACITY.meaning("Design moment strength", "Resistencia de diseño a flexión")
]

FIELD = Text("Tension field action", "Acción del campo tensionado")


class Panel(NamedTuple):
    calc: Calc
    section: Profile
    Fy: Expr
    a_h: Step
    h_tw: Step
    Aw: Step
    Cv: Step
    too_long: Condition


def is_allowed(calc: Calc, Fy: Expr, h_tw: Expr, a_h: Expr | None, tag: str = "") -> Condition:
    """Whether the web keeps within the greatest h/tw, which binds only a slender one."""
    return h_tw <= maximum(web_limit(calc, Fy, a_h, tag), 5.70 * sqrt(calc.E / Fy))


def panel_of(calc: Calc, section: Profile, Fy: Expr, a: Expr) -> Panel:
    clause = calc.by(
        nsr98="AISC LRFD 1993 Appendix F2.2", nsr10="F.2.7.2.1", imca="AISC 360-10 G2.1"
    )
    h_tw = webs.web_slenderness(calc, section.h / section.tw)
    a_h = calc.step("a/h", a / section.h, clause)
    calc.require(
        is_allowed(calc, Fy, h_tw, a_h),
        "the web is more slender than the code allows with this spacing of stiffeners",
        "el alma es más esbelta de lo que permite la norma con esta separación de rigidizadores",
        calc.by(nsr98="AISC LRFD 1993 Appendix G1", nsr10="F.2.6.13.2", imca="AISC 360-10 F13.2"),
    )
    too_long = a_h > minimum(3, (260 / h_tw) ** 2)
    kv = calc.cases(
        "kv",
        when(too_long, 5, clause),
        otherwise(
            5 + 5 / a_h**2,
            calc.by(nsr98="AISC LRFD 1993 A-G3-4", nsr10="F.2.7.2-6", imca="AISC 360-10 G2-6"),
        ),
    )
    Aw, Cv = webs.web_area(calc, section), webs.coefficient(calc, Fy, h_tw, kv)
    return Panel(calc, section, Fy, a_h, h_tw, Aw, Cv, too_long)


def field_forbidden(panel: Panel) -> Condition:
    s = panel.section
    light_flanges = 2 * panel.Aw / (s.bf * s.tf + s.bf2 * s.tf2) > 2.5
    in_2010 = panel.too_long | light_flanges | (s.h / minimum(s.bf, s.bf2) > 6.0)
    return panel.calc.by(nsr98=panel.too_long, nsr10=in_2010, imca=in_2010)


def field_strength(panel: Panel, symbol: str = "Vn") -> Step:
    """Vn with the tension field, or without it where the panel's proportions forbid it."""
    calc, Cv, plastic = panel.calc, panel.Cv, 0.6 * panel.Fy * panel.Aw
    calc.note(
        "A tension field needs a panel on each side: it does not hold for an end panel",
        "El campo tensionado requiere un tablero a cada lado: no vale en un tablero extremo",
        calc.by(nsr98="AISC LRFD 1993 Appendix G3", nsr10="F.2.7.3.1", imca="AISC 360-10 G3.1"),
    )
    clause = calc.by(nsr98="AISC LRFD 1993 A-G3-3", nsr10="F.2.7.2-1", imca="AISC 360-10 G2-1")
    buckled = when(field_forbidden(panel), plastic * Cv, clause)
    field = plastic * (Cv + (1 - Cv) / (1.15 * sqrt(1 + panel.a_h**2)))
    stocky = calc.by(nsr98="AISC LRFD 1993 A-G3-1", nsr10="F.2.7.3-1", imca="AISC 360-10 G3-1")
    slender = calc.by(nsr98="AISC LRFD 1993 A-G3-2", nsr10="F.2.7.3-2", imca="AISC 360-10 G3-2")
    return calc.cases(
        symbol,
        when(Cv >= 1, plastic, stocky, webs.YIELDING),
        replace(buckled, follows=(Cv,)),
        otherwise(field, slender, FIELD),
    )


@worksheet_function(
    "Shear strength of a web panel between transverse stiffeners",
    "Resistencia a cortante de un tablero del alma entre rigidizadores transversales",
    editions=ALL,
    example=("I 1200x350x8x20 mm", "A572-50", "1.5 m"),
)
def stiffened_shear(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    a: StiffenerSpacing,
    *,
    tension_field: TensionField = False,
) -> Force:
    section.require_shape(calc, "I", "channel")
    panel = panel_of(calc, section, Fy, a)
    calc.note(
        "The stiffeners are not checked here: see NSR_SHEAR_STIFFENER_INERTIA",
        "Aquí no se revisan los rigidizadores: vea NSR_SHEAR_STIFFENER_INERTIA",
    )
    if not tension_field:
        Vn = webs.plate_strength(calc, Fy, panel.Aw, panel.Cv)
        return webs.available_web_shear(calc, section, Fy, panel.h_tw, Vn)
    section.require_shape(calc, "I")
    calc.warn(
        field_forbidden(panel),
        "The panel is too long or its flanges too small for a tension field, which is not counted",
        "El tablero es muy largo o sus patines muy pequeños para el campo tensionado: no se cuenta",
        calc.by(nsr98="AISC LRFD 1993 Appendix G3", nsr10="F.2.7.3.1", imca="AISC 360-10 G3.1"),
    )
    moment_interacts = calc.by(nsr98=True, nsr10=False, imca=False)
    if moment_interacts:
        calc.note(
            "With a tension field, also check NSR_TENSION_FIELD_INTERACTION",
            "Con campo tensionado, revise también NSR_TENSION_FIELD_INTERACTION",
            "AISC LRFD 1993 Appendix G5",
        )
    return webs.available_web_shear(calc, section, Fy, panel.h_tw, field_strength(panel))


@worksheet_function(
    "Ratio for moment and shear together in a panel with a tension field (NSR-98)",
    "Relación por momento y cortante simultáneos en un tablero con campo tensionado (NSR-98)",
    editions=(NSR98,),
    example=("2400 kN-m", "2800 kN-m", "900 kN", "1200 kN"),
)
def tension_field_interaction(
    calc: Calc, Mu: RequiredMoment, Mc: MomentCapacity, Vu: RequiredShear, Vc: ShearCapacity
) -> Number:
    moment = calc.step("rM", abs(Mu) / Mc, about=Text("Moment", "Momento"))
    shear = calc.step("rV", abs(Vu) / Vc, about=Text("Shear", "Cortante"))
    about = Text("Moment and shear together", "Momento y cortante simultáneos")
    both = calc.step("rMV", (moment + 0.625 * shear) / 1.375, "AISC LRFD 1993 A-G5-1", about)
    return calc.greatest("ratio", moment, shear, both)
