"""One fastener in shear, in tension, and in both."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, const, minimum, otherwise, refuse, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.bolts.grades import (
    FASTENERS,
    Grade,
    RodStrength,
    bolt_area,
    nominal_stresses,
    rod_strength,
    stress_table,
)
from nsr_xl.provisions.bolts.reductions import (
    FillerThickness,
    Grip,
    JointLength,
    filler_factor,
    grip_factor,
    joint_factor,
)
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import MPA, ONE, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import (
    BOLT_DIAMETER,
    COUNT,
    LOAD,
    BoltDiameter,
    Force,
    Length,
    TensileStrength,
    YieldStress,
    require_steel,
)
from nsr_xl.quantities.editions import ALL

Planes = Annotated[
    Expr,
    COUNT.between(1, 10).meaning(
        "Shear planes: 1 (default) for single shear, 2 for double",
        "Planos de corte: 1 (por omisión) en cortante simple, 2 en doble",
    ),
]
BoltShear = Annotated[
    Expr,
    LOAD.meaning(
        "Required shear on this one bolt; 0 by default",
        "Cortante requerido en este perno; 0 por omisión",
    ),
]
BodyDiameter = Annotated[
    Expr, BOLT_DIAMETER.meaning("Diameter of the rod's body", "Diámetro del cuerpo de la barra")
]

SHEAR = Text("Bolt shear", "Cortante en el perno")
TENSION = Text("Bolt tension", "Tensión en el perno")
COMBINED = Text("Bolt tension with shear", "Tensión con cortante en el perno")
PHI, OMEGA = 0.75, 2.00

# Table F.2-11, Ft = intercept − slope fv ≤ cap, in MPa. It has no row for grade 3 rivets.
_TENSION_LINES = {
    "A307": (407, 1.9, 310),
    "A325-N": (807, 1.9, 620),
    "A325-X": (807, 1.5, 620),
    "A490-N": (1010, 1.9, 780),
    "A490-X": (1010, 1.5, 780),
    "A502-1": (407, 1.8, 310),
    "A502-2": (538, 1.8, 414),
}


@worksheet_function(
    "Shear strength of one bolt, rivet or threaded rod",
    "Resistencia a cortante de un perno, remache o barra roscada",
    editions=ALL,
    example=("3/4 in", "A325-N", 1),
)
def bolt_shear(
    calc: Calc,
    d: BoltDiameter,
    grade: Grade,
    planes: Planes = ONE,
    *,
    Fu: RodStrength | None = None,
    L_joint: JointLength | None = None,
    grip: Grip | None = None,
    t_filler: FillerThickness | None = None,
) -> Force:
    Ab = bolt_area(calc, d, grade)
    _, tabulated = nominal_stresses(calc, grade, rod_strength(calc, grade, Fu))
    kg = [] if grip is None else [grip_factor(calc, d, grade, grip)]
    Fnv = _shear_stress(calc, tabulated, grade, kg, L_joint, t_filler)
    Rn = calc.step("Rn", Fnv * Ab * planes, _rupture_clause(calc), SHEAR)
    return calc.available(Rn, PHI, OMEGA)


@worksheet_function(
    "Tensile strength of one bolt, rivet or threaded rod that also carries a shear",
    "Resistencia a tensión de un perno, remache o barra roscada que además lleva un cortante",
    editions=ALL,
    example=("3/4 in", "A325-N", "35 kN"),
)
def bolt_tension(
    calc: Calc,
    d: BoltDiameter,
    grade: Grade,
    Vu: BoltShear = ZERO,
    *,
    Fu: RodStrength | None = None,
    planes: Planes = ONE,
    L_joint: JointLength | None = None,
    grip: Grip | None = None,
    t_filler: FillerThickness | None = None,
) -> Force:
    calc.note(
        "The required tension must include any prying force. Fatigue is not checked",
        "La tensión requerida debe incluir el efecto de palanca. No se revisa la fatiga",
    )
    Ab = bolt_area(calc, d, grade)
    rod_Fu = rod_strength(calc, grade, Fu)
    in_tension, in_shear = nominal_stresses(calc, grade, rod_Fu)
    kg = [] if grip is None else [grip_factor(calc, d, grade, grip)]
    Fnt = calc.step("Fnt", _times(in_tension, kg), stress_table(calc))
    Fnv = _shear_stress(calc, in_shear, grade, kg, L_joint, t_filler)
    fv = calc.step("fv", Vu / (Ab * planes), about=Text("Shear stress", "Esfuerzo cortante"))

    # The interaction holds φ or Ω within Rn, so a nominal result still takes Vu as factored.
    phi, omega = const(PHI, symbol="φ"), const(OMEGA, symbol="Ω")
    Fv = Fnv / omega if calc.method == "ASD" else phi * Fnv
    clause = calc.by(nsr98="F.2.10.3.7", nsr10="F.2.10.3-2", imca="6.7")
    calc.require(
        fv <= Fv,
        "the bolt fails in shear alone, so it has no tensile strength left",
        "el perno falla solo por cortante, así que no le queda resistencia a tensión",
        calc.by(nsr98="F.2.10.3.7", nsr10="F.2.10.3.7", imca="6.7"),
    )
    line = minimum(1.3 * Fnt - Fnt / Fv * fv, Fnt)
    reduced, equation = calc.by(
        nsr98=(_tension_line(grade, rod_Fu, fv, kg), "Table F.2-11"),
        nsr10=(line, "F.2.10.3-3"),
        imca=(line, "AISC 360-05 J3-3"),
    )
    Ft = calc.step("F'nt", reduced, equation)
    Rn = calc.cases(
        "Rn",
        when(Vu > 0, Ft * Ab, clause, COMBINED),
        otherwise(Fnt * Ab, _rupture_clause(calc), TENSION),
    )
    return calc.available(Rn, PHI, OMEGA)


@worksheet_function(
    "Diameter that the thread of an upset rod must exceed, so that its body yields first",
    "Diámetro que debe superar la rosca de una barra con extremos ensanchados",
    editions=ALL,
    example=("1 in", "A572-50", "A572-50"),
)
def upset_diameter(calc: Calc, d: BodyDiameter, Fy: YieldStress, Fu: TensileStrength) -> Length:
    require_steel(calc, Fy, Fu)
    # NSR-98 prints Fu for the body, which is Fy in the booklet and in AISC.
    clause = calc.by(
        nsr98="Table F.2-8 note c", nsr10="AISC 360-05 Table J3.2 note d", imca="Table 3.2 note d"
    )
    about = Text("Thread of an upset rod", "Rosca de una barra ensanchada")
    return calc.step("D", d * sqrt(Fy / (0.75 * Fu)), clause, about)


def _rupture_clause(calc: Calc) -> str:
    return calc.by(nsr98="F.2.10.3.6", nsr10="F.2.10.3-1", imca="6.6")


def _shear_stress(
    calc: Calc,
    tabulated: Expr,
    grade: str,
    kg: list[Step],
    L_joint: Expr | None,
    t_filler: Expr | None,
) -> Step:
    kL = [] if L_joint is None else [joint_factor(calc, grade, L_joint)]
    kf = [] if t_filler is None else [filler_factor(calc, t_filler)]
    return calc.step("Fnv", _times(tabulated, [*kg, *kL, *kf]), stress_table(calc))


def _tension_line(grade: str, rod_Fu: Expr | None, fv: Expr, kg: list[Step]) -> Expr:
    if rod_Fu is not None:
        slope = 1.5 if FASTENERS[grade].threads_excluded else 1.9
        return minimum(0.98 * rod_Fu - slope * fv, 0.75 * rod_Fu)
    if grade not in _TENSION_LINES:
        return refuse(
            "the table does not cover grade 3 rivets in tension with shear",
            "la tabla no cubre remaches de grado 3 a tensión con cortante",
        )
    intercept, slope, cap = _TENSION_LINES[grade]
    # The bolts added for a long grip share both forces, which scales the whole line.
    return minimum(_times(intercept * MPA, kg) - slope * fv, _times(cap * MPA, kg))


def _times(stress: Expr, factors: list[Step]) -> Expr:
    for factor in factors:
        stress = stress * factor
    return stress
