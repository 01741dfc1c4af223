"""Columns under the amplified load, and the required strengths of their splices and bases."""

from typing import Annotated

from nsr_xl.equations import NOT_APPLICABLE, Expr, maximum, minimum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.compression.slenderness import MEMBER_LENGTH
from nsr_xl.provisions.constants import METRE, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import (
    BENDING,
    BENDING_CAPACITY,
    CAPACITY,
    DISTANCE,
    LOAD,
    Axis,
    Force,
    Length,
    Moment,
    Number,
    YieldStress,
)
from nsr_xl.provisions.sections import AnySection
from nsr_xl.provisions.seismic.systems import System, YieldRatio
from nsr_xl.provisions.tension.members import gross_yielding
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.kinds import Flag

AmplifiedCompression = Annotated[
    Expr,
    LOAD.meaning(
        "Compression under the combinations with Ω0, or from the system's own analysis",
        "Compresión con las combinaciones con Ω0, o según el análisis propio del sistema",
    ),
]
AmplifiedTension = Annotated[
    Expr,
    LOAD.meaning(
        "Tension under the combinations with Ω0; 0 if there is none",
        "Tensión con las combinaciones con Ω0; 0 si no la hay",
    ),
]
AmplifiedShear = Annotated[
    Expr,
    LOAD.meaning("Shear under the combinations with Ω0", "Cortante con las combinaciones con Ω0"),
]
AmplifiedMoment = Annotated[
    Expr,
    BENDING.meaning(
        "Moment under the combinations with Ω0", "Momento con las combinaciones con Ω0"
    ),
]
CompressiveStrength = Annotated[
    Expr, CAPACITY.meaning("Design strength in compression", "Resistencia de diseño a compresión")
]
TensionStrength = Annotated[
    Expr, CAPACITY.meaning("Design strength in tension", "Resistencia de diseño a tensión")
]
MomentAbove = Annotated[
    Expr,
    BENDING_CAPACITY.meaning(
        "Fy Z of the column above, for the direction considered",
        "Fy Z de la columna de arriba, en la dirección considerada",
    ),
]
MomentBelow = Annotated[
    Expr, BENDING_CAPACITY.meaning("Fy Z of the column below", "Fy Z de la columna de abajo")
]
PlasticMoment = Annotated[
    Expr,
    BENDING_CAPACITY.meaning(
        "Fy Z of the column, for the direction considered",
        "Fy Z de la columna, en la dirección considerada",
    ),
]
Storey = Annotated[Expr, MEMBER_LENGTH.meaning("Height of the storey", "Altura del entrepiso")]
SpliceStorey = Annotated[
    Expr,
    MEMBER_LENGTH.meaning(
        "Height of the storey; in PAC-DES and PAE, the column's clear height",
        "Altura del entrepiso; en PAC-DES y PAE, la altura libre de la columna",
    ),
]
ClearHeight = Annotated[
    Expr,
    MEMBER_LENGTH.meaning(
        "Clear height between the beams' flanges", "Altura libre entre las aletas de las vigas"
    ),
]
GrooveWeldedDepth = Annotated[
    Expr,
    DISTANCE.meaning(
        "The column's depth, only if its web and flanges have complete-penetration welds",
        "Peralte de la columna, solo si su alma y aletas llevan soldadura de penetración completa",
    ),
]
Partial = Annotated[
    bool,
    Flag(
        Text(
            "TRUE for partial-penetration groove welds",
            "VERDADERO para soldaduras acanaladas de penetración parcial",
        )
    ),
]
FlangeTension = Annotated[
    Expr,
    LOAD.meaning(
        "Tension in one flange under the combinations with Ω0",
        "Tensión en una aleta con las combinaciones con Ω0",
    ),
]
Connected = Annotated[
    Expr,
    LOAD.meaning(
        "Sum of the vertical components of the required strengths of the column and its braces",
        "Suma de las componentes verticales de las resistencias requeridas de columna y riostras",
    ),
]
BaseAxial = Annotated[
    Expr,
    LOAD.meaning(
        "Axial load, in the same sense, under the combinations with Ω0",
        "Carga axial, en el mismo sentido, con las combinaciones con Ω0",
    ),
]
SpliceAxial = Annotated[
    Expr,
    LOAD.meaning(
        "Required axial strength of the column's splice",
        "Resistencia axial requerida del empalme de la columna",
    ),
]
BraceShear = Annotated[
    Expr,
    LOAD.meaning(
        "Horizontal component of the required strength of the braces' connections; 0 by default",
        "Componente horizontal de lo requerido a las conexiones de las riostras; 0 por omisión",
    ),
]
BraceMoment = Annotated[
    Expr,
    BENDING.between(0, BENDING.high).meaning(
        "Required moment of the braces' connections; 0 by default",
        "Momento requerido de las conexiones de las riostras; 0 por omisión",
    ),
]

# The systems whose splices develop the columns, and where each says so.
_DEVELOPED = {
    "PRM-DMO": "F.3.5.2.6.7",
    "PRM-DES": "F.3.5.3.6.7",
    "PAC-DES": "F.3.6.2.6.4",
    "PAE": "F.3.6.3.6.4",
}
_SPLICE = Text("Required strength of the splice", "Resistencia requerida del empalme")
_BASE = Text("Required strength of the base", "Resistencia requerida de la base")


@worksheet_function(
    "Ratio of a column under the amplified seismic load, with no moment; passes up to 1",
    "Relación de una columna con la carga sísmica amplificada, sin momento; cumple hasta 1",
    editions=(NSR10,),
    example=("3000 kN", "800 kN", "5200 kN", "7700 kN"),
)
def seismic_column(
    calc: Calc,
    Pu: AmplifiedCompression,
    Tu: AmplifiedTension,
    Pc: CompressiveStrength,
    Tc: TensionStrength,
) -> Number:
    clause = "F.3.4.1.4.1"
    calc.note(
        "Moments from loads applied between the column's supports cannot be neglected",
        "No pueden despreciarse los momentos de cargas aplicadas entre los apoyos de la columna",
        clause,
    )
    return calc.greatest(
        "ratio",
        calc.step("rP", Pu / Pc, clause, Text("Amplified compression", "Compresión amplificada")),
        calc.step("rT", Tu / Tc, clause, Text("Amplified tension", "Tensión amplificada")),
    )


@worksheet_function(
    "Tensile yielding of a column's gross section, for its amplified seismic tension",
    "Fluencia por tensión de la sección bruta de una columna, para su tensión sísmica amplificada",
    editions=(NSR10,),
    example=("W14X132", "A992"),
)
def seismic_column_tension(calc: Calc, section: AnySection, Fy: YieldStress) -> Force:
    calc.note(
        "Rupture at a splice or a base is a separate check",
        "La rotura en un empalme o una base se revisa por separado",
    )
    return gross_yielding(calc, section.A, Fy)


@worksheet_function(
    "Required shear strength of a column's splice, also outside the seismic system",
    "Resistencia requerida a cortante del empalme de una columna, aun fuera del sistema sísmico",
    editions=(NSR10,),
    example=("PRM-DES", "1300 kN-m", "1800 kN-m", "3.8 m", "300 kN"),
)
def column_splice_shear(
    calc: Calc,
    system: System,
    Mp_above: MomentAbove,
    Mp_below: MomentBelow,
    H: SpliceStorey,
    Vu: AmplifiedShear,
) -> Force:
    if system in _DEVELOPED:
        least = calc.step("Vp", (Mp_above + Mp_below) / H, _DEVELOPED[system], _SPLICE)
    else:
        least = calc.step("Vp", minimum(Mp_above, Mp_below) / H, "F.3.4.2.5.3", _SPLICE)
    return calc.greatest("Vs", least, calc.step("Va", Vu, "F.3.4.2.5.2", _SPLICE))


@worksheet_function(
    "Required flexural strength of a column's bolted splice, from the smaller column",
    "Resistencia requerida a flexión del empalme pernado de una columna, según la columna menor",
    editions=(NSR10,),
    example=("PRM-DES", "W14X132", "A992", 1.1, "400 kN-m"),
)
def column_splice_moment(
    calc: Calc,
    system: System,
    section: AnySection,
    Fy: YieldStress,
    Ry: YieldRatio,
    Mu: AmplifiedMoment,
    *,
    axis: Axis = "x",
) -> Moment:
    amplified = calc.step("Ma", abs(Mu), "F.3.4.2.5.2", _SPLICE)
    if system in ("PAC-DES", "PAE"):
        # Half the design strength, at its greatest: that of a compact, braced column.
        least = 0.5 * 0.90 * Fy * (section.Zx if axis == "x" else section.Zy)
    elif system in _DEVELOPED and axis == "x":
        least = Ry * Fy * section.Zx
    else:
        return amplified
    return calc.greatest("Ms", calc.step("Mmin", least, _DEVELOPED[system], _SPLICE), amplified)


@worksheet_function(
    "Required strength of each flange of a welded column splice in net tension",
    "Resistencia requerida de cada aleta de un empalme soldado de columna con tensión neta",
    editions=(NSR10,),
    example=("PRM-DMI", "W14X132", "A992", 1.1, "900 kN", True),
)
def column_splice_flange(
    calc: Calc,
    system: System,
    section: AnySection,
    Fy: YieldStress,
    Ry: YieldRatio,
    Tu: FlangeTension,
    partial: Partial,
) -> Force:
    section.require_shape(calc, "I")
    if partial and system in _DEVELOPED:
        calc.refuse(
            f"{system} needs complete-penetration welds in a splice ({_DEVELOPED[system]})",
            f"{system} exige soldaduras de penetración completa en el empalme "
            f"({_DEVELOPED[system]})",
            "partial",
        )
    clause, s = "F.3.4.2.5.2", section
    Af = calc.step("Af", maximum(s.bf * s.tf, s.bf2 * s.tf2))
    if not partial:
        calc.warn(
            Tu > 0.3 * Fy * Af,
            "flanges of different width or thickness need a tapered transition",
            "las aletas de distinto ancho o espesor requieren una transición gradual",
            clause,
        )
    return calc.cases(
        "Ts",
        when(Tu > 0, maximum(2 * Tu if partial else Tu, 0.5 * Ry * Fy * Af), clause),
        otherwise(NOT_APPLICABLE, clause),
        about=_SPLICE,
    )


@worksheet_function(
    "Least distance from a column's splice to the beams' flanges",
    "Distancia mínima del empalme de una columna a las aletas de las vigas",
    editions=(NSR10,),
    example=("3.2 m",),
)
def column_splice_distance(
    calc: Calc, Hc: ClearHeight, *, d: GrooveWeldedDepth | None = None
) -> Length:
    usual = minimum(1.2 * METRE, Hc / 2)
    about = Text("Place of the splice", "Ubicación del empalme")
    return calc.step("x,min", usual if d is None else minimum(usual, d), "F.3.4.2.5.1", about)


@worksheet_function(
    "Required axial strength of a seismic column's base, in compression or in tension",
    "Resistencia axial requerida de la base de una columna sísmica, a compresión o a tensión",
    editions=(NSR10,),
    example=("2400 kN", "2100 kN", "1800 kN"),
)
def column_base_axial(
    calc: Calc, connected: Connected, amplified: BaseAxial, splice: SpliceAxial
) -> Force:
    return calc.step("Pb", maximum(connected, amplified, splice), "F.3.4.2.6.1", _BASE)


@worksheet_function(
    "Required shear strength of a column's base, also outside the seismic system",
    "Resistencia requerida a cortante de la base de una columna, aun fuera del sistema sísmico",
    editions=(NSR10,),
    example=("1300 kN-m", "3.8 m", "300 kN"),
)
def column_base_shear(
    calc: Calc, Mp: PlasticMoment, H: Storey, Vu: AmplifiedShear, braces: BraceShear = ZERO
) -> Force:
    about = Text("The column's share", "Parte de la columna")
    column = calc.step("Vcol", maximum(Mp / H, Vu), "F.3.4.2.5.3", about)
    return calc.step("Vb", column + braces, "F.3.4.2.6.2", _BASE)


@worksheet_function(
    "Required flexural strength of a seismic column's fixed base",
    "Resistencia requerida a flexión de la base empotrada de una columna sísmica",
    editions=(NSR10,),
    example=("W14X132", "A992", 1.1, "900 kN-m"),
)
def column_base_moment(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    Ry: YieldRatio,
    Mu: AmplifiedMoment,
    *,
    axis: Axis = "x",
    braces: BraceMoment = ZERO,
) -> Moment:
    Z = section.Zx if axis == "x" else section.Zy
    return calc.step("Mb", minimum(1.1 * Ry * Fy * Z, abs(Mu)) + braces, "F.3.4.2.6.3", _BASE)
