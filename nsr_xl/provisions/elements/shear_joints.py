"""What lets a shear connection rotate, by Part 10 of the AISC Manual, 16th edition."""

from typing import Annotated

from nsr_xl.equations import Expr, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.bolts.grades import Grade
from nsr_xl.provisions.bolts.strength import bolt_shear
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import INCH, MPA
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.elements.bending import Depth
from nsr_xl.provisions.elements.combined import MANUAL
from nsr_xl.provisions.elements.plates import Thickness
from nsr_xl.provisions.kinds import COUNT, DISTANCE, BoltDiameter, Electrode, Length, YieldStress
from nsr_xl.quantities.editions import ALL

ToBolts = Annotated[
    Expr,
    DISTANCE.meaning(
        "From the support's face to the line of bolts", "De la cara del apoyo a la línea de pernos"
    ),
]
InLine = Annotated[
    Expr,
    COUNT.between(2, 12).meaning(
        "Bolts in the one line, in standard holes",
        "Pernos en la única línea, con agujeros estándar",
    ),
]
MomentCoefficient = Annotated[
    Expr,
    DISTANCE.between(1, 1e6).meaning(
        "C' of the bolts, from NSR_BOLT_GROUP_MOMENT", "C' de los pernos, de NSR_BOLT_GROUP_MOMENT"
    ),
]

ECCENTRICITY = Text("Eccentricity on the bolts", "Excentricidad en los pernos")
THICKEST = Text("Greatest thickness, for rotation", "Espesor máximo, por rotación")


@worksheet_function(
    "Eccentricity on the bolts of a conventional single plate",
    "Excentricidad en los pernos de una placa sencilla convencional",
    editions=ALL,
    example=("75 mm", 4),
)
def tab_eccentricity(calc: Calc, a: ToBolts, n: InLine) -> Length:
    calc.require(
        a <= 3.5 * INCH,
        "beyond 3 1/2 in (88.9 mm) from the support the plate is an extended one",
        "a más de 3 1/2 in (88.9 mm) del apoyo la placa es extendida",
        MANUAL,
    )
    return calc.cases("e", when(n <= 5, a / 2, MANUAL), otherwise(a, MANUAL), about=ECCENTRICITY)


@worksheet_function(
    "Greatest thickness of a conventional single plate, or else of the beam's web",
    "Espesor máximo de una placa sencilla convencional, o bien del alma de la viga",
    editions=ALL,
    example=("3/4 in", 4),
)
def tab_max_thickness(calc: Calc, d: BoltDiameter, n: InLine) -> Length:
    few = when(n <= 5, d / 2 + INCH / 16, MANUAL)
    return calc.cases("t,max", few, otherwise(d / 2 - INCH / 16, MANUAL), about=THICKEST)


@worksheet_function(
    "Least horizontal edge distance in a conventional single plate and in the beam's web",
    "Distancia horizontal mínima al borde en una placa sencilla convencional y en el alma",
    editions=ALL,
    example=("3/4 in",),
)
def tab_min_edge(calc: Calc, d: BoltDiameter) -> Length:
    about = Text("Least edge distance, for rotation", "Distancia mínima al borde, por rotación")
    return calc.step("Leh,min", 2 * d, MANUAL, about)


@worksheet_function(
    "Greatest thickness of an extended single plate, so that it yields before its bolts shear",
    "Espesor máximo de una placa sencilla extendida, para que fluya antes de fallar los pernos",
    editions=ALL,
    example=("3/4 in", "A325-N", "26 in", "12 in", "A572-50"),
)
def tab_yield_thickness(
    calc: Calc, d: BoltDiameter, grade: Grade, C: MomentCoefficient, h: Depth, Fy: YieldStress
) -> Length:
    rn = calc.nominal(bolt_shear(calc, d, grade))
    about = Text("Moment that shears the bolts", "Momento que corta los pernos")
    Mmax = calc.step("Mmax", rn / 0.90 * C, MANUAL, about)
    return calc.step("t,max", 6 * Mmax / (Fy * h**2), MANUAL, THICKEST)


@worksheet_function(
    "Least size of the two fillets of a single plate, so that it yields before they break",
    "Tamaño mínimo de los dos filetes de una placa sencilla, para que fluya antes de romperlos",
    editions=ALL,
    example=("8 mm", "A36", "E70"),
)
def tab_min_weld(calc: Calc, t: Thickness, Fy: YieldStress, FEXX: Electrode) -> Length:
    calc.require(
        (Fy <= 350 * MPA) & (FEXX >= 480 * MPA),
        "the rule is for plates up to grade 50 (350 MPa), and electrodes of E70 or stronger",
        "la regla es para placas hasta de grado 50 (350 MPa), y electrodos E70 o superiores",
    )
    about = Text("Fillet that develops the plate", "Filete que desarrolla la placa")
    return calc.step("w,min", 5 * t / 8, MANUAL, about)


@worksheet_function(
    "Eccentricity on one line of bolts through a beam's web and a pair of angles",
    "Excentricidad en una línea de pernos que une el alma de una viga a un par de ángulos",
    editions=ALL,
    example=("90 mm",),
)
def angles_eccentricity(calc: Calc, a: ToBolts) -> Length:
    near = when(a <= 3 * INCH, 0 * a, MANUAL)
    return calc.cases("e", near, otherwise(a, MANUAL), about=ECCENTRICITY)
