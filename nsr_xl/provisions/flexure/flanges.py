"""Holes in the tension flange, cover plates, and hybrid girders."""

from typing import Annotated

from nsr_xl.equations import NOT_APPLICABLE, Expr, Step, minimum, otherwise, refuse, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.flexure.beam import Beam, plastic_moment, residual_yield
from nsr_xl.provisions.flexure.elements import web
from nsr_xl.provisions.flexure.i_shapes_1993 import flange_buckling, web_buckling
from nsr_xl.provisions.flexure.limit_states import available_moment
from nsr_xl.provisions.kinds import (
    DISTANCE,
    SURFACE,
    THICKNESS,
    YIELD_STRESS,
    Area,
    Force,
    GrossArea,
    Length,
    Moment,
    TensileStrength,
    YieldStress,
    require_net_area,
    require_steel,
)
from nsr_xl.provisions.sections import AnySection, Form, Profile
from nsr_xl.quantities.editions import ALL, NSR98

GrossFlange = Annotated[
    Expr, SURFACE.meaning("Gross area of the tension flange", "Área bruta del patín a tensión")
]
NetFlange = Annotated[
    Expr, SURFACE.meaning("Net area of the tension flange", "Área neta del patín a tensión")
]
BareFlange = Annotated[
    Expr,
    SURFACE.meaning("Area of the flange without cover plates", "Área del patín sin cubreplacas"),
]
CoverWidth = Annotated[Expr, DISTANCE.meaning("Width of the cover plate", "Ancho de la cubreplaca")]
CoverThickness = Annotated[
    Expr, THICKNESS.meaning("Thickness of the cover plate", "Espesor de la cubreplaca")
]
EndWeld = Annotated[
    Expr,
    THICKNESS.between(0, 500).meaning(
        "Size of a continuous weld across the plate's end; 0 (default) if there is none",
        "Tamaño de una soldadura continua a través del extremo; 0 (por omisión) si no la hay",
    ),
]
FlangeYield = Annotated[
    Expr,
    YIELD_STRESS.meaning(
        "Yield stress of the flanges, or their steel",
        "Esfuerzo de fluencia de los patines, o su acero",
    ),
]

RUPTURE = Text("Rupture of the tension flange", "Rotura del patín a tensión")


@worksheet_function(
    "Moment strength about x at holes in the tension flange; n/a if they do not lower it",
    "Resistencia a flexión en x con agujeros en el patín a tensión; n/a si no la reducen",
    editions=ALL,
    example=("W18X50", "A992", "A992", "2000 mm2"),
)
def flange_holes(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    Fu: TensileStrength,
    Afn: NetFlange,
    *,
    Afg: GrossFlange | None = None,
) -> Moment:
    section.require_shape(calc, "I", "channel")
    beam = Beam(calc, section, Fy)
    if not beam.symmetric and calc.by(nsr98=True, nsr10=False, imca=False):
        calc.refuse(
            "with unequal flanges, work out the properties from NSR_FLANGE_EFFECTIVE_AREA",
            "con patines desiguales, calcule las propiedades con NSR_FLANGE_EFFECTIVE_AREA",
            "section",
        )
    if Afg is None:
        if not beam.symmetric:
            calc.refuse(
                "with unequal flanges, give the gross area of the one in tension",
                "con patines desiguales, indique el área bruta del que está a tensión",
                "Afg",
            )
        Afg = calc.step("Afg", section.bf * section.tf)
    calc.require(
        Afg < (section.A / 2 if beam.symmetric else section.A),
        "the flange's area is more than the section has",
        "el área del patín es mayor de lo que admite la sección",
    )
    calc.note(
        "This is one more limit state: take the lesser of it and NSR_FLEXURE",
        "Este es un estado límite más: tome el menor entre él y NSR_FLEXURE",
    )
    return calc.by(nsr98=_holes_1993, nsr10=_holes_2010, imca=_holes_2010)(beam, Fu, Afg, Afn)


def _holes_2010(beam: Beam, Fu: Expr, Afg: Expr, Afn: Expr) -> Step:
    Fy, clause = beam.Fy, beam.by(nsr10="F.2.6.13.1", imca="AISC 360-10 F13.1")
    require_steel(beam.calc, Fy, Fu)
    require_net_area(beam.calc, Afn, Afg)
    Yt = beam.cases("Yt", when(Fy / Fu <= 0.8, 1.0, clause), otherwise(1.1, clause))
    Mn = beam.step(
        "Mn,holes",
        Fu * Afn / Afg * beam.S,
        beam.by(nsr10="F.2.6.13-1", imca="AISC 360-10 F13-1"),
        RUPTURE,
    )
    unharmed = when(Fu * Afn >= Yt * Fy * Afg, NOT_APPLICABLE, clause, RUPTURE)
    return beam.cases("Mc", unharmed, otherwise(available_moment(beam.calc, Mn)))


def _holes_1993(beam: Beam, Fu: Expr, Afg: Expr, Afn: Expr) -> Step:
    calc, s, Fy = beam.calc, beam.section, beam.Fy
    Afe = flange_effective_area(calc, Afg, Afn, Fy, Fu)
    # The loss is taken from both flanges, which keeps the neutral axis where it is.
    Ze = calc.step("Ze", s.Zx - (Afg - Afe) * s.ho, "F.2.2.10")
    Se = calc.step("Se", s.Sx - (Afg - Afe) * s.ho**2 / s.d, "F.2.2.10")
    form = Form(s.shape, s.welded, s.doubly_symmetric)
    holed = Beam(calc, Profile(form, {**s.properties, "Zx": Ze, "Sx": Se}), Fy)
    slender = refuse(
        "the web is slender: work out the girder's properties from NSR_FLANGE_EFFECTIVE_AREA",
        "el alma es esbelta: calcule las propiedades de la viga con NSR_FLANGE_EFFECTIVE_AREA",
    )
    strength = minimum(
        plastic_moment(holed),
        flange_buckling(holed, residual_yield(holed) * Se, Se),
        web_buckling(holed, web(holed)),
    )
    Mn = calc.cases(
        "Mn,holes",
        when(web(holed).nonslender, strength, "F.2.2.10"),
        otherwise(slender, "F.2.7"),
        about=RUPTURE,
    )
    calc.note(
        "Lateral-torsional buckling is not worked out again with the reduced flanges",
        "El pandeo lateral-torsional no se recalcula con los patines reducidos",
        "F.2.2.10",
    )
    unharmed = when(Afe >= Afg, NOT_APPLICABLE, "F.2-4", RUPTURE)
    return calc.cases("Mc", unharmed, otherwise(available_moment(calc, Mn)))


@worksheet_function(
    "Area of a tension flange with holes that counts for the properties in flexure (NSR-98)",
    "Área de un patín a tensión con agujeros que cuenta para las propiedades a flexión (NSR-98)",
    editions=(NSR98,),
    example=("2760 mm2", "2000 mm2", "A992", "A992"),
)
def flange_effective_area(
    calc: Calc, Afg: GrossFlange, Afn: NetFlange, Fy: YieldStress, Fu: TensileStrength
) -> Area:
    require_steel(calc, Fy, Fu)
    require_net_area(calc, Afn, Afg)
    return calc.cases(
        "Afe",
        when(0.75 * Fu * Afn >= 0.9 * Fy * Afg, Afg, "F.2-4"),
        otherwise(5 * Fu / (6 * Fy) * Afn, "F.2-5, F.2-6"),
        about=Text("Effective area of the flange", "Área efectiva del patín"),
    )


@worksheet_function(
    "Length a' at a welded cover plate's end, within which its welds must develop its force",
    "Longitud a' al extremo de una cubreplaca soldada, en la que se debe desarrollar su fuerza",
    editions=ALL,
    example=("150 mm", "12 mm", "8 mm"),
)
def cover_plate_length(
    calc: Calc, w: CoverWidth, t: CoverThickness, weld: EndWeld = ZERO
) -> Length:
    calc.require(
        weld <= t,
        "the end weld cannot be larger than the plate's thickness",
        "la soldadura del extremo no puede superar el espesor de la placa",
    )
    full_weld = calc.by(nsr98="F.2.2.10(a)", nsr10="F.2.6.13-5", imca="AISC 360-10 F13-5")
    small_weld = calc.by(nsr98="F.2.2.10(b)", nsr10="F.2.6.13-6", imca="AISC 360-10 F13-6")
    no_weld = calc.by(nsr98="F.2.2.10(c)", nsr10="F.2.6.13-7", imca="AISC 360-10 F13-7")
    return calc.cases(
        "a'",
        when(weld >= 0.75 * t, w, full_weld),
        when(weld > 0, 1.5 * w, small_weld),
        otherwise(2 * w, no_weld),
        about=Text("Development length", "Longitud de desarrollo"),
    )


@worksheet_function(
    "Greatest area of bolted cover plates: 70 % of the whole flange, which includes them",
    "Área máxima de cubreplacas empernadas: el 70 % de todo el patín, que las incluye",
    editions=ALL,
    example=("2760 mm2",),
)
def cover_plate_max_area(calc: Calc, Af: BareFlange) -> Area:
    about = Text("Greatest area of cover plates", "Área máxima de cubreplacas")
    clause = calc.by(nsr98="F.2.2.10", nsr10="F.2.6.13.3", imca="AISC 360-10 F13.3")
    return calc.step("Acp", 0.70 * Af / 0.30, clause, about)


@worksheet_function(
    "Greatest axial force in a hybrid girder designed on its gross section (NSR-98)",
    "Máxima fuerza axial en una viga híbrida diseñada con su sección bruta (NSR-98)",
    editions=(NSR98,),
    example=("A572-50", "20000 mm2"),
)
def hybrid_axial_limit(calc: Calc, Fyf: FlangeYield, Ag: GrossArea) -> Force:
    about = Text("Axial limit of a hybrid girder", "Límite axial de una viga híbrida")
    return calc.available(calc.step("Pn", 0.15 * Fyf * Ag, "F.2.2.10", about), 0.90, 1.67)
