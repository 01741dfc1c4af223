"""The further interaction equations that came with the 2005 specification."""

from typing import Annotated

from nsr_xl.equations import NUMBER, PI, Expr, Step, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import ONE, ZERO
from nsr_xl.provisions.definition import Result, worksheet_function
from nsr_xl.provisions.interaction.beam_columns import (
    COMBINED,
    AxialDemand,
    MomentX,
    MomentY,
    StrengthY,
    axial_ratio,
)
from nsr_xl.provisions.kinds import (
    BENDING,
    BENDING_CAPACITY,
    CAPACITY,
    LOAD,
    PRESSURE,
    SIGNED_LOAD,
    SPAN,
    Number,
)
from nsr_xl.provisions.sections import AnySection
from nsr_xl.provisions.stability.load_level import at_strength_level
from nsr_xl.quantities.editions import IMCA, NSR10
from nsr_xl.quantities.quantity import Quantity

_STRESS = PRESSURE.between(-5000, 5000)
_AVAILABLE_STRESS = PRESSURE.between(0.1, 5000)

OutOfPlaneStrength = Annotated[
    Expr,
    CAPACITY.meaning(
        "Available compressive strength for buckling out of the plane of bending",
        "Resistencia disponible a compresión por pandeo fuera del plano de flexión",
    ),
]
UniformMomentStrength = Annotated[
    Expr,
    BENDING_CAPACITY.meaning(
        "Available moment about x for lateral-torsional buckling, with Cb = 1",
        "Momento disponible respecto a x por pandeo lateral-torsional, con Cb = 1",
    ),
]
Gradient = Annotated[
    Expr,
    Quantity(
        Text("Moment gradient factor; 1 by default", "Coeficiente de flexión; 1 por omisión"),
        NUMBER,
        1,
        5,
    ),
]
Tension = Annotated[
    Expr,
    LOAD.meaning(
        "Axial tension that acts with the moment", "Tensión axial que actúa junto con el momento"
    ),
]
UnbracedLength = Annotated[
    Expr, SPAN.meaning("Laterally unbraced length", "Longitud sin soporte lateral")
]
AxialStress = Annotated[
    Expr,
    _STRESS.meaning(
        "Required axial stress at the point, with its sign",
        "Esfuerzo axial requerido en el punto, con su signo",
    ),
]
MajorStress = Annotated[
    Expr,
    _STRESS.meaning(
        "Required stress at the point from bending about the major axis, with its sign",
        "Esfuerzo requerido en el punto por flexión respecto al eje mayor, con su signo",
    ),
]
MinorStress = Annotated[
    Expr,
    _STRESS.meaning(
        "Required stress at the point from bending about the minor axis, with its sign",
        "Esfuerzo requerido en el punto por flexión respecto al eje menor, con su signo",
    ),
]
AvailableAxial = Annotated[
    Expr, _AVAILABLE_STRESS.meaning("Available axial stress", "Esfuerzo axial disponible")
]
AvailableMajor = Annotated[
    Expr,
    _AVAILABLE_STRESS.meaning(
        "Available moment about the major axis, over the section modulus to the point",
        "Momento disponible respecto al eje mayor, entre el módulo de sección del punto",
    ),
]
AvailableMinor = Annotated[
    Expr,
    _AVAILABLE_STRESS.meaning(
        "Available moment about the minor axis, over the section modulus to the point",
        "Momento disponible respecto al eje menor, entre el módulo de sección del punto",
    ),
]
ForceAtHoles = Annotated[
    Expr,
    SIGNED_LOAD.meaning(
        "Axial force at the holes: tension is positive",
        "Fuerza axial en las perforaciones: la tensión es positiva",
    ),
]
RuptureStrength = Annotated[
    Expr,
    CAPACITY.meaning(
        "Available strength in tensile rupture at the holes",
        "Resistencia disponible a rotura por tensión en las perforaciones",
    ),
]
MomentAtHoles = Annotated[
    Expr,
    BENDING.meaning(
        "Moment at the holes: positive where it puts this flange in tension",
        "Momento en las perforaciones: positivo si tensiona este patín",
    ),
]
RuptureMoment = Annotated[
    Expr,
    BENDING_CAPACITY.meaning(
        "Available moment for rupture of the flange or, where that does not apply, from Mp",
        "Momento disponible por rotura del patín o, si no aplica, el que corresponde a Mp",
    ),
]


@worksheet_function(
    "Out-of-plane ratio of a compact rolled I shape in compression and bending about x",
    "Interacción fuera del plano de un perfil I laminado compacto a compresión y flexión en x",
    editions=(NSR10, IMCA),
    example=("600 kN", "1500 kN", "150 kN-m", "260 kN-m", 1.14),
)
def interaction_out_of_plane(
    calc: Calc,
    Pu: AxialDemand,
    Pcy: OutOfPlaneStrength,
    Mux: MomentX,
    Mcx: UniformMomentStrength,
    Cb: Gradient = ONE,
    *,
    Muy: MomentY = ZERO,
    Mcy: StrengthY | None = None,
) -> Number:
    scope = calc.by(nsr10="F.2.8.1.3", imca="AISC 360-10 H1.3")
    calc.require(
        abs(Muy) <= 0 if Mcy is None else abs(Muy) < 0.05 * Mcy,
        "Muy must be under 0.05 Mcy; otherwise use NSR_INTERACTION",
        "Muy debe ser menor que 0.05 Mcy; de lo contrario use NSR_INTERACTION",
        scope,
    )
    calc.note(
        "For compact, doubly symmetric rolled shapes with KLz ≤ KLy. Check also NSR_INTERACTION "
        "with the strengths in the plane of bending",
        "Para perfiles laminados compactos de simetría doble con KLz ≤ KLy. Revise además "
        "NSR_INTERACTION con las resistencias en el plano de flexión",
        scope,
    )
    Cb_is_capped = calc.by(nsr10=True, imca=False)
    if Cb_is_capped:
        calc.require(Cb <= 3, "Cb cannot exceed 3.0", "Cb no puede superar 3.0", "F.2.6.1-1")
    rP = axial_ratio(calc, Pu, Pcy)
    rM = calc.step("rM", abs(Mux) / (Cb * Mcx))
    clause = calc.by(nsr10="F.2.8.1-2", imca="AISC 360-10 H1-2")
    # The parabola falls back under 1 at twice the strength, which would pass a failed column.
    return calc.cases(
        "ratio",
        when(rP <= 1, rP * (1.5 - 0.5 * rP) + rM**2, clause),
        otherwise(rP + rM**2, clause),
        about=Text("Buckling out of plane", "Pandeo fuera del plano"),
    )


@worksheet_function(
    "Factor on Cb for a doubly symmetric member in tension and bending",
    "Factor que multiplica a Cb en un miembro de simetría doble a tensión y flexión",
    editions=(NSR10, IMCA),
    example=("IPE 300", "200 kN", "6 m"),
)
def cb_tension_factor(calc: Calc, section: AnySection, Pu: Tension, Lb: UnbracedLength) -> Number:
    if not section.doubly_symmetric:
        calc.refuse(
            "only a doubly symmetric section gains from tension",
            "solo una sección de simetría doble se beneficia de la tensión",
            "section",
        )
    clause = calc.by(nsr10="F.2.8.1.2", imca="AISC 360-10 H1.2")
    Pey = calc.step("Pey", PI**2 * calc.E * section.Iy / Lb**2, clause)
    factor = sqrt(1 + at_strength_level(calc, Pu) / Pey)
    return calc.cases("factor", when(Lb > 0, factor, clause), otherwise(1, clause))


@worksheet_function(
    "Interaction ratio from the stresses at one point of any section, such as an angle",
    "Relación de interacción con los esfuerzos en un punto de cualquier sección, como un ángulo",
    editions=(NSR10, IMCA),
    example=("40 MPa", "110 MPa", "60 MPa", "230 MPa", "-35 MPa", "330 MPa"),
)
def interaction_stress(
    calc: Calc,
    fa: AxialStress,
    Fca: AvailableAxial,
    fbw: MajorStress,
    Fcbw: AvailableMajor,
    fbz: MinorStress,
    Fcbz: AvailableMinor,
) -> Number:
    clause = calc.by(nsr10="F.2.8.2-1", imca="AISC 360-10 H2-1")
    calc.note(
        "Check every extreme point of the section, with the stresses about its principal axes",
        "Revise cada punto extremo de la sección, con los esfuerzos según sus ejes principales",
        clause,
    )
    return calc.step("ratio", abs(fa / Fca + fbw / Fcbw + fbz / Fcbz), clause, COMBINED)


@worksheet_function(
    "Rupture ratio of a flange with holes, under axial force and bending; negative in compression",
    "Rotura de un patín perforado, con fuerza axial y flexión; negativa si está comprimido",
    editions=(NSR10, IMCA),
    example=("300 kN", "1400 kN", "120 kN-m", "185 kN-m"),
)
def interaction_holes(
    calc: Calc, Pu: ForceAtHoles, Pc: RuptureStrength, Mux: MomentAtHoles, Mcx: RuptureMoment
) -> Annotated[Step, Result(NUMBER, signed=True)]:
    clause = calc.by(nsr10="F.2.8.4-1", imca="AISC 360-10 H4-1")
    calc.note("Check each flange with its own signs", "Revise cada patín con sus signos", clause)
    about = Text("Rupture of a flange with holes", "Rotura de un patín perforado")
    return calc.step("ratio", Pu / Pc + Mux / Mcx, clause, about)
