"""The stiffeners of a link's web."""

from typing import Annotated

from nsr_xl.equations import NOT_APPLICABLE, Expr, maximum, minimum, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import MM
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import SURFACE, Force, Length, Number, YieldStress
from nsr_xl.provisions.sections import AnySection
from nsr_xl.provisions.seismic.links import (
    LINKS,
    LinkAxial,
    LinkLength,
    Rotation,
    plastic_strengths,
    relative_length,
    require_link_section,
)
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.kinds import Choice

Place = Annotated[
    str,
    Choice(
        Text("Where the stiffener is", "Ubicación del rigidizador"),
        {"end": ("extremo",), "intermediate": ("intermedio",)},
    ),
]
WeldedTo = Annotated[
    str,
    Choice(
        Text("What it is welded to", "A qué se suelda"), {"web": ("alma",), "flange": ("aleta",)}
    ),
]
StiffenerArea = Annotated[
    Expr, SURFACE.meaning("Cross-section of the stiffener", "Área transversal del rigidizador")
]

_SPACING = Text("Spacing of the stiffeners", "Separación de los rigidizadores")


@worksheet_function(
    "Greatest spacing of a link's intermediate stiffeners; n/a where none is set",
    "Separación máxima de los rigidizadores intermedios de un vínculo; n/a si no se fija",
    editions=(NSR10,),
    example=("W16X77", "A992", "1.2 m", "100 kN", 0.05),
)
def link_stiffener_spacing(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    e: LinkLength,
    Pu: LinkAxial,
    rotation: Rotation,
) -> Length:
    s, X = section, relative_length(calc, plastic_strengths(calc, section, Fy, Pu), e)
    if s.shape == "box":
        needed = (X <= 1.6) & (s.h / s.t >= 0.64 * sqrt(calc.E / Fy))
        spacing = 20 * s.t - (s.d - 2 * s.t) / 8
    else:
        calc.require(
            rotation <= 0.08,
            "no link may turn more than 0.08 rad",
            "ningún vínculo puede girar más de 0.08 rad",
            "F.3.6.3.4.1",
        )
        calc.warn(
            (X > 1.6) & (X < 5),
            "this link needs a stiffener near each end too: see NSR_LINK_STIFFENER_OFFSET",
            "este vínculo requiere además un rigidizador cerca de cada extremo: véase "
            "NSR_LINK_STIFFENER_OFFSET",
            LINKS,
        )
        CB = calc.step("CB", minimum(52, 30 + 22 * (0.08 - rotation) / 0.06), LINKS)
        needed, spacing = X <= 2.6, CB * s.tw - s.d / 5
    calc.require(
        ~needed | (spacing > 0),
        "the web is too slender for a link",
        "el alma es demasiado esbelta para un vínculo",
    )
    return calc.cases(
        "a_max", when(needed, spacing, LINKS), otherwise(NOT_APPLICABLE, LINKS), about=_SPACING
    )


@worksheet_function(
    "Distance from each end of an I link to a stiffener, 1.5 bf; n/a where none is needed",
    "Distancia de cada extremo de un vínculo en I a un rigidizador, 1.5 bf; n/a si no se requiere",
    editions=(NSR10,),
    example=("W16X77", "A992", "2.4 m", "100 kN"),
)
def link_stiffener_offset(
    calc: Calc, section: AnySection, Fy: YieldStress, e: LinkLength, Pu: LinkAxial
) -> Length:
    section.require_shape(calc, "I")
    X = relative_length(calc, plastic_strengths(calc, section, Fy, Pu), e)
    return calc.cases(
        "a_end",
        when((X > 1.6) & (X <= 5), 1.5 * section.bf, LINKS),
        otherwise(NOT_APPLICABLE, LINKS),
        about=Text("Stiffener near each end", "Rigidizador cerca de cada extremo"),
    )


@worksheet_function(
    "Least width of each stiffener of a link",
    "Ancho mínimo de cada rigidizador de un vínculo",
    editions=(NSR10,),
    example=("W16X77",),
)
def link_stiffener_width(calc: Calc, section: AnySection) -> Length:
    require_link_section(calc, section)
    s = section
    width = (s.B - 2 * s.t) / 2 if s.shape == "box" else s.bf / 2 - s.tw
    return calc.step("bs,min", width, LINKS, Text("Stiffener's width", "Ancho del rigidizador"))


@worksheet_function(
    "Least thickness of a link's stiffener",
    "Espesor mínimo del rigidizador de un vínculo",
    editions=(NSR10,),
    example=("W16X77", "end"),
)
def link_stiffener_thickness(calc: Calc, section: AnySection, place: Place) -> Length:
    require_link_section(calc, section)
    if section.shape == "box":
        least = maximum(0.75 * section.t, 13 * MM)
    else:
        least = maximum(0.75 * section.tw if place == "end" else section.tw, 10 * MM)
    return calc.step(
        "ts,min", least, LINKS, Text("Stiffener's thickness", "Espesor del rigidizador")
    )


@worksheet_function(
    "Sides of each web of a link that need a stiffener: 1 or 2",
    "Lados de cada alma de un vínculo que requieren rigidizador: 1 o 2",
    editions=(NSR10,),
    example=("W16X77", "intermediate"),
)
def link_stiffener_sides(calc: Calc, section: AnySection, place: Place) -> Number:
    require_link_section(calc, section)
    about = Text("Sides with a stiffener", "Lados con rigidizador")
    if section.shape == "box" or place == "end":
        return calc.step("n", 1 if section.shape == "box" else 2, LINKS, about)
    return calc.cases("n", when(section.d < 635 * MM, 1, LINKS), otherwise(2, LINKS), about=about)


@worksheet_function(
    "Required strength of the fillets that join a link's stiffener to the web or to a flange",
    "Resistencia requerida de los filetes del rigidizador de un vínculo al alma o a la aleta",
    editions=(NSR10,),
    example=("1400 mm2", "A36", "web"),
)
def link_stiffener_weld(calc: Calc, Ast: StiffenerArea, Fy: YieldStress, to: WeldedTo) -> Force:
    about = Text("Required strength of the welds", "Resistencia requerida de las soldaduras")
    return calc.step("Ru", Ast * Fy if to == "web" else Ast * Fy / 4, LINKS, about)
