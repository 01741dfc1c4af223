"""A connecting plate bent in its own plane."""

from typing import Annotated

from nsr_xl.equations import Expr, Step, const, floor, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.bolts.bearing import require_clear_holes
from nsr_xl.provisions.bolts.holes import HoleDiameter, deducted_width
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import ONE, UNCITED
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.elements.plates import Thickness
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
from nsr_xl.provisions.sections import AnySection, Form, Profile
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
Depth = Annotated[
    Expr,
    DISTANCE.meaning(
        "Depth of the plate, in the plane of the moment",
        "Altura de la platina, en el plano del momento",
    ),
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
        Z = _net_modulus(calc, section.Zx, section.d, section.t, d_bolt, n, s, dh)
    elif any(given is not None for given in (d_bolt, n, s, dh)):
        calc.refuse("holes need both d_bolt and n", "las perforaciones requieren d_bolt y n")
    calc.note(
        "Shear and axial force in the plate are separate checks",
        "El cortante y la fuerza axial en la platina se revisan por separado",
        calc.by(nsr98="F.2.10.5.3", nsr10="F.2.10.4.5", imca=UNCITED),
    )
    return calc.least("Mc", gross, _rupture(calc, Fu, Z))


@worksheet_function(
    "Moment strength of a plate's gross section, from its dimensions: yielding and buckling",
    "Resistencia a flexión de la sección bruta de una platina, por sus dimensiones",
    editions=ALL,
    example=("300 mm", "10 mm", "A36", "100 mm"),
)
def plate_moment(
    calc: Calc,
    h: Depth,
    t: Thickness,
    Fy: YieldStress,
    Lb: UnbracedLength,
    Cb: MomentGradient = ONE,
) -> Moment:
    calc.require(
        h >= t,
        "the depth, in the plane of the moment, is less than the thickness",
        "la altura, en el plano del momento, es menor que el espesor",
    )
    bar = {
        "d": h,
        "t": t,
        "A": h * t,
        "Zx": calc.step("Zx", t * h**2 / 4),
        "Sx": calc.step("Sx", t * h**2 / 6),
        "Ix": t * h**3 / 12,
        "Iy": h * t**3 / 12,
        "ry": t / sqrt(12),
        "J": calc.step("J", h * t**3 * (1 / const(3) - 0.21 * t / h * (1 - (t / h) ** 4 / 12))),
    }
    form = Form("flat-bar", welded=False, doubly_symmetric=True)
    return flexure(calc, Profile(form, bar), Fy, Lb, Cb)


@worksheet_function(
    "Flexural rupture of a plate at a row of holes, from its dimensions",
    "Rotura por flexión de una platina en una fila de perforaciones, por sus dimensiones",
    editions=ALL,
    example=("300 mm", "10 mm", "A36", "3/4 in", 4, "75 mm"),
)
def plate_moment_rupture(
    calc: Calc,
    h: Depth,
    t: Thickness,
    Fu: TensileStrength,
    d_bolt: BoltDiameter,
    n: HolesAcross,
    s: HoleSpacing,
    *,
    dh: HoleDiameter | None = None,
) -> Moment:
    return _rupture(calc, Fu, _net_modulus(calc, t * h**2 / 4, h, t, d_bolt, n, s, dh))


def _net_modulus(
    calc: Calc, Z: Expr, h: Expr, t: Expr, d: Expr, n: Expr, s: Expr | None, dh: Expr | None
) -> Step:
    wh = deducted_width(calc, d, "standard", "tension", dh)
    span = 0 if s is None else (n - 1) * s
    require_clear_holes(calc, wh, (h - span) / 2, s, n)
    pitch = wh if s is None else s  # with one hole its term is zero
    return calc.cases(
        "Znet",
        when(n > 2 * floor(n / 2), Z - t * wh * ((n**2 - 1) * pitch + wh) / 4, MANUAL),
        otherwise(Z - t * wh * n**2 * pitch / 4, MANUAL),
        about=Text("Net plastic modulus", "Módulo plástico neto"),
    )


def _rupture(calc: Calc, Fu: Expr, Z: Expr) -> Step:
    Mnu = calc.step("Mnu", Fu * Z, MANUAL, Text("Flexural rupture", "Rotura por flexión"))
    return calc.available(Mnu, phi=0.75, omega=2.00)
