"""The anchor's own steel, in tension and in shear."""

from typing import Annotated

from nsr_xl.equations import PI, Expr, Step, minimum, otherwise, refuse, when
from nsr_xl.language import Text
from nsr_xl.provisions.anchors.concrete import NO_ASD
from nsr_xl.provisions.anchors.kinds import Brittle, Diameter
from nsr_xl.provisions.bolts.sizes import INCH_SIZES, is_size
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import INCH, MM, MPA, ONE
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import (
    COUNT,
    SURFACE,
    Force,
    TensileStrength,
    YieldStress,
    require_steel,
)
from nsr_xl.quantities.editions import NSR10
from nsr_xl.quantities.kinds import Flag

Loaded = Annotated[
    Expr,
    COUNT.meaning(
        "Anchors that share the force equally; 1 by default",
        "Anclajes que se reparten la fuerza por igual; 1 por omisión",
    ),
]
EffectiveArea = Annotated[
    Expr,
    SURFACE.between(10, 10_000).meaning(
        "Effective area of one anchor; by default that of a coarse thread, or a stud's shank",
        "Área efectiva de un anclaje; por omisión, la de rosca ordinaria o la del vástago soldado",
    ),
]
Grout = Annotated[
    bool,
    Flag(
        Text(
            "TRUE if the plate sits on a pad of grout",
            "VERDADERO si la platina se apoya sobre mortero de relleno",
        )
    ),
]
Stud = Annotated[
    bool,
    Flag(
        Text(
            "TRUE for a headed stud welded to the plate, not a threaded bolt or rod",
            "VERDADERO para un perno con cabeza soldado a la platina, no uno roscado",
        )
    ),
]

TENSION = Text("Anchor steel in tension", "Acero del anclaje a tracción")
SHEAR = Text("Anchor steel in shear", "Acero del anclaje a cortante")
_AREA = Text("Effective area of one anchor", "Área efectiva de un anclaje")
_THREAD = "ACI 318-08 RD.5.1.2"

# Coarse threads by diameter in mm: UNC's threads to the inch, and the ISO pitch in mm.
_UNC_SIZES = (9.5, *INCH_SIZES, 44.45, 50.8)
_UNC = dict(zip(_UNC_SIZES, (16, 13, 11, 10, 9, 8, 7, 7, 6, 6, 5, 4.5), strict=True))
_ISO = {10: 1.5, 12: 1.75, 16: 2, 20: 2.5, 22: 2.5, 24: 3, 27: 3, 30: 3.5, 36: 4, 42: 4.5, 48: 5}
_UNLISTED = refuse(
    "no coarse thread is listed for this diameter (3/8 to 2 in, M10 to M48): give Ase",
    "no hay rosca ordinaria tabulada para este diámetro (3/8 a 2 in, M10 a M48): indique Ase",
)


@worksheet_function(
    "Steel strength of cast-in anchors in tension",
    "Resistencia del acero de anclajes preinstalados a tracción",
    editions=(NSR10,),
    example=("7/8 in", "F1554-36", "F1554-36", 4),
)
def anchor_tension(
    calc: Calc,
    d: Diameter,
    Fy: YieldStress,
    Fu: TensileStrength,
    n: Loaded = ONE,
    *,
    Ase: EffectiveArea | None = None,
    stud: Stud = False,
    brittle: Brittle = False,
) -> Force:
    area, futa = _effective_area(calc, d, Ase, stud), _usable_strength(calc, Fy, Fu, "C-D.5.1.2")
    Nsa = calc.step("Nsa", n * area * futa, "C-D-3", TENSION)
    return calc.available(Nsa, 0.65 if brittle else 0.75, NO_ASD)


@worksheet_function(
    "Steel strength of cast-in anchors in shear",
    "Resistencia del acero de anclajes preinstalados a cortante",
    editions=(NSR10,),
    example=("7/8 in", "F1554-36", "F1554-36", True, 2),
)
def anchor_shear(
    calc: Calc,
    d: Diameter,
    Fy: YieldStress,
    Fu: TensileStrength,
    grout: Grout,
    n: Loaded = ONE,
    *,
    Ase: EffectiveArea | None = None,
    stud: Stud = False,
    brittle: Brittle = False,
) -> Force:
    area, futa = _effective_area(calc, d, Ase, stud), _usable_strength(calc, Fy, Fu, "C-D.6.1.2")
    Vsa, clause = (n * area * futa, "C-D-19") if stud else (n * 0.6 * area * futa, "C-D-20")
    if grout:
        Vsa = calc.step("kg", 0.80, "C-D.6.1.3", Text("Grout pad", "Mortero de relleno")) * Vsa
    return calc.available(calc.step("Vsa", Vsa, clause, SHEAR), 0.60 if brittle else 0.65, NO_ASD)


def _usable_strength(calc: Calc, Fy: Expr, Fu: Expr, clause: str) -> Step:
    require_steel(calc, Fy, Fu)
    about = Text("Usable tensile strength", "Resistencia a tracción utilizable")
    return calc.step("futa", minimum(Fu, 1.9 * Fy, 860 * MPA), clause, about)


def _effective_area(calc: Calc, d: Expr, Ase: Expr | None, stud: bool) -> Expr:
    if Ase is not None:
        calc.require(
            Ase <= 1.01 * PI * d**2 / 4,  # a tabulated area may be rounded up
            "the effective area cannot exceed that of the shank",
            "el área efectiva no puede superar la del vástago",
        )
        return Ase
    if stud:
        return calc.step("Ase", PI * d**2 / 4, about=_AREA)
    pitch = calc.cases(
        "p",
        *(when(is_size(d, size), 1 * INCH / threads) for size, threads in _UNC.items()),
        *(when(is_size(d, size), pitch * MM) for size, pitch in _ISO.items()),
        otherwise(_UNLISTED),
        about=Text("Pitch of the coarse thread", "Paso de la rosca ordinaria"),
    )
    return calc.step("Ase", PI / 4 * (d - 0.9743 * pitch) ** 2, _THREAD, _AREA)
