"""Built-up columns: the slenderness that their connectors add, and how far apart these may be."""

from collections.abc import Callable
from typing import Annotated

from nsr_xl.equations import LENGTH, Expr, Step, const, maximum, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.compression.column_curve import SLENDERNESS
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, SURFACE, Length, Number
from nsr_xl.quantities.editions import ALL, NSR10
from nsr_xl.quantities.kinds import Choice
from nsr_xl.quantities.quantity import Quantity

RADIUS = DISTANCE.between(0.5, 2000)

UnitSlenderness = Annotated[
    Expr,
    SLENDERNESS.meaning(
        "KL/r of the member as a unit, about the axis that shears the connectors",
        "KL/r del miembro como unidad, respecto al eje que produce cortante en los conectores",
    ),
]
GoverningSlenderness = Annotated[
    Expr, SLENDERNESS.meaning("Governing KL/r of the whole member", "KL/r que rige en el miembro")
]
OtherSlenderness = Annotated[
    Expr,
    SLENDERNESS.between(1, 1000).meaning(
        "KL/r about the other axis; with it, connectors that are too far apart are refused",
        "KL/r respecto al otro eje; con él se rechazan los conectores demasiado separados",
    ),
]
Spacing = Annotated[
    Expr,
    DISTANCE.between(25, DISTANCE.high).meaning(
        "Distance between connectors", "Distancia entre conectores"
    ),
]
LeastRadius = Annotated[
    Expr,
    RADIUS.meaning("Least radius of gyration of one part", "Radio de giro mínimo de un componente"),
]
ParallelRadius = Annotated[
    Expr,
    RADIUS.meaning(
        "Radius of gyration of one part, about its own axis parallel to the axis of buckling",
        "Radio de giro de un componente, respecto a su eje paralelo al eje de pandeo",
    ),
]
Separation = Annotated[
    Expr,
    DISTANCE.meaning(
        "Distance between the parts' centroids, across the axis of buckling",
        "Distancia entre los centroides de los componentes, perpendicular al eje de pandeo",
    ),
]
Connectors = Annotated[
    str,
    Choice(
        Text(
            "Intermediate connectors; snug bolts by default",
            "Conectores intermedios; pernos con apriete ajustado por omisión",
        ),
        {
            "snug": ("ajustados", "ajustado", "snug-tight"),
            "pretensioned": ("pretensionados", "pretensionado", "pretensados"),
            "welded": ("soldados", "soldado"),
        },
    ),
]
Parts = Annotated[
    str,
    Choice(
        Text(
            "Parts set back to back, for IMCA's Ki; other by default",
            "Componentes espalda con espalda, para el Ki de IMCA; otros por omisión",
        ),
        {"other": ("otros",), "angles": ("ángulos",), "channels": ("canales",)},
    ),
]
AngleArea = Annotated[Expr, SURFACE.meaning("Area of one angle", "Área de un ángulo")]
BattenArea = Annotated[
    Expr,
    SURFACE.meaning(
        "Area of a batten between spaced angles (NSR-10)",
        "Área de un conector entre ángulos distanciados (NSR-10)",
    ),
]
BattenInertia = Annotated[
    Expr,
    Quantity(
        Text(
            "A batten's moment of inertia for bending in the plane of the two angles (NSR-10)",
            "Inercia del conector para la flexión en el plano de los dos ángulos (NSR-10)",
        ),
        LENGTH**4,
        1,
        1e12,
    ),
]
BattenShape = Annotated[
    str,
    Choice(
        Text(
            "Shape of the battens between spaced angles; angle by default, the most flexible",
            "Forma de los conectores entre ángulos distanciados; ángulo por omisión",
        ),
        {"angle": ("ángulo",), "rectangular": ("rectangular",), "round": ("circular", "redondo")},
    ),
]

MODIFIED = Text("Modified slenderness", "Esbeltez modificada")
KI = {"angles": 0.50, "channels": 0.75, "other": 0.86}
SHEAR_SHAPE_FACTORS = {"angle": 3.33, "rectangular": 1.2, "round": 1.11}


@worksheet_function(
    "Modified slenderness (KL/r)m of a built-up column",
    "Esbeltez modificada (KL/r)m de una columna armada",
    editions=ALL,
    example=(57, "800 mm", "18 mm", "welded", "27 mm", "67 mm"),
)
def modified_slenderness(
    calc: Calc,
    KL_r: UnitSlenderness,
    a: Spacing,
    ri: LeastRadius,
    connectors: Connectors = "snug",
    rib: ParallelRadius | None = None,
    h: Separation | None = None,
    parts: Parts = "other",
    *,
    KL_r_other: OtherSlenderness | None = None,
) -> Number:
    if rib is not None:
        calc.require(
            ri <= rib,
            "the least radius of gyration cannot exceed rib",
            "el radio de giro mínimo no puede superar a rib",
        )
    if KL_r_other is None:
        calc.warn(
            a / ri > 0.75 * KL_r,
            "the connectors are too far apart, unless the member is more slender about its other "
            "axis: give KL_r_other",
            "los conectores están demasiado separados, salvo que el miembro sea más esbelto "
            "respecto a su otro eje: indique KL_r_other",
            proportions_clause(calc),
        )
    else:
        require_spacing(calc, a, 0.75 * maximum(KL_r, KL_r_other) * ri)
    tight = connectors != "snug"
    uses_rib = tight and calc.by(nsr98=True, nsr10=True, imca=False)
    if not uses_rib and (rib is not None or h is not None):
        calc.note("This equation does not use rib or h", "Esta ecuación no usa rib ni h")
    if (uses_rib or not tight) and parts != "other":
        calc.note("This equation does not use parts", "Esta ecuación no usa parts")
    return with_connectors(calc, KL_r, a, ri, connectors, rib, h, parts)


def with_connectors(
    calc: Calc,
    KL_r: Expr,
    a: Expr,
    ri: Expr,
    connectors: str,
    rib: Expr | None = None,
    h: Expr | None = None,
    parts: str = "other",
) -> Step:
    """(KL/r)m, for a caller that has checked the spacing."""
    if connectors == "snug":
        clause = calc.by(nsr98="F.2-24", nsr10="F.2.5.6-1", imca="AISC 360-10 E6-1")
        return calc.step("(KL/r)m", sqrt(KL_r**2 + (a / ri) ** 2), clause, MODIFIED)
    tight: Callable[[], Step] = calc.by(
        nsr98=lambda: _tight_1993(calc, KL_r, a, rib, h, "F.2-25"),
        nsr10=lambda: _tight_1993(calc, KL_r, a, rib, h, "F.2.5.6-2"),
        imca=lambda: _tight_2010(calc, KL_r, a, ri, parts),
    )
    return tight()


@worksheet_function(
    "Modified slenderness (KL/r)m of two spaced angles joined by welded battens (NSR-10)",
    "Esbeltez modificada (KL/r)m de dos ángulos distanciados con conectores soldados (NSR-10)",
    editions=(NSR10,),
    example=(30, "600 mm", "23 mm", "200 mm", "930 mm2", "300 mm2", "62500 mm4", "rectangular"),
)
def spaced_angle_slenderness(
    calc: Calc,
    KL_r: UnitSlenderness,
    a: Spacing,
    rib: ParallelRadius,
    h: Separation,
    Ai: AngleArea,
    Ab: BattenArea,
    Ib: BattenInertia,
    batten: BattenShape = "angle",
) -> Number:
    alpha = calc.step("α", h / (2 * rib), "F.2.5.6.1")
    n = const(SHEAR_SHAPE_FACTORS[batten], symbol="n")
    # The batten's length Lb is between the angles' centroids, which is h.
    added = 0.82 * (a / rib) ** 2 + 1.65 * Ai * a * h / Ib + 51.32 * a * n * Ai / (h * Ab)
    modified = sqrt(KL_r**2 + alpha**2 / (1 + alpha**2) * added)
    return calc.step("(KL/r)m", modified, "F.2.5.6-3", MODIFIED)


@worksheet_function(
    "Greatest spacing of the connectors of a built-up column",
    "Separación máxima de los conectores de una columna armada",
    editions=ALL,
    example=("18 mm", 77),
)
def connector_spacing(calc: Calc, ri: LeastRadius, KL_r: GoverningSlenderness) -> Length:
    clause = proportions_clause(calc)
    calc.note(
        "The end connections must be welded, or have pretensioned bolts on prepared surfaces",
        "Las conexiones de extremo deben ser soldadas, o con pernos pretensionados sobre "
        "superficies preparadas",
        clause,
    )
    about = Text("Greatest spacing of connectors", "Separación máxima de conectores")
    return calc.step("a_max", 0.75 * KL_r * ri, clause, about)


def require_spacing(calc: Calc, a: Expr, a_max: Expr) -> None:
    calc.require(
        a <= a_max,
        "the connectors are too far apart for the parts to act as one member",
        "los conectores están demasiado separados para que las partes actúen como un solo miembro",
        proportions_clause(calc),
    )


def proportions_clause(calc: Calc) -> str:
    return calc.by(nsr98="F.2.5.4", nsr10="F.2.5.6.2", imca="AISC 360-10 E6.2")


def _tight_1993(
    calc: Calc, KL_r: Expr, a: Expr, rib: Expr | None, h: Expr | None, clause: str
) -> Step:
    if rib is None or h is None:
        calc.refuse(
            "welded or pretensioned connectors need rib and h",
            "los conectores soldados o pretensionados requieren rib y h",
        )
    alpha = calc.step("α", h / (2 * rib), clause)
    modified = sqrt(KL_r**2 + 0.82 * alpha**2 / (1 + alpha**2) * (a / rib) ** 2)
    return calc.step("(KL/r)m", modified, clause, MODIFIED)


def _tight_2010(calc: Calc, KL_r: Expr, a: Expr, ri: Expr, parts: str) -> Step:
    Ki = const(KI[parts], symbol="Ki")
    return calc.cases(
        "(KL/r)m",
        when(a / ri <= 40, KL_r, "AISC 360-10 E6-2a"),
        otherwise(sqrt(KL_r**2 + (Ki * a / ri) ** 2), "AISC 360-10 E6-2b"),
        about=MODIFIED,
    )
