"""The strength of the weld metal in fillet welds."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, const, minimum, otherwise, sin, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import DEGREE, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import COUNT, DIRECTION, Electrode, Force
from nsr_xl.provisions.welds.fillet_area import (
    EFFECTIVE_AREA,
    Loading,
    area_clause,
    effective_length,
    effective_size,
    throat,
)
from nsr_xl.provisions.welds.kinds import WELD_LENGTH, FilletSize, Process, WeldLength
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Flag

AngleToAxis = Annotated[
    Expr,
    DIRECTION.between(-180, 180).meaning(
        "Degrees between the force and the weld's axis; 0 by default",
        "Grados entre la fuerza y el eje de la soldadura; 0 por omisión",
    ),
]
LongitudinalLength = Annotated[
    Expr,
    WELD_LENGTH.meaning(
        "Length of each fillet along the force", "Longitud de cada filete paralelo a la fuerza"
    ),
]
TransverseLength = Annotated[
    Expr,
    WELD_LENGTH.meaning(
        "Length of the fillet across the force", "Longitud del filete transversal a la fuerza"
    ),
]
LongitudinalCount = Annotated[
    Expr,
    COUNT.between(1, 20).meaning(
        "Number of fillets along the force; 2 by default",
        "Número de filetes paralelos a la fuerza; 2 por omisión",
    ),
]
Parallel = Annotated[
    bool,
    Flag(
        Text(
            "TRUE if all the joint's fillets are parallel, which spares the warning on direction",
            "VERDADERO si todos los filetes de la junta son paralelos; evita un aviso",
        )
    ),
]

WELD_METAL = Text("Rupture of the weld metal", "Rotura del metal de soldadura")
ACUTE_ANGLE = Text("Angle to the weld's axis", "Ángulo con el eje de la soldadura")
LONGITUDINAL = Text("Longitudinal fillets", "Filetes longitudinales")
TRANSVERSE = Text("Transverse fillet", "Filete transversal")


def strength_table(calc: Calc) -> str:
    return calc.by(nsr98="Table F.2-6", nsr10="Table F.2.10.2-5", imca="AISC 360-05 Table J2.5")


def weld_metal_clause(calc: Calc) -> str:
    return calc.by(nsr98="F.2.10.2.4", nsr10="F.2.10.2-3", imca="5.4")


def direction_clause(calc: Calc) -> str:
    return calc.by(
        nsr98="AISC LRFD 1993 Appendix J2.4", nsr10="F.2.10.2-4, F.2.10.2-5", imca="5.4(a)"
    )


def available_in_shear(calc: Calc, Rn: Step) -> Step:
    """Weld metal in shear, where the base metal is left to another call."""
    calc.note(
        "The base metal is a separate check: NSR_WELD_BASE_METAL",
        "El metal base se revisa aparte: NSR_WELD_BASE_METAL",
    )
    return calc.available(Rn, phi=0.75, omega=2.00)


@worksheet_function(
    "Strength of the weld metal of one fillet weld",
    "Resistencia del metal de soldadura de un filete",
    editions=ALL,
    example=("6 mm", "200 mm", "E70"),
)
def weld_fillet(
    calc: Calc,
    w: FilletSize,
    L: WeldLength,
    FEXX: Electrode,
    angle: AngleToAxis = ZERO,
    *,
    loading: Loading = "end",
    process: Process = "SMAW",
    parallel: Parallel = False,
) -> Force:
    theta = calc.step("θ", minimum(abs(angle), 180 * DEGREE - abs(angle)), about=ACUTE_ANGLE)
    inclined = theta > 0
    if not parallel:
        calc.warn(
            inclined,
            "The increase for direction holds only where all the joint's fillets are parallel",
            "El aumento por dirección solo vale si todos los filetes de la junta son paralelos",
            direction_clause(calc),
        )
    te = throat(calc, effective_size(calc, w, L), process)
    Le = effective_length(calc, w, L, loading, theta)
    Awe = calc.step("Awe", te * Le, area_clause(calc), EFFECTIVE_AREA)
    Fnw = calc.cases(
        "Fnw",
        when(inclined, 0.60 * FEXX * (1.0 + 0.50 * sin(theta) ** 1.5), direction_clause(calc)),
        otherwise(0.60 * FEXX, strength_table(calc)),
    )
    return available_in_shear(calc, calc.step("Rn", Fnw * Awe, weld_metal_clause(calc), WELD_METAL))


@worksheet_function(
    "Longitudinal and transverse fillets of one size under a concentric force",
    "Filetes longitudinales y transversal de un mismo tamaño bajo una fuerza concéntrica",
    editions=ALL,
    example=("6 mm", "200 mm", "150 mm", "E70"),
)
def weld_fillet_combined(
    calc: Calc,
    w: FilletSize,
    Ll: LongitudinalLength,
    Lt: TransverseLength,
    FEXX: Electrode,
    n: LongitudinalCount = const(2),
    *,
    loading: Loading = "end",
    process: Process = "SMAW",
) -> Force:
    tel = throat(calc, effective_size(calc, w, Ll, "wel"), process, "tel")
    tet = throat(calc, effective_size(calc, w, Lt, "wet"), process, "tet")
    Le = effective_length(calc, w, Ll, loading)
    Rnwl = calc.step("Rnwl", 0.60 * FEXX * tel * n * Le, strength_table(calc), LONGITUDINAL)
    Rnwt = calc.step("Rnwt", 0.60 * FEXX * tet * Lt, strength_table(calc), TRANSVERSE)
    combined = calc.by(nsr98=_plain_sum, nsr10=_greater_sum, imca=_greater_sum)
    return available_in_shear(calc, combined(calc, Rnwl, Rnwt))


def _plain_sum(calc: Calc, Rnwl: Expr, Rnwt: Expr) -> Step:
    calc.note(
        "NSR-98 adds the two with no increase for direction; NSR_WELD_GROUP can give more",
        "La NSR-98 suma ambos sin aumento por dirección; NSR_WELD_GROUP puede dar más",
    )
    return calc.step("Rn", Rnwl + Rnwt, "F.2.10.2.4", WELD_METAL)


def _greater_sum(calc: Calc, Rnwl: Expr, Rnwt: Expr) -> Step:
    plain, weighted = Rnwl + Rnwt, 0.85 * Rnwl + 1.5 * Rnwt
    return calc.cases(
        "Rn",
        when(plain >= weighted, plain, calc.by(nsr10="F.2.10.2-10a", imca="5.4(c)(i)")),
        otherwise(weighted, calc.by(nsr10="F.2.10.2-10b", imca="5.4(c)(ii)")),
        about=WELD_METAL,
    )
