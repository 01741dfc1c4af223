"""What lowers a bolt's tabulated strength: a long joint, a long grip, and fillers."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, maximum, otherwise, refuse, when
from nsr_xl.language import Text
from nsr_xl.provisions.bolts.grades import FASTENERS
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import INCH, MM
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, THICKNESS, Number
from nsr_xl.quantities.editions import ALL

JointLength = Annotated[
    Expr,
    DISTANCE.meaning(
        "Length of an end-loaded joint along the force, from first bolt to last",
        "Longitud de una junta cargada en su extremo, del primer perno al último según la fuerza",
    ),
]
Grip = Annotated[
    Expr,
    DISTANCE.between(1, 2000).meaning(
        "Total thickness that the bolt clamps; over 5 diameters it weakens an A307",
        "Espesor total que sujeta el perno (agarre); más de 5 diámetros debilita a un A307",
    ),
]
FillerThickness = Annotated[
    Expr,
    THICKNESS.meaning(
        "Total thickness of the fillers that are not developed",
        "Espesor total de las platinas de relleno no desarrolladas",
    ),
]

LONG_JOINT = Text("Long joint", "Junta larga")
LONG_GRIP = Text("Long grip", "Agarre largo")
FILLERS = Text("Fillers", "Platinas de relleno")


@worksheet_function(
    "Factor on the shear strength of bolts that pass through undeveloped fillers",
    "Factor de la resistencia a cortante de pernos que atraviesan rellenos no desarrollados",
    editions=ALL,
    example=("1/2 in",),
)
def filler_factor(calc: Calc, t_filler: FillerThickness) -> Number:
    clause = calc.by(nsr98="F.2.10.6", nsr10="F.2.10.5.2", imca="8")
    # NSR-98 prints the reduction, 0.016 (t − 6), as if it were the factor.
    reduced = 1 - calc.by(nsr98=0.016, nsr10=0.0154, imca=0.0154) * (t_filler / MM - 6)
    thin = when(t_filler <= calc.by(nsr98=6, nsr10=6.4, imca=6) * MM, 1, clause)
    too_thick = refuse(
        "fillers over 3/4 in must be developed, or the joint made slip-critical",
        "un relleno de más de 3/4 in exige desarrollarlo, o una junta de deslizamiento crítico",
    )
    limited = [when(t_filler <= 19.1 * MM, reduced, clause), otherwise(too_thick, clause)]
    thick = calc.by(nsr98=limited, nsr10=[otherwise(maximum(reduced, 0.85), clause)], imca=limited)
    return calc.cases("kf", thin, *thick, about=FILLERS)


def joint_factor(calc: Calc, grade: str, L_joint: Expr) -> Step:
    clause = calc.by(
        nsr98="Table F.2-8 note e",
        nsr10="Table F.2.10.3-2 note a",
        imca="AISC 360-10 Table J3.2 note b",
    )
    is_rod = FASTENERS[grade].family == "rod"  # whose rows in NSR-98 do not carry the note
    long = calc.by(
        nsr98=[] if is_rod else [when(L_joint > 1250 * MM, 0.80, clause)],
        nsr10=[when(L_joint > 965 * MM, 0.833, clause)],
        imca=[
            when(L_joint > 1270 * MM, 0.80, "Table 3.2 note f"),
            when(L_joint > 950 * MM, 0.833, clause),
        ],
    )
    return calc.cases("kL", *long, otherwise(1, clause), about=LONG_JOINT)


def grip_factor(calc: Calc, d: Expr, grade: str, grip: Expr) -> Step:
    clause = calc.by(nsr98="F.2.10.3.11", nsr10="Table F.2.10.3-2 note b", imca="Table 3.2 note b")
    if grade != "A307":
        calc.note("The grip weakens only A307 bolts", "El agarre solo debilita a los A307", clause)
        return calc.step("kg", 1, clause, LONG_GRIP)
    excess = 0.01 * (grip - 5 * d) / calc.by(nsr98=2.0 * MM, nsr10=1.6 * MM, imca=0.0625 * INCH)
    # NSR-98 adds bolts where the later editions take strength away.
    reduced = calc.by(nsr98=1 / (1 + excess), nsr10=1 - excess, imca=1 - excess)
    kg = calc.cases(
        "kg", when(grip > 5 * d, reduced, clause), otherwise(1, clause), about=LONG_GRIP
    )
    calc.require(
        kg > 0,
        "so long a grip leaves an A307 bolt no strength",
        "un agarre tan largo deja sin resistencia a un perno A307",
        clause,
    )
    return kg
