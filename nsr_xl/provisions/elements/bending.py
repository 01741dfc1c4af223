"""A connecting plate bent in its own plane."""

from typing import Annotated

from nsr_xl.equations import Expr, floor, otherwise, when
from nsr_xl.language import Text
from nsr_xl.provisions.bolts.bearing import require_clear_holes
from nsr_xl.provisions.bolts.holes import HoleDiameter, deducted_width
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import ONE, UNCITED
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.flexure.kinds import MomentGradient, UnbracedLength
from nsr_xl.provisions.flexure.members import flexure
from nsr_xl.provisions.kinds import (
    COUNT,
    DISTANCE,
    BoltDiameter,
    Moment,
    TensileStrength,
    YieldStress,
    require_steel,
)
from nsr_xl.provisions.sections import AnySection
from nsr_xl.quantities.editions import ALL

HolesAcross = Annotated[
    Expr,
    COUNT.meaning(
        "Standard holes in one row centred on the plate's depth",
        "Perforaciones estándar en una fila centrada en la altura de la platina",
    ),
]
HoleSpacing = Annotated[
    Expr, DISTANCE.meaning("Spacing of those holes", "Separación de esas perforaciones")
]

MANUAL = "AISC Manual Part 9"


@worksheet_function(
    "Moment strength of a plate in its plane: yielding, buckling, and rupture at a row of holes",
    "Resistencia a flexión de una platina en su plano: fluencia, pandeo y rotura en perforaciones",
    editions=ALL,
    example=("plate 300x10 mm", "A36", "A36", "100 mm", 1, "3/4 in", 4, "75 mm"),
)
def plate_flexure(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    Fu: TensileStrength,
    Lb: UnbracedLength,
    Cb: MomentGradient = ONE,
    d_bolt: BoltDiameter | None = None,
    n: HolesAcross | None = None,
    s: HoleSpacing | None = None,
    *,
    dh: HoleDiameter | None = None,
) -> Moment:
    section.require_shape(calc, "flat-bar")
    require_steel(calc, Fy, Fu)
    gross = flexure(calc, section, Fy, Lb, Cb)
    Z = section.Zx
    if d_bolt is not None and n is not None:
        wh = deducted_width(calc, d_bolt, "standard", "tension", dh)
        span = 0 if s is None else (n - 1) * s
        require_clear_holes(calc, wh, (section.d - span) / 2, s, n)
        pitch = wh if s is None else s  # with one hole its term is zero
        Z = calc.cases(
            "Znet",
            when(n > 2 * floor(n / 2), Z - section.t * wh * ((n**2 - 1) * pitch + wh) / 4, MANUAL),
            otherwise(Z - section.t * wh * n**2 * pitch / 4, MANUAL),
            about=Text("Net plastic modulus", "Módulo plástico neto"),
        )
    elif any(given is not None for given in (d_bolt, n, s, dh)):
        calc.refuse("holes need both d_bolt and n", "las perforaciones requieren d_bolt y n")
    calc.note(
        "Shear and axial force in the plate are separate checks",
        "El cortante y la fuerza axial en la platina se revisan por separado",
        calc.by(nsr98="F.2.10.5.3", nsr10="F.2.10.4.5", imca=UNCITED),
    )
    rupture = calc.step("Mnu", Fu * Z, MANUAL, Text("Flexural rupture", "Rotura por flexión"))
    return calc.least("Mc", gross, calc.available(rupture, phi=0.75, omega=2.00))
