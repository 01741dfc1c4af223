"""Moment frames: what a beam's hinge delivers, and the column's strength against it."""

from typing import Annotated

from nsr_xl.equations import LENGTH, Expr, maximum, minimum
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.compression.slenderness import MEMBER_LENGTH
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import (
    BENDING_CAPACITY,
    LOAD,
    Force,
    Length,
    Moment,
    Number,
    YieldStress,
)
from nsr_xl.provisions.sections import AnySection
from nsr_xl.provisions.seismic.systems import (
    MOMENT_FRAMES,
    Compression,
    System,
    YieldRatio,
    require_system,
)
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.quantity import Quantity

PlasticModulus = Annotated[
    Expr,
    Quantity(
        Text(
            "Plastic modulus at the hinge; the reduced one in a reduced beam section",
            "Módulo plástico en la rótula; el reducido en una viga de sección reducida",
        ),
        LENGTH**3,
        1e3,
        1e10,
    ),
]
HingeMoment = Annotated[
    Expr,
    BENDING_CAPACITY.meaning(
        "Moment at the hinge: NSR_HINGE_MOMENT, or the prequalified connection's Mpr",
        "Momento en la rótula: NSR_HINGE_MOMENT, o el Mpr de la conexión precalificada",
    ),
]
HingeSpan = Annotated[
    Expr,
    MEMBER_LENGTH.meaning(
        "Distance between the hinges; in PRM-DMI, the beam's clear length",
        "Distancia entre rótulas; en PRM-DMI, la longitud libre de la viga",
    ),
]
GravityShear = Annotated[
    Expr,
    LOAD.meaning(
        "Shear from the gravity loads of the seismic combination",
        "Cortante de las cargas gravitacionales de la combinación sísmica",
    ),
]
ColumnMoments = Annotated[
    Expr,
    BENDING_CAPACITY.meaning(
        "ΣM*pc: NSR_JOINT_COLUMN_MOMENT of the columns above and below",
        "ΣM*pc: NSR_JOINT_COLUMN_MOMENT de las columnas de arriba y de abajo",
    ),
]
BeamMoments = Annotated[
    Expr,
    BENDING_CAPACITY.meaning(
        "ΣM*pb: each beam's hinge moment, plus its shear times the distance to the column's axis",
        "ΣM*pb: momento de cada rótula, más su cortante por la distancia al eje de la columna",
    ),
]

STRONG_COLUMN = Text("Strong column, weak beam", "Columna fuerte, viga débil")
_SHEAR = {
    "PRM-DMI": ("F.3.5.1-1", "F.3.5.1.6.2"),
    "PRM-DMO": ("F.3.5.2-1", "F.3.5.2.6.4"),
    "PRM-DES": ("F.3.5.3-6", "F.3.5.3.6.4"),
}


@worksheet_function(
    "Expected moment at a beam's plastic hinge, 1.1 Ry Fy Z",
    "Momento esperado en la rótula plástica de una viga, 1.1 Ry Fy Z",
    editions=(NSR10,),
    example=("3280 cm3", "A992", 1.1),
)
def hinge_moment(calc: Calc, Z: PlasticModulus, Fy: YieldStress, Ry: YieldRatio) -> Moment:
    about = Text("Expected moment at the hinge", "Momento esperado en la rótula")
    return calc.step("Mpr", 1.1 * Ry * Fy * Z, "F.3.5.1.6.2, F.3.5.3-3, F.3.5.3-4", about)


@worksheet_function(
    "Required shear of a moment frame's connection, with a hinge at each end of the beam",
    "Cortante requerido de la conexión de un pórtico a momento, con rótulas en ambos extremos",
    editions=(NSR10,),
    example=("PRM-DES", "1370 kN-m", "8 m", "90 kN"),
)
def hinge_shear(
    calc: Calc, system: System, Mpr: HingeMoment, Lh: HingeSpan, Vg: GravityShear
) -> Force:
    require_system(calc, system, *MOMENT_FRAMES)
    equation, clause = _SHEAR[system]
    about = Text("Shear from the two hinges", "Cortante debido a las dos rótulas")
    Emh = calc.step("Emh", 2 * Mpr / Lh, equation, about)
    return calc.step("Vu", Emh + Vg, clause, Text("Required shear", "Cortante requerido"))


@worksheet_function(
    "Least nominal moment of a partially restrained connection in PRM-DMI; in one storey, give the "
    "column",
    "Momento nominal mínimo de una conexión parcialmente restringida en PRM-DMI; en un piso, "
    "indique la columna",
    editions=(NSR10,),
    example=("W18X50", "A992"),
)
def partial_restraint_moment(calc: Calc, section: AnySection, Fy: YieldStress) -> Moment:
    about = Text("Least nominal moment", "Momento nominal mínimo")
    return calc.step("MnPR", 0.5 * Fy * section.Zx, "F.3.5.1.6.3", about)


@worksheet_function(
    "A column's plastic moment about x less its axial load, for the strong-column ratio",
    "Momento plástico en x de una columna, reducido por la carga axial, para columna fuerte",
    editions=(NSR10,),
    example=("W14X176", "A992", "1100 kN"),
)
def joint_column_moment(
    calc: Calc, section: AnySection, Fy: YieldStress, Pu: Compression
) -> Moment:
    calc.require(
        Pu < Fy * section.A,
        "the axial force alone yields the column",
        "la fuerza axial por sí sola hace fluir la columna",
    )
    about = Text("Column's moment at the joint", "Momento de la columna en el nudo")
    return calc.step("M*pc", section.Zx * (Fy - Pu / section.A), "F.3.5.3-2", about)


@worksheet_function(
    "Strong column and weak beam in PRM-DES, as ΣM*pb over ΣM*pc; passes up to 1",
    "Columna fuerte y viga débil en PRM-DES, como ΣM*pb entre ΣM*pc; cumple hasta 1",
    editions=(NSR10,),
    example=("3300 kN-m", "2300 kN-m"),
)
def strong_column(calc: Calc, Mpc: ColumnMoments, Mpb: BeamMoments) -> Number:
    about = Text("Moment ratio", "Relación de momentos")
    moments = calc.step("ΣM*pc/ΣM*pb", Mpc / Mpb, "F.3.5.3-1", about)
    calc.note(
        "Up to a moment ratio of 2, brace the column at the level of both flanges of the beam",
        "Hasta una relación de momentos de 2, arriostre la columna en ambas aletas de la viga",
        "F.3.5.3.4.3",
    )
    return calc.step("ratio", 1 / moments, "F.3.5.3-1", STRONG_COLUMN)


@worksheet_function(
    "Moment ratio above which a PRM-DES column needs bracing only at the beams' top flanges",
    "Relación de momentos sobre la cual una columna de PRM-DES solo se arriostra en la aleta "
    "superior",
    editions=(NSR10,),
    example=("PRM-DES",),
)
def elastic_column_ratio(calc: Calc, system: System) -> Number:
    require_system(calc, system, "PRM-DES")
    about = Text("The column stays elastic above", "La columna permanece elástica por encima de")
    return calc.step("(ΣM*pc/ΣM*pb)e", 2, "F.3.5.3.4.3", about)


@worksheet_function(
    "Compression under which a top storey's column is exempt from the strong-column ratio",
    "Compresión bajo la cual una columna del último piso está exenta de la relación de momentos",
    editions=(NSR10,),
    example=("W14X176", "A992"),
)
def exempt_column_load(calc: Calc, section: AnySection, Fy: YieldStress) -> Force:
    Pc = calc.step("Pc", Fy * section.A, "F.3.5.3-5")
    about = Text("Load of an exempt column", "Carga de una columna exenta")
    return calc.step("Puc,max", 0.3 * Pc, "F.3.5.3.4.1", about)


@worksheet_function(
    "Required strength of a brace on a PRM-DES column's flange at a joint, from the beam",
    "Resistencia requerida de la riostra de la aleta de una columna de PRM-DES, según la viga",
    editions=(NSR10,),
    example=("W24X76", "A992"),
)
def joint_bracing_force(calc: Calc, section: AnySection, Fy: YieldStress) -> Force:
    section.require_shape(calc, "I")
    flange = maximum(section.bf * section.tf, section.bf2 * section.tf2)
    about = Text("Brace of the column's flange", "Riostra de la aleta de la columna")
    return calc.step("Pbr", 0.02 * Fy * flange, "F.3.5.3.4.3", about)


@worksheet_function(
    "Greatest length between lateral braces of a PRM-DES column with an unbraced joint",
    "Longitud máxima entre riostras laterales de una columna de PRM-DES con un nudo sin arriostrar",
    editions=(NSR10,),
    example=("W14X176",),
)
def unbraced_joint_length(calc: Calc, section: AnySection) -> Length:
    section.require_shape(calc, "I", "box", "tube")
    calc.note(
        "The column is also a beam-column under the amplified load, bent out of the frame by "
        "NSR_JOINT_BRACING_FORCE",
        "La columna se diseña además a flexocompresión con la carga amplificada, y con "
        "NSR_JOINT_BRACING_FORCE fuera del plano",
        "F.3.5.3.4.3",
    )
    about = Text("Length of the column", "Longitud de la columna")
    return calc.step("L,max", 60 * minimum(section.rx, section.ry), "F.3.5.3.4.3", about)
