"""Connecting elements in shear: yielding, rupture and block shear."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, minimum, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import ONE
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import (
    FACTOR,
    SURFACE,
    Force,
    Number,
    TensileStrength,
    YieldStress,
    require_net_area,
    require_steel,
)
from nsr_xl.quantities.editions import ALL
from nsr_xl.quantities.kinds import Choice

GrossShearArea = Annotated[Expr, SURFACE.meaning("Gross area in shear", "Área bruta a cortante")]
NetShearArea = Annotated[Expr, SURFACE.meaning("Net area in shear", "Área neta a cortante")]
GrossTensionArea = Annotated[Expr, SURFACE.meaning("Gross area in tension", "Área bruta a tensión")]
NetTensionArea = Annotated[Expr, SURFACE.meaning("Net area in tension", "Área neta a tensión")]
TensionUniformity = Annotated[
    Expr,
    FACTOR.between(0.5, 1).meaning(
        "1 (default) where the tension is uniform, 0.5 where it is not",
        "1 (por omisión) si la tensión es uniforme, 0.5 si no lo es",
    ),
]
BlockTension = Annotated[
    str,
    Choice(
        Text("The tension across the block", "La tensión a través del bloque"),
        {"uniform": ("uniforme",), "non-uniform": ("no-uniforme",)},
    ),
]

YIELDING = Text("Shear yielding", "Fluencia por cortante")
RUPTURE = Text("Shear rupture", "Rotura por cortante")
BLOCK_SHEAR = Text("Block shear", "Bloque de cortante")


@worksheet_function(
    "Shear yielding of a connecting element",
    "Fluencia por cortante de un elemento de conexión",
    editions=ALL,
    example=("3000 mm2", "A36"),
)
def shear_yield(calc: Calc, Agv: GrossShearArea, Fy: YieldStress) -> Force:
    clause = calc.by(nsr98="F.2-69", nsr10="F.2.10.4-3", imca="7.2(a)")
    Rn = calc.step("Rn", 0.60 * Fy * Agv, clause, YIELDING)
    # The booklet prints φ = 0.75 beside Ω = 1.50, which goes with 1.00.
    return calc.available(Rn, phi=calc.by(nsr98=0.90, nsr10=1.00, imca=1.00), omega=1.50)


@worksheet_function(
    "Shear rupture of a connecting element",
    "Rotura por cortante de un elemento de conexión",
    editions=ALL,
    example=("2100 mm2", "A36"),
)
def shear_rupture(calc: Calc, Anv: NetShearArea, Fu: TensileStrength) -> Force:
    clause = calc.by(nsr98="F.2.10.4.1", nsr10="F.2.10.4-4", imca="7.2(b)")
    Rn = calc.step("Rn", 0.60 * Fu * Anv, clause, RUPTURE)
    return calc.available(Rn, phi=0.75, omega=2.00)


@worksheet_function(
    "Block shear, from the areas of the failure path",
    "Bloque de cortante, a partir de las áreas de la trayectoria de falla",
    editions=ALL,
    example=("3000 mm2", "2100 mm2", "600 mm2", "450 mm2", "A36", "A36"),
)
def blockshear(
    calc: Calc,
    Agv: GrossShearArea,
    Anv: NetShearArea,
    Agt: GrossTensionArea,
    Ant: NetTensionArea,
    Fy: YieldStress,
    Fu: TensileStrength,
    *,
    Ubs: TensionUniformity = ONE,
) -> Force:
    require_net_area(calc, Anv, Agv)
    require_net_area(calc, Ant, Agt)
    require_steel(calc, Fy, Fu)
    require_ubs(calc, Ubs)
    Rn = nominal_block(calc, "Rn", Agv, Anv, Agt, Ant, Fy, Fu, Ubs)
    if has_ubs(calc):
        calc.note(
            "This edition does not use Agt; NSR-98 does", "Esta edición no usa Agt; la NSR-98 sí"
        )
    else:
        calc.warn(
            Rn > 0.6 * Fu * Anv + Fu * Ant,
            "This exceeds rupture of both net areas, which later editions take as a limit",
            "Esto supera la rotura de ambas áreas netas, que es un límite en ediciones posteriores",
        )
    return calc.available(Rn, phi=0.75, omega=2.00)


@worksheet_function(
    "Factor Ubs for a block whose tension is not uniform; 1 in NSR-98, which has none",
    "Factor Ubs de un bloque con tensión no uniforme; 1 en la NSR-98, que no lo tiene",
    editions=ALL,
    example=("non-uniform",),
)
def blockshear_ubs(calc: Calc, stress: BlockTension) -> Number:
    uneven = calc.by(nsr98=1, nsr10=0.5, imca=0.5)
    clause = calc.by(nsr98="F.2.10.4.3", nsr10="F.2.10.4.3", imca="7.3")
    about = Text("Factor on the block's tension", "Factor de la tensión del bloque")
    return calc.step("Ubs", 1 if stress == "uniform" else uneven, clause, about)


def has_ubs(calc: Calc) -> bool:
    """Whether block shear is the one equation with Ubs, or the older pair with Agt."""
    return calc.by(nsr98=False, nsr10=True, imca=True)


def require_ubs(calc: Calc, Ubs: Expr) -> None:
    if has_ubs(calc):
        clause = calc.by(nsr10="F.2.10.4.3", imca="7.3")
        calc.require((Ubs >= 1) | (Ubs <= 0.5), "Ubs is either 1 or 0.5", "Ubs es 1 o 0.5", clause)
    else:
        calc.require(
            Ubs >= 1,
            "NSR-98 has no Ubs: leave it out, or use NSR-10",
            "la NSR-98 no tiene Ubs: omítalo, o use la NSR-10",
        )


def nominal_block(
    calc: Calc,
    symbol: str,
    Agv: Expr,
    Anv: Expr,
    Agt: Expr,
    Ant: Expr,
    Fy: Expr,
    Fu: Expr,
    Ubs: Expr,
) -> Step:
    # As printed: NSR-98 does not cap the yielding term at rupture.
    pair = [
        when(Fu * Ant >= 0.6 * Fu * Anv, 0.6 * Fy * Agv + Fu * Ant, "F.2-65"),
        otherwise(0.6 * Fu * Anv + Fy * Agt, "F.2-66"),
    ]
    # The booklet prints Fy in the first term; rupture on the net area takes Fu.
    Rn = minimum(0.60 * Fu * Anv, 0.60 * Fy * Agv) + Ubs * Fu * Ant
    cases = calc.by(nsr98=pair, nsr10=[otherwise(Rn, "F.2.10.4-5")], imca=[otherwise(Rn, "7.3")])
    return calc.cases(symbol, *cases, about=BLOCK_SHEAR)
