"""What the transverse stiffeners of a web in shear must have."""

from typing import Annotated

from nsr_xl.equations import LENGTH, Expr, Step, maximum, minimum, otherwise, sqrt, when, word
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import KSI, MM, ONE
from nsr_xl.provisions.definition import Result, worksheet_function
from nsr_xl.provisions.flexure.citing import Writer, lrfd
from nsr_xl.provisions.flexure.kinds import StiffenerSpacing
from nsr_xl.provisions.kinds import (
    THICKNESS,
    YIELD_STRESS,
    Area,
    Length,
    Number,
    Words,
    YieldStress,
)
from nsr_xl.provisions.sections import AnySection
from nsr_xl.provisions.shear import webs
from nsr_xl.provisions.shear.panels import RequiredShear, field_strength, is_allowed, panel_of
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice

Inertia = Annotated[Step, Result(LENGTH**4)]
StiffenerYield = Annotated[
    Expr,
    YIELD_STRESS.meaning(
        "Yield stress of the stiffener, or its steel",
        "Esfuerzo de fluencia del rigidizador, o su acero",
    ),
]
WebThickness = Annotated[Expr, THICKNESS.meaning("Thickness of the web", "Espesor del alma")]
Arrangement = Annotated[
    str,
    Choice(
        Text(
            "One plate (default), one angle, or a pair of stiffeners",
            "Una placa (por omisión), un ángulo o un par de rigidizadores",
        ),
        {"plate": ("placa", "platina"), "angle": ("ángulo",), "pair": ("par", "pareja")},
    ),
]

_ECCENTRICITY = {"pair": 1.0, "angle": 1.8, "plate": 2.4}
_INERTIA = Text("Least inertia of the stiffener", "Inercia mínima del rigidizador")


@worksheet_function(
    "Whether a web needs transverse stiffeners for its shear, or is too weak even with them",
    "Si un alma requiere rigidizadores transversales por cortante, o no basta ni con ellos",
    editions=ALL,
    example=("I 1200x350x8x20 mm", "A572-50", "600 kN"),
)
def shear_stiffeners(calc: Calc, section: AnySection, Fy: YieldStress, Vu: RequiredShear) -> Words:
    section.require_shape(calc, "I", "channel")
    writer = Writer(calc)
    clause = writer.clause(lrfd("Appendix F2.3"), "F.2.7.2.2")
    h_tw, Aw = webs.web_slenderness(writer, section.h / section.tw), webs.web_area(writer, section)
    Vn = webs.unstiffened_strength(writer, Fy, Aw, h_tw)
    Vc = webs.available_web_shear(writer, section, Fy, h_tw, Vn)
    most = writer.step("Vc,max", calc.reduced(0.6 * Fy * Aw, 0.90, 1.67), clause, webs.YIELDING)
    bare = is_allowed(writer, Fy, h_tw, None)
    stiffened = is_allowed(Writer(calc, tag=",st"), Fy, h_tw, ONE)
    return writer.cases(
        "stiffeners",
        when((abs(Vu) <= Vc) & bare, word("not required", "no se requieren"), clause),
        when((abs(Vu) <= most) & stiffened, word("required", "se requieren"), clause),
        otherwise(word("web too weak", "alma insuficiente"), clause),
        about=Text("Transverse stiffeners", "Rigidizadores transversales"),
    )


@worksheet_function(
    "Least inertia of a web stiffener: a pair's about the web's middle, one's about its face",
    "Inercia mínima de un rigidizador transversal: un par, al eje del alma; uno solo, a su cara",
    editions=ALL,
    example=("I 1200x350x8x20 mm", "1.5 m"),
)
def shear_stiffener_inertia(calc: Calc, section: AnySection, a: StiffenerSpacing) -> Inertia:
    section.require_shape(calc, "I", "channel")
    calc.note(
        "A tension field asks for more: NSR_TENSION_FIELD_INERTIA, or in NSR-98 "
        "NSR_TENSION_FIELD_AREA",
        "El campo tensionado exige más: NSR_TENSION_FIELD_INERTIA, o en la NSR-98 "
        "NSR_TENSION_FIELD_AREA",
    )
    return _buckling_inertia(Writer(calc), "Ist", section.h, section.tw, a)


def _buckling_inertia(writer: Writer, symbol: str, h: Expr, tw: Expr, a: Expr) -> Step:
    j = maximum(2.5 / (a / h) ** 2 - 2, 0.5)
    j = writer.step("j", j, writer.clause(lrfd("A-F2-4"), "F.2.7.2-8"))
    if writer.nsr98:
        return writer.step(symbol, a * tw**3 * j, lrfd("Appendix F2.3"), _INERTIA)
    return writer.step(symbol, minimum(a, h) * tw**3 * j, "F.2.7.2-7", _INERTIA)


@worksheet_function(
    "Least inertia of a stiffener beside a tension field; a is that of the weaker panel",
    "Inercia mínima de un rigidizador junto a un campo tensionado; a es la del tablero más débil",
    editions=ALL,
    example=("I 1200x350x8x20 mm", "A572-50", "1.5 m", "1000 kN", "A36"),
)
def tension_field_inertia(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    a: StiffenerSpacing,
    Vu: RequiredShear,
    Fyst: StiffenerYield,
) -> Inertia:
    if calc.edition == "NSR-98":
        calc.refuse(
            "NSR-98 sizes this stiffener by its area: use NSR_TENSION_FIELD_AREA",
            "la NSR-98 dimensiona este rigidizador por su área: use NSR_TENSION_FIELD_AREA",
        )
    section.require_shape(calc, "I")
    panel = panel_of(calc, section, Fy, a)
    writer = panel.writer
    Vc1 = webs.available_shear(writer, webs.plate_strength(writer, Fy, panel.Aw, panel.Cv, "Vn1"))
    Vc2 = webs.available_shear(writer, field_strength(panel, "Vn2"))
    _require_strong_panel(calc, Vu, Vc2)
    Ist1 = _buckling_inertia(writer, "Ist1", section.h, section.tw, a)
    rho = writer.step("ρst", maximum(Fy / Fyst, 1), "F.2.7.3.3")
    Ist2 = writer.step("Ist2", section.h**4 * rho**1.3 / 40 * (Fy / calc.E) ** 1.5, "F.2.7.3-5")
    Ist = Ist1 + (Ist2 - Ist1) * ((abs(Vu) - Vc1) / (Vc2 - Vc1))
    return writer.cases(
        "Ist",
        when(abs(Vu) <= Vc1, Ist1),
        otherwise(maximum(Ist, Ist1), "F.2.7.3-4"),
        about=_INERTIA,
    )


@worksheet_function(
    "Least area of the stiffeners beside a tension field (NSR-98)",
    "Área mínima de los rigidizadores junto a un campo tensionado (NSR-98)",
    editions=ALL,
    example=("I 1200x350x8x20 mm", "A572-50", "1.5 m", "1000 kN", "A36"),
)
def tension_field_area(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    a: StiffenerSpacing,
    Vu: RequiredShear,
    Fyst: StiffenerYield,
    *,
    arrangement: Arrangement = "plate",
) -> Area:
    if calc.edition != "NSR-98":
        calc.refuse(
            "only NSR-98 sizes this stiffener by its area: use NSR_TENSION_FIELD_INERTIA",
            "solo la NSR-98 dimensiona este rigidizador por su área: use NSR_TENSION_FIELD_INERTIA",
        )
    section.require_shape(calc, "I")
    panel, tw, clause = panel_of(calc, section, Fy, a), section.tw, lrfd("Appendix G4")
    Vc = webs.available_shear(panel.writer, field_strength(panel))
    _require_strong_panel(calc, Vu, Vc)
    D = calc.step("D", _ECCENTRICITY[arrangement], clause)
    Ast = Fy / Fyst * (0.15 * D * section.h * tw * (1 - panel.Cv) * abs(Vu) / Vc - 18 * tw**2)
    about = Text("Least area of the stiffeners", "Área mínima de los rigidizadores")
    return calc.step("Ast", maximum(Ast, 0), clause, about)


def _require_strong_panel(calc: Calc, Vu: Expr, Vc: Expr) -> None:
    calc.require(
        abs(Vu) <= Vc,
        "the panel cannot carry this shear, whatever its stiffeners",
        "el tablero no resiste este cortante, sean cuales sean sus rigidizadores",
    )


@worksheet_function(
    "Greatest width over thickness of a stiffener beside a tension field",
    "Máxima relación ancho-espesor de un rigidizador junto a un campo tensionado",
    editions=ALL,
    example=("A36",),
)
def shear_stiffener_slenderness(calc: Calc, Fyst: StiffenerYield) -> Number:
    about = Text("Greatest b/t of the stiffener", "Máxima b/t del rigidizador")
    if calc.edition == "NSR-98":
        return calc.step("(b/t)st", 95 / sqrt(Fyst / KSI), lrfd("Table B5.1"), about)
    return Writer(calc).step("(b/t)st", 0.56 * sqrt(calc.E / Fyst), "F.2.7.3-3", about)


@worksheet_function(
    "Greatest clear gap between the intermittent fillets that join a stiffener to the web",
    "Máxima distancia libre entre los filetes intermitentes que unen un rigidizador al alma",
    editions=ALL,
    example=("8 mm",),
)
def shear_stiffener_weld_gap(calc: Calc, tw: WebThickness) -> Length:
    writer = Writer(calc)
    clause = writer.clause(lrfd("Appendix F2.3"), "F.2.7.2.2")
    calc.note(
        "The weld stops from 4 tw to 6 tw short of the flange's. Bolts are at most 305 mm apart",
        "La soldadura termina de 4 tw a 6 tw antes de la del patín. Pernos a 305 mm o menos",
        clause,
    )
    about = Text("Greatest gap between welds", "Máxima distancia entre soldaduras")
    return writer.step("s,max", minimum(16 * tw, 250 * MM), clause, about)
