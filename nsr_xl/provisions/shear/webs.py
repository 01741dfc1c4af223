"""A flat plate in shear: its coefficient Cv, and its strength with no tension field."""

from dataclasses import replace

from nsr_xl.equations import Expr, Operand, Step, otherwise, sqrt, when
from nsr_xl.equations.graph import Branch
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.constants import KSI, MPA
from nsr_xl.provisions.sections import Profile

YIELDING = Text("Shear yielding", "Fluencia por cortante")
INELASTIC = Text("Inelastic shear buckling", "Pandeo inelástico por cortante")
ELASTIC = Text("Elastic shear buckling", "Pandeo elástico por cortante")

# Of a plate with a free edge.
KV_OUTSTANDING = 1.2


def web_slenderness(calc: Calc, ratio: Expr) -> Step:
    clause = calc.by(nsr98="F.2.6.2.2", nsr10="F.2.7.2.1", imca="AISC 360-10 G2.1")
    return calc.step("h/tw", ratio, clause)


def web_area(calc: Calc, section: Profile) -> Step:
    clause = calc.by(nsr98="F.2.6.2.1", nsr10="F.2.7.2.1", imca="AISC 360-10 G2.1")
    return calc.step("Aw", section.d * section.tw, clause)


def require_unstiffened(calc: Calc, h_tw: Expr) -> None:
    calc.require(
        h_tw <= 260,
        "a web with h/tw over 260 needs stiffeners: use NSR_STIFFENED_SHEAR",
        "un alma con h/tw mayor de 260 requiere rigidizadores: use NSR_STIFFENED_SHEAR",
        calc.by(nsr98="F.2.6.2.2", nsr10="F.2.7.2.1", imca="AISC 360-10 G2.1"),
    )


def coefficient(calc: Calc, Fy: Expr, h_tw: Expr, kv: Operand, symbol: str = "Cv") -> Step:
    """Cv: the share of the shear yield stress at which the plate buckles."""
    cases = calc.by(nsr98=_coefficient_1993, nsr10=_coefficient_2010, imca=_coefficient_2010)
    return calc.cases(symbol, *cases(calc, Fy, h_tw, kv))


def _coefficient_1993(calc: Calc, Fy: Expr, h_tw: Expr, kv: Operand) -> list[Branch]:
    scale = sqrt(kv / (Fy / KSI))
    return [
        when(h_tw <= 187 * scale, 1, "AISC LRFD 1993 A-F2-1", YIELDING),
        when(h_tw <= 234 * scale, 187 * scale / h_tw, "AISC LRFD 1993 A-G3-5", INELASTIC),
        otherwise(44_000 * KSI * kv / (h_tw**2 * Fy), "AISC LRFD 1993 A-G3-6", ELASTIC),
    ]


def _coefficient_2010(calc: Calc, Fy: Expr, h_tw: Expr, kv: Operand) -> list[Branch]:
    scale = sqrt(kv * calc.E / Fy)
    stocky = calc.by(nsr10="F.2.7.2-3", imca="AISC 360-10 G2-3")
    inelastic = calc.by(nsr10="F.2.7.2-4", imca="AISC 360-10 G2-4")
    elastic = calc.by(nsr10="F.2.7.2-5", imca="AISC 360-10 G2-5")
    return [
        when(h_tw <= 1.10 * scale, 1, stocky, YIELDING),
        when(h_tw <= 1.37 * scale, 1.10 * scale / h_tw, inelastic, INELASTIC),
        otherwise(1.51 * calc.E * kv / (h_tw**2 * Fy), elastic, ELASTIC),
    ]


def named_after(calc: Calc, symbol: str, value: Expr, clause: str, source: Step) -> Step:
    """A strength that takes the name of its limit state from the step that decides it."""
    return calc.cases(symbol, replace(otherwise(value, clause), follows=(source,)))


def plate_strength(calc: Calc, Fy: Expr, Aw: Expr, Cv: Step, symbol: str = "Vn") -> Step:
    clause = calc.by(nsr98="AISC LRFD 1993 A-G3-3", nsr10="F.2.7.2-1", imca="AISC 360-10 G2-1")
    return named_after(calc, symbol, 0.6 * Fy * Aw * Cv, clause, Cv)


def unstiffened_strength(calc: Calc, Fy: Expr, Aw: Expr, h_tw: Expr) -> Step:
    """Vn of a web that flanges hold along both edges."""
    strength = calc.by(nsr98=_unstiffened_1993, nsr10=_unstiffened_2010, imca=_unstiffened_2010)
    return strength(calc, Fy, Aw, h_tw)


def _unstiffened_2010(calc: Calc, Fy: Expr, Aw: Expr, h_tw: Expr) -> Step:
    return plate_strength(calc, Fy, Aw, coefficient(calc, Fy, h_tw, 5))


def _unstiffened_1993(calc: Calc, Fy: Expr, Aw: Expr, h_tw: Expr) -> Step:
    stocky, slender = 1100 / sqrt(Fy / MPA), 1375 / sqrt(Fy / MPA)
    return calc.cases(
        "Vn",
        when(h_tw <= stocky, 0.6 * Fy * Aw, "F.2-43", YIELDING),
        when(h_tw <= slender, 0.6 * Fy * Aw * (stocky / h_tw), "F.2-44", INELASTIC),
        otherwise(905_000 * MPA * Aw / h_tw**2, "F.2-45", ELASTIC),
    )


def available_shear(calc: Calc, Vn: Step) -> Step:
    return calc.available(Vn, phi=0.90, omega=1.67)


def available_web_shear(calc: Calc, section: Profile, Fy: Expr, h_tw: Expr, Vn: Step) -> Step:
    """The stocky web of a rolled I shape earns a better factor, but not in NSR-98."""
    rolled = section.shape == "I" and not section.welded
    if not calc.by(nsr98=False, nsr10=rolled, imca=rolled):
        return available_shear(calc, Vn)
    stocky = h_tw <= 2.24 * sqrt(calc.E / Fy)
    better = calc.by(nsr10="F.2.7.2-2", imca="AISC 360-10 G2-2")
    usual = calc.by(nsr10="F.2.7.1", imca="AISC 360-10 G1")
    phi = calc.cases("φv", when(stocky, 1.00, better), otherwise(0.90, usual))
    omega = calc.cases("Ωv", when(stocky, 1.50, better), otherwise(1.67, usual))
    return calc.available(Vn, phi, omega)
