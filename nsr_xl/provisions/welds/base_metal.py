"""The metal beside a weld, which the weld tables hand over to the clauses on connected elements."""

from typing import Annotated

from nsr_xl.equations import Expr, Step
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import THICKNESS, Force, TensileStrength, YieldStress, require_steel
from nsr_xl.provisions.welds.kinds import LOAD_WORDS, WeldLength
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice

BaseThickness = Annotated[
    Expr,
    THICKNESS.meaning(
        "Thickness of the part. With a fillet on each face, compare the result with both together",
        "Espesor de la parte. Con un filete en cada cara, compare el resultado con ambos juntos",
    ),
]
BaseLoad = Annotated[
    str,
    Choice(
        Text("Stress in the part, shear by default", "Esfuerzo en la parte, cortante por omisión"),
        LOAD_WORDS,
    ),
]

BASE_AREA = Text("Area of the base metal", "Área del metal base")
SHEAR_YIELDING = Text("Shear yielding of the base metal", "Fluencia por cortante del metal base")
SHEAR_RUPTURE = Text("Shear rupture of the base metal", "Rotura por cortante del metal base")
YIELDING = Text("Yielding of the base metal", "Fluencia del metal base")
RUPTURE = Text("Tensile rupture of the base metal", "Rotura por tensión del metal base")


@worksheet_function(
    "Strength of the base metal along a weld: the lesser of yielding and rupture",
    "Resistencia del metal base a lo largo de una soldadura: la menor entre fluencia y rotura",
    editions=ALL,
    example=("10 mm", "200 mm", "A36", "A36"),
)
def weld_base_metal(
    calc: Calc,
    t: BaseThickness,
    L: WeldLength,
    Fy: YieldStress,
    Fu: TensileStrength,
    *,
    load: BaseLoad = "shear",
) -> Force:
    return calc.governing("Rn", *base_strengths(calc, t * L, Fy, Fu, load))


def base_strengths(calc: Calc, area: Expr, Fy: Expr, Fu: Expr, load: str) -> list[Step]:
    """The available strength of each limit state under shear, tension or compression."""
    require_steel(calc, Fy, Fu)
    clause = calc.by(nsr98="F.2.10.2.4", nsr10="F.2.10.2-2", imca="5.4")
    ABM = calc.step("ABM", area, clause, BASE_AREA)
    if load == "shear":
        return _in_shear(calc, ABM, Fy, Fu)
    if load == "tension":
        return _in_tension(calc, ABM, Fy, Fu)
    calc.note("Buckling of the part is not checked", "No se revisa el pandeo de la parte")
    clause = calc.by(nsr98="Table F.2-6", nsr10="F.2.10.4-6", imca="7.4(a)")
    Rny = calc.step("Rny", Fy * ABM, clause, YIELDING)
    return [calc.available(Rny, phi=0.90, omega=1.67)]


def _in_shear(calc: Calc, ABM: Expr, Fy: Expr, Fu: Expr) -> list[Step]:
    clause = calc.by(nsr98="F.2-69", nsr10="F.2.10.4-3", imca="7.2(a)")
    Rny = calc.step("Rny", 0.60 * Fy * ABM, clause, SHEAR_YIELDING)
    yielding = calc.available(Rny, phi=calc.by(nsr98=0.90, nsr10=1.00, imca=1.00), omega=1.50)
    clause = calc.by(nsr98="F.2.10.4.1", nsr10="F.2.10.4-4", imca="7.2(b)")
    Rnr = calc.step("Rnr", 0.60 * Fu * ABM, clause, SHEAR_RUPTURE)
    return [yielding, calc.available(Rnr, phi=0.75, omega=2.00)]


def _in_tension(calc: Calc, ABM: Expr, Fy: Expr, Fu: Expr) -> list[Step]:
    clause = calc.by(nsr98="Table F.2-6", nsr10="F.2.10.4-1", imca="7.1(a)")
    Rny = calc.step("Rny", Fy * ABM, clause, YIELDING)
    yielding = calc.available(Rny, phi=0.90, omega=1.67)
    clause = calc.by(nsr98="F.2.10.4.2", nsr10="F.2.10.4-2", imca="7.1(b)")
    Rnr = calc.step("Rnr", Fu * ABM, clause, RUPTURE)
    return [yielding, calc.available(Rnr, phi=0.75, omega=2.00)]
