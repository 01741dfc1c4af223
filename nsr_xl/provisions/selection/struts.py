"""A single angle in compression, by how its ends are connected."""

from typing import Annotated

from nsr_xl.equations import const
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.compression.members import TorsionalLength, compression
from nsr_xl.provisions.compression.slenderness import LengthX, LengthY, require_length
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import Force, YieldStress
from nsr_xl.provisions.sections import AnySection
from nsr_xl.provisions.selection.axial import by_the_worse_leg, connected_by_leg
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice

CONNECTIONS = Choice(
    Text(
        "How it is loaded: leg is the long one or either of two equal; unstated, the worse leg",
        "Cómo se carga: ala es la mayor o una de dos iguales; sin-indicar, el ala más desfavorable",
    ),
    {
        "unstated": ("sin-indicar",),
        "concentric": ("concéntrica",),
        "leg": ("ala",),
        "short-leg": ("ala-menor",),
    },
)


@worksheet_function(
    "Compressive strength of a single angle, by how it is connected, as NSR_MEMBER takes it",
    "Resistencia a compresión de un ángulo sencillo según su conexión, como la toma NSR_MEMBER",
    editions=ALL,
    example=("L4X4X1/4", "A36", "2 m", "2 m", "leg"),
)
def angle_strut(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    KLx: LengthX,
    KLy: LengthY,
    connection: Annotated[str, CONNECTIONS],
    *,
    KLz: TorsionalLength | None = None,
) -> Force:
    section.require_shape(calc, "angle")
    if connection == "concentric":
        return compression(calc, section, Fy, KLx, KLy, KLz=KLz)
    if KLz is not None:
        require_length(calc, KLz)
    if connection == "unstated":
        require_length(calc, KLx)
        require_length(calc, KLy)
        return by_the_worse_leg(calc, section, Fy, KLx, KLy, KLz)
    return connected_by_leg(calc, section, Fy, KLx, KLy, KLz, connection, bent=const(0) > 0)
