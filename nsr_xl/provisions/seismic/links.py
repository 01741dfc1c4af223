"""The link of an eccentrically braced frame: its strength, length and rotation."""

from typing import Annotated, NamedTuple

from nsr_xl.equations import (
    NOT_APPLICABLE,
    NUMBER,
    Expr,
    Step,
    otherwise,
    sqrt,
    when,
)
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.compression.slenderness import MEMBER_LENGTH
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import CAPACITY, LOAD, Force, Length, Number, YieldStress
from nsr_xl.provisions.sections import AnySection, Profile
from nsr_xl.provisions.seismic.ductility import (
    FLANGE,
    Ductile,
    element_ratios,
    flange_ratio,
    web_ratio,
)
from nsr_xl.provisions.seismic.materials import require_yield_limit
from nsr_xl.provisions.seismic.systems import YieldRatio
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.kinds import Flag
from nsr_xl.quantities.quantity import Quantity

LinkLength = Annotated[
    Expr, MEMBER_LENGTH.meaning("Clear length of the link", "Longitud libre del vínculo")
]
LinkAxial = Annotated[
    Expr,
    LOAD.meaning(
        "Magnitude of the link's axial force, in tension or compression",
        "Magnitud de la fuerza axial del vínculo, a tensión o a compresión",
    ),
]
LinkShear = Annotated[
    Expr, CAPACITY.meaning("Required shear of the link", "Cortante requerido del vínculo")
]
RADIANS = Quantity(
    Text(
        "Inelastic rotation of the link, in radians", "Rotación inelástica del vínculo, en radianes"
    ),
    NUMBER,
    0,
    0.5,
)
Rotation = Annotated[Expr, RADIANS]
InelasticDrift = Annotated[
    Expr,
    RADIANS.between(0, 0.1).meaning(
        "Inelastic part of the design drift, over the storey's height",
        "Parte inelástica de la deriva de diseño, dividida entre la altura del piso",
    ),
]
Bay = Annotated[
    Expr, MEMBER_LENGTH.meaning("Span between columns' axes", "Luz entre ejes de columnas")
]
Relieved = Annotated[
    bool,
    Flag(
        Text(
            "TRUE to design the beam outside the link, or a column of three or more storeys",
            "VERDADERO para diseñar la viga fuera del vínculo, o una columna de tres o más pisos",
        )
    ),
]

SHEAR = Text("Link, shear yielding", "Vínculo, fluencia por cortante")
FLEXURE = Text("Link, flexural yielding", "Vínculo, fluencia por flexión")
LENGTH = Text("Length of the link", "Longitud del vínculo")
ROTATION = Text("Rotation of the link", "Rotación del vínculo")
LINKS = "F.3.6.3.5.2"
NO_ASD = 1


class Plastic(NamedTuple):
    """A link's plastic strengths. `axial` is Pu/Py."""

    axial: Step
    Alw: Step
    Vp: Step
    Mp: Step


@worksheet_function(
    "Ratio of a PAE link in shear, length, rotation and width-thickness; passes up to 1",
    "Relación de un vínculo por cortante, longitud, rotación y ancho-espesor; cumple hasta 1",
    editions=(NSR10,),
    example=("W16X77", "A992", "1.2 m", "100 kN", "600 kN", 0.05),
)
def link(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    e: LinkLength,
    Pu: LinkAxial,
    Vu: LinkShear,
    rotation: Rotation,
) -> Number:
    p = plastic_strengths(calc, section, Fy, Pu)
    calc.note(
        "Stiffeners and the bracing of both flanges at each end are not checked",
        "No se revisan los rigidizadores ni el arriostramiento de ambas aletas en cada extremo",
        LINKS,
    )
    Vc = calc.available(_nominal(calc, p, e), 0.9, NO_ASD)
    shear = calc.step("rV", Vu / Vc, LINKS, Text("Shear in the link", "Cortante en el vínculo"))
    longest = _longest(calc, p, Fy, Vu)
    length = calc.cases("re", when(p.axial > 0.15, e / longest, LINKS), otherwise(0), about=LENGTH)
    turn = calc.step("rγ", rotation / _rotation_limit(calc, p, e), "F.3.6.3.4.1", ROTATION)
    member = Ductile(section, Fy, "high", "beam", Pu)
    if section.shape == "box":
        return calc.greatest("ratio", shear, length, turn, *element_ratios(calc, member))
    short = flange_ratio(calc, member._replace(level="moderate", mark=",m"))
    flange = calc.cases(
        "rf",
        when(e <= 1.6 * p.Mp / p.Vp, short, LINKS),
        otherwise(flange_ratio(calc, member._replace(mark=",a")), LINKS),
        about=FLANGE,
    )
    return calc.greatest("ratio", shear, length, turn, flange, web_ratio(calc, member))


@worksheet_function(
    "Shear strength of the link of an eccentrically braced frame",
    "Resistencia a cortante del vínculo de un pórtico arriostrado excéntricamente",
    editions=(NSR10,),
    example=("W16X77", "A992", "1.2 m", "100 kN"),
)
def link_shear(
    calc: Calc, section: AnySection, Fy: YieldStress, e: LinkLength, Pu: LinkAxial
) -> Force:
    return calc.available(_nominal(calc, plastic_strengths(calc, section, Fy, Pu), e), 0.9, NO_ASD)


@worksheet_function(
    "Adjusted shear strength of a link, for which its braces, beam and columns are designed",
    "Resistencia a cortante ajustada de un vínculo, para diseñar sus riostras, viga y columnas",
    editions=(NSR10,),
    example=("W16X77", "A992", 1.1, "1.2 m", "100 kN"),
)
def link_adjusted_shear(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    Ry: YieldRatio,
    e: LinkLength,
    Pu: LinkAxial,
    *,
    relieved: Relieved = False,
) -> Force:
    Vn = _nominal(calc, plastic_strengths(calc, section, Fy, Pu), e)
    adjusted = (1.4 if section.shape == "box" else 1.25) * Ry * Vn
    about = Text("Adjusted shear strength", "Resistencia a cortante ajustada")
    return calc.step("Vadj", 0.88 * adjusted if relieved else adjusted, "F.3.6.3.3", about)


@worksheet_function(
    "Greatest length of a link; n/a up to an axial force of 0.15 Py",
    "Longitud máxima de un vínculo; n/a hasta una fuerza axial de 0.15 Py",
    editions=(NSR10,),
    example=("W16X77", "A992", "1000 kN", "600 kN"),
)
def link_max_length(
    calc: Calc, section: AnySection, Fy: YieldStress, Pu: LinkAxial, Vu: LinkShear
) -> Length:
    p = plastic_strengths(calc, section, Fy, Pu)
    longest = _longest(calc, p, Fy, Vu)
    return calc.cases(
        "e,max", when(p.axial > 0.15, longest), otherwise(NOT_APPLICABLE, LINKS), about=LENGTH
    )


@worksheet_function(
    "Greatest inelastic rotation of a link, in radians",
    "Rotación inelástica máxima de un vínculo, en radianes",
    editions=(NSR10,),
    example=("W16X77", "A992", "1.2 m", "100 kN"),
)
def link_rotation_limit(
    calc: Calc, section: AnySection, Fy: YieldStress, e: LinkLength, Pu: LinkAxial
) -> Number:
    return _rotation_limit(calc, plastic_strengths(calc, section, Fy, Pu), e)


@worksheet_function(
    "Inelastic rotation of a bay's one link, in radians, from the storey's inelastic drift",
    "Rotación inelástica del único vínculo de un vano, en radianes, según la deriva inelástica",
    editions=(NSR10,),
    example=("9 m", "1.2 m", 0.006),
)
def link_rotation(calc: Calc, L: Bay, e: LinkLength, drift: InelasticDrift) -> Number:
    calc.require(e < L, "a link is shorter than its bay", "un vínculo es más corto que su vano")
    calc.note(
        "The rest of the frame moves as rigid bodies. With a link at each end, e is their sum",
        "El resto del pórtico se mueve como cuerpos rígidos. Con un vínculo en cada extremo, e es "
        "la suma de ambos",
    )
    return calc.step("γp", L / e * drift, "F.3.6.3.4.1", ROTATION)


def require_link_section(calc: Calc, section: Profile) -> None:
    is_box = section.shape == "box" and section.welded
    if not (is_box or (section.shape == "I" and section.doubly_symmetric)):
        calc.refuse(
            "a link is a doubly symmetric I or a box built from plates, never a hollow section "
            "(F.3.6.3.5.2)",
            "un vínculo es una I con doble simetría o un cajón armado, nunca un PTE (F.3.6.3.5.2)",
            "section",
        )
    if is_box:
        calc.require(
            section.Iy > 0.67 * section.Ix,
            "a box link needs Iy above 0.67 Ix",
            "un vínculo en cajón requiere Iy mayor que 0.67 Ix",
            LINKS,
        )


def plastic_strengths(calc: Calc, section: Profile, Fy: Expr, Pu: Expr) -> Plastic:
    require_link_section(calc, section)
    require_yield_limit(calc, "PAE", "link", Fy)
    s = section
    axial = calc.step("Pu/Py", Pu / calc.step("Py", Fy * s.A, "F.3.6.3-6"))
    calc.require(
        axial < 1,
        "the axial force alone yields the link",
        "la fuerza axial por sí sola hace fluir el vínculo",
    )
    if s.shape == "box":
        Alw = calc.step("Alw", 2 * (s.d - 2 * s.t) * s.t, "F.3.6.3-5")
    else:
        Alw = calc.step("Alw", (s.d - 2 * s.tf) * s.tw, "F.3.6.3-4")
    Vp = calc.cases(
        "Vp",
        when(axial <= 0.15, 0.6 * Fy * Alw, "F.3.6.3-2"),
        otherwise(0.6 * Fy * Alw * sqrt(1 - axial**2), "F.3.6.3-3"),
    )
    Mp = calc.cases(
        "Mp",
        when(axial <= 0.15, Fy * s.Zx, "F.3.6.3-8"),
        otherwise(Fy * s.Zx * (1 - axial) / 0.85, "F.3.6.3-9"),
    )
    return Plastic(axial, Alw, Vp, Mp)


def _nominal(calc: Calc, p: Plastic, e: Expr) -> Step:
    return calc.least(
        "Vn",
        calc.step("Vn,v", p.Vp, "F.3.6.3-1", SHEAR),
        calc.step("Vn,m", 2 * p.Mp / e, "F.3.6.3-7", FLEXURE),
    )


def _longest(calc: Calc, p: Plastic, Fy: Expr, Vu: Expr) -> Step:
    Vy = calc.step("Vy", 0.6 * Fy * p.Alw, "F.3.6.3-13")
    ρ = calc.step("ρ'", p.axial / (Vu / Vy), "F.3.6.3-12")
    calc.require(
        (p.axial <= 0.15) | (0.3 * ρ < 1.15),
        "with so much axial force for its shear, no length of link is permitted",
        "con tanta fuerza axial para su cortante, no se permite ninguna longitud de vínculo",
        "F.3.6.3-11",
    )
    return calc.cases(
        "e,P",
        when(ρ <= 0.5, 1.6 * p.Mp / p.Vp, "F.3.6.3-10"),
        otherwise(1.6 * p.Mp / p.Vp * (1.15 - 0.3 * ρ), "F.3.6.3-11"),
        about=LENGTH,
    )


def _rotation_limit(calc: Calc, p: Plastic, e: Expr) -> Step:
    X = relative_length(calc, p, e)
    return calc.cases(
        "γmax",
        when(X <= 1.6, 0.08, "F.3.6.3.4.1"),
        when(X >= 2.6, 0.02, "F.3.6.3.4.1"),
        otherwise(0.08 - 0.06 * (X - 1.6), "F.3.6.3.4.1"),
        about=ROTATION,
    )


def relative_length(calc: Calc, p: Plastic, e: Expr) -> Step:
    return calc.step("X", e * p.Vp / p.Mp, about=Text("Length over Mp/Vp", "Longitud entre Mp/Vp"))
