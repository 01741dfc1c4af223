"""Encased and filled members under axial force."""

from typing import Annotated

from nsr_xl.equations import (
    LENGTH,
    PI,
    Expr,
    Step,
    const,
    maximum,
    minimum,
    otherwise,
    refuse,
    sqrt,
    when,
)
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.composite.cross_sections import (
    BarsAboutX,
    BarsAboutY,
    Column,
    Depth,
    Width,
    bar_yield,
    encased,
    filled,
    require_wall,
    squash_load,
)
from nsr_xl.provisions.composite.materials import (
    BarArea,
    BarYield,
    Lightweight,
    Modulus,
    usable_yield,
)
from nsr_xl.provisions.constants import MM, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import DISTANCE, SPAN, ConcreteStrength, Force, Length, YieldStress
from nsr_xl.provisions.sections import AnySection
from nsr_xl.quantities.editions import ALL, IMCA, NSR10

_LENGTH = SPAN.between(100, SPAN.high)
LengthX = Annotated[
    Expr, _LENGTH.meaning("Effective length about x", "Longitud efectiva respecto a x")
]
LengthY = Annotated[
    Expr, _LENGTH.meaning("Effective length about y", "Longitud efectiva respecto a y")
]
Tie = Annotated[
    Expr,
    DISTANCE.between(4, 32).meaning(
        "Diameter of the ties; 9.5 mm by default", "Diámetro de los estribos; 9.5 mm por omisión"
    ),
]

_NO_3_BAR = const(9.5, LENGTH)
BUCKLING = Text(
    "Flexural buckling of the composite column", "Pandeo por flexión de la columna compuesta"
)
Pair = tuple[Expr, Expr]


@worksheet_function(
    "Compressive strength of an I shape encased in concrete",
    "Resistencia a compresión de una sección I revestida de concreto",
    editions=ALL,
    example=(
        "W10X45",
        "A572-50",
        "4 m",
        "4 m",
        "28 MPa",
        "25000 MPa",
        "400 mm",
        "450 mm",
        "1140 mm2",
        "420 MPa",
    ),
)
def encased_compression(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    KLx: LengthX,
    KLy: LengthY,
    fc: ConcreteStrength,
    Ec: Modulus,
    B: Width,
    H: Depth,
    Asr: BarArea,
    Fyr: BarYield,
    *,
    Isrx: BarsAboutX = ZERO,
    Isry: BarsAboutY = ZERO,
    lightweight: Lightweight = False,
) -> Force:
    column = encased(calc, section, Fy, fc, B, H, Asr, Fyr, lightweight)
    _require_bars_inside(calc, Asr, (Isrx, Isry), H, B)

    def by_modified_steel() -> Step:
        radii = maximum(section.rx, 0.3 * H), maximum(section.ry, 0.3 * B)
        return _strength_1993(calc, column, Ec, (KLx, KLy), radii, (0.7, 0.6, 0.2))

    def by_stiffness() -> Step:
        return _strength_2010(calc, column, Ec, (KLx, KLy), (Isrx, Isry))

    return calc.by(nsr98=by_modified_steel, nsr10=by_stiffness, imca=by_stiffness)()


@worksheet_function(
    "Compressive strength of a hollow section filled with concrete",
    "Resistencia a compresión de un perfil tubular relleno de concreto",
    editions=ALL,
    example=("HSS10X6X3/8", "A500-B rect", "4 m", "4 m", "28 MPa", "25000 MPa"),
)
def filled_compression(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    KLx: LengthX,
    KLy: LengthY,
    fc: ConcreteStrength,
    Ec: Modulus,
    *,
    Asr: BarArea = ZERO,
    Fyr: BarYield | None = None,
    Isrx: BarsAboutX = ZERO,
    Isry: BarsAboutY = ZERO,
    lightweight: Lightweight = False,
) -> Force:
    column = filled(calc, section, Fy, fc, Asr, Fyr, lightweight)
    width = section.D if section.shape == "tube" else section.B
    _require_bars_inside(calc, Asr, (Isrx, Isry), section.d, width)

    def by_modified_steel() -> Step:
        require_wall(calc, section, Fy)
        radii = section.rx, section.ry
        return _strength_1993(calc, column, Ec, (KLx, KLy), radii, (1.0, 0.85, 0.4))

    def by_stiffness() -> Step:
        if Fyr is not None:
            calc.note(
                "In a filled member the bars count by their modulus, not by Fyr",
                "En un miembro relleno las barras cuentan por su módulo, no por Fyr",
            )
        return _strength_2010(calc, column, Ec, (KLx, KLy), (Isrx, Isry))

    return calc.by(nsr98=by_modified_steel, nsr10=by_stiffness, imca=by_stiffness)()


@worksheet_function(
    "Tensile yielding of an encased or filled member",
    "Fluencia a tensión de un miembro revestido o relleno",
    editions=(NSR10, IMCA),
    example=("W10X45", "A572-50", "1140 mm2", "420 MPa"),
)
def composite_tension(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    Asr: BarArea = ZERO,
    Fyr: BarYield | None = None,
) -> Force:
    section.require_shape(calc, "I", "box", "tube")
    steel = section.A * usable_yield(calc, "Fy,e", Fy)
    bars = Asr * usable_yield(calc, "Fyr,e", bar_yield(calc, Asr, Fyr, Fy))
    if section.shape == "I":
        clause = calc.by(nsr10="F.2.9.2-8", imca="AISC 360-10 I2-8")
    else:
        clause = calc.by(nsr10="F.2.9.2-14", imca="AISC 360-10 I2-14")
    Pn = calc.step("Pn", steel + bars, clause, Text("Tensile yielding", "Fluencia a tensión"))
    return calc.available(Pn, phi=0.90, omega=1.67)


@worksheet_function(
    "Greatest tie spacing in an encased column",
    "Separación máxima de los estribos de una columna revestida",
    editions=ALL,
    example=("400 mm", "450 mm"),
)
def encased_tie_spacing(calc: Calc, B: Width, H: Depth, *, d_tie: Tie = _NO_3_BAR) -> Length:
    clause = calc.by(nsr98="F.2.9.2.1(b)", nsr10="F.2.9.2.1.1(b)", imca="AISC 360-10 I2.1a")
    side = minimum(B, H)
    share = calc.by(nsr98=2 * side / 3, nsr10=0.5 * side, imca=0.5 * side)
    thin = refuse("ties must be at least 9.5 mm", "los estribos deben ser de al menos 9.5 mm")
    by_area = [otherwise(PI * d_tie**2 / 4 / (0.18 * MM), clause)]
    by_size = [
        when(d_tie >= 12.7 * MM, 406 * MM, clause),
        when(d_tie < 9.5 * MM, thin, clause),
        otherwise(305 * MM, clause),
    ]
    by_tie = calc.by(nsr98=by_area, nsr10=by_size, imca=by_size)
    return calc.least(
        "s,max",
        calc.step("s,size", share, clause, Text("Size of the column", "Tamaño de la columna")),
        calc.cases("s,tie", *by_tie, about=Text("Size of the tie", "Calibre del estribo")),
    )


def _require_bars_inside(calc: Calc, Asr: Expr, inertias: Pair, depth: Expr, width: Expr) -> None:
    calc.require(
        (inertias[0] <= Asr * depth**2 / 4) & (inertias[1] <= Asr * width**2 / 4),
        "the bars lie outside the concrete",
        "las barras quedan fuera del concreto",
    )


def _strength_1993(
    calc: Calc, c: Column, Ec: Expr, lengths: Pair, radii: Pair, factors: tuple[float, float, float]
) -> Step:
    As, (c1, c2, c3) = c.steel.A, factors
    calc.note(
        "The bars' moments of inertia play no part in NSR-98",
        "La inercia de las barras no interviene en la NSR-98",
    )
    Fmy = calc.step("Fmy", c.Fy + c1 * c.Fyr * c.Asr / As + c2 * c.fc * c.Ac / As, "F.2-51")
    Em = calc.step("Em", calc.E + c3 * Ec * c.Ac / As, "F.2-52")
    slenderness = []
    for axis, KL, r in zip("xy", lengths, radii, strict=True):
        rm = calc.step(f"rm{axis}", r, "F.2.9.2.2(a)")
        slenderness.append(calc.step(f"λc{axis}", KL / (rm * PI) * sqrt(Fmy / Em), "F.2-20"))
        calc.show(calc.step(f"Pe{axis}", As * Fmy / slenderness[-1] ** 2, "F.2.9.4"))
    lam = calc.greatest("λc", *slenderness)
    Fcr = calc.cases(
        "Fcr",
        when(lam <= 1.5, 0.658 ** (lam**2) * Fmy, "F.2-18"),
        otherwise(0.877 / lam**2 * Fmy, "F.2-19"),
    )
    return calc.available(calc.step("Pn", As * Fcr, "F.2-17", BUCKLING), phi=0.85, omega=2.00)


def _strength_2010(calc: Calc, c: Column, Ec: Expr, lengths: Pair, bars: Pair) -> Step:
    s = c.steel
    Pno = squash_load(calc, c, Ec)
    share = 2 * s.A / (c.Ac + s.A)
    if s.shape == "I":
        equation = calc.by(nsr10="F.2.9.2-7", imca="AISC 360-10 I2-7")
        C = calc.step("C1", minimum(0.1 + share, 0.3), equation)
        Esr, clause = 0.5 * calc.E, calc.by(nsr10="F.2.9.2-6", imca="AISC 360-10 I2-6")
    else:
        equation = calc.by(nsr10="F.2.9.2-13", imca="AISC 360-10 I2-13")
        C = calc.step("C3", minimum(0.6 + share, 0.9), equation)
        Esr, clause = calc.E, calc.by(nsr10="F.2.9.2-12", imca="AISC 360-10 I2-12")
    euler = calc.by(nsr10="F.2.9.2-5", imca="AISC 360-10 I2-5")
    loads = []
    for axis, KL, Is, Isr, core in zip("xy", lengths, (s.Ix, s.Iy), bars, c.inertias, strict=True):
        Ic = calc.step(f"Ic{axis}", core - Isr)
        EI = calc.step(f"EIeff,{axis}", calc.E * Is + Esr * Isr + C * Ec * Ic, clause)
        loads.append(calc.step(f"Pe{axis}", PI**2 * EI / KL**2, euler))
    Pe = calc.least("Pe", *loads)
    stocky = calc.by(nsr10=Pe >= 0.44 * Pno, imca=Pno / Pe <= 2.25)
    inelastic = Pno * 0.658 ** (Pno / Pe)
    Pn = calc.cases(
        "Pn",
        when(stocky, inelastic, calc.by(nsr10="F.2.9.2-2", imca="AISC 360-10 I2-2")),
        otherwise(0.877 * Pe, calc.by(nsr10="F.2.9.2-3", imca="AISC 360-10 I2-3")),
        about=BUCKLING,
    )
    calc.note(
        "The bare steel's NSR_COMPRESSION may be used where it is greater",
        "Puede usarse NSR_COMPRESSION del acero solo si resulta mayor",
    )
    return calc.available(Pn, phi=0.75, omega=2.00)
