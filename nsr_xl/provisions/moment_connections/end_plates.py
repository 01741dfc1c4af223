"""An extended end plate that is thick enough not to pry its bolts."""

from typing import Annotated

from nsr_xl.equations import Expr, maximum, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.bolts.grades import HIGH_STRENGTH, Grade
from nsr_xl.provisions.bolts.strength import bolt_tension
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.concentrated_forces.arguments import ColumnDepth
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import (
    BENDING,
    DISTANCE,
    LOAD,
    SPAN,
    THICKNESS,
    BoltDiameter,
    Force,
    Length,
    Moment,
    YieldStress,
)
from nsr_xl.provisions.moment_connections.end_plate_layouts import END_PLATES, PlateThickness
from nsr_xl.provisions.moment_connections.hinges import PHI_DUCTILE, PHI_NONDUCTILE
from nsr_xl.provisions.sections import AnySection
from nsr_xl.provisions.seismic.panel_zones import BeamFlangeThickness
from nsr_xl.provisions.seismic.systems import System, require_system
from nsr_xl.quantities.editions import ALL, NSR10

LeverArms = Annotated[
    Expr,
    DISTANCE.meaning(
        "Sum of the rows' distances from the middle of the flange in compression; two bolts a row",
        "Suma de las distancias de las filas al centro de la aleta comprimida; dos pernos por fila",
    ),
]
YieldLine = Annotated[
    Expr,
    SPAN.between(10, 300_000).meaning(
        "NSR_END_PLATE_YIELD_LINE or NSR_COLUMN_YIELD_LINE",
        "NSR_END_PLATE_YIELD_LINE o NSR_COLUMN_YIELD_LINE",
    ),
]
Developed = Annotated[
    Expr,
    BENDING.between(0, BENDING.high).meaning(
        "NSR_END_PLATE_BOLT_MOMENT; in PRM-DMO and PRM-DES, the probable moment at the face",
        "NSR_END_PLATE_BOLT_MOMENT; en PRM-DMO y PRM-DES, el momento probable en la cara",
    ),
]
Bent = Annotated[
    Expr,
    THICKNESS.meaning(
        "Thickness of the end plate or the column's flange",
        "Espesor de la placa de extremo o de la aleta de la columna",
    ),
]
FlangeForce = Annotated[
    Expr, LOAD.meaning("Force in the beam's flange", "Fuerza en la aleta de la viga")
]
Fillet = Annotated[
    Expr,
    DISTANCE.meaning(
        "Column's outer face to the toe of its fillet",
        "De la cara exterior de la columna al pie de su filete",
    ),
]
ToTheEnd = Annotated[
    Expr,
    SPAN.meaning(
        "From the flange force to the column's end",
        "De la fuerza de la aleta al extremo de la columna",
    ),
]


@worksheet_function(
    "Moment of a thick end plate's bolts in tension, with no prying",
    "Momento de los pernos a tensión de una placa de extremo gruesa, sin efecto de palanca",
    editions=ALL,
    example=("1 in", "A325-N", "885 mm"),
)
def end_plate_bolt_moment(
    calc: Calc, d: BoltDiameter, grade: Grade, sum_h: LeverArms, *, system: System = "none"
) -> Moment:
    if not grade.startswith(HIGH_STRENGTH):
        calc.refuse(
            "an end plate needs high-strength bolts",
            "una placa de extremo requiere pernos de alta resistencia",
            "grade",
        )
    calc.note(
        "The plate and the column's flange must reach NSR_END_PLATE_THICKNESS",
        "La placa y la aleta de la columna deben alcanzar NSR_END_PLATE_THICKNESS",
    )
    Pt = calc.nominal(bolt_tension(calc, d, grade))
    about = Text("Bolts in tension, with no prying", "Pernos a tensión, sin efecto de palanca")
    Mnp = calc.step("Mnp", 2 * Pt * sum_h, END_PLATES, about)
    return calc.available(Mnp, phi=_phi(calc, system, 0.75, PHI_NONDUCTILE), omega=2.00)


@worksheet_function(
    "Least thickness of an end plate, or of the column's flange, that does not pry the bolts",
    "Espesor mínimo de una placa de extremo, o de la aleta de la columna, sin efecto de palanca",
    editions=ALL,
    example=("418 kN-m", "3300 mm", "A36"),
)
def end_plate_thickness(
    calc: Calc, M: Developed, Y: YieldLine, Fy: YieldStress, *, system: System = "none"
) -> Length:
    strength = calc.reduced(Fy * Y, phi=_phi(calc, system, 0.90, PHI_DUCTILE), omega=1.67)
    about = Text("Thickness with no prying", "Espesor sin efecto de palanca")
    return calc.step("t,min", sqrt(1.11 * M / strength), END_PLATES, about)


@worksheet_function(
    "Moment that forms the yield lines of an end plate, or of the column's flange",
    "Momento que forma las líneas de fluencia de una placa de extremo, o de la aleta de la columna",
    editions=ALL,
    example=("25 mm", "3300 mm", "A36"),
)
def yield_line_moment(
    calc: Calc, t: Bent, Y: YieldLine, Fy: YieldStress, *, system: System = "none"
) -> Moment:
    about = Text("Flexural yielding", "Fluencia por flexión")
    Mpl = calc.step("Mpl", Fy * t**2 * Y, END_PLATES, about)
    return calc.available(Mpl, phi=_phi(calc, system, 0.90, PHI_DUCTILE), omega=1.67)


@worksheet_function(
    "Required strength of the fillets from a beam's flange to a moment end plate",
    "Resistencia requerida de los filetes entre la aleta de una viga y su placa de extremo",
    editions=ALL,
    example=("W18X50", "A992", "500 kN"),
)
def end_plate_weld_force(calc: Calc, beam: AnySection, Fy: YieldStress, Ffu: FlangeForce) -> Force:
    beam.require_shape(calc, "I")
    least = 0.6 * Fy * maximum(beam.bf * beam.tf, beam.bf2 * beam.tf2)
    about = Text("Force on the flange's fillets", "Fuerza en los filetes de la aleta")
    return calc.step("Ruf", maximum(Ffu, least), "AISC Design Guide 16", about)


@worksheet_function(
    "Length of bearing of a prequalified end plate, for NSR_WEB_YIELDING of the column",
    "Longitud de apoyo de una placa de extremo precalificada, para NSR_WEB_YIELDING de la columna",
    editions=(NSR10,),
    example=("15 mm", "28 mm", "45 mm", "380 mm", "4 m"),
)
def end_plate_bearing_length(
    calc: Calc,
    tbf: BeamFlangeThickness,
    tp: PlateThickness,
    k: Fillet,
    dc: ColumnDepth,
    x: ToTheEnd,
) -> Length:
    """The force spreads over 6 k, and half as far near the end, where the code counts 5 k."""
    return calc.cases(
        "N",
        when(x > dc, tbf + 2 * tp + k, END_PLATES),
        otherwise(tbf + tp + k / 2, END_PLATES),
        about=Text("Length of bearing", "Longitud de apoyo"),
    )


def _phi(calc: Calc, system: str, usual: float, prequalified: float) -> float:
    require_system(calc, system, "none", "PRM-DMO", "PRM-DES")
    return usual if system == "none" else calc.by(nsr10=prequalified)
