"""Filled members in bending."""

from nsr_xl.equations import PI, Expr, Step, atan, maximum, minimum, otherwise, sqrt, when
from nsr_xl.language import Text
from nsr_xl.provisions.calc import Calc
from nsr_xl.provisions.composite.bending import AXIS_OFFSET, available_moment
from nsr_xl.provisions.composite.cross_sections import (
    Column,
    filled,
    local_buckling,
    require_wall,
)
from nsr_xl.provisions.composite.materials import Lightweight
from nsr_xl.provisions.composite.plastic import PLASTIC
from nsr_xl.provisions.constants import DEGREE, ZERO
from nsr_xl.provisions.definition import worksheet_function
from nsr_xl.provisions.kinds import (
    Axis,
    ConcreteStrength,
    Moment,
    YieldStress,
)
from nsr_xl.provisions.sections import AnySection
from nsr_xl.quantities.editions import ALL

_AXIS = Text("Depth of the neutral axis", "Profundidad del eje neutro")
LOCAL = Text("Local buckling of the wall", "Pandeo local de la pared")


@worksheet_function(
    "Moment strength of a hollow section filled with concrete, with no bars. "
    "In NSR-98, only for beam-columns with Pu/φPn of 0.3 or more",
    "Resistencia a flexión de un perfil tubular relleno de concreto, sin barras. "
    "En la NSR-98, solo para vigas-columna con Pu/φPn de 0.3 o más",
    editions=ALL,
    example=("HSS10X6X3/8", "A500-B rect", "28 MPa"),
)
def filled_flexure(
    calc: Calc,
    section: AnySection,
    Fy: YieldStress,
    fc: ConcreteStrength,
    *,
    axis: Axis = "x",
    lightweight: Lightweight = False,
) -> Moment:
    c = filled(calc, section, Fy, fc, ZERO, None, lightweight)
    clause = calc.by(nsr98="F.2.9.4", nsr10="F.2.9.3-3a", imca="AISC 360-10 I3-3a")
    Mp = (
        _round_plastic(calc, c, clause)
        if section.shape == "tube"
        else _box_plastic(calc, c, axis, clause)
    )

    def of_thick_walls() -> Step:
        require_wall(calc, section, Fy)
        return calc.step("Mn", Mp)

    def by_class() -> Step:
        table = calc.by(nsr10="Table F.2.9.1-1b", imca="AISC 360-10 Table I1.1b")
        if section.shape == "box":
            return _box_by_class(calc, c, axis, Mp, table)
        return _round_by_class(calc, c, Mp, table)

    return available_moment(calc, calc.by(nsr98=of_thick_walls, nsr10=by_class, imca=by_class)())


def _box_plastic(calc: Calc, c: Column, axis: str, clause: str) -> Step:
    s, f = c.steel, 0.85 * c.fc
    b, h, Zs = (s.B, s.d, s.Zx) if axis == "x" else (s.d, s.B, s.Zy)
    bi, hi = b - 2 * s.t, h - 2 * s.t
    Zc = calc.step(
        "Zc",
        bi * hi**2 / 4 - (bi * hi - c.Ac) * hi / 2,
        clause,
        Text("Plastic modulus of the concrete", "Módulo plástico del concreto"),
    )
    hn = calc.step("hn", f * c.Ac / (2 * (f * bi + 4 * s.t * c.Fy)), clause, AXIS_OFFSET)
    return calc.step(
        "Mp", (Zs - 2 * s.t * hn**2) * c.Fy + (Zc - bi * hn**2) * f / 2, clause, PLASTIC
    )


def _round_plastic(calc: Calc, c: Column, clause: str) -> Step:
    """The moment is stationary at the neutral axis, so one Newton step from a box's hn does."""
    s, f = c.steel, calc.by(nsr98=0.85, nsr10=0.95, imca=0.95) * c.fc
    Ro, Ri = calc.step("Ro", s.D / 2), calc.step("Ri", s.D / 2 - s.t)

    def half_chord(R: Expr, h: Expr) -> Expr:
        return sqrt(R**2 - h**2)

    def segment(R: Expr, h: Expr) -> Expr:
        return R**2 * atan(half_chord(R, h) / h) / (180 * DEGREE) * PI - h * half_chord(R, h)

    h0 = calc.step(
        "hn,0",
        f * c.Ac / (4 * f * Ri + 8 * s.t * c.Fy),
        clause,
        Text("Trial neutral axis", "Eje neutro de tanteo"),
    )
    inner, outer = (
        calc.step("Ai", segment(Ri, h0), clause),
        calc.step("Ao", segment(Ro, h0), clause),
    )
    excess = f * inner + c.Fy * (2 * (outer - inner) - PI * (Ro**2 - Ri**2))
    rate = 2 * f * half_chord(Ri, h0) + 4 * c.Fy * (half_chord(Ro, h0) - half_chord(Ri, h0))
    excess = calc.step("ΔP", excess, clause, Text("Force out of balance", "Fuerza sin equilibrar"))
    hn = calc.step("hn", h0 + excess / rate, clause, AXIS_OFFSET)
    Si, So = (
        calc.step(name, 2 * half_chord(R, hn) ** 3 / 3 - hn * segment(R, hn), clause)
        for name, R in (("Si", Ri), ("So", Ro))
    )
    return calc.step(
        "Mp", f * Si + c.Fy * (2 * (So - Si) + hn * PI * (Ro**2 - Ri**2)), clause, PLASTIC
    )


def _round_by_class(calc: Calc, c: Column, Mp: Step, table: str) -> Step:
    lam = calc.step("λ", c.steel.D / c.steel.t, table)
    lp, lr = (
        calc.step("λp", 0.09 * calc.E / c.Fy, table),
        calc.step("λr", 0.31 * calc.E / c.Fy, table),
    )
    calc.require(lam <= lr, "the wall is too thin", "la pared es muy delgada", table)
    clause = calc.by(nsr10="F.2.9.3.4.2", imca="AISC 360-10 I3.4b")
    My = calc.step(
        "My",
        c.Fy * c.steel.Sx,
        clause,
        Text(
            "First yield, leaving out the concrete, which is safe",
            "Primera fluencia, sin contar el concreto, lo cual es conservador",
        ),
    )
    between = calc.by(nsr10="F.2.9.3-3b", imca="AISC 360-10 I3-3b")
    return calc.cases(
        "Mn", when(lam > lp, Mp - (Mp - My) * (lam - lp) / (lr - lp), between, LOCAL), otherwise(Mp)
    )


def _box_by_class(calc: Calc, c: Column, axis: str, Mp: Step, table: str) -> Step:
    s, root = c.steel, sqrt(calc.E / c.Fy)
    flange, web = (s.b, s.h) if axis == "x" else (s.h, s.b)
    lf, lw = calc.step("λf", flange / s.t, table), calc.step("λw", web / s.t, table)
    calc.require(
        (lf <= 5.0 * root) & (lw <= 5.70 * root),
        "the wall is too thin",
        "la pared es muy delgada",
        table,
    )
    clause, between = (
        calc.by(nsr10="F.2.9.3.4.2", imca="AISC 360-10 I3.4b"),
        calc.by(nsr10="F.2.9.3-3b", imca="AISC 360-10 I3-3b"),
    )
    share = calc.step(
        "η",
        maximum((lf / root - 2.26) / (3.0 - 2.26), (lw / root - 3.0) / (5.70 - 3.0)),
        table,
        Text("(λ − λp)/(λr − λp) of the worse wall", "(λ − λp)/(λr − λp) de la pared más crítica"),
    )
    b, H = (s.B, s.d) if axis == "x" else (s.d, s.B)
    t, bi = s.t, b - 2 * s.t
    f = calc.step(
        "fc,m",
        0.7 * c.fc / 2,
        clause,
        Text("Mean stress of the concrete", "Esfuerzo medio del concreto"),
    )
    Fy = calc.step(
        "Fy,r",
        c.Fy * minimum(s.A / (2 * t * (bi + H)), 1),
        clause,
        Text("Lowered for round corners", "Reducido por las esquinas redondas"),
    )
    a = calc.step("ay", (2 * Fy * H * t + f * bi * t) / (4 * t * Fy + f * bi), clause, _AXIS)
    steel = bi * t * (H - t) + 4 * t * a**2 / 3 + t * H * (H - 2 * a)
    My = calc.step(
        "My",
        Fy * steel + 2 * f * bi * (a - t) ** 2 / 3,
        clause,
        Text("First yield", "Primera fluencia"),
    )
    Fcr = calc.step("Fcr,r", minimum(local_buckling(calc, s, c.Fy, lf), Fy), clause)
    a = calc.step(
        "acr", (Fy * H * t + (f + Fy - Fcr) * bi * t) / (t * (Fcr + Fy) + f * bi), clause, _AXIS
    )
    above = Fcr * (bi * t * (a - t / 2) + 2 * t * a**2 / 3) + 2 * f * bi * (a - t) ** 2 / 3
    Mcr = calc.step(
        "Mcr", above + Fy * (2 * t * (H - a) ** 2 / 3 + bi * t * (H - a - t / 2)), clause
    )
    return calc.cases(
        "Mn",
        when(lf > 3.0 * root, Mcr, clause, LOCAL),
        when(share > 0, Mp - (Mp - My) * share, between, LOCAL),
        otherwise(Mp),
    )
