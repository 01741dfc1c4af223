"""Limits on the details of composite members, as values for a check to be held against."""

from typing import Annotated

from nsr_xl.equations import Expr, maximum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.composite.slab import RibHeight, SlabThickness
from nsr_xl.provisions.composite.studs import DECK_COVER, SIDE_COVER, Diameter
from nsr_xl.provisions.composite.transfer import Continues
from nsr_xl.provisions.constants import MM, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, THICKNESS, Area, Length
from nsr_xl.quantities.editions import ALL, IMCA, NSR10, NSR98
from nsr_xl.quantities.kinds import Choice

BaseMetal = Annotated[
    Expr, THICKNESS.meaning("Thickness under the stud", "Espesor del acero bajo el espigo")
]
Limit = Annotated[
    str,
    Choice(Text("Which limit", "Cuál límite"), {"least": ("mínima",), "greatest": ("máxima",)}),
]
LeastSide = Annotated[
    Expr,
    DISTANCE.between(25, 5000).meaning(
        "Least side of the column, or its diameter", "Lado menor de la columna, o su diámetro"
    ),
]
BarDiameter = Annotated[
    Expr, DISTANCE.between(6, 60).meaning("Diameter of the bars", "Diámetro de las barras")
]
BarSpacing = Annotated[Expr, DISTANCE.meaning("Spacing of the bars", "Separación de las barras")]


@worksheet_function(
    "Greatest installed length of a stud in a slab, which leaves its cover on a deck",
    "Longitud instalada máxima de un espigo en una losa, que deja su recubrimiento sobre tablero",
    editions=ALL,
    example=("80 mm", "50 mm"),
)
def stud_max_length(calc: Calc, t_slab: SlabThickness, h_rib: RibHeight = ZERO) -> Length:
    depth, clause = (
        h_rib + t_slab,
        calc.by(nsr98=None, nsr10="F.2.9.3.2.3", imca="AISC 360-10 I3.2c"),
    )
    covered = [when(h_rib > 0, depth - DECK_COVER, clause)] if clause else []
    return calc.cases("Hs,max", *covered, otherwise(depth))


@worksheet_function(
    "Greatest diameter of a stud that is not directly over a web",
    "Diámetro máximo de un espigo que no queda justo sobre un alma",
    editions=ALL,
    example=("10 mm",),
)
def stud_max_diameter(calc: Calc, t: BaseMetal) -> Length:
    clause = calc.by(nsr98="F.2.9.5.6", nsr10="F.2.9.8.1", imca="AISC 360-10 I8.1")
    return calc.step("d,max", 2.5 * t, clause)


@worksheet_function(
    "Least distance from the axis of a beam's stud to the side of a solid slab",
    "Distancia mínima del eje de un espigo de una viga al costado de una losa maciza",
    editions=ALL,
    example=("19 mm",),
)
def stud_min_edge(calc: Calc, d: Diameter) -> Length:
    clause = calc.by(nsr98="F.2.9.5.6", nsr10="F.2.9.8.2.5", imca="AISC 360-10 I8.2d")
    return calc.step("e,min", d / 2 + SIDE_COVER, clause)


@worksheet_function(
    "Least or greatest spacing of the studs of an encased or filled member",
    "Separación mínima o máxima de los espigos de un miembro revestido o relleno",
    editions=(NSR10, IMCA),
    example=("19 mm", "least"),
)
def transfer_stud_spacing(calc: Calc, d: Diameter, limit: Limit) -> Length:
    clause = calc.by(nsr10="F.2.9.8.3.5", imca="AISC 360-10 I8.3e")
    if limit == "least":
        return calc.step("s,min", 4 * d, clause)
    return calc.step("s,max", 32 * d, clause)


@worksheet_function(
    "Load introduction length of an encased or filled column, within which its connectors lie",
    "Longitud de introducción de la carga en una columna compuesta, donde van sus conectores",
    editions=(NSR10, IMCA),
    example=("300 mm",),
)
def transfer_length(calc: Calc, side: LeastSide, both_sides: Continues = False) -> Length:
    clause = calc.by(nsr10="F.2.9.6.4", imca="AISC 360-10 I6.4")
    return calc.step("Lin", (4 if both_sides else 2) * side, clause)


@worksheet_function(
    "Least clear gap between the steel core of an encased column and its bars",
    "Separación libre mínima entre el perfil de una columna revestida y sus barras",
    editions=(NSR10, IMCA),
    example=("22 mm",),
)
def encased_bar_gap(calc: Calc, db: BarDiameter) -> Length:
    clause = calc.by(nsr10="F.2.9.2.1.5", imca="AISC 360-10 I2.1e")
    return calc.step("g,min", maximum(1.5 * db, 38 * MM), clause)


@worksheet_function(
    "Least area of one bar of an encased column for its spacing, in NSR-98",
    "Área mínima de una barra de una columna revestida según su separación, en la NSR-98",
    editions=(NSR98,),
    example=("330 mm",),
)
def encased_bar_area(calc: Calc, s: BarSpacing) -> Area:
    return calc.step("Ab,min", 0.18 * MM * s, "F.2.9.2.1(b)")


@worksheet_function(
    "Least clear cover to the ties of an encased column, in NSR-98",
    "Recubrimiento libre mínimo de los estribos de una columna revestida, en la NSR-98",
    editions=(NSR98,),
    example=(),
)
def encased_cover(calc: Calc) -> Length:
    return calc.step("c,min", 38 * MM, "F.2.9.2.1(b)")
