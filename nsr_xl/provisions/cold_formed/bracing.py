"""What holds a cold-formed beam: the connectors of two Cs, F.4.4.1.1, and its braces, F.4.4.3.2."""

from typing import Annotated

from nsr_xl.equations import LINE_LOAD, Expr, maximum, minimum
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.cold_formed.common import EXAMPLE, ColdSection
from nsr_xl.provisions.compression.slenderness import MEMBER_LENGTH
from nsr_xl.provisions.constants import ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import CAPACITY, DISTANCE, SIGNED_LOAD, Force, Length
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.quantity import Quantity

DesignLoad = Annotated[
    Expr,
    Quantity(
        Text(
            "Three times the factored uniform load, or a point load over its bearing length",
            "Tres veces la carga uniforme mayorada, o una carga puntual entre su longitud de apoyo",
        ),
        LINE_LOAD,
        1e-3,
        1e5,
    ),
]


@worksheet_function(
    "Greatest spacing of the connectors of a beam of two cold-formed Cs back to back",
    "Máxima separación de los conectores de dos C formadas en frío, espalda con espalda",
    editions=[NSR10],
    example=("2C I 220x80x20x2 R4 mm", "6 m", "160 mm", "4 kN", "15 kN/m", "NSR-10"),
)
def cf_connector_spacing(
    calc: Calc,
    section: ColdSection,
    L: Annotated[Expr, MEMBER_LENGTH.meaning("Span", "Luz")],
    g: Annotated[
        Expr,
        DISTANCE.meaning(
            "Distance between the top and bottom rows of connectors",
            "Distancia entre las líneas superior e inferior de conectores",
        ),
    ],
    Ts: Annotated[
        Expr,
        CAPACITY.meaning(
            "Design tensile strength of one connector",
            "Resistencia de diseño a tensión de un conector",
        ),
    ],
    q: DesignLoad,
) -> Length:
    section.require_shape(calc, "cold-I")
    calc.require(
        g <= section.d, "g cannot exceed the depth", "g no puede exceder la altura de la sección"
    )
    return calc.step("smax", minimum(L / 6, 2 * g * Ts / (section.m * q)), "F.4.4.1-1")


@worksheet_function(
    "Force on either flange's brace of a cold-formed C or Z that no sheeting holds, under a "
    "uniform load on its top flange",
    "Fuerza en la riostra de cada aleta de una C o Z sin tablero que la sujete, bajo carga "
    "uniforme en su aleta superior",
    editions=[NSR10],
    example=(EXAMPLE, "4 kN", "0.8 kN", "NSR-10"),
)
def cf_brace_force(
    calc: Calc,
    section: ColdSection,
    Wy: Annotated[
        Expr,
        SIGNED_LOAD.meaning(
            "Factored load in the plane of the web, within half a spacing each side of the brace",
            "Carga mayorada en el plano del alma, en media separación a cada lado de la riostra",
        ),
    ],
    Wx: Annotated[
        Expr,
        SIGNED_LOAD.meaning(
            "The same across the web, as down a slope; taken in its worse sense",
            "La misma, normal al alma, como en una pendiente; se toma en su peor sentido",
        ),
    ] = ZERO,
) -> Force:
    s = section
    s.require_shape(calc, "cold-C", "cold-Z")
    if s.shape == "cold-Z":
        share = calc.step("K'", s.Ixy / (2 * s.Ix), "F.4.4.3-5")
    else:
        share = calc.step("m/d", s.m / s.d, "F.4.4.3-3")
    # Wx acts d/2 above the shear centre: its torque puts all of it on the top flange.
    top = calc.step("PL1", 1.5 * (share * abs(Wy) + abs(Wx)), "F.4.4.3-1")
    bottom = calc.step("PL2", 1.5 * share * abs(Wy), "F.4.4.3-2")
    return calc.step("PL", maximum(top, bottom), about=Text("Brace force", "Fuerza en la riostra"))
