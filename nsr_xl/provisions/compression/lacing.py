"""Lacing and perforated cover plates on the open sides of a built-up column."""

from typing import Annotated

from nsr_xl.equations import Expr, sin
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.compression.built_up import (
    RADIUS,
    GoverningSlenderness,
    LeastRadius,
    proportions_clause,
)
from nsr_xl.provisions.compression.elements import slender_limit
from nsr_xl.provisions.constants import DEGREE, MM
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import (
    CAPACITY,
    DIRECTION,
    DISTANCE,
    THICKNESS,
    Force,
    Length,
    Number,
    YieldStress,
)
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice

Gauge = Annotated[
    Expr,
    DISTANCE.meaning(
        "Distance across the open side, between the lines of welds or bolts",
        "Distancia a través del lado abierto, entre las líneas de soldadura o de pernos",
    ),
]
ColumnStrength = Annotated[
    Expr,
    CAPACITY.meaning(
        "Available compressive strength of the member",
        "Resistencia disponible a compresión del miembro",
    ),
]
Inclination = Annotated[
    Expr,
    DIRECTION.between(10, 89).meaning(
        "Angle between the bars and the member's axis, in degrees",
        "Ángulo entre las barras y el eje del miembro, en grados",
    ),
]
BarRadius = Annotated[
    Expr,
    RADIUS.meaning(
        "Least radius of gyration of a lacing bar", "Radio de giro mínimo de una barra de celosía"
    ),
]
Lacing = Annotated[
    str,
    Choice(
        Text("Lacing; single by default", "Celosía; sencilla por omisión"),
        {"single": ("sencilla", "simple"), "double": ("doble",)},
    ),
]
HoleLength = Annotated[
    Expr, DISTANCE.meaning("Length of a hole, along the member", "Longitud de un agujero")
]
HoleWidth = Annotated[Expr, DISTANCE.meaning("Width of a hole", "Ancho de un agujero")]
HoleRadius = Annotated[
    Expr, DISTANCE.meaning("Least radius of a hole's edge", "Radio mínimo del borde de un agujero")
]
CoverThickness = Annotated[
    Expr,
    THICKNESS.meaning(
        "Thickness of the plate; with Fy, its g/t is checked too",
        "Espesor de la cubreplaca; con Fy se revisa también su g/t",
    ),
]
ClearDistance = Annotated[
    Expr, DISTANCE.meaning("Clear distance between holes", "Distancia libre entre agujeros")
]


@worksheet_function(
    "Greatest distance between lacing connections along one part of a built-up column",
    "Distancia máxima entre conexiones de la celosía sobre un componente de una columna armada",
    editions=ALL,
    example=("20 mm", 60),
)
def lacing_spacing(calc: Calc, ri: LeastRadius, KL_r: GoverningSlenderness) -> Length:
    most = calc.by(nsr98=KL_r, nsr10=0.75 * KL_r, imca=0.75 * KL_r) * ri
    about = Text("Greatest spacing of lacing", "Separación máxima de la celosía")
    return calc.step("a_max", most, proportions_clause(calc), about)


@worksheet_function(
    "Shear, normal to the member, that all its lacing together must resist",
    "Cortante, normal al miembro, que debe resistir el conjunto de su celosía",
    editions=ALL,
    example=("1800 kN",),
)
def lacing_shear(calc: Calc, Pc: ColumnStrength) -> Force:
    about = Text("Shear on the lacing", "Cortante en la celosía")
    return calc.step("V", 0.02 * Pc, proportions_clause(calc), about)


@worksheet_function(
    "Slenderness of a lacing bar over its limit; it passes up to 1",
    "Esbeltez de una barra de celosía entre su límite; cumple hasta 1",
    editions=ALL,
    example=("300 mm", 60, "2.9 mm"),
)
def lacing_ratio(
    calc: Calc, g: Gauge, angle: Inclination, r: BarRadius, lacing: Lacing = "single"
) -> Number:
    clause, single = proportions_clause(calc), lacing == "single"
    least = 60 if single else 45
    calc.warn(
        angle < least * DEGREE,
        f"the bars should preferably be at {least}° or more to the member's axis",
        f"de preferencia, las barras deben formar {least}° o más con el eje del miembro",
        clause,
    )
    if single:
        calc.warn(
            g > 380 * MM,
            "beyond 380 mm the lacing should preferably be double, or made of angles",
            "con más de 380 mm, de preferencia la celosía debe ser doble o de ángulos",
            clause,
        )
    else:
        calc.note("The bars are joined where they cross", "Las barras se unen donde se cruzan")
    L = calc.step("L", g / sin(angle), about=Text("Length of a bar", "Longitud de una barra"))
    L_r = calc.step("λ", L / r if single else 0.7 * L / r, clause)
    about = Text("Slenderness of the lacing", "Esbeltez de la celosía")
    return calc.step("ratio", L_r / (140 if single else 200), clause, about)


@worksheet_function(
    "The worst proportion of the access holes in a column's cover plate; it passes up to 1",
    "La proporción más desfavorable de los agujeros de acceso de una cubreplaca; cumple hasta 1",
    editions=ALL,
    example=("250 mm", "150 mm", "75 mm", "350 mm", "300 mm"),
)
def perforated_plate(
    calc: Calc,
    length: HoleLength,
    width: HoleWidth,
    radius: HoleRadius,
    clear: ClearDistance,
    g: Gauge,
    *,
    t: CoverThickness | None = None,
    Fy: YieldStress | None = None,
) -> Number:
    calc.require(
        (width < g) & (2 * radius <= width) & (2 * radius <= length),
        "a hole must be narrower than g, and its radius at most half its width and length",
        "el agujero debe ser más angosto que g, y su radio a lo sumo la mitad de su ancho y largo",
    )
    clause = proportions_clause(calc)
    ratios = [
        calc.step("r_length", length / (2 * width), clause, Text("Hole's length", "Largo")),
        calc.step("r_clear", g / clear, clause, Text("Distance between holes", "Distancia libre")),
        calc.step("r_radius", 38 * MM / radius, clause, Text("Hole's radius", "Radio")),
    ]
    if t is not None and Fy is not None:
        about = Text("Width over thickness", "Relación ancho-espesor")
        limit = slender_limit(calc, "cover-plate", Fy)
        ratios.append(calc.step("r_slender", g / t / limit, clause, about))
    elif t is None and Fy is None:
        calc.note(
            "These are the holes' proportions alone: give t and Fy to check the plate's g/t",
            "Solo son las proporciones de los agujeros: indique t y Fy para revisar g/t",
            clause,
        )
    else:
        calc.refuse("the plate's g/t needs both t and Fy", "la relación g/t requiere t y Fy")
    return calc.greatest("ratio", *ratios)
