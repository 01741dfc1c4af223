"""The required strengths of a concentric brace's connections."""

from typing import Annotated

from nsr_xl.equations import Expr, minimum
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import (
    BENDING_CAPACITY,
    CAPACITY,
    THICKNESS,
    Axis,
    Force,
    Length,
    Moment,
    YieldStress,
)
from nsr_xl.provisions.sections import AnySection
from nsr_xl.provisions.seismic.braces import (
    BucklingX,
    BucklingY,
    brace_expected_compression,
    brace_expected_tension,
)
from nsr_xl.provisions.seismic.systems import CONCENTRIC_FRAMES, System, YieldRatio, require_system
from nsr_xl.quantities.editions import NSR10

Amplified = Annotated[
    Expr,
    CAPACITY.meaning(
        "The brace's force under the combinations with Ω0; it caps the result in PAC-DMI only",
        "Fuerza de la riostra con las combinaciones con Ω0; limita el resultado solo en PAC-DMI",
    ),
]
Deliverable = Annotated[
    Expr,
    CAPACITY.meaning(
        "Greatest force that the system can deliver to the brace, where an analysis shows it",
        "Máxima fuerza que el sistema puede transferir a la riostra, si un análisis lo demuestra",
    ),
]
GussetThickness = Annotated[
    Expr, THICKNESS.meaning("Thickness of the gusset", "Espesor de la cartela")
]
BeamMoment = Annotated[
    Expr,
    BENDING_CAPACITY.meaning(
        "1.1 Ry Fy Z of the beam, from NSR_HINGE_MOMENT",
        "1.1 Ry Fy Z de la viga, de NSR_HINGE_MOMENT",
    ),
]
ColumnMoments = Annotated[
    Expr,
    BENDING_CAPACITY.meaning(
        "The same, summed over the columns above and below",
        "Lo mismo, sumado para las columnas de arriba y de abajo",
    ),
]

_TENSION = Text("Required tension of the connection", "Tensión requerida de la conexión")
_COMPRESSION = Text("Required compression of the connection", "Compresión requerida de la conexión")
_MOMENT = Text("Required moment of the connection", "Momento requerido de la conexión")
_ORDINARY, _SPECIAL = "F.3.6.1.6.1", "F.3.6.2.6.3"


@worksheet_function(
    "Required tensile strength of a concentric brace's connection",
    "Resistencia requerida a tensión de la conexión de una riostra concéntrica",
    editions=(NSR10,),
    example=("PAC-DES", "HSS6X6X1/2", "A500-C rect", 1.4),
)
def brace_connection_tension(
    calc: Calc,
    system: System,
    section: AnySection,
    Fy: YieldStress,
    Ry: YieldRatio,
    amplified: Amplified | None = None,
    *,
    deliverable: Deliverable | None = None,
) -> Force:
    require_system(calc, system, *CONCENTRIC_FRAMES)
    Te = brace_expected_tension(calc, section, Fy, Ry)
    if system == "PAC-DMI":
        return calc.step("Tu", _least(Te, amplified, deliverable), _ORDINARY, _TENSION)
    return calc.step("Tu", _least(Te, deliverable), _SPECIAL, _TENSION)


@worksheet_function(
    "Required compressive strength of a concentric brace's connection",
    "Resistencia requerida a compresión de la conexión de una riostra concéntrica",
    editions=(NSR10,),
    example=("PAC-DES", "HSS6X6X1/2", "A500-C rect", 1.4, "4 m", "4 m"),
)
def brace_connection_compression(
    calc: Calc,
    system: System,
    section: AnySection,
    Fy: YieldStress,
    Ry: YieldRatio,
    Lx: BucklingX,
    Ly: BucklingY,
    amplified: Amplified | None = None,
) -> Force:
    require_system(calc, system, *CONCENTRIC_FRAMES)
    Ce = brace_expected_compression(calc, section, Fy, Ry, Lx, Ly)
    if system == "PAC-DMI":
        return calc.step("Cu", _least(Ce, amplified), _ORDINARY, _COMPRESSION)
    return calc.step("Cu", 1.1 * Ce, _SPECIAL, _COMPRESSION)


@worksheet_function(
    "Required flexural strength of a PAC-DES brace's connection that has no hinge zone",
    "Resistencia requerida a flexión de la conexión de una riostra de PAC-DES sin zona de giro",
    editions=(NSR10,),
    example=("HSS6X6X1/2", "A500-C rect", 1.4, "y"),
)
def brace_connection_moment(
    calc: Calc, section: AnySection, Fy: YieldStress, Ry: YieldRatio, axis: Axis
) -> Moment:
    if section.shape == "angle":
        calc.refuse(
            "a single angle buckles about an inclined axis: give its gusset a hinge zone",
            "un ángulo sencillo pandea respecto a un eje inclinado: dé zona de giro a su cartela",
        )
    Z = section.Zx if axis == "x" else section.Zy
    return calc.step("Mu", 1.1 * Ry * Fy * Z, _SPECIAL, _MOMENT)


@worksheet_function(
    "Least distance from the end of a PAC-DES brace to the line on which its gusset folds",
    "Distancia mínima del extremo de una riostra de PAC-DES a la línea de fluencia de su cartela",
    editions=(NSR10,),
    example=("19 mm",),
)
def gusset_hinge_zone(calc: Calc, t: GussetThickness) -> Length:
    about = Text("Hinge zone of the gusset", "Zona de giro de la cartela")
    return calc.step("Lg,min", 2 * t, _SPECIAL, about)


@worksheet_function(
    "Required moment of a rigid beam-to-column connection with a gusset, in PAC-DES and PAE",
    "Momento requerido de una conexión rígida viga-columna con cartela, en PAC-DES y PAE",
    editions=(NSR10,),
    example=("PAC-DES", "700 kN-m", "1500 kN-m"),
)
def braced_joint_moment(
    calc: Calc, system: System, beam: BeamMoment, columns: ColumnMoments
) -> Moment:
    require_system(calc, system, "PAC-DES", "PAE")
    clause = "F.3.6.2.6.2" if system == "PAC-DES" else "F.3.6.3.6.2"
    calc.note(
        "It acts with the brace's required strength and the collector's amplified force. A simple "
        "connection that turns 0.025 rad needs no moment",
        "Actúa con la resistencia requerida de la riostra y la fuerza amplificada del colector. "
        "Una conexión simple que gire 0.025 rad no requiere momento",
        clause,
    )
    return calc.step("Mu", minimum(beam, columns), clause, _MOMENT)


def _least(*forces: Expr | None) -> Expr:
    return minimum(*(force for force in forces if force is not None))
