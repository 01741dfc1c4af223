"""Encased and filled cross-sections: their concrete, limits, squash load and stiffness."""

from typing import Annotated, NamedTuple

from nsr_xl.equations import LENGTH, PI, Expr, Step, maximum, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.composite.materials import usable_concrete, usable_yield
from nsr_xl.provisions.constants import ZERO
from nsr_xl.provisions.kinds import DISTANCE
from nsr_xl.provisions.sections import Profile
from nsr_xl.quantities.quantity import Quantity

Width = Annotated[
    Expr,
    DISTANCE.between(100, 5000).meaning(
        "Width of the concrete, along the flanges", "Ancho del concreto, paralelo a los patines"
    ),
]
Depth = Annotated[
    Expr,
    DISTANCE.between(100, 5000).meaning(
        "Depth of the concrete, along the web", "Altura del concreto, paralela al alma"
    ),
]
_INERTIA = Quantity(Text("Moment of inertia", "Momento de inercia"), LENGTH**4, 0, 1e13)
BarsAboutX = Annotated[
    Expr,
    _INERTIA.meaning(
        "Bars' moment of inertia about x; 0 by default",
        "Inercia de las barras respecto a x; 0 por omisión",
    ),
]
BarsAboutY = Annotated[
    Expr,
    _INERTIA.meaning(
        "Bars' moment of inertia about y; 0 by default",
        "Inercia de las barras respecto a y; 0 por omisión",
    ),
]

SQUASH = Text("Strength with no length effects", "Resistencia sin efectos de longitud")


class Column(NamedTuple):
    """A composite cross-section, with the strengths that the code lets it count on."""

    steel: Profile
    Fy: Expr
    fc: Expr
    Fyr: Expr
    Asr: Expr
    Ac: Expr
    inertias: tuple[Expr, Expr]  # of the concrete and the bars together, about x and y


def encased(
    calc: Calc,
    s: Profile,
    Fy: Expr,
    fc: Expr,
    B: Expr,
    H: Expr,
    Asr: Expr,
    Fyr: Expr,
    lightweight: bool,
) -> Column:
    s.require_shape(calc, "I")
    if not s.doubly_symmetric:
        calc.refuse(
            "the steel core must be doubly symmetric",
            "el núcleo debe tener simetría doble",
            "section",
        )
    calc.require(
        (s.bf < B) & (s.d < H),
        "the concrete must enclose the steel",
        "el concreto debe envolver el acero",
    )
    Ag = calc.step("Ag", B * H)
    calc.by(nsr98=_require_bars_1993, nsr10=_require_bars, imca=_require_bars)(calc, Asr, Ag)
    inertias = (B * H**3 / 12 - s.Ix, H * B**3 / 12 - s.Iy)
    return _column(calc, s, (Fy, fc, Fyr), Asr, Ag - s.A, inertias, lightweight)


def _require_bars_1993(calc: Calc, Asr: Expr, Ag: Expr) -> None:
    calc.require(
        Asr > 0, "the encasement needs bars", "el revestimiento requiere barras", "F.2.9.2.1(b)"
    )
    calc.note(
        "Not checked: ties, 0.18 mm²/mm of bars each way, and 38 mm of cover",
        "No se revisan los estribos, los 0.18 mm²/mm de refuerzo ni los 38 mm de recubrimiento",
        "F.2.9.2.1(b)",
    )


def _require_bars(calc: Calc, Asr: Expr, Ag: Expr) -> None:
    rho = calc.step("ρsr", Asr / Ag, calc.by(nsr10="F.2.9.2-1", imca="AISC 360-10 I2-1"))
    calc.require(
        rho >= 0.004,
        "the bars must be at least 0.4 % of the section",
        "las barras deben ser al menos el 0.4 % de la sección",
    )
    calc.note(
        "Not checked: ties, and a gap of 1.5 db and 38 mm between the steel and the bars",
        "No se revisan los estribos ni la separación de 1.5 db y 38 mm entre perfil y barras",
        calc.by(nsr10="F.2.9.2.1.1(b), F.2.9.2.1.5", imca="AISC 360-10 I2.1a, I2.1e"),
    )


def filled(
    calc: Calc, s: Profile, Fy: Expr, fc: Expr, Asr: Expr, Fyr: Expr | None, lightweight: bool
) -> Column:
    s.require_shape(calc, "box", "tube")
    if s.shape == "tube":
        Di = calc.step("Di", s.D - 2 * s.t)
        core, inertias = PI * Di**2 / 4, (PI * Di**4 / 64, PI * Di**4 / 64)
    else:
        bi, hi = calc.step("bi", s.B - 2 * s.t), calc.step("hi", s.d - 2 * s.t)
        core, inertias = bi * hi, (bi * hi**3 / 12, hi * bi**3 / 12)
        if not s.welded:
            corners = (4 - PI) * s.t**2  # an inner radius of t
            core -= corners
            inertias = (inertias[0] - corners * hi**2 / 4, inertias[1] - corners * bi**2 / 4)
    return _column(
        calc, s, (Fy, fc, bar_yield(calc, Asr, Fyr, Fy)), Asr, core, inertias, lightweight
    )


def bar_yield(calc: Calc, Asr: Expr, Fyr: Expr | None, Fy: Expr) -> Expr:
    """Fyr may be left out where there are no bars, and then any stress serves."""
    if Fyr is None:
        calc.require(Asr <= 0, "bars need their Fyr", "las barras requieren su Fyr")
    return Fy if Fyr is None else Fyr


def _column(
    calc: Calc,
    s: Profile,
    strengths: tuple[Expr, Expr, Expr],
    Asr: Expr,
    core: Expr,
    inertias: tuple[Expr, Expr],
    lightweight: bool,
) -> Column:
    Fy, fc, Fyr = strengths
    calc.require(
        Asr <= 0.25 * core,
        "the bars do not fit in the concrete",
        "las barras no caben en el concreto",
    )
    least = calc.by(nsr98=4, nsr10=1, imca=1)
    if s.shape == "I":
        clause = calc.by(nsr98="F.2.9.2.1(a)", nsr10="F.2.9.2.1.1(a)", imca="AISC 360-10 I2.1a")
    else:
        clause = calc.by(nsr98="F.2.9.2.1(a)", nsr10="F.2.9.2.2.1", imca="AISC 360-10 I2.2a")
    calc.require(
        s.A >= least / 100 * (s.A + core),
        f"the steel must be at least {least} % of the section",
        f"el acero debe ser al menos el {least} % de la sección",
        clause,
    )
    return Column(
        s,
        usable_yield(calc, "Fy,e", Fy),
        usable_concrete(calc, fc, lightweight, column=True),
        usable_yield(calc, "Fyr,e", Fyr),
        Asr,
        calc.step("Ac", core if Asr is ZERO else core - Asr),
        inertias,
    )


def require_wall(calc: Calc, s: Profile, Fy: Expr) -> None:
    """NSR-98 admits one class of wall."""
    least = (
        s.D * sqrt(Fy / (8 * calc.E))
        if s.shape == "tube"
        else maximum(s.B, s.d) * sqrt(Fy / (3 * calc.E))
    )
    calc.require(
        s.t >= calc.step("t,min", least, "F.2.9.2.1(e)"),
        "the wall is too thin",
        "la pared es muy delgada",
        "F.2.9.2.1(e)",
    )


def local_buckling(calc: Calc, s: Profile, Fy: Expr, lam: Expr) -> Step:
    if s.shape == "tube":
        clause = calc.by(nsr10="F.2.9.2-11", imca="AISC 360-10 I2-11")
        return calc.step("Fcr", 0.72 * Fy / (lam * Fy / calc.E) ** 0.2, clause)
    clause = calc.by(nsr10="F.2.9.2-10", imca="AISC 360-10 I2-10")
    return calc.step("Fcr", 9 * calc.E / lam**2, clause)


def squash_load(calc: Calc, c: Column, Ec: Expr) -> Step:
    """Pno of NSR-10 and IMCA."""
    s = c.steel
    if s.shape == "I":
        clause = calc.by(nsr10="F.2.9.2-4", imca="AISC 360-10 I2-4")
        return calc.step("Pno", s.A * c.Fy + c.Asr * c.Fyr + 0.85 * c.Ac * c.fc, clause, SQUASH)

    table = calc.by(nsr10="Table F.2.9.1-1a", imca="AISC 360-10 Table I1.1a")
    if s.shape == "tube":
        ratio, unit, factors, C2 = s.D / s.t, calc.E / c.Fy, (0.15, 0.19, 0.31), 0.95
    else:
        ratio, unit = maximum(s.b, s.h) / s.t, sqrt(calc.E / c.Fy)
        factors, C2 = (2.26, 3.0, 5.0), 0.85
    lam = calc.step("λ", ratio, table)
    lp, lr = calc.step("λp", factors[0] * unit, table), calc.step("λr", factors[1] * unit, table)
    calc.require(lam <= factors[2] * unit, "the wall is too thin", "la pared es muy delgada", table)
    concrete = c.fc * (c.Ac + c.Asr * calc.E / Ec)
    clause = calc.by(nsr10="F.2.9.2-9b", imca="AISC 360-10 I2-9b")
    Pp = calc.step("Pp", s.A * c.Fy + C2 * concrete, clause)
    calc.show(Pp)  # load transfer takes it whatever the class
    clause = calc.by(nsr10="F.2.9.2-9d", imca="AISC 360-10 I2-9d")
    Py = calc.step("Py", s.A * c.Fy + 0.7 * concrete, clause)
    Fcr = local_buckling(calc, s, c.Fy, lam)
    noncompact = Pp - (Pp - Py) * (lam - lp) ** 2 / (lr - lp) ** 2
    slender = s.A * Fcr + 0.7 * concrete
    return calc.cases(
        "Pno",
        when(lam <= lp, Pp, calc.by(nsr10="F.2.9.2-9a", imca="AISC 360-10 I2-9a")),
        when(lam <= lr, noncompact, calc.by(nsr10="F.2.9.2-9c", imca="AISC 360-10 I2-9c")),
        otherwise(slender, calc.by(nsr10="F.2.9.2-9e", imca="AISC 360-10 I2-9e")),
        about=SQUASH,
    )
