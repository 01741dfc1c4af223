"""The edges of a brace's gusset. The codes leave these to the AISC Manual."""

from typing import Annotated

from nsr_xl.equations import Expr, cos, maximum, sin, sqrt
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import BENDING, DIRECTION, DISTANCE, LOAD, Force
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice

SLOPE = DIRECTION.between(15, 75).meaning(
    "Angle of the brace to the beam, in degrees", "Ángulo de la riostra con la viga, en grados"
)
Slope = Annotated[Expr, SLOPE]
BraceForce = Annotated[Expr, LOAD.meaning("Force in the brace", "Fuerza en la riostra")]
BeamOffset = Annotated[
    Expr, DISTANCE.meaning("Half the beam's depth", "Mitad de la altura de la viga")
]
ColumnOffset = Annotated[
    Expr,
    DISTANCE.between(0, 20_000).meaning(
        "Half the column's depth; 0 on its web", "Mitad de la altura de la columna; 0 en su alma"
    ),
]
ColumnCentroid = Annotated[
    Expr,
    DISTANCE.meaning(
        "From the beam's flange to the centre of the gusset's connection to the column",
        "De la aleta de la viga al centro de la conexión de la cartela a la columna",
    ),
]
Component = Annotated[
    str,
    Choice(
        Text(
            "The force: H is horizontal and V vertical, on the beam (b) or the column (c)",
            "La fuerza: H es horizontal y V vertical, en la viga (b) o en la columna (c)",
        ),
        {"Hb": ("Hb",), "Vb": ("Vb",), "Hc": ("Hc",), "Vc": ("Vc",)},
    ),
]
EdgeShear = Annotated[Expr, LOAD.meaning("Force along the edge", "Fuerza a lo largo del borde")]
EdgeNormal = Annotated[Expr, LOAD.meaning("Force across the edge", "Fuerza normal al borde")]
EdgeLength = Annotated[Expr, DISTANCE.meaning("Welded length", "Longitud soldada")]
EdgeMoment = Annotated[
    Expr, BENDING.meaning("Moment in the gusset's plane", "Momento en el plano de la cartela")
]

MANUAL = "AISC Manual Part 13"


@worksheet_function(
    "Force on an edge of a brace's corner gusset, by the uniform force method",
    "Fuerza en un borde de la cartela de esquina de una riostra, por el método de fuerza uniforme",
    editions=ALL,
    example=("Hb", "900 kN", 40, "200 mm", "145 mm", "160 mm"),
)
def gusset_force(
    calc: Calc,
    force: Component,
    Pu: BraceForce,
    angle: Slope,
    eb: BeamOffset,
    ec: ColumnOffset,
    beta: ColumnCentroid,
) -> Force:
    about = Text("Ideal centre of the edge on the beam", "Centro ideal del borde sobre la viga")
    alpha = calc.step("α", (eb + beta) * cos(angle) / sin(angle) - ec, MANUAL, about)
    calc.require(
        alpha > 0,
        "so steep a brace needs a longer edge on the column",
        "una riostra tan empinada requiere un borde más largo sobre la columna",
    )
    calc.note(
        "An edge on the beam whose centre is not at α also takes Vb times the difference",
        "Un borde sobre la viga cuyo centro no esté en α recibe además Vb por la diferencia",
    )
    about = Text("Work point to the edges' resultant", "Del punto de trabajo a la resultante")
    r = calc.step("r", sqrt((alpha + ec) ** 2 + (beta + eb) ** 2), MANUAL, about)
    arm = {"Hb": alpha, "Vb": eb, "Hc": ec, "Vc": beta}[force]
    about = Text("Uniform force on the edge", "Fuerza uniforme en el borde")
    return calc.step(force, arm * Pu / r, MANUAL, about)


@worksheet_function(
    "Design force of the welds of a gusset's edge: the peak, or 1.25 times the average",
    "Fuerza de diseño de las soldaduras del borde de una cartela: la pico, o 1.25 veces la media",
    editions=ALL,
    example=("440 kN", "270 kN", "600 mm", "20 kN-m"),
)
def gusset_weld_force(
    calc: Calc, Vu: EdgeShear, Nu: EdgeNormal, L: EdgeLength, Mu: EdgeMoment = ZERO
) -> Force:
    """Each is a force per unit length, times the whole length."""
    about = Text("The moment, as a normal force", "El momento, como fuerza normal")
    Nm = calc.step("Nm", 4 * abs(Mu) / L, MANUAL, about)
    about = Text("On the more loaded half", "En la mitad más cargada")
    peak = calc.step("R1", sqrt((Nu + Nm) ** 2 + Vu**2), MANUAL, about)
    about = Text("On the other half", "En la otra mitad")
    least = calc.step("R2", sqrt((Nu - Nm) ** 2 + Vu**2), MANUAL, about)
    about = Text("Design force of the welds", "Fuerza de diseño de las soldaduras")
    return calc.step("Ru", maximum(peak, 1.25 * (peak + least) / 2), MANUAL, about)
