"""Concentric braces: their slenderness, expected strengths and net section, and a V's beam."""

from typing import Annotated

from nsr_xl.equations import (
    NOT_APPLICABLE,
    NUMBER,
    Expr,
    cos,
    maximum,
    minimum,
    sin,
    sqrt,
)
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.compression.column_curve import column_curve
from nsr_xl.provisions.compression.members import compression
from nsr_xl.provisions.compression.slenderness import MEMBER_LENGTH, slenderness
from nsr_xl.provisions.constants import ONE
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import (
    CAPACITY,
    DIRECTION,
    DISTANCE,
    FACTOR,
    LOAD,
    SURFACE,
    Area,
    Force,
    GrossArea,
    Length,
    Number,
    YieldStress,
    require_net_area,
)
from nsr_xl.provisions.sections import AnySection
from nsr_xl.provisions.seismic.systems import CONCENTRIC_FRAMES, System, YieldRatio, require_system
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.kinds import Choice, Flag
from nsr_xl.quantities.quantity import Quantity

Layout = Annotated[
    str,
    Choice(
        Text("How the braces are laid out", "Disposición de las riostras"),
        {
            "diagonal": ("diagonal", "X"),
            "V": ("V", "inverted-V", "V-invertida", "chevron"),
            "tension-only": ("solo-tensión",),
            "K": ("K",),
        },
    ),
]
BucklingX = Annotated[
    Expr,
    MEMBER_LENGTH.meaning(
        "Buckling length about x, no more than the distance between the brace's ends",
        "Longitud de pandeo respecto a x, no mayor que la distancia entre extremos de la riostra",
    ),
]
BucklingY = Annotated[
    Expr, MEMBER_LENGTH.meaning("The same about y", "La misma longitud respecto a y")
]
TensionForce = Annotated[
    Expr, CAPACITY.meaning("Force in the brace in tension", "Fuerza en la riostra a tensión")
]
CompressionForce = Annotated[
    Expr, LOAD.meaning("Force in the brace in compression", "Fuerza en la riostra a compresión")
]
Slope = Annotated[
    Expr,
    DIRECTION.between(5, 85).meaning(
        "Angle of the braces to the beam, in degrees",
        "Ángulo de las riostras con la viga, en grados",
    ),
]
NetArea = Annotated[
    Expr, SURFACE.meaning("Net area of the brace alone", "Área neta de la riostra sola")
]
ShearLag = Annotated[
    Expr,
    FACTOR.meaning(
        "Shear lag factor of the reinforced section",
        "Factor de rezago de cortante de la sección reforzada",
    ),
]
ReinforcementArea = Annotated[
    Expr, SURFACE.meaning("Area of the reinforcement", "Área del refuerzo")
]
ElementRadius = Annotated[
    Expr,
    DISTANCE.meaning(
        "Least radius of gyration of one element", "Menor radio de giro de un elemento"
    ),
]
BuiltUpSlenderness = Annotated[
    Expr,
    Quantity(
        Text("Governing KL/r of the built-up brace", "KL/r que rige en la riostra armada"),
        NUMBER,
        1,
        1000,
    ),
]
Unsheared = Annotated[
    bool,
    Flag(
        Text(
            "TRUE if buckling about the critical axis puts no shear on the connectors",
            "VERDADERO si el pandeo en el eje crítico no genera cortante en los conectores",
        )
    ),
]
Share = Annotated[
    Expr,
    FACTOR.between(0, 1).meaning(
        "Fraction of a line's horizontal force that its braces in tension resist",
        "Fracción de la fuerza horizontal de un eje que resisten sus riostras a tensión",
    ),
]

SLENDERNESS = Text("Seismic slenderness of the brace", "Esbeltez sísmica de la riostra")
TENSION = Text("Expected strength in tension", "Resistencia esperada a tensión")
COMPRESSION = Text("Expected strength in compression", "Resistencia esperada a compresión")
BUCKLED = Text("Strength after buckling", "Resistencia después del pandeo")
_ANALYSIS = "F.3.6.2.3"
_V_BEAM = "F.3.6.1.4.1, F.3.6.2.3"


@worksheet_function(
    "Greatest KL/r of a concentric brace; K bracing, and tension-only in DES, are refused",
    "KL/r máxima de una riostra concéntrica; se rechazan las K, y las de solo tensión en DES",
    editions=(NSR10,),
    example=("PAC-DMI", "A36", "V"),
)
def brace_slenderness_limit(calc: Calc, system: System, Fy: YieldStress, layout: Layout) -> Number:
    require_system(calc, system, *CONCENTRIC_FRAMES)
    if layout == "K":
        calc.refuse(
            "K bracing is not permitted (F.3.6.1.4.2, F.3.6.2.4.3)",
            "no se permiten riostras en K (F.3.6.1.4.2, F.3.6.2.4.3)",
            "layout",
        )
    if system == "PAC-DMI":
        most = 4 * sqrt(calc.E / Fy) if layout == "V" else NOT_APPLICABLE
        return calc.step("(KL/r)max", most, "F.3.6.1.5.2", SLENDERNESS)
    if layout == "tension-only":
        calc.refuse(
            "PAC-DES does not permit tension-only bracing (F.3.6.2.4.4)",
            "PAC-DES no permite riostras solo a tensión (F.3.6.2.4.4)",
            "layout",
        )
    return calc.step("(KL/r)max", 200, "F.3.6.2.5.2", SLENDERNESS)


@worksheet_function(
    "Expected strength of a concentric brace in tension, Ry Fy Ag",
    "Resistencia esperada a tensión de una riostra concéntrica, Ry Fy Ag",
    editions=(NSR10,),
    example=("HSS6X6X1/2", "A500-C rect", 1.4),
)
def brace_expected_tension(
    calc: Calc, section: AnySection, Fy: YieldStress, Ry: YieldRatio
) -> Force:
    return calc.step("Te", Ry * Fy * section.A, _ANALYSIS, TENSION)


@worksheet_function(
    "Expected strength of a concentric brace in compression",
    "Resistencia esperada a compresión de una riostra concéntrica",
    editions=(NSR10,),
    example=("HSS6X6X1/2", "A500-C rect", 1.4, "4 m", "4 m"),
)
def brace_expected_compression(
    calc: Calc, section: AnySection, Fy: YieldStress, Ry: YieldRatio, Lx: BucklingX, Ly: BucklingY
) -> Force:
    # This is a demand on other parts, so the modes that could only lower it are left out.
    Fye = calc.step("Fye", Ry * Fy, "F.3.1.4.2")
    Fcre = column_curve(calc, slenderness(calc, section, Lx, Ly), Fye, ONE, "e")
    return calc.step("Ce", minimum(Fye, 1.14 * Fcre) * section.A, _ANALYSIS, COMPRESSION)


@worksheet_function(
    "Force that a buckled brace still carries: 0.3 of its expected strength, or 0.3 Pn in DMI",
    "Fuerza que conserva una riostra pandeada: 0.3 de su resistencia esperada, o 0.3 Pn en DMI",
    editions=(NSR10,),
    example=("PAC-DES", "HSS6X6X1/2", "A500-C rect", 1.4, "4 m", "4 m"),
)
def brace_post_buckling(
    calc: Calc,
    system: System,
    section: AnySection,
    Fy: YieldStress,
    Ry: YieldRatio,
    Lx: BucklingX,
    Ly: BucklingY,
) -> Force:
    require_system(calc, system, *CONCENTRIC_FRAMES)
    if system == "PAC-DMI":
        Pn = calc.nominal(compression(calc, section, Fy, Lx, Ly))
        return calc.step("Cpb", 0.3 * Pn, "F.3.6.1.4.1", BUCKLED)
    # This relieves the beam, so every mode of buckling counts.
    Fye = calc.step("Fye", Ry * Fy, "F.3.1.4.2")
    Pne = calc.nominal(compression(calc, section, Fye, Lx, Ly))
    return calc.step("Cpb", 0.3 * minimum(Fye * section.A, 1.14 * Pne), _ANALYSIS, BUCKLED)


@worksheet_function(
    "Unbalanced load across the beam that a pair of V or chevron braces meet",
    "Carga desbalanceada transversal en la viga a la que llega un par de riostras en V",
    editions=(NSR10,),
    example=("3000 kN", "650 kN", 45),
)
def chevron_load(calc: Calc, T: TensionForce, C: CompressionForce, angle: Slope) -> Force:
    about = Text("Unbalanced load on the beam", "Carga desbalanceada en la viga")
    return calc.step("Qv", abs(T - C) * sin(angle), _V_BEAM, about)


@worksheet_function(
    "Force along the beam that a pair of V or chevron braces meet",
    "Fuerza a lo largo de la viga a la que llega un par de riostras en V",
    editions=(NSR10,),
    example=("3000 kN", "650 kN", 45),
)
def chevron_thrust(calc: Calc, T: TensionForce, C: CompressionForce, angle: Slope) -> Force:
    about = Text("Force of both braces along the beam", "Fuerza de ambas riostras según la viga")
    return calc.step("Qh", (T + C) * cos(angle), _V_BEAM, about)


@worksheet_function(
    "Area of reinforcement that makes a PAC-DES brace's effective net area equal its gross area",
    "Área de refuerzo que iguala el área neta efectiva de una riostra de PAC-DES a su área bruta",
    editions=(NSR10,),
    example=("6280 mm2", "5700 mm2", 0.9),
)
def brace_reinforcement_area(calc: Calc, Ag: GrossArea, An: NetArea, U: ShearLag) -> Area:
    require_net_area(calc, An, Ag)
    calc.note(
        "The reinforcement's yield stress must be at least the brace's",
        "El esfuerzo de fluencia del refuerzo debe ser al menos el de la riostra",
        "F.3.6.2.5.2",
    )
    about = Text("Least area of reinforcement", "Área mínima de refuerzo")
    return calc.step("Ar,min", Ag / U - An, "F.3.6.2.5.2", about)


@worksheet_function(
    "Force that the welds of a brace's reinforcement develop on each side of the reduced section",
    "Fuerza que desarrolla la unión del refuerzo de una riostra a cada lado de la sección reducida",
    editions=(NSR10,),
    example=("750 mm2", "A572-50", 1.1),
)
def brace_reinforcement_force(
    calc: Calc, Ar: ReinforcementArea, Fy: YieldStress, Ry: YieldRatio
) -> Force:
    about = Text("Expected strength of the reinforcement", "Resistencia esperada del refuerzo")
    return calc.step("Tr", Ry * Fy * Ar, "F.3.6.2.5.2", about)


@worksheet_function(
    "Greatest spacing of the connectors of a built-up brace in PAC-DES",
    "Separación máxima de los conectores de una riostra armada en PAC-DES",
    editions=(NSR10,),
    example=("20 mm", 100),
)
def brace_connector_spacing(
    calc: Calc, ri: ElementRadius, KL_r: BuiltUpSlenderness, *, unsheared: Unsheared = False
) -> Length:
    calc.note(
        "Use at least two connectors, evenly spaced, and no bolted one in the middle quarter. "
        "Together they resist in shear the design tensile strength of one element",
        "Use al menos dos conectores, a distancias iguales, y ninguno pernado en el cuarto medio. "
        "En conjunto resisten a cortante la resistencia de diseño a tensión de un elemento",
        "F.3.6.2.5.2",
    )
    about = Text("Spacing of the connectors", "Separación de los conectores")
    return calc.step("a_max", (0.75 if unsheared else 0.4) * KL_r * ri, "F.3.6.2.5.2", about)


@worksheet_function(
    "Balance of a line of PAC-DES braces, 30 to 70 % in tension; passes up to 1",
    "Balance de un eje de riostras de PAC-DES, del 30 al 70 % a tensión; cumple hasta 1",
    editions=(NSR10,),
    example=(0.6,),
)
def brace_balance(calc: Calc, share: Share) -> Number:
    calc.note(
        "It is waived where every compressed brace's Pn exceeds its amplified load",
        "No se exige si el Pn de cada riostra comprimida supera su carga amplificada",
        "F.3.6.2.4.1",
    )
    about = Text("Distribution of the lateral force", "Distribución de la fuerza lateral")
    return calc.step("ratio", maximum(share, 1 - share) / 0.7, "F.3.6.2.4.1", about)
